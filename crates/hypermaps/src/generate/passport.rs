use std::fmt;
use std::str::FromStr;

use itertools::Itertools;
use num_bigint::BigUint;

use super::limits;
use crate::analysis::Degrees;
use crate::{Cell, Duality, Error, Hypermap, Permutation, Result};

const ROLES: [&str; 3] = ["vertex", "hyperedge", "face"];
const EXAMPLE: &str = "7 | 3,3,1 | 2^2 1^3";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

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
    pub fn new(mut cycle_types: [Vec<usize>; 3]) -> Result<Self> {
        let mut sums = [0_usize; 3];
        for ((degrees, sum), role) in cycle_types.iter_mut().zip(&mut sums).zip(ROLES) {
            degrees.sort_unstable_by(|a, b| b.cmp(a));
            if degrees.last().is_none_or(|&smallest| smallest == 0) {
                return Err(Error::Invalid(format!(
                    "The {role} degrees are missing or include 0. Give degrees of 1 or more, \
                     as in {EXAMPLE}."
                )));
            }
            *sum = degrees.iter().fold(0, |sum, &d| d.saturating_add(sum));
            limits::PASSPORT_DARTS.check(*sum)?;
        }
        if !sums.iter().all_equal() {
            let [vertices, hyperedges, faces] = sums;
            return Err(Error::Invalid(format!(
                "The three lists add up to {vertices}, {hyperedges} and {faces}, but each must add up \
                 to the number of darts. Write every degree, including each 1."
            )));
        }
        Ok(Self(cycle_types))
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
        let (darts, cycles) = (self.darts(), self.cycles());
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

    fn cycles(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    /// The search chooses R and L and only checks the faces, so the faces should be the type that most
    /// permutations have. Gives that rotation of the passport, with the dualities there and back.
    pub(super) fn turned_for_search(&self) -> (Self, Option<[Duality; 2]>) {
        let (forward, backward) = (Duality::RotateForward, Duality::RotateBackward);
        let turns = [None, Some([forward, backward]), Some([backward, forward])];
        let best = (0..3).position_min_by_key(|places| centralizer_order(&self.0[2 - places]));
        let places = best.unwrap_or(0);
        let mut turned = self.clone();
        turned.0.rotate_right(places);
        (turned, turns[places])
    }
}

/// ∏ degree^m m!, where m cycles have each degree. The size of the class is darts! divided by this.
fn centralizer_order(degrees: &[usize]) -> BigUint {
    let runs = degrees.iter().dedup_with_count();
    runs.flat_map(|(repeats, degree)| (1..=repeats).map(move |m| BigUint::from(m * degree)))
        .product()
}

impl fmt::Display for Passport {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [vertices, hyperedges, faces] = self.0.clone();
        let degrees = Degrees {
            vertices,
            hyperedges,
            faces,
        };
        fmt::Display::fmt(&degrees, out)
    }
}

/// Reads `7 | 3,3,1 | 2^2 1^3`. Also `2² 1³`, `[[7],[3,3,1],[2,2,1,1,1]]` and `7_3.3.1_2.2.1.1.1`.
impl FromStr for Passport {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        const BARS: [char; 4] = ['|', ';', '/', '_'];
        let lists = if text.contains(BARS) {
            text.split(BARS).collect_vec()
        } else {
            let bracketed = text.split([']', ')']);
            bracketed
                .filter(|list| list.contains(char::is_alphanumeric))
                .collect()
        };
        let [vertices, hyperedges, faces] = lists[..] else {
            return Err(Error::Invalid(format!(
                "A passport is three lists of degrees, and this has {}. Put | between the degrees of \
                 the vertices, the hyperedges and the faces, as in {EXAMPLE}.",
                lists.len()
            )));
        };
        Self::new([
            read_degrees(vertices)?,
            read_degrees(hyperedges)?,
            read_degrees(faces)?,
        ])
    }
}

fn read_degrees(list: &str) -> Result<Vec<usize>> {
    let list = with_carets(list);
    let words = list.split(|c: char| c.is_whitespace() || ",.·[](){}".contains(c));
    let (mut degrees, mut darts) = (Vec::new(), 0_usize);
    for word in words.filter(|word| !word.is_empty()) {
        let (degree, repeats) = word.split_once('^').unwrap_or((word, "1"));
        let (Ok(degree @ 1..), Ok(repeats)) = (degree.parse::<usize>(), repeats.parse()) else {
            let word: String = word.chars().take(24).collect();
            return Err(Error::Invalid(format!(
                "{word:?} is not a degree. Write whole numbers from 1 to {}, with 3^2 for 3,3.",
                limits::PASSPORT_DARTS.max
            )));
        };
        darts = darts.saturating_add(degree.saturating_mul(repeats));
        limits::PASSPORT_DARTS.check(darts)?;
        degrees.extend(std::iter::repeat_n(degree, repeats));
    }
    Ok(degrees)
}

/// Turns `2²1³` and `2 ^ {2}` into words like `2^2`.
fn with_carets(list: &str) -> String {
    let raised = |c: char| SUPERSCRIPTS.chars().position(|digit| digit == c);
    let mut plain = String::new();
    for (is_raised, run) in &list.chars().chunk_by(|&c| raised(c).is_some()) {
        if is_raised {
            plain += &format!("^{} ", run.filter_map(raised).format(""));
        } else {
            plain.extend(run);
        }
    }
    let mut pieces = plain
        .split('^')
        .map(|piece| piece.trim().trim_start_matches('{'));
    pieces.join("^")
}
