//! A chain with three classes, and the return probabilities of walks round a ring.

use anyhow::Result;
use chain_theory::Kernel;
use chain_theory::finite::{DenseRows, TransitionMatrix};
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Shape, Table};
use mc_basics::{Generator, running_mean};

use super::diagram;
use super::lazy_ring::{point_mass, ring};
use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let p = TransitionMatrix::from_rows(&[
        [1.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [0.5, 0.0, 0.5, 0.0, 0.0, 0.0],
        [0.0, 0.5, 0.0, 0.5, 0.0, 0.0],
        [0.0, 0.0, 0.0, 0.0, 1.0, 0.0],
        [0.0, 0.0, 0.0, 0.0, 0.0, 1.0],
        [0.0, 0.0, 0.0, 1.0, 0.0, 0.0],
    ])?;
    // Two rows leave room for the arrows on a phone.
    let places = [
        (0.0, 1.0),
        (1.0, 1.0),
        (2.0, 1.0),
        (2.0, 0.15),
        (1.2, -0.45),
        (0.4, 0.15),
    ];
    let mut states = diagram::of(&p).at(places);
    let mut table = Table::new("The classes, as the crate finds them")
        .column("states", Align::Left)
        .column("kind", Align::Left)
        .column("period", Align::Right);
    for (index, class) in p.classes().iter().enumerate() {
        for &state in &class.states {
            states = states.colour(state, Colour::nth(index));
        }
        let names: Vec<String> = class.states.iter().map(usize::to_string).collect();
        let kind = if class.recurrent {
            "recurrent"
        } else {
            "transient"
        };
        let period = class
            .period
            .map_or("none".into(), |period| period.to_string());
        table = table.row([names.join(", "), kind.into(), period]);
    }
    let figure = Figure::new("A chain with two fates")
        .caption("From 1 or 2 it ends either stuck at 0, or circling through 3, 4 and 5.")
        .alt("State 0 leads only to itself. State 1 leads to 0 or 2, and state 2 to 1 or 3. States 3, 4 and 5 form a one-way triangle with no exit.")
        .diagram(states);

    Ok(Exhibit::new()
        .figure("diagram", &figure)
        .table("classes", &table)
        .figure("returns", &returns()?)
        .figure("averages", &averages(&p)?)
        .number("stuck", p.hitting(&[0])?.probability[1]))
}

fn returns() -> Result<Figure> {
    let mut figure = Figure::new("The chance of being back at the start")
        .caption("The dashed line is the uniform law's share. The first walk never settles on it.")
        .alt("On a ring of four, the bars alternate between one half and nothing for ever. On a ring of five they level out at one fifth, and on the lazy ring of four at one quarter.")
        ;
    for (title, n, stay) in [
        ("A ring of 4", 4, 0.0),
        ("A ring of 5", 5, 0.0),
        ("A ring of 4, staying put half the time", 4, 0.5),
    ] {
        let laws = ring(n, stay)?.distributions_every(&point_mass(n), 1, 21)?;
        let bars = laws
            .iter()
            .enumerate()
            .skip(1)
            .map(|(t, law)| (t as f64, law[0]));
        figure = figure.panel(
            Panel::new(
                Axis::new("step t").whole(),
                Axis::new("probability").range(0.0, 0.6),
            )
            .title(title)
            .shape(Shape::Strip)
            .mark(Mark::bars(bars, 0.6).colour(Colour::Orange))
            .mark(Mark::horizontal(1.0 / n as f64)),
        );
    }
    Ok(figure)
}

fn averages(p: &TransitionMatrix) -> Result<Figure> {
    let mut panel = Panel::new(
        Axis::new("step").whole(),
        Axis::new("average state").range(0.0, 4.5),
    );
    let (kernel, mut rng) = (DenseRows::new(p), Generator::new(1));
    for _ in 0..12 {
        let path = kernel.chain(1, &mut rng)?.draws(60)?;
        let means: Vec<f64> = running_mean(path.iter().map(|&x| x as f64)).collect();
        panel = panel.mark(Mark::trace(1, &means).colour(Colour::Blue));
    }
    Ok(Figure::new("Without irreducibility, the limit is a matter of luck")
        .caption("Twelve runs of the chain with two fates, all from state 1. Some coincide. Each settles, and none gives a hint of the other limit.")
        .alt("Running averages split into two bundles, one that tends to 0 and one that tends to 4.")
        .panel(panel))
}
