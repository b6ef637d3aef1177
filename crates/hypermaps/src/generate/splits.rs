//! Which numbers of darts can be split into so many cycles, if only some degrees are allowed.

#[derive(Debug)]
pub(super) struct Splits {
    /// By cycles, then darts: the largest that the smallest cycle can be, or 0 if there is no split.
    smallest: Vec<Vec<usize>>,
}

impl Splits {
    /// smallest(k, n) is the maximum, over the degrees d, of min(d, smallest(k − 1, n − d)).
    pub(super) fn new(degrees: &[usize], darts: usize) -> Self {
        let mut smallest = vec![vec![0; darts + 1]; darts + 1];
        smallest[0][0] = usize::MAX;
        for cycles in 1..=darts {
            for sum in cycles..=darts {
                let fitting = degrees.iter().take_while(|&&degree| degree <= sum);
                let splits = fitting.map(|&degree| degree.min(smallest[cycles - 1][sum - degree]));
                smallest[cycles][sum] = splits.max().unwrap_or(0);
            }
        }
        Self { smallest }
    }

    /// Whether there is a split in which no cycle is shorter than `least`, which is 1 or more.
    pub(super) fn exists(&self, darts: i32, cycles: i32, least: usize) -> bool {
        (0..=darts).contains(&cycles) && self.smallest[cycles as usize][darts as usize] >= least
    }
}
