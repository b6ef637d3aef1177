//! A rational function, as the differences between its nodes.

use std::collections::BTreeMap;

use hypermaps::Result;
use hypermaps_conformal::complex::argument;
use num_complex::Complex64 as Complex;

use super::evaluator::{Evaluator, Logarithm, Node, NodeKind, Point};
use super::path::fault;
use crate::numeric::Factored;

/// No two nodes may be closer than this share of the whole, so that squares and products stay within machine numbers.
const CLOSEST: f64 = 1e-120;
/// A product is turned into a logarithm before its square passes this, or its inverse.
const LARGEST_SQUARE: f64 = 1e40;

/// A Belyi function of genus 0, in a coordinate that has a face at ∞.
#[derive(Clone, Debug)]
pub struct Sphere {
    nodes: Vec<Node>,
    infinity: usize,
    /// `differences[i][j]` is node i less node j. Each is right to its own last digits.
    differences: Vec<Vec<Complex>>,
    /// For each kind, the finite nodes by their degrees.
    by_degree: [BTreeMap<usize, Vec<usize>>; 3],
}

impl Sphere {
    /// `infinity` is the node at ∞, of any kind, if there is one. `difference(i, j)` is node i less node j, for two
    /// other nodes. It must be found at full precision, and rounded only then.
    pub fn new(
        nodes: Vec<Node>,
        infinity: Option<usize>,
        difference: impl Fn(usize, usize) -> Complex,
    ) -> Result<Self> {
        let is_face = |node: &usize| nodes[*node].kind == NodeKind::Face;
        let face = infinity
            .filter(is_face)
            .or_else(|| (0..nodes.len()).find(is_face))
            .ok_or_else(|| fault("there is no pole"))?;
        let differences = table(nodes.len(), infinity, difference)?;
        Self::sending_to_infinity(nodes, &differences, infinity, face)
    }

    /// A numerical function, whose nodes keep their order.
    pub fn of(function: &Factored) -> Result<Self> {
        let nodes = function.nodes.iter().map(|node| Node {
            kind: node.kind,
            degree: node.degree(),
        });
        let difference = |i: usize, j: usize| match (&function.places[i], &function.places[j]) {
            (Some(first), Some(second)) => (first - second).to_f64(),
            _ => f64::INFINITY.into(),
        };
        Self::new(nodes.collect(), Some(function.at_infinity()), difference)
    }

    /// The same function, in a coordinate that has this face at ∞.
    pub(super) fn with_at_infinity(self, face: usize) -> Result<Self> {
        Self::sending_to_infinity(self.nodes, &self.differences, Some(self.infinity), face)
    }

    /// The new coordinate is w = 1/(z − face). Its differences are quotients of the old ones, and lose no digits.
    fn sending_to_infinity(
        nodes: Vec<Node>,
        old: &[Vec<Complex>],
        old_infinity: Option<usize>,
        face: usize,
    ) -> Result<Self> {
        let difference = |i: usize, j: usize| match old_infinity {
            Some(node) if node == face => old[i][j],
            Some(node) if node == i => -old[j][face].inv(),
            Some(node) if node == j => old[i][face].inv(),
            _ => old[j][i] / old[i][face] / old[j][face],
        };
        let differences = table(nodes.len(), Some(face), difference)?;
        let mut by_degree: [BTreeMap<usize, Vec<usize>>; 3] = Default::default();
        for (place, node) in nodes.iter().enumerate() {
            if place != face {
                let of_kind = &mut by_degree[node.kind as usize];
                of_kind.entry(node.degree).or_default().push(place);
            }
        }
        Ok(Self {
            nodes,
            infinity: face,
            differences,
            by_degree,
        })
    }

    pub(super) fn infinity(&self) -> usize {
        self.infinity
    }

    /// The coordinate of a point, with the first finite node at 0.
    pub(super) fn position(&self, point: Point) -> Complex {
        let origin = if self.infinity == 0 { 1 } else { 0 };
        self.between(Point::at(origin), point)
    }
}

/// All the differences, scaled so that the largest is 1. Those with the node at ∞ are infinite.
fn table(
    count: usize,
    infinity: Option<usize>,
    difference: impl Fn(usize, usize) -> Complex,
) -> Result<Vec<Vec<Complex>>> {
    let size = |z: Complex| libm::hypot(z.re, z.im);
    let finite: Vec<usize> = (0..count).filter(|&node| Some(node) != infinity).collect();
    let mut table = vec![vec![Complex::from(f64::INFINITY); count]; count];
    let mut pairs = Vec::new();
    for (place, &i) in finite.iter().enumerate() {
        table[i][i] = Complex::ZERO;
        pairs.extend(finite[..place].iter().map(|&j| (i, j, difference(i, j))));
    }
    let largest = pairs.iter().map(|&(_, _, z)| size(z)).fold(0.0, f64::max);
    for (i, j, z) in pairs {
        let scaled = z / largest;
        if !scaled.is_finite() || size(scaled) < CLOSEST {
            return Err(fault("two nodes are too close to tell apart"));
        }
        table[i][j] = scaled;
        table[j][i] = -scaled;
    }
    Ok(table)
}

pub(super) fn logarithm(z: Complex) -> Complex {
    Complex::new(libm::log(z.norm_sqr()) / 2.0, argument(z))
}

impl Evaluator for Sphere {
    fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    fn between(&self, from: Point, to: Point) -> Complex {
        self.differences[to.node][from.node] + to.offset - from.offset
    }

    /// The sum of degree · log(z − node). The nodes of one degree share a logarithm, which is the costly part.
    fn log_product(&self, kind: NodeKind, point: Point) -> Logarithm {
        let differences = &self.differences[point.node];
        let mut sum = Logarithm::default();
        for (&degree, nodes) in &self.by_degree[kind as usize] {
            let degree = degree as f64;
            let mut product = Complex::ONE;
            for &node in nodes {
                if !(1.0 / LARGEST_SQUARE..LARGEST_SQUARE).contains(&product.norm_sqr()) {
                    sum.value += degree * logarithm(product);
                    product = Complex::ONE;
                }
                let factor = differences[node] + point.offset;
                product *= factor;
                sum.derivative += factor.conj() * (degree / factor.norm_sqr());
            }
            sum.value += degree * logarithm(product);
        }
        sum
    }
}
