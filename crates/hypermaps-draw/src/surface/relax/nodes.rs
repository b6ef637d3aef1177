//! What keeps nodes apart and in sight. Each potential grows with
//! the degrees, since a node of high degree has more tension to resist.

use glam::DVec3;
use itertools::Itertools;

use super::barrier::{Potential, barrier};
use crate::surface::pretzel::{Pretzel, SurfacePoint};

/// The most that a leaf on a pretzel keeps from other nodes, and the share of the spacing that a node of
/// degree 2 keeps. More leaves less of the top to the others.
const LEAF_REACH: f64 = 1.35;
const DEGREE_TWO_SHARE: f64 = 0.75;
/// Nearer than this share of their reach, two nodes push no harder. With less, a new leaf crushes its
/// neighbours; with more, short darts stay short.
const SOFT_CORE: f64 = 0.38;
/// How hard a node below its floor is pulled back. More pins it to the top even where that is crowded.
const FLOOR_WEIGHT: f64 = 25.0;

/// The distance that nodes would like to keep, which shares the top among them.
pub(super) fn spacing_of_nodes(pretzel: &Pretzel, nodes: usize) -> f64 {
    let most = if pretzel.genus() == 0 { 4.0 } else { 2.2 };
    (1.35 * (pretzel.top_area() / nodes as f64).sqrt()).min(most)
}

/// Between two nodes. A sphere has no handles to make room for, so there even spacing counts for more.
pub(super) fn apart(
    pretzel: &Pretzel,
    distance: f64,
    spacing: f64,
    degrees: [usize; 2],
) -> Potential {
    let is_sphere = pretzel.genus() == 0;
    let reach = match degrees[0].min(degrees[1]) {
        1 if !is_sphere => spacing.min(LEAF_REACH),
        2 => DEGREE_TWO_SHARE * spacing,
        _ => spacing,
    };
    let base = if is_sphere { 6.0 } else { 4.0 };
    let per_dart = if is_sphere { 2.0 } else { 0.8 };
    let strength = base + per_dart * (degrees[0] + degrees[1]) as f64;
    let nearest = distance.max(SOFT_CORE * reach);
    let core = barrier(nearest, reach);
    Potential {
        energy: strength * (core.energy + core.force * (nearest - distance)),
        force: strength * core.force,
        stiffness: strength * core.stiffness,
    }
}

/// Upwards: gently everywhere, and firmly below the floor. A pretzel leans back, so its far edges pull more.
pub(super) fn lift(pretzel: &Pretzel, node: SurfacePoint, degree: usize) -> Potential {
    let mass = 2.0 + degree as f64;
    let height = pretzel.height(node.at);
    let gentle = if pretzel.genus() == 0 {
        1.0
    } else {
        2.5 * (1.0 + node.normal.y)
    };
    let below = (pretzel.node_floor() - height).max(0.0);
    let firm = if below > 0.0 { FLOOR_WEIGHT } else { 0.0 };
    Potential {
        energy: mass * (gentle * (1.0 - height) + 0.5 * firm * below * below),
        force: mass * (gentle + firm * below) / pretzel.thickness,
        stiffness: mass * (2.0 * gentle / pretzel.thickness.powi(2) + 0.5 * firm),
    }
}

/// About the energy that nodes of degree 4 have at these places, with as many more still to come.
pub(in crate::surface) fn node_energy(pretzel: &Pretzel, places: &[DVec3]) -> f64 {
    let reach = spacing_of_nodes(pretzel, 2 * places.len());
    let apart = places
        .iter()
        .array_combinations()
        .map(|[a, b]| 4.0 * barrier(a.distance(*b), reach).energy);
    let up = places
        .iter()
        .map(|&at| 8.0 * (1.0 - pretzel.height(at)).max(0.0));
    apart.chain(up).sum()
}
