//! `hypermaps dessin`.

mod support;

use serde_json::{Value, json};
use support::{refusal, stdout, streams, with_input};

#[test]
fn json_gives_r_and_l() {
    let report: Value =
        serde_json::from_str(&stdout(&["dessin", "x^3", "--format", "json"])).unwrap();
    assert_eq!(
        report,
        json!({ "R": [2, 3, 1], "L": [1, 2, 3], "notes": [] })
    );
}

#[test]
fn a_function_may_start_with_a_minus_and_what_was_moved_goes_to_stderr() {
    let (cycles, notes) = streams(&["dessin", "-x^3+3x"]);
    assert!(notes.contains("-2 and 2 were moved to 0 and 1"), "{notes}");
    assert!(stdout(&["inspect", &cycles]).contains("2 1 | 2 1 | 3"));
    assert_eq!(
        with_input(&["dessin", "-"], b"3x - x^3\n").stdout,
        cycles.as_bytes()
    );
}

#[test]
fn a_function_with_four_critical_values_is_refused_with_them() {
    assert!(refusal(&["dessin", "x^4 - 14x^2 + 24x"]).contains("-117, 8, 11 and ∞"));
}
