//! An elliptic function, as the differences between its nodes.
//!
//! It takes only τ and the places from the search, and has a theta function of its own: Jacobi's product in machine
//! numbers, where the search sums a series.

use std::f64::consts::{PI, TAU};

use hypermaps::Result;
use hypermaps_conformal::complex::{abs, cis};
use num_complex::Complex64 as Complex;

use super::evaluator::{Evaluator, Logarithm, Node, NodeKind, Point};
use super::path::fault;
use super::sphere::logarithm;
use crate::{float, numeric};

/// The factors of Jacobi's product. The next differs from 1 by |q|^6½, which is below 10⁻¹⁵.
const FACTORS: usize = 6;
/// How far from a period Abel's sums may be.
const TOLERANCE: f64 = 1e-8;

/// rest + m + kτ, where the rest is near 0 and right to its own last digits.
#[derive(Clone, Copy, Debug)]
struct Difference {
    rest: Complex,
    periods: [f64; 2],
}

/// A Belyi function of genus 1, on the plane modulo 1 and τ.
#[derive(Clone, Debug)]
pub struct Torus {
    nodes: Vec<Node>,
    tau: Complex,
    /// e^(2πiτ).
    q: Complex,
    places: Vec<Complex>,
    /// `differences[i][j]` is node i less node j.
    differences: Vec<Vec<Difference>>,
    /// For each kind, the c of the factor e^(2πicz) that makes its quotient by the faces' product periodic.
    windings: [f64; 3],
}

/// The m and k for which z − m − kτ is near 0.
fn periods_in(z: Complex, tau: Complex) -> [f64; 2] {
    let k = (z.im / tau.im).round();
    [(z.re - k * tau.re).round(), k]
}

/// e^(2πiz).
fn exponential(z: Complex) -> Complex {
    libm::exp(-TAU * z.im) * cis(TAU * z.re)
}

impl Torus {
    /// A numerical function, whose nodes keep their order. It fails unless they meet Abel's conditions.
    pub fn of(function: &numeric::Torus) -> Result<Self> {
        let precise_tau = function.tau();
        let precise_places = function.places();
        let tau = precise_tau.to_f64();
        let difference = |first: &float::Complex, second: &float::Complex| {
            let whole = first - second;
            let periods = periods_in(whole.to_f64(), tau);
            let [m, k] = periods.map(|count| float::Complex::from(count as i64));
            let rest = (whole - m - k * &precise_tau).to_f64();
            Difference { rest, periods }
        };
        let row = |first| {
            precise_places
                .iter()
                .map(|second| difference(first, second))
                .collect()
        };
        let nodes = function.nodes().iter().map(|node| Node {
            kind: node.kind,
            degree: node.degree(),
        });
        let mut torus = Self {
            nodes: nodes.collect(),
            tau,
            q: exponential(tau),
            places: precise_places.iter().map(float::Complex::to_f64).collect(),
            differences: precise_places.iter().map(row).collect(),
            windings: [0.0; 3],
        };
        for kind in NodeKind::ALL {
            let sum = torus.sum_of_places(kind) - torus.sum_of_places(NodeKind::Face);
            let [m, k] = periods_in(sum, tau);
            if abs(sum - m - k * tau) > TOLERANCE {
                return Err(fault("the nodes do not meet Abel's condition"));
            }
            torus.windings[kind as usize] = -k;
        }
        Ok(torus)
    }

    fn sum_of_places(&self, kind: NodeKind) -> Complex {
        let pairs = self.nodes.iter().zip(&self.places);
        let of_kind = pairs.filter(|(node, _)| node.kind == kind);
        of_kind
            .map(|(node, place)| node.degree as f64 * place)
            .sum()
    }

    /// log θ₁, up to a constant, from θ₁(z + m + kτ) = (−1)^(m+k)·e^(−πik²τ − 2πikz)·θ₁(z).
    fn log_theta(&self, difference: Difference, offset: Complex) -> Logarithm {
        let [more_m, more_k] = periods_in(difference.rest + offset, self.tau);
        let z = difference.rest + offset - more_m - more_k * self.tau;
        let m = difference.periods[0] + more_m;
        let k = difference.periods[1] + more_k;
        let near = self.log_theta_near_zero(z);
        Logarithm {
            value: near.value + PI * Complex::I * (m + k - k * k * self.tau - 2.0 * k * z),
            derivative: near.derivative - TAU * k * Complex::I,
        }
    }

    /// sin πz · Π (1 − qⁿx)(1 − qⁿ/x), with x = e^(2πiz).
    fn log_theta_near_zero(&self, z: Complex) -> Logarithm {
        let turn = cis(PI * z.re);
        let sinh = libm::sinh(PI * z.im);
        let cosh = libm::cosh(PI * z.im);
        let sine = Complex::new(turn.im * cosh, turn.re * sinh);
        let cosine = Complex::new(turn.re * cosh, -turn.im * sinh);
        let mut product = sine;
        let mut derivative = PI * cosine / sine;
        let mut forward = exponential(z);
        let mut backward = forward.inv();
        for _ in 0..FACTORS {
            forward *= self.q;
            backward *= self.q;
            let factor = (1.0 - forward) * (1.0 - backward);
            product *= factor;
            derivative += TAU * Complex::I * (backward - forward) / factor;
        }
        Logarithm {
            value: logarithm(product),
            derivative,
        }
    }
}

impl Evaluator for Torus {
    fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    fn between(&self, from: Point, to: Point) -> Complex {
        let vector = self.differences[to.node][from.node].rest + to.offset - from.offset;
        let [_, k] = periods_in(vector, self.tau);
        let in_rows = [k, k - 1.0, k + 1.0].map(|row| vector - row * self.tau);
        let candidates = in_rows.into_iter().map(|z| z - z.re.round());
        let shortest = candidates.min_by(|a, b| a.norm_sqr().total_cmp(&b.norm_sqr()));
        shortest.unwrap_or(vector)
    }

    fn log_product(&self, kind: NodeKind, point: Point) -> Logarithm {
        let slope = TAU * Complex::I * self.windings[kind as usize];
        let mut sum = Logarithm {
            value: slope * (self.places[point.node] + point.offset),
            derivative: slope,
        };
        for (node, &difference) in self.nodes.iter().zip(&self.differences[point.node]) {
            if node.kind == kind {
                let term = self.log_theta(difference, point.offset);
                sum.value += node.degree as f64 * term.value;
                sum.derivative += node.degree as f64 * term.derivative;
            }
        }
        sum
    }

    fn shortest_period(&self) -> f64 {
        1.0
    }
}
