//! The rows of a table by degrees, and the reason if it has none.

use num_bigint::BigUint;

use crate::count::degrees::{DegreeCount, DegreesWanted};
use crate::table::TableRequest;
use crate::{Cell, DegreeRules};

/// What has been counted of a table by degrees. It serves this project's own programs.
#[doc(hidden)]
pub struct DegreeCounts<'a> {
    pub(super) request: &'a TableRequest,
    pub(super) rules: &'a DegreeRules,
    pub(super) wanted: &'a DegreesWanted,
    /// In the order of the file.
    pub(super) rows: Vec<DegreeCount>,
}

/// One count, which is not zero. It serves this project's own programs.
#[doc(hidden)]
pub struct DegreeRow<'a> {
    pub genus: usize,
    /// Darts of a hypermap, or edges of a map.
    pub size: usize,
    /// `None` in a total.
    pub cell: Option<Cell>,
    /// The degrees of the vertices, the hyperedges and the faces, as far as the cell is split.
    pub lists: [Option<&'a [usize]>; 3],
    pub count: &'a BigUint,
}

impl<'a> DegreeCounts<'a> {
    pub(super) fn new(
        request: &'a TableRequest,
        rules: &'a DegreeRules,
        wanted: &'a DegreesWanted,
        mut rows: Vec<DegreeCount>,
    ) -> Self {
        if request.totals {
            rows = totals(rows);
        }
        for of_layer in rows.chunk_by_mut(|a, b| a.layer == b.layer) {
            of_layer.sort_by(|a, b| a.lists.cmp(&b.lists));
        }
        Self {
            request,
            rules,
            wanted,
            rows,
        }
    }

    /// In the order of the file.
    pub fn rows(&self) -> impl Iterator<Item = DegreeRow<'_>> {
        self.rows.iter().map(|row| DegreeRow {
            genus: row.layer.genus,
            size: row.layer.size,
            cell: row.cell,
            lists: row.lists.each_ref().map(Option::as_deref),
            count: &row.count,
        })
    }

    /// Of all rows.
    pub fn sum(&self) -> BigUint {
        self.rows.iter().map(|row| &row.count).sum()
    }

    /// The reason that there are no rows, if there are none.
    pub fn why_zero(&self) -> Option<String> {
        if !self.rows.is_empty() {
            return None;
        }
        let Self {
            request, wanted, ..
        } = self;
        let reason = if !wanted.cells().is_empty() {
            "Euler's formula allows these degrees, but no connected pair of permutations has them"
                .into()
        } else if let Some(role) = wanted.unfillable_role() {
            format!("the {role} degrees that are allowed cannot add up to the number of darts")
        } else {
            let genus = match request.genera {
                Some(genera) => format!("genus {genera}"),
                None => "a whole genus of 0 or more".into(),
            };
            let numbers = match request.cells.admits_all() {
                true => "these degrees",
                false => "these degrees and numbers of nodes",
            };
            format!(
                "by Euler's formula, vertices + hyperedges + faces = darts + 2 − 2 × genus, \
                 {numbers} cannot give {genus}"
            )
        };
        Some(format!("The count is zero: {reason}."))
    }
}

fn totals(rows: Vec<DegreeCount>) -> Vec<DegreeCount> {
    let mut totals: Vec<DegreeCount> = Vec::new();
    for row in rows {
        match totals.last_mut() {
            Some(total) if total.layer == row.layer => total.count += row.count,
            _ => totals.push(DegreeCount { cell: None, ..row }),
        }
    }
    totals
}
