//! Rows as text, in any style.

use std::ops::Range;

use super::rows::{Row, for_each_row};
use super::style::Style;
use super::warning::TableWarning;
use super::{TableFormat, TableRequest, bfile};
use crate::Family;
use crate::count::layer::{Detail, Layer};
use crate::texts::{BLOCK, Padded, Texts};

/// A stretch of a file. It serves this project's own programs.
#[doc(hidden)]
pub struct TablePart {
    /// In UTF-8.
    pub text: Vec<u8>,
    /// What a user should know about it.
    pub warnings: Vec<TableWarning>,
}

/// About the bytes of a row beside its count.
const KEY_BYTES: usize = 32;

/// The text of a run of layers, with the file's head or foot if the run reaches that end.
pub(super) fn write(
    request: &TableRequest,
    all: &[Layer],
    places: Range<usize>,
    counts: &Texts,
) -> TablePart {
    let mut style = Style::new(request);
    let layers = &all[places.clone()];
    let first_index = bfile::first_index(request, all);
    let mut warnings = Vec::new();
    if request.is_bfile_of_totals() {
        warnings.extend(bfile::length_warning(first_index, counts));
        style.head = bfile::head(request, &request.heading(), &warnings);
    }
    let wrapped = style.wrapped(counts);
    let counts = wrapped.as_ref().unwrap_or(counts);
    let row_bytes = KEY_BYTES + counts.longest(0..counts.len());
    let mut text = Vec::with_capacity(request.rows(layers) * row_bytes);
    if request.totals || request.format == TableFormat::Bfile || !request.cells.admits_all() {
        let mut index = first_index + request.rows(&all[..places.start]);
        for_each_row(request, layers, counts, &mut |row| {
            let opening = row_opening(request, &style, row, index);
            for piece in [&opening, row.count, style.after] {
                text.extend_from_slice(piece.as_bytes());
            }
            index += 1;
        });
    } else {
        write_whole_grids(&style, layers, counts, &mut text);
    }
    if places.start == 0 {
        // Each row begins with what parts it from the one before. The head takes the place of the first.
        let separator = style.between_rows.len().min(text.len());
        text.splice(..separator, style.head.bytes());
    }
    if places.end == all.len() {
        text.extend_from_slice(style.foot.as_bytes());
    }
    TablePart { text, warnings }
}

/// What stands before the count of a row. `index` is its number in a b-file.
fn row_opening(request: &TableRequest, style: &Style, row: Row, index: usize) -> String {
    let Row { genus, size, .. } = row;
    let keys: &[usize] = match (request.format, row.cell, request.family) {
        (TableFormat::Bfile, _, _) => &[index],
        (_, None, _) => &[genus, size],
        (_, Some(cell), Family::Maps) => &[genus, size, cell.vertices, cell.faces],
        (_, Some(cell), Family::Hypermaps) => {
            &[genus, size, cell.vertices, cell.hyperedges, cell.faces]
        }
    };
    style.opening(0, keys)
}

/// The text of each column of cells with its punctuation, by its number.
struct CellKeys<'a> {
    vertices: Vec<Padded<'a>>,
    hyperedges: Vec<Padded<'a>>,
    faces: Vec<Padded<'a>>,
}

/// Nearly all text is of this kind, so every piece of a row is made beforehand.
fn write_whole_grids(style: &Style, layers: &[Layer], counts: &Texts, out: &mut Vec<u8>) {
    let largest_key = layers.iter().map(|layer| layer.degree() + 1).max();
    let column = |place: usize| -> Texts {
        (0..=largest_key.unwrap_or(0))
            .map(|number| style.opening(place, &[number]))
            .collect()
    };
    // The genus and the size come first, and maps have no column of hyperedges.
    let columns = [column(2), column(3), column(style.keys() - 1)];
    let longest_keys: usize = columns.iter().map(|it| it.longest(0..it.len())).sum();
    let keys = CellKeys {
        vertices: columns[0].all_padded(),
        hyperedges: columns[1].all_padded(),
        faces: columns[2].all_padded(),
    };
    let mut first = 0;
    for &layer in layers {
        let opening = style.opening(0, &[layer.genus, layer.size]);
        let next = first + layer.values(Detail::Cells);
        let widest = opening.len() + longest_keys + counts.longest(first..next) + style.after.len();
        let start = out.len();
        out.resize(start + layer.cells().len() * widest + BLOCK, 0);
        let ends = Texts::from_iter([&opening, style.after]);
        let unused = write_grid(layer, &ends, &keys, counts, first, &mut out[start..]);
        out.truncate(out.len() - unused);
        first = next;
    }
}

/// Returns how much of `out` is unused. `ends` has the start and the end of every row, and the layer's counts
/// begin at `first`. It is a function of its own, which a browser optimises between calls.
#[inline(never)]
fn write_grid(
    layer: Layer,
    ends: &Texts,
    keys: &CellKeys,
    counts: &Texts,
    first: usize,
    mut out: &mut [u8],
) -> usize {
    let start = ends.padded(0);
    let end = ends.padded(1);
    for cell in layer.cells() {
        out = start.write(out);
        out = keys.vertices[cell.vertices].write(out);
        if layer.family == Family::Hypermaps {
            out = keys.hyperedges[cell.hyperedges].write(out);
        }
        out = keys.faces[cell.faces].write(out);
        out = counts.padded(first + layer.place(cell)).write(out);
        out = end.write(out);
    }
    out.len()
}
