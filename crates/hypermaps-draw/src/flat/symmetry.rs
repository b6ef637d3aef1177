//! The symmetries of a hypermap, and turning a picture so that they show.

use std::f64::consts::FRAC_PI_2;

use hypermaps::Permutation;
use itertools::Itertools;
use kurbo::Vec2;

use super::net::{Net, NodeKind, Role};
use crate::cells::Cells;
use crate::geometry::{angle, direction, most_by, rotated, strides, turn};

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

/// The symmetries that a net shows, each as the image of every point and the motion of the plane.
pub(super) struct Motions(Vec<(Vec<usize>, Motion)>);

/// A rotation, after a reflection in the x axis if it mirrors.
#[derive(Clone, Copy)]
struct Motion {
    rotation: Vec2,
    mirrors: bool,
}

impl Motion {
    fn apply(self, v: Vec2) -> Vec2 {
        Vec2::new(v.x, if self.mirrors { -v.y } else { v.y }).rotate_scale(self.rotation)
    }
}

impl Motions {
    pub(super) fn of(net: &Net, symmetries: &[Symmetry]) -> Self {
        let pieces = symmetries
            .first()
            .map(|any| net.pieces(any.darts.darts()))
            .unwrap_or_default();
        let shown = |&Symmetry { ref darts, mirrors }: &Symmetry| {
            let mut images: Vec<usize> = (0..net.points.len()).collect();
            let mut pairs: Vec<(Vec2, Vec2)> = Vec::new();
            for (own, &image) in pieces.iter().zip(darts.images()) {
                (own.len() == pieces[image].len()).then_some(())?;
                for (&from, &to) in own.iter().zip(&pieces[image]) {
                    let from = &net.chains[from];
                    let to = &net.chains[to];
                    (from.segments() == to.segments()).then_some(())?;
                    from.points
                        .iter()
                        .zip(&to.points)
                        .for_each(|(&point, &image)| images[point] = image);
                    pairs.extend(strides(&net.course(from)).zip(strides(&net.course(to))));
                }
            }
            let &(from, to) = most_by(pairs.iter(), |pair| pair.0.hypot2())?;
            let flipped = Motion {
                rotation: Vec2::new(1.0, 0.0),
                mirrors,
            }
            .apply(from);
            let motion = Motion {
                rotation: direction(turn(flipped, to)),
                mirrors,
            };
            pairs
                .iter()
                .all(|&(from, to)| (motion.apply(from) - to).hypot() < 1e-5)
                .then_some((images, motion))
        };
        Self(symmetries.iter().filter_map(shown).collect())
    }

    /// The mean of some moves over all the symmetries. A crowded star would otherwise buckle.
    pub(super) fn averaged(&self, moves: Vec<Vec2>) -> Vec<Vec2> {
        if self.0.len() < 2 {
            return moves;
        }
        let mut mean = vec![Vec2::ZERO; moves.len()];
        for (images, motion) in &self.0 {
            for (&image, &step) in images.iter().zip(&moves) {
                mean[image] += motion.apply(step) / self.0.len() as f64;
            }
        }
        mean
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

/// The rotations that stand an axis of mirror symmetry upright: a few of them, if there are many.
pub(super) fn upright_mirrors(net: &Net) -> Vec<f64> {
    /// In dart lengths. More finds the axis of a less settled drawing, but also axes that are not there.
    const TOLERANCE: f64 = 0.06;
    /// Each axis is one more candidate to score, and those of a regular drawing look alike.
    const MOST: usize = 4;
    let marks = centred(net);
    // A mirror sends the farthest mark to one as far away, and its axis is halfway between them.
    let far = most_by(marks.iter().map(|mark| mark.0), |at| at.hypot2()).unwrap_or_default();
    let images = marks
        .iter()
        .filter(|mark| far.hypot() - mark.0.hypot() < TOLERANCE);
    let halves = images
        .map(|mark| turn(far, mark.0) / 2.0)
        .sorted_by(|a, b| a.abs().total_cmp(&b.abs()));
    let is_mirror = |&rotation: &f64| {
        marks.iter().all(|&(at, kind)| {
            let upright = rotated(at, rotation);
            let image = rotated(Vec2::new(-upright.x, upright.y), -rotation);
            marks
                .iter()
                .any(|other| other.1 == kind && (other.0 - image).hypot() < TOLERANCE)
        })
    };
    halves
        .map(|half| FRAC_PI_2 - angle(far) - half)
        .filter(is_mirror)
        .take(MOST)
        .collect()
}
