//! What makes a drawing ugly, as a sum of squares: curves that are long, short or bent, uneven angles at a
//! node, and things that are close together. The weights were set by looking at contact sheets.

use std::f64::consts::PI;

use kurbo::Vec2;

use super::contacts::Contacts;
use super::embedding::{Chain, Embedding, End, Node, PointCopy, Role};
use super::least_squares::LeastSquares;
use crate::geometry::{differences, positive_angle, turn};

/// The weights of a curve's length, of uneven steps along it, of its curvature, and of changes in that, which
/// make it a circular arc where it can be one. Tension makes curves short at the cost of round faces; the other
/// three make them smooth at the cost of length.
const DART_TENSION: f64 = 1.0;
const OUTLINE_TENSION: f64 = 0.5;
const EVENNESS: f64 = 0.5;
const BENDING: f64 = 0.25;
const CURVATURE_CHANGE: f64 = 0.012;
/// The weights of the angles at a node: between two darts, and for each dart of a larger fan, up to a cap.
/// More evens the angles, and bends the darts to do it.
const STRAIGHT_ANGLE: f64 = 1.0;
const STAR_ANGLES: f64 = 0.25;
const MOST_STAR_ANGLES: f64 = 1.5;
/// The weight of a node's nearness to a side of the torus's parallelogram. More keeps nodes off the sides,
/// and crowds the middle.
const MARGIN: f64 = 5.0;

pub(super) struct Energy {
    pub(super) contacts: Contacts,
    bounded_faces: Vec<Vec<PointCopy>>,
}

impl Energy {
    pub(super) fn new(embedding: &Embedding) -> Self {
        let faces = embedding.faces();
        let bounded = faces.iter().filter(|walk| !embedding.is_outside(walk));
        Self {
            contacts: Contacts::new(embedding, &faces),
            bounded_faces: bounded.map(|walk| embedding.border(walk)).collect(),
        }
    }

    /// The squares, and how tight the tightest contact is. `None` if the embedding is not a drawing of its hypermap.
    pub(super) fn at(&self, embedding: &Embedding) -> Option<(LeastSquares, f64)> {
        let is_right_way_round = |border: &Vec<PointCopy>| embedding.area(border) > 0.0;
        if !self.bounded_faces.iter().all(is_right_way_round) {
            return None;
        }
        let mut squares = LeastSquares::default();
        for node in &embedding.nodes {
            add_angles(&mut squares, embedding, node)?;
            if embedding.is_confined {
                add_margins(&mut squares, embedding, node);
            }
        }
        let tightest = self.contacts.add_to(&mut squares, embedding)?;
        for chain in &embedding.chains {
            if !embedding.is_pinned(chain) {
                let polyline = embedding.polyline(chain);
                add_stretching(&mut squares, chain, &polyline);
                add_bending(&mut squares, chain, &polyline);
            }
        }
        for &(point, place, weight) in &embedding.springs {
            let gap = embedding.points[point] - place;
            for axis in [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)] {
                squares.add(weight.sqrt(), gap.dot(axis), &[(point, axis)]);
            }
        }
        squares.total().is_finite().then_some((squares, tightest))
    }
}

/// The gradient of the logarithm of a vector's length. A quarter turn makes it that of its angle.
fn slope(v: Vec2) -> Vec2 {
    v / v.hypot2()
}

/// The gradients of something that depends on three points.
type Gradients = [(usize, Vec2); 3];

/// The gradients of the difference of two such things.
fn difference(first: Gradients, second: Gradients) -> [(usize, Vec2); 6] {
    let [a, b, c] = first;
    let [d, e, f] = second.map(|(point, gradient)| (point, -gradient));
    [a, b, c, d, e, f]
}

fn add_stretching(squares: &mut LeastSquares, chain: &Chain, polyline: &[Vec2]) {
    let count = chain.segments() as f64;
    let tension = match chain.role {
        Role::Outline(_) => OUTLINE_TENSION,
        _ => DART_TENSION,
    };
    let scale = (tension / count).sqrt();
    for (segment, ends) in differences(polyline).zip(chain.points.windows(2)) {
        let stretch = segment.hypot() * count / chain.rest;
        // A barrier when short; when long a steady tension, so that outer loops do not crush inner ones.
        let (residual, rate) = if stretch < 1.0 {
            (libm::log(stretch), 1.0)
        } else {
            (2.0 * (stretch.sqrt() - 1.0), stretch.sqrt())
        };
        let gradient = slope(segment) * rate;
        squares.add(
            scale,
            residual,
            &[(ends[0], -gradient), (ends[1], gradient)],
        );
    }
}

/// At each joint: the ratio of its two segments, its bend, and how that differs from the bend before.
fn add_bending(squares: &mut LeastSquares, chain: &Chain, polyline: &[Vec2]) {
    let count = chain.segments() as f64;
    let points = &chain.points;
    let mut previous: Option<(f64, Gradients)> = None;
    for (k, joint) in polyline.windows(3).enumerate() {
        let before = joint[1] - joint[0];
        let after = joint[2] - joint[1];
        let u = slope(before);
        let v = slope(after);
        let evenness = [(points[k], u), (points[k + 1], -u - v), (points[k + 2], v)];
        let ratio = libm::log(after.hypot2() / before.hypot2()) / 2.0;
        squares.add((EVENNESS * count).sqrt(), ratio, &evenness);

        // The first and last joints also stand for the half segments beyond them.
        let is_outermost = k == 0 || k + 3 == polyline.len();
        let share = if is_outermost { 1.5 } else { 1.0 };
        let bend = turn(before, after);
        let bending = evenness.map(|(point, gradient)| (point, gradient.turn_90()));
        let weight = BENDING * chain.stiffness * share * count;
        squares.add(weight.sqrt(), bend, &bending);

        if let Some((last_bend, last_bending)) = previous {
            let weight = CURVATURE_CHANGE * count * count * count;
            squares.add(
                weight.sqrt(),
                bend - last_bend,
                &difference(bending, last_bending),
            );
        }
        previous = Some((bend, bending));
    }
}

/// Draws a node into the torus's parallelogram, and away from its sides.
fn add_margins(squares: &mut LeastSquares, embedding: &Embedding, node: &Node) {
    let [a, b] = embedding.lattice;
    let point = node.point;
    let margin = (0.36 + 0.06 * node.around.len() as f64).min(0.3 * b.hypot());
    for (corner, side) in [(Vec2::ZERO, a), (a, b), (a + b, -a), (b, -b)] {
        let inward = side.normalize().turn_90();
        let shortfall = (embedding.points[point] - corner).dot(inward) - margin;
        if shortfall < 0.0 {
            squares.add(MARGIN, shortfall, &[(point, inward)]);
        }
    }
}

/// How far a circular arc through the first three points from an end leaves from the first segment, and
/// the gradient of the direction in which it leaves.
pub(super) fn departure(embedding: &Embedding, end: End) -> (f64, Gradients) {
    let copies = [0, 1, 2].map(|steps| embedding.inward(end, steps));
    let points = copies.map(|(point, _)| point);
    let [a, b, c] = copies.map(|copy| embedding.at(copy));
    let u = slope(b - a).turn_90() * 1.5;
    let v = slope(c - b).turn_90() * -0.5;
    let gradients = [(points[0], -u), (points[1], u - v), (points[2], v)];
    (-turn(b - a, c - b) / 2.0, gradients)
}

/// `None` if the chains do not go round the node once, in their order.
fn add_angles(squares: &mut LeastSquares, embedding: &Embedding, node: &Node) -> Option<()> {
    let degree = node.around.len();
    if degree == 1 {
        return Some(());
    }
    let mut total = 0.0;
    for (place, &end) in node.around.iter().enumerate() {
        let next = node.around[(place + 1) % degree];
        let gap = positive_angle(embedding.first_segment(end), embedding.first_segment(next));
        total += gap;
        let Some(wanted) = node.gaps.get(place) else {
            continue;
        };
        let (from, from_gradients) = departure(embedding, end);
        let (to, to_gradients) = departure(embedding, next);
        let weight = if degree == 2 {
            let stiffness = |end: End| embedding.chains[end / 2].stiffness;
            STRAIGHT_ANGLE * stiffness(end).min(stiffness(next))
        } else {
            (STAR_ANGLES * PI / wanted).min(MOST_STAR_ANGLES)
        };
        let scale = (node.angle_weight * weight).sqrt();
        let shortfall = wanted - (gap + to - from);
        squares.add(scale, shortfall, &difference(from_gradients, to_gradients));
    }
    (total < 3.0 * PI).then_some(())
}
