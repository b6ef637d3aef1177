//! Rows as text. Each format is a head, a foot, and the punctuation between the fields of a row.

use std::ops::Range;

use itertools::Itertools;

use super::rows::for_each_row;
use super::{TableFormat, TableRequest, workbook};
use crate::Family;
use crate::count::layer::Layer;
use crate::texts::{BLOCK, Texts};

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

/// The names of the columns before the count.
fn key_names(request: &TableRequest) -> Vec<String> {
    let (size, cell) = (
        format!("{}s", request.family.unit()),
        request.family.cell_names(),
    );
    let cell = if request.totals { &[] } else { cell };
    (["genus", &size].iter().chain(cell))
        .map(ToString::to_string)
        .collect()
}

impl Style {
    pub(super) fn new(request: &TableRequest) -> Self {
        let names = key_names(request);
        let keys = names.len();
        match request.format {
            TableFormat::Csv => {
                Self::plain(format!("{},count\n", names.join(",")), ["", ",", ","], keys)
            }
            TableFormat::Json => {
                let opening =
                    |(place, name)| format!("{}\"{name}\":", if place == 0 { "\n{" } else { "," });
                Self {
                    head: "[".into(),
                    foot: "\n]\n",
                    before: names
                        .iter()
                        .enumerate()
                        .map(opening)
                        .chain([",\"count\":\"".into()])
                        .collect(),
                    after: "\"}",
                    between_rows: ",",
                    wrap: None,
                }
            }
            TableFormat::Bfile => Self::plain(bfile_head(request), ["", "", " "], 1),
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
        let mut text = if first == 0 {
            self.between_rows.into()
        } else {
            String::new()
        };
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
            counts
                .get(place)
                .as_bytes()
                .chunks(*width)
                .map(String::from_utf8_lossy)
                .join(wrap)
        };
        Some((0..counts.len()).map(lines).collect())
    }

    /// The rows of grids. Nearly all text is of this kind, so every piece of a row is made beforehand.
    fn write_grids(&self, layers: &[Layer], counts: &Texts, out: &mut Vec<u8>) {
        let stride = layers
            .iter()
            .map(|layer| layer.degree() + 2)
            .max()
            .unwrap_or(0);
        let numbers = itertools::iproduct!(2..self.keys(), 0..stride);
        let numbers: Texts = numbers
            .map(|(key, value)| self.opening(key, &[value]))
            .collect();
        let mut first = 0;
        for &layer in layers {
            let ends = [&self.opening(0, &[layer.genus, layer.size]), self.after];
            let (ends, stored): (Texts, _) = (ends.iter().collect(), layer.stored_cells().count());
            let widest = 2 * ends.longest(0..2)
                + 3 * numbers.longest(0..numbers.len())
                + counts.longest(first..first + stored);
            let start = out.len();
            out.resize(start + layer.cells().len() * widest + BLOCK, 0);
            let length = write_grid(
                layer,
                [&ends, &numbers, counts],
                stride,
                first,
                &mut out[start..],
            );
            out.truncate(start + length);
            first += stored;
        }
    }
}

/// Returns the length of the text. It is a function of its own, which a browser optimises between calls.
#[inline(never)]
fn write_grid(
    layer: Layer,
    [ends, numbers, counts]: [&Texts; 3],
    stride: usize,
    first: usize,
    out: &mut [u8],
) -> usize {
    let mut at = 0;
    for cell in layer.cells() {
        at = ends.copy(0, out, at);
        at = numbers.copy(cell.vertices, out, at);
        if layer.family == Family::Hypermaps {
            at = numbers.copy(stride + cell.hyperedges, out, at);
        }
        at = numbers.copy(numbers.len() - stride + cell.faces, out, at);
        at = counts.copy(first + layer.place(cell), out, at);
        at = ends.copy(1, out, at);
    }
    at
}

/// The text of a run of layers, with the file's head or foot if the run reaches that end.
pub(super) fn write(
    request: &TableRequest,
    all: &[Layer],
    places: Range<usize>,
    counts: &Texts,
) -> Vec<u8> {
    let (style, layers) = (Style::new(request), &all[places.clone()]);
    let wrapped = style.wrapped(counts);
    let counts = wrapped.as_ref().unwrap_or(counts);
    let mut out = Vec::with_capacity(request.rows(layers) * (counts.longest(0..counts.len()) + 32));
    if request.totals || request.format == TableFormat::Bfile {
        let mut index =
            request.rows(&all[..places.start]) + all.first().map_or(0, |first| first.size.min(1));
        for_each_row(request, layers, counts, &mut |row| {
            let keys: &[usize] = match request.format {
                TableFormat::Bfile if is_indexed_by_size(request) => &[row.size],
                TableFormat::Bfile => &[index],
                _ => &[row.genus, row.size],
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

fn is_indexed_by_size(request: &TableRequest) -> bool {
    request.totals && request.only_genus().is_some()
}

fn bfile_head(request: &TableRequest) -> String {
    let names = key_names(request);
    let index = if is_indexed_by_size(request) {
        format!("n is the number of {}", names[1])
    } else {
        let order = [&names[1..2], &names[..1], &names[2..]].concat();
        format!("The non-zero counts are read by {}", order.join(", then "))
    };
    format!("# {}.\n# {index}.\n", request.title())
}

fn latex_head(request: &TableRequest) -> String {
    let names = key_names(request);
    let symbols: Vec<_> = names
        .iter()
        .map(|name| format!("${}$", &name[..1]))
        .collect();
    let legend: Vec<_> = names
        .iter()
        .zip(&symbols)
        .map(|(name, symbol)| format!("{name}~{symbol}"))
        .collect();
    let header = format!("\\hline\n{} & count \\\\\n\\hline\n", symbols.join(" & "));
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
