//! The series of multirooted hypermaps, and the equations that it satisfies.

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use super::equations::{self, EquationCheck};
use super::laurent::{V, X, Z};
use super::limits;
use super::multirooted_terms::Multirooted;
use super::polynomial::{Polynomial, SeriesTerm};
use crate::{Error, Progress, Result};

/// The part of the progress bar that counting takes. Testing the equations takes the rest.
const COUNTING_SHARE: f64 = 0.6;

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
        let counting = &mut |done| progress(COUNTING_SHARE * done);
        let family = Multirooted::count(genus, roots, order, counting)?;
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
        let testing = &mut |done| progress(COUNTING_SHARE + (1.0 - COUNTING_SHARE) * done);
        let (equations, misprint_fails_at) = equations::test(&family, genus, &marks, testing)?;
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
