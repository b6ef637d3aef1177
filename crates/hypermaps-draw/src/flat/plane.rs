//! Genus 0: the plane, with one face outside.

use std::f64::consts::FRAC_PI_2;

use itertools::Itertools;
use kurbo::Rect;

use super::net::{Chain, Net, NodeKind};
use super::start::Start;
use super::symmetry::{Symmetry, centred, upright_mirrors};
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
            for next in [
                cells.flanks(dart)[1],
                cells.flanks(cells.hypermap.l().apply(dart))[0],
            ] {
                if depths[next] == 0 {
                    depths[next] = depths[face] + 1;
                    queue.push_back(next);
                }
            }
        }
    }
    depths.iter().sum::<usize>() as f64 / depths.len() as f64
}

pub(super) fn start(cells: &Cells, outer_dart: usize, start: Start) -> Net {
    let mut net = Net::new(cells);
    net.outside = Some(2 * outer_dart);
    start.place(&mut net);
    if start == Start::Grid {
        return net;
    }
    // Making room takes many steps and giving it up takes few, so start large.
    let degree = net
        .nodes
        .iter()
        .map(|node| node.around.len())
        .max()
        .unwrap_or(1);
    let mean = net
        .chains
        .iter()
        .map(|chain| net.length(chain))
        .sum::<f64>()
        / cells.darts() as f64;
    let scale = (1.5 + degree as f64 / 12.0) / mean;
    net.transform(|at| at * scale);
    net
}

/// Turns a finished picture so that it is large and wide, with many darts level or upright, and with a
/// flat base. An axis of mirror symmetry is level or, better, upright.
pub(super) fn turn_upright(net: &mut Net) {
    let marks = centred(net);
    let chord =
        |chain: &Chain| net.points[chain.points[chain.segments()]] - net.points[chain.points[0]];
    let headings: Vec<f64> = net.chains.iter().map(|chain| angle(chord(chain))).collect();
    let mut axes = upright_mirrors(net);
    if axes.is_empty() {
        let slants = (0..6).map(|step| FRAC_PI_2 * f64::from(step) / 6.0);
        axes = headings
            .iter()
            .map(|heading| -heading)
            .chain(slants)
            .collect();
    }
    let candidates = axes
        .into_iter()
        .cartesian_product(0..4)
        .map(|(axis, quarters)| (axis + FRAC_PI_2 * f64::from(quarters), quarters));
    let cost = |&(rotation, quarters): &(f64, u8)| {
        let turn = direction(rotation);
        let turned = marks
            .iter()
            .map(|&(at, kind)| (at.rotate_scale(turn).to_point(), kind));
        let bounds = turned
            .clone()
            .fold(Rect::ZERO, |all, mark| all.union_pt(mark.0));
        let is_level = |heading: &&f64| libm::sin(2.0 * (*heading + rotation)).abs() < 0.03;
        let level = headings.iter().filter(is_level).count() as f64 / headings.len() as f64;
        // A long picture needs the diagonal more than it needs to lie flat.
        let flatness = if net.chains.len() > 12 { 0.15 } else { 0.7 };
        let size = bounds.size().max_side() + flatness * bounds.height();
        let leftmost = least_by(turned, |mark| mark.0.x);
        // Last of all, one reads from a vertex on the left.
        let tie_break =
            1e-3 * f64::from(leftmost.is_some_and(|mark| mark.1 != Some(NodeKind::Vertex)));
        size * (1.0 - 0.3 * level) * (1.0 + 0.08 * f64::from(quarters % 2))
            - 0.1 * bounds.center().y
            + tie_break
    };
    let rotation = least_by(candidates, cost).map_or(0.0, |best| best.0);
    net.transform(|at| rotated(at, rotation));
}
