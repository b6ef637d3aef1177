//! What a page picks out in a picture, as marks for a file. The page itself does the same by its style sheet.

use itertools::Itertools;
use kurbo::{BezPath, PathEl, Point, Shape as _};
use serde::Deserialize;

use super::mark::{Colour, Layer, Mark, Shape};
use crate::cells::{Cells, Part};
use crate::frame::FRAME;

/// The distance between the lines of a hatched area, along the x axis, and their width, in pixels.
const HATCH_STEP: f64 = 17.0;
const HATCH_WIDTH: f64 = 2.5;

/// Parts to pick out. A node or a face is named by any dart of its cycle, and darts count from 1.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub(super) struct LitParts {
    darts: Vec<usize>,
    vertices: Vec<usize>,
    hyperedges: Vec<usize>,
    faces: Vec<usize>,
}

/// All that is picked out.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub(super) struct Emphasis {
    /// Solid and orange.
    primary: LitParts,
    /// Dashed and blue.
    secondary: LitParts,
    /// The darts whose steps round their faces show. The last is the present step.
    walk: Vec<usize>,
}

impl LitParts {
    fn holds(&self, part: Part, cells: &Cells) -> bool {
        let (named, darts) = match &part {
            Part::Dart(dart) => (&self.darts, std::slice::from_ref(dart)),
            Part::Vertex(dart) => (&self.vertices, cells.vertices.holding(*dart)),
            Part::Hyperedge(dart) => (&self.hyperedges, cells.hyperedges.holding(*dart)),
            Part::Face(dart) => (&self.faces, cells.faces.holding(*dart)),
        };
        darts.iter().any(|dart| named.contains(&(dart + 1)))
    }
}

impl Emphasis {
    /// What a mark becomes in the file.
    pub(super) fn applied(&self, mark: Mark, cells: &Cells) -> Vec<Mark> {
        let Some(part) = mark.part else {
            return vec![mark];
        };
        if let (Layer::Step, Part::Dart(dart)) = (mark.layer, part) {
            return self.step(mark, dart).into_iter().collect();
        }
        let mut marks = if self.primary.holds(part, cells) {
            lit(mark, Colour::Primary)
        } else if self.secondary.holds(part, cells) {
            lit(mark, Colour::Secondary)
        } else {
            vec![mark]
        };
        // A walk runs where the labels stand, so they get a rim of paper.
        for mark in &mut marks {
            if let (Layer::Label, Shape::Text { size, .. }) = (mark.layer, &mark.shape)
                && !self.walk.is_empty()
            {
                mark.stroke = Some((Colour::Paper, 0.25 * size));
            }
        }
        marks
    }

    fn step(&self, mark: Mark, dart: usize) -> Option<Mark> {
        let (stress, opacity) = if self.walk.last() == Some(&(dart + 1)) {
            (1.2, 1.0)
        } else if self.walk.contains(&(dart + 1)) {
            (0.6, 0.7)
        } else {
            return None;
        };
        Some(Mark {
            layer: Layer::Walk,
            fill: mark.fill.and(Some(Colour::Walk)),
            stroke: mark.stroke.map(|(_, width)| (Colour::Walk, stress * width)),
            opacity,
            ..mark
        })
    }
}

fn lit(mut mark: Mark, tone: Colour) -> Vec<Mark> {
    if let (Layer::Area, Shape::Path(border)) = (mark.layer, &mark.shape) {
        let [wash, lines] = hatched(border, tone, mark.opacity);
        return vec![wash, lines, mark];
    }
    let stress = match (mark.layer, mark.stroke) {
        (Layer::Node, _) => 1.7,
        // A hyperedge's spokes are hairlines, and a highlight must not be.
        (_, Some((Colour::Spoke, _))) => 3.6,
        _ if tone == Colour::Secondary => 1.8,
        _ => 2.1,
    };
    mark.stroke = mark.stroke.map(|(_, width)| (tone, stress * width));
    if tone == Colour::Secondary {
        mark.dashes = Some([1.0, 1.95]);
    }
    if matches!(mark.layer, Layer::Label | Layer::Arrow) {
        mark.fill = Some(tone);
        mark.is_bold = true;
    }
    if let Shape::Disc(_, radius) = &mut mark.shape {
        *radius *= 1.25;
    }
    vec![mark]
}

/// A wash over an area, and slanting lines across it.
fn hatched(border: &BezPath, tone: Colour, opacity: f64) -> [Mark; 2] {
    let wash = Mark::path(Layer::Hatching, border.clone());
    let lines = Mark::path(Layer::Hatching, hatching(border));
    [
        wash.filled(Colour::Paper.mixed(tone, 0.16))
            .faded(0.85 * opacity),
        lines.stroked(tone, HATCH_WIDTH).faded(0.25 * opacity),
    ]
}

/// The stretches of the lines x + y = constant round which a border winds.
fn hatching(border: &BezPath) -> BezPath {
    let sides = closed_sides(border);
    let bounds = border.bounding_box().intersect(FRAME);
    let first = ((bounds.x0 + bounds.y0) / HATCH_STEP).ceil() as i32;
    let last = ((bounds.x1 + bounds.y1) / HATCH_STEP).floor() as i32;
    let mut lines = BezPath::new();
    for line in first..=last {
        let height = |at: Point| at.x + at.y - f64::from(line) * HATCH_STEP;
        // Where the border crosses the line, and by how much the winding number changes there.
        let mut crossings = Vec::new();
        for &(from, to) in &sides {
            let starts_below = height(from) < 0.0;
            if starts_below != (height(to) < 0.0) {
                let at = from.lerp(to, height(from) / (height(from) - height(to)));
                let change = if starts_below { 1 } else { -1 };
                crossings.push((at, change));
            }
        }
        crossings.sort_by(|(a, _), (b, _)| a.x.total_cmp(&b.x));
        let mut winding = 0;
        for (at, change) in crossings {
            if winding == 0 {
                lines.move_to(at);
            }
            winding += change;
            if winding == 0 {
                lines.line_to(at);
            }
        }
    }
    lines
}

/// A border as straight sides, with each of its rings closed, as filling closes them.
fn closed_sides(border: &BezPath) -> Vec<(Point, Point)> {
    let mut rings: Vec<Vec<Point>> = Vec::new();
    kurbo::flatten(border, 0.1, |step| match (step, rings.last_mut()) {
        (PathEl::MoveTo(at), _) => rings.push(vec![at]),
        (PathEl::LineTo(at), Some(ring)) => ring.push(at),
        _ => {}
    });
    let sides = |ring: Vec<Point>| ring.into_iter().circular_tuple_windows();
    rings.into_iter().flat_map(sides).collect()
}
