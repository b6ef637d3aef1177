//! One term of the sum in [`super::substitution`]: the rooted quotients of one size, lifted to their covers.

use super::powers::Powers;
use crate::Cell;
use crate::count::layer::sorted_place;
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
    /// With X = Y = U, the total of a genus is multiplied by φ to the power of its cell sum.
    /// `covers` is indexed by cell sum, and empty where that is not wanted.
    pub(super) fn add_to_totals(&self, covers: &mut [&mut [V]]) {
        let Self {
            field,
            powers,
            darts,
            ..
        } = *self;
        let mut line = vec![V::zero(); darts + 3];
        let reached = powers.reached(line.len(), covers.len() - 1);
        V::kernel(
            #[inline(always)]
            || {
                for (genus, total) in self.counts.iter().enumerate() {
                    line[self.cell_sum(genus)] = field.product(total[0], self.weights[genus]);
                }
                for (sum, _) in reached {
                    if let [total] = &mut covers[sum] {
                        let [lifted] = powers.substitute(sum, &line, 0, line.len());
                        *total = field.reduce(*total + lifted);
                    }
                }
            },
        );
    }

    /// Lifts the f faces of a quotient to F, then its b hyperedges to B, then its w vertices to W.
    /// Only the sorted cells, with F ≤ B ≤ W, are needed.
    pub(super) fn add_to_cells(&self, covers: &mut [&mut [V]]) {
        let Self {
            field,
            powers,
            period,
            ..
        } = *self;
        let side = self.side();
        let max_sum = covers
            .iter()
            .rposition(|cover| !cover.is_empty())
            .unwrap_or(0);
        let reached = powers.reached(side, max_sum);
        let cube = self.weighted_counts();
        let mut plane = vec![V::zero(); (side + BLOCK) * side];
        let mut line = vec![V::zero(); side + BLOCK];
        for (first, &(faces, least_f)) in reached.iter().enumerate() {
            if 3 * faces > max_sum {
                break;
            }
            self.lift_faces(faces, &cube, &mut plane);
            V::kernel(
                #[inline(always)]
                || {
                    for (second, &(hyperedges, least_b)) in reached.iter().enumerate().skip(first) {
                        let Some(most) = max_sum
                            .checked_sub(faces + hyperedges)
                            .filter(|&most| most >= hyperedges)
                        else {
                            break;
                        };
                        let end = (side + 2).saturating_sub(least_f + least_b).min(most + 1);
                        for w in (hyperedges.div_ceil(period)..end).step_by(BLOCK) {
                            let sums: [V; BLOCK] = powers.substitute(
                                hyperedges,
                                &plane[w * side..],
                                side,
                                side + 1 - w,
                            );
                            field.store_reduced(sums, &mut line[w..]);
                        }
                        for &(vertices, least_w) in &reached[second..] {
                            let Some(cover) = covers.get_mut(vertices + hyperedges + faces) else {
                                break;
                            };
                            if least_w < end && !cover.is_empty() {
                                let [lifted] = powers.substitute(vertices, &line, 0, end);
                                let count = &mut cover[sorted_place([vertices, hyperedges, faces])];
                                *count = field.reduce(*count + lifted);
                            }
                        }
                    }
                },
            );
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
        let mut cube = vec![V::zero(); self.line_start(self.side(), 0)];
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
    fn lift_faces(&self, faces: usize, cube: &[V], plane: &mut [V]) {
        let (side, least) = (self.side(), faces.div_ceil(self.period));
        V::kernel(
            #[inline(always)]
            || {
                for w in least..side {
                    let end = w.min(side - w) + 1;
                    for first in (least..end).step_by(BLOCK) {
                        let lines = &cube[self.line_start(w, first)..];
                        let sums: [V; BLOCK] =
                            self.powers
                                .substitute(faces, lines, side, side + 2 - w - first);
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
