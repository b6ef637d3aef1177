//! `hypermaps belyi`: its formats, and the fields of its JSON.

mod support;

use serde_json::{Value, json};
use support::{refusal, stdout};

const TREE: &str = "(2,3)(4,5,6), (1,2)(3,4)";
const TORUS: &str = "(1,2,3,4), (1,3)(2,4)";

fn parsed(args: &[&str]) -> Value {
    serde_json::from_str(&stdout(&[&["belyi", "--format", "json"], args].concat())).unwrap()
}

fn keys(object: &Value) -> String {
    let mut keys: Vec<_> = object.as_object().unwrap().keys().cloned().collect();
    keys.sort();
    keys.join(" ")
}

#[test]
fn the_json_has_the_nodes_the_exact_function_and_the_orbit() {
    let tree = parsed(&[TREE, "--digits", "6"]);
    assert_eq!(
        keys(&tree),
        "L R conjugates digits exact faces field_of_moduli genus hyperedges most_conjugates notes numerical \
         orbit tau vertices"
    );
    assert_eq!(tree["faces"], json!([{"at": null, "degree": 6}]));
    assert_eq!(
        tree["vertices"][2],
        json!({"at": {"re": "0", "im": "0"}, "degree": 3})
    );
    assert_eq!(keys(&tree["exact"]), "field function root");
    assert_eq!(tree["exact"]["field"], "a^3 - 2");
    assert_eq!(tree["exact"]["root"], json!({"re": "1.25992", "im": "0"}));
    assert_eq!(tree["orbit"].as_array().unwrap().len(), 3);
    assert_eq!(
        tree["orbit"][0],
        json!({"R": [1, 3, 2, 5, 6, 4], "L": [2, 1, 4, 3, 5, 6]})
    );
    assert_eq!(
        tree["conjugates"][0],
        json!({"root": tree["exact"]["root"], "member": 0})
    );
}

#[test]
fn a_torus_has_a_curve_and_j() {
    let torus = parsed(&[TORUS]);
    assert_eq!(keys(&torus["exact"]), "curve field function j root");
    assert_eq!(torus["exact"]["field"], "a");
    assert_eq!(torus["exact"]["j"], "1728");
    assert_eq!(torus["tau"], json!({"re": "0", "im": "1"}));
    assert_eq!(keys(&torus["vertices"][0]), "at degree y");
    let numerical = parsed(&[TORUS, "--numeric"]);
    assert_eq!(keys(&numerical["numerical"]), "curve function j");
    assert_eq!(numerical["numerical"]["j"], "1728");
}

#[test]
fn a_numerical_function_has_the_digits_asked_for_and_claims_nothing() {
    let tree = parsed(&[TREE, "--numeric", "--digits", "1000"]);
    assert!(tree["exact"].is_null() && tree["orbit"].is_null());
    let leaf = tree["vertices"][0]["at"]["re"].as_str().unwrap();
    assert!(
        leaf.starts_with("1.0901629") && (995..=1001).contains(&leaf.len()),
        "{leaf}"
    );
    assert!(
        tree["notes"][0]
            .as_str()
            .unwrap()
            .contains("nothing is proved")
    );
}

#[test]
fn every_format_says_what_is_proved() {
    for (format, mark, part) in [
        ("text", "", "where a^3 - 2 = 0"),
        ("latex", "% ", r"\begin{align*}"),
        ("gp", r"\\ ", "field = a^3 - 2;"),
        ("sage", "# ", "NumberField(a^3 - 2"),
    ] {
        let text = stdout(&["belyi", TREE, "--format", format]);
        assert!(
            text.contains(&format!("{mark}Proved in exact arithmetic")),
            "{text}"
        );
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn refusals_name_the_cause() {
    assert!(refusal(&["belyi", "--example", "klein-quartic"]).contains("has genus 3"));
    assert!(refusal(&["belyi", TREE, "--digits", "1001"]).contains("Ask for 1000 or less"));
    assert!(refusal(&["belyi", TREE, "--digits", "0"]).contains("at least one digit"));
    assert!(refusal(&["belyi", TREE, "--format", "magma"]).contains("possible values"));
}
