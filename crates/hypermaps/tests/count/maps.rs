use std::ops::RangeInclusive;

use hypermaps::count::maps::{MapCounter, limits};
use hypermaps::count::{CountMethod, Grid};
use hypermaps::table::{Table, TableRequest};
use hypermaps::{Error, Family, Kind};
use itertools::Itertools;
use num_bigint::BigUint;
use serde_json::Value;

fn request(kind: Kind, edges: RangeInclusive<usize>) -> TableRequest {
    let mut request = TableRequest::new(edges.into());
    request.family = Family::Maps;
    request.kind = kind;
    request
}

fn csv(request: TableRequest) -> String {
    let mut text = Vec::new();
    let table = Table::new(request).unwrap();
    table.write(&mut text, &mut |_| {}).unwrap();
    String::from_utf8(text).unwrap()
}

/// n!! for an odd n.
fn double_factorial(n: usize) -> BigUint {
    (1..=n).step_by(2).map(BigUint::from).product()
}

#[test]
fn the_fast_tables_are_those_of_the_direct_method() {
    for kind in [Kind::Rooted, Kind::Sensed] {
        for (edges, totals) in [(0..=30, false), (0..=72, true)] {
            let mut fast = request(kind, edges);
            fast.totals = totals;
            let mut direct = fast;
            direct.method = CountMethod::Direct;
            assert!(csv(fast) == csv(direct), "{fast:?}");
        }
    }
}

#[test]
fn the_largest_grids_add_up_to_totals_that_use_other_points() {
    for kind in [Kind::Rooted, Kind::Sensed] {
        let mut whole_grids = request(kind, 99..=100);
        whole_grids.totals = true;
        let mut every_cell = whole_grids;
        every_cell.cells.faces = Some((1..=101).into());
        assert!(csv(whole_grids) == csv(every_cell), "{kind}");
    }
}

#[test]
fn the_one_face_maps_of_100_edges_are_the_gluings_of_a_polygon() {
    let mut one_face = request(Kind::Rooted, 100..=100);
    one_face.cells.faces = Some((1..=1).into());
    let by_genus: Vec<BigUint> = csv(one_face)
        .lines()
        .skip(1)
        .map(|row| row.rsplit(',').next().unwrap().parse().unwrap())
        .collect();
    assert_eq!(by_genus.iter().sum::<BigUint>(), double_factorial(199));
    // Harer and Zagier: (4g − 1)!! / (2g + 1) gluings have one vertex.
    assert_eq!(by_genus[50], double_factorial(199) / 101_u8);
}

#[test]
fn the_signatures_give_the_sensed_counts_at_the_limits() {
    // Each sum is withheld unless it equals the count modulo primes, which lists no signature.
    let mut counter = MapCounter::new();
    for (genus, edges, faces) in [
        (50, 100, Some(1)),
        (17, 96, Some(24)),
        (0, 100, Some(52)),
        (31, 150, None),
    ] {
        let sum = counter.burnside(genus, edges, faces, &mut |_| {}).unwrap();
        assert!(sum.terms.len() > 2, "{genus} {edges}");
    }
}

#[test]
fn grids_match_brute_force() {
    let mut counter = MapCounter::new();
    for edges in 1..=4 {
        let rooted = super::rooted_by_brute_force(Family::Maps, edges);
        super::assert_grids(&rooted, |kind, genus| {
            counter.grid(kind, genus, edges, &mut |_| {}).unwrap()
        });
    }
}

#[test]
fn grids_add_up_to_the_totals_and_keep_duality() {
    let mut counter = MapCounter::new();
    for kind in [Kind::Rooted, Kind::Sensed] {
        for genus in 0..=12 {
            let totals = counter.totals(kind, genus, 24, &mut |_| {}).unwrap();
            for (edges, total) in totals.iter().enumerate() {
                let grid = counter.grid(kind, genus, edges, &mut |_| {}).unwrap();
                assert_eq!(grid.total(), *total, "{kind} {genus} {edges}");
                let counts = grid.cells().map(|(_, count)| count).collect_vec();
                assert!(counts.iter().eq(counts.iter().rev()));
            }
        }
    }
}

#[test]
fn burnside_sums_give_each_cell() {
    let mut counter = MapCounter::new();
    let grid = counter.grid(Kind::Sensed, 2, 12, &mut |_| {}).unwrap();
    let mut sum = |faces| counter.burnside(2, 12, Some(faces), &mut |_| {}).unwrap();
    for (cell, count) in grid.cells() {
        assert_eq!(sum(cell.faces).count, *count);
    }
    assert!(sum(0).terms.is_empty());
}

#[test]
fn the_oeis_entries_match() {
    let entries: Vec<Value> = serde_json::from_str(&super::data("oeis.json")).unwrap();
    let numbers = |list: &Value| -> Vec<BigUint> {
        let terms = list.as_array().into_iter().flatten();
        terms
            .map(|n| n.as_str().unwrap().parse().unwrap())
            .collect()
    };
    let mut counter = MapCounter::new();
    let mut compared = 0;
    for entry in entries.iter().filter(|e| e["family"] == "map") {
        let id = entry["id"].as_str().unwrap();
        let kind = entry["kind"].as_str().unwrap().parse().unwrap();
        let mut grid = |genus, edges| counter.grid(kind, genus, edges, &mut |_| {}).unwrap();
        let counts = |grid: Grid| grid.cells().map(|(_, count)| count.clone()).collect_vec();
        let offset = entry["offset"].as_u64().unwrap() as usize;
        let genus = entry["genus"].as_u64().map(|genus| genus as usize);
        for (edges, term) in (offset..).zip(numbers(&entry["terms"])) {
            let genera = genus.map_or(0..=edges, |genus| genus..=genus);
            let total: BigUint = genera.map(|g| grid(g, edges).total()).sum();
            assert_eq!(total, term, "{id} {edges}");
            compared += 1;
        }
        for (edges, row) in entry["rows"].as_object().into_iter().flatten() {
            let edges: usize = edges.parse().unwrap();
            let computed = match id {
                "A269920" | "A379430" => counts(grid(0, edges)),
                "A269921" => counts(grid(1, edges)),
                "A035309" => (0..=edges / 2)
                    .map(|g| counts(grid(g, edges))[0].clone())
                    .collect(),
                _ => (0..=edges / 2).map(|g| grid(g, edges).total()).collect(),
            };
            assert_eq!(computed, numbers(row), "{id} {edges}");
            compared += 1;
        }
    }
    assert!(compared > 150, "{compared}");
}

#[test]
fn limits_refuse_and_a_huge_genus_is_empty() {
    let mut counter = MapCounter::new();
    let grid = counter.grid(Kind::Rooted, 0, limits::GRID_EDGES.max + 1, &mut |_| {});
    assert!(matches!(grid, Err(Error::PastLimit { .. })));
    let totals = counter.totals(Kind::Rooted, 0, limits::TOTAL_EDGES.max + 1, &mut |_| {});
    assert!(matches!(totals, Err(Error::PastLimit { .. })));
    let grid = counter.grid(Kind::Sensed, usize::MAX, 5, &mut |_| {});
    assert!(grid.unwrap().is_empty());
    let totals = counter.totals(Kind::Sensed, usize::MAX, 1, &mut |_| {});
    assert_eq!(totals.unwrap(), [BigUint::ZERO; 2]);
}
