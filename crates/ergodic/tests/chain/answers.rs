//! The numbers that `--json` gives.

use serde_json::{Value, json};

use crate::{WEATHER, assert_agrees, assert_says, json, reference};

#[test]
fn every_reference_chain_gets_its_exact_answers() {
    let expected: Value = serde_json::from_str(&reference("expected.json")).unwrap();
    let chains = expected.as_object().unwrap();
    assert_eq!(chains.len(), 10);
    for (name, expected) in chains {
        let matrix = reference(&format!("{name}.csv"));
        let last = (matrix.lines().count() - 1).to_string();
        assert_agrees(&json(&matrix, &["--hit", &last]), expected);
    }
}

#[test]
fn start_and_steps_give_a_row_of_a_power() {
    for (steps, t, law) in [
        ("0", 0, [0.0, 1.0]),
        ("2", 2, [0.7, 0.3]),
        ("1.5e3", 1500, [5.0 / 6.0, 1.0 / 6.0]),
        ("1e18", 10u64.pow(18), [5.0 / 6.0, 1.0 / 6.0]),
    ] {
        let found = json(WEATHER, &["--start", "Rain", "--steps", steps]);
        assert_agrees(
            &found,
            &json!({"start": "rain", "steps": t, "distribution": law}),
        );
    }
    let odd = json(
        "0,1\n1,0",
        &["--start", "0", "--steps", "999_999_999_999_999_999"],
    );
    assert_eq!(odd["distribution"], json!([0.0, 1.0]));
}

#[test]
fn epsilon_sets_the_mixing_time() {
    // From rain the distance is (5/6) 0.4ᵗ.
    for (epsilon, time) in [("0.9", 0), ("1/3", 1), ("0,01", 5), ("1e-6", 15)] {
        assert_eq!(json(WEATHER, &["--epsilon", epsilon])["mixing_time"], time);
    }
}

#[test]
fn a_set_of_targets_is_hit_when_any_of_them_is() {
    let fair = "-1,0,1,2\n1,0,0,0\n.5,0,.5,0\n0,.5,0,.5\n0,0,0,1";
    let found = json(fair, &["--hit", "-1", "--hit", "2"]);
    assert_agrees(
        &found["hitting"],
        &json!({"probability": [1, 1, 1, 1], "mean_time": [0, 2, 2, 0]}),
    );
}

#[test]
fn a_state_that_cannot_return_has_no_period() {
    let class = json!({"states": ["0"], "recurrent": false, "period": null});
    assert_eq!(json("0,1\n0,1", &[])["classes"][0], class);
}

#[test]
fn the_pair_that_breaks_detailed_balance_is_named_with_its_flows() {
    // Every column sums to 1 as well, so π is uniform.
    let found = json(
        "a,b,c,d\n.5,.5,0,0\n.25,0,.5,.25\n.125,.5,.375,0\n.125,0,.125,.75",
        &[],
    );
    let pair = &found["unbalanced_pair"];
    assert_agrees(
        &json!(pair["flow"].as_f64().unwrap() - pair["flow_back"].as_f64().unwrap()),
        &json!(0.0625),
    );
    assert_eq!(json(WEATHER, &[])["unbalanced_pair"], Value::Null);
}

#[test]
fn what_double_precision_cannot_resolve_is_null_with_a_reason() {
    let found = json("1,1e-60\n3e-60,1", &[]);
    let expected =
        json!({"stationary": [[0.75, 0.25]], "absolute_spectral_gap": null, "mixing_time": null});
    assert_agrees(&found, &expected);
    for key in ["absolute_spectral_gap_reason", "mixing_time_reason"] {
        assert_says(
            found[key].as_str().unwrap(),
            &["double precision cannot resolve"],
        );
    }
}
