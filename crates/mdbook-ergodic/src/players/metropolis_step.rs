//! Metropolis's algorithm in slow motion: proposal, ratio and verdict, and then at full speed.

use anyhow::Result;
use ergodic_gallery::format::{count, significant};
use mc_basics::Normal;
use mh::{Decision, Generator, MetropolisHastings, RandomWalk, acceptance_probability};

use super::film::{Choice, Film, Frame, Take};
use super::plot::{Axis, Mark, Plot};

/// The steps that get three frames each.
const SLOW_STEPS: usize = 15;
/// The steps that the later frames jump to.
const FAST: [usize; 9] = [30, 60, 120, 250, 500, 1000, 2500, 5000, 10_000];
/// How many steps the trace shows.
const WINDOW: usize = 30;
const EDGE: f64 = 6.0;

/// The chain from X₀, and how each step after it was decided.
struct Walk {
    states: Vec<f64>,
    decisions: Vec<Decision<f64>>,
}

/// Two humps: 0.3 N(−2, 0.4) + 0.7 N(1.5, 1).
fn target() -> Result<impl Fn(f64) -> f64> {
    let (left, right) = (
        Normal::with_variance(-2.0, 0.4)?,
        Normal::with_variance(1.5, 1.0)?,
    );
    Ok(move |x| 0.3 * left.log_density(x).exp() + 0.7 * right.log_density(x).exp())
}

fn walk(sigma: f64, steps: usize) -> Result<Walk> {
    let f = target()?;
    let kernel = MetropolisHastings::new(|x: &f64| f(*x).ln(), RandomWalk::with_std_dev(sigma)?);
    let mut rng = Generator::new(1);
    let (mut states, mut decisions) = (vec![0.0], Vec::new());
    for t in 0..steps {
        let decision = kernel.decide(&states[t], &mut rng)?;
        states.push(if decision.accepted {
            decision.proposal
        } else {
            states[t]
        });
        decisions.push(decision);
    }
    Ok(Walk { states, decisions })
}

struct Plots {
    hill: Plot,
    gauge: Plot,
    trace: Plot,
    visits: Plot,
}

pub(super) fn film() -> Result<Film> {
    let x = Axis::linear("x", (-EDGE, EDGE), &[-4.0, -2.0, 0.0, 2.0, 4.0]);
    let density = Axis::linear("density", (0.0, 0.36), &[0.0, 0.1, 0.2, 0.3]);
    let unit = Axis::linear(
        "move if u falls below α",
        (0.0, 1.0),
        &[0.0, 0.25, 0.5, 0.75, 1.0],
    );
    let past = Axis::linear(
        "steps from now",
        (-(WINDOW as f64), 0.0),
        &[-30.0, -20.0, -10.0, 0.0],
    );
    let plots = Plots {
        hill: Plot {
            index: 0,
            title: "Where to next?",
            x,
            y: density,
            height: 220.0,
        },
        gauge: Plot {
            index: 1,
            title: "The verdict",
            x: unit,
            y: Axis::linear("", (0.0, 1.0), &[]),
            height: 96.0,
        },
        trace: Plot {
            index: 2,
            title: "The latest states",
            x: past,
            y: Axis::linear("x", (-EDGE, EDGE), &[-4.0, 0.0, 4.0]),
            height: 158.0,
        },
        visits: Plot {
            index: 3,
            title: "All the states so far",
            x,
            y: Axis::linear("density", (0.0, 0.6), &[0.0, 0.25, 0.5]),
            height: 158.0,
        },
    };
    let takes = [0.5, 2.0, 5.0]
        .into_iter()
        .map(|sigma| take(sigma, &plots))
        .collect::<Result<_>>()?;
    Ok(Film {
        caption: "Metropolis's algorithm on a target with two humps. Each step proposes y = x + σz, with z standard normal, \
                  and moves there with probability α, the ratio of the two heights or 1 if that is less. \
                  After fifteen steps the run speeds up.",
        alt: "The current state and a proposal stand under a density with two humps. A gauge compares a uniform draw with \
              the ratio of their heights. A trace and a histogram collect the states, and the histogram approaches the density.",
        columns: [
            vec![plots.hill, plots.gauge],
            vec![plots.trace, plots.visits],
        ],
        legend: &[
            ("line orange", "target f"),
            ("dot blue", "state x"),
            ("dot purple", "proposal y"),
            ("area purple", "where y may fall"),
            ("dot grey", "rejected"),
        ],
        choice: Choice::Buttons("Step size"),
        takes,
        time: "Step",
        pace: 1100,
        opening: (1, 0),
        still: 3 * SLOW_STEPS - 1,
    })
}

fn take(sigma: f64, plots: &Plots) -> Result<Take> {
    let walk = walk(sigma, FAST[FAST.len() - 1])?;
    let f = target()?;
    let Plots { hill, gauge, .. } = plots;
    let post = |style, dot, name: &str, x: f64| {
        // A proposal beyond the axis is drawn at its end.
        let (at, height) = (x.clamp(0.2 - EDGE, EDGE - 0.2), f(x));
        [
            hill.line(style, [(at, 0.0), (at, height)]),
            hill.dots(dot, [(at, height)]),
            hill.label("symbol glides", (at, height + 0.027), name),
        ]
    };
    let state = |x| post("line blue glides", "dot blue glides", "x", x);
    let scene = |t| {
        [
            history(&walk, t, plots),
            vec![
                hill.curve("line orange", &f),
                plots.visits.curve("line orange", &f),
            ],
        ]
        .concat()
    };

    let mut frames = Vec::new();
    for (t, decision) in walk.decisions.iter().enumerate().take(SLOW_STEPS) {
        let (x, y, u) = (walk.states[t], decision.proposal, decision.u);
        let alpha = acceptance_probability(decision.log_ratio);
        let bell = Normal::with_std_dev(x, sigma)?;
        let outline = (-60..=60)
            .map(|i| f64::from(i) * EDGE / 60.0)
            .map(|y| (y, 0.1 * (bell.log_density(y) - bell.log_density(x)).exp()));
        let reach = [hill.line(
            "area purple glides",
            [(-EDGE, 0.0)]
                .into_iter()
                .chain(outline)
                .chain([(EDGE, 0.0)]),
        )];
        let proposal = post("line purple", "dot purple", "y", y);
        let level = [hill.line(
            "dashed blue",
            [(x, f(x)), (y.clamp(0.2 - EDGE, EDGE - 0.2), f(x))],
        )];
        let zone = [gauge.bars("bars green", [(alpha / 2.0, 0.6)], alpha)];
        let needle = [
            gauge.dots("dot", [(u, 0.3)]),
            gauge.label("symbol", (u, 0.72), "u"),
        ];
        let outcome = if decision.accepted {
            state(y).to_vec()
        } else {
            [post("dashed grey", "dot grey", "y", y), state(x)].concat()
        };

        let marks = [
            [&reach[..], &scene(t), &proposal, &state(x)].concat(),
            [&reach[..], &scene(t), &level, &proposal, &state(x), &zone].concat(),
            [&reach[..], &scene(t + 1), &outcome, &zone, &needle].concat(),
        ];
        for ((marks, readout), phase) in marks
            .into_iter()
            .zip(commentary(x, decision, &f))
            .zip(["a", "b", "c"])
        {
            frames.push(Frame {
                time: format!("{}{phase}", t + 1),
                readout,
                marks,
            });
        }
    }
    for t in FAST {
        let accepted = walk.decisions[..t]
            .iter()
            .filter(|decision| decision.accepted)
            .count();
        let readout = format!(
            "<b>At full speed.</b> In {} steps, {:.0}% of the proposals were accepted. \
             The histogram counts a state again each time the chain stays there, and so it closes on <var>f</var>.",
            count(t as u64),
            100.0 * accepted as f64 / t as f64
        );
        frames.push(Frame {
            time: count(t as u64),
            readout,
            marks: [&scene(t)[..], &state(walk.states[t])].concat(),
        });
    }
    Ok(Take {
        name: format!("σ = {sigma}"),
        frames,
    })
}

/// The trace and the histogram after t steps.
fn history(walk: &Walk, t: usize, Plots { trace, visits, .. }: &Plots) -> Vec<Mark> {
    let first = t.saturating_sub(WINDOW);
    let ago = |s: usize| s as f64 - t as f64;
    let path = (first..=t).map(|s| (ago(s), walk.states[s]));
    let rejected = (first..t)
        .filter(|&s| !walk.decisions[s].accepted)
        .map(|s| (ago(s + 1), walk.decisions[s].proposal));
    vec![
        trace.dots("dart grey", rejected),
        trace.line("fine blue", path.clone()),
        trace.dots("dart blue", path),
        visits.histogram("bars blue glides", &walk.states[..=t], 24),
    ]
}

/// The words for the three frames of a step from x.
fn commentary(x: f64, decision: &Decision<f64>, f: impl Fn(f64) -> f64) -> [String; 3] {
    let place = |x: f64| format!("{x:.2}").replace('-', "−");
    let size = |p: f64| {
        if p < 1e-3 {
            "almost 0".into()
        } else {
            significant(p, 3)
        }
    };
    let (y, u, ratio) = (decision.proposal, decision.u, decision.log_ratio.exp());
    let (from, to, alpha) = (
        place(x),
        place(y),
        size(acceptance_probability(decision.log_ratio)),
    );

    let propose = format!(
        "<b>Propose.</b> The chain is at <var>x</var> = {from}. A random step suggests <var>y</var> = {to}."
    );
    let heights = format!(
        "<b>Compare.</b> The heights are <var>f</var>(<var>y</var>) = {} and <var>f</var>(<var>x</var>) = {}.",
        size(f(y)),
        size(f(x))
    );
    let compare = if ratio < 1.0 {
        format!(
            "{heights} The move is downhill, so its chance <var>α</var> is their ratio, {alpha}."
        )
    } else {
        format!(
            "{heights} Their ratio is {}. The move is uphill, so its chance <var>α</var> is 1.",
            size(ratio)
        )
    };
    let verdict = if decision.accepted {
        format!(
            "<b>Accept.</b> The uniform draw <var>u</var> = {u:.3} is below <var>α</var>, which is {alpha}. The chain moves to {to}."
        )
    } else {
        format!(
            "<b>Reject.</b> The uniform draw <var>u</var> = {u:.3} is above <var>α</var>, which is {alpha}. The chain stays at {from}, and that counts as a draw."
        )
    };
    [propose, compare, verdict]
}

#[cfg(test)]
mod tests {
    use mh::Kernel;

    use super::*;

    #[test]
    fn the_walk_is_the_chain_that_the_library_runs() {
        let f = target().unwrap();
        let kernel =
            MetropolisHastings::new(|x: &f64| f(*x).ln(), RandomWalk::with_std_dev(2.0).unwrap());
        let chain = kernel
            .chain(0.0, &mut Generator::new(1))
            .unwrap()
            .draws(200)
            .unwrap();
        assert_eq!(walk(2.0, 200).unwrap().states[1..], chain);
    }

    #[test]
    fn the_opening_take_shows_an_uphill_move_and_both_fates_of_a_downhill_one() {
        let film = film().unwrap();
        let steps = film.takes[film.opening.0].frames.chunks(3).take(SLOW_STEPS);
        let stories: Vec<String> = steps
            .map(|step| step[1].readout.clone() + &step[2].readout)
            .collect();
        let has = |slope, verdict| {
            stories
                .iter()
                .any(|story| story.contains(slope) && story.contains(verdict))
        };
        assert!(has("uphill", "Accept") && has("downhill", "Accept") && has("downhill", "Reject"));
        assert!(!has("uphill", "Reject"));
    }
}
