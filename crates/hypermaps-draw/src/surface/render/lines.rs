//! Curves on the surface, parted into the stretches that are in sight and those that are hidden.

use std::collections::BTreeMap;

use kurbo::Point;

use super::camera::on_paper;
use super::raster::Raster;
use crate::surface::mesh::Mesh;
use crate::surface::pretzel::Spot;

/// What is out of sight is drawn this faintly, and at this share of its width.
pub(super) const HIDDEN_OPACITY: f64 = 0.5;
pub(super) const HIDDEN_WIDTH: f64 = 0.65;

#[derive(Default)]
pub(super) struct Stretches {
    pub(super) shown: Vec<Vec<Point>>,
    pub(super) hidden: Vec<Vec<Point>>,
}

pub(super) fn is_in_sight(raster: &Raster, spot: Spot) -> bool {
    spot.normal.z > -1e-9 && !raster.covers(spot.at)
}

/// Parts a viewed curve.
pub(super) fn part(raster: &Raster, curve: &[Spot]) -> Stretches {
    const HALVINGS: usize = 6;
    let point = |spot: Spot| {
        let at = on_paper(spot.at).to_vec2();
        ((at * 100.0).round() / 100.0).to_point()
    };
    let mut stretches = Stretches::default();
    let mut end = |is_shown: bool, points: Vec<Point>| {
        if is_shown {
            &mut stretches.shown
        } else {
            &mut stretches.hidden
        }
        .push(points);
    };
    let mut is_shown = is_in_sight(raster, curve[0]);
    let mut points = vec![point(curve[0])];
    for pair in curve.windows(2) {
        if is_in_sight(raster, pair[1]) != is_shown {
            let mut before = pair[0];
            let mut after = pair[1];
            for _ in 0..HALVINGS {
                let middle = before.lerp(after, 0.5);
                *if is_in_sight(raster, middle) == is_shown {
                    &mut before
                } else {
                    &mut after
                } = middle;
            }
            points.push(point(after));
            end(is_shown, std::mem::replace(&mut points, vec![point(after)]));
            is_shown = !is_shown;
        }
        points.push(point(pair[1]));
    }
    end(is_shown, points);
    stretches
}

/// The closed curves along which the viewed surface turns away.
pub(super) fn silhouettes(mesh: &Mesh, points: &[Spot]) -> Vec<Vec<Spot>> {
    let faces_viewer = |point: usize| points[point].normal.z > 0.0;
    // From one edge that is crossed to the next, each with its end that faces the viewer first.
    let mut onward = BTreeMap::new();
    for &[a, b, c] in &mesh.triangles {
        let sides = [(a, b), (b, c), (c, a)];
        let leaving = sides
            .iter()
            .find(|side| faces_viewer(side.0) && !faces_viewer(side.1));
        let returning = sides
            .iter()
            .find(|side| !faces_viewer(side.0) && faces_viewer(side.1));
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
        curves.push(
            std::iter::successors(Some(first), |edge| onward.remove(edge))
                .map(crossing)
                .collect(),
        );
    }
    curves
}
