//! Genus 0 needs no search: its flat picture, wrapped onto the front of the sphere, is a good start.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps::Result;
use itertools::Itertools;
use kurbo::Point;

use super::pretzel::Pretzel;
use crate::PictureStyle;
use crate::cells::{Cells, Part};
use crate::flat::{Figure, Layout, Role};
use crate::geometry::{extent, flattened};

/// The angle from the middle of the front to the furthest point, in radians. More crowds the edge of the sphere.
const SPREAD: f64 = 0.95;
/// A path of more darts than this has no room to run straight across the sphere.
const STRAIGHT_DARTS: usize = 8;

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
pub(super) fn wrapped(sphere: &Pretzel, cells: &Cells) -> Result<Vec<Vec<DVec3>>> {
    let mut darts = vec![Vec::new(); cells.darts()];
    for (role, curve) in &flat(cells)?.curves {
        if let Role::Dart(dart) = *role {
            darts[dart] = flattened(curve);
        }
    }
    let mut nodes = cells.vertices.all.iter().chain(&cells.hyperedges.all);
    let is_path = cells.faces.all.len() == 1 && nodes.all(|darts| darts.len() <= 2);
    if is_path && cells.darts() > STRAIGHT_DARTS {
        coil(&mut darts);
    }
    let points = || darts.iter().flatten().copied();
    let centre = extent(points()).center();
    let reach = points().map(|at| at.distance(centre)).fold(0.0, f64::max);
    let wrap = |&at: &Point| {
        let offset = (at - centre) * (SPREAD / reach);
        let angle = offset.hypot().max(1e-12);
        let across = offset * (libm::sin(angle) / angle);
        DVec3::new(across.x, -across.y, libm::cos(angle)) * sphere.radius
    };
    Ok(darts
        .iter()
        .map(|dart| dart.iter().map(wrap).collect())
        .collect())
}

/// Winds a straight path into a spiral, whose turns are about one dart apart.
fn coil(darts: &mut [Vec<Point>]) {
    let by_place = |a: &&Point, b: &&Point| (a.x + a.y).total_cmp(&(b.x + b.y));
    let Some((&first, &last)) = darts.iter().flatten().minmax_by(by_place).into_option() else {
        return;
    };
    let dart_length = first.distance(last) / darts.len() as f64;
    for at in darts.iter_mut().flatten() {
        // The spiral r = θ / 2π has the length θ² / 4π.
        let angle = (2.0 * TAU * (1.0 + at.distance(first) / dart_length)).sqrt();
        *at = Point::new(angle * libm::cos(angle), angle * libm::sin(angle));
    }
}
