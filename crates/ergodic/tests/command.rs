//! What all the subcommands share: exit statuses, colour and pipes.

use std::process::Stdio;

use assert_cmd::Command;

const ERGODIC: &str = env!("CARGO_BIN_EXE_ergodic");

fn stdout_of(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

#[test]
fn the_bare_command_says_where_to_begin() {
    let text = stdout_of(&mut Command::new(ERGODIC));
    assert!(text.contains("ergodic reproduce") && text.contains("ergodic learn"));
    assert!(text.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn colour_stays_out_of_pipes_unless_forced_and_no_color_wins() {
    let coloured = |variables: &[&str]| {
        let mut command = Command::new(ERGODIC);
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command.envs(variables.iter().map(|name| (name, "1")));
        stdout_of(&mut command).contains('\u{1b}')
    };
    assert!(!coloured(&[]));
    assert!(!coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
    // Old Windows consoles are coloured by calls, not by codes in the text.
    assert!(cfg!(windows) || coloured(&["CLICOLOR_FORCE"]));
}

#[test]
fn bad_arguments_give_status_2_and_nothing_on_standard_output() {
    Command::new(ERGODIC)
        .arg("no-such-command")
        .assert()
        .code(2)
        .stdout("");
}

#[test]
fn every_shell_gets_a_completion_script() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = stdout_of(Command::new(ERGODIC).args(["completions", shell]));
        assert!(script.contains("completions"), "{shell}");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in [&[][..], &["completions", "bash"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = std::process::Command::new(ERGODIC)
            .args(arguments)
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert!(output.status.success());
        assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    }
}
