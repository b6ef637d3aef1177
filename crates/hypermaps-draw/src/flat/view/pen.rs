//! The sizes of marks that suit a flat picture.

use itertools::Itertools;

use crate::cells::Part;
use crate::drawing::pen::Pen;
use crate::flat::Figure;
use crate::{DrawingOptions, PictureStyle};

pub(super) fn pen(figure: &Figure, options: &DrawingOptions) -> Pen {
    let shows = |node: &&(Part, _)| {
        options.style == PictureStyle::Bipartite || matches!(node.0, Part::Vertex(_))
    };
    let pairs = figure
        .nodes
        .iter()
        .filter(shows)
        .map(|node| node.1)
        .array_combinations();
    let closest = pairs
        .map(|[a, b]| (a - b).hypot())
        .fold(f64::INFINITY, f64::min);
    let (boldness, thinnest) = if options.thumbnail {
        (1.9, 2.0)
    } else {
        (1.0, 0.3)
    };
    let wanted = (0.95 * figure.unit.sqrt()).clamp(1.0, 11.0) * boldness;
    let radius = wanted.min(0.33 * closest);
    let line = (0.27 * wanted.min(1.5 * radius))
        .max(thinnest)
        .min(0.7 * radius);
    let font = (2.1 * figure.unit.sqrt() + 2.0).clamp(3.0, 22.0) * boldness;
    Pen {
        radius,
        line,
        arrow: 1.7 * wanted,
        font,
    }
}
