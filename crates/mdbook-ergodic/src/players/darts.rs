//! Darts under the envelope m g, as m goes from too small to wasteful.

use anyhow::Result;
use ergodic_gallery::format::count;
use rejection::worked::beta::{ENVELOPE, TARGET, draw_envelope, log_density};
use rejection::{EnvelopeSampler, Generator, Sampler, Trial, log_m_from_grid};

use super::film::{Choice, Film, Frame, Take};
use super::plot::{Axis, Mark, Plot};

/// How many darts have been thrown in each frame: singly at first, and then in volleys.
const THROWN: [usize; 26] = [
    1, 2, 3, 4, 5, 6, 7, 8, 10, 14, 20, 30, 40, 60, 80, 100, 150, 200, 300, 400, 500, 600, 800,
    1000, 1200, 1500,
];

fn f(x: f64) -> f64 {
    log_density(TARGET)(&x).exp()
}

fn g(x: f64) -> f64 {
    log_density(ENVELOPE)(&x).exp()
}

/// The smallest m for which m g ≥ f.
fn best_m() -> Result<f64> {
    Ok(log_m_from_grid(|x| (f(*x) / g(*x)).ln(), 0.0..1.0, 10_000)?.exp())
}

/// The library refuses an envelope that dips below its target. A sampler without that check keeps
/// every dart there, which is just what the library does for the target min(f, m g).
fn throw(m: f64, darts: usize, rng: &mut Generator) -> Result<Vec<Trial<f64>>> {
    let log_kept = |&x: &f64| f(x).min(m * g(x)).ln();
    let sampler = EnvelopeSampler::new(log_kept, draw_envelope, log_density(ENVELOPE), m.ln())?;
    (0..darts).map(|_| Ok(sampler.trial(rng)?)).collect()
}

/// The area under both f and m g, by the midpoint rule.
fn area_under_both(m: f64) -> f64 {
    let xs = (0..1000).map(|i| (f64::from(i) + 0.5) / 1000.0);
    xs.map(|x| f(x).min(m * g(x)) / 1000.0).sum()
}

pub(super) fn film() -> Result<Film> {
    let x = Axis::linear("x", (0.0, 1.0), &[0.0, 0.25, 0.5, 0.75, 1.0]);
    let y = Axis::linear("height", (0.0, 7.2), &[0.0, 2.0, 4.0, 6.0]);
    let board = Plot {
        index: 0,
        title: "Every dart",
        x,
        y,
        height: 280.0,
    };
    let y = Axis::linear("density", (0.0, 3.6), &[0.0, 1.0, 2.0, 3.0]);
    let kept = Plot {
        index: 1,
        title: "The darts that are kept",
        x,
        y,
        height: 280.0,
    };

    let best = best_m()?;
    let takes =
        [0.5, 0.7, 0.9, 1.1, 1.4, best, 1.9, 2.1, 2.3, 2.5].map(|m| take(m, best, &board, &kept));
    Ok(Film {
        caption: "Darts thrown under m times a Beta(2, 6) density, at a Beta(2.7, 6.3) target. \
                  Those below the target are kept. Too large an m only wastes darts; too small an m gives the wrong law.",
        alt: "Darts fill the area under an envelope, and those under the target curve are marked as kept. \
              Beside them a histogram of the kept darts follows the target, unless the envelope dips below it.",
        columns: [vec![board], vec![kept]],
        legend: &[
            ("line orange", "target f"),
            ("line", "envelope m g"),
            ("dot blue", "kept"),
            ("dart grey", "thrown away"),
            ("dashed purple", "law of the kept, where it is not f"),
        ],
        choice: Choice::Slider("Bound m"),
        takes: takes.into_iter().collect::<Result<_>>()?,
        time: "Darts",
        pace: 380,
        opening: (5, THROWN.len() - 1),
        still: THROWN.len() - 1,
    })
}

fn take(m: f64, best: f64, board: &Plot, kept: &Plot) -> Result<Take> {
    // The same random numbers for each m, so that moving the slider only stretches the cloud.
    let darts = throw(m, THROWN[THROWN.len() - 1], &mut Generator::new(1))?;
    let area = area_under_both(m);
    let lesson = if m < best {
        format!(
            "<b>The envelope is too low.</b> It leaves {:.1}% of the area under <var>f</var> out of reach, so the kept darts follow the wrong law.",
            100.0 * (1.0 - area)
        )
    } else if m == best {
        "<b>The envelope just touches the target.</b> No smaller <var>m</var> is valid, so no valid one wastes fewer darts.".into()
    } else {
        format!(
            "<b>The envelope is higher than it need be.</b> The law is right, but each draw costs {m} darts on average, where {best:.2} would do."
        )
    };

    let mut curves = vec![
        board.curve("line glides", |x| m * g(x)),
        board.curve("line orange", f),
        kept.curve("line orange", f),
    ];
    if m < best {
        curves.push(kept.curve("dashed purple glides", |x| f(x).min(m * g(x)) / area));
    }

    let (mut volleys, mut frames, mut before) = (Vec::<Mark>::new(), Vec::new(), 0);
    for thrown in THROWN {
        for (accepted, style) in [(false, "dart grey faint"), (true, "dart blue")] {
            let volley = darts[before..thrown]
                .iter()
                .filter(|dart| dart.accepted == accepted);
            let points = volley.map(|dart| (dart.candidate, dart.u * m * g(dart.candidate)));
            volleys.push(board.dots(style, points).key(thrown));
        }
        before = thrown;
        let values: Vec<f64> = darts[..thrown]
            .iter()
            .filter(|dart| dart.accepted)
            .map(|dart| dart.candidate)
            .collect();
        let expected = if m < best { "" } else { "1/<var>m</var> = " };
        frames.push(Frame {
            time: count(thrown as u64),
            readout: format!(
                "Kept {} of {}, or {:.0}%; the long-run share is {expected}{:.0}%. {lesson}",
                count(values.len() as u64),
                count(thrown as u64),
                100.0 * values.len() as f64 / thrown as f64,
                100.0 * area / m
            ),
            marks: [
                &volleys[..],
                &[kept.histogram("bars blue glides", &values, 20)],
                &curves,
            ]
            .concat(),
        });
    }
    Ok(Take {
        name: format!("{m:.2}"),
        frames,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_envelope_touches_the_target_where_calculus_says() {
        let best = best_m().unwrap();
        approx::assert_relative_eq!(best, f(0.7) / g(0.7), max_relative = 1e-3);
        approx::assert_abs_diff_eq!(area_under_both(best), 1.0, epsilon = 1e-6);
    }

    #[test]
    fn a_dart_is_kept_just_when_it_is_drawn_below_the_target_even_if_m_is_too_small() {
        for m in [0.7, 2.5] {
            let darts = throw(m, 1000, &mut Generator::new(1)).unwrap();
            for dart in darts {
                assert_eq!(
                    dart.accepted,
                    dart.u * m * g(dart.candidate) < f(dart.candidate)
                );
            }
        }
    }
}
