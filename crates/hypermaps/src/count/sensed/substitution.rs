//! Burnside's sum modulo primes, with no list of signatures.
//!
//! Each term of Epi₀ (see [`super::characters`]) is a product over the branch points. Summing it over all
//! signatures, and all ways to put their branch points on cells, substitutes a polynomial for each variable:
//!
//! ```text
//! n · sensed(n) = Σ_{L | n} Σ_{s,k} μ(L/s) Σ_g s^(2g−1) Z(g, n/L)(φ(X), φ(Y), φ(U))
//! φ(X) = Σ_{m | s} c(m,k) X^(L/m)
//! ```
//!
//! The degree of a monomial tells its genus. Substituting one variable after another takes about n⁴ products
//! for all grids with n darts, far fewer than the rooted counts do.

use super::characters::{Characters, characters};
use super::powers::{Column, columns};
use crate::count::grid::sorted_place;
use crate::count::modular::{Field, Layer, Shape, Vector};
use crate::count::rooted::multimodular::rooted;

/// Turns the rooted counts of `layers` into their sensed counts.
pub(in crate::count) fn make_sensed<V: Vector>(
    field: Field<V>,
    shape: Shape,
    layers: &[Layer],
    values: &mut [Vec<V>],
) {
    let max_darts = layers.iter().map(|layer| layer.darts).max().unwrap_or(0);
    let inverses = field.inverses(max_darts);
    let quotients = quotient_counts(field, shape, layers, max_darts);
    // By darts, then by cell sum. Unwanted layers are empty, as are unwanted darts.
    let mut covers: Vec<Vec<&mut [V]>> = (0..=max_darts).map(|_| Vec::new()).collect();
    for (layer, values) in layers.iter().zip(&mut *values) {
        covers[layer.darts].resize_with(layer.darts + 3, Default::default);
        covers[layer.darts][layer.cell_sum()] = values;
    }
    for period in 2..=max_darts {
        let multiples = (period..=max_darts).step_by(period);
        let wanted: Vec<_> = multiples
            .filter(|&darts| !covers[darts].is_empty())
            .collect();
        let Some(&most) = wanted.last() else { continue };
        for characters in characters(period) {
            let columns = columns(field, &characters.lifts, most / period + 2, most + 2);
            for &darts in &wanted {
                let (darts, counts, covers) = (
                    darts / period,
                    &quotients[darts / period],
                    &mut covers[darts],
                );
                let quotient = Quotient::new(
                    field,
                    darts,
                    counts,
                    &characters,
                    inverses[characters.order],
                );
                match shape {
                    Shape::Totals => quotient.add_to_totals(&columns, covers),
                    Shape::Cells | Shape::Elementary => quotient.add_to_cells(&columns, covers),
                }
            }
        }
    }
    for (layer, values) in layers.iter().zip(values) {
        V::kernel(
            #[inline(always)]
            || {
                for value in values {
                    *value = field.product(*value, inverses[layer.darts]);
                }
            },
        );
    }
}

/// The rooted counts that a quotient of `layers` can have, by darts and then by genus from 0.
fn quotient_counts<V: Vector>(
    field: Field<V>,
    shape: Shape,
    layers: &[Layer],
    max_darts: usize,
) -> Vec<Vec<Vec<V>>> {
    let mut wanted = vec![false; max_darts + 1];
    layers.iter().for_each(|layer| wanted[layer.darts] = true);
    // By Riemann and Hurwitz, 2G − 2 ≥ 2 (2g − 2).
    let max_genus = layers
        .iter()
        .map(|layer| layer.genus.div_ceil(2))
        .max()
        .unwrap_or(0);
    let divides = |darts: usize| {
        (2 * darts..=max_darts)
            .step_by(darts)
            .any(|multiple| wanted[multiple])
    };
    let mut quotients = Layer::all(0..=max_genus, 1..=max_darts / 2);
    quotients.retain(|quotient| divides(quotient.darts));
    let mut counts = vec![Vec::new(); max_darts / 2 + 1];
    for (quotient, values) in quotients.iter().zip(rooted(field, shape, &quotients)) {
        counts[quotient.darts].push(values);
    }
    counts
}

/// The rooted counts with one number of darts, each genus with its weight in one term of the sum.
struct Quotient<'a, V> {
    field: Field<V>,
    darts: usize,
    /// By genus.
    counts: &'a [Vec<V>],
    weights: Vec<V>,
}

impl<'a, V: Vector> Quotient<'a, V> {
    fn new(
        field: Field<V>,
        darts: usize,
        counts: &'a [Vec<V>],
        characters: &Characters,
        inverse_order: V,
    ) -> Self {
        let mut weights = vec![V::zero(); counts.len()];
        V::kernel(
            #[inline(always)]
            || {
                let mut weight = field.scaled(inverse_order, characters.weight);
                for slot in &mut weights {
                    *slot = weight;
                    weight = field.scaled(weight, (characters.order * characters.order) as f64);
                }
            },
        );
        Self {
            field,
            darts,
            counts,
            weights,
        }
    }

    /// With X = Y = U, the total of a genus becomes that total times φ to the power of its cell sum.
    fn add_to_totals(&self, columns: &[Column<V>], covers: &mut [&mut [V]]) {
        let field = self.field;
        let mut line = vec![V::zero(); self.darts + 3];
        V::kernel(
            #[inline(always)]
            || {
                for (genus, total) in self.counts.iter().enumerate() {
                    line[self.darts + 2 - 2 * genus] = field.product(total[0], self.weights[genus]);
                }
                for (cover, column) in covers.iter_mut().zip(columns) {
                    if let [total] = cover
                        && !column.span(line.len()).is_empty()
                    {
                        *total = field.reduce(*total + column.apply(field, &line));
                    }
                }
            },
        );
    }

    /// Lifts the faces, then the hyperedges, then the vertices, to the cells with F ≤ B ≤ W.
    fn add_to_cells(&self, columns: &[Column<V>], covers: &mut [&mut [V]]) {
        let field = self.field;
        let side = self.darts + 1;
        let Some(max_sum) = covers.iter().rposition(|cover| !cover.is_empty()) else {
            return;
        };
        let reached: Vec<_> = (1..=max_sum)
            .filter(|&cells| !columns[cells].span(side).is_empty())
            .collect();
        let cube = self.weighted_counts();
        let mut plane = vec![V::zero(); side * side];
        let mut line = vec![V::zero(); side];
        for (first, &faces) in reached
            .iter()
            .enumerate()
            .take_while(|&(_, faces)| 3 * faces <= max_sum)
        {
            V::kernel(
                #[inline(always)]
                || {
                    for w in 1..side {
                        for b in 1..=w.min(side - w) {
                            let counts = &cube[(w * side + b) * side..][..side + 2 - w - b];
                            plane[w * side + b] = columns[faces].apply(field, counts);
                            plane[b * side + w] = plane[w * side + b];
                        }
                    }
                    for (second, &hyperedges) in reached.iter().enumerate().skip(first) {
                        if faces + 2 * hyperedges > max_sum {
                            break;
                        }
                        for w in 1..side {
                            line[w] = columns[hyperedges]
                                .apply(field, &plane[w * side..][..side + 1 - w]);
                        }
                        for &vertices in &reached[second..] {
                            let Some(cover) = covers.get_mut(vertices + hyperedges + faces) else {
                                break;
                            };
                            if !cover.is_empty() {
                                let count = &mut cover[sorted_place([vertices, hyperedges, faces])];
                                *count =
                                    field.reduce(*count + columns[vertices].apply(field, &line));
                            }
                        }
                    }
                },
            );
        }
    }

    /// The weighted counts of every genus, by vertices w, hyperedges b ≤ w and faces f.
    fn weighted_counts(&self) -> Vec<V> {
        let side = self.darts + 1;
        let mut cube = vec![V::zero(); side * side * side];
        V::kernel(
            #[inline(always)]
            || {
                for (genus, counts) in self.counts.iter().enumerate() {
                    let sum = self.darts + 2 - 2 * genus;
                    for w in 1..sum - 1 {
                        for b in 1..=w.min(sum - 1 - w) {
                            let f = sum - w - b;
                            let count = counts[sorted_place([w, b, f])];
                            cube[(w * side + b) * side + f] =
                                self.field.product(count, self.weights[genus]);
                        }
                    }
                }
            },
        );
        cube
    }
}
