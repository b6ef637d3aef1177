//! `hypermaps count`.

mod support;

use std::io::Read;

use support::{refusal, spawn, stdout, streams, with_input, words};

fn count(arguments: &str) -> String {
    stdout(&words(&format!("count {arguments}")))
}

#[test]
fn prints_the_rows_of_the_appendices_in_order() {
    let numbers = |line: &&str| -> Vec<u64> { line.split(',').flat_map(str::parse).collect() };
    for kind in ["rooted", "sensed"] {
        let path = format!("{}/../../tests/data/{kind}.csv", env!("CARGO_MANIFEST_DIR"));
        let published = std::fs::read_to_string(path).unwrap();
        let mut lines: Vec<_> = published.lines().collect();
        lines.sort_by_key(numbers);
        for method in ["", "--direct"] {
            assert_eq!(
                count(&format!("--darts 1..14 --kind {kind} {method}")),
                lines.join("\n") + "\n"
            );
        }
    }
}

#[test]
fn prints_each_family_kind_and_format() {
    for (arguments, expected) in [
        (
            "--darts 14 --genus 2 --totals",
            "genus,darts,count\n2,14,206254571236\n",
        ),
        (
            "--darts 7 --genus 0 --kind unsensed --totals",
            "genus,darts,count\n0,7,954\n",
        ),
        (
            "--darts 1..4 --genus 0 --faces 1 --totals",
            "genus,darts,count\n0,1,1\n0,2,2\n0,3,5\n0,4,14\n",
        ),
        (
            "--maps --edges 2 --genus 1",
            "genus,edges,vertices,faces,count\n1,2,1,1,1\n",
        ),
        (
            "--maps --edges 4 --kind sensed --totals",
            "genus,edges,count\n0,4,57\n1,4,46\n2,4,4\n",
        ),
        (
            "--darts 2 --totals --format json",
            "[\n{\"genus\":0,\"darts\":2,\"count\":\"3\"}\n]\n",
        ),
    ] {
        assert_eq!(count(arguments), expected);
    }
    assert!(
        count("--darts 1..5 --genus 1 --totals --format bfile").ends_with("\n3 1\n4 15\n5 165\n")
    );
    assert!(count("--darts 2 --totals --format latex").contains("\n0 & 2 & 3 \\\\\n"));
    assert!(
        with_input(&words("count --darts 2 --format xlsx"), b"")
            .stdout
            .starts_with(b"PK")
    );
}

#[test]
fn a_zero_count_is_an_answer_with_its_reason() {
    let (csv, note) = streams(&words("count --darts 4 --genus 3"));
    assert_eq!(csv, "genus,darts,vertices,hyperedges,faces,count\n");
    assert!(note.contains("genus 3 needs at least 7 darts"));
}

#[test]
fn a_refusal_names_its_cause() {
    for (arguments, cause) in [
        ("", "--darts"),
        ("--darts 101", "is 100, and this asks for 101"),
        ("--darts 1..301 --totals", "is 300, and this asks for 301"),
        (
            "--darts 5001 --genus 10 --totals",
            "is 5000, and this asks for 5001",
        ),
        ("--darts 51 --direct", "direct method is 50"),
        ("--darts 61 --kind unsensed", "is 60"),
        ("--darts 101 --kind unsensed --totals", "is 100"),
        ("--darts 13 --kind unsensed --direct", "is 12"),
        ("--darts 101 --faces 1 --totals", "is 100"),
        ("--darts 9 --faces 3..2", "2..3"),
        ("--maps --edges 3 --hyperedges 3", "cannot be used with"),
        (
            "--darts 1..100 --format xlsx",
            "darts for this table as a spreadsheet (CSV goes further) is 82,",
        ),
        ("--darts 9..3", "3..9"),
        ("--darts -3", "a whole number"),
        ("--darts 1..", "a range such as 1..14"),
        ("--darts 99999999999999999999999", "a whole number"),
        ("--darts 3 --kind unrooted", "sensed"),
        ("--edges 3", "--maps"),
        ("--maps", "--edges"),
        ("--maps --darts 3", "cannot be used with"),
        ("--maps --edges 61 --kind unsensed", "is 60"),
        ("--maps --edges 101", "is 100"),
        ("--maps --edges 61 --direct", "direct method is 60"),
    ] {
        let message = refusal(&words(&format!("count {arguments}")));
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for format in ["csv", "xlsx"] {
        let mut child = spawn(&["count", "--darts", "1..44", "--format", format]);
        let mut pipe = child.stdout.take().unwrap();
        pipe.read_exact(&mut [0; 10]).unwrap();
        drop(pipe);
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success(), "{format}");
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{format}");
    }
}

#[test]
fn a_bfile_says_where_its_terms_grow_too_long_for_the_oeis() {
    let line = "count --darts 1..1200 --genus 0 --totals --format bfile";
    let (bfile, note) = streams(&words(line));
    let mut terms = bfile.lines().filter_map(|line| line.split_once(' '));
    let (first, _) = terms.find(|(_, term)| term.len() > 1000).unwrap();
    let warning = format!("n = {first} is the first with more than 1,000 digits");
    assert!(bfile.contains(&warning) && note.contains(&warning));
    assert!(!count("--darts 1..1100 --genus 0 --totals --format bfile").contains("1,000"));
}
