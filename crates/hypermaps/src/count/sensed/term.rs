//! One term of the sum in [`super::hypermaps`]: the rooted quotients of one size, lifted to their covers.

use super::powers::{Column, Powers};
use crate::Cell;
use crate::count::layer::{row_start, sorted_place};
use crate::count::modular::{PrimeFields, Vector};

/// Lines that share one pass over a column of powers.
const BLOCK: usize = 4;

pub(super) struct Term<'a, V> {
    pub(super) field: PrimeFields<V>,
    pub(super) period: usize,
    pub(super) powers: &'a Powers<V>,
    /// The darts of the quotients.
    pub(super) darts: usize,
    /// Their rooted counts, by genus.
    pub(super) counts: &'a [Vec<V>],
    /// The factor of each genus.
    pub(super) weights: &'a [V],
}

impl<V: Vector> Term<'_, V> {
    /// `covers` is indexed by cell sum, and is empty where that is not wanted.
    pub(super) fn add_to_totals(&self, covers: &mut [&mut [V]]) {
        let mut by_cell_sum = V::zeros(self.darts + 3);
        V::kernel(
            #[inline(always)]
            || {
                for (genus, total) in self.counts.iter().enumerate() {
                    let weighted = self.field.product(total[0], self.weights[genus]);
                    by_cell_sum[self.cell_sum(genus)] = weighted;
                }
            },
        );
        self.powers.add_to_totals(&by_cell_sum, covers);
    }

    /// Lifts the f faces of a quotient to F, then its b hyperedges to B, then its w vertices to W.
    /// Only the sorted cells, with F ≤ B ≤ W, are needed.
    pub(super) fn add_to_cells(&self, covers: &mut [&mut [V]]) {
        let side = self.side();
        let max_sum = covers
            .iter()
            .rposition(|cover| !cover.is_empty())
            .unwrap_or(0);
        let columns = self.powers.columns(side, max_sum);
        let cube = self.weighted_counts();
        let mut plane = V::zeros((side + BLOCK) * side);
        let mut line = V::zeros(side + BLOCK);
        for (first, faces) in columns.iter().enumerate() {
            if 3 * faces.exponent > max_sum {
                break;
            }
            self.lift_faces(faces, &cube, &mut plane);
            V::kernel(
                #[inline(always)]
                || {
                    for (second, hyperedges) in columns.iter().enumerate().skip(first) {
                        let most = max_sum.saturating_sub(faces.exponent + hyperedges.exponent);
                        if most < hyperedges.exponent {
                            break;
                        }
                        let end = (side + 2).saturating_sub(faces.least + hyperedges.least);
                        let end = end.min(most + 1);
                        self.lift_hyperedges(hyperedges, &plane, end, &mut line);
                        let lifted = [hyperedges.exponent, faces.exponent];
                        self.lift_vertices(&columns[second..], lifted, &line[..end], covers);
                    }
                },
            );
        }
    }

    /// Fills `line` for each w below `end` that is large enough to lift to as many vertices as `hyperedges`.
    #[inline(always)]
    fn lift_hyperedges(&self, hyperedges: &Column<V>, plane: &[V], end: usize, line: &mut [V]) {
        let field = self.field;
        let side = self.side();
        for w in (hyperedges.exponent.div_ceil(self.period)..end).step_by(BLOCK) {
            let sums: [V; BLOCK] =
                hyperedges.substitute(field, &plane[w * side..], side, side + 1 - w);
            line[w..][..BLOCK].copy_from_slice(&field.reduce_each(sums));
        }
    }

    #[inline(always)]
    fn lift_vertices(
        &self,
        columns: &[Column<V>],
        [hyperedges, faces]: [usize; 2],
        line: &[V],
        covers: &mut [&mut [V]],
    ) {
        for column in columns {
            let vertices = column.exponent;
            let Some(cover) = covers.get_mut(vertices + hyperedges + faces) else {
                break;
            };
            if !cover.is_empty() && column.least < line.len() {
                let [lifted] = column.substitute(self.field, line, 0, line.len());
                let count =
                    &mut cover[row_start(vertices + hyperedges - 2 * faces) + hyperedges - faces];
                *count = self.field.reduce(*count + lifted);
            }
        }
    }

    #[inline(always)]
    fn cell_sum(&self, genus: usize) -> usize {
        Cell::sum_for(genus, self.darts).expect("a quotient has cells")
    }

    /// Each of w, b and f is below this, and their sum is at most one more.
    #[inline(always)]
    fn side(&self) -> usize {
        self.darts + 1
    }

    /// Where the counts of w vertices and b ≤ w hyperedges start in the cube.
    #[inline(always)]
    fn line_start(&self, w: usize, b: usize) -> usize {
        (w * (self.side() / 2 + BLOCK) + b) * self.side()
    }

    /// The weighted counts of every genus, by w, b and f.
    fn weighted_counts(&self) -> Vec<V> {
        let mut cube = V::zeros(self.line_start(self.side(), 0));
        V::kernel(
            #[inline(always)]
            || {
                for (genus, counts) in self.counts.iter().enumerate() {
                    let sum = self.cell_sum(genus);
                    for w in 1..sum - 1 {
                        for b in 1..=w.min(sum - 1 - w) {
                            let f = sum - w - b;
                            let count = counts[sorted_place([w, b, f])];
                            cube[self.line_start(w, b) + f] =
                                self.field.product(count, self.weights[genus]);
                        }
                    }
                }
            },
        );
        cube
    }

    /// Fills `plane`, by w and b, wherever both are large enough to lift to `faces` cells or more.
    fn lift_faces(&self, faces: &Column<V>, cube: &[V], plane: &mut [V]) {
        let side = self.side();
        let least = faces.exponent.div_ceil(self.period);
        V::kernel(
            #[inline(always)]
            || {
                for w in least..side {
                    let end = w.min(side - w) + 1;
                    for first in (least..end).step_by(BLOCK) {
                        let lines = &cube[self.line_start(w, first)..];
                        let sums: [V; BLOCK] =
                            faces.substitute(self.field, lines, side, side + 2 - w - first);
                        for (b, sum) in (first..end).zip(sums) {
                            plane[w * side + b] = self.field.reduce(sum);
                            plane[b * side + w] = plane[w * side + b];
                        }
                    }
                }
            },
        );
    }
}
