//! plantri's two binary codes, as Appendices A and B of its guide define them.

use std::io::Read;

use itertools::Itertools;

use super::lines::unreadable;
use crate::notation::limits::TEXT_BYTES;
use crate::{Error, Result};

/// Ends the edges of a vertex in edge code.
const NEXT_VERTEX: u8 = 255;
const BLOCK_BYTES: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PlantriFile {
    /// For each map its number of vertices, then each vertex's neighbours and a 0.
    PlanarCode,
    /// For each map its number of bytes, then each vertex's edges.
    EdgeCode,
}

impl PlantriFile {
    const ALL: [Self; 2] = [Self::PlanarCode, Self::EdgeCode];

    /// The kind of file that some bytes are, and what follows its name.
    pub(crate) fn of_bytes(bytes: &[u8]) -> Option<(Self, &[u8])> {
        let header = bytes.strip_prefix(b">>")?;
        let mut all = Self::ALL.into_iter();
        all.find_map(|file| Some((file, header.strip_prefix(file.name().as_bytes())?)))
    }

    /// The kind of file that a text was decoded from.
    pub(crate) fn of_text(text: &str) -> Option<Self> {
        let mut all = Self::ALL.into_iter();
        all.find(|file| text.starts_with(file.heading()))
    }

    fn name(self) -> &'static str {
        match self {
            Self::PlanarCode => "planar_code",
            Self::EdgeCode => "edge_code",
        }
    }

    /// The comment that its text begins with.
    pub(crate) fn heading(self) -> &'static str {
        match self {
            Self::PlanarCode => "# planar_code: the neighbours of each vertex, clockwise",
            Self::EdgeCode => "# edge_code: the edges round each vertex, clockwise",
        }
    }

    /// Passes the end of the header, which follows the file's name, and tells whether its numbers are big-endian.
    fn open(self, bytes: &mut &[u8]) -> Result<bool> {
        let after = |ending: &[u8]| bytes.strip_prefix(ending);
        let is_big_endian = after(b" be<<").is_some();
        let maps = after(b"<<").or(after(b" le<<")).or(after(b" be<<"));
        *bytes = maps.ok_or_else(|| self.damaged(1))?;
        if bytes.is_empty() {
            let message = format!(
                "This {} file holds no map. Give one that does.",
                self.name()
            );
            return Err(Error::Invalid(message));
        }
        Ok(is_big_endian)
    }

    /// Passes one map, and writes it as a dictionary.
    fn next_map(self, bytes: &mut &[u8], is_big_endian: bool) -> Option<String> {
        let rows = match self {
            Self::PlanarCode => neighbours(bytes, is_big_endian)?,
            Self::EdgeCode => edges(bytes)?,
        };
        let row = |(row, vertex): (&Vec<String>, usize)| format!("{vertex}:[{}]", row.join(","));
        Some(format!(
            "{{{}}}\n",
            rows.iter().zip(1..).map(row).join(", ")
        ))
    }

    /// A dictionary for each map, from the bytes after the file's name.
    pub(super) fn text(self, mut rest: &[u8]) -> Result<String> {
        let is_big_endian = self.open(&mut rest)?;
        let mut text = format!("{}\n", self.heading());
        for number in 1.. {
            if rest.is_empty() {
                break;
            }
            let map = self.next_map(&mut rest, is_big_endian);
            text += &map.ok_or_else(|| self.damaged(number))?;
            if text.len() > TEXT_BYTES.max {
                return Err(Error::Invalid(format!(
                    "The limit on {} is {}, and written out, this file passes it at map {number}. \
                     Give fewer maps.",
                    TEXT_BYTES.what, TEXT_BYTES.max
                )));
            }
        }
        Ok(text)
    }

    fn damaged(self, number: usize) -> Error {
        Error::Invalid(format!(
            "This {} file is cut short or damaged at map {number}. \
             Write it again, and copy it as a binary file.",
            self.name()
        ))
    }
}

/// The maps of a file of any size, each as a text of its own.
pub(crate) struct PlantriMaps<Source> {
    file: PlantriFile,
    is_big_endian: bool,
    source: Source,
    /// What has been taken from the source. The next map begins at `start`.
    buffer: Vec<u8>,
    start: usize,
    maps_done: usize,
}

impl<Source: Read> PlantriMaps<Source> {
    /// `head` is what has been read of the file already, and must reach past its header.
    pub(crate) fn new(head: &[u8], source: Source) -> Result<Self> {
        let (file, mut rest) = PlantriFile::of_bytes(head).expect("the head names a code");
        let is_big_endian = file.open(&mut rest)?;
        Ok(Self {
            file,
            is_big_endian,
            source,
            buffer: rest.to_vec(),
            start: 0,
            maps_done: 0,
        })
    }

    /// The text of the next map, unless the file has ended. Nothing can be read after an error.
    pub(crate) fn next_text(&mut self) -> Result<Option<String>> {
        loop {
            let mut rest = &self.buffer[self.start..];
            if let Some(map) = self.file.next_map(&mut rest, self.is_big_endian) {
                self.start = self.buffer.len() - rest.len();
                self.maps_done += 1;
                return Ok(Some(format!("{}\n{map}", self.file.heading())));
            }
            let added = self.read_more()?;
            if self.buffer.is_empty() {
                return Ok(None);
            }
            if added == 0 || self.buffer.len() > TEXT_BYTES.max {
                return Err(self.file.damaged(self.maps_done + 1));
            }
        }
    }

    fn read_more(&mut self) -> Result<usize> {
        self.buffer.drain(..self.start);
        self.start = 0;
        let mut block = [0; BLOCK_BYTES];
        let added = self.source.read(&mut block).map_err(unreadable)?;
        self.buffer.extend(&block[..added]);
        Ok(added)
    }
}

/// The numbers are bytes, unless a map begins with a zero byte: then they have 16 bits.
fn neighbours(bytes: &mut &[u8], is_big_endian: bool) -> Option<Vec<Vec<String>>> {
    let is_wide = bytes.first() == Some(&0);
    *bytes = &bytes[usize::from(is_wide)..];
    let mut next = || {
        Some(match *bytes.split_off(..1 + usize::from(is_wide))? {
            [high, low] if is_big_endian => u16::from_be_bytes([high, low]),
            [low, high] => u16::from_le_bytes([low, high]),
            ref byte => byte[0].into(),
        })
    };
    let vertices = next().filter(|&vertices| vertices > 0)?;
    let mut rows = Vec::new();
    for _ in 0..vertices {
        let mut row = Vec::new();
        while let neighbour @ 1.. = next().filter(|&neighbour| neighbour <= vertices)? {
            row.push(neighbour.to_string());
        }
        rows.push(row);
    }
    Some(rows)
}

/// The size and each edge are a byte, unless a map begins with a zero byte: then the next gives their widths.
fn edges(bytes: &mut &[u8]) -> Option<Vec<Vec<String>>> {
    let (size, width) = match *bytes.split_off_first()? {
        0 => {
            let widths = usize::from(*bytes.split_off_first()?);
            (big_endian(bytes, widths / 16)?, widths % 16)
        }
        size => (usize::from(size), 1),
    };
    let mut body = bytes.split_off(..size)?;
    let mut rows = vec![Vec::new()];
    while let Some(&byte) = body.first() {
        if byte == NEXT_VERTEX {
            body = &body[1..];
            rows.push(Vec::new());
        } else {
            let edge = big_endian(&mut body, width)?;
            rows.last_mut()?.push(format!("e{edge}"));
        }
    }
    Some(rows)
}

fn big_endian(bytes: &mut &[u8], width: usize) -> Option<usize> {
    let digits = bytes.split_off(..width).filter(|it| !it.is_empty())?;
    digits.iter().try_fold(0_usize, |number, &digit| {
        number.checked_mul(256)?.checked_add(usize::from(digit))
    })
}
