//! Counts against published tables, brute force and independent formulas.

mod burnside;
mod degrees;
mod maps;
mod methods;
mod sequenced;
mod unsensed;

use std::sync::Arc;

use hypermaps::count::{Counter, Grid};
use hypermaps::{Cell, Family, Hypermap, Kind, Permutation};
use itertools::{Itertools, iproduct};
use num_bigint::BigUint;

fn grid(counter: &mut Counter, kind: Kind, genus: usize, darts: usize) -> Arc<Grid> {
    counter.grid(kind, genus, darts, &mut |_| {}).unwrap()
}

fn totals(counter: &mut Counter, kind: Kind, genus: usize, darts: usize) -> Vec<BigUint> {
    counter.totals(kind, genus, darts, &mut |_| {}).unwrap()
}

fn data(name: &str) -> String {
    let path = format!("{}/../../tests/data/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap()
}

/// The rows of an appendix of the paper: the genus, the darts, the cell and its count.
fn appendix(kind: Kind) -> Vec<(usize, usize, Cell, BigUint)> {
    let row = |line: &str| {
        let (key, count) = line.rsplit_once(',').unwrap();
        let key: Vec<usize> = key.split(',').map(|n| n.parse().unwrap()).collect();
        let cell = Cell {
            vertices: key[2],
            hyperedges: key[3],
            faces: key[4],
        };
        (key[0], key[1], cell, count.parse().unwrap())
    };
    let table = data(&format!("{kind}.csv"));
    table.lines().skip(1).map(row).collect()
}

/// Every rooted object of a size once, from pairs of permutations. Conjugate choices of L give the same
/// hypermaps, so one of each cycle type stands for the others.
fn rooted_by_brute_force(family: Family, size: usize) -> Vec<Hypermap> {
    let maps = family == Family::Maps;
    let darts = if maps { 2 * size } else { size };
    let images = (0..darts).permutations(darts);
    let all = images.flat_map(Permutation::from_images).collect_vec();
    let types = all.iter().unique_by(|l| l.cycle_type());
    let choices_of_l = types.filter(|l| !maps || l.cycle_type() == vec![2; size]);
    iproduct!(choices_of_l, &all)
        .flat_map(|(l, r)| Hypermap::new(r.clone(), l.clone()))
        .flat_map(|hypermap| (0..darts).map(move |root| hypermap.rooted_at(root)))
        .unique()
        .collect()
}

/// Checks the rooted and the sensed `grid` of each genus against all the `rooted` objects of one size.
fn assert_grids(rooted: &[Hypermap], mut grid: impl FnMut(Kind, usize) -> Grid) {
    let sensed = Vec::from_iter(rooted.iter().map(Hypermap::canonical).unique());
    for (kind, objects) in [(Kind::Rooted, rooted), (Kind::Sensed, &sensed)] {
        let by_genus = objects.iter().into_group_map_by(|object| object.genus());
        for genus in 0..=by_genus.len() {
            let objects = by_genus.get(&genus).into_iter().flatten();
            let found = objects.counts_by(|object| object.cell());
            let grid = grid(kind, genus);
            let counted = grid.cells().map(|(cell, n)| (cell, n.try_into().unwrap()));
            itertools::assert_equal(counted, found.into_iter().sorted());
        }
    }
}
