//! `ergodic completions`: a script that completes the command in a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Cli;
use crate::error::{Result, Status};
use crate::output::Output;

const SETTING_UP: &str = "\
To load it in every new shell, add its line to the shell's start-up file:
  bash        eval \"$(ergodic completions bash)\"
  zsh         source <(ergodic completions zsh)
  fish        ergodic completions fish | source
  powershell  ergodic completions powershell | Out-String | Invoke-Expression
  elvish      eval (ergodic completions elvish | slurp)";

#[derive(Debug, clap::Args)]
#[command(after_help = SETTING_UP)]
pub(crate) struct Args {
    /// The shell to write the script for
    shell: Shell,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    // Into memory first, since the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "ergodic", &mut script);
    out.text(String::from_utf8_lossy(&script))?;
    Ok(Status::Success)
}
