//! What the text says, and how it looks.

use crate::{WEATHER, assert_says, reference, text};

#[test]
fn a_chain_that_never_mixes_is_told_why() {
    assert_says(
        &text(reference("flip.csv"), &[]),
        &["never mixes", "period 2", "times 0, 2, 4"],
    );
    let phrases = [
        "never mixes",
        "2 stationary laws",
        "state 0 never leads to state 2",
    ];
    assert_says(&text(reference("two-cycles.csv"), &[]), &phrases);
}

#[test]
fn rounding_is_never_passed_off_as_exact() {
    assert_says(
        &text(reference("nearly-split.csv"), &[]),
        &["gap is 3e-17", "give or take"],
    );
    let nearly_sure = text("0,1,1e-17\n0,1,0\n0,0,1", &["--hit", "1"]);
    assert_says(&nearly_sure, &["0 > 0.999999 ∞"]);
    assert_says(
        &text("1,1e-60\n3e-60,1", &[]),
        &["There is a mixing time, but double precision"],
    );
}

#[test]
fn a_large_chain_fits_on_a_few_screens() {
    let row = |i: usize| (0..300).map(move |j| if j == i / 2 || j == i { "1" } else { "0" });
    let rows: Vec<String> = (0..300)
        .map(|i| row(i).collect::<Vec<_>>().join(","))
        .collect();
    let text = text(
        rows.join("\n"),
        &["--normalise", "--hit", "7", "--start", "299"],
    );
    assert!(text.lines().count() < 130 && text.lines().all(|line| line.chars().count() <= 80));
    assert_says(&text, &["300 states", "--json and --out give them all"]);
}

#[test]
fn the_reports_read_as_they_should() {
    let options = ["--hit", "rain", "--start", "rain", "--steps", "3"];
    insta::assert_snapshot!("weather", text(WEATHER, &options));
    insta::assert_snapshot!("ruin", text(reference("ruin.csv"), &["--hit", "5"]));
}

#[test]
fn a_pair_that_breaks_detailed_balance_is_worked_through() {
    // The columns sum to 1 too, so π is uniform. The net flow from b to c is the largest.
    let matrix = "a,b,c,d\n.5,.25,.25,0\n0,.25,.5,.25\n.375,0,.25,.375\n.125,.5,0,.375";
    let flows = [
        "π(b) P(b, c) = 0.25 × 0.5 = 0.125",
        "π(c) P(c, b) = 0.25 × 0 = 0",
    ];
    let text = text(matrix, &[]);
    assert_says(&text, &["Not reversible"]);
    assert_says(&text, &flows);
}
