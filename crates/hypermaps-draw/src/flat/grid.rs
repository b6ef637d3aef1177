//! The last resort: a plain drawing that has room for any hypermap, however long or deeply nested.
//!
//! The tree grows upwards on a grid, with a column for each slot and a row for each level. Chains fan out from
//! a node and then keep to rows and columns. Those that reach the rim leave the grid at the top, and go round it
//! in square lanes. With n darts there are at most 2n columns, 2n rows and 2n lanes, so every gap is of the
//! order of 1/n of the picture. At the limit on darts that is about a hundred times the rounding of a file.

use std::f64::consts::TAU;

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{End, Net, NodeKind};
use super::tree::Tree;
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

pub(super) fn place(net: &mut Net) {
    let tree = Tree::starting_at(net, first_end(net), fan_height);
    let grid = Grid::new(&tree);
    let lanes = Lanes::new(net, &grid);
    let mut courses = grid.inner_courses();
    for (_, course) in &mut courses {
        course.iter_mut().for_each(|at| *at *= lanes.inner);
    }
    courses.extend(lanes.courses(&grid));
    for (end, mut course) in courses {
        course.dedup();
        if end % 2 == 1 {
            course.reverse();
        }
        net.set_course(end / 2, course);
    }
    net.is_angular = true;
}

/// The end for the rightmost column: the one that leads to the rim first, counter-clockwise from the bottom.
/// Without a rim, it is the one that has the outer face on its right.
fn first_end(net: &Net) -> End {
    let on_rim = net.nodes.iter().filter(|node| node.kind == NodeKind::Rim);
    let crossings = on_rim.filter(|node| node.around.len() == 3);
    match least_by(crossings, |node| bearing(net.points[node.point])) {
        Some(node) => node.around[1] ^ 1,
        None => net.outside.expect("the plane has an outer face"),
    }
}

/// The rows that a node needs for so many ends: one for each pair on either side of the middle one.
fn fan_height(ends: usize) -> usize {
    ends / 2 + 1
}

/// The angle of a point, counter-clockwise from the bottom.
fn bearing(at: Vec2) -> f64 {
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
    fn inner_courses(&self) -> Vec<(End, Vec<Vec2>)> {
        let tree = self.tree;
        let mut courses = Vec::new();
        for &end in tree.onward.iter().flatten() {
            if tree.is_branch[end / 2] {
                let child = tree.owners[end ^ 1];
                courses.push((end, self.stem(end, tree.levels[child])));
            }
        }
        for ((_, end), _, row) in tree.arches() {
            let mut course = self.stem(end, row);
            course.extend(self.stem(end ^ 1, row).into_iter().rev());
            courses.push((end, course));
        }
        courses
    }
}

/// The squares round the grid, by which chains reach their places on the rim.
struct Lanes {
    /// Half the sides of the grid and of the outermost lane.
    inner: f64,
    outer: f64,
    /// Counter-clockwise.
    trips: Vec<Trip>,
}

/// A chain that reaches the rim.
struct Trip {
    end: End,
    /// Where it leaves the grid, on the unit square.
    from: Vec2,
    /// Its place on the rim.
    exit: Vec2,
}

impl Trip {
    fn is_counter_clockwise(&self) -> bool {
        bearing(self.exit) > bearing(self.from)
    }
}

impl Lanes {
    fn new(net: &Net, grid: &Grid) -> Self {
        let trip = |(slot, end, exit)| Trip {
            end,
            from: grid.at(slot, grid.rows),
            exit,
        };
        let trips: Vec<Trip> = grid.tree.exits().map(trip).collect();
        let outer = match largest_square(net) {
            Some(half_side) => SQUARE_SHARE * half_side,
            None => (AREA_PER_DART * net.chains.len() as f64).sqrt() / 2.0,
        };
        // A lane is at least as wide as the narrower side of a cell.
        let lanes = 2.0 * lane_count(&trips) as f64;
        let share = lanes / (lanes + grid.columns.max(grid.rows));
        Self {
            inner: outer * (1.0 - share.max(LEAST_LANE_SHARE)),
            outer,
            trips,
        }
    }

    /// Of the chains that go the same way round, the one ahead takes the lane inside. So it leaves beyond the other's end.
    fn lane(&self, place: usize) -> usize {
        let is_counter_clockwise = self.trips[place].is_counter_clockwise();
        let ahead = if is_counter_clockwise {
            &self.trips[place + 1..]
        } else {
            &self.trips[..place]
        };
        let same_way = |trip: &&Trip| trip.is_counter_clockwise() == is_counter_clockwise;
        ahead.iter().filter(same_way).count() + 1
    }

    fn courses(&self, grid: &Grid) -> Vec<(End, Vec<Vec2>)> {
        let width = (self.outer - self.inner) / lane_count(&self.trips) as f64;
        let course = |(place, trip): (usize, &Trip)| {
            let stem = grid.stem(trip.end, grid.rows).into_iter();
            let mut course = stem.map(|at| at * self.inner).collect_vec();
            let half_side = self.inner + width * self.lane(place) as f64;
            let mut bends = round_square(trip);
            bends.iter_mut().for_each(|at| *at *= half_side);
            // Two bends that all but coincide would leave no room for an outline between them.
            bends.dedup_by(|a, b| (*a - *b).hypot() < 0.5 * width.min(self.inner / grid.columns));
            course.extend(bends);
            course.push(trip.exit);
            (trip.end, course)
        };
        self.trips.iter().enumerate().map(course).collect()
    }
}

/// The two ways round share their lanes.
fn lane_count(trips: &[Trip]) -> usize {
    let counter_clockwise = trips.iter().filter(|trip| trip.is_counter_clockwise());
    let count = counter_clockwise.count();
    count.max(trips.len() - count)
}

/// The way along the unit square from where a chain leaves the grid to the ray of its exit.
fn round_square(trip: &Trip) -> Vec<Vec2> {
    let from = bearing(trip.from);
    let to = bearing(trip.exit);
    let is_passed = |corner: &Vec2| (from.min(to)..from.max(to)).contains(&bearing(*corner));
    let mut corners = CORNERS.into_iter().filter(is_passed).collect_vec();
    if !trip.is_counter_clockwise() {
        corners.reverse();
    }
    let last = trip.exit / trip.exit.x.abs().max(trip.exit.y.abs());
    [vec![trip.from], corners, vec![last]].concat()
}

/// Half the side of the largest upright square round the origin that fits in the polygon, if there is one.
fn largest_square(net: &Net) -> Option<f64> {
    let half_sides = net.sides.iter().map(|side| {
        let [from, to] = side.corners.map(|corner| net.points[corner]);
        let along = to - from;
        from.cross(along) / (along.x.abs() + along.y.abs())
    });
    half_sides.reduce(f64::min)
}
