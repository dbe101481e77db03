//! The verdict in words, and what to try next.

use ergodic_gallery::format::count;
use mcmc_diagnostics::{Error, Summary};

use super::files::Draws;
use super::finding::{Finding, State, Symptom};
use crate::input::plural;
use crate::names::plain;
use crate::output::{BAD, CAUTION, GOOD, paint};

/// The table has every variable, so the verdict need only name a few.
const MOST_LISTED: usize = 8;

/// The whole run in one sentence.
pub(super) fn headline(findings: &[Finding]) -> String {
    let how_many = |test: fn(&State) -> bool| findings.iter().filter(|f| test(&f.state)).count();
    let share = |n: usize| match findings.len() {
        1 => "the variable has".to_owned(),
        all => format!(
            "{} of {} {}",
            count(n as u64),
            plural(all, "variable"),
            if n == 1 { "has" } else { "have" }
        ),
    };
    let failed = how_many(|state| matches!(state, State::NotConverged(_)));
    let low = how_many(|state| *state == State::LowEffectiveSize);
    let undefined = how_many(|state| matches!(state, State::Undefined(_)));
    let passed = how_many(|state| *state == State::Passed);
    if failed > 0 {
        format!(
            "{} {} not converged.",
            paint(BAD, "Do not rely on this run yet:"),
            share(failed)
        )
    } else if low > 0 {
        format!(
            "{} {} a low effective size.",
            paint(CAUTION.bold(), "Run for longer:"),
            share(low)
        )
    } else if undefined > 0 || passed == 0 {
        let which = share(findings.len() - passed);
        format!(
            "{} {which} undefined diagnostics.",
            paint(CAUTION.bold(), "No verdict:")
        )
    } else {
        let caveat = "That is no proof: chains that all miss the same mode agree too.";
        format!("{} {caveat}", paint(GOOD.bold(), "No sign of trouble."))
    }
}

/// What is wrong with these variables, which share a state, and what to try.
pub(super) fn advice(state: &State, group: &[&Finding], draws: &Draws) -> String {
    let shortfall = group
        .iter()
        .map(|finding| finding.shortfall())
        .fold(2.0, f64::max);
    let longer = format!(
        "Run at least {} times as long",
        count(shortfall.ceil() as u64)
    );
    let chains = if draws.labels.len() == 1 {
        "the two halves of the chain"
    } else {
        "the chains"
    };
    match state {
        State::NotConverged(Symptom::Stuck(labels)) => {
            let which = list(labels.iter().map(String::as_str));
            let subject = match labels.len() {
                1 => format!("chain {which} is stuck: it never moves"),
                _ => format!("chains {which} are stuck: they never move"),
            };
            format!("{subject}. Propose smaller steps, and check the starting point.")
        }
        State::NotConverged(Symptom::Apart) => {
            "the chains stay in different places, perhaps in separate modes. More draws may not \
             help: try larger steps, or a move that jumps between modes."
                .into()
        }
        State::NotConverged(Symptom::Spread) => format!(
            "{chains} agree on the centre but not on the spread. Check that they have the same \
             target, and that the steps are large enough to reach the tails and come back."
        ),
        State::NotConverged(Symptom::Transient(burn_in)) => format!(
            "{chains} disagree, but the later draws agree, so the start may still show. Try --burn-in {burn_in}."
        ),
        State::NotConverged(Symptom::Slow) => {
            format!("{chains} do not agree yet. {longer}, or tune the proposal to mix faster.")
        }
        State::LowEffectiveSize => format!(
            "{chains} agree, but are worth too few independent draws. {longer}; thinning will not help."
        ),
        State::Undefined(why) => format!(
            "undefined, because {}.",
            plain(why).replacen("too few draws", "there are too few draws", 1)
        ),
        State::Constant => "undefined, because the draws are constant. That is fine for a fixed \
                            quantity; otherwise the sampler never moved."
            .into(),
        State::Passed => String::new(),
    }
}

/// What a reader of the table should know, though it is no fault.
pub(super) fn remarks(draws: &Draws, findings: &[Finding]) -> Vec<String> {
    let those = |test: fn(&Summary) -> bool| {
        let group: Vec<_> = findings
            .iter()
            .filter(|f| f.summary.as_ref().is_some_and(test))
            .collect();
        (!group.is_empty()).then(|| names(group))
    };
    let capped = those(Summary::capped).map(|names| {
        format!(
            "{names}: the effective size is capped at N log₁₀ N (*). Draws that swing from side to \
             side can be worth more than N, but how much more is hard to estimate."
        )
    });
    let no_tail = those(|summary| summary.ess_tail == Err(Error::EmptyTail)).map(|names| {
        format!(
            "{names}: the tail ESS is undefined, because {}.",
            Error::EmptyTail
        )
    });
    let alone = (draws.labels.len() == 1).then(|| {
        "One chain can only be compared with itself. Four, from scattered starts, are a better test.".to_owned()
    });
    [capped, no_tail, alone].into_iter().flatten().collect()
}

pub(super) fn names<'a>(findings: impl IntoIterator<Item = &'a Finding<'a>>) -> String {
    list(
        findings
            .into_iter()
            .map(|finding| finding.variable.name.as_str()),
    )
}

/// `a`, `a and b`, or `a, b, c … and 12 more`.
pub(super) fn list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut names = names.map(plain);
    let mut listed: Vec<String> = names.by_ref().take(MOST_LISTED).collect();
    listed.extend(
        Some(names.count())
            .filter(|&more| more > 0)
            .map(|more| format!("{} more", count(more as u64))),
    );
    match listed.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => listed.concat(),
    }
}
