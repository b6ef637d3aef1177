//! From a hypermap to checked curves on its surface.

use glam::DVec3;
use hypermaps::{Error, Progress, Result};

use super::pretzel::{Pretzel, Spot};
use super::relax::{COARSE, Embedding, FINE};
use super::rotation::Rotation;
use super::skeleton::Skeleton;
use super::verify::verify;
use super::{route, tune};

/// Searches before a hypermap is refused.
const ATTEMPTS: usize = 3;
/// The share of the time that a search takes, for the progress shown.
const SEARCH_SHARE: f64 = 0.6;

pub(super) struct Placement {
    /// Each dart from its vertex to its hyperedge.
    pub(super) darts: Vec<Vec<Spot>>,
    /// How many better drawings failed their check.
    pub(super) fallbacks: usize,
}

/// Genus 0, from polylines without crossings.
pub(super) fn on_ball(ball: &Pretzel, rotation: &Rotation, darts: Vec<Vec<DVec3>>) -> Result<Placement> {
    let edges = darts.into_iter().enumerate().map(|(dart, points)| ([2 * dart, 2 * dart + 1], points));
    let start = Embedding::new(ball, rotation, edges);
    let mut relaxed = start.clone();
    relaxed.relax(tune("BALL", 80.0) as usize, COARSE);
    match finish(ball, rotation, relaxed) {
        Ok(darts) => Ok(Placement { darts, fallbacks: 0 }),
        Err(_) => {
            let darts = smoothed(ball, start.darts());
            verify(ball, rotation, &darts).map(|()| Placement { darts, fallbacks: 1 })
        }
    }
}

/// Genus 1 and more. The best few routings are each relaxed a little, since only that shows which has
/// room for the rest of the hypermap.
pub(super) fn on_pretzel(pretzel: &Pretzel, rotation: &Rotation, progress: Progress) -> Result<Placement> {
    let skeleton = Skeleton::new(rotation);
    let mut fallbacks = 0;
    for attempt in 0..ATTEMPTS {
        let routings = route::search(pretzel, rotation, &skeleton, attempt, &mut |done| progress(SEARCH_SHARE * done));
        let share = (1.0 - SEARCH_SHARE) / (routings.len() + 1) as f64;
        let mut drafts = Vec::new();
        for (index, polylines) in routings.into_iter().enumerate() {
            let edges = skeleton.edges.iter().map(|edge| edge.ends).zip(polylines);
            let mut draft = Embedding::new(pretzel, rotation, edges);
            draft.relax(tune("R1", 6.0) as usize, COARSE);
            if draft.restore_all(&skeleton.removals).is_some() {
                if tune("LOG", 0.0) > 0.0 { eprintln!("restored {:?}", verify(pretzel, rotation, &draft.darts()).is_ok()); }
                drafts.push((draft.relax(tune("R2", 20.0) as usize, COARSE), draft));
            }
            progress(SEARCH_SHARE + share * (index + 1) as f64);
        }
        drafts.sort_by(|a, b| a.0.total_cmp(&b.0));
        if tune("LOG", 0.0) > 0.0 { eprintln!("drafts {:.1?}", drafts.iter().map(|d| d.0).collect::<Vec<_>>()); }
        fallbacks += usize::from(drafts.is_empty());
        for (_, mut draft) in drafts {
            draft.relax(tune("R3", 50.0) as usize, COARSE);
            match finish(pretzel, rotation, draft) {
                Ok(darts) => return Ok(Placement { darts, fallbacks }),
                Err(e) => { if tune("LOG", 0.0) > 0.0 { eprintln!("{e}"); } fallbacks += 1 },
            }
        }
    }
    Err(Error::CheckFailed("no drawing on the surface without crossings was found".into()))
}

fn finish(pretzel: &Pretzel, rotation: &Rotation, mut embedding: Embedding) -> Result<Vec<Vec<Spot>>> {
    let energy = embedding.relax(tune("R4", 12.0) as usize, FINE);
    if tune("LOG", 0.0) > 0.0 { eprintln!("final {energy:.2}"); }
    let darts = smoothed(pretzel, embedding.darts());
    verify(pretzel, rotation, &darts).map(|()| darts)
}

/// Halves every segment by the four-point rule, whose limit is a smooth curve through the points.
fn smoothed(pretzel: &Pretzel, darts: Vec<Vec<Spot>>) -> Vec<Vec<Spot>> {
    let smooth = |points: Vec<Spot>| {
        let bend = |index: usize| {
            let index = index.clamp(1, points.len() - 2);
            let (before, after) = (points[index].at - points[index - 1].at, points[index + 1].at - points[index].at);
            (after.normalize() - before.normalize()) / (before.length() + after.length())
        };
        let mut halved = vec![points[0]];
        for (index, pair) in points.windows(2).enumerate() {
            let bulge = (bend(index) + bend(index + 1)) * (pair[0].at.distance_squared(pair[1].at) / 8.0);
            halved.extend([pretzel.project(pair[0].at.midpoint(pair[1].at) - bulge), pair[1]]);
        }
        halved
    };
    darts.into_iter().map(smooth).collect()
}
