//! The same matrix, written in the ways that people write it.

use serde_json::json;

use crate::{assert_agrees, assert_says, json, run};

#[track_caller]
fn assert_is_the_weather(file: impl AsRef<[u8]>, options: &[&str], states: [&str; 2]) {
    let expected = json!({"states": states, "stationary": [[5.0 / 6.0, 1.0 / 6.0]], "absolute_spectral_gap": 0.6});
    assert_agrees(&json(file, options), &expected);
}

#[test]
fn names_may_head_the_columns_the_rows_or_both() {
    for file in [
        "sun,rain\n0.9,0.1\n0.5,0.5",
        "sun,0.9,0.1\nrain,0.5,0.5",
        ",sun,rain\nsun,0.9,0.1\nrain,0.5,0.5",
        "from/to,sun,rain\nsun,0.9,0.1\nrain,0.5,0.5",
        "      sun rain\nsun   0.9  0.1\nrain  0.5  0.5",
        "| | sun | rain |\n|---|---|---|\n| sun | 0.9 | 0.1 |\n| rain | 0.5 | 0.5 |",
        // The columns in another order, and with other names.
        ",rain,sun\nsun,0.1,0.9\nrain,0.5,0.5",
        ",to sun,to rain\nsun,0.9,0.1\nrain,0.5,0.5",
        // R and pandas number what has no name.
        "\"\",\"sun\",\"rain\"\n\"1\",0.9,0.1\n\"2\",0.5,0.5",
        "\"\",\"V1\",\"V2\"\n\"sun\",0.9,0.1\n\"rain\",0.5,0.5",
        ",sun,rain\n0,0.9,0.1\n1,0.5,0.5",
        "# sun,rain\n9.0e-01,1.0e-01\n5.0e-01,5.0e-01",
        // A spreadsheet, with a title, a margin and a check on the sums.
        "The weather,,,\n,,,\n,,sun,rain\n,sun,0.9,0.1\n,rain,0.5,0.5",
        "sun,rain,state\n0.9,0.1,sun\n0.5,0.5,rain",
        ",sun,rain,remark\nsun,0.9,0.1,checked\nrain,0.5,0.5,a guess",
        ",sun,rain,sum\nsun,0.9,0.1,1\nrain,0.5,0.5,1",
        "sun,rain,sum\n90%,10%,100%\n50%,50%,100%",
    ] {
        assert_is_the_weather(file, &[], ["sun", "rain"]);
    }
}

#[test]
fn names_may_be_numbers_or_look_like_them() {
    for (file, states) in [
        ("1,2\n0.9,0.1\n0.5,0.5", ["1", "2"]),
        ("0,1\n0.9,0.1\n0.5,0.5", ["0", "1"]),
        ("1,0.9,0.1\n2,0.5,0.5", ["1", "2"]),
        (",0,1\n0,0.9,0.1\n1,0.5,0.5", ["0", "1"]),
        (",20,10\n20,0.9,0.1\n10,0.5,0.5", ["20", "10"]),
        ("P,1,2\n1,0.9,0.1\n2,0.5,0.5", ["1", "2"]),
        ("   1   2\n1 0.9 0.1\n2 0.5 0.5", ["1", "2"]),
        ("     [,1] [,2]\n[1,]  0.9  0.1\n[2,]  0.5  0.5", ["1", "2"]),
        (",NA,Inf\nNA,0.9,0.1\nInf,0.5,0.5", ["NA", "Inf"]),
        ("TRUE,FALSE\n0.9,0.1\n0.5,0.5", ["TRUE", "FALSE"]),
        ("# weather chain\n0.9 0.1\n0.5 0.5", ["0", "1"]),
    ] {
        assert_is_the_weather(file, &[], states);
    }
}

#[test]
fn numbers_may_be_decimals_fractions_or_percentages_in_any_dialect() {
    for file in [
        "9/10,1/10\r\n1/2,50%\r\n",
        "0,9;0,1\r0,5;0,5\r",
        "\u{feff}90 %\t10 %\n\n½\t5e-1\n",
    ] {
        assert_is_the_weather(file, &[], ["0", "1"]);
    }
}

#[test]
fn accents_survive_utf_16_and_a_windows_code_page() {
    let file = "\u{feff}céu;trovão\r\n0,9;0,1\r\n0,5;0,5\r\n";
    let utf_16: Vec<u8> = file.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = file.chars().skip(1).map(|c| c as u8).collect();
    for bytes in [utf_16, latin] {
        assert_is_the_weather(bytes, &["--hit", "trovão"], ["céu", "trovão"]);
    }
}

#[test]
fn transpose_reads_columns_and_normalise_reads_counts() {
    assert_is_the_weather("0.9,0.5\n0.1,0.5", &["--transpose"], ["0", "1"]);
    assert_is_the_weather("18,2\n7,7", &["--normalise"], ["0", "1"]);
    assert_is_the_weather(
        "a,b\n18,7\n2,7",
        &["--normalise", "--transpose"],
        ["a", "b"],
    );
    assert_says(
        &run("18,2\n7,7", &["--normalise"]).2,
        &["divided by its sum (from 14 to 20)"],
    );
    let (status, _, warning) = run("0.9,0.5\n0.1,0.5", &["--normalise"]);
    assert_eq!(status, 0);
    assert_says(&warning, &["warning:", "--transpose"]);
}

#[test]
fn empty_cells_are_zeros_where_the_rows_then_sum_to_1() {
    for (sparse, full) in [
        (
            ",a,b,c\na,,1,\nb,0.5,,0.5\nc,1,,",
            ",a,b,c\na,0,1,0\nb,0.5,0,0.5\nc,1,0,0",
        ),
        ("0.5,0.5,\n,0.5,0.5\n1,,", "0.5,0.5,0\n0,0.5,0.5\n1,0,0"),
        (",1,\n,,1\n1,,", "0,1,0\n0,0,1\n1,0,0"),
        (",0.5,0.5\n1,,\n1,,", "0,0.5,0.5\n1,0,0\n1,0,0"),
    ] {
        assert_eq!(json(sparse, &[]), json(full, &[]));
        assert_says(&run(sparse, &[]).2, &["were read as 0"]);
    }
}

#[test]
fn one_state_is_a_chain() {
    for file in ["1", "only\n1", ",only\nonly,1"] {
        assert_agrees(
            &json(file, &[]),
            &json!({"stationary": [[1]], "mixing_time": 0}),
        );
    }
}
