//! Each mistake ends with status 2, and a message that names the place and the cause.

use crate::{WEATHER, assert_says, run};

#[track_caller]
fn assert_refused(matrix: &str, options: &[&str], phrases: &[&str]) {
    let (status, stdout, stderr) = run(matrix, options);
    assert_eq!((status, stdout.as_str()), (2, ""), "{matrix}\n{stderr}");
    assert_says(&stderr, phrases);
}

#[test]
fn a_wrong_sum_names_the_row_and_the_likely_cure() {
    let thirds = "a,b,c\n1,0,0\n0.333,0.333,0.333\n0,0,1";
    assert_refused(
        thirds,
        &[],
        &[
            "line 3",
            "state b sums to 0.999,",
            "rounding",
            "--normalise",
        ],
    );
    assert_refused("0.5,0.49999\n0,1", &[], &["line 1", "sums to 0.99999,"]);
    assert_refused("90,10\n50,50", &[], &["sums to 100,", "percentages"]);
    assert_refused("18,2\n7,7", &[], &["sums to 20,", "counts", "--normalise"]);
    assert_refused(
        "0.5,0.5\n0,0",
        &["--normalise"],
        &["line 2", "sums to 0,", "1 on the diagonal"],
    );
}

#[test]
fn columns_that_sum_to_1_are_recognised() {
    assert_refused(
        "0.9,0.5\n0.1,0.5",
        &[],
        &["the columns all sum to 1", "add --transpose"],
    );
    assert_refused(
        "0.333,0.9\n0.666,0.1",
        &[],
        &["add --transpose and use --normalise"],
    );
    assert_refused(
        WEATHER,
        &["--transpose"],
        &["column of state sun", "Leave out --transpose"],
    );
}

#[test]
fn a_cell_that_is_no_probability_is_named_by_line_and_column() {
    for (cell, cause) in [
        ("-0.5", "negative"),
        ("NA", "not a probability"),
        ("inf", "not a probability"),
        ("0.5x", "not a number"),
        ("1/0", "divides by zero"),
        ("1e-400", "too small"),
        ("", "empty"),
    ] {
        for (line, column) in [(1, 1), (1, 2), (3, 1), (2, 3)] {
            let mut rows = [["0.5", "0.25", "0.25"]; 3];
            rows[line - 1][column - 1] = cell;
            let matrix = rows.map(|row| row.join(",")).join("\n");
            assert_refused(
                &matrix,
                &[],
                &[&format!("line {line}, column {column}:"), cause],
            );
        }
    }
}

#[test]
fn a_table_of_the_wrong_shape_is_not_forced_into_a_square() {
    assert_refused("", &[], &["empty"]);
    assert_refused(
        "0,0.5,0.5\n1,0,0",
        &[],
        &["not square", "2 rows of 3 numbers"],
    );
    assert_refused(
        "0.5,0.5\n0.5,0.5\n1,0",
        &[],
        &["not square", "3 rows of 2 numbers"],
    );
    assert_refused(
        ",a,b,c\na,1,0,0\nb,0,1,0",
        &[],
        &["not square", "2 rows of 3 numbers"],
    );
    assert_refused(
        "a,b,c\n0,0.5,0.5\n1,0,0",
        &[],
        &["not square", "2 rows of 3 numbers"],
    );
    assert_refused(
        "1,0,0\n0.5,0.5\n0,0,1",
        &[],
        &["line 2, column 3", "has 2 cells"],
    );
    assert_refused(
        "1,0,0\n0.5,0.5,0,0\n0,0,1",
        &[],
        &["line 2, column 4", "has 4 cells"],
    );
}

#[test]
fn names_must_be_distinct_and_agree() {
    assert_refused(
        "a,a\n1,0\n0,1",
        &[],
        &["line 1, column 2", "two states are called `a`"],
    );
    assert_refused(
        ",a,b,c\na,1,0,0\n,0,1,0\nc,0,0,1",
        &[],
        &["line 3, column 1", "no name"],
    );
    assert_refused(
        ",a,b\nb,1,0\nc,0,1",
        &[],
        &["line 2, column 1", "must name the same states"],
    );
}

#[test]
fn options_must_make_sense() {
    assert_refused(
        WEATHER,
        &["--hit", "snow"],
        &["--hit snow", "The states are sun and rain"],
    );
    assert_refused(WEATHER, &["--start", "2"], &["--start 2", "no such state"]);
    assert_refused(WEATHER, &["--steps", "3"], &["--start"]);
    for epsilon in ["0", "1", "-0.1", "NaN", "small"] {
        assert_refused(
            WEATHER,
            &["--epsilon", epsilon],
            &["strictly between 0 and 1"],
        );
    }
    for steps in ["-1", "2.5", "1e19", "1000000000000000001", "1e999"] {
        assert_refused(
            WEATHER,
            &["--start", "sun", "--steps", steps],
            &["limit of 1e18"],
        );
    }
}

#[test]
fn a_matrix_past_the_limit_is_refused() {
    for columns in [5_001, 100_000] {
        let row = format!("1{}\n", ",0".repeat(columns - 1));
        assert_refused(&row.repeat(5), &[], &["limit of 5,000 states"]);
    }
    assert_refused(&"0.5,0.5\n".repeat(6_000), &[], &["limit of 5,000 states"]);
}
