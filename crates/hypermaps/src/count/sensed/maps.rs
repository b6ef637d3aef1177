//! Burnside's sum for maps modulo primes, by the substitution of [`super::hypermaps`].
//!
//! A quotient with d darts is a rooted map with k edges, into which d − 2k semi-edges go in C(d, 2k) ways. Each
//! of those ends in a branch point of index 2, and so has the factor c = c(2, ·) of the term of Epi₀:
//!
//! ```text
//! 2n · sensed(n) = Σ_{L | 2n} Σ_terms Σ_g weight(g) Σ_k C(d, 2k) c^(d−2k) Q(g,k)(φ(X), φ(U))        d = 2n/L
//! ```
//!
//! Here Q(g,k) counts rooted maps by faces and vertices. The degree of a monomial tells its genus.

use super::characters::{Characters, characters};
use super::powers::Powers;
use crate::Family;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::maps::multimodular::rooted;
use crate::count::modular::{PrimeFields, Vector};
use crate::count::orbifold::highest_quotient_genus;

/// Turns the rooted counts of `layers` into their sensed counts.
pub(in crate::count) fn make_sensed<V: Vector>(
    field: PrimeFields<V>,
    detail: Detail,
    layers: &[Layer],
    values: &mut [Vec<V>],
) {
    let (max_genus, max_edges) = furthest(layers);
    let inverses = field.inverses(2 * max_edges);
    let quotients = Quotients::new(field, detail, max_genus, max_edges);
    // By edges, then by vertices + faces. Unwanted layers are empty, as are unwanted edges.
    let mut covers: Vec<Vec<&mut [V]>> = (0..=max_edges).map(|_| Vec::new()).collect();
    for (layer, values) in layers.iter().zip(&mut *values) {
        covers[layer.size].resize_with(layer.size + 3, Default::default);
        covers[layer.size][layer.degree() + 2] = values;
    }
    let mut powers = Powers::new(field, max_edges);
    for period in 2..=2 * max_edges {
        let wanted: Vec<_> = (1..=max_edges)
            .filter(|&edges| (2 * edges).is_multiple_of(period) && !covers[edges].is_empty())
            .collect();
        let Some(&most) = wanted.last() else { continue };
        for characters in characters(period) {
            powers.set(&characters.lifts, most / period + 2, most + 2);
            let weights = characters.weights(field, &inverses, quotients.genera);
            for &edges in &wanted {
                let plane = quotients.weighted(2 * edges / period, &characters, &weights);
                match detail {
                    Detail::Totals => powers.add_to_totals(&plane.entries, &mut covers[edges]),
                    _ => plane.add_to_cells(&powers, &mut covers[edges]),
                }
            }
        }
    }
    for (layer, values) in layers.iter().zip(values) {
        // The map with no edge has no dart to be rooted at.
        if layer.size > 0 {
            field.multiply_all(values, inverses[layer.darts()]);
        }
    }
}

/// The rooted maps that a quotient can be.
struct Quotients<V> {
    field: PrimeFields<V>,
    detail: Detail,
    genera: usize,
    /// By edges, and then by genus from 0.
    counts: Vec<Vec<Vec<V>>>,
    /// Pascal's triangle.
    binomials: Vec<Vec<V>>,
}

impl<V: Vector> Quotients<V> {
    fn new(field: PrimeFields<V>, detail: Detail, cover_genus: usize, cover_edges: usize) -> Self {
        let max_genus = highest_quotient_genus(cover_genus);
        let layers = Layer::all(Family::Maps, 0..=max_genus, 0..=cover_edges / 2);
        let mut counts = vec![Vec::new(); cover_edges / 2 + 1];
        for (layer, values) in layers.iter().zip(rooted(field, detail, &layers)) {
            counts[layer.size].push(values);
        }
        Self {
            field,
            detail,
            genera: max_genus + 1,
            counts,
            binomials: field.binomials(cover_edges),
        }
    }

    /// The quotients with `darts` darts, each with its factor in one term of Epi₀.
    fn weighted(&self, darts: usize, characters: &Characters, weights: &[V]) -> Plane<V> {
        let field = self.field;
        let mut plane = Plane::new(field, self.detail, darts / 2 + 3);
        for (edges, by_genus) in self.counts[..=darts / 2].iter().enumerate() {
            let semi_edges = darts - 2 * edges;
            let sign = characters.half_turn.powi(semi_edges as i32);
            if sign == 0.0 {
                continue;
            }
            V::kernel(
                #[inline(always)]
                || {
                    let ways = field.scaled(self.binomials[darts][semi_edges], sign);
                    for (genus, counts) in by_genus.iter().enumerate() {
                        let factor = field.product(ways, weights[genus]);
                        plane.add(edges + 2 - 2 * genus, counts, factor);
                    }
                },
            );
        }
        plane
    }
}

/// A polynomial in x (faces) and u (vertices). For totals it has one line, by faces + vertices.
struct Plane<V> {
    field: PrimeFields<V>,
    detail: Detail,
    /// Faces + vertices is below this.
    side: usize,
    /// By vertices, and then by faces.
    entries: Vec<V>,
}

impl<V: Vector> Plane<V> {
    fn new(field: PrimeFields<V>, detail: Detail, side: usize) -> Self {
        let lines = if detail == Detail::Totals { 1 } else { side };
        Self {
            field,
            detail,
            side,
            entries: V::zeros(lines * side),
        }
    }

    /// Adds a multiple of the counts of a layer whose faces and vertices add up to `sum`.
    #[inline(always)]
    fn add(&mut self, sum: usize, counts: &[V], factor: V) {
        for (vertices, &count) in (1..).zip(counts) {
            let place = match self.detail {
                Detail::Totals => sum,
                _ => vertices * self.side + (sum - vertices),
            };
            let entry = &mut self.entries[place];
            *entry = self.field.reduce(entry.add_product(count, factor));
        }
    }

    /// Lifts the faces of the quotients to F faces, and then their vertices to V ≥ F vertices. Duality gives
    /// the other cells. `covers` is indexed by V + F, and is empty where that is not wanted.
    fn add_to_cells(&self, powers: &Powers<V>, covers: &mut [&mut [V]]) {
        let Self { field, side, .. } = *self;
        let max_sum = covers.iter().rposition(|cover| !cover.is_empty());
        let max_sum = max_sum.unwrap_or(0);
        let columns = powers.columns(side, max_sum);
        // For one F, by the vertices of the quotient.
        let mut line = V::zeros(side);
        for (first, faces) in columns.iter().enumerate() {
            if 2 * faces.exponent > max_sum {
                break;
            }
            V::kernel(
                #[inline(always)]
                || {
                    for (vertices, value) in line.iter_mut().enumerate() {
                        let row = &self.entries[vertices * side..];
                        let [lifted] = faces.substitute(field, row, 0, side - vertices);
                        *value = field.reduce(lifted);
                    }
                    for vertices in &columns[first..] {
                        let Some(cover) = covers.get_mut(vertices.exponent + faces.exponent) else {
                            break;
                        };
                        if !cover.is_empty() {
                            let [lifted] = vertices.substitute(field, &line, 0, side);
                            let count = field.reduce(cover[vertices.exponent - 1] + lifted);
                            cover[vertices.exponent - 1] = count;
                            cover[faces.exponent - 1] = count;
                        }
                    }
                },
            );
        }
    }
}
