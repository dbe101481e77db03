// The exchange algorithm
//
// A count y has the law P(y | x) = h(x, y)/Z(x), where h(x, y) = (2ʸ/y!)ˣ and
// Z(x) is an infinite sum. The prior of x is uniform on `VALUES`. A Metropolis
// step for the posterior would need Z(x)/Z(x′). Do without it: never sum Z.
//
// 1. `draw_y` returns an exact draw from P(· | x), by rejection. Propose from
//    the geometric law proportional to g(y) = (2/3)ʸ on 0, 1, 2, …, of which
//    ⌊ln U/ln(2/3)⌋ is a draw. The ratio h(x, y)/g(y) is largest at
//    y = ⌊2 × 1.5^(1/x)⌋. For a positive f64, `as usize` rounds down.
//
// 2. `exchange` makes one step from x, given the observed y, and returns the
//    next x. Propose x′ uniformly from all five `VALUES`, x included. Draw an
//    auxiliary count w from P(· | x′). Accept x′ with probability
//
//        min(1, h(x′, y) h(x, w) / (h(x, y) h(x′, w))),
//
//    and otherwise return x.
//
// A bare number must name its type before a method: write `1.5_f64.powf(a)` and
// `(2.0_f64 / 3.0).ln()`.
//
// Read:  book/src/7_capstones/01_exchange.md
// Check: cargo run -p exercises --bin exchange

use course::Generator;

const VALUES: [f64; 5] = [0.5, 1.0, 1.5, 2.0, 3.0];

/// ln h(x, y), from 2ʸ/y! = (2/1)(2/2)…(2/y).
fn log_h(x: f64, y: usize) -> f64 {
    x * (1..=y).map(|k| (2.0 / k as f64).ln()).sum::<f64>()
}

// ---- your code starts here ----
pub fn draw_y(x: f64, rng: &mut Generator) -> usize {
    todo!("draw y given x, by rejection")
}

pub fn exchange(x: f64, y: usize, rng: &mut Generator) -> f64 {
    todo!("make one step of the exchange algorithm")
}
// ---- your code ends here ----

course::check!(exchange: draw_y, exchange);
