//! The results for other programs: JSON, and CSV.

use std::fs;
use std::path::PathBuf;

use mcmc_diagnostics::{Error as Undefined, Summary};
use serde::Serialize;

use super::files::Draws;
use super::finding::{Finding, State};
use crate::error::{Error, Result};
use crate::names;
use crate::out_dir::OutDir;

pub(super) const CSV_NAME: &str = "diagnostics.csv";

#[derive(Serialize)]
pub(super) struct Document<'a> {
    chains: usize,
    draws_per_chain: usize,
    burn_in: usize,
    variables: Vec<Record>,
    warnings: &'a [String],
}

#[derive(Serialize)]
struct Record {
    name: String,
    mean: Option<f64>,
    sd: Option<f64>,
    rhat: Option<f64>,
    ess_bulk: Option<f64>,
    ess_tail: Option<f64>,
    mcse_mean: Option<f64>,
    q5: Option<f64>,
    median: Option<f64>,
    q95: Option<f64>,
    draws_per_chain: usize,
    ess_capped: bool,
    verdict: &'static str,
    /// What is wrong and what to try, in words.
    message: Option<String>,
}

impl<'a> Document<'a> {
    pub(super) fn new(draws: &'a Draws, findings: &[Finding]) -> Self {
        Self {
            chains: draws.labels.len(),
            draws_per_chain: draws.per_chain(),
            burn_in: draws.burn_in,
            variables: findings
                .iter()
                .map(|finding| Record::new(finding, draws))
                .collect(),
            warnings: &draws.warnings,
        }
    }
}

impl Record {
    fn new(finding: &Finding, draws: &Draws) -> Self {
        let summary = finding.summary.as_ref();
        let field = |get: fn(Summary) -> Result<f64, Undefined>| get(summary?.clone()).ok();
        let advice = super::advice::advice(&finding.state, &[finding], draws);
        Self {
            name: finding.variable.name.clone(),
            mean: field(|s| Ok(s.mean)),
            sd: field(|s| s.sd),
            rhat: field(|s| s.rhat),
            ess_bulk: field(|s| Ok(s.ess_bulk?.value)),
            ess_tail: field(|s| Ok(s.ess_tail?.value)),
            mcse_mean: field(|s| s.mcse_mean),
            q5: field(|s| Ok(s.q05)),
            median: field(|s| Ok(s.median)),
            q95: field(|s| Ok(s.q95)),
            draws_per_chain: finding.draws_per_chain,
            ess_capped: summary.is_some_and(Summary::capped),
            verdict: match finding.state {
                State::NotConverged(_) => "not_converged",
                State::LowEffectiveSize => "low_ess",
                State::Undefined(_) | State::Constant => "undefined",
                State::Passed => "ok",
            },
            message: (!advice.is_empty()).then_some(advice),
        }
    }
}

/// Refuses to go on if the table would be written over one of the user's files of draws.
pub(super) fn protect_inputs(folder: &OutDir, inputs: &[PathBuf]) -> Result<()> {
    let Ok(target) = fs::canonicalize(folder.path().join(CSV_NAME)) else {
        return Ok(());
    };
    match inputs
        .iter()
        .find(|input| fs::canonicalize(input).is_ok_and(|path| path == target))
    {
        Some(input) => Err(Error::Input(format!(
            "--out would overwrite {}: choose another folder",
            input.display()
        ))),
        None => Ok(()),
    }
}

pub(super) fn write_csv(folder: &OutDir, draws: &Draws, findings: &[Finding]) -> Result<()> {
    folder.write_with(CSV_NAME, |file| {
        let mut writer = csv::Writer::from_writer(file);
        for finding in findings {
            let name = names::csv_text(&finding.variable.name);
            writer.serialize(Record {
                name,
                ..Record::new(finding, draws)
            })?;
        }
        writer.flush()
    })
}
