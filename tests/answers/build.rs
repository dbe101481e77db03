//! Makes each kept answer a module with one test, so that a whole part is compiled at once.

use std::path::{Path, PathBuf};
use std::{env, fs};

#[allow(dead_code, unreachable_pub)]
#[path = "src/kept.rs"]
mod kept;

use kept::{Role, Solution};

fn main() {
    println!("cargo::rerun-if-changed=../../solutions");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let solutions = kept::solutions();
    if solutions.is_empty() {
        // A folder that is moved back keeps its old times, so cargo would not notice it, and no
        // answer would be tested. Watching a file that never exists makes this run every time.
        println!("cargo::rerun-if-changed=no-solutions");
    }
    for part in 0..8 {
        let of_part = solutions
            .iter()
            .filter(|s| s.part.starts_with(&format!("{part}_")));
        // A fault in one part's files must not stop the other parts from being tested.
        let module = |s| module(s, &out).unwrap_or_else(|e| format!("compile_error!({e:?});\n"));
        write(
            &out.join(format!("part_{part}.rs")),
            &of_part.map(module).collect::<String>(),
        );
    }
}

fn module(solution: &Solution, out: &Path) -> Result<String, String> {
    let name = solution.name();
    let mut text = format!("mod {name} {{\n");
    for (i, answer) in solution.answers()?.iter().enumerate() {
        let diagnosis = answer.diagnosis.as_deref();
        let label = match answer.role {
            Role::Solution => "solution".to_owned(),
            Role::Start => "start".to_owned(),
            Role::Right => format!("right_{i}"),
            Role::Wrong => format!("wrong_{i}_{}", diagnosis.unwrap_or_default()),
        };
        let Some((code, checked)) = answer.source.rsplit_once("course::check!") else {
            return Err(format!(
                "the solution of {name} must end with course::check!(…);"
            ));
        };
        let (checked, test) = (
            checked.trim_end().trim_end_matches(';'),
            match diagnosis {
                None => "passes",
                Some(_) => "fails_as_expected",
            },
        );
        let file = out.join(format!("{name}.{label}.rs"));
        let expectation = format!("answers::expect({diagnosis:?}, course::__judge!{checked})");
        write(
            &file,
            &format!("{code}#[test]\nfn {test}() {{\n    {expectation};\n}}\n"),
        );
        let allowed = match answer.role {
            Role::Solution => "unreachable_pub, clippy::needless_range_loop",
            _ => "warnings, unused, unreachable_pub, clippy::all",
        };
        text += &format!("    #[allow({allowed})]\n    #[path = {file:?}]\n    mod {label};\n");
    }
    Ok(text + "}\n")
}

fn write(file: &Path, text: &str) {
    if fs::read_to_string(file).ok().as_deref() != Some(text) {
        fs::write(file, text).expect("OUT_DIR is writable");
    }
}
