//! From a hypermap to checked curves on its surface.

use hypermaps::{Error, Progress, Result};

use super::pretzel::{Pretzel, SurfacePoint};
use super::relax::{COARSE, Embedding, FINE};
use super::rotation_system::RotationSystem;
use super::skeleton::Skeleton;
use super::verify::verify;
use super::{route, sphere};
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
/// The work of relaxing is counted in contacts, of which a second has about three million. It is not timed, so
/// that the picture does not depend on the machine. Past the first amount, a draft is finished without waiting to
/// compare it with others. Past the second, no more drafts are begun.
const WORK_TO_COMPARE: usize = 3_000_000;
const MOST_WORK: usize = 12_000_000;

pub(super) struct Placement {
    /// Each dart from its vertex to its hyperedge.
    pub(super) darts: Vec<Vec<SurfacePoint>>,
    /// How many better drawings failed their check.
    pub(super) fallbacks: usize,
}

/// The canonical form is what is drawn, so a change of labels moves nothing.
pub(super) fn darts(pretzel: &Pretzel, cells: &Cells, progress: Progress) -> Result<Placement> {
    let standard = Cells::new(cells.hypermap.canonical());
    let mut placement = match pretzel.genus() {
        0 => on_sphere(pretzel, &standard)?,
        _ => on_pretzel(
            pretzel,
            &RotationSystem::new(&standard),
            MOST_WORK,
            progress,
        )?,
    };
    let names = cells
        .hypermap
        .isomorphism_to(&standard.hypermap)
        .expect("a hypermap is isomorphic to its canonical form");
    placement.darts = (0..cells.darts())
        .map(|dart| placement.darts[names.apply(dart)].clone())
        .collect();
    verify(pretzel, &RotationSystem::new(cells), &placement.darts)?;
    Ok(placement)
}

/// If relaxing spoils the wrapped flat picture, that is taken as it is.
fn on_sphere(sphere: &Pretzel, cells: &Cells) -> Result<Placement> {
    let rotation = RotationSystem::new(cells);
    let darts = sphere::wrapped(sphere, cells)?.into_iter().enumerate();
    let start = Embedding::new(
        sphere,
        &rotation,
        darts.map(|(dart, points)| ([2 * dart, 2 * dart + 1], points)),
    );
    let mut draft = start.clone();
    draft.relax(DRAFT_ROUNDS, COARSE);
    if let Some(darts) = finish(sphere, &rotation, &mut draft) {
        return Ok(Placement {
            darts,
            fallbacks: 0,
        });
    }
    let darts = start.darts();
    verify(sphere, &rotation, &darts).map_err(|_| too_crowded())?;
    Ok(Placement {
        darts,
        fallbacks: 1,
    })
}

/// Genus 1 and more. The best few routings are each relaxed a little, since only that shows which has
/// room for the rest of the hypermap.
fn on_pretzel(
    pretzel: &Pretzel,
    rotation: &RotationSystem,
    most_work: usize,
    progress: Progress,
) -> Result<Placement> {
    let skeleton = Skeleton::new(rotation);
    let mut fallbacks = 0;
    let mut work = 0;
    for attempt in 0..ATTEMPTS {
        let routings = route::search(pretzel, rotation, &skeleton, attempt, &mut |done| {
            progress(SEARCH_SHARE * done)
        });
        let count = routings.len();
        let share = (1.0 - SEARCH_SHARE) / (count + 1) as f64;
        if count == 0 {
            fallbacks += 1;
        }
        let mut drafts = Vec::new();
        for (index, polylines) in routings.into_iter().enumerate() {
            let edges = skeleton.edges.iter().map(|edge| edge.ends).zip(polylines);
            let mut draft = Embedding::new(pretzel, rotation, edges);
            draft.relax(SKELETON_ROUNDS, COARSE);
            let is_whole = draft.restore_all(&skeleton.removals).is_some();
            let energy = is_whole.then(|| draft.relax(DRAFT_ROUNDS, COARSE));
            work += draft.work;
            // If it is finished later, only that work is new.
            draft.work = 0;
            match energy {
                Some(energy) => drafts.push((energy, draft)),
                None => fallbacks += 1,
            }
            progress(SEARCH_SHARE + share * (index + 1) as f64);
            if index + 1 < count && work <= WORK_TO_COMPARE {
                continue;
            }
            drafts.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (_, mut draft) in drafts.drain(..) {
                if let Some(darts) = finish(pretzel, rotation, &mut draft) {
                    return Ok(Placement { darts, fallbacks });
                }
                work += draft.work;
                fallbacks += 1;
            }
            if work > most_work {
                return Err(too_crowded());
            }
        }
    }
    Err(too_crowded())
}

fn too_crowded() -> Error {
    Error::Invalid(
        "This hypermap is too crowded for the surface: no way was found to keep its darts apart there. \
         Use the flat view or the true shape."
            .into(),
    )
}

/// The darts of a draft, if they pass the check. Where many leave a node side by side, smoothing can swing one
/// past the next, and then they stay polylines.
fn finish(
    pretzel: &Pretzel,
    rotation: &RotationSystem,
    draft: &mut Embedding,
) -> Option<Vec<Vec<SurfacePoint>>> {
    draft.relax(SHAPING_ROUNDS, COARSE);
    draft.relax(POLISHING_ROUNDS, FINE);
    [1.0, 0.0]
        .into_iter()
        .map(|roundness| halved(pretzel, draft.darts(), roundness))
        .find(|darts| verify(pretzel, rotation, darts).is_ok())
}

/// Halves every segment. A `roundness` of 1 is the four-point rule, whose limit is a smooth curve through the
/// points, and 0 keeps the polyline.
fn halved(
    pretzel: &Pretzel,
    darts: Vec<Vec<SurfacePoint>>,
    roundness: f64,
) -> Vec<Vec<SurfacePoint>> {
    let smooth = |points: Vec<SurfacePoint>| {
        let bend = |index: usize| {
            let index = index.clamp(1, points.len() - 2);
            let before = points[index].at - points[index - 1].at;
            let after = points[index + 1].at - points[index].at;
            (after.normalize() - before.normalize()) / (before.length() + after.length())
        };
        let mut halved = vec![points[0]];
        for (index, pair) in points.windows(2).enumerate() {
            let bulge =
                (bend(index) + bend(index + 1)) * (pair[0].at.distance_squared(pair[1].at) / 8.0);
            let middle = pair[0].at.midpoint(pair[1].at);
            halved.push(pretzel.project(middle - bulge * roundness));
            halved.push(pair[1]);
        }
        halved
    };
    darts.into_iter().map(smooth).collect()
}

#[cfg(test)]
#[allow(dead_code, reason = "the other tests use the rest")]
#[path = "../../tests/support/families.rs"]
mod families;

#[cfg(test)]
mod tests {
    use super::*;

    /// Every draft from the first search for this hypermap fails its check.
    #[test]
    fn a_hypermap_is_refused_once_the_work_is_used_up() {
        let pretzel = Pretzel::new(1);
        let rotation = RotationSystem::new(&Cells::new(families::random(48, 1, 0).canonical()));
        let place = |most_work| on_pretzel(&pretzel, &rotation, most_work, &mut |_| {});
        assert!(place(MOST_WORK).unwrap().fallbacks >= 3);
        let refusal = place(0).err().unwrap().to_string();
        assert!(refusal.contains("too crowded"), "{refusal}");
        assert!(refusal.contains("flat view or the true shape"), "{refusal}");
    }
}
