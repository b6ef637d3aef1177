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

    /// Each factor, with what its term takes away.
    #[rustfmt::skip]
    fn linear_terms(self, family: Family) -> Vec<(i32, [usize; 5])> {
        let n = self.size as i32;
        match family {
            Family::Maps => vec![
                (4 * n - 2, [0, 1, 1, 1, 0]), (4 * n - 2, [0, 1, 0, 1, 1]),
                ((n - 1) * (2 * n - 1) * (2 * n - 3), [1, 2, 0, 2, 0]),
            ],
            _ => vec![
                (2 * n - 1, [0, 1, 1, 0, 0]), (2 * n - 1, [0, 1, 0, 1, 0]), (2 * n - 1, [0, 1, 0, 0, 1]),
                (2 * n - 4, [0, 2, 1, 1, 0]), (2 * n - 4, [0, 2, 1, 0, 1]), (2 * n - 4, [0, 2, 0, 1, 1]),
                (2 - n, [0, 2, 2, 0, 0]), (2 - n, [0, 2, 0, 2, 0]), (2 - n, [0, 2, 0, 0, 2]),
                ((n - 1) * (n - 1) * (n - 2), [1, 2, 0, 0, 0]),
            ],
        }
    }

    /// The product of `left` with the cell that makes this one up. The two orders of a pair are one term.
    fn product_term(self, family: Family, left: Self) -> Option<(i32, Vec<Self>)> {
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
        let weight = |j: usize, k: usize| match family {
            Family::Maps => 3 * (2 * j + 1) * (2 * k + 1),
            _ => (4 + 6 * j) * k,
        };
        let swapped = if left == right {
            0
        } else {
            weight(right.size, left.size)
        };
        (left <= right).then(|| {
            (
                (weight(left.size, right.size) + swapped) as i32,
                vec![left, right],
            )
        })
    }
}

impl Session {
    pub fn recurrence_sum(&mut self, place: Place, progress: Progress) -> Result<RecurrenceSum> {
        let Place {
            family,
            genus,
            size,
            ..
        } = place;
        let is_itemised = size <= ITEMISED_SIZE;
        let least = |own: usize, step| {
            if is_itemised {
                0
            } else {
                own.saturating_sub(step)
            }
        };
        let mut request = TableRequest::new((least(size, 2)..=size).into());
        (request.family, request.genera) = (family, Some((least(genus, 1)..=genus).into()));
        let (table, counter) = self.table(request)?;
        let mut counts = BTreeMap::new();
        table.for_each_row(None, counter, progress, &mut |row| {
            let key = row.cell.map(|cell| RootedCell {
                genus: row.genus,
                size: row.size,
                cell,
            });
            counts.extend(key.zip(row.count.parse::<BigInt>().ok()));
        })?;
        let own = place.cell.map(|cell| RootedCell { genus, size, cell });
        let no_cell =
            || Error::Invalid("Only a cell of the grid has these terms. Select one.".into());
        let (own, count) = own
            .and_then(|own| Some((own, counts.get(&own)?)))
            .ok_or_else(no_cell)?;

        let term = |(factor, cells): (i32, Vec<RootedCell>)| {
            let parts: Vec<_> = cells
                .iter()
                .map(|cell| counts.get(cell))
                .collect::<Option<_>>()?;
            let value = parts.iter().copied().product::<BigInt>() * factor;
            let cells = cells
                .into_iter()
                .zip(parts.iter().map(ToString::to_string))
                .collect();
            Some((
                RecurrenceTerm {
                    factor,
                    cells,
                    value: value.to_string(),
                },
                value,
            ))
        };
        let linear = own.linear_terms(family).into_iter();
        let mut terms: Vec<_> = linear
            .filter_map(|(factor, less)| term((factor, vec![own.less(less)?])))
            .collect();
        let lefts = counts.keys().filter(|_| is_itemised);
        let mut products: Vec<_> = lefts
            .filter_map(|&left| term(own.product_term(family, left)?))
            .collect();
        products.sort_by(|a, b| b.1.cmp(&a.1));

        let sum = count * (size + 1);
        let added = |terms: &[(_, BigInt)]| terms.iter().map(|term| &term.1).sum::<BigInt>();
        // The recurrence starts from the hypermap of one dart, which has no terms.
        if is_itemised && !terms.is_empty() && added(&terms) + added(&products) != sum {
            return Err(Error::CheckFailed(
                "the terms of the recurrence miss the count".into(),
            ));
        }
        terms.extend(products.into_iter().take(SHOWN_PRODUCTS));
        let rest = &sum - added(&terms);
        Ok(RecurrenceSum {
            other_products: (!terms.is_empty() && rest != BigInt::ZERO).then(|| rest.to_string()),
            terms: terms.into_iter().map(|term| term.0).collect(),
            sum: sum.to_string(),
            count: count.to_string(),
        })
    }
}
