//! Counts by degrees against the paper's tables, listing, the recurrence and each other.

use std::collections::BTreeMap;

use hypermaps::count::CountMethod;
use hypermaps::generate::{Listing, Passport, PassportPattern};
use hypermaps::table::{DegreeTable, TableRequest};
use hypermaps::{Cell, DegreeRules, Family, Hypermap, Kind, Permutation, Random};
use itertools::{Itertools, iproduct};
use num_bigint::BigUint;
use serde_json::Value;

use crate::{appendix, data};

const KINDS: [Kind; 2] = [Kind::Rooted, Kind::Sensed];

fn request(family: Family, kind: Kind, sizes: std::ops::RangeInclusive<usize>) -> TableRequest {
    let mut request = TableRequest::new(sizes.into());
    request.family = family;
    request.kind = kind;
    request
}

fn passport_rules(text: &str) -> DegreeRules {
    text.parse::<PassportPattern>().unwrap().rules()
}

/// An empty set leaves its list free.
fn allowing(sets: [&[usize]; 3]) -> DegreeRules {
    let sets = sets.map(|set| (!set.is_empty()).then(|| set.to_vec()));
    DegreeRules::default().allowing(sets).unwrap()
}

fn passport_table(text: &str, kind: Kind) -> DegreeTable {
    let request = request(Family::Hypermaps, kind, 0..=0);
    DegreeTable::new(request, passport_rules(text), false).unwrap()
}

fn sum(table: &DegreeTable) -> BigUint {
    table.count(&mut |_| {}).unwrap().sum()
}

/// The rows, added up by genus, size and cell.
fn cells(table: &DegreeTable) -> BTreeMap<(usize, usize, Option<Cell>), BigUint> {
    let mut cells = BTreeMap::new();
    for row in table.count(&mut |_| {}).unwrap().rows() {
        *cells.entry((row.genus, row.size, row.cell)).or_default() += row.count;
    }
    cells
}

fn csv(table: &DegreeTable) -> String {
    let mut file = Vec::new();
    table.count(&mut |_| {}).unwrap().write(&mut file).unwrap();
    String::from_utf8(file).unwrap()
}

#[test]
fn every_cell_of_the_papers_tables_is_the_sum_of_its_passports() {
    for kind in KINDS {
        let request = request(Family::Hypermaps, kind, 1..=14);
        let table = DegreeTable::new(request, DegreeRules::default(), true).unwrap();
        let rows = appendix(kind).into_iter();
        let published = rows.map(|(genus, darts, cell, count)| ((genus, darts, Some(cell)), count));
        assert_eq!(cells(&table), published.collect(), "{kind}");
    }
}

#[test]
fn with_free_lists_the_determinant_gives_the_papers_tables() {
    for kind in KINDS {
        let request = request(Family::Hypermaps, kind, 1..=14);
        let table = DegreeTable::new(request, DegreeRules::default(), false).unwrap();
        let rows = appendix(kind).into_iter();
        let published = rows.map(|(genus, darts, cell, count)| ((genus, darts, Some(cell)), count));
        assert_eq!(cells(&table), published.collect(), "{kind}");
    }
}

#[test]
fn passports_have_their_reference_counts() {
    let entries: Vec<Value> = serde_json::from_str(&data("passport-counts.json")).unwrap();
    for (entry, kind) in iproduct!(&entries, KINDS) {
        let lists = serde_json::from_value(entry["degrees"].clone()).unwrap();
        let text = Passport::new(lists).unwrap().to_string();
        let count = sum(&passport_table(&text, kind));
        assert_eq!(count.to_string(), entry[kind.to_string()], "{text}");
    }
}

/// A hypermap with a symmetry of this period: a random cyclic cover of a random pair of permutations.
fn random_cover(random: &mut Random, sheet: usize, period: usize) -> Option<Hypermap> {
    let mut lifted = || {
        let below = random.permutation(sheet);
        let shifts = (0..sheet).map(|_| random.below(period)).collect_vec();
        let image = |(level, dart): (usize, usize)| {
            (level + shifts[dart]) % period * sheet + below.apply(dart)
        };
        Permutation::from_images(iproduct!(0..period, 0..sheet).map(image).collect()).unwrap()
    };
    Hypermap::new(lifted(), lifted()).ok()
}

#[test]
fn seeded_passports_agree_with_their_lists() {
    let random = &mut Random::new(7);
    let shapes = [
        (8, 1),
        (9, 1),
        (4, 2),
        (5, 2),
        (3, 3),
        (2, 4),
        (2, 5),
        (1, 10),
    ];
    let mut symmetric = 0;
    for ((sheet, period), _) in iproduct!(shapes, 0..6) {
        let Some(hypermap) = random_cover(random, sheet, period) else {
            continue;
        };
        symmetric += usize::from(hypermap.automorphism_count() > 1);
        let passport = Passport::of(&hypermap).unwrap();
        for kind in KINDS {
            let listed = Listing::with_passport(&passport, kind).count();
            let counted = sum(&passport_table(&passport.to_string(), kind));
            assert_eq!(counted, listed.into(), "{kind} {passport}");
        }
    }
    assert!(symmetric >= 15, "{symmetric}");
}

#[test]
fn sets_of_degrees_agree_with_listing_cell_by_cell_and_passport_by_passport() {
    let cases: [(Family, usize, [&[usize]; 3]); 7] = [
        (Family::Hypermaps, 12, [&[1, 3], &[1, 2], &[]]),
        (Family::Hypermaps, 8, [&[], &[2, 4], &[]]),
        (Family::Hypermaps, 8, [&[1, 2, 4], &[2, 3, 6], &[1, 4, 8]]),
        (Family::Hypermaps, 9, [&[3], &[], &[1, 3, 6]]),
        (Family::Maps, 6, [&[3], &[], &[]]),
        (Family::Maps, 6, [&[2, 4, 6], &[], &[1, 2, 3, 4]]),
        (Family::Maps, 4, [&[], &[], &[]]),
    ];
    for ((family, size, sets), kind, by_degrees) in iproduct!(cases, KINDS, [false, true]) {
        let mut request = request(family, kind, 0..=size);
        let counted = DegreeTable::new(request, allowing(sets), by_degrees).unwrap();
        request.method = CountMethod::Direct;
        let listed = DegreeTable::new(request, allowing(sets), by_degrees).unwrap();
        assert!(sum(&counted) > 10u8.into());
        assert_eq!(csv(&counted), csv(&listed), "{kind} {family} {sets:?}");
    }
}

#[test]
fn the_determinant_agrees_with_the_characters() {
    let every_degree = (1..=24).collect_vec();
    let sets: [[&[usize]; 2]; 3] = [[&[1, 3], &[1, 2]], [&[2, 4, 6], &[2]], [&[3, 4], &[2, 6]]];
    for ([first, second], kind, totals) in iproduct!(sets, KINDS, [false, true]) {
        let mut request = request(Family::Hypermaps, kind, 1..=24);
        request.totals = totals;
        // A set of every degree is no free list, so it goes to the characters.
        let [determinant, characters] = [&[], &every_degree[..]].map(|third| {
            DegreeTable::new(request, allowing([first, third, second]), false).unwrap()
        });
        assert_eq!(csv(&determinant), csv(&characters), "{kind} {first:?}");
    }
}

#[test]
fn burnsides_terms_add_up_to_the_sensed_count() {
    for text in [
        "7^6 | 3^14 | 7^6",
        "4^4 2^4 | 2^10 1^4 | 8^2 4^2",
        "3^8 | 2^12 | *",
        "6 4 2^3 1^2 | * | *",
    ] {
        let table = passport_table(text, Kind::Sensed);
        let burnside = table.burnside(&mut |_| {}).unwrap();
        assert_eq!(burnside.count, sum(&table), "{text}");
        assert!(burnside.terms.iter().any(|term| term.period > 1), "{text}");
    }
}

#[test]
fn each_step_through_a_cell_adds_up_to_the_one_before() {
    for (family, kind) in iproduct!([Family::Hypermaps, Family::Maps], KINDS) {
        let mut request = request(family, kind, 12..=12);
        request.genera = Some((1..=1).into());
        request.cells.vertices = Some((4..=4).into());
        request.cells.faces = Some(if family == Family::Maps { 8..=8 } else { 4..=4 }.into());
        let mut before = sum(&DegreeTable::new(request, DegreeRules::default(), false).unwrap());
        let mut chosen = Vec::new();
        while let Ok(table) = DegreeTable::next_list(request, DegreeRules::default(), &chosen) {
            let counts = table.count(&mut |_| {}).unwrap();
            assert_eq!(counts.sum(), before);
            let largest = counts.rows().max_by_key(|row| row.count).unwrap();
            chosen.push(largest.lists.into_iter().flatten().last().unwrap().to_vec());
            before = largest.count.clone();
        }
        assert_eq!(chosen.len(), if family == Family::Maps { 2 } else { 3 });
    }
}

#[test]
fn the_budget_takes_every_regular_passport_of_60_darts_and_any_of_50() {
    let regular = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60].map(|k| format!("{k}^{}", 60 / k));
    for lists in regular.iter().combinations_with_replacement(3) {
        passport_table(&lists.iter().join(" | "), Kind::Sensed);
    }
    let ragged = "8 7 6 5 4 3^2 2^3 1^8";
    passport_table(&format!("{ragged} | {ragged} | {ragged}"), Kind::Sensed);
}

#[test]
fn progress_rises_to_its_end() {
    for text in ["6 4 2^3 1^2 | 5 3^4 1 | *", "3^8 | 2^12 | *"] {
        let mut reports = Vec::new();
        let table = passport_table(text, Kind::Sensed);
        table.count(&mut |done| reports.push(done)).unwrap();
        assert!(reports.is_sorted(), "{text}");
        assert!((0.5..=1.0).contains(reports.last().unwrap()), "{text}");
    }
}
