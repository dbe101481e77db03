use statrs::function::factorial::ln_factorial;

use crate::toolkit::{Check, Failure, Outcome, number};

/// The autocorrelation time to reach.
const GOAL: f64 = 4.2;

pub fn tune_poisson(check: &mut Check, answer: fn(f64) -> usize) -> Outcome {
    let mut rows = format!("  {:>5}{:>9}{:>11}{:>11}", "λ", "reach", "accepted", "τ");
    let mut first_reach = None;
    for lambda in [50.0, 200.0, 800.0] {
        let call = format!("tune_poisson({lambda:?})");
        let reach = check.call(&call, |_| answer(lambda))?;
        if reach == 0 {
            return Err(Failure::new(
                "never_moves",
                format!(
                    "{call} is 0, so the chain has no step to take. The reach must be at least 1."
                ),
            ));
        }
        let (tau, acceptance) = efficiency(lambda, reach);
        rows += &format!(
            "\n  {lambda:>5} {reach:>8}{:>10.1}%{:>11}",
            100.0 * acceptance,
            number(tau)
        );
        if tau > GOAL {
            // τ has one minimum in the reach, so its slope tells which side this is.
            let (id, advice) = if first_reach == Some(reach) {
                (
                    "fixed_reach",
                    "Your reach is good at λ = 50, but it stays the same as the target grows wider. Make it a rule in λ.",
                )
            } else if efficiency(lambda, reach.saturating_add(1 + reach / 50)).0 < tau {
                (
                    "steps_too_short",
                    "Your steps are too short. Many are accepted, but the chain needs a long time to cross the target.",
                )
            } else {
                (
                    "steps_too_long",
                    "Your steps are too long. Most land where the target is tiny and are rejected, so the chain stands still.",
                )
            };
            return Err(Failure::new(
                id,
                format!(
                    "{advice} At λ = {lambda}, τ is {}, and the goal is at most {GOAL}.\n\n{rows}",
                    number(tau)
                ),
            ));
        }
        first_reach.get_or_insert(reach);
    }
    check.note(format!(
        "Your rule gives τ ≤ {GOAL} at every λ tried.\n\n{rows}"
    ));
    Ok(())
}

/// The autocorrelation time of the state, and the acceptance rate, from the chain's matrix.
///
/// If (I − P)g = x − λ, then τ = 2 E[(X − λ) g(X)]/λ − 1. States beyond seven standard
/// deviations are left out, since they hold less than 10⁻⁹ of the target.
fn efficiency(lambda: f64, reach: usize) -> (f64, f64) {
    let width = 7.0 * lambda.sqrt();
    let mut states: Vec<_> = ((lambda - width) as usize..=(lambda + width) as usize).collect();
    // g is fixed only up to a constant. The mode goes last, and has g = 0.
    let n = states.len();
    let mode = lambda as usize - states[0];
    states.swap(mode, n - 1);
    let mass = |&k: &usize| (k as f64 * lambda.ln() - lambda - ln_factorial(k as u64)).exp();
    let pi: Vec<_> = states.iter().map(mass).collect();
    let centred = |i: usize| states[i] as f64 - lambda;

    // Row i is that of I − P, followed by the right-hand side.
    let mut rows = vec![vec![0.0; n + 1]; n];
    let mut acceptance = 0.0;
    for (i, row) in rows.iter_mut().enumerate() {
        for j in (0..n).filter(|&j| j != i && states[i].abs_diff(states[j]) <= reach) {
            let p = (pi[j] / pi[i]).min(1.0) / (2.0 * reach as f64);
            row[j] = -p;
            row[i] += p;
        }
        acceptance += pi[i] * row[i];
        row[n] = centred(i);
    }
    // The rows are diagonally dominant, so elimination needs no pivoting.
    for i in 0..n - 1 {
        let (above, below) = rows.split_at_mut(i + 1);
        for row in below.iter_mut().filter(|row| row[i] != 0.0) {
            let factor = row[i] / above[i][i];
            for (entry, pivot) in row[i..].iter_mut().zip(&above[i][i..]) {
                *entry -= factor * pivot;
            }
        }
    }
    let mut g = vec![0.0; n];
    for i in (0..n - 1).rev() {
        let known: f64 = (i + 1..n).map(|j| rows[i][j] * g[j]).sum();
        g[i] = (rows[i][n] - known) / rows[i][i];
    }
    let covariance: f64 = (0..n).map(|i| pi[i] * centred(i) * g[i]).sum();
    (2.0 * covariance / lambda - 1.0, acceptance)
}

#[cfg(test)]
mod tests {
    use super::efficiency;

    #[test]
    fn unit_steps_have_the_known_autocorrelation_time_of_212() {
        assert_eq!(efficiency(50.0, 1).0.round(), 212.0);
    }
}
