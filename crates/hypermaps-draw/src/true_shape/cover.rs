//! The universal cover: the copies of darts and faces that tile the plane or the disc, and how they join.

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
use crate::geometry::least_by;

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
pub(super) struct Cover {
    pub(super) cells: Cells,
    pub(super) metric: Metric,
    pub(super) diamonds: Vec<Diamond>,
    l_inverse: Vec<usize>,
    r_inverse: Vec<usize>,
    /// Less than the distance between any two copies of a point.
    cell_size: f64,
}

impl Cover {
    pub(super) fn new(cells: Cells, progress: Progress) -> Result<Self> {
        let r = cells.hypermap.r();
        let l = cells.hypermap.l();
        let metric = uniformise(&cells.hypermap, progress)?;
        let l_inverse = l.inverse().images().to_vec();
        let diamond = |x: usize| {
            let at = |edge: usize, time| to_plane(metric.curves[edge].at(time));
            let own = dart_edge(x);
            let right = vertex_edge(x);
            let left = vertex_edge(r.apply(x));
            let past_hyperedge = |x| metric.transitions[own].apply(at(hyperedge_edge(x), 0.5));
            [
                at(own, 0.0),
                at(own, 0.5),
                at(own, 1.0),
                at(right, 0.5),
                at(right, 1.0),
                at(left, 0.5),
                at(left, 1.0),
                past_hyperedge(x),
                past_hyperedge(l_inverse[x]),
            ]
        };
        let cell_size = match metric.geometry {
            Geometry::Flat => abs(metric.periods(&metric.subdivision.spanning_tree())[0]) / 4.0,
            _ => 0.004,
        };
        Ok(Self {
            diamonds: (0..cells.darts()).map(diamond).collect(),
            r_inverse: r.inverse().images().to_vec(),
            l_inverse,
            cell_size,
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
    pub(super) fn side_faces(&self, tile: Tile) -> [(usize, Isometry); 2] {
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
            let [_, by_l, _, _] = self.neighbours(right);
            [right, by_l]
        })
    }

    /// The frames of one copy of each face. They form one piece, grown from a dart towards 0.
    pub(super) fn domain(&self, start: Tile) -> Vec<Isometry> {
        let mut frames = vec![None; self.cells.faces.all.len()];
        let mut candidates = Vec::new();
        let mut queue = BinaryHeap::new();
        for (face, frame) in self.side_faces(start) {
            queue.push(Reverse((
                self.priority(frame, Complex::ZERO),
                candidates.len(),
            )));
            candidates.push((face, frame));
        }
        while let Some(Reverse((_, index))) = queue.pop() {
            let (face, frame) = candidates[index];
            if frames[face].is_some() {
                continue;
            }
            frames[face] = Some(frame);
            for [right, left] in self.border(face, frame) {
                let [_, beyond_right] = self.side_faces(right);
                let [beyond_left, _] = self.side_faces(left);
                for (next_face, next_frame) in [beyond_right, beyond_left] {
                    if frames[next_face].is_none() {
                        queue.push(Reverse((
                            self.priority(next_frame, frame.origin()),
                            candidates.len(),
                        )));
                        candidates.push((next_face, next_frame));
                    }
                }
            }
        }
        frames.into_iter().flatten().collect()
    }

    /// Copies of faces nearer to 0 come first. Ties go to the same side of the face that they are reached from,
    /// which keeps rotations.
    fn priority(&self, frame: Isometry, from: Complex) -> [i64; 4] {
        let to = frame.origin();
        let distance = libm::log(frame.b.norm_sqr() / (self.cell_size * self.cell_size) + 1.0);
        let side = (from.conj() * to).im;
        [distance, side, to.im, to.re].map(|key| (key * 1e6).round() as i64)
    }

    /// The borders of those copies, as `border` gives them.
    pub(super) fn domain_borders(&self, start: Tile) -> impl Iterator<Item = [Tile; 2]> {
        let faces = self.domain(start).into_iter().enumerate();
        faces.flat_map(|(face, frame)| self.border(face, frame))
    }

    /// The copies round 0, found from any copy. The first is the dart that passes nearest.
    pub(super) fn around_origin(&self, mut start: Tile) -> Vec<Tile> {
        const ROUNDS: usize = 12;
        // Of its vertex, middle and hyperedge.
        let distance = |tile: &Tile| least_norm(tile.frame, &self.diamonds[tile.dart][..3]);
        let mut tiles = self.best_first(start);
        for _ in 1..ROUNDS {
            let nearest =
                *least_by(tiles.iter(), |tile| distance(tile)).expect("the start is a tile");
            if distance(&nearest) >= 0.999 * distance(&start) - 1e-26 {
                break;
            }
            start = nearest;
            tiles = self.best_first(start);
        }
        tiles
    }

    /// The copies that a bounded search meets, which always goes on from the one nearest to 0.
    fn best_first(&self, start: Tile) -> Vec<Tile> {
        let mut tiles = Tiles::new(self);
        let (first, _) = tiles.insert(start);
        let mut queue = BinaryHeap::from([Reverse((0, first))]);
        for _ in 0..3 * self.cells.darts() + 30 {
            let Some(Reverse((_, index))) = queue.pop() else {
                break;
            };
            for next in self.neighbours(tiles.all[index]) {
                let (index, is_new) = tiles.insert(next);
                if is_new {
                    // For numbers that are not negative, the bits are in the order of the values.
                    let key = least_norm(next.frame, &self.diamonds[next.dart]).to_bits();
                    queue.push(Reverse((key, index)));
                }
            }
        }
        tiles.all
    }
}

/// The least |z|² among the images of some points.
fn least_norm(frame: Isometry, points: &[Complex]) -> f64 {
    let norms = points.iter().map(|&z| frame.apply(z).norm_sqr());
    norms.fold(f64::INFINITY, f64::min)
}

/// Tells whether a copy of something has been met, by where it is.
pub(super) struct SpatialHash {
    cell_size: f64,
    squares: HashMap<(usize, i64, i64), usize>,
}

impl SpatialHash {
    pub(super) fn new(cover: &Cover) -> Self {
        Self {
            cell_size: cover.cell_size,
            squares: HashMap::new(),
        }
    }

    /// The number of the copy of a thing at a point of the hyperboloid, counted in order of meeting, and
    /// whether it is new.
    pub(super) fn number(&mut self, thing: usize, at: Complex) -> (usize, bool) {
        /// Rounding may have moved a point by this share of a square.
        const SLACK: f64 = 0.1;
        let square = |part: f64, shift: f64| (part / self.cell_size + shift).round() as i64;
        let [columns, rows] = [at.re, at.im].map(|part| square(part, -SLACK)..=square(part, SLACK));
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
    cover: &'a Cover,
    hash: SpatialHash,
    pub(super) all: Vec<Tile>,
}

impl<'a> Tiles<'a> {
    pub(super) fn new(cover: &'a Cover) -> Self {
        Self {
            cover,
            hash: SpatialHash::new(cover),
            all: Vec::new(),
        }
    }

    /// Its place in the list, and whether it has just been added.
    pub(super) fn insert(&mut self, tile: Tile) -> (usize, bool) {
        let middle = tile.frame.on_hyperboloid(self.cover.diamonds[tile.dart][1]);
        let (place, is_new) = self.hash.number(tile.dart, middle);
        if is_new {
            self.all.push(tile);
        }
        (place, is_new)
    }
}
