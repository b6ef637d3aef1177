//! The geometry as JSON, in the opening view. The darts of each vertex start at one copy of it.

use glam::DVec3;
use hypermaps_conformal::complex::{abs, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::dart_edge;
use num_complex::Complex64 as Complex;
use serde::Serialize;

use super::atlas::Atlas;
use super::home::Home;

/// For each piece of a curve.
const CHORDS: usize = 4;

#[derive(Serialize)]
struct Exported {
    geometry: Geometry,
    darts: Vec<Vec<Vec<f64>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    periods: Option<[[f64; 2]; 2]>,
}

pub(super) fn write(atlas: &Atlas, home: &Home) -> String {
    let geometry = atlas.geometry();
    let anchor = home.pose.anchor;
    let unit = home
        .lattice
        .as_ref()
        .map_or(1.0, |lattice| abs(lattice.periods[0]));
    let pair = |at: Complex| [at.re / unit, at.im / unit];
    let mut frames: Vec<Option<Isometry>> = vec![None; atlas.cells.vertices.all.len()];
    if geometry != Geometry::Spherical {
        let faces = atlas.domain(anchor).into_iter().enumerate();
        for [tile, _] in faces.flat_map(|(face, frame)| atlas.border(face, frame)) {
            let nearest = frames[atlas.cells.vertices.of[tile.dart]].get_or_insert(tile.frame);
            if tile.frame.b.norm_sqr() < nearest.b.norm_sqr() - 1e-9 {
                *nearest = tile.frame;
            }
        }
    }
    let dart = |dart: usize| {
        let seen = |point: DVec3| match frames[atlas.cells.vertices.of[dart]] {
            Some(frame) => pair(frame.apply(to_plane(point))).to_vec(),
            None => (anchor.frame.quaternion() * point)
                .normalize()
                .to_array()
                .to_vec(),
        };
        atlas.metric.curves[dart_edge(dart)]
            .points(CHORDS)
            .into_iter()
            .map(seen)
            .collect()
    };
    let shape = Exported {
        geometry,
        darts: (0..atlas.cells.darts()).map(dart).collect(),
        periods: home
            .lattice
            .as_ref()
            .map(|lattice| lattice.periods.map(pair)),
    };
    serde_json::to_string(&shape).expect("lists of numbers can be written") + "\n"
}
