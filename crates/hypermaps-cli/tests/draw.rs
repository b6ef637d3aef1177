//! `hypermaps draw`. The pictures themselves are tested in the drawing crate.

mod support;

use std::collections::HashSet;

use support::{refusal, stdout, with_input, words};

const TORUS: &str = "(1,2,3), (1,2,3)";
const LOLLIPOP: &str = "(1,2,3), (1,2)";

#[test]
fn draws_text_and_stdin_alike() {
    let svg = stdout(&["draw", TORUS]);
    assert!(svg.starts_with("<svg xmlns="));
    assert_eq!(svg.matches("data-node=").count(), 2);
    assert_eq!(
        with_input(&["draw", "-"], TORUS.as_bytes()).stdout,
        svg.as_bytes()
    );
}

#[test]
fn tikz_is_a_picture_and_latex_a_document_round_it() {
    let tikz = stdout(&["draw", TORUS, "--format", "tikz"]);
    assert!(tikz.ends_with("\\end{tikzpicture}\n"));
    let latex = stdout(&["draw", TORUS, "--format", "latex"]);
    assert!(latex.starts_with("\\documentclass") && latex.contains(&tikz));
}

#[test]
fn each_option_changes_the_picture() {
    let options: [&[&str]; 7] = [
        &["--outer-face", "1"],
        &["--outer-face", "2"],
        &["--style", "regions"],
        &["--style", "medial"],
        &["--rooted"],
        &["--no-labels"],
        &["--no-tints"],
    ];
    let pictures = options.map(|options| stdout(&[&["draw", LOLLIPOP], options].concat()));
    assert_eq!(HashSet::from(pictures).len(), options.len());
    let cube = stdout(&["draw", "--example", "cube", "--style", "map"]);
    assert_eq!(cube.matches("<circle").count(), 8);
}

#[test]
fn darts_keep_their_names_as_text() {
    let text = "('<b>&$_x',b), ()";
    assert!(stdout(&["draw", text, "--outer-face", "b"]).contains(">&lt;b&gt;&amp;$_x</text>"));
    assert!(stdout(&["draw", text, "--format", "tikz"]).contains(r"{$<$b$>$\&\$\_x}"));
}

#[test]
fn refusals_name_the_fix() {
    assert!(refusal(&["draw", LOLLIPOP, "--style", "map"]).contains("Choose another style"));
    assert!(refusal(&["draw", LOLLIPOP, "--outer-face", "9"]).contains("There is no dart \"9\""));
    assert!(refusal(&["draw", TORUS, "--outer-face", "1"]).contains("Leave out --outer-face"));
    let darts: Vec<String> = (1..=501).map(|dart| dart.to_string()).collect();
    assert!(refusal(&["draw", &format!("({}), ()", darts.join(","))]).contains("is 500"));
}

#[test]
fn names_and_a_flag_set_the_colours_in_every_view() {
    const NAMED: &str = "black = (1,2,3), white = (1,2)";
    for view in ["flat", "surface", "true-shape"] {
        let draw = |arguments: &[&str]| stdout(&[&["draw", "--view", view], arguments].concat());
        let usual = draw(&[LOLLIPOP]);
        let opposite = draw(&[LOLLIPOP, "--vertex-colour", "black"]);
        for (svg, white) in [(&usual, "vertex"), (&opposite, "hyperedge")] {
            let nodes = svg.split('<').filter(|it| it.contains("data-node="));
            assert!(nodes.clone().count() >= 2, "{view}");
            for node in nodes {
                let is_white = node.to_lowercase().contains("fill=\"#ffffff\"");
                assert_eq!(is_white, node.contains(white), "{view}: {node}");
            }
        }
        assert_eq!(draw(&[NAMED]), opposite);
        assert_eq!(draw(&[NAMED, "--vertex-colour", "white"]), usual);
    }
}

#[test]
fn all_draws_a_piped_list_on_one_sheet() {
    let trees = stdout(&["list", "--passport", "3,2,1|2,2,1,1|6", "--kind", "sensed"]);
    for view in ["flat", "plane"] {
        let output = with_input(&["draw", "-", "--all", "--view", view], trees.as_bytes());
        assert!(output.status.success(), "{view}");
        let svg = String::from_utf8(output.stdout).unwrap();
        assert_eq!(svg.matches(r#"data-node="vertex""#).count(), 9, "{view}");
        assert_eq!(svg.matches(">3 2 1 | 2² 1² | 6<").count(), 3, "{view}");
        assert!(svg.contains(">No. 3, genus 0<"), "{view}");
    }
}

#[test]
fn a_sheet_names_what_it_leaves_out_and_has_a_limit() {
    let text = "(1,2), (1,2)\n(1,2,3), (1,2,3)\n(1,2,2), (1\n";
    let output = with_input(&words("draw - --all --view plane"), text.as_bytes());
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(
        stderr.contains("error: Line 2: ") && stderr.contains("2 of 3 failed"),
        "{stderr}"
    );
    assert!(String::from_utf8(output.stdout).unwrap().contains("No. 1,"));

    let output = with_input(
        &words("draw - --all"),
        "(1,2), (1,2)\n".repeat(501).as_bytes(),
    );
    assert!(output.stdout.is_empty());
    assert!(String::from_utf8(output.stderr).unwrap().contains("is 500"));
    assert!(refusal(&words("draw (1),(1) --all --view surface")).contains("A sheet has"));
}
