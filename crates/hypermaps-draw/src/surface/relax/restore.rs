//! Puts back what the skeleton left out. Each new edge starts so near its neighbours that it can cross
//! nothing, and relaxing then makes room for it.

use glam::DVec3;

use super::embedding::{Embedding, Strand};
use crate::geometry::least_by;
use crate::surface::rotation::DartEnd;
use crate::surface::skeleton::{Edge, Removal};

/// The share of the free room that a new edge takes at once.
const SHARE: f64 = 0.45;

impl Embedding<'_> {
    /// The clearances must be up to date.
    pub(super) fn restore(&mut self, removal: Removal) -> Option<()> {
        match removal {
            Removal::Leaf { stem, tip } => {
                let node = self.at(self.rotation.node[stem]);
                let end = self.in_corner(stem)?;
                self.points[self.rotation.node[tip]].spot = self.pretzel.project(end);
                self.add_strand([stem, tip], [node.midpoint(end)]);
            }
            Removal::Parallel { ends, beside } => {
                let strand = self.take_strand(beside)?;
                let shifted = strand.points.windows(3).map(|three| {
                    let here = self.points[three[1]];
                    let [before, after] = [0, 1].map(|index| {
                        (self.at(three[index + 1]) - self.at(three[index])).normalize()
                    });
                    here.spot.at
                        + here.spot.normal.cross(before + after).normalize()
                            * (SHARE * here.clearance)
                });
                self.add_strand(ends, shifted.collect::<Vec<_>>());
                self.strands.push(strand);
            }
            Removal::Joint { edges } => self.restore_joint(edges)?,
        }
        Some(())
    }

    /// Removes the strand with this end, and turns it to start there.
    fn take_strand(&mut self, end: DartEnd) -> Option<Strand> {
        let index = self
            .strands
            .iter()
            .position(|strand| strand.ends.contains(&end))?;
        let mut strand = self.strands.swap_remove(index);
        if strand.ends[0] != end {
            strand.reverse();
        }
        Some(strand)
    }

    /// A free point near the node of an end that is not drawn, in the middle of its corner.
    fn in_corner(&self, end: DartEnd) -> Option<DVec3> {
        let first = self.first_points();
        let node = self.points[self.rotation.node[end]];
        let way = |point: usize| node.spot.tangent(self.at(point) - node.spot.at).normalize();
        let right = self.rotation.before(end).find_map(|end| first[end])?;
        let left = self.rotation.after(end).find_map(|end| first[end])?;
        let angle = 0.5 * node.spot.sweep(way(right), way(left));
        let heading =
            way(right) * libm::cos(angle) + node.spot.normal.cross(way(right)) * libm::sin(angle);
        let centre = self.rotation.node[end];
        let segments = self
            .strands
            .iter()
            .flat_map(|strand| strand.points.windows(2));
        let others = segments.filter(|pair| {
            !pair.contains(&centre) && self.at(pair[0]).distance(node.spot.at) < 0.9
        });
        let room = others
            .map(|pair| {
                node.spot
                    .foot(self.at(pair[0]), self.at(pair[1]))
                    .1
                    .length()
            })
            .fold(0.4, f64::min);
        Some(node.spot.at + heading * (1.6 * SHARE * room))
    }

    /// A node goes where it is in sight and has room, where it leaves the narrower edge to pass
    /// behind, and about where the two edges' spans put it.
    fn restore_joint(&mut self, [a, b]: [Edge; 2]) -> Option<()> {
        let mut strand = self.take_strand(a.ends[0])?;
        while strand.points.len() < 5 {
            for index in (1..strand.points.len()).rev() {
                let middle = self
                    .at(strand.points[index - 1])
                    .midpoint(self.at(strand.points[index]));
                strand.points.insert(index, self.add_point(middle));
            }
        }
        let lengths = self.lengths(&strand);
        let whole = lengths[lengths.len() - 1];
        let heights: Vec<f64> = strand
            .points
            .iter()
            .map(|&point| self.pretzel.height(self.at(point)))
            .collect();
        let cost = |index: usize| {
            let here = lengths[index];
            let ideal = whole * a.span as f64 / (a.span + b.span) as f64;
            let passes_behind = |part: &[f64]| f64::from(part.iter().any(|&height| height < 0.0));
            let behind = passes_behind(&heights[..index]) * a.width as f64
                + passes_behind(&heights[index..]) * b.width as f64;
            let cramped =
                (a.span as f64 - here).max(0.0) + (b.span as f64 - (whole - here)).max(0.0);
            12.0 * (1.0 - heights[index]) + 3.0 * behind + cramped + 0.3 * (here - ideal).abs()
                - 6.0 * self.points[strand.points[index]].clearance
        };
        let index = least_by(2..strand.points.len() - 2, |&index| cost(index))?;
        let node = self.rotation.node[a.ends[1]];
        self.points[node] = self.points[strand.points[index]];
        strand.points[index] = node;
        self.strands.push(Strand {
            ends: a.ends,
            points: strand.points[..=index].to_vec(),
        });
        self.strands.push(Strand {
            ends: b.ends,
            points: strand.points[index..].iter().rev().copied().collect(),
        });
        Some(())
    }
}
