//! An Office Open XML workbook of one sheet. The sheet streams through the compressor, which is why it is
//! written here: rust_xlsxwriter holds a sheet in memory or in a temporary file, and a browser has room for neither.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::request::Heading;
use crate::Limit;

/// A sheet has 2²⁰ rows, and one is the header.
pub const WORKBOOK_ROWS: Limit = Limit {
    what: "rows of a spreadsheet (CSV has none)",
    max: (1 << 20) - 1,
};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";

/// What opens and closes a cell with a number, and one in the style "Text", which editing does not round.
const NUMBER_CELL: [&str; 2] = ["<c><v>", "</v></c>"];
const TEXT_CELL: [&str; 2] = [r#"<c s="1" t="inlineStr"><is><t>"#, "</t></is></c>"];
pub(super) const ROW_END: &str = "</t></is></c></row>";
pub(super) const SHEET_FOOT: &str = r#"</sheetData><ignoredErrors><ignoredError sqref="A1:F1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>"#;

/// What stands before each key of a row, and then before its count. Counts and lists of degrees are text.
pub(super) fn row_punctuation(heading: &Heading) -> Vec<String> {
    let keys = heading.names.len();
    let mut before = Vec::new();
    let mut previous = "<row>";
    for column in 0..=keys {
        let is_text = column == keys || heading.lists.contains(&column);
        let [open, close] = if is_text { TEXT_CELL } else { NUMBER_CELL };
        before.push(format!("{previous}{open}"));
        previous = close;
    }
    before
}

/// Up to the header row, which is bold and stays in view.
pub(super) fn sheet_head(heading: &Heading) -> String {
    let keys = heading.names.len();
    let count = keys + 1;
    let width = if heading.lists.is_empty() { 12 } else { 24 };
    let cell = |name| format!(r#"<c s="2" t="inlineStr"><is><t>{name}</t></is></c>"#);
    let names = heading.names.iter().map(String::as_str).chain(["count"]);
    let header: String = names.map(cell).collect();
    format!(
        r#"{DECLARATION}<worksheet xmlns="{SCHEMAS}/spreadsheetml/2006/main">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="{keys}" width="{width}" customWidth="1"/><col min="{count}" max="{count}" width="60" customWidth="1"/></cols>
<sheetData><row>{header}</row>"#
    )
}

/// A workbook whose one sheet holds the XML `content`, in which style 1 is text and style 2 is bold.
/// It serves this project's own programs.
#[doc(hidden)]
pub fn workbook_of(sheet_name: &'static str, content: &str) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    write_named(&mut file, sheet_name, |sheet| {
        write!(
            sheet,
            r#"{DECLARATION}<worksheet xmlns="{SCHEMAS}/spreadsheetml/2006/main">{content}</worksheet>"#
        )
    })?;
    Ok(file)
}

pub(super) fn write<Outcome, Failure: From<io::Error>>(
    out: &mut dyn Write,
    write_sheet: impl FnOnce(&mut dyn Write) -> Result<Outcome, Failure>,
) -> Result<Outcome, Failure> {
    write_named(out, "Counts", write_sheet)
}

fn write_named<Outcome, Failure: From<io::Error>>(
    out: &mut dyn Write,
    sheet_name: &str,
    write_sheet: impl FnOnce(&mut dyn Write) -> Result<Outcome, Failure>,
) -> Result<Outcome, Failure> {
    let mut archive = ZipArchiveWriter::new(out);
    for (name, xml) in fixed_files(sheet_name) {
        add_file(&mut archive, name, |file| {
            write!(file, "{DECLARATION}{xml}")
        })?;
    }
    let outcome = add_file(&mut archive, "xl/worksheets/sheet1.xml", write_sheet)?;
    archive.finish().map_err(output_error)?;
    Ok(outcome)
}

fn add_file<Outcome, Failure: From<io::Error>>(
    archive: &mut ZipArchiveWriter<&mut dyn Write>,
    name: &str,
    write_content: impl FnOnce(&mut dyn Write) -> Result<Outcome, Failure>,
) -> Result<Outcome, Failure> {
    let file = archive
        .new_file(name)
        .compression_method(CompressionMethod::DEFLATE);
    let (mut entry, checksum) = file.start().map_err(output_error)?;
    // Level 2 is about as small as the default on digits, and several times as fast.
    let mut content = checksum.wrap(DeflateEncoder::new(&mut entry, Compression::new(2)));
    let outcome = write_content(&mut content)?;
    let (encoder, descriptor) = content.finish().map_err(output_error)?;
    encoder.finish()?;
    entry.finish(descriptor).map_err(output_error)?;
    Ok(outcome)
}

/// Keeps the kind of an output error, so that a closed pipe is still known as one.
fn output_error(error: rawzip::Error) -> io::Error {
    match error.into_kind() {
        rawzip::ErrorKind::IO(error) => error,
        other => io::Error::other(other.to_string()),
    }
}

fn fixed_files(sheet_name: &str) -> [(&'static str, String); 5] {
    let media = "application/vnd.openxmlformats";
    let office = format!("{SCHEMAS}/officeDocument/2006/relationships");
    let relationships = |targets: &[(&str, &str)]| {
        let link = |(kind, target): &(&str, &str)| {
            format!(r#"<Relationship Id="{kind}" Type="{office}/{kind}" Target="{target}"/>"#)
        };
        let links: String = targets.iter().map(link).collect();
        format!(
            r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{links}</Relationships>"#
        )
    };
    let types = format!(
        r#"<Types xmlns="{SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="{media}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="{media}-officedocument.spreadsheetml.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{media}-officedocument.spreadsheetml.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="{media}-officedocument.spreadsheetml.styles+xml"/>
</Types>"#
    );
    let workbook = format!(
        r#"<workbook xmlns="{SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{office}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="{sheet_name}" sheetId="1" r:id="worksheet"/></sheets>
</workbook>"#
    );
    let styles = format!(
        r#"<styleSheet xmlns="{SCHEMAS}/spreadsheetml/2006/main">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/><xf xfId="0" fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>"#
    );
    let package_links = relationships(&[("officeDocument", "xl/workbook.xml")]);
    let workbook_links = relationships(&[
        ("worksheet", "worksheets/sheet1.xml"),
        ("styles", "styles.xml"),
    ]);
    [
        ("[Content_Types].xml", types),
        ("_rels/.rels", package_links),
        ("xl/workbook.xml", workbook),
        ("xl/_rels/workbook.xml.rels", workbook_links),
        ("xl/styles.xml", styles),
    ]
}
