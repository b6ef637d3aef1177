//! Binary files: workbooks and plantri's `planar_code`.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::random::{check_every_reading, config};
use super::*;

const STRINGS: &str =
    "<sst><si><t>dart</t></si><si><r><t>L</t></r></si><si><t>R &amp; L</t></si></sst>";
/// As Excel saves it: shared strings, a formula, a styled empty cell, and a table that starts at B3.
const SHEET: &str = r#"<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>2</v></c></row>
<row r="3"><c r="A3" s="1"/><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="D3" t="inlineStr"><is><t>R</t></is></c></row>
<row><c r="B4"><v>1</v></c><c><v>2</v></c><c><f>B4+1</f><v>2</v></c></row>
<row><c r="B5"><v>2</v></c><c><v>1</v></c><c><v>3.0</v></c></row>
<row><c r="B6"><v>3</v></c><c><v>3</v></c><c><v>1</v></c></row></sheetData></worksheet>"#;

fn workbook(sheet: &[u8]) -> Vec<u8> {
    archive(&[
        ("xl/worksheets/sheet1.xml", sheet),
        ("xl/sharedStrings.xml", STRINGS.as_bytes()),
    ])
}

fn archive(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for &(name, xml) in files {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(xml).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn refusal(bytes: &[u8]) -> String {
    decode(bytes).unwrap_err().to_string()
}

#[test]
fn a_workbook_becomes_its_cells() {
    let text = decode(&workbook(SHEET.as_bytes())).unwrap();
    assert!(
        text.starts_with("R & L\n\n\tdart\tL\tR\n\t1\t2\t2\n"),
        "{text}"
    );
    all_are_clean("(1,2,3), (1,2)(3)", &[&text]);
    assert!(refusal(&workbook(SHEET.as_bytes())[..99]).contains("damaged"));
    let spaces = vec![b' '; limits::WORKBOOK_BYTES.max + 1];
    assert!(refusal(&workbook(&spaces)).contains("The limit on"));
    assert_eq!(
        decode(&workbook("<a>".repeat(100_000).as_bytes())).unwrap(),
        "\n"
    );
}

#[test]
fn a_workbook_shows_what_its_tabs_show() {
    let sheets = r#"<workbook><sheets><sheet name="Old &amp; wrong" state="hidden" r:id="a"/>
        <sheet name="New" r:id="b"/></sheets></workbook>"#;
    let relations = r#"<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/>
        <Relationship Id="b" Target="/xl/worksheets/sheet2.xml"/></Relationships>"#;
    let old = SHEET.replace("3.0", "7");
    let strings = STRINGS.replace("dart", "dart_x000D_\n");
    let file = archive(&[
        ("xl/workbook.xml", sheets.as_bytes()),
        ("xl/_rels/workbook.xml.rels", relations.as_bytes()),
        ("xl/worksheets/sheet1.xml", old.as_bytes()),
        ("xl/worksheets/sheet2.xml", SHEET.as_bytes()),
        ("xl/sharedStrings.xml", strings.as_bytes()),
    ]);
    let text = decode(&file).unwrap();
    assert!(
        text.contains("\tdart\tL") && text.ends_with("“Old & wrong” was left out.\n"),
        "{text}"
    );
    all_are_clean("(1,2,3), (1,2)(3)", &[&text]);
}

#[test]
fn a_wrong_cell_is_blamed_on_the_line_of_its_row() {
    let cell = "<c><v>1</v></c><c><v>3.0</v></c>";
    let cases = [
        (r#"<c r="D5"><v>3</v></c>"#, "under “L” is empty"),
        (r#"<c t="b"><v>1</v></c><c><v>3</v></c>"#, "“TRUE”"),
        (r#"<c t="e"><v>#REF!</v></c><c><v>3</v></c>"#, "error"),
    ];
    for (wrong, cause) in cases {
        let error = error(&decode(&workbook(SHEET.replace(cell, wrong).as_bytes())).unwrap());
        assert!(error.message.contains(cause), "{error}");
        assert_eq!(error.place.unwrap().line, 5);
    }
}

#[test]
fn other_binary_files_are_named() {
    assert!(refusal(b"%PDF-1.7\n").contains("a PDF"));
    assert!(refusal(b"\xD0\xCF\x11\xE0\0").contains("xls"));
    assert!(refusal(&archive(&[("content.xml", b"")])).contains("OpenDocument"));
}

#[test]
fn planar_code_offers_each_of_its_maps() {
    let triangle = [3, 2, 3, 0, 3, 1, 0, 1, 2, 0];
    let wide =
        |bytes: fn(u16) -> [u8; 2]| Vec::from_iter([2, 2, 0, 1, 0].into_iter().flat_map(bytes));
    for (header, edge) in [
        (">>planar_code le<<", wide(u16::to_le_bytes)),
        (">>planar_code be<<", wide(u16::to_be_bytes)),
    ] {
        let file = [header.as_bytes(), &triangle, &[0], &edge].concat();
        let text = decode(&file).unwrap();
        assert_eq!(facts(&reading(&text).hypermap), [6, 0, 3, 3, 2, 6]);
        assert_eq!(
            read_as(&text, &reading(&text).alternatives[0].key)
                .unwrap()
                .names,
            ["1→2", "2→1"]
        );
        assert!(refusal(&file[..file.len() - 1]).contains("at map 2"));
    }
}

fn damaged(file: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let edits = prop::collection::vec(
        (
            any::<Index>(),
            prop_oneof![0..6u8, any::<u8>(), b'0'..b'E'],
            0..4u8,
        ),
        1..4,
    );
    edits.prop_map(move |edits| {
        let mut file = file.clone();
        for (place, byte, kind) in edits {
            let place = place.index(file.len());
            match kind {
                0 => file.insert(place, byte),
                1 => file.truncate(place + 1),
                _ => file[place] = byte,
            }
        }
        file
    })
}

fn damaged_files() -> impl Strategy<Value = Vec<u8>> {
    let mut files: Vec<_> = inputs::inputs().iter().filter_map(inputs::bytes).collect();
    files.push(workbook(SHEET.as_bytes()));
    prop_oneof![3 => select(files).prop_flat_map(damaged), 1 => damaged(SHEET.into()).prop_map(|it| workbook(&it))]
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn damaged_files_are_read_or_refused(files in prop::collection::vec(damaged_files(), 4)) {
        for file in files {
            match decode(&file) {
                Ok(text) => check_every_reading(&text),
                Err(error) => prop_assert!(error.to_string().ends_with('.')),
            }
        }
    }
}
