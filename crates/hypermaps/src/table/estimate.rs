//! The size of a table, before anything is counted.

use std::iter::zip;

use super::style::Style;
use super::{TableFormat, TableRequest};
use crate::Family;
use crate::count::layer::{Detail, Layer};

pub(super) fn file_bytes(request: &TableRequest, layers: &[Layer]) -> u64 {
    if request.format == TableFormat::Xlsx {
        return workbook_bytes(request, layers);
    }
    let style = Style::new(request);
    text_bytes(request, layers).sum::<u64>() + (style.head.len() + style.foot.len()) as u64
}

/// The estimated text of each layer.
pub(super) fn text_bytes(request: &TableRequest, layers: &[Layer]) -> impl Iterator<Item = u64> {
    let style = Style::new(request);
    zip(layers, digits(request, layers)).map(move |(layer, digits)| {
        let key = |number: usize| (number as f64).log10().max(0.5) + 0.5;
        let cell_keys = style.keys().saturating_sub(2) as f64 * key(layer.degree() / 4);
        let row = style.row_bytes(key(layer.genus) + key(layer.size) + cell_keys, digits);
        (request.rows(&[*layer]) as f64 * row).ceil() as u64
    })
}

/// Deflate packs a digit into half a byte, and finds the mirror image of a cell in its own line of the grid.
fn workbook_bytes(request: &TableRequest, layers: &[Layer]) -> u64 {
    const PACKAGE: f64 = 2500.0;
    const ROW: f64 = 7.0;
    let each_digit = if request.totals { 0.5 } else { 0.25 };
    let rows = zip(layers, digits(request, layers))
        .map(|(layer, digits)| request.rows(&[*layer]) as f64 * (ROW + each_digit * digits));
    (PACKAGE + rows.sum::<f64>()) as u64
}

/// About how many digits a count has in each layer.
///
/// With size d and excess n, the highest genus has about d! hypermaps or 2ᵈ d! maps, and the plane about 8ᵈ
/// or 12ᵈ. Between the two, d! / n! times the n-th power of a base is close. A typical cell has a smaller
/// base, fitted to the whole tables.
fn digits(request: &TableRequest, layers: &[Layer]) -> impl Iterator<Item = f64> {
    let (base, each_genus) = match (request.family, request.detail() == Detail::Totals) {
        (Family::Hypermaps, true) => (8.0, 1.0),
        (Family::Hypermaps, false) => (5.0, 1.0),
        (Family::Maps, true) => (12.0, 4.0),
        (Family::Maps, false) => (8.5, 4.0),
    };
    let mut log_factorials = vec![0.0];
    for n in 1..=request.sizes.to {
        log_factorials.push(log_factorials[n - 1] + (n as f64).log10());
    }
    layers.iter().map(move |layer| {
        let excess = layer.degree();
        let falling = log_factorials[layer.size.saturating_sub(1)] - log_factorials[excess];
        let powers = excess as f64 * f64::log10(base) + layer.genus as f64 * f64::log10(each_genus);
        (falling + powers).max(1.0)
    })
}
