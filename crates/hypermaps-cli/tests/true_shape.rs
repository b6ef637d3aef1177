//! `hypermaps draw --view true-shape`, and the modulus that `inspect` gives.

mod support;

use serde_json::{Value, json};
use support::{refusal, stdout, with_input, words};

const SQUARE_TORUS: &str = "(1,2,3,4), (1,3)(2,4)";

fn json_of(args: &[&str]) -> Value {
    serde_json::from_str(&stdout(&[args, &["--format", "json"]].concat())).unwrap()
}

/// A torus with many leaves at its one vertex.
fn leafy_torus(darts: usize) -> String {
    let darts: Vec<String> = (1..=darts).map(|dart| dart.to_string()).collect();
    format!("({}), (1,2,3)", darts.join(","))
}

#[test]
fn flat_is_the_default_view() {
    let plain = stdout(&["draw", SQUARE_TORUS]);
    assert_eq!(stdout(&["draw", SQUARE_TORUS, "--view", "flat"]), plain);
    assert_ne!(
        stdout(&["draw", SQUARE_TORUS, "--view", "true-shape"]),
        plain
    );
}

#[test]
fn json_has_the_geometry_and_one_copy_of_each_dart() {
    for (example, geometry, darts, coordinates) in [
        ("cube", "spherical", 24, 3),
        ("fano-plane", "flat", 21, 2),
        ("bolza-surface", "hyperbolic", 48, 2),
    ] {
        let shape = json_of(&["draw", "--example", example, "--view", "true-shape"]);
        assert_eq!(shape["geometry"], geometry);
        assert_eq!(shape["darts"].as_array().unwrap().len(), darts);
        assert_eq!(shape["darts"][0][0].as_array().unwrap().len(), coordinates);
        assert_eq!(shape.get("periods").is_some(), geometry == "flat");
    }
}

#[test]
fn names_stay_text_and_each_option_changes_the_picture() {
    let command = ["draw", "('<b>&',b,c), ('<b>&',b,c)", "--view", "true-shape"];
    let draw = |more: &[&str]| stdout(&[&command, more].concat());
    assert!(draw(&[]).contains(">&lt;b&gt;&amp;</text>"));
    for option in ["--rooted", "--no-labels", "--no-tints"] {
        assert_ne!(draw(&[option]), draw(&[]));
    }
}

#[test]
fn options_that_do_not_suit_the_view_are_refused() {
    for (options, fix) in [
        ("--format json", "--view"),
        ("--view true-shape --format tikz", "--format svg"),
        ("--view true-shape --style regions", "Leave out --style"),
        ("--view true-shape --outer-face 1", "Leave out --outer-face"),
        (
            "--view true-shape --format json --rooted",
            "Leave out --rooted",
        ),
    ] {
        let message = refusal(&words(&format!("draw --example cube {options}")));
        assert!(message.contains(fix), "{message}");
    }
    let message = refusal(&["draw", &leafy_torus(201), "--view", "true-shape"]);
    assert!(
        message.contains("is 200") && message.contains("--view flat"),
        "{message}"
    );
}

#[test]
fn inspect_gives_the_modulus_of_a_torus() {
    let facts = json_of(&["inspect", SQUARE_TORUS]);
    assert_eq!(facts["modulus"], json!({ "re": 0.0, "im": 1.0 }));
    assert_eq!(facts["j_invariant"], json!({ "re": 1728.0, "im": 0.0 }));
    let text = stdout(&["inspect", SQUARE_TORUS]);
    assert!(text.ends_with("Modulus:         i (numerical)\nj-invariant:     1728 (numerical)\n"));
    assert!(!stdout(&["inspect", "--example", "cube"]).contains("Modulus"));
}

#[test]
fn a_large_torus_keeps_its_other_facts_and_names_the_limit() {
    let torus = leafy_torus(201);
    assert!(stdout(&["inspect", &torus]).contains("Modulus:         not computed: the limit"));
    let output = with_input(&["inspect", &torus, "--format", "json"], b"");
    let facts: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(facts["genus"], 1);
    assert_eq!(facts["modulus"], Value::Null);
    assert!(String::from_utf8_lossy(&output.stderr).contains("is 200"));
}
