//! The powers of a sparse polynomial φ, as the matrix of the substitution x ↦ φ(X).

use std::ops::Range;

use crate::count::modular::{PrimeFields, Vector};

pub(super) struct Powers<V> {
    field: PrimeFields<V>,
    stride: usize,
    /// The coefficient of Xᵉ in φʷ, by e and then by w.
    entries: Vec<V>,
    /// For each e, the run of w outside which that coefficient is zero.
    spans: Vec<Range<usize>>,
    /// The exponents that occur, in increasing order.
    reached: Vec<usize>,
}

impl<V: Vector> Powers<V> {
    /// Room for the quotients of hypermaps with up to `max_size` darts, or of maps with that many edges.
    pub(super) fn new(field: PrimeFields<V>, max_size: usize) -> Self {
        let exponents = max_size + 3;
        let stride = max_size / 2 + 3;
        Self {
            field,
            stride,
            entries: V::zeros(exponents * stride),
            spans: vec![0..0; exponents],
            reached: Vec::new(),
        }
    }

    /// Becomes the powers of another φ, which `terms` gives as exponents and factors.
    pub(super) fn set(&mut self, terms: &[(usize, f64)], max_power: usize, max_exponent: usize) {
        let Self {
            field,
            stride,
            entries,
            spans,
            reached,
        } = self;
        for exponent in reached.drain(..) {
            let span = std::mem::take(&mut spans[exponent]);
            entries[exponent * *stride..][span].fill(V::zero());
        }
        entries[0] = V::splat(1.0);
        spans[0] = 0..1;
        V::kernel(
            #[inline(always)]
            || {
                for exponent in 0..=max_exponent {
                    let Range { start, end } = spans[exponent];
                    if start == end {
                        continue;
                    }
                    reached.push(exponent);
                    let (row, later) = entries[exponent * *stride..].split_at_mut(*stride);
                    for entry in &mut row[start..end] {
                        *entry = field.reduce(*entry);
                    }
                    let end = end.min(max_power);
                    for &(shift, factor) in terms {
                        if start < end && exponent + shift <= max_exponent {
                            let target = &mut later[(shift - 1) * *stride + start + 1..];
                            for (entry, &term) in target.iter_mut().zip(&row[start..end]) {
                                *entry = entry.add_product(term, V::splat(factor));
                            }
                            let span = &mut spans[exponent + shift];
                            let least = if span.end == 0 {
                                start + 1
                            } else {
                                span.start.min(start + 1)
                            };
                            *span = least..span.end.max(end + 1);
                        }
                    }
                }
            },
        );
    }

    /// With one variable for all cells, a quotient with w cells lifts to φʷ. `quotients` and `covers` are totals
    /// by their cells, and a cover that is not wanted is empty.
    pub(super) fn add_to_totals(&self, quotients: &[V], covers: &mut [&mut [V]]) {
        let field = self.field;
        let columns = self.columns(quotients.len(), covers.len() - 1);
        V::kernel(
            #[inline(always)]
            || {
                for cells in columns {
                    if let [total] = &mut covers[cells.exponent] {
                        let [lifted] = cells.substitute(field, quotients, 0, quotients.len());
                        *total = field.reduce(*total + lifted);
                    }
                }
            },
        );
    }

    /// The exponents from 1 to `max_exponent` that occur in a power below `end`.
    pub(super) fn columns(&self, end: usize, max_exponent: usize) -> Vec<Column<'_, V>> {
        let column = |&exponent: &usize| Column {
            exponent,
            least: self.spans[exponent].start,
            factors: &self.entries[exponent * self.stride..][self.spans[exponent].clone()],
        };
        self.reached[1..]
            .iter()
            .map(column)
            .take_while(|column| column.exponent <= max_exponent)
            .filter(|column| column.least < end)
            .collect()
    }
}

/// The coefficients of X to one exponent, in the powers of φ from the `least` that has it.
pub(super) struct Column<'a, V> {
    pub(super) exponent: usize,
    pub(super) least: usize,
    factors: &'a [V],
}

impl<V: Vector> Column<'_, V> {
    /// The coefficient in Σ line[w] φʷ over w < `end`, for lines that start `stride` apart. The results are not
    /// reduced.
    #[inline(always)]
    pub(super) fn substitute<const LINES: usize>(
        &self,
        field: PrimeFields<V>,
        lines: &[V],
        stride: usize,
        end: usize,
    ) -> [V; LINES] {
        let factors = &self.factors[..self.factors.len().min(end.saturating_sub(self.least))];
        field.add_dots([V::zero(); LINES], &lines[self.least..], stride, factors)
    }
}
