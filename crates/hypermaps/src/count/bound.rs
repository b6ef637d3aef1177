//! A proven bound on the size of every count, which sets its number of primes.
//!
//! No cell exceeds the rooted total T(g,d), and no sensed count exceeds its rooted one. The totals are
//! not negative, so T(g,d) ≤ G(d) / hᵍ for every h > 0, where G(d) = Σ T(g,d) hᵍ obeys the scalar
//! recurrence. The least over a few values of h is close to the truth.
//!
//! All terms of that recurrence are positive, so in floating point each G(d) has a relative error below
//! d² × 2⁻⁵⁰. One more bit covers it.

use super::layer::{Detail, Layer};
use super::limits::TOTAL_DARTS;
use super::modular::MAX_BITS;

/// The values of h are 2⁰, 2⁻³, 2⁻⁶ and so on.
const H_STEP: usize = 3;
const H_VALUES: usize = 8;

/// G(d) is kept as G(d) / 16ᵈ, which stays within the range of a double up to 330 darts.
const SCALE_BITS: usize = 4;
const _: () = assert!(TOTAL_DARTS.max <= 330);

// With h = 1, G(d) is the rooted total of every genus, which is below (d+1)!.
const _: () = {
    let mut bits = 0.0;
    let mut mantissa = 1.0;
    let mut factor = 1;
    while factor <= TOTAL_DARTS.max + 1 {
        mantissa *= factor as f64;
        while mantissa > 1.0 {
            (bits, mantissa) = (bits + 1.0, mantissa / 2.0);
        }
        factor += 1;
    }
    assert!(bits + 2.0 <= MAX_BITS, "the table of primes is too short");
};

pub(super) struct Bound {
    /// log₂ G(d), by the value of h and then by d.
    logarithms: [Vec<f64>; H_VALUES],
}

impl Bound {
    pub(super) fn new(detail: Detail, max_darts: usize) -> Self {
        let (s1, s2) = match detail {
            Detail::Totals | Detail::Cells => (3.0, 3.0),
            // S₁ = e₁ and S₂ = 4e₂ − e₁²: the sizes of their coefficients bound those of the result.
            Detail::Elementary => (1.0, 5.0),
        };
        let h = |index| 1.0 / f64::from(1 << (H_STEP * index));
        Self {
            logarithms: std::array::from_fn(|index| logarithms(s1, s2, h(index), max_darts)),
        }
    }

    /// Every value of the layer is below 2 to this power in size.
    pub(super) fn bits(&self, layer: Layer) -> usize {
        let bounds = self.logarithms.iter().enumerate();
        let least = bounds
            .map(|(index, sums)| sums[layer.darts()] + (H_STEP * index * layer.genus) as f64)
            .fold(f64::INFINITY, f64::min);
        least.ceil() as usize + 1
    }
}

fn logarithms(s1: f64, s2: f64, h: f64, max_darts: usize) -> Vec<f64> {
    let z = 1.0 / f64::from(1 << SCALE_BITS);
    let mut sums = vec![0.0, z];
    for darts in 2..=max_darts {
        let d = darts as f64;
        let products: f64 = (1..darts - 2)
            .map(|j| ((4 + 6 * j) * (darts - 2 - j)) as f64 * sums[j] * sums[darts - 2 - j])
            .sum();
        let two_back = (d - 2.0) * (s2 + (d - 1.0) * (d - 1.0) * h) * sums[darts - 2] + products;
        sums.push(((2.0 * d - 1.0) * s1 * sums[darts - 1] + two_back * z) * z / (d + 1.0));
    }
    let unscaled = |(darts, sum): (usize, &f64)| sum.log2() + (SCALE_BITS * darts) as f64;
    sums.iter().enumerate().map(unscaled).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::count::rooted::direct;

    #[test]
    fn the_bound_holds_and_is_close() {
        let bound = Bound::new(Detail::Totals, 60);
        let totals = direct::totals(29, 60);
        for layer in Layer::all(crate::Family::Hypermaps, 0..=29, 1..=60) {
            let bits = totals[layer.genus][layer.darts()].bits() as usize;
            assert!((bits..bits + 20).contains(&bound.bits(layer)), "{layer:?}");
        }
    }
}
