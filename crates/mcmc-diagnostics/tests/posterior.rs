//! The diagnostics agree with R's posterior package, which computed the figures in `reference/`.

use std::collections::BTreeMap;
use std::fs::read_to_string;
use std::path::{Path, PathBuf};

use approx::relative_eq;
use mcmc_diagnostics::{ess_bulk, ess_tail, mcse_mean, rhat, summarise};
use serde_json::Value;

type Chains = Vec<Vec<f64>>;

fn reference(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/reference")
        .join(name)
}

fn json(name: &str) -> Value {
    serde_json::from_str(&read_to_string(reference(name)).unwrap()).unwrap()
}

/// Checks the summary, and each function that computes a part of it alone.
fn assert_agrees(name: &str, chains: &Chains, expected: &Value) {
    let summary = summarise(chains).unwrap();
    for (key, ours) in [
        ("mean", Ok(summary.mean)),
        ("sd", summary.sd),
        ("rhat", summary.rhat),
        ("rhat", rhat(chains)),
        ("ess_bulk", summary.ess_bulk.map(|size| size.value)),
        ("ess_bulk", ess_bulk(chains).map(|size| size.value)),
        ("ess_tail", summary.ess_tail.map(|size| size.value)),
        ("ess_tail", ess_tail(chains).map(|size| size.value)),
        ("mcse_mean", summary.mcse_mean),
        ("mcse_mean", mcse_mean(chains)),
    ] {
        let theirs = expected.get(key).unwrap().as_f64();
        let agree = match (&ours, theirs) {
            (Ok(ours), Some(theirs)) => {
                relative_eq!(*ours, theirs, epsilon = 0.0, max_relative = 1e-8)
            }
            (ours, theirs) => ours.is_err() && theirs.is_none(),
        };
        assert!(
            agree,
            "{key} of {name} is {ours:?}, but posterior has {theirs:?}"
        );
    }
}

fn column(file: &str, variable: &str) -> Chains {
    let mut chains = BTreeMap::<String, Vec<f64>>::new();
    for row in csv::Reader::from_path(reference(file))
        .unwrap()
        .deserialize()
    {
        let row: BTreeMap<String, String> = row.unwrap();
        let chain = chains.entry(row[".chain"].clone()).or_default();
        chain.push(row[variable].parse().unwrap());
    }
    chains.into_values().collect()
}

#[test]
fn tables_of_draws_give_posteriors_figures() {
    let expected = json("expected.json");
    for file in ["four-chains.csv", "one-chain.csv"] {
        for (variable, figures) in expected[file].as_object().unwrap() {
            assert_agrees(variable, &column(file, variable), figures);
        }
    }
}

#[test]
fn draws_from_jags_give_posteriors_figures() {
    let expected = &json("expected.json")["CODAindex.txt"];
    for (variable, skip) in [("beta", 0), ("rate[1]", 300)] {
        let read = |file| {
            let text = read_to_string(reference(file)).unwrap();
            let value = |line: &str| line.split_whitespace().nth(1).unwrap().parse().unwrap();
            text.lines().skip(skip).take(300).map(value).collect()
        };
        let chains = vec![read("CODAchain1.txt"), read("CODAchain2.txt")];
        assert_agrees(variable, &chains, &expected[variable]);
    }
}

/// X′ = φ X + U − ½ from X = 0, with U from Park and Miller's generator, which R reproduces
/// exactly. With a `grid`, the draws are rounded down to whole numbers of it, which makes ties.
fn generated(case: &Value) -> Chains {
    let [chains, length] = ["chains", "length"].map(|key| case[key].as_u64().unwrap());
    let [phi, grid] = ["phi", "grid"].map(|key| case[key].as_f64().unwrap());
    let mut state = 123_456_789_u64;
    let mut step = |x: &mut f64| {
        state = state * 16_807 % 2_147_483_647;
        *x = phi * *x + (state as f64 / 2_147_483_647.0 - 0.5);
        if grid > 0.0 { (*x / grid).floor() } else { *x }
    };
    let chain = |_| (0..length).scan(0.0, |x, _| Some(step(x))).collect();
    (0..chains).map(chain).collect()
}

#[test]
fn short_long_odd_tied_and_slow_chains_give_posteriors_figures() {
    let cases = json("generated.json");
    assert!(cases.as_array().unwrap().len() > 40);
    for case in cases.as_array().unwrap() {
        assert_agrees(&case.to_string(), &generated(case), case);
    }
}
