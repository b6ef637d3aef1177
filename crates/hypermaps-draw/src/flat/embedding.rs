//! The drawing while it is being laid out: a plane graph of polylines, on the plane or on a flat torus.
//! Its y axis points up, and a dart's natural length is 1.

use std::f64::consts::TAU;
use std::ops::{Add, Sub};

use itertools::Itertools;
use kurbo::Vec2;

use super::surface::Side;
use crate::cells::Cells;
use crate::geometry::{differences, most_by};

/// The segments of a new chain: the fewest that let two parallel darts bound a round face.
const SEGMENTS: usize = 4;

/// A translation by whole periods of the torus. On other surfaces it is always zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shift(pub(super) i32, pub(super) i32);

impl Add for Shift {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Shift {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

/// One copy of a point.
pub(super) type PointCopy = (usize, Shift);

/// An end of a chain: 2c is the start of chain c, and 2c + 1 its finish.
pub(super) type End = usize;

/// What a curve stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// A dart or a piece of one, directed from its vertex to its hyperedge.
    Dart(usize),
    /// The border of a hyperedge's region, from the vertex of this dart x to the vertex of L(x).
    Outline(usize),
    /// A stretch of the polygon's boundary.
    Boundary,
}

#[derive(Clone, Debug)]
pub(super) struct Chain {
    pub(super) role: Role,
    pub(super) points: Vec<usize>,
    /// Which copy of its last point it reaches.
    pub(super) shift: Shift,
    /// The length that it would like to have.
    pub(super) rest: f64,
    /// How hard it is to bend, as a multiple of the usual.
    pub(super) stiffness: f64,
}

impl Chain {
    /// The stiffness of a chain that is to be straight. More is straighter, but makes each step worse
    /// conditioned.
    pub(super) const RIGID: f64 = 2000.0;

    pub(super) fn new(role: Role, points: Vec<usize>, shift: Shift) -> Self {
        Self {
            role,
            points,
            shift,
            rest: 1.0,
            stiffness: 1.0,
        }
    }

    pub(super) fn segments(&self) -> usize {
        self.points.len() - 1
    }

    pub(super) fn point_copy(&self, place: usize) -> PointCopy {
        let is_last = place == self.segments();
        let shift = if is_last {
            self.shift
        } else {
            Shift::default()
        };
        (self.points[place], shift)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NodeKind {
    Vertex,
    Hyperedge,
    Boundary,
}

/// A point where chains end.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) kind: NodeKind,
    pub(super) point: usize,
    /// Counter-clockwise.
    pub(super) around: Vec<End>,
    /// The angle that it would like after each of those ends. Empty if it has no preference.
    pub(super) gaps: Vec<f64>,
    /// The weight of those angles, as a multiple of the usual.
    pub(super) angle_weight: f64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Embedding {
    pub(super) points: Vec<Vec2>,
    pub(super) pinned: Vec<bool>,
    pub(super) chains: Vec<Chain>,
    pub(super) nodes: Vec<Node>,
    /// Points that are drawn towards a place, and how strongly.
    pub(super) springs: Vec<(usize, Vec2, f64)>,
    /// The periods of the torus, or zeros.
    pub(super) lattice: [Vec2; 2],
    /// Whether the nodes are drawn into the parallelogram of those periods at the origin.
    pub(super) is_confined: bool,
    /// Whether the chains are shown as the polylines that they are, with no smoothing.
    pub(super) is_angular: bool,
    /// An end whose chain has the unbounded face on its right. The torus has none.
    pub(super) outside: Option<End>,
    /// The points of the polygon's boundary, counter-clockwise.
    pub(super) boundary: Vec<usize>,
    /// The polygon's sides, in the same order.
    pub(super) sides: Vec<Side<usize>>,
}

impl Embedding {
    /// The bipartite map, not yet placed. Point k is node k, and chain x is dart x.
    pub(super) fn new(cells: &Cells) -> Self {
        let mut embedding = Self::default();
        for (kind, cycles, end) in [
            (NodeKind::Vertex, &cells.vertices, 0),
            (NodeKind::Hyperedge, &cells.hyperedges, 1),
        ] {
            for cycle in &cycles.all {
                let point = embedding.add_point(Vec2::ZERO, false);
                let around = cycle.iter().map(|dart| 2 * dart + end).collect();
                let gaps = vec![TAU / cycle.len() as f64; cycle.len()];
                embedding.nodes.push(Node {
                    kind,
                    point,
                    around,
                    gaps,
                    angle_weight: 1.0,
                });
            }
        }
        for dart in 0..cells.darts() {
            embedding.add_dart(dart, cells.ends(dart));
        }
        embedding
    }

    pub(super) fn add_point(&mut self, at: Vec2, pinned: bool) -> usize {
        self.points.push(at);
        self.pinned.push(pinned);
        self.points.len() - 1
    }

    pub(super) fn add_dart(&mut self, dart: usize, [from, to]: [usize; 2]) -> usize {
        let mut points = vec![from];
        points.extend((1..SEGMENTS).map(|_| self.add_point(Vec2::ZERO, false)));
        points.push(to);
        self.chains
            .push(Chain::new(Role::Dart(dart), points, Shift::default()));
        self.chains.len() - 1
    }

    /// Joins the points of the boundary, and makes each a node with the end, if any, that `inward` gives.
    pub(super) fn close_boundary(&mut self, inward: impl Fn(usize) -> Option<End>) {
        let first = self.chains.len();
        let count = self.boundary.len();
        for (place, &point) in self.boundary.iter().enumerate() {
            let points = vec![point, self.boundary[(place + 1) % count]];
            self.chains
                .push(Chain::new(Role::Boundary, points, Shift::default()));
            let back = 2 * (first + (place + count - 1) % count) + 1;
            let mut around = vec![2 * (first + place)];
            around.extend(inward(point));
            around.push(back);
            self.nodes.push(Node {
                kind: NodeKind::Boundary,
                point,
                around,
                gaps: Vec::new(),
                angle_weight: 1.0,
            });
        }
        self.outside = Some(2 * first);
    }

    #[inline]
    pub(super) fn offset(&self, shift: Shift) -> Vec2 {
        self.lattice[0] * f64::from(shift.0) + self.lattice[1] * f64::from(shift.1)
    }

    #[inline(always)]
    pub(super) fn at(&self, (point, shift): PointCopy) -> Vec2 {
        self.points[point] + self.offset(shift)
    }

    pub(super) fn polyline(&self, chain: &Chain) -> Vec<Vec2> {
        (0..chain.points.len())
            .map(|place| self.at(chain.point_copy(place)))
            .collect()
    }

    pub(super) fn length(&self, chain: &Chain) -> f64 {
        differences(&self.polyline(chain)).map(Vec2::hypot).sum()
    }

    /// The point some steps into a chain from one end, when the node at that end is not shifted.
    pub(super) fn inward(&self, end: End, steps: usize) -> PointCopy {
        let chain = &self.chains[end / 2];
        if end.is_multiple_of(2) {
            return chain.point_copy(steps);
        }
        let (point, shift) = chain.point_copy(chain.segments() - steps);
        (point, shift - chain.shift)
    }

    /// The point of the node at an end.
    pub(super) fn point_at(&self, end: End) -> usize {
        let (point, _) = self.inward(end, 0);
        point
    }

    /// Whether a chain stays where it is.
    pub(super) fn is_pinned(&self, chain: &Chain) -> bool {
        self.pinned[chain.points[1]]
    }

    /// The first segment from an end.
    pub(super) fn first_segment(&self, end: End) -> Vec2 {
        self.at(self.inward(end, 1)) - self.at(self.inward(end, 0))
    }

    /// Applies a linear map to the whole embedding.
    pub(super) fn transform(&mut self, map: impl Fn(Vec2) -> Vec2) {
        for point in self.points.iter_mut().chain(&mut self.lattice) {
            *point = map(*point);
        }
    }

    /// Turns it into its mirror image in the y axis. The angles wanted at each node must be equal.
    pub(super) fn reflect(&mut self) {
        self.transform(|at| Vec2::new(-at.x, at.y));
        self.lattice[0] = -self.lattice[0];
        for chain in &mut self.chains {
            chain.shift.0 *= -1;
        }
        for node in &mut self.nodes {
            node.around.reverse();
        }
        self.outside = self.outside.map(|end| end ^ 1);
        self.boundary.reverse();
        self.sides.reverse();
        let count = self.sides.len();
        for side in &mut self.sides {
            side.corners.reverse();
            side.partner = count - 1 - side.partner;
        }
    }

    /// Lays a chain and its nodes along a polyline, with more points in it where it has long segments.
    pub(super) fn set_polyline(&mut self, chain: usize, mut polyline: Vec<Vec2>) {
        loop {
            let total: f64 = differences(&polyline).map(Vec2::hypot).sum();
            let sizes = differences(&polyline).map(Vec2::hypot).enumerate();
            match most_by(sizes, |&(_, size)| size) {
                Some((k, size)) if polyline.len() <= SEGMENTS || size > 0.45 * total => {
                    polyline.insert(k + 1, polyline[k].lerp(polyline[k + 1], 0.5));
                }
                _ => break,
            }
        }
        while self.chains[chain].points.len() < polyline.len() {
            let point = self.add_point(Vec2::ZERO, false);
            self.chains[chain].points.insert(1, point);
        }
        for (place, at) in polyline.into_iter().enumerate() {
            let (point, shift) = self.chains[chain].point_copy(place);
            self.points[point] = at - self.offset(shift);
        }
    }

    /// Halves each segment of a chain.
    pub(super) fn subdivide(&mut self, chain: usize) {
        let polyline = self.polyline(&self.chains[chain]);
        let middles = polyline
            .windows(2)
            .map(|ends| self.add_point(ends[0].lerp(ends[1], 0.5), false))
            .collect_vec();
        let points = &mut self.chains[chain].points;
        *points = points.iter().copied().interleave(middles).collect();
    }

    /// The chains of each dart, from its vertex to its hyperedge.
    pub(super) fn pieces(&self, darts: usize) -> Vec<Vec<usize>> {
        let mut pieces = vec![Vec::new(); darts];
        for (index, chain) in self.chains.iter().enumerate() {
            if let Role::Dart(dart) = chain.role {
                pieces[dart].push(index);
            }
        }
        pieces
    }
}
