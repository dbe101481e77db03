//! The exercise commands, end to end, on throwaway copies of a course of three exercises.

mod grade;
mod learn;
mod scratch;
mod student;

use assert_cmd::assert::Assert;
use ergodic_grader::Exercise;
use scratch::{Scratch, real_course};
use serde_json::Value;

const FIRST: &str = "exercises/0_start/01_first_draw.rs";
const SECOND: &str = "exercises/0_start/02_many_draws.rs";
const RIGHT: &str = "a + (b - a) * rng.uniform()";
const WRONG: &str = "a + rng.uniform()";

fn exercise(name: &str) -> Exercise {
    real_course().exercise(name).unwrap().clone()
}

fn course() -> Scratch {
    Scratch::of(&["first_draw", "many_draws", "repair_wind"].map(exercise))
}

/// The first exercise's file, with this code in place of its `todo!`.
fn answer(code: &str) -> String {
    let (start, todo) = (
        exercise("first_draw").start,
        "todo!(\"return a draw between a and b\")",
    );
    assert!(start.contains(todo));
    start.replace(todo, code)
}

fn run(course: &Scratch, arguments: &[&str]) -> Assert {
    run_with_input(course, arguments, "")
}

fn run_with_input(course: &Scratch, arguments: &[&str], input: &str) -> Assert {
    assert_cmd::Command::from_std(course.command(arguments))
        .write_stdin(input)
        .assert()
}

fn stdout(outcome: &Assert) -> String {
    String::from_utf8(outcome.get_output().stdout.clone()).unwrap()
}

fn stderr(outcome: &Assert) -> String {
    String::from_utf8(outcome.get_output().stderr.clone()).unwrap()
}

fn json(outcome: &Assert) -> Value {
    serde_json::from_str(&stdout(outcome)).unwrap()
}

/// One key of each entry in a document's `exercises`.
fn each<'a>(document: &'a Value, key: &str) -> Vec<&'a str> {
    let entries = document["exercises"].as_array().unwrap().iter();
    entries
        .map(|entry| entry[key].as_str().unwrap_or("null"))
        .collect()
}

#[track_caller]
fn assert_has(text: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(text.contains(piece), "no {piece:?} in:\n{text}");
    }
}
