use num_bigint::BigUint;

use super::partial::PartialHypermap;
use super::{Selection, limits};
use crate::count::sequenced::{Components, Engine, Size, holds};
use crate::{Cell, Error, Family, Hypermap, Kind, Progress, Result};

const _: () = assert!(holds(Family::Hypermaps, limits::RANKED_DARTS.max));
const _: () = assert!(holds(Family::Maps, limits::RANKED_EDGES.max));

/// Gives the k-th hypermap of a rooted [`super::Listing`] without passing those before it.
///
/// The root decomposition counts the hypermaps in each branch of the listing's search, so one descent
/// finds the branch that holds number k.
///
/// ```
/// use hypermaps::generate::{Listing, Ranking, Selection};
/// use hypermaps::{Family, Kind};
///
/// let selection = Selection::new(Family::Hypermaps, Kind::Rooted, 7).of_genus(2);
/// let mut ranking = Ranking::new(&selection, &mut |_| {})?;
/// assert_eq!(ranking.unrank(&999_u32.into()), Listing::new(&selection)?.nth(999));
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ranking {
    selection: Selection,
    /// Each cell, with the number of hypermaps in it and in those before it.
    ends: Vec<(Cell, u128)>,
    engine: Engine,
}

impl Ranking {
    /// Counts the cells of a rooted selection.
    pub fn new(selection: &Selection, progress: Progress) -> Result<Self> {
        selection.check(limits::RANKED_DARTS, limits::RANKED_EDGES)?;
        if selection.kind != Kind::Rooted {
            return Err(Error::Invalid(
                "Only rooted hypermaps can be unranked. List the others instead.".into(),
            ));
        }
        let mut engine = Engine::new(selection.family, Components::Rooted);
        let darts = selection.darts();
        let cells = selection.cells().collect::<Vec<_>>();
        let mut ends = Vec::new();
        let mut end = 0;
        for (done, &cell) in cells.iter().enumerate() {
            for root_degree in (1..=darts).rev() {
                let counts_done = (done + 1) * darts - root_degree;
                progress(counts_done as f64 / (cells.len() * darts) as f64);
                end += engine.count(Size::new(darts, cell), [root_degree].into_iter().collect());
            }
            ends.push((cell, end));
        }
        Ok(Self {
            selection: *selection,
            ends,
            engine,
        })
    }

    /// The length of the list.
    pub fn count(&self) -> BigUint {
        self.size().into()
    }

    /// The hypermap that has `rank` others before it, if the list is that long.
    pub fn unrank(&mut self, rank: &BigUint) -> Option<Hypermap> {
        let mut rank = u128::try_from(rank).ok()?;
        let place = self.ends.partition_point(|&(_, end)| end <= rank);
        let &(cell, _) = self.ends.get(place)?;
        rank -= self.ends[..place].last().map_or(0, |&(_, end)| end);

        let mut partial = PartialHypermap::new(self.selection.family, self.selection.darts(), cell);
        let mut least = 0;
        while !partial.is_complete() {
            let step = partial
                .step_from(least, 1)
                .expect("the branches of a node hold all its hypermaps");
            partial.push(step);
            let count = partial.completions(&mut self.engine);
            if rank < count {
                least = 0;
            } else {
                partial.pop();
                least = step + 1;
                rank -= count;
            }
        }
        Some(partial.hypermap())
    }

    pub(super) fn size(&self) -> u128 {
        self.ends.last().map_or(0, |&(_, end)| end)
    }
}
