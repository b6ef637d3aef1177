//! The points at which a Belyi function is 0, 1 or ∞.

use hypermaps::Hypermap;

use crate::float::Complex;

/// Where β is 0, 1 or ∞.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeKind {
    Vertex,
    Hyperedge,
    Face,
}

impl NodeKind {
    pub const ALL: [Self; 3] = [Self::Vertex, Self::Hyperedge, Self::Face];
}

/// A vertex, a hyperedge or a face.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub kind: NodeKind,
    /// Its cycle of R, of L or of the face permutation.
    pub darts: Vec<usize>,
}

impl Node {
    /// The vertices, then the hyperedges, then the faces, each in the order of `Permutation::cycles`.
    pub fn all(hypermap: &Hypermap) -> Vec<Self> {
        let cycles = [
            hypermap.r().cycles(),
            hypermap.l().cycles(),
            hypermap.face_permutation().cycles(),
        ];
        let mut nodes = Vec::new();
        for (kind, cycles) in NodeKind::ALL.into_iter().zip(cycles) {
            nodes.extend(cycles.into_iter().map(|darts| Self { kind, darts }));
        }
        nodes
    }

    pub fn degree(&self) -> usize {
        self.darts.len()
    }

    /// The orders of β and of β − 1 here, which are negative at a pole.
    pub fn orders(&self) -> [i64; 2] {
        let degree = self.degree() as i64;
        match self.kind {
            NodeKind::Vertex => [degree, 0],
            NodeKind::Hyperedge => [0, degree],
            NodeKind::Face => [-degree, -degree],
        }
    }
}

/// The index of the first node of a kind that has the largest degree.
pub(crate) fn largest(nodes: &[Node], kind: NodeKind) -> usize {
    let of_kind = (0..nodes.len()).filter(|&index| nodes[index].kind == kind);
    of_kind
        .rev()
        .max_by_key(|&index| nodes[index].degree())
        .expect("a hypermap has a node of each kind")
}

/// Take a factor for each node to the power of its order. These are the products for β and for β − 1, unless
/// a face has the factor 0.
pub(super) fn products<'a>(
    factors: impl Iterator<Item = (&'a Node, Complex)>,
) -> Option<[Complex; 2]> {
    let mut products = [Complex::ONE; 3];
    for (node, factor) in factors {
        products[node.kind as usize] *= factor.pow(node.degree());
    }
    let [vertices, hyperedges, faces] = products;
    if faces.is_zero() {
        return None;
    }
    let precision = vertices.precision().max(hyperedges.precision());
    let inverse = Complex::ONE.with_precision(precision) / faces;
    Some([vertices * &inverse, hyperedges * &inverse])
}
