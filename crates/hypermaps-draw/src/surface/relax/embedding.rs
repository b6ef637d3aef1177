//! A graph on the surface as free polylines.

use glam::DVec3;

use crate::surface::pretzel::{Pretzel, SurfacePoint};
use crate::surface::rotation_system::{DartEnd, RotationSystem};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Particle {
    pub(super) position: SurfacePoint,
    pub(super) velocity: DVec3,
    /// How near it and its two segments are to anything else.
    pub(super) clearance: f64,
}

/// An edge as the numbers of its points, of which the first and the last are its nodes.
#[derive(Clone, Debug)]
pub(super) struct Chain {
    pub(super) ends: [DartEnd; 2],
    pub(super) points: Vec<usize>,
}

impl Chain {
    pub(super) fn reverse(&mut self) {
        self.ends.reverse();
        self.points.reverse();
    }
}

#[derive(Clone)]
pub(in crate::surface) struct Embedding<'a> {
    pub(super) pretzel: &'a Pretzel,
    pub(super) rotation: &'a RotationSystem,
    /// The nodes come first, whether or not they are drawn yet.
    pub(super) points: Vec<Particle>,
    pub(super) chains: Vec<Chain>,
    /// The contacts of all its rounds of relaxing so far, which is what their time goes on.
    pub(in crate::surface) work: usize,
}

impl<'a> Embedding<'a> {
    /// Lays polylines that are near the surface onto it.
    pub(in crate::surface) fn new(
        pretzel: &'a Pretzel,
        rotation: &'a RotationSystem,
        edges: impl Iterator<Item = ([DartEnd; 2], Vec<DVec3>)>,
    ) -> Self {
        /// Longer segments could stray across a neighbour when their ends are moved onto the surface.
        const LONGEST: f64 = 0.2;
        let points = vec![Particle::default(); rotation.nodes];
        let mut embedding = Self {
            pretzel,
            rotation,
            points,
            chains: Vec::new(),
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
            embedding.points[rotation.node[ends[0]]].position = pretzel.project(polyline[0]);
            embedding.points[rotation.node[ends[1]]].position =
                pretzel.project(polyline[polyline.len() - 1]);
            embedding.add_chain(ends, inner.into_iter().skip(1));
        }
        embedding
    }

    #[inline]
    pub(super) fn at(&self, point: usize) -> DVec3 {
        self.points[point].position.at
    }

    pub(super) fn add_point(&mut self, at: DVec3) -> usize {
        self.points.push(Particle {
            position: self.pretzel.project(at),
            ..Particle::default()
        });
        self.points.len() - 1
    }

    pub(super) fn add_chain(&mut self, ends: [DartEnd; 2], inner: impl IntoIterator<Item = DVec3>) {
        let mut points = vec![self.rotation.node[ends[0]]];
        points.extend(inner.into_iter().map(|at| self.add_point(at)));
        points.push(self.rotation.node[ends[1]]);
        self.chains.push(Chain { ends, points });
    }

    /// For each end that is drawn, the point after its node.
    pub(super) fn first_points(&self) -> Vec<Option<usize>> {
        let mut first = vec![None; self.rotation.ends()];
        for Chain { ends, points } in &self.chains {
            first[ends[0]] = Some(points[1]);
            first[ends[1]] = Some(points[points.len() - 2]);
        }
        first
    }

    /// The length of a chain up to each of its points.
    pub(super) fn lengths(&self, chain: &Chain) -> Vec<f64> {
        let mut length = 0.0;
        let steps = chain.points.windows(2).map(|pair| {
            length += self.at(pair[0]).distance(self.at(pair[1]));
            length
        });
        [0.0].into_iter().chain(steps).collect()
    }

    /// Splits and merges segments towards one length. A point goes only if that crosses nothing.
    pub(super) fn resample(&mut self, spacing: f64) {
        let old = self.points.clone();
        self.points.truncate(self.rotation.nodes);
        for index in 0..self.chains.len() {
            let points = std::mem::take(&mut self.chains[index].points);
            self.chains[index].points = self.resampled(&points, &old, spacing);
        }
    }

    /// Adds the new inner points of a chain, whose `points` are numbered as in `old`, and gives the new chain.
    fn resampled(&mut self, points: &[usize], old: &[Particle], spacing: f64) -> Vec<usize> {
        let is_loop = points.first() == points.last();
        let fewest = if is_loop { 5 } else { 3 };
        let mut count = points.len();
        let mut kept = vec![points[0]];
        let mut may_skip = true;
        for index in 1..points.len() {
            let last = self.at(kept[kept.len() - 1]);
            let here = old[points[index]];
            let length = last.distance(here.position.at);
            let next = points.get(index + 1).map(|&next| old[next].position.at);
            let is_redundant = |next: DVec3| {
                let (_, to_chord) = here.position.project_on_segment(last, next);
                length + here.position.at.distance(next) < 1.35 * spacing
                    && to_chord.length() < 0.3 * here.clearance
            };
            if may_skip && count > fewest && next.is_some_and(is_redundant) {
                may_skip = false;
                count -= 1;
                continue;
            }
            may_skip = true;
            if length > 1.45 * spacing || count < fewest {
                count += 1;
                kept.push(self.points.len());
                let position = self.pretzel.project(last.midpoint(here.position.at));
                self.points.push(Particle { position, ..here });
            }
            if next.is_some() {
                kept.push(self.points.len());
                self.points.push(here);
            } else {
                kept.push(points[index]);
            }
        }
        kept
    }

    /// Each dart from its vertex to its hyperedge, once the whole hypermap is drawn.
    pub(in crate::surface) fn darts(&self) -> Vec<Vec<SurfacePoint>> {
        let mut darts = vec![Vec::new(); self.chains.len()];
        for Chain { ends, points } in &self.chains {
            let dart = &mut darts[ends[0] / 2];
            dart.extend(points.iter().map(|&point| self.points[point].position));
            if ends[0] % 2 == 1 {
                dart.reverse();
            }
        }
        darts
    }
}
