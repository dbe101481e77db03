//! The summary table and the verdict, for a person.

use std::collections::BTreeMap;

use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Cell, Table, Tone};
use mcmc_diagnostics::{EffectiveSize, Error, Summary};

use super::files::Draws;
use super::finding::{Finding, State, Symptom};
use crate::error::Result;
use crate::input::plural;
use crate::names::plain;
use crate::output::{self, BAD, CAUTION, GOOD, Output, paint};

const UNDEFINED: &str = "–";
/// The table has every variable, so the verdict need only name a few.
const MOST_LISTED: usize = 8;

pub(super) fn print(
    out: &mut Output,
    draws: &Draws,
    findings: &[Finding],
    has_figures: bool,
) -> Result<()> {
    out.table(&table(draws, findings))?;
    out.blank()?;
    out.paragraph(headline(findings))?;

    let mut groups: BTreeMap<&State, Vec<&Finding>> = BTreeMap::new();
    for finding in findings
        .iter()
        .filter(|finding| finding.state != State::Passed)
    {
        groups.entry(&finding.state).or_default().push(finding);
    }
    let mut items: Vec<String> = groups
        .iter()
        .take(3 * MOST_LISTED)
        .map(|(state, group)| {
            format!(
                "{}: {}",
                names(group.iter().copied()),
                advice(state, group, draws)
            )
        })
        .collect();
    if groups.len() > items.len() {
        items.push("There are more like these; --json gives the reason for each.".into());
    }
    items.extend(remarks(draws, findings));
    for item in &items {
        out.item("- ", item)?;
    }
    if !has_figures && !findings.iter().all(Finding::is_acceptable) {
        out.blank()?;
        out.paragraph("To see the traces and rank plots, add --out figures.")?;
    }
    Ok(())
}

/// Beside JSON, the one line that a person watching should not miss.
pub(super) fn warn_of_failures(findings: &[Finding]) {
    let failed: Vec<_> = findings
        .iter()
        .filter(|f| matches!(f.state, State::NotConverged(_)))
        .collect();
    if !failed.is_empty() {
        output::warn(format_args!(
            "not converged (R-hat above {}): {}",
            Summary::RHAT_LIMIT,
            names(failed)
        ));
    }
}

fn table(draws: &Draws, findings: &[Finding]) -> Table {
    let (chains, length) = (draws.labels.len(), plural(draws.per_chain(), "draw"));
    let mut title = format!("{} of {length}", plural(chains, "chain"));
    if draws.burn_in > 0 {
        title += &format!(", after a burn-in of {}", count(draws.burn_in as u64));
    }
    let caption = format!(
        "The error is the Monte Carlo standard error of the mean. R-hat compares the chains and \
         their halves, and should be at most {}. ESS is the number of independent draws that they \
         are worth, and should be at least 100 for each chain.",
        Summary::RHAT_LIMIT
    );
    Table::new(title)
        .caption(caption)
        .column("variable", Align::Left)
        .column("mean", Align::Right)
        .column("error", Align::Right)
        .column("sd", Align::Right)
        .column("R-hat", Align::Right)
        .column("bulk ESS", Align::Right)
        .column("tail ESS", Align::Right)
        .column("verdict", Align::Left)
        .rows(findings.iter().map(row))
}

fn row(finding: &Finding) -> Vec<Cell> {
    let undefined = || Cell::new(UNDEFINED, Tone::Quiet);
    let mut cells = vec![Cell::from(plain(&finding.variable.name))];
    if let Some(summary) = &finding.summary {
        let number = |x: &Result<f64, Error>, digits| {
            x.as_ref()
                .map_or_else(|_| undefined(), |&x| significant(x, digits).into())
        };
        let size = |size: &Result<EffectiveSize, Error>| match size {
            Ok(size) => {
                let tone = if size.value < summary.ess_needed() {
                    Tone::Caution
                } else {
                    Tone::Plain
                };
                let mark = if size.capped { "*" } else { "" };
                Cell::new(format!("{mark}{}", count(size.value.round() as u64)), tone)
            }
            Err(_) => undefined(),
        };
        let rhat = match summary.rhat {
            Ok(f64::INFINITY) => Cell::new("∞", Tone::Bad),
            Ok(r) => Cell::new(
                format!("{r:.3}"),
                if r > Summary::RHAT_LIMIT {
                    Tone::Bad
                } else {
                    Tone::Plain
                },
            ),
            Err(_) => undefined(),
        };
        cells.extend([
            mean(summary).into(),
            number(&summary.mcse_mean, 2),
            number(&summary.sd, 3),
        ]);
        cells.extend([rhat, size(&summary.ess_bulk), size(&summary.ess_tail)]);
    }
    cells.resize_with(7, undefined);
    cells.push(match finding.state {
        State::NotConverged(_) => Cell::new("not converged", Tone::Bad),
        State::LowEffectiveSize => Cell::new("low ESS", Tone::Caution),
        State::Undefined(_) | State::Constant => Cell::new("undefined", Tone::Quiet),
        State::Passed => Cell::new("ok", Tone::Good),
    });
    cells
}

/// The mean, to the place of its error's second digit.
fn mean(summary: &Summary) -> String {
    let place = |x: f64| x.abs().log10().floor();
    let Ok(error) = summary.mcse_mean else {
        return significant(summary.mean, 6);
    };
    let decimals = 1.0 - place(error);
    if (0.0..=5.0).contains(&decimals) {
        return format!("{:.*}", decimals as usize, summary.mean);
    }
    let digits = place(summary.mean) + decimals + 1.0;
    significant(summary.mean, digits.clamp(1.0, 16.0) as usize)
}

fn headline(findings: &[Finding]) -> String {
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
fn remarks(draws: &Draws, findings: &[Finding]) -> Vec<String> {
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

fn names<'a>(findings: impl IntoIterator<Item = &'a Finding<'a>>) -> String {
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
