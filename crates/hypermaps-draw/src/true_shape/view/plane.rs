//! The torus unrolled in the plane, or a higher genus in the disc.

use hypermaps_conformal::complex::to_plane;
use hypermaps_conformal::subdivision::dart_edge;
use kurbo::Point;
use num_complex::Complex64 as Complex;

use super::screen::{Screen, bounded};
use super::sight::{DartCopy, FaceCopy, NodeCopy, Sight, Step, Strength};
use super::tiling::{Flank, Tiling};
use crate::drawing::walk::parted;
use crate::frame::FRAME;
use crate::geometry::{coordinates, length};
use crate::true_shape::atlas::{Atlas, Register, Tile};
use crate::true_shape::camera::Pose;
use crate::true_shape::home::{Home, Lattice};

pub(super) fn sight(atlas: &Atlas, home: &Home, pose: Pose, screen: Screen) -> Sight {
    let tiling = Tiling::new(atlas, pose.anchor, screen);
    let trace = |tile: &Tile| {
        let curve = &atlas.metric.curves[dart_edge(tile.dart)];
        let points = screen.trace(curve.pieces(), |time| {
            screen.pixel(tile.frame.apply(to_plane(curve.at(time))))
        });
        points.into_iter().map(|(_, at)| at).collect()
    };
    let curves: Vec<Vec<Point>> = tiling.tiles.iter().map(trace).collect();
    let along = |&(tile, side): &Flank| {
        let points: &[Point] = &curves[tile];
        (0..points.len()).map(move |k| points[if side == 0 { k } else { points.len() - 1 - k }])
    };
    let mut sight = Sight::default();
    let full = tiling
        .domain
        .iter()
        .map(|sides| (sides.clone(), true, true));
    let faded = tiling
        .faded_borders()
        .into_iter()
        .map(|(sides, is_whole)| (sides, is_whole, false));
    for (sides, is_whole, is_full) in faded.chain(full) {
        let (face, frame) = atlas.flanks(tiling.tiles[sides[0].0])[sides[0].1];
        // The sides that are out of sight take their triangles with them.
        let centre = (!is_whole).then(|| screen.pixel(frame.origin()));
        let border = bounded(
            centre
                .into_iter()
                .chain(sides.iter().flat_map(along))
                .chain(centre),
        );
        sight.areas.push(FaceCopy {
            face,
            border,
            is_full,
        });
    }
    for sides in &tiling.domain {
        for k in (0..sides.len()).step_by(2) {
            let [from, across, to] = [0, 1, 2].map(|ahead| sides[(k + ahead) % sides.len()]);
            let way = parted(&curves[from.0])
                .1
                .into_iter()
                .chain(along(&across))
                .chain(parted(&curves[to.0]).0);
            sight.steps.push(Step {
                dart: tiling.tiles[from.0].dart,
                ways: vec![bounded(way)],
            });
        }
    }
    let mut strengths = vec![Strength::Faded; curves.len()];
    let mut own: Vec<Option<usize>> = vec![None; atlas.cells.darts()];
    for &(tile, _) in tiling.domain.iter().flatten() {
        strengths[tile] = Strength::Full;
        let longest = own[tiling.tiles[tile].dart].get_or_insert(tile);
        if length(&curves[tile]) > 1.001 * length(&curves[*longest]) {
            *longest = tile;
        }
    }
    for tile in own.into_iter().flatten() {
        strengths[tile] = Strength::Own;
    }
    sight.spots = spots(atlas, &tiling, &strengths, screen);
    for ((tile, points), strength) in tiling.tiles.iter().zip(curves).zip(strengths) {
        sight.strokes.push(DartCopy {
            dart: tile.dart,
            points: bounded(points),
            strength,
        });
    }
    match &home.lattice {
        Some(lattice) => sight.cell = Some(cell(atlas, lattice, pose, screen)),
        None => sight
            .scenery
            .extend(screen.shows_rim().then(|| screen.rim())),
    }
    sight
}

/// Each copy of a node once. Of those in full colour, the nearest to the middle is the node's own.
fn spots(atlas: &Atlas, tiling: &Tiling, strengths: &[Strength], screen: Screen) -> Vec<NodeCopy> {
    let mut register = Register::new(atlas);
    let mut spots: Vec<NodeCopy> = Vec::new();
    let mut own: Vec<Option<usize>> = vec![None; atlas.cells.nodes()];
    for (&tile, &strength) in tiling.tiles.iter().zip(strengths) {
        for (node, frame) in atlas
            .cells
            .ends(tile.dart)
            .into_iter()
            .zip([tile.frame, atlas.hyperedge_frame(tile)])
        {
            let (place, is_new) = register.number(node, frame.on_hyperboloid(Complex::ZERO));
            if is_new {
                let part = atlas.cells.part(node);
                spots.push(NodeCopy {
                    part,
                    at: screen.pixel(frame.origin()),
                    strength: Strength::Faded,
                });
            }
            if strength > Strength::Faded {
                spots[place].strength = Strength::Full;
                let nearest = own[node].get_or_insert(place);
                let remoteness = |place: usize| (spots[place].at - FRAME.center()).hypot();
                if remoteness(place) < remoteness(*nearest) - 0.01 {
                    *nearest = place;
                }
            }
        }
    }
    for place in own.into_iter().flatten() {
        spots[place].strength = Strength::Own;
    }
    spots
}

/// The corners 0, 1, 1 + τ and τ of the cell that holds the middle of the view.
fn cell(atlas: &Atlas, lattice: &Lattice, pose: Pose, screen: Screen) -> [Point; 4] {
    let [a, b] = lattice
        .periods
        .map(|period| screen.pixel(period) - FRAME.center());
    let at_home = lattice.nodes[atlas.cells.vertices.of[pose.anchor.dart]];
    let middle = screen.pixel(pose.anchor.frame.origin() - at_home);
    let shift = coordinates(FRAME.center() - middle, [a, b]).round();
    let corner = middle + a * (shift.x - 0.5) + b * (shift.y - 0.5);
    [corner, corner + a, corner + a + b, corner + b]
}
