//! PARI/GP, which judges the algebra.

use std::io::Write;
use std::process::{Command, Stdio};

use dashu_int::IBig;
use hypermaps_belyi::algebra::Polynomial;
use itertools::Itertools;

/// The lines that a script prints. Without PARI/GP there are none and the test ends early, except in CI.
pub(crate) fn run(script: &str) -> Option<Vec<String>> {
    let mut command = Command::new("gp");
    command.args(["-qf", "-s", "200M"]);
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let Ok(mut child) = command.spawn() else {
        assert!(std::env::var_os("CI").is_none(), "CI must have PARI/GP");
        return None;
    };
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || writeln!(input, "{script}").unwrap());
        child.wait_with_output().unwrap()
    });
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(errors.is_empty(), "{errors}");
    let text = String::from_utf8(output.stdout).unwrap();
    Some(text.lines().map(String::from).collect())
}

/// The integers of a vector that GP has printed.
pub(crate) fn integers(line: &str) -> Vec<IBig> {
    let entries = line.trim_matches(['[', ']']).split(", ");
    entries.map(|entry| entry.parse().unwrap()).collect()
}

/// The polynomial whose `Vecrev` GP has printed.
pub(crate) fn polynomial(line: &str) -> Polynomial {
    Polynomial::from_integers(integers(line))
}

/// A polynomial in a, as GP reads it.
pub(crate) fn written(polynomial: &Polynomial) -> String {
    let numerators = polynomial.numerators().iter().join(", ");
    format!("(Polrev([{numerators}], 'a)/{})", polynomial.denominator())
}
