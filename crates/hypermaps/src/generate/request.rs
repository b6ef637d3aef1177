use super::{Catalogue, Filter, Listing, PassportPattern, Selection};
use crate::{DegreeRules, Family, Result};

/// All that the command line, the Gallery and the package may ask of a list.
#[derive(Clone, Debug)]
pub struct ListRequest {
    /// With a passport, its size is the passport's.
    pub selection: Selection,
    /// The passport's lists, and the degrees allowed.
    pub rules: DegreeRules,
    /// The passport, with the selection's genus.
    pub passport: Option<PassportPattern>,
    /// The facts that are asked for.
    pub filter: Filter,
}

impl ListRequest {
    /// `sets` has the degrees allowed for the vertices, the hyperedges and the faces.
    pub fn new(
        mut selection: Selection,
        passport: Option<&str>,
        sets: [Option<Vec<usize>>; 3],
        filter: Filter,
    ) -> Result<Self> {
        let passport = passport.map(str::parse::<PassportPattern>).transpose()?;
        let passport = passport.map(|pattern| pattern.of_genus(selection.genus));
        let mut rules = DegreeRules::default();
        if let Some(pattern) = &passport {
            selection.family = Family::Hypermaps;
            selection.size = pattern.lists.darts();
            rules = pattern.rules();
        }
        Ok(Self {
            selection,
            rules: rules.allowing(sets)?,
            passport,
            filter,
        })
    }

    /// The list, to be opened at any rank.
    pub fn catalogue(&self) -> Result<Catalogue> {
        if self.rules.are_free() && self.filter.admits_all() {
            return Catalogue::new(&self.selection);
        }
        let listing = Listing::with_rules(&self.selection, &self.rules)?;
        Ok(Catalogue::walking(listing.filtered(self.filter.clone())))
    }

    /// The reason to give if the list turns out empty. There is none if it cannot.
    pub fn why_empty(&self) -> Result<Option<String>> {
        let unfiltered = Listing::with_rules(&self.selection, &self.rules)?;
        if !unfiltered.has_cells() {
            return self.why_no_cell().map(Some);
        }
        if !self.filter.admits_all() {
            let reason = self.filter.why_impossible(self.selection.darts());
            let searched = "There are none: a complete search finds none that passes the filter.";
            return Ok(Some(reason.unwrap_or(searched.into())));
        }
        if let Some(passport) = self.bare_passport() {
            return Ok(Some(passport.why_empty()));
        }
        let searched = "There are none: Euler's formula allows these degrees, but a complete search \
                        finds no connected pair of permutations that has them.";
        Ok((!self.rules.are_free()).then(|| searched.into()))
    }

    /// The passport, if nothing but a genus narrows it.
    fn bare_passport(&self) -> Option<&PassportPattern> {
        let passport = self.passport.as_ref()?;
        let mut whole_genus = self.selection;
        whole_genus.genus = None;
        (whole_genus.is_whole_size() && self.rules == passport.rules()).then_some(passport)
    }

    fn why_no_cell(&self) -> Result<String> {
        let own_reason = match &self.passport {
            Some(passport) => (passport.cells().next().is_none()).then(|| passport.why_empty()),
            None => self.selection.why_empty()?,
        };
        let size = self.selection.family.size_in_words(self.selection.size);
        Ok(own_reason.unwrap_or_else(|| {
            format!(
                "There are none: with {size} and {}, no numbers of cycles both satisfy Euler's \
                 formula and are those asked for.",
                self.rules
            )
        }))
    }
}
