//! Genus 1: a drawing of the plane with two periods.

use kurbo::Vec2;

use super::cut::Cut;
use super::embedding::{Embedding, Shift};
use super::start::Start;
use super::{polygon, tutte};
use crate::cells::Cells;
use crate::geometry::coordinates;

/// In square dart lengths. More stretches the darts straight; less lets them curl, and draws them larger.
const AREA_PER_DART: f64 = 0.8;

pub(super) fn start(cells: &Cells, start: Start) -> Embedding {
    let mut embedding = glued(cells, start);
    let [xx, xy, yy] = match start {
        Start::Tutte => tutte::place(&mut embedding),
        Start::Radial => tutte::place(&mut embedding.clone()),
        // Any other shape than its tile's own could shear its gaps shut.
        Start::Grid => [1.0, 0.0, 1.0],
    };
    // Give the torus the shape in which the springs pull equally in all directions.
    let height = (xx * yy - xy * xy).sqrt();
    embedding.transform(|at| Vec2::new(yy * at.x - xy * at.y, height * at.y));
    let basis = reduced(embedding.lattice);
    for index in 0..embedding.chains.len() {
        embedding.chains[index].shift =
            periods(embedding.offset(embedding.chains[index].shift), basis);
    }
    embedding.lattice = basis;
    let [across, up] = snapped(basis, cells);
    let area = AREA_PER_DART * cells.darts() as f64 + 0.5;
    let scale = (area / across.cross(up)).sqrt();
    embedding.transform(|at| {
        let Vec2 { x, y } = coordinates(at, basis);
        (across * x + up * y) * scale
    });
    embedding
}

fn periods(v: Vec2, lattice: [Vec2; 2]) -> Shift {
    let Vec2 { x, y } = coordinates(v, lattice).round();
    Shift(x as i32, y as i32)
}

/// A torus cut open is a square or a hexagon, whose copies tile the plane.
fn glued(cells: &Cells, start: Start) -> Embedding {
    let is_drawn_in_tile = start != Start::Tutte;
    let cut = if is_drawn_in_tile {
        Cut::best(cells)
    } else {
        Cut::any(cells)
    };
    let mut tile = polygon::open(cells, &cut);
    if is_drawn_in_tile {
        start.place(&mut tile);
    }
    let mut embedding = Embedding::new(cells);
    embedding.is_angular = tile.is_angular;
    embedding.lattice = [0, 1].map(|side| {
        let corners = tile.sides[side].corners.iter();
        corners.map(|&corner| tile.points[corner]).sum()
    });
    for (dart, pieces) in tile.pieces(cells.darts()).into_iter().enumerate() {
        let mut polyline = tile.polyline(&tile.chains[pieces[0]]);
        if let Some(&second) = pieces.get(1) {
            let rest = tile.polyline(&tile.chains[second]);
            let jump = polyline[polyline.len() - 1] - rest[0];
            embedding.chains[dart].shift = periods(jump, embedding.lattice);
            polyline.extend(rest[1..].iter().map(|&at| at + jump));
        }
        if is_drawn_in_tile {
            embedding.set_polyline(dart, polyline);
        }
    }
    embedding
}

/// The shortest basis of a lattice, by Lagrange's reduction: the longer period, then the shorter one
/// counter-clockwise from it.
fn reduced([mut long, mut short]: [Vec2; 2]) -> [Vec2; 2] {
    loop {
        long -= short * (long.dot(short) / short.hypot2()).round();
        if long.hypot2() < short.hypot2() * (1.0 - 1e-9) {
            std::mem::swap(&mut long, &mut short);
        } else {
            short *= long.cross(short).signum();
            // Of two equally short bases, take the one that leans to the right.
            let leans_left = long.dot(short) < -0.499 * short.hypot2();
            return [if leans_left { long + short } else { long }, short];
        }
    }
}

/// A shape near a lattice's own that fills a picture well. It is a rectangle, unless a symmetry needs a
/// slant: the rhombus of 60°, or a parallelogram whose short diagonal equals its long side.
fn snapped([long, short]: [Vec2; 2], cells: &Cells) -> [Vec2; 2] {
    let ratio = long.hypot() / short.hypot();
    let side = if ratio < 1.5 { 1.0 } else { 0.75 };
    let is_centred = long.dot(short) > 0.499 * short.hypot2();
    let turns_by_thirds = ratio < 1.001 && cells.hypermap.automorphism_count().is_multiple_of(3);
    let is_slanted =
        is_centred && (turns_by_thirds || (ratio > 1.001 && cells.hypermap.is_reflexible()));
    let cosine: f64 = if is_slanted { side / 2.0 } else { 0.0 };
    [
        Vec2::new(1.0, 0.0),
        Vec2::new(cosine, (1.0 - cosine * cosine).sqrt()) * side,
    ]
}
