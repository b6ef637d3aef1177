//! The copies of darts that are in view in the plane or the disc, and how they join.

use hypermaps_conformal::isometry::Geometry;

use super::viewport::{BOUNDS, Viewport};
use crate::geometry::extent;
use crate::true_shape::cover::{Cover, Tile, Tiles};

/// About this many copies fill the disc, in a finished picture and in a rough one.
const COPIES: f64 = 6000.0;
const ROUGH_COPIES: f64 = 1500.0;
/// The least 1 − r² that they reach, which is about a pixel from the rim.
const LEAST_DEPTH: f64 = 0.007;
const ROUGH_LEAST_DEPTH: f64 = 0.02;
/// Only the thinnest of tori come near this.
const MOST_COPIES: usize = 40_000;

/// A side of a copy: 0 on its right, and 1 on its left.
pub(super) type TileSide = (usize, usize);

pub(super) struct Tiling {
    pub(super) tiles: Vec<Tile>,
    /// For each side, the side that follows it clockwise round its face, if that is in view.
    pub(super) next: Vec<[Option<TileSide>; 2]>,
    /// The sides round each face in full colour.
    pub(super) domain: Vec<Vec<TileSide>>,
}

impl Tiling {
    pub(super) fn new(cover: &Cover, anchor: Tile, viewport: Viewport) -> Self {
        // A disc cut off at this depth has the area of 1/((g − 1)·depth) surfaces.
        let handles = cover.cells.hypermap.genus().saturating_sub(1).max(1);

        let density = cover.cells.darts() as f64 / handles as f64;
        let depth = if viewport.is_rough {
            (density / ROUGH_COPIES).max(ROUGH_LEAST_DEPTH)
        } else {
            (density / COPIES).max(LEAST_DEPTH)
        };
        let is_in_view = |tile: &Tile| {
            let points = cover.diamonds[tile.dart].map(|at| viewport.pixel(tile.frame.apply(at)));
            let bounds = extent(points);
            let side = bounds.size().max_side();
            let is_large = || side > depth * viewport.scale || viewport.depth(points[1]) > depth;
            bounds.inflate(side / 4.0, side / 4.0).overlaps(BOUNDS)
                && (viewport.geometry == Geometry::Flat || is_large())
        };
        let mut tiles = Tiles::new(cover);
        for tile in cover.around_origin(anchor).into_iter().filter(is_in_view) {
            tiles.insert(tile);
        }
        let mut next = Vec::new();
        while next.len() < tiles.all.len().min(MOST_COPIES) {
            let neighbours = cover.neighbours(tiles.all[next.len()]);
            let [r, l, ..] = neighbours.map(|tile| is_in_view(&tile).then(|| tiles.insert(tile).0));
            next.push([l.map(|tile| (tile, 1)), r.map(|tile| (tile, 0))]);
        }
        let mut domain = Vec::new();
        for (face, frame) in cover.domain(anchor).into_iter().enumerate() {
            let mut sides = Vec::new();
            for [right, left] in cover.border(face, frame) {
                let (right, _) = tiles.insert(right);
                let (left, _) = tiles.insert(left);
                sides.extend([(right, 0), (left, 1)]);
            }
            domain.push(sides);
        }
        next.resize(tiles.all.len(), [None; 2]);
        Self {
            tiles: tiles.all,
            next,
            domain,
        }
    }

    /// The sides of the faded faces, in runs, and whether each run goes right round its face.
    pub(super) fn faded_borders(&self) -> Vec<(Vec<TileSide>, bool)> {
        let mut is_taken = vec![[false; 2]; self.tiles.len()];
        let mut follows = is_taken.clone();
        for &(tile, side) in self.domain.iter().flatten() {
            is_taken[tile][side] = true;
        }
        for &(tile, side) in self.next.iter().flatten().flatten() {
            follows[tile][side] = true;
        }
        let sides = || (0..self.tiles.len()).flat_map(|tile| [(tile, 0), (tile, 1)]);
        let starts = sides()
            .filter(|&(tile, side)| !follows[tile][side])
            .chain(sides());
        let run = |start: TileSide| {
            let mut run = Vec::new();
            let mut at = Some(start);
            while let Some((tile, side)) = at.filter(|&(tile, side)| !is_taken[tile][side]) {
                is_taken[tile][side] = true;
                run.push((tile, side));
                at = self.next[tile][side];
            }
            (!run.is_empty()).then_some((run, at == Some(start)))
        };
        starts.filter_map(run).collect()
    }
}
