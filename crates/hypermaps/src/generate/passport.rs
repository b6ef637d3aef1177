use std::fmt;
use std::str::FromStr;

use super::limits;
use crate::notation::passport::{DegreeLists, write_degrees};
use crate::{Cell, Error, Hypermap, Permutation, Result};

/// The degrees of the vertices, of the hyperedges and of the faces: three partitions of the darts.
///
/// ```
/// use hypermaps::Kind;
/// use hypermaps::generate::{Listing, Passport};
///
/// let fano: Passport = "7 | 3,3,1 | 2^2 1^3".parse()?;
/// assert_eq!(Listing::with_passport(&fano, Kind::Sensed).count(), 2);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Passport([Vec<usize>; 3]);

impl Passport {
    /// From the cycle types of R, of L and of the faces, fixed points included.
    pub fn new(cycle_types: [Vec<usize>; 3]) -> Result<Self> {
        let lists = DegreeLists::new(cycle_types.map(Some), limits::PASSPORT_DARTS)?;
        Ok(Self(lists.0.map(Option::unwrap_or_default)))
    }

    /// Nothing if a list is free.
    pub(super) fn from_lists(lists: &DegreeLists) -> Option<Self> {
        let [vertices, hyperedges, faces] = lists.0.clone();
        Some(Self([vertices?, hyperedges?, faces?]))
    }

    /// The passport of a hypermap.
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        let permutations = [hypermap.r(), hypermap.l(), &hypermap.face_permutation()];
        Self::new(permutations.map(Permutation::cycle_type))
    }

    /// The three cycle types, each with its longest cycle first.
    pub fn cycle_types(&self) -> &[Vec<usize>; 3] {
        &self.0
    }

    /// The number of darts.
    pub fn darts(&self) -> usize {
        self.0[0].iter().sum()
    }

    /// The numbers of vertices, hyperedges and faces.
    pub fn cell(&self) -> Cell {
        Cell::new(self.0[0].len(), self.0[1].len(), self.0[2].len())
    }

    /// The genus, if Euler's formula gives a whole number from 0.
    pub fn genus(&self) -> Option<usize> {
        self.cell().genus(self.darts())
    }

    /// The reason to give once its list has turned out empty.
    pub fn why_empty(&self) -> String {
        let darts = self.darts();
        let cycles = self.0.iter().flatten().count();
        let formula = "Euler's formula, vertices + hyperedges + faces = darts + 2 − 2 × genus,";
        let numbers = format!("it has {cycles} degrees in all and each list adds up to {darts}");
        let reason = match self.genus() {
            Some(genus) => format!(
                "Euler's formula allows it, with genus {genus}, but a complete search finds no \
                 connected pair of permutations with these degrees"
            ),
            None if cycles > darts + 2 => {
                format!("{numbers}, so {formula} would make the genus negative")
            }
            None => format!("{numbers}, so {formula} would not make the genus a whole number"),
        };
        format!("No hypermap has this passport: {reason}.")
    }
}

impl fmt::Display for Passport {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists = self.0.each_ref().map(|list| write_degrees(list));
        out.write_str(&lists.join(" | "))
    }
}

/// Reads `7 | 3,3,1 | 2^2 1^3`. Also `2² 1³`, `3+3+1`, `[[7],[3,3,1],[2,2,1,1,1]]`, LaTeX and the LMFDB's labels.
impl FromStr for Passport {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_lists(&DegreeLists::read(text, limits::PASSPORT_DARTS)?).ok_or_else(|| {
            Error::Invalid(
                "This passport has a free list. Write its degrees in place of the *.".into(),
            )
        })
    }
}
