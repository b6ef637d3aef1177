//! The degrees of a hypermap's vertices, hyperedges and faces. Reading them from a text is in `notation`.

use std::fmt;

use itertools::Itertools;

use crate::{Cell, Error, Hypermap, Limit, Permutation, Result};

/// The darts of a passport.
pub const PASSPORT_DARTS: Limit = Limit {
    what: "darts in a passport",
    max: 200,
};

/// A passport for messages to show.
pub(crate) const EXAMPLE: &str = "7 | 3,3,1 | 2^2 1^3";
pub(crate) const ROLES: [&str; 3] = ["vertex", "hyperedge", "face"];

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
        let lists = DegreeLists::new(cycle_types.map(Some), PASSPORT_DARTS)?;
        Ok(Self(lists.0.map(Option::unwrap_or_default)))
    }

    /// Nothing if a list is free.
    pub(crate) fn from_lists(lists: &DegreeLists) -> Option<Self> {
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

/// The degrees of the vertices, the hyperedges and the faces, each largest first. `None` is a free list.
///
/// At least one list is given, and all that are have the same sum.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct DegreeLists(pub(crate) [Option<Vec<usize>>; 3]);

impl DegreeLists {
    pub(crate) fn new(mut lists: [Option<Vec<usize>>; 3], darts: Limit) -> Result<Self> {
        let mut sums = Vec::new();
        for (degrees, role) in lists.iter_mut().zip(ROLES) {
            let Some(degrees) = degrees else { continue };
            degrees.sort_unstable_by(|a, b| b.cmp(a));
            if degrees.last().is_none_or(|&smallest| smallest == 0) {
                return Err(Error::Invalid(format!(
                    "The {role} degrees are missing or include 0. Give degrees of 1 or more, \
                     as in {EXAMPLE}."
                )));
            }
            let sum = degrees.iter().fold(0, |sum, &d| d.saturating_add(sum));
            darts.check(sum)?;
            sums.push(sum);
        }
        let totals = match sums[..] {
            [] => {
                let message = "All three lists are free, so nothing gives the number of darts. \
                               Write at least one, as in 3^4 | * | *.";
                return Err(Error::Invalid(message.into()));
            }
            _ if sums.iter().all_equal() => return Ok(Self(lists)),
            [a, b, c] => format!("three lists add up to {a}, {b} and {c}"),
            _ => format!("two lists add up to {}", sums.iter().join(" and ")),
        };
        Err(Error::Invalid(format!(
            "The {totals}, but each must add up to the number of darts. \
             Write every degree, including each 1."
        )))
    }

    pub(crate) fn darts(&self) -> usize {
        self.0.iter().flatten().take(1).flatten().sum()
    }
}

impl fmt::Display for DegreeLists {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |it: &Option<Vec<usize>>| it.as_deref().map_or("*".into(), write_degrees);
        out.write_str(&self.0.iter().map(list).join(" | "))
    }
}

/// `3^2 1` for 3, 3, 1.
pub(crate) fn write_degrees(degrees: &[usize]) -> String {
    let power = |(count, degree): (usize, &usize)| match count {
        1 => degree.to_string(),
        _ => format!("{degree}^{count}"),
    };
    degrees.iter().dedup_with_count().map(power).join(" ")
}
