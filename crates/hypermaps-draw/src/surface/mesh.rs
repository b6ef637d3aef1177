//! The surface as triangles, by Gibson's surface nets: a point for each cube of a grid that the surface
//! passes through, and a quadrilateral for each edge of the grid that it cuts.

use glam::{DVec2, DVec3};
use itertools::iproduct;

use super::pretzel::{Pretzel, SurfacePoint};

/// Rounds of evening out. More make fatter triangles, at one projection of every point each.
const SMOOTHINGS: usize = 4;

/// One closed mesh, whose triangles turn counter-clockwise seen from outside.
#[derive(Clone, Debug)]
pub(super) struct Mesh {
    pub(super) points: Vec<SurfacePoint>,
    pub(super) triangles: Vec<[usize; 3]>,
}

impl Mesh {
    /// Its edges are about `spacing` long, which must be well under the width of a hole.
    pub(super) fn new(pretzel: &Pretzel, spacing: f64) -> Self {
        let (mut points, quadrilaterals) = surface_net(pretzel, spacing);
        for _ in 0..SMOOTHINGS {
            points = smoothed(pretzel, &points, &quadrilaterals);
        }
        let points: Vec<SurfacePoint> = points
            .iter()
            .map(|point| pretzel.newton_step(pretzel.newton_step(point.at).at))
            .collect();
        let length = |a: usize, b: usize| points[a].at.distance_squared(points[b].at);
        let halves = |&[a, b, c, d]: &[usize; 4]| {
            if length(a, c) <= length(b, d) {
                [[a, b, c], [a, c, d]]
            } else {
                [[a, b, d], [b, c, d]]
            }
        };
        let triangles = quadrilaterals.iter().flat_map(halves).collect();
        Self { points, triangles }
    }
}

/// Moves each point to the mean of the middles of its quadrilaterals, and back towards the surface.
fn smoothed(
    pretzel: &Pretzel,
    points: &[SurfacePoint],
    quadrilaterals: &[[usize; 4]],
) -> Vec<SurfacePoint> {
    let mut sums = vec![DVec3::ZERO; points.len()];
    let mut counts = vec![0.0; points.len()];
    for corners in quadrilaterals {
        let sum: DVec3 = corners.iter().map(|&corner| points[corner].at).sum();
        for &corner in corners {
            sums[corner] += sum / 4.0;
            counts[corner] += 1.0;
        }
    }
    sums.into_iter()
        .zip(counts)
        .map(|(sum, count)| pretzel.newton_step(sum / count))
        .collect()
}

fn surface_net(pretzel: &Pretzel, spacing: f64) -> (Vec<SurfacePoint>, Vec<[usize; 4]>) {
    let half = [pretzel.radius, pretzel.radius, pretzel.thickness]
        .map(|reach| (reach / spacing) as usize + 2);
    let size = half.map(|half| 2 * half + 1);
    let coordinate = |axis: usize, index: usize| (index as f64 - half[axis] as f64) * spacing;
    let mut inside = Vec::with_capacity(size.iter().product());
    for (i, j) in iproduct!(0..size[0], 0..size[1]) {
        let (overhang, _) = pretzel.overhang(DVec2::new(coordinate(0, i), coordinate(1, j)));
        inside.extend((0..size[2]).map(|k| pretzel.holds(overhang, coordinate(2, k))));
    }

    let strides = [size[1] * size[2], size[2], 1];
    let mut points = Vec::new();
    let mut point_of_cube = vec![usize::MAX; inside.len()];
    let mut point = |cube: usize| {
        if point_of_cube[cube] == usize::MAX {
            point_of_cube[cube] = points.len();
            let middle = [0, 1, 2]
                .map(|axis| coordinate(axis, cube / strides[axis] % size[axis]) + spacing / 2.0);
            points.push(pretzel.newton_step(middle.into()));
        }
        point_of_cube[cube]
    };
    let mut quadrilaterals = Vec::new();
    for (corner, axis) in iproduct!(0..inside.len() - strides[0], 0..3) {
        if inside[corner] != inside[corner + strides[axis]] {
            let [u, v] = [1, 2].map(|turn| strides[(axis + turn) % 3]);
            let mut cubes = [corner, corner - u, corner - u - v, corner - v];
            if !inside[corner] {
                cubes.reverse();
            }
            quadrilaterals.push(cubes.map(&mut point));
        }
    }
    (points, quadrilaterals)
}
