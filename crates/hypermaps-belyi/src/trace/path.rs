//! Follows a curve on which β, or 1 − β, has a constant argument, by prediction and Newton's correction.

use std::f64::consts::TAU;

use hypermaps::{Error, Result};
use hypermaps_conformal::complex::{abs, cis};
use num_complex::Complex64 as Complex;

use super::evaluator::{Evaluator, Logarithm, NodeKind, Point, degree, from_nearest, room};

/// A step is at most this share of the distance to the nearest node, where alone curves meet.
const STEP_SHARE: f64 = 0.25;
/// The most by which a step may change the derivative, as a share of it.
const MOST_CHANGE: f64 = 0.35;
/// The most by which a prediction may miss the logarithm. The next curve is 2π away.
const MOST_MISS: f64 = 0.3;
/// Newton's method stops after a correction this small, which leaves an error of about its square.
const TOLERANCE: f64 = 1e-5;
const MOST_CORRECTIONS: usize = 12;
/// Enough to cross all the sizes that machine numbers have.
const MOST_STEPS: usize = 100_000;

pub(super) fn fault(what: &str) -> Error {
    Error::CheckFailed(format!("in tracing the Belyi function, {what}"))
}

/// A point of a curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub(super) point: Point,
    /// log |f|, which rises along the curve.
    level: f64,
    /// f′/f. The curve runs in the direction of its conjugate.
    pub(super) derivative: Complex,
}

/// The function f = β, whose curves leave the vertices, or f = 1 − β, whose curves leave the hyperedges.
pub(super) struct Follower<'a> {
    evaluator: &'a dyn Evaluator,
    zeros: NodeKind,
    log_scale: Complex,
}

impl<'a> Follower<'a> {
    /// Those of β and of 1 − β.
    pub(super) fn both(evaluator: &'a dyn Evaluator) -> Result<[Self; 2]> {
        Ok([
            Self::new(evaluator, NodeKind::Vertex, NodeKind::Hyperedge)?,
            Self::new(evaluator, NodeKind::Hyperedge, NodeKind::Vertex)?,
        ])
    }

    fn new(evaluator: &'a dyn Evaluator, zeros: NodeKind, ones: NodeKind) -> Result<Self> {
        let one = evaluator.nodes().iter().position(|node| node.kind == ones);
        let one = one.ok_or_else(|| fault("a kind of node is missing"))?;
        let mut follower = Self {
            evaluator,
            zeros,
            log_scale: Complex::ZERO,
        };
        follower.log_scale = -follower.logarithm(Point::at(one)).value;
        Ok(follower)
    }

    /// The nodes at which f is zero.
    pub(super) fn zeros(&self) -> impl Iterator<Item = usize> {
        let nodes = self.evaluator.nodes();
        (0..nodes.len()).filter(|&node| nodes[node].kind == self.zeros)
    }

    fn logarithm(&self, point: Point) -> Logarithm {
        let above = self.evaluator.log_product(self.zeros, point);
        let below = self.evaluator.log_product(NodeKind::Face, point);
        Logarithm {
            value: self.log_scale + above.value - below.value,
            derivative: above.derivative - below.derivative,
        }
    }

    /// The distance within which the other nodes turn f by a quarter of a radian at most.
    pub(super) fn neighbourhood(&self, node: usize) -> f64 {
        room(self.evaluator, node) / (8 * degree(self.evaluator)) as f64
    }

    /// The curves from a zero on which f has the argument `angle`, counter-clockwise. They turn with `angle`, and
    /// so keep their places in the list. Each ends where log |f| reaches `top`, or at a point that `is_end`.
    pub(super) fn fan(
        &self,
        zero: usize,
        angle: f64,
        top: f64,
        is_end: &dyn Fn(Point) -> bool,
    ) -> Result<Vec<Vec<Sample>>> {
        let count = self.evaluator.nodes()[zero].degree;
        let order = count as f64;
        // Near its zero, f is a constant times the power `order` of the offset.
        let near = self.neighbourhood(zero);
        let probe = self.logarithm(Point::at(zero).moved(near.into())).value;
        let level = probe.re.min(top - 1.0);
        let radius = near * libm::exp((level - probe.re) / order);
        let curve = |turns: usize| {
            let direction = cis((angle + TAU * turns as f64 - probe.im) / order);
            let guess = Point::at(zero).moved(radius * direction);
            let start = self.corrected(guess, self.logarithm(guess), level, angle)?;
            self.follow(start, angle, top, is_end)
        };
        (0..count).map(curve).collect()
    }

    fn follow(
        &self,
        start: Sample,
        angle: f64,
        top: f64,
        is_end: &dyn Fn(Point) -> bool,
    ) -> Result<Vec<Sample>> {
        let mut samples = vec![start];
        let mut last = start;
        let mut rise = f64::INFINITY;
        for _ in 0..MOST_STEPS {
            if last.level >= top || is_end(last.point) {
                return Ok(samples);
            }
            rise = rise.min(STEP_SHARE * abs(last.point.offset * last.derivative));
            let level = top.min(last.level + rise);
            rise = level - last.level;
            let guess = last.point.moved(rise / last.derivative);
            let there = self.logarithm(guess);
            let change = abs(there.derivative / last.derivative - 1.0);
            if change <= MOST_CHANGE && change * rise / 2.0 <= MOST_MISS {
                last = self.corrected(guess, there, level, angle)?;
                samples.push(last);
                rise *= 1.2;
            } else {
                rise /= 2.0;
            }
        }
        Err(fault("a curve has no end"))
    }

    /// The point near a guess at which log f is `level` + i·`angle`. `there` is log f at the guess.
    fn corrected(
        &self,
        guess: Point,
        mut there: Logarithm,
        level: f64,
        angle: f64,
    ) -> Result<Sample> {
        let mut point = guess;
        for _ in 0..MOST_CORRECTIONS {
            let mut miss = there.value - Complex::new(level, angle);
            miss.im -= TAU * (miss.im / TAU).round();
            point = point.moved(-miss / there.derivative);
            if abs(miss) < TOLERANCE {
                return Ok(Sample {
                    point: from_nearest(self.evaluator, point),
                    level,
                    derivative: there.derivative,
                });
            }
            there = self.logarithm(point);
        }
        Err(fault("a curve was lost"))
    }
}

/// Where a curve ends. No curve is empty.
pub(super) fn end(curve: &[Sample]) -> Sample {
    curve[curve.len() - 1]
}
