// One Gibbs sweep of the bimodal target
//
// The target is f(x, y) ∝ exp(−(x²y² + x² + y² − 8x − 8y)/2). Given that one
// coordinate is c, the other is normal, with mean 4/(1 + c²) and variance
// 1/(1 + c²).
//
// Make one sweep of the Gibbs sampler from the point [x, y], and return the new
// point. Update x first, and then y. Each update draws its coordinate from its
// conditional law, given the latest value of the other.
//
// `let [x, y] = point;` takes a point apart, and `[x, y]` makes one.
//
// Read:  book/src/5_gibbs/01_full_conditionals.md
// Check: cargo run -p exercises --bin bimodal_sweep

use course::Generator;

pub fn bimodal_sweep(point: [f64; 2], rng: &mut Generator) -> [f64; 2] {
    // ---- your code starts here ----
    // The target is symmetric in x and y, so one conditional serves for both.
    let mut draw_given = |other: f64| {
        let variance = 1.0 / (1.0 + other * other);
        4.0 * variance + variance.sqrt() * rng.standard_normal()
    };
    // The old x plays no part, and nothing is ever rejected.
    let x = draw_given(point[1]);
    // The second update sees the x that has just been drawn.
    let y = draw_given(x);
    [x, y]
    // ---- your code ends here ----
}

course::check!(bimodal_sweep);
