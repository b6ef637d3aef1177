//! A first drawing with no crossing, by Tutte's theorem ("How to draw a graph", 1963), which holds on
//! the flat torus too.
//!
//! The theorem needs a 3-connected graph, so a ring of extra points is tied inside each face. Every free
//! point then goes to a weighted mean of its neighbours.

use std::f64::consts::TAU;

use kurbo::Vec2;

use super::least_squares::Squares;
use super::net::{Net, PointCopy, Shift};
use crate::geometry::direction;

/// The strength of the ties. Weak ones crowd nested faces, and strong ones the trees that hang in a face.
const TIES: f64 = 60.0;

/// Places the free points of a net. Returns the springs' tension as the quadratic form Σ weight · gap gapᵀ,
/// by its entries xx, xy and yy.
pub(super) fn place(net: &mut Net) -> [f64; 3] {
    let own_points = net.points.len();
    let mut springs: Vec<(f64, PointCopy, PointCopy)> = Vec::new();
    for chain in &net.chains {
        springs.extend((0..chain.segments()).map(|k| (1.0, chain.spot(k), chain.spot(k + 1))));
    }
    for walk in net.faces() {
        let outside = net.is_outside(&walk);
        if outside && !net.rim.is_empty() {
            continue;
        }
        let border = net.border(&walk);
        let size = border.len();
        let on_circle = |k| direction(TAU * k as f64 / size as f64);
        let ring: Vec<PointCopy> = (0..size)
            .map(|k| (net.add_point(on_circle(k), outside), Shift::default()))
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
    let mut pinned = net.pinned.clone();
    pinned[0] |= net.outside.is_none();
    let mut squares = Squares::default();
    for &(weight, from, to) in &springs {
        squares.add_spring(weight, from.0, to.0, net.at(to) - net.at(from));
    }
    for (point, step) in net.points.iter_mut().zip(squares.minimise(&pinned).0) {
        *point += step;
    }
    let mut tension = [0.0; 3];
    for (weight, from, to) in springs {
        let Vec2 { x, y } = net.at(to) - net.at(from);
        for (sum, term) in tension.iter_mut().zip([x * x, x * y, y * y]) {
            *sum += weight * term;
        }
    }
    net.points.truncate(own_points);
    net.pinned.truncate(own_points);
    tension
}
