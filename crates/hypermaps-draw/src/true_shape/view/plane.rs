//! The torus unrolled in the plane, or a higher genus in the disc.

use hypermaps_conformal::complex::to_plane;
use hypermaps_conformal::subdivision::dart_edge;
use itertools::izip;
use kurbo::Point;
use num_complex::Complex64 as Complex;

use super::scene::{DartCopy, FaceCopy, NodeCopy, Prominence, Scene, Step};
use super::tiling::{TileSide, Tiling};
use super::viewport::{Viewport, bounded};
use crate::drawing::walk::split_at_stop;
use crate::frame::FRAME;
use crate::geometry::{coordinates, length};
use crate::true_shape::camera::Pose;
use crate::true_shape::cover::{Cover, SpatialHash, Tile};
use crate::true_shape::initial_view::{InitialView, Lattice};

pub(super) fn scene(cover: &Cover, initial: &InitialView, pose: Pose, viewport: Viewport) -> Scene {
    let tiling = Tiling::new(cover, pose.anchor, viewport);
    let trace = |tile: &Tile| {
        let curve = &cover.metric.curves[dart_edge(tile.dart)];
        let pixel = |time| viewport.pixel(tile.frame.apply(to_plane(curve.at(time))));
        let samples = viewport.trace(curve.pieces(), pixel);
        samples.into_iter().map(|(_, at)| at).collect()
    };
    let curves: Vec<Vec<Point>> = tiling.tiles.iter().map(trace).collect();
    let prominences = prominences(cover, &tiling, &curves);
    let mut scene = Scene {
        areas: faces(cover, &tiling, &curves, viewport),
        nodes: nodes(cover, &tiling, &prominences, viewport),
        steps: steps(&tiling, &curves),
        ..Scene::default()
    };
    for (tile, points, prominence) in izip!(&tiling.tiles, curves, prominences) {
        scene.darts.push(DartCopy {
            dart: tile.dart,
            points: bounded(points),
            prominence,
        });
    }
    match &initial.lattice {
        Some(lattice) => scene.cell = Some(cell(cover, lattice, pose, viewport)),
        None if viewport.shows_rim() => scene.background.push(viewport.rim()),
        None => {}
    }
    scene
}

/// Adds the points of a copy of a dart to a path, in the direction that has this side on its right.
fn follow(path: &mut Vec<Point>, curves: &[Vec<Point>], (tile, side): TileSide) {
    if side == 0 {
        path.extend(&curves[tile]);
    } else {
        path.extend(curves[tile].iter().rev());
    }
}

/// The faded faces, and then those in full colour.
fn faces(
    cover: &Cover,
    tiling: &Tiling,
    curves: &[Vec<Point>],
    viewport: Viewport,
) -> Vec<FaceCopy> {
    let copy = |sides: &[TileSide], is_whole: bool, is_full: bool| {
        let (tile, side) = sides[0];
        let (face, frame) = cover.side_faces(tiling.tiles[tile])[side];
        let mut border = Vec::new();
        for &side in sides {
            follow(&mut border, curves, side);
        }
        // The sides that are out of view take their triangles with them.
        if !is_whole {
            let centre = viewport.pixel(frame.origin());
            border.insert(0, centre);
            border.push(centre);
        }
        FaceCopy {
            face,
            border: bounded(border),
            is_full,
        }
    };
    let mut faces = Vec::new();
    for (sides, is_whole) in tiling.faded_borders() {
        faces.push(copy(&sides, is_whole, false));
    }
    for sides in &tiling.domain {
        faces.push(copy(sides, true, true));
    }
    faces
}

fn steps(tiling: &Tiling, curves: &[Vec<Point>]) -> Vec<Step> {
    let mut steps = Vec::new();
    for sides in &tiling.domain {
        for k in (0..sides.len()).step_by(2) {
            let (from, _) = sides[k];
            let (to, _) = sides[(k + 2) % sides.len()];
            let (_, mut path) = split_at_stop(&curves[from]);
            follow(&mut path, curves, sides[k + 1]);
            let (last_leg, _) = split_at_stop(&curves[to]);
            path.extend(last_leg);
            steps.push(Step {
                dart: tiling.tiles[from].dart,
                paths: vec![bounded(path)],
            });
        }
    }
    steps
}

/// For each copy of a dart. Of those in full colour, the longest is the dart's own.
fn prominences(cover: &Cover, tiling: &Tiling, curves: &[Vec<Point>]) -> Vec<Prominence> {
    let mut prominences = vec![Prominence::Faded; curves.len()];
    let mut own: Vec<Option<usize>> = vec![None; cover.cells.darts()];
    for &(tile, _) in tiling.domain.iter().flatten() {
        prominences[tile] = Prominence::Full;
        let longest = own[tiling.tiles[tile].dart].get_or_insert(tile);
        if length(&curves[tile]) > 1.001 * length(&curves[*longest]) {
            *longest = tile;
        }
    }
    for tile in own.into_iter().flatten() {
        prominences[tile] = Prominence::Own;
    }
    prominences
}

/// Each copy of a node once. Of those in full colour, the nearest to the middle is the node's own.
fn nodes(
    cover: &Cover,
    tiling: &Tiling,
    prominences: &[Prominence],
    viewport: Viewport,
) -> Vec<NodeCopy> {
    let mut hash = SpatialHash::new(cover);
    let mut nodes: Vec<NodeCopy> = Vec::new();
    let mut own: Vec<Option<usize>> = vec![None; cover.cells.nodes()];
    for (&tile, &prominence) in tiling.tiles.iter().zip(prominences) {
        let frames = [tile.frame, cover.hyperedge_frame(tile)];
        for (node, frame) in izip!(cover.cells.ends(tile.dart), frames) {
            let (place, is_new) = hash.number(node, frame.on_hyperboloid(Complex::ZERO));
            if is_new {
                let part = cover.cells.part(node);
                nodes.push(NodeCopy {
                    part,
                    at: viewport.pixel(frame.origin()),
                    prominence: Prominence::Faded,
                });
            }
            if prominence > Prominence::Faded {
                nodes[place].prominence = Prominence::Full;
                let nearest = own[node].get_or_insert(place);
                let remoteness = |place: usize| (nodes[place].at - FRAME.center()).hypot();
                if remoteness(place) < remoteness(*nearest) - 0.01 {
                    *nearest = place;
                }
            }
        }
    }
    for place in own.into_iter().flatten() {
        nodes[place].prominence = Prominence::Own;
    }
    nodes
}

/// The corners 0, 1, 1 + τ and τ of the cell that holds the middle of the view.
fn cell(cover: &Cover, lattice: &Lattice, pose: Pose, viewport: Viewport) -> [Point; 4] {
    let [a, b] = lattice
        .periods
        .map(|period| viewport.pixel(period) - FRAME.center());
    let at_first = lattice.nodes[cover.cells.vertices.of[pose.anchor.dart]];
    let middle = viewport.pixel(pose.anchor.frame.origin() - at_first);
    let shift = coordinates(FRAME.center() - middle, [a, b]).round();
    let corner = middle + a * (shift.x - 0.5) + b * (shift.y - 0.5);
    [corner, corner + a, corner + a + b, corner + b]
}
