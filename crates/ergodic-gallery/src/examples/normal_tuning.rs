//! Which proposal variance is best for N(0, 1).

use mh::worked::normal::{self, Exact, Outcome};
use rayon::prelude::*;

use super::normal::VARIANCES;
use super::{meaning, plots};
use crate::error::Cause;
use crate::format::count;
use crate::report::Reruns;
use crate::{Align, Axis, Colour, Details, Figure, Mark, Panel, Quantity, Shape, Table};

pub(super) fn with_answer(details: Details, reruns: Reruns) -> Result<Details, Cause> {
    let run = reruns.up_to(normal::DRAWS)?;
    let [small, medium, large] = VARIANCES.map(|variance| normal::run(variance, &run));
    let outcomes = [small?, medium?, large?];
    let three = outcomes.each_ref().map(|outcome| outcome.exact);
    let best = normal::best()?;

    let [small, medium, large] = three.map(|exact| exact.autocorrelation_time);
    let answer = [
        format!(
            "Of the lecture's three, 10. The exact autocorrelation times for 0.1, 0.5 and 10 are \
             {small:.1}, {medium:.1} and {large:.1}, so the winner is the one that accepts least: \
             {:.0} % of its proposals, against {:.0} % for 0.1. Small steps are nearly always \
             accepted, but go nowhere.",
            100.0 * three[2].acceptance,
            100.0 * three[0].acceptance,
        ),
        format!(
            "The best of all is {:.1}, a standard deviation of {:.1}, which accepts {:.0} % and \
             has a time of {:.1}. The minimum is flat, so rough tuning is enough.",
            best.proposal_variance,
            best.proposal_variance.sqrt(),
            100.0 * best.acceptance,
            best.autocorrelation_time,
        ),
    ];
    Ok(details
        .with_answer(answer)
        .with_figure("traces", traces(&outcomes))
        .with_table("variances", table(&three, best))
        .with_figure("efficiency", efficiency(&three, best)?)
        .with_numbers([
            Quantity::exact(
                "best_variance",
                "the best proposal variance",
                best.proposal_variance,
            ),
            Quantity::exact("best_acceptance", meaning::ACCEPTANCE, best.acceptance),
            Quantity::exact(
                "best_autocorrelation_time",
                meaning::TIME,
                best.autocorrelation_time,
            ),
        ]))
}

fn traces(outcomes: &[Outcome; 3]) -> Figure {
    let strip = |outcome: &Outcome| {
        let (first, end) = plots::last(&outcome.x, 1000);
        let title = format!("variance {}", outcome.exact.proposal_variance);
        plots::strip(title, Axis::new("x").range(-4.0, 4.0), first, end)
    };
    Figure::new("Three proposal variances")
        .caption("The last steps of each run. Small steps drift slowly. Large ones stick, and then jump right across the target.")
        .alt("Three traces around 0. The first moves in slow waves, the second faster, and the third in short level stretches with large jumps between them.")
        .panels(outcomes.iter().map(strip))
}

fn table(three: &[Exact; 3], best: Exact) -> Table {
    let row = |name: String, exact: &Exact| {
        [
            name,
            format!("{:.3}", exact.acceptance),
            format!("{:.3}", exact.lag1),
            format!("{:.1}", exact.autocorrelation_time),
            count((normal::DRAWS as f64 / exact.autocorrelation_time).round() as u64),
        ]
    };
    Table::new("What each variance is worth")
        .column("variance", Align::Decimal)
        .column("acceptance", Align::Right)
        .column("lag 1", Align::Right)
        .column("τ", Align::Right)
        .column("effective size", Align::Right)
        .rows(three.iter().map(|exact| row(exact.proposal_variance.to_string(), exact)))
        .row(row(format!("{:.1} (best)", best.proposal_variance), &best))
        .caption(format!(
            "All are exact. The effective size is the lecture's {} steps divided by the autocorrelation time τ.",
            count(normal::DRAWS as u64)
        ))
}

fn efficiency(three: &[Exact; 3], best: Exact) -> Result<Figure, Cause> {
    let variances = (-10..=24)
        .into_par_iter()
        .map(|i| 10_f64.powf(f64::from(i) / 8.0));
    let curve: Vec<Exact> = variances.map(normal::exact).collect::<Result<_, _>>()?;
    let panel = |y_axis: Axis, y: fn(&Exact) -> f64, labels: [&str; 2]| {
        let point = |exact: &Exact| (exact.proposal_variance, y(exact));
        Panel::new(Axis::new("proposal variance").log(), y_axis)
            .mark(Mark::line(curve.iter().map(point)).colour(Colour::Orange))
            .mark(
                Mark::points(three.iter().map(point))
                    .colour(Colour::Ink)
                    .label(labels[0]),
            )
            .mark(Mark::vertical(best.proposal_variance).label(labels[1]))
    };
    let time = Axis::new("autocorrelation time").log();
    let acceptance = Axis::new("acceptance").range(0.0, 1.0);
    Ok(Figure::new("The price of an independent draw, for every proposal variance")
        .caption("Both curves are exact. Acceptance only falls as the steps grow, so it cannot by itself say which is best.")
        .alt(format!(
            "Against proposal variance on a logarithmic axis, the autocorrelation time is a valley with its floor near {:.0}. Below it, acceptance falls steadily from nearly 1 to nearly 0.",
            best.proposal_variance
        ))
        .panel(panel(time, |e| e.autocorrelation_time, ["the lecture's three", "the best"]))
        .panel(panel(acceptance, |e| e.acceptance, ["", ""]).shape(Shape::Strip)))
}
