//! A proven bound on reflexible counts, which sets their number of primes.
//!
//! By Burnside's lemma, the classes of pairs (R, L), connected or not, that the mirror keeps number
//! (1/n!) Σ a(τ) b(τ), where τ conjugates a(τ) choices of R and b(τ) choices of L to their inverses. Such an R
//! is one for which Rτ is a square root of τ². So the sum splits by the length d of the cycles of τ², which come
//! from cycles of τ of length 2d, or of length d if that is odd. Every term is positive, so floating point
//! loses far less than the one bit that is added.

use crate::Family;
use crate::count::limits::UNSENSED_TOTAL_DARTS;
use crate::count::maps::limits::UNSENSED_EDGES;

const _: () = assert!(
    UNSENSED_TOTAL_DARTS.max <= 140 && UNSENSED_EDGES.max <= 70,
    "the terms would leave the range of a double"
);

/// By size: all reflexible classes together are below 2 to this power.
pub(in crate::count) fn reflexible_bits(family: Family, max_size: usize) -> Vec<usize> {
    let darts = family.darts(max_size);
    let mut classes = vec![0.0; darts + 1];
    classes[0] = 1.0;
    for length in 1..=darts {
        let factor = factor_of_length(family, length, darts / length);
        for n in (length..=darts).rev() {
            let more: f64 = (1..=n / length)
                .map(|j| factor[j] * classes[n - j * length])
                .sum();
            classes[n] += more;
        }
    }
    let bits = |size| classes[family.darts(size)].log2().ceil() as usize + 1;
    (0..=max_size).map(bits).collect()
}

/// The terms of the sum in which τ² has only cycles of one length, by their number.
fn factor_of_length(family: Family, length: usize, most: usize) -> Vec<f64> {
    let is_odd = length % 2 == 1;
    let roots = pairings(length, is_odd, most);
    // An involution with no fixed point that commutes with τ pairs its cycles, or turns an even one halfway.
    let short_edges = pairings(length, false, most);
    let long_edges = pairings(2 * length, true, most);
    let short_centralisers = centraliser_orders(length, most);
    let long_centralisers = centraliser_orders(2 * length, most);
    let term = |short: usize, long: usize| {
        let of_r = roots[short + 2 * long];
        let of_l = match family {
            Family::Hypermaps => of_r,
            Family::Maps => short_edges[short] * long_edges[long],
        };
        of_r / short_centralisers[short] * (of_l / long_centralisers[long])
    };
    let of_number = |cycles: usize| {
        let longs = (0..=cycles / 2).filter(|long| is_odd || 2 * long == cycles);
        longs.map(|long| term(cycles - 2 * long, long)).sum()
    };
    (0..=most).map(of_number).collect()
}

/// j! lengthʲ, the order of the centraliser of j cycles of one length, for j up to `most`.
fn centraliser_orders(length: usize, most: usize) -> Vec<f64> {
    let mut orders = vec![1.0];
    for cycles in 1..=most {
        orders.push(orders[cycles - 1] * (cycles * length) as f64);
    }
    orders
}

/// The ways to pair up j cycles of one length, with `length` ways for each pair, for j up to `most`.
fn pairings(length: usize, may_stay_single: bool, most: usize) -> Vec<f64> {
    let single = if may_stay_single { 1.0 } else { 0.0 };
    let mut ways = vec![1.0, single];
    for j in 1..most {
        ways.push(single * ways[j] + (j * length) as f64 * ways[j - 1]);
    }
    ways
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bound_holds_and_is_close() {
        let bits = reflexible_bits(Family::Hypermaps, 14);
        for (darts, reflexible) in [(5, 85_u32), (10, 139_547), (14, 99_386_994)] {
            let needed = reflexible.ilog2() as usize + 1;
            assert!((needed..needed + 4).contains(&bits[darts]));
        }
    }
}
