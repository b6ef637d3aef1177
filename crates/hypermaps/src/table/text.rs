//! Rows as text. Each format is a head, a foot, and the punctuation between the fields of a row.

use std::ops::Range;

use itertools::Itertools;

use super::rows::for_each_row;
use super::{TableFormat, TableRequest, bfile, workbook};
use crate::Family;
use crate::count::layer::Layer;
use crate::texts::{BLOCK, Padded, Texts};

pub(super) struct Style {
    pub(super) head: String,
    pub(super) foot: &'static str,
    /// What stands before each key of a row, and then before its count.
    before: Vec<String>,
    after: &'static str,
    between_rows: &'static str,
    /// The most digits on a line, and what carries a longer count over to the next.
    wrap: Option<(usize, String)>,
}

impl Style {
    pub(super) fn new(request: &TableRequest) -> Self {
        let names = request.key_names();
        let keys = names.len();
        match request.format {
            TableFormat::Csv => {
                Self::plain(format!("{},count\n", names.join(",")), ["", ",", ","], keys)
            }
            TableFormat::Json => {
                let mut before: Vec<_> = names.iter().map(|name| format!(",\"{name}\":")).collect();
                before[0].replace_range(..1, "\n{");
                before.push(",\"count\":\"".into());
                Self {
                    head: "[".into(),
                    foot: "\n]\n",
                    before,
                    after: "\"}",
                    between_rows: ",",
                    wrap: None,
                }
            }
            TableFormat::Bfile => Self::plain(bfile::head(request, None), ["", "", " "], 1),
            TableFormat::Latex => Self {
                foot: "\\end{longtable}\n",
                after: " \\\\\n",
                // What fits the line of an article beside the keys.
                wrap: Some((
                    68 - 6 * keys,
                    format!("\\rlap{{\\,$\\backslash$}} \\\\\n{}", "& ".repeat(keys)),
                )),
                ..Self::plain(latex_head(request), ["", " & ", " & "], keys)
            },
            TableFormat::Xlsx => Self {
                foot: workbook::SHEET_FOOT,
                after: workbook::ROW_END,
                ..Self::plain(
                    workbook::sheet_head(&names),
                    workbook::ROW_PUNCTUATION,
                    keys,
                )
            },
        }
    }

    /// Lines with punctuation before the first key, before the other keys, and before the count.
    fn plain(head: String, [first, others, last]: [&str; 3], keys: usize) -> Self {
        let mut before = vec![others.to_owned(); keys + 1];
        (before[0], before[keys]) = (first.into(), last.into());
        Self {
            head,
            foot: "",
            before,
            after: "\n",
            between_rows: "",
            wrap: None,
        }
    }

    /// How many numbers stand before the count.
    pub(super) fn keys(&self) -> usize {
        self.before.len() - 1
    }

    pub(super) fn row_bytes(&self, key_digits: f64, digits: f64) -> f64 {
        let punctuation = self.before.iter().map(String::len).sum::<usize>()
            + self.after.len()
            + self.between_rows.len();
        let wraps = self.wrap.as_ref().map_or(0.0, |(width, wrap)| {
            (digits / *width as f64).floor() * wrap.len() as f64
        });
        punctuation as f64 + key_digits + digits + wraps
    }

    /// What stands before the count: some keys from the one at `first`, with their punctuation.
    fn opening(&self, first: usize, keys: &[usize]) -> String {
        let mut text = String::from(if first == 0 { self.between_rows } else { "" });
        for (before, key) in self.before[first..].iter().zip(keys) {
            text += before;
            text += &key.to_string();
        }
        if first + keys.len() == self.keys() {
            text += &self.before[self.keys()];
        }
        text
    }

    fn wrapped(&self, counts: &Texts) -> Option<Texts> {
        let (width, wrap) = self.wrap.as_ref()?;
        let lines = |place| {
            let lines = counts.get(place).as_bytes().chunks(*width);
            lines.map(String::from_utf8_lossy).join(wrap)
        };
        Some((0..counts.len()).map(lines).collect())
    }

    /// The rows of grids. Nearly all text is of this kind, so every piece of a row is made beforehand.
    fn write_grids(&self, layers: &[Layer], counts: &Texts, out: &mut Vec<u8>) {
        let most = layers.iter().map(|layer| layer.degree() + 1).max();
        let column = |key| (0..=most.unwrap_or(0)).map(move |value| self.opening(key, &[value]));
        let keys: [Texts; 3] = [2, 3, self.keys() - 1].map(|key| column(key).collect());
        let longest_keys: usize = keys.iter().map(|key| key.longest(0..key.len())).sum();
        let keys = keys
            .each_ref()
            .map(|key| (0..key.len()).map(|at| key.padded(at)).collect());
        let mut first = 0;
        for &layer in layers {
            let ends = [&self.opening(0, &[layer.genus, layer.size]), self.after];
            let start = out.len();
            let next = first + layer.stored_cells().count();
            let widest = ends[0].len() + longest_keys + counts.longest(first..next) + ends[1].len();
            out.resize(start + layer.cells().len() * widest + BLOCK, 0);
            let ends = Texts::from_iter(ends);
            let unused = write_grid(layer, &ends, &keys, counts, first, &mut out[start..]);
            out.truncate(out.len() - unused);
            first = next;
        }
    }
}

/// Returns how much of `out` is unused. It is a function of its own, which a browser optimises between calls.
#[inline(never)]
fn write_grid(
    layer: Layer,
    ends: &Texts,
    keys: &[Vec<Padded>; 3],
    counts: &Texts,
    first: usize,
    mut out: &mut [u8],
) -> usize {
    let start = ends.padded(0);
    let end = ends.padded(1);
    let [vertices, hyperedges, faces] = keys.each_ref().map(Vec::as_slice);
    for cell in layer.cells() {
        out = vertices[cell.vertices].write(start.write(out));
        if layer.family == Family::Hypermaps {
            out = hyperedges[cell.hyperedges].write(out);
        }
        out = faces[cell.faces].write(out);
        out = end.write(counts.padded(first + layer.place(cell)).write(out));
    }
    out.len()
}

/// The text of a run of layers, with the file's head or foot if the run reaches that end.
pub(super) fn write(
    request: &TableRequest,
    all: &[Layer],
    places: Range<usize>,
    counts: &Texts,
) -> Vec<u8> {
    let mut style = Style::new(request);
    let layers = &all[places.clone()];
    let first_index = bfile::first_index(request, all);
    if request.is_bfile_of_totals() {
        style.head = bfile::head(request, bfile::length_warning(first_index, counts));
    }
    let wrapped = style.wrapped(counts);
    let counts = wrapped.as_ref().unwrap_or(counts);
    let mut out = Vec::with_capacity(request.rows(layers) * (counts.longest(0..counts.len()) + 32));
    if request.totals || request.format == TableFormat::Bfile || !request.cells.admits_all() {
        let mut index = first_index + request.rows(&all[..places.start]);
        for_each_row(request, layers, counts, &mut |row| {
            let keys: &[usize] = match (request.format, row.cell, request.family) {
                (TableFormat::Bfile, ..) => &[index],
                (_, None, _) => &[row.genus, row.size],
                (_, Some(cell), Family::Maps) => &[row.genus, row.size, cell.vertices, cell.faces],
                (_, Some(cell), _) => &[
                    row.genus,
                    row.size,
                    cell.vertices,
                    cell.hyperedges,
                    cell.faces,
                ],
            };
            for piece in [&style.opening(0, keys), row.count, style.after] {
                out.extend_from_slice(piece.as_bytes());
            }
            index += 1;
        });
    } else {
        style.write_grids(layers, counts, &mut out);
    }
    if places.start == 0 {
        out.splice(
            ..style.between_rows.len().min(out.len()),
            style.head.bytes(),
        );
    }
    if places.end == all.len() {
        out.extend_from_slice(style.foot.as_bytes());
    }
    out
}

fn latex_head(request: &TableRequest) -> String {
    let names = request.key_names();
    let symbol = |name: &String| format!("${}$", &name[..1]);
    let symbols = names.iter().map(symbol).join(" & ");
    let header = format!("\\hline\n{symbols} & count \\\\\n\\hline\n");
    let mut legend = names.iter().map(|name| format!("{name}~{}", symbol(name)));
    format!(
        "% Needs \\usepackage{{longtable}} and two runs. A count that ends in a backslash goes on in the next line.\n\
         \\begin{{longtable}}{{{columns}}}\n\
         \\caption{{{title}, by {legend}.}} \\\\\n\
         {header}\\endfirsthead\n{header}\\endhead\n\\hline\n\\endfoot\n",
        columns = "r".repeat(names.len() + 1),
        title = request.title(),
        legend = legend.join(", "),
    )
}
