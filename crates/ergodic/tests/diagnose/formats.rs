//! Every kind of file gives posterior's figures, or a message that names its fault.

use approx::assert_relative_eq;
use serde_json::Value;

use crate::{Folder, assert_says, names, table};

const CODA: &str = "CODAindex.txt CODAchain1.txt CODAchain2.txt";

#[track_caller]
fn assert_matches_reference(folder: &Folder, arguments: &str, key: &str) {
    let expected: Value = serde_json::from_str(&folder.read("expected.json")).unwrap();
    let (expected, document) = (expected[key].as_object().unwrap(), folder.json(arguments));
    assert_eq!(names(&document).len(), expected.len(), "{arguments}");
    for ours in document["variables"].as_array().unwrap() {
        for (figure, theirs) in expected[ours["name"].as_str().unwrap()]
            .as_object()
            .unwrap()
        {
            match theirs.as_f64() {
                Some(theirs) => assert_relative_eq!(
                    ours[figure].as_f64().unwrap(),
                    theirs,
                    epsilon = 0.0,
                    max_relative = 1e-8
                ),
                None => assert_eq!(ours.get(figure), Some(&Value::Null)),
            }
        }
    }
}

/// The header and the rows of `four-chains.csv`.
fn four_chains(folder: &Folder) -> (String, Vec<String>) {
    let mut lines: Vec<String> = folder
        .read("four-chains.csv")
        .lines()
        .map(str::to_owned)
        .collect();
    (lines.remove(0), lines)
}

#[test]
fn the_reference_files_give_posteriors_figures() {
    let folder = Folder::new();
    for (arguments, key, chains, draws) in [
        ("four-chains.csv", "four-chains.csv", 4, 300),
        ("one-chain.csv", "one-chain.csv", 1, 501),
        (CODA, "CODAindex.txt", 2, 300),
        (
            "CODAchain1.txt CODAchain2.txt CODAindex.txt",
            "CODAindex.txt",
            2,
            300,
        ),
    ] {
        assert_matches_reference(&folder, arguments, key);
        let document = folder.json(arguments);
        assert_eq!(document["chains"], chains);
        assert_eq!(document["draws_per_chain"], draws);
        assert_eq!(document["warnings"], Value::Array(vec![]));
    }
}

#[test]
fn standard_input_reads_as_a_file_does() {
    let folder = Folder::new();
    let expected = folder.run("four-chains.csv", 0).0;
    folder
        .command("-")
        .write_stdin(folder.read("four-chains.csv"))
        .assert()
        .success()
        .stdout(expected);
}

#[test]
fn a_spreadsheets_semicolons_title_and_utf16_change_nothing() {
    let folder = Folder::new();
    let (header, rows) = four_chains(&folder);
    let rows = rows.join("\r\n").replace(',', ";").replace('.', ",");
    let text = format!(
        "\u{feff}Exercício 3;;\r\n;;\r\n{}\r\n{rows}\r\n;;\r\n",
        header.replace("\",\"", "\";\"")
    );
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = folder.with("utf8.csv", text).with("utf16.csv", utf16);
    assert_matches_reference(&folder, "utf8.csv", "four-chains.csv");
    assert_matches_reference(&folder, "utf16.csv", "four-chains.csv");
}

#[test]
fn a_file_for_each_chain_reads_as_one_table_does() {
    let mut folder = Folder::new();
    let (header, rows) = four_chains(&folder);
    for (c, rows) in rows.chunks(300).enumerate() {
        folder = folder.with(
            &format!("{c}.csv"),
            format!("{header}\n{}", rows.join("\n")),
        );
    }
    assert_matches_reference(&folder, "0.csv 1.csv 2.csv 3.csv", "four-chains.csv");
}

#[test]
fn shuffled_rows_are_put_back_in_order() {
    let folder = Folder::new();
    let (header, mut rows) = four_chains(&folder);
    rows.sort_by_key(|row| row.split(',').nth(1).unwrap().to_owned());
    let folder = folder.with("sorted.csv", format!("{header}\n{}", rows.join("\n")));
    assert_matches_reference(&folder, "sorted.csv", "four-chains.csv");
    assert_says(folder.run("sorted.csv", 0).1, "sorted by `.iteration`");
}

#[test]
fn files_are_matched_by_name_and_must_have_the_same_variables() {
    let folder = Folder::new()
        .with("a", "x,y\n1,10\n")
        .with("b", "y,x\n30,3\n")
        .with("c", "x\n1\n");
    assert_eq!(folder.json("a b")["variables"][0]["mean"], 2.0);
    for files in ["a c", "c a"] {
        assert_says(
            folder.refusal(files),
            "a has a variable `y`, but c does not",
        );
    }
}

#[test]
fn columns_that_only_keep_count_are_not_variables() {
    for (text, expected) in [
        ("0.5\n0.7\n0.2\n", &["V1"][..]),
        ("1 0.5\n2 0.7\n3 0.2\n", &["V2"]),
        ("\"x\"\n\"1\" 0.5\n\"2\" 0.7\n\"3\" 0.2\n", &["x"]),
        ("x y\n1 0.5 1\n2 0.7 1\n3 0.2 1\n", &["x", "y"]),
        ("Chain,draw,x\nA,0,0.5\nA,1,0.7\nA,2,0.2\n", &["x"]),
        ("iteração;x;nota\n10;0,5;boa\n20;0,7;\n30;0,2;má\n", &["x"]),
        ("draw,t\n4,0.5\n2,0.7\n4,0.2\n", &["draw", "t"]),
        ("x,y\n1,0.5\n2,0.7\n3,0.2\n", &["x", "y"]),
        (",0,1\n0,0.5,1\n1,0.7,1\n2,0.2,1\n", &["0", "1"]),
        ("# mu sigma\n0.5 1\n0.7 1\n0.2 1\n", &["mu", "sigma"]),
        ("# chain 1\n0.5 1\n0.7 1\n0.2 1\n", &["V1", "V2"]),
        ("# Source: me\n0.5 1\n0.7 1\n0.2 1\n", &["V1", "V2"]),
    ] {
        let document = Folder::new().with("f", text).json("f");
        assert_eq!(names(&document), expected, "{text:?}");
        assert_eq!(document["draws_per_chain"], 3, "{text:?}");
    }
}

/// Four saved rows of warm-up at 100, if `save_warmup`, and then the draws 1 to 4.
fn cmdstan(save_warmup: &str, marker: &str) -> String {
    let saved = matches!(save_warmup, "1" | "true");
    format!(
        "# model = m\n# method = sample (Default)\n#   sample\n#     num_samples = 8\n\
         #     num_warmup = 7\n#     save_warmup = {save_warmup}\n#     thin = 2\n\
         lp__,accept_stat__,divergent__,theta.1\n{}{marker}\
         -7,0.9,0,1\n-7,0.9,1,2\n# a remark\n-7,0.9,0,3\n-7,0.9,0,4\n\
         # \n#  Elapsed Time: 0.005 seconds (Warm-up)\n# \n",
        "-9,0.1,1,100\n".repeat(if saved { 4 } else { 0 })
    )
}

#[test]
fn cmdstans_warm_up_comments_and_own_columns_are_left_out() {
    let adapted = "# Adaptation terminated\n# Step size = 0.9\n# 0.5, 0.25\n";
    for save_warmup in ["1", "true", "0 (Default)", "false"] {
        for marker in [adapted, ""] {
            let document = Folder::new()
                .with("f", cmdstan(save_warmup, marker))
                .json("f");
            assert_eq!(names(&document), ["theta.1"]);
            assert_eq!(document["draws_per_chain"], 4);
            assert_eq!(document["variables"][0]["mean"], 2.5);
            assert_says(&document["warnings"], "1 divergent transition after");
        }
    }
}

#[test]
fn burn_in_follows_stans_warm_up_and_must_leave_something() {
    let folder = Folder::new().with("f", cmdstan("1", ""));
    assert_eq!(folder.json("f --burn-in 2")["variables"][0]["mean"], 3.5);
    assert_says(
        folder.refusal("f --burn-in 4"),
        "the shortest chain has 4 draws",
    );
    assert_says(folder.refusal("f --burn-in -1"), "--burn-in");
    let early = cmdstan("1", "").replace("num_warmup = 7", "num_warmup = 1000");
    assert_says(
        folder.with("f", early).refusal("f"),
        "stopped during warm-up",
    );
}

#[test]
fn coda_files_must_come_together_and_fit_each_other() {
    let folder = Folder::new()
        .with("short", "beta 1 300\nrate 301 599\n")
        .with("other", "beta 1 200\nrate 201 600\n")
        .with("gap", "beta 1 300\nrate 302 600\n");
    for (arguments, message) in [
        ("CODAindex.txt", "Name the chain files"),
        ("CODAchain1.txt CODAchain2.txt", "Name the index file"),
        (
            "short CODAchain1.txt",
            "it has 600 rows, but the index short lists 599",
        ),
        (
            "other CODAchain1.txt",
            "the iterations of `rate` do not rise",
        ),
        ("gap CODAchain1.txt", "gap, line 2, column 2"),
        ("CODAindex.txt one-chain.csv", "should have two columns"),
    ] {
        assert_says(folder.refusal(arguments), message);
    }
}

#[test]
fn coda_variables_of_different_lengths_keep_all_their_draws() {
    let folder = Folder::new()
        .with("i", "S[1,2] 1 3\nb 4 5\n")
        .with("c", "1 1\n2 2\n3 6\n2 5\n3 7\n");
    let document = folder.json("i c");
    assert_eq!(names(&document), ["S[1,2]", "b"]);
    assert_eq!(document["variables"][0]["mean"], 3.0);
    assert_eq!(document["variables"][1]["mean"], 6.0);
}

#[test]
fn a_faulty_table_is_refused_with_the_place_and_the_cause() {
    for (text, message) in [
        (
            "x,y\n1,2\n3,4x\n5,6\n",
            "f, line 3, column 2: `4x` is not a number",
        ),
        (
            "x,y\n1,about 2.5\n3,4\n5,6\n",
            "f, line 2, column 2: `about 2.5` is not a number",
        ),
        (
            "x,y\n1,2\n3,4\n5",
            "f, line 4, column 2: this row has 1 cell",
        ),
        (
            "x,y\n1,2\n3,4\nx,y\n5,6\n",
            "f, line 4, column 1: `x` is not a number",
        ),
        (
            "x,x\n1,2\n",
            "f, line 1: columns 1 and 2 are both called `x`",
        ),
        (
            "chain,x\n1,2\n,3\n1,4\n",
            "f, line 3, column 1: this draw's chain is missing",
        ),
        (
            "iteration,x\n1,5\n2,6\n1,7\n2,8\n",
            "draws 1 and 3 of one chain are both iteration 1",
        ),
        (".chain,lp__\n1,2\n", "there are no variables"),
        ("x,y\n", "no rows follow"),
        ("", "it is empty"),
    ] {
        assert_says(Folder::new().with("f", text).refusal("f"), message);
    }
    assert_says(
        Folder::new().refusal("absent.csv"),
        "cannot read absent.csv",
    );
    assert_says(Folder::new().refusal("."), "is a folder");
}

#[test]
fn too_many_chains_are_refused() {
    let chains = table("x", 10_001, 1, |_, _, z| z.to_string());
    assert_says(
        Folder::new().with("f", chains).refusal("f"),
        "line 10002: there are more chains than the limit",
    );
}

#[test]
fn what_reproduce_exports_gives_back_its_estimate() {
    let folder = Folder::new();
    let mut reproduce = assert_cmd::Command::new(env!("CARGO_BIN_EXE_ergodic"));
    reproduce.current_dir(folder.0.path()).args([
        "reproduce",
        "bimodal-mh",
        "--json",
        "--out",
        ".",
    ]);
    let reproduced: Value = serde_json::from_slice(&reproduce.output().unwrap().stdout).unwrap();
    let quantities = reproduced["examples"][0]["quantities"].as_array().unwrap();
    let mean_x1 = quantities
        .iter()
        .find(|quantity| quantity["name"] == "mean_x1")
        .unwrap();

    let document = folder.json("bimodal-mh.csv");
    assert_eq!(names(&document), ["x1", "x2"]);
    for (ours, theirs) in [("mean", "estimate"), ("mcse_mean", "standard_error")] {
        let [ours, theirs] =
            [&document["variables"][0][ours], &mean_x1[theirs]].map(|x| x.as_f64().unwrap());
        assert_relative_eq!(ours, theirs, max_relative = 1e-9);
    }
}
