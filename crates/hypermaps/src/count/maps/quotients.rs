//! Rooted quotients of maps on an orbifold, after Mednykh and Nedela.
//!
//! A half-turn about the middle of an edge folds it into a dangling semi-edge, which ends in a branch point
//! of index 2. A quotient with d darts and s semi-edges is a map with k = (d − s)/2 edges, and the
//! semi-edges go into it in C(d, s) ways. The other branch points lie on distinct vertices and faces.

use std::iter::zip;

use itertools::Itertools;
use num_bigint::BigUint;

use super::carrell_chapuy::RootedMaps;
use crate::Family;
use crate::count::layer::Layer;
use crate::count::orbifold::{Signature, divisors, multinomial, signatures};

/// The signatures that may carry a quotient of a map with this genus and these edges, by period.
pub(super) fn map_signatures(genus: usize, edges: usize) -> Vec<Signature> {
    let darts = 2 * edges;
    // Semi-edges, vertices and faces number s + k + 2 − 2g ≤ d + 2 − 4g, since k ≥ 2g.
    let room =
        |period: usize, g: usize| (4 * g <= darts / period).then(|| darts / period + 2 - 4 * g);
    divisors(darts)
        .flat_map(|period| signatures(genus, period, |g| room(period, g)))
        .collect()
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

fn foldings(signature: &Signature, edges: usize) -> impl Iterator<Item = Folding> {
    let darts = 2 * edges / signature.period;
    let of_index_2 = signature.branches.first().filter(|b| b.index == 2);
    let half_turns = of_index_2.map_or(0, |b| b.count);
    (darts % 2..=half_turns.min(darts))
        .step_by(2)
        .filter_map(move |semi_edges| {
            let edges = (darts - semi_edges) / 2;
            let cells = Layer::new(Family::Maps, signature.genus, edges)?.cell_sum() - edges;
            let left = signature
                .branches
                .iter()
                .map(|branch| branch.count - if branch.index == 2 { semi_edges } else { 0 })
                .collect_vec();
            (left.iter().sum::<usize>() <= cells).then(|| Folding {
                ways: multinomial(darts, [semi_edges]),
                edges,
                cells,
                left,
            })
        })
}

/// The rooted quotients with this signature of all maps with `edges` edges.
pub(super) fn quotients_in_total(
    signature: &Signature,
    edges: usize,
    rooted: &RootedMaps,
) -> BigUint {
    foldings(signature, edges)
        .map(|folding| {
            let maps: BigUint = rooted.row(signature.genus, folding.edges).iter().sum();
            folding.ways * multinomial(folding.cells, folding.left) * maps
        })
        .sum()
}

/// The rooted quotients with this signature of the maps of a layer with 1, 2, ... faces.
pub(super) fn quotients_by_faces(
    signature: &Signature,
    covers: Layer,
    rooted: &RootedMaps,
) -> Vec<BigUint> {
    let period = signature.period;
    let mut quotients = vec![BigUint::ZERO; covers.cells().len()];
    for folding in foldings(signature, covers.size) {
        let maps = rooted.row(signature.genus, folding.edges);
        let choices = folding.left.iter().map(|&left| 0..=left);
        for on_faces in choices.multi_cartesian_product() {
            let on_vertices = zip(&folding.left, &on_faces).map(|(left, on)| left - on);
            // A face lifts to `period` faces, or to period / index around a branch point.
            let missing: usize = zip(&signature.branches, &on_faces)
                .map(|(branch, on)| on * (period - period / branch.index))
                .sum();
            let least = on_faces.iter().sum::<usize>().max(1);
            let most = folding.cells - on_vertices.clone().sum::<usize>().max(1);
            for faces in least..=most {
                quotients[period * faces - missing - 1] +=
                    multinomial(faces, on_faces.iter().copied())
                        * multinomial(folding.cells - faces, on_vertices.clone())
                        * &folding.ways
                        * &maps[faces - 1];
            }
        }
    }
    quotients
}
