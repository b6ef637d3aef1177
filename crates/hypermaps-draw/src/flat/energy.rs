//! What makes a drawing ugly, as a sum of squares: curves that are long, short or bent, uneven angles at a
//! node, and things that are close together. The weights were set by looking at contact sheets.

use std::f64::consts::PI;

use kurbo::Vec2;

use super::contacts::Contacts;
use super::least_squares::Squares;
use super::net::{Chain, End, Net, Node, PointCopy, Role};
use crate::geometry::{strides, sweep, turn};

/// The weights of a curve's length, of uneven steps along it, of its curvature, and of changes in that, which
/// make it a circular arc where it can be one. Pull makes curves short at the cost of round faces; the other
/// three make them smooth at the cost of length.
const DART_PULL: f64 = 1.0;
const OUTLINE_PULL: f64 = 0.5;
const EVENNESS: f64 = 0.5;
const BENDING: f64 = 0.25;
const WAVERING: f64 = 0.012;
/// The weights of the angles at a node: between two darts, and for each dart of a larger fan, up to a cap.
/// More evens the angles, and bends the darts to do it.
const IN_LINE: f64 = 1.0;
const FANNING: f64 = 0.25;
const MOST_FANNING: f64 = 1.5;
/// The weight of a node's nearness to a side of the torus's parallelogram. More keeps nodes off the sides,
/// and crowds the middle.
const MARGIN: f64 = 5.0;

pub(super) struct Energy {
    pub(super) contacts: Contacts,
    bounded_faces: Vec<Vec<PointCopy>>,
}

impl Energy {
    pub(super) fn new(net: &Net) -> Self {
        let faces = net.faces();
        let bounded = faces.iter().filter(|walk| !net.is_outside(walk));
        Self {
            contacts: Contacts::new(net, &faces),
            bounded_faces: bounded.map(|walk| net.border(walk)).collect(),
        }
    }

    /// The squares, and how tight the tightest contact is. `None` if the net is not a drawing of its hypermap.
    pub(super) fn at(&self, net: &Net) -> Option<(Squares, f64)> {
        if !self
            .bounded_faces
            .iter()
            .all(|border| net.area(border) > 0.0)
        {
            return None;
        }
        let mut squares = Squares::default();
        for node in &net.nodes {
            add_angles(&mut squares, net, node)?;
            if net.is_confined {
                add_margins(&mut squares, net, node);
            }
        }
        let tightest = self.contacts.add_to(&mut squares, net)?;
        for chain in net
            .chains
            .iter()
            .filter(|chain| !net.pinned[chain.points[1]])
        {
            add_shape(&mut squares, net, chain);
        }
        for &(point, place, weight) in &net.tethers {
            for axis in [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)] {
                squares.add(
                    weight.sqrt(),
                    (net.points[point] - place).dot(axis),
                    &[(point, axis)],
                );
            }
        }
        squares.total().is_finite().then_some((squares, tightest))
    }
}

/// The gradient of the logarithm of a vector's length. A quarter turn makes it that of its angle.
fn slope(v: Vec2) -> Vec2 {
    v / v.hypot2()
}

fn add_shape(squares: &mut Squares, net: &Net, chain: &Chain) {
    let course = net.course(chain);
    let points = &chain.points;
    let count = chain.segments() as f64;
    let pull = if matches!(chain.role, Role::Outline(_)) {
        OUTLINE_PULL
    } else {
        DART_PULL
    };
    for (k, segment) in strides(&course).enumerate() {
        let stretch = segment.hypot() * count / chain.rest;
        // A barrier when short; when long a steady pull, so that outer loops do not crush inner ones.
        let (residual, rate) = if stretch < 1.0 {
            (libm::log(stretch), 1.0)
        } else {
            (2.0 * (stretch.sqrt() - 1.0), stretch.sqrt())
        };
        let gradient = slope(segment) * rate;
        squares.add(
            (pull / count).sqrt(),
            residual,
            &[(points[k], -gradient), (points[k + 1], gradient)],
        );
    }
    let mut previous: Option<(f64, [(usize, Vec2); 3])> = None;
    for (k, joint) in course.windows(3).enumerate() {
        let before = joint[1] - joint[0];
        let after = joint[2] - joint[1];
        let u = slope(before);
        let v = slope(after);
        let evenness = [(points[k], u), (points[k + 1], -u - v), (points[k + 2], v)];
        let ratio = libm::log(after.hypot2() / before.hypot2()) / 2.0;
        squares.add((EVENNESS * count).sqrt(), ratio, &evenness);
        // The first and last joints also stand for the half segments beyond them.
        let share = if k == 0 || k + 3 == course.len() {
            1.5
        } else {
            1.0
        };
        let bend = turn(before, after);
        let bending = evenness.map(|(point, gradient)| (point, gradient.turn_90()));
        squares.add(
            (BENDING * chain.stiffness * share * count).sqrt(),
            bend,
            &bending,
        );
        if let Some((last_bend, last)) = previous.replace((bend, bending)) {
            let [a, b, c] = bending;
            let [d, e, f] = last.map(|(point, gradient)| (point, -gradient));
            squares.add(
                (WAVERING * count * count * count).sqrt(),
                bend - last_bend,
                &[a, b, c, d, e, f],
            );
        }
    }
}

/// Draws a node into the torus's parallelogram, and away from its sides.
fn add_margins(squares: &mut Squares, net: &Net, node: &Node) {
    let [a, b] = net.lattice;
    let point = node.point;
    let margin = (0.36 + 0.06 * node.around.len() as f64).min(0.3 * b.hypot());
    for (corner, side) in [(Vec2::ZERO, a), (a, b), (a + b, -a), (b, -b)] {
        let inward = side.normalize().turn_90();
        let shortfall = (net.points[point] - corner).dot(inward) - margin;
        if shortfall < 0.0 {
            squares.add(MARGIN, shortfall, &[(point, inward)]);
        }
    }
}

/// How far a circular arc through the first three points from an end leaves from the first segment, and
/// the gradient of the direction in which it leaves.
pub(super) fn departure(net: &Net, end: End) -> (f64, [(usize, Vec2); 3]) {
    let spots = [0, 1, 2].map(|steps| net.inward(end, steps));
    let [a, b, c] = spots.map(|spot| net.at(spot));
    let u = slope(b - a).turn_90() * 1.5;
    let v = slope(c - b).turn_90() * -0.5;
    (
        -turn(b - a, c - b) / 2.0,
        [(spots[0].0, -u), (spots[1].0, u - v), (spots[2].0, v)],
    )
}

/// `None` if the chains do not go round the node once, in their order.
fn add_angles(squares: &mut Squares, net: &Net, node: &Node) -> Option<()> {
    let degree = node.around.len();
    if degree == 1 {
        return Some(());
    }
    let mut total = 0.0;
    for (place, &end) in node.around.iter().enumerate() {
        let next = node.around[(place + 1) % degree];
        let gap = sweep(net.heading(end), net.heading(next));
        total += gap;
        if let Some(wanted) = node.gaps.get(place) {
            let (from, [a, b, c]) = departure(net, end);
            let (to, [d, e, f]) = departure(net, next);
            let [a, b, c] = [a, b, c].map(|(point, gradient)| (point, -gradient));
            let weight = if degree == 2 {
                IN_LINE
                    * net.chains[end / 2]
                        .stiffness
                        .min(net.chains[next / 2].stiffness)
            } else {
                (FANNING * PI / wanted).min(MOST_FANNING)
            };
            squares.add(
                (node.firmness * weight).sqrt(),
                gap + to - from - wanted,
                &[a, b, c, d, e, f],
            );
        }
    }
    (total < 3.0 * PI).then_some(())
}
