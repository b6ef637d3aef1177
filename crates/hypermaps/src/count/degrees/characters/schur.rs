//! The coefficient of each monomial in each Schur function, by the rule of Murnaghan and Nakayama.
//!
//! The derivative e ∂s_ρ/∂pₑ is the signed sum of s over the shapes that a border strip of length e leaves of ρ.
//! Which shapes those are is found once, from the largest size down. Each prime then fills in the values from the
//! smallest size up.

use std::collections::BTreeMap;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::monomials::{LastNode, Monomials};
use super::shape::Shape;
use crate::count::modular::Prime;

/// The coefficients of one monomial, with one for each shape.
pub(super) type Column = Vec<u32>;

/// The strips of one length. Each pairs the place of a shape with that of what it leaves.
#[derive(Default)]
struct Strips {
    positive: Vec<[u32; 2]>,
    negative: Vec<[u32; 2]>,
}

/// How to find the columns of one size.
#[derive(Default)]
struct Level {
    /// Those of the sum come first, and then those that larger sizes need.
    shapes: usize,
    strips: BTreeMap<usize, Strips>,
    /// For each monomial.
    last_nodes: Vec<Vec<LastNode>>,
    /// For each monomial, the largest size that needs its column.
    last_use: Vec<usize>,
}

pub(super) struct StripPlan<'a> {
    monomials: &'a Monomials,
    levels: Vec<Level>,
}

impl<'a> StripPlan<'a> {
    /// `summed` has the shapes of the sum, by size.
    pub(super) fn new(monomials: &'a Monomials, summed: &[Vec<Shape>]) -> Self {
        let mut places: Vec<FxHashMap<Shape, u32>> = summed
            .iter()
            .map(|shapes| shapes.iter().copied().zip(0..).collect())
            .collect();
        let mut shapes = summed.to_vec();
        let mut levels = Vec::new();
        for (size, of_size) in monomials.by_size.iter().enumerate() {
            levels.push(Level {
                last_use: vec![size; of_size.len()],
                ..Level::default()
            });
        }
        for size in (0..levels.len()).rev() {
            places.pop();
            let own = shapes.pop().unwrap_or_default();
            let of_size = monomials.by_size[size].iter();
            let last_nodes = of_size
                .map(|it| monomials.last_nodes(size, it))
                .collect_vec();
            for node in last_nodes.iter().flatten() {
                let smaller = size - node.degree;
                let last_use = &mut levels[smaller].last_use[node.before];
                *last_use = size.max(*last_use);
                let strips = levels[size].strips.entry(node.degree);
                strips.or_insert_with(|| {
                    find_strips(
                        &own,
                        node.degree,
                        &mut shapes[smaller],
                        &mut places[smaller],
                    )
                });
            }
            levels[size].shapes = own.len();
            levels[size].last_nodes = last_nodes;
        }
        Self { monomials, levels }
    }

    /// Adds the columns of the next size to those of the smaller ones, and drops what has had its last use.
    pub(super) fn extend(&self, columns: &mut Vec<Vec<Column>>, prime: Prime, weights: &[u32]) {
        let size = columns.len();
        for (level, columns) in self.levels.iter().zip(columns.iter_mut()) {
            for (&last_use, column) in level.last_use.iter().zip(columns) {
                if last_use + 1 == size {
                    *column = Column::new();
                }
            }
        }
        let places = 0..self.monomials.by_size[size].len();
        let column = |place| self.column(size, place, columns, prime, weights);
        let new = places.map(column).collect();
        columns.push(new);
    }

    #[inline(never)]
    fn column(
        &self,
        size: usize,
        place: usize,
        smaller: &[Vec<Column>],
        prime: Prime,
        weights: &[u32],
    ) -> Column {
        let level = &self.levels[size];
        if size == 0 {
            return vec![1; level.shapes];
        }
        // Taking the derivative multiplied the coefficient by the darts of the quotient that could come last.
        let darts = match self.monomials.by_size[size][place].largest() {
            Some((degree, nodes)) => degree * nodes / self.monomials.period,
            None => size,
        };
        let scale = prime.inverse(darts);
        // A shape has at most 60 strips in all, each with at most 12 indices, so these sums fit.
        let mut sums = vec![0i64; level.shapes];
        for node in &level.last_nodes[place] {
            let weight = i64::from(prime.product(weights[node.branch_index], scale));
            let before = &smaller[size - node.degree][node.before];
            let strips = &level.strips[&node.degree];
            for (pairs, weight) in [(&strips.positive, weight), (&strips.negative, -weight)] {
                for &[shape, left] in pairs {
                    sums[shape as usize] += weight * i64::from(before[left as usize]);
                }
            }
        }
        sums.iter().map(|&sum| prime.reduce_signed(sum)).collect()
    }
}

/// Adds to `smaller` and its `places` the shapes that are new there.
#[inline(never)]
fn find_strips(
    shapes: &[Shape],
    length: usize,
    smaller: &mut Vec<Shape>,
    places: &mut FxHashMap<Shape, u32>,
) -> Strips {
    let mut strips = Strips::default();
    for (shape, place) in shapes.iter().zip(0..) {
        for (left, is_negative) in shape.without_strips(length) {
            let left_place = *places.entry(left).or_insert_with(|| {
                smaller.push(left);
                smaller.len() as u32 - 1
            });
            match is_negative {
                true => strips.negative.push([place, left_place]),
                false => strips.positive.push([place, left_place]),
            }
        }
    }
    strips.positive.shrink_to_fit();
    strips.negative.shrink_to_fit();
    strips
}

/// The columns of a free list, times the product of the hooks: the coefficients of Π (t + content) over the boxes.
/// With x for a node of the cover, t = Σ weight(m) x^(period/m).
#[inline(never)]
pub(super) fn free_columns(
    monomials: &Monomials,
    size: usize,
    shapes: &[Shape],
    prime: Prime,
    weights: &[u32],
) -> Vec<Column> {
    let wanted = &monomials.by_size[size];
    let terms = wanted.last().map_or(0, |most| most.nodes + 1);
    let indices = weights.iter().positions(|&weight| weight != 0);
    let t = indices.map(|index| (monomials.period / index, i64::from(weights[index])));
    let t = t.collect_vec();

    let mut columns = vec![Column::new(); wanted.len()];
    // The product over each number of boxes. Neighbouring shapes differ only in their last few.
    let mut products = vec![vec![0; terms]; size + 1];
    products[0] = (0..terms).map(|power| u32::from(power == 0)).collect();
    let mut previous = Vec::new();
    for shape in shapes {
        let contents = shape.contents();
        let shared = contents.iter().zip(&previous).take_while(|(a, b)| a == b);
        for boxes in shared.count()..size {
            let (shorter, longer) = products.split_at_mut(boxes + 1);
            let product = &shorter[boxes];
            for (power, term) in longer[0].iter_mut().enumerate() {
                let mut sum = contents[boxes] * i64::from(product[power]);
                for &(lifts, weight) in t.iter().filter(|(lifts, _)| *lifts <= power) {
                    sum += weight * i64::from(product[power - lifts]);
                }
                *term = prime.reduce_signed(sum);
            }
        }
        for (column, monomial) in columns.iter_mut().zip(wanted) {
            column.push(products[size][monomial.nodes]);
        }
        previous = contents;
    }
    columns
}
