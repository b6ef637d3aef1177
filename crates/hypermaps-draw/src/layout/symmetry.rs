//! The symmetries of a hypermap, and turning a picture so that they show.

use std::f64::consts::FRAC_PI_2;

use hypermaps::Permutation;
use kurbo::Vec2;

use super::net::{Net, NodeKind, Role};
use crate::cells::Cells;
use crate::geometry::{angle, rotated};

/// An automorphism, or an isomorphism to the mirror image.
pub(super) struct Symmetry {
    pub(super) darts: Permutation,
    pub(super) mirrors: bool,
}

impl Symmetry {
    /// All of them, the identity first.
    pub(super) fn all(cells: &Cells) -> Vec<Self> {
        let hypermap = &cells.hypermap;
        let mirror = hypermap.isomorphism_to(&hypermap.mirror());
        let mut all = Vec::new();
        for darts in hypermap.automorphisms() {
            let mirrored = mirror.as_ref().map(|mirror| mirror.after(&darts));
            all.push(Self {
                darts,
                mirrors: false,
            });
            all.extend(mirrored.map(|darts| Self {
                darts,
                mirrors: true,
            }));
        }
        all
    }

    pub(super) fn fixes_face(&self, cells: &Cells, face: usize) -> bool {
        let image = self.darts.apply(cells.faces.all[face][0]);
        cells.flanks(image)[usize::from(self.mirrors)] == face
    }
}

/// The points of a net as seen from their mean, with the kind of node that each is.
pub(super) fn centred(net: &Net) -> Vec<(Vec2, Option<NodeKind>)> {
    let nodes = net
        .nodes
        .iter()
        .map(|node| (net.points[node.point], Some(node.kind)));
    let darts = net.chains.iter().filter(|chain| chain.role != Role::Rim);
    let middles = darts.map(|chain| (net.points[chain.points[chain.segments() / 2]], None));
    let marks: Vec<_> = nodes.chain(middles).collect();
    let mean = marks.iter().map(|mark| mark.0).sum::<Vec2>() / marks.len() as f64;
    marks
        .into_iter()
        .map(|(at, kind)| (at - mean, kind))
        .collect()
}

/// The rotation that stands an axis of mirror symmetry upright, if the picture has one.
pub(super) fn upright_mirror(net: &Net) -> Option<f64> {
    const TOLERANCE: f64 = 0.06;
    let marks = centred(net);
    // A mirror sends the farthest mark to one as far away, and its axis is halfway between them.
    let far = marks
        .iter()
        .map(|mark| mark.0)
        .max_by(|a, b| a.hypot2().total_cmp(&b.hypot2()))?;
    let images = marks
        .iter()
        .filter(|mark| far.hypot() - mark.0.hypot() < TOLERANCE);
    let mut turns: Vec<f64> = images
        .map(|mark| (angle(mark.0) - angle(far)) / 2.0)
        .collect();
    turns.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
    turns
        .into_iter()
        .map(|half| FRAC_PI_2 - angle(far) - half)
        .find(|&rotation| {
            marks.iter().all(|&(at, kind)| {
                let upright = rotated(at, rotation);
                let image = rotated(Vec2::new(-upright.x, upright.y), -rotation);
                marks
                    .iter()
                    .any(|other| other.1 == kind && (other.0 - image).hypot() < TOLERANCE)
            })
        })
}
