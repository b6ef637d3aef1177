//! Pruning by degrees: the cycles that are still to be made.

use std::sync::Arc;

use super::partial::Change;
use super::splits::Splits;
use crate::degree_rules::DegreeRule;
use crate::{Cell, DegreeRules};

#[derive(Clone, Debug)]
pub(super) struct WantedDegrees {
    vertices: WantedCycles,
    hyperedges: WantedCycles,
    faces: WantedCycles,
    /// How many runs of each length the open faces are in. Each dart begins as a run of its own.
    runs: Vec<i32>,
}

#[derive(Clone, Debug)]
struct WantedCycles {
    choice: Choice,
    /// How many of each degree may still come. Unless the list is given, that is more than there can be.
    left: Vec<i32>,
    largest_degree: usize,
    /// The cycles that the cell still needs, and their darts.
    cycles_left: i32,
    darts_left: i32,
}

/// How much the search may choose of one list of degrees.
#[derive(Clone, Debug)]
enum Choice {
    Nothing,
    FromSet(Arc<Splits>),
    Everything,
}

impl WantedCycles {
    fn new(rule: &DegreeRule, darts: usize) -> Self {
        let mut left = vec![0; darts + 1];
        let mut cycles_left = 0;
        let choice = match rule {
            DegreeRule::Exactly(degrees) => {
                for &degree in degrees {
                    left[degree] += 1;
                }
                cycles_left = degrees.len() as i32;
                Choice::Nothing
            }
            DegreeRule::Among(degrees) => {
                for &degree in degrees.iter().filter(|&&degree| degree <= darts) {
                    left[degree] = darts as i32;
                }
                Choice::FromSet(Arc::new(Splits::new(degrees, darts)))
            }
            DegreeRule::Free => {
                left.fill(darts as i32);
                Choice::Everything
            }
        };
        Self {
            choice,
            largest_degree: left.iter().rposition(|&count| count > 0).unwrap_or(0),
            left,
            cycles_left,
            darts_left: darts as i32,
        }
    }

    /// Before the search: whether the darts can make so many cycles.
    fn can_make(&self, cycles: usize) -> bool {
        match &self.choice {
            Choice::Nothing => self.cycles_left == cycles as i32,
            Choice::FromSet(splits) => splits.exists(self.darts_left, cycles as i32, 1),
            Choice::Everything => true,
        }
    }

    /// Degree 0 stands for no cycle.
    #[inline]
    fn record(&mut self, degree: usize, sign: i32) {
        if degree > 0 {
            self.left[degree] -= sign;
            self.cycles_left -= sign;
            self.darts_left -= sign * degree as i32;
        }
    }

    /// Whether a cycle of this degree can come next, if those after it have `least` darts or more.
    #[inline]
    fn wants(&self, degree: usize, least: usize) -> bool {
        self.left[degree] > 0
            && match &self.choice {
                Choice::Nothing => self.left[1..least].iter().all(|&count| count == 0),
                Choice::FromSet(splits) => {
                    splits.exists(self.darts_left - degree as i32, self.cycles_left - 1, least)
                }
                Choice::Everything => true,
            }
    }

    /// Whether an open cycle of this length can still close.
    #[inline]
    fn can_close(&self, length: usize) -> bool {
        (length..=self.largest_degree).any(|degree| self.wants(degree, 1))
    }

    /// Whether a cycle that has just been recorded was wanted.
    #[inline]
    fn was_wanted(&self, degree: usize) -> bool {
        self.left[degree] >= 0
            && match &self.choice {
                Choice::FromSet(splits) => splits.exists(self.darts_left, self.cycles_left, 1),
                Choice::Nothing | Choice::Everything => true,
            }
    }
}

impl WantedDegrees {
    /// Any list that the rules give whole must add up to `darts`.
    pub(super) fn new(rules: &DegreeRules, darts: usize) -> Self {
        let [vertices, hyperedges, faces] = &rules.0;
        let mut runs = vec![0; darts + 1];
        runs[1] = darts as i32;
        Self {
            vertices: WantedCycles::new(vertices, darts),
            hyperedges: WantedCycles::new(hyperedges, darts),
            faces: WantedCycles::new(faces, darts),
            runs,
        }
    }

    /// Whether the degrees can give the numbers of a cell.
    pub(super) fn admit(&self, cell: Cell) -> bool {
        self.vertices.can_make(cell.vertices)
            && self.hyperedges.can_make(cell.hyperedges)
            && self.faces.can_make(cell.faces)
    }

    /// What is wanted at the start of the search of a cell that they admit.
    pub(super) fn in_cell(&self, cell: Cell) -> Self {
        let mut wanted = self.clone();
        wanted.vertices.cycles_left = cell.vertices as i32;
        wanted.hyperedges.cycles_left = cell.hyperedges as i32;
        wanted.faces.cycles_left = cell.faces as i32;
        wanted
    }

    /// Whether a vertex of this degree can come next, if those after it have `least` darts or more.
    #[inline]
    pub(super) fn wants_vertex(&self, degree: usize, least: usize) -> bool {
        self.vertices.wants(degree, least)
    }

    /// Records a step if `sign` is 1, and forgets it if `sign` is −1.
    pub(super) fn record(&mut self, change: Change, sign: i32) {
        // Place 0 takes what did not happen, and is never read.
        let [first, second] = change.runs.map(usize::from);
        self.vertices.record(change.vertex.into(), sign);
        self.hyperedges.record(change.hyperedge.into(), sign);
        self.runs[first] -= sign;
        self.runs[second] -= sign;
        if second == 0 {
            self.faces.record(first, sign);
        } else {
            self.runs[first + second] += sign;
        }
    }

    /// Whether the rules can still be met after a recorded step, as far as lengths tell.
    pub(super) fn allow(&self, change: Change, open_hyperedge: u8) -> bool {
        let hyperedge_fits = match change.hyperedge {
            0 => self.hyperedges.can_close(open_hyperedge.into()),
            degree => self.hyperedges.was_wanted(degree.into()),
        };
        hyperedge_fits && self.faces_fit(change)
    }

    fn faces_fit(&self, change: Change) -> bool {
        let [first, second] = change.runs.map(usize::from);
        match self.faces.choice {
            Choice::Everything => true,
            Choice::Nothing => self.runs_fit(first + second),
            Choice::FromSet(_) if second == 0 => self.faces.was_wanted(first),
            Choice::FromSet(_) => self.faces.can_close(first + second),
        }
    }

    /// For each length, the runs at least that long must fit in the faces at least that long.
    fn runs_fit(&self, new_run: usize) -> bool {
        let wanted = &self.faces;
        if new_run > wanted.largest_degree {
            return false;
        }
        let mut room = 0;
        for length in (1..=wanted.largest_degree).rev() {
            room += (wanted.left[length] - self.runs[length]) * length as i32;
            if room < 0 || wanted.left[length] < 0 {
                return false;
            }
        }
        true
    }
}
