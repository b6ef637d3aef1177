//! The triangles between vertices, hyperedges and the centres of faces. Taking each to be equilateral
//! gives the surface its conformal structure.

use hypermaps::Hypermap;
use itertools::Itertools;

/// The edge along a dart, from its vertex to its hyperedge.
pub fn dart_edge(dart: usize) -> usize {
    3 * dart
}

/// The edge from the vertex of a dart to the centre of the face on its right.
pub fn vertex_edge(dart: usize) -> usize {
    3 * dart + 1
}

/// The edge from the hyperedge of a dart to the centre of the face on its right.
pub fn hyperedge_edge(dart: usize) -> usize {
    3 * dart + 2
}

/// An edge as it leaves one of its two ends.
#[derive(Clone, Copy, Debug)]
pub struct HalfEdge {
    pub edge: usize,
    /// The end that it leaves: 0 for the start of the edge, and 1 for its finish.
    pub end: usize,
}

impl HalfEdge {
    fn forward(edge: usize) -> Self {
        Self { edge, end: 0 }
    }

    fn backward(edge: usize) -> Self {
        Self { edge, end: 1 }
    }

    /// Whether it runs as its edge does.
    pub fn is_forward(self) -> bool {
        self.end == 0
    }

    /// 1 if it runs as its edge does, and −1 if not.
    pub fn sign(self) -> f64 {
        if self.is_forward() { 1.0 } else { -1.0 }
    }

    /// The dart that its edge is numbered by.
    pub fn dart(self) -> usize {
        self.edge / 3
    }

    /// Of a list that runs along the edge, the item at the tail of this half-edge.
    pub fn at_tail<T: Copy>(self, along_edge: &[T]) -> T {
        if self.is_forward() {
            along_edge[0]
        } else {
            along_edge[along_edge.len() - 1]
        }
    }

    /// Puts a list that runs along the edge in the order of this half-edge.
    pub(crate) fn ordered<T>(self, mut along_edge: Vec<T>) -> Vec<T> {
        if !self.is_forward() {
            along_edge.reverse();
        }
        along_edge
    }
}

/// Its nodes are the vertices, then the hyperedges, then the faces, each in the order of `Permutation::cycles`.
#[derive(Clone, Debug)]
pub struct Subdivision {
    /// The two nodes of each edge.
    pub ends: Vec<[usize; 2]>,
    /// The 2k half-edges that leave each node of degree k, counter-clockwise.
    pub stars: Vec<Vec<HalfEdge>>,
    /// The sides of each triangle, counter-clockwise from its vertex.
    pub triangles: Vec<[HalfEdge; 3]>,
}

/// A basis of the homology of a torus, from a tree and a cotree.
pub struct Homology {
    /// How far each edge winds round the two loops: not at all along the tree, and by a sum of zero round
    /// each triangle.
    pub windings: Vec<[f64; 2]>,
    /// The two edges that wind by (1, 0) and (0, 1).
    pub generators: [usize; 2],
}

impl Subdivision {
    pub fn new(hypermap: &Hypermap) -> Self {
        let stars = stars(hypermap);
        let mut ends = vec![[0; 2]; 3 * hypermap.darts()];
        for (node, star) in stars.iter().enumerate() {
            for half_edge in star {
                ends[half_edge.edge][half_edge.end] = node;
            }
        }
        Self {
            ends,
            stars,
            triangles: triangles(hypermap),
        }
    }

    pub fn nodes(&self) -> usize {
        self.stars.len()
    }

    pub fn degree(&self, node: usize) -> usize {
        self.stars[node].len() / 2
    }

    /// The node that a half-edge leaves.
    pub fn tail(&self, half_edge: HalfEdge) -> usize {
        self.ends[half_edge.edge][half_edge.end]
    }

    /// The node that a half-edge reaches.
    pub fn head(&self, half_edge: HalfEdge) -> usize {
        self.ends[half_edge.edge][1 - half_edge.end]
    }

    /// A spanning tree, in order outwards from the node that is nearest to all the others.
    pub fn spanning_tree(&self) -> Vec<HalfEdge> {
        let trees = (0..self.nodes()).map(|root| self.breadth_first_tree(root));
        let (_, tree) = trees
            .min_by_key(|(total_distance, _)| *total_distance)
            .expect("a hypermap has a node");
        tree
    }

    /// The sum of the distances from a node, and a tree of shortest paths.
    fn breadth_first_tree(&self, root: usize) -> (usize, Vec<HalfEdge>) {
        let mut is_reached = vec![false; self.nodes()];
        is_reached[root] = true;
        let mut queue = vec![(root, 0)];
        let mut tree = Vec::new();
        let mut total_distance = 0;
        for next in 0..self.nodes() {
            let (node, distance) = queue[next];
            total_distance += distance;
            for &half_edge in &self.stars[node] {
                let child = self.head(half_edge);
                if !is_reached[child] {
                    is_reached[child] = true;
                    queue.push((child, distance + 1));
                    tree.push(half_edge);
                }
            }
        }
        (total_distance, tree)
    }

    /// For a torus alone.
    pub fn homology(&self, tree: &[HalfEdge]) -> Homology {
        let mut is_used = vec![false; self.ends.len()];
        for half_edge in tree {
            is_used[half_edge.edge] = true;
        }
        let cotree = self.cotree(&mut is_used);
        let generators = is_used
            .iter()
            .positions(|&used| !used)
            .collect_array()
            .expect("on a torus, a tree and a cotree leave two edges over");
        let mut windings = vec![[0.0; 2]; self.ends.len()];
        for (axis, edge) in generators.into_iter().enumerate() {
            windings[edge][axis] = 1.0;
        }
        // From the leaves of the cotree inwards, each triangle has one side still unknown.
        for (triangle, entry) in cotree.into_iter().rev() {
            let winding = |axis: usize| {
                let sides = self.triangles[triangle].iter();
                let sum: f64 = sides
                    .map(|side| side.sign() * windings[side.edge][axis])
                    .sum();
                entry.sign() * sum
            };
            windings[entry.edge] = [winding(0), winding(1)];
        }
        Homology {
            windings,
            generators,
        }
    }

    /// A breadth-first tree of the triangles, across unused edges, which it marks as used. Each triangle but the
    /// first comes with the side of its parent by which it was reached.
    fn cotree(&self, is_used: &mut [bool]) -> Vec<(usize, HalfEdge)> {
        let mut triangles_beside = vec![[0; 2]; self.ends.len()];
        for (triangle, sides) in self.triangles.iter().enumerate() {
            for side in sides {
                triangles_beside[side.edge][side.end] = triangle;
            }
        }
        let mut is_reached = vec![false; self.triangles.len()];
        is_reached[0] = true;
        let mut queue = vec![0];
        let mut cotree = Vec::new();
        for next in 0..self.triangles.len() {
            for side in self.triangles[queue[next]] {
                let neighbour = triangles_beside[side.edge][1 - side.end];
                if !is_used[side.edge] && !is_reached[neighbour] {
                    is_reached[neighbour] = true;
                    is_used[side.edge] = true;
                    queue.push(neighbour);
                    cotree.push((neighbour, side));
                }
            }
        }
        cotree
    }
}

fn stars(hypermap: &Hypermap) -> Vec<Vec<HalfEdge>> {
    let at_vertex = |x: usize| {
        let next = hypermap.r().apply(x);
        [
            HalfEdge::forward(dart_edge(x)),
            HalfEdge::forward(vertex_edge(next)),
        ]
    };
    let at_hyperedge = |x: usize| {
        [
            HalfEdge::backward(dart_edge(x)),
            HalfEdge::forward(hyperedge_edge(x)),
        ]
    };
    let at_face = |x: usize| {
        [
            HalfEdge::backward(hyperedge_edge(x)),
            HalfEdge::backward(vertex_edge(x)),
        ]
    };
    let mut stars = Vec::new();
    for cycle in hypermap.r().cycles() {
        stars.push(cycle.into_iter().flat_map(at_vertex).collect());
    }
    for cycle in hypermap.l().cycles() {
        stars.push(cycle.into_iter().flat_map(at_hyperedge).collect());
    }
    // A face lies to the right of its walk, which therefore turns clockwise.
    for cycle in hypermap.face_permutation().cycles() {
        stars.push(cycle.into_iter().rev().flat_map(at_face).collect());
    }
    stars
}

/// The triangle on the right of each dart, and then the one on its left.
fn triangles(hypermap: &Hypermap) -> Vec<[HalfEdge; 3]> {
    let l_inverse = hypermap.l().inverse();
    let mut triangles = Vec::new();
    for x in 0..hypermap.darts() {
        triangles.push([
            HalfEdge::forward(vertex_edge(x)),
            HalfEdge::backward(hyperedge_edge(x)),
            HalfEdge::backward(dart_edge(x)),
        ]);
        triangles.push([
            HalfEdge::forward(dart_edge(x)),
            HalfEdge::forward(hyperedge_edge(l_inverse.apply(x))),
            HalfEdge::backward(vertex_edge(hypermap.r().apply(x))),
        ]);
    }
    triangles
}
