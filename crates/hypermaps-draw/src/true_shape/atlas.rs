//! The copies of darts and faces that tile the plane or the disc, and how to get from one to the next.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use hypermaps::{Progress, Result};
use hypermaps_conformal::complex::{abs, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::metric::Metric;
use hypermaps_conformal::subdivision::{dart_edge, hyperedge_edge, vertex_edge};
use hypermaps_conformal::uniformise::uniformise;
use num_complex::Complex64 as Complex;

use crate::cells::Cells;

/// One copy of a dart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tile {
    pub(super) dart: usize,
    /// Of its vertex.
    pub(super) frame: Isometry,
}

/// Points that outline the two triangles of a dart, in the frame of its vertex. The first three are its
/// vertex, its middle and its hyperedge.
pub(super) type Diamond = [Complex; 9];

#[derive(Clone, Debug)]
pub(super) struct Atlas {
    pub(super) cells: Cells,
    pub(super) metric: Metric,
    pub(super) diamonds: Vec<Diamond>,
    l_inverse: Vec<usize>,
    r_inverse: Vec<usize>,
    /// Less than the distance between any two copies of a point.
    grain: f64,
}

impl Atlas {
    pub(super) fn new(cells: Cells, progress: Progress) -> Result<Self> {
        let r = cells.hypermap.r();
        let l = cells.hypermap.l();
        let metric = uniformise(&cells.hypermap, progress)?;
        let l_inverse = l.inverse().images().to_vec();
        let diamond = |x: usize| {
            let at = |edge: usize, time| to_plane(metric.curves[edge].at(time));
            let [own, right, left] = [dart_edge(x), vertex_edge(x), vertex_edge(r.apply(x))];
            let far = |x| metric.transitions[own].apply(at(hyperedge_edge(x), 0.5));
            let near = [
                (own, 0.0),
                (own, 0.5),
                (own, 1.0),
                (right, 0.5),
                (right, 1.0),
                (left, 0.5),
                (left, 1.0),
            ];
            let [a, b, c, d, e, f, g] = near.map(|(edge, time)| at(edge, time));
            [a, b, c, d, e, f, g, far(x), far(l_inverse[x])]
        };
        let grain = match metric.geometry {
            Geometry::Flat => abs(metric.periods(&metric.subdivision.spanning_tree())[0]) / 4.0,
            _ => 0.004,
        };
        Ok(Self {
            diamonds: (0..cells.darts()).map(diamond).collect(),
            r_inverse: r.inverse().images().to_vec(),
            l_inverse,
            grain,
            cells,
            metric,
        })
    }

    pub(super) fn geometry(&self) -> Geometry {
        self.metric.geometry
    }

    /// The length of a dart's chord, when its vertex is in the middle of the view.
    pub(super) fn span(&self, dart: usize) -> f64 {
        let curve = &self.metric.curves[dart_edge(dart)];
        curve.at(0.0).distance(curve.at(1.0))
    }

    pub(super) fn hyperedge_frame(&self, tile: Tile) -> Isometry {
        tile.frame * self.metric.transitions[dart_edge(tile.dart)]
    }

    /// The faces on the right and on the left of a dart, with their frames.
    pub(super) fn flanks(&self, tile: Tile) -> [(usize, Isometry); 2] {
        let face = |x: usize| {
            (
                self.cells.faces.of[x],
                tile.frame * self.metric.transitions[vertex_edge(x)],
            )
        };
        [tile.dart, self.cells.hypermap.r().apply(tile.dart)].map(face)
    }

    /// The next darts by R, L, R⁻¹ and L⁻¹.
    pub(super) fn neighbours(&self, tile: Tile) -> [Tile; 4] {
        let x = tile.dart;
        let hypermap = &self.cells.hypermap;
        let hyperedge = self.hyperedge_frame(tile);
        let by_vertex = |dart| Tile { dart, ..tile };
        let by_hyperedge = |dart| Tile {
            dart,
            frame: hyperedge * self.metric.transitions[dart_edge(dart)].inverse(),
        };
        [
            by_vertex(hypermap.r().apply(x)),
            by_hyperedge(hypermap.l().apply(x)),
            by_vertex(self.r_inverse[x]),
            by_hyperedge(self.l_inverse[x]),
        ]
    }

    /// The border of a copy of a face, clockwise: darts that have it on their right and left in turn.
    pub(super) fn border(&self, face: usize, frame: Isometry) -> impl Iterator<Item = [Tile; 2]> {
        self.cells.faces.all[face].iter().map(move |&dart| {
            let right = Tile {
                dart,
                frame: frame * self.metric.transitions[vertex_edge(dart)].inverse(),
            };
            [right, self.neighbours(right)[1]]
        })
    }

    /// The frames of one copy of each face. They form one piece, grown from a dart towards 0.
    pub(super) fn domain(&self, start: Tile) -> Vec<Isometry> {
        let mut frames = vec![None; self.cells.faces.all.len()];
        let mut offers = Vec::new();
        let mut queue = BinaryHeap::new();
        let mut reached = vec![(self.flanks(start).to_vec(), Complex::ZERO)];
        while let Some((faces, from)) = reached.pop() {
            for (face, frame) in faces {
                // Ties go to the same side of the face they are reached from, which keeps rotations.
                let to = frame.origin();
                let distance = libm::log(frame.b.norm_sqr() / (self.grain * self.grain) + 1.0);
                let rank = [distance, (from.conj() * to).im, to.im, to.re]
                    .map(|key| (key * 1e6).round() as i64);
                queue.push(Reverse((rank, offers.len())));
                offers.push((face, frame));
            }
            let mut nearest =
                std::iter::from_fn(|| queue.pop()).map(|Reverse((_, offer))| offers[offer]);
            if let Some((face, frame)) = nearest.find(|offer| frames[offer.0].is_none()) {
                frames[face] = Some(frame);
                let beyond =
                    |[right, left]: [Tile; 2]| [self.flanks(right)[1], self.flanks(left)[0]];
                let new = self
                    .border(face, frame)
                    .flat_map(beyond)
                    .filter(|offer| frames[offer.0].is_none());
                reached.push((new.collect(), frame.origin()));
            }
        }
        frames.into_iter().flatten().collect()
    }

    /// The copies round 0, found from any copy. The first is the dart that passes nearest.
    pub(super) fn around_origin(&self, mut start: Tile) -> Vec<Tile> {
        const ROUNDS: usize = 12;
        // For numbers that are not negative, the bits are in the order of the values.
        let gap = |tile: &Tile, points: usize| {
            let gaps = self.diamonds[tile.dart][..points]
                .iter()
                .map(|&z| tile.frame.apply(z).norm_sqr().to_bits());
            gaps.min()
        };
        let mut tiles = Tiles::new(self);
        for _ in 0..ROUNDS {
            tiles = Tiles::new(self);
            let mut queue = BinaryHeap::from([Reverse((None, tiles.place(start).0))]);
            for _ in 0..3 * self.cells.darts() + 30 {
                let Some(Reverse((_, place))) = queue.pop() else {
                    break;
                };
                for next in self.neighbours(tiles.all[place]) {
                    if let (place, true) = tiles.place(next) {
                        queue.push(Reverse((gap(&next, 9), place)));
                    }
                }
            }
            let distance = |tile: &Tile| gap(tile, 3).map_or(0.0, f64::from_bits);
            let nearest = tiles.all.iter().min_by_key(|tile| gap(tile, 3));
            match nearest.filter(|tile| distance(tile) < 0.999 * distance(&start) - 1e-26) {
                Some(&nearer) => start = nearer,
                None => break,
            }
        }
        tiles.all
    }
}

/// Tells whether a copy of something has been met, by where it is.
pub(super) struct Register {
    grain: f64,
    squares: HashMap<(usize, i64, i64), usize>,
}

impl Register {
    pub(super) fn new(atlas: &Atlas) -> Self {
        Self {
            grain: atlas.grain,
            squares: HashMap::new(),
        }
    }

    /// The number of the copy of a thing at a spread point, counted in order of meeting, and whether it is new.
    pub(super) fn number(&mut self, thing: usize, at: Complex) -> (usize, bool) {
        /// Rounding may have moved a point by this share of a square.
        const DOUBT: f64 = 0.1;
        let square = |part: f64, shift: f64| (part / self.grain + shift).round() as i64;
        let [columns, rows] = [at.re, at.im].map(|part| square(part, -DOUBT)..=square(part, DOUBT));
        let mut near = itertools::iproduct!(columns.take(2), rows.take(2));
        if let Some(&number) = near.find_map(|(x, y)| self.squares.get(&(thing, x, y))) {
            return (number, false);
        }
        let number = self.squares.len();
        self.squares
            .insert((thing, square(at.re, 0.0), square(at.im, 0.0)), number);
        (number, true)
    }
}

/// Copies of darts, each once.
pub(super) struct Tiles<'a> {
    atlas: &'a Atlas,
    register: Register,
    pub(super) all: Vec<Tile>,
}

impl<'a> Tiles<'a> {
    pub(super) fn new(atlas: &'a Atlas) -> Self {
        Self {
            atlas,
            register: Register::new(atlas),
            all: Vec::new(),
        }
    }

    /// Its place in the list, and whether it has just been added.
    pub(super) fn place(&mut self, tile: Tile) -> (usize, bool) {
        let middle = tile.frame.on_hyperboloid(self.atlas.diamonds[tile.dart][1]);
        let (place, is_new) = self.register.number(tile.dart, middle);
        if is_new {
            self.all.push(tile);
        }
        (place, is_new)
    }
}
