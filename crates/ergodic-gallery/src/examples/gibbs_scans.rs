//! The two Gibbs scans as exact matrices.

use gibbs::worked::scans::{self, Analysis, AsymptoticVariance, Outcome};

use super::WARSAW;
use crate::error::Cause;
use crate::format::significant;
use crate::quantity::rounded;
use crate::report::{Present, Reruns};
use crate::{Align, Details, Draws, Example, Figure, Quantity, StateDiagram, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "gibbs-scans",
    title: "the two scans as matrices",
    description: "For π = (0.4, 0.1, 0.2, 0.3) on (0,0), (0,1), (1,0) and (1,1), every Gibbs \
        kernel is a 4 × 4 matrix. One update and the random scan are reversible. The systematic \
        scan keeps π, but misses detailed balance.",
    sources: &[WARSAW],
    library: "gibbs",
    draws: None,
    question: Some("Which scan is better, the random or the systematic?"),
    runner: |_| Ok(Box::new(scans::exact()?)),
};

const STATES: [&str; 4] = ["0,0", "0,1", "1,0", "1,1"];

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let (random, systematic, x1) =
            (&self.random_scan, &self.systematic_scan, &self.variances[0]);
        vec![
            Quantity::exact(
                "update_imbalance",
                "one update's miss of detailed balance",
                self.first_update.imbalance,
            ),
            Quantity::exact("random_imbalance", "the random scan's", random.imbalance),
            Quantity::exact(
                "systematic_imbalance",
                "the systematic scan's",
                systematic.imbalance,
            ),
            Quantity::exact(
                "systematic_drift",
                "how far the systematic scan moves π",
                systematic.drift,
            ),
            Quantity::exact(
                "random_variance",
                "the random scan's asymptotic variance for x₁, per update",
                x1.random,
            ),
            Quantity::exact(
                "systematic_variance",
                "the systematic scan's",
                x1.systematic,
            ),
        ]
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let random = Figure::new("The random scan")
            .caption("One coordinate changes at a time, and the flow π(x)P(x, y) along each arrow equals the flow back.")
            .alt("Four states at the corners of a square, with arrows both ways along each side and a loop at each corner.")
            .diagram(diagram(&self.random_scan));
        Ok(Details::default()
            .with_table("first-update", matrix("P₁, the update of x₁", &self.first_update))
            .with_table("second-update", matrix("P₂, the update of x₂", &self.second_update))
            .with_table("random-scan", matrix("The random scan, (P₁ + P₂)/2", &self.random_scan))
            .with_table("systematic-scan", matrix("The systematic scan, P₁P₂", &self.systematic_scan))
            .with_figure("diagram", random)
            .with_table("balance", balance(self))
            .with_answer(answer(&self.variances))
            .with_table("variances", variances(&self.variances))
            .with_note("The lecture's theorem 11.1 prints πP = P. It means πP = π, which is what it proves."))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        None
    }
}

fn answer(variances: &[AsymptoticVariance]) -> [String; 2] {
    let ratios = variances.iter().map(|v| v.random / v.systematic);
    let (least, most) = (
        ratios.clone().fold(f64::MAX, f64::min),
        ratios.fold(0.0, f64::max),
    );
    let winner = match (least > 1.0, most < 1.0) {
        (true, _) => "Here the systematic scan.",
        (_, true) => "Here the random scan.",
        _ => "It depends on what is averaged.",
    };
    [
        format!(
            "{winner} At equal numbers of updates, the mean of x₁ has asymptotic variance {:.3} \
             under the systematic scan, and {:.3} under the random one. Over the {} functions \
             below, the random scan needs from {least:.2} to {most:.2} times as many updates for \
             the same error.",
            variances[0].systematic,
            variances[0].random,
            variances.len(),
        ),
        "With two coordinates, half of the random scan's updates redraw the one that was just \
         drawn. What it gains is reversibility, which makes its theory easier. This settles one \
         target, not all; bimodal-gibbs makes the same comparison on another."
            .to_owned(),
    ]
}

fn matrix(title: &str, kernel: &Analysis) -> Table {
    let head = Table::new(title).column("from", Align::Left);
    let table = STATES.iter().fold(head, |table, to| {
        table.column(format!("to ({to})"), Align::Decimal)
    });
    table.rows(STATES.iter().enumerate().map(|(i, from)| {
        let entries = kernel.matrix.row(i).iter().map(|&p| significant(p, 4));
        [format!("({from})")].into_iter().chain(entries)
    }))
}

fn diagram(kernel: &Analysis) -> StateDiagram {
    let corners = [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)];
    let mut diagram = StateDiagram::new(STATES.map(|state| format!("({state})"))).at(corners);
    for i in 0..STATES.len() {
        for (j, &p) in kernel.matrix.row(i).iter().enumerate() {
            if p > 0.0 {
                diagram = diagram.arrow(i, j, significant(p, 3));
            }
        }
    }
    diagram
}

fn balance(outcome: &Outcome) -> Table {
    let kernels = [
        ("update of x₁", &outcome.first_update),
        ("update of x₂", &outcome.second_update),
        ("random scan", &outcome.random_scan),
        ("systematic scan", &outcome.systematic_scan),
    ];
    Table::new("All keep π, but one is not reversible")
        .column("kernel", Align::Left)
        .column("drift", Align::Decimal)
        .column("imbalance", Align::Decimal)
        .column("reversible", Align::Left)
        .rows(kernels.map(|(name, kernel)| {
            let reversible = if kernel.reversible { "yes" } else { "no" };
            [name.to_owned(), rounded(kernel.drift, 4), rounded(kernel.imbalance, 4), reversible.to_owned()]
        }))
        .caption("The drift is the total variation distance from πP to π. The imbalance is the largest difference between π(x)P(x, y) and π(y)P(y, x). Below 10⁻¹⁴ both are shown as 0.")
}

fn variances(variances: &[AsymptoticVariance]) -> Table {
    let row = |v: &AsymptoticVariance| {
        let numbers = [v.systematic, v.random, v.random / v.systematic];
        [v.function.to_owned()]
            .into_iter()
            .chain(numbers.map(|x| format!("{x:.3}")))
    };
    Table::new("Exact asymptotic variances")
        .column("mean of", Align::Left)
        .column("systematic", Align::Right)
        .column("random", Align::Right)
        .column("ratio", Align::Right)
        .rows(variances.iter().map(row))
        .caption("Each is n times the variance of the mean after n single updates, for large n. Smaller is better.")
}
