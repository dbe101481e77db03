//! Checks that the error bars are honest, by running the examples on many seeds.
//!
//! ```text
//! cargo run --release -p ergodic-gallery --example calibrate -- SEEDS DRAWS [NAME…]
//! ```
//!
//! For each estimated quantity it prints the root mean square of z = (estimate − exact)/error,
//! which should be near 1. DRAWS may be `default`, for each example's own length.

use std::error::Error;
use std::process::ExitCode;

use ergodic_gallery::{Align, Example, Quantity, Settings, Table, Terminal, Verdict};
use rayon::prelude::*;

const USAGE: &str = "usage: calibrate SEEDS DRAWS|default [NAME…]";

fn main() -> ExitCode {
    match calibrate(&std::env::args().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn calibrate(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let [seeds, draws, names @ ..] = arguments else {
        return Err(USAGE.into());
    };
    let seeds: u64 = seeds.parse().ok().filter(|&n| n > 0).ok_or(USAGE)?;
    let length: Option<usize> = match draws.as_str() {
        "default" => None,
        number => Some(number.parse().map_err(|_| USAGE)?),
    };
    let examples: Vec<&Example> = match names {
        [] => Example::all().iter().collect(),
        names => names
            .iter()
            .map(|name| Example::named(name))
            .collect::<Result<_, _>>()?,
    };

    let mut table = Table::new(format!("Seeds 1 to {seeds}, with {draws} draws"))
        .column("quantity", Align::Left)
        .column("rms z", Align::Right)
        .column("mean z", Align::Right)
        .column("max |z|", Align::Right)
        .column("differs", Align::Right)
        .column("too short", Align::Right)
        .caption(format!(
            "With honest errors, chance alone moves rms z from 1 by about {:.3}, and mean z from 0 by about {:.3}.",
            (0.5 / seeds as f64).sqrt(),
            (1.0 / seeds as f64).sqrt(),
        ));
    let mut disagreements = 0;
    for example in examples {
        let run = |seed| {
            let settings = Settings::new(seed);
            let settings = length.map_or(Ok(settings), |n| settings.with_draws(n))?;
            Ok(example.run(settings)?.summary().quantities.clone())
        };
        let runs: Result<Vec<_>, ergodic_gallery::Error> =
            (1..=seeds).into_par_iter().map(run).collect();
        let runs = runs?;
        for i in (0..runs[0].len()).filter(|&i| runs[0][i].estimate.is_some()) {
            let replicates: Vec<&Quantity> = runs.iter().map(|run| &run[i]).collect();
            disagreements += count(&replicates, Verdict::Differs);
            table = table.row(row(example, &replicates));
        }
    }
    println!("{}", table.to_terminal(Terminal::new(80)));
    println!(
        "Disagreements: {disagreements} in {}",
        table.rows.len() as u64 * seeds
    );
    Ok(())
}

fn row(example: &Example, replicates: &[&Quantity]) -> [String; 6] {
    let comparisons = replicates
        .iter()
        .filter_map(|quantity| quantity.comparison());
    let z: Vec<f64> = comparisons.map(|comparison| comparison.z_score()).collect();
    let mean = |h: fn(f64) -> f64| z.iter().map(|&z| h(z)).sum::<f64>() / z.len() as f64;
    [
        format!("{}/{}", example.name, replicates[0].name),
        format!("{:.3}", mean(|z| z * z).sqrt()),
        format!("{:.3}", mean(|z| z)),
        format!("{:.2}", z.iter().map(|z| z.abs()).fold(0.0, f64::max)),
        count(replicates, Verdict::Differs).to_string(),
        count(replicates, Verdict::TooShort).to_string(),
    ]
}

fn count(replicates: &[&Quantity], verdict: Verdict) -> usize {
    replicates
        .iter()
        .filter(|q| q.verdict() == Some(verdict))
        .count()
}
