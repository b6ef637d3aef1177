//! Interpolation of a polynomial in three variables, with as many points as it has possible terms.

use itertools::iproduct;
use rustc_hash::FxHashMap;

use crate::count::modular::Prime;

/// The exponents up to a degree in each variable and a degree in all. Exponents (i, j, k) also name the point
/// (i + 1, j + 1, k + 1). Lowering one keeps them in the set, which lets Newton's method go axis by axis.
pub(super) struct Simplex {
    pub(super) exponents: Vec<[usize; 3]>,
    places: FxHashMap<[usize; 3], usize>,
    /// The places along each line that is parallel to an axis, one axis after another.
    lines: Vec<Vec<usize>>,
}

impl Simplex {
    pub(super) fn new(degrees: [usize; 3], total_degree: usize) -> Self {
        let exponents: Vec<_> = iproduct!(0..=degrees[0], 0..=degrees[1], 0..=degrees[2])
            .map(<[usize; 3]>::from)
            .filter(|exponents| exponents.iter().sum::<usize>() <= total_degree)
            .collect();
        let places: FxHashMap<_, _> = exponents.iter().copied().zip(0..).collect();
        let mut lines = Vec::new();
        for axis in 0..3 {
            for &start in exponents.iter().filter(|start| start[axis] == 0) {
                let place_at = |exponent| {
                    let mut exponents = start;
                    exponents[axis] = exponent;
                    places.get(&exponents).copied()
                };
                lines.push((0..).map_while(place_at).collect());
            }
        }
        Self {
            exponents,
            places,
            lines,
        }
    }

    pub(super) fn place(&self, exponents: [usize; 3]) -> usize {
        self.places[&exponents]
    }

    /// Turns the values at the points into the coefficients. `inverses` has 1/k for each k up to the degree.
    pub(super) fn interpolate(&self, values: &mut [u32], prime: Prime, inverses: &[u32]) {
        // Divided differences give the coefficients of the products (x − 1)(x − 2)…
        for line in &self.lines {
            for (order, &inverse) in inverses[..line.len()].iter().enumerate().skip(1) {
                for step in (order..line.len()).rev() {
                    let difference = prime.difference(values[line[step]], values[line[step - 1]]);
                    values[line[step]] = prime.product(difference, inverse);
                }
            }
        }
        // Horner's rule multiplies those out.
        for line in &self.lines {
            for root in (1..line.len()).rev() {
                for step in root..line.len() {
                    let multiple = prime.product(values[line[step]], root as u32);
                    values[line[step - 1]] = prime.difference(values[line[step - 1]], multiple);
                }
            }
        }
    }
}
