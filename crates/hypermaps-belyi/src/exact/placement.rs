//! The nodes of a Belyi function as points, with one of them at ∞, in either genus.

use hypermaps::{Hypermap, Progress, Result};

use crate::float::Complex;
use crate::numeric::{Node, Point, Sphere, Torus};
use crate::trace;

/// The numerical Belyi function of a hypermap, which can be refined.
pub(super) enum Solution {
    Sphere(Sphere),
    Torus(Torus),
}

impl Solution {
    /// It is withheld unless tracing its curves gives the hypermap back.
    pub(super) fn new(hypermap: &Hypermap) -> Result<Self> {
        if hypermap.genus() == 0 {
            let sphere = Sphere::new(hypermap)?;
            trace::confirm(&trace::Sphere::of(&sphere.function())?, hypermap)?;
            return Ok(Self::Sphere(sphere));
        }
        let torus = Torus::new(hypermap)?;
        trace::confirm(&trace::Torus::of(&torus)?, hypermap)?;
        Ok(Self::Torus(torus))
    }

    pub(super) fn refine(&mut self, bits: usize, progress: Progress) -> Result<()> {
        match self {
            Self::Sphere(sphere) => sphere.refine(bits, progress),
            Self::Torus(torus) => torus.refine(bits, progress),
        }
    }

    /// The ratio of the periods, in genus 1.
    pub(super) fn tau(&self) -> Option<Complex> {
        match self {
            Self::Sphere(_) => None,
            Self::Torus(torus) => Some(torus.tau()),
        }
    }

    /// The places of the nodes when the one with this index is at ∞.
    pub(super) fn placement(&self, mark: usize) -> Placement {
        match self {
            Self::Sphere(sphere) => {
                let function = sphere.function().with_at_infinity(mark);
                let on_line = |x| Point {
                    x,
                    y: Complex::ZERO,
                };
                let points = function.places.into_iter().map(|x| x.map(on_line));
                Placement {
                    nodes: function.nodes,
                    points: points.collect(),
                    mark,
                    scales: function.scales,
                    curve: None,
                }
            }
            Self::Torus(torus) => {
                let curve = torus.curve(mark);
                let nodes = torus.nodes().to_vec();
                // These leading coefficients are of powers of −x/y.
                let mut scales = curve.leading;
                for (scale, order) in scales.iter_mut().zip(nodes[mark].orders()) {
                    if order % 2 != 0 {
                        *scale = -&*scale;
                    }
                }
                Placement {
                    nodes,
                    points: curve.points,
                    mark,
                    scales,
                    curve: Some([curve.a4, curve.a6]),
                }
            }
        }
    }
}

/// The coordinates have weights: x has 1 in genus 0, and x, y, a₄ and a₆ have 2, 3, 4 and 6 in genus 1.
/// A change of unit divides each by the unit to its weight.
#[derive(Clone, Debug)]
pub(super) struct Placement {
    pub(super) nodes: Vec<Node>,
    /// The point of each node. The marked one has none, and in genus 0 each y is 0.
    pub(super) points: Vec<Option<Point>>,
    pub(super) mark: usize,
    /// The leading coefficients of β and β − 1 at ∞, in powers of 1/x or of x/y. Their weights are their orders.
    pub(super) scales: [Complex; 2],
    /// a₄ and a₆, in genus 1.
    pub(super) curve: Option<[Complex; 2]>,
}

impl Placement {
    /// The nodes that are not at ∞, with their points.
    pub(super) fn finite(&self) -> impl Iterator<Item = (&Node, &Point)> {
        let pairs = self.nodes.iter().zip(&self.points);
        pairs.filter_map(|(node, point)| Some((node, point.as_ref()?)))
    }

    pub(super) fn x_weight(&self) -> usize {
        if self.curve.is_some() { 2 } else { 1 }
    }

    /// Tells which numbers count as 0, if the coordinates are right to so many bits.
    pub(super) fn tolerance(&self, bits: usize) -> Tolerance {
        let mut log_unit = f64::NEG_INFINITY;
        for (_, point) in self.finite() {
            log_unit = log_unit.max(point.x.log2_abs() / self.x_weight() as f64);
        }
        if let Some([a4, a6]) = &self.curve {
            log_unit = log_unit.max(a4.log2_abs() / 4.0).max(a6.log2_abs() / 6.0);
        }
        Tolerance { log_unit, bits }
    }

    /// Moves the origin of x, in genus 0.
    pub(super) fn shift(&mut self, origin: &Complex) {
        for point in self.points.iter_mut().flatten() {
            point.x -= origin;
        }
    }

    /// Multiplies each number by the factor to its weight.
    pub(super) fn scale(&mut self, factor: &Complex) {
        let x_factor = factor.pow(self.x_weight());
        let y_factor = factor.pow(3);
        for point in self.points.iter_mut().flatten() {
            point.x *= &x_factor;
            point.y *= &y_factor;
        }
        for (scale, order) in self.scales.iter_mut().zip(self.nodes[self.mark].orders()) {
            *scale *= factor.powi(order);
        }
        if let Some([a4, a6]) = &mut self.curve {
            *a4 *= factor.pow(4);
            *a6 *= factor.pow(6);
        }
    }

    /// Makes 0 of each coordinate that is only rounding error.
    pub(super) fn clear_noise(&mut self, bits: usize) {
        let tolerance = self.tolerance(bits);
        let x_weight = self.x_weight() as isize;
        for point in self.points.iter_mut().flatten() {
            point.x = tolerance.cleared(x_weight, &point.x);
            point.y = tolerance.cleared(3, &point.y);
        }
    }
}

/// The size below which a number of a given weight counts as 0.
#[derive(Clone, Copy)]
pub(super) struct Tolerance {
    /// log₂ of the size of a typical number of weight 1.
    log_unit: f64,
    bits: usize,
}

impl Tolerance {
    pub(super) fn is_zero(self, weight: isize, number: &Complex) -> bool {
        number.log2_abs() < self.log_unit * weight as f64 - 0.75 * self.bits as f64
    }

    pub(super) fn cleared(self, weight: isize, number: &Complex) -> Complex {
        if self.is_zero(weight, number) {
            return Complex::ZERO;
        }
        number.clone()
    }
}
