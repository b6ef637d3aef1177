//! plantri's `planar_code`: for each map its number of vertices, then each vertex's neighbours and a 0.
//!
//! The numbers are bytes, unless a map begins with a zero byte: then they have 16 bits.

use itertools::Itertools;

use crate::notation::limits::TEXT_BYTES;
use crate::{Error, Result};

pub(super) const HEADER: &[u8] = b">>planar_code";

pub(super) fn text(bytes: &[u8]) -> Result<String> {
    let rest = &bytes[HEADER.len()..];
    let after = |ending: &[u8]| rest.strip_prefix(ending);
    let is_big_endian = after(b" be<<").is_some();
    let mut rest = (after(b"<<").or(after(b" le<<")).or(after(b" be<<")))
        .filter(|maps| !maps.is_empty())
        .ok_or_else(|| damaged(1))?;
    let mut text = String::from("# planar_code: the neighbours of each vertex, clockwise\n");
    for number in 1.. {
        if rest.is_empty() {
            break;
        }
        text += &map(&mut rest, is_big_endian).ok_or_else(|| damaged(number))?;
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

fn map(bytes: &mut &[u8], is_big_endian: bool) -> Option<String> {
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
    for vertex in 1..=vertices {
        let mut neighbours = Vec::new();
        while let neighbour @ 1.. = next().filter(|&neighbour| neighbour <= vertices)? {
            neighbours.push(neighbour);
        }
        rows.push(format!("{vertex}:[{}]", neighbours.iter().join(",")));
    }
    Some(format!("{{{}}}\n", rows.join(", ")))
}

fn damaged(number: usize) -> Error {
    Error::Invalid(format!(
        "This planar_code file is cut short or damaged at map {number}. \
         Write it again, and copy it as a binary file."
    ))
}
