//! The exercises' catalogue, their checks, and the runner that compiles and checks a file.
//!
//! An exercise imports this crate under the name `course`, and uses only [`Generator`] and
//! [`check!`]. The `ergodic` command uses the rest:
//!
//! ```no_run
//! use ergodic_grader::{Course, Runner, Settings};
//!
//! let course = Course::find(&std::env::current_dir()?)?;
//! let exercise = course.exercise("box_muller").ok_or("no such exercise")?;
//! let file = course.root().join(&exercise.path);
//! let verdict = Runner::new(&course)?.check(exercise, &file, &Settings::default())?;
//! println!("{}", verdict.message);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod catalogue;
#[cfg(feature = "checks")]
mod checks;
mod error;
#[cfg_attr(not(feature = "checks"), allow(dead_code))]
mod generator;
mod program;
mod runner;
#[cfg_attr(not(feature = "checks"), allow(dead_code, unused_imports))]
mod toolkit;
mod verdict;

pub use catalogue::{Course, Exercise, Kind};
pub use error::Error;
pub use generator::Generator;
pub use runner::{Runner, Settings};
pub use verdict::{Status, Verdict};

/// What [`check!`] expands to. It is no part of the interface, and may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::program::{MEMORY_LIMIT, main};
    pub use crate::toolkit::{Check, Failure, judge};
    pub use cap::Cap;

    #[cfg(feature = "checks")]
    pub mod checks {
        pub use crate::checks::*;
    }
}

/// The last line of an exercise: makes a `main` that checks the file's functions.
///
/// `check!(name)` checks the function that has the exercise's name, and `check!(name: f, g)`
/// checks the functions listed.
#[macro_export]
macro_rules! check {
    ($name:ident) => {
        $crate::check!($name: $name);
    };
    ($name:ident: $($function:ident),+) => {
        // An endless loop that fills a vector must not fill the student's memory.
        #[global_allocator]
        static ALLOCATOR: $crate::__private::Cap<std::alloc::System> =
            $crate::__private::Cap::new(std::alloc::System, $crate::__private::MEMORY_LIMIT);

        #[allow(dead_code)]
        fn main() -> std::process::ExitCode {
            $crate::__private::main($crate::__judge!($name: $($function),+))
        }
    };
}

/// The function from a seed to a verdict, for an exercise's functions in the current scope.
#[doc(hidden)]
#[macro_export]
macro_rules! __judge {
    ($name:ident) => {
        $crate::__judge!($name: $name)
    };
    ($name:ident: $($function:ident),+) => {
        |seed| {
            $crate::__private::judge(seed, |check| {
                $crate::__private::checks::$name(check, $($function),+)
            })
        }
    };
}
