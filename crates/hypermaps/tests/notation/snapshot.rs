//! The whole reading of every sample, so that each change to the reader shows.
//!
//! `UPDATE_EXPECT=1 cargo test -p hypermaps --test notation snapshot` writes the file anew. Read its diff.

use expect_test::expect_file;
use hypermaps::notation::{Alternative, write_cycles};

use super::inputs::{all_samples, text_of};
use super::*;

fn offers(alternatives: &[Alternative]) -> impl Iterator<Item = String> {
    let line = |offer: &Alternative| format!("offer [{}] {}", offer.key, offer.label);
    alternatives.iter().map(line)
}

fn lines_of_reading(reading: &Reading) -> Vec<String> {
    let mut lines = vec![
        format!("as {}", reading.writing),
        format!("R {}", write_cycles(reading.hypermap.r(), &reading.names)),
        format!("L {}", write_cycles(reading.hypermap.l(), &reading.names)),
        format!("names {}", reading.names.join(" ")),
    ];
    lines.extend(reading.notes.iter().map(|it| format!("note {it}")));
    lines.extend(reading.warnings.iter().map(|it| format!("WARNING {it}")));
    lines.extend(offers(&reading.alternatives));
    lines.extend(reading.passport.iter().map(|it| format!("passport {it}")));
    lines
}

fn lines_of_refusal(error: &ReadError) -> Vec<String> {
    let mut lines = vec![format!("REFUSAL {}", error.message)];
    if let Some(place) = &error.place {
        lines.push(format!(
            "at {}:{} {}",
            place.line, place.column, place.marked
        ));
    }
    lines.extend(offers(&error.alternatives));
    lines.extend(error.passport.iter().map(|it| format!("passport {it}")));
    lines
}

fn entry(sample: &Value) -> String {
    let text = match text_of(sample) {
        Ok(text) => text,
        Err(error) => return format!("{}\n  REFUSAL {error}\n", sample["hex"]),
    };
    let lines = match read(&text) {
        Ok(reading) => lines_of_reading(&reading),
        Err(error) => lines_of_refusal(&error),
    };
    format!("{}\n  {}\n", Value::from(text), lines.join("\n  "))
}

#[test]
fn every_sample_reads_as_in_the_snapshot() {
    let entries: Vec<String> = all_samples().iter().map(entry).collect();
    expect_file!["snapshot.txt"].assert_eq(&entries.join("\n"));
}
