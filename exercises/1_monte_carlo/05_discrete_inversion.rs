// Discrete inversion
//
// Given probabilities p₀, p₁, …, pₖ₋₁ that sum to 1, return the index i with
// probability pᵢ. Some of them may be 0.
//
// Lay them end to end along (0, 1), and see in which piece one uniform U lands:
// return the first i with U < p₀ + … + pᵢ.
//
// `return i;` leaves a function at once. Rust also needs a value after the
// loop, for the rare U that lies past a total rounded to just under 1.
//
// Read:  book/src/1_monte_carlo/03_inversion.md
// Check: cargo run -p exercises --bin discrete_inversion

use course::Generator;

pub fn discrete_inversion(probabilities: &[f64], rng: &mut Generator) -> usize {
    // ---- your code starts here ----
    todo!("return i with probability probabilities[i]")
    // ---- your code ends here ----
}

course::check!(discrete_inversion);
