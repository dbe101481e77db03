//! What the diagnostics of one variable point to.

use mcmc_diagnostics::{Error, Summary, Verdict, rhat, summarise};

use super::files::{Draws, Variable};

/// One variable, judged.
pub(super) struct Finding<'a> {
    pub(super) variable: &'a Variable,
    pub(super) draws_per_chain: usize,
    /// `None` where a draw is missing or infinite.
    pub(super) summary: Option<Summary>,
    pub(super) state: State,
}

/// In order from the worst to the best.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum State {
    NotConverged(Symptom),
    LowEffectiveSize,
    /// With the reason.
    Undefined(String),
    Constant,
    Passed,
}

/// The way in which chains disagree, which decides the advice.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symptom {
    /// The chains with these labels never move.
    Stuck(Vec<String>),
    /// They barely overlap.
    Apart,
    /// They agree on the centre but not on the width.
    Spread,
    /// They agree after this burn-in.
    Transient(usize),
    Slow,
}

impl<'a> Finding<'a> {
    pub(super) fn of(variable: &'a Variable, draws: &Draws) -> Self {
        let chains = variable.chains(draws.burn_in);
        let summary = summarise(&chains);
        let state = match &summary {
            Ok(summary) => match summary.verdict() {
                Verdict::Passed => State::Passed,
                Verdict::NotConverged => State::NotConverged(symptom(summary, &chains, draws)),
                Verdict::Undefined(Error::Constant) => State::Constant,
                Verdict::Undefined(why) => State::Undefined(why.to_string()),
                _ => State::LowEffectiveSize,
            },
            Err(why) => State::Undefined(reason(why, variable, draws)),
        };
        Self {
            variable,
            draws_per_chain: chains[0].len(),
            summary: summary.ok(),
            state,
        }
    }

    /// A constant is usually meant to be one, as on the diagonal of a correlation matrix.
    pub(super) fn is_acceptable(&self) -> bool {
        matches!(self.state, State::Passed | State::Constant)
    }

    /// How many times longer the chains must be to reach the effective size that passes.
    pub(super) fn shortfall(&self) -> f64 {
        let Some(summary) = &self.summary else {
            return 1.0;
        };
        let sizes = [&summary.ess_bulk, &summary.ess_tail].into_iter().flatten();
        sizes
            .map(|size| summary.ess_needed() / size.value)
            .fold(1.0, f64::max)
    }
}

fn symptom(summary: &Summary, chains: &[&[f64]], draws: &Draws) -> Symptom {
    if !summary.stuck_chains.is_empty() {
        return Symptom::Stuck(
            summary
                .stuck_chains
                .iter()
                .map(|&c| draws.labels[c].clone())
                .collect(),
        );
    }
    let (length, half) = (chains[0].len(), chains[0].len() / 2);
    let later: Vec<&[f64]> = chains.iter().map(|chain| &chain[half..]).collect();
    let later_rhat = rhat(&later).unwrap_or(f64::INFINITY);
    let bulk = summary.ess_bulk.as_ref().map_or(0.0, |size| size.value);
    let tail = summary
        .ess_tail
        .as_ref()
        .map_or(f64::INFINITY, |size| size.value);
    // In a few dozen draws any of these patterns can arise by chance.
    match length >= 100 {
        true if later_rhat <= Summary::RHAT_LIMIT => Symptom::Transient(draws.burn_in + half),
        true if later_rhat > 1.5 && chains.len() > 1 && bulk < summary.ess_needed() => {
            Symptom::Apart
        }
        true if bulk >= summary.ess_needed() && 4.0 * tail < bulk => Symptom::Spread,
        _ => Symptom::Slow,
    }
}

/// Names a bad draw by its place in the file, where that is known.
fn reason(why: &Error, variable: &Variable, draws: &Draws) -> String {
    let &Error::NotFinite { chain, draw, value } = why else {
        return why.to_string();
    };
    let index = draws.burn_in + draw as usize;
    let what = if value.is_nan() {
        "missing (NA or NaN)"
    } else {
        "infinite"
    };
    let which = format!(
        "draw {} of chain {} is {what}",
        index + 1,
        draws.labels[chain]
    );
    match variable.series[chain].first_gap.as_deref() {
        Some((at, place)) if *at == index => format!("{which}, at {place}"),
        _ => which,
    }
}
