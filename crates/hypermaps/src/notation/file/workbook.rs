//! The cells of an xlsx workbook, as lines with tabs between them.

use std::io::Read;

use flate2::bufread::DeflateDecoder;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use rawzip::{CompressionMethod, ZipArchive};

use crate::notation::limits::{TEXT_BYTES, WORKBOOK_BYTES};
use crate::{Error, Result};

pub(super) const HEADER: &[u8] = b"PK\x03\x04";

/// A sheet has at most this many columns.
const COLUMNS: usize = 16_384;

/// Every sheet, in the order of their files, with an empty line after each.
pub(super) fn text(bytes: &[u8]) -> Result<String> {
    let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
    let (mut strings, mut sheets, mut unpacked) = (Vec::new(), Vec::new(), 0);
    for header in archive.entries() {
        let header = header.map_err(|_| damaged())?;
        let name = String::from_utf8_lossy(header.file_path().as_bytes()).to_lowercase();
        let is_sheet = name.starts_with("xl/worksheets/") && name.ends_with(".xml");
        if !is_sheet && name != "xl/sharedstrings.xml" {
            continue;
        }
        let mut xml = Vec::new();
        let file = archive
            .get_entry(header.wayfinder())
            .map_err(|_| damaged())?;
        let content: &mut dyn Read = match header.compression_method() {
            CompressionMethod::STORE => &mut file.data(),
            CompressionMethod::DEFLATE => &mut DeflateDecoder::new(file.data()),
            _ => return Err(damaged()),
        };
        let mut head = file
            .verifying_reader(content)
            .take(WORKBOOK_BYTES.max as u64 + 1);
        unpacked += head.read_to_end(&mut xml).map_err(|_| damaged())?;
        WORKBOOK_BYTES.check(unpacked)?;
        let xml = String::from_utf8(xml).map_err(|_| damaged())?;
        if is_sheet {
            sheets.push(((name.len(), name), xml));
        } else {
            strings = shared_strings(&xml)?;
        }
    }
    if sheets.is_empty() {
        return Err(damaged());
    }
    sheets.sort();
    let mut text = String::new();
    for (_, xml) in sheets {
        write_sheet(&xml, &strings, &mut text)?;
        text.push('\n');
    }
    Ok(text.trim_end_matches('\n').to_string() + "\n")
}

/// Calls `found` at the end of each element called `name`, with its tag and the value that it holds,
/// and with `None` at the end of each row.
fn each(
    xml: &str,
    name: &str,
    mut found: impl FnMut(Option<(&BytesStart, &str)>) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::from_str(xml);
    let (mut tag, mut value, mut is_value) = (None, String::new(), false);
    loop {
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(start) => match start.local_name().as_ref() {
                "v" | "t" => is_value = true,
                other if other == name => (tag, value) = (Some(start.clone()), String::new()),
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

fn shared_strings(xml: &str) -> Result<Vec<String>> {
    let mut strings = Vec::new();
    each(xml, "si", |string| {
        strings.extend(string.map(|(_, value)| value.to_string()));
        Ok(())
    })?;
    Ok(strings)
}

fn write_sheet(xml: &str, strings: &[String], text: &mut String) -> Result<()> {
    // The column that the next cell is in unless it says otherwise, and the tabs of this line so far.
    let (mut next, mut tabs) = (0, 0);
    each(xml, "c", |cell| {
        let Some((tag, value)) = cell else {
            (next, tabs) = (0, 0);
            text.push('\n');
            return TEXT_BYTES.check(text.len());
        };
        let attribute = |name| Some(tag.try_get_attribute(name).ok()??.value);
        let column = attribute("r").map_or(Some(next), |reference| column(&reference));
        let column = column.filter(|&at| at >= next).ok_or_else(damaged)?;
        next = column + 1;
        let shared = || strings.get(value.trim().parse::<usize>().ok()?);
        let value = match attribute("t").as_deref() {
            _ if value.is_empty() => return Ok(()),
            Some("s") => shared().ok_or_else(damaged)?,
            _ => value,
        };
        text.extend(std::iter::repeat_n('\t', column - tabs));
        text.push_str(&value.replace(char::is_control, " "));
        tabs = column;
        TEXT_BYTES.check(text.len())
    })
}

/// The column of a reference such as `AB12`, from 0.
fn column(reference: &str) -> Option<usize> {
    let mut letters = reference.bytes().take_while(u8::is_ascii_uppercase);
    let number = letters.try_fold(0, |number, letter| {
        Some(26 * number + usize::from(letter - b'A') + 1).filter(|&number| number <= COLUMNS)
    });
    number?.checked_sub(1)
}

fn damaged() -> Error {
    Error::Invalid(
        "This is not an xlsx workbook, or it is damaged. Save the table as xlsx or CSV.".into(),
    )
}
