//! Burnside's sum for hypermaps modulo primes, with no list of signatures.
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
//! for all grids with n darts.

use super::characters::characters;
use super::powers::Powers;
use super::term::Term;
use crate::Family;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::modular::{PrimeFields, Vector};
use crate::count::orbifold::highest_quotient_genus;
use crate::count::rooted::multimodular::rooted;

/// Turns the rooted counts of `layers` into their sensed counts.
pub(in crate::count) fn make_sensed<V: Vector>(
    field: PrimeFields<V>,
    detail: Detail,
    layers: &[Layer],
    values: &mut [Vec<V>],
) {
    let (_, max_darts) = furthest(layers);
    let inverses = field.inverses(max_darts);
    let quotients = quotient_counts(field, detail, layers);
    // By darts, then by cell sum. Unwanted layers are empty, as are unwanted darts.
    let mut covers: Vec<Vec<&mut [V]>> = (0..=max_darts).map(|_| Vec::new()).collect();
    for (layer, values) in layers.iter().zip(&mut *values) {
        covers[layer.darts()].resize_with(layer.darts() + 3, Default::default);
        covers[layer.darts()][layer.cell_sum()] = values;
    }
    let mut powers = Powers::new(field, max_darts);
    for period in 2..=max_darts {
        let multiples = (period..=max_darts).step_by(period);
        let wanted: Vec<_> = multiples
            .filter(|&darts| !covers[darts].is_empty())
            .collect();
        let Some(&most) = wanted.last() else { continue };
        for characters in characters(period) {
            powers.set(&characters.lifts, most / period + 2, most + 2);
            let weights = characters.weights(field, &inverses, quotients[most / period].len());
            for &cover_darts in &wanted {
                let darts = cover_darts / period;
                let term = Term {
                    field,
                    period,
                    powers: &powers,
                    darts,
                    counts: &quotients[darts],
                    weights: &weights,
                };
                match detail {
                    Detail::Totals => term.add_to_totals(&mut covers[cover_darts]),
                    _ => term.add_to_cells(&mut covers[cover_darts]),
                }
            }
        }
    }
    for (layer, values) in layers.iter().zip(values) {
        field.multiply_all(values, inverses[layer.darts()]);
    }
}

/// The rooted counts that a quotient of `layers` can have, by darts and then by genus from 0.
fn quotient_counts<V: Vector>(
    field: PrimeFields<V>,
    detail: Detail,
    layers: &[Layer],
) -> Vec<Vec<Vec<V>>> {
    let (cover_genus, max_darts) = furthest(layers);
    let max_genus = highest_quotient_genus(cover_genus);
    let mut wanted = vec![false; max_darts + 1];
    for layer in layers {
        wanted[layer.darts()] = true;
    }
    let divides = |darts: usize| {
        (2 * darts..=max_darts)
            .step_by(darts)
            .any(|multiple| wanted[multiple])
    };
    let mut quotients = Layer::all(Family::Hypermaps, 0..=max_genus, 1..=max_darts / 2);
    quotients.retain(|quotient| divides(quotient.darts()));
    let mut counts = vec![Vec::new(); max_darts / 2 + 1];
    for (quotient, values) in quotients.iter().zip(rooted(field, detail, &quotients)) {
        counts[quotient.darts()].push(values);
    }
    counts
}
