//! Pruning by a passport: the cycles that are still to be made.

use super::partial::Change;
use crate::passport::DegreeLists;

#[derive(Clone, Debug)]
pub(super) struct WantedDegrees {
    /// How many vertices, hyperedges and faces of each degree are still to come.
    wanted: [Vec<i32>; 3],
    /// How many runs of each length the open faces are in. Each dart begins as a run of its own.
    runs: Vec<i32>,
    largest: [usize; 3],
    has_free_faces: bool,
}

impl WantedDegrees {
    /// The vertices must be given. Of a free list, more cycles of each degree are wanted than there can be.
    pub(super) fn new(lists: &DegreeLists) -> Self {
        let darts = lists.darts();
        let tally = |degrees: &[usize]| {
            let mut counts = vec![0; darts + 1];
            degrees.iter().for_each(|&degree| counts[degree] += 1);
            counts
        };
        let types = lists.0.each_ref().map(Option::as_deref);
        let free = vec![darts as i32; darts + 1];
        Self {
            wanted: types.map(|degrees| degrees.map_or(free.clone(), tally)),
            runs: tally(&vec![1; darts]),
            largest: types.map(|degrees| degrees.map_or(darts, |it| it[0])),
            has_free_faces: types[2].is_none(),
        }
    }

    pub(super) fn wants_vertex(&self, degree: usize) -> bool {
        self.wanted[0][degree] > 0
    }

    /// Records a step if `sign` is 1, and forgets it if `sign` is −1.
    pub(super) fn record(&mut self, change: Change, sign: i32) {
        // Place 0 takes what did not happen, and is never read.
        let [first, second] = change.runs.map(usize::from);
        self.wanted[0][usize::from(change.vertex)] -= sign;
        self.wanted[1][usize::from(change.hyperedge)] -= sign;
        self.runs[first] -= sign;
        self.runs[second] -= sign;
        if second == 0 {
            self.wanted[2][first] -= sign;
        } else {
            self.runs[first + second] += sign;
        }
    }

    /// Whether the passport can still be met after a recorded step, as far as lengths tell.
    pub(super) fn allow(&self, change: Change, open_hyperedge: u8) -> bool {
        let [_, hyperedges, faces] = &self.wanted;
        let hyperedge_fits = match usize::from(change.hyperedge) {
            0 => (open_hyperedge.into()..=self.largest[1]).any(|degree| hyperedges[degree] > 0),
            closed => hyperedges[closed] >= 0,
        };
        if self.has_free_faces {
            return hyperedge_fits;
        }
        let run = usize::from(change.runs[0] + change.runs[1]);
        // For each length, the runs at least that long must fit in the faces at least that long.
        let mut room = 0;
        hyperedge_fits
            && run <= self.largest[2]
            && (1..=self.largest[2]).rev().all(|length| {
                room += (faces[length] - self.runs[length]) * length as i32;
                room >= 0 && faces[length] >= 0
            })
    }
}
