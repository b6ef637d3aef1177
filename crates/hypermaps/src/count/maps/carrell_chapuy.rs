//! Rooted maps, by the recurrence of Carrell and Chapuy.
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

use std::collections::HashMap;

use num_bigint::BigUint;

use crate::Progress;

/// The table of Q, filled as far as it has been asked for.
#[derive(Debug)]
pub(super) struct RootedMaps {
    by_faces: bool,
    /// For each (genus, edges), the counts for 1, 2, ... faces, or else the total alone.
    rows: HashMap<(usize, usize), Vec<BigUint>>,
}

impl RootedMaps {
    pub(super) fn new(by_faces: bool) -> Self {
        let rows = HashMap::from([((0, 0), vec![BigUint::from(1u8)])]);
        Self { by_faces, rows }
    }

    /// A row that has been filled. It is empty where there are no maps.
    pub(super) fn row(&self, genus: usize, edges: usize) -> &[BigUint] {
        self.rows.get(&(genus, edges)).map_or(&[], Vec::as_slice)
    }

    /// Fills every row up to this genus and these edges.
    pub(super) fn fill(&mut self, genus: usize, edges: usize, progress: Progress) {
        for n in 1..=edges {
            for g in 0..=genus.min(n / 2) {
                if !self.rows.contains_key(&(g, n)) {
                    self.rows.insert((g, n), self.next_row(g, n));
                    progress((n as f64 / edges as f64).powi(if self.by_faces { 6 } else { 4 }));
                }
            }
        }
    }

    fn next_row(&self, g: usize, n: usize) -> Vec<BigUint> {
        let length = if self.by_faces { n + 1 - 2 * g } else { 1 };
        // Duality exchanges vertices and faces, so a row reads the same backwards.
        let mut row: Vec<BigUint> = (0..length.div_ceil(2))
            .map(|f| self.entry(g, n, f))
            .collect();
        for f in row.len()..length {
            row.push(row[length - 1 - f].clone());
        }
        row
    }

    /// Entry `f` of a row. Multiplying by x moves entries up by `shift`.
    fn entry(&self, g: usize, n: usize, f: usize) -> BigUint {
        let shift = usize::from(self.by_faces);
        let at = |g, n, f: Option<usize>| {
            f.and_then(|f| self.row(g, n).get(f))
                .cloned()
                .unwrap_or_default()
        };
        let mut sum =
            (at(g, n - 1, Some(f)) + at(g, n - 1, f.checked_sub(shift))) * (2 * (2 * n - 1));
        if g >= 1 {
            sum += at(g - 1, n - 2, Some(f)) * ((n - 1) * (2 * n - 1) * (2 * n - 3));
        }
        if let Some(f) = f.checked_sub(shift) {
            for k in 0..n / 2 {
                let l = n - 2 - k;
                let mut products = BigUint::ZERO;
                for i in 0..=g.min(k / 2) {
                    let right = self.row(g - i, l);
                    for (place, left) in self.row(i, k).iter().enumerate().take(f + 1) {
                        if let Some(right) = right.get(f - place) {
                            products += left * right;
                        }
                    }
                }
                sum += products * ((if k < l { 6 } else { 3 }) * (2 * k + 1) * (2 * l + 1));
            }
        }
        sum / (n + 1)
    }
}
