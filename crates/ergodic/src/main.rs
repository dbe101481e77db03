//! The `ergodic` command: arguments, files and the terminal.
//!
//! Each subcommand is a module with an `Args` struct and a `run` function. The mathematics lives
//! in the library crates.

mod chain;
mod check;
mod completions;
mod course;
mod diagnose;
mod error;
mod grade;
mod hint;
mod input;
mod learn;
mod names;
mod out_dir;
mod output;
mod progress;
mod progress_bar;
mod reproduce;
mod reset;
mod solution;
mod welcome;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::error::{Result, Status};
use crate::output::Output;

/// A hands-on course in Monte Carlo and Markov chain Monte Carlo
#[derive(Debug, Parser)]
#[command(name = "ergodic", bin_name = "ergodic", version, max_term_width = 100)]
#[command(after_help = "Exit status: 0 for success, 1 where a check failed, 2 for bad input.")]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

/// The subcommands, in the order that `--help` lists them.
#[derive(Debug, Subcommand)]
enum Command {
    // The lectures.
    /// Run the lectures' worked examples beside their exact answers
    Reproduce(reproduce::Args),

    // The exercises.
    /// Show the next exercise, and check it each time you save
    Learn(learn::Args),
    /// Check exercises once
    Check(check::Args),
    /// List each exercise's state, by part
    Progress(progress::Args),
    /// Show an exercise's hints, one more each time
    Hint(hint::Args),
    /// Show an exercise's commented solution
    Solution(solution::Args),
    /// Restore an exercise's starting file, and keep yours as a backup
    Reset(reset::Args),
    /// For a teacher: check each student's folder with this copy's checks
    Grade(grade::Args),

    // A student's own chain.
    /// Analyse your own transition matrix: classes, stationary laws, mixing and hitting times
    Chain(chain::Args),

    // A student's own draws.
    /// Check whether your own draws can be trusted: R-hat, effective size and errors
    Diagnose(diagnose::Args),

    // The shell.
    /// Print a script that completes these commands in your shell
    Completions(completions::Args),
}

fn run(command: Command, out: &mut Output) -> Result<Status> {
    match command {
        // The lectures.
        Command::Reproduce(args) => reproduce::run(&args, out),

        // The exercises.
        Command::Learn(args) => learn::run(&args, out),
        Command::Check(args) => check::run(&args, out),
        Command::Progress(args) => progress::run(&args, out),
        Command::Hint(args) => hint::run(&args, out),
        Command::Solution(args) => solution::run(&args, out),
        Command::Reset(args) => reset::run(&args, out),
        Command::Grade(args) => grade::run(&args, out),

        // A student's own chain.
        Command::Chain(args) => chain::run(&args, out),

        // A student's own draws.
        Command::Diagnose(args) => diagnose::run(&args, out),

        // The shell.
        Command::Completions(args) => completions::run(&args, out),
    }
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let mut out = Output::new();
    let outcome = match cli.command {
        Some(command) => run(command, &mut out),
        None => welcome::run(&mut out),
    };
    error::exit_code(outcome)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn the_arguments_are_consistent() {
        super::Cli::command().debug_assert();
    }
}
