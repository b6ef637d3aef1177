//! What is particular to an OEIS b-file: its index, and its comments.

use super::request::{Heading, TableRequest};
use super::warning::{OEIS_DIGITS, TableWarning};
use crate::count::layer::Layer;
use crate::texts::Texts;
use crate::{Cell, Family};

/// A sequence by size. Any other b-file numbers its rows in turn.
fn is_indexed_by_size(request: &TableRequest) -> bool {
    request.totals && request.only_genus().is_some()
}

/// The totals that come before those of the layers: sizes too small for the genus, and the empty hypermap.
pub(super) fn leading_terms(request: &TableRequest) -> Vec<u8> {
    let least_genus = request.genera.map_or(0, |genera| genera.from);
    let has_empty = request.totals
        && request.family == Family::Hypermaps
        && least_genus == 0
        && request.sizes.from == 0;
    if has_empty {
        return vec![request.cells.admits(Cell::new(1, 0, 1)).into()];
    }
    if !is_indexed_by_size(request) {
        return Vec::new();
    }
    let least_size = request.family.least_size(least_genus);
    (request.sizes.from..=request.sizes.to)
        .take_while(|&size| size < least_size)
        .map(|_| 0)
        .collect()
}

/// The index of the first row of `layers`, which are all those of the table.
pub(super) fn first_index(request: &TableRequest, layers: &[Layer]) -> usize {
    let size = layers.first().map_or(0, |first| first.size);
    if is_indexed_by_size(request) {
        size
    } else {
        size.min(1)
    }
}

/// The comments, and the leading terms. The warnings are the last comments.
pub(super) fn head(request: &TableRequest, heading: &Heading, warnings: &[TableWarning]) -> String {
    let names = heading.names.clone();
    let index = if is_indexed_by_size(request) {
        format!("n is the number of {}", names[1])
    } else {
        // The size comes before the genus.
        let mut order = names;
        order.swap(0, 1);
        let counts = if request.totals {
            "totals"
        } else {
            "non-zero counts"
        };
        format!("The {counts} are read by {}", order.join(", then "))
    };
    let mut head = format!("# {}.\n# {index}.\n", heading.title);
    for warning in warnings {
        head += &format!("# Warning: {warning}\n");
    }
    for (n, term) in (request.sizes.from..).zip(leading_terms(request)) {
        head += &format!("{n} {term}\n");
    }
    head
}

/// Only totals grow that long, and their b-file is one part, so `counts` are all of them.
pub(super) fn length_warning(first_index: usize, counts: &Texts) -> Option<TableWarning> {
    let place = (0..counts.len()).find(|&place| counts.get(place).len() > OEIS_DIGITS)?;
    Some(TableWarning::TooLongForOeis {
        index: first_index + place,
    })
}
