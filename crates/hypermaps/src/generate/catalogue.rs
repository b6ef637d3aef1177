use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::search::Advance;
use super::{Chirality, Listing, PassportPattern, Ranking, Selection, limits};
use crate::{Error, Hypermap, Kind, Progress, Result};

/// Walking this far takes about as long as preparing to unrank.
const SHORT_WALK: usize = 500_000;
const KEPT_BOOKMARKS: usize = 256;

/// A [`Listing`] that can be opened at any rank, by unranking where it can and by walking otherwise.
/// It remembers a bounded number of places, so that it opens again nearby at once.
///
/// ```
/// use hypermaps::generate::{Catalogue, Listing, Selection};
/// use hypermaps::{Family, Kind};
///
/// let selection = Selection::new(Family::Hypermaps, Kind::Sensed, 7);
/// let mut rest = Catalogue::new(&selection)?.open(&4000_u32.into(), &mut |_| {})?;
/// assert_eq!(rest.next(), Listing::new(&selection)?.nth(4000));
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Catalogue {
    whole: Listing,
    rankable: Option<Selection>,
    ranking: Option<Ranking>,
    /// Ranks, each with the hypermap just before it.
    bookmarks: VecDeque<(BigUint, Hypermap)>,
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

    /// The catalogue of [`Listing::with_pattern`].
    pub fn with_pattern(pattern: &PassportPattern, kind: Kind) -> Self {
        Self::walking(Listing::with_pattern(pattern, kind))
    }

    /// Only the reflexible hypermaps of this catalogue, or only the chiral ones. The search passes over the others.
    pub fn only(mut self, chirality: Chirality) -> Self {
        self.whole.filter.chirality = Some(chirality);
        Self::walking(self.whole)
    }

    pub(super) fn walking(whole: Listing) -> Self {
        Self {
            whole,
            rankable: None,
            ranking: None,
            bookmarks: VecDeque::new(),
        }
    }

    /// The list without its first `rank` hypermaps.
    pub fn open(&mut self, rank: &BigUint, progress: Progress) -> Result<Listing> {
        let earlier = self.bookmarks.iter().filter(|(place, _)| place <= rank);
        let (listing, distance) = match earlier.max_by_key(|(place, _)| place) {
            Some((place, cursor)) => (self.whole.clone().after(cursor)?, rank - place),
            None => (self.whole.clone(), rank.clone()),
        };
        let distance = distance.to_usize().unwrap_or(usize::MAX);
        let furthest = limits::WALKED_POSITION.max;
        if self.rankable.is_none() && distance > 0 && *rank >= furthest.into() {
            return Err(Error::Invalid(format!(
                "This list must be walked from its start, and the limit on that is position \
                 {furthest}. Ask for an earlier position, or for a random sample. Rooted lists to {} \
                 darts open at any position.",
                limits::RANKED_DARTS.max
            )));
        }
        let selection = match self.rankable {
            Some(selection) if distance > SHORT_WALK => selection,
            _ => return Ok(self.walk(listing, distance, rank, progress)),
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
                Advance::Found => {
                    left -= 1;
                    // Bookmarks crowd towards the goal, from which a reader may turn back.
                    if left.is_power_of_two() && left >= 32 {
                        self.bookmark(goal - left, listing.hypermap());
                    }
                }
                Advance::Paused => progress(1.0 - left as f64 / distance as f64),
                Advance::Ended => break,
            }
        }
        listing
    }

    /// Remembers the hypermap that this list has just before `rank`, so that it opens there at once.
    pub fn bookmark(&mut self, rank: BigUint, before: Option<Hypermap>) {
        let Some(before) = before else {
            return;
        };
        self.bookmarks.push_back((rank, before));
        if self.bookmarks.len() > KEPT_BOOKMARKS {
            self.bookmarks.pop_front();
        }
    }
}
