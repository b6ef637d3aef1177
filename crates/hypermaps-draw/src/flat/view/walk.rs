//! The way of a face walk through a flat picture.

use kurbo::Point;

use super::scene::Scene;
use crate::drawing::mark::Mark;
use crate::drawing::walk::{arrow, parted};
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
    let mut legs: Vec<Vec<Point>> = scene
        .pieces(role(dart))
        .last()
        .map(|piece| parted(piece).1)
        .into_iter()
        .collect();
    if !has_regions {
        let back = scene.pieces(role(across)).into_iter().rev();
        legs.extend(back.map(|piece| piece.into_iter().rev().collect()));
    }
    legs.extend(scene.pieces(role(next)));
    if let Some(last) = legs.last_mut() {
        *last = parted(last).0;
    }
    let wraps = matches!(scene.figure.surface, Surface::Torus { .. });
    let mut ways: Vec<Vec<Point>> = Vec::new();
    for leg in legs {
        let jump = |way: &Vec<Point>| way[way.len() - 1] - leg[0];
        match ways.last_mut() {
            Some(way) if wraps || jump(way).hypot() < 0.01 => {
                let shift = jump(way);
                way.extend(leg[1..].iter().map(|&at| at + shift));
            }
            _ => ways.push(leg),
        }
    }
    ways
}
