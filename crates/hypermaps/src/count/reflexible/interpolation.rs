//! From the values of Refl at points to its coefficients.
//!
//! The changes of sign split Refl by the parities of its exponents. What is left of each part is a polynomial
//! in the squares of the variables, which is interpolated at the squares 1, 4, 9 and so on. Refl is symmetric,
//! so each point is evaluated in just one order of its coordinates. For totals, all variables are one.

use std::cmp::Reverse;

use itertools::iproduct;

use super::covers::Nodes;
use super::weights::{BySigns, change_signs};
use crate::count::layer::{Detail, Layer};
use crate::count::modular::{Newton, NewtonStep, PrimeFields, Vector};
use crate::{Cell, Family};

/// The points that determine every count up to a size.
pub(super) fn points(family: Family, detail: Detail, max_size: usize) -> Vec<Nodes> {
    let most = (max_size - family.least_size(0)) / 2;
    if detail == Detail::Totals {
        return (0..=most).map(|node| [node; 3]).collect();
    }
    let in_order = |&nodes: &Nodes| order(family, nodes) == [0, 1, 2];
    let points = simplex(family, most).filter(in_order);
    // Neighbours share a vector, which takes half the work only if all its points have x = y.
    let (tied, others): (Vec<_>, Vec<_>) = points.partition(|[x, y, _]| x == y);
    [tied, others].concat()
}

/// The axes in the order in which a point is evaluated: decreasing, but with two equal coordinates first.
#[inline(always)]
fn order(family: Family, nodes: Nodes) -> [usize; 3] {
    let mut axes = [0, 1, 2];
    axes.sort_unstable_by_key(|&axis| (Reverse(nodes[axis]), axis));
    let [high, middle, low] = axes;
    let last_two_are_tied = nodes[high] > nodes[middle] && nodes[middle] == nodes[low];
    if family == Family::Hypermaps && last_two_are_tied {
        [middle, low, high]
    } else {
        axes
    }
}

/// The nodes, or the exponents, of a polynomial of this degree in the variables of a family.
fn simplex(family: Family, degree: usize) -> impl Iterator<Item = Nodes> {
    let third = if family == Family::Maps { 0 } else { degree };
    (0..=degree).flat_map(move |i| {
        (0..=degree - i).flat_map(move |j| (0..=third.min(degree - i - j)).map(move |l| [i, j, l]))
    })
}

pub(super) struct Interpolation<V> {
    field: PrimeFields<V>,
    family: Family,
    variables: usize,
    newton: Newton<V>,
    /// 1/x and 1/x², by node.
    inverse_powers: Vec<[V; 2]>,
    quarter: V,
    side: usize,
    /// Refl by size, at the place of each point in a cube.
    values: Vec<Vec<BySigns<V>>>,
}

impl<V: Vector> Interpolation<V> {
    pub(super) fn new(
        field: PrimeFields<V>,
        family: Family,
        points: &[Nodes],
        values: Vec<Vec<BySigns<V>>>,
    ) -> Self {
        let coordinates = points.as_flattened().iter().map(|node| node + 1);
        let side = coordinates.max().unwrap_or(0);
        let inverses = field.inverses(side.max(4));
        let mut interpolation = Self {
            field,
            family,
            variables: family.cell_names().len(),
            newton: Newton::new(field, side, |place| (place + 1).pow(2)),
            inverse_powers: inverses[1..]
                .iter()
                .map(|&x| [x, field.product(x, x)])
                .collect(),
            quarter: inverses[4],
            side,
            values: vec![Vec::new(); side.pow(3)],
        };
        for (&nodes, values) in points.iter().zip(values) {
            let place = interpolation.place(nodes);
            interpolation.values[place] = values;
        }
        interpolation
    }

    #[inline(always)]
    fn place(&self, [i, j, l]: Nodes) -> usize {
        (i * self.side + j) * self.side + l
    }

    /// The values of the layers of one size, by genus.
    pub(super) fn layers(&self, detail: Detail, size: usize) -> Vec<Vec<V>> {
        let layers = Layer::all(self.family, 0..=size, size..=size);
        if size == 0 {
            // The map with no edge is its own mirror image.
            return layers.iter().map(|_| vec![V::splat(1.0)]).collect();
        }
        match detail {
            Detail::Totals => self.totals(layers[0]),
            _ => self.grids(&layers),
        }
    }

    fn totals(&self, plane: Layer) -> Vec<Vec<V>> {
        let power = self.variables + plane.degree() % 2;
        let value = |node: usize| {
            let [inverse, _] = self.inverse_powers[node];
            let mut value = self.values[self.place([node; 3])][plane.size][0];
            for _ in 0..power {
                value = self.field.product(value, inverse);
            }
            value
        };
        let mut line: Vec<_> = (0..=plane.degree() / 2).map(value).collect();
        self.newton.apply(NewtonStep::Differences, &mut line);
        self.newton.apply(NewtonStep::Powers, &mut line);
        line.into_iter().rev().map(|total| vec![total]).collect()
    }

    fn grids(&self, layers: &[Layer]) -> Vec<Vec<V>> {
        let size = layers[0].size;
        let degree = layers[0].degree();
        let empty = |layer: &Layer| vec![V::zero(); layer.stored_cells().count()];
        let mut grids: Vec<_> = layers.iter().map(empty).collect();
        let mut cube = vec![V::zero(); self.place([degree / 2; 3]) + 1];
        // The parities of the exponents of Refl / xyu.
        for odd in iproduct!(0..2, 0..2, 0..self.variables - 1).map(<[usize; 3]>::from) {
            let odd_count: usize = odd.iter().sum();
            if odd_count > degree || (degree - odd_count) % 2 == 1 {
                continue;
            }
            let half = (degree - odd_count) / 2;
            V::kernel(
                #[inline(always)]
                || {
                    for nodes in simplex(self.family, half) {
                        cube[self.place(nodes)] = self.part_at(nodes, odd, size);
                    }
                },
            );
            for step in [NewtonStep::Differences, NewtonStep::Powers] {
                for axis in 0..self.variables {
                    self.step_along(step, axis, half, &mut cube);
                }
            }
            for halves in simplex(self.family, half) {
                let [a, b, c] = [0, 1, 2].map(|axis| 2 * halves[axis] + odd[axis] + 1);
                let cell = match self.family {
                    Family::Hypermaps => Cell::new(a, b, c),
                    Family::Maps => Cell::new(a, size, b),
                };
                let genus = half - halves.iter().sum::<usize>();
                grids[genus][layers[genus].place(cell)] = cube[self.place(halves)];
            }
        }
        grids
    }

    /// The part of Refl / xyu with these odd exponents, divided by the variables that have them.
    #[inline(always)]
    fn part_at(&self, nodes: Nodes, odd: [usize; 3], size: usize) -> V {
        let axes = order(self.family, nodes);
        let evaluated_at = self.place(axes.map(|axis| nodes[axis]));
        let parts = change_signs(self.values[evaluated_at][size]);
        // An exponent of Refl is odd where that of Refl / xyu is even.
        let first_parity = 1 - odd[axes[0]];
        let second_parity = 1 - odd[axes[1]];
        let part = parts[first_parity + 2 * second_parity];
        let mut value = self.field.product(part, self.quarter);
        for axis in 0..self.variables {
            let inverse = self.inverse_powers[nodes[axis]][odd[axis]];
            value = self.field.product(value, inverse);
        }
        value
    }

    fn step_along(&self, step: NewtonStep, axis: usize, degree: usize, cube: &mut [V]) {
        let stride = self.side.pow(2 - axis as u32);
        let mut line = vec![V::zero(); degree + 1];
        V::kernel(
            #[inline(always)]
            || {
                for start in simplex(self.family, degree).filter(|nodes| nodes[axis] == 0) {
                    let line = &mut line[..=degree - start.iter().sum::<usize>()];
                    let cube = &mut cube[self.place(start)..];
                    for (place, value) in line.iter_mut().enumerate() {
                        *value = cube[place * stride];
                    }
                    self.newton.apply(step, line);
                    for (place, &value) in line.iter().enumerate() {
                        cube[place * stride] = value;
                    }
                }
            },
        );
    }
}
