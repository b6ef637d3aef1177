//! Pruning by a passport: the cycles that are still to be made.

use super::partial::Change;
use crate::passport::DegreeLists;

#[derive(Clone, Debug)]
pub(super) struct WantedDegrees {
    vertices: WantedCycles,
    hyperedges: WantedCycles,
    faces: WantedCycles,
    /// How many runs of each length the open faces are in. Each dart begins as a run of its own.
    runs: Vec<i32>,
    has_free_faces: bool,
}

#[derive(Clone, Debug)]
struct WantedCycles {
    /// How many of each degree are still to come.
    left: Vec<i32>,
    largest_degree: usize,
}

impl WantedCycles {
    /// Of a free list, more cycles of each degree are wanted than there can be.
    fn new(degrees: Option<&[usize]>, darts: usize) -> Self {
        let Some(degrees) = degrees else {
            return Self {
                left: vec![darts as i32; darts + 1],
                largest_degree: darts,
            };
        };
        let mut left = vec![0; darts + 1];
        for &degree in degrees {
            left[degree] += 1;
        }
        Self {
            left,
            largest_degree: degrees[0],
        }
    }
}

impl WantedDegrees {
    /// The vertices must be given.
    pub(super) fn new(lists: &DegreeLists) -> Self {
        let darts = lists.darts();
        let [vertices, hyperedges, faces] = &lists.0;
        let mut runs = vec![0; darts + 1];
        runs[1] = darts as i32;
        Self {
            vertices: WantedCycles::new(vertices.as_deref(), darts),
            hyperedges: WantedCycles::new(hyperedges.as_deref(), darts),
            faces: WantedCycles::new(faces.as_deref(), darts),
            runs,
            has_free_faces: faces.is_none(),
        }
    }

    pub(super) fn wants_vertex(&self, degree: usize) -> bool {
        self.vertices.left[degree] > 0
    }

    /// Records a step if `sign` is 1, and forgets it if `sign` is −1.
    pub(super) fn record(&mut self, change: Change, sign: i32) {
        // Place 0 takes what did not happen, and is never read.
        let [first, second] = change.runs.map(usize::from);
        self.vertices.left[usize::from(change.vertex)] -= sign;
        self.hyperedges.left[usize::from(change.hyperedge)] -= sign;
        self.runs[first] -= sign;
        self.runs[second] -= sign;
        if second == 0 {
            self.faces.left[first] -= sign;
        } else {
            self.runs[first + second] += sign;
        }
    }

    /// Whether the passport can still be met after a recorded step, as far as lengths tell.
    pub(super) fn allow(&self, change: Change, open_hyperedge: u8) -> bool {
        self.hyperedge_fits(change, open_hyperedge)
            && (self.has_free_faces || self.runs_fit(change))
    }

    fn hyperedge_fits(&self, change: Change, open_hyperedge: u8) -> bool {
        let wanted = &self.hyperedges;
        if change.hyperedge > 0 {
            return wanted.left[usize::from(change.hyperedge)] >= 0;
        }
        let mut possible_degrees = usize::from(open_hyperedge)..=wanted.largest_degree;
        possible_degrees.any(|degree| wanted.left[degree] > 0)
    }

    /// For each length, the runs at least that long must fit in the faces at least that long.
    fn runs_fit(&self, change: Change) -> bool {
        let wanted = &self.faces;
        let new_run = usize::from(change.runs[0] + change.runs[1]);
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
