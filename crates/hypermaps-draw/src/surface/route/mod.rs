//! Chooses how the skeleton winds round the holes, by simulated annealing from many starts. A move
//! erases a few edges, perhaps shifts a node, and draws them again as cheaply as it can.

mod normal_curves;
mod routing;
mod shortest;
mod triangulation;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use glam::DVec3;
use hypermaps::Progress;
use itertools::Itertools;

use super::pretzel::Pretzel;
use super::relax::node_energy;
use super::rotation_system::RotationSystem;
use super::skeleton::Skeleton;
use routing::{Problem, Routing};
use shortest::Pathfinder;
use triangulation::{COST_UNIT, Triangulation};

/// How many routings take part in each round. Each round does the same work, shared among them, so more
/// explore more widely and improve each less.
const ROUNDS: [usize; 3] = [10, 5, 3];
/// The steps of searching in a round, for each hole and each edge. More gives shorter darts, ever more slowly.
const WORK: usize = 50_000;
/// By what share a move may at first raise the cost. More escapes poor routings, and loses good ones.
const TEMPERATURE: f64 = 0.015;
/// The share of the moves that shift a node, and of those that shift it only a short way.
const NODE_MOVES: f64 = 0.35;
const SHORT_MOVES: f64 = 0.6;
const SHORT_WAY: f64 = 0.9;
/// Otherwise a node goes this near to a neighbour.
const NEAR_NEIGHBOUR: f64 = 2.5;
/// The other moves erase up to so many edges. More can change more at once, and succeed less often.
const MOST_ERASED: usize = 4;
/// The share of the moves that redraw only what they erased. The rest can change how faces lie, at more cost.
const LOCAL_MOVES: f64 = 0.5;
/// The share of its last length that is set aside for an edge still to be drawn. More gives up hopeless
/// moves sooner, and some good ones too.
const RESERVE: f64 = 0.7;
/// The most starts that are tried, however many fail.
const MOST_STARTS: usize = 2000;
/// Nodes stand on points at least this high.
const NODE_HEIGHT: f64 = 0.8;

/// One polyline for each edge of the skeleton, from its first end.
pub(super) type Polylines = Vec<Vec<DVec3>>;

/// The best routings found, the cheapest first. Another `attempt` gives others, on a finer mesh.
pub(super) fn search(
    pretzel: &Pretzel,
    rotation: &RotationSystem,
    skeleton: &Skeleton,
    attempt: usize,
    progress: Progress,
) -> Vec<Polylines> {
    let ends = skeleton.edges.iter().flat_map(|edge| edge.ends);
    let nodes: Vec<usize> = ends
        .map(|end| rotation.node[end])
        .sorted()
        .dedup()
        .collect();
    let mesh = Triangulation::new(pretzel, spacing(pretzel, nodes.len(), attempt));
    let tops = (0..mesh.points.len())
        .filter(|&point| pretzel.height(mesh.points[point]) > NODE_HEIGHT)
        .collect();
    let mut search = Annealer {
        pretzel,
        problem: Problem {
            mesh,
            rotation,
            skeleton,
            genus: pretzel.genus(),
        },
        nodes,
        tops,
        pathfinder: Pathfinder::default(),
        random: ChaCha8Rng::seed_from_u64(attempt as u64),
    };
    let work = WORK * pretzel.genus() * skeleton.edges.len().min(8 + 2 * pretzel.genus());
    let mut population = Vec::new();
    for _ in 0..MOST_STARTS {
        if search.pathfinder.work > work && population.len() >= 4 {
            break;
        }
        population.extend(search.start());
    }
    population.sort_by_key(|candidate| candidate.cost);
    for (round, survivors) in ROUNDS.into_iter().enumerate() {
        population.truncate(survivors);
        for (index, candidate) in population.iter_mut().enumerate() {
            search.anneal(candidate, work / survivors);
            let rounds_done = round as f64 + (index + 1) as f64 / survivors as f64;
            progress(rounds_done / ROUNDS.len() as f64);
        }
        population.sort_by_key(|candidate| candidate.cost);
        population.dedup_by_key(|candidate| candidate.cost);
    }
    let polylines = |candidate: &Candidate| {
        let edges = 0..skeleton.edges.len();
        edges
            .map(|edge| candidate.routing.polyline(&search.problem, edge))
            .collect()
    };
    population.iter().filter_map(polylines).collect()
}

/// The spacings of the meshes. A coarse one is searched faster, and a fine one holds more nodes.
const SPACINGS: [f64; 4] = [0.5, 0.4, 0.32, 0.25];

fn spacing(pretzel: &Pretzel, nodes: usize, attempt: usize) -> f64 {
    /// The points of the mesh that a node needs, to have a choice of places.
    const POINTS: f64 = 9.0;
    let too_coarse = SPACINGS
        .iter()
        .filter(|&spacing| POINTS * nodes as f64 * spacing * spacing > pretzel.top_area());
    SPACINGS[(too_coarse.count() + attempt).min(SPACINGS.len() - 1)]
}

/// A whole routing, with the cost of its edges and its nodes.
#[derive(Clone)]
struct Candidate {
    cost: u32,
    routing: Routing,
}

struct Annealer<'a> {
    pretzel: &'a Pretzel,
    problem: Problem<'a>,
    /// The skeleton's nodes, and the points where they may stand.
    nodes: Vec<usize>,
    tops: Vec<usize>,
    pathfinder: Pathfinder,
    random: ChaCha8Rng,
}

impl Annealer<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    /// Uniform, above 0 and at most 1.
    fn fraction(&mut self) -> f64 {
        (f64::from(self.random.next_u32()) + 1.0) / (f64::from(u32::MAX) + 1.0)
    }

    fn start(&mut self) -> Option<Candidate> {
        let mut routing = Routing::new(&self.problem);
        for index in 0..self.nodes.len() {
            let node = self.nodes[index];
            let neighbour = self.neighbour(&routing, node);
            self.place(&mut routing, node, neighbour.map(|at| (at, NEAR_NEIGHBOUR)))?;
        }
        self.complete(routing, u32::MAX)
    }

    /// Where a placed neighbour of a node is.
    fn neighbour(&mut self, routing: &Routing, node: usize) -> Option<DVec3> {
        let pairs = (0..self.problem.skeleton.edges.len()).map(|edge| self.problem.nodes_of(edge));
        let others = pairs
            .filter(|pair| pair.contains(&node))
            .flatten()
            .filter(|&other| other != node);
        let points: Vec<usize> = others.filter_map(|other| routing.places[other]).collect();
        let chosen = self.below(points.len().max(1));
        points
            .get(chosen)
            .map(|&point| self.problem.mesh.points[point])
    }

    /// Puts a node on a random free point: within a ball if it can, and otherwise anywhere.
    fn place(
        &mut self,
        routing: &mut Routing,
        node: usize,
        ball: Option<(DVec3, f64)>,
    ) -> Option<()> {
        routing.place(&self.problem.mesh, node, None);
        let tries = 2 * self.tops.len();
        for tried in 0..2 * tries {
            let index = self.below(self.tops.len());
            let mesh = &self.problem.mesh;
            let point = self.tops[index];
            let is_near =
                ball.is_none_or(|(centre, radius)| mesh.points[point].distance(centre) < radius);
            if (is_near || tried >= tries) && routing.is_free(mesh, point) {
                routing.place(mesh, node, Some(point));
                return Some(());
            }
        }
        None
    }

    /// Runs moves until they have done so much work. A worse routing is accepted less and less often.
    fn anneal(&mut self, candidate: &mut Candidate, work: usize) {
        /// What a move costs besides its searches, in their steps.
        const OVERHEAD: usize = 100;
        let end = self.pathfinder.work + work;
        let mut present = candidate.clone();
        while self.pathfinder.work < end {
            let temperature = TEMPERATURE * (end - self.pathfinder.work) as f64 / work as f64;
            let bound = f64::from(present.cost) * (1.0 - temperature * libm::log(self.fraction()));
            self.pathfinder.work += OVERHEAD;
            if let Some(moved) = self.moved(present.routing.clone(), bound as u32) {
                present = moved;
                if present.cost < candidate.cost {
                    *candidate = present.clone();
                }
            }
        }
    }

    fn moved(&mut self, mut routing: Routing, bound: u32) -> Option<Candidate> {
        let edges = self.problem.skeleton.edges.len();
        if self.fraction() < NODE_MOVES {
            let index = self.below(self.nodes.len());
            let node = self.nodes[index];
            for edge in (0..edges).filter(|&edge| self.problem.nodes_of(edge).contains(&node)) {
                routing.erase(&self.problem, edge);
            }
            let here = self.problem.mesh.points[routing.places[node]?];
            let ball = if self.fraction() < SHORT_MOVES {
                Some((here, SHORT_WAY))
            } else {
                self.neighbour(&routing, node)
                    .map(|at| (at, NEAR_NEIGHBOUR))
            };
            self.place(&mut routing, node, ball)?;
        } else {
            for _ in 0..=self.below(MOST_ERASED) {
                let edge = self.below(edges);
                routing.erase(&self.problem, edge);
            }
        }
        self.complete(routing, bound)
    }

    /// Draws the missing edges in a random order, and gives the whole cost if that is under `bound`.
    fn complete(&mut self, mut routing: Routing, bound: u32) -> Option<Candidate> {
        let mut order: Vec<usize> = (0..self.problem.skeleton.edges.len()).collect();
        order.sort_by_cached_key(|_| self.random.next_u32());
        let is_local = self.fraction() < LOCAL_MOVES;
        if is_local {
            order.retain(|&edge| !routing.is_drawn(edge));
        }
        let in_tree = self.tree_of_faces(&order);
        for &edge in order.iter().filter(|&&edge| in_tree[edge]) {
            routing.erase(&self.problem, edge);
        }
        let places: Vec<DVec3> = routing
            .places
            .iter()
            .flatten()
            .map(|&point| self.problem.mesh.points[point])
            .collect();
        let node_cost = (COST_UNIT * node_energy(self.pretzel, &places)) as u32;
        let bound = bound.checked_sub(node_cost)?;
        order.retain(|&edge| !routing.is_drawn(edge));
        order.sort_by_key(|&edge| in_tree[edge]);
        let mut to_come: u32 = order.iter().map(|&edge| routing.lengths[edge]).sum();
        for edge in order {
            to_come -= routing.lengths[edge];
            let bound = bound.checked_sub((RESERVE * f64::from(to_come)) as u32)?;
            routing.draw(
                &self.problem,
                &mut self.pathfinder,
                edge,
                in_tree[edge],
                bound,
            )?;
        }
        if routing.cost > bound {
            return None;
        }
        let cost = routing.cost + node_cost;
        Some(Candidate { cost, routing })
    }

    /// Whether each edge is in a spanning tree of the faces, grown in this order.
    fn tree_of_faces(&self, order: &[usize]) -> Vec<bool> {
        let mut region: Vec<usize> = (0..self.problem.rotation.ends()).collect();
        let mut in_tree = vec![false; self.problem.skeleton.edges.len()];
        for &edge in order {
            let [a, b] = self.problem.skeleton.side_faces[edge].map(|face| region[face]);
            if a != b {
                in_tree[edge] = true;
                for face_region in &mut region {
                    if *face_region == a {
                        *face_region = b;
                    }
                }
            }
        }
        in_tree
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::limits::SURFACE_GENUS;
    use crate::surface::mesh::Mesh;

    /// Some spacings pinch the surface, and a search on such a mesh would never end.
    #[test]
    fn every_mesh_that_is_searched_is_a_surface_of_its_genus() {
        for (genus, spacing) in (1..=SURFACE_GENUS.max).cartesian_product(SPACINGS) {
            let Mesh { points, triangles } = Mesh::new(&Pretzel::new(genus), spacing);
            let sides: BTreeSet<_> = triangles
                .iter()
                .flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)])
                .collect();
            assert_eq!(sides.len(), 3 * triangles.len(), "{genus} {spacing}");
            assert!(sides.iter().all(|&(a, b)| sides.contains(&(b, a))));
            assert_eq!(points.len() + 2 * genus, triangles.len() / 2 + 2);
            assert!(sides.len() <= u16::MAX.into());
        }
    }
}
