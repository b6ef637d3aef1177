//! The copies of darts that are in sight in the plane or the disc, and how they join.

use hypermaps_conformal::isometry::Geometry;

use super::screen::{BOUNDS, Screen};
use crate::geometry::extent;
use crate::true_shape::atlas::{Atlas, Tile, Tiles};

/// About this many copies fill the disc, in a finished picture and in a rough one.
const COPIES: [f64; 2] = [6000.0, 1500.0];
/// The least 1 − r² that they reach, which is about a pixel from the rim.
const LEAST_DEPTH: [f64; 2] = [0.007, 0.02];
/// Only the thinnest of tori come near this.
const MOST_COPIES: usize = 40_000;

/// A side of a copy: 0 on its right, and 1 on its left.
pub(super) type Flank = (usize, usize);

pub(super) struct Tiling {
    pub(super) tiles: Vec<Tile>,
    /// For each side, the side that follows it clockwise round its face, if that is in sight.
    pub(super) next: Vec<[Option<Flank>; 2]>,
    /// The sides round each face in full colour.
    pub(super) domain: Vec<Vec<Flank>>,
}

impl Tiling {
    pub(super) fn new(atlas: &Atlas, anchor: Tile, screen: Screen) -> Self {
        // A disc cut off at this depth has the area of 1/((g − 1)·depth) surfaces.
        let handles = atlas.cells.hypermap.genus().saturating_sub(1).max(1);
        let roughness = usize::from(screen.is_rough);
        let density = atlas.cells.darts() as f64 / handles as f64;
        let depth = (density / COPIES[roughness]).max(LEAST_DEPTH[roughness]);
        let is_in_sight = |tile: &Tile| {
            let points = atlas.diamonds[tile.dart].map(|at| screen.pixel(tile.frame.apply(at)));
            let bounds = extent(points);
            let side = bounds.size().max_side();
            let is_large = || side > depth * screen.scale || screen.depth(points[1]) > depth;
            bounds.inflate(side / 4.0, side / 4.0).overlaps(BOUNDS)
                && (screen.geometry == Geometry::Flat || is_large())
        };
        let mut tiles = Tiles::new(atlas);
        for tile in atlas.around_origin(anchor).into_iter().filter(is_in_sight) {
            tiles.place(tile);
        }
        let mut next = Vec::new();
        while next.len() < tiles.all.len().min(MOST_COPIES) {
            let neighbours = atlas.neighbours(tiles.all[next.len()]);
            let [r, l, ..] = neighbours.map(|tile| is_in_sight(&tile).then(|| tiles.place(tile).0));
            next.push([l.map(|tile| (tile, 1)), r.map(|tile| (tile, 0))]);
        }
        let border = |(face, frame)| {
            let sides = atlas
                .border(face, frame)
                .flat_map(|pair| pair.into_iter().zip(0..));
            sides
                .map(|(tile, side)| (tiles.place(tile).0, side))
                .collect()
        };
        let domain = atlas
            .domain(anchor)
            .into_iter()
            .enumerate()
            .map(border)
            .collect();
        next.resize(tiles.all.len(), [None; 2]);
        Self {
            tiles: tiles.all,
            next,
            domain,
        }
    }

    /// The sides of the faded faces, in runs, and whether each run goes right round its face.
    pub(super) fn faded_borders(&self) -> Vec<(Vec<Flank>, bool)> {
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
        let run = |start: Flank| {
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
