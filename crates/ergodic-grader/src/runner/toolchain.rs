//! Finds the compiler and the prebuilt checks.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::Error;

/// What is needed to compile an exercise without going through cargo again.
#[derive(Debug)]
pub(super) struct Toolchain {
    pub rustc: PathBuf,
    /// This crate, as built from the checkout.
    pub library: PathBuf,
    /// The folders that hold what the library depends on.
    pub dependencies: Vec<PathBuf>,
}

impl Toolchain {
    pub(super) fn prepare(root: &Path) -> Result<Self, Error> {
        // Selecting the command too, in the profile that it runs in, resolves the same features.
        // So after `cargo ergodic` only the checks themselves are left to build.
        let mut cargo = tool("CARGO", "cargo", root);
        cargo.args([
            "build",
            "--lib",
            "--package",
            "ergodic-grader",
            "--package",
            "ergodic",
        ]);
        cargo.args(["--features", "ergodic-grader/checks"]);
        cargo.args(["--quiet", "--message-format", "json-render-diagnostics"]);
        if !cfg!(debug_assertions) {
            cargo.arg("--release");
        }

        let (mut library, mut dependencies) = (None, Vec::new());
        for line in output(&mut cargo)?.lines() {
            let Ok(artifact) = serde_json::from_str::<Value>(line) else {
                continue;
            };
            let files = artifact["filenames"].as_array().into_iter().flatten();
            for file in files.filter_map(Value::as_str).map(Path::new) {
                // The last file named is in deps/, where another build will not replace it.
                let rlib = file.with_extension("rlib");
                if artifact["target"]["name"] == "ergodic_grader" && rlib.is_file() {
                    library = Some(rlib);
                } else if artifact["target"]["kind"][0] != "custom-build" {
                    dependencies.extend(file.parent().map(Path::to_owned));
                }
            }
        }
        dependencies.sort();
        dependencies.dedup();
        let library = library.ok_or_else(|| Error::Build("cargo named no library".to_owned()))?;

        // rustup picks a compiler by the current folder, and exercises are compiled elsewhere.
        let mut rustc = tool("RUSTC", "rustc", root);
        let sysroot = output(rustc.args(["--print", "sysroot"]))?;
        let direct = Path::new(sysroot.trim())
            .join("bin")
            .join(format!("rustc{}", std::env::consts::EXE_SUFFIX));
        let rustc = if direct.is_file() {
            direct
        } else {
            rustc.get_program().into()
        };
        Ok(Self {
            rustc,
            library,
            dependencies,
        })
    }
}

fn tool(variable: &str, default: &str, root: &Path) -> Command {
    let mut command =
        Command::new(std::env::var_os(variable).unwrap_or_else(|| OsString::from(default)));
    command.current_dir(root).stdin(Stdio::null());
    // `cargo run` describes the running package in these. Some build scripts watch them, and
    // would run again.
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(&name);
        }
    }
    command
}

fn output(command: &mut Command) -> Result<String, Error> {
    let output = command
        .output()
        .map_err(Error::io("run", command.get_program()))?;
    if !output.status.success() {
        return Err(Error::Build(
            String::from_utf8_lossy(&output.stderr).trim().to_owned(),
        ));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
