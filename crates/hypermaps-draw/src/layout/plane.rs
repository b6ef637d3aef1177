//! Genus 0: the plane, with one face outside.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::Vec2;

use super::net::{Net, Node};
use super::symmetry::{Symmetry, centred, upright_mirror};
use super::tutte;
use crate::cells::Cells;
use crate::geometry::{angle, rotated, tune};

/// A dart of the face that looks best outside: a long one, kept by many symmetries, with no face deep
/// inside it.
pub(super) fn best_outer_face(cells: &Cells) -> usize {
    let symmetries = Symmetry::all(cells);
    let merit = |face: usize| {
        let kept = symmetries
            .iter()
            .filter(|symmetry| symmetry.fixes_face(cells, face))
            .count();
        cells.faces.all[face].len() as f64 * (kept as f64).sqrt() / nesting(cells, face).sqrt()
    };
    let merits = (0..cells.faces.all.len()).map(|face| (merit(face), face));
    let best = merits
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(0, |best| best.1);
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

pub(super) fn start(cells: &Cells, outer_dart: usize, ties: f64) -> Net {
    let mut net = Net::new(cells);
    net.outside = Some(2 * outer_dart);
    tutte::place(&mut net, ties);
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
    let scale = (tune(13, 1.5) + degree as f64 / 12.0) / mean;
    net.transform(|at| at * scale);
    net
}

/// Turns a finished picture: its mirror axis upright, or else its long way across and its straight
/// darts level where they nearly are.
pub(super) fn turn_upright(net: &mut Net) {
    let marks: Vec<Vec2> = centred(net).into_iter().map(|mark| mark.0).collect();
    let extent = |rotation: f64| {
        let heights = marks.iter().map(|&at| rotated(at, rotation).y);
        heights.clone().fold(0.0, f64::max) - heights.fold(0.0, f64::min)
    };
    let mut rotation = match upright_mirror(net) {
        Some(upright) if extent(upright) > 1.5 * extent(upright + FRAC_PI_2) => upright + FRAC_PI_2,
        Some(upright) => upright,
        None => {
            let chord = |chain| {
                let course = net.course(chain);
                course[course.len() - 1] - course[0]
            };
            let headings: Vec<f64> = net.chains.iter().map(|chain| angle(chord(chain))).collect();
            let cost = |&rotation: &f64| {
                let is_level = |heading: &&f64| libm::sin(2.0 * (*heading + rotation)).abs() < 0.03;
                let level = headings.iter().filter(is_level).count() as f64 / headings.len() as f64;
                (extent(rotation + FRAC_PI_2).max(extent(rotation)) + 0.7 * extent(rotation))
                    * (1.0 - 0.3 * level)
            };
            let rotations = headings
                .iter()
                .flat_map(|heading| [-heading, FRAC_PI_2 - heading]);
            let costs = rotations.map(|rotation| (cost(&rotation), rotation));
            costs
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map_or(0.0, |best| best.1)
        }
    };
    // A picture that lies flat starts with a vertex on the left, as one reads.
    let across = |node: &&Node| rotated(net.points[node.point], rotation).x;
    let leftmost = net
        .nodes
        .iter()
        .min_by(|a, b| across(a).total_cmp(&across(b)));
    if extent(rotation) < 0.1 && leftmost.is_some_and(|node| node.around[0] % 2 == 1) {
        rotation += PI;
    }
    net.transform(|at| rotated(at, rotation));
}
