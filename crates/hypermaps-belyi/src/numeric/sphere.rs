//! The Belyi function of a hypermap of genus 0.
//!
//! With the largest face at ∞, β = s·A/C and β − 1 = s·B/C for monic A, B and C. The difference s·A − s·B − C has a
//! degree below the number of darts, so it is 0 if it vanishes at the midpoint of each dart.

use hypermaps::{Error, Hypermap, Progress, Result};
use hypermaps_conformal::subdivision::{Subdivision, dart_edge};

use super::factored::Factored;
use super::guess::{Guess, with_enough_terms};
use super::newton::{Derivatives, Equations, Jacobian, Newton, Residuals};
use super::node::{Node, NodeKind, largest, products};
use crate::float::Complex;
use crate::limits;

/// The bits of a new solution.
const FIRST_BITS: usize = 48;

/// A numerical Belyi function of genus 0, which can be refined.
#[derive(Clone, Debug)]
pub struct Sphere {
    newton: Newton<Midpoints>,
}

impl Sphere {
    /// A solution to 48 bits.
    pub fn new(hypermap: &Hypermap) -> Result<Self> {
        limits::check(hypermap)?;
        if hypermap.genus() != 0 {
            return Err(Error::Invalid("This hypermap is not on the sphere.".into()));
        }
        let attempt = |terms| Newton::start(Midpoints::guess(hypermap, terms)?, FIRST_BITS);
        let newton = with_enough_terms(attempt)?;
        Ok(Self { newton })
    }

    /// Makes the scale, and each difference of two places, right to so many bits.
    pub fn refine(&mut self, bits: usize, progress: Progress) -> Result<()> {
        self.newton.refine(bits, progress)
    }

    /// The bits that are right so far.
    pub fn bits(&self) -> usize {
        self.newton.bits()
    }

    /// The function with its largest face at ∞, its largest vertex at 0 and its largest hyperedge at 1.
    pub fn function(&self) -> Factored {
        let equations = &self.newton.equations;
        let mut places: Vec<Option<Complex>> = equations.places.iter().cloned().map(Some).collect();
        places[equations.pole] = None;
        let solved = Factored {
            nodes: equations.nodes.clone(),
            places,
            scales: [equations.scale.clone(), equations.scale.clone()],
        };
        let vertex = largest(&equations.nodes, NodeKind::Vertex);
        let hyperedge = largest(&equations.nodes, NodeKind::Hyperedge);
        let origin = &equations.places[vertex];
        let unit = &equations.places[hyperedge] - origin;
        let mut function = solved.in_coordinate(origin, &unit);
        let one = Complex::ONE.with_precision(unit.precision());
        function.places[hyperedge] = Some(one);
        function
    }
}

/// β = ½ and β − 1 = −½ at the midpoint of each dart. The unknowns are the free nodes, and then log s.
#[derive(Clone, Debug)]
struct Midpoints {
    nodes: Vec<Node>,
    /// The node at ∞, whose place means nothing.
    pole: usize,
    /// Whether each node moves. The pole and two nodes far apart do not.
    is_free: Vec<bool>,
    places: Vec<Complex>,
    points: Vec<Complex>,
    scale: Complex,
    depth: usize,
}

impl Midpoints {
    fn guess(hypermap: &Hypermap, terms: usize) -> Option<Self> {
        let nodes = Node::all(hypermap);
        let pole = largest(&nodes, NodeKind::Face);
        let subdivision = Subdivision::new(hypermap);
        let periods = vec![Complex::ZERO; subdivision.ends.len()];
        let guess = Guess::new(&subdivision, terms, Some(pole), &periods)?;
        let places = guess.places;
        let distance = |a: usize, b: usize| (&places[a] - &places[b]).log2_abs();
        let farthest_from = |start: usize| {
            let finite = (0..nodes.len()).filter(|&node| node != pole);
            finite.max_by(|&a, &b| distance(start, a).total_cmp(&distance(start, b)))
        };
        let first = farthest_from(0)?;
        let second = farthest_from(first)?;
        let width = distance(first, second).max(places[first].log2_abs());
        let is_free = |node| ![pole, first, second].contains(&node);
        let midpoint = |dart| guess.midpoints[dart_edge(dart)].clone();
        let mut equations = Self {
            pole,
            is_free: (0..nodes.len()).map(is_free).collect(),
            nodes,
            places,
            points: (0..hypermap.darts()).map(midpoint).collect(),
            scale: Complex::ONE,
            depth: (width - guess.closest).ceil() as usize,
        };
        let [beta, _] = equations.products(&equations.places, &equations.points[0])?;
        equations.scale = (!beta.is_zero()).then(|| beta.inverse().times_power_of_two(-1))?;
        Some(equations)
    }

    fn finite(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|&node| node != self.pole)
    }

    /// A/C and B/C.
    fn products(&self, places: &[Complex], point: &Complex) -> Option<[Complex; 2]> {
        products(
            self.finite()
                .map(|node| (&self.nodes[node], point - &places[node])),
        )
    }

    fn derivatives(&self, places: &[Complex], point: &Complex) -> Option<[Derivatives; 2]> {
        let mut sides = [(); 2].map(|()| Derivatives {
            by_point: Complex::ZERO,
            by_unknowns: Vec::new(),
        });
        for node in self.finite() {
            let difference = point - &places[node];
            let inverse = (!difference.is_zero()).then(|| difference.inverse())?;
            for (side, order) in sides.iter_mut().zip(self.nodes[node].orders()) {
                let term = &inverse * Complex::from(order);
                side.by_point += &term;
                if self.is_free[node] {
                    side.by_unknowns.push(-term);
                }
            }
        }
        for side in &mut sides {
            side.by_unknowns.push(Complex::ONE);
        }
        Some(sides)
    }
}

fn rounded(numbers: &[Complex], precision: usize) -> Vec<Complex> {
    numbers
        .iter()
        .map(|number| number.with_precision(precision))
        .collect()
}

impl Equations for Midpoints {
    fn depth(&self) -> usize {
        self.depth
    }

    /// A factorisation takes n³ operations, and a step n².
    fn steps_for_each_jacobian(&self) -> usize {
        2 + self.points.len() / 16
    }

    fn residuals(&self, precision: usize) -> Option<Residuals> {
        let places = rounded(&self.places, precision);
        let twice_scale = self.scale.with_precision(precision).times_power_of_two(1);
        let mut at_points = Vec::new();
        for point in rounded(&self.points, precision) {
            let [beta, less_one] = self.products(&places, &point)?;
            at_points.push([beta, -less_one].map(|half| half * &twice_scale - Complex::ONE));
        }
        Some(Residuals {
            at_points,
            further: Vec::new(),
        })
    }

    fn jacobian(&self, precision: usize) -> Option<Jacobian> {
        let places = rounded(&self.places, precision);
        let points = rounded(&self.points, precision);
        let at_points = points.iter().map(|point| self.derivatives(&places, point));
        Some(Jacobian {
            at_points: at_points.collect::<Option<_>>()?,
            further: Vec::new(),
        })
    }

    fn correct(&mut self, unknowns: &[Complex], points: &[Complex], precision: usize) {
        self.places = rounded(&self.places, precision);
        let free = (0..self.nodes.len()).filter(|&node| self.is_free[node]);
        for (node, error) in free.zip(unknowns) {
            self.places[node] -= error;
        }
        for (point, error) in self.points.iter_mut().zip(points) {
            *point = point.with_precision(precision) - error;
        }
        let scale = self.scale.with_precision(precision);
        self.scale = &scale - &scale * &unknowns[unknowns.len() - 1];
    }
}
