//! Saves each solution under a running `learn`, and times the wait for its verdict.
//!
//! Run `cargo bench -p ergodic --bench save_to_verdict` on an otherwise idle machine. It needs
//! `solutions/`, and works on a throwaway copy of the exercises.

#[path = "../tests/exercises/scratch.rs"]
mod scratch;

use std::fs;
use std::time::Instant;

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let real = scratch::real_course();
    let course = scratch::Scratch::of(real.exercises());
    let mut learn = course.learn(&[]);
    learn.page();

    let mut waits = Vec::new();
    for exercise in real.exercises() {
        let solution =
            fs::read(real.root().join(&exercise.solution_path)).expect("solutions/ is needed");
        let saved = Instant::now();
        scratch::write(&course.path(&exercise.path), solution);
        let page = learn.page();
        let wait = saved.elapsed().as_secs_f64();
        assert!(
            page.contains(&format!("{}: passed", exercise.name)),
            "{page}"
        );
        println!("{wait:5.2} s  {}", exercise.name);
        waits.push((wait, &exercise.name));
        learn.press('n');
        learn.page();
    }
    learn.quit();

    waits.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (median, (worst, slowest)) = (waits[waits.len() / 2].0, waits[waits.len() - 1]);
    println!(
        "\n{} exercises: median {median:.2} s, worst {worst:.2} s ({slowest})",
        waits.len()
    );
}
