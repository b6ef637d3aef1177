use hypermaps::generate::{Catalogue, Chirality, Listing, PassportPattern, Selection};
use hypermaps::{Error, Result};
use itertools::Itertools;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// What the Gallery shows. A passport takes the place of all of the selection but its kind and genus.
#[derive(Clone, PartialEq, Deserialize, Tsify)]
pub struct GallerySource {
    pub(super) selection: Selection,
    #[serde(default)]
    pub(super) passport: Option<String>,
    #[serde(default)]
    pub(super) only: Option<Chirality>,
}

/// What is known of a source without a search.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GalleryOutline {
    /// The values that the genus, the vertices and the hyperedges can take, each given those before it.
    choices: [Vec<usize>; 3],
    /// The passport as it was read.
    passport: Option<String>,
    /// A remark on a part of the passport's text that narrows nothing.
    note: Option<String>,
    /// The reason to show if the list turns out empty.
    why_empty: Option<String>,
}

impl GallerySource {
    fn passport(&self) -> Result<Option<PassportPattern>> {
        let Some(text) = &self.passport else {
            return Ok(None);
        };
        let pattern: PassportPattern = text.parse()?;
        Ok(Some(pattern.of_genus(self.selection.genus)))
    }

    pub(super) fn catalogue(&self) -> Result<Catalogue> {
        let whole = match self.passport()? {
            Some(passport) => Catalogue::with_pattern(&passport, self.selection.kind),
            None => Catalogue::new(&self.selection)?,
        };
        match self.only {
            Some(chirality) => Ok(whole.only(chirality)),
            None => Ok(whole),
        }
    }

    pub(super) fn listing(&self) -> Result<Listing> {
        self.catalogue()?.open(&0_u8.into(), &mut |_| {})
    }

    pub fn outline(&self) -> Result<GalleryOutline> {
        if let Some(passport) = self.passport()? {
            return Ok(GalleryOutline {
                choices: [passport.genera(), Vec::new(), Vec::new()],
                note: passport.note(),
                passport: Some(passport.to_string()),
                why_empty: Some(passport.why_empty()),
            });
        }
        let Selection {
            family, kind, size, ..
        } = self.selection;
        let why_empty = self.selection.why_empty()?;
        let mut wider = Selection::new(family, kind, size);
        wider.genus = self.selection.genus;
        let vertices = wider.cells().map(|cell| cell.vertices).unique().sorted();
        wider.vertices = self.selection.vertices;
        let hyperedges = wider.cells().map(|cell| cell.hyperedges).unique().sorted();
        let genera = 0..=family.highest_genus(size);
        Ok(GalleryOutline {
            choices: [genera.collect(), vertices.collect(), hyperedges.collect()],
            passport: None,
            note: None,
            why_empty,
        })
    }
}

/// How many come before a position, which is a decimal string and counts from 1.
pub(super) fn rank_of(position: &str) -> Result<BigUint> {
    match position.parse::<BigUint>() {
        Ok(position) if position > BigUint::ZERO => Ok(position - 1_u8),
        _ => Err(Error::Invalid(
            "A position is a whole number from 1.".into(),
        )),
    }
}
