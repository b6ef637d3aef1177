//! The reader, on the ways in which people and programs write permutations and maps.

mod coverage;
mod expressions;
mod files;
mod inputs;
mod maps;
mod modular;
mod plantri;
mod random;
mod random_words;
mod readings;
mod refusals;
mod round_trips;
mod snapshot;
mod tables;
mod words;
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
    let said = [notes, warnings].concat().join(" ");
    assert!(said.contains(words), "{text}: {said}");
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

fn warns(text: &str, words: &str) {
    let warnings = reading(text).warnings.join(" ");
    assert!(warnings.contains(words), "{text}: {warnings}");
}

fn all_are_clean(expected: &str, texts: &[&str]) {
    let outcome = |text: &str| {
        let reading = read(text).map_err(|error| error.to_string());
        reading.map(|it| (it.hypermap.to_string(), it.warnings))
    };
    let wrong = texts
        .iter()
        .filter(|text| outcome(text) != Ok((expected.into(), Vec::new())));
    let wrong: Vec<_> = wrong
        .map(|text| format!("{text}\n  {:?}", outcome(text)))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Darts, genus, vertices, hyperedges, faces and automorphisms.
fn facts(hypermap: &hypermaps::Hypermap) -> [usize; 6] {
    let cell = hypermap.cell();
    [
        hypermap.darts(),
        hypermap.genus(),
        cell.vertices,
        cell.hyperedges,
        cell.faces,
        hypermap.automorphism_count(),
    ]
}

fn all_are_refused(cause: &str, texts: &[&str]) {
    for text in texts {
        let error = error(text);
        assert!(error.message.contains(cause), "{text}: {error}");
    }
}
