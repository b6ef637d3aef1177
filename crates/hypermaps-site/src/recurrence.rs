//! The terms of the recurrence behind one rooted cell. docs/mathematics.md states it for each family.

use std::collections::BTreeMap;

use hypermaps::table::TableRequest;
use hypermaps::{Cell, Error, Family, Progress, Result};
use num_bigint::BigInt;
use serde::Serialize;
use tsify::Tsify;

use crate::Session;
use crate::counts::Place;

/// Up to this size the products are found one by one, which checks the sum. Further on there are millions.
const ITEMISED_SIZE: usize = 30;
const SHOWN_PRODUCTS: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Tsify)]
pub struct RootedCell {
    genus: usize,
    size: usize,
    cell: Cell,
}

/// A whole number times the count of one smaller cell, or the counts of two.
#[derive(Serialize, Tsify)]
pub struct RecurrenceTerm {
    factor: i32,
    cells: Vec<(RootedCell, String)>,
    value: String,
}

/// The terms add up to `sum`, which is the cell's count times its size + 1.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RecurrenceSum {
    terms: Vec<RecurrenceTerm>,
    /// The products that have no term of their own, together.
    other_products: Option<String>,
    sum: String,
    count: String,
}

/// The rooted counts that a sum needs.
type Counts = BTreeMap<RootedCell, BigInt>;

/// A term, with its counts still as numbers.
struct Term<'a> {
    factor: i32,
    cells: Vec<(RootedCell, &'a BigInt)>,
    value: BigInt,
}

impl<'a> Term<'a> {
    /// There is no term if one of the cells is empty.
    fn new(factor: i32, cells: &[RootedCell], counts: &'a Counts) -> Option<Self> {
        let mut term = Self {
            factor,
            cells: Vec::new(),
            value: factor.into(),
        };
        for &cell in cells {
            let count = counts.get(&cell)?;
            term.value *= count;
            term.cells.push((cell, count));
        }
        Some(term)
    }

    fn written(&self) -> RecurrenceTerm {
        let cells = self
            .cells
            .iter()
            .map(|&(cell, count)| (cell, count.to_string()));
        RecurrenceTerm {
            factor: self.factor,
            cells: cells.collect(),
            value: self.value.to_string(),
        }
    }
}

fn total(terms: &[Term]) -> BigInt {
    terms.iter().map(|term| &term.value).sum()
}

impl RootedCell {
    /// The cell that is left after taking away some genus, size, vertices, hyperedges and faces.
    fn less(self, [genus, size, vertices, hyperedges, faces]: [usize; 5]) -> Option<Self> {
        Some(Self {
            genus: self.genus.checked_sub(genus)?,
            size: self.size.checked_sub(size)?,
            cell: Cell {
                vertices: self.cell.vertices.checked_sub(vertices)?,
                hyperedges: self.cell.hyperedges.checked_sub(hyperedges)?,
                faces: self.cell.faces.checked_sub(faces)?,
            },
        })
    }

    /// Each factor, with the genus, size, vertices, hyperedges and faces that its term takes away.
    fn linear_factors(self, family: Family) -> Vec<(i32, [usize; 5])> {
        let n = self.size as i32;
        match family {
            Family::Maps => vec![
                (4 * n - 2, [0, 1, 1, 1, 0]),
                (4 * n - 2, [0, 1, 0, 1, 1]),
                ((n - 1) * (2 * n - 1) * (2 * n - 3), [1, 2, 0, 2, 0]),
            ],
            _ => vec![
                (2 * n - 1, [0, 1, 1, 0, 0]),
                (2 * n - 1, [0, 1, 0, 1, 0]),
                (2 * n - 1, [0, 1, 0, 0, 1]),
                (2 * n - 4, [0, 2, 1, 1, 0]),
                (2 * n - 4, [0, 2, 1, 0, 1]),
                (2 * n - 4, [0, 2, 0, 1, 1]),
                (2 - n, [0, 2, 2, 0, 0]),
                (2 - n, [0, 2, 0, 2, 0]),
                (2 - n, [0, 2, 0, 0, 2]),
                ((n - 1) * (n - 1) * (n - 2), [1, 2, 0, 0, 0]),
            ],
        }
    }

    /// The terms that have one smaller cell.
    fn linear_terms(self, family: Family, counts: &Counts) -> Vec<Term<'_>> {
        self.linear_factors(family)
            .into_iter()
            .filter_map(|(factor, taken)| Term::new(factor, &[self.less(taken)?], counts))
            .collect()
    }

    /// The terms that have two smaller cells, the largest first.
    fn product_terms(self, family: Family, counts: &Counts) -> Vec<Term<'_>> {
        let mut terms: Vec<Term> = counts
            .keys()
            .filter_map(|&left| self.product_term(family, left, counts))
            .collect();
        terms.sort_by(|a, b| b.value.cmp(&a.value));
        terms
    }

    /// The product of `left` with the cell that makes this one up. The two orders of a pair are one term.
    fn product_term(self, family: Family, left: Self, counts: &Counts) -> Option<Term<'_>> {
        let Cell {
            vertices,
            hyperedges,
            faces,
        } = left.cell;
        let lost_edges = if family == Family::Maps { 2 } else { 0 };
        let right = self.less([
            left.genus,
            left.size + 2,
            vertices,
            hyperedges + lost_edges,
            faces,
        ])?;
        if left > right {
            return None;
        }
        let weight = |j: usize, k: usize| match family {
            Family::Maps => 3 * (2 * j + 1) * (2 * k + 1),
            _ => (4 + 6 * j) * k,
        };
        let mut factor = weight(left.size, right.size);
        if left != right {
            factor += weight(right.size, left.size);
        }
        Term::new(factor as i32, &[left, right], counts)
    }
}

impl Session {
    /// Every smaller cell if the products are itemised, and otherwise those that the linear terms reach.
    fn smaller_counts(
        &mut self,
        place: &Place,
        is_itemised: bool,
        progress: Progress,
    ) -> Result<Counts> {
        let least_size = if is_itemised {
            0
        } else {
            place.size.saturating_sub(2)
        };
        let least_genus = if is_itemised {
            0
        } else {
            place.genus.saturating_sub(1)
        };
        let mut request = TableRequest::new((least_size..=place.size).into());
        request.family = place.family;
        request.genera = Some((least_genus..=place.genus).into());
        let (table, counter) = self.table(request)?;
        let mut counts = Counts::new();
        for (genus, size, grid) in table.counts(None, counter, progress)?.grids() {
            for (cell, count) in grid.cells() {
                counts.insert(RootedCell { genus, size, cell }, count.clone().into());
            }
        }
        Ok(counts)
    }

    pub fn recurrence_sum(&mut self, place: Place, progress: Progress) -> Result<RecurrenceSum> {
        let is_itemised = place.size <= ITEMISED_SIZE;
        let counts = self.smaller_counts(&place, is_itemised, progress)?;
        let no_cell =
            || Error::Invalid("Only a cell of the grid has these terms. Select one.".into());
        let own = RootedCell {
            genus: place.genus,
            size: place.size,
            cell: place.cell.ok_or_else(no_cell)?,
        };
        let count = counts.get(&own).ok_or_else(no_cell)?;
        let sum = count * (own.size + 1);

        let mut terms = own.linear_terms(place.family, &counts);
        if is_itemised {
            let products = own.product_terms(place.family, &counts);
            // The recurrence starts from the hypermap of one dart, which has no terms.
            if !terms.is_empty() && total(&terms) + total(&products) != sum {
                return Err(Error::CheckFailed(
                    "the terms of the recurrence miss the count".into(),
                ));
            }
            terms.extend(products.into_iter().take(SHOWN_PRODUCTS));
        }
        let rest = &sum - total(&terms);
        let has_others = !terms.is_empty() && rest != BigInt::ZERO;
        Ok(RecurrenceSum {
            terms: terms.iter().map(Term::written).collect(),
            other_products: has_others.then(|| rest.to_string()),
            sum: sum.to_string(),
            count: count.to_string(),
        })
    }
}
