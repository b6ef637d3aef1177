use std::sync::Arc;

use super::code::encode;
use super::degrees::WantedDegrees;
use super::limits::PASSPORT_DARTS;
use super::partial::PartialHypermap;
use super::rotation::best_rotation;
use super::search::{Advance, OrderlySearch};
use super::{Filter, Passport, PassportPattern, Selection};
use crate::{Cell, DegreeRules, Duality, Error, Family, Hypermap, Kind, Progress, Result};

/// Steps of search between two reports of progress: some milliseconds.
const STEPS_PER_REPORT: u32 = 1 << 18;

/// The hypermaps of a selection or a passport: each once, lazily, and always in the same order.
///
/// Cells come by genus, then vertices, then hyperedges. Nothing is stored but the present hypermap.
///
/// ```
/// use hypermaps::generate::{Listing, Selection};
/// use hypermaps::{Family, Kind};
///
/// let tori = Selection::new(Family::Hypermaps, Kind::Sensed, 6).of_genus(1);
/// assert_eq!(Listing::new(&tori)?.count(), 285);
///
/// let tenth = Listing::new(&tori)?.nth(9).unwrap();
/// assert_eq!(Listing::new(&tori)?.after(&tenth)?.count(), 275);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Listing {
    family: Family,
    kind: Kind,
    darts: usize,
    /// The cells and degrees are those of the search, which may work on a dual.
    cells: Arc<[Cell]>,
    degrees: Option<WantedDegrees>,
    /// The duality from the listed hypermaps to those of the search, and the one back.
    dualities: Option<[Duality; 2]>,
    pub(super) filter: Filter,
    cells_done: usize,
    search: Option<OrderlySearch>,
    /// Steps left until the next report of progress.
    allowance: u32,
}

impl Listing {
    /// Lists a selection.
    pub fn new(selection: &Selection) -> Result<Self> {
        selection.check_listable()?;
        Ok(Self::of_cells(selection, selection.cells().collect()))
    }

    /// Lists the hypermaps with given degrees. Finding even one can take a long search.
    pub fn with_passport(passport: &Passport, kind: Kind) -> Self {
        Self::with_pattern(&passport.into(), kind)
    }

    /// Likewise, where some degrees may be free.
    pub fn with_pattern(pattern: &PassportPattern, kind: Kind) -> Self {
        Self::of_rules(&pattern.selection(kind), pattern.rules())
    }

    /// Lists those of a selection that obey rules for their degrees.
    pub(crate) fn with_rules(selection: &Selection, rules: &DegreeRules) -> Result<Self> {
        if rules.are_free() {
            return Self::new(selection);
        }
        match rules.darts() {
            Some(darts) => {
                selection.ranges.check()?;
                PASSPORT_DARTS.check(darts)?;
                if darts != selection.darts() {
                    return Ok(Self::of_cells(selection, Arc::default()));
                }
            }
            None => selection.check_listable()?,
        }
        let rules = rules.clone().for_family(selection.family)?;
        Ok(Self::of_rules(selection, rules))
    }

    fn of_rules(selection: &Selection, rules: DegreeRules) -> Self {
        let darts = selection.darts();
        let [there, back] = best_rotation(&rules, darts);
        let degrees = WantedDegrees::new(&DegreeRules(there.permute(rules.0)), darts);
        let mut cells = Vec::new();
        for cell in selection.cells() {
            let [vertices, hyperedges, faces] =
                there.permute([cell.vertices, cell.hyperedges, cell.faces]);
            cells.push(Cell::new(vertices, hyperedges, faces));
        }
        cells.retain(|&cell| degrees.admit(cell));
        cells.sort_by_key(|cell| (cell.genus(darts), cell.vertices, cell.hyperedges));

        let mut listing = Self::of_cells(selection, cells.into());
        listing.degrees = Some(degrees);
        if there != Duality::Identity {
            // The dual of a map is a hypermap.
            listing.family = Family::Hypermaps;
            listing.dualities = Some([there, back]);
        }
        listing
    }

    /// Only those that pass a filter. The search passes over the others.
    pub(super) fn filtered(mut self, filter: Filter) -> Self {
        if filter.why_impossible(self.darts).is_some() {
            self.cells = Arc::default();
        }
        self.filter = filter;
        self
    }

    /// Whether Euler's formula leaves anything to search.
    pub(super) fn has_cells(&self) -> bool {
        !self.cells.is_empty()
    }

    fn of_cells(selection: &Selection, cells: Arc<[Cell]>) -> Self {
        Self {
            family: selection.family,
            kind: selection.kind,
            darts: selection.darts(),
            cells,
            degrees: None,
            dualities: None,
            filter: Filter::default(),
            cells_done: 0,
            search: None,
            allowance: STEPS_PER_REPORT,
        }
    }

    /// The rest of the list after `cursor`, which is one of its hypermaps.
    pub fn after(mut self, cursor: &Hypermap) -> Result<Self> {
        let searched = match self.dualities {
            Some([there, _]) => cursor.dual(there),
            None => cursor.clone(),
        };
        let cell = searched.cell();
        if cursor.darts() == self.darts
            && let Some(place) = self.cells.iter().position(|&listed| listed == cell)
        {
            let mut search = self.search_of(cell);
            let (code, _) = encode(&searched);
            if search.follow(&code) {
                self.cells_done = place;
                self.search = Some(search);
                return Ok(self);
            }
        }
        Err(Error::Invalid(
            "That hypermap is not in this list. Resume from one that the list gave.".into(),
        ))
    }

    /// Like `next`, with a rough measure of how much of the whole list has been searched.
    pub fn next_with_progress(&mut self, progress: Progress) -> Option<Hypermap> {
        loop {
            match self.advance() {
                Advance::Found => return self.hypermap(),
                Advance::Paused => progress(self.fraction()),
                Advance::Ended => return None,
            }
        }
    }

    /// Goes on to the next hypermap without building it, and pauses now and then, so that the caller can
    /// report or stop.
    pub fn advance(&mut self) -> Advance {
        loop {
            if let Some(search) = &mut self.search {
                match search.advance(&mut self.allowance) {
                    Advance::Ended => self.cells_done += 1,
                    Advance::Found => {
                        if self.filter.admits_all() {
                            return Advance::Found;
                        }
                        self.allowance =
                            self.allowance.saturating_sub(self.filter.cost(self.darts));
                        if search.hypermap().is_some_and(|it| self.filter.admits(&it)) {
                            return Advance::Found;
                        }
                        continue;
                    }
                    Advance::Paused => {
                        self.allowance = STEPS_PER_REPORT;
                        return Advance::Paused;
                    }
                }
            }
            self.search = self
                .cells
                .get(self.cells_done)
                .map(|&cell| self.search_of(cell));
            if self.search.is_none() {
                return Advance::Ended;
            }
        }
    }

    /// The hypermap at which the search stands, if it stands at one.
    pub fn hypermap(&self) -> Option<Hypermap> {
        let found = self.search.as_ref()?.hypermap()?;
        let Some([_, back]) = self.dualities else {
            return Some(found);
        };
        let (_, relabelled) = encode(&found.dual(back));
        Some(relabelled)
    }

    /// A rough measure, from 0 to 1, of how much of the whole list has been searched.
    pub fn fraction(&self) -> f64 {
        let in_cell = self.search.as_ref().map_or(0.0, OrderlySearch::fraction);
        (self.cells_done as f64 + in_cell) / self.cells.len().max(1) as f64
    }

    /// Gives up the rest of the list.
    pub(super) fn ended(mut self) -> Self {
        self.cells_done = self.cells.len();
        self.search = None;
        self
    }

    fn search_of(&self, cell: Cell) -> OrderlySearch {
        let partial = PartialHypermap::new(self.family, self.darts, cell);
        let degrees = self.degrees.as_ref().map(|it| it.in_cell(cell));
        OrderlySearch::new(partial, self.kind, degrees)
    }

    /// Goes on to the next hypermap without building it, and tells whether there was one.
    fn pass(&mut self) -> bool {
        loop {
            match self.advance() {
                Advance::Paused => {}
                outcome => return outcome == Advance::Found,
            }
        }
    }
}

impl Iterator for Listing {
    type Item = Hypermap;

    fn next(&mut self) -> Option<Hypermap> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Hypermap> {
        for _ in 0..=skipped {
            if !self.pass() {
                return None;
            }
        }
        self.hypermap()
    }
}
