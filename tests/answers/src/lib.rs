//! The authors' checks of the exercises. See `docs/adding-an-exercise.md`.

pub mod kept;

use course::{Status, Verdict};

/// Asserts that an answer gets this diagnosis on every seed, or with `None` that it passes.
///
/// The seeds are 1 and 2. `SEEDS=200` makes them 1 to 200. The first verdict is printed.
pub fn expect(diagnosis: Option<&str>, judge: fn(u64) -> Verdict) {
    let count = std::env::var("SEEDS").map_or(Ok(2), |text| text.parse::<u64>());
    let count = count
        .ok()
        .filter(|&count| count > 0)
        .expect("SEEDS must be a positive whole number");
    for seed in 1..=count {
        let verdict = judge(seed);
        assert_eq!(
            verdict.diagnosis.as_deref(),
            diagnosis,
            "on seed {seed}:\n{verdict}\n"
        );
        assert_eq!(verdict.status == Status::Passed, diagnosis.is_none());
        if seed == 1 {
            println!("{verdict}\n");
        }
    }
}
