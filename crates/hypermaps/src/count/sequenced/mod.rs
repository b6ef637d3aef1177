//! Counts with distinguished vertices: Theorems 1 to 4 of Giorgetti and Walsh.
//!
//! ```
//! use hypermaps::count::sequenced::{Recurrence, SequencedArguments, SequencedCounter};
//!
//! let arguments = SequencedArguments {
//!     recurrence: Recurrence::Hypermaps,
//!     genus: 1,
//!     size: 6,
//!     faces: 2,
//!     hyperedges: 1,
//!     root_degree: 2,
//!     degrees: vec![1, 3],
//! };
//! assert_eq!(SequencedCounter::new().count(&arguments)?, 30_u32.into());
//! # Ok::<(), hypermaps::Error>(())
//! ```

mod arguments;
mod cases;
mod engine;
pub mod limits;
mod results;
mod shape;

use std::ops::Range;

use num_bigint::BigUint;

pub use arguments::{Recurrence, SequencedArguments};
pub use cases::RootCase;
use cases::Summand;
pub(crate) use engine::{Components, Engine, holds};
pub use results::{CaseSplit, CaseSum, CaseTerm, RootDegreeCount, SequencedValue};
pub(crate) use shape::Size;

use crate::{Cell, Error, Family, Progress, Result};

/// Computes M, F, H and Hm. It keeps a bounded store of values, so reuse one for related requests.
#[derive(Clone, Debug)]
pub struct SequencedCounter {
    hypermaps: Engine,
    maps: Engine,
}

impl Default for SequencedCounter {
    fn default() -> Self {
        Self::new()
    }
}

impl SequencedCounter {
    /// A counter that has computed nothing yet.
    pub fn new() -> Self {
        Self {
            hypermaps: Engine::new(Family::Hypermaps, Components::One),
            maps: Engine::new(Family::Maps, Components::One),
        }
    }

    /// One value. Arguments that nothing satisfies give 0.
    pub fn count(&mut self, arguments: &SequencedArguments) -> Result<BigUint> {
        self.begin(arguments)?;
        Ok(self.value(arguments).into())
    }

    /// One value, with the sum of each of the recurrence's four cases.
    pub fn split(
        &mut self,
        arguments: &SequencedArguments,
        progress: Progress,
    ) -> Result<CaseSplit> {
        let count = self.count(arguments)?;
        let mut cases = Vec::new();
        for (done, case) in RootCase::ALL.into_iter().enumerate() {
            progress((done + 1) as f64 / 5.0);
            let mut count = BigUint::ZERO;
            let mut terms = 0;
            for term in self.nonzero_terms(arguments, case) {
                count += term.count;
                terms += 1;
            }
            cases.push(CaseSum { case, count, terms });
        }
        // The engine takes the smallest vertex apart, and the cases the root vertex.
        if arguments.size > 0 && count != cases.iter().map(|sum| &sum.count).sum() {
            return Err(Error::CheckFailed(
                "the four cases do not add up to the count".into(),
            ));
        }
        Ok(CaseSplit { count, cases })
    }

    /// Some of the non-zero terms of one case, by their places from 0.
    pub fn terms(
        &mut self,
        arguments: &SequencedArguments,
        case: RootCase,
        places: Range<usize>,
    ) -> Result<Vec<CaseTerm>> {
        self.begin(arguments)?;
        let terms = self.nonzero_terms(arguments, case);
        Ok(terms.take(places.end).skip(places.start).collect())
    }

    /// The rooted count of a cell, split by the degree of the root vertex. Zero counts are left out.
    /// `size` is the number of darts, or of edges for maps.
    pub fn by_root_degree(
        &mut self,
        family: Family,
        size: usize,
        cell: Cell,
        progress: Progress,
    ) -> Result<Vec<RootDegreeCount>> {
        let mut arguments = SequencedArguments {
            recurrence: match family {
                Family::Hypermaps => Recurrence::Hypermaps,
                Family::Maps => Recurrence::Maps,
            },
            size,
            faces: cell.faces,
            hyperedges: cell.hyperedges,
            ..SequencedArguments::default()
        };
        self.begin(&arguments)?;
        let planar_vertices = arguments.vertices().unwrap_or(0);
        arguments.genus = planar_vertices.saturating_sub(cell.vertices) / 2;
        let mut rows = Vec::new();
        let other_edges = family == Family::Maps && cell.hyperedges != size;
        if other_edges || arguments.vertices() != Some(cell.vertices) {
            return Ok(rows);
        }
        let darts = family.darts(size);
        // Large degrees leave little freedom, so they are quick and prepare the smaller ones.
        for degree in (1..=darts).rev() {
            arguments.root_degree = degree;
            let count = self.value(&arguments);
            if count > 0 {
                let count = count.into();
                rows.insert(0, RootDegreeCount { degree, count });
            }
            progress(1.0 - (degree - 1) as f64 / darts as f64);
        }
        Ok(rows)
    }

    fn begin(&mut self, arguments: &SequencedArguments) -> Result<()> {
        self.hypermaps.trim();
        self.maps.trim();
        arguments.check()
    }

    fn value(&mut self, arguments: &SequencedArguments) -> u128 {
        let Some((size, roots)) = arguments.shape() else {
            return arguments.is_empty_object().into();
        };
        let multirooted = match arguments.recurrence.family() {
            Family::Hypermaps => self.hypermaps.count(size, roots),
            Family::Maps => self.maps.count(size, roots),
        };
        if arguments.recurrence == Recurrence::Multirooted {
            return multirooted;
        }
        let rootings: u128 = arguments.degrees.iter().map(|&d| d as u128).product();
        multirooted / rootings
    }

    fn nonzero_terms(
        &mut self,
        arguments: &SequencedArguments,
        case: RootCase,
    ) -> impl Iterator<Item = CaseTerm> {
        let summands = arguments.shape().map(|_| cases::summands(arguments, case));
        summands
            .into_iter()
            .flatten()
            .filter_map(|summand| self.nonzero_term(summand))
    }

    fn nonzero_term(&mut self, (weight, factors): Summand) -> Option<CaseTerm> {
        let mut term = CaseTerm {
            weight,
            factors: Vec::new(),
            count: weight.into(),
        };
        for arguments in factors {
            let count = self.value(&arguments);
            if count == 0 {
                return None;
            }
            let count = BigUint::from(count);
            term.count *= &count;
            term.factors.push(SequencedValue { arguments, count });
        }
        Some(term)
    }
}
