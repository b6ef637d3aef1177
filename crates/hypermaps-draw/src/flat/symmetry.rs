//! The symmetries of a hypermap, and turning a picture so that they show.

use std::f64::consts::FRAC_PI_2;

use hypermaps::Permutation;
use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, NodeKind, Role};
use crate::cells::Cells;
use crate::geometry::{angle, differences, direction, most_by, rotated, turn};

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
        let [right, left] = cells.side_faces(image);
        let image_face = if self.mirrors { left } else { right };
        image_face == face
    }
}

/// The symmetries that an embedding shows, each as the image of every point and the motion of the plane.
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
    pub(super) fn of(embedding: &Embedding, symmetries: &[Symmetry]) -> Self {
        let Some(identity) = symmetries.first() else {
            return Self(Vec::new());
        };
        let pieces = embedding.pieces(identity.darts.darts());
        let shown = symmetries
            .iter()
            .filter_map(|symmetry| as_motion(embedding, &pieces, symmetry));
        Self(shown.collect())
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

/// The image of every point and the motion of the plane, if the embedding shows a symmetry. `pieces` are the
/// chains of each dart.
fn as_motion(
    embedding: &Embedding,
    pieces: &[Vec<usize>],
    symmetry: &Symmetry,
) -> Option<(Vec<usize>, Motion)> {
    let mut images: Vec<usize> = (0..embedding.points.len()).collect();
    // Each segment and its image, as vectors.
    let mut segments: Vec<(Vec2, Vec2)> = Vec::new();
    for (own, &image) in pieces.iter().zip(symmetry.darts.images()) {
        if own.len() != pieces[image].len() {
            return None;
        }
        for (&from, &to) in own.iter().zip(&pieces[image]) {
            let from = &embedding.chains[from];
            let to = &embedding.chains[to];
            if from.segments() != to.segments() {
                return None;
            }
            for (&point, &image) in from.points.iter().zip(&to.points) {
                images[point] = image;
            }
            let from = embedding.polyline(from);
            let to = embedding.polyline(to);
            segments.extend(differences(&from).zip(differences(&to)));
        }
    }
    let &(longest, image) = most_by(segments.iter(), |(from, _)| from.hypot2())?;
    let mut motion = Motion {
        rotation: Vec2::new(1.0, 0.0),
        mirrors: symmetry.mirrors,
    };
    motion.rotation = direction(turn(motion.apply(longest), image));
    let fits = |&(from, to): &(Vec2, Vec2)| (motion.apply(from) - to).hypot() < 1e-5;
    segments.iter().all(fits).then_some((images, motion))
}

/// A node, or the middle of a curve, which has no kind.
pub(super) struct Landmark {
    pub(super) at: Vec2,
    pub(super) kind: Option<NodeKind>,
}

/// The landmarks of an embedding, as seen from their mean.
pub(super) fn centred(embedding: &Embedding) -> Vec<Landmark> {
    let mut landmarks = Vec::new();
    for node in &embedding.nodes {
        landmarks.push(Landmark {
            at: embedding.points[node.point],
            kind: Some(node.kind),
        });
    }
    for chain in &embedding.chains {
        if chain.role != Role::Boundary {
            let middle = chain.points[chain.segments() / 2];
            landmarks.push(Landmark {
                at: embedding.points[middle],
                kind: None,
            });
        }
    }
    let sum: Vec2 = landmarks.iter().map(|landmark| landmark.at).sum();
    let mean = sum / landmarks.len() as f64;
    for landmark in &mut landmarks {
        landmark.at -= mean;
    }
    landmarks
}

/// The rotations that stand an axis of mirror symmetry upright: a few of them, if there are many.
pub(super) fn upright_mirrors(embedding: &Embedding) -> Vec<f64> {
    /// In dart lengths. More finds the axis of a less settled drawing, but also axes that are not there.
    const TOLERANCE: f64 = 0.06;
    /// Each axis is one more candidate to score, and those of a regular drawing look alike.
    const MOST: usize = 4;
    let landmarks = centred(embedding);
    let positions = || landmarks.iter().map(|landmark| landmark.at);
    // A mirror sends the farthest landmark to one as far away, and its axis is halfway between them.
    let far = most_by(positions(), |at| at.hypot2()).unwrap_or_default();
    let images = positions().filter(|at| far.hypot() - at.hypot() < TOLERANCE);
    let halves = images
        .map(|image| turn(far, image) / 2.0)
        .sorted_by(|a, b| a.abs().total_cmp(&b.abs()));
    let has_image = |landmark: &Landmark, rotation: f64| {
        let upright = rotated(landmark.at, rotation);
        let image = rotated(Vec2::new(-upright.x, upright.y), -rotation);
        landmarks
            .iter()
            .any(|other| other.kind == landmark.kind && (other.at - image).hypot() < TOLERANCE)
    };
    let is_mirror = |&rotation: &f64| {
        landmarks
            .iter()
            .all(|landmark| has_image(landmark, rotation))
    };
    halves
        .map(|half| FRAC_PI_2 - angle(far) - half)
        .filter(is_mirror)
        .take(MOST)
        .collect()
}
