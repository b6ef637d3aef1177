//! Cuts a file into passages, and holds no more of it than it must.

use std::collections::VecDeque;
use std::io::{BufRead, Cursor, Read};

use super::layout;
use super::passage::Passage;
use crate::notation::file::{self, PlantriFile, PlantriMaps, TextLines, unreadable};
use crate::notation::limits::TEXT_BYTES;
use crate::{Error, Result};

type Source<'a> = Box<dyn BufRead + 'a>;

/// Enough to tell any binary file by, unless a line ends sooner.
const HEAD_BYTES: usize = 32;
/// The comments at the top of a file may say "clockwise". So many bytes of them go before each line.
const PREAMBLE_BYTES: usize = 500;
/// So many lines may stand above the heading of a table.
const TITLE_LINES: usize = 5;

pub(super) enum Passages<'a> {
    Whole(Option<String>),
    Lines(Lines<'a>),
    Maps(PlantriMaps<Source<'a>>),
}

impl<'a> Passages<'a> {
    pub(super) fn open(mut source: Source<'a>, key: &str) -> Result<Self> {
        let mut head = read_head(&mut source)?;
        if PlantriFile::of_bytes(&head).is_some() {
            return Ok(Self::Maps(PlantriMaps::new(&head, source)?));
        }
        if file::is_binary(&head) {
            let mut rest = source.take(TEXT_BYTES.max as u64);
            rest.read_to_end(&mut head).map_err(unreadable)?;
            let text = file::decode(&head)?;
            return Self::open(Box::new(Cursor::new(text)), key);
        }
        let whole: Source = Box::new(Cursor::new(head.clone()).chain(source));
        let lines = Lines {
            source: TextLines::new(&head, whole),
            ahead: VecDeque::new(),
            bytes_ahead: 0,
            preamble: String::new(),
            lines_done: 0,
        };
        lines.choose_layout(key)
    }

    pub(super) fn next_passage(&mut self) -> Result<Option<Passage>> {
        match self {
            Self::Whole(text) => Ok(text.take().map(Passage::Whole)),
            Self::Lines(lines) => lines.next_passage(),
            Self::Maps(maps) => Ok(maps.next_text()?.map(Passage::Map)),
        }
    }
}

/// The first bytes of a file. It waits for no more than one line, since a pipe may be slow.
fn read_head(source: &mut Source) -> Result<Vec<u8>> {
    let mut head = Vec::new();
    while head.len() < HEAD_BYTES && (head.starts_with(b">>") || !head.contains(&b'\n')) {
        let buffered = source.fill_buf().map_err(unreadable)?;
        let length = buffered.len();
        if length == 0 {
            break;
        }
        head.extend(buffered);
        source.consume(length);
    }
    Ok(head)
}

pub(super) struct Lines<'a> {
    source: TextLines<Source<'a>>,
    /// The lines that were read to choose the layout, and are still to be handed on.
    ahead: VecDeque<Result<String>>,
    bytes_ahead: usize,
    preamble: String,
    lines_done: usize,
}

impl<'a> Lines<'a> {
    fn choose_layout(mut self, key: &str) -> Result<Passages<'a>> {
        let first = self.look_ahead()?.unwrap_or_default();
        let comments = self
            .ahead
            .iter()
            .flatten()
            .filter(|it| layout::is_comment(it));
        for comment in comments {
            if self.preamble.len() + comment.len() < PREAMBLE_BYTES {
                self.preamble += &format!("{comment}\n");
            }
        }
        if layout::stands_alone(&first, key) {
            return Ok(Passages::Lines(self));
        }
        if self.take_heading(first)? {
            return Ok(Passages::Lines(self));
        }

        while self.look_ahead()?.is_some() {}
        let is_whole = self.bytes_ahead <= TEXT_BYTES.max;
        let lines = self
            .ahead
            .iter()
            .map(|it| it.as_deref().unwrap_or_default());
        let text = Vec::from_iter(lines).join("\n");
        if layout::is_line_based(&text, is_whole, key) {
            return Ok(Passages::Lines(self));
        }
        if let Some(error) = self.ahead.into_iter().find_map(Result::err) {
            return Err(error);
        }
        if !is_whole {
            return Err(Error::Invalid(format!(
                "The limit on {} is {}, and this one is longer. \
                 Put each hypermap on a line of its own: such a file has no limit.",
                TEXT_BYTES.what, TEXT_BYTES.max
            )));
        }
        let has_data = text.lines().any(layout::holds_data);
        Ok(Passages::Whole(has_data.then_some(text)))
    }

    /// Moves the heading of a table into the preamble, if one of the first lines is that.
    fn take_heading(&mut self, mut line: String) -> Result<bool> {
        for _ in 0..=TITLE_LINES {
            let lines_so_far = self.ahead.len();
            let Some(next) = self.look_ahead()? else {
                break;
            };
            if layout::is_heading(&line, &next) {
                self.preamble += &format!("{line}\n");
                self.ahead[lines_so_far - 1] = Ok(String::new());
                return Ok(true);
            }
            line = next;
        }
        Ok(false)
    }

    /// Reads ahead to the next line with data, but not past the limit on a text.
    fn look_ahead(&mut self) -> Result<Option<String>> {
        while self.bytes_ahead <= TEXT_BYTES.max {
            let Some(line) = self.source.next_line()? else {
                break;
            };
            self.bytes_ahead += 1 + line.as_ref().map_or(0, String::len);
            self.ahead.push_back(line.clone());
            if let Ok(line) = line
                && layout::holds_data(&line)
            {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    fn next_passage(&mut self) -> Result<Option<Passage>> {
        loop {
            let line = match self.ahead.pop_front() {
                Some(line) => Some(line),
                None => self.source.next_line()?,
            };
            self.lines_done += 1;
            let number = self.lines_done;
            match line {
                None => return Ok(None),
                Some(Err(error)) => return Ok(Some(Passage::Undecoded { number, error })),
                Some(Ok(line)) if layout::holds_data(&line) => {
                    let text = format!("{}{line}", self.preamble);
                    return Ok(Some(Passage::Line { number, text }));
                }
                Some(Ok(_)) => {}
            }
        }
    }
}
