//! The powers of a sparse polynomial φ, as the matrix of the substitution x ↦ φ(X).

use std::ops::Range;

use crate::count::modular::{Field, Vector};

/// The coefficients of one power of X in φʷ, for the run of w where they can be non-zero.
pub(super) struct Column<V> {
    first: usize,
    values: Vec<V>,
}

impl<V: Vector> Column<V> {
    /// The values of w that this column covers below `end`.
    #[inline(always)]
    pub(super) fn span(&self, end: usize) -> Range<usize> {
        self.first.min(end)..(self.first + self.values.len()).min(end)
    }

    /// The coefficient of this power of X in Σ line[w] φʷ.
    #[inline(always)]
    pub(super) fn apply(&self, field: Field<V>, line: &[V]) -> V {
        let [sum] = field.add_dots([V::zero()], &self.values, 0, &line[self.span(line.len())]);
        field.reduce(sum)
    }
}

/// The columns of X⁰ to X^`max_exponent` in φ⁰ to φ^`max_power`. `terms` are φ's exponents and factors.
pub(super) fn columns<V: Vector>(
    field: Field<V>,
    terms: &[(usize, f64)],
    max_power: usize,
    max_exponent: usize,
) -> Vec<Column<V>> {
    let mut columns = vec![Column {
        first: 0,
        values: vec![V::splat(1.0)],
    }];
    for exponent in 1..=max_exponent {
        let sources = terms
            .iter()
            .filter_map(|&(shift, factor)| Some((&columns[exponent.checked_sub(shift)?], factor)))
            .filter(|(source, _)| !source.span(max_power).is_empty());
        let spans = sources.clone().map(|(source, _)| source.span(max_power));
        let span = spans
            .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
            .unwrap_or(0..0);
        let mut values = vec![V::zero(); span.len()];
        V::kernel(
            #[inline(always)]
            || {
                for (source, factor) in sources {
                    for (value, &term) in values[source.first - span.start..]
                        .iter_mut()
                        .zip(&source.values)
                    {
                        *value = field.reduce(value.add_product(term, V::splat(factor)));
                    }
                }
            },
        );
        columns.push(Column {
            first: span.start + 1,
            values,
        });
    }
    columns
}
