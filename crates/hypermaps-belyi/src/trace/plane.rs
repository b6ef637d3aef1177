//! The curves of a function of genus 0 in the complex plane, under the numbers of its hypermap's darts.

use std::f64::consts::PI;

use hypermaps::{Hypermap, Progress, Result};
use hypermaps_conformal::complex::{abs, argument};
use hypermaps_conformal::plane::{Knot, PlaneCurves, PlaneDart};
use num_complex::Complex64 as Complex;

use super::darts::Darts;
use super::evaluator::{Evaluator, NodeKind, Point};
use super::path::{Follower, Sample, end, fault};
use super::sphere::Sphere;
use crate::numeric::{self, Factored};

/// Of every difference between two nodes. Machine numbers hold no more.
const BITS: usize = 56;
/// A curve to ∞ is followed until it is this many times as far out as any dart.
const FAR: f64 = 12.0;
/// A value nearer than this to 0 or 1 is taken for it.
const NEAREST_VALUE: f64 = 1e-30;

/// A Belyi function of genus 0 with a face at ∞, which has been traced back to its hypermap.
#[derive(Clone, Debug)]
pub struct PlaneFunction {
    sphere: Sphere,
    curves: PlaneCurves,
}

/// A curve from a vertex or a hyperedge to the centre of a face, on which β is real.
struct Spoke {
    face: usize,
    knots: Vec<Knot>,
}

impl PlaneFunction {
    /// The function of a hypermap of genus 0, as precisely as tracing needs it.
    pub fn solve(hypermap: &Hypermap, progress: Progress) -> Result<Factored> {
        let mut solution = numeric::Sphere::new(hypermap)?;
        solution.refine(BITS, progress)?;
        Ok(solution.function())
    }

    /// Puts the face of the dart `outer` at ∞, or else the largest, and traces the function. It fails unless the
    /// curves make this very hypermap, with each node on its own cycle.
    pub fn new(hypermap: &Hypermap, function: &Factored, outer: Option<usize>) -> Result<Self> {
        let outer = outer.unwrap_or_else(|| dart_of_largest_face(function));
        let nodes = nodes_of_darts(function, hypermap.darts());
        let [_, _, outer_face] = nodes[outer];
        let sphere = Sphere::of(function)?.with_at_infinity(outer_face)?;
        let (traced, traced_darts, traced_nodes) = trace(&sphere)?;
        let other = || fault("the curves make another hypermap");
        let isomorphism = hypermap.isomorphism_to(&traced).ok_or_else(other)?;
        let numbering = hypermap
            .automorphisms()
            .map(|automorphism| isomorphism.after(&automorphism))
            .find(|numbering| {
                let mut images = numbering.images().iter().zip(&nodes);
                images.all(|(&image, own)| traced_nodes[image] == *own)
            })
            .ok_or_else(other)?;
        let images = numbering.images().iter();
        let curves = PlaneCurves {
            hypermap: hypermap.clone(),
            outer,
            darts: images.map(|&image| traced_darts[image].clone()).collect(),
        };
        Ok(Self { sphere, curves })
    }

    /// What a picture is drawn from.
    pub fn curves(&self) -> &PlaneCurves {
        &self.curves
    }

    /// The points at which β has a finite value, each as often as its multiplicity.
    pub fn preimages(&self, real: f64, imaginary: f64) -> Result<Vec<Complex>> {
        let value = Complex::new(real, imaginary);
        // The straight way to the value from the nearer of 0 and 1 passes no critical value.
        let [function, complement] = Follower::both(&self.sphere)?;
        let (follower, value) = if value.re <= 0.5 {
            (function, value)
        } else {
            (complement, 1.0 - value)
        };
        let mut points = Vec::new();
        for zero in follower.zeros() {
            if abs(value) < NEAREST_VALUE {
                points.extend(vec![Point::at(zero); self.sphere.nodes()[zero].degree]);
            } else {
                let fan = follower.fan(zero, argument(value), libm::log(abs(value)), &|_| false)?;
                points.extend(fan.iter().map(|curve| end(curve).point));
            }
        }
        let positions = points.into_iter().map(|point| self.sphere.position(point));
        Ok(positions.collect())
    }
}

/// Of several that are equally large, it is the first.
fn dart_of_largest_face(function: &Factored) -> usize {
    let nodes = function.nodes.iter().rev();
    let faces = nodes.filter(|node| node.kind == NodeKind::Face);
    let largest = faces.max_by_key(|face| face.degree());
    largest.map_or(0, |face| face.darts[0])
}

/// For each dart, the places of its vertex, its hyperedge and its face among the nodes.
fn nodes_of_darts(function: &Factored, darts: usize) -> Vec<[usize; 3]> {
    let mut nodes = vec![[0; 3]; darts];
    for (place, node) in function.nodes.iter().enumerate() {
        for &dart in &node.darts {
            nodes[dart][node.kind as usize] = place;
        }
    }
    nodes
}

/// The hypermap that the curves make, with the curves and the three nodes of each of its darts.
fn trace(sphere: &Sphere) -> Result<(Hypermap, Vec<PlaneDart>, Vec<[usize; 3]>)> {
    let darts = Darts::new(sphere)?;
    let halves = darts.from_vertices.iter().chain(&darts.from_hyperedges);
    let farthest = halves
        .flat_map(|half| &half.samples)
        .map(|sample| abs(sphere.position(sample.point)))
        .fold(0.0, f64::max);
    // The upper half-plane lies half a turn on from the positive values of β, and half a turn back from those of 1 − β.
    let [function, complement] = Follower::both(sphere)?;
    let vertex_spokes = spokes(sphere, &function, PI, FAR * farthest)?;
    let hyperedge_spokes = spokes(sphere, &complement, -PI, FAR * farthest)?;
    let turn_back = darts.hypermap.r().inverse();
    let mut curves = Vec::new();
    let mut nodes = Vec::new();
    for (dart, first) in darts.from_vertices.iter().enumerate() {
        let partner = darts.partners.apply(dart);
        let second = &darts.from_hyperedges[partner];
        if vertex_spokes[dart].face != hyperedge_spokes[partner].face {
            return Err(fault("the sides of a triangle do not meet"));
        }
        let mut arc = knots(sphere, first.node, &first.samples);
        let back = knots(sphere, second.node, &second.samples).into_iter();
        arc.extend(back.rev().skip(1).map(Knot::reversed));
        curves.push(PlaneDart {
            arc,
            vertex_spoke: vertex_spokes[dart].knots.clone(),
            hyperedge_spoke: hyperedge_spokes[partner].knots.clone(),
        });
        // A dart's own face is on its right, which is the left of the dart before it.
        let face = vertex_spokes[turn_back.apply(dart)].face;
        nodes.push([first.node, second.node, face]);
    }
    Ok((darts.hypermap, curves, nodes))
}

/// The curves on which a function is negative, in the order of the halves of the darts.
fn spokes(sphere: &Sphere, follower: &Follower, angle: f64, far: f64) -> Result<Vec<Spoke>> {
    let nodes = sphere.nodes();
    let neighbourhoods: Vec<f64> = (0..nodes.len())
        .map(|node| follower.neighbourhood(node))
        .collect();
    let is_at_pole = |point: Point| {
        nodes[point.node].kind == NodeKind::Face && abs(point.offset) < neighbourhoods[point.node]
    };
    let is_end = |point: Point| is_at_pole(point) || abs(point.offset) > far;
    let mut spokes = Vec::new();
    for zero in follower.zeros() {
        for samples in follower.fan(zero, angle, f64::INFINITY, &is_end)? {
            let last = end(&samples);
            let mut knots = knots(sphere, zero, &samples);
            let mut face = sphere.infinity();
            if is_at_pole(last.point) {
                face = last.point.node;
                knots.push(knot(sphere, Point::at(face), last));
            }
            spokes.push(Spoke { face, knots });
        }
    }
    Ok(spokes)
}

/// A curve from the node that it leaves.
fn knots(sphere: &Sphere, node: usize, samples: &[Sample]) -> Vec<Knot> {
    let mut knots = vec![knot(sphere, Point::at(node), samples[0])];
    knots.extend(samples.iter().map(|&own| knot(sphere, own.point, own)));
    knots
}

/// A point, with the direction that the curve has at a sample.
fn knot(sphere: &Sphere, point: Point, sample: Sample) -> Knot {
    Knot {
        at: sphere.position(point),
        tangent: sample.derivative.conj() / abs(sample.derivative),
    }
}
