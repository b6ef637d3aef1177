//! Reads a hypermap back from the exported mesh and darts, with no knowledge of how they were made.

use std::collections::HashSet;

use glam::DVec3;
use hypermaps::{Hypermap, Permutation};
use hypermaps_draw::SurfaceLayout;
use itertools::Itertools;
use serde::Deserialize;

pub(crate) fn layout(hypermap: &Hypermap) -> SurfaceLayout {
    SurfaceLayout::new(hypermap, &mut |_| {}).unwrap_or_else(|error| panic!("{error} {hypermap:?}"))
}

pub(crate) struct Exported {
    points: Vec<DVec3>,
    triangles: Vec<[usize; 3]>,
    pub(crate) darts: Vec<Vec<DVec3>>,
}

impl Exported {
    pub(crate) fn of(layout: &SurfaceLayout) -> Self {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Json {
            points: Vec<[f64; 3]>,
            triangles: Vec<[usize; 3]>,
            darts: Vec<Vec<[f64; 3]>>,
        }
        let Json {
            points,
            triangles,
            darts,
        } = serde_json::from_str(&layout.json()).unwrap();
        let vectors = |points: Vec<[f64; 3]>| points.into_iter().map(DVec3::from).collect();
        Self {
            points: vectors(points),
            triangles,
            darts: darts.into_iter().map(vectors).collect(),
        }
    }

    /// Its mirror image, with the triangles still counter-clockwise from outside.
    pub(crate) fn mirrored(mut self) -> Self {
        let on_darts = self.darts.iter_mut().flatten();
        for point in self.points.iter_mut().chain(on_darts) {
            point.x = -point.x;
        }
        for triangle in &mut self.triangles {
            triangle.reverse();
        }
        self
    }

    fn sides(&self) -> impl Iterator<Item = (usize, usize)> {
        self.triangles
            .iter()
            .flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)])
    }

    /// The mesh must be closed, connected, and turned outwards.
    pub(crate) fn genus(&self) -> usize {
        let sides: HashSet<_> = self.sides().collect();
        assert_eq!(sides.len(), 3 * self.triangles.len());
        assert!(sides.iter().all(|&(a, b)| sides.contains(&(b, a))));
        let neighbours = self.sides().into_group_map();
        let mut seen = vec![false; self.points.len()];
        let mut waiting = vec![0];
        while let Some(point) = waiting.pop() {
            if !seen[point] {
                seen[point] = true;
                waiting.extend(&neighbours[&point]);
            }
        }
        assert!(!seen.contains(&false));
        let corners = self
            .triangles
            .iter()
            .map(|triangle| triangle.map(|corner| self.points[corner]));
        assert!(corners.map(|[a, b, c]| a.cross(b).dot(c)).sum::<f64>() > 0.0);
        (2 + self.triangles.len() / 2 - self.points.len()) / 2
    }

    /// The outward normal of the mesh at a place, which must lie on it.
    pub(crate) fn normal(&self, at: DVec3) -> DVec3 {
        let nearest = self
            .points
            .iter()
            .map(|point| point.distance_squared(at))
            .position_min_by(f64::total_cmp)
            .unwrap();
        let round = self
            .triangles
            .iter()
            .filter(|triangle| triangle.contains(&nearest));
        let corners = round.map(|triangle| triangle.map(|corner| self.points[corner]));
        let normal = corners
            .map(|[a, b, c]| (b - a).cross(c - a))
            .sum::<DVec3>()
            .normalize();
        let offset = at - self.points[nearest];
        assert!(
            offset.length() < 0.15 && offset.dot(normal).abs() < 0.03,
            "{at} is off the mesh"
        );
        normal
    }

    pub(crate) fn has_steps_as_short_as_the_mesh(&self) -> bool {
        let lengths = self
            .sides()
            .map(|(a, b)| self.points[a].distance(self.points[b]));
        let mean = lengths.sum::<f64>() / self.sides().count() as f64;
        self.darts
            .iter()
            .flat_map(|dart| dart.windows(2))
            .all(|pair| pair[0].distance(pair[1]) <= mean)
    }

    /// Whether two segments that share no point cross, as seen along the normal.
    pub(crate) fn has_crossing(&self) -> bool {
        let segments: Vec<&[DVec3]> = self.darts.iter().flat_map(|dart| dart.windows(2)).collect();
        for (index, &first) in segments.iter().enumerate() {
            let is_near = |second: &&[DVec3]| {
                first[0].distance(second[0]) < 0.3 && !first.iter().any(|at| second.contains(at))
            };
            let near = segments[..index]
                .iter()
                .copied()
                .filter(is_near)
                .collect_vec();
            if near.is_empty() {
                continue;
            }
            let normal = self.normal(first[0]);
            let separates = |line: &[DVec3], ends: &[DVec3]| {
                let side = |at: DVec3| (line[1] - line[0]).cross(at - line[0]).dot(normal);
                side(ends[0]) * side(ends[1]) < 0.0
            };
            if near
                .iter()
                .any(|second| separates(first, second) && separates(second, first))
            {
                return true;
            }
        }
        false
    }

    /// R and L, from the order of the darts round the outward normal at each end.
    pub(crate) fn hypermap(&self) -> Hypermap {
        let first_step = |dart: &Vec<DVec3>| [dart[0], dart[1]];
        let last_step = |dart: &Vec<DVec3>| [dart[dart.len() - 1], dart[dart.len() - 2]];
        let r = self.rotation(&self.darts.iter().map(first_step).collect_vec());
        let l = self.rotation(&self.darts.iter().map(last_step).collect_vec());
        Hypermap::new(r, l).unwrap()
    }

    /// The counter-clockwise order of rays, each of which is a node and the next point of its dart.
    fn rotation(&self, rays: &[[DVec3; 2]]) -> Permutation {
        let mut images = Vec::new();
        for &[node, first] in rays {
            let normal = self.normal(node);
            let from = first - node;
            let angle = |&dart: &usize| {
                let to = rays[dart][1] - node;
                let sine = from.cross(to).dot(normal);
                let cosine = from.reject_from(normal).dot(to);
                let angle = sine.atan2(cosine);
                if angle > 0.0 {
                    angle
                } else {
                    angle + std::f64::consts::TAU
                }
            };
            let here = (0..rays.len()).filter(|&dart| rays[dart][0] == node);
            images.push(here.min_by(|a, b| angle(a).total_cmp(&angle(b))).unwrap());
        }
        Permutation::from_images(images).unwrap()
    }
}
