// The pumps, from model to report
//
// Pump i failed yᵢ = `failures[i]` times in the time tᵢ = `times[i]`. The
// model, with each gamma law given by its shape and its rate, is
//
//     yᵢ ~ Poisson(λᵢtᵢ),   λᵢ ~ Gamma(1.8, β),   β ~ Gamma(0.01, 1).
//
// Given β the λᵢ are independent, and given them so are the yᵢ. Gamma(a, b) has
// the density bᵃ xᵃ⁻¹ exp(−bx)/Γ(a), and `rng.gamma_with_rate(a, b)` draws from
// it. There may be any number k of pumps. A state is a vector of k + 1 numbers:
// the k rates, and then β.
//
// 1. `sweep` draws every λᵢ from its full conditional, and then β from its own,
//    and returns the new state. Derive the conditionals: all are gamma laws.
//
// 2. `pumps` starts with every number at 1. It makes `burn_in` sweeps that it
//    does not keep, and then n more. It returns the state after each of those
//    n.
//
// 3. `report` takes the n draws of one variable, and returns
//    `[mean, error, low, high]`. For the error, cut the draws into
//    b = `batches` consecutive batches of equal length, where b ≥ 2 divides n.
//    It is s/√b, where s² is the variance of the batch means, with the divisor
//    b − 1. The last two are the 2.5% and 97.5% quantiles, where the p-quantile
//    is the ⌈np⌉-th smallest draw.
//
// Once all three pass, the check runs them on the ten real pumps of Gaver and
// O'Muircheartaigh (1987), and prints your report.
//
// `v.clone()` copies a vector, and `v.sort_by(f64::total_cmp)` sorts one.
//
// Read:  book/src/7_capstones/02_pumps.md
// Check: cargo run -p exercises --bin pumps

use course::Generator;

// ---- your code starts here ----
pub fn sweep(state: &[f64], failures: &[f64], times: &[f64], rng: &mut Generator) -> Vec<f64> {
    todo!("draw the rates, and then β")
}

pub fn pumps(
    failures: &[f64],
    times: &[f64],
    burn_in: usize,
    n: usize,
    rng: &mut Generator,
) -> Vec<Vec<f64>> {
    todo!("run the chain, and keep the states after burn-in")
}

pub fn report(draws: &[f64], batches: usize) -> [f64; 4] {
    todo!("return the mean, its error, and the 95% interval")
}
// ---- your code ends here ----

course::check!(pumps: sweep, pumps, report);
