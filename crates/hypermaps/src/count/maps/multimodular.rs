//! Rooted maps modulo primes, by evaluation and interpolation.
//!
//! Let P(n) = Σ hᵍ Q(g,n) / x, with Q as in [`super::direct`]. It has the monomials xⁱ hᵍ with i + 2g ≤ n, and
//! its values at the points (i, g) of that same set determine it. With W(n) = (2n+1) P(n), the recurrence of
//! Carrell and Chapuy reads W(0) = 1, W(1) = 3 (1+x) and
//!
//! ```text
//! (n+1)/(2n+1) W(n) = 2 (1+x) W(n−1) + (n−1)(2n−1) h W(n−2) + 3x Σ_{k+l=n−2} W(k) W(l)
//! ```
//!
//! Every grid to N edges takes about N⁴ / 16 products to evaluate, and as many again to interpolate. The totals
//! need the points with x = 1 alone.

use super::limits::TOTAL_EDGES;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::modular::{Newton, NewtonStep, PRODUCTS_PER_SUM, PrimeFields, Vector};

/// Points that are evaluated side by side, so that no sum waits for its own last addition.
const BLOCK: usize = 4;

const _: () = assert!(
    TOTAL_EDGES.max / 2 <= PRODUCTS_PER_SUM,
    "a sum would not be exact"
);
const _: () = assert!(
    TOTAL_EDGES.max.pow(3) < 1 << 23,
    "(n−1)(2n−1) h would be larger than a residue"
);

/// A polynomial P(n), or its values: by h or its exponent, and then by x or its exponent.
type Triangle<V> = Vec<Vec<V>>;

#[derive(Clone, Copy)]
struct Point {
    x: usize,
    h: usize,
    /// Its place in a row of a triangle.
    column: usize,
}

/// The residues of the rooted counts of each layer: its total, or its counts for 1, 2, ... faces or vertices.
pub(in crate::count) fn rooted<V: Vector>(
    field: PrimeFields<V>,
    detail: Detail,
    layers: &[Layer],
) -> Vec<Vec<V>> {
    let (_, max_edges) = furthest(layers);
    // By edges. Those that are not wanted stay empty.
    let mut triangles: Vec<Triangle<V>> = vec![Vec::new(); max_edges + 1];
    for layer in layers {
        if triangles[layer.size].is_empty() {
            triangles[layer.size] = row_lengths(detail, layer.size).map(V::zeros).collect();
        }
    }
    evaluate(field, detail, &mut triangles);

    let longest_line = row_length(detail, max_edges, 0).max(max_edges / 2 + 1);
    let newton = Newton::new(field, longest_line, |place| place);
    for triangle in &mut triangles {
        for row in triangle.iter_mut() {
            step_along_x(&newton, NewtonStep::Differences, row);
        }
        interpolate_in_h(&newton, triangle);
    }
    let coefficients = |layer: &Layer| {
        let mut row = std::mem::take(&mut triangles[layer.size][layer.genus]);
        step_along_x(&newton, NewtonStep::Powers, &mut row);
        row
    };
    layers.iter().map(coefficients).collect()
}

/// About how many products of vectors [`rooted`] takes.
pub(in crate::count) fn cost(detail: Detail, layers: &[Layer]) -> u64 {
    let (_, max_edges) = furthest(layers);
    let points: usize = row_lengths(detail, max_edges).sum();
    points as u64 * max_edges.pow(2) as u64 / 4
}

fn row_length(detail: Detail, edges: usize, h: usize) -> usize {
    match detail {
        Detail::Totals => 1,
        _ => edges + 1 - 2 * h,
    }
}

fn row_lengths(detail: Detail, edges: usize) -> impl Iterator<Item = usize> {
    (0..=edges / 2).map(move |h| row_length(detail, edges, h))
}

/// Fills each triangle with the values of its P(n).
fn evaluate<V: Vector>(field: PrimeFields<V>, detail: Detail, triangles: &mut [Triangle<V>]) {
    let max_edges = triangles.len() - 1;
    let mut points = Vec::new();
    for (h, length) in row_lengths(detail, max_edges).enumerate() {
        for column in 0..length {
            let x = if detail == Detail::Totals { 1 } else { column };
            points.push(Point { x, h, column });
        }
    }
    // Repeating a point fills the last block.
    points.resize(points.len().next_multiple_of(BLOCK), points[0]);

    let mut recurrence = Recurrence::new(field, max_edges);
    for block in points.as_chunks::<BLOCK>().0 {
        V::kernel(
            #[inline(always)]
            || {
                recurrence.run(block);
                for (edges, triangle) in triangles.iter_mut().enumerate() {
                    for (at, point) in block.iter().enumerate() {
                        if let Some(row) = triangle.get_mut(point.h)
                            && let Some(value) = row.get_mut(point.column)
                        {
                            *value = recurrence.value(edges, at);
                        }
                    }
                }
            },
        );
    }
}

/// The recurrence at a block of points.
struct Recurrence<V> {
    field: PrimeFields<V>,
    /// 1/n, by n.
    inverses: Vec<V>,
    /// W(n) at each point, by n.
    terms: Vec<[V; BLOCK]>,
}

impl<V: Vector> Recurrence<V> {
    fn new(field: PrimeFields<V>, max_edges: usize) -> Self {
        Self {
            field,
            inverses: field.inverses(2 * max_edges + 1),
            terms: vec![[V::splat(1.0); BLOCK]; max_edges.max(1) + 1],
        }
    }

    /// P(`edges`) at one point of the block.
    #[inline(always)]
    fn value(&self, edges: usize, at: usize) -> V {
        let inverse = self.inverses[2 * edges + 1];
        self.field.product(self.terms[edges][at], inverse)
    }

    #[inline(always)]
    fn run(&mut self, points: &[Point; BLOCK]) {
        let field = self.field;
        let mut x = [V::zero(); BLOCK];
        let mut h = [V::zero(); BLOCK];
        for (at, point) in points.iter().enumerate() {
            x[at] = V::splat(point.x as f64);
            h[at] = V::splat(point.h as f64);
            self.terms[1][at] = V::splat((3 + 3 * point.x) as f64);
        }
        for n in 2..self.terms.len() {
            let products = self.products(n - 2);
            let handles = V::splat(((n - 1) * (2 * n - 1)) as f64);
            let ratio = field.scaled(self.inverses[n + 1], (2 * n + 1) as f64);
            for at in 0..BLOCK {
                let one_back = V::splat(2.0) * (V::splat(1.0) + x[at]) * self.terms[n - 1][at];
                let sum = one_back
                    .add_product(handles * h[at], self.terms[n - 2][at])
                    .add_product(V::splat(3.0) * x[at], products[at]);
                self.terms[n][at] = field.product(field.reduce(sum), ratio);
            }
        }
    }

    /// Σ W(k) W(l) over k + l = `edges`, within three times the size of a residue.
    #[inline(always)]
    fn products(&self, edges: usize) -> [V; BLOCK] {
        let terms = &self.terms[..=edges];
        let (lower, upper) = terms.split_at(terms.len() / 2);
        let mut sums = [V::zero(); BLOCK];
        for (left, right) in lower.iter().zip(upper.iter().rev()) {
            for at in 0..BLOCK {
                sums[at] = sums[at].add_product(left[at], right[at]);
            }
        }
        for (at, sum) in sums.iter_mut().enumerate() {
            *sum = V::splat(2.0) * self.field.reduce(*sum);
            if edges.is_multiple_of(2) {
                let middle = terms[edges / 2][at];
                *sum = *sum + self.field.product(middle, middle);
            }
        }
        sums
    }
}

fn step_along_x<V: Vector>(newton: &Newton<V>, step: NewtonStep, row: &mut [V]) {
    V::kernel(
        #[inline(always)]
        || newton.apply(step, row),
    );
}

/// Takes both steps of Newton's method along each column.
fn interpolate_in_h<V: Vector>(newton: &Newton<V>, triangle: &mut Triangle<V>) {
    let columns = triangle.first().map_or(0, Vec::len);
    let mut line = Vec::with_capacity(triangle.len());
    V::kernel(
        #[inline(always)]
        || {
            for column in 0..columns {
                line.clear();
                line.extend(triangle.iter().map_while(|row| row.get(column)));
                newton.apply(NewtonStep::Differences, &mut line);
                newton.apply(NewtonStep::Powers, &mut line);
                for (row, &value) in triangle.iter_mut().zip(&line) {
                    row[column] = value;
                }
            }
        },
    );
}
