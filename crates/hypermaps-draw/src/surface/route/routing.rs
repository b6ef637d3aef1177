//! A skeleton, or a part of it, drawn on the triangulation, with its cost.
//!
//! Leave out the edges of a spanning tree of the faces, and one face remains. Those other edges can be
//! drawn in any order and by any curves that keep the order at the nodes and do not cut the surface in
//! two. What is left of the surface is then a disc, and the tree's edges are chords of it.

use glam::DVec3;

use super::normal_curves::{NormalCurves, Path, Slot};
use super::shortest::{Forbidden, Pathfinder, Request};
use super::triangulation::{Class, Triangulation};
use crate::surface::rotation_system::{DartEnd, RotationSystem};
use crate::surface::skeleton::Skeleton;

/// A curve that passes a node pays as if so many curves crossed each edge there.
const NODE_LOAD: u8 = 2;
/// A curve that crosses an edge so crowded is given up, which keeps the counts within a byte.
const MOST_LOAD: u8 = 100;
const _: () = assert!(MOST_LOAD as usize + 2 * crate::limits::SURFACE_DARTS.max < u8::MAX as usize);

/// What is to be drawn, and on what.
pub(super) struct Problem<'a> {
    pub(super) mesh: Triangulation,
    pub(super) rotation: &'a RotationSystem,
    pub(super) skeleton: &'a Skeleton,
    pub(super) genus: usize,
}

impl Problem<'_> {
    pub(super) fn nodes_of(&self, edge: usize) -> [usize; 2] {
        self.skeleton.edges[edge]
            .ends
            .map(|end| self.rotation.node[end])
    }
}

#[derive(Clone)]
pub(super) struct Routing {
    curves: NormalCurves,
    load: Vec<u8>,
    /// The point of each node, the spoke of each end, and the curve and class of each edge.
    pub(super) places: Vec<Option<usize>>,
    spokes: Vec<Option<Slot>>,
    paths: Vec<Option<(Path, Class)>>,
    /// The weighted length that each edge has, or last had.
    pub(super) lengths: Vec<u32>,
    /// The weighted length of the curves, and the crowding between every two things on an edge.
    pub(super) cost: u32,
}

impl Routing {
    pub(super) fn new(problem: &Problem) -> Self {
        Self {
            curves: NormalCurves::new(&problem.mesh),
            load: vec![0; problem.mesh.sides.len()],
            places: vec![None; problem.rotation.nodes],
            spokes: vec![None; problem.rotation.ends()],
            paths: vec![None; problem.skeleton.edges.len()],
            lengths: vec![0; problem.skeleton.edges.len()],
            cost: 0,
        }
    }

    pub(super) fn is_drawn(&self, edge: usize) -> bool {
        self.paths[edge].is_some()
    }

    /// Whether a node could stand on a point.
    pub(super) fn is_free(&self, mesh: &Triangulation, point: usize) -> bool {
        mesh.neighbours(point)
            .chain([point])
            .all(|near| !self.places.contains(&Some(near)))
    }

    /// Puts down or takes up a node that has no edge drawn.
    pub(super) fn place(&mut self, mesh: &Triangulation, node: usize, point: Option<usize>) {
        if let Some(old) = self.places[node] {
            for side in mesh.corners(old) {
                self.unload(mesh, side, NODE_LOAD);
            }
        }
        if let Some(new) = point {
            for side in mesh.corners(new) {
                self.add_load(mesh, side, NODE_LOAD);
            }
        }
        self.places[node] = point;
    }

    fn add_load(&mut self, mesh: &Triangulation, side: usize, amount: u8) {
        let load = &mut self.load[mesh.edge(side)];
        self.cost += mesh.sides[side].crowding * u32::from(*load) * u32::from(amount);
        *load += amount;
    }

    fn unload(&mut self, mesh: &Triangulation, side: usize, amount: u8) {
        let load = &mut self.load[mesh.edge(side)];
        *load -= amount;
        self.cost -= mesh.sides[side].crowding * u32::from(*load) * u32::from(amount);
    }

    pub(super) fn erase(&mut self, problem: &Problem, edge: usize) {
        let Some((path, _)) = self.paths[edge].take() else {
            return;
        };
        self.cost -= self.lengths[edge];
        let mesh = &problem.mesh;
        let edge = problem.skeleton.edges[edge];
        self.curves.count(mesh, &path, -1);
        for &side in &path.sides {
            self.unload(mesh, side, edge.width as u8);
        }
        for end in edge.ends {
            self.set_spoke(problem.rotation, end, None);
        }
    }

    /// Draws an edge between its two placed nodes, if that keeps the cost under `bound`. Unless it
    /// `may_separate`, it leaves the rest of the surface in one piece. After a failure the routing is
    /// of no further use.
    pub(super) fn draw(
        &mut self,
        problem: &Problem,
        pathfinder: &mut Pathfinder,
        edge: usize,
        may_separate: bool,
        bound: u32,
    ) -> Option<()> {
        let mesh = &problem.mesh;
        let width = problem.skeleton.edges[edge].width;
        let ends = problem.skeleton.edges[edge].ends;
        let [from, to] = [
            self.wedges(problem, ends[0])?,
            self.wedges(problem, ends[1])?,
        ];
        let forbidden = if may_separate {
            None
        } else {
            self.separating_class(problem, edge)
        };
        let request = Request {
            curves: &self.curves,
            load: &self.load,
            from: &from,
            to: &to,
            forbidden: forbidden.as_ref(),
            budget: bound.checked_sub(self.cost)? / width as u32,
        };
        let (walk, wedges) = pathfinder.find(mesh, &request)?;
        self.curves.count(mesh, &walk, 1);
        let is_cut_off = walk
            .spokes
            .iter()
            .any(|&corner| self.curves.is_cut_off(corner));
        let is_crowded = walk
            .sides
            .iter()
            .any(|&side| self.load[mesh.edge(side)] > MOST_LOAD);
        if is_cut_off || is_crowded {
            return None;
        }
        self.add_spokes(problem.rotation, ends, wedges, &from);
        // Where the walk touched itself, the counts have joined it up anew. That must still be one curve.
        let spokes = [self.spokes[ends[0]]?, self.spokes[ends[1]]?];
        let (crossings, arrival) = self.curves.trace(mesh, spokes[0]);
        if arrival != spokes[1] || crossings.len() != walk.sides.len() {
            return None;
        }
        let path = Path {
            spokes: spokes.map(|spoke| spoke.corner),
            sides: crossings.iter().map(|crossing| crossing.side).collect(),
        };
        self.lengths[edge] = length(mesh, &path) * width as u32;
        self.cost += self.lengths[edge];
        let mut class =
            mesh.sides[path.spokes[0]].corner_class ^ mesh.sides[path.spokes[1]].corner_class;
        for &side in &path.sides {
            self.add_load(mesh, side, width as u8);
            class ^= mesh.sides[side].class;
        }
        self.paths[edge] = Some((path, class));
        Some(())
    }

    /// The wedges, counter-clockwise, by which an end may leave its node.
    fn wedges(&self, problem: &Problem, end: DartEnd) -> Option<Vec<Slot>> {
        let mesh = &problem.mesh;
        let first_in = |corner: usize| Slot { corner, rank: 0 };
        let before = problem
            .rotation
            .before(end)
            .find_map(|end| self.spokes[end]);
        let Some(before) = before else {
            let point = self.places[problem.rotation.node[end]]?;
            return Some(mesh.corners(point).map(first_in).collect());
        };
        // From just after that spoke, round to the next one.
        let mut wedge = Slot {
            corner: before.corner,
            rank: before.rank + 1,
        };
        let mut wedges = vec![wedge];
        while wedge.rank == self.curves.spokes(wedge.corner) {
            wedge = first_in(mesh.turn(wedge.corner));
            wedges.push(wedge);
        }
        Some(wedges)
    }

    /// `from` holds the wedges that were open to the first end.
    fn add_spokes(
        &mut self,
        rotation: &RotationSystem,
        mut ends: [DartEnd; 2],
        mut wedges: [Slot; 2],
        from: &[Slot],
    ) {
        // Both ends of a loop may lie between the same two spokes, and then their order matters.
        if from.contains(&wedges[1]) {
            wedges.sort_by_key(|wedge| from.iter().position(|open| open == wedge));
            let is_met = |end: &DartEnd| *end == ends[1] || self.spokes[*end].is_some();
            if rotation.before(ends[0]).find(is_met) == Some(ends[1]) {
                ends.reverse();
            }
        }
        // The later of two spokes in one corner goes in first, so that the other's rank stays right.
        if wedges[0].rank > wedges[1].rank {
            ends.reverse();
            wedges.reverse();
        }
        self.set_spoke(rotation, ends[1], Some(wedges[1]));
        self.set_spoke(rotation, ends[0], Some(wedges[0]));
    }

    /// Adds or removes the spoke of an end, and renumbers the later ones in its corner.
    fn set_spoke(&mut self, rotation: &RotationSystem, end: DartEnd, spoke: Option<Slot>) {
        let Some(changed) = self.spokes[end].take().or(spoke) else {
            return;
        };
        for other in rotation.after(end) {
            if let Some(other) = &mut self.spokes[other]
                && other.corner == changed.corner
                && other.rank >= changed.rank
            {
                other.rank = if spoke.is_some() {
                    other.rank + 1
                } else {
                    other.rank - 1
                };
            }
        }
        self.spokes[end] = spoke;
    }

    /// The class in which an edge would cut the surface in two. An edge between two separate parts of the
    /// drawing has none.
    fn separating_class(&self, problem: &Problem, edge: usize) -> Option<Forbidden> {
        let mut forest = Forest(vec![None; self.places.len()]);
        let mut reduced = std::array::from_fn(|class| class as Class);
        for (drawn, path) in self.paths.iter().enumerate() {
            let Some((_, class)) = path else { continue };
            if let Some(cycle) = forest.join(problem.nodes_of(drawn), *class) {
                let cycle = reduced[usize::from(cycle)];
                for class in &mut reduced[..1 << (2 * problem.genus)] {
                    *class = Class::min(*class, *class ^ cycle);
                }
            }
        }
        let between_ends = forest.join(problem.nodes_of(edge), 0)?;
        Some(Forbidden {
            class: reduced[usize::from(between_ends)],
            reduced,
        })
    }

    /// A drawn edge as a polyline on the mesh. The curves that cross a side are spread evenly along it.
    pub(super) fn polyline(&self, problem: &Problem, edge: usize) -> Option<Vec<DVec3>> {
        let mesh = &problem.mesh;
        let start = self.spokes[problem.skeleton.edges[edge].ends[0]]?;
        let (crossings, finish) = self.curves.trace(mesh, start);
        let origin = |side: usize| mesh.points[mesh.sides[side].origin];
        let inner = crossings.iter().map(|crossing| {
            let share =
                f64::from(crossing.index + 1) / f64::from(self.curves.crossings(crossing.side) + 1);
            origin(crossing.side).lerp(origin(mesh.sides[crossing.side].twin), share)
        });
        let mut points = vec![origin(start.corner)];
        points.extend(inner);
        points.push(origin(finish.corner));
        Some(points)
    }
}

/// The parent of each node, with the class of the path to it.
struct Forest(Vec<Option<(usize, Class)>>);

impl Forest {
    /// The root above a node, and the class of the path to it.
    fn root(&self, mut node: usize) -> (usize, Class) {
        let mut class = 0;
        while let Some((parent, step)) = self.0[node] {
            node = parent;
            class ^= step;
        }
        (node, class)
    }

    /// Adds an edge of some class. If its nodes are joined already, gives the class of the cycle that it closes.
    fn join(&mut self, [a, b]: [usize; 2], class: Class) -> Option<Class> {
        let (root_a, class_a) = self.root(a);
        let (root_b, class_b) = self.root(b);
        let class = class ^ class_a ^ class_b;
        if root_a == root_b {
            return Some(class);
        }
        self.0[root_a] = Some((root_b, class));
        None
    }
}

fn length(mesh: &Triangulation, path: &Path) -> u32 {
    let arcs = path.arcs(mesh).map(|corner| mesh.sides[corner].arc_cost);
    arcs.chain(path.spokes.map(|corner| mesh.sides[corner].spoke_cost))
        .sum()
}
