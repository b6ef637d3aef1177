//! The geometry as JSON, in the opening view. The darts of each vertex start at one copy of it.

use glam::DVec3;
use hypermaps_conformal::complex::{abs, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::dart_edge;
use num_complex::Complex64 as Complex;
use serde::Serialize;

use super::cover::{Cover, Tile};
use super::initial_view::InitialView;

/// For each piece of a curve.
const CHORDS: usize = 4;

#[derive(Serialize)]
struct Exported {
    geometry: Geometry,
    darts: Vec<Vec<Vec<f64>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    periods: Option<[[f64; 2]; 2]>,
}

pub(super) fn write(cover: &Cover, initial: &InitialView) -> String {
    let geometry = cover.geometry();
    let anchor = initial.pose.anchor;
    let periods = initial.lattice.as_ref().map(|lattice| lattice.periods);
    let unit = periods.map_or(1.0, |[first, _]| abs(first));
    let pair = |at: Complex| [at.re / unit, at.im / unit];
    let frames = (geometry != Geometry::Spherical).then(|| vertex_frames(cover, anchor));
    let coordinates = |dart: usize, point: DVec3| match &frames {
        Some(frames) => {
            let frame = frames[cover.cells.vertices.of[dart]];
            pair(frame.apply(to_plane(point))).to_vec()
        }
        None => {
            let turned = anchor.frame.quaternion() * point;
            turned.normalize().to_array().to_vec()
        }
    };
    let mut darts = Vec::new();
    for dart in 0..cover.cells.darts() {
        let points = cover.metric.curves[dart_edge(dart)].points(CHORDS);
        darts.push(
            points
                .into_iter()
                .map(|point| coordinates(dart, point))
                .collect(),
        );
    }
    let shape = Exported {
        geometry,
        darts,
        periods: periods.map(|periods| periods.map(pair)),
    };
    serde_json::to_string(&shape).expect("lists of numbers can be written") + "\n"
}

/// Of the copies of each vertex on the faces in full colour, the one nearest to 0.
fn vertex_frames(cover: &Cover, anchor: Tile) -> Vec<Isometry> {
    let mut frames = vec![None; cover.cells.vertices.all.len()];
    for [tile, _] in cover.domain_borders(anchor) {
        let nearest = frames[cover.cells.vertices.of[tile.dart]].get_or_insert(tile.frame);
        if tile.frame.b.norm_sqr() < nearest.b.norm_sqr() - 1e-9 {
            *nearest = tile.frame;
        }
    }
    frames
        .into_iter()
        .map(|frame| frame.expect("every vertex is on a face"))
        .collect()
}
