//! Counts against published tables, brute force and independent formulas.

mod burnside;
mod maps;
mod methods;
mod sequenced;
mod unsensed;

use hypermaps::count::Grid;
use hypermaps::{Family, Hypermap, Kind, Permutation};
use itertools::{Itertools, iproduct};

/// Every rooted object of a size once, from pairs of permutations. Conjugate choices of L give the same
/// hypermaps, so one of each cycle type stands for the others.
fn rooted_by_brute_force(family: Family, size: usize) -> Vec<Hypermap> {
    let maps = family == Family::Maps;
    let darts = if maps { 2 * size } else { size };
    let images = (0..darts).permutations(darts);
    let all = images.flat_map(Permutation::from_images).collect_vec();
    let types = all.iter().unique_by(|l| l.cycle_type());
    iproduct!(
        types.filter(|l| !maps || l.cycle_type() == vec![2; size]),
        &all
    )
    .flat_map(|(l, r)| Hypermap::new(r.clone(), l.clone()))
    .flat_map(|hypermap| (0..darts).map(move |root| hypermap.rooted_at(root)))
    .unique()
    .collect()
}

/// Checks the rooted and the sensed `grid` of each genus against all the `rooted` objects of one size.
fn assert_grids(rooted: &[Hypermap], mut grid: impl FnMut(Kind, usize) -> Grid) {
    let sensed = rooted
        .iter()
        .map(Hypermap::canonical)
        .unique()
        .collect_vec();
    for (kind, objects) in [(Kind::Rooted, rooted), (Kind::Sensed, &sensed)] {
        let by_genus = objects.iter().into_group_map_by(|object| object.genus());
        for genus in 0..=by_genus.len() {
            let objects = by_genus.get(&genus).into_iter().flatten();
            let found = objects
                .counts_by(|object| object.cell())
                .into_iter()
                .sorted();
            let counted = grid(kind, genus);
            let counted = counted
                .cells()
                .map(|(cell, n)| (cell, n.try_into().unwrap()));
            itertools::assert_equal(counted, found);
        }
    }
}
