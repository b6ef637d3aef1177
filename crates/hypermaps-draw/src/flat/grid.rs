//! The last resort: a plain drawing that has room for any hypermap, however long or deeply nested.
//!
//! The tree grows upwards on a grid, with a column for each slot and a row for each level. Chains fan out from
//! a node and then keep to rows and columns. Those that reach the boundary leave the grid at the top, and go round it
//! in square lanes. With n darts there are at most 2n columns, 2n rows and 2n lanes, so every gap is of the
//! order of 1/n of the picture. At the limit on darts that is about a hundred times the rounding of a file.

use std::f64::consts::TAU;

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, End, NodeKind};
use super::tree::{Arch, Tree};
use crate::geometry::{angle, least_by};

/// The area of the grid when no polygon bounds it, in square dart lengths for each dart.
const AREA_PER_DART: f64 = 0.8;
/// The share of the largest square in the polygon that is used, and the least share of that for the lanes.
const SQUARE_SHARE: f64 = 0.94;
const LEAST_LANE_SHARE: f64 = 0.12;
/// The corners of the unit square, counter-clockwise from the bottom.
const CORNERS: [Vec2; 4] = [
    Vec2::new(1.0, -1.0),
    Vec2::new(1.0, 1.0),
    Vec2::new(-1.0, 1.0),
    Vec2::new(-1.0, -1.0),
];

pub(super) fn place(embedding: &mut Embedding) {
    let tree = Tree::starting_at(embedding, first_end(embedding), fan_height);
    let grid = Grid::new(&tree);
    let lanes = Lanes::new(embedding, &grid);
    let mut polylines = grid.inner_polylines();
    for (_, polyline) in &mut polylines {
        for at in polyline {
            *at *= lanes.inner;
        }
    }
    polylines.extend(lanes.polylines(&grid));
    for (end, mut polyline) in polylines {
        polyline.dedup();
        if end % 2 == 1 {
            polyline.reverse();
        }
        embedding.set_polyline(end / 2, polyline);
    }
    embedding.is_angular = true;
}

/// The end for the rightmost column: the one that leads to the boundary first, counter-clockwise from the bottom.
/// Without a boundary, it is the one that has the outer face on its right.
fn first_end(embedding: &Embedding) -> End {
    let on_boundary = embedding
        .nodes
        .iter()
        .filter(|node| node.kind == NodeKind::Boundary);
    let crossings = on_boundary.filter(|node| node.around.len() == 3);
    match least_by(crossings, |node| polar_angle(embedding.points[node.point])) {
        Some(node) => node.around[1] ^ 1,
        None => embedding.outside.expect("the plane has an outer face"),
    }
}

/// The rows that a node needs for so many ends: one for each pair on either side of the middle one.
fn fan_height(ends: usize) -> usize {
    ends / 2 + 1
}

/// The angle of a point, counter-clockwise from the bottom.
fn polar_angle(at: Vec2) -> f64 {
    angle(at.turn_90()).rem_euclid(TAU)
}

/// The tree and its arches, in the square from (−1, −1) to (1, 1).
struct Grid<'a> {
    tree: &'a Tree<'a>,
    columns: f64,
    rows: f64,
}

impl<'a> Grid<'a> {
    fn new(tree: &'a Tree<'a>) -> Self {
        Self {
            tree,
            columns: tree.slots.len() as f64,
            rows: tree.top() + 1.0,
        }
    }

    /// The columns run from right to left, which is counter-clockwise as seen from the root.
    fn at(&self, column: usize, row: f64) -> Vec2 {
        let x = 1.0 - 2.0 * (column as f64 + 0.5) / self.columns;
        Vec2::new(x, 2.0 * row / self.rows - 1.0)
    }

    /// A node stands under its middle end.
    fn column_of_node(&self, node: usize) -> usize {
        let ends = &self.tree.onward[node];
        match ends.get(ends.len() / 2) {
            Some(&middle) => self.column_of_end(middle),
            None => self.tree.spans[node].0,
        }
    }

    fn column_of_end(&self, end: End) -> usize {
        if self.tree.is_branch[end / 2] {
            return self.column_of_node(self.tree.owners[end ^ 1]);
        }
        let mut slots = self.tree.slots.iter();
        let slot = slots.position(|slot| slot.end == Some(end));
        slot.expect("an end outside the tree has a slot")
    }

    /// The way of an end from its node to a row of its own column. The end that is k places from the middle one
    /// goes k columns aside and k rows less high, and then along that row. So it passes under those before it.
    fn stem(&self, end: End, top: f64) -> Vec<Vec2> {
        let node = self.tree.owners[end];
        let ends = &self.tree.onward[node];
        let place = ends.iter().position(|&other| other == end);
        let place = place.expect("the end leads away from the root");
        let middle = ends.len() / 2;
        let node_column = self.column_of_node(node);
        let own_column = self.column_of_end(end);
        let level = self.tree.levels[node];
        let row = level + (fan_height(ends.len()) - place.abs_diff(middle)) as f64;
        vec![
            self.at(node_column, level),
            self.at(node_column + place - middle, row),
            self.at(own_column, row),
            self.at(own_column, top),
        ]
    }

    /// The branches and the arches, each from one of its ends.
    fn inner_polylines(&self) -> Vec<(End, Vec<Vec2>)> {
        let tree = self.tree;
        let mut polylines = Vec::new();
        for &end in tree.onward.iter().flatten() {
            if tree.is_branch[end / 2] {
                let child = tree.owners[end ^ 1];
                polylines.push((end, self.stem(end, tree.levels[child])));
            }
        }
        for Arch {
            end, level: row, ..
        } in tree.arches()
        {
            let mut polyline = self.stem(end, row);
            polyline.extend(self.stem(end ^ 1, row).into_iter().rev());
            polylines.push((end, polyline));
        }
        polylines
    }
}

/// The squares round the grid, by which chains reach their places on the boundary.
struct Lanes {
    /// Half the sides of the grid and of the outermost lane.
    inner: f64,
    outer: f64,
    /// Counter-clockwise.
    routes: Vec<Route>,
}

/// A chain that reaches the boundary.
struct Route {
    end: End,
    /// Where it leaves the grid, on the unit square.
    from: Vec2,
    /// Its place on the boundary.
    exit: Vec2,
}

impl Route {
    fn is_counter_clockwise(&self) -> bool {
        polar_angle(self.exit) > polar_angle(self.from)
    }
}

impl Lanes {
    fn new(embedding: &Embedding, grid: &Grid) -> Self {
        let route = |(slot, end, exit)| Route {
            end,
            from: grid.at(slot, grid.rows),
            exit,
        };
        let routes: Vec<Route> = grid.tree.exits().map(route).collect();
        let outer = match largest_square(embedding) {
            Some(half_side) => SQUARE_SHARE * half_side,
            None => (AREA_PER_DART * embedding.chains.len() as f64).sqrt() / 2.0,
        };
        // A lane is at least as wide as the narrower side of a cell.
        let lanes = 2.0 * lane_count(&routes) as f64;
        let share = lanes / (lanes + grid.columns.max(grid.rows));
        Self {
            inner: outer * (1.0 - share.max(LEAST_LANE_SHARE)),
            outer,
            routes,
        }
    }

    /// Of the chains that go the same way round, the one ahead takes the lane inside. So it leaves beyond the
    /// other's end.
    fn lane(&self, place: usize) -> usize {
        let is_counter_clockwise = self.routes[place].is_counter_clockwise();
        let ahead = if is_counter_clockwise {
            &self.routes[place + 1..]
        } else {
            &self.routes[..place]
        };
        let same_way = |route: &&Route| route.is_counter_clockwise() == is_counter_clockwise;
        ahead.iter().filter(same_way).count() + 1
    }

    fn polylines(&self, grid: &Grid) -> Vec<(End, Vec<Vec2>)> {
        let width = (self.outer - self.inner) / lane_count(&self.routes) as f64;
        let polyline = |(place, route): (usize, &Route)| {
            let stem = grid.stem(route.end, grid.rows).into_iter();
            let mut polyline = stem.map(|at| at * self.inner).collect_vec();
            let half_side = self.inner + width * self.lane(place) as f64;
            let mut bends = round_square(route);
            for at in &mut bends {
                *at *= half_side;
            }
            // Two bends that all but coincide would leave no room for an outline between them.
            bends.dedup_by(|a, b| (*a - *b).hypot() < 0.5 * width.min(self.inner / grid.columns));
            polyline.extend(bends);
            polyline.push(route.exit);
            (route.end, polyline)
        };
        self.routes.iter().enumerate().map(polyline).collect()
    }
}

/// The two ways round share their lanes.
fn lane_count(routes: &[Route]) -> usize {
    let counter_clockwise = routes.iter().filter(|route| route.is_counter_clockwise());
    let count = counter_clockwise.count();
    count.max(routes.len() - count)
}

/// The way along the unit square from where a chain leaves the grid to the ray of its exit.
fn round_square(route: &Route) -> Vec<Vec2> {
    let from = polar_angle(route.from);
    let to = polar_angle(route.exit);
    let is_passed = |corner: &Vec2| (from.min(to)..from.max(to)).contains(&polar_angle(*corner));
    let mut corners = CORNERS.into_iter().filter(is_passed).collect_vec();
    if !route.is_counter_clockwise() {
        corners.reverse();
    }
    let last = route.exit / route.exit.x.abs().max(route.exit.y.abs());
    [vec![route.from], corners, vec![last]].concat()
}

/// Half the side of the largest upright square round the origin that fits in the polygon, if there is one.
fn largest_square(embedding: &Embedding) -> Option<f64> {
    let half_sides = embedding.sides.iter().map(|side| {
        let [from, to] = side.corners.map(|corner| embedding.points[corner]);
        let along = to - from;
        from.cross(along) / (along.x.abs() + along.y.abs())
    });
    half_sides.reduce(f64::min)
}
