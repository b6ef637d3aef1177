//! The sphere, seen from afar.

use std::f64::consts::TAU;

use glam::{DQuat, DVec3};
use hypermaps_conformal::complex::{argument, cis, to_plane};

use hypermaps_conformal::subdivision::dart_edge;
use itertools::Itertools;
use kurbo::{BezPath, Point};

use super::scene::{DartCopy, FaceCopy, NodeCopy, Prominence, Scene, Step};
use super::viewport::{Viewport, bounded};
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::drawing::walk::STOP;
use crate::geometry::polygon;
use crate::true_shape::camera::Pose;
use crate::true_shape::cover::Cover;

/// The angle of each chord along the rim.
const RIM_STEP: f64 = 0.035;
const SHADES: u32 = 28;

/// The sphere as it is turned.
struct View<'a> {
    cover: &'a Cover,
    viewport: Viewport,
    rotation: DQuat,
    /// The points along each edge of the subdivision.
    edges: Vec<Vec<DVec3>>,
}

pub(super) fn scene(cover: &Cover, pose: Pose, viewport: Viewport) -> Scene {
    let mut view = View {
        cover,
        viewport,
        rotation: pose.anchor.frame.quaternion(),
        edges: Vec::new(),
    };
    let edges = 0..cover.metric.curves.len();
    view.edges = edges.map(|edge| view.stretch(edge, 0.0, 1.0)).collect();
    let mut background = shading(viewport);
    if viewport.shows_rim() {
        background.push(viewport.rim());
    }
    let darts_by_face = cover.cells.faces.all.iter().flatten();
    Scene {
        areas: view.faces(),
        darts: view.darts(),
        nodes: view.nodes(),
        steps: darts_by_face.map(|&dart| view.step(dart)).collect(),
        cell: None,
        background,
    }
}

impl View<'_> {
    /// The points of an edge between two times.
    fn stretch(&self, edge: usize, from: f64, to: f64) -> Vec<DVec3> {
        let curve = &self.cover.metric.curves[edge];
        let at = |time: f64| (self.rotation * curve.at(from + (to - from) * time)).normalize();
        trace(self.viewport, curve.pieces(), at)
    }

    fn pixels(&self, points: &[DVec3]) -> Vec<Point> {
        bounded(points.iter().map(|&at| self.viewport.pixel(to_plane(at))))
    }

    /// How often each face covers the far pole.
    fn coverings(&self) -> Vec<i32> {
        let cells = &self.cover.cells;
        let subdivision = &self.cover.metric.subdivision;
        let mut coverings = vec![0; cells.faces.all.len()];
        for sides in &subdivision.triangles {
            // A triangle that holds the far pole seems to have 4π too little area, and to lie inside out.
            let area: f64 = sides
                .iter()
                .map(|side| side.sign() * swept_area(&self.edges[side.edge]))
                .sum();
            // The faces are the last nodes.
            let [a, b, c] = sides.map(|side| subdivision.tail(side));
            let face = a.max(b).max(c) - cells.nodes();
            coverings[face] -= ((area + 0.5) / (2.0 * TAU)).floor() as i32;
        }
        coverings
    }

    fn faces(&self) -> Vec<FaceCopy> {
        let cells = &self.cover.cells;
        let mut faces = Vec::new();
        for (face, coverings) in self.coverings().into_iter().enumerate() {
            let mut border: Vec<DVec3> = Vec::new();
            for &dart in &cells.faces.all[face] {
                let across = cells.hypermap.l().apply(dart);
                border.extend(&self.edges[dart_edge(dart)]);
                border.extend(self.edges[dart_edge(across)].iter().rev());
            }
            let mut outline = pressed_to_rim(&border);
            if coverings != 0 {
                let start = outline[0];
                outline.extend(rim(argument(to_plane(start)), -TAU * f64::from(coverings)));
                outline.push(start);
            }
            faces.push(FaceCopy {
                face,
                border: self.pixels(&outline),
                is_full: true,
            });
        }
        faces
    }

    fn step(&self, dart: usize) -> Step {
        let hypermap = &self.cover.cells.hypermap;
        let across = hypermap.l().apply(dart);
        let next = hypermap.r().apply(across);
        let mut path = self.stretch(dart_edge(dart), STOP, 1.0);
        path.extend(self.edges[dart_edge(across)].iter().rev());
        path.extend(self.stretch(dart_edge(next), 0.0, STOP));
        let shown = runs(&path).into_iter().filter(|run| run.is_front);
        Step {
            dart,
            paths: shown.map(|run| self.pixels(&run.points)).collect(),
        }
    }

    /// Close up, the far side would only confuse, and has none.
    fn prominence(&self, is_front: bool) -> Option<Prominence> {
        if is_front {
            Some(Prominence::Own)
        } else {
            self.viewport.shows_rim().then_some(Prominence::Hidden)
        }
    }

    fn darts(&self) -> Vec<DartCopy> {
        let mut copies = Vec::new();
        for dart in 0..self.cover.cells.darts() {
            for run in runs(&self.edges[dart_edge(dart)]) {
                if let Some(prominence) = self.prominence(run.is_front) {
                    let points = self.pixels(&run.points);
                    copies.push(DartCopy {
                        dart,
                        points,
                        prominence,
                    });
                }
            }
        }
        copies
    }

    fn nodes(&self) -> Vec<NodeCopy> {
        let cells = &self.cover.cells;
        let mut copies = Vec::new();
        for node in 0..cells.nodes() {
            let half_edge = self.cover.metric.subdivision.stars[node][0];
            let at = half_edge.at_tail(&self.edges[half_edge.edge]);
            if let Some(prominence) = self.prominence(at.z >= 0.0) {
                copies.push(NodeCopy {
                    part: cells.part(node),
                    at: self.viewport.pixel(to_plane(at)),
                    prominence,
                });
            }
        }
        copies
    }
}

/// Points along a curve, with one on the horizon wherever it passes that.
fn trace(viewport: Viewport, pieces: usize, curve: impl Fn(f64) -> DVec3) -> Vec<DVec3> {
    let times = viewport.trace(pieces, |time| viewport.pixel(to_plane(curve(time))));
    let mut points = vec![curve(0.0)];
    for (&(before, _), &(after, _)) in times.iter().tuple_windows() {
        let from = curve(before);
        let to = curve(after);
        if from.z * to.z < 0.0 {
            let crossing = from.lerp(to, from.z / (from.z - to.z));
            points.push(crossing.with_z(0.0).normalize_or(DVec3::X));
        }
        points.push(to);
    }
    points
}

/// A stretch of a polyline that lies on one side of the sphere.
struct Run {
    is_front: bool,
    points: Vec<DVec3>,
}

fn runs(points: &[DVec3]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for &[from, to] in points.array_windows() {
        if from == to {
            continue;
        }
        let is_front = from.z + to.z >= 0.0;
        match runs.last_mut() {
            Some(run) if run.is_front == is_front => run.points.push(to),
            _ => runs.push(Run {
                is_front,
                points: vec![from, to],
            }),
        }
    }
    runs
}

/// The angle about the line of sight from one point to another. The way back gives exactly its opposite.
fn turn(from: DVec3, to: DVec3) -> f64 {
    let turn = argument(to_plane(to)) - argument(to_plane(from));
    turn - TAU * (turn / TAU).round()
}

/// The signed area between a polyline and the near pole.
fn swept_area(points: &[DVec3]) -> f64 {
    points
        .windows(2)
        .map(|pair| turn(pair[0], pair[1]) * (1.0 - (pair[0].z + pair[1].z) / 2.0))
        .sum()
}

fn rim(start: f64, turn: f64) -> impl Iterator<Item = DVec3> {
    let chords = (turn.abs() / RIM_STEP).ceil().max(1.0);
    (0..=chords as u32)
        .map(move |k| cis(start + turn * f64::from(k) / chords))
        .map(|at| DVec3::new(at.re, at.im, 0.0))
}

/// A closed polyline with its hidden stretches moved out to the rim. It then encloses what is in view.
fn pressed_to_rim(border: &[DVec3]) -> Vec<DVec3> {
    let mut outline = Vec::new();
    for Run { is_front, points } in runs(border) {
        if is_front {
            outline.extend(points);
        } else {
            let whole = points.windows(2).map(|pair| turn(pair[0], pair[1])).sum();
            outline.extend(rim(argument(to_plane(points[0])), whole));
        }
    }
    // A face that is smaller than rounding has no chord at all.
    if outline.is_empty() {
        outline.push(border[0]);
    }
    outline
}

/// Thin shadows, each over all that is turned further from the light than some angle.
fn shading(viewport: Viewport) -> Vec<Mark> {
    let light = DVec3::new(-0.38, 0.46, 0.8).normalize();
    let (across, up) = light.any_orthonormal_pair();
    let pixels = |points: Vec<DVec3>| -> Vec<Point> {
        bounded(points.into_iter().map(|at| viewport.pixel(to_plane(at))))
    };
    let shade = |k: u32| {
        let height = 1.0 - 1.35 * (f64::from(k) + 0.5) / f64::from(SHADES);
        let on_circle = |at: DVec3| {
            light * height + (across * at.x + up * at.y) * (1.0 - height * height).sqrt()
        };
        let lit: Vec<DVec3> = rim(0.0, TAU)
            .step_by(2)
            .chain([DVec3::X])
            .map(on_circle)
            .collect();
        let mut path: BezPath = polygon(pixels(rim(0.0, -TAU).collect()));
        path.extend(polygon(pixels(pressed_to_rim(&lit))));
        Mark::path(Layer::Shading, path)
            .filled(Colour::Black)
            .faded(0.005)
    };
    (0..SHADES).map(shade).collect()
}
