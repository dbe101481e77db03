//! The wind posterior: KTH's three tables.

use mc_basics::worked::wind::{self, Outcome, Row};

use super::{KTH, plots};
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::{Present, Reruns};
use crate::{Align, Details, Draws, Example, Figure, Mark, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "wind",
    title: "the cube of a wind speed",
    description: "The power in the wind goes as the cube of its speed V, whose posterior is \
        Student's t with 6 degrees of freedom, centre 4.68 and squared scale 0.31. Independent \
        draws estimate a mean, a probability and a 95 % interval for V³.",
    sources: &[KTH],
    library: "mc-basics",
    draws: Some(wind::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(wind::run(run)?)),
};

/// The lecture's three tables: k, E(V³), P(V³ > 100), and the interval.
const LECTURE: [(usize, [&str; 3]); 4] = [
    (1_000, ["109.05 ± 1.55", "0.506 ± 0.0158", "[31.4, 224]"]),
    (10_000, ["109.42 ± 0.478", "0.523 ± 0.00499", "[35.6, 223]"]),
    (
        100_000,
        ["109.07 ± 0.158", "0.528 ± 0.00158", "[36.4, 221]"],
    ),
    (
        1_000_000,
        ["108.97 ± 0.0490", "0.527 ± 0.000499", "[36.5, 221]"],
    ),
];

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let all = &self.all;
        vec![
            Quantity::compared("mean_v3", "E(V³)", all.mean_v3).in_lecture(108.97),
            Quantity::compared("p_v3_above_100", "P(V³ > 100)", all.p_v3_above_100)
                .in_lecture(0.527),
            Quantity::compared("v3_q025", "the 2.5 % quantile", all.v3_q025).in_lecture(36.5),
            Quantity::compared("v3_q975", "the 97.5 % quantile", all.v3_q975).in_lecture(221.0),
        ]
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let (mean, misread) = (self.all.mean_v3.exact, self.mean_v3_if_misread);
        let meaning = "E(V³) if 0.31 were the scale";
        let [means, probabilities, intervals] = tables(self);
        Ok(Details::default()
            .with_table("mean", means)
            .with_table("probability", probabilities)
            .with_table("interval", intervals)
            .with_figure("density", density(self))
            .with_figure("running-mean", running_mean(self))
            .with_note(format!(
                "The lecture's 0.31 is the squared scale. Read as the scale, it would make E(V³) \
                 {misread:.2}, not {mean:.2}."
            ))
            .with_note(
                "V³ has infinite variance, as a t with 6 degrees of freedom has no sixth moment. \
                 So the usual central limit theorem does not back the error of its mean. The \
                 divergence is slow, though, and intervals from a run's own error still cover \
                 about 95 % of the time.",
            )
            .with_numbers([Quantity::exact("mean_v3_if_misread", meaning, misread)]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("v3", &self.v3)
    }
}

fn tables(outcome: &Outcome) -> [Table; 3] {
    let start = |row: &Row, table: usize| {
        let printed = LECTURE.iter().find(|(k, _)| *k == row.k);
        let printed = printed.map_or("", |(_, figures)| figures[table]);
        vec![count(row.k as u64), printed.to_owned()]
    };
    let rows = |table: usize, ours: fn(&Row) -> Vec<String>| {
        let rows = outcome.rows.iter();
        rows.map(move |row| [start(row, table), ours(row)].concat())
    };
    let head = |title| Table::new(title).column("draws", Align::Right);
    let two = |title| {
        head(title)
            .column("lecture", Align::Estimate)
            .column("ours", Align::Estimate)
    };
    let all = &outcome.all;
    let [mean, p, low, high] = [all.mean_v3, all.p_v3_above_100, all.v3_q025, all.v3_q975]
        .map(|c| significant(c.exact, 5));
    [
        two("E(V³) as the draws grow")
            .rows(rows(0, |row| vec![row.mean_v3.estimate.to_string()]))
            .caption(format!(
                "The exact value is {mean}. A hundred times the draws buys one more digit."
            )),
        two("P(V³ > 100) as the draws grow")
            .rows(rows(1, |row| vec![row.p_v3_above_100.estimate.to_string()]))
            .caption(format!("The exact value is {p}.")),
        head("The 95 % interval for V³ as the draws grow")
            .column("lecture", Align::Right)
            .column("our lower end", Align::Estimate)
            .column("our upper end", Align::Estimate)
            .rows(rows(2, |row| {
                [row.v3_q025, row.v3_q975]
                    .map(|end| end.estimate.to_string())
                    .into()
            }))
            .caption(format!(
                "The exact interval is [{low}, {high}]. Its upper end, where draws are sparse, is \
                 the harder to estimate."
            )),
    ]
}

fn density(outcome: &Outcome) -> Figure {
    let panel = plots::density("V³", &outcome.v3, (1.0, 321.0), wind::density_of_v3)
        .mark(Mark::vertical(outcome.all.v3_q025.exact).label("95 % interval"))
        .mark(Mark::vertical(outcome.all.v3_q975.exact));
    Figure::new("The posterior of V³")
        .caption("V is symmetric, but its cube leans to the right, so E(V³) is more than E(V)³.")
        .alt("A histogram under a curve that peaks near 95 and has a long right tail. Dashed lines near 37 and 221 mark the interval.")
        .panel(panel)
}

fn running_mean(outcome: &Outcome) -> Figure {
    Figure::new("The running mean of V³")
        .caption("The band narrows as 1/√n. A sudden jump is one draw from far out in the tail.")
        .alt("A line that wanders in a narrowing funnel around the exact mean, near 109.")
        .panel(plots::running_mean(
            "mean of V³",
            &outcome.v3,
            outcome.all.mean_v3,
        ))
}
