//! A fine mesh of the subdivision, whose circle packing approximates the true shape.
//!
//! Round a node of degree k the equilateral triangles make a cone of angle 2πk/3, and the true
//! coordinate is w^(3/k). So the ring of small triangles next to the node still encloses most of its
//! neighbourhood, and a collar of further rings has to carry the mesh inwards.

use std::f64::consts::PI;

use crate::true_shape::isometry::Geometry;
use crate::true_shape::subdivision::{Spoke, Subdivision};

/// Each edge is cut into this many, and each triangle into its square.
const CUTS: usize = 6;

/// The nodes of the subdivision are its first points.
pub(super) struct FineMesh {
    pub(super) points: usize,
    /// Counter-clockwise.
    pub(super) triangles: Vec<[usize; 3]>,
    /// The points along each edge, and whether each lies on the edge: a collar makes the path zigzag.
    pub(super) paths: Vec<Vec<(usize, bool)>>,
    /// The points whose radii are given: a missing triangle on the sphere, or the torus's scale.
    pub(super) fixed: Vec<usize>,
    /// Minus the Euler characteristic.
    pub(super) deficit: f64,
}

impl FineMesh {
    pub(super) fn new(net: &Subdivision, geometry: Geometry) -> Self {
        let mut mesh = Self {
            points: net.nodes(),
            triangles: Vec::new(),
            paths: Vec::new(),
            fixed: Vec::new(),
            deficit: (net.ends.len() - net.triangles.len()) as f64 - net.nodes() as f64,
        };
        let edges: Vec<Vec<usize>> = net.ends.iter().map(|&ends| mesh.cut(net, ends)).collect();
        let along = |spoke: Spoke| spoke.ordered(edges[spoke.edge].clone());
        let middles: Vec<[usize; 3]> = net
            .triangles
            .iter()
            .map(|sides| mesh.fill(sides.map(along)))
            .collect();
        let is_collared = |&point: &usize| point < net.nodes() && net.degree(point) > 1;
        mesh.triangles
            .retain(|corners| !corners.iter().any(is_collared));
        let mut inwards = vec![[Vec::new(), Vec::new()]; edges.len()];
        for node in (0..net.nodes()).filter(is_collared) {
            let spokes = &net.spokes[node];
            let rings = mesh.collar(node, spokes.iter().map(|&spoke| along(spoke)[1]).collect());
            for (place, spoke) in spokes.iter().enumerate() {
                let point = |(depth, ring): (usize, &Vec<usize>)| (ring[place], is_knot(depth));
                inwards[spoke.edge][spoke.end] =
                    rings.iter().enumerate().skip(1).map(point).collect();
            }
        }
        for (edge, [start, finish]) in edges.iter().zip(inwards) {
            let mut path = vec![(edge[0], true)];
            path.extend(start.into_iter().rev());
            path.extend(edge[1..CUTS].iter().map(|&point| (point, true)));
            path.extend(finish.into_iter().chain([(edge[CUTS], true)]));
            path.dedup();
            mesh.paths.push(path);
        }
        match geometry {
            Geometry::Spherical => {
                // From the middle of the hypermap, crowded places lose no digits that a picture needs.
                let root = net.from(net.tree()[0]);
                let roominess = |&triangle: &usize| {
                    let nodes = net.triangles[triangle].map(|side| net.from(side));
                    (
                        nodes.contains(&root),
                        nodes.map(|node| net.degree(node)).iter().product::<usize>(),
                    )
                };
                let outside = middles[(0..middles.len()).max_by_key(roominess).unwrap_or(0)];
                mesh.triangles.retain(|corners| *corners != outside);
                mesh.fixed = outside.into();
            }
            Geometry::Flat => mesh.fixed = vec![middles[0][0]],
            Geometry::Hyperbolic => {}
        }
        mesh
    }

    fn point(&mut self) -> usize {
        self.points += 1;
        self.points - 1
    }

    /// The points of an edge. A node of degree 1 swallows the next one, and so has four neighbours.
    fn cut(&mut self, net: &Subdivision, [from, to]: [usize; 2]) -> Vec<usize> {
        let reach = |node| usize::from(net.degree(node) == 1);
        let point = |k| match k {
            _ if k <= reach(from) => from,
            _ if CUTS - k <= reach(to) => to,
            _ => self.point(),
        };
        (0..=CUTS).map(point).collect()
    }

    /// Fills a triangle, given the points of its sides. Returns a small triangle that touches no side.
    fn fill(&mut self, [first, second, third]: [Vec<usize>; 3]) -> [usize; 3] {
        let mut grid = [[0; CUTS + 1]; CUTS + 1];
        let places = || (0..=CUTS).flat_map(|i| (0..=CUTS - i).map(move |j| (i, j)));
        for (i, j) in places() {
            grid[i][j] = match (i, j) {
                (_, 0) => first[i],
                (0, _) => third[CUTS - j],
                _ if i + j == CUTS => second[j],
                _ => self.point(),
            };
        }
        let upright = |i: usize, j: usize| [grid[i][j], grid[i + 1][j], grid[i][j + 1]];
        for (i, j) in places().filter(|(i, j)| i + j < CUTS) {
            let inverted =
                (i + j + 1 < CUTS).then(|| [grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]]);
            let both = [upright(i, j)].into_iter().chain(inverted);
            self.triangles
                .extend(both.filter(|[a, b, c]| a != b && b != c && c != a));
        }
        upright(CUTS / 3, CUTS / 3)
    }

    /// Joins a ring to its node through further rings, each turned by half a step, and returns them all.
    fn collar(&mut self, node: usize, outer: Vec<usize>) -> Vec<Vec<usize>> {
        let size = outer.len();
        let mut rings = vec![outer];
        for depth in 0..collar_rings(size / 2) {
            let inner: Vec<usize> = (0..size).map(|_| self.point()).collect();
            let outer = &rings[depth];
            for (i, next) in (0..size).map(|i| (i, (i + 1) % size)) {
                self.triangles.extend(if depth % 2 == 0 {
                    [
                        [outer[i], outer[next], inner[i]],
                        [inner[i], outer[next], inner[next]],
                    ]
                } else {
                    [
                        [inner[i], outer[i], inner[next]],
                        [outer[i], outer[next], inner[next]],
                    ]
                });
            }
            rings.push(inner);
        }
        let last = &rings[rings.len() - 1];
        self.triangles
            .extend((0..size).map(|i| [node, last[i], last[(i + 1) % size]]));
        rings
    }
}

/// Enough rings to shrink the node's circle by e³. The cost grows as the square of the degree and the
/// error as the square of that circle, so large nodes make do with e^1.5.
fn collar_rings(degree: usize) -> usize {
    let degree = degree as f64;
    let shrinking = (3.0 * degree).min(1.5 * degree + 24.0) - 3.0 * libm::log(CUTS as f64);
    2 * (shrinking / (PI * 3f64.sqrt())).ceil().max(0.0) as usize
}

/// Even rings lie on the edges. Further in, the edges straighten and need fewer of them.
fn is_knot(depth: usize) -> bool {
    depth.is_multiple_of(2)
        && (depth.is_power_of_two() || (depth.is_multiple_of(3) && (depth / 3).is_power_of_two()))
}
