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
    todo!("update x, and then y")
    // ---- your code ends here ----
}

course::check!(bimodal_sweep);
