use hypermaps::generate::{Catalogue, Chirality, Filter, ListRequest, Listing, Selection};
use hypermaps::{Error, Result};
use itertools::Itertools;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The degrees allowed. A part that has no set may have any.
#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
pub struct AllowedDegrees {
    #[serde(default)]
    vertices: Option<Vec<usize>>,
    #[serde(default)]
    hyperedges: Option<Vec<usize>>,
    #[serde(default)]
    faces: Option<Vec<usize>>,
}

/// What the Gallery shows. A passport takes the place of the selection's family and size.
#[derive(Clone, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GallerySource {
    pub(super) selection: Selection,
    #[serde(default)]
    pub(super) passport: Option<String>,
    #[serde(default)]
    pub(super) degrees: Option<AllowedDegrees>,
    #[serde(default)]
    pub(super) only: Option<Chirality>,
    /// The order of the monodromy group, in decimal.
    #[serde(default)]
    group_order: Option<String>,
    #[serde(default)]
    automorphisms: Option<usize>,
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
    pub(super) fn request(&self) -> Result<ListRequest> {
        let degrees = self.degrees.clone().unwrap_or_default();
        let sets = [degrees.vertices, degrees.hyperedges, degrees.faces];
        let group_order = self.group_order.as_deref().map(Filter::read_group_order);
        let filter = Filter {
            chirality: self.only,
            automorphisms: self.automorphisms,
            group_order: group_order.transpose()?,
        };
        ListRequest::new(self.selection, self.passport.as_deref(), sets, filter)
    }

    /// Whether it asks for a fact that no formula counts by.
    pub(super) fn asks_for_groups(&self) -> bool {
        self.group_order.is_some() || self.automorphisms.is_some()
    }

    pub(super) fn catalogue(&self) -> Result<Catalogue> {
        self.request()?.catalogue()
    }

    pub(super) fn listing(&self) -> Result<Listing> {
        self.catalogue()?.open(&0_u8.into(), &mut |_| {})
    }

    pub fn outline(&self) -> Result<GalleryOutline> {
        let mut request = self.request()?;
        // The page has its own words for a list that lacks one chirality.
        request.filter.chirality = None;
        let why_empty = request.why_empty()?;
        if let Some(passport) = request.passport {
            return Ok(GalleryOutline {
                choices: [passport.genera(), Vec::new(), Vec::new()],
                note: passport.note(),
                passport: Some(passport.to_string()),
                why_empty,
            });
        }
        let Selection {
            family, kind, size, ..
        } = self.selection;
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
