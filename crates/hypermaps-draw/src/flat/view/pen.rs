//! The sizes of marks that suit a flat picture.

use itertools::Itertools;

use crate::cells::Part;
use crate::drawing::pen::Pen;
use crate::flat::Figure;
use crate::{DrawingOptions, PictureStyle};

/// They shrink as a picture gets crowded.
pub(super) fn pen(figure: &Figure, options: &DrawingOptions) -> Pen {
    let is_shown =
        |part: Part| options.style == PictureStyle::Bipartite || matches!(part, Part::Vertex(_));
    let shown = figure.nodes.iter().filter(|(part, _)| is_shown(*part));
    let closest = shown
        .map(|&(_, at)| at)
        .array_combinations()
        .map(|[a, b]| (a - b).hypot())
        .fold(f64::INFINITY, f64::min);
    let boldness = if options.thumbnail { 1.9 } else { 1.0 };
    let thinnest = if options.thumbnail { 2.0 } else { 0.3 };
    let wanted_radius = (0.95 * figure.unit.sqrt()).clamp(1.0, 11.0) * boldness;
    let radius = wanted_radius.min(0.33 * closest);
    let wanted_line = 0.27 * wanted_radius.min(1.5 * radius);
    Pen {
        radius,
        line: wanted_line.max(thinnest).min(0.7 * radius),
        arrow: 1.7 * wanted_radius,
        font: (2.1 * figure.unit.sqrt() + 2.0).clamp(3.0, 22.0) * boldness,
    }
}
