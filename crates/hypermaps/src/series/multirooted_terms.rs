//! The terms of the series of multirooted hypermaps, from Theorem 4.

use std::collections::HashMap;

use itertools::{Itertools, iproduct};
use num_traits::ToPrimitive;

use super::laurent::{Exponents, Laurent, U, X, Y, Z};
use crate::count::sequenced::{Recurrence, SequencedArguments, SequencedCounter};
use crate::{Progress, Result};

/// A number of hypermaps, with its powers of z, x, y and u, and the degrees of its roots.
struct Entry {
    sizes: Exponents,
    degrees: Vec<usize>,
    count: i128,
}

/// All the series that the equations for one genus and number of roots mention.
pub(super) struct Multirooted {
    order: usize,
    /// The terms for each genus and number of roots.
    entries: HashMap<(usize, usize), Vec<Entry>>,
}

impl Multirooted {
    pub(super) fn count(
        genus: usize,
        roots: usize,
        order: usize,
        progress: Progress,
    ) -> Result<Self> {
        let mut needed = iproduct!(0..=genus, 1..=roots).collect_vec();
        if genus > 0 {
            needed.push((genus - 1, roots + 1));
        }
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
                arguments.faces = faces;
                arguments.hyperedges = hyperedges;
                let Some(vertices) = arguments.vertices() else {
                    continue;
                };
                if vertices < roots {
                    continue;
                }
                let count = counter.count(&arguments)?.to_i128();
                let Some(count @ 1..) = count else {
                    continue;
                };
                let mut sizes = Exponents::default();
                sizes[Z] = size as i8;
                sizes[X] = faces as i8;
                sizes[Y] = hyperedges as i8;
                sizes[U] = vertices as i8;
                let mut degrees = vec![arguments.root_degree];
                degrees.extend(&arguments.degrees);
                entries.push(Entry {
                    sizes,
                    degrees,
                    count,
                });
            }
        }
    }
    Ok(entries)
}
