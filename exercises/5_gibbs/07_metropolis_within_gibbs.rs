// Metropolis within Gibbs
//
// A pump fails y times in the time t, where y ~ Poisson(λt). The prior of λ is
// Gamma(shape 2, rate β), and that of β is half-normal. So the posterior is
//
//     f(λ, β) ∝ λʸ⁺¹ exp(−λt) β² exp(−λβ) exp(−β²/2),  for λ > 0 and β > 0.
//
// Make one sweep from the state [λ, β], and return the new state. `failures` is
// y and `time` is t.
//
// First draw λ from its full conditional, a gamma law that you can read off f.
// `rng.gamma_with_rate(a, b)` draws from the density ∝ xᵃ⁻¹ exp(−bx).
//
// The full conditional of β has no name. So then make one Metropolis step on
// it, given the new λ. The proposal is normal, with mean β and standard
// deviation `std_dev`, and one that is not positive is rejected.
//
// Read:  book/src/5_gibbs/04_metropolis_within_gibbs.md
// Check: cargo run -p exercises --bin metropolis_within_gibbs

use course::Generator;

pub fn metropolis_within_gibbs(
    state: [f64; 2],
    failures: f64,
    time: f64,
    std_dev: f64,
    rng: &mut Generator,
) -> [f64; 2] {
    // ---- your code starts here ----
    todo!("draw λ, and then make a Metropolis step for β")
    // ---- your code ends here ----
}

course::check!(metropolis_within_gibbs);
