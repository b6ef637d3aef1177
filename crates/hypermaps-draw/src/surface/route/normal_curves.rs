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
pub(super) struct Slot {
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
pub(super) struct Path {
    pub(super) spokes: [usize; 2],
    pub(super) sides: Vec<usize>,
}

impl Path {
    /// The corners that it cuts off.
    pub(super) fn arcs(&self, mesh: &Triangulation) -> impl Iterator<Item = usize> {
        self.sides.windows(2).map(|pair| {
            let exit = mesh.sides[pair[1]].twin;
            if exit == next(pair[0]) { exit } else { pair[0] }
        })
    }
}

/// The normal coordinates at one corner of a triangle.
#[derive(Clone, Copy, Debug, Default)]
struct Corner {
    arcs: u8,
    spokes: u8,
}

/// The curves in one triangle, as seen from one of its sides.
#[derive(Clone, Copy)]
pub(super) struct Triangle {
    /// The corners at the origin of that side, at its other end, and across from it.
    left: Corner,
    right: Corner,
    opposite: Corner,
}

impl Triangle {
    /// How many curves cross the side.
    #[inline]
    pub(super) fn crossings(self) -> u8 {
        self.left.arcs + self.opposite.spokes + self.right.arcs
    }

    /// The gap in the next triangle that a new arc round the left corner would reach, if nothing is in its way.
    #[inline]
    pub(super) fn turn_left(self, gap: u8) -> Option<u8> {
        (gap <= self.left.arcs && self.left.spokes == 0).then_some(gap)
    }

    /// The same, round the right corner.
    #[inline]
    pub(super) fn turn_right(self, gap: u8) -> Option<u8> {
        let from_right = self.crossings() - gap;
        if from_right > self.right.arcs || self.right.spokes > 0 {
            return None;
        }
        let exit_crossings = self.right.arcs + self.left.spokes + self.opposite.arcs;
        Some(exit_crossings - from_right)
    }
}

#[derive(Clone, Debug)]
pub(super) struct NormalCurves {
    corners: Vec<Corner>,
}

impl NormalCurves {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        Self {
            corners: vec![Corner::default(); mesh.sides.len()],
        }
    }

    #[inline(always)]
    pub(super) fn triangle(&self, side: usize) -> Triangle {
        Triangle {
            left: self.corners[side],
            right: self.corners[next(side)],
            opposite: self.corners[previous(side)],
        }
    }

    pub(super) fn crossings(&self, side: usize) -> u8 {
        self.triangle(side).crossings()
    }

    pub(super) fn spokes(&self, corner: usize) -> u8 {
        self.corners[corner].spokes
    }

    /// Adds a curve, for a change of 1, or removes it, for −1.
    pub(super) fn count(&mut self, mesh: &Triangulation, path: &Path, change: i8) {
        for corner in path.arcs(mesh) {
            let arcs = &mut self.corners[corner].arcs;
            *arcs = arcs.wrapping_add_signed(change);
        }
        for corner in path.spokes {
            let spokes = &mut self.corners[corner].spokes;
            *spokes = spokes.wrapping_add_signed(change);
        }
    }

    /// Whether an arc cuts off a corner, so that no spoke can leave it.
    pub(super) fn is_cut_off(&self, corner: usize) -> bool {
        self.corners[corner].arcs > 0
    }

    /// The gap by which a new spoke in a wedge would enter the next triangle.
    pub(super) fn gap_opposite(&self, wedge: Slot) -> u8 {
        let side = next(wedge.corner);
        self.crossings(side) - self.corners[side].arcs - wedge.rank
    }

    /// The wedge of the opposite corner that a gap looks into.
    #[inline]
    pub(super) fn wedge_opposite(&self, gap: Entry) -> Option<Slot> {
        let corner = previous(gap.side);
        let rank = gap.index.checked_sub(self.corners[gap.side].arcs)?;
        (!self.is_cut_off(corner) && rank <= self.corners[corner].spokes)
            .then_some(Slot { corner, rank })
    }

    /// The crossings of the curve that leaves by a spoke, and the spoke by which it arrives.
    pub(super) fn trace(&self, mesh: &Triangulation, spoke: Slot) -> (Vec<Entry>, Slot) {
        let enter = |exit: usize, index: u8| Entry {
            side: mesh.sides[exit].twin,
            index: self.crossings(exit) - 1 - index,
        };
        let mut at = enter(
            next(spoke.corner),
            self.corners[next(spoke.corner)].arcs + spoke.rank,
        );
        let mut crossings = Vec::new();
        loop {
            crossings.push(at);
            let corner = previous(at.side);
            at = match at.index.checked_sub(self.corners[at.side].arcs) {
                None => Entry {
                    side: mesh.sides[corner].twin,
                    index: at.index,
                },
                Some(rank) if rank < self.corners[corner].spokes => {
                    return (crossings, Slot { corner, rank });
                }
                Some(_) => enter(next(at.side), self.crossings(at.side) - 1 - at.index),
            };
        }
    }
}
