//! Rooted maps, by the recurrence of Carrell and Chapuy, term by term: the reference for the multi-modular counter.
//!
//! Q(g,n) is the polynomial whose coefficient of x^f counts rooted maps of genus g with n edges and f faces.
//! Q(0,0) = x, and for n ≥ 1
//!
//! ```text
//! (n+1) Q(g,n) = 2(2n−1)(1+x) Q(g,n−1) + (n−1)(2n−1)(2n−3) Q(g−1,n−2)
//!              + 3 Σ (2k+1)(2l+1) Q(i,k) Q(j,l)          over k+l = n−2 and i+j = g
//! ```
//!
//! Every genus to N edges costs O(N⁶) products by faces, and O(N⁴) for the totals, where x = 1.

use num_bigint::BigUint;

use super::rooted_maps::RootedMaps;
use crate::Progress;
use crate::count::layer::Detail;

/// Extends a table of this detail to a genus and a number of edges.
pub(in crate::count) fn extend(
    known: &mut RootedMaps,
    detail: Detail,
    max_genus: usize,
    max_edges: usize,
    progress: Progress,
) {
    let growth = if detail == Detail::Totals { 4 } else { 6 };
    known.insert(0, 0, vec![1_u8.into()]);
    for n in 1..=max_edges {
        for g in 0..=max_genus.min(n / 2) {
            if known.row(g, n).is_empty() {
                let row = match detail {
                    Detail::Totals => vec![total(known, g, n)],
                    _ => row_by_faces(known, g, n),
                };
                known.insert(g, n, row);
            }
        }
        progress((n as f64 / max_edges as f64).powi(growth));
    }
}

fn row_by_faces(known: &RootedMaps, g: usize, n: usize) -> Vec<BigUint> {
    let length = n + 1 - 2 * g;
    // Duality exchanges vertices and faces, so a row reads the same backwards.
    let mut row: Vec<BigUint> = (1..=length.div_ceil(2))
        .map(|faces| count(known, g, n, faces))
        .collect();
    for place in row.len()..length {
        row.push(row[length - 1 - place].clone());
    }
    row
}

/// The coefficient of x^`faces` in Q(g,n).
fn count(known: &RootedMaps, g: usize, n: usize, faces: usize) -> BigUint {
    let shorter = known.row(g, n - 1);
    let mut sum = (with_faces(shorter, faces) + with_faces(shorter, faces - 1)) * (4 * n - 2);
    if g >= 1 {
        sum += with_faces(known.row(g - 1, n - 2), faces) * handle_factor(n);
    }
    for k in 0..n / 2 {
        let l = n - 2 - k;
        let mut products = BigUint::ZERO;
        for i in 0..=g.min(k / 2) {
            let right = known.row(g - i, l);
            for (left_faces, left) in (1..faces).zip(known.row(i, k)) {
                products += left * with_faces(right, faces - left_faces);
            }
        }
        sum += products * product_factor(k, l);
    }
    sum / (n + 1)
}

/// Q(g,n) at x = 1.
fn total(known: &RootedMaps, g: usize, n: usize) -> BigUint {
    let total_of = |genus, edges| known.row(genus, edges).first().unwrap_or(&ZERO);
    let mut sum = total_of(g, n - 1) * (8 * n - 4);
    if g >= 1 {
        sum += total_of(g - 1, n - 2) * handle_factor(n);
    }
    for k in 0..n / 2 {
        let l = n - 2 - k;
        let products: BigUint = (0..=g).map(|i| total_of(i, k) * total_of(g - i, l)).sum();
        sum += products * product_factor(k, l);
    }
    sum / (n + 1)
}

static ZERO: BigUint = BigUint::ZERO;

fn with_faces(row: &[BigUint], faces: usize) -> &BigUint {
    let count = faces.checked_sub(1).and_then(|place| row.get(place));
    count.unwrap_or(&ZERO)
}

fn handle_factor(n: usize) -> usize {
    (n - 1) * (2 * n - 1) * (2 * n - 3)
}

/// The factor of the products with k ≤ l edges, for both orders of the pair.
fn product_factor(k: usize, l: usize) -> usize {
    let orders = if k < l { 2 } else { 1 };
    orders * 3 * (2 * k + 1) * (2 * l + 1)
}
