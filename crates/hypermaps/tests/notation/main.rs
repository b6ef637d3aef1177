//! The reader, on the ways in which people and programs write permutations.

mod readings;
mod refusals;
mod writing;

use hypermaps::notation::{ReadError, Reading, decode, limits, read, read_as, read_cycles};
use serde_json::Value;

/// The hypermap that most texts here mean.
const USUAL: &str = "(1,4,2)(3,5)(6), (1,3)(2,6,4)(5)";

fn reading(text: &str) -> Reading {
    read(text).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn meaning(text: &str) -> String {
    reading(text).hypermap.to_string()
}

fn error(text: &str) -> ReadError {
    read(text).expect_err(text)
}

fn says(text: &str, words: &str) {
    let Reading {
        notes, warnings, ..
    } = reading(text);
    let account = [notes, warnings].concat().join(" ");
    assert!(account.contains(words), "{text}: {account}");
}

/// Checks a table of texts at once, so that one run shows every failure.
fn all_mean(expected: &str, texts: &[&str]) {
    let outcome = |text: &str| read(text).map(|reading| reading.hypermap.to_string());
    let wrong = texts
        .iter()
        .filter(|text| outcome(text).as_deref() != Ok(expected));
    let wrong: Vec<_> = wrong
        .map(|text| format!("{text}\n  {:?}", outcome(text).map_err(|e| e.to_string())))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
