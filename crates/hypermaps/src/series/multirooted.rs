//! The series of multirooted hypermaps, term by term from Theorem 4.

use std::collections::HashMap;

use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::Serialize;

use super::equations::{self, EquationCheck};
use super::laurent::{Exponents, Laurent, U, V, X, Y, Z};
use super::limits;
use super::polynomial::{Polynomial, SeriesTerm};
use crate::count::sequenced::{Recurrence, SequencedArguments, SequencedCounter};
use crate::{Error, Progress, Result};

const VARIABLES: [&str; V + limits::MULTIROOTED_ROOTS.max] =
    ["z", "x", "y", "u", "v1", "v2", "v3", "v4"];

/// H_g(v₁, …, v_ρ) up to a power of z, with the functional equations that it was seen to satisfy.
///
/// x marks faces, y hyperedges, u vertices, z darts, and vᵢ the degree of the i-th root's vertex.
/// The empty hypermap is included.
///
/// ```
/// use hypermaps::series::MultirootedSeries;
///
/// let series = MultirootedSeries::compute(1, 2, 6, &mut |_| {})?;
/// assert_eq!(series.terms[0].darts, 4);
/// assert_eq!(series.equations.len(), 3);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MultirootedSeries {
    /// The genus g.
    pub genus: usize,
    /// The number of roots, ρ.
    pub roots: usize,
    /// The last power of z.
    pub order: usize,
    /// The powers of z whose coefficient is not 0.
    pub terms: Vec<SeriesTerm>,
    /// The equations that hold up to the order.
    pub equations: Vec<EquationCheck>,
    /// The first power of z at which Corollary 2 fails as printed, if it does within the order.
    pub misprint_fails_at: Option<usize>,
}

impl MultirootedSeries {
    /// Computes the series and tests the equations on it. An equation that fails is an error.
    pub fn compute(genus: usize, roots: usize, order: usize, progress: Progress) -> Result<Self> {
        limits::MULTIROOTED_GENUS.check(genus)?;
        limits::MULTIROOTED_ROOTS.check(roots)?;
        limits::MULTIROOTED_ORDER.check(order)?;
        if roots == 0 {
            return Err(Error::Invalid(
                "A multirooted hypermap has at least one root. Ask for 1 or more.".into(),
            ));
        }
        let family = Multirooted::count(genus, roots, order, &mut |done| progress(0.6 * done))?;
        let marks = (V..V + roots).collect_vec();
        let whole = family.series(genus, &marks);
        let by_darts = whole.terms.iter().chunk_by(|(at, _)| at[Z]);
        let terms = by_darts.into_iter().map(|(darts, terms)| {
            let terms = terms.map(|(at, &count)| {
                let exponents = at[X..V + roots].iter().map(|&power| power as usize);
                (exponents.collect_vec(), BigInt::from(count))
            });
            SeriesTerm {
                darts: darts as usize,
                coefficient: Polynomial::new(&VARIABLES[X..V + roots], terms),
            }
        });
        let (equations, misprint_fails_at) =
            equations::test(&family, genus, &marks, &mut |done| {
                progress(0.6 + 0.4 * done)
            })?;
        Ok(Self {
            genus,
            roots,
            order,
            terms: terms.collect(),
            equations,
            misprint_fails_at,
        })
    }
}

/// A number of hypermaps, with its powers of z, x, y and u, and the degrees of its roots.
struct Entry {
    sizes: Exponents,
    degrees: Vec<usize>,
    count: i128,
}

/// All the series that the equations for one genus and number of roots mention.
pub(super) struct Multirooted {
    order: usize,
    /// By genus and number of roots.
    entries: HashMap<(usize, usize), Vec<Entry>>,
}

impl Multirooted {
    fn count(genus: usize, roots: usize, order: usize, progress: Progress) -> Result<Self> {
        let mut needed = iproduct!(0..=genus, 1..=roots).collect_vec();
        needed.extend(genus.checked_sub(1).map(|lower| (lower, roots + 1)));
        let mut counter = SequencedCounter::new();
        let mut entries = HashMap::new();
        for &(genus, roots) in &needed {
            entries.insert((genus, roots), list(&mut counter, genus, roots, order)?);
            progress(entries.len() as f64 / needed.len() as f64);
        }
        Ok(Self { order, entries })
    }

    /// H_g with these variables as the marks of its roots. One variable may mark several.
    pub(super) fn series(&self, genus: usize, marks: &[usize]) -> Laurent {
        let terms = self.entries[&(genus, marks.len())].iter().map(|entry| {
            let mut exponents = entry.sizes;
            for (&mark, &degree) in marks.iter().zip(&entry.degrees) {
                exponents[mark] += degree as i8;
            }
            (exponents, entry.count)
        });
        Laurent::new(self.order as i8, terms)
    }
}

fn list(
    counter: &mut SequencedCounter,
    genus: usize,
    roots: usize,
    order: usize,
) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for size in 0..=order {
        // The partial sums of positive degrees are increasing. Only the empty hypermap has degree 0.
        let empty = (size == 0 && roots == 1).then(|| vec![0]);
        for sums in (1..=size).combinations(roots).chain(empty) {
            let mut arguments = SequencedArguments {
                recurrence: Recurrence::Multirooted,
                genus,
                size,
                faces: 0,
                hyperedges: 0,
                root_degree: sums[0],
                degrees: sums.windows(2).map(|pair| pair[1] - pair[0]).collect(),
            };
            for (faces, hyperedges) in iproduct!(1..=size + 1, 0..=size) {
                (arguments.faces, arguments.hyperedges) = (faces, hyperedges);
                let Some(vertices) = arguments.vertices().filter(|&vertices| vertices >= roots)
                else {
                    continue;
                };
                let count = counter.count(&arguments)?.to_i128();
                let mut sizes = Exponents::default();
                [sizes[Z], sizes[X], sizes[Y], sizes[U]] =
                    [size, faces, hyperedges, vertices].map(|power| power as i8);
                entries.extend(count.filter(|&count| count > 0).map(|count| Entry {
                    sizes,
                    degrees: [&sums[..1], &arguments.degrees].concat(),
                    count,
                }));
            }
        }
    }
    Ok(entries)
}
