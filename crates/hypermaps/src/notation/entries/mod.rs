//! Every hypermap of a file, one at a time.
//!
//! A file is cut into `passage`s, which the reader takes one by one: its lines, the maps of a plantri
//! file, or else its whole text. `layout` tells which, and `passages` does the cutting.

mod layout;
mod passage;
mod passages;

use std::io::BufRead;

use self::passage::Passage;
use self::passages::Passages;
use super::choose::WRITINGS;
use super::read::Reading;
use super::report::{ReadError, ReadingKey};
use crate::{Error, Result};

/// One hypermap of a file, or what should have been one.
#[derive(Debug)]
pub struct Entry {
    /// Its number in the file, from 1. Bad entries count too.
    pub number: usize,
    /// The line on which it begins, or that has its flaw. plantri's binary codes have no lines.
    pub line: Option<usize>,
    /// The hypermap, or why there is none. An error's place is on that line.
    pub reading: Result<Reading, ReadError>,
}

/// The entries of a file. An `Err` ends them: the file itself cannot be read any further.
pub struct Entries<'a> {
    passages: Passages<'a>,
    key: String,
    /// A passage with several hypermaps, and the numbers of those that are still to come.
    several: Option<(Passage, std::ops::RangeInclusive<usize>)>,
    entries_done: usize,
    has_failed: bool,
}

impl<'a> Entries<'a> {
    /// Opens a file, whose entries are all read as `key` says.
    pub fn new(source: impl BufRead + 'a, key: &str) -> Result<Self> {
        let parsed = ReadingKey::parse(key, &WRITINGS.map(|it| it.key))?;
        if let Some(number) = parsed.number {
            return Err(Error::Invalid(format!(
                "The reading {number} picks one hypermap, but all are asked for. Leave one of the two out."
            )));
        }
        Ok(Self {
            passages: Passages::open(Box::new(source), key)?,
            key: key.into(),
            several: None,
            entries_done: 0,
            has_failed: false,
        })
    }

    fn next_entry(&mut self) -> Result<Option<Entry>> {
        if let Some((passage, numbers)) = &mut self.several
            && let Some(number) = numbers.next()
        {
            let reading = passage.read(&format!("{},{number}", self.key));
            let line = passage.line_of(&reading);
            return Ok(Some(self.entry(line, reading)));
        }
        let Some(passage) = self.passages.next_passage()? else {
            return Ok(None);
        };
        let mut reading = passage.read(&self.key);
        let count = reading.as_ref().map_or(1, |it| it.count);
        if count > 1 {
            match passage.check_rereading(count) {
                Ok(()) => {
                    self.several = Some((passage, 1..=count));
                    return self.next_entry();
                }
                Err(refusal) => reading = Err(refusal),
            }
        }
        let line = passage.line_of(&reading);
        Ok(Some(self.entry(line, reading)))
    }

    fn entry(&mut self, line: Option<usize>, mut reading: Result<Reading, ReadError>) -> Entry {
        if let Err(error) = &mut reading {
            match (line, &mut error.place) {
                (Some(line), Some(place)) => place.line = line,
                _ => error.place = None,
            }
        }
        self.entries_done += 1;
        Entry {
            number: self.entries_done,
            line,
            reading,
        }
    }
}

impl Iterator for Entries<'_> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Result<Entry>> {
        if self.has_failed {
            return None;
        }
        let entry = self.next_entry();
        self.has_failed = entry.is_err();
        entry.transpose()
    }
}
