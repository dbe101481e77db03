//! Awkward draws get the right verdict, with the reason and what to try.

use approx::assert_relative_eq;
use serde_json::Value;

use crate::{Folder, assert_says, table};

fn folder_with(text: String) -> Folder {
    Folder::new().with("f", text)
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn good_draws_pass_even_beside_a_constant() {
    let folder = folder_with(table("x,one", 4, 2000, |_, _, z| format!("{z},1")));
    assert_says(folder.prose("f --strict"), "No sign of trouble.");
    assert_eq!(folder.json("f")["variables"][0]["verdict"], "ok");
}

#[test]
fn failing_to_converge_changes_the_exit_status_only_when_strict() {
    let folder = Folder::new();
    assert_eq!(
        folder.run("four-chains.csv --strict", 1).0,
        folder.run("four-chains.csv", 0).0
    );
}

#[test]
fn constant_missing_and_infinite_draws_are_undefined_and_spare_the_others() {
    for (word, what) in [
        ("NA", "missing"),
        ("NaN", "missing"),
        ("", "missing"),
        ("inf", "infinite"),
        ("+inf", "infinite"),
        ("-Inf", "infinite"),
    ] {
        let folder = folder_with(table("good,fixed,bad", 2, 3000, |c, t, z| match (c, t) {
            (1, 7) => format!("1.5e-322,2,{word}"),
            _ => format!("{z},2,{z}"),
        }));
        let variables = &folder.json("f")["variables"];
        assert_eq!(variables[0]["verdict"], "ok");
        for (index, reason) in [
            (1, "constant"),
            (2, what),
            (2, "draw 8 of chain 2"),
            (2, "f, line 3009, column 4"),
        ] {
            assert_eq!(variables[index]["verdict"], "undefined");
            assert!(variables[index]["rhat"].is_null());
            assert_says(&variables[index]["message"], reason);
        }
        assert!(!folder.prose("f").contains("not converged"));
        assert_eq!(
            folder.json("f --burn-in 8")["variables"][2]["verdict"],
            "ok"
        );
    }
}

#[test]
fn too_few_draws_are_undefined_and_keep_their_mean() {
    let folder = folder_with("x\n1\n2\n6\n".into());
    let variable = &folder.json("f")["variables"][0];
    assert_eq!(variable["mean"], 3.0);
    assert_eq!(variable["verdict"], "undefined");
    assert_says(
        folder.prose("f"),
        "too few draws: a chain needs at least 6, and has 3",
    );
}

#[test]
fn a_stuck_chain_and_distant_chains_get_a_large_rhat_a_small_size_and_a_warning() {
    let folder = folder_with(table("stuck,apart", 2, 1000, |c, _, z| match c {
        0 => format!("{z},{z}"),
        _ => format!("4,{}", z + 50.0),
    }));
    for variable in folder.json("f")["variables"].as_array().unwrap() {
        assert_eq!(variable["verdict"], "not_converged");
        assert!(number(&variable["rhat"]) > 1.5 && number(&variable["ess_bulk"]) < 10.0);
    }
    assert_says(folder.prose("f"), "stuck: chain 2 is stuck");
    assert_says(
        folder.prose("f"),
        "apart: the chains stay in different places",
    );
    assert_says(folder.run("f --json", 0).1, "warning: not converged");
}

#[test]
fn chains_that_all_stand_still_apart_have_not_converged() {
    let folder = folder_with(table("x", 2, 100, |c, _, _| c.to_string()));
    assert_eq!(folder.json("f")["variables"][0]["verdict"], "not_converged");
    assert_says(folder.prose("f"), "∞");
}

#[test]
fn a_bad_start_gets_a_burn_in_that_works() {
    let start = |t: usize| 20.0 * (-(t as f64) / 300.0).exp();
    let folder = folder_with(table("x", 2, 6000, |_, t, z| (z + start(t)).to_string()));
    assert_says(folder.prose("f"), "Try --burn-in 3000.");
    assert_says(folder.prose("f --burn-in 3000"), "No sign of trouble.");
}

#[test]
fn chains_of_different_widths_are_told_from_slow_ones() {
    let variables = &Folder::new().json("four-chains.csv")["variables"];
    assert_says(&variables[0]["message"], "Run at least 9 times as long");
    assert_says(&variables[4]["message"], "not on the spread");
}

#[test]
fn scaling_and_shifting_change_neither_rhat_nor_effective_size() {
    let folder = folder_with(table("x,tiny,far", 4, 500, |_, _, z| {
        // On a grid, so that adding 10⁹ rounds nothing away.
        let x = (z * 1_048_576.0).round() / 1_048_576.0;
        format!("{x},{:e},{}", x * 2_f64.powi(-30), x + 1e9)
    }));
    let variables = &folder.json("f")["variables"];
    for (index, scale) in [(1, 2_f64.powi(-30)), (2, 1.0)] {
        for (key, scale) in [
            ("rhat", 1.0),
            ("ess_bulk", 1.0),
            ("ess_tail", 1.0),
            ("sd", scale),
            ("mcse_mean", scale),
        ] {
            let expected = number(&variables[0][key]) * scale;
            assert_relative_eq!(
                number(&variables[index][key]),
                expected,
                epsilon = 0.0,
                max_relative = 1e-6
            );
        }
    }
}

#[test]
fn antithetic_draws_are_capped_and_the_output_says_so() {
    let folder = Folder::new();
    let variables = &folder.json("one-chain.csv")["variables"];
    assert_eq!(variables[0]["ess_capped"], false);
    assert_eq!(variables[1]["ess_capped"], true);
    assert_relative_eq!(
        number(&variables[1]["ess_bulk"]),
        500.0 * 500_f64.log10(),
        max_relative = 1e-12
    );
    assert_says(
        folder.prose("one-chain.csv"),
        "antithetic: the effective size is capped at N log₁₀ N",
    );
}

#[test]
fn unequal_chains_are_cut_to_the_shortest_with_a_warning() {
    let folder = Folder::new()
        .with("a", "x\n1\n2\n100\n")
        .with("b", "x\n4\n5\n");
    let document = folder.json("a b");
    assert_eq!(document["draws_per_chain"], 2);
    assert_eq!(document["variables"][0]["mean"], 3.0);
    assert_says(
        folder.run("a b", 0).1,
        "each is cut off after its first 2 draws",
    );
}

#[test]
fn chains_that_shared_a_seed_get_a_warning() {
    let warnings = Folder::new().run("one-chain.csv one-chain.csv", 0).1;
    assert_says(warnings, "chains 1 and 2 are identical");
}
