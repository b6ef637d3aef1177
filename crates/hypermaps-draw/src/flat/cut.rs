//! Where to cut a surface open into a disc that holds each node once and cuts each dart at most once.
//!
//! Cutting across all the darts outside a spanning tree gives such a disc, and it is still one when the
//! dead ends of the cut are closed again. A local search over trees looks for a cut with few darts and
//! few sides, and prefers one that a symmetry keeps.

use itertools::Itertools;

use super::symmetry::Symmetry;
use crate::cells::Cells;

/// What one side of the polygon costs, in cut darts. More gives fewer sides to match up, and more darts in
/// pieces.
const SIDE_COST: f64 = 0.9;
/// The most symmetries that get a search of their own. More can find a more symmetric polygon, at one search
/// each.
const MOST_SYMMETRIES: usize = 12;

pub(super) struct Cut {
    /// Whether each dart is cut.
    pub(super) darts: Vec<bool>,
    /// The number of branches of the cut that meet in each face. Three or more make polygon corners.
    pub(super) branches: Vec<usize>,
}

impl Cut {
    pub(super) fn best(cells: &Cells) -> Self {
        let mut best = Search::plain(cells)
            .run()
            .expect("a hypermap has a spanning tree");
        let mut least = best.cost();
        for search in Search::symmetric(cells) {
            let discount = libm::pow(search.order as f64, 0.3);
            if let Some(cut) = search.run()
                && cut.cost() / discount < least
            {
                least = cut.cost() / discount;
                best = cut;
            }
        }
        best
    }

    /// Some cut, found at once.
    pub(super) fn any(cells: &Cells) -> Self {
        let tree = Search::plain(cells).tree();
        Self::across(cells, &tree.expect("a hypermap has a spanning tree"))
    }

    /// The cut across the darts that are not kept, without its dead ends.
    fn across(cells: &Cells, kept: &[bool]) -> Self {
        let mut darts: Vec<bool> = kept.iter().map(|kept| !kept).collect();
        let mut branches = vec![0; cells.faces.all.len()];
        // The sum of the cut darts round a face names the last one.
        let mut sums = vec![0; branches.len()];
        for dart in darts.iter().positions(|&cut| cut) {
            for face in cells.side_faces(dart) {
                branches[face] += 1;
                sums[face] += dart;
            }
        }
        for mut face in 0..branches.len() {
            while branches[face] == 1 {
                let dart = sums[face];
                darts[dart] = false;
                let side_faces = cells.side_faces(dart);
                for side_face in side_faces {
                    branches[side_face] -= 1;
                    sums[side_face] -= dart;
                }
                face = side_faces[0] + side_faces[1] - face;
            }
        }
        Self { darts, branches }
    }

    fn cost(&self) -> f64 {
        let sides: usize = self.branches.iter().filter(|&&branches| branches > 2).sum();
        self.darts.iter().filter(|&&cut| cut).count() as f64 + SIDE_COST * sides as f64
    }
}

/// A search among the trees that one symmetry keeps.
struct Search<'a> {
    cells: &'a Cells,
    order: usize,
    /// The symmetry's cycles of darts, in the order in which they are offered to the tree.
    orbits: Vec<Vec<usize>>,
    /// The darts round a face that is to be the middle of the disc. They are kept whole.
    central_face: Vec<usize>,
}

impl<'a> Search<'a> {
    fn plain(cells: &'a Cells) -> Self {
        let orbits = (0..cells.darts()).map(|dart| vec![dart]).collect();
        Self {
            cells,
            order: 1,
            orbits,
            central_face: Vec::new(),
        }
    }

    fn symmetric(cells: &'a Cells) -> Vec<Self> {
        let is_simple = |face: &&Vec<usize>| cells.is_simple(face);
        let mut searches = Vec::new();
        for symmetry in Symmetry::all(cells).into_iter().skip(1) {
            let orbits = symmetry.darts.cycles();
            let order = orbits.iter().map(Vec::len).max().unwrap_or(1).max(2);
            let is_fixed = |face: &&Vec<usize>| symmetry.fixes_face(cells, cells.faces.of[face[0]]);
            let central_faces = cells
                .faces
                .all
                .iter()
                .filter(is_fixed)
                .filter(is_simple)
                .take(3);
            let border = |face: &Vec<usize>| {
                face.iter()
                    .flat_map(|&x| [x, cells.hypermap.l().apply(x)])
                    .unique()
                    .collect()
            };
            let mut choices: Vec<Vec<usize>> = central_faces.map(border).collect();
            choices.push(Vec::new());
            for central_face in choices {
                let search = Self {
                    cells,
                    order,
                    orbits: orbits.clone(),
                    central_face,
                };
                if search.tree().is_some() {
                    searches.push(search);
                }
            }
        }
        searches.sort_by_key(|search| std::cmp::Reverse(search.order));
        let shape = |search: &Self| (search.order, search.orbits.len(), search.central_face.len());
        searches
            .into_iter()
            .unique_by(shape)
            .take(MOST_SYMMETRIES)
            .collect()
    }

    /// Kruskal's algorithm, a whole orbit at a time. `None` if that leaves the nodes unconnected.
    fn tree(&self) -> Option<Vec<bool>> {
        let mut forest = Forest::new(self.cells.nodes());
        let mut kept = vec![false; self.cells.darts()];
        for &dart in &self.central_face {
            forest.join(self.cells.ends(dart));
            kept[dart] = true;
        }
        for orbit in &self.orbits {
            let before = forest.joined.len();
            if orbit.iter().all(|&dart| forest.join(self.cells.ends(dart))) {
                for &dart in orbit {
                    kept[dart] = true;
                }
            } else {
                forest.undo_to(before);
            }
        }
        (forest.joined.len() + 1 == self.cells.nodes()).then_some(kept)
    }

    /// Moves one orbit at a time to the front, and keeps each change that does no harm.
    fn run(mut self) -> Option<Cut> {
        let mut best = Cut::across(self.cells, &self.tree()?);
        let count = self.orbits.len();
        for attempt in 0..(30 * count as u64).min(4000) {
            // Multiples of the golden ratio visit the places evenly, in no order.
            let place = (attempt.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as usize % count;
            self.orbits[..=place].rotate_right(1);
            match self.tree().map(|kept| Cut::across(self.cells, &kept)) {
                Some(cut) if cut.cost() <= best.cost() => best = cut,
                _ => self.orbits[..=place].rotate_left(1),
            }
        }
        Some(best)
    }
}

/// Disjoint sets whose unions can be undone.
struct Forest {
    parents: Vec<usize>,
    sizes: Vec<usize>,
    joined: Vec<usize>,
}

impl Forest {
    fn new(count: usize) -> Self {
        Self {
            parents: (0..count).collect(),
            sizes: vec![1; count],
            joined: Vec::with_capacity(count),
        }
    }

    /// Whether the two were apart.
    fn join(&mut self, pair: [usize; 2]) -> bool {
        let [a, b] = pair.map(|member| self.root(member));
        if a == b {
            return false;
        }
        let (small, large) = if self.sizes[a] < self.sizes[b] {
            (a, b)
        } else {
            (b, a)
        };
        self.parents[small] = large;
        self.sizes[large] += self.sizes[small];
        self.joined.push(small);
        true
    }

    fn root(&self, mut member: usize) -> usize {
        while self.parents[member] != member {
            member = self.parents[member];
        }
        member
    }

    fn undo_to(&mut self, unions: usize) {
        for small in self.joined.drain(unions..).rev() {
            self.sizes[self.parents[small]] -= self.sizes[small];
            self.parents[small] = small;
        }
    }
}
