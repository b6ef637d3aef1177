//! Follows each edge through a circle packing, from centre to centre.

use std::f64::consts::PI;

use super::mesh::FineMesh;
use super::packing::Packing;
use crate::true_shape::isometry::Geometry;
use crate::true_shape::metric::Stop;

/// The corner of a triangle at a point: from one neighbour counter-clockwise to the next.
#[derive(Clone, Copy)]
struct Petal {
    from: usize,
    to: usize,
    angle: f64,
}

pub(super) fn edges(mesh: &FineMesh, packing: &Packing, plane: Geometry) -> Vec<Vec<Stop>> {
    let mut flowers = vec![Vec::new(); mesh.points];
    for (corners, angles) in mesh.triangles.iter().zip(&packing.angles) {
        for k in 0..3 {
            let [from, to] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
            flowers[corners[k]].push(Petal {
                from,
                to,
                angle: angles[k],
            });
        }
    }
    let radii = &packing.radii;
    let stops = |path: &Vec<(usize, bool)>| {
        let mut frame = plane.rest();
        let mut stops = vec![Stop {
            frame,
            radius: radii[path[0].0],
        }];
        for pair in path.windows(2) {
            let [(from, _), (to, is_on_edge)] = [pair[0], pair[1]];
            frame = frame
                * plane.turn(heading(&flowers[from], to))
                * plane.advance(radii[from] + radii[to])
                * plane.turn(PI - heading(&flowers[to], from));
            if is_on_edge {
                stops.push(Stop {
                    frame,
                    radius: radii[to],
                });
            }
        }
        stops
    };
    mesh.paths.iter().map(stops).collect()
}

/// The angle from a point's first neighbour round to a given one.
fn heading(flower: &[Petal], neighbour: usize) -> f64 {
    let next = |petal: &&Petal| flower.iter().find(|next| next.from == petal.to);
    let round = std::iter::successors(flower.first(), next).take(flower.len());
    round
        .take_while(|petal| petal.from != neighbour)
        .map(|petal| petal.angle)
        .sum()
}
