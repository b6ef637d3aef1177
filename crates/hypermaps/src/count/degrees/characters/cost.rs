//! The work and the memory of a sum over characters, estimated before any shape is listed.

use itertools::Itertools;

use super::monomials::Monomials;
use super::shape::partition_counts;
use super::terms::Terms;

/// A remainder modulo a prime costs about this many products.
const STEPS_PER_REMAINDER: f64 = 6.0;
const RESIDUE_BYTES: f64 = 4.0;
const STRIP_BYTES: f64 = 8.0;

pub(super) struct Cost {
    /// By size, the steps for the terms of τ modulo one prime.
    pub(super) steps: Vec<f64>,
    pub(super) bytes: f64,
}

impl Cost {
    /// It takes every shape to be needed, as far as conjugates are not.
    pub(super) fn of(terms: &Terms) -> Self {
        let share = if terms.obey_euler() { 0.5 } else { 1.0 };
        let partitions = partition_counts(terms.max_size());
        let shapes = partitions.iter().map(|count| count * share).collect_vec();
        let mut cost = Self {
            steps: vec![0.0; shapes.len()],
            bytes: 0.0,
        };
        for (size, shapes) in shapes.iter().enumerate() {
            let [first, second, third] = terms.lengths(size).map(|length| length as f64);
            let each_pair = STEPS_PER_REMAINDER + third * share;
            cost.steps[size] += shapes * first * second * each_pair;
            cost.bytes += 2.0 * RESIDUE_BYTES * first * second * third;
        }
        for monomials in &terms.monomials {
            cost.add_columns(monomials, &shapes);
        }
        cost
    }

    fn add_columns(&mut self, monomials: &Monomials, shapes: &[f64]) {
        // The bytes of the columns that are kept while each size is summed.
        let mut kept = vec![0.0; shapes.len()];
        let mut last_use = monomials
            .by_size
            .iter()
            .map(|it| vec![0; it.len()])
            .collect_vec();
        for (size, of_size) in monomials.by_size.iter().enumerate().rev() {
            let mut lengths = Vec::new();
            for (place, monomial) in of_size.iter().enumerate() {
                let mut steps = STEPS_PER_REMAINDER;
                if monomials.is_free() {
                    // Neighbouring shapes differ in about a quarter of their boxes.
                    steps *= size as f64 / 4.0;
                } else {
                    for node in monomials.last_nodes(size, monomial) {
                        steps += strips(size, node.degree);
                        lengths.push(node.degree);
                        let before = &mut last_use[size - node.degree][node.before];
                        *before = size.max(*before);
                    }
                }
                self.steps[size] += shapes[size] * steps;
                for bytes in &mut kept[size..=size.max(last_use[size][place])] {
                    *bytes += RESIDUE_BYTES * shapes[size];
                }
            }
            let each_shape: f64 = lengths.iter().unique().map(|&it| strips(size, it)).sum();
            self.bytes += STRIP_BYTES * shapes[size] * each_shape;
        }
        self.bytes += kept.into_iter().fold(0.0, f64::max);
    }
}

/// How many strips of one length a typical shape has: k / (e^(ck) − 1), where c = π / √(6n), since each is a hook.
fn strips(size: usize, length: usize) -> f64 {
    let c = std::f64::consts::PI / (6.0 * size as f64).sqrt();
    length as f64 / (c * length as f64).exp_m1()
}
