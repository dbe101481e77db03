//! The report for a person: the table, and then the verdict.

use std::collections::BTreeMap;

use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Cell, Table, Tone};
use mcmc_diagnostics::{EffectiveSize, Error, Summary};

use super::advice::{advice, headline, names, remarks};
use super::files::Draws;
use super::finding::{Finding, State};
use crate::error::Result;
use crate::input::plural;
use crate::names::plain;
use crate::output::{self, Output};

const UNDEFINED: &str = "–";
/// Variables with missing draws each have a reason of their own, and there could be thousands.
const MOST_REASONS: usize = 24;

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
        .take(MOST_REASONS)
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
