//! Tables: their formats, stages, sizes and limits.

use std::io::{Cursor, Read};
use std::ops::RangeInclusive;

use hypermaps::count::{Counter, Reach};
use hypermaps::table::{Table, TableFormat, TableRequest, WORKBOOK_ROWS};
use hypermaps::{Error, Family, Kind};

fn request(sizes: RangeInclusive<usize>, adjust: impl FnOnce(&mut TableRequest)) -> TableRequest {
    let mut request = TableRequest::new(sizes.into());
    adjust(&mut request);
    request
}

fn file(mut request: TableRequest, format: TableFormat) -> Vec<u8> {
    request.format = format;
    let (mut bytes, mut done) = (Vec::new(), 0.0);
    let progress = &mut |fraction| {
        assert!(
            done <= fraction + 1e-9 && fraction <= 1.0 + 1e-9,
            "{done} then {fraction}"
        );
        done = fraction;
    };
    Table::new(request)
        .unwrap()
        .write(&mut bytes, progress)
        .unwrap();
    bytes
}

fn text(request: TableRequest, format: TableFormat) -> String {
    String::from_utf8(file(request, format)).unwrap()
}

/// A table from each counter. The first two have several parts, and the last is empty.
fn samples() -> [TableRequest; 7] {
    [
        request(30..=38, |r| r.kind = Kind::Sensed),
        request(1..=1200, |r| {
            (r.totals, r.genera) = (true, Some((1..=2).into()))
        }),
        request(1..=70, |r| r.totals = true),
        request(0..=7, |r| r.kind = Kind::Unsensed),
        request(0..=20, |r| {
            (r.family, r.kind) = (Family::Maps, Kind::Sensed)
        }),
        request(0..=30, |r| (r.family, r.totals) = (Family::Maps, true)),
        request(4..=4, |r| r.genera = Some((3..=usize::MAX).into())),
    ]
}

/// The header and the rows.
fn fields(csv: &str) -> Vec<Vec<&str>> {
    csv.lines().map(|line| line.split(',').collect()).collect()
}

#[test]
fn json_has_the_rows_of_the_csv() {
    for request in samples() {
        let csv = text(request, TableFormat::Csv);
        let csv = fields(&csv);
        let json: Vec<serde_json::Map<_, _>> =
            serde_json::from_slice(&file(request, TableFormat::Json)).unwrap();
        assert_eq!(json.len(), csv.len() - 1);
        for (object, row) in json.iter().zip(&csv[1..]) {
            assert_eq!(object.len(), row.len());
            for (&name, &field) in csv[0].iter().zip(row) {
                let quote = if name == "count" { "\"" } else { "" };
                assert_eq!(object[name].to_string(), format!("{quote}{field}{quote}"));
            }
        }
    }
}

#[test]
fn latex_has_the_rows_of_the_csv_on_short_lines() {
    for request in samples() {
        let latex = text(request, TableFormat::Latex);
        let body = latex
            .split_once("\\endfoot\n")
            .unwrap()
            .1
            .strip_suffix("\\end{longtable}\n")
            .unwrap();
        assert!(
            body.split(|c: char| !c.is_ascii_digit())
                .all(|digits| digits.len() <= 56)
        );
        let joined: String = body
            .split("\\rlap{\\,$\\backslash$} \\\\\n")
            .map(|piece| piece.trim_start_matches("& "))
            .collect();
        let rows = joined.replace(" & ", ",").replace(" \\\\", "");
        assert!(rows == text(request, TableFormat::Csv).split_once('\n').unwrap().1);
    }
}

#[test]
fn a_workbook_has_the_rows_of_the_csv_with_counts_as_text() {
    for request in &samples()[2..] {
        let mut archive =
            zip::ZipArchive::new(Cursor::new(file(*request, TableFormat::Xlsx))).unwrap();
        let mut sheet = String::new();
        archive
            .by_name("xl/worksheets/sheet1.xml")
            .unwrap()
            .read_to_string(&mut sheet)
            .unwrap();
        let csv = text(*request, TableFormat::Csv);
        let rows: Vec<_> = sheet.split("<row>").skip(1).collect();
        assert_eq!(rows.len(), csv.lines().count());
        for (row, expected) in rows.into_iter().zip(fields(&csv)) {
            let values = row
                .split('<')
                .filter_map(|tag| tag.split_once('>'))
                .map(|(_, text)| text);
            assert_eq!(
                values.filter(|text| !text.is_empty()).collect::<Vec<_>>(),
                expected
            );
            assert!(row.contains(&format!(
                "t=\"inlineStr\"><is><t>{}</t>",
                expected[expected.len() - 1]
            )));
        }
    }
}

#[test]
fn a_bfile_is_a_sequence_by_size_or_a_triangle_by_rows() {
    let terms = |request| {
        let bfile = text(request, TableFormat::Bfile);
        bfile
            .lines()
            .filter(|line| !line.starts_with('#'))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let torus = request(1..=5, |r| {
        (r.totals, r.genera) = (true, Some((1..=1).into()))
    });
    assert_eq!(terms(torus), "3 1, 4 15, 5 165");
    assert_eq!(
        terms(request(0..=4, |r| r.totals = true)),
        "1 1, 2 3, 3 12, 4 1, 5 56, 6 15"
    );
    assert_eq!(
        terms(request(0..=2, |r| (r.family, r.totals) = (Family::Maps, true))),
        "0 1, 1 2, 2 9, 3 1"
    );

    for request in samples() {
        let csv = text(request, TableFormat::Csv);
        let mut rows = fields(&csv).split_off(1);
        rows.sort_by_key(|row| row[1].parse::<usize>().unwrap());
        let first = usize::from(request.family == Family::Hypermaps);
        let expected: Vec<_> = (first..)
            .zip(rows)
            .map(|(n, row)| format!("{n} {}", row[row.len() - 1]))
            .collect();
        assert!(terms(request) == expected.join(", "), "{request:?}");
    }
}

#[test]
fn the_stages_make_up_the_same_file() {
    for request in samples() {
        let table = Table::new(request).unwrap();
        let stages = table.stages();
        let mut batches: Vec<_> = (0..stages.batches)
            .map(|batch| {
                table
                    .residues(batch, &mut Counter::new())
                    .unwrap()
                    .into_iter()
            })
            .collect();
        let mut parts = Vec::new();
        for (part, shares) in stages.shares.iter().enumerate() {
            let shares = batches.iter_mut().zip(shares);
            let residues: Vec<_> = shares
                .flat_map(|(batch, &share)| batch.take(share))
                .collect();
            parts.extend(
                table
                    .part_text(part, &residues, &mut Counter::new(), &mut |_| {})
                    .unwrap(),
            );
        }
        assert!(parts == file(request, TableFormat::Csv), "{request:?}");
        assert!(table.residues(stages.batches, &mut Counter::new()).is_err());
    }
    let table = Table::new(samples()[0]).unwrap();
    assert!(table.stages().shares.len() > 1);
    assert!(
        table
            .part_text(0, &[1, 2, 3], &mut Counter::new(), &mut |_| {})
            .is_err()
    );
}

#[test]
fn the_size_has_exact_rows_and_roughly_the_bytes() {
    for mut request in samples() {
        let rows = text(request, TableFormat::Csv).lines().count() - 1;
        for format in [
            TableFormat::Csv,
            TableFormat::Json,
            TableFormat::Bfile,
            TableFormat::Latex,
            TableFormat::Xlsx,
        ] {
            request.format = format;
            let size = Table::new(request).unwrap().size();
            let ratio = size.bytes as f64 / file(request, format).len() as f64;
            assert_eq!(size.rows, rows);
            assert!((0.7..1.4).contains(&ratio), "{ratio} for {request:?}");
        }
    }
    let whole = Table::new(request(1..=100, |_| {})).unwrap().size();
    assert_eq!(whole.rows, 2_254_200);
    assert!((200..212).contains(&(whole.bytes / 1_000_000)), "{whole:?}");
}

#[test]
fn each_limit_is_accepted_and_one_step_past_it_is_refused() {
    assert_eq!(Reach::all().len(), 5);
    for reach @ Reach { family, kind, .. } in Reach::all() {
        for (limit, totals, genus) in [
            (reach.grids, false, 0),
            (reach.totals, true, 11),
            (reach.low_genus_totals, true, reach.low_genus.min(10)),
        ] {
            let refusal = |size| {
                let genera = Some((genus..=genus).into());
                Table::new(request(1..=size, |r| {
                    (r.family, r.kind, r.totals, r.genera) = (family, kind, totals, genera)
                }))
                .err()
            };
            assert_eq!(refusal(limit.max), None);
            for asked in [limit.max + 1, usize::MAX] {
                assert_eq!(refusal(asked), Some(Error::PastLimit { limit, asked }));
            }
        }
    }
    let workbook = |darts| Table::new(request(1..=darts, |r| r.format = TableFormat::Xlsx)).err();
    assert_eq!(workbook(82), None);
    assert!(matches!(
        workbook(83),
        Some(Error::PastLimit {
            limit: WORKBOOK_ROWS,
            ..
        })
    ));
}
