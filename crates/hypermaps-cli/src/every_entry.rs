//! Reads every hypermap of a text, for `--all`. An entry that cannot be read is reported, and the rest go on.

use hypermaps::generate::Origin;
use hypermaps::notation::{Entry, ReadError, Reading};

use crate::failure::Failure;
use crate::input::{self, Input, Named};
use crate::progress;

/// Visits each hypermap as soon as it has been read. Returns how many entries could not be.
pub(crate) fn read(
    input: &Input,
    visit: &mut dyn FnMut(Origin, Named) -> Result<(), Failure>,
) -> Result<usize, Failure> {
    let mut entries = input.entries()?.peekable();
    if entries.peek().is_none() {
        return Err(Failure::Refused(
            "This text holds no hypermap. Give one on each line, as in (1,2,3), (1,2).".into(),
        ));
    }
    let mut last_writing = None;
    let mut failed = 0;
    for entry in entries {
        let Entry {
            number,
            line,
            reading,
        } = entry?;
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
                let named = Named {
                    hypermap: input.transformed(&reading.hypermap),
                    names: reading.names,
                    black_vertices: reading.black_vertices,
                };
                visit(origin, named)?;
            }
            Err(error) => {
                report(origin, &error);
                failed += 1;
            }
        }
    }
    Ok(failed)
}

/// How the command ends. What has been written is kept.
pub(crate) fn outcome(verb: &str, written: usize, failed: usize) -> Result<(), Failure> {
    let all = written + failed;
    let summary = format!("Not every entry could be {verb}: {failed} of {all} failed.");
    match (written, failed) {
        (_, 0) => Ok(()),
        (0, _) => Err(Failure::Refused(summary)),
        _ => Err(Failure::Partly(summary)),
    }
}

pub(crate) fn place(origin: Origin) -> String {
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
