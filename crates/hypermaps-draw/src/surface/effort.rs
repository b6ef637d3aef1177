//! How long the curves are worked on.

/// More of each gives shorter and more even darts, ever more slowly, in proportion to its time.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// The steps in a round of the search, for each hole and each edge of the skeleton.
    pub(super) search_steps: usize,
    /// Rounds of relaxing: for every draft, and then for the best one.
    pub(super) draft_rounds: usize,
    pub(super) shaping_rounds: usize,
}

impl Effort {
    pub(super) const FULL: Self = Self {
        search_steps: 50_000,
        draft_rounds: 20,
        shaping_rounds: 50,
    };
    const LIGHT: Self = Self {
        search_steps: 20_000,
        draft_rounds: 12,
        shaping_rounds: 30,
    };

    /// Few darts round few holes have room to spare. They settle sooner, and a longer search gains them little.
    pub(super) fn on_pretzel(genus: usize, darts: usize) -> Self {
        if genus <= 2 && darts <= 16 {
            Self::LIGHT
        } else {
            Self::FULL
        }
    }
}
