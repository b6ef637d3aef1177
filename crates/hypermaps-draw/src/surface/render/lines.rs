//! Curves on the surface, parted into the stretches that are in sight and those that are hidden.

use std::collections::BTreeMap;

use kurbo::Point;

use super::camera::on_paper;
use super::raster::Raster;
use crate::surface::mesh::Mesh;
use crate::surface::pretzel::SurfacePoint;

/// What is out of sight is drawn this faintly, and at this share of its width.
pub(super) const HIDDEN_OPACITY: f64 = 0.5;
pub(super) const HIDDEN_WIDTH: f64 = 0.65;

#[derive(Default)]
pub(super) struct Stretches {
    pub(super) shown: Vec<Vec<Point>>,
    pub(super) hidden: Vec<Vec<Point>>,
}

impl Stretches {
    fn add(&mut self, is_shown: bool, points: Vec<Point>) {
        if is_shown {
            self.shown.push(points);
        } else {
            self.hidden.push(points);
        }
    }
}

pub(super) fn is_in_sight(raster: &Raster, point: SurfacePoint) -> bool {
    point.normal.z > -1e-9 && !raster.covers(point.at)
}

/// Splits a viewed curve where it goes out of sight or comes back.
pub(super) fn split(raster: &Raster, curve: &[SurfacePoint]) -> Stretches {
    let pixel = |point: SurfacePoint| {
        let at = on_paper(point.at).to_vec2();
        ((at * 100.0).round() / 100.0).to_point()
    };
    let mut stretches = Stretches::default();
    let mut is_shown = is_in_sight(raster, curve[0]);
    let mut points = vec![pixel(curve[0])];
    for &[from, to] in curve.array_windows() {
        if is_in_sight(raster, to) != is_shown {
            let change = pixel(just_past_change(raster, from, to));
            points.push(change);
            stretches.add(is_shown, points);
            points = vec![change];
            is_shown = !is_shown;
        }
        points.push(pixel(to));
    }
    stretches.add(is_shown, points);
    stretches
}

/// Bisects between two points of which just one is in sight.
fn just_past_change(
    raster: &Raster,
    mut before: SurfacePoint,
    mut after: SurfacePoint,
) -> SurfacePoint {
    const HALVINGS: usize = 6;
    let starts_shown = is_in_sight(raster, before);
    for _ in 0..HALVINGS {
        let middle = before.lerp(after, 0.5);
        if is_in_sight(raster, middle) == starts_shown {
            before = middle;
        } else {
            after = middle;
        }
    }
    after
}

/// The closed curves along which the viewed surface turns away.
pub(super) fn silhouettes(mesh: &Mesh, points: &[SurfacePoint]) -> Vec<Vec<SurfacePoint>> {
    let faces_viewer = |point: usize| points[point].normal.z > 0.0;
    // From one edge that is crossed to the next, each with its end that faces the viewer first.
    let mut onward = BTreeMap::new();
    for &[a, b, c] in &mesh.triangles {
        let sides = [(a, b), (b, c), (c, a)];
        let leaving = sides
            .iter()
            .find(|&&(from, to)| faces_viewer(from) && !faces_viewer(to));
        let returning = sides
            .iter()
            .find(|&&(from, to)| !faces_viewer(from) && faces_viewer(to));
        if let (Some(&from), Some(&(back, front))) = (leaving, returning) {
            onward.insert(from, (front, back));
        }
    }
    let crossing = |(front, back): (usize, usize)| {
        let front = points[front];
        let back = points[back];
        front.lerp(back, front.normal.z / (front.normal.z - back.normal.z))
    };
    let mut curves = Vec::new();
    while let Some(&first) = onward.keys().next() {
        let edges = std::iter::successors(Some(first), |edge| onward.remove(edge));
        curves.push(edges.map(crossing).collect());
    }
    curves
}
