//! No table has these numbers, so they are checked against generation and against an unrelated formula.

use std::collections::BTreeMap;

use hypermaps::count::maps::MapCounter;
use hypermaps::count::{CountMethod, Counter};
use hypermaps::generate::{Listing, Selection};
use hypermaps::table::{Table, TableRequest};
use hypermaps::{Cell, Family, Kind, Random};
use itertools::Itertools;
use num_bigint::BigUint;
use num_integer::binomial;

type Counts = BTreeMap<(usize, usize, Option<Cell>), BigUint>;

/// By size, genus and cell.
fn counts(
    family: Family,
    kind: Kind,
    last: usize,
    adjust: impl FnOnce(&mut TableRequest),
) -> Counts {
    let mut request = TableRequest::new((0..=last).into());
    request.family = family;
    request.kind = kind;
    adjust(&mut request);
    let table = Table::new(request).unwrap();
    let mut counts = Counts::new();
    let visited = table.for_each_row(None, &mut Counter::new(), &mut |_| {}, &mut |row| {
        counts.insert((row.size, row.genus, row.cell), row.count.parse().unwrap());
    });
    visited.unwrap();
    counts
}

fn totals(family: Family, kind: Kind, last: usize) -> Counts {
    counts(family, kind, last, |request| request.totals = true)
}

fn of_all_genera(counts: &Counts, size: usize) -> BigUint {
    let of_size = counts.range((size, 0, None)..(size + 1, 0, None));
    of_size.map(|(_, count)| count).sum()
}

fn assert_cells_are_generated(family: Family, last: usize) {
    let formula = counts(family, Kind::Unsensed, last, |_| {});
    let generated = counts(family, Kind::Unsensed, last, |request| {
        request.method = CountMethod::Direct;
    });
    assert_eq!(formula, generated);
    // The number of points depends on the last size.
    for smaller in 0..last {
        let few = counts(family, Kind::Unsensed, smaller, |_| {});
        let expected = generated.iter().filter(|((size, ..), _)| *size <= smaller);
        assert!(few.iter().eq(expected));
    }
}

#[test]
fn every_cell_to_10_darts_is_that_of_generation() {
    assert_cells_are_generated(Family::Hypermaps, 10);
}

#[test]
fn every_cell_to_8_edges_is_that_of_generation() {
    assert_cells_are_generated(Family::Maps, 8);
}

/// Small cells against lists, and the sums of all cells against the totals, which have their own points.
fn assert_grids_to_60(family: Family, listed_size: usize) {
    let cells = counts(family, Kind::Unsensed, 60, |_| {});
    let mut sums = Counts::new();
    for (&(size, genus, _), count) in &cells {
        *sums.entry((size, genus, None)).or_default() += count;
    }
    assert!(sums == totals(family, Kind::Unsensed, 60));

    let mut random = Random::new(60);
    for size in (8..=listed_size).rev().step_by(3) {
        let of_size = cells.range((size, 0, None)..(size + 1, 0, None));
        let small = of_size
            .filter(|(_, count)| (4..=11).contains(&count.bits()))
            .collect_vec();
        let (&(_, _, cell), count) = small[random.below(small.len())];
        let selection = Selection::new(family, Kind::Unsensed, size).in_cell(cell.unwrap());
        let listed = Listing::new(&selection).unwrap().count();
        assert_eq!(*count, listed.into(), "{selection:?}");
    }
}

#[test]
fn seeded_small_cells_to_60_darts_are_those_of_lists() {
    assert_grids_to_60(Family::Hypermaps, 60);
}

#[test]
fn the_grids_of_maps_add_up_to_their_totals() {
    assert_grids_to_60(Family::Maps, 10);
}

fn factorial(n: usize) -> BigUint {
    (1..=n).product()
}

/// The ways to match up some of `cycles` cycles, with `length` ways for each pair.
fn matchings(cycles: usize, length: usize, may_stay_single: bool) -> BigUint {
    let pairs = (0..=cycles / 2).filter(|pairs| may_stay_single || 2 * pairs == cycles);
    let ways = |pairs: usize| {
        let below = (factorial(cycles - 2 * pairs) * factorial(pairs)) << pairs;
        factorial(cycles) / below * BigUint::from(length).pow(pairs as u32)
    };
    pairs.map(ways).sum()
}

/// By darts, the classes of pairs (R, L), connected or not, that are their own mirror images. This is Burnside's
/// lemma over the cycle types of τ, where τ R τ⁻¹ = R⁻¹ says that Rτ is a square root of τ².
fn symmetric_pairs(family: Family, last: usize) -> Vec<BigUint> {
    // By darts: the sum over the permutations τ with only the lengths so far.
    let mut sums = vec![BigUint::ZERO; last + 1];
    sums[0] = 1_u8.into();
    let permutations = |cycles: usize, length: usize| {
        factorial(cycles * length) / factorial(cycles) / BigUint::from(length).pow(cycles as u32)
    };
    for length in 1..=last {
        let most_short = if length % 2 == 1 { last / length } else { 0 };
        let shorts = 0..=most_short;
        let mut next = vec![BigUint::ZERO; last + 1];
        for (short, long) in shorts.cartesian_product(0..=last / (2 * length)) {
            let darts = length * (short + 2 * long);
            if darts > last {
                continue;
            }
            let of_r = matchings(short + 2 * long, length, length % 2 == 1);
            let of_l = match family {
                Family::Maps => matchings(short, length, false) * matchings(long, 2 * length, true),
                _ => of_r.clone(),
            };
            let places = binomial(BigUint::from(darts), (length * short).into());
            let term =
                places * permutations(short, length) * permutations(long, 2 * length) * of_r * of_l;
            for rest in 0..=last - darts {
                next[darts + rest] +=
                    binomial(BigUint::from(darts + rest), rest.into()) * &term * &sums[rest];
            }
        }
        sums = next;
    }
    (0..)
        .zip(sums)
        .map(|(darts, sum)| sum / factorial(darts))
        .collect()
}

#[test]
fn the_totals_over_all_genera_are_those_of_the_cycle_index() {
    for (family, darts_each, last) in [(Family::Hypermaps, 1, 100), (Family::Maps, 2, 60)] {
        let sensed = totals(family, Kind::Sensed, last);
        let unsensed = totals(family, Kind::Unsensed, last);
        // Such a pair is any set, with repeats, of reflexible classes and of chiral pairs.
        let mut parts = vec![BigUint::ZERO; 2 * last + 1];
        for size in 1..=last {
            let classes = of_all_genera(&unsensed, size);
            parts[2 * size] = of_all_genera(&sensed, size) - &classes;
            let reflexible = classes - &parts[2 * size];
            parts[size] += reflexible;
        }
        let weight = |n: usize| -> BigUint {
            let divisors = (1..=n).filter(|&d| n.is_multiple_of(d));
            divisors.map(|d| &parts[d] * d).sum()
        };
        let sets = symmetric_pairs(family, darts_each * last);
        let sets = sets.iter().step_by(darts_each).collect_vec();
        for n in 1..=last {
            // Euler's transform.
            let expected: BigUint = (1..=n).map(|k| weight(k) * sets[n - k]).sum();
            assert_eq!(sets[n] * n, expected, "{family} of size {n}");
        }
    }
}

#[test]
fn the_counters_give_the_known_values() {
    let mut counter = Counter::new();
    let quiet = &mut |_| {};
    let by_genus = (0..10).map(|genus| counter.totals(Kind::Unsensed, genus, 20, quiet).unwrap());
    let by_genus = by_genus.collect_vec();
    let all = |darts: usize| {
        by_genus
            .iter()
            .map(|totals| &totals[darts])
            .sum::<BigUint>()
    };
    assert_eq!(all(13), 2_853_142_419_u64.into());
    assert_eq!(all(20), 1_151_668_256_688_540_940_u64.into());
    // The smaller grid comes from what the larger one left.
    for darts in [20, 13] {
        let grid = counter.grid(Kind::Unsensed, 3, darts, quiet).unwrap();
        assert_eq!(grid.total(), by_genus[3][darts]);
    }
    for (genus, expected) in [(0, [1, 2, 4, 14, 52]), (1, [0_u8, 0, 1, 6, 40])] {
        let totals = MapCounter::new().totals(Kind::Unsensed, genus, 4, quiet);
        assert_eq!(totals.unwrap(), expected.map(BigUint::from));
    }
}
