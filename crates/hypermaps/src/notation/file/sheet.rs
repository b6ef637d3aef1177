//! The XML of a workbook's parts, and the cells of one sheet as lines with tabs between them.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::notation::limits::TEXT_BYTES;
use crate::{Error, Result};

/// A sheet has at most this many columns and rows.
const COLUMNS: usize = 16_384;
const ROWS: usize = 1_048_576;

/// Calls `found` at the end of each element called `name`, with its tag and the value that it holds,
/// and with `None` at the end of each row.
pub(super) fn each(
    xml: &str,
    name: &str,
    mut found: impl FnMut(Option<(&BytesStart, &str)>) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::from_str(xml);
    let mut tag = None;
    let mut value = String::new();
    let mut is_value = false;
    loop {
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(start) => match start.local_name().as_ref() {
                "v" | "t" => is_value = true,
                // The pronunciation of a Japanese text is no part of it.
                "rPh" => {
                    reader.read_to_end(start.name()).map_err(|_| damaged())?;
                }
                other if other == name => {
                    tag = Some(start.clone());
                    value.clear();
                }
                _ => {}
            },
            Event::Empty(empty) if empty.local_name().as_ref() == name => {
                found(Some((&empty, "")))?;
            }
            Event::Text(part) if is_value => value += &part,
            Event::GeneralRef(entity) if is_value => {
                value += &unescape(&format!("&{};", &*entity)).map_err(|_| damaged())?;
            }
            Event::End(end) => match (end.local_name().as_ref(), &tag) {
                ("row", _) => found(None)?,
                (other, Some(tag)) if other == name => found(Some((tag, &value)))?,
                _ => is_value = false,
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The attribute that has this name, after any prefix.
pub(super) fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let mut valid = attributes.with_checks(false).map_while(Result::ok);
    let found = valid.find(|it| it.key.local_name().as_ref() == name)?;
    Some(unescape(&found.value).ok()?.into_owned())
}

pub(super) fn shared_strings(xml: &str) -> Result<Vec<String>> {
    let mut strings = Vec::new();
    each(xml, "si", |string| {
        strings.extend(string.map(|(_, value)| plain_text(value)));
        Ok(())
    })?;
    Ok(strings)
}

/// A cell's text on one line, with the characters that Excel writes as `_x000D_` put back.
pub(super) fn plain_text(value: &str) -> String {
    let escaped = |rest: &str| {
        let digits = rest.strip_prefix("_x")?.get(..5)?.strip_suffix('_')?;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    };
    let mut text = String::new();
    let mut rest = value;
    while let Some(next) = rest.chars().next() {
        let (letter, length) =
            escaped(rest).map_or((next, next.len_utf8()), |it| (it, "_x000D_".len()));
        text.push(if letter.is_control() { ' ' } else { letter });
        rest = &rest[length..];
    }
    text.trim().into()
}

/// Adds a line for each row, so that in the first sheet a line has its row's number.
pub(super) fn write_sheet(xml: &str, strings: &[String], text: &mut String) -> Result<()> {
    // The column that the next cell is in unless it says otherwise, and the tabs and lines so far.
    let mut next = 0;
    let mut tabs = 0;
    let mut lines = 0;
    each(xml, "c", |cell| {
        let Some((tag, value)) = cell else {
            next = 0;
            tabs = 0;
            lines += 1;
            text.push('\n');
            return TEXT_BYTES.check(text.len());
        };
        let place = attribute(tag, "r").map_or(Some((next, lines)), |it| place(&it));
        let (column, row) = place.filter(|it| it.0 >= next).ok_or_else(damaged)?;
        let is_first = next == 0 || text.ends_with('\n');
        next = column + 1;
        if value.is_empty() {
            return Ok(());
        }
        if is_first && row > lines {
            text.extend(std::iter::repeat_n('\n', row - lines));
            lines = row;
        }
        text.extend(std::iter::repeat_n('\t', column - tabs));
        text.push_str(&content(tag, value, strings)?);
        tabs = column;
        TEXT_BYTES.check(text.len())
    })
}

fn content(tag: &BytesStart, value: &str, strings: &[String]) -> Result<String> {
    let shared = || strings.get(value.trim().parse::<usize>().ok()?);
    Ok(match attribute(tag, "t").as_deref() {
        Some("s") => shared().ok_or_else(damaged)?.clone(),
        // A truth value is stored as 0 or 1, and is no dart.
        Some("b") if value == "0" => "FALSE".into(),
        Some("b") => "TRUE".into(),
        _ => plain_text(value),
    })
}

/// The column and the row of a reference such as `AB12`, from 0.
fn place(reference: &str) -> Option<(usize, usize)> {
    let digits = reference.trim_start_matches(|it: char| it.is_ascii_uppercase());
    let mut letters = reference.bytes().take_while(u8::is_ascii_uppercase);
    let column = letters.try_fold(0, |number, letter| {
        Some(26 * number + usize::from(letter - b'A') + 1).filter(|&number| number <= COLUMNS)
    });
    let row = digits.parse::<usize>().ok().filter(|&row| row <= ROWS);
    Some((column?.checked_sub(1)?, row?.checked_sub(1)?))
}

pub(super) fn damaged() -> Error {
    Error::Invalid(
        "This is not an xlsx workbook, or it is damaged. Save the table as xlsx or CSV.".into(),
    )
}
