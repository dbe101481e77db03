// A posterior without its constant
//
// n independent Poisson counts with mean θ add up to s, so the likelihood is
// proportional to
//
//     L(θ) = θ^s · exp(−nθ).
//
// The prior is log-normal: θ = exp(Z), where Z is N(0, 1). The posterior is
// proportional to prior(θ) · L(θ), and its constant has no formula.
//
// Return one draw of θ from the posterior, by rejection with candidates from the
// prior. Work out the acceptance probability: you will need the largest value
// of L. Both n and s are at least 1.
//
// `s as f64` converts a count, `x.powf(y)` is x^y, and `x.exp()` is exp(x).
//
// Read:  book/src/2_rejection/03_posteriors.md
// Check: cargo run -p exercises --bin posterior

use course::Generator;

pub fn posterior(n: usize, s: usize, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    let (n, s) = (n as f64, s as f64);
    // Logarithms keep θ^s from overflowing when there is a lot of data.
    let log_l = |theta: f64| s * theta.ln() - n * theta;
    // L peaks at the mean count, so m = L(s/n) gives prior · L ≤ m · prior.
    let log_m = log_l(s / n);
    loop {
        let theta = rng.standard_normal().exp();
        // In prior · L / (m · prior) the prior cancels. The posterior's constant is never needed.
        if rng.uniform().ln() < log_l(theta) - log_m {
            return theta;
        }
    }
    // ---- your code ends here ----
}

course::check!(posterior);
