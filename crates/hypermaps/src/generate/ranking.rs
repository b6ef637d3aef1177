use num_bigint::BigUint;

use super::code::Step;
use super::partial::Partial;
use super::{Selection, limits};
use crate::count::sequenced::{Components, Engine};
use crate::{Cell, Error, Hypermap, Kind, Progress, Result};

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
        let cells: Vec<Cell> = selection.cells().collect();
        let (mut ends, mut end) = (Vec::new(), 0);
        for (done, &cell) in cells.iter().enumerate() {
            let mut partial = Partial::new(selection.family, selection.darts(), cell);
            let mut least = 0;
            while let Some((step, count)) = enter_from(&mut partial, least, &mut engine) {
                partial.pop();
                (least, end) = (step + 1, end + count);
                progress(done as f64 / cells.len() as f64);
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

        let mut partial = Partial::new(self.selection.family, self.selection.darts(), cell);
        let mut least = 0;
        while !partial.is_complete() {
            let (step, count) = enter_from(&mut partial, least, &mut self.engine)
                .expect("the branches of a node hold all its hypermaps");
            if rank < count {
                least = 0;
            } else {
                partial.pop();
                (least, rank) = (step + 1, rank - count);
            }
        }
        Some(partial.hypermap())
    }

    pub(super) fn size(&self) -> u128 {
        self.ends.last().map_or(0, |&(_, end)| end)
    }
}

/// Takes the first possible step from `least` on, and counts the hypermaps that lie beyond it.
fn enter_from(partial: &mut Partial, least: Step, engine: &mut Engine) -> Option<(Step, u128)> {
    let step = partial.step_from(least, 1)?;
    partial.push(step);
    Some((step, partial.completions(engine)))
}
