//! Genus 0: the plane, with one face outside.

use std::f64::consts::FRAC_PI_2;

use itertools::iproduct;
use kurbo::Rect;

use super::embedding::{Chain, Embedding, NodeKind};
use super::start::Start;
use super::symmetry::{Landmark, Symmetry, centred, upright_mirrors};
use crate::cells::Cells;
use crate::geometry::{angle, direction, least_by, most_by, rotated};

/// A dart of the face that looks best outside: a long one, kept by many symmetries, with no face deep
/// inside it.
pub(super) fn best_outer_face(cells: &Cells) -> usize {
    let symmetries = Symmetry::all(cells);
    let merit = |&face: &usize| {
        let kept = symmetries
            .iter()
            .filter(|symmetry| symmetry.fixes_face(cells, face))
            .count();
        cells.faces.all[face].len() as f64 * (kept as f64).sqrt() / nesting(cells, face).sqrt()
    };
    let best = most_by(0..cells.faces.all.len(), merit).unwrap_or(0);
    cells.faces.all[best][0]
}

/// One more than the mean number of darts to cross on the way from `outer` to a face.
fn nesting(cells: &Cells, outer: usize) -> f64 {
    let mut depths = vec![0; cells.faces.all.len()];
    depths[outer] = 1;
    let mut queue = std::collections::VecDeque::from([outer]);
    while let Some(face) = queue.pop_front() {
        for &dart in &cells.faces.all[face] {
            let [_, left] = cells.side_faces(dart);
            let [right, _] = cells.side_faces(cells.hypermap.l().apply(dart));
            for next in [left, right] {
                if depths[next] == 0 {
                    depths[next] = depths[face] + 1;
                    queue.push_back(next);
                }
            }
        }
    }
    depths.iter().sum::<usize>() as f64 / depths.len() as f64
}

pub(super) fn start(cells: &Cells, outer_dart: usize, start: Start) -> Embedding {
    let mut embedding = Embedding::new(cells);
    embedding.outside = Some(2 * outer_dart);
    start.place(&mut embedding);
    if start == Start::Grid {
        return embedding;
    }
    // Making room takes many steps and giving it up takes few, so start large.
    let degrees = embedding.nodes.iter().map(|node| node.around.len());
    let degree = degrees.max().unwrap_or(1);
    let lengths = embedding.chains.iter().map(|chain| embedding.length(chain));
    let mean = lengths.sum::<f64>() / cells.darts() as f64;
    let scale = (1.5 + degree as f64 / 12.0) / mean;
    embedding.transform(|at| at * scale);
    embedding
}

/// Turns a finished picture so that it is large and wide, with many darts level or upright, and with a
/// flat base. An axis of mirror symmetry is level or, better, upright.
pub(super) fn turn_upright(embedding: &mut Embedding) {
    let landmarks = centred(embedding);
    let chord_angle = |chain: &Chain| {
        let from = embedding.points[chain.points[0]];
        let to = embedding.points[chain.points[chain.segments()]];
        angle(to - from)
    };
    let chord_angles: Vec<f64> = embedding.chains.iter().map(chord_angle).collect();
    let mut axes = upright_mirrors(embedding);
    if axes.is_empty() {
        axes.extend(chord_angles.iter().map(|angle| -angle));
        axes.extend((0..6).map(|step| FRAC_PI_2 * f64::from(step) / 6.0));
    }
    let candidates = iproduct!(axes, 0..4u8).map(|(axis, quarters)| {
        let rotation = axis + FRAC_PI_2 * f64::from(quarters);
        let is_on_its_side = quarters % 2 == 1;
        (rotation, is_on_its_side)
    });
    let best = least_by(candidates, |&(rotation, is_on_its_side)| {
        cost_of_rotation(&landmarks, &chord_angles, rotation, is_on_its_side)
    });
    let (rotation, _) = best.expect("there is an axis to try");
    embedding.transform(|at| rotated(at, rotation));
}

fn cost_of_rotation(
    landmarks: &[Landmark],
    chord_angles: &[f64],
    rotation: f64,
    is_on_its_side: bool,
) -> f64 {
    let turn = direction(rotation);
    let turned = |landmark: &Landmark| landmark.at.rotate_scale(turn).to_point();
    let bounds = landmarks
        .iter()
        .map(turned)
        .fold(Rect::ZERO, |all, at| all.union_pt(at));
    let is_level = |&&angle: &&f64| libm::sin(2.0 * (angle + rotation)).abs() < 0.03;
    let level_share =
        chord_angles.iter().filter(is_level).count() as f64 / chord_angles.len() as f64;
    // A long picture needs the diagonal more than it needs to lie flat.
    let flatness = if chord_angles.len() > 12 { 0.15 } else { 0.7 };
    let size = bounds.size().max_side() + flatness * bounds.height();
    let penalty = if is_on_its_side { 1.08 } else { 1.0 };
    // Last of all, one reads from a vertex on the left.
    let leftmost = least_by(landmarks.iter(), |landmark| turned(landmark).x);
    let starts_at_vertex = leftmost.is_some_and(|landmark| landmark.kind == Some(NodeKind::Vertex));
    let tie_break = if starts_at_vertex { 0.0 } else { 1e-3 };
    size * (1.0 - 0.3 * level_share) * penalty - 0.1 * bounds.center().y + tie_break
}
