//! The chains in `chains/`, whose answers were worked out independently in exact arithmetic.

use std::fs::read_to_string;
use std::path::Path;

use chain_theory::finite::{Error, TransitionMatrix};
use serde_json::{Value, json};

fn read(file: &str) -> String {
    read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/finite/chains")
            .join(file),
    )
    .unwrap()
}

fn chain(name: &str) -> TransitionMatrix {
    let number = |cell: &str| {
        let (top, bottom) = cell.split_once('/').unwrap_or((cell, "1"));
        top.parse::<f64>().unwrap() / bottom.parse::<f64>().unwrap()
    };
    let row = |line: &str| line.split(',').map(number).collect();
    let rows: Vec<Vec<f64>> = read(&format!("{name}.csv")).lines().map(row).collect();
    TransitionMatrix::from_rows(&rows).unwrap()
}

fn analysis(p: &TransitionMatrix) -> Value {
    let classes = p.classes().into_iter().map(|class| {
        let states: Vec<String> = class.states.iter().map(usize::to_string).collect();
        json!({"states": states, "recurrent": class.recurrent, "period": class.period})
    });
    let reversible = || {
        p.detailed_balance(&p.stationary().unwrap())
            .unwrap()
            .holds()
    };
    let mixing_time = match p.mixing_time(0.25) {
        Err(Error::Periodic { .. } | Error::SeveralRecurrentClasses { .. }) => None,
        time => Some(time.unwrap()),
    };
    let hitting = p.hitting(&[p.states() - 1]).unwrap();
    json!({
        "irreducible": p.is_irreducible(),
        "classes": classes.collect::<Vec<_>>(),
        "stationary": p.stationary_laws(),
        "reversible": p.is_irreducible().then(reversible),
        "absolute_spectral_gap": p.absolute_spectral_gap().unwrap(),
        "mixing_time": mixing_time,
        "hitting": {"probability": hitting.probability, "mean_time": hitting.mean_time},
    })
}

fn assert_agrees(found: &Value, expected: &Value, place: &str) {
    match (found, expected) {
        (Value::Number(found), Value::Number(expected)) => {
            let (found, expected) = (found.as_f64().unwrap(), expected.as_f64().unwrap());
            assert!(
                (found - expected).abs() <= 1e-12 * expected,
                "{place}: {found} for {expected}"
            );
        }
        (Value::Array(found), Value::Array(expected)) if found.len() == expected.len() => {
            for (k, (found, expected)) in found.iter().zip(expected).enumerate() {
                assert_agrees(found, expected, &format!("{place}[{k}]"));
            }
        }
        (Value::Object(_), Value::Object(fields)) => {
            for (key, expected) in fields {
                assert_agrees(&found[key], expected, &format!("{place}.{key}"));
            }
        }
        _ => assert_eq!(found, expected, "{place}"),
    }
}

#[test]
fn every_entry_of_every_reference_answer_is_right_to_twelve_digits() {
    let expected: Value = serde_json::from_str(&read("expected.json")).unwrap();
    let chains = expected.as_object().unwrap();
    assert_eq!(chains.len(), 10);
    for (name, expected) in chains {
        assert_agrees(&analysis(&chain(name)), expected, name);
    }
}
