//! `hypermaps count` with a passport, the degrees allowed or `--by-degrees`.

mod support;

use std::collections::BTreeMap;

use serde_json::{Value, json};
use support::{refusal, stdout, streams, with_input, words};

/// The words of a command. Its passport has no spaces.
fn command(arguments: &str) -> Vec<&str> {
    [vec!["count"], words(arguments)].concat()
}

#[test]
fn sets_of_degrees_give_the_terms_of_the_oeis() {
    let path = "/../../tests/data/oeis-degrees.json";
    let text = std::fs::read_to_string(env!("CARGO_MANIFEST_DIR").to_owned() + path).unwrap();
    for entry in serde_json::from_str::<Vec<Value>>(&text).unwrap() {
        let arguments = entry["arguments"].as_str().unwrap();
        let sizes = match arguments.contains("--maps") {
            true => "--edges 1..30",
            false => "--darts 1..50",
        };
        let mut sums: BTreeMap<String, u128> = BTreeMap::new();
        let table = stdout(&command(&format!("{arguments} {sizes} --totals")));
        for line in table.lines().skip(1) {
            let fields: Vec<_> = line.split(',').collect();
            *sums.entry(fields[1].into()).or_default() += fields[2].parse::<u128>().unwrap();
        }
        for (size, term) in entry["terms"].as_object().unwrap() {
            assert_eq!(&sums[size].to_string(), term, "{} {size}", entry["id"]);
        }
    }
}

#[test]
fn prints_passports_cells_and_totals() {
    let cells = "genus,darts,vertices,hyperedges,faces,count\n";
    let passports = "genus,darts,vertex_degrees,hyperedge_degrees,face_degrees,count\n";
    for (arguments, header, rows) in [
        (
            "--passport 3^18|2^27|54 --kind sensed",
            cells,
            "5,54,18,27,1,2169056374\n",
        ),
        (
            "--passport 3^4|2^6|* --kind sensed --faces 2",
            cells,
            "1,12,4,6,2,5\n",
        ),
        (
            "--passport 3^10|2^15|30 --kind unsensed",
            cells,
            "3,30,10,15,1,927\n",
        ),
        (
            "--maps --passport 3^4|*|* --genus 0 --totals",
            "genus,edges,count\n",
            "0,6,32\n",
        ),
        (
            "--darts 4 --genus 1 --hyperedges 1 --faces 1 --by-degrees",
            passports,
            "1,4,2 2,4,4,1\n1,4,3 1,4,4,4\n",
        ),
        (
            "--maps --edges 2 --genus 1 --by-degrees",
            passports,
            "1,4,4,2 2,4,1\n",
        ),
    ] {
        assert_eq!(stdout(&command(arguments)), [header, rows].concat());
    }
}

#[test]
fn writes_every_format() {
    let file = |format: &str| {
        let arguments = format!("--passport 2,2|4|4 --by-degrees --format {format}");
        with_input(&command(&arguments), b"").stdout
    };
    let rows: Value = serde_json::from_slice(&file("json")).unwrap();
    let row = json!({
        "genus": 1,
        "darts": 4,
        "vertex_degrees": [2, 2],
        "hyperedge_degrees": [4],
        "face_degrees": [4],
        "count": "1",
    });
    assert_eq!(rows, json!([row]));
    let latex = String::from_utf8(file("latex")).unwrap();
    assert!(latex.contains("1 & 4 & $2^{2}$ & $4$ & $4$ & 1 \\\\"));
    assert!(latex.contains("vertex degrees 2\\^{}2") && !latex.contains('_'));
    assert!(file("xlsx").starts_with(b"PK"));

    let cubic = "--maps --edges 2..6 --vertex-degrees 3 --genus 0 --totals --format bfile";
    assert!(stdout(&command(cubic)).ends_with("edges.\n2 0\n3 4\n4 0\n5 0\n6 32\n"));
}

#[test]
fn a_zero_says_why_and_an_unsensed_count_says_how() {
    for (arguments, note) in [
        ("--passport 2,2|2,2|3,1", "Euler's formula allows these"),
        ("--passport 2,2|2,2|4", "cannot give a whole genus"),
        ("--passport 3^4|2^6|* --genus 2", "cannot give genus 2"),
        (
            "--darts 7 --face-degrees 3",
            "face degrees that are allowed",
        ),
        ("--darts 3 --by-degrees --kind unsensed", "from listing"),
    ] {
        let (_, stderr) = streams(&command(arguments));
        assert!(stderr.contains(note), "{arguments}: {stderr}");
    }
}

#[test]
fn refuses_what_is_past_a_limit_or_makes_no_sense() {
    let ragged = "9,8,7,6,5,4,3^2,2^3,1^9";
    let past_budget = format!("--passport {ragged}|{ragged}|{ragged}");
    for (arguments, cause) in [
        ("--passport 61|61|61", "darts for counts by degrees is 60"),
        ("--maps --edges 31 --vertex-degrees 3", "is 30"),
        (&past_budget, "budget"),
        ("--darts 1..16 --by-degrees", "2000000 passports"),
        ("--darts 14 --face-degrees 14 --kind unsensed", "listing"),
        ("--passport 3^14|2^21|42 --kind unsensed", "is 30"),
        ("--darts 4 --vertex-degrees 0,2", "include 0"),
        ("--darts 4 --vertex-degrees three", "as in 1,3"),
        ("--passport 4|4|* --vertex-degrees 4", "given twice"),
        ("--maps --passport 3|*|*", "two darts"),
        ("--maps --passport 4|4|*", "two darts"),
        ("--darts 4 --by-degrees --totals", "--totals"),
    ] {
        let message = refusal(&command(arguments));
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}
