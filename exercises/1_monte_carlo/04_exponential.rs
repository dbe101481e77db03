// An exponential draw by inversion
//
// If U is uniform on (0, 1), then the x that solves F(x) = U is a draw from the
// law whose distribution function is F. The exponential law with rate λ > 0 has
//
//     F(x) = 1 − exp(−λx)    for x ≥ 0.
//
// Solve for x on paper, and return one draw. Use only `rng.uniform()` for
// randomness. The natural logarithm of x is `x.ln()`.
//
// Read:  book/src/1_monte_carlo/03_inversion.md
// Check: cargo run -p exercises --bin exponential

use course::Generator;

pub fn exponential(rate: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    todo!("return a draw with this rate")
    // ---- your code ends here ----
}

course::check!(exponential);
