//! The visible sheets of an xlsx workbook, as one text.

use std::collections::HashMap;
use std::io::Read;

use flate2::bufread::DeflateDecoder;
use itertools::Itertools;
use rawzip::{CompressionMethod, ZipArchive};

use super::sheet::{attribute, damaged, each, plain_text, shared_strings, write_sheet};
use crate::notation::limits::WORKBOOK_BYTES;
use crate::{Error, Result};

pub(super) const HEADER: &[u8] = b"PK\x03\x04";

const SHEETS: &str = "xl/worksheets/";
const STRINGS: &str = "xl/sharedstrings.xml";
/// The list of the sheets, and the file that each one is.
const WORKBOOK: &str = "xl/workbook.xml";
const RELATIONS: &str = "xl/_rels/workbook.xml.rels";

/// The XML of each file that is needed, by its path in lower case.
type XmlFiles = HashMap<String, String>;

struct Sheet {
    path: String,
    name: String,
    is_hidden: bool,
}

/// The sheets in the order of their tabs, with an empty line after each. A comment names those that are hidden.
pub(super) fn text(bytes: &[u8]) -> Result<String> {
    let parts = unpack(bytes)?;
    let strings = shared_strings(parts.get(STRINGS).map_or("", |xml| xml))?;
    let (hidden, visible): (Vec<_>, Vec<_>) =
        sheets(&parts)?.into_iter().partition(|it| it.is_hidden);
    if visible.is_empty() {
        return Err(damaged());
    }
    let mut text = String::new();
    for sheet in visible {
        write_sheet(&parts[&sheet.path], &strings, &mut text)?;
        text.push('\n');
    }
    let mut text = text.trim_end_matches('\n').to_string() + "\n";
    for sheet in hidden {
        text += &format!("# The hidden sheet “{}” was left out.\n", sheet.name);
    }
    Ok(text)
}

fn unpack(bytes: &[u8]) -> Result<XmlFiles> {
    let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
    let mut parts = XmlFiles::new();
    let mut unpacked = 0;
    for header in archive.entries() {
        let header = header.map_err(|_| damaged())?;
        let path = String::from_utf8_lossy(header.file_path().as_bytes()).to_lowercase();
        check_kind(&path)?;
        if !is_sheet(&path) && ![STRINGS, WORKBOOK, RELATIONS].contains(&&*path) {
            continue;
        }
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
        let mut xml = Vec::new();
        unpacked += head.read_to_end(&mut xml).map_err(|_| damaged())?;
        WORKBOOK_BYTES.check(unpacked)?;
        parts.insert(path, String::from_utf8(xml).map_err(|_| damaged())?);
    }
    Ok(parts)
}

fn is_sheet(path: &str) -> bool {
    path.starts_with(SHEETS) && path.ends_with(".xml")
}

/// Other documents are zip archives too.
fn check_kind(path: &str) -> Result<()> {
    let refusal = match path {
        "content.xml" => {
            "This is an OpenDocument file, which is not read. Save the table as xlsx or CSV."
        }
        "xl/workbook.bin" => {
            "This is an xlsb workbook, which is not read. Save the table as xlsx or CSV."
        }
        "word/document.xml" => {
            "This is a Word document, which is not read. Copy the permutations or the map from it as text."
        }
        _ => return Ok(()),
    };
    Err(Error::Invalid(refusal.into()))
}

/// The sheets that the workbook lists, or else all that it holds, in the order of their files.
fn sheets(parts: &XmlFiles) -> Result<Vec<Sheet>> {
    let mut paths = HashMap::new();
    each(
        parts.get(RELATIONS).map_or("", |xml| xml),
        "Relationship",
        |found| {
            let relation =
                found.and_then(|(tag, _)| attribute(tag, "Id").zip(attribute(tag, "Target")));
            paths.extend(relation.map(|(id, target)| (id, full_path(&target))));
            Ok(())
        },
    )?;
    let mut sheets = Vec::new();
    each(
        parts.get(WORKBOOK).map_or("", |xml| xml),
        "sheet",
        |found| {
            let Some((tag, _)) = found else {
                return Ok(());
            };
            let path = attribute(tag, "id").and_then(|id| paths.remove(&id));
            sheets.extend(
                path.filter(|it| is_sheet(it) && parts.contains_key(it))
                    .map(|path| Sheet {
                        path,
                        name: plain_text(&attribute(tag, "name").unwrap_or_default()),
                        is_hidden: attribute(tag, "state").is_some_and(|state| state != "visible"),
                    }),
            );
            Ok(())
        },
    )?;
    if !sheets.is_empty() {
        return Ok(sheets.into_iter().unique_by(|it| it.path.clone()).collect());
    }
    let paths = parts.keys().filter(|path| is_sheet(path));
    let sheet = |path: &String| Sheet {
        path: path.clone(),
        name: String::new(),
        is_hidden: false,
    };
    Ok(paths
        .sorted_by_key(|path| (path.len(), *path))
        .map(sheet)
        .collect())
}

/// A target is `worksheets/sheet1.xml`, or `/xl/worksheets/sheet1.xml`.
fn full_path(target: &str) -> String {
    let target = target.to_lowercase();
    match target.strip_prefix('/') {
        Some(path) => path.into(),
        None => format!("xl/{target}"),
    }
}
