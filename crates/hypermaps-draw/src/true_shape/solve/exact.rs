//! Where all vertices have one degree, and so do all hyperedges and all faces, the triangles are
//! congruent, with straight sides and the angles π/k. Every regular hypermap is of this kind.

use std::f64::consts::{PI, TAU};

use crate::true_shape::isometry::Geometry;
use crate::true_shape::metric::Stop;
use crate::true_shape::subdivision::Subdivision;

/// The longest stretch between two stops.
const STRIDE: f64 = 0.25;

pub(super) fn edges(net: &Subdivision, geometry: Geometry) -> Option<Vec<Vec<Stop>>> {
    let degrees = |[right, back, _]: &[_; 3]| {
        [net.from(*right), net.to(*back), net.from(*back)].map(|node| net.degree(node))
    };
    let [vertex, hyperedge, face] = degrees(&net.triangles[0]);
    if net
        .triangles
        .iter()
        .step_by(2)
        .any(|sides| degrees(sides) != [vertex, hyperedge, face])
    {
        return None;
    }
    let lengths = [
        [vertex, hyperedge, face],
        [vertex, face, hyperedge],
        [hyperedge, face, vertex],
    ]
    .map(|corners| side(corners, geometry));
    let mut headings = vec![[0.0; 2]; net.ends.len()];
    for spokes in &net.spokes {
        for (place, spoke) in spokes.iter().enumerate() {
            headings[spoke.edge][spoke.end] = TAU * place as f64 / spokes.len() as f64;
        }
    }
    let stops = |(edge, &[out, back]): (usize, &[f64; 2])| {
        let length = lengths[edge % 3];
        let strides = (length / STRIDE).ceil().max(2.0);
        let stop = |k| Stop {
            frame: geometry.turn(out)
                * geometry.advance(length * f64::from(k) / strides)
                * geometry.turn(PI - back),
            radius: 0.0,
        };
        (0..=strides as u32).map(stop).collect()
    };
    Some(headings.iter().enumerate().map(stops).collect())
}

/// The side between the first two corners of a triangle, given the degrees of its three nodes.
fn side(degrees: [usize; 3], geometry: Geometry) -> f64 {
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
