//! From the coefficients of e₁ᵃ e₂ⁱ e₃ʲ to those of the monomials in x, y and u.
//!
//! A factor e₃ = xyu keeps a sorted cell's place. So for each degree m, one matrix that expands e₁ᵐ⁻²ⁱ e₂ⁱ
//! serves the terms with a + 2i = m of every layer. Those terms lie in the layer's row m, and add to its
//! rows up to m alone, so the change is made in place by increasing m. For all layers to N darts it takes
//! about N⁶ / 20,000 products, and for one layer about N⁴ / 40 operations.

use crate::count::layer::{Layer, row_start, sorted_cells, sorted_place};
use crate::count::modular::{PrimeFields, Vector};

/// Cells that share one pass over a row of coefficients.
const BLOCK: usize = 4;

/// Layers that share one pass over the matrix, which is too large to stay in the nearer caches.
const GROUP: usize = 8;

pub(super) fn expand_to_cells<V: Vector>(
    field: PrimeFields<V>,
    layers: &[Layer],
    values: &mut [Vec<V>],
) {
    let max_degree = layers.iter().map(|layer| layer.degree()).max().unwrap_or(0);
    let inverse_factorials = field.inverse_factorials(max_degree / 2);
    let mut matrix = Matrix::new(max_degree);
    let mut previous = Matrix::new(max_degree);
    let mut coefficients = Vec::new();
    for m in 0..=max_degree {
        std::mem::swap(&mut matrix, &mut previous);
        matrix.follow(field, m, &previous, &inverse_factorials);
        let has_row = |layer: &Layer| layer.degree() >= m && (layer.degree() - m).is_multiple_of(3);
        let with_row = layers
            .iter()
            .zip(&mut *values)
            .filter(|(layer, _)| has_row(layer));
        let mut targets: Vec<_> = with_row
            .map(|(_, values)| &mut values[..row_start(m + 3)])
            .collect();
        for group in targets.chunks_mut(GROUP) {
            coefficients.clear();
            for cells in &mut *group {
                coefficients.extend_from_slice(&cells[row_start(m)..]);
                cells[row_start(m)..].fill(V::zero());
            }
            matrix.add_expansions(field, &coefficients, group);
        }
    }
}

/// For each sorted cell of one degree m, its coefficient in e₁ᵐ⁻²ⁱ e₂ⁱ for each i.
struct Matrix<V> {
    stride: usize,
    entries: Vec<V>,
    /// For each block of cells, how many values of i reach it: no exponent exceeds m − i.
    reach: Vec<usize>,
}

impl<V: Vector> Matrix<V> {
    fn new(max_degree: usize) -> Self {
        let size = (row_start(max_degree + 3) + BLOCK) * (max_degree / 2 + 1);
        Self {
            stride: 0,
            entries: V::zeros(size),
            reach: Vec::new(),
        }
    }

    /// Becomes the matrix of degree `m`: that of the degree before times e₁, and a power of e₂ if m is even.
    fn follow(
        &mut self,
        field: PrimeFields<V>,
        m: usize,
        previous: &Self,
        inverse_factorials: &[V],
    ) {
        let half = m / 2;
        self.stride = half + 1;
        self.reach.clear();
        self.reach.resize(row_start(m + 3).div_ceil(BLOCK), 0);
        let half_factorial = (1..=half).fold(V::splat(1.0), |x, n| field.scaled(x, n as f64));
        V::kernel(
            #[inline(always)]
            || {
                for (place, cell) in sorted_cells(m + 3).enumerate() {
                    let exponents = [cell.vertices - 1, cell.hyperedges - 1, cell.faces - 1];
                    let reach = (m - exponents[0]).min(half) + 1;
                    self.reach[place / BLOCK] = self.reach[place / BLOCK].max(reach);
                    let row = &mut self.entries[place * self.stride..][..self.stride];
                    row.fill(V::zero());
                    for variable in (0..3).filter(|&variable| exponents[variable] > 0) {
                        let mut lower = exponents;
                        lower[variable] -= 1;
                        let source = &previous.entries[sorted_place(lower) * previous.stride..];
                        for (entry, &term) in
                            row[..reach].iter_mut().zip(&source[..previous.stride])
                        {
                            *entry = *entry + term;
                        }
                    }
                    for entry in &mut row[..reach] {
                        *entry = field.reduce(*entry);
                    }
                    if m.is_multiple_of(2) && exponents[0] <= half {
                        row[half] = half_factorial;
                        for exponent in exponents {
                            row[half] =
                                field.product(row[half], inverse_factorials[half - exponent]);
                        }
                    }
                }
            },
        );
    }

    /// `coefficients` has one row for each layer of `group`.
    fn add_expansions(&self, field: PrimeFields<V>, coefficients: &[V], group: &mut [&mut [V]]) {
        V::kernel(
            #[inline(always)]
            || {
                for (block, &reach) in self.reach.iter().enumerate() {
                    let rows = &self.entries[block * BLOCK * self.stride..];
                    for (layer, cells) in group.iter_mut().enumerate() {
                        let line = &coefficients[layer * self.stride..][..reach];
                        let sums = field.add_dots([V::zero(); BLOCK], rows, self.stride, line);
                        for (index, sum) in sums.into_iter().enumerate() {
                            if let Some(cell) = cells.get_mut(block * BLOCK + index) {
                                *cell = field.reduce(*cell + sum);
                            }
                        }
                    }
                }
            },
        );
    }
}
