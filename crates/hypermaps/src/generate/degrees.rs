//! Pruning by a passport: the cycles that are still to be made.

use super::partial::Change;

#[derive(Clone, Debug)]
pub(super) struct WantedDegrees {
    /// How many vertices, hyperedges and faces of each degree are still to come.
    wanted: [Vec<i32>; 3],
    /// How many runs of each length the open faces are in. Each dart begins as a run of its own.
    runs: Vec<i32>,
    largest: [usize; 3],
}

impl WantedDegrees {
    /// From the three cycle types, each with its longest cycle first.
    pub(super) fn new(types: &[Vec<usize>; 3]) -> Self {
        let darts: usize = types[0].iter().sum();
        let tally = |degrees: &Vec<usize>| {
            let mut counts = vec![0; darts + 1];
            degrees.iter().for_each(|&degree| counts[degree] += 1);
            counts
        };
        Self {
            wanted: types.each_ref().map(tally),
            runs: tally(&vec![1; darts]),
            largest: types.each_ref().map(|degrees| degrees[0]),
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
