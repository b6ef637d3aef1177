//! Which nodes are shown, and the sizes of the marks that suit their spacing.

use itertools::Itertools;

use super::camera::Camera;
use crate::cells::Part;
use crate::drawing::mark::Colour;
use crate::drawing::pen::Pen;
use crate::surface::body::Body;
use crate::surface::pretzel::Spot;
use crate::{DrawingOptions, PictureStyle};

pub(super) fn nodes(
    Body { cells, darts, .. }: &Body,
    options: &DrawingOptions,
) -> Vec<(Part, Spot)> {
    let vertex =
        |cycle: &Vec<usize>| Some((Part::Vertex(cycle[0]), *darts.get(cycle[0])?.first()?));
    let hyperedge =
        |cycle: &Vec<usize>| Some((Part::Hyperedge(cycle[0]), *darts.get(cycle[0])?.last()?));
    let hyperedges = cells
        .hyperedges
        .all
        .iter()
        .filter(|_| options.style != PictureStyle::Map);
    cells
        .vertices
        .all
        .iter()
        .filter_map(vertex)
        .chain(hyperedges.filter_map(hyperedge))
        .collect()
}

/// The marks keep their sizes as the surface turns.
pub(super) fn pen(camera: Camera, nodes: &[(Part, Spot)], options: &DrawingOptions) -> Pen {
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
