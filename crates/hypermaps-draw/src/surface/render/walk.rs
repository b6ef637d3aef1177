//! One step of the walk round a face, as a curve on the surface inside that face.

use glam::DVec3;
use hypermaps::Hypermap;

use crate::surface::pretzel::{Pretzel, Spot, rotation};

/// How many points along a dart a step ends and the next one starts, at most. That keeps both in sight.
const STOP: usize = 7;

/// From dart x round to dart R(L(x)), `gap` to the right of the face's border where there is room.
pub(super) fn step(
    pretzel: &Pretzel,
    hypermap: &Hypermap,
    darts: &[Vec<Spot>],
    dart: usize,
    mut gap: f64,
) -> Vec<Spot> {
    const TRIES: usize = 4;
    let across = hypermap.l().apply(dart);
    let next = hypermap.r().apply(across);
    let stop = |dart: usize| STOP.min(2 * darts[dart].len() / 5);
    let back = darts[across].iter().rev().skip(1);
    let border: Vec<Spot> = darts[dart][stop(dart)..]
        .iter()
        .chain(back)
        .chain(&darts[next][1..=stop(next)])
        .copied()
        .collect();
    let mut kept = Vec::new();
    for _ in 0..TRIES {
        let all = offset(&border, gap);
        let is_clear = |at: &&DVec3| {
            border
                .iter()
                .all(|spot| spot.at.distance(**at) > 0.97 * gap)
        };
        kept = all
            .iter()
            .filter(is_clear)
            .map(|&at| pretzel.settle(at))
            .collect();
        if 5 * kept.len() >= 4 * all.len() {
            break;
        }
        gap *= 0.6;
    }
    kept
}

/// Points beside a curve, and round its outer corners.
fn offset(curve: &[Spot], gap: f64) -> Vec<DVec3> {
    const ARC_STEP: f64 = 0.4;
    let mut points = Vec::new();
    let mut previous: Option<DVec3> = None;
    for pair in curve.windows(2) {
        let right = (pair[1].at - pair[0].at).cross(pair[0].normal).normalize() * gap;
        // Turning back at a leaf is a left turn by π.
        let bend = previous
            .map(|from| (from, pair[0].sweep(from, right)))
            .filter(|bend| bend.1 < 3.3);
        if let Some((from, bend)) = bend {
            let angles = (1..(bend / ARC_STEP).ceil() as usize).map(|part| part as f64 * ARC_STEP);
            points.extend(angles.map(|angle| pair[0].at + rotation(pair[0].normal, angle) * from));
        }
        points.push(pair[0].at.midpoint(pair[1].at) + right);
        previous = Some(right);
    }
    points
}
