//! The sphere, seen from afar.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps_conformal::complex::{argument, cis, to_plane};
use hypermaps_conformal::curve::Curve;
use hypermaps_conformal::subdivision::dart_edge;
use itertools::Itertools;
use kurbo::{BezPath, Point};

use super::screen::{Screen, bounded};
use super::sight::{DartCopy, FaceCopy, NodeCopy, Sight, Step, Strength};
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::drawing::walk::STOP;
use crate::geometry::polygon;
use crate::true_shape::atlas::Atlas;
use crate::true_shape::camera::Pose;

/// The angle of each chord along the rim.
const RIM_STEP: f64 = 0.035;
const SHADES: u32 = 28;

pub(super) fn sight(atlas: &Atlas, pose: Pose, screen: Screen) -> Sight {
    let cells = &atlas.cells;
    let metric = &atlas.metric;
    let rotation = pose.anchor.frame.quaternion();
    let pixel = |at: &DVec3| screen.pixel(to_plane(*at));
    let stretch = |curve: &Curve, from: f64, to: f64| {
        trace(screen, curve.pieces(), |time| {
            (rotation * curve.at(from + (to - from) * time)).normalize()
        })
    };
    let edges: Vec<Vec<DVec3>> = metric
        .curves
        .iter()
        .map(|curve| stretch(curve, 0.0, 1.0))
        .collect();
    let mut sight = Sight::default();
    // A triangle that holds the far pole seems to have 4π too little area, and to lie inside out.
    let mut wraps = vec![0; cells.faces.all.len()];
    for sides in &metric.subdivision.triangles {
        let area: f64 = sides
            .iter()
            .map(|side| [1.0, -1.0][side.end] * swept_area(&edges[side.edge]))
            .sum();
        let face = sides
            .iter()
            .map(|&side| metric.subdivision.tail(side))
            .max()
            .unwrap_or(0)
            - cells.nodes();
        wraps[face] -= ((area + 0.5) / (2.0 * TAU)).floor() as i32;
    }
    for (face, darts) in cells.faces.all.iter().enumerate() {
        let mut border: Vec<DVec3> = Vec::new();
        for &dart in darts {
            let across = edges[dart_edge(cells.hypermap.l().apply(dart))]
                .iter()
                .rev();
            border.extend(edges[dart_edge(dart)].iter().chain(across.clone()));
            let [from, to] = [
                dart,
                cells.hypermap.r().apply(cells.hypermap.l().apply(dart)),
            ]
            .map(|x| &metric.curves[dart_edge(x)]);
            let way: Vec<DVec3> = stretch(from, STOP, 1.0)
                .into_iter()
                .chain(across.copied())
                .chain(stretch(to, 0.0, STOP))
                .collect();
            let shown = runs(&way).filter(|run| run.0);
            sight.steps.push(Step {
                dart,
                ways: shown.map(|run| bounded(run.1.iter().map(pixel))).collect(),
            });
        }
        let mut outline = pressed_to_rim(&border);
        if wraps[face] != 0 {
            let start = outline[0];
            let angle = argument(to_plane(outline[0]));
            outline.extend(rim(angle, -TAU * f64::from(wraps[face])).chain([start]));
        }
        sight.areas.push(FaceCopy {
            face,
            border: bounded(outline.iter().map(pixel)),
            is_full: true,
        });
    }
    // Close up, the far side would only confuse.
    let strength = |is_front: bool| {
        if is_front {
            Some(Strength::Own)
        } else {
            screen.shows_rim().then_some(Strength::Hidden)
        }
    };
    for dart in 0..cells.darts() {
        for (is_front, run) in runs(&edges[dart_edge(dart)]) {
            let points = bounded(run.iter().map(pixel));
            sight
                .strokes
                .extend(strength(is_front).map(|strength| DartCopy {
                    dart,
                    points,
                    strength,
                }));
        }
    }
    for node in 0..cells.nodes() {
        let half_edge = metric.subdivision.stars[node][0];
        let at = half_edge.at_tail(&edges[half_edge.edge]);
        let part = cells.part(node);
        sight
            .spots
            .extend(strength(at.z >= 0.0).map(|strength| NodeCopy {
                part,
                at: pixel(&at),
                strength,
            }));
    }
    sight.scenery = shading(screen);
    sight
        .scenery
        .extend(screen.shows_rim().then(|| screen.rim()));
    sight
}

/// Points along a curve, with one on the horizon wherever it passes that.
fn trace(screen: Screen, pieces: usize, curve: impl Fn(f64) -> DVec3) -> Vec<DVec3> {
    let times = screen.trace(pieces, |time| screen.pixel(to_plane(curve(time))));
    let mut points = vec![curve(0.0)];
    for (&(before, _), &(after, _)) in times.iter().tuple_windows() {
        let from = curve(before);
        let to = curve(after);
        if from.z * to.z < 0.0 {
            points.push(
                from.lerp(to, from.z / (from.z - to.z))
                    .with_z(0.0)
                    .normalize_or(DVec3::X),
            );
        }
        points.push(to);
    }
    points
}

/// The stretches of a polyline on one side of the sphere, and whether that is the front.
fn runs(points: &[DVec3]) -> impl Iterator<Item = (bool, Vec<DVec3>)> {
    let chords = points.windows(2).filter(|pair| pair[0] != pair[1]);
    let chords = chords.map(|pair| (pair[0].z + pair[1].z >= 0.0, pair.to_vec()));
    chords.coalesce(|mut run, next| {
        if run.0 != next.0 {
            return Err((run, next));
        }
        run.1.push(next.1[1]);
        Ok(run)
    })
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

/// A closed polyline with its hidden stretches moved out to the rim. It then encloses what is in sight.
fn pressed_to_rim(border: &[DVec3]) -> Vec<DVec3> {
    let mut outline = Vec::new();
    for (is_front, run) in runs(border) {
        if is_front {
            outline.extend(run);
        } else {
            let whole = run.windows(2).map(|pair| turn(pair[0], pair[1])).sum();
            outline.extend(rim(argument(to_plane(run[0])), whole));
        }
    }
    // A face that is smaller than rounding has no chord at all.
    outline.extend(outline.is_empty().then_some(border[0]));
    outline
}

/// Thin shadows, each over all that is turned further from the light than some angle.
fn shading(screen: Screen) -> Vec<Mark> {
    let light = DVec3::new(-0.38, 0.46, 0.8).normalize();
    let (across, up) = light.any_orthonormal_pair();
    let pixels = |points: Vec<DVec3>| -> Vec<Point> {
        bounded(points.into_iter().map(|at| screen.pixel(to_plane(at))))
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
