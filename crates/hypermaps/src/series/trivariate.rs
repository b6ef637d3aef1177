//! P_g from the counts by vertices, hyperedges and faces, in integers and with no linear system.
//!
//! The counts of genus g are a series X₃ G(X₁, X₂, X₃) in the elementary symmetric functions of
//! x, y and u. Those are polynomials in e₁, e₂ and e₃, the same functions of p, q and r, and
//!
//! ```text
//! P_g = G(X₁, X₂, X₃) · (X₃/e₃) · Δ^(5g−3) / ((1 − p)(1 − q)(1 − r)).
//! ```
//!
//! With eᵢ and Xᵢ of weight i, the counts for d darts have weight d − 1 − 2g in G, so each dart fixes
//! one more weight of P_g. The substitution costs about weight⁵/900 additions.

use std::collections::HashMap;
use std::mem;

use num_bigint::BigInt;
use num_traits::Zero;

use super::checks::Check;
use super::polynomial::Polynomial;
use super::symmetric::{Coefficients, ElementaryPowers, weight};
use crate::count::closed_form::poles;
use crate::count::elementary::elementary_coefficients;
use crate::{Error, Progress, Result};

/// Darts beyond those that fix P_g. Each tests a whole weight: hundreds of coefficients from genus 6 on.
const SPARE_DARTS: usize = 4;

/// A polynomial in e₁, e₂ and e₃ whose constant term is 0 or 1.
#[derive(Clone, Copy)]
struct Multiplier {
    has_constant_term: bool,
    other_terms: &'static [(i32, ElementaryPowers)],
}

/// e₂ − 3e₃ − e₁e₂ + e₁e₃ + e₂².
const X2: Multiplier = Multiplier {
    has_constant_term: false,
    other_terms: &[
        (1, [0, 1, 0]),
        (-3, [0, 0, 1]),
        (-1, [1, 1, 0]),
        (1, [1, 0, 1]),
        (1, [0, 2, 0]),
    ],
};
const E3: Multiplier = Multiplier {
    has_constant_term: false,
    other_terms: &[(1, [0, 0, 1])],
};
/// (1 − e₁)² + e₂ − e₁e₂ + e₃.
const X3_OVER_E3: Multiplier = Multiplier {
    has_constant_term: true,
    other_terms: &[
        (-2, [1, 0, 0]),
        (1, [2, 0, 0]),
        (1, [0, 1, 0]),
        (-1, [1, 1, 0]),
        (1, [0, 0, 1]),
    ],
};
/// (1 − e₁)² − 4e₃.
const DELTA: Multiplier = Multiplier {
    has_constant_term: true,
    other_terms: &[(-2, [1, 0, 0]), (1, [2, 0, 0]), (-4, [0, 0, 1])],
};
/// 1 − (1 − p)(1 − q)(1 − r) = e₁ − e₂ + e₃.
const ONE_MINUS_COMPLEMENTS: Multiplier = Multiplier {
    has_constant_term: false,
    other_terms: &[(1, [1, 0, 0]), (-1, [0, 1, 0]), (1, [0, 0, 1])],
};

/// The total degree of P_g. No proof covers every genus, so the spare darts test it.
fn degree(genus: usize) -> usize {
    match genus {
        0 => 1,
        1 => 0,
        _ => 11 * genus - 12,
    }
}

pub(super) fn derive(genus: usize, progress: Progress) -> Result<(Polynomial, Check)> {
    const COUNTING_SHARE: f64 = 0.6;
    let cap = degree(genus) + SPARE_DARTS;
    let darts = cap + 1 + 2 * genus;
    let mut by_x2_and_x3: HashMap<_, Vec<_>> = HashMap::new();
    let counting = &mut |fraction| progress(COUNTING_SHARE * fraction);
    for ([x1, x2, x3], coefficient) in elementary_coefficients(genus, darts, counting)? {
        let in_x1 = by_x2_and_x3.entry((x2, x3 - 1)).or_default();
        in_x1.push((x1, coefficient));
    }

    // Horner's rule in X₃, and within it in X₂. Each stage keeps only the weights that can still matter.
    let mut series = Coefficients::new(cap);
    for x3 in (0..=cap / 3).rev() {
        let room = cap - 3 * x3;
        let mut inner = Coefficients::new(room);
        for x2 in (0..=room / 2).rev() {
            multiply(&mut inner, X2, room - 2 * x2);
            for (x1, coefficient) in by_x2_and_x3.remove(&(x2, x3)).unwrap_or_default() {
                add_power_of_x1(&mut inner, coefficient, x1, room - 2 * x2);
            }
        }
        multiply(&mut series, E3, room);
        for at in Coefficients::places(room) {
            series[at] += &inner[at];
        }
        multiply(&mut series, X3_OVER_E3, room);
        let substituted = (room as f64 / cap as f64).powi(5);
        progress(COUNTING_SHARE + (1.0 - COUNTING_SHARE) * substituted);
    }
    let (_, delta_power) = poles(genus);
    for _ in 0..delta_power {
        multiply(&mut series, DELTA, cap);
    }
    if genus > 0 {
        // In increasing order, each coefficient is built from those of the quotient.
        for at in Coefficients::places(cap) {
            add_multiples(&mut series, at, ONE_MINUS_COMPLEMENTS);
        }
    }

    let (mut kept, spare): (Vec<_>, Vec<_>) =
        Coefficients::places(cap).partition(|&at| weight(at) <= degree(genus));
    if spare.iter().any(|&at| !series[at].is_zero()) {
        return Err(Error::CheckFailed(format!(
            "the polynomial of genus {genus} does not end at degree {}",
            degree(genus)
        )));
    }
    kept.sort_by_key(|&at| weight(at));
    let terms = kept.into_iter().map(|at| (at, mem::take(&mut series[at])));
    let check = Check::SpareTerms {
        darts,
        spare_darts: SPARE_DARTS,
        coefficients: spare.len(),
    };
    Ok((Polynomial::new(&["e1", "e2", "e3"], terms), check))
}

/// Adds coefficient · X₁ⁿ, where X₁ = e₁ − 2e₂, by the binomial theorem.
fn add_power_of_x1(table: &mut Coefficients, mut coefficient: BigInt, n: usize, cap: usize) {
    for k in (0..=n).take_while(|k| n + k <= cap) {
        table[[n - k, k, 0]] += &coefficient;
        coefficient = -coefficient * (2 * (n - k)) / (k + 1);
    }
}

/// In place: in decreasing order, each coefficient is built from ones that have not changed yet.
fn multiply(table: &mut Coefficients, multiplier: Multiplier, cap: usize) {
    for at in Coefficients::places(cap).rev() {
        if !multiplier.has_constant_term {
            table[at].set_zero();
        }
        add_multiples(table, at, multiplier);
    }
}

fn add_multiples(table: &mut Coefficients, at: ElementaryPowers, multiplier: Multiplier) {
    let mut sum = mem::take(&mut table[at]);
    for &(multiple, shift) in multiplier.other_terms {
        if (0..3).all(|i| shift[i] <= at[i]) {
            let source = &table[[0, 1, 2].map(|i| at[i] - shift[i])];
            match multiple {
                1 => sum += source,
                -1 => sum -= source,
                _ => sum += source * multiple,
            }
        }
    }
    table[at] = sum;
}
