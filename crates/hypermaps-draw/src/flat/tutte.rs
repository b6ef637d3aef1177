//! A first drawing with no crossing, by Tutte's theorem ("How to draw a graph", 1963), which holds on
//! the flat torus too.
//!
//! The theorem needs a 3-connected graph, so a ring of extra points is tied inside each face. Every free
//! point then goes to a weighted mean of its neighbours.

use std::f64::consts::TAU;

use kurbo::Vec2;

use super::embedding::{Embedding, PointCopy, Shift};
use super::least_squares::LeastSquares;
use crate::geometry::direction;

/// The strength of the ties. Weak ones crowd nested faces, and strong ones the trees that hang in a face.
const TIES: f64 = 60.0;

/// Places the free points of an embedding. Returns the springs' tension as the quadratic form Σ weight · gap gapᵀ,
/// by its entries xx, xy and yy.
pub(super) fn place(embedding: &mut Embedding) -> [f64; 3] {
    let own_points = embedding.points.len();
    let mut springs: Vec<(f64, PointCopy, PointCopy)> = Vec::new();
    for chain in &embedding.chains {
        springs.extend(
            (0..chain.segments()).map(|k| (1.0, chain.point_copy(k), chain.point_copy(k + 1))),
        );
    }
    for walk in embedding.faces() {
        let outside = embedding.is_outside(&walk);
        if outside && !embedding.boundary.is_empty() {
            continue;
        }
        let border = embedding.border(&walk);
        let size = border.len();
        let on_circle = |k| direction(TAU * k as f64 / size as f64);
        let ring: Vec<PointCopy> = (0..size)
            .map(|k| (embedding.add_point(on_circle(k), outside), Shift::default()))
            .collect();
        // Divided by the size squared, the pull of a ring fades over a fixed share of its length.
        let tie = TIES / (size * size) as f64;
        for k in 0..size {
            let next = (k + 1) % size;
            springs.extend([
                (1.0, ring[k], ring[next]),
                (tie, ring[k], border[k]),
                (tie, ring[k], border[next]),
            ]);
        }
    }
    let mut pinned = embedding.pinned.clone();
    // Nothing else holds a torus in place.
    if embedding.outside.is_none() {
        pinned[0] = true;
    }
    let mut squares = LeastSquares::default();
    for &(weight, from, to) in &springs {
        squares.add_spring(weight, from.0, to.0, embedding.at(to) - embedding.at(from));
    }
    let (moves, _) = squares.minimise(&pinned);
    for (point, step) in embedding.points.iter_mut().zip(moves) {
        *point += step;
    }
    let mut tension = [0.0; 3];
    for (weight, from, to) in springs {
        let Vec2 { x, y } = embedding.at(to) - embedding.at(from);
        for (sum, term) in tension.iter_mut().zip([x * x, x * y, y * y]) {
            *sum += weight * term;
        }
    }
    embedding.points.truncate(own_points);
    embedding.pinned.truncate(own_points);
    tension
}
