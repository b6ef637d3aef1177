//! `hypermaps inspect`.

mod support;

use serde_json::{Value, json};
use support::{refusal, stdout, streams, with_input, words};

const PAIR: &str = "(1,4,2)(3,5), (1,3)(2,6,4)";

fn json_of(args: &[&str]) -> Value {
    let args = [&["inspect", "--format", "json"], args].concat();
    serde_json::from_str(&stdout(&args)).unwrap()
}

#[test]
fn json_holds_every_fact() {
    let text = "sigmas := [[Sym(8) | [2,3,4,5,1,7,6,8], [8,6,3,2,7,4,1,5], [8,7,4,3,6,5,2,1]]];";
    let expected = json!({
        "darts": 8,
        "genus": 0,
        "vertices": 3,
        "hyperedges": 3,
        "faces": 4,
        "R": [2, 3, 4, 5, 1, 7, 6, 8],
        "L": [8, 6, 3, 2, 7, 4, 1, 5],
        "names": ["1", "2", "3", "4", "5", "6", "7", "8"],
        "passport": { "vertices": [5, 2, 1], "hyperedges": [4, 3, 1], "faces": [2, 2, 2, 2] },
        "automorphisms": 1,
        "regular": false,
        "reflexible": true,
        "ordinary_map": false,
        "monodromy_order": "40320",
        "monodromy_name": "S8",
        "primitive": true,
        "modulus": null,
        "j_invariant": null,
    });
    assert_eq!(json_of(&[text]), expected);
}

#[test]
fn text_keeps_the_names_and_stderr_tells_the_reading() {
    let (out, err) = streams(&["inspect", "(abc), (ab)"]);
    assert!(out.contains("Faces:           (a,c)(b)\n"), "{out}");
    assert!(out.contains("Monodromy group: S3, of order 6\n"), "{out}");
    assert!(err.starts_with("read: R is the first permutation"), "{err}");
    assert!(err.contains("with --reading numbers"), "{err}");
    assert_eq!(
        json_of(&["(2,3,1), (2,1,3)", "--reading", "images"])["L"],
        json!([2, 1, 3])
    );
}

#[test]
fn every_format_reads_back() {
    for source in [&[PAIR][..], &["(), ()"], &["--example", "klein-quartic"]] {
        let facts = json_of(source);
        for format in ["text", "json", "gap", "sage", "magma", "sympy", "latex"] {
            let arguments = [&["inspect", "--format", format], source].concat();
            let again = json_of(&[&stdout(&arguments)]);
            assert_eq!(again["R"], facts["R"], "{format}");
            assert_eq!(again["L"], facts["L"], "{format}");
        }
    }
}

#[test]
fn files_and_stdin_may_be_utf16() {
    let text = format!("\u{FEFF}{}\r\n", PAIR.replace(' ', "\u{A0}"));
    let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let path = format!("{}/pair (1).txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, &bytes).unwrap();
    let expected = stdout(&["inspect", PAIR]);
    assert_eq!(stdout(&["inspect", &path]), expected);
    assert_eq!(
        with_input(&["inspect", "-"], &bytes).stdout,
        expected.as_bytes()
    );
}

#[test]
fn a_binary_file_offers_each_map_and_a_map_is_written_as_lists() {
    let file = b">>planar_code<<\x02\x02\0\x01\0\x03\x02\x03\0\x03\x01\0\x01\x02\0";
    let offer = with_input(&["inspect", "-"], file).stderr;
    assert!(String::from_utf8_lossy(&offer).contains("Read hypermap 2, with --reading 2"));
    for (format, text) in [
        ("face-list", "faces = [\n  [1, 2, 3],\n  [1, 3, 2],\n]\n"),
        (
            "rotation-system",
            "rotation = {\n  1: [2, 3],\n  2: [1, 3],\n  3: [1, 2],\n}\n",
        ),
    ] {
        let output = with_input(
            &["inspect", "-", "--reading", "2", "--format", format],
            file,
        );
        assert_eq!(String::from_utf8_lossy(&output.stdout), text);
    }
}

#[test]
fn two_hypermaps_are_compared() {
    let text = stdout(&["inspect", "(1,2,3), (1,2)", "--compare", "(a,b,c), (b,c)"]);
    assert!(
        text.contains("Relabelling: 1 -> b, 2 -> c, 3 -> a\n"),
        "{text}"
    );
    let twin = stdout(&words("inspect --example mirror-fano-tree --format gap"));
    let report = json_of(&["--example", "fano-tree", "--compare", &twin]);
    assert_eq!(report["isomorphic"], false);
    assert_eq!(report["mirror_images"], true);
    assert_eq!(report["mirror_relabelling"], json!([1, 2, 3, 4, 5, 6, 7]));
}

#[test]
fn refusals_name_the_cause() {
    let cases: [(&[&str], &str); 12] = [
        (&["(1,2)(3,4), (1,2)(3,4)"], "with --reading component-2"),
        (&["3T1-3_3_3-a"], "hypermaps list --passport '3 | 3 | 3'"),
        (&["abAB", "--format", "face-list"], "would lose"),
        (
            &[PAIR, "--format", "rotation-system"],
            "Only an ordinary map",
        ),
        (&["(1,2)(3,4), (1,2)(3,4)"], "{1, 2}, {3, 4}"),
        (&["(1,2)(2,3)"], "column 7: This permutation repeats dart 2"),
        (&["(1,2,3)"], "needs a second"),
        (&["missing.txt"], "could not be read as a file"),
        (&["-"], "no permutation"),
        (&[PAIR, "--reading", "backwards"], "no reading"),
        (&["-", "--compare", "-"], "Only one"),
        (
            &[PAIR, "--compare", PAIR, "--format", "gap"],
            "text or json",
        ),
    ];
    for (args, cause) in cases {
        let message = refusal(&[&["inspect"], args].concat());
        assert!(message.contains(cause), "{message}");
    }
    let endless = with_input(&["inspect", "-"], &vec![b' '; 3_000_000]);
    assert!(String::from_utf8_lossy(&endless.stderr).contains("The limit on"));
}

#[test]
fn the_sense_of_exported_lists_goes_to_stderr() {
    let output = support::with_input(&["inspect", "-", "--format", "rotation-system"], b"aA");
    assert_eq!(output.stdout, b"rotation = {\n  1: [2],\n  2: [1],\n}\n");
    let notes = String::from_utf8(output.stderr).unwrap();
    assert!(
        notes.contains("written: Each list runs counter-clockwise"),
        "{notes}"
    );
}
