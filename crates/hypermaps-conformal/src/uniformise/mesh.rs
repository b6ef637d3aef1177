//! A fine mesh of the subdivision, whose circle packing approximates the conformal structure.
//!
//! Round a node of degree k the equilateral triangles make a cone of angle 2πk/3, and the conformal
//! coordinate is w^(3/k). So the ring of small triangles next to the node still encloses most of its
//! neighbourhood, and a collar of further rings has to carry the mesh inwards.

use std::f64::consts::PI;

use crate::isometry::Geometry;
use crate::subdivision::{HalfEdge, Subdivision};

/// Each edge is cut into this many, and each triangle into its square.
const CUTS: usize = 6;

/// The nodes of the subdivision are its first points.
pub(super) struct FineMesh {
    pub(super) points: usize,
    /// Counter-clockwise.
    pub(super) triangles: Vec<[usize; 3]>,
    /// The points along each edge.
    pub(super) paths: Vec<Vec<PathPoint>>,
    /// The points whose radii are given: a missing triangle on the sphere, or the torus's scale.
    pub(super) fixed: Vec<usize>,
    pub(super) euler_characteristic: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct PathPoint {
    pub(super) point: usize,
    /// Whether the edge's curve passes through it. In a collar the path zigzags about the edge.
    pub(super) is_knot: bool,
}

impl FineMesh {
    pub(super) fn new(subdivision: &Subdivision, geometry: Geometry) -> Self {
        let nodes = subdivision.nodes();
        let euler_characteristic =
            (nodes + subdivision.triangles.len()) as f64 - subdivision.ends.len() as f64;
        let mut mesh = Self {
            points: nodes,
            triangles: Vec::new(),
            paths: Vec::new(),
            fixed: Vec::new(),
            euler_characteristic,
        };
        let mut edges = Vec::new();
        for &ends in &subdivision.ends {
            edges.push(mesh.cut(subdivision, ends));
        }
        let mut middles = Vec::new();
        for sides in &subdivision.triangles {
            middles.push(mesh.fill(sides.map(|side| points_along(&edges, side))));
        }
        let in_collars = mesh.add_collars(subdivision, &edges);
        for (edge, [at_start, at_finish]) in edges.iter().zip(in_collars) {
            let knot = |&point: &usize| PathPoint {
                point,
                is_knot: true,
            };
            let mut path = vec![knot(&edge[0])];
            path.extend(at_start.into_iter().rev());
            path.extend(edge[1..CUTS].iter().map(knot));
            path.extend(at_finish);
            path.push(knot(&edge[CUTS]));
            path.dedup();
            mesh.paths.push(path);
        }
        match geometry {
            Geometry::Spherical => {
                let outside = middles[central_triangle(subdivision)];
                mesh.triangles.retain(|corners| *corners != outside);
                mesh.fixed = outside.into();
            }
            Geometry::Flat => mesh.fixed = vec![middles[0][0]],
            Geometry::Hyperbolic => {}
        }
        mesh
    }

    fn add_point(&mut self) -> usize {
        self.points += 1;
        self.points - 1
    }

    /// The points of an edge. A node of degree 1 is merged with the next one, and so has four neighbours.
    fn cut(&mut self, subdivision: &Subdivision, [from, to]: [usize; 2]) -> Vec<usize> {
        let merged = |node| usize::from(subdivision.degree(node) == 1);
        let point = |k| {
            if k <= merged(from) {
                from
            } else if CUTS - k <= merged(to) {
                to
            } else {
                self.add_point()
            }
        };
        (0..=CUTS).map(point).collect()
    }

    /// Fills a triangle, given the points of its sides. Returns a small triangle that touches no side.
    fn fill(&mut self, [first, second, third]: [Vec<usize>; 3]) -> [usize; 3] {
        let mut grid = [[0; CUTS + 1]; CUTS + 1];
        for (i, row) in grid.iter_mut().enumerate() {
            for j in 0..=CUTS - i {
                row[j] = match (i, j) {
                    (_, 0) => first[i],
                    (0, _) => third[CUTS - j],
                    _ if i + j == CUTS => second[j],
                    _ => self.add_point(),
                };
            }
        }
        let upright = |i: usize, j: usize| [grid[i][j], grid[i + 1][j], grid[i][j + 1]];
        let inverted = |i: usize, j: usize| [grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]];
        for i in 0..CUTS {
            for j in 0..CUTS - i {
                self.add_unless_degenerate(upright(i, j));
                if i + j + 1 < CUTS {
                    self.add_unless_degenerate(inverted(i, j));
                }
            }
        }
        upright(CUTS / 3, CUTS / 3)
    }

    fn add_unless_degenerate(&mut self, [a, b, c]: [usize; 3]) {
        if a != b && b != c && c != a {
            self.triangles.push([a, b, c]);
        }
    }

    /// Replaces the triangles at each node of degree 2 or more by a collar. Returns, for each end of each edge,
    /// the path inwards through the collar there.
    fn add_collars(
        &mut self,
        subdivision: &Subdivision,
        edges: &[Vec<usize>],
    ) -> Vec<[Vec<PathPoint>; 2]> {
        let has_collar =
            |&point: &usize| point < subdivision.nodes() && subdivision.degree(point) > 1;
        self.triangles
            .retain(|corners| !corners.iter().any(has_collar));
        let mut paths = vec![[Vec::new(), Vec::new()]; edges.len()];
        for node in (0..subdivision.nodes()).filter(has_collar) {
            let star = &subdivision.stars[node];
            let outer = star
                .iter()
                .map(|&half_edge| points_along(edges, half_edge)[1])
                .collect();
            let rings = self.add_collar(node, outer);
            for (depth, ring) in rings.iter().enumerate().skip(1) {
                let is_knot = has_knots(depth);
                for (half_edge, &point) in star.iter().zip(ring) {
                    paths[half_edge.edge][half_edge.end].push(PathPoint { point, is_knot });
                }
            }
        }
        paths
    }

    /// Joins a ring to its node through further rings, each turned by half a step, and returns them all.
    fn add_collar(&mut self, node: usize, outer: Vec<usize>) -> Vec<Vec<usize>> {
        let size = outer.len();
        let mut rings = vec![outer];
        for depth in 0..collar_rings(size / 2) {
            let inner: Vec<usize> = (0..size).map(|_| self.add_point()).collect();
            let outer = &rings[depth];
            for i in 0..size {
                let next = (i + 1) % size;
                if depth.is_multiple_of(2) {
                    self.triangles.push([outer[i], outer[next], inner[i]]);
                    self.triangles.push([inner[i], outer[next], inner[next]]);
                } else {
                    self.triangles.push([inner[i], outer[i], inner[next]]);
                    self.triangles.push([outer[i], outer[next], inner[next]]);
                }
            }
            rings.push(inner);
        }
        let last = &rings[rings.len() - 1];
        for i in 0..size {
            self.triangles.push([node, last[i], last[(i + 1) % size]]);
        }
        rings
    }
}

fn points_along(edges: &[Vec<usize>], half_edge: HalfEdge) -> Vec<usize> {
    half_edge.ordered(edges[half_edge.edge].clone())
}

/// A large triangle in the middle of the hypermap. Packed from there, crowded places lose the fewest digits.
fn central_triangle(subdivision: &Subdivision) -> usize {
    let root = subdivision.tail(subdivision.spanning_tree()[0]);
    let merit = |&triangle: &usize| {
        let nodes = subdivision.triangles[triangle].map(|side| subdivision.tail(side));
        let degrees: usize = nodes.iter().map(|&node| subdivision.degree(node)).product();
        (nodes.contains(&root), degrees)
    };
    (0..subdivision.triangles.len())
        .max_by_key(merit)
        .unwrap_or(0)
}

/// Enough rings to shrink the node's circle by e³. The cost grows as the square of the degree and the
/// error as the square of that circle, so large nodes make do with e^1.5.
fn collar_rings(degree: usize) -> usize {
    let degree = degree as f64;
    let shrinking = (3.0 * degree).min(1.5 * degree + 24.0) - 3.0 * libm::log(CUTS as f64);
    2 * (shrinking / (PI * 3f64.sqrt())).ceil().max(0.0) as usize
}

/// Even rings lie on the edges. Further in, the edges straighten and need fewer of them.
fn has_knots(depth: usize) -> bool {
    let is_thrice_a_power = depth.is_multiple_of(3) && (depth / 3).is_power_of_two();
    depth.is_multiple_of(2) && (depth.is_power_of_two() || is_thrice_a_power)
}
