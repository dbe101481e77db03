mod chain;
mod report;
mod sweep;

use crate::Generator;
use crate::toolkit::{Check, Outcome, number};

type Sweep = fn(&[f64], &[f64], &[f64], &mut Generator) -> Vec<f64>;
type Chain = fn(&[f64], &[f64], usize, usize, &mut Generator) -> Vec<Vec<f64>>;
type Report = fn(&[f64], usize) -> [f64; 4];

/// Each pump's failures, and its time in service.
#[derive(Clone, Copy)]
struct Data {
    failures: &'static [f64],
    times: &'static [f64],
}

/// From Gaver and O'Muircheartaigh (1987). The times are in thousands of hours.
const PUMPS: Data = Data {
    failures: &[5.0, 1.0, 5.0, 14.0, 3.0, 19.0, 1.0, 1.0, 4.0, 22.0],
    times: &[
        94.32, 15.72, 62.88, 125.76, 5.24, 31.44, 1.05, 1.05, 2.10, 10.48,
    ],
};

pub fn pumps(check: &mut Check, sweep: Sweep, chain: Chain, report: Report) -> Outcome {
    sweep::check(check, sweep)?;
    chain::check(check, chain)?;
    report::check(check, report)?;

    let call = "pumps(‹the ten pumps›, 100, 10000, rng)";
    let reports = check.call(call, |rng| {
        let states = chain(PUMPS.failures, PUMPS.times, 100, 10_000, rng);
        let draws = |i: usize| states.iter().map(|state| state[i]).collect::<Vec<_>>();
        (0..=10).map(|i| report(&draws(i), 50)).collect::<Vec<_>>()
    })?;
    let row = |name: &str, cells: [String; 5]| {
        format!(
            "\n  {name:<8}{}",
            cells.map(|cell| format!("{cell:>11}")).concat()
        )
    };
    let mut table = row(
        "",
        ["exact mean", "mean", "error", "2.5%", "97.5%"].map(String::from),
    );
    for (i, [mean, error, low, high]) in reports.into_iter().enumerate() {
        let name = if i < 10 {
            format!("pump {}", i + 1)
        } else {
            "β".to_owned()
        };
        table += &row(
            &name,
            [PUMPS.exact_mean(i), mean, error, low, high].map(number),
        );
    }
    check.note(format!(
        "\n\nYour report on 10,000 sweeps, with the rates in failures per thousand hours:\n{table}"
    ));
    Ok(())
}

impl Data {
    /// The middle of a cell of the grid for β.
    fn beta(cell: usize) -> f64 {
        (cell as f64 + 0.5) / 200.0
    }

    /// The posterior of β up to 20, on the grid. The rates can be integrated out by hand.
    fn beta_weights(self) -> Vec<f64> {
        let weight = |beta: f64| {
            let pumps = self.failures.iter().zip(self.times);
            let factor = |(y, t): (&f64, &f64)| 1.8 * beta.ln() - (1.8 + y) * (beta + t).ln();
            (pumps.map(factor).sum::<f64>() - 0.99 * beta.ln() - beta).exp()
        };
        (0..4000).map(Self::beta).map(weight).collect()
    }

    /// The posterior mean of entry i of the state.
    fn exact_mean(self, i: usize) -> f64 {
        let given = |beta| {
            self.failures
                .get(i)
                .map_or(beta, |y| (1.8 + y) / (beta + self.times[i]))
        };
        let weights = self.beta_weights();
        let terms = weights
            .iter()
            .enumerate()
            .map(|(cell, w)| w * given(Self::beta(cell)));
        terms.sum::<f64>() / weights.iter().sum::<f64>()
    }
}
