//! Lays each edge out through a circle packing, from centre to centre.

use std::f64::consts::PI;

use itertools::Itertools;

use super::mesh::FineMesh;
use super::packing::Packing;
use crate::isometry::Geometry;
use crate::metric::Knot;

/// The corner of a triangle at a point: from one neighbour counter-clockwise to the next.
#[derive(Clone, Copy)]
struct Petal {
    from: usize,
    to: usize,
    angle: f64,
}

pub(super) fn edges(mesh: &FineMesh, packing: &Packing, plane: Geometry) -> Vec<Vec<Knot>> {
    let flowers = flowers(mesh, packing);
    let radii = &packing.radii;
    let mut edges = Vec::new();
    for path in &mesh.paths {
        let mut frame = plane.identity();
        let mut knots = vec![Knot {
            frame,
            radius: radii[path[0].point],
        }];
        for (from, to) in path.iter().tuple_windows() {
            frame = frame
                * plane.rotation(angle_to(&flowers[from.point], to.point))
                * plane.translation(radii[from.point] + radii[to.point])
                * plane.rotation(PI - angle_to(&flowers[to.point], from.point));
            if to.is_knot {
                knots.push(Knot {
                    frame,
                    radius: radii[to.point],
                });
            }
        }
        edges.push(knots);
    }
    edges
}

/// The petals of each point, in no order.
fn flowers(mesh: &FineMesh, packing: &Packing) -> Vec<Vec<Petal>> {
    let mut flowers = vec![Vec::new(); mesh.points];
    for (corners, angles) in mesh.triangles.iter().zip(&packing.angles) {
        for k in 0..3 {
            flowers[corners[k]].push(Petal {
                from: corners[(k + 1) % 3],
                to: corners[(k + 2) % 3],
                angle: angles[k],
            });
        }
    }
    flowers
}

/// The angle from a point's first neighbour round to a given one.
fn angle_to(flower: &[Petal], neighbour: usize) -> f64 {
    let next = |petal: &&Petal| flower.iter().find(|next| next.from == petal.to);
    std::iter::successors(flower.first(), next)
        .take(flower.len())
        .take_while(|petal| petal.from != neighbour)
        .map(|petal| petal.angle)
        .sum()
}
