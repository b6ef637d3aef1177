//! Genus 2 and more: a polygon whose sides are glued in pairs.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use itertools::Itertools;

use super::cut::Cut;
use super::embedding::{Embedding, End};
use super::surface::Side;
use crate::cells::Cells;
use crate::geometry::direction;

/// The polygon is large enough for both of these. More keeps darts off the boundary, and draws everything smaller.
const AREA_PER_DART: f64 = 0.8;
const BOUNDARY_PER_CROSSING: f64 = 0.4;
/// The stiffness and the natural length of each half of a cut dart. Stiff, short halves are easy to match
/// across the sides, but pull their nodes to the boundary.
const HALF_STIFFNESS: f64 = 3.0;
const HALF_LENGTH: f64 = 0.7;

/// The ends of the cut darts, counter-clockwise round the disc and grouped by side.
fn runs(embedding: &Embedding, cells: &Cells, cut: &Cut) -> Vec<Vec<End>> {
    let next = embedding.rotation();
    let follows_corner =
        |end: &End| cut.darts[end / 2] && cut.branches[cells.side_faces(end / 2)[end % 2]] > 2;
    let first = (0..next.len())
        .find(follows_corner)
        .expect("a cut of genus 1 or more branches");
    let mut runs = vec![vec![first]];
    let mut end = next[first];
    while end != first {
        if !cut.darts[end / 2] {
            end = next[end ^ 1];
            continue;
        }
        match runs.last_mut() {
            Some(run) if !follows_corner(&end) => run.push(end),
            _ => runs.push(vec![end]),
        }
        end = next[end];
    }
    runs
}

/// The embedding of the disc that a cut leaves, with only its boundary placed.
pub(super) fn open(cells: &Cells, cut: &Cut) -> Embedding {
    let mut embedding = Embedding::new(cells);
    let runs = runs(&embedding, cells, cut);
    let crossings: usize = runs.iter().map(Vec::len).sum();
    // The polygon is regular unless some side has far more than its share of the darts.
    // On a torus it always is, since it has to tile the plane.
    let usual = if cells.hypermap.genus() == 1 {
        crossings
    } else {
        (2 * crossings).div_ceil(runs.len()).max(4)
    };
    let shares: Vec<f64> = runs.iter().map(|run| run.len().max(usual) as f64).collect();
    let total: f64 = shares.iter().sum();
    let area = AREA_PER_DART * (cells.darts() as f64 + 0.5 * crossings as f64);
    let radius = (area / PI)
        .sqrt()
        .max(BOUNDARY_PER_CROSSING * crossings as f64 / TAU);
    let mut polar_angle = -FRAC_PI_2 - PI * shares[0] / total;
    let mut corners = Vec::new();
    for share in shares {
        corners.push(embedding.add_point(direction(polar_angle) * radius, true));
        polar_angle += TAU * share / total;
    }
    let mut exits = vec![0; 2 * cells.darts()];
    for (run, (&from, &to)) in runs.iter().zip(corners.iter().circular_tuple_windows()) {
        embedding.boundary.push(from);
        for (place, &end) in run.iter().enumerate() {
            let at = embedding.points[from]
                .lerp(embedding.points[to], crossing_at(place as f64, run.len()));
            exits[end] = embedding.add_point(at, true);
            embedding.boundary.push(exits[end]);
        }
        let partner = runs.iter().position(|other| other.contains(&(run[0] ^ 1)));
        let partner = partner.expect("both halves of a cut dart reach the boundary");
        let after_middle = run.len().div_ceil(2) as f64 - 0.5;
        embedding.sides.push(Side {
            corners: [from, to],
            partner,
            gap: crossing_at(after_middle, run.len()).min(0.8),
        });
    }
    halve_cut_darts(&mut embedding, cells, cut, &exits);
    embedding
}

/// Replaces each cut dart by two halves, which end at the `exits` of its two ends, and closes the boundary.
fn halve_cut_darts(embedding: &mut Embedding, cells: &Cells, cut: &Cut, exits: &[usize]) {
    let mut inward = vec![None; embedding.points.len()];
    for dart in cut.darts.iter().positions(|&cut| cut) {
        let [_, hyperedge] = cells.ends(dart);
        let second = embedding.add_dart(dart, [exits[2 * dart + 1], hyperedge]);
        let first = &mut embedding.chains[dart];
        let last = first.segments();
        first.points[last] = exits[2 * dart];
        for half in [dart, second] {
            embedding.chains[half].stiffness = HALF_STIFFNESS;
            embedding.chains[half].rest = HALF_LENGTH;
        }
        for end in &mut embedding.nodes[hyperedge].around {
            if *end == 2 * dart + 1 {
                *end = 2 * second + 1;
            }
        }
        inward[exits[2 * dart]] = Some(2 * dart + 1);
        inward[exits[2 * dart + 1]] = Some(2 * second);
    }
    embedding.close_boundary(|point| inward[point]);
}

/// How far along a side its crossing number `place` is. Glued sides match, since this is symmetric.
fn crossing_at(place: f64, crossings: usize) -> f64 {
    (place + 0.65) / (crossings as f64 + 0.3)
}
