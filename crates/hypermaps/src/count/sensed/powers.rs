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
    /// Room for the quotients of hypermaps with up to `max_darts` darts.
    pub(super) fn new(field: PrimeFields<V>, max_darts: usize) -> Self {
        let (exponents, stride) = (max_darts + 3, max_darts / 2 + 3);
        Self {
            field,
            stride,
            entries: vec![V::zero(); exponents * stride],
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
            entries[exponent * *stride..][std::mem::take(&mut spans[exponent])].fill(V::zero());
        }
        (entries[0], spans[0]) = (V::splat(1.0), 0..1);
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

    /// The exponents from 1 to `max_exponent` that occur in a power below `end`, each with its least power.
    pub(super) fn reached(&self, end: usize, max_exponent: usize) -> Vec<(usize, usize)> {
        let exponents = self.reached[1..]
            .iter()
            .take_while(|&&exponent| exponent <= max_exponent);
        exponents
            .map(|&exponent| (exponent, self.spans[exponent].start))
            .filter(|&(_, least)| least < end)
            .collect()
    }

    /// The coefficient of X to the `exponent` in Σ line[w] φʷ over w < `end`, for lines that start `stride`
    /// apart. The results are not reduced.
    #[inline(always)]
    pub(super) fn substitute<const LINES: usize>(
        &self,
        exponent: usize,
        lines: &[V],
        stride: usize,
        end: usize,
    ) -> [V; LINES] {
        let span = &self.spans[exponent];
        let span = span.start.min(end)..span.end.min(end);
        let factors = &self.entries[exponent * self.stride..][span.clone()];
        self.field
            .add_dots([V::zero(); LINES], &lines[span.start..], stride, factors)
    }
}
