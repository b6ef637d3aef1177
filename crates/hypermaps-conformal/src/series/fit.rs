//! The series of a sphere or a torus, one scale after another.
//!
//! Down a thin tube the nodes shrink exponentially, to 10⁻⁷⁴ of the whole, and a solution in doubles sees only the
//! first dozen digits. So each round fixes the largest nodes that are still free, and the next one solves for the
//! rest. The constant terms need all those digits, so the caller keeps them.

use std::f64::consts::TAU;
use std::ops::Range;

use num_complex::Complex64 as Complex;

use super::basis::{Power, SAMPLES, sample_points, squared_norm};
use super::system::{System, seen_from};
use crate::complex::cis;
use crate::subdivision::Subdivision;

/// The squared gradient must fall to this share of the squared size of the free nodes.
const TOLERANCE: f64 = 1e-25;
/// A round fixes the nodes whose squared size is this share of the largest, or more.
const SETTLED: f64 = 1e-8;

/// The series of all the nodes, without their constant terms.
pub struct Fit<'a> {
    system: System<'a>,
    coefficients: Vec<Complex>,
    /// Where each node has its coefficients.
    ranges: Vec<Range<usize>>,
    /// The differences across the edges that a pole makes.
    pole_differences: Vec<Complex>,
    is_free: Vec<bool>,
}

impl<'a> Fit<'a> {
    /// With so many terms for each half-edge. On a sphere one node is the pole, which has the term w^(−3/k) too.
    pub fn new(subdivision: &'a Subdivision, terms: usize, pole: Option<usize>) -> Self {
        let edges = subdivision.ends.len();
        let mut ranges = Vec::new();
        let mut count = 0;
        for star in &subdivision.stars {
            ranges.push(count..count + terms * star.len());
            count += terms * star.len();
        }
        let mut pole_differences = vec![[Complex::ZERO; SAMPLES]; edges];
        if let Some(pole) = pole {
            let star = &subdivision.stars[pole];
            let power = Power::new(&sample_points(), -6.0 / star.len() as f64);
            for (index, &half_edge) in star.iter().enumerate() {
                let turn = cis(-TAU * index as f64 / star.len() as f64);
                let values = power.samples.map(|value| value * turn);
                pole_differences[half_edge.edge] = seen_from(half_edge, &values);
            }
        }
        Self {
            system: System::new(subdivision, terms, vec![0.0; edges]),
            // The last unknown is τ, which plays no part here.
            coefficients: vec![Complex::ZERO; count + 1],
            ranges,
            pole_differences: pole_differences.into_flattened(),
            is_free: vec![true; subdivision.nodes()],
        }
    }

    pub fn is_finished(&self) -> bool {
        !self.is_free.contains(&true)
    }

    /// One round, unless the solver stalls. The gap of an edge is the constant term at its start, less that at its
    /// finish and less its period. The result is what to add to the constant term of each node.
    pub fn improve(&mut self, gaps: &[Complex]) -> Option<Vec<Complex>> {
        let right_side = self.right_side(gaps);
        let scale = squared_norm(&right_side).max(self.largest_free_size());
        let steps = self
            .system
            .solve(right_side, &self.is_free, |_| TOLERANCE * scale)?;
        for (coefficient, step) in self.coefficients.iter_mut().zip(steps) {
            *coefficient += step;
        }
        let mut shifts = Vec::new();
        for (range, basis) in self.ranges.iter().zip(&self.system.bases) {
            let constant = std::mem::take(&mut self.coefficients[range.start]);
            shifts.push(constant * basis.values[0][0].at_node * basis.roots[0]);
        }
        let threshold = SETTLED * self.largest_free_size();
        for node in 0..self.is_free.len() {
            self.is_free[node] &= self.squared_size(node) < threshold;
        }
        Some(shifts)
    }

    /// What the free nodes should make up for, on the edges that they reach.
    fn right_side(&self, gaps: &[Complex]) -> Vec<Complex> {
        let mut differences = self.system.apply(&self.coefficients);
        for (index, difference) in differences.iter_mut().enumerate() {
            let edge = index / SAMPLES;
            let [start, finish] = self.system.subdivision.ends[edge];
            *difference = if self.is_free[start] || self.is_free[finish] {
                -(*difference + self.pole_differences[index] + gaps[edge])
            } else {
                Complex::ZERO
            };
        }
        differences
    }

    fn squared_size(&self, node: usize) -> f64 {
        squared_norm(&self.coefficients[self.ranges[node].clone()])
    }

    fn largest_free_size(&self) -> f64 {
        let free = (0..self.is_free.len()).filter(|&node| self.is_free[node]);
        free.map(|node| self.squared_size(node)).fold(0.0, f64::max)
    }

    /// The place of a node that is not the pole, from its constant term.
    pub fn centre(&self, node: usize) -> Complex {
        self.value(node, 0, |power| power.at_node)
    }

    /// The midpoint of a half-edge, by its index in the star of that node, from the same constant term.
    pub fn midpoint(&self, node: usize, index: usize) -> Complex {
        self.value(node, index, |power| power.at_midpoint)
    }

    fn value(&self, node: usize, index: usize, of_power: impl Fn(&Power) -> Complex) -> Complex {
        let basis = &self.system.bases[node];
        let mut coefficients = self.coefficients[self.ranges[node].clone()].iter();
        let mut sum = Complex::ZERO;
        for (residue, powers) in basis.values.iter().enumerate() {
            let turn = basis.roots[index * residue % basis.roots.len()];
            for (power, coefficient) in powers.iter().zip(&mut coefficients) {
                sum += coefficient * turn * of_power(power);
            }
        }
        sum
    }
}
