//! `hypermaps draw --view plane`.

mod support;

use support::{refusal, stdout, words};

#[test]
fn a_picture_follows_its_options_and_keeps_names_as_text() {
    let command = ["draw", "('<b>&',b,c), ('<b>&',b)", "--view", "plane"];
    let draw = |more: &str| stdout(&[&command[..], &words(more)].concat());
    let svg = draw("");
    assert!(svg.contains(">&lt;b&gt;&amp;</text>"));
    assert_eq!(svg.matches("data-dart").count(), 3);
    assert_eq!(draw(""), svg);
    for option in [
        "--rooted",
        "--no-labels",
        "--no-tints",
        "--vertex-colour black",
    ] {
        assert_ne!(draw(option), svg, "{option}");
    }
    assert_ne!(draw("--outer-face b"), draw("--outer-face c"));
    assert!(draw("--format tikz").contains("\\begin{tikzpicture}"));
    assert!(draw("--format latex").starts_with("\\documentclass"));
}

#[test]
fn a_refusal_says_why_and_what_to_do() {
    for (options, reason) in [
        ("--example fano-plane", "has genus 1"),
        ("--example fano-plane", "--view flat"),
        ("--example cube --format json", "hypermaps belyi"),
        ("--example cube --style map", "Leave out --style"),
        ("--example cube --outer-face 99", "no dart \"99\""),
    ] {
        let message = refusal(&words(&format!("draw --view plane {options}")));
        assert!(message.contains(reason), "{options}: {message}");
    }
}
