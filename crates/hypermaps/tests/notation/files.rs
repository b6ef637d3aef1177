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
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in [
        ("xl/worksheets/sheet1.xml", sheet),
        ("xl/sharedStrings.xml", STRINGS.as_bytes()),
    ] {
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
        text.starts_with("R & L\n\tdart\tL\tR\n\t1\t2\t2\n"),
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
