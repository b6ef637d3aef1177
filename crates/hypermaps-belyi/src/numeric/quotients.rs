//! The equations of a Belyi function of genus 1.
//!
//! In the coordinate w of `theta`, β and β − 1 are each s·w^m·Π θ(w/u)^order, over the nodes u. Such a product has
//! the period q if q^m·Π u^order = 1, which is Abel's condition.

use hypermaps::Hypermap;
use hypermaps_conformal::lattice::reduction;
use hypermaps_conformal::series::period_ratio;
use hypermaps_conformal::subdivision::{Subdivision, dart_edge, vertex_edge};
use num_complex::Complex64;

use super::guess::{GUESS_BITS, Guess};
use super::newton::{Derivatives, Equations, Jacobian, Residuals};
use super::node::{Node, products};
use super::theta::{Powers, Theta, derivatives};
use crate::float::Complex;

/// β is ½ at the midpoint of each dart but one. Those midpoints are a fibre, and would make the system singular, so
/// that one gives way to the midpoint of a side between its vertex and a face, where β is −1.
///
/// The unknowns are the logarithms of the nodes but the first, of q, and of the two scales.
#[derive(Clone, Debug)]
pub(super) struct Quotients {
    pub(super) nodes: Vec<Node>,
    pub(super) q: Complex,
    pub(super) places: Vec<Complex>,
    /// The powers m of w.
    pub(super) windings: [i64; 2],
    pub(super) scales: [Complex; 2],
    points: Vec<Complex>,
    /// The point at which β is −1.
    aside: usize,
    depth: usize,
}

/// The places of the nodes and the points on the plane modulo 1 and a reduced τ, with |Im z| ≤ Im τ/2.
struct Flat {
    tau: Complex,
    places: Vec<Complex>,
    points: Vec<Complex>,
    aside: usize,
    closest: f64,
}

impl Flat {
    fn guess(hypermap: &Hypermap, terms: usize) -> Option<Self> {
        let subdivision = Subdivision::new(hypermap);
        let windings = subdivision.homology(&subdivision.spanning_tree()).windings;
        let ratio = period_ratio(&subdivision, &windings, terms)?;
        let precise_ratio = Complex::from_f64(ratio, GUESS_BITS);
        let period =
            |&[m, n]: &[f64; 2]| Complex::from(m as i64) + Complex::from(n as i64) * &precise_ratio;
        let [unit, second] = reduction(ratio).each_ref().map(period);
        let inverse = (!unit.is_zero()).then(|| unit.inverse())?;
        let tau = second * &inverse;
        let periods: Vec<Complex> = windings
            .iter()
            .map(|winding| period(winding) * &inverse)
            .collect();
        let guess = Guess::new(&subdivision, terms, None, &periods)?;
        let midpoint = |edge: usize| &guess.midpoints[edge];
        let apart =
            |dart: usize| (midpoint(dart_edge(dart)) - midpoint(vertex_edge(dart))).to_f64();
        let darts = 0..hypermap.darts();
        let separation = |dart: usize| folded(apart(dart), tau.to_f64()).norm_sqr();
        let aside = darts
            .clone()
            .max_by(|&a, &b| separation(a).total_cmp(&separation(b)))?;
        let edge = |dart: usize| {
            if dart == aside {
                vertex_edge(dart)
            } else {
                dart_edge(dart)
            }
        };
        let in_band = |z: &Complex| {
            let turns = (z.to_f64().im / tau.to_f64().im).round();
            z - Complex::from(turns as i64) * &tau
        };
        Some(Self {
            places: guess.places.iter().map(in_band).collect(),
            points: darts.map(|dart| in_band(midpoint(edge(dart)))).collect(),
            aside,
            closest: guess.closest,
            tau,
        })
    }
}

/// The same point of the torus, near 0.
fn folded(z: Complex64, tau: Complex64) -> Complex64 {
    let in_band = z - (z.im / tau.im).round() * tau;
    in_band - in_band.re.round()
}

impl Quotients {
    pub(super) fn guess(hypermap: &Hypermap, terms: usize) -> Option<Self> {
        let flat = Flat::guess(hypermap, terms)?;
        let nodes = Node::all(hypermap);
        let tau = flat.tau.to_f64();
        let winding = |side: usize| {
            let heights = nodes.iter().zip(&flat.places);
            let sum: f64 = heights
                .map(|(node, z)| node.orders()[side] as f64 * z.to_f64().im)
                .sum();
            -(sum / tau.im).round() as i64
        };
        let depth = (-flat.closest).max(0.0).ceil() as usize;
        let precision = depth + 64;
        let two_pi_i = Complex::pi(precision).times_power_of_two(1) * Complex::I;
        let exponential = |z: &Complex| (z.with_precision(precision) * &two_pi_i).exp();
        let mut equations = Self {
            windings: [0, 1].map(winding),
            nodes,
            q: exponential(&flat.tau),
            places: flat.places.iter().map(exponential).collect(),
            scales: [Complex::ONE; 2],
            points: flat.points.iter().map(exponential).collect(),
            aside: flat.aside,
            depth,
        };
        let (theta, powers) = equations.tables(precision);
        let ratios = equations.ratios(&theta, &powers, 0, precision)?;
        if ratios.iter().any(Complex::is_zero) {
            return None;
        }
        equations.scales = ratios.map(|ratio| ratio.inverse());
        Some(equations)
    }

    /// θ, and the powers of each node.
    pub(super) fn tables(&self, precision: usize) -> (Theta, Vec<Powers>) {
        let theta = Theta::new(&self.q, precision);
        let powers = self
            .places
            .iter()
            .map(|place| theta.of_node(place))
            .collect();
        (theta, powers)
    }

    /// β and β − 1 at w, from the factor of each node there.
    pub(super) fn values(
        &self,
        w: &Complex,
        factors: impl Iterator<Item = Complex>,
    ) -> Option<[Complex; 2]> {
        let products = products(self.nodes.iter().zip(factors))?;
        let scale = |side: usize| self.scales[side].with_precision(w.precision());
        Some([0, 1].map(|side| &products[side] * scale(side) * w.powi(self.windings[side])))
    }

    /// β and β − 1 at a point, over what they should be.
    fn ratios(
        &self,
        theta: &Theta,
        nodes: &[Powers],
        index: usize,
        precision: usize,
    ) -> Option<[Complex; 2]> {
        let w = self.points[index].with_precision(precision);
        let point = theta.of_point(&w);
        let factors = nodes.iter().flat_map(|node| derivatives::<1>(&point, node));
        let [beta, less_one] = self.values(&w, factors)?;
        Some(if index == self.aside {
            [-beta, -less_one.times_power_of_two(-1)]
        } else {
            [beta.times_power_of_two(1), -less_one.times_power_of_two(1)]
        })
    }

    fn derivatives(&self, point: &Powers, nodes: &[Powers]) -> Option<[Derivatives; 2]> {
        let mut by_point = self.windings.map(Complex::from);
        let mut by_nodes = [Vec::new(), Vec::new()];
        let mut by_q = [Complex::ZERO; 2];
        for (node, powers) in self.nodes.iter().zip(nodes) {
            let [theta, first, second] = derivatives(point, powers);
            let inverse = (!theta.is_zero()).then(|| theta.inverse())?;
            // The heat equation: the term n has q to the power (n² − n)/2.
            let log_by_q = (second - &first).times_power_of_two(-1) * &inverse;
            let log_by_point = first * inverse;
            for (side, order) in node.orders().map(Complex::from).iter().enumerate() {
                by_point[side] += order * &log_by_point;
                by_nodes[side].push(-order * &log_by_point);
                by_q[side] += order * &log_by_q;
            }
        }
        Some([0, 1].map(|side| {
            let mut by_unknowns = by_nodes[side].split_off(1);
            by_unknowns.push(by_q[side].clone());
            by_unknowns.extend([0, 1].map(|scale| Complex::from(i64::from(scale == side))));
            Derivatives {
                by_point: by_point[side].clone(),
                by_unknowns,
            }
        }))
    }
}

impl Equations for Quotients {
    fn depth(&self) -> usize {
        self.depth
    }

    /// The theta functions cost more than the factorisation.
    fn steps_for_each_jacobian(&self) -> usize {
        2
    }

    fn residuals(&self, precision: usize) -> Option<Residuals> {
        let (theta, nodes) = self.tables(precision);
        let mut at_points = Vec::new();
        for index in 0..self.points.len() {
            let ratios = self.ratios(&theta, &nodes, index, precision)?;
            at_points.push(ratios.map(|ratio| ratio - Complex::ONE));
        }
        let places = self
            .places
            .iter()
            .map(|place| place.with_precision(precision));
        let products = products(self.nodes.iter().zip(places))?;
        let q = self.q.with_precision(precision);
        let abel = |side: usize| &products[side] * q.powi(self.windings[side]) - Complex::ONE;
        Some(Residuals {
            at_points,
            further: vec![abel(0), abel(1)],
        })
    }

    fn jacobian(&self, precision: usize) -> Option<Jacobian> {
        let (theta, nodes) = self.tables(precision);
        let at_points = self
            .points
            .iter()
            .map(|w| self.derivatives(&theta.of_point(w), &nodes));
        let abel = |side: usize| {
            let orders = self.nodes[1..].iter().map(|node| node.orders()[side]);
            let row = orders.chain([self.windings[side], 0, 0]);
            row.map(|entry| Complex::from(entry).with_precision(precision))
                .collect()
        };
        Some(Jacobian {
            at_points: at_points.collect::<Option<_>>()?,
            further: vec![abel(0), abel(1)],
        })
    }

    /// By true exponentials, so that a cluster which the band cuts in two stays together.
    fn correct(&mut self, unknowns: &[Complex], points: &[Complex], precision: usize) {
        let (first, others) = self.places.split_at_mut(1);
        first[0] = first[0].with_precision(precision);
        let values = others
            .iter_mut()
            .chain([&mut self.q])
            .chain(&mut self.scales);
        let errors = unknowns.iter().chain(points);
        for (value, error) in values.chain(&mut self.points).zip(errors) {
            *value = value.with_precision(precision) * (-error).with_precision(precision).exp();
        }
    }
}
