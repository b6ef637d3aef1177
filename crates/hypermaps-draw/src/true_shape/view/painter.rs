//! The marks for faces, darts and nodes. They shrink towards the rim and in crowded places. Copies that
//! are too small to point at are merged by width, since a page moves a few paths faster than thousands.

use std::collections::BTreeMap;

use itertools::Itertools;
use kurbo::{BezPath, Point};

use super::scene::{DartCopy, FaceCopy, NodeCopy, Prominence, Step};
use super::viewport::{BOUNDS, Viewport, bounded};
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
const POINTABLE_LENGTH: f64 = 16.0;
const POINTABLE_RADIUS: f64 = 2.2;
/// Faded copies have this share of the width and radius.
const FADED_SIZE: f64 = 0.72;
/// The widths of the darts at one node add up to no more pixels than this, or they would merge into a blot.
const FAN: f64 = 180.0;

const HIDDEN_OPACITY: f64 = 0.42;

fn width(grade: i32) -> f64 {
    THINNEST * WIDENING.powi(grade)
}

/// The share of the usual width and radius.
fn share_of_size(prominence: Prominence) -> f64 {
    if prominence < Prominence::Full {
        FADED_SIZE
    } else {
        1.0
    }
}

pub(super) struct Painter<'a> {
    cells: &'a Cells,
    pub(super) options: &'a DrawingOptions,
    pub(super) viewport: Viewport,
    /// For the middle of the picture.
    pub(super) pen: Pen,
}

impl<'a> Painter<'a> {
    /// `unit` is the length of a typical dart in the middle.
    pub(super) fn new(
        cells: &'a Cells,
        options: &'a DrawingOptions,
        viewport: Viewport,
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
            viewport,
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
    fn tapered(&self, copy: &DartCopy) -> Vec<(i32, Vec<Point>)> {
        let share = share_of_size(copy.prominence);
        let most = (0.7 + 0.05 * length(&copy.points)).min(self.pen.line) / self.pen.line;
        let mut runs: Vec<(i32, Vec<Point>)> = Vec::new();
        for (&from, &to) in copy.points.iter().tuple_windows() {
            let width =
                self.pen.line * share * self.viewport.mark_scale(from.midpoint(to)).min(most);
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

    pub(super) fn darts(&self, darts: &[DartCopy]) -> Vec<Mark> {
        let mut merged: BTreeMap<i32, BezPath> = BTreeMap::new();
        let mut marks = Vec::new();
        for copy in darts.iter().sorted_by_key(|copy| copy.prominence) {
            if !extent(&copy.points).overlaps(FRAME) {
                continue;
            }
            if copy.prominence == Prominence::Faded && length(&copy.points) < POINTABLE_LENGTH {
                for (grade, run) in self.tapered(copy) {
                    merged.entry(grade).or_default().extend(polyline(run));
                }
            } else {
                marks.extend(self.dart(copy));
            }
        }
        for (grade, path) in merged {
            marks.push(Mark::path(Layer::Outline, path).stroked(Colour::Spoke, width(grade)));
        }
        marks
    }

    /// A copy that can be pointed at.
    fn dart(&self, copy: &DartCopy) -> Vec<Mark> {
        let part = Part::Dart(copy.dart);
        let is_root = self.options.rooted && copy.dart == 0;
        let boldness = if is_root { 1.5 } else { 1.0 };
        let colour = match copy.prominence {
            _ if is_root => Colour::Root,
            Prominence::Faded => Colour::Spoke,
            _ => Colour::Ink,
        };
        let line = |layer, points: &[Point], width: f64| {
            Mark::line(layer, points)
                .stroked(colour, boldness * width)
                .of(part)
        };
        if copy.prominence == Prominence::Hidden {
            let hidden = line(Layer::Hidden, &copy.points, 0.45 * self.pen.line);
            return vec![hidden.dashed().faded(HIDDEN_OPACITY)];
        }
        // The whole dart is one path at its least width, and its wider runs lie over that.
        let runs = self.tapered(copy);
        let least = runs.iter().map(|&(grade, _)| grade).min().unwrap_or(0);
        let mut whole = line(Layer::Dart, &copy.points, width(least));
        whole.is_ghost = copy.prominence != Prominence::Own;
        let mut marks = vec![whole];
        for (grade, run) in runs {
            if grade > least {
                let mut wider = line(Layer::Dart, &run, width(grade));
                wider.is_ghost = true;
                marks.push(wider);
            }
        }
        if is_root && copy.prominence > Prominence::Faded {
            let (at, direction) = along(&copy.points, 0.5);
            let wanted = 1.2 * self.pen.arrow * self.viewport.mark_scale(at);
            let head = Shape::arrowhead(at, direction, wanted.min(0.45 * length(&copy.points)));
            marks.push(Mark::new(Layer::Arrow, head).filled(colour).of(part));
        }
        marks
    }

    /// The radius of each node, small enough to keep clear of the others.
    pub(super) fn radii(&self, nodes: &[NodeCopy]) -> Vec<f64> {
        let wanted = |node: &NodeCopy| {
            share_of_size(node.prominence) * self.pen.radius * self.viewport.mark_scale(node.at)
        };
        let mut radii: Vec<f64> = nodes.iter().map(wanted).collect();
        let mut by_x: Vec<usize> = (0..nodes.len())
            .filter(|&k| BOUNDS.contains(nodes[k].at))
            .collect();
        by_x.sort_by(|&a, &b| nodes[a].at.x.total_cmp(&nodes[b].at.x));
        for (rank, &own) in by_x.iter().enumerate() {
            // A crowd that is too close to part still shows as a dot, which invites a zoom.
            let least = 0.28 * radii[own];
            let rightwards = by_x[rank + 1..].iter().map(|&other| &nodes[other]);
            let leftwards = by_x[..rank].iter().rev().map(|&other| &nodes[other]);
            radii[own] = shrunk(&nodes[own], radii[own], least, rightwards);
            radii[own] = shrunk(&nodes[own], radii[own], least, leftwards);
        }
        radii
    }

    pub(super) fn nodes(&self, nodes: &[NodeCopy], radii: &[f64]) -> Vec<Mark> {
        // A stroke of no length is a dot, in a tenth of the text that a circle takes. They are filed by whether
        // they are white, and by their diameters in fifths of a pixel.
        let mut dots: BTreeMap<(bool, u32), BezPath> = BTreeMap::new();
        let mut add_dot = |at: Point, radius: f64, diameter_in_radii: f64, is_white: bool| {
            let fifths = (5.0 * diameter_in_radii * radius).round() as u32;
            let at = bounded([at])[0];
            dots.entry((is_white, fifths))
                .or_default()
                .extend(polyline([at, at]));
        };
        let mut marks = Vec::new();
        for (node, &radius) in nodes
            .iter()
            .zip(radii)
            .sorted_by_key(|(node, _)| node.prominence)
        {
            let is_faded = node.prominence == Prominence::Faded;
            if !BOUNDS.contains(node.at) || (is_faded && radius < 0.4) {
                continue;
            }
            let is_white = self.options.is_white(matches!(node.part, Part::Vertex(_)));
            if is_faded && radius < POINTABLE_RADIUS {
                add_dot(node.at, radius, 2.25, false);
                if is_white {
                    add_dot(node.at, radius, 1.5, true);
                }
            } else {
                marks.push(disc(node, radius, is_white));
            }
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
            let paths: Vec<Vec<Point>> = step
                .paths
                .iter()
                .filter(|path| path.len() > 1)
                .cloned()
                .collect();
            let last = paths.last()?;
            let mark_scale = self.viewport.mark_scale(along(last, 0.5).0).max(0.3);
            let radius = (0.8 * self.pen.radius * mark_scale)
                .min(length(last) / 10.0)
                .max(0.6);
            let pen = Pen {
                radius,
                line: 0.33 * radius,
                arrow: 2.1 * radius,
                ..self.pen
            };
            Some(walk::arrow(&paths, pen, step.dart))
        };
        steps.iter().filter_map(arrow).flatten().collect()
    }
}

/// The radius at which a node is clear of the others on its side of the surface, which come in order of their
/// distances along the x axis.
fn shrunk<'a>(
    node: &NodeCopy,
    mut radius: f64,
    least: f64,
    others: impl Iterator<Item = &'a NodeCopy>,
) -> f64 {
    /// The share of the distance to another node that its radius may take.
    const ROOM: f64 = 0.34;
    let is_hidden = |node: &NodeCopy| node.prominence == Prominence::Hidden;
    for other in others {
        let gap = other.at - node.at;
        if is_hidden(node) == is_hidden(other) {
            radius = radius.min(least.max(ROOM * gap.hypot()));
        }
        if ROOM * gap.x.abs() >= radius || radius <= least {
            break;
        }
    }
    radius
}

fn disc(node: &NodeCopy, radius: f64, is_white: bool) -> Mark {
    let is_faded = node.prominence == Prominence::Faded;
    let rim = if is_faded { Colour::Spoke } else { Colour::Ink };
    let fill = if is_faded && !is_white {
        Colour::Spoke
    } else {
        Colour::of_node(is_white)
    };
    let (layer, radius, opacity) = match node.prominence {
        Prominence::Hidden => (Layer::Hidden, 0.7 * radius, HIDDEN_OPACITY),
        _ => (Layer::Node, radius.max(0.45), 1.0),
    };
    let mut disc = Mark::new(layer, Shape::Disc(node.at, radius))
        .filled(fill)
        .stroked(rim, 0.28 * radius)
        .faded(opacity)
        .of(node.part);
    disc.is_ghost = node.prominence != Prominence::Own;
    disc
}
