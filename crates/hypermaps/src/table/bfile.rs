//! What is particular to an OEIS b-file: its index, and its comments.

use itertools::Itertools;

use super::TableRequest;
use crate::count::layer::Layer;
use crate::texts::Texts;
use crate::{Cell, Family};

/// The most digits that the OEIS takes in one term.
const OEIS_DIGITS: usize = 1000;

/// A sequence by size. Any other b-file numbers its rows in turn.
fn is_indexed_by_size(request: &TableRequest) -> bool {
    request.totals && request.only_genus().is_some()
}

/// The totals that come before those of the layers: sizes too small for the genus, and the empty hypermap.
pub(super) fn leading_terms(request: &TableRequest) -> Vec<u8> {
    let least_genus = request.genera.map_or(0, |genera| genera.from);
    let has_empty = request.totals
        && (request.family, least_genus, request.sizes.from) == (Family::Hypermaps, 0, 0);
    if has_empty {
        return vec![request.cells.admits(Cell::new(1, 0, 1)).into()];
    }
    let least_size = request.family.least_size(least_genus);
    let sizes = (request.sizes.from..=request.sizes.to).take_while(|&size| size < least_size);
    sizes
        .filter(|_| is_indexed_by_size(request))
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

/// The comments, and the leading terms. `warning` is the last comment.
pub(super) fn head(request: &TableRequest, warning: Option<String>) -> String {
    let names = request.key_names();
    let index = if is_indexed_by_size(request) {
        format!("n is the number of {}", names[1])
    } else {
        let order = [&names[1..2], &names[..1], &names[2..]].concat();
        let counts = if request.totals {
            "totals"
        } else {
            "non-zero counts"
        };
        format!("The {counts} are read by {}", order.join(", then "))
    };
    let comments = [request.title(), index].into_iter().chain(warning);
    let terms = (request.sizes.from..).zip(leading_terms(request));
    comments
        .map(|comment| format!("# {comment}.\n"))
        .chain(terms.map(|(n, term)| format!("{n} {term}\n")))
        .join("")
}

/// Only totals grow that long, and their b-file is one part, so `counts` are all of them.
pub(super) fn length_warning(first_index: usize, counts: &Texts) -> Option<String> {
    let place = (0..counts.len()).find(|&place| counts.get(place).len() > OEIS_DIGITS)?;
    Some(format!(
        "Warning: the term at n = {} is the first with more than 1,000 digits, which the OEIS does not accept",
        first_index + place
    ))
}
