//! The document that `--json` prints. Its keys are permanent: `docs/chain.md` lists them.

use serde::Serialize;

use super::analysis::Analysis;

#[derive(Serialize)]
pub(super) struct Document<'a> {
    states: &'a [String],
    irreducible: bool,
    classes: Vec<Class<'a>>,
    stationary: &'a [Vec<f64>],
    reversible: Option<bool>,
    unbalanced_pair: Option<Pair<'a>>,
    absolute_spectral_gap: Option<f64>,
    absolute_spectral_gap_reason: Option<String>,
    epsilon: f64,
    mixing_time: Option<u64>,
    mixing_time_uncertainty: Option<u64>,
    mixing_time_reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hitting: Option<Hitting<'a>>,
    #[serde(flatten)]
    after: Option<After<'a>>,
}

#[derive(Serialize)]
struct Class<'a> {
    states: Vec<&'a str>,
    recurrent: bool,
    period: Option<usize>,
}

#[derive(Serialize)]
struct Pair<'a> {
    from: &'a str,
    to: &'a str,
    flow: f64,
    flow_back: f64,
}

#[derive(Serialize)]
struct Hitting<'a> {
    probability: &'a [f64],
    mean_time: &'a [Option<f64>],
}

#[derive(Serialize)]
struct After<'a> {
    start: &'a str,
    steps: u64,
    distribution: &'a [f64],
}

impl<'a> Document<'a> {
    pub(super) fn new(chain: &'a Analysis) -> Self {
        let states = chain.states.all();
        let classes = chain.classes.iter().map(|class| Class {
            states: class.states.iter().map(|&i| states[i].as_str()).collect(),
            recurrent: class.recurrent,
            period: class.period,
        });
        let broken = chain.balance.filter(|balance| !balance.holds());
        let mixing = chain.mixing.as_ref();
        Self {
            states,
            irreducible: chain.classes.len() == 1,
            classes: classes.collect(),
            stationary: &chain.stationary,
            reversible: chain.balance.map(|balance| balance.holds()),
            unbalanced_pair: broken.map(|pair| Pair {
                from: &states[pair.from],
                to: &states[pair.to],
                flow: chain.flow(pair.from, pair.to),
                flow_back: chain.flow(pair.to, pair.from),
            }),
            absolute_spectral_gap: chain.gap.as_ref().ok().copied(),
            absolute_spectral_gap_reason: chain.gap.as_ref().err().map(ToString::to_string),
            epsilon: chain.question.epsilon,
            mixing_time: mixing.ok().map(|mixing| mixing.time),
            mixing_time_uncertainty: mixing.ok().map(|mixing| mixing.uncertainty),
            mixing_time_reason: mixing.err().map(ToString::to_string),
            hitting: chain.hitting.as_ref().map(|hitting| Hitting {
                probability: &hitting.probability,
                mean_time: &hitting.mean_time,
            }),
            after: chain
                .question
                .start
                .zip(chain.law.as_ref())
                .map(|(start, law)| After {
                    start: &states[start],
                    steps: chain.question.steps,
                    distribution: law,
                }),
        }
    }
}
