//! Tables: their formats, stages, sizes and limits.

use std::io::{Cursor, read_to_string};
use std::ops::RangeInclusive;

use hypermaps::count::{CountExtent, CountMethod, Counter, Reach};
use hypermaps::table::TableFormat::{self, Bfile, Csv, Json, Latex, Xlsx};
use hypermaps::table::{Table, TableRequest, TableWarning, WORKBOOK_ROWS};
use hypermaps::{Error, Family, Kind};
use itertools::{Itertools, iproduct};

fn request(sizes: RangeInclusive<usize>, adjust: impl FnOnce(&mut TableRequest)) -> TableRequest {
    let mut request = TableRequest::new(sizes.into());
    adjust(&mut request);
    request
}

fn totals_of_genus(genus: usize, sizes: RangeInclusive<usize>) -> TableRequest {
    let genera = Some((genus..=genus).into());
    request(sizes, |r| (r.totals, r.genera) = (true, genera))
}

fn file(mut request: TableRequest, format: TableFormat) -> Vec<u8> {
    request.format = format;
    let mut bytes = Vec::new();
    let mut done = 0.0;
    let progress = &mut |fraction| {
        assert!(
            done <= fraction + 1e-9 && fraction <= 1.0 + 1e-9,
            "{done} then {fraction}"
        );
        done = fraction;
    };
    let table = Table::new(request).unwrap();
    table.write(&mut bytes, progress).unwrap();
    bytes
}

fn text(request: TableRequest, format: TableFormat) -> String {
    String::from_utf8(file(request, format)).unwrap()
}

/// A table from each counter. The first two have several parts, and the last is empty.
fn samples() -> [TableRequest; 9] {
    [
        request(30..=38, |r| r.kind = Kind::Sensed),
        request(1..=1200, |r| {
            r.totals = true;
            r.genera = Some((1..=2).into());
        }),
        request(1..=70, |r| r.totals = true),
        request(1..=16, |r| r.kind = Kind::Unsensed),
        request(1..=24, |r| r.cells.faces = Some((2..=3).into())),
        request(1..=50, |r| {
            r.totals = true;
            r.cells.vertices = Some((1..=2).into());
        }),
        request(0..=20, |r| {
            r.family = Family::Maps;
            r.kind = Kind::Sensed;
        }),
        request(0..=30, |r| {
            r.family = Family::Maps;
            r.totals = true;
        }),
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
        let csv = text(request, Csv);
        let csv = fields(&csv);
        let json: Vec<serde_json::Map<_, _>> =
            serde_json::from_slice(&file(request, Json)).unwrap();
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
        let latex = text(request, Latex);
        let (_, rest) = latex.split_once("\\endfoot\n").unwrap();
        let body = rest.strip_suffix("\\end{longtable}\n").unwrap();
        let mut numbers = body.split(|c: char| !c.is_ascii_digit());
        assert!(numbers.all(|digits| digits.len() <= 56));
        let joined: String = body
            .split("\\rlap{\\,$\\backslash$} \\\\\n")
            .map(|piece| piece.trim_start_matches("& "))
            .collect();
        let rows = joined.replace(" & ", ",").replace(" \\\\", "");
        assert!(rows == text(request, Csv).split_once('\n').unwrap().1);
    }
}

#[test]
fn a_workbook_has_the_rows_of_the_csv_with_counts_as_text() {
    for request in &samples()[2..] {
        let mut archive = zip::ZipArchive::new(Cursor::new(file(*request, Xlsx))).unwrap();
        let sheet = read_to_string(archive.by_name("xl/worksheets/sheet1.xml").unwrap()).unwrap();
        let csv = text(*request, Csv);
        let rows: Vec<_> = sheet.split("<row>").skip(1).collect();
        assert_eq!(rows.len(), csv.lines().count());
        for (row, expected) in rows.into_iter().zip(fields(&csv)) {
            let tags = row.split('<').filter_map(|tag| tag.split_once('>'));
            let values = tags.map(|(_, text)| text).filter(|text| !text.is_empty());
            assert_eq!(values.collect_vec(), expected);
            let count = expected.last().unwrap();
            assert!(row.contains(&format!("t=\"inlineStr\"><is><t>{count}</t>")));
        }
    }
}

#[test]
fn a_bfile_is_a_sequence_by_size_or_a_triangle_by_rows() {
    let terms = |request| {
        let bfile = text(request, Bfile);
        let mut terms = bfile.lines().filter(|line| !line.starts_with('#'));
        terms.join(", ")
    };
    let torus = totals_of_genus(1, 1..=5);
    assert_eq!(terms(torus), "1 0, 2 0, 3 1, 4 15, 5 165");
    assert_eq!(
        terms(request(0..=4, |r| r.totals = true)),
        "0 1, 1 1, 2 3, 3 12, 4 1, 5 56, 6 15"
    );
    assert_eq!(
        terms(request(0..=2, |r| {
            r.family = Family::Maps;
            r.totals = true;
        })),
        "0 1, 1 2, 2 9, 3 1"
    );

    let of_genus = |genus, sizes, faces: Option<usize>| {
        let mut asked = totals_of_genus(genus, sizes);
        asked.cells.faces = faces.map(|faces| (faces..=faces).into());
        terms(asked)
    };
    assert_eq!(of_genus(0, 0..=4, Some(1)), "0 1, 1 1, 2 2, 3 5, 4 14");
    assert_eq!(of_genus(0, 0..=4, Some(3)), "0 0, 1 0, 2 0, 3 1, 4 12");
    assert_eq!(of_genus(2, 4..=6, None), "4 0, 5 8, 6 252");
    assert_eq!(of_genus(9, 2..=3, None), "2 0, 3 0");

    for request in samples() {
        let csv = text(request, Csv);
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
fn a_term_that_is_too_long_for_the_oeis_is_a_warning_and_a_comment() {
    let written = |last| {
        let mut request = totals_of_genus(0, 1..=last);
        request.format = Bfile;
        let mut file = Vec::new();
        let table = Table::new(request).unwrap();
        let warnings = table.write_and_warn(&mut file, &mut |_| {}).unwrap();
        (String::from_utf8(file).unwrap(), warnings)
    };
    let (file, warnings) = written(1200);
    let mut terms = file.lines().filter_map(|line| line.split_once(' '));
    let (index, _) = terms.find(|(_, term)| term.len() > 1000).unwrap();
    let index = index.parse().unwrap();
    assert_eq!(warnings, [TableWarning::TooLongForOeis { index }]);
    assert!(file.contains(&format!("\n# Warning: {}\n", warnings[0])));
    assert_eq!(written(index - 1).1, []);
}

#[test]
fn the_bfile_of_each_oeis_sequence_has_its_terms_from_its_offset() {
    let entries: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/data/oeis.json")).unwrap();
    let mut compared = 0;
    for entry in &entries {
        let (Some(genus), Some(terms)) = (entry["genus"].as_u64(), entry["terms"].as_array())
        else {
            continue;
        };
        let genus = genus as usize;
        let offset = entry["offset"].as_u64().unwrap() as usize;
        let mut asked = totals_of_genus(genus, offset..=offset + terms.len() - 1);
        asked.kind = entry["kind"].as_str().unwrap().parse().unwrap();
        if entry["family"] == "map" {
            asked.family = Family::Maps;
        }
        let expected = (offset..)
            .zip(terms)
            .map(|(n, term)| format!("{n} {}", term.as_str().unwrap()));
        let bfile = text(asked, Bfile);
        assert!(bfile.lines().skip(2).eq(expected), "{}", entry["id"]);
        compared += 1;
    }
    assert!(compared >= 15);
}

#[test]
fn ranges_pick_rows_of_the_whole_table_and_totals_add_them_up() {
    let kinds = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];
    let methods = [CountMethod::Fast, CountMethod::Direct];
    for (family, kind, method) in iproduct!([Family::Hypermaps, Family::Maps], kinds, methods) {
        let mut asked = request(1..=6, |r| {
            r.family = family;
            r.kind = kind;
            r.method = method;
        });
        let whole = text(asked, Csv);
        let mut rows = fields(&whole).split_off(1);
        rows.retain(|row| row[2] == "2" && ["2", "3"].contains(&row[row.len() - 2]));

        asked.cells.vertices = Some((2..=2).into());
        asked.cells.faces = Some((2..=3).into());
        assert_eq!(fields(&text(asked, Csv))[1..], rows);

        asked.totals = true;
        let sums = rows.chunk_by(|a, b| a[..2] == b[..2]).map(|layer| {
            let count = |row: &Vec<&str>| row.last().unwrap().parse::<u64>().unwrap();
            let sum: u64 = layer.iter().map(count).sum();
            format!("{},{sum}", layer[0][..2].join(","))
        });
        assert!(text(asked, Csv).lines().skip(1).eq(sums), "{asked:?}");
    }
}

#[test]
fn the_stages_make_up_the_same_file() {
    // Each task has a counter of its own, as on another worker.
    let residues = |table: &Table, batch| table.residues(batch, &mut Counter::new(), &mut |_| {});
    let part_text = |table: &Table, part, residues: &[i32]| {
        table.part_text(part, residues, &mut Counter::new(), &mut |_| {})
    };
    for request in samples() {
        let table = Table::new(request).unwrap();
        let stages = table.stages();
        let mut batches: Vec<_> = (0..stages.batches)
            .map(|batch| residues(&table, batch).unwrap().into_iter())
            .collect();
        let mut parts = Vec::new();
        for (part, shares) in stages.shares.iter().enumerate() {
            let shares = batches.iter_mut().zip(shares);
            let residues = shares.flat_map(|(batch, &share)| batch.take(share));
            parts.extend(part_text(&table, part, &residues.collect_vec()).unwrap());
        }
        assert!(parts == file(request, Csv), "{request:?}");
        assert!(residues(&table, stages.batches).is_err());
    }
    let table = Table::new(samples()[0]).unwrap();
    assert!(table.stages().shares.len() > 1);
    assert!(part_text(&table, 0, &[1, 2, 3]).is_err());
}

#[test]
fn the_size_has_exact_rows_and_roughly_the_bytes() {
    for mut request in samples() {
        let rows = text(request, Csv).lines().count() - 1;
        for format in [Csv, Json, Bfile, Latex, Xlsx] {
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
    assert_eq!(Reach::all().len(), 6);
    for reach @ Reach { family, kind, .. } in Reach::all() {
        for (CountExtent { size: most, genus }, totals) in [
            (reach.grids, false),
            (reach.totals, true),
            (reach.low_genus_totals, true),
        ] {
            let refusal = |size| {
                let mut asked = totals_of_genus(genus, 1..=size);

                asked.family = family;
                asked.kind = kind;
                asked.totals = totals;
                Table::new(asked).err()
            };
            assert_eq!(refusal(most), None);
            for size in [most + 1, usize::MAX] {
                let Some(Error::PastLimit { limit, asked }) = refusal(size) else {
                    panic!("{kind} {family} of size {size} are not past a limit");
                };
                assert_eq!((limit.max, asked), (most, size));
            }
        }
    }
    let workbook = |darts| Table::new(request(1..=darts, |r| r.format = Xlsx)).err();
    assert_eq!(workbook(82), None);
    assert!(matches!(workbook(83), Some(Error::PastLimit { limit, .. }) if limit == WORKBOOK_ROWS));
}
