//! Where all vertices have one degree, and so do all hyperedges and all faces, the triangles are
//! congruent, with straight sides and the angles π/k. Every regular hypermap is of this kind.

use std::f64::consts::{PI, TAU};

use itertools::Itertools;

use crate::isometry::Geometry;
use crate::metric::Knot;
use crate::subdivision::{HalfEdge, Subdivision};

/// The longest distance between two knots.
const SPACING: f64 = 0.25;

/// The knots of each edge, if the hypermap is of this kind.
pub(super) fn edges(subdivision: &Subdivision, geometry: Geometry) -> Option<Vec<Vec<Knot>>> {
    let degrees =
        |sides: &[HalfEdge; 3]| sides.map(|side| subdivision.degree(subdivision.tail(side)));
    let right_triangles = subdivision.triangles.iter().step_by(2);
    let [vertex, face, hyperedge] = right_triangles.map(degrees).all_equal_value().ok()?;
    // In the order of the three edges of a dart.
    let lengths = [
        side_length([vertex, hyperedge, face], geometry),
        side_length([vertex, face, hyperedge], geometry),
        side_length([hyperedge, face, vertex], geometry),
    ];
    // The angle at which each edge leaves each of its ends.
    let mut angles = vec![[0.0; 2]; subdivision.ends.len()];
    for star in &subdivision.stars {
        for (index, half_edge) in star.iter().enumerate() {
            angles[half_edge.edge][half_edge.end] = TAU * index as f64 / star.len() as f64;
        }
    }
    let edges = angles.into_iter().enumerate();
    Some(
        edges
            .map(|(edge, angles)| geodesic(geometry, lengths[edge % 3], angles))
            .collect(),
    )
}

fn geodesic(geometry: Geometry, length: f64, [at_start, at_finish]: [f64; 2]) -> Vec<Knot> {
    let pieces = (length / SPACING).ceil().max(2.0);
    let knot = |k| Knot {
        frame: geometry.rotation(at_start)
            * geometry.translation(length * f64::from(k) / pieces)
            * geometry.rotation(PI - at_finish),
        radius: 0.0,
    };
    (0..=pieces as u32).map(knot).collect()
}

/// The side between the first two corners of a triangle, given the degrees of its three nodes.
fn side_length(degrees: [usize; 3], geometry: Geometry) -> f64 {
    let [a, b, c] = degrees.map(|degree| PI / degree as f64);
    let cosine = (libm::cos(c) + libm::cos(a) * libm::cos(b)) / (libm::sin(a) * libm::sin(b));
    match (geometry, degrees) {
        // An angle of π makes the triangle a lune, whose corners symmetry places.
        (_, [1, 1, 1]) => TAU / 3.0,
        (_, [_, _, 1]) => PI,
        (_, [1, _, _] | [_, 1, _]) => PI / 2.0,
        (Geometry::Spherical, _) => libm::acos(cosine),
        (Geometry::Flat, _) => libm::sin(c),
        (Geometry::Hyperbolic, _) => libm::acosh(cosine),
    }
}
