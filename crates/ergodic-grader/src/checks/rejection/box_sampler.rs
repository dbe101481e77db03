use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Answer = fn(fn(f64) -> f64, f64, f64, f64, &mut Generator) -> f64;

struct Case {
    formula: &'static str,
    f: fn(f64) -> f64,
    a: f64,
    b: f64,
    m: f64,
    law: Law,
}

pub fn box_sampler(check: &mut Check, answer: Answer) -> Outcome {
    let falling = Case {
        formula: "1.5 − x",
        f: |x| {
            if (0.0..=1.0).contains(&x) {
                1.5 - x
            } else {
                0.0
            }
        },
        a: 0.0,
        b: 1.0,
        m: 1.5,
        law: Law::continuous("the density f", |x| {
            let x = x.clamp(0.0, 1.0);
            x * (3.0 - x) / 2.0
        }),
    };
    let rising = Case {
        formula: "(x + 2)/12",
        f: |x| {
            if (-1.0..=3.0).contains(&x) {
                (x + 2.0) / 12.0
            } else {
                0.0
            }
        },
        a: -1.0,
        b: 3.0,
        m: 0.5,
        law: Law::continuous("the density f", |x| {
            ((x.clamp(-1.0, 3.0) + 2.0).powi(2) - 1.0) / 24.0
        }),
    };
    let beta = Case {
        formula: "105 x²(1 − x)⁴",
        f: |x| {
            if (0.0..=1.0).contains(&x) {
                105.0 * x * x * (1.0 - x).powi(4)
            } else {
                0.0
            }
        },
        a: 0.0,
        b: 1.0,
        m: 2.4,
        law: Law::beta(3.0, 5.0),
    };
    // Redrawing only the height never ends where f is near 0, so such a density comes separately.
    compare(check, answer, vec![falling, rising])?;
    compare(check, answer, vec![beta])
}

fn compare(check: &mut Check, answer: Answer, cases: Vec<Case>) -> Outcome {
    let call = |c: &Case| {
        format!(
            "box_sampler(‹{}›, {:?}, {:?}, {:?}, rng)",
            c.formula, c.a, c.b, c.m
        )
    };
    let interval = "Your draws have the right shape, but on only part of [a, b]. The place must be a + (b − a)U.";
    check
        .random(cases, call, |c, rng| answer(c.f, c.a, c.b, c.m, rng))
        .law("the draw", |_, &x| x, |c| c.law.clone())
        .mistake(
            "bound_too_small",
            "Your draws follow f with its top cut off at height 1. That is what a box too low for the density gives: the height must be uniform on (0, m).",
            darts(|c, u, v| c.keep(c.place(u), v)),
        )
        .mistake(
            "uniform_reused",
            "Your darts all lie on the diagonal of the box. That is what one uniform for both the place and the height does: they must be independent.",
            darts(|c, u, _| c.keep(c.place(u), c.m * u)),
        )
        .mistake(
            "test_reversed",
            "Your draws have a density proportional to m − f. You keep the darts above the curve.",
            darts(|c, u, v| (c.m * v > (c.f)(c.place(u))).then_some(c.place(u))),
        )
        .mistake(
            "every_place_kept",
            "Your draws are uniform on [a, b], so no place is ever thrown away. After a miss, draw a new place as well as a new height.",
            darts(|c, u, _| Some(c.place(u))),
        )
        .mistake("wrong_interval", interval, darts(|c, u, v| c.keep(c.a + c.b * u, c.m * v)))
        .mistake("wrong_interval", interval, darts(|c, u, v| c.keep(c.b * u, c.m * v)))
        .mistake("wrong_interval", interval, darts(|c, u, v| c.keep(u, c.m * v)))
        .mistake(
            "height_returned",
            "You return the height of the dart that is kept. The draw is its place.",
            darts(|c, u, v| c.keep(c.place(u), c.m * v).map(|_| c.m * v)),
        )
        .run()
}

impl Case {
    fn place(&self, u: f64) -> f64 {
        self.a + (self.b - self.a) * u
    }

    fn keep(&self, x: f64, y: f64) -> Option<f64> {
        (y < (self.f)(x)).then_some(x)
    }
}

/// The sampler that gives `throw` two uniforms until it returns a draw.
fn darts(throw: fn(&Case, f64, f64) -> Option<f64>) -> impl Fn(&Case, &mut Generator) -> f64 {
    move |case, rng| loop {
        if let Some(x) = throw(case, rng.uniform(), rng.uniform()) {
            return x;
        }
    }
}
