//! Runs the built command.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

pub(crate) fn spawn(args: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_hypermaps"))
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub(crate) fn with_input(args: &[&str], input: &[u8]) -> Output {
    let mut child = spawn(args);
    // A command that refuses may close its input early.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

/// The stdout and the stderr of a command that must succeed.
pub(crate) fn streams(args: &[&str]) -> (String, String) {
    let output = with_input(args, b"");
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{args:?}: {stderr}");
    (String::from_utf8(output.stdout).unwrap(), stderr)
}

pub(crate) fn stdout(args: &[&str]) -> String {
    streams(args).0
}

/// The stderr of a command that must refuse: no result and no panic.
pub(crate) fn refusal(args: &[&str]) -> String {
    let output = with_input(args, b"");
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        matches!(output.status.code(), Some(1 | 2)),
        "{args:?}: {message}"
    );
    assert!(output.stdout.is_empty(), "{args:?}");
    message
}

/// The words of a command line that has no quoting.
pub(crate) fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}
