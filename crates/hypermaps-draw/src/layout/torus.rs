//! Genus 1: a drawing of the plane with two periods, and a parallelogram that holds one copy of each node.

use itertools::Itertools;
use kurbo::Vec2;

use super::cut::spanning_tree;
use super::net::{Net, Shift};
use super::tutte;
use crate::cells::Cells;
use crate::geometry::{coordinates, tune};

pub(super) fn start(cells: &Cells, ties: f64) -> Net {
    let mut net = Net::new(cells);
    for (chain, shift) in net.chains.iter_mut().zip(windings(cells)) {
        chain.shift = shift;
    }
    net.lattice = [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)];
    let [xx, xy, yy] = tutte::place(&mut net, ties);
    // Give the torus the shape in which the springs pull equally in all directions, and undo a mirroring.
    let area: f64 = net
        .faces()
        .iter()
        .map(|walk| net.area(&net.border(walk)))
        .sum();
    let height = (xx * yy - xy * xy).sqrt().copysign(area);
    net.transform(|at| Vec2::new(yy * at.x - xy * at.y, height * at.y));
    let basis = reduced(net.lattice);
    for index in 0..net.chains.len() {
        let periods = coordinates(net.offset(net.chains[index].shift), basis).round();
        net.chains[index].shift = Shift(periods.x as i32, periods.y as i32);
    }
    net.lattice = basis;
    let [across, up] = tidied(basis);
    let area = tune(14, 0.7) * cells.darts() as f64 + 0.5;
    let scale = (area / across.cross(up)).sqrt();
    net.transform(|at| {
        let Vec2 { x, y } = coordinates(at, basis);
        (across * x + up * y) * scale
    });
    net
}

/// How often each dart winds round the torus each way. The darts of a spanning tree do not; two more
/// are the periods; and the darts round a face add up to nothing.
fn windings(cells: &Cells) -> Vec<Shift> {
    let in_tree = spanning_tree(cells);
    let mut known: Vec<Option<Shift>> = in_tree.iter().map(|&t| t.then(Shift::default)).collect();
    let mut periods = [Shift(1, 0), Shift(0, 1)].into_iter();
    let faces = cells.faces.all.len();
    // Grow a tree of faces across the other darts; those that close a cycle are the periods.
    let mut reached = vec![false; faces];
    reached[0] = true;
    let mut order = vec![(0, usize::MAX)];
    let mut crossed = in_tree;
    for next in 0..faces {
        let face = order[next].0;
        for dart in (0..cells.darts()).filter(|&dart| cells.flanks(dart).contains(&face)) {
            let [right, left] = cells.flanks(dart);
            let beyond = right + left - face;
            if std::mem::replace(&mut crossed[dart], true) {
                continue;
            }
            if std::mem::replace(&mut reached[beyond], true) {
                known[dart] = periods.next();
            } else {
                order.push((beyond, dart));
            }
        }
    }
    for &(face, entry) in order[1..].iter().rev() {
        let of = |dart: usize| known[dart].unwrap_or_default();
        let step = |sum, &dart: &usize| sum + of(dart) - of(cells.hypermap.l().apply(dart));
        let sum = cells.faces.all[face].iter().fold(Shift::default(), step);
        known[entry] = Some(if cells.flanks(entry)[0] == face {
            Shift::default() - sum
        } else {
            sum
        });
    }
    known.into_iter().map(Option::unwrap_or_default).collect()
}

/// The shortest basis of a lattice, by Lagrange's reduction: the longer period, then the shorter one
/// counter-clockwise from it.
fn reduced([mut long, mut short]: [Vec2; 2]) -> [Vec2; 2] {
    loop {
        long -= short * (long.dot(short) / short.hypot2()).round();
        if long.hypot2() < short.hypot2() * (1.0 - 1e-9) {
            (long, short) = (short, long);
        } else {
            return [long, short * long.cross(short).signum()];
        }
    }
}

/// The nearest shape that keeps a lattice's symmetries and fills a picture well: a square, a rectangle,
/// the rhombus of 60°, or a parallelogram whose short diagonal equals its long side.
fn tidied([long, short]: [Vec2; 2]) -> [Vec2; 2] {
    let shear = long.dot(short) / short.hypot2();
    let ratio = long.hypot() / short.hypot();
    let side = if ratio < 1.35 {
        1.0
    } else {
        1.0 / ratio.min(1.5)
    };
    let cosine = if shear.abs() > 0.47 {
        side.copysign(shear) / 2.0
    } else {
        0.0
    };
    [
        Vec2::new(1.0, 0.0),
        Vec2::new(cosine, (1.0 - cosine * cosine).sqrt()) * side,
    ]
}

/// A place for one pair of the parallelogram's sides.
struct Seam {
    at: f64,
    cost: f64,
    /// How often each dart crosses it.
    crossings: Vec<u32>,
}

/// The places between the nodes for the seam across one axis. A good one is far from every node, and
/// is crossed seldom and steeply.
fn seams(net: &Net, axis: usize) -> Vec<Seam> {
    const MOST: usize = 24;
    let coordinate = |at: Vec2| {
        let Vec2 { x, y } = coordinates(at, net.lattice);
        [x, y][axis]
    };
    let width = net.lattice[0].cross(net.lattice[1]) / net.lattice[1 - axis].hypot();
    let levels = net
        .nodes
        .iter()
        .map(|node| coordinate(net.points[node.point]).rem_euclid(1.0));
    let mut levels: Vec<f64> = levels.sorted_by(f64::total_cmp).collect();
    levels.push(levels[0] + 1.0);
    let courses: Vec<Vec<Vec2>> = net.chains.iter().map(|chain| net.course(chain)).collect();
    let seam = |(gap, share): (&[f64], f64)| {
        let at = gap[0] + (gap[1] - gap[0]) * share;
        let clearance = (at - gap[0]).min(gap[1] - at) * width;
        let mut cost = 0.6 / (clearance + 1e-9);
        let mut crossings = vec![0; courses.len()];
        for (count, course) in crossings.iter_mut().zip(&courses) {
            for ends in course.windows(2) {
                let (from, to) = (coordinate(ends[0]) - at, coordinate(ends[1]) - at);
                *count += (from.floor() - to.floor()).abs() as u32;
                let middle = (from + to) / 2.0;
                let nearness = (1.0 - (middle - middle.round()).abs() * width / 0.25).max(0.0);
                cost += 2.0 * nearness * ((ends[1] - ends[0]).hypot() - (to - from).abs() * width);
            }
            cost += f64::from(*count);
        }
        Seam {
            at,
            cost,
            crossings,
        }
    };
    let all = levels
        .windows(2)
        .cartesian_product([0.5, 0.3, 0.7])
        .map(seam);
    all.sorted_by(|a, b| a.cost.total_cmp(&b.cost))
        .take(MOST)
        .collect()
}

/// Moves the best corner for the parallelogram to the origin, and each node to its copy inside.
pub(super) fn frame(net: &mut Net) {
    let (across, up) = (seams(net, 0), seams(net, 1));
    let cost = |(a, b): &(&Seam, &Seam)| {
        let twice = a
            .crossings
            .iter()
            .zip(&b.crossings)
            .filter(|(a, b)| **a + **b > 1)
            .count();
        a.cost + b.cost + 3.0 * twice as f64
    };
    let best = across
        .iter()
        .cartesian_product(&up)
        .min_by(|a, b| cost(a).total_cmp(&cost(b)));
    let corner = best.map_or(Vec2::ZERO, |(a, b)| {
        net.lattice[0] * a.at + net.lattice[1] * b.at
    });
    let mut homes = vec![Shift::default(); net.points.len()];
    for node in &net.nodes {
        let cell = coordinates(net.points[node.point] - corner, net.lattice).floor();
        homes[node.point] = Shift(cell.x as i32, cell.y as i32);
    }
    for chain in &mut net.chains {
        let (first, last) = (
            homes[chain.points[0]],
            homes[chain.points[chain.segments()]],
        );
        chain.shift = chain.shift + last - first;
        for &point in &chain.points[1..chain.segments()] {
            homes[point] = first;
        }
    }
    for (point, home) in homes.into_iter().enumerate() {
        let offset = corner + net.offset(home);
        net.points[point] -= offset;
    }
}
