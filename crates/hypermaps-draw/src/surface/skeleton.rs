//! The part of a hypermap that decides how it winds round the holes. Leaves, nodes of
//! degree 2 and parallel edges are taken out, and can be put back by small local changes. What stays
//! has no node or face of degree below 3, so the search has few edges to route.

use super::rotation_system::{DartEnd, RotationSystem};

/// What was taken out, in the words of the graph just before.
#[derive(Clone, Copy, Debug)]
pub(super) enum Removal {
    /// The edge to a node of degree 1.
    Leaf { stem: DartEnd, tip: DartEnd },
    /// A node of degree 2, where two edges were joined. Each has its far end first.
    Series { edges: [Edge; 2] },
    /// An edge on the left of the one that leaves by `beside`.
    Parallel { ends: [DartEnd; 2], beside: DartEnd },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub(super) ends: [DartEnd; 2],
    /// How many darts it stands for side by side, at its narrowest, and how many one after another.
    pub(super) width: usize,
    pub(super) span: usize,
}

#[derive(Debug)]
pub(super) struct Skeleton {
    pub(super) edges: Vec<Edge>,
    /// The faces on the two sides of each edge, each named by one of its ends.
    pub(super) side_faces: Vec<[DartEnd; 2]>,
    pub(super) removals: Vec<Removal>,
}

/// The edge that leaves by each end that is still there.
struct Graph<'a> {
    rotation: &'a RotationSystem,
    edges: Vec<Option<Edge>>,
}

impl Skeleton {
    /// The genus must be at least 1, or nothing might stay.
    pub(super) fn new(rotation: &RotationSystem) -> Self {
        let dart = |end: DartEnd| {
            Some(Edge {
                ends: [end, end ^ 1],
                width: 1,
                span: 1,
            })
        };
        let mut graph = Graph {
            rotation,
            edges: (0..rotation.ends()).map(dart).collect(),
        };

        let mut removals = Vec::new();
        while let Some(removal) = graph.reduce() {
            removals.push(removal);
        }
        let edges: Vec<Edge> = graph
            .edges
            .iter()
            .flatten()
            .filter(|edge| edge.ends[0] < edge.ends[1])
            .copied()
            .collect();
        let side_faces = edges
            .iter()
            .map(|edge| edge.ends.map(|end| graph.face(end)))
            .collect();
        Self {
            edges,
            side_faces,
            removals,
        }
    }
}

impl Graph<'_> {
    /// Takes out one thing, by the first rule that applies anywhere.
    fn reduce(&mut self) -> Option<Removal> {
        let rules = [
            Self::leaf,
            Self::series_without_loop,
            Self::parallel,
            Self::series,
        ];
        for rule in rules {
            for end in 0..self.rotation.ends() {
                if let Some(removal) = rule(self, end) {
                    return Some(removal);
                }
            }
        }
        None
    }

    fn next(&self, end: DartEnd) -> DartEnd {
        self.rotation
            .after(end)
            .find(|&next| self.edges[next].is_some())
            .unwrap_or(end)
    }

    /// The least end of the face that leaves by this one.
    fn face(&self, end: DartEnd) -> DartEnd {
        let step =
            |&at: &DartEnd| Some(self.next(self.edges[at]?.ends[1])).filter(|&next| next != end);
        std::iter::successors(Some(end), step).fold(end, DartEnd::min)
    }

    fn set(&mut self, edge: Edge) {
        let [a, b] = edge.ends;
        self.edges[a] = Some(edge);
        self.edges[b] = Some(Edge {
            ends: [b, a],
            ..edge
        });
    }

    fn remove(&mut self, ends: [DartEnd; 2]) {
        for end in ends {
            self.edges[end] = None;
        }
    }

    fn leaf(&mut self, tip: DartEnd) -> Option<Removal> {
        let Edge { ends, .. } = self.edges[tip].filter(|_| self.next(tip) == tip)?;
        self.remove(ends);
        Some(Removal::Leaf { stem: ends[1], tip })
    }

    /// Loops are made last. One made sooner could turn out empty, and would have no room to come back.
    fn series_without_loop(&mut self, end: DartEnd) -> Option<Removal> {
        let [a, b] = [self.edges[end]?, self.edges[self.next(end)]?]
            .map(|edge| self.rotation.node[edge.ends[1]]);
        if a == b { None } else { self.series(end) }
    }

    fn series(&mut self, end: DartEnd) -> Option<Removal> {
        let [_, far] = self.edges[end]?.ends;
        let other = self.next(end);
        if self.next(other) != end {
            return None;
        }
        let [_, other_far] = self.edges[other]?.ends;
        let a = self.edges[far]?;
        let b = self.edges[other_far]?;
        self.remove([end, other]);
        self.set(Edge {
            ends: [a.ends[0], b.ends[0]],
            width: a.width.min(b.width),
            span: a.span + b.span,
        });
        Some(Removal::Series { edges: [a, b] })
    }

    fn parallel(&mut self, end: DartEnd) -> Option<Removal> {
        let kept = self.edges[end]?;
        let left = self.edges[self.next(end)]?;
        if self.next(left.ends[1]) != kept.ends[1] {
            return None;
        }
        self.remove(left.ends);
        self.set(Edge {
            width: kept.width + left.width,
            span: kept.span.max(left.span),
            ..kept
        });
        Some(Removal::Parallel {
            ends: left.ends,
            beside: end,
        })
    }
}
