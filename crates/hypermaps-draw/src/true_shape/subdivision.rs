//! The triangles between vertices, hyperedges and the centres of faces. Taking each to be equilateral
//! gives the surface its angles, and so its true shape.

use crate::cells::{Cells, Part};

/// The edge along a dart, from its vertex to its hyperedge.
pub(super) fn dart_edge(dart: usize) -> usize {
    3 * dart
}

/// The edge from the vertex of a dart to the centre of the face on its right.
pub(super) fn vertex_edge(dart: usize) -> usize {
    3 * dart + 1
}

/// The edge from the hyperedge of a dart to the centre of the face on its right.
pub(super) fn hyperedge_edge(dart: usize) -> usize {
    3 * dart + 2
}

/// An edge as it leaves one of its two ends.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spoke {
    pub(super) edge: usize,
    /// 0 for the start of the edge, and 1 for its finish.
    pub(super) end: usize,
}

impl Spoke {
    pub(super) fn onward(edge: usize) -> Self {
        Self { edge, end: 0 }
    }

    pub(super) fn backward(edge: usize) -> Self {
        Self { edge, end: 1 }
    }

    /// Puts a list that runs along the edge in the order of this spoke.
    pub(super) fn ordered<T>(self, mut along_edge: Vec<T>) -> Vec<T> {
        if self.end == 1 {
            along_edge.reverse();
        }
        along_edge
    }
}

/// Its nodes are the vertices, then the hyperedges, then the faces.
#[derive(Clone, Debug)]
pub(super) struct Subdivision {
    pub(super) parts: Vec<Part>,
    /// The two nodes of each edge.
    pub(super) ends: Vec<[usize; 2]>,
    /// The 2k spokes of each node of degree k, counter-clockwise.
    pub(super) spokes: Vec<Vec<Spoke>>,
    /// The sides of each triangle, counter-clockwise from its vertex.
    pub(super) triangles: Vec<[Spoke; 3]>,
}

impl Subdivision {
    pub(super) fn new(cells: &Cells) -> Self {
        let on = Spoke::onward;
        let back = Spoke::backward;
        let mut parts = Vec::new();
        let mut spokes = Vec::new();
        for cycle in &cells.vertices.all {
            parts.push(Part::Vertex(cycle[0]));
            let pair = |&x| {
                [
                    on(dart_edge(x)),
                    on(vertex_edge(cells.hypermap.r().apply(x))),
                ]
            };
            spokes.push(cycle.iter().flat_map(pair).collect());
        }
        for cycle in &cells.hyperedges.all {
            parts.push(Part::Hyperedge(cycle[0]));
            let pair = |&x| [back(dart_edge(x)), on(hyperedge_edge(x))];
            spokes.push(cycle.iter().flat_map(pair).collect());
        }
        // A face lies to the right of its walk, which therefore turns clockwise.
        for cycle in &cells.faces.all {
            parts.push(Part::Face(cycle[0]));
            let pair = |&x| [back(hyperedge_edge(x)), back(vertex_edge(x))];
            spokes.push(cycle.iter().rev().flat_map(pair).collect());
        }
        let before = cells.hypermap.l().inverse();
        let mut ends = Vec::new();
        let mut triangles = Vec::new();
        for x in 0..cells.darts() {
            let [vertex, hyperedge] = cells.ends(x);
            let face = cells.nodes() + cells.faces.of[x];
            ends.extend([[vertex, hyperedge], [vertex, face], [hyperedge, face]]);
            triangles.push([
                on(vertex_edge(x)),
                back(hyperedge_edge(x)),
                back(dart_edge(x)),
            ]);
            triangles.push([
                on(dart_edge(x)),
                on(hyperedge_edge(before.apply(x))),
                back(vertex_edge(cells.hypermap.r().apply(x))),
            ]);
        }
        Self {
            parts,
            ends,
            spokes,
            triangles,
        }
    }

    pub(super) fn nodes(&self) -> usize {
        self.spokes.len()
    }

    pub(super) fn degree(&self, node: usize) -> usize {
        self.spokes[node].len() / 2
    }

    pub(super) fn from(&self, spoke: Spoke) -> usize {
        self.ends[spoke.edge][spoke.end]
    }

    pub(super) fn to(&self, spoke: Spoke) -> usize {
        self.ends[spoke.edge][1 - spoke.end]
    }

    /// A spanning tree, in order outwards from the node that is nearest to all the others.
    pub(super) fn tree(&self) -> Vec<Spoke> {
        let trees = (0..self.nodes()).map(|root| self.tree_from(root));
        trees.min_by_key(|tree| tree.0).unwrap_or_default().1
    }

    /// The sum of the distances from a node, and a tree of shortest paths.
    fn tree_from(&self, root: usize) -> (usize, Vec<Spoke>) {
        let mut is_reached = vec![false; self.nodes()];
        is_reached[root] = true;
        let mut queue = vec![(root, 0)];
        let mut tree = Vec::new();
        for next in 0..self.nodes() {
            let (node, distance) = queue[next];
            for &spoke in &self.spokes[node] {
                if !std::mem::replace(&mut is_reached[self.to(spoke)], true) {
                    queue.push((self.to(spoke), distance + 1));
                    tree.push(spoke);
                }
            }
        }
        (queue.iter().map(|reached| reached.1).sum(), tree)
    }

    /// On a torus, how far each edge winds round its two loops: not at all along the tree, and by a sum
    /// of zero round each triangle. Also the two edges that wind by (1, 0) and (0, 1).
    pub(super) fn windings(&self, tree: &[Spoke]) -> (Vec<[f64; 2]>, [usize; 2]) {
        let mut beside = vec![[0; 2]; self.ends.len()];
        for (triangle, sides) in self.triangles.iter().enumerate() {
            for side in sides {
                beside[side.edge][side.end] = triangle;
            }
        }
        let mut is_used = vec![false; self.ends.len()];
        for spoke in tree {
            is_used[spoke.edge] = true;
        }
        // A tree of the triangles, across the other edges, leaves two edges over.
        let mut is_reached = vec![false; self.triangles.len()];
        is_reached[0] = true;
        let mut queue = vec![(0, None)];
        for next in 0..self.triangles.len() {
            for side in self.triangles[queue[next].0] {
                let other = beside[side.edge][1 - side.end];
                if !is_used[side.edge] && !std::mem::replace(&mut is_reached[other], true) {
                    is_used[side.edge] = true;
                    queue.push((other, Some(side)));
                }
            }
        }
        let spare: Vec<usize> = (0..is_used.len()).filter(|&edge| !is_used[edge]).collect();
        let mut windings = vec![[0.0; 2]; self.ends.len()];
        windings[spare[0]][0] = 1.0;
        windings[spare[1]][1] = 1.0;
        let sign = |spoke: &Spoke| [1.0, -1.0][spoke.end];
        for (triangle, entry) in queue.into_iter().rev() {
            let Some(entry) = entry else { continue };
            windings[entry.edge] = [0, 1].map(|axis| {
                let sides = self.triangles[triangle].iter();
                sign(&entry)
                    * sides
                        .map(|side| sign(side) * windings[side.edge][axis])
                        .sum::<f64>()
            });
        }
        (windings, [spare[0], spare[1]])
    }
}
