//! The marks of the plane view. They shrink in crowded places, and a label that has no room waits for a zoom.

use itertools::Itertools;
use kurbo::{BezPath, Point, Shape as _, Vec2};

use super::scene::Scene;
use super::window::BOUNDS;
use crate::DrawingOptions;
use crate::cells::{Cells, Part};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::drawing::{tints, walk};
use crate::frame::FRAME;
use crate::geometry::{along, chords, extent, flattened, length, most_by, polyline};
use crate::labels::greedy::{Placement, Request};
use crate::labels::obstacle::{Obstacle, ObstacleGrid};
use crate::labels::text::{HALF_HEIGHT, centre_line, label};

/// The share of the distance to the nearest node that a radius may take.
const ROOM: f64 = 0.36;
/// The share of the usual radius that a node keeps in any crowd. The dot invites a zoom.
const LEAST_SHARE: f64 = 0.25;
/// In pixels.
const LEAST_LABEL: u8 = 11;
/// The widths of the darts at one node add up to no more pixels than this, or they would merge into a blot.
const FAN: f64 = 120.0;

struct Painter<'a> {
    cells: &'a Cells,
    scene: &'a Scene,
    options: &'a DrawingOptions,
    pen: Pen,
    /// Of the scene's nodes.
    radii: Vec<f64>,
    /// Points along each dart.
    lines: Vec<Vec<Point>>,
    /// The longest stretch of each dart within the frame.
    in_sight: Vec<Vec<Point>>,
}

pub(super) fn of(cells: &Cells, scene: &Scene, options: &DrawingOptions) -> Vec<Mark> {
    let pen = pen(cells, scene, options);
    let lines: Vec<Vec<Point>> = scene.darts.iter().map(flattened).collect();
    let painter = Painter {
        cells,
        scene,
        options,
        pen,
        radii: radii(scene, pen),
        in_sight: lines.iter().map(|line| in_sight(line)).collect(),
        lines,
    };
    let mut marks = vec![Mark::paper()];
    marks.extend(painter.areas());
    marks.extend((0..cells.darts()).flat_map(|dart| painter.dart(dart)));
    marks.extend(painter.nodes());
    if options.labels {
        marks.extend(painter.labels());
    }
    if !options.thumbnail {
        marks.extend((0..cells.darts()).flat_map(|dart| painter.step(dart)));
    }
    marks.sort_by_key(|mark| mark.layer);
    marks
}

/// For the places that are not crowded.
fn pen(cells: &Cells, scene: &Scene, options: &DrawingOptions) -> Pen {
    let lengths = scene.lengths.iter().copied().sorted_by(f64::total_cmp);
    let unit = lengths.as_slice()[3 * cells.darts() / 4];
    let boldness = if options.thumbnail { 1.9 } else { 1.0 };
    let radius = (0.8 * unit.sqrt()).clamp(5.0, 9.0) * boldness;
    let cycles = cells.vertices.all.iter().chain(&cells.hyperedges.all);
    let most_darts = cycles.map(Vec::len).max().unwrap_or(1);
    Pen {
        radius,
        line: (0.32 * radius).min(boldness * FAN / most_darts as f64),
        arrow: 2.0 * radius,
        font: (1.7 * unit.sqrt() + 3.0).clamp(15.0, 21.0) * boldness,
    }
}

fn radii(scene: &Scene, pen: Pen) -> Vec<f64> {
    let radius = |&(part, at): &(Part, Point)| {
        let others = scene.nodes.iter().filter(|(other, _)| *other != part);
        let nearest = others
            .map(|&(_, other)| (other - at).hypot())
            .fold(f64::INFINITY, f64::min);
        (ROOM * nearest).clamp(LEAST_SHARE * pen.radius, pen.radius)
    };
    scene.nodes.iter().map(radius).collect()
}

fn in_sight(line: &[Point]) -> Vec<Point> {
    /// In pixels. Long chords are cut into pieces of this length, so that a stretch runs to the edge of the frame.
    const PIECE: f64 = 25.0;
    let mut points = vec![line[0]];
    for chord in chords(line) {
        let pieces = ((chord.p1 - chord.p0).hypot() / PIECE).ceil();
        points.extend((1..=pieces as u32).map(|k| chord.p0.lerp(chord.p1, f64::from(k) / pieces)));
    }
    let stretches = points.split(|&at| !FRAME.contains(at));
    most_by(stretches, |stretch| length(stretch)).map_or_else(Vec::new, <[Point]>::to_vec)
}

impl Painter<'_> {
    /// Each face is paper, under its upper triangles in its tint. The face at ∞ has the first tint.
    fn areas(&self) -> Vec<Mark> {
        let mut tints = tints::of_faces(self.cells, None);
        let swapped = [tints[0], tints[self.scene.outer]];
        for tint in &mut tints {
            if let Some(place) = swapped.iter().position(|other| other == tint) {
                *tint = swapped[1 - place];
            }
        }
        let mut marks = Vec::new();
        for (face, cycle) in self.cells.faces.all.iter().enumerate() {
            let area = |border: &BezPath, colour: Colour| {
                let mark = Mark::path(Layer::Area, border.clone());
                mark.filled(colour).of(Part::Face(cycle[0]))
            };
            marks.push(area(&self.scene.faces[face], Colour::Paper));
            if let Some(tint) = tints[face].filter(|_| self.options.tints) {
                marks.push(area(&self.scene.upper[face], tint));
            }
        }
        marks
    }

    /// A dart is thinner between small nodes, which it would hide.
    fn width(&self, dart: usize) -> f64 {
        let [vertex, hyperedge] = self.cells.ends(dart).map(|node| self.radii[node]);
        let share = (vertex + hyperedge) / (2.0 * self.pen.radius);
        self.pen.line * share.sqrt()
    }

    fn dart(&self, dart: usize) -> Vec<Mark> {
        let part = Part::Dart(dart);
        let curve = Mark::path(Layer::Dart, self.scene.darts[dart].clone()).of(part);
        if !(self.options.rooted && dart == 0) {
            return vec![curve.stroked(Colour::Ink, self.width(dart))];
        }
        let mut marks = vec![curve.stroked(Colour::Root, 1.5 * self.width(dart))];
        let points = &self.in_sight[dart];
        if points.len() > 1 {
            let (at, direction) = along(points, 0.5);
            let size = (1.2 * self.pen.arrow).min(0.45 * length(points));
            let head = Mark::new(Layer::Arrow, Shape::arrowhead(at, direction, size));
            marks.push(head.filled(Colour::Root).of(part));
        }
        marks
    }

    /// Discs for the vertices and hyperedges, and a cross for each pole.
    fn nodes(&self) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (&(part, at), &radius) in self.scene.nodes.iter().zip(&self.radii) {
            if !BOUNDS.contains(at) {
                continue;
            }
            let mark = if let Part::Face(_) = part {
                let arms = [Vec2::new(0.5, 0.5), Vec2::new(0.5, -0.5)].map(|arm| arm * radius);
                let cross = arms.iter().flat_map(|&arm| polyline([at - arm, at + arm]));
                Mark::path(Layer::Outline, cross.collect()).stroked(Colour::Leader, 0.22 * radius)
            } else {
                let is_white = self.options.is_white(matches!(part, Part::Vertex(_)));
                Mark::new(Layer::Node, Shape::Disc(at, radius))
                    .filled(Colour::of_node(is_white))
                    .stroked(Colour::Ink, 0.27 * radius)
            };
            marks.push(mark.of(part));
        }
        marks
    }

    fn obstacles(&self) -> ObstacleGrid {
        let mut obstacles = ObstacleGrid::default();
        for (dart, points) in self.lines.iter().enumerate() {
            for line in chords(points).filter(|line| line.bounding_box().overlaps(FRAME)) {
                obstacles.add(Obstacle {
                    line,
                    radius: self.width(dart) / 2.0,
                    curve_of: Some(dart),
                });
            }
        }
        for (&(_, at), &radius) in self.scene.nodes.iter().zip(&self.radii) {
            if BOUNDS.contains(at) {
                obstacles.add(Obstacle::disc(at, 1.2 * radius));
            }
        }
        obstacles
    }

    /// Short darts choose first, since they have the fewest places.
    fn labels(&self) -> Vec<Mark> {
        let mut obstacles = self.obstacles();
        let darts = (0..self.cells.darts())
            .filter(|&dart| self.in_sight[dart].len() > 1)
            .sorted_by_key(|&dart| length(&self.in_sight[dart]).round() as u32);
        let mut marks = Vec::new();
        for dart in darts {
            let request = Request {
                text: &self.options.name(dart),
                points: &self.in_sight[dart],
                curve: dart,
                pen: self.pen,
                scale_at: &|_| 1.0,
                share: 1.0,
                least_size: f64::from(self.options.least_label.max(LEAST_LABEL)),
                radius: f64::INFINITY,
            };
            if let Some(Placement { at, size }) = request.place(&[&obstacles]) {
                let line = centre_line(at, request.text, size);
                obstacles.add(Obstacle::new(line, 1.3 * HALF_HEIGHT * size));
                let mut mark = label(self.options, dart, at, size);
                mark.is_fitted = self.options.least_label > 0;
                marks.push(mark);
            }
        }
        marks
    }

    /// The arrow of the face walk: on along a dart, back along L of it, and into the next.
    fn step(&self, dart: usize) -> Vec<Mark> {
        let across = self.cells.hypermap.l().apply(dart);
        let next = self.cells.hypermap.r().apply(across);
        let (_, mut route) = walk::split_at_stop(&self.lines[dart]);
        let (start_of_next, _) = walk::split_at_stop(&self.lines[next]);
        route.extend(self.lines[across].iter().rev());
        route.extend(start_of_next);
        // Points that are closer than this, in pixels, would give the arrow no direction to keep beside.
        route.dedup_by(|at, kept| (*at - *kept).hypot() < 0.3);
        if route.len() < 2 || !extent(&route).overlaps(FRAME) {
            return Vec::new();
        }
        let radius = (length(&route) / 12.0).clamp(1.5, 0.9 * self.pen.radius);
        let pen = Pen {
            radius,
            line: 0.33 * radius,
            arrow: 2.1 * radius,
            ..self.pen
        };
        walk::arrow(&[route], pen, dart)
    }
}
