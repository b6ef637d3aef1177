//! Puts back what the skeleton left out. Each new edge starts so near its neighbours that it can cross
//! nothing, and relaxing then makes room for it.

use glam::DVec3;

use super::embedding::{Chain, Embedding};
use crate::geometry::least_by;
use crate::surface::rotation_system::DartEnd;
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
                self.points[self.rotation.node[tip]].position = self.pretzel.project(end);
                self.add_chain([stem, tip], [node.midpoint(end)]);
            }
            Removal::Parallel { ends, beside } => {
                let chain = self.take_chain(beside)?;
                let shifted: Vec<DVec3> = chain
                    .points
                    .array_windows()
                    .map(|&three| self.left_of(three))
                    .collect();
                self.add_chain(ends, shifted);
                self.chains.push(chain);
            }
            Removal::Series { edges } => self.restore_series(edges)?,
        }
        Some(())
    }

    /// A free place on the left of the second of three points of a chain.
    fn left_of(&self, [previous, point, next]: [usize; 3]) -> DVec3 {
        let before = (self.at(point) - self.at(previous)).normalize();
        let after = (self.at(next) - self.at(point)).normalize();
        let here = self.points[point];
        let left = here.position.normal.cross(before + after).normalize();
        here.position.at + left * (SHARE * here.clearance)
    }

    /// Removes the chain with this end, and turns it to start there.
    fn take_chain(&mut self, end: DartEnd) -> Option<Chain> {
        let index = self
            .chains
            .iter()
            .position(|chain| chain.ends.contains(&end))?;
        let mut chain = self.chains.swap_remove(index);
        if chain.ends[0] != end {
            chain.reverse();
        }
        Some(chain)
    }

    /// A free point near the node of an end that is not drawn, in the middle of its corner.
    fn in_corner(&self, end: DartEnd) -> Option<DVec3> {
        let first = self.first_points();
        let node = self.rotation.node[end];
        let centre = self.points[node].position;
        let towards = |point: usize| centre.tangent(self.at(point) - centre.at).normalize();
        let right = towards(self.rotation.before(end).find_map(|end| first[end])?);
        let left = towards(self.rotation.after(end).find_map(|end| first[end])?);
        let angle = 0.5 * centre.positive_angle(right, left);
        let bisector = right * libm::cos(angle) + centre.normal.cross(right) * libm::sin(angle);
        let mut room: f64 = 0.4;
        for &[a, b] in self
            .chains
            .iter()
            .flat_map(|chain| chain.points.array_windows())
        {
            if a != node && b != node && self.at(a).distance(centre.at) < 0.9 {
                let (_, offset) = centre.project_on_segment(self.at(a), self.at(b));
                room = room.min(offset.length());
            }
        }
        Some(centre.at + bisector * (1.6 * SHARE * room))
    }

    /// A node goes where it is in sight and has room, where it leaves the narrower edge to pass
    /// behind, and about where the two edges' spans put it.
    fn restore_series(&mut self, [a, b]: [Edge; 2]) -> Option<()> {
        let mut chain = self.take_chain(a.ends[0])?;
        while chain.points.len() < 5 {
            for index in (1..chain.points.len()).rev() {
                let middle = self
                    .at(chain.points[index - 1])
                    .midpoint(self.at(chain.points[index]));
                chain.points.insert(index, self.add_point(middle));
            }
        }
        let lengths = self.lengths(&chain);
        let whole = lengths[lengths.len() - 1];
        let heights: Vec<f64> = chain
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
                - 6.0 * self.points[chain.points[index]].clearance
        };
        let index = least_by(2..chain.points.len() - 2, |&index| cost(index))?;
        let node = self.rotation.node[a.ends[1]];
        self.points[node] = self.points[chain.points[index]];
        chain.points[index] = node;
        self.chains.push(Chain {
            ends: a.ends,
            points: chain.points[..=index].to_vec(),
        });
        self.chains.push(Chain {
            ends: b.ends,
            points: chain.points[index..].iter().rev().copied().collect(),
        });
        Some(())
    }
}
