use super::Permutation;

/// Classes of darts that can be joined: a union-find forest whose roots are the least darts.
pub(crate) struct Partition {
    pub(crate) parents: Vec<usize>,
}

impl Partition {
    /// The partition that has each dart alone.
    pub(crate) fn new(darts: usize) -> Self {
        let parents = (0..darts).collect();
        Self { parents }
    }

    /// The least dart of a class.
    pub(crate) fn least(&mut self, mut dart: usize) -> usize {
        while self.parents[dart] != dart {
            self.parents[dart] = self.parents[self.parents[dart]];
            dart = self.parents[dart];
        }
        dart
    }

    /// Joins two classes. Gives their least darts, the larger first, unless they were one already.
    pub(crate) fn join(&mut self, a: usize, b: usize) -> Option<(usize, usize)> {
        let a = self.least(a);
        let b = self.least(b);
        if a == b {
            return None;
        }
        let larger = a.max(b);
        let smaller = a.min(b);
        self.parents[larger] = smaller;
        Some((larger, smaller))
    }

    pub(crate) fn join_cycles(&mut self, permutation: &Permutation) {
        for (dart, &image) in permutation.images().iter().enumerate() {
            self.join(dart, image);
        }
    }
}
