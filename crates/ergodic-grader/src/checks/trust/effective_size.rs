use crate::toolkit::{Check, Outcome, show};

type Input = (Vec<f64>, usize);

const OVERLAP: &str = "Your pairs overlap: ρ₀ + ρ₁, then ρ₁ + ρ₂, and so on. Each lag belongs to one pair, so pair j begins at lag 2j.";

pub fn effective_size(check: &mut Check, answer: fn(&[f64], usize) -> f64) -> Outcome {
    let mut inputs = vec![
        (vec![1.0, 0.5, 0.25, 0.25, 0.25, -0.5, 0.5, 0.25], 600),
        (vec![1.0, -0.25], 100),
        (vec![1.0, 0.5, 0.25, -0.25, 0.25, 0.25], 100),
    ];
    inputs.extend(check.inputs(97, |size, rng| {
        // Geometric decay with noise, in hundredths. ρ₁ ≥ −0.4 keeps τ positive.
        let decay = (rng.below(13) as f64 - 3.0) / 10.0;
        let noisy = |k: usize| {
            ((100.0 * decay.powi(k as i32)).round() + rng.below(19) as f64 - 9.0) / 100.0
        };
        let mut rho: Vec<f64> = (0..6 + 2 * (size / 5)).map(noisy).collect();
        rho[0] = 1.0;
        (rho, 100 * (1 + rng.below(50)))
    }));
    // A sum that stops late can give a τ of 0, and then rounding would hide the mistake.
    inputs.retain(|(rho, _)| {
        (1..=rho.len() / 2).all(|j| (2.0 * pairs(rho).take(j).sum::<f64>() - 1.0).abs() > 0.01)
    });
    check
        .exact(&inputs, |(rho, n)| format!("effective_size(&{}, {n})", show(rho)), |(rho, n)| answer(rho, *n), with_tau(tau))
        .mistake("never_stops", "You add up every lag, noise and all. Stop before the first pair that is not positive.", with_tau(|rho| 2.0 * pairs(rho).sum::<f64>() - 1.0))
        .mistake(
            "pairs_skipped",
            "You skip the pairs that are not positive, but add the later ones. Keeping only the positive noise makes τ too large. Stop for good.",
            with_tau(|rho| 2.0 * pairs(rho).filter(|&pair| pair > 0.0).sum::<f64>() - 1.0),
        )
        .mistake(
            "single_lags",
            "You stop at the first single ρₖ that is not positive. A chain can truly have negative lags: test the pairs.",
            with_tau(|rho| 2.0 * rho.iter().take_while(|&&r| r > 0.0).sum::<f64>() - 1.0),
        )
        .mistake("lag_0_miscounted", "Your τ is 2 too large. The pairs already hold ρ₀ = 1, so τ = −1 + 2 Σ Γ.", with_tau(|rho| tau(rho) + 2.0))
        .mistake("lag_0_miscounted", "Your τ is 1 too large. Doubling the pairs counts ρ₀ = 1 twice, so subtract 1.", with_tau(|rho| tau(rho) + 1.0))
        .mistake(
            "off_by_one",
            "You include the pair that stops the sum. Test each pair before you add it.",
            with_tau(|rho| tau(rho) + 2.0 * pairs(rho).find(|&pair| pair <= 0.0).unwrap_or(0.0)),
        )
        .mistake(
            "zero_pair_passed",
            "You carry on past a pair that is exactly 0. The sum stops at Γ ≤ 0.",
            with_tau(|rho| 2.0 * pairs(rho).take_while(|&pair| pair >= 0.0).sum::<f64>() - 1.0),
        )
        .mistake("pairs_overlap", OVERLAP, with_tau(|rho| overlapping(rho, rho.len() / 2)))
        .mistake("pairs_overlap", OVERLAP, with_tau(|rho| overlapping(rho, rho.len())))
        .mistake("tau_returned", "You return τ, the number of draws that one independent draw is worth. The effective size is n/τ.", |(rho, _)| tau(rho))
        .run()
}

fn pairs(rho: &[f64]) -> impl Iterator<Item = f64> {
    rho.chunks(2).map(|pair| pair[0] + pair[1])
}

fn tau(rho: &[f64]) -> f64 {
    2.0 * pairs(rho).take_while(|&pair| pair > 0.0).sum::<f64>() - 1.0
}

/// τ from at most `most` pairs, each of which begins one lag after the last.
fn overlapping(rho: &[f64], most: usize) -> f64 {
    let pairs = rho.windows(2).take(most).map(|pair| pair[0] + pair[1]);
    2.0 * pairs.take_while(|&pair| pair > 0.0).sum::<f64>() - 1.0
}

fn with_tau(tau: fn(&[f64]) -> f64) -> impl Fn(&Input) -> f64 {
    move |(rho, n)| *n as f64 / tau(rho)
}
