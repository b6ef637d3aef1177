//! One step of the walk round a face, as a curve on the surface inside that face.

use glam::DVec3;
use hypermaps::Hypermap;

use crate::surface::pretzel::{Pretzel, SurfacePoint, rotation};

/// How many points along a dart a step ends and the next one starts, at most. That keeps both in sight.
const STOP: usize = 7;

/// From dart x round to dart R(L(x)), `gap` to the right of the face's border where there is room.
pub(super) fn step(
    pretzel: &Pretzel,
    hypermap: &Hypermap,
    darts: &[Vec<SurfacePoint>],
    dart: usize,
    mut gap: f64,
) -> Vec<SurfacePoint> {
    const TRIES: usize = 4;
    let across = hypermap.l().apply(dart);
    let next = hypermap.r().apply(across);
    let stop = |dart: usize| STOP.min(2 * darts[dart].len() / 5);
    let back = darts[across].iter().rev().skip(1);
    let border: Vec<SurfacePoint> = darts[dart][stop(dart)..]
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
                .all(|point| point.at.distance(**at) > 0.97 * gap)
        };
        kept = all
            .iter()
            .filter(is_clear)
            .map(|&at| pretzel.newton_step(at))
            .collect();
        if 5 * kept.len() >= 4 * all.len() {
            break;
        }
        gap *= 0.6;
    }
    kept
}

/// Points beside a curve, and round its outer corners.
fn offset(curve: &[SurfacePoint], gap: f64) -> Vec<DVec3> {
    const ARC_STEP: f64 = 0.4;
    let mut points = Vec::new();
    let mut previous: Option<DVec3> = None;
    for pair in curve.windows(2) {
        let right = (pair[1].at - pair[0].at).cross(pair[0].normal).normalize() * gap;
        // Turning back at a leaf is a left turn by π.
        if let Some(from) = previous {
            let bend = pair[0].positive_angle(from, right);
            if bend < 3.3 {
                for part in 1..(bend / ARC_STEP).ceil() as usize {
                    let turn = rotation(pair[0].normal, part as f64 * ARC_STEP);
                    points.push(pair[0].at + turn * from);
                }
            }
        }
        points.push(pair[0].at.midpoint(pair[1].at) + right);
        previous = Some(right);
    }
    points
}
