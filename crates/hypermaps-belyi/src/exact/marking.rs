//! Which node goes to ∞. Galois conjugation keeps the kind and the degree of a node, and nothing finer is known
//! beforehand, so each node of the chosen type is marked in turn.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use hypermaps::Hypermap;
use itertools::Itertools;

use crate::numeric::{Node, NodeKind};

/// What Galois conjugation keeps of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NodeType {
    pub(super) kind: NodeKind,
    /// Reversed, so that the factors of a formula come with their highest power first.
    degree: Reverse<usize>,
}

impl NodeType {
    pub(super) fn of(node: &Node) -> Self {
        Self {
            kind: node.kind,
            degree: Reverse(node.degree()),
        }
    }

    pub(super) fn degree(self) -> usize {
        self.degree.0
    }

    /// The orders of β and of β − 1, which are negative at a pole.
    pub(super) fn orders(self) -> [isize; 2] {
        let degree = self.degree() as isize;
        match self.kind {
            NodeKind::Vertex => [degree, 0],
            NodeKind::Hyperedge => [0, degree],
            NodeKind::Face => [-degree, -degree],
        }
    }
}

/// For each type, the indices of its nodes, with only one of any that an automorphism exchanges.
pub(super) fn marks(hypermap: &Hypermap) -> BTreeMap<NodeType, Vec<usize>> {
    let automorphisms = hypermap.automorphisms().collect_vec();
    let mut marks: BTreeMap<NodeType, Vec<usize>> = BTreeMap::new();
    for (index, node) in Node::all(hypermap).iter().enumerate() {
        let least = node.darts[0];
        let mut images = automorphisms.iter().cartesian_product(&node.darts);
        if images.all(|(automorphism, &dart)| automorphism.apply(dart) >= least) {
            marks.entry(NodeType::of(node)).or_default().push(index);
        }
    }
    marks
}

/// Each type with its number of marks, the best first: few marks, then a face, so that a tree gives a polynomial,
/// then a high degree.
pub(super) fn choices(hypermap: &Hypermap) -> Vec<(NodeType, usize)> {
    let counted = marks(hypermap).into_iter();
    let counted = counted.map(|(node_type, marks)| (node_type, marks.len()));
    let rank = |&(node_type, count): &(NodeType, usize)| {
        (count, node_type.kind != NodeKind::Face, node_type.degree)
    };
    counted.sorted_by_key(rank).collect()
}
