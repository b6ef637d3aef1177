//! The facts of a whole list: `list --facts`, its filters, and `inspect --all`.

mod support;

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};
use support::{refusal, spawn, stdout, streams, with_input, words};

fn records(lines: &str) -> Vec<Value> {
    let records = lines.lines().map(serde_json::from_str);
    records.map(Result::unwrap).collect()
}

/// The records that `inspect --all` gives for some bytes, its stderr, and whether it succeeded.
fn inspect_all(input: &[u8]) -> (Vec<Value>, String, bool) {
    let output = with_input(&["inspect", "--all", "-"], input);
    let found = records(str::from_utf8(&output.stdout).unwrap());
    let stderr = String::from_utf8(output.stderr).unwrap();
    (found, stderr, output.status.success())
}

fn column(records: &[Value], name: &str) -> Value {
    records.iter().map(|record| record[name].clone()).collect()
}

#[test]
fn the_facts_of_a_line_are_those_of_inspect() {
    for line in [
        "list --darts 4 --genus 1 --kind sensed --facts",
        "sample --darts 9 --count 3 --seed 1 --facts",
    ] {
        for record in records(&stdout(&words(line))) {
            let pair = json!({ "R": record["R"], "L": record["L"] }).to_string();
            let mut inspected = records(&stdout(&["inspect", &pair, "--format", "json"])).remove(0);
            for name in ["names", "modulus", "j_invariant"] {
                inspected.as_object_mut().unwrap().remove(name);
            }
            assert_eq!(record, inspected);
        }
    }
}

#[test]
fn a_table_has_a_column_for_each_fact() {
    let table = "R,L,darts,genus,vertices,hyperedges,faces,passport,automorphisms,regular,\
                 reflexible,ordinary_map,monodromy_order,monodromy_name,primitive\n\
                 \"[2,3,1]\",\"[2,3,1]\",3,1,1,1,1,3 | 3 | 3,3,true,true,false,3,A3,true\n";
    for line in [
        "list --darts 3 --genus 1 --format csv",
        "sample --darts 3 --genus 1 --facts --format csv",
        "inspect (1,2,3),(1,2,3) --format csv",
    ] {
        assert_eq!(stdout(&words(line)), table, "{line}");
    }
}

#[test]
fn the_four_mathieu_trees_are_found_among_their_passport() {
    let line =
        "list --passport 23|2^8,1^7|4^4,2^2,1^3 --kind sensed --group-order 10200960 --facts";
    let trees = records(&stdout(&words(line)));
    assert_eq!(
        column(&trees, "monodromy_order"),
        json!(vec!["10200960"; 4])
    );
}

#[test]
fn filters_part_a_list_and_say_why_nothing_is_left() {
    let length = |filter| {
        stdout(&words(&format!("list --darts 6 --kind sensed {filter}")))
            .lines()
            .count()
    };
    assert_eq!(length("--reflexible") + length("--chiral"), length(""));
    assert_eq!(length("--automorphisms 6"), length("--group-order 6"));
    for (line, reason) in [
        ("list --darts 90 --automorphisms 7", "does not divide"),
        ("list --darts 90 --group-order 100", "multiple of 90"),
        ("list --darts 3 --chiral", "passes the filter"),
        (
            "list --darts 100 --vertex-degrees 3",
            "vertices of degree 3",
        ),
        ("list --passport 3|3|* --faces 2", "Euler"),
    ] {
        let (list, note) = streams(&words(line));
        assert!(list.is_empty() && note.contains(reason), "{line}: {note}");
    }
}

#[test]
fn every_format_of_a_list_reads_back_with_the_same_facts() {
    let list = "list --darts 4 --kind sensed";
    let expected = records(&stdout(&words(&format!("{list} --facts"))));
    for format in ["jsonl", "jsonl --facts", "cycles", "cycles --facts", "csv"] {
        let file = stdout(&words(&format!("{list} --format {format}")));
        let (mut found, stderr, succeeded) = inspect_all(file.as_bytes());
        assert!(
            succeeded && !stderr.contains("warning"),
            "{format}: {stderr}"
        );
        for (record, number) in found.iter_mut().zip(1..) {
            let fields = record.as_object_mut().unwrap();
            let line = number + i32::from(format == "csv");
            assert_eq!(fields.remove("number"), Some(json!(number)));
            assert_eq!(fields.remove("line"), Some(json!(line)));
        }
        assert_eq!(found, expected, "{format}");
    }
}

#[test]
fn a_bad_entry_is_reported_with_its_line_and_the_rest_go_on() {
    let text = "(1,2), (1,1)\n\n# a remark\n(1,2,3), (1,2)\n{\"R\":[1,2],\"L\":[1,2]}\nabAB\n";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [text.into(), text.replace('\n', "\r\n").into_bytes(), utf16] {
        let (found, stderr, succeeded) = inspect_all(&bytes);
        assert_eq!(column(&found, "line"), json!([4, 6]), "{stderr}");
        assert_eq!(column(&found, "number"), json!([2, 4]));
        assert!(stderr.contains("error: Line 1,") && stderr.contains("error: Line 5"));
        assert!(stderr.contains("2 of 4") && !succeeded);
    }

    let (found, stderr, _) = inspect_all(b"My maps\nL,R\n\"(1,2)\",\"(1,2,3)\"\n");
    assert_eq!(column(&found, "R"), json!([[2, 3, 1]]), "{stderr}");

    let file = format!("{}/partly.jsonl", env!("CARGO_TARGET_TMPDIR"));
    let _ = std::fs::remove_file(&file);
    with_input(
        &["inspect", "--all", "-", "--output", &file],
        text.as_bytes(),
    );
    assert_eq!(records(&std::fs::read_to_string(file).unwrap()).len(), 2);
}

#[test]
fn entries_need_not_stand_alone_on_their_lines() {
    let torus = json!([2, 3, 1]);
    for (text, lines) in [
        (
            "L,R\n\"(1,2)\",\"(1,2,3)\"\n\"(1,3)\",\"(1,2,3)\"\n",
            [2, 3],
        ),
        ("R = (1,2,3)\nL = (1,2)\n\nR = (1,2,3)\nL = (1,3)\n", [1, 4]),
        ("all := [\n[(1,2,3), (1,2)],\n[(1,2,3), (1,3)]\n];", [2, 3]),
        ("[[[2,3,1], [2,1,3]],\n [[2,3,1], [3,2,1]]]", [1, 2]),
        ("[[[2,3,1], [2,1,3]], [[2,3,1], [3,2,1]]]", [1, 1]),
    ] {
        let (found, stderr, succeeded) = inspect_all(text.as_bytes());
        assert!(succeeded, "{text}: {stderr}");
        assert_eq!(column(&found, "R"), json!([torus, torus]), "{text}");
        assert_eq!(column(&found, "L"), json!([[2, 1, 3], [3, 2, 1]]), "{text}");
        assert_eq!(column(&found, "line"), json!(lines), "{text}");
    }
}

#[test]
fn a_binary_file_is_read_up_to_its_damage() {
    let triangle = [3, 2, 3, 0, 3, 1, 0, 1, 2, 0];
    let file = [&b">>planar_code<<"[..], &triangle.repeat(3), &triangle[..4]].concat();
    let (found, stderr, succeeded) = inspect_all(&file);
    assert_eq!(column(&found, "faces"), json!([2, 2, 2]));
    assert!(
        stderr.contains("damaged at map 4") && !succeeded,
        "{stderr}"
    );
}

#[test]
fn each_line_is_answered_before_the_next_and_past_the_limit_on_a_text() {
    let mut child = spawn(&["inspect", "--all", "-"]);
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    let padding = " ".repeat(hypermaps::notation::limits::TEXT_BYTES.max / 4);
    for number in 1..=5 {
        writeln!(input, "{{\"R\":[1],\"L\":[1]}}{padding}").unwrap();
        let answer = answers.next().unwrap().unwrap();
        assert_eq!(records(&answer)[0]["number"], number);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn what_all_cannot_do_is_refused() {
    for (line, cause) in [
        ("inspect --all -", "no hypermap"),
        ("inspect --all - --format gap", "json, csv or text"),
        ("inspect --all - --reading 2", "picks one"),
        ("inspect --all missing.txt", "could not be read"),
    ] {
        assert!(refusal(&words(line)).contains(cause), "{line}");
    }
}

#[test]
fn duals_exchange_the_degrees_and_a_mirror_image_is_the_other_of_a_pair() {
    let facts = |more: &str| {
        let line = format!("inspect --format json --example {more}");
        records(&stdout(&words(&line))).remove(0)
    };
    for (dual, numbers) in [
        ("swap-vertices-hyperedges", [12, 8, 6]),
        ("swap-vertices-faces", [6, 12, 8]),
        ("swap-hyperedges-faces", [8, 6, 12]),
        ("rotate-forward", [6, 8, 12]),
        ("rotate-backward", [12, 6, 8]),
    ] {
        let dual = facts(&format!("cube --dual {dual}"));
        assert_eq!(
            ["vertices", "hyperedges", "faces"].map(|it| dual[it].clone()),
            numbers
        );
    }
    let other = facts("mirror-fano-tree").to_string();
    let line = words("inspect --example fano-tree --mirror --format json --compare");
    let comparison = records(&stdout(&[&line[..], &[&other]].concat()));
    assert_eq!(comparison[0]["isomorphic"], true);
}
