//! π(t) closing on π, for a quick chain, a slow one and one that never settles.

use anyhow::Result;
use chain_theory::finite::{TransitionMatrix, total_variation};
use ergodic_gallery::format::significant;

use super::film::{Choice, Film, Frame, Take};
use super::plot::{Axis, Plot};

const BALLS: usize = 7;
const STEPS: usize = 60;

/// Ehrenfest's urns. The state is the number of balls on the left, and a step moves a ball chosen
/// at random to the other side, with probability `moves`. The move between the two middle states
/// has a further factor `gate`, in both directions, which leaves π as it is.
fn urns(moves: f64, gate: f64) -> Result<TransitionMatrix> {
    let mut rows = [[0.0; BALLS + 1]; BALLS + 1];
    for i in 0..BALLS {
        let rate = if i == BALLS / 2 { moves * gate } else { moves } / BALLS as f64;
        rows[i][i + 1] = rate * (BALLS - i) as f64;
        rows[i + 1][i] = rate * (i + 1) as f64;
    }
    if moves < 1.0 {
        for (i, row) in rows.iter_mut().enumerate() {
            row[i] = 1.0 - row.iter().sum::<f64>();
        }
    }
    Ok(TransitionMatrix::from_rows(&rows)?)
}

pub(super) fn film() -> Result<Film> {
    let law = Plot {
        index: 0,
        title: "The law after t steps",
        x: Axis::linear(
            "balls in the left urn",
            (-0.5, 7.5),
            &[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0],
        ),
        y: Axis::linear("probability", (0.0, 1.0), &[0.0, 0.25, 0.5, 0.75, 1.0]),
        height: 260.0,
    };
    let distance = Plot {
        index: 1,
        title: "Its distance from π",
        x: Axis::linear("step t", (0.0, STEPS as f64), &[0.0, 20.0, 40.0, 60.0]),
        y: Axis::log("total variation", (2e-3, 1.0), &[0.01, 0.1, 1.0]),
        height: 260.0,
    };
    let takes = vec![
        take("Lazy", &urns(0.5, 1.0)?, &law, &distance)?,
        take("Bottleneck", &urns(0.5, 0.05)?, &law, &distance)?,
        take("Periodic", &urns(1.0, 1.0)?, &law, &distance)?,
    ];
    Ok(Film {
        caption: "Seven balls start in the right-hand of two urns, and each step moves a random ball across. \
                  The lazy chain skips half its steps. The bottleneck also refuses 19 in 20 of the moves between 3 and 4. \
                  The periodic chain always moves. All three have the same stationary law. Nothing here is simulated.",
        alt: "Bars for the law at step t spread from state 0 towards the bell shape of π. Beside them the distance from π \
              falls along a straight line on a logarithmic axis, slowly with a bottleneck, and not below one half for the periodic chain.",
        columns: [vec![law], vec![distance]],
        legend: &[
            ("bars blue", "π(t)"),
            ("line orange", "stationary law π"),
            ("line blue", "distance so far"),
        ],
        choice: Choice::Buttons("Chain"),
        takes,
        time: "Step",
        pace: 260,
        opening: (0, 3),
        still: 10,
    })
}

fn take(name: &str, p: &TransitionMatrix, law: &Plot, distance: &Plot) -> Result<Take> {
    let pi = p.stationary()?;
    let mut start = [0.0; BALLS + 1];
    start[0] = 1.0;
    let laws = p.distributions_every(&start, 1, STEPS + 1)?;
    let mut curve = Vec::new();
    for (t, now) in laws.iter().enumerate() {
        curve.push((t as f64, total_variation(now, &pi)?));
    }
    let gap = p.absolute_spectral_gap()?;
    let outlook = if gap > 0.0 {
        let (factor, mixed) = (significant(1.0 - gap, 3), p.mixing_time_from(0, 0.25)?);
        format!(
            "In the long run each step multiplies it by {factor}, and it first falls to ¼ at step {mixed}."
        )
    } else {
        "The state is even and odd by turns, so half of π is always missing. This chain never mixes.".into()
    };

    let levels = pi
        .iter()
        .enumerate()
        .map(|(i, &p)| [(i as f64 - 0.45, p), (i as f64 + 0.45, p)]);
    let levels = law.lines("line orange", levels);
    let frame = |(t, now): (usize, &Vec<f64>)| Frame {
        time: t.to_string(),
        readout: format!(
            "At <var>t</var> = {t} the distance from π is <b>{}</b>. {outlook}",
            significant(curve[t].1, 3)
        ),
        marks: vec![
            law.bars(
                "bars blue glides",
                now.iter().enumerate().map(|(i, &p)| (i as f64, p)),
                0.7,
            ),
            levels.clone(),
            distance.line("dashed grey faint", [(0.0, 0.25), (STEPS as f64, 0.25)]),
            distance.label("tick end", (STEPS as f64, 0.17), "¼"),
            distance.line("fine grey", curve.iter().copied()),
            distance.line("line blue", curve[..=t].iter().copied()),
            distance.dots("dot blue", [curve[t]]),
        ],
    };
    Ok(Take {
        name: name.into(),
        frames: laws.iter().enumerate().map(frame).collect(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_three_chains_keep_the_binomial_law() {
        for (moves, gate) in [(0.5, 1.0), (0.5, 0.05), (1.0, 1.0)] {
            let pi = urns(moves, gate).unwrap().stationary().unwrap();
            for (p, ways) in pi
                .into_iter()
                .zip([1.0, 7.0, 21.0, 35.0, 35.0, 21.0, 7.0, 1.0])
            {
                approx::assert_abs_diff_eq!(p, ways / 128.0, epsilon = 1e-14);
            }
        }
    }

    #[test]
    fn the_readouts_give_the_known_rates() {
        let takes = film().unwrap().takes;
        // The lazy urns' second eigenvalue is 1 − 1/7.
        assert!(
            takes[0].frames[0]
                .readout
                .contains("multiplies it by 0.857")
        );
        assert!(takes[2].frames[STEPS].readout.contains("<b>0.5</b>"));
        assert!(takes[2].frames[STEPS].readout.contains("never mixes"));
    }
}
