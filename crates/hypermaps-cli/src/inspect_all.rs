//! `hypermaps inspect --all`.

use std::io::Write;

use hypermaps::generate::{ListFormat, ListWriter, Origin};
use hypermaps::notation::{Entry, ReadError, Reading};

use crate::failure::Failure;
use crate::input::{self, Input};
use crate::progress;

pub(crate) fn run(input: &Input, format: ListFormat, out: &mut dyn Write) -> Result<(), Failure> {
    let mut entries = input.entries()?.peekable();
    if entries.peek().is_none() {
        return Err(Failure::Refused(
            "This text holds no hypermap. Give one on each line, as in (1,2,3), (1,2).".into(),
        ));
    }
    let writer = ListWriter::new(format, true);
    out.write_all(writer.header(true).as_bytes())?;
    let mut last_writing = None;
    let mut written = 0;
    let mut refused = 0;
    for entry in entries {
        let Entry {
            number,
            line,
            reading,
        } = entry.map_err(|error| ending(written, error.to_string()))?;
        let origin = Origin { number, line };
        match reading {
            Ok(reading) => {
                if last_writing.as_ref() != Some(&reading.writing) {
                    explain(origin, &reading);
                    last_writing = Some(reading.writing);
                }
                for warning in &reading.warnings {
                    progress::note(&format!("warning: {}: {warning}", place(origin)));
                }
                let hypermap = input.transformed(&reading.hypermap);
                out.write_all(writer.line(&hypermap, Some(origin))?.as_bytes())?;
                // The next entry may be long in coming.
                out.flush()?;
                written += 1;
            }
            Err(error) => {
                report(origin, &error);
                refused += 1;
            }
        }
    }
    if refused == 0 {
        return Ok(());
    }
    let all = written + refused;
    let summary = format!("Not every entry could be read: {refused} of {all} failed.");
    Err(ending(written, summary))
}

/// Lines that have been written are kept.
fn ending(written: usize, message: String) -> Failure {
    match written {
        0 => Failure::Refused(message),
        _ => Failure::Partly(message),
    }
}

fn place(origin: Origin) -> String {
    match origin.line {
        Some(line) => format!("Line {line}"),
        None => format!("Entry {}", origin.number),
    }
}

/// Says how an entry was read, which goes for those of its kind that follow.
fn explain(origin: Origin, reading: &Reading) {
    for note in &reading.notes {
        progress::note(&format!("read: {}: {note}", place(origin)));
    }
    let mut alternatives = reading.alternatives.clone();
    alternatives.retain(|it| !it.key.split(',').any(|word| word.parse::<usize>().is_ok()));
    let offers = input::offers(&None, &alternatives, "--reading");
    if !offers.is_empty() {
        progress::note(offers.trim_start());
    }
}

fn report(origin: Origin, error: &ReadError) {
    // An error with a place names its own line.
    match error.place {
        Some(_) => progress::note(&format!("error: {error}")),
        None => progress::note(&format!("error: {}: {error}", place(origin))),
    }
}
