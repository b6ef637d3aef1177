//! The terms of τ, size by size: Frobenius's sum over the shapes.

use itertools::Itertools;

use super::schur::{Column, StripPlan, free_columns};
use super::shape::Shape;
use super::terms::{TermTable, Terms};
use crate::Progress;
use crate::count::modular::Prime;

/// What all primes share.
pub(super) struct FrobeniusSum<'a> {
    terms: &'a Terms,
    /// By size, the shapes whose term may differ from 0.
    shapes: Vec<Vec<Shape>>,
    /// `None` for a free list.
    plans: [Option<StripPlan<'a>>; 3],
}

/// For each kind of node, its columns by size and by monomial.
pub(super) type Columns = [Vec<Vec<Column>>; 3];

impl<'a> FrobeniusSum<'a> {
    pub(super) fn new(terms: &'a Terms) -> Self {
        let sizes = 0..=terms.max_size();
        let shapes = sizes.map(|size| summed_shapes(terms, size)).collect_vec();
        let plans = terms.monomials.each_ref().map(|monomials| {
            let has_strips = !monomials.is_free();
            has_strips.then(|| StripPlan::new(monomials, &shapes))
        });
        Self {
            terms,
            shapes,
            plans,
        }
    }

    /// The terms of one size. Call it for every size in turn from 0, with the same `columns`.
    #[inline(never)]
    pub(super) fn table(
        &self,
        size: usize,
        columns: &mut Columns,
        prime: Prime,
        weights: &[u32],
        progress: Progress,
    ) -> TermTable {
        let terms = self.terms;
        let shapes = &self.shapes[size];
        for (place, columns) in columns.iter_mut().enumerate() {
            if let Some(plan) = &self.plans[place] {
                plan.extend(columns, prime, weights);
            } else {
                let monomials = &terms.monomials[place];
                *columns = vec![free_columns(monomials, size, shapes, prime, weights)];
            }
        }
        let [first, second, third] = columns.each_ref().map(|it| &it[it.len() - 1]);
        let monomials = terms.of_size(size);
        let factors = shapes
            .iter()
            .map(|&it| self.factor(it, prime))
            .collect_vec();

        let mut table = TermTable::zeros(terms.lengths(size));
        for (i, first) in first.iter().enumerate() {
            let with_first = products(&factors, first, prime);
            for (j, second) in second.iter().enumerate() {
                let nodes = monomials[0][i].nodes + monomials[1][j].nodes;
                let places = terms.completions(size, nodes, terms.most_nodes());
                let places = places.collect_vec();
                if places.is_empty() {
                    continue;
                }
                let with_both = products(&with_first, second, prime);
                for k in places {
                    table.row_mut(i, j)[k] = prime.dot(&with_both, &third[k]);
                }
            }
            progress((i + 1) as f64 / monomials[0].len() as f64);
        }
        table
    }

    /// H(ρ), less what the free lists have brought of it, and doubled where ρ stands for its conjugate too.
    #[inline(never)]
    fn factor(&self, shape: Shape, prime: Prime) -> u32 {
        let hooks = match self.plans.iter().filter(|plan| plan.is_none()).count() {
            0 => shape.hook_product(prime),
            1 => 1,
            free => prime.power(prime.inverse(shape.hook_product(prime) as usize), free - 1),
        };
        if self.terms.obey_euler() && shape.rows() < shape.columns() {
            prime.sum(hooks, hooks)
        } else {
            hooks
        }
    }
}

#[inline(never)]
fn products(a: &[u32], b: &[u32], prime: Prime) -> Vec<u32> {
    let pairs = a.iter().zip(b);
    pairs.map(|(&a, &b)| prime.product(a, b)).collect()
}

/// Without a symmetry, conjugate shapes give equal terms, and a character is 0 unless the longest cycles fit its shape.
#[inline(never)]
fn summed_shapes(terms: &Terms, size: usize) -> Vec<Shape> {
    let mut shapes = Vec::new();
    if !terms.has_size(size) {
        return shapes;
    }
    if !terms.obey_euler() {
        Shape::for_each(size, |_| size, &mut |shape| shapes.push(shape));
        return shapes;
    }
    let mut longest_cycles: Vec<Vec<(usize, usize)>> = Vec::new();
    for monomials in terms.of_size(size) {
        let largest = monomials.iter().filter_map(|it| it.largest()).sorted();
        // Of those with the same length, the fewest cycles ask the least.
        longest_cycles.push(largest.dedup_by(|a, b| a.0 == b.0).collect());
    }
    longest_cycles.retain(|choices| !choices.is_empty());
    Shape::for_each(size, |columns| columns, &mut |shape| {
        let fits = |&(length, count): &(usize, usize)| shape.has_strips(length, count);
        if longest_cycles
            .iter()
            .all(|choices| choices.iter().any(fits))
        {
            shapes.push(shape);
        }
    });
    shapes
}
