// The mean of the bimodal target
//
// The target in the plane has two modes:
//
//     f(x₁, x₂) ∝ exp(−(x₁²x₂² + x₁² + x₂² − 8x₁ − 8x₂)/2).
//
// Estimate E(X₁), which is 1.85997, by random-walk Metropolis. From `start`,
// make n ≥ 1 steps. Each proposes [x₁ + 2Z₁, x₂ + 2Z₂], with independent
// standard normals Z₁ and Z₂, and accepts or rejects that point as a whole.
//
// Return the average of the first coordinate over the n states that follow the
// steps. The start is not counted, and there is no burn-in. The check runs many
// short chains, whose averages must have the right law, and then shows you one
// long one.
//
// The first coordinate of a point x is `x[0]`.
//
// Read:  book/src/4_mh/08_bimodal.md
// Check: cargo run -p exercises --bin bimodal_mean

use course::Generator;

/// The logarithm of the target, up to a constant.
fn log_f([x1, x2]: [f64; 2]) -> f64 {
    -(x1 * x1 * x2 * x2 + x1 * x1 + x2 * x2 - 8.0 * x1 - 8.0 * x2) / 2.0
}

pub fn bimodal_mean(start: [f64; 2], n: usize, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    todo!("run the chain, and average its first coordinate")
    // ---- your code ends here ----
}

course::check!(bimodal_mean);
