//! Hypermaps, by both methods.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use hypermaps::count::limits::*;
use hypermaps::count::{CountMethod, Counter};
use hypermaps::table::{Table, TableRequest};
use hypermaps::{Error, Family, Kind};
use itertools::Itertools;
use num_bigint::BigUint;
use num_integer::binomial;

use super::{appendix, data, grid, totals};

const METHODS: [CountMethod; 2] = [CountMethod::Fast, CountMethod::Direct];
const KINDS: [Kind; 2] = [Kind::Rooted, Kind::Sensed];

fn csv(kind: Kind, darts: RangeInclusive<usize>, totals: bool, method: CountMethod) -> String {
    let mut request = TableRequest::new(darts.into());
    request.kind = kind;
    request.totals = totals;
    request.method = method;
    let mut text = Vec::new();
    let table = Table::new(request).unwrap();
    table.write(&mut text, &mut |_| {}).unwrap();
    String::from_utf8(text).unwrap()
}

/// The counts of a CSV, added up by genus and darts.
fn sums(csv: &str) -> BTreeMap<(usize, usize), BigUint> {
    let mut sums = BTreeMap::new();
    for line in csv.lines().skip(1) {
        let fields: Vec<_> = line.split(',').collect();
        let key = (fields[0].parse().unwrap(), fields[1].parse().unwrap());
        *sums.entry(key).or_default() += fields[fields.len() - 1].parse::<BigUint>().unwrap();
    }
    sums
}

fn all_genera(sums: &BTreeMap<(usize, usize), BigUint>, darts: usize) -> BigUint {
    (0..darts)
        .filter_map(|genus| sums.get(&(genus, darts)))
        .sum()
}

/// A003319, the indecomposable permutations: a(n) = n! − Σ k! a(n−k). Term d + 1 counts d darts.
fn indecomposable_permutations(n: usize) -> BigUint {
    let mut factorials = vec![BigUint::from(1u8)];
    let mut terms = vec![BigUint::ZERO];
    for n in 1..=n {
        factorials.push(&factorials[n - 1] * n);
        let decomposable: BigUint = (1..n).map(|k| &factorials[k] * &terms[n - k]).sum();
        terms.push(&factorials[n] - decomposable);
    }
    terms.swap_remove(n)
}

fn planar(darts: usize) -> BigUint {
    let central = binomial(BigUint::from(2 * darts), BigUint::from(darts));
    ((central * 3u8) << (darts - 1)) / ((darts + 1) * (darts + 2))
}

#[test]
fn every_row_of_the_appendices() {
    for method in METHODS {
        let mut counter = Counter::with_method(method);
        let mut rows = 0;
        for kind in KINDS {
            for (genus, darts, cell, count) in appendix(kind) {
                let grid = grid(&mut counter, kind, genus, darts);
                assert_eq!(grid.count(cell), &count, "{method:?} {kind} {cell:?}");
                rows += 1;
            }
        }
        assert_eq!(rows, 2688);
    }
}

#[test]
fn every_sum_of_the_appendices() {
    let sums = data("sums.csv");
    assert_eq!(sums.lines().count() - 1, 112);
    let further = [
        "rooted,2,14,206254571236",
        "sensed,10,36,14192581142969968046349060105490034806864",
    ];
    for mut counter in METHODS.map(Counter::with_method) {
        for line in sums.lines().skip(1).chain(further) {
            let fields: Vec<_> = line.split(',').collect();
            let kind = fields[0].parse().unwrap();
            let genus = fields[1].parse().unwrap();
            let darts = fields[2].parse().unwrap();
            let grid = grid(&mut counter, kind, genus, darts);
            let totals = totals(&mut counter, kind, genus, darts);
            assert_eq!(grid.total().to_string(), fields[3], "{line}");
            assert_eq!(totals[darts].to_string(), fields[3], "{line}");
        }
    }
}

#[test]
fn the_terms_of_the_oeis() {
    let entries: Vec<serde_json::Value> = serde_json::from_str(&data("oeis.json")).unwrap();
    for method in METHODS {
        let mut checked = 0;
        for kind in KINDS {
            let totals = sums(&csv(kind, 1..=30, true, method));
            let total = |genus, darts| totals.get(&(genus, darts)).cloned().unwrap_or_default();
            let wanted = |entry: &&serde_json::Value| {
                entry["family"] == "hypermap" && entry["kind"] == kind.to_string()
            };
            for entry in entries.iter().filter(wanted) {
                let mut check = |term: &serde_json::Value, count: BigUint| {
                    assert_eq!(*term, count.to_string(), "{}", entry["id"]);
                    checked += 1;
                };
                let first =
                    entry["offset"].as_i64().unwrap() + entry["size_shift"].as_i64().unwrap_or(0);
                let terms = (first..).zip(entry["terms"].as_array().into_iter().flatten());
                for (darts, term) in terms.filter(|&(darts, _)| darts > 0) {
                    match entry["genus"].as_u64() {
                        Some(genus) => check(term, total(genus as usize, darts as usize)),
                        None => check(term, all_genera(&totals, darts as usize)),
                    }
                }
                for (darts, row) in entry["rows"].as_object().into_iter().flatten() {
                    for (genus, term) in row.as_array().unwrap().iter().enumerate() {
                        check(term, total(genus, darts.parse().unwrap()));
                    }
                }
            }
        }
        assert!(checked > 280, "{checked}");
    }
}

#[test]
fn brute_force_over_pairs_of_permutations_to_7_darts() {
    for darts in 1..=7 {
        let rooted = super::rooted_by_brute_force(Family::Hypermaps, darts);
        for mut counter in METHODS.map(Counter::with_method) {
            super::assert_grids(&rooted, |kind, genus| {
                Arc::unwrap_or_clone(grid(&mut counter, kind, genus, darts))
            });
        }
    }
}

#[test]
fn fast_equals_direct_cell_by_cell_to_40_darts() {
    let mut fast = Counter::with_method(CountMethod::Fast);
    let mut direct = Counter::with_method(CountMethod::Direct);
    for kind in KINDS {
        // A whole table and a grid on its own take different routes.
        let table = csv(kind, 1..=40, false, CountMethod::Fast);
        let mut lines = table.lines().skip(1);
        for (genus, darts) in (0..=20).cartesian_product(1..=40) {
            let expected = grid(&mut direct, kind, genus, darts);
            assert!(
                grid(&mut fast, kind, genus, darts) == expected,
                "{kind} {genus} {darts}"
            );
            for (cell, count) in expected.cells() {
                let v = cell.vertices;
                let e = cell.hyperedges;
                let f = cell.faces;
                let row = format!("{genus},{darts},{v},{e},{f},{count}");
                assert_eq!(lines.next().unwrap(), row);
            }
        }
        assert_eq!(lines.next(), None);
        assert_eq!(
            csv(kind, 1..=50, true, CountMethod::Fast),
            csv(kind, 1..=50, true, CountMethod::Direct)
        );
    }
}

#[test]
fn the_grids_of_100_darts_add_up() {
    let rooted = sums(&csv(Kind::Rooted, 100..=100, false, CountMethod::Fast));
    let sensed = sums(&csv(Kind::Sensed, 100..=100, false, CountMethod::Fast));
    assert_eq!(all_genera(&rooted, 100), indecomposable_permutations(101));
    assert_eq!(rooted[&(0, 100)], planar(100));

    // Burnside's sum by signatures shares no arithmetic with the sensed grids.
    let mut counter = Counter::new();
    assert_eq!(
        sensed,
        sums(&csv(Kind::Sensed, 100..=100, true, CountMethod::Fast))
    );
    for genus in [0, 1, 4] {
        let by_signatures = totals(&mut counter, Kind::Sensed, genus, 301);
        assert_eq!(sensed[&(genus, 100)], by_signatures[100]);
        let grid = grid(&mut counter, Kind::Sensed, genus, 100);
        assert_eq!(grid.total(), by_signatures[100]);
    }
}

#[test]
fn totals_reach_their_limits() {
    let darts = TOTAL_DARTS.max;
    let rooted = sums(&csv(Kind::Rooted, darts..=darts, true, CountMethod::Fast));
    let sensed = sums(&csv(Kind::Sensed, darts..=darts, true, CountMethod::Fast));
    assert_eq!(
        all_genera(&rooted, darts),
        indecomposable_permutations(darts + 1)
    );

    let mut counter = Counter::new();
    let far = LOW_GENUS_TOTAL_DARTS.max;
    assert_eq!(totals(&mut counter, Kind::Rooted, 0, far)[far], planar(far));
    // Each sensed total checks that Burnside's sum divides by its darts.
    let totals = totals(&mut counter, Kind::Sensed, LOW_GENUS, far);
    assert_eq!(totals[darts], sensed[&(LOW_GENUS, darts)]);
}

#[test]
fn a_counter_refuses_one_step_past_each_limit() {
    let mut fast = Counter::with_method(CountMethod::Fast);
    let mut direct = Counter::with_method(CountMethod::Direct);
    let quiet = &mut |_| {};
    for (limit, refusal) in [
        (GRID_DARTS, fast.grid(Kind::Rooted, 0, 101, quiet).err()),
        (TOTAL_DARTS, fast.totals(Kind::Rooted, 11, 301, quiet).err()),
        (
            LOW_GENUS_TOTAL_DARTS,
            fast.totals(Kind::Sensed, 10, 5001, quiet).err(),
        ),
        (DIRECT_DARTS, direct.grid(Kind::Rooted, 0, 51, quiet).err()),
    ] {
        let asked = limit.max + 1;
        assert_eq!(refusal, Some(Error::PastLimit { limit, asked }));
    }
}

#[test]
fn a_direct_counter_generates_the_unsensed_classes() {
    let [mut fast, mut direct] = METHODS.map(Counter::with_method);
    assert_eq!(
        grid(&mut direct, Kind::Unsensed, 1, 6),
        grid(&mut fast, Kind::Unsensed, 1, 6)
    );
    assert_eq!(
        totals(&mut direct, Kind::Unsensed, 1, 6),
        totals(&mut fast, Kind::Unsensed, 1, 6)
    );
}

#[test]
fn an_impossible_genus_is_an_answer() {
    for mut counter in METHODS.map(Counter::with_method) {
        for (genus, darts) in [(3, 4), (0, 0), (usize::MAX, 50)] {
            assert!(grid(&mut counter, Kind::Sensed, genus, darts).is_empty());
            let totals = totals(&mut counter, Kind::Sensed, genus, darts);
            assert_eq!(totals, vec![BigUint::ZERO; darts + 1]);
        }
    }
}
