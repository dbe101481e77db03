//! Any sound estimator must pass, so this check asks for accuracy and not for one formula.

use crate::Generator;
use crate::toolkit::{Check, Failure, Outcome, number};

const LENGTH: usize = 4000;

/// If an estimator is within the factor on 90% of chains, the median of this many is outside it
/// with probability at most P(Binomial(45, 0.1) ≥ 23) < 5 × 10⁻¹², for each kind of chain.
const RUNS: usize = 45;
const FACTOR: f64 = 1.5;

/// A stationary AR(1) chain with coefficient 0.9, plus independent noise.
struct Kind {
    name: &'static str,
    chain_sd: f64,
    noise_sd: f64,
}

const RHO: f64 = 0.9;
const KINDS: [Kind; 3] = [
    Kind {
        name: "independent",
        chain_sd: 0.0,
        noise_sd: 5.0,
    },
    // Its first lag gives no warning of how slowly the others decay.
    Kind {
        name: "slow, with noise",
        chain_sd: 0.2,
        noise_sd: 0.2,
    },
    Kind {
        name: "slow",
        chain_sd: 2.0,
        noise_sd: 0.0,
    },
];

pub fn repair_error_bar(check: &mut Check, answer: fn(&[f64]) -> f64) -> Outcome {
    let mut table = format!(
        "  {:<18}{:>6}{:>13}{:>13}{:>8}",
        "draws", "τ", "your error", "true error", "ratio"
    );
    let mut ratios = [0.0; 3];
    for (kind, ratio) in KINDS.iter().zip(&mut ratios) {
        let error = median_error(check, kind, answer)?;
        *ratio = error / kind.true_error();
        let (yours, truth) = (number(error), number(kind.true_error()));
        table += &format!(
            "\n  {:<18}{:>6.0}{yours:>13}{truth:>13}{ratio:>8.2}",
            kind.name,
            kind.tau()
        );
    }
    let evidence = format!("Each of your errors is the median over {RUNS} runs.\n\n{table}");
    if ratios.iter().all(|&ratio| is_near_1(ratio)) {
        check.note(format!(
            "Your error bars are honest on all three kinds of chain. {evidence}"
        ));
        return Ok(());
    }
    let (id, explanation) = diagnose(ratios);
    Err(Failure::new(id, format!("{explanation}\n\n{evidence}")))
}

fn median_error(check: &mut Check, kind: &Kind, answer: fn(&[f64]) -> f64) -> Outcome<f64> {
    let call = format!("repair_error_bar(‹4,000 draws: {}›)", kind.name);
    let mut errors = Vec::new();
    for _ in 0..RUNS {
        let draws = kind.run(&mut check.rng());
        let error = check.call(&call, |_| answer(&draws))?;
        if error.is_nan() {
            let message = format!(
                "{call} returned NaN, or \"not a number\". Look for 0/0, or the square root of a negative number. A τ summed over all the lags is 0, up to rounding."
            );
            return Err(Failure::new("nan", message));
        }
        errors.push(error);
    }
    errors.sort_by(f64::total_cmp);
    Ok(errors[RUNS / 2])
}

fn is_near_1(ratio: f64) -> bool {
    (1.0 / FACTOR..=FACTOR).contains(&ratio)
}

/// Reads the mistake from how the ratio to the true error changes with τ.
fn diagnose(ratios @ [independent, noisy, slow]: [f64; 3]) -> (&'static str, &'static str) {
    let grows_as = |power: f64, slack: f64| {
        let expected = KINDS
            .iter()
            .map(|kind| independent * kind.tau().powf(power));
        ratios
            .iter()
            .zip(expected)
            .all(|(ratio, expected)| (ratio / expected).ln().abs() < slack)
    };
    let ignores_tau = grows_as(-0.5, 0.2);
    if ignores_tau && (independent - 1.0).abs() < 0.1 {
        (
            "assumes_independence",
            "Your error is right for independent draws, and too small by the factor √τ for a chain. That is what s/√n does: it counts n correlated draws as n independent ones.",
        )
    } else if ignores_tau {
        (
            "fixed_factor",
            "Your error is about the same multiple of s/√n on every chain, as thinning or a fixed factor makes it. No one factor suits all chains: measure the correlation from the draws.",
        )
    } else if is_near_1(independent) && grows_as(0.5, 0.4) {
        (
            "tau_for_sqrt_tau",
            "Your error is too large by about √τ. It is the variance of the mean that grows by the factor τ, so the error grows by √τ.",
        )
    } else if is_near_1(independent) && noisy.max(slow) <= FACTOR && noisy.min(slow) > 0.0 {
        (
            "short_memory",
            "Your error is right for independent draws, but misses part of a slow chain's correlation. Batches that are too short do that, and so does using too few lags.",
        )
    } else if !is_near_1(independent) && grows_as(0.0, 0.3) {
        (
            "wrong_scale",
            "Your error follows the correlation, but is off by about the same factor on every chain, even for independent draws. Check what you divide by.",
        )
    } else {
        (
            "unexplained",
            "Each ratio to the true error must be between 2/3 and 3/2.",
        )
    }
}

impl Kind {
    fn run(&self, rng: &mut Generator) -> Vec<f64> {
        let mut x = rng.standard_normal();
        let next = |_| {
            x = RHO * x + (1.0 - RHO * RHO).sqrt() * rng.standard_normal();
            10.0 + self.chain_sd * x + self.noise_sd * rng.standard_normal()
        };
        (0..LENGTH).map(next).collect()
    }

    /// The exact standard deviation of the mean of one run.
    fn true_error(&self) -> f64 {
        let n = LENGTH as f64;
        let tau = (1.0 + RHO) / (1.0 - RHO) - 2.0 * RHO / (n * (1.0 - RHO).powi(2));
        ((self.chain_sd.powi(2) * tau + self.noise_sd.powi(2)) / n).sqrt()
    }

    fn tau(&self) -> f64 {
        LENGTH as f64 * self.true_error().powi(2) / (self.chain_sd.powi(2) + self.noise_sd.powi(2))
    }
}
