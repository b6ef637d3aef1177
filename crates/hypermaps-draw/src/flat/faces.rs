//! The faces of an embedding.

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, End, Node, PointCopy, Shift};
use crate::geometry::project_on_segment;

/// The chains round a face, which lies on their right: the end by which each is entered, and the copy
/// of the node there.
pub(super) type Walk = Vec<(End, Shift)>;

impl Embedding {
    /// The next end counter-clockwise round its node, for each end.
    pub(super) fn rotation(&self) -> Vec<End> {
        let mut next = vec![0; 2 * self.chains.len()];
        for Node { around, .. } in &self.nodes {
            for (place, &end) in around.iter().enumerate() {
                next[end] = around[(place + 1) % around.len()];
            }
        }
        next
    }

    pub(super) fn faces(&self) -> Vec<Walk> {
        let next = self.rotation();
        let mut seen = vec![false; next.len()];
        let mut faces = Vec::new();
        for mut end in 0..next.len() {
            let mut walk = Vec::new();
            let mut shift = Shift::default();
            while !seen[end] {
                seen[end] = true;
                walk.push((end, shift));
                let (_, across) = self.inward(end, self.chains[end / 2].segments());
                shift = shift + across;
                end = next[end ^ 1];
            }
            if !walk.is_empty() {
                faces.push(walk);
            }
        }
        faces
    }

    pub(super) fn is_outside(&self, walk: &Walk) -> bool {
        walk.iter().any(|&(end, _)| Some(end) == self.outside)
    }

    /// The copy of its chain that a step of a walk follows.
    pub(super) fn copy(&self, (end, shift): (End, Shift)) -> Shift {
        if end.is_multiple_of(2) {
            shift
        } else {
            shift - self.chains[end / 2].shift
        }
    }

    /// The points round a face.
    pub(super) fn border(&self, walk: &Walk) -> Vec<PointCopy> {
        let copies = |&(end, start): &(End, Shift)| {
            (0..self.chains[end / 2].segments()).map(move |steps| {
                let (point, shift) = self.inward(end, steps);
                (point, start + shift)
            })
        };
        walk.iter().flat_map(copies).collect()
    }

    /// The area inside a border, positive if it runs clockwise as those of bounded faces do.
    pub(super) fn area(&self, border: &[PointCopy]) -> f64 {
        let from_first = |copy| self.at(copy) - self.at(border[0]);
        border
            .windows(2)
            .map(|pair| from_first(pair[1]).cross(from_first(pair[0])) / 2.0)
            .sum()
    }

    /// The least distance from a point to a segment of the same face that does not end there.
    pub(super) fn clearance(&self) -> f64 {
        let mut least_squared = f64::INFINITY;
        for walk in self.faces() {
            let border = self.border(&walk);
            let positions: Vec<Vec2> = border.iter().map(|&copy| self.at(copy)).collect();
            for (from, to) in (0..border.len()).circular_tuple_windows() {
                for (&copy, &at) in border.iter().zip(&positions) {
                    if copy != border[from] && copy != border[to] {
                        let (_, gap) = project_on_segment(at, positions[from], positions[to]);
                        least_squared = least_squared.min(gap.hypot2());
                    }
                }
            }
        }
        least_squared.sqrt()
    }
}
