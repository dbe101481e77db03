//! Every answer about one chain, worked out once for the text, the JSON and the figures.

use chain_theory::finite::{self, Balance, Class, Hitting, Mixing, TransitionMatrix};

use super::Args;
use super::states::States;
use crate::error::{Error, Result};
use crate::progress_bar::ProgressBar;

/// The options, with states found by name.
pub(super) struct Question {
    pub(super) epsilon: f64,
    pub(super) target: Vec<usize>,
    pub(super) start: Option<usize>,
    pub(super) steps: u64,
}

impl Question {
    pub(super) fn new(args: &Args, states: &States) -> Result<Self> {
        let target = args.hit.iter().map(|name| states.find("--hit", name));
        let mut target = target.collect::<Result<Vec<_>>>()?;
        target.sort_unstable();
        target.dedup();
        let start = args.start.as_ref().map(|name| states.find("--start", name));
        Ok(Self {
            epsilon: args.epsilon,
            target,
            start: start.transpose()?,
            steps: args.steps,
        })
    }
}

pub(super) struct Analysis {
    pub(super) states: States,
    pub(super) p: TransitionMatrix,
    pub(super) question: Question,
    pub(super) classes: Vec<Class>,
    /// One law for each recurrent class.
    pub(super) stationary: Vec<Vec<f64>>,
    /// Only for an irreducible chain.
    pub(super) balance: Option<Balance>,
    pub(super) gap: Result<f64, finite::Error>,
    pub(super) mixing: Result<Mixing, finite::Error>,
    /// Only with `--hit`.
    pub(super) hitting: Option<Hitting>,
    /// π(t), only with `--start`.
    pub(super) law: Option<Vec<f64>>,
}

impl Analysis {
    pub(super) fn new(states: States, p: TransitionMatrix, question: Question) -> Result<Self> {
        let stages =
            3 + usize::from(!question.target.is_empty()) + usize::from(question.start.is_some());
        let (spinner, mut done) = (ProgressBar::spinner(""), 0);
        let mut begin = |what: &str| {
            done += 1;
            spinner.set_message(&format!("[{done}/{stages}] Finding {what}"));
        };

        begin("the classes and stationary laws");
        let (classes, stationary) = (p.classes(), p.stationary_laws());
        let balance = (classes.len() == 1).then(|| p.detailed_balance(&stationary[0]));
        begin("the spectral gap");
        let gap = p.absolute_spectral_gap();
        begin("the mixing time");
        let mixing = p.mixing(question.epsilon);
        let hitting = (!question.target.is_empty()).then(|| {
            begin("the hitting times");
            p.hitting(&question.target)
        });
        let law = question.start.map(|start| {
            begin("π(t)");
            p.distribution_after(&point_mass(&p, start), question.steps)
        });
        Ok(Self {
            balance: balance.transpose().map_err(Error::input)?,
            hitting: hitting.transpose().map_err(Error::input)?,
            law: law.transpose().map_err(Error::input)?,
            states,
            p,
            question,
            classes,
            stationary,
            gap,
            mixing,
        })
    }

    pub(super) fn recurrent(&self) -> impl Iterator<Item = &Class> {
        self.classes.iter().filter(|class| class.recurrent)
    }

    /// The stationary law, if there is only one.
    pub(super) fn pi(&self) -> Option<&[f64]> {
        (self.stationary.len() == 1).then(|| &self.stationary[0][..])
    }

    /// π(from) P(from, to): the share of all steps that go this way in the long run.
    pub(super) fn flow(&self, from: usize, to: usize) -> f64 {
        self.stationary[0][from] * self.p[(from, to)]
    }

    /// For each state, the position of its class and its probability under that class's law.
    pub(super) fn by_state(&self) -> Vec<(usize, f64)> {
        let mut by_state = vec![(0, 0.0); self.p.states()];
        let mut laws = self.stationary.iter();
        for (position, class) in self.classes.iter().enumerate() {
            let law = if class.recurrent { laws.next() } else { None };
            for &state in &class.states {
                by_state[state] = (position, law.map_or(0.0, |law| law[state]));
            }
        }
        by_state
    }
}

/// The law of a chain that is certainly at `state`.
pub(super) fn point_mass(p: &TransitionMatrix, state: usize) -> Vec<f64> {
    (0..p.states()).map(|i| f64::from(i == state)).collect()
}
