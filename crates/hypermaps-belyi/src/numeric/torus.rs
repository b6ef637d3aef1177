//! The Belyi function of a hypermap of genus 1.

use std::f64::consts::TAU;

use hypermaps::{Error, Hypermap, Progress, Result};
use hypermaps_conformal::complex::cis;
use hypermaps_conformal::lattice::reduction;

use super::curve::{Curve, Point};
use super::guess::with_enough_terms;
use super::newton::{Equations, Newton};
use super::node::Node;
use super::quotients::Quotients;
use super::theta::{derivatives, eisenstein};
use crate::float::Complex;
use crate::limits;

/// The bits of a new solution.
const FIRST_BITS: usize = 48;
/// The steps from one sample to the next, as shares of the two periods: 1/ρ and 1/ρ² for the plastic number ρ.
const SAMPLE_STEPS: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

/// A numerical Belyi function of genus 1, which can be refined.
#[derive(Clone, Debug)]
pub struct Torus {
    newton: Newton<Quotients>,
}

impl Torus {
    /// A solution to 48 bits.
    pub fn new(hypermap: &Hypermap) -> Result<Self> {
        limits::check(hypermap)?;
        if hypermap.genus() != 1 {
            return Err(Error::Invalid("This hypermap is not on the torus.".into()));
        }
        let attempt = |terms| {
            let equations = Quotients::guess(hypermap, terms)?;
            let bits = FIRST_BITS + spare_bits(&equations);
            Newton::start(equations, bits)
        };
        let newton = with_enough_terms(attempt)?;
        Ok(Self { newton })
    }

    /// Makes τ, the curves and their points right to so many bits.
    pub fn refine(&mut self, bits: usize, progress: Progress) -> Result<()> {
        self.newton
            .refine(bits + spare_bits(&self.newton.equations), progress)
    }

    /// The bits that are right so far.
    pub fn bits(&self) -> usize {
        self.newton
            .bits()
            .saturating_sub(spare_bits(&self.newton.equations))
    }

    /// As `Node::all` gives them.
    pub fn nodes(&self) -> &[Node] {
        &self.newton.equations.nodes
    }

    /// The modulus, in the same fundamental domain as that of the true shape.
    pub fn tau(&self) -> Complex {
        let [unit, second] = self.periods();
        second / unit
    }

    /// The place of each node in the plane modulo 1 and τ, with the first at 0.
    pub fn places(&self) -> Vec<Complex> {
        let [unit, _] = self.periods();
        let places = &self.newton.equations.places;
        let mut logarithms = vec![Complex::ZERO.with_precision(unit.precision())];
        logarithms.extend(
            places[1..]
                .iter()
                .map(|place| (place / &places[0]).ln() / &unit),
        );
        logarithms
    }

    /// The shortest basis of the periods of log w. The first guess may have been just outside the domain.
    fn periods(&self) -> [Complex; 2] {
        let log_q = self.newton.equations.q.ln();
        let two_pi_i = Complex::pi(log_q.precision()).times_power_of_two(1) * Complex::I;
        let basis = reduction((&log_q / &two_pi_i).to_f64());
        basis.map(|[m, n]| Complex::from(m as i64) * &two_pi_i + Complex::from(n as i64) * &log_q)
    }

    /// The curve that has one node as its origin. A number that cannot be told from 0 is 0.
    pub fn curve(&self, origin: usize) -> Curve {
        let equations = &self.newton.equations;
        let (theta, nodes) = equations.tables(equations.q.precision());
        let [e2, e4, e6] = eisenstein(&equations.q);
        let point = |(node, place): (usize, &Complex)| {
            let Point { x, y } = (node != origin)
                .then(|| Point::new(&theta.of_point(place), &nodes[origin], &e2))?;
            Some(Point {
                x: self.without_noise(x),
                y: self.without_noise(y),
            })
        };
        // Near the origin, log(w/u) is −x/y, and θ(w/u) is that times θ′(1).
        let at_origin = theta.of_point(&equations.places[origin]);
        let factors = nodes.iter().enumerate().map(|(node, powers)| {
            let [value, slope] = derivatives(&at_origin, powers);
            if node == origin { slope } else { value }
        });
        let leading = equations.values(&equations.places[origin], factors);
        Curve {
            a4: self.without_noise(e4) / Complex::from(-48),
            a6: self.without_noise(e6) / Complex::from(864),
            points: equations.places.iter().enumerate().map(point).collect(),
            orders: equations.nodes[origin].orders(),
            leading: leading.expect("the nodes are distinct"),
        }
    }

    fn without_noise(&self, number: Complex) -> Complex {
        if number.log2_abs() < -(self.newton.bits() as f64) {
            Complex::ZERO.with_precision(number.precision())
        } else {
            number
        }
    }

    /// Points that are spread over that curve, each with the value of β there.
    pub fn samples(&self, origin: usize, count: usize) -> Vec<(Point, Complex)> {
        let equations = &self.newton.equations;
        let precision = equations.q.precision();
        let (theta, nodes) = equations.tables(precision);
        let [e2, ..] = eisenstein(&equations.q);
        let sample = |index: usize| {
            let [along, across] = SAMPLE_STEPS.map(|step| (step * index as f64).fract() - 0.5);
            let w = cis(TAU * along) * libm::exp2(across * equations.q.log2_abs());
            let w = Complex::from_f64(w, precision);
            let point = theta.of_point(&w);
            let factors = nodes.iter().flat_map(|node| derivatives::<1>(&point, node));
            let [beta, _] = equations.values(&w, factors)?;
            Some((Point::new(&point, &nodes[origin], &e2), beta))
        };
        (1..).filter_map(sample).take(count).collect()
    }
}

/// On a long torus the curve is within |q| of a singular one, and a cluster of nodes may lie where x or y is 0.
fn spare_bits(equations: &Quotients) -> usize {
    equations.depth() + (-equations.q.log2_abs()).ceil() as usize
}
