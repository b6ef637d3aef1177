//! Which vertex, hyperedge and face each dart belongs to.

use hypermaps::{Hypermap, Permutation};
use itertools::Itertools;

/// The cycles of a permutation, and the place in that list of each dart's cycle.
#[derive(Clone, Debug)]
pub(crate) struct Cycles {
    pub(crate) all: Vec<Vec<usize>>,
    pub(crate) of: Vec<usize>,
}

impl Cycles {
    pub(crate) fn new(permutation: &Permutation) -> Self {
        let all = permutation.cycles();
        let mut of = vec![0; permutation.darts()];
        for (place, cycle) in all.iter().enumerate() {
            for &dart in cycle {
                of[dart] = place;
            }
        }
        Self { all, of }
    }

    pub(crate) fn holding(&self, dart: usize) -> &[usize] {
        &self.all[self.of[dart]]
    }
}

/// A hypermap with its cycles. Going from vertex to hyperedge, dart x has the face of x on its right
/// and the face of R(x) on its left.
#[derive(Clone, Debug)]
pub(crate) struct Cells {
    pub(crate) hypermap: Hypermap,
    pub(crate) vertices: Cycles,
    pub(crate) hyperedges: Cycles,
    pub(crate) faces: Cycles,
}

impl Cells {
    pub(crate) fn new(hypermap: Hypermap) -> Self {
        Self {
            vertices: Cycles::new(hypermap.r()),
            hyperedges: Cycles::new(hypermap.l()),
            faces: Cycles::new(&hypermap.face_permutation()),
            hypermap,
        }
    }

    pub(crate) fn darts(&self) -> usize {
        self.hypermap.darts()
    }

    pub(crate) fn nodes(&self) -> usize {
        self.vertices.all.len() + self.hyperedges.all.len()
    }

    /// The two nodes of a dart, with the hyperedges numbered after the vertices.
    pub(crate) fn ends(&self, dart: usize) -> [usize; 2] {
        [
            self.vertices.of[dart],
            self.vertices.all.len() + self.hyperedges.of[dart],
        ]
    }

    /// A node by its number. The centres of the faces come after the hyperedges.
    pub(crate) fn part(&self, node: usize) -> Part {
        let vertices = self.vertices.all.len();
        if node < vertices {
            Part::Vertex(self.vertices.all[node][0])
        } else if node < self.nodes() {
            Part::Hyperedge(self.hyperedges.all[node - vertices][0])
        } else {
            Part::Face(self.faces.all[node - self.nodes()][0])
        }
    }

    /// Whether the border of a face passes no node twice.
    pub(crate) fn is_simple(&self, face: &[usize]) -> bool {
        face.iter().flat_map(|&dart| self.ends(dart)).all_unique()
    }

    /// The faces on the right and on the left of a dart.
    pub(crate) fn side_faces(&self, dart: usize) -> [usize; 2] {
        [dart, self.hypermap.r().apply(dart)].map(|x| self.faces.of[x])
    }
}

/// A dart, or the vertex, hyperedge or face of a dart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Dart(usize),
    Vertex(usize),
    Hyperedge(usize),
    Face(usize),
}
