//! The proposal's variance against trace, histogram, acceptance and effective size.

use anyhow::Result;
use ergodic_gallery::format::count;
use mc_basics::Normal;
use mc_basics::worked::Run;
use mh::worked::normal::{self, DRAWS, Outcome};

use super::film::{Choice, Film, Frame, Take};
use super::plot::{Axis, Plot};

/// The lecture's 0.1, 0.5 and 10 are among them.
const VARIANCES: [f64; 16] = [
    0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 3.5, 6.0, 10.0, 20.0, 50.0, 100.0, 300.0, 1000.0,
];
/// Each frame adds this many steps, and the trace shows them.
const STRIDE: usize = 500;

struct Plots {
    trace: Plot,
    visits: Plot,
    worth: Plot,
    moves: Plot,
}

pub(super) fn film() -> Result<Film> {
    let x = Axis::linear("x", (-4.0, 4.0), &[-3.0, 0.0, 3.0]);
    let past = Axis::linear(
        "steps from now",
        (-(STRIDE as f64), 0.0),
        &[-500.0, -250.0, 0.0],
    );
    let variance = Axis::log(
        "proposal variance σ²",
        (0.01, 1000.0),
        &[0.01, 0.1, 1.0, 10.0, 100.0, 1000.0],
    );
    let plot = |index, title, x, y| Plot {
        index,
        title,
        x,
        y,
        height: 172.0,
    };
    let plots = Plots {
        trace: plot(0, "The latest states", past, x),
        visits: plot(
            1,
            "All the states so far",
            x,
            Axis::linear("density", (0.0, 0.7), &[0.0, 0.3, 0.6]),
        ),
        worth: plot(
            2,
            "Effective size for each 100 steps",
            variance,
            Axis::linear("draws", (0.0, 32.0), &[0.0, 10.0, 20.0, 30.0]),
        ),
        moves: plot(
            3,
            "Proposals accepted",
            variance,
            Axis::linear("per cent", (0.0, 100.0), &[0.0, 50.0, 100.0]),
        ),
    };
    let run = Run::new(DRAWS, 1)?;
    let runs = VARIANCES
        .iter()
        .map(|&variance| normal::run(variance, &run))
        .collect::<Result<Vec<_>, _>>()?;
    let takes = runs
        .iter()
        .map(|outcome| take(outcome, &runs, &plots))
        .collect::<Result<_>>()?;
    Ok(Film {
        caption: "Random-walk Metropolis on N(0, 1). The curves are computed from the kernel, and the dots are estimated from the run. \
                  The effective size is greatest well below full acceptance.",
        alt: "A trace and a histogram of one run, beside two curves against the proposal variance. Acceptance falls steadily \
              as the variance grows. The effective size rises to a peak near a variance of 6, and falls again.",
        columns: [
            vec![plots.trace, plots.visits],
            vec![plots.worth, plots.moves],
        ],
        legend: &[("dot blue", "this run"), ("line orange", "exact")],
        choice: Choice::Slider("Variance σ²"),
        takes,
        time: "Steps",
        pace: 700,
        opening: (3, DRAWS / STRIDE - 1),
        still: DRAWS / STRIDE - 1,
    })
}

fn take(outcome: &Outcome, all: &[Outcome], plots: &Plots) -> Result<Take> {
    let Plots {
        trace,
        visits,
        worth,
        moves,
    } = plots;
    let (variance, tau) = (
        outcome.exact.proposal_variance,
        outcome.exact.autocorrelation_time,
    );
    let exact = || all.iter().map(|other| other.exact);
    let shortest = exact()
        .map(|exact| exact.autocorrelation_time)
        .fold(f64::INFINITY, f64::min);
    let lesson = match (tau < 1.25 * shortest, outcome.exact.acceptance > 0.5) {
        (true, _) => "<b>About right.</b> The peak is broad, so fine tuning gains little.",
        (false, true) => "<b>Too timid.</b> Most proposals are accepted, but they go nowhere.",
        (false, false) => {
            "<b>Too bold.</b> Most proposals land far out in the tails, and the chain stands still."
        }
    };
    let standard = Normal::with_variance(0.0, 1.0)?;
    let curves = [
        visits.curve("line orange", |x| standard.log_density(x).exp()),
        worth.line(
            "line orange",
            exact().map(|exact| (exact.proposal_variance, 100.0 / exact.autocorrelation_time)),
        ),
        moves.line(
            "line orange",
            exact().map(|exact| (exact.proposal_variance, 100.0 * exact.acceptance)),
        ),
        worth.line("dashed grey glides", [(variance, 0.0), (variance, 32.0)]),
        moves.line("dashed grey glides", [(variance, 0.0), (variance, 100.0)]),
    ];

    let mut frames = Vec::new();
    for n in (STRIDE..=DRAWS).step_by(STRIDE) {
        let states = &outcome.x[..n];
        let size = mcmc_diagnostics::mean(states)?.effective_size;
        // A continuous proposal never equals the state, so the accepted steps are those that move.
        let accepted = 100.0 * states.windows(2).filter(|pair| pair[0] != pair[1]).count() as f64
            / (n - 1) as f64;
        let latest = states[n - STRIDE..]
            .iter()
            .enumerate()
            .map(|(i, &x)| ((i + 1) as f64 - STRIDE as f64, x));
        let drawn = [
            trace.line("fine blue", latest),
            visits.histogram("bars blue glides", states, 32),
        ];
        let estimates = [
            worth.dots("dot blue glides", [(variance, 100.0 * size / n as f64)]),
            moves.dots("dot blue glides", [(variance, accepted)]),
        ];
        frames.push(Frame {
            time: count(n as u64),
            readout: format!(
                "With <var>σ</var>² = {variance}, this run accepts {accepted:.0}% of its proposals, and its {} steps are worth \
                 about {} independent draws (theory: {}). {lesson}",
                count(n as u64),
                count(size.round() as u64),
                count((n as f64 / tau).round() as u64)
            ),
            marks: [&drawn[..], &curves, &estimates].concat(),
        });
    }
    Ok(Take {
        name: variance.to_string(),
        frames,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lectures_variances_are_judged_by_their_known_autocorrelation_times() {
        let takes = film().unwrap().takes;
        let last =
            |name: &str| &takes.iter().find(|take| take.name == name).unwrap().frames[9].readout;
        // 5,000 steps over autocorrelation times of 49.7 and 13.3.
        assert!(
            last("0.1").contains("(theory: 101). <b>Too timid"),
            "{}",
            last("0.1")
        );
        assert!(last("0.5").contains("(theory: 37") && last("0.5").contains("Too timid"));
        assert!(last("10").contains("About right"));
        assert!(last("1000").contains("Too bold"));
    }
}
