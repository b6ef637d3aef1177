//! The lines of a text file of any size, one at a time.

use std::io::{self, BufRead};

use super::encoding::{self, Encoding};
use crate::notation::limits::TEXT_BYTES;
use crate::{Error, Result};

pub(crate) struct TextLines<Source> {
    source: Source,
    encoding: Encoding,
    line_feed: Vec<u8>,
    carriage_return: Vec<u8>,
    /// A line feed that follows a carriage return ends no further line.
    follows_return: bool,
}

/// The refusal of a file that the system fails to read.
pub(crate) fn unreadable(error: io::Error) -> Error {
    Error::Invalid(format!("The file could not be read: {error}."))
}

impl<Source: BufRead> TextLines<Source> {
    /// `source` is the whole file, and `head` a copy of its first bytes.
    pub(crate) fn new(head: &[u8], source: Source) -> Self {
        let encoding = Encoding::of(head);
        Self {
            source,
            encoding,
            line_feed: encoding.encode(b'\n'),
            carriage_return: encoding.encode(b'\r'),
            follows_return: false,
        }
    }

    /// The next line, unless the file has ended. A line that is no text gives the inner error, and the
    /// next one can still be read. So does one past the limit, which is not kept.
    pub(crate) fn next_line(&mut self) -> Result<Option<Result<String>>> {
        let width = self.line_feed.len();
        let mut line = Vec::new();
        let mut is_too_long = false;
        loop {
            let Some(byte) = self.next_byte()? else {
                if line.is_empty() && !is_too_long {
                    return Ok(None);
                }
                break;
            };
            line.push(byte);
            if !line.len().is_multiple_of(width) {
                continue;
            }
            let is_feed = line.ends_with(&self.line_feed);
            let is_return = line.ends_with(&self.carriage_return);
            let completes_ending = is_feed && self.follows_return;
            self.follows_return = is_return;
            if is_feed || is_return {
                line.truncate(line.len() - width);
                if !completes_ending {
                    break;
                }
            } else if line.len() > TEXT_BYTES.max {
                is_too_long = true;
                line.clear();
            }
        }
        if is_too_long {
            return Ok(Some(Err(Error::Invalid(format!(
                "The limit on the bytes of one line is {}, and this one is longer. \
                 Put each hypermap on a line of its own.",
                TEXT_BYTES.max
            )))));
        }
        Ok(Some(encoding::text(&line, self.encoding)))
    }

    fn next_byte(&mut self) -> Result<Option<u8>> {
        let buffered = self.source.fill_buf().map_err(unreadable)?;
        let byte = buffered.first().copied();
        self.source.consume(usize::from(byte.is_some()));
        Ok(byte)
    }
}
