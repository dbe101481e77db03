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
    // One U for the whole search: piece i has length pᵢ, so U lands in it with probability pᵢ.
    let u = rng.uniform();
    let mut total = 0.0;
    let mut last_possible = 0;
    for i in 0..probabilities.len() {
        total += probabilities[i];
        if u < total {
            return i;
        }
        if probabilities[i] > 0.0 {
            last_possible = i;
        }
    }
    // Only rounding leads here. Even so, never return an index of probability 0.
    last_possible
    // ---- your code ends here ----
}

course::check!(discrete_inversion);
