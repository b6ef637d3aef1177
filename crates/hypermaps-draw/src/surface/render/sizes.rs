//! Which nodes are shown, and the sizes of the marks that suit their spacing.

use itertools::Itertools;

use super::camera::Camera;
use crate::cells::Part;
use crate::drawing::mark::Colour;
use crate::drawing::pen::Pen;
use crate::surface::pretzel::SurfacePoint;
use crate::surface::scene::Scene;
use crate::{DrawingOptions, PictureStyle};

pub(super) fn nodes(scene: &Scene, options: &DrawingOptions) -> Vec<(Part, SurfacePoint)> {
    let mut nodes = Vec::new();
    if scene.darts.is_empty() {
        return nodes;
    }
    for cycle in &scene.cells.vertices.all {
        let points = &scene.darts[cycle[0]];
        nodes.push((Part::Vertex(cycle[0]), points[0]));
    }
    if options.style != PictureStyle::Map {
        for cycle in &scene.cells.hyperedges.all {
            let points = &scene.darts[cycle[0]];
            nodes.push((Part::Hyperedge(cycle[0]), points[points.len() - 1]));
        }
    }
    nodes
}

/// The marks keep their sizes as the surface turns.
pub(super) fn pen(camera: Camera, nodes: &[(Part, SurfacePoint)], options: &DrawingOptions) -> Pen {
    let gaps = nodes
        .iter()
        .array_combinations()
        .map(|[a, b]| a.1.at.distance(b.1.at) * camera.scale);
    let boldness = if options.thumbnail { 1.5 } else { 1.0 };
    let radius = (0.15 * gaps.fold(f64::INFINITY, f64::min)).clamp(6.0, 9.0) * boldness;
    Pen {
        radius,
        line: 0.3 * radius,
        arrow: 1.9 * radius,
        font: 2.3 * radius + 1.0,
    }
}

/// The colour and the width of a dart.
pub(super) fn stroke(dart: usize, pen: Pen, options: &DrawingOptions) -> (Colour, f64) {
    if options.rooted && dart == 0 {
        (Colour::Root, 1.5 * pen.line)
    } else {
        (Colour::Ink, pen.line)
    }
}
