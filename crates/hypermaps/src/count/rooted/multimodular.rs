//! Rooted counts modulo primes, by evaluation and interpolation.
//!
//! Z(g,d) / xyu is symmetric and homogeneous of degree n = d − 1 − 2g. With e₁ = 1 it is a polynomial in
//! e₂ and e₃ with the monomials e₂ⁱ e₃ʲ for 2i + 3j ≤ n, and S₁ = 1, S₂ = 4e₂ − 1. Its values at the points
//! (i, j) of that same set determine it. The genera are told apart in whichever of two ways is cheaper:
//!
//! - Interpolation in h as well, at the points with 2i + 3j + 2h < N. It gives every genus to N darts for
//!   about N⁵ / 144 products.
//! - Series in h, cut off at the highest genus G and the highest degree n that are wanted. It takes about
//!   n⁴ G² / 48 products, so neither a low genus nor a high one pays for the rest.

use super::basis::expand_to_cells;
use super::recurrence::{Evaluation, PointRecurrence};
use crate::count::layer::{Detail, Layer, row_start};
use crate::count::modular::{Newton, NewtonStep, PrimeFields, Vector};

/// The residues of the rooted counts of each layer.
pub(in crate::count) fn rooted<V: Vector>(
    field: PrimeFields<V>,
    detail: Detail,
    layers: &[Layer],
) -> Vec<Vec<V>> {
    let extent = Extent::of(detail, layers);
    let newton = Newton::new(field, extent.max_darts / 2 + 1, |place| place);
    let mut values = if extent.series_cost() < extent.interpolation_cost() {
        by_series(field, &newton, extent, layers)
    } else {
        by_interpolation(field, &newton, extent, layers)
    };
    if detail != Detail::Totals {
        for (layer, values) in layers.iter().zip(&mut values) {
            step_in_layer(&newton, NewtonStep::Powers, layer.degree(), values);
        }
    }
    if detail == Detail::Cells {
        expand_to_cells(field, layers, &mut values);
    }
    values
}

/// About how many products of vectors [`rooted`] takes.
pub(in crate::count) fn cost(detail: Detail, layers: &[Layer]) -> u64 {
    let extent = Extent::of(detail, layers);
    extent.series_cost().min(extent.interpolation_cost())
}

/// How far the wanted layers reach.
#[derive(Clone, Copy)]
struct Extent {
    detail: Detail,
    max_darts: usize,
    max_genus: usize,
    max_degree: usize,
}

/// A point (e₂, e₃) = (i, j), or the one point of the totals.
#[derive(Clone, Copy)]
struct GridPoint {
    detail: Detail,
    i: usize,
    j: usize,
}

impl Extent {
    fn of(detail: Detail, layers: &[Layer]) -> Self {
        let max = |part: fn(&Layer) -> usize| layers.iter().map(part).max().unwrap_or(0);
        Self {
            detail,
            max_darts: max(|layer| layer.darts()).max(1),
            max_genus: max(|layer| layer.genus),
            max_degree: max(|layer| layer.degree()),
        }
    }

    /// The nodes of a layer of this degree.
    fn nodes(self, degree: usize) -> impl Iterator<Item = GridPoint> {
        let detail = self.detail;
        let degree = if detail == Detail::Totals { 0 } else { degree };
        (0..=degree / 3)
            .flat_map(move |j| (0..=(degree - 3 * j) / 2).map(move |i| GridPoint { detail, i, j }))
    }

    fn recurrence<V: Vector>(self, field: PrimeFields<V>, rows: usize) -> PointRecurrence<V> {
        let totals = self.detail == Detail::Totals;
        let s1 = if totals { 3.0 } else { 1.0 };
        PointRecurrence::new(field, s1, rows, self.max_darts)
    }

    /// How many degrees the series keeps in one genus.
    fn row_length(self, genus: usize) -> usize {
        (self.max_degree + 1).min(self.max_darts - 2 * genus)
    }

    fn series_cost(self) -> u64 {
        let each_node = (0..=self.max_genus).map(|genus| row_cost(genus, self.row_length(genus)));
        self.detail.values(self.max_degree) as u64 * each_node.sum::<u64>()
    }

    fn interpolation_cost(self) -> u64 {
        let nodes = (0..self.max_darts)
            .rev()
            .step_by(2)
            .map(|degree| self.detail.values(degree) as u64);
        nodes.sum::<u64>() * row_cost(0, self.max_darts)
    }
}

/// The products of one row of the recurrence. The start of a sum counts as 4, and the rest of a step as 16.
fn row_cost(row: usize, length: usize) -> u64 {
    (length * ((row + 1) * (length / 2 + 4) + 16)) as u64
}

impl GridPoint {
    fn point(self, h: usize) -> Evaluation {
        let (s2, e3) = match self.detail {
            Detail::Totals => (3.0, 1.0),
            Detail::Cells | Detail::Elementary => (4.0 * self.i as f64 - 1.0, self.j as f64),
        };
        Evaluation {
            s2,
            e3,
            h: h as f64,
        }
    }

    /// The least degree that has this node.
    fn weight(self) -> usize {
        2 * self.i + 3 * self.j
    }

    #[inline(always)]
    fn place(self, degree: usize) -> usize {
        match self.detail {
            Detail::Totals => 0,
            Detail::Cells | Detail::Elementary => row_start(degree - 3 * self.j) + self.i,
        }
    }
}

/// The coefficients of each layer in falling factorials of e₂ and e₃.
fn by_series<V: Vector>(
    field: PrimeFields<V>,
    newton: &Newton<V>,
    extent: Extent,
    layers: &[Layer],
) -> Vec<Vec<V>> {
    let empty = |layer: &Layer| V::zeros(extent.detail.values(layer.degree()));
    let mut values: Vec<_> = layers.iter().map(empty).collect();
    let mut wanted = vec![Vec::new(); extent.max_genus + 1];
    for (place, layer) in layers.iter().enumerate() {
        wanted[layer.genus].push((place, layer.degree()));
    }
    let mut recurrence = extent.recurrence(field, extent.max_genus + 1);
    for node in extent.nodes(extent.max_degree) {
        for genus in
            (0..=extent.max_genus).take_while(|&genus| node.weight() < extent.row_length(genus))
        {
            recurrence.fill_row(node.point(0), genus, extent.row_length(genus));
            for &(place, degree) in &wanted[genus] {
                if node.weight() <= degree {
                    values[place][node.place(degree)] = recurrence.value(genus, degree);
                }
            }
        }
    }
    if extent.detail != Detail::Totals {
        for (layer, values) in layers.iter().zip(&mut values) {
            step_in_layer(newton, NewtonStep::Differences, layer.degree(), values);
        }
    }
    values
}

/// The coefficients that [`by_series`] gives, by interpolation in h.
fn by_interpolation<V: Vector>(
    field: PrimeFields<V>,
    newton: &Newton<V>,
    extent: Extent,
    layers: &[Layer],
) -> Vec<Vec<V>> {
    // By darts, then by the value of h, which ends up as the genus. Unwanted darts stay empty.
    let mut stacks: Vec<Vec<Vec<V>>> = vec![Vec::new(); extent.max_darts + 1];
    for layer in layers {
        if stacks[layer.darts()].is_empty() {
            let degrees = (0..layer.darts()).rev().step_by(2);
            stacks[layer.darts()] = degrees.map(|n| V::zeros(extent.detail.values(n))).collect();
        }
    }
    let mut recurrence = extent.recurrence(field, 1);
    for h in 0..extent.max_darts.div_ceil(2) {
        for node in extent.nodes(extent.max_darts - 1 - 2 * h) {
            recurrence.fill_row(node.point(h), 0, extent.max_darts);
            record(node, h, &recurrence, &mut stacks);
        }
    }
    for (darts, stack) in stacks
        .iter_mut()
        .enumerate()
        .filter(|(_, stack)| !stack.is_empty())
    {
        if extent.detail != Detail::Totals {
            for (h, values) in stack.iter_mut().enumerate() {
                step_in_layer(newton, NewtonStep::Differences, darts - 1 - 2 * h, values);
            }
        }
        interpolate_in_h(newton, extent, darts, stack);
    }
    layers
        .iter()
        .map(|layer| std::mem::take(&mut stacks[layer.darts()][layer.genus]))
        .collect()
}

/// Files the values at one point under every wanted number of darts that has that point.
fn record<V: Vector>(
    node: GridPoint,
    h: usize,
    recurrence: &PointRecurrence<V>,
    stacks: &mut [Vec<Vec<V>>],
) {
    V::kernel(
        #[inline(always)]
        || {
            for darts in node.weight() + 2 * h + 1..stacks.len() {
                if let Some(values) = stacks[darts].get_mut(h) {
                    values[node.place(darts - 1 - 2 * h)] = recurrence.value(0, darts - 1);
                }
            }
        },
    );
}

fn interpolate_in_h<V: Vector>(
    newton: &Newton<V>,
    extent: Extent,
    darts: usize,
    stack: &mut [Vec<V>],
) {
    let mut line = V::zeros(stack.len());
    V::kernel(
        #[inline(always)]
        || {
            for node in extent.nodes(darts - 1) {
                let line = &mut line[..(darts - node.weight()).div_ceil(2)];
                for (h, value) in line.iter_mut().enumerate() {
                    *value = stack[h][node.place(darts - 1 - 2 * h)];
                }
                newton.apply(NewtonStep::Differences, line);
                newton.apply(NewtonStep::Powers, line);
                for (genus, &value) in line.iter().enumerate() {
                    stack[genus][node.place(darts - 1 - 2 * genus)] = value;
                }
            }
        },
    );
}

/// Takes one step of Newton's method along both e₂ and e₃.
fn step_in_layer<V: Vector>(newton: &Newton<V>, step: NewtonStep, degree: usize, values: &mut [V]) {
    let mut line = V::zeros(degree / 3 + 1);
    V::kernel(
        #[inline(always)]
        || {
            for m in (degree % 3..=degree).step_by(3) {
                newton.apply(step, &mut values[row_start(m)..row_start(m + 3)]);
            }
            for i in 0..=degree / 2 {
                let line = &mut line[..=(degree - 2 * i) / 3];
                for (j, value) in line.iter_mut().enumerate() {
                    *value = values[row_start(degree - 3 * j) + i];
                }
                newton.apply(step, line);
                for (j, &value) in line.iter().enumerate() {
                    values[row_start(degree - 3 * j) + i] = value;
                }
            }
        },
    );
}
