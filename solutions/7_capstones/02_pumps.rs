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
    let k = failures.len();
    let mut next = state.to_vec();
    // λᵢ is in its likelihood, λʸ exp(−λt), and in its prior, λ^0.8 exp(−βλ).
    for i in 0..k {
        next[i] = rng.gamma_with_rate(1.8 + failures[i], state[k] + times[i]);
    }
    // β is in its own prior, and in that of every λᵢ, as β^1.8 exp(−βλᵢ).
    let total: f64 = next[..k].iter().sum();
    next[k] = rng.gamma_with_rate(0.01 + 1.8 * k as f64, 1.0 + total);
    next
}

pub fn pumps(
    failures: &[f64],
    times: &[f64],
    burn_in: usize,
    n: usize,
    rng: &mut Generator,
) -> Vec<Vec<f64>> {
    let mut state = vec![1.0; failures.len() + 1];
    let mut draws = Vec::new();
    for t in 0..burn_in + n {
        // Burn-in is the same chain. Only its states are not kept.
        state = sweep(&state, failures, times, rng);
        if t >= burn_in {
            draws.push(state.clone());
        }
    }
    draws
}

pub fn report(draws: &[f64], batches: usize) -> [f64; 4] {
    let average = |xs: &[f64]| xs.iter().sum::<f64>() / xs.len() as f64;
    let (n, b, mean) = (draws.len(), batches as f64, average(draws));
    // The draws are correlated, but the means of long batches are nearly independent.
    let mut squares = 0.0;
    for batch in draws.chunks(n / batches) {
        squares += (average(batch) - mean).powi(2);
    }
    let error = (squares / (b - 1.0)).sqrt() / b.sqrt();
    // The error says how well the run knows the mean. The interval says how well the data
    // know the variable, and does not shrink as the run grows.
    let mut sorted = draws.to_vec();
    sorted.sort_by(f64::total_cmp);
    let quantile = |p: f64| sorted[(n as f64 * p).ceil() as usize - 1];
    [mean, error, quantile(0.025), quantile(0.975)]
}
// ---- your code ends here ----

course::check!(pumps: sweep, pumps, report);
