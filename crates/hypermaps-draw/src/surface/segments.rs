//! The segments of finished darts, by place.

use glam::DVec3;

use super::nearby::Nearby;
use super::pretzel::{Pretzel, Spot};

/// Under half the thickness of a pretzel, so that all that is found lies on the same side of it.
pub(super) const REACH: f64 = 0.45;

#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) dart: usize,
    /// Its place along the dart, from the vertex.
    pub(super) index: usize,
    pub(super) ends: [Spot; 2],
}

pub(super) struct Segments {
    pub(super) all: Vec<Segment>,
    nearby: Nearby,
}

impl Segments {
    pub(super) fn new(pretzel: &Pretzel, darts: &[Vec<Spot>]) -> Self {
        let mut all = Vec::new();
        for (dart, points) in darts.iter().enumerate() {
            let segment = |(index, pair): (usize, &[Spot])| Segment {
                dart,
                index,
                ends: [pair[0], pair[1]],
            };
            all.extend(points.windows(2).enumerate().map(segment));
        }
        let middles = all
            .iter()
            .map(|segment| segment.ends[0].at.midpoint(segment.ends[1].at));
        let nearby = Nearby::new(middles.enumerate(), pretzel.radius, REACH);
        Self { all, nearby }
    }

    /// Those whose middles are within `REACH`.
    pub(super) fn around(&self, at: DVec3) -> Vec<&Segment> {
        let mut near = Vec::new();
        self.nearby
            .visit(at, |index, _| near.push(&self.all[index]));
        near
    }
}
