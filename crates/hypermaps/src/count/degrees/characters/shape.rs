//! Partitions as sets of beads, in which removing a border strip moves one bead.

use std::iter;

use crate::count::degrees::limits::DARTS;
use crate::count::modular::Prime;

/// The rim of a Young diagram, from its lowest row: bit 1 is a bead, which ends a row, and bit 0 is a gap, which
/// passes a column. Each box pairs a bead with a lower gap, and its hook is the distance between them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Shape(u64);
const _: () = assert!(DARTS.max < u64::BITS as usize);

/// A residue times this many hooks fits in 64 bits.
const HOOKS_PER_PRODUCT: usize = 6;

impl Shape {
    /// Visits the partitions of `size` whose first row, of any length, allows `max_rows(length)` rows.
    pub(super) fn for_each(
        size: usize,
        max_rows: impl Fn(usize) -> usize,
        visit: &mut impl FnMut(Self),
    ) {
        for first in 1..=size {
            add_rows(1, first, size - first, max_rows(first) - 1, visit);
        }
    }

    pub(super) fn rows(self) -> u32 {
        self.0.count_ones()
    }

    pub(super) fn columns(self) -> u32 {
        u64::BITS - self.0.leading_zeros() - self.rows()
    }

    /// The beads that have a gap `length` below them.
    fn movable(self, length: usize) -> u64 {
        self.0 & (!self.0 << length)
    }

    /// Whether `count` border strips of this length can be removed in turn: as many as there are hooks that it divides.
    pub(super) fn has_strips(self, length: usize, count: usize) -> bool {
        let mut hooks = 0;
        (length..=DARTS.max).step_by(length).any(|hook| {
            hooks += self.movable(hook).count_ones() as usize;
            hooks >= count
        })
    }

    /// What is left by each border strip of this length, and whether that strip has an even number of rows.
    pub(super) fn without_strips(self, length: usize) -> impl Iterator<Item = (Self, bool)> {
        positions(self.movable(length)).map(move |bead| {
            let from = 1 << bead;
            let to = from >> length;
            let moved = self.0 ^ from ^ to;
            let passed = (self.0 & (from - to)).count_ones();
            // Beads at the very bottom are empty rows.
            (Self(moved >> moved.trailing_ones()), passed % 2 == 1)
        })
    }

    /// The product of the hooks, which is n! over the dimension of the character.
    pub(super) fn hook_product(self, prime: Prime) -> u32 {
        let mut product = 1;
        let mut unreduced = 0;
        for bead in positions(self.0) {
            for gap in positions(!self.0 & ((1 << bead) - 1)) {
                product *= u64::from(bead - gap);
                unreduced += 1;
                if unreduced == HOOKS_PER_PRODUCT {
                    product = prime.reduce(product).into();
                    unreduced = 0;
                }
            }
        }
        prime.reduce(product)
    }

    /// Column minus row for each box, row by row from the longest.
    pub(super) fn contents(self) -> Vec<i64> {
        let mut contents = Vec::with_capacity(DARTS.max);
        let mut beads = self.0;
        for row in 0..i64::from(self.rows()) {
            let bead = beads.ilog2();
            beads ^= 1 << bead;
            let length = i64::from(bead - beads.count_ones());
            contents.extend(-row..length - row);
        }
        contents
    }
}

/// Goes on below a row of length `last`, whose bead is the lowest bit of `rim`.
fn add_rows(rim: u64, last: usize, boxes: usize, rows: usize, visit: &mut impl FnMut(Shape)) {
    if boxes == 0 {
        return visit(Shape(rim << last));
    }
    if rows == 0 {
        return;
    }
    for row in boxes.div_ceil(rows)..=last.min(boxes) {
        let longer = (rim << (last - row + 1)) | 1;
        add_rows(longer, row, boxes - row, rows - 1, visit);
    }
}

/// The places of the set bits, from the lowest.
fn positions(mut bits: u64) -> impl Iterator<Item = u32> {
    iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros())?;
        bits &= bits - 1;
        Some(lowest)
    })
}

/// The number of partitions of each size up to `max_size`.
pub(super) fn partition_counts(max_size: usize) -> Vec<f64> {
    let mut counts = vec![0.0; max_size + 1];
    counts[0] = 1.0;
    for part in 1..=max_size {
        for size in part..=max_size {
            counts[size] += counts[size - part];
        }
    }
    counts
}
