//! Rows as text. Each format is a head, a foot, and the punctuation between the fields of a row.

use std::ops::Range;

use super::field::Field;
use super::rows::{Counts, Row, for_each_row};
use super::{Table, TableFormat, TableRequest, estimate, workbook};
use crate::Family;
use crate::count::limits::GRID_DARTS;

/// No key of a grid is larger.
const SMALL_KEY: usize = GRID_DARTS.max;

pub(super) struct Style {
    pub(super) head: String,
    pub(super) foot: &'static str,
    /// What stands before each key of a row, and then before its count.
    before: Vec<String>,
    /// For each key, its small values with their punctuation, once [`Self::prepared`].
    fields: Vec<Vec<Field>>,
    after: &'static str,
    between_rows: &'static str,
    /// The most digits on a line, and what carries a longer count over to the next.
    wrap: Option<(usize, String)>,
}

/// The names of the columns before the count.
pub(super) fn key_names(request: &TableRequest) -> &'static [&'static str] {
    let names: &[_] = match request.family {
        Family::Hypermaps => &["genus", "darts", "vertices", "hyperedges", "faces"],
        Family::Maps => &["genus", "edges", "vertices", "faces"],
    };
    if request.totals { &names[..2] } else { names }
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
                    fields: Vec::new(),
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
                ..Self::plain(workbook::sheet_head(names), workbook::ROW_PUNCTUATION, keys)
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
            fields: Vec::new(),
            after: "\n",
            between_rows: "",
            wrap: None,
        }
    }

    /// Ready to write many rows.
    fn prepared(mut self) -> Self {
        let fields = |before: &String| {
            (0..=SMALL_KEY)
                .map_while(|key| Field::new(before, key))
                .collect()
        };
        self.fields = self.before[..self.keys()].iter().map(fields).collect();
        self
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

    #[inline(never)]
    fn write_row(&self, keys: &[usize], count: &str, out: &mut Vec<u8>) {
        for (place, &key) in keys.iter().enumerate() {
            match self.fields.get(place).and_then(|fields| fields.get(key)) {
                Some(field) => field.push(out),
                None => out.extend(format!("{}{key}", self.before[place]).bytes()),
            }
        }
        push_short(&self.before[keys.len()], out);
        let mut digits = count.as_bytes();
        while let Some((width, wrap)) = &self.wrap
            && digits.len() > *width
        {
            out.extend_from_slice(&digits[..*width]);
            push_short(wrap, out);
            digits = &digits[*width..];
        }
        out.extend_from_slice(digits);
        push_short(self.after, out);
    }
}

impl Table {
    /// The text of a run of slots, with the file's head or foot if the run reaches that end.
    pub(super) fn text(&self, places: &Range<usize>, counts: &[Counts]) -> Vec<u8> {
        let request = &self.request;
        let style = Style::new(request).prepared();
        let slots = &self.slots[places.clone()];
        let estimate: u64 = estimate::text_bytes(request, slots).sum();
        let mut out = Vec::with_capacity(estimate as usize / 4 * 5 + style.head.len());
        if places.start == 0 {
            out.extend_from_slice(style.head.as_bytes());
        }
        let mut rows: usize = self.slots[..places.start]
            .iter()
            .map(|slot| slot.rows(request))
            .sum();
        for_each_row(
            slots,
            counts,
            |Row {
                 genus,
                 size,
                 cell,
                 count,
             }| {
                if rows > 0 {
                    push_short(style.between_rows, &mut out);
                }
                let keys: &[usize] = match (request.format, cell, request.family) {
                    (TableFormat::Bfile, ..) if is_indexed_by_size(request) => &[size],
                    (TableFormat::Bfile, ..) => &[rows + self.slots[0].size.min(1)],
                    (_, None, _) => &[genus, size],
                    (_, Some(cell), Family::Maps) => &[genus, size, cell.vertices, cell.faces],
                    (_, Some(cell), _) => {
                        &[genus, size, cell.vertices, cell.hyperedges, cell.faces]
                    }
                };
                style.write_row(keys, count, &mut out);
                rows += 1;
            },
        );
        if places.end == self.slots.len() {
            out.extend_from_slice(style.foot.as_bytes());
        }
        out
    }
}

fn is_indexed_by_size(request: &TableRequest) -> bool {
    request.totals && request.only_genus().is_some()
}

fn bfile_head(request: &TableRequest) -> String {
    let names = key_names(request);
    let index = if is_indexed_by_size(request) {
        format!("n is the number of {}", names[1])
    } else {
        let order = [&[names[1], names[0]], &names[2..]].concat();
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

/// In WebAssembly, a copy of a few bytes costs more than this loop.
#[inline(always)]
fn push_short(text: &str, out: &mut Vec<u8>) {
    for byte in text.bytes() {
        out.push(byte);
    }
}
