//! What `--out` writes. The files' names are fixed, so no state's name can steer a path.

use std::io::{self, Write};

use chain_theory::finite::{self, total_variation};
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, StateDiagram};

use super::analysis::{Analysis, point_mass};
use super::numbers::{fractions, heaviest, number, steps};
use crate::error::{Error, Result};
use crate::names::csv_text;
use crate::out_dir::OutDir;
use crate::output;
use crate::progress_bar::ProgressBar;

const DIAGRAM: &str = "state-diagram.svg";
const DISTANCE: &str = "distance.svg";
const TABLE: &str = "states.csv";

/// The most states, labelled arrows and curves that stay legible.
const STATES_DRAWN: usize = 12;
const ARROWS_LABELLED: usize = 30;
const CURVES: usize = 6;
const POINTS: u64 = 100;

pub(super) fn write(chain: &Analysis, folder: &OutDir) -> Result<()> {
    let _spinner = ProgressBar::spinner("Drawing the figures");
    folder.write(DIAGRAM, &diagram(chain).to_svg())?;
    folder.write(DISTANCE, &distance(chain).map_err(Error::input)?.to_svg())?;
    folder.write_with(TABLE, |file| table(chain, file))
}

pub(super) fn announce(folder: &OutDir) {
    output::note(format!(
        "Wrote {DIAGRAM}, {DISTANCE} and {TABLE} in {}",
        folder.path().display()
    ));
}

fn diagram(chain: &Analysis) -> Figure {
    let (class_of, pi): (Vec<usize>, Vec<f64>) = chain.by_state().into_iter().unzip();
    let drawn = heaviest(&pi, STATES_DRAWN);
    let mut diagram = StateDiagram::new(drawn.iter().map(|&i| chain.states.name(i)));
    for (place, &state) in drawn.iter().enumerate() {
        let (earlier, class) = (
            &chain.classes[..class_of[state]],
            &chain.classes[class_of[state]],
        );
        let colour = Colour::nth(earlier.iter().filter(|class| class.recurrent).count());
        diagram = diagram.colour(
            place,
            if class.recurrent {
                colour
            } else {
                Colour::Grey
            },
        );
    }

    let pairs = (0..drawn.len()).flat_map(|a| (0..drawn.len()).map(move |b| (a, b)));
    let arrows = pairs.map(|(a, b)| (a, b, chain.p[(drawn[a], drawn[b])]));
    let arrows: Vec<_> = arrows.filter(|&(.., p)| p > 0.0).collect();
    let labelled = arrows.len() <= ARROWS_LABELLED;
    for &(a, b, p) in &arrows {
        let label = if labelled {
            arrow_label(chain, drawn[a], drawn[b], p)
        } else {
            String::new()
        };
        diagram = diagram.arrow(a, b, label);
    }

    let mut caption = if labelled {
        "Each arrow is a possible step, with its probability.".to_owned()
    } else {
        "Each arrow is a possible step.".to_owned()
    };
    if chain.classes.len() > 1 {
        caption +=
            " The states of a recurrent class share a colour, and transient states are grey.";
    }
    if drawn.len() < pi.len() {
        caption += &format!(
            " Only the {STATES_DRAWN} likeliest of the {} states are drawn.",
            count(pi.len() as u64)
        );
    }
    let alt = format!(
        "The states {}, joined by {} arrows.",
        chain.states.list(&drawn, "and"),
        arrows.len()
    );
    Figure::new("State diagram")
        .caption(caption)
        .alt(alt)
        .diagram(diagram)
}

/// `0.25`, `1/3`, or `1 − 1e-17` for a probability that would round to 1.
fn arrow_label(chain: &Analysis, from: usize, to: usize, p: f64) -> String {
    let others = chain
        .p
        .row(from)
        .iter()
        .enumerate()
        .filter(|&(j, _)| j != to);
    let rest: f64 = others.map(|(_, p)| p).sum();
    let decimal = significant(p, 3);
    match fractions([p]) {
        _ if decimal == "1" && rest > 0.0 => format!("1 − {}", significant(rest, 2)),
        Some(exact) if decimal != number(p) && exact[0].len() <= 5 => exact.concat(),
        _ => decimal,
    }
}

fn distance(chain: &Analysis) -> Result<Figure, finite::Error> {
    // Long enough to see the chain mix, or fail to.
    let horizon = match (&chain.mixing, &chain.gap) {
        (Ok(mixing), _) => mixing.time.saturating_mul(3).max(10),
        (Err(_), Ok(gap)) if *gap > 0.0 => ((4.0 / gap) as u64).max(10),
        _ => 30,
    };
    let stride = horizon.div_ceil(POINTS).next_power_of_two();
    let (pi, starts) = (&chain.stationary[0], starts(chain));
    let y = Axis::new("total variation distance").range(0.0, 1.05);
    let mut panel = Panel::new(Axis::new("steps t").whole(), y);
    for (k, &start) in starts.iter().enumerate() {
        let initial = point_mass(&chain.p, start);
        let laws =
            chain
                .p
                .distributions_every(&initial, stride, (horizon / stride) as usize + 1)?;
        let point = |(i, law): (usize, &Vec<f64>)| {
            Ok((i as f64 * stride as f64, total_variation(law, pi)?))
        };
        let points: Vec<_> = laws
            .iter()
            .enumerate()
            .map(point)
            .collect::<Result<_, finite::Error>>()?;
        let line = Mark::line(points).label(format!("from {}", chain.states.name(start)));
        // Curves often coincide, and dashes let the one beneath show through.
        panel = panel.mark(if k % 2 == 1 { line.dashed() } else { line });
    }
    let epsilon = chain.question.epsilon;
    panel = panel.mark(Mark::horizontal(epsilon).label(format!("ε = {}", number(epsilon))));

    let caption = match &chain.mixing {
        Ok(mixing) => format!(
            "The distance from π(t) to π is within ε from every start after {}.",
            steps(mixing.time)
        ),
        Err(why @ finite::Error::SeveralRecurrentClasses { .. }) => {
            let first = chain
                .recurrent()
                .next()
                .map(|class| chain.states.set(&class.states));
            format!(
                "The distance from π(t) to the stationary law of {}. Here {why}.",
                first.unwrap_or_default()
            )
        }
        Err(why) => format!("The distance from π(t) to π. Here {why}."),
    };
    let alt = format!(
        "The distance against the number of steps, from {}.",
        chain.states.list(&starts, "and")
    );
    Ok(Figure::new("Distance to stationarity")
        .caption(caption)
        .alt(alt)
        .panel(panel))
}

/// Every start of a small chain. Of a large one, the start asked for and those that show most.
fn starts(chain: &Analysis) -> Vec<usize> {
    if chain.p.states() <= CURVES {
        return (0..chain.p.states()).collect();
    }
    let mut starts: Vec<usize> = chain.question.start.into_iter().collect();
    match &chain.mixing {
        Ok(mixing) => starts.push(mixing.slowest_start),
        Err(_) => starts.extend(
            chain
                .recurrent()
                .take(CURVES - 1)
                .map(|class| class.states[0]),
        ),
    }
    starts.sort_unstable();
    starts.dedup();
    starts
}

/// A row for each state, with every digit.
fn table(chain: &Analysis, file: impl Write) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(file);
    let mut header = vec!["state", "class", "recurrent", "period", "stationary"];
    header.extend(chain.law.as_ref().map(|_| "distribution"));
    header.extend(
        chain
            .hitting
            .iter()
            .flat_map(|_| ["hitting_probability", "mean_hitting_time"]),
    );
    csv.write_record(header)?;
    for (state, (position, pi)) in chain.by_state().into_iter().enumerate() {
        let class = &chain.classes[position];
        let mut numbers = vec![pi];
        numbers.extend(chain.law.as_ref().map(|law| law[state]));
        if let Some(hitting) = &chain.hitting {
            numbers.extend([
                hitting.probability[state],
                hitting.mean_time[state].unwrap_or(f64::INFINITY),
            ]);
        }
        let words = [
            csv_text(&chain.states.all()[state]),
            (position + 1).to_string(),
            class.recurrent.to_string(),
            class.period.map(|d| d.to_string()).unwrap_or_default(),
        ];
        csv.write_record(
            words
                .into_iter()
                .chain(numbers.iter().map(|x| format!("{x:?}"))),
        )?;
    }
    csv.flush()
}
