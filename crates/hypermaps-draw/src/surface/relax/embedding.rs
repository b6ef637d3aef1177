//! A graph on the surface as free polylines.

use glam::DVec3;

use crate::surface::pretzel::{Pretzel, Spot};
use crate::surface::rotation::{DartEnd, Rotation};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bead {
    pub(super) spot: Spot,
    pub(super) velocity: DVec3,
    /// How near it and its two segments are to anything else.
    pub(super) clearance: f64,
}

/// An edge as the numbers of its points, of which the first and the last are its nodes.
#[derive(Clone, Debug)]
pub(super) struct Strand {
    pub(super) ends: [DartEnd; 2],
    pub(super) points: Vec<usize>,
}

impl Strand {
    pub(super) fn reverse(&mut self) {
        self.ends.reverse();
        self.points.reverse();
    }
}

#[derive(Clone)]
pub(in crate::surface) struct Embedding<'a> {
    pub(super) pretzel: &'a Pretzel,
    pub(super) rotation: &'a Rotation,
    /// The nodes come first, whether or not they are drawn yet.
    pub(super) points: Vec<Bead>,
    pub(super) strands: Vec<Strand>,
    /// The contacts of all its rounds of relaxing so far, which is what their time goes on.
    pub(in crate::surface) work: usize,
}

impl<'a> Embedding<'a> {
    /// Lays polylines that are near the surface onto it.
    pub(in crate::surface) fn new(
        pretzel: &'a Pretzel,
        rotation: &'a Rotation,
        edges: impl Iterator<Item = ([DartEnd; 2], Vec<DVec3>)>,
    ) -> Self {
        /// Longer segments could stray across a neighbour when their ends are moved onto the surface.
        const LONGEST: f64 = 0.2;
        let points = vec![Bead::default(); rotation.nodes];
        let mut embedding = Self {
            pretzel,
            rotation,
            points,
            strands: Vec::new(),
            work: 0,
        };
        for (ends, polyline) in edges {
            let mut inner = Vec::new();
            for pair in polyline.windows(2) {
                let parts = (pair[0].distance(pair[1]) / LONGEST).ceil();
                inner.extend(
                    (0..parts as usize).map(|part| pair[0].lerp(pair[1], part as f64 / parts)),
                );
            }
            embedding.points[rotation.node[ends[0]]].spot = pretzel.project(polyline[0]);
            embedding.points[rotation.node[ends[1]]].spot =
                pretzel.project(polyline[polyline.len() - 1]);
            embedding.add_strand(ends, inner.into_iter().skip(1));
        }
        embedding
    }

    #[inline]
    pub(super) fn at(&self, point: usize) -> DVec3 {
        self.points[point].spot.at
    }

    pub(super) fn add_point(&mut self, at: DVec3) -> usize {
        self.points.push(Bead {
            spot: self.pretzel.project(at),
            ..Bead::default()
        });
        self.points.len() - 1
    }

    pub(super) fn add_strand(
        &mut self,
        ends: [DartEnd; 2],
        inner: impl IntoIterator<Item = DVec3>,
    ) {
        let mut points = vec![self.rotation.node[ends[0]]];
        points.extend(inner.into_iter().map(|at| self.add_point(at)));
        points.push(self.rotation.node[ends[1]]);
        self.strands.push(Strand { ends, points });
    }

    /// For each end that is drawn, the point after its node.
    pub(super) fn first_points(&self) -> Vec<Option<usize>> {
        let mut first = vec![None; self.rotation.ends()];
        for Strand { ends, points } in &self.strands {
            first[ends[0]] = Some(points[1]);
            first[ends[1]] = Some(points[points.len() - 2]);
        }
        first
    }

    /// The length of a strand up to each of its points.
    pub(super) fn lengths(&self, strand: &Strand) -> Vec<f64> {
        let mut length = 0.0;
        let steps = strand.points.windows(2).map(|pair| {
            length += self.at(pair[0]).distance(self.at(pair[1]));
            length
        });
        [0.0].into_iter().chain(steps).collect()
    }

    /// Splits and merges segments towards one length. A point goes only if that crosses nothing.
    pub(super) fn resample(&mut self, spacing: f64) {
        let old = self.points.clone();
        self.points.truncate(self.rotation.nodes);
        for strand in &mut self.strands {
            let is_loop = strand.points.first() == strand.points.last();
            let mut spare = strand.points.len() as isize - if is_loop { 5 } else { 3 };
            let mut kept = vec![strand.points[0]];
            let mut may_skip = true;
            for (index, &point) in strand.points.iter().enumerate().skip(1) {
                let last = self.points[kept[kept.len() - 1]];
                let here = old[point];
                let length = last.spot.at.distance(here.spot.at);
                let next = strand.points.get(index + 1).map(|&next| old[next].spot.at);
                let is_idle = |next: DVec3| {
                    length + here.spot.at.distance(next) < 1.35 * spacing
                        && here.spot.foot(last.spot.at, next).1.length() < 0.3 * here.clearance
                };
                if may_skip && spare > 0 && next.is_some_and(is_idle) {
                    (may_skip, spare) = (false, spare - 1);
                    continue;
                }
                may_skip = true;
                if length > 1.45 * spacing || spare < 0 {
                    spare += 1;
                    kept.push(self.points.len());
                    let spot = self.pretzel.project(last.spot.at.midpoint(here.spot.at));
                    self.points.push(Bead { spot, ..here });
                }
                if next.is_some() {
                    kept.push(self.points.len());
                    self.points.push(here);
                } else {
                    kept.push(point);
                }
            }
            strand.points = kept;
        }
    }

    /// Each dart from its vertex to its hyperedge, once the whole hypermap is drawn.
    pub(in crate::surface) fn darts(&self) -> Vec<Vec<Spot>> {
        let mut darts = vec![Vec::new(); self.strands.len()];
        for Strand { ends, points } in &self.strands {
            let dart = &mut darts[ends[0] / 2];
            dart.extend(points.iter().map(|&point| self.points[point].spot));
            if ends[0] % 2 == 1 {
                dart.reverse();
            }
        }
        darts
    }
}
