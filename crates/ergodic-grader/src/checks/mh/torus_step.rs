use super::step::{CALLS, Rule, WRONG_RULES, law_of_step, pick};
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Point = [usize; 2];

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    FromZero,
    UpFromZero,
    Walls,
    Diagonal,
    NoSquare,
    SumOfSquares,
}

const SLIPS: [(Slip, &str, &str); 6] = [
    (
        Slip::FromZero,
        "off_by_one",
        "You wrap round as if the coordinates ran from 0 to n − 1, as `% n` does. They run from 1 to n.",
    ),
    (
        Slip::UpFromZero,
        "off_by_one",
        "Your step up is (k + 1) % n, which takes n − 1 to 0. The coordinates run from 1 to n, so only n wraps round.",
    ),
    (
        Slip::Walls,
        "no_wrapping",
        "Your chain stays put where a move would cross an edge. That keeps the target, but on a grid with walls. On the torus, the move comes out at the opposite edge.",
    ),
    (
        Slip::Diagonal,
        "diagonal_moves",
        "You move both coordinates at once. Each of the four moves changes just one.",
    ),
    (
        Slip::NoSquare,
        "wrong_target",
        "Your chain settles on a law proportional to x + y. The square is missing.",
    ),
    (
        Slip::SumOfSquares,
        "wrong_target",
        "Your chain settles on a law proportional to x² + y². The target is (x + y)².",
    ),
];

pub fn torus_step(check: &mut Check, answer: fn(Point, usize, &mut Generator) -> Point) -> Outcome {
    let cases: [(usize, &[Point]); 3] = [
        (5, &[[2, 3], [1, 1], [5, 5], [4, 1]]),
        (2, &[[2, 1]]),
        (10, &[[1, 10]]),
    ];
    for (n, starts) in cases {
        let number = |[x, y]: Point| (x - 1) * n + y - 1;
        let point = |i: usize| [i / n + 1, i % n + 1];
        let f = |i| weight(point(i), Slip::None);
        let total: f64 = (0..n * n).map(f).sum();
        let masses: Vec<_> = (0..n * n).map(|i| f(i) / total).collect();
        let draw = pick(&masses);
        let from = |&start: &Point| {
            let proposals = neighbours(start, n, Slip::None).map(number);
            law_of_step(number(start), &proposals, |to| {
                (f(to) / f(number(start))).min(1.0)
            })
        };
        check
            .kernel(
                starts.iter().copied(),
                |rng| point(draw(rng)),
                |start| format!("torus_step({start}, {n}, rng)"),
                |&start, rng| answer(start, n, rng),
                |&start, rng| step(start, n, Rule::Right, Slip::None, rng),
            )
            .always("have both coordinates between 1 and n", |to| {
                to.iter().all(|k| (1..=n).contains(k))
            })
            .transition_law(
                "the index n(x − 1) + y − 1 of the next point",
                |&[x, y]| n as f64 * (x as f64 - 1.0) + y as f64 - 1.0,
                from,
                Law::masses("the target", &masses),
            )
            .mistakes(&WRONG_RULES, |rule, &start, rng| {
                step(start, n, rule, Slip::None, rng)
            })
            .mistakes(&SLIPS, |slip, &start, rng| {
                step(start, n, Rule::Right, slip, rng)
            })
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}

fn step(from: Point, n: usize, rule: Rule, slip: Slip, rng: &mut Generator) -> Point {
    rule.step(from, rng, |rng| {
        let to = neighbours(from, n, slip)[rng.below(4)];
        Some((to, (weight(to, slip) / weight(from, slip)).ln()))
    })
}

fn neighbours([x, y]: Point, n: usize, slip: Slip) -> [Point; 4] {
    let around = |k: usize| match slip {
        Slip::FromZero => [(k + 1) % n, (k + n - 1) % n],
        Slip::UpFromZero => [(k + 1) % n, (k + n - 2) % n + 1],
        Slip::Walls => [(k + 1).min(n), (k - 1).max(1)],
        _ => [k % n + 1, (k + n - 2) % n + 1],
    };
    let ([right, left], [up, down]) = (around(x), around(y));
    match slip {
        Slip::Diagonal => [[right, up], [left, up], [right, down], [left, down]],
        _ => [[right, y], [left, y], [x, up], [x, down]],
    }
}

fn weight([x, y]: Point, slip: Slip) -> f64 {
    match slip {
        Slip::NoSquare => (x + y) as f64,
        Slip::SumOfSquares => (x * x + y * y) as f64,
        _ => ((x + y) * (x + y)) as f64,
    }
}
