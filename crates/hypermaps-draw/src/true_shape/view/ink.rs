//! The marks for faces, darts and nodes. They shrink towards the rim and in crowded places. Copies that
//! are too small to point at are merged by width, since a page moves a few paths faster than thousands.

use std::collections::BTreeMap;

use itertools::Itertools;
use kurbo::{BezPath, Point};

use super::screen::{BOUNDS, Screen, bounded};
use super::sight::{DartCopy, FaceCopy, NodeCopy, Step, Strength};
use crate::DrawingOptions;
use crate::cells::{Cells, Part};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::drawing::{tints, walk};
use crate::frame::FRAME;
use crate::geometry::{along, extent, length, polygon, polyline};

/// Widths are powers of this, times the thinnest. Finer steps would taper better, but need more paths.
const WIDENING: f64 = 1.22;
/// In pixels. A thinner line would fade from a screen, and a thicker one blacken the rim.
const THINNEST: f64 = 0.34;
/// Faded darts shorter than this, and faded nodes of a smaller radius, are merged.
const POINTABLE: [f64; 2] = [16.0, 2.2];
/// Faded copies have this share of the width and radius.
const FADED_SIZE: f64 = 0.72;
/// The widths of the darts at one node add up to no more pixels than this, or they would merge into a blot.
const FAN: f64 = 180.0;

pub(super) struct Ink<'a> {
    cells: &'a Cells,
    pub(super) options: &'a DrawingOptions,
    pub(super) screen: Screen,
    /// For the middle of the picture.
    pub(super) pen: Pen,
}

impl<'a> Ink<'a> {
    /// `unit` is the length of a typical dart in the middle.
    pub(super) fn new(
        cells: &'a Cells,
        options: &'a DrawingOptions,
        screen: Screen,
        unit: f64,
    ) -> Self {
        let boldness = if options.thumbnail { 1.8 } else { 1.0 };
        let radius = (0.72 * unit.sqrt()).clamp(2.0, 9.0) * boldness;
        let font = (1.6 * unit.sqrt() + 3.0).min(21.0) * boldness;
        let degrees = cells
            .vertices
            .all
            .iter()
            .chain(&cells.hyperedges.all)
            .map(Vec::len);
        let fan = FAN / degrees.max().unwrap_or(1) as f64;
        let pen = Pen {
            radius,
            line: (0.33 * radius).max(1.7).min(fan),
            arrow: 2.0 * radius,
            font,
        };
        Self {
            cells,
            options,
            screen,
            pen,
        }
    }

    pub(super) fn areas(&self, areas: &[FaceCopy]) -> Vec<Mark> {
        let tints = tints::of_faces(self.cells, None);
        let mut paths: BTreeMap<(bool, usize), BezPath> = BTreeMap::new();
        for area in areas
            .iter()
            .filter(|area| area.border.len() > 2 && extent(&area.border).overlaps(FRAME))
        {
            paths
                .entry((area.is_full, area.face))
                .or_default()
                .extend(polygon(area.border.iter().copied()));
        }
        let mut marks = Vec::new();
        for ((is_full, face), path) in paths {
            let tint = tints[face].filter(|_| self.options.tints);
            if let (true, Some(Colour::Tint(hue))) = (is_full, tint) {
                marks.push(
                    Mark::path(Layer::Shading, path.clone())
                        .filled(Colour::Shadow(hue))
                        .faded(0.17),
                );
            }
            let area = Mark::path(Layer::Area, path).filled(tint.unwrap_or(Colour::Paper));
            let area = area.of(Part::Face(self.cells.faces.all[face][0]));
            marks.push(if is_full {
                area
            } else {
                Mark {
                    is_ghost: true,
                    ..area.faded(0.6)
                }
            });
        }
        marks
    }

    /// A dart in runs of one width, which is given as a power of `WIDENING`.
    fn tapered(&self, stroke: &DartCopy) -> Vec<(i32, Vec<Point>)> {
        let share = if stroke.strength < Strength::Full {
            FADED_SIZE
        } else {
            1.0
        };
        let most = (0.7 + 0.05 * length(&stroke.points)).min(self.pen.line) / self.pen.line;
        let mut runs: Vec<(i32, Vec<Point>)> = Vec::new();
        for (&from, &to) in stroke.points.iter().tuple_windows() {
            let width = self.pen.line * share * self.screen.nearness(from.midpoint(to)).min(most);
            let grade = (libm::log(width / THINNEST) / libm::log(WIDENING))
                .round()
                .max(0.0) as i32;
            match runs.last_mut() {
                Some(run) if run.0 == grade => run.1.push(to),
                _ => runs.push((grade, vec![from, to])),
            }
        }
        runs
    }

    pub(super) fn darts(&self, strokes: &[DartCopy]) -> Vec<Mark> {
        let width = |grade: i32| THINNEST * WIDENING.powi(grade);
        let mut merged: BTreeMap<i32, BezPath> = BTreeMap::new();
        let mut marks = Vec::new();
        for stroke in strokes.iter().sorted_by_key(|stroke| stroke.strength) {
            let DartCopy {
                dart,
                ref points,
                strength,
            } = *stroke;
            if !extent(points).overlaps(FRAME) {
                continue;
            }
            let runs = self.tapered(stroke);
            if strength == Strength::Faded && length(points) < POINTABLE[0] {
                for (grade, run) in runs {
                    merged.entry(grade).or_default().extend(polyline(run));
                }
                continue;
            }
            let is_root = self.options.rooted && dart == 0;
            let (colour, stress) = match strength {
                _ if is_root => (Colour::Root, 1.5),
                Strength::Faded => (Colour::Spoke, 1.0),
                _ => (Colour::Ink, 1.0),
            };
            let line = |layer, points: &[Point], width: f64| {
                Mark::line(layer, points)
                    .stroked(colour, stress * width)
                    .of(Part::Dart(dart))
            };
            if strength == Strength::Hidden {
                marks.push(
                    line(Layer::Hidden, points, 0.45 * self.pen.line)
                        .dashed()
                        .faded(0.42),
                );
                continue;
            }
            // The whole dart is one path at its least width, and its wider runs lie over that.
            let least = runs.iter().map(|run| run.0).min().unwrap_or(0);
            marks.push(Mark {
                is_ghost: strength != Strength::Own,
                ..line(Layer::Dart, points, width(least))
            });
            let wider = runs.iter().filter(|run| run.0 > least);
            marks.extend(wider.map(|(grade, run)| Mark {
                is_ghost: true,
                ..line(Layer::Dart, run, width(*grade))
            }));
            if is_root && strength > Strength::Faded {
                let (at, heading) = along(points, 0.5);
                let size =
                    (1.2 * self.pen.arrow * self.screen.nearness(at)).min(0.45 * length(points));
                marks.push(
                    Mark::new(Layer::Arrow, Shape::arrowhead(at, heading, size))
                        .filled(colour)
                        .of(Part::Dart(dart)),
                );
            }
        }
        let merged = merged.into_iter();
        marks.extend(merged.map(|(grade, path)| {
            Mark::path(Layer::Outline, path).stroked(Colour::Spoke, width(grade))
        }));
        marks
    }

    /// The radius of each node, small enough to keep clear of the others.
    pub(super) fn radii(&self, spots: &[NodeCopy]) -> Vec<f64> {
        const ROOM: f64 = 0.34;
        let wanted = |spot: &NodeCopy| {
            let share = if spot.strength < Strength::Full {
                FADED_SIZE
            } else {
                1.0
            };
            share * self.pen.radius * self.screen.nearness(spot.at)
        };
        let mut radii: Vec<f64> = spots.iter().map(wanted).collect();
        let shown = (0..spots.len()).filter(|&k| BOUNDS.contains(spots[k].at));
        let is_hidden = |k: usize| spots[k].strength == Strength::Hidden;
        let order: Vec<usize> = shown
            .sorted_by(|&a, &b| spots[a].at.x.total_cmp(&spots[b].at.x))
            .collect();
        for (place, &own) in order.iter().enumerate() {
            let at = spots[own].at;
            let radius = &mut radii[own];
            // A crowd that is too close to part still shows as a dot, which invites a zoom.
            let least = 0.28 * *radius;
            let mut clear = |other: &&usize| {
                let gap = spots[**other].at - at;
                if is_hidden(own) == is_hidden(**other) {
                    *radius = radius.min(least.max(ROOM * gap.hypot()));
                }
                ROOM * gap.x.abs() < *radius && *radius > least
            };
            order[place + 1..].iter().find(|other| !clear(other));
            order[..place].iter().rfind(|other| !clear(other));
        }
        radii
    }

    pub(super) fn nodes(&self, spots: &[NodeCopy], radii: &[f64]) -> Vec<Mark> {
        // A stroke of no length is a dot, in a tenth of the text that a circle takes.
        let mut dots: BTreeMap<(bool, u32), BezPath> = BTreeMap::new();
        let mut marks = Vec::new();
        for (&NodeCopy { part, at, strength }, &radius) in spots
            .iter()
            .zip(radii)
            .sorted_by_key(|pair| pair.0.strength)
        {
            if !BOUNDS.contains(at) || (strength == Strength::Faded && radius < 0.4) {
                continue;
            }
            let is_white = self.options.is_white(matches!(part, Part::Vertex(_)));
            if strength == Strength::Faded && radius < POINTABLE[1] {
                let sizes = [(false, 2.25), (true, 1.5)]
                    .into_iter()
                    .take(1 + usize::from(is_white));
                for (is_white, size) in sizes {
                    let dot = bounded([at]).into_iter().cycle().take(2);
                    dots.entry((is_white, (5.0 * size * radius).round() as u32))
                        .or_default()
                        .extend(polyline(dot));
                }
                continue;
            }
            let (rim, dark) = if strength == Strength::Faded {
                (Colour::Spoke, Colour::Spoke)
            } else {
                (Colour::Ink, Colour::Black)
            };
            let (layer, radius, opacity) = match strength {
                Strength::Hidden => (Layer::Hidden, 0.7 * radius, 0.42),
                _ => (Layer::Node, radius.max(0.45), 1.0),
            };
            let disc = Mark::new(layer, Shape::Disc(at, radius)).filled(if is_white {
                Colour::White
            } else {
                dark
            });
            marks.push(Mark {
                is_ghost: strength != Strength::Own,
                ..disc.stroked(rim, 0.28 * radius).faded(opacity).of(part)
            });
        }
        for ((is_white, fifths), path) in dots {
            let colour = if is_white {
                Colour::White
            } else {
                Colour::Spoke
            };
            marks.push(Mark::path(Layer::Outline, path).stroked(colour, f64::from(fifths) / 5.0));
        }
        marks
    }

    pub(super) fn steps(&self, steps: &[Step]) -> Vec<Mark> {
        let arrow = |step: &Step| {
            let ways: Vec<Vec<Point>> = step
                .ways
                .iter()
                .filter(|way| way.len() > 1)
                .cloned()
                .collect();
            let last = ways.last()?;
            let nearness = self.screen.nearness(along(last, 0.5).0).max(0.3);
            let radius = (0.8 * self.pen.radius * nearness)
                .min(length(last) / 10.0)
                .max(0.6);
            let pen = Pen {
                radius,
                line: 0.33 * radius,
                arrow: 2.1 * radius,
                ..self.pen
            };
            Some(walk::arrow(&ways, pen, step.dart))
        };
        steps.iter().filter_map(arrow).flatten().collect()
    }
}
