// The AR(1) chain
//
// A chain on the real line shrinks its state by a factor ρ, with |ρ| < 1, and then
// adds fresh normal noise with mean 0 and a given variance:
//
//     X′ = ρX + ε,   ε ~ N(0, noise_variance).
//
// Write two functions. `ar1_step` returns a draw of X′, given that X = x.
//
// The chain settles on a normal law with mean 0, so by the ergodic theorem the
// average of X² along one long run tends to that law's variance. Derive it, and
// return it from `stationary_variance`. It is the variance that a step leaves
// unchanged.
//
// Read:  book/src/3_markov_chains/06_ergodic_theorem.md
// Check: cargo run -p exercises --bin ar1

use course::Generator;

// ---- your code starts here ----
pub fn ar1_step(x: f64, rho: f64, noise_variance: f64, rng: &mut Generator) -> f64 {
    todo!("return the next state")
}

pub fn stationary_variance(rho: f64, noise_variance: f64) -> f64 {
    todo!("return the variance that a step leaves unchanged")
}
// ---- your code ends here ----

course::check!(ar1: ar1_step, stationary_variance);
