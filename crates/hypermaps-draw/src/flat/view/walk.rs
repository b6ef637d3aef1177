//! The route of a face walk through a flat picture.

use kurbo::Point;

use super::scene::Scene;
use crate::drawing::mark::Mark;
use crate::drawing::walk::{arrow, split_at_stop};
use crate::flat::{Role, Surface};

pub(super) fn step(scene: &Scene, dart: usize) -> Vec<Mark> {
    arrow(&route(scene, dart), scene.pen, dart)
}

/// The border of the face from one dart to the next, parted where it crosses a side of the polygon.
fn route(scene: &Scene, dart: usize) -> Vec<Vec<Point>> {
    let hypermap = &scene.cells.hypermap;
    let across = hypermap.l().apply(dart);
    let next = hypermap.r().apply(across);
    let has_regions = scene.options.style.has_regions();
    let role = if has_regions {
        Role::Outline
    } else {
        Role::Dart
    };
    let mut legs: Vec<Vec<Point>> = Vec::new();
    if let Some(piece) = scene.pieces(role(dart)).last() {
        let (_, after) = split_at_stop(piece);
        legs.push(after);
    }
    if !has_regions {
        let back = scene.pieces(role(across)).into_iter().rev();
        legs.extend(back.map(|piece| piece.into_iter().rev().collect()));
    }
    legs.extend(scene.pieces(role(next)));
    if let Some(last) = legs.last_mut() {
        let (before, _) = split_at_stop(last);
        *last = before;
    }
    let wraps = matches!(scene.figure.surface, Surface::Torus { .. });
    let mut paths: Vec<Vec<Point>> = Vec::new();
    for leg in legs {
        let jump = |path: &Vec<Point>| path[path.len() - 1] - leg[0];
        match paths.last_mut() {
            Some(path) if wraps || jump(path).hypot() < 0.01 => {
                let shift = jump(path);
                path.extend(leg[1..].iter().map(|&at| at + shift));
            }
            _ => paths.push(leg),
        }
    }
    paths
}
