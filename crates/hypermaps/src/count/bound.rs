//! A proven bound on the size of every count, which sets its number of primes.
//!
//! No cell exceeds the rooted total T(g,d), and no sensed count exceeds its rooted one. The totals are
//! not negative, so T(g,d) ≤ G(d) / hᵍ for every h > 0, where G(d) = Σ T(g,d) hᵍ obeys the scalar
//! recurrence. The least over a few values of h is close to the truth.
//!
//! All terms of that recurrence are positive, so in floating point each G(d) has a relative error below
//! d² × 2⁻⁵⁰. One more bit covers it. The same holds for maps, with d their edges.

use super::layer::{Detail, Layer};
use super::limits::TOTAL_DARTS;
use super::maps::limits::TOTAL_EDGES;
use super::modular::MAX_BITS;
use crate::Family;

/// The values of h are 2⁰, 2⁻³, 2⁻⁶ and so on.
const H_STEP: usize = 3;
const H_VALUES: usize = 8;

/// G(d) is kept as G(d) / 16ᵈ, which stays within the range of a double up to 330 darts.
const SCALE_BITS: usize = 4;
const SCALE: f64 = 1.0 / (1 << SCALE_BITS) as f64;
const _: () = assert!(TOTAL_DARTS.max <= 330);

// A map with d edges is a hypermap with 2d darts, so what is asserted of hypermaps holds for maps too.
const _: () = assert!(2 * TOTAL_EDGES.max <= TOTAL_DARTS.max);

// With h = 1, G(d) is the rooted total of every genus, which is below (d+1)!.
const _: () = {
    let mut bits = 0.0;
    let mut mantissa = 1.0;
    let mut factor = 1;
    while factor <= TOTAL_DARTS.max + 1 {
        mantissa *= factor as f64;
        while mantissa > 1.0 {
            bits += 1.0;
            mantissa /= 2.0;
        }
        factor += 1;
    }
    assert!(bits + 2.0 <= MAX_BITS, "the table of primes is too short");
};

pub(crate) struct Bound {
    /// log₂ G(d), by the value of h and then by d.
    logarithms: [Vec<f64>; H_VALUES],
}

impl Bound {
    pub(crate) fn new(family: Family, detail: Detail, max_size: usize) -> Self {
        let logarithms = std::array::from_fn(|index| {
            let h = 1.0 / f64::from(1 << (H_STEP * index));
            let scaled_sums = match family {
                Family::Hypermaps => hypermap_sums(detail, h, max_size),
                Family::Maps => map_sums(h, max_size),
            };
            let sums = scaled_sums.iter().enumerate();
            sums.map(|(size, sum)| sum.log2() + (SCALE_BITS * size) as f64)
                .collect()
        });
        Self { logarithms }
    }

    /// Every value of the layer is below 2 to this power in size.
    pub(crate) fn bits(&self, layer: Layer) -> usize {
        let bounds = self.logarithms.iter().enumerate();
        let least = bounds
            .map(|(index, sums)| sums[layer.size] + (H_STEP * index * layer.genus) as f64)
            .fold(f64::INFINITY, f64::min);
        least.ceil() as usize + 1
    }
}

/// The scaled G(d), by the recurrence of Kazarian and Zograf.
fn hypermap_sums(detail: Detail, h: f64, max_darts: usize) -> Vec<f64> {
    let (s1, s2) = match detail {
        Detail::Totals | Detail::Cells => (3.0, 3.0),
        // S₁ = e₁ and S₂ = 4e₂ − e₁²: the sizes of their coefficients bound those of the result.
        Detail::Elementary => (1.0, 5.0),
    };
    let mut sums = vec![0.0, SCALE];
    for darts in 2..=max_darts {
        let d = darts as f64;
        let products: f64 = (1..darts - 2)
            .map(|j| ((4 + 6 * j) * (darts - 2 - j)) as f64 * sums[j] * sums[darts - 2 - j])
            .sum();
        let one_back = (2.0 * d - 1.0) * s1 * sums[darts - 1];
        let two_back = (d - 2.0) * (s2 + (d - 1.0) * (d - 1.0) * h) * sums[darts - 2] + products;
        sums.push((one_back + two_back * SCALE) * SCALE / (d + 1.0));
    }
    sums
}

/// The scaled G(n), by the recurrence of Carrell and Chapuy.
fn map_sums(h: f64, max_edges: usize) -> Vec<f64> {
    let mut sums = vec![1.0, 2.0 * SCALE];
    for edges in 2..=max_edges {
        let n = edges as f64;
        let products: f64 = (0..=edges - 2)
            .map(|k| {
                let l = edges - 2 - k;
                (3 * (2 * k + 1) * (2 * l + 1)) as f64 * sums[k] * sums[l]
            })
            .sum();
        let one_back = 4.0 * (2.0 * n - 1.0) * sums[edges - 1];
        let handles = (n - 1.0) * (2.0 * n - 1.0) * (2.0 * n - 3.0) * h;
        let two_back = handles * sums[edges - 2] + products;
        sums.push((one_back + two_back * SCALE) * SCALE / (n + 1.0));
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::count::maps::{self, RootedMaps};
    use crate::count::rooted;

    #[test]
    fn the_bound_holds_and_is_close_for_hypermaps() {
        let bound = Bound::new(Family::Hypermaps, Detail::Totals, 60);
        let totals = rooted::direct::totals(29, 60);
        for layer in Layer::all(Family::Hypermaps, 0..=29, 1..=60) {
            let bits = totals[layer.genus][layer.size].bits() as usize;
            assert!((bits..bits + 20).contains(&bound.bits(layer)), "{layer:?}");
        }
    }

    #[test]
    fn the_bound_holds_and_is_close_for_maps() {
        let bound = Bound::new(Family::Maps, Detail::Totals, 60);
        let mut totals = RootedMaps::default();
        maps::direct::extend(&mut totals, Detail::Totals, 30, 60, &mut |_| {});
        for layer in Layer::all(Family::Maps, 0..=30, 0..=60) {
            let bits = totals.row(layer.genus, layer.size)[0].bits() as usize;
            assert!((bits..bits + 24).contains(&bound.bits(layer)), "{layer:?}");
        }
    }
}
