//! Rooted quotients of maps on an orbifold, after Mednykh and Nedela.
//!
//! A half-turn about the middle of an edge folds it into a dangling semi-edge, which ends in a branch point
//! of index 2. A quotient with d darts and s semi-edges is a map with k = (d − s)/2 edges, and the
//! semi-edges go into it in C(d, s) ways. The other branch points lie on distinct vertices and faces.

use std::iter::zip;

use itertools::Itertools;
use num_bigint::BigUint;

use super::rooted_maps::RootedMaps;
use crate::count::layer::Layer;
use crate::count::orbifold::{BurnsideSum, Signature, divisors, multinomial, signatures};
use crate::{Cell, Family, Result};

/// The signatures that may carry a quotient of a map of this layer, by period.
pub(crate) fn map_signatures(covers: Layer) -> Vec<Signature> {
    let darts = covers.darts();
    // Semi-edges, vertices and faces number s + k + 2 − 2g ≤ d + 2 − 4g, since k ≥ 2g.
    let room =
        |period: usize, g: usize| (4 * g <= darts / period).then(|| darts / period + 2 - 4 * g);
    divisors(darts)
        .flat_map(|period| signatures(covers.genus, period, |g| room(period, g)))
        .collect()
}

/// The sum for the sensed maps of a layer with these signatures, or for one of its cells. `rooted` has the
/// layer and its quotients: by faces for a cell, and in either form for the total.
pub(crate) fn burnside_sum(
    covers: Layer,
    cell: Option<Cell>,
    signatures: &[Signature],
    rooted: &RootedMaps,
) -> Result<BurnsideSum> {
    let quotients = signatures.iter().map(|signature| match cell {
        Some(cell) => quotients_in_cell(signature, cell, rooted),
        None => quotients_in_total(signature, covers.size, rooted),
    });
    BurnsideSum::new(covers.darts(), zip(signatures, quotients))
}

/// One choice of the number of semi-edges.
struct Folding {
    /// C(d, s).
    ways: BigUint,
    /// The whole edges of the quotient.
    edges: usize,
    /// Its vertices and faces.
    cells: usize,
    /// For each index of the signature, the branch points that lie on those.
    left: Vec<usize>,
}

/// The foldings that leave the quotient of a map with `cover_edges` edges enough cells for its branch points.
fn foldings(signature: &Signature, cover_edges: usize) -> impl Iterator<Item = Folding> {
    let darts = 2 * cover_edges / signature.period;
    let of_index_2 = signature.branches.iter().find(|branch| branch.index == 2);
    let half_turns = of_index_2.map_or(0, |branch| branch.count);
    (darts % 2..=half_turns.min(darts))
        .step_by(2)
        .filter_map(move |semi_edges| folding(signature, darts, semi_edges))
}

fn folding(signature: &Signature, darts: usize, semi_edges: usize) -> Option<Folding> {
    let edges = (darts - semi_edges) / 2;
    let cells = Layer::new(Family::Maps, signature.genus, edges)?.cell_sum() - edges;
    let left = signature
        .branches
        .iter()
        .map(|branch| match branch.index {
            2 => branch.count - semi_edges,
            _ => branch.count,
        })
        .collect_vec();
    if left.iter().sum::<usize>() > cells {
        return None;
    }
    Some(Folding {
        ways: multinomial(darts, [semi_edges]),
        edges,
        cells,
        left,
    })
}

/// The rooted quotients with this signature of all maps with `edges` edges.
fn quotients_in_total(signature: &Signature, edges: usize, rooted: &RootedMaps) -> BigUint {
    foldings(signature, edges)
        .map(|folding| {
            let maps: BigUint = rooted.row(signature.genus, folding.edges).iter().sum();
            folding.ways * multinomial(folding.cells, folding.left) * maps
        })
        .sum()
}

/// The rooted quotients with this signature of the maps in one cell.
fn quotients_in_cell(signature: &Signature, cell: Cell, rooted: &RootedMaps) -> BigUint {
    let mut quotients = BigUint::ZERO;
    for folding in foldings(signature, cell.hyperedges) {
        let maps_by_faces = rooted.row(signature.genus, folding.edges);
        let choices = folding.left.iter().map(|&left| 0..=left);
        for on_faces in choices.multi_cartesian_product() {
            let Some(faces) = signature.orbits(cell.faces, &on_faces) else {
                continue;
            };
            if (1..folding.cells).contains(&faces) {
                let on_vertices = zip(&folding.left, &on_faces).map(|(left, on)| left - on);
                quotients += multinomial(folding.cells - faces, on_vertices)
                    * multinomial(faces, on_faces.iter().copied())
                    * &folding.ways
                    * &maps_by_faces[faces - 1];
            }
        }
    }
    quotients
}
