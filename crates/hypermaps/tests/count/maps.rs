use hypermaps::count::Grid;
use hypermaps::count::maps::{MapCounter, limits};
use hypermaps::{Error, Family, Kind};
use itertools::Itertools;
use num_bigint::BigUint;
use serde_json::Value;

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
        Vec::from_iter(terms.map(|n| n.as_str().unwrap().parse().unwrap()))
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
