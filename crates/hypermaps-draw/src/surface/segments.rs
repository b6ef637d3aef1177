//! The segments of finished darts, by place.

use glam::DVec3;

use super::point_grid::PointGrid;
use super::pretzel::{Pretzel, SurfacePoint};

/// Under half the thickness of a pretzel, so that all that is found lies on the same side of it.
pub(super) const REACH: f64 = 0.45;

#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) dart: usize,
    /// Its place along the dart, from the vertex.
    pub(super) index: usize,
    pub(super) ends: [SurfacePoint; 2],
}

pub(super) struct Segments {
    pub(super) all: Vec<Segment>,
    grid: PointGrid,
}

impl Segments {
    pub(super) fn new(pretzel: &Pretzel, darts: &[Vec<SurfacePoint>]) -> Self {
        let mut all = Vec::new();
        for (dart, points) in darts.iter().enumerate() {
            let segment = |(index, pair): (usize, &[SurfacePoint])| Segment {
                dart,
                index,
                ends: [pair[0], pair[1]],
            };
            all.extend(points.windows(2).enumerate().map(segment));
        }
        let middles = all
            .iter()
            .map(|segment| segment.ends[0].at.midpoint(segment.ends[1].at));
        let grid = PointGrid::new(middles.enumerate(), pretzel.radius, REACH);
        Self { all, grid }
    }

    /// Those whose middles are within `REACH`.
    pub(super) fn around(&self, at: DVec3) -> Vec<&Segment> {
        let mut near = Vec::new();
        self.grid.visit(at, |index, _| near.push(&self.all[index]));
        near
    }
}
