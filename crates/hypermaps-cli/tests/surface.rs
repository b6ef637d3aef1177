//! `hypermaps draw --view surface`.

mod support;

use serde_json::Value;
use support::{refusal, stdout, words};

const PRETZEL: &str = "(1,2,3,4,5), (1,2,3,4,5)";

/// One vertex and one hyperedge that turn alike: an odd number of darts gives genus (darts − 1) / 2.
fn two_stars(darts: usize) -> String {
    let darts: Vec<String> = (1..=darts).map(|dart| dart.to_string()).collect();
    format!("({0}), ({0})", darts.join(","))
}

#[test]
fn json_has_a_mesh_of_the_right_genus_and_each_dart() {
    let text = stdout(&["draw", PRETZEL, "--view", "surface", "--format", "json"]);
    let surface: Value = serde_json::from_str(&text).unwrap();
    let count = |field: &str| surface[field].as_array().unwrap().len() as i64;
    // A closed mesh has 3/2 edges to a triangle, and its Euler characteristic is 2 − 2g.
    assert_eq!(count("points") - count("triangles") / 2, -2);
    assert_eq!(count("darts"), 5);
}

#[test]
fn a_picture_is_the_same_each_time_and_keeps_names_as_text() {
    let command = ["draw", "('<b>&',b,c), ('<b>&',b,c)", "--view", "surface"];
    let svg = stdout(&command);
    assert!(svg.contains(">&lt;b&gt;&amp;</text>"));
    assert_eq!(stdout(&command), svg);
    assert!(!stdout(&[&command[..], &["--no-labels"]].concat()).contains("<text"));
}

#[test]
fn a_refusal_names_the_limit_and_the_other_views() {
    let message = refusal(&["draw", &two_stars(11), "--view", "surface"]);
    assert!(
        message.contains("is 4") && message.contains("flat") && message.contains("true-shape"),
        "{message}"
    );
    let message = refusal(&words("draw --example cube --view surface --format tikz"));
    assert!(message.contains("--format svg"), "{message}");
}
