//! Curves without crossings on a triangulation, held as normal coordinates: in each triangle, the
//! number of arcs that cut off each corner, and the number of spokes from each corner to the opposite
//! side. There is one way to join these up without a crossing, so a curve is added or removed by
//! counting, and the mesh never changes.
//!
//! Curves end at points of the mesh, no two of which are neighbours. The n crossings of a side are
//! numbered from its origin, and so are the n + 1 gaps between them.

use super::triangulation::{Triangulation, next, previous};

/// A place among the spokes of a corner, counter-clockwise: a spoke, or the wedge before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct CornerSlot {
    pub(super) corner: usize,
    pub(super) rank: u8,
}

/// A crossing or a gap, on the side by which a curve enters a triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub(super) side: usize,
    pub(super) index: u8,
}

/// A curve, as the corners of its spokes and the sides by which it enters each triangle after its first.
#[derive(Clone, Debug, Default)]
pub(super) struct Course {
    pub(super) spokes: [usize; 2],
    pub(super) sides: Vec<usize>,
}

impl Course {
    /// The corners that it cuts off.
    pub(super) fn arcs(&self, mesh: &Triangulation) -> impl Iterator<Item = usize> {
        self.sides.windows(2).map(|pair| {
            let exit = mesh.sides[pair[1]].twin;
            if exit == next(pair[0]) { exit } else { pair[0] }
        })
    }
}

#[derive(Clone, Debug)]
pub(super) struct NormalCurves {
    arcs: Vec<u8>,
    spokes: Vec<u8>,
}

impl NormalCurves {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        Self {
            arcs: vec![0; mesh.sides.len()],
            spokes: vec![0; mesh.sides.len()],
        }
    }

    #[inline(always)]
    pub(super) fn crossings(&self, side: usize) -> u8 {
        self.arcs[side] + self.spokes[previous(side)] + self.arcs[next(side)]
    }

    pub(super) fn spokes(&self, corner: usize) -> u8 {
        self.spokes[corner]
    }

    /// Adds a curve, for a change of 1, or removes it, for −1.
    pub(super) fn count(&mut self, mesh: &Triangulation, course: &Course, change: i8) {
        for corner in course.arcs(mesh) {
            self.arcs[corner] = self.arcs[corner].wrapping_add_signed(change);
        }
        for corner in course.spokes {
            self.spokes[corner] = self.spokes[corner].wrapping_add_signed(change);
        }
    }

    /// Whether an arc cuts off a corner, so that no spoke can leave it.
    pub(super) fn is_cut_off(&self, corner: usize) -> bool {
        self.arcs[corner] > 0
    }

    /// Where a new spoke in a wedge would enter the next triangle.
    pub(super) fn gap_opposite(&self, mesh: &Triangulation, wedge: CornerSlot) -> Entry {
        let side = next(wedge.corner);
        Entry {
            side: mesh.sides[side].twin,
            index: self.crossings(side) - self.arcs[side] - wedge.rank,
        }
    }

    /// The gap that a new arc round the origin of a side would reach, if nothing is in its way.
    #[inline]
    pub(super) fn turn_left(&self, mesh: &Triangulation, gap: Entry) -> Option<Entry> {
        (gap.index <= self.arcs[gap.side] && self.spokes[gap.side] == 0).then(|| Entry {
            side: mesh.sides[previous(gap.side)].twin,
            index: gap.index,
        })
    }

    /// The same, round the other end of the side.
    #[inline]
    pub(super) fn turn_right(&self, mesh: &Triangulation, gap: Entry) -> Option<Entry> {
        let exit = next(gap.side);
        let from_end = self.crossings(gap.side) - gap.index;
        (from_end <= self.arcs[exit] && self.spokes[exit] == 0).then(|| Entry {
            side: mesh.sides[exit].twin,
            index: self.crossings(exit) - from_end,
        })
    }

    /// The wedge of the opposite corner that a gap looks into.
    #[inline]
    pub(super) fn wedge_opposite(&self, gap: Entry) -> Option<CornerSlot> {
        let corner = previous(gap.side);
        let rank = gap.index.checked_sub(self.arcs[gap.side])?;
        (!self.is_cut_off(corner) && rank <= self.spokes[corner])
            .then_some(CornerSlot { corner, rank })
    }

    /// The crossings of the curve that leaves by a spoke, and the spoke by which it arrives.
    pub(super) fn trace(
        &self,
        mesh: &Triangulation,
        spoke: CornerSlot,
    ) -> (Vec<Entry>, CornerSlot) {
        let enter = |exit: usize, index: u8| Entry {
            side: mesh.sides[exit].twin,
            index: self.crossings(exit) - 1 - index,
        };
        let mut at = enter(
            next(spoke.corner),
            self.arcs[next(spoke.corner)] + spoke.rank,
        );
        let mut crossings = Vec::new();
        loop {
            crossings.push(at);
            let corner = previous(at.side);
            at = match at.index.checked_sub(self.arcs[at.side]) {
                None => Entry {
                    side: mesh.sides[corner].twin,
                    index: at.index,
                },
                Some(rank) if rank < self.spokes[corner] => {
                    return (crossings, CornerSlot { corner, rank });
                }
                Some(_) => enter(next(at.side), self.crossings(at.side) - 1 - at.index),
            };
        }
    }
}
