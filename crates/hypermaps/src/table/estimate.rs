//! The size of a table, before anything is counted.

use serde::Serialize;

use super::text::Style;
use super::{Slot, Table, TableFormat, TableRequest};
use crate::Family;

/// How large a table is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableSize {
    /// Exact, without the header.
    pub rows: usize,
    /// An estimate.
    pub bytes: u64,
}

impl Table {
    /// Answers at once.
    pub fn size(&self) -> TableSize {
        let request = &self.request;
        let rows = self.slots.iter().map(|slot| slot.rows(request)).sum();
        let bytes = if request.format == TableFormat::Xlsx {
            workbook_bytes(request, &self.slots)
        } else {
            let style = Style::new(request);
            text_bytes(request, &self.slots).sum::<u64>()
                + (style.head.len() + style.foot.len()) as u64
        };
        TableSize { rows, bytes }
    }
}

/// The estimated text of each slot.
pub(super) fn text_bytes(request: &TableRequest, slots: &[Slot]) -> impl Iterator<Item = u64> {
    let style = Style::new(request);
    slots
        .iter()
        .zip(digits(request, slots))
        .map(move |(slot, digits)| {
            let key = |number: usize| (number as f64).log10().max(0.5) + 0.5;
            let cell_keys =
                style.keys().saturating_sub(2) as f64 * key(slot.excess(request.family) / 4);
            let row = style.row_bytes(key(slot.genus) + key(slot.size) + cell_keys, digits);
            (slot.rows(request) as f64 * row).ceil() as u64
        })
}

/// Deflate packs a digit into half a byte, and finds the mirror image of a cell in its own line of the grid.
fn workbook_bytes(request: &TableRequest, slots: &[Slot]) -> u64 {
    const PACKAGE: f64 = 2500.0;
    const ROW: f64 = 7.0;
    let each_digit = if request.totals { 0.5 } else { 0.25 };
    let slots = slots.iter().zip(digits(request, slots));
    let rows = slots.map(|(slot, digits)| slot.rows(request) as f64 * (ROW + each_digit * digits));
    (PACKAGE + rows.sum::<f64>()) as u64
}

/// About how many digits a count has in each slot.
///
/// With size d and excess n, the highest genus has about d! hypermaps or 2ᵈ d! maps, and the plane about 8ᵈ
/// or 12ᵈ. Between the two, d! / n! times the n-th power of a base is close. A typical cell has a smaller
/// base, fitted to the whole tables.
pub(super) fn digits(request: &TableRequest, slots: &[Slot]) -> impl Iterator<Item = f64> {
    let (base, each_genus) = match (request.family, request.totals) {
        (Family::Hypermaps, true) => (8.0, 1.0),
        (Family::Hypermaps, false) => (5.0, 1.0),
        (Family::Maps, true) => (12.0, 4.0),
        (Family::Maps, false) => (8.5, 4.0),
    };
    let mut log_factorials = vec![0.0];
    for n in 1..=request.sizes.to {
        log_factorials.push(log_factorials[n - 1] + (n as f64).log10());
    }
    slots.iter().map(move |slot| {
        let excess = slot.excess(request.family);
        let falling = log_factorials[slot.size - 1.min(slot.size)] - log_factorials[excess];
        let powers = excess as f64 * f64::log10(base) + slot.genus as f64 * f64::log10(each_genus);
        (falling + powers).max(1.0)
    })
}
