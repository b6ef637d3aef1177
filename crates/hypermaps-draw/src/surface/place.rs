//! From a hypermap to checked curves on its surface.

use hypermaps::{Error, Progress, Result};

use super::pretzel::{Pretzel, Spot};
use super::relax::{COARSE, Embedding, FINE};
use super::rotation::Rotation;
use super::skeleton::Skeleton;
use super::verify::verify;
use super::{ball, route};
use crate::cells::Cells;

/// Searches before a hypermap is refused.
const ATTEMPTS: usize = 4;
/// The share of the time that a search takes, for the progress shown.
const SEARCH_SHARE: f64 = 0.6;
/// Rounds of relaxing: for a skeleton, for every draft, for the best draft, and to polish it. More even
/// the picture out further, in proportion to their time.
const SKELETON_ROUNDS: usize = 6;
const DRAFT_ROUNDS: usize = 20;
const SHAPING_ROUNDS: usize = 50;
const POLISHING_ROUNDS: usize = 12;

pub(super) struct Placement {
    /// Each dart from its vertex to its hyperedge.
    pub(super) darts: Vec<Vec<Spot>>,
    /// How many better drawings failed their check.
    pub(super) fallbacks: usize,
}

/// The canonical form is what is drawn, so a change of labels moves nothing.
pub(super) fn darts(pretzel: &Pretzel, cells: &Cells, progress: Progress) -> Result<Placement> {
    let standard = Cells::new(cells.hypermap.canonical());
    let mut placement = match pretzel.genus() {
        0 => on_ball(pretzel, &standard)?,
        _ => on_pretzel(pretzel, &Rotation::new(&standard), progress)?,
    };
    let names = (cells.hypermap.isomorphism_to(&standard.hypermap))
        .expect("a hypermap is isomorphic to its canonical form");
    placement.darts = (0..cells.darts())
        .map(|dart| placement.darts[names.apply(dart)].clone())
        .collect();
    verify(pretzel, &Rotation::new(cells), &placement.darts)?;
    Ok(placement)
}

/// If relaxing spoils the wrapped flat picture, that is taken as it is.
fn on_ball(ball: &Pretzel, cells: &Cells) -> Result<Placement> {
    let rotation = Rotation::new(cells);
    let darts = ball::wrapped(ball, cells)?.into_iter().enumerate();
    let start = Embedding::new(
        ball,
        &rotation,
        darts.map(|(dart, points)| ([2 * dart, 2 * dart + 1], points)),
    );
    let mut draft = start.clone();
    draft.relax(DRAFT_ROUNDS, COARSE);
    Ok(match finish(ball, &rotation, draft) {
        Some(darts) => Placement {
            darts,
            fallbacks: 0,
        },
        None => Placement {
            darts: start.darts(),
            fallbacks: 1,
        },
    })
}

/// Genus 1 and more. The best few routings are each relaxed a little, since only that shows which has
/// room for the rest of the hypermap.
fn on_pretzel(pretzel: &Pretzel, rotation: &Rotation, progress: Progress) -> Result<Placement> {
    let skeleton = Skeleton::new(rotation);
    let mut fallbacks = 0;
    for attempt in 0..ATTEMPTS {
        let routings = route::search(pretzel, rotation, &skeleton, attempt, &mut |done| {
            progress(SEARCH_SHARE * done)
        });
        let share = (1.0 - SEARCH_SHARE) / (routings.len() + 1) as f64;
        let mut drafts = Vec::new();
        for (index, polylines) in routings.into_iter().enumerate() {
            let edges = skeleton.edges.iter().map(|edge| edge.ends).zip(polylines);
            let mut draft = Embedding::new(pretzel, rotation, edges);
            draft.relax(SKELETON_ROUNDS, COARSE);
            if draft.restore_all(&skeleton.removals).is_some() {
                drafts.push((draft.relax(DRAFT_ROUNDS, COARSE), draft));
            }
            progress(SEARCH_SHARE + share * (index + 1) as f64);
        }
        drafts.sort_by(|a, b| a.0.total_cmp(&b.0));
        fallbacks += usize::from(drafts.is_empty());
        for (_, draft) in drafts {
            match finish(pretzel, rotation, draft) {
                Some(darts) => return Ok(Placement { darts, fallbacks }),
                None => fallbacks += 1,
            }
        }
    }
    Err(Error::CheckFailed(
        "no drawing on the surface without crossings was found".into(),
    ))
}

/// The darts of a draft, if they pass the check.
fn finish(pretzel: &Pretzel, rotation: &Rotation, mut draft: Embedding) -> Option<Vec<Vec<Spot>>> {
    draft.relax(SHAPING_ROUNDS, COARSE);
    draft.relax(POLISHING_ROUNDS, FINE);
    let darts = smoothed(pretzel, draft.darts());
    verify(pretzel, rotation, &darts).is_ok().then_some(darts)
}

/// Halves every segment by the four-point rule, whose limit is a smooth curve through the points.
fn smoothed(pretzel: &Pretzel, darts: Vec<Vec<Spot>>) -> Vec<Vec<Spot>> {
    let smooth = |points: Vec<Spot>| {
        let bend = |index: usize| {
            let index = index.clamp(1, points.len() - 2);
            let (before, after) = (
                points[index].at - points[index - 1].at,
                points[index + 1].at - points[index].at,
            );
            (after.normalize() - before.normalize()) / (before.length() + after.length())
        };
        let mut halved = vec![points[0]];
        for (index, pair) in points.windows(2).enumerate() {
            let bulge =
                (bend(index) + bend(index + 1)) * (pair[0].at.distance_squared(pair[1].at) / 8.0);
            halved.extend([
                pretzel.project(pair[0].at.midpoint(pair[1].at) - bulge),
                pair[1],
            ]);
        }
        halved
    };
    darts.into_iter().map(smooth).collect()
}
