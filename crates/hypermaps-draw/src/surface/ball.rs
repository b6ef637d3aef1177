//! Genus 0 needs no search: its flat picture, wrapped onto the front of the ball, is a good start.

use glam::DVec3;
use hypermaps::Result;
use kurbo::{Point, Rect};

use super::pretzel::Pretzel;
use crate::PictureStyle;
use crate::cells::{Cells, Part};
use crate::geometry::flattened;
use crate::layout::{Figure, Layout, Role};

/// The angle from the middle of the front to the furthest point, in radians. More crowds the edge of the ball.
const SPREAD: f64 = 0.95;

fn flat(cells: &Cells) -> Result<Figure> {
    Layout::new(&cells.hypermap, None, &mut |_| {})?.figure(PictureStyle::Bipartite, &mut |_| {})
}

/// The face that lies outside in the flat picture. Only genus 0 has one.
pub(super) fn outer_face(cells: &Cells) -> Result<Option<Part>> {
    if cells.hypermap.genus() > 0 {
        return Ok(None);
    }
    Ok(flat(cells)?
        .areas
        .iter()
        .find(|area| area.is_outside)
        .map(|area| area.part))
}

/// Each dart from its vertex to its hyperedge.
pub(super) fn wrapped(ball: &Pretzel, cells: &Cells) -> Result<Vec<Vec<DVec3>>> {
    let mut darts = vec![Vec::new(); cells.darts()];
    for (role, curve) in &flat(cells)?.curves {
        if let Role::Dart(dart) = *role {
            darts[dart] = flattened(curve);
        }
    }
    let points = || darts.iter().flatten().copied();
    let first = Rect::from_points(darts[0][0], darts[0][0]);
    let centre = points()
        .fold(first, |bounds, at| bounds.union_pt(at))
        .center();
    let reach = points().map(|at| at.distance(centre)).fold(0.0, f64::max);
    let wrap = |&at: &Point| {
        let way = (at - centre) * (SPREAD / reach);
        let angle = way.hypot().max(1e-12);
        let across = way * (libm::sin(angle) / angle);
        DVec3::new(across.x, -across.y, libm::cos(angle)) * ball.radius
    };
    Ok(darts
        .iter()
        .map(|dart| dart.iter().map(wrap).collect())
        .collect())
}
