use hypermaps_site::{Session, counts, limits::limits};
use num_bigint::BigInt;
use serde_json::{Value, json};

use super::{plain, request};

fn table(family: &str, kind: &str, genus: usize, size: usize) -> Value {
    json!({
        "family": family,
        "kind": kind,
        "totals": false,
        "format": "csv",
        "genera": { "from": genus, "to": genus },
        "sizes": { "from": size, "to": size },
    })
}

#[test]
fn a_grid_its_total_its_file_and_burnsides_sum_agree_in_every_family_and_kind() {
    let mut session = Session::default();
    let quiet = &mut |_| {};
    let limits = plain(Ok(limits()));
    let known = ["1611", "285", "211", "56914", "4852", "2946"];
    for (limit, total) in itertools::zip_eq(limits["counts"].as_array().unwrap(), known) {
        let family = limit["family"].as_str().unwrap();
        let kind = limit["kind"].as_str().unwrap();
        let mut asked = table(family, kind, 1, 6);
        let grid = &plain(session.count(request(asked.clone()), true, None, quiet))["layers"][0];
        assert_eq!(grid["count"], total, "{kind} {family}");

        let cells = grid["cells"].as_array().unwrap().iter();
        let cells: Vec<String> = cells.map(|cell| request(cell["count"].clone())).collect();
        let (table, _) = session.table(request(asked.clone())).unwrap();
        assert_eq!(
            table.known_grid_text(&cells),
            counts::table_file(table.request(), quiet)
        );

        asked["totals"] = true.into();
        assert_eq!(
            plain(session.count(request(asked), true, None, quiet))["layers"],
            json!([{ "genus": 1, "size": 6, "count": total, "cells": [] }])
        );
        if kind == "sensed" {
            for cell in [&Value::Null, &grid["cells"][1]] {
                let place =
                    json!({ "family": family, "kind": kind, "genus": 1, "size": 6, "cell": cell });
                let sum = plain(session.burnside(request(place), quiet));
                assert_eq!(sum["count"], cell["count"].as_str().unwrap_or(total));
            }
        }
    }
}

#[test]
fn large_work_is_handed_back_only_to_a_caller_that_can_share_it() {
    let mut session = Session::default();
    let quiet = &mut |_| {};
    let asked = request(table("hypermaps", "sensed", 12, 80));
    let stages = plain(session.count(asked, true, None, quiet));
    let mut residues = Vec::new();
    for batch in 0..request(stages["stages"]["batches"].clone()) {
        let mut other = Session::default();
        let (table, counter) = other.table(asked).unwrap();
        residues.extend(table.residues(batch, counter, quiet).unwrap());
    }
    let shared = plain(session.count(asked, false, Some(&residues), quiet));
    assert!(shared == plain(session.count(asked, false, None, quiet)));
    let one_short = session.count(asked, false, Some(&residues[1..]), quiet);
    assert!(one_short.is_err());
}

#[test]
fn an_empty_grid_has_no_layer() {
    let asked = request(table("hypermaps", "rooted", 3, 4));
    let counted = Session::default().count(asked, true, None, &mut |_| {});
    assert_eq!(plain(counted), json!({ "layers": [] }));
}

#[test]
fn an_unsensed_count_splits_into_reflexible_classes_and_chiral_pairs() {
    let place = json!({ "family": "hypermaps", "kind": "unsensed", "genus": 0, "size": 6 });
    let split = |count| {
        let asked = request(json!({ "place": place, "count": count }));
        Session::default().mirror_images(asked, &mut |_| {})
    };
    assert_eq!(
        plain(split("240")),
        json!({ "sensed": "291", "reflexible": "189", "chiralPairs": "51" })
    );
    assert!(split("292").is_err() && split("100").is_err());
}

#[test]
fn the_terms_of_the_recurrence_add_up_in_every_cell() {
    let mut session = Session::default();
    let quiet = &mut |_| {};
    let sizes = [(0, 1), (0, 2), (0, 6), (1, 3), (2, 9), (12, 32)];
    for (family, (genus, size)) in itertools::iproduct!(["hypermaps", "maps"], sizes) {
        let asked = request(table(family, "rooted", genus, size));
        let grid = plain(session.count(asked, false, None, quiet));
        for cell in grid["layers"][0]["cells"].as_array().unwrap() {
            let place = json!({
                "family": family,
                "kind": "rooted",
                "genus": genus,
                "size": size,
                "cell": cell,
            });
            let found = plain(session.recurrence_sum(request(place), quiet));
            let terms = found["terms"].as_array().unwrap().iter();
            let sum: BigInt = terms
                .map(|term| &term["value"])
                .chain([&found["otherProducts"]])
                .filter_map(|value| Some(value.as_str()?.parse::<BigInt>().unwrap()))
                .sum();
            let is_start = family == "hypermaps" && size == 1;
            assert!(
                is_start || (sum / (size + 1)).to_string() == cell["count"],
                "{found}"
            );
        }
    }
}
