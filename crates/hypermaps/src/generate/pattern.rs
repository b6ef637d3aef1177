//! Passports of which one or two lists are left free.

use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

use super::{Passport, Selection, limits};
use crate::notation::passport::label_group;
use crate::passport::DegreeLists;
use crate::{Cell, DegreeRules, Error, Family, Kind, Result};

/// A [`Passport`] in which `*` may leave a list of degrees free, and the genus may be given.
///
/// ```
/// use hypermaps::Kind;
/// use hypermaps::generate::{Listing, PassportPattern};
///
/// let cubic: PassportPattern = "3^4 | 2^6 | *".parse()?;
/// assert_eq!(cubic.genera(), [0, 1]);
/// assert_eq!(Listing::with_pattern(&cubic.of_genus(Some(0)), Kind::Sensed).count(), 6);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PassportPattern {
    pub(super) lists: DegreeLists,
    genus: Option<usize>,
    /// The group of the LMFDB label that it was read from.
    group: Option<String>,
}

impl PassportPattern {
    /// Only the hypermaps of one genus, or with `None`, those of any.
    pub fn of_genus(self, genus: Option<usize>) -> Self {
        Self { genus, ..self }
    }

    /// Its lists as rules, without the genus. It serves this project's own programs.
    #[doc(hidden)]
    pub fn rules(&self) -> DegreeRules {
        DegreeRules::from_lists(&self.lists)
    }

    /// The genera that Euler's formula allows for these degrees, whichever is asked for.
    pub fn genera(&self) -> Vec<usize> {
        let cells = self.clone().of_genus(None).cells();
        let genera = cells.filter_map(|cell| cell.genus(self.lists.darts()));
        genera.dedup().collect()
    }

    /// A sentence on what its text said besides the degrees, and a list does not heed.
    pub fn note(&self) -> Option<String> {
        let group = self.group.as_ref()?;
        Some(format!(
            "Only the label's degrees were used, so the list may hold hypermaps whose group is not {group}."
        ))
    }

    /// The reason to give once its list has turned out empty.
    pub fn why_empty(&self) -> String {
        let genera = self.genera();
        if let Some(genus) = self.genus
            && !genera.is_empty()
            && !genera.contains(&genus)
        {
            let allowed = match genera[..] {
                [first, .., last] => format!("{first} to {last}"),
                _ => genera[0].to_string(),
            };
            return format!(
                "No hypermap of genus {genus} has this passport: Euler's formula allows only genus {allowed}."
            );
        }
        match Passport::from_lists(&self.lists) {
            Some(passport) => passport.why_empty(),
            None if genera.is_empty() => "No hypermap has this passport: however the free list is \
                 filled, Euler's formula would make the genus negative."
                .into(),
            None => {
                "No hypermap has this passport: Euler's formula allows it, but a complete search \
                  finds no connected pair of permutations with these degrees."
                    .into()
            }
        }
    }

    /// Its darts and its genus, and the numbers of cycles of the lists that are given.
    pub(super) fn selection(&self, kind: Kind) -> Selection {
        let [vertices, hyperedges, faces] = &self.lists.0;
        Selection {
            genus: self.genus,
            vertices: vertices.as_ref().map(Vec::len),
            hyperedges: hyperedges.as_ref().map(Vec::len),
            faces: faces.as_ref().map(Vec::len),
            ..Selection::new(Family::Hypermaps, kind, self.lists.darts())
        }
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        self.selection(Kind::Rooted).cells()
    }
}

impl From<&Passport> for PassportPattern {
    fn from(passport: &Passport) -> Self {
        Self {
            lists: DegreeLists(passport.cycle_types().clone().map(Some)),
            genus: None,
            group: None,
        }
    }
}

/// Writes the degrees, without the genus.
impl fmt::Display for PassportPattern {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lists.fmt(out)
    }
}

/// Reads all that [`Passport`] does, with `*` in place of one or two lists.
impl FromStr for PassportPattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self {
            lists: DegreeLists::read(text, limits::PASSPORT_DARTS)?,
            genus: None,
            group: label_group(text).map(String::from),
        })
    }
}
