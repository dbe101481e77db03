//! What the checks of Metropolis steps share: the accept-or-reject rule, and the ways to get it wrong.

use crate::Generator;
use crate::toolkit::Law;

/// The calls in each case. A kernel has more cases and views than a sampler, so it gets fewer.
pub(crate) const CALLS: usize = 100_000;

/// How a step decides on its proposal.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule {
    Right,
    Never,
    Always,
    UAgainstLog,
    Inverted,
    Reversed,
    UphillOnly,
    Redraw,
}

/// Each wrong rule, with its diagnosis. Where several slips give one law, all are named.
pub(crate) const WRONG_RULES: [(Rule, &str, &str); 7] = [
    (
        Rule::Never,
        "never_moves",
        "Your chain never moves to a proposal. Check that an accepted proposal becomes the state, that the ratio is not NaN, and that you do not compare u with ln α, which is never positive.",
    ),
    (
        Rule::Always,
        "always_moves",
        "Your chain accepts every proposal, so the target plays no part. Either the test is missing, or it is always true, as when ln u is compared with the ratio itself.",
    ),
    (
        Rule::UAgainstLog,
        "u_against_log",
        "You compare u with the logarithm of the ratio, so a move with a ratio below 1 is never accepted. Compare ln u with the logarithm, or u with the ratio.",
    ),
    (
        Rule::Inverted,
        "inverted_ratio",
        "Your acceptance ratio is upside down, so your chain prefers the less likely state. The proposed state goes on top.",
    ),
    (
        Rule::Reversed,
        "reversed_test",
        "You accept with probability 1 − α: you move when you should stay, and stay when you should move. Accept when u is below the ratio.",
    ),
    (
        Rule::UphillOnly,
        "uphill_only",
        "You accept a proposal only if its ratio is at least 1, so your chain climbs and never comes down. A ratio below 1 is the probability of accepting. Check too that no division of whole numbers rounds it to 0.",
    ),
    (
        Rule::Redraw,
        "redraw_until_accepted",
        "You propose again until a proposal is accepted. A rejection is a step too, in which the chain stays where it is. Without those repeats, the states that are hardest to leave get too little weight.",
    ),
];

pub(super) const RATIO_OF_LOGS: &str = "You compare u with ln f(y) divided by ln f(x). The logarithm of f(y)/f(x) is their difference, and it is to be compared with ln u.";

impl Rule {
    /// One step. `propose` gives a state and its log ratio, or `None` outside the support.
    pub(crate) fn step<S>(
        self,
        from: S,
        rng: &mut Generator,
        propose: impl Fn(&mut Generator) -> Option<(S, f64)>,
    ) -> S {
        loop {
            match propose(rng) {
                Some((to, log_ratio)) if self.accepts(log_ratio, rng.uniform()) => return to,
                _ if self == Self::Redraw => {}
                _ => return from,
            }
        }
    }

    fn accepts(self, log_ratio: f64, u: f64) -> bool {
        match self {
            Self::Right | Self::Redraw => u.ln() < log_ratio,
            Self::Never => false,
            Self::Always => true,
            Self::UAgainstLog => u < log_ratio,
            Self::Inverted => u.ln() < -log_ratio,
            Self::Reversed => u.ln() > log_ratio,
            Self::UphillOnly => log_ratio >= 0.0,
        }
    }
}

/// A step of the normal random walk.
pub(super) fn walk(x: f64, log_f: fn(f64) -> f64, sd: f64, rule: Rule, rng: &mut Generator) -> f64 {
    rule.step(x, rng, |rng| {
        let y = x + sd * rng.standard_normal();
        Some((y, log_f(y) - log_f(x)))
    })
}

/// The exact law of a step that picks one of the `proposals`, and accepts j with probability α(j).
pub(crate) fn law_of_step(from: usize, proposals: &[usize], alpha: impl Fn(usize) -> f64) -> Law {
    let mut masses = vec![0.0; 1 + proposals.iter().fold(from, |a, &b| a.max(b))];
    let share = 1.0 / proposals.len() as f64;
    for &to in proposals {
        masses[to] += share * alpha(to);
        masses[from] += share * (1.0 - alpha(to));
    }
    Law::masses("the law of a right step", &masses)
}

/// Draws an index in proportion to its weight, by inversion.
pub(crate) fn pick(weights: &[f64]) -> impl Fn(&mut Generator) -> usize + use<> {
    let mut totals = weights.to_vec();
    for i in 1..totals.len() {
        totals[i] += totals[i - 1];
    }
    move |rng| {
        let u = rng.uniform() * totals[totals.len() - 1];
        totals.partition_point(|&total| total < u)
    }
}
