use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::search::Outcome;
use super::{Listing, Passport, Ranking, Selection, limits};
use crate::{Error, Hypermap, Kind, Progress, Result};

/// Walking this far takes about as long as preparing to unrank.
const SHORT_WALK: usize = 500_000;
const KEPT_BOOKMARKS: usize = 256;
/// A call that has something to give returns after this many pauses of the search: a fraction of a second.
const PATIENCE: usize = 4;

/// A [`Listing`] that can be opened at any rank, by unranking where it can and by walking otherwise.
/// It remembers a bounded number of places, so that nearby pages come at once.
///
/// ```
/// use hypermaps::generate::{Catalogue, Listing, Selection};
/// use hypermaps::{Family, Kind};
///
/// let selection = Selection::new(Family::Hypermaps, Kind::Sensed, 7);
/// let page = Catalogue::new(&selection)?.page(&4000_u32.into(), 24, &mut |_| {})?;
/// assert_eq!(page.hypermaps.first(), Listing::new(&selection)?.nth(4000).as_ref());
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Catalogue {
    whole: Listing,
    rankable: Option<Selection>,
    ranking: Option<Ranking>,
    /// Ranks, each with the hypermap just before it.
    bookmarks: VecDeque<(BigUint, Hypermap)>,
    uncounted: Listing,
    counted: u64,
}

/// Consecutive hypermaps of a list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Page {
    /// At least one, unless the list has ended.
    pub hypermaps: Vec<Hypermap>,
    /// Whether the search came to the end of the list.
    pub ended: bool,
}

/// How far the counting of a list has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tally {
    /// The hypermaps found so far.
    pub found: u64,
    /// A rough measure of the part that has been searched.
    pub fraction: f64,
    /// Whether `found` is the length of the list.
    pub ended: bool,
}

impl Catalogue {
    /// The catalogue of [`Listing::new`].
    pub fn new(selection: &Selection) -> Result<Self> {
        let small = selection
            .check(limits::RANKED_DARTS, limits::RANKED_EDGES)
            .is_ok();
        Ok(Self {
            rankable: (small && selection.kind == Kind::Rooted).then_some(*selection),
            ..Self::walking(Listing::new(selection)?)
        })
    }

    /// The catalogue of [`Listing::with_passport`].
    pub fn with_passport(passport: &Passport, kind: Kind) -> Self {
        Self::walking(Listing::with_passport(passport, kind))
    }

    fn walking(whole: Listing) -> Self {
        Self {
            uncounted: whole.clone(),
            whole,
            rankable: None,
            ranking: None,
            bookmarks: VecDeque::new(),
            counted: 0,
        }
    }

    /// The list without its first `rank` hypermaps.
    pub fn open(&mut self, rank: &BigUint, progress: Progress) -> Result<Listing> {
        let furthest = limits::WALKED_POSITION.max;
        if self.rankable.is_none() && *rank >= furthest.into() {
            return Err(Error::Invalid(format!(
                "This list must be walked from its start, and the limit on that is position \
                 {furthest}. Ask for an earlier position, or for a random sample. Rooted lists to {} \
                 darts open at any position.",
                limits::RANKED_DARTS.max
            )));
        }
        let earlier = self.bookmarks.iter().filter(|(place, _)| place <= rank);
        let (listing, distance) = match earlier.max_by_key(|(place, _)| place) {
            Some((place, cursor)) => (self.whole.clone().after(cursor)?, rank - place),
            None => (self.whole.clone(), rank.clone()),
        };
        let distance = distance.to_usize().unwrap_or(usize::MAX);
        let Some(selection) = self.rankable.filter(|_| distance > SHORT_WALK) else {
            return Ok(self.walk(listing, distance, rank, progress));
        };
        let ranking = match &mut self.ranking {
            Some(ranking) => ranking,
            empty => empty.insert(Ranking::new(&selection, progress)?),
        };
        match ranking.unrank(&(rank - 1_u8)) {
            Some(cursor) => listing.after(&cursor),
            None => Ok(listing.ended()),
        }
    }

    /// Up to `count` hypermaps from `rank` on. A slow search gives fewer rather than hold them back.
    pub fn page(&mut self, rank: &BigUint, count: usize, progress: Progress) -> Result<Page> {
        let mut listing = self.open(rank, progress)?;
        let (mut page, mut pauses) = (Page::default(), 0);
        while !page.ended
            && page.hypermaps.len() < count
            && (page.hypermaps.is_empty() || pauses < PATIENCE)
        {
            match listing.advance() {
                Outcome::Found => page.hypermaps.extend(listing.hypermap()),
                Outcome::Ended => page.ended = true,
                Outcome::Paused => {
                    pauses += 1;
                    progress(listing.fraction());
                }
            }
        }
        self.bookmark(rank + page.hypermaps.len(), page.hypermaps.last().cloned());
        Ok(page)
    }

    /// Counts the list by generation, a fraction of a second further at each call.
    pub fn count_on(&mut self) -> Tally {
        let (mut pauses, mut ended) = (0, false);
        while !ended && pauses < PATIENCE {
            match self.uncounted.advance() {
                Outcome::Found => self.counted += 1,
                Outcome::Paused => pauses += 1,
                Outcome::Ended => ended = true,
            }
        }
        Tally {
            found: self.counted,
            fraction: self.uncounted.fraction(),
            ended,
        }
    }

    fn walk(
        &mut self,
        mut listing: Listing,
        distance: usize,
        goal: &BigUint,
        progress: Progress,
    ) -> Listing {
        let mut left = distance;
        while left > 0 {
            match listing.advance() {
                Outcome::Found => {
                    left -= 1;
                    // Bookmarks crowd towards the goal, from which a reader may turn back.
                    if left.is_power_of_two() && left >= 32 {
                        self.bookmark(goal - left, listing.hypermap());
                    }
                }
                Outcome::Paused => progress(1.0 - left as f64 / distance as f64),
                Outcome::Ended => break,
            }
        }
        listing
    }

    fn bookmark(&mut self, rank: BigUint, before: Option<Hypermap>) {
        self.bookmarks.extend(before.map(|before| (rank, before)));
        if self.bookmarks.len() > KEPT_BOOKMARKS {
            self.bookmarks.pop_front();
        }
    }
}
