//! The file formats. Each is a head, a foot, and the punctuation between the fields of a row.

use itertools::Itertools;

use super::request::Heading;
use super::{TableFormat, TableRequest, bfile, workbook};
use crate::texts::Texts;

pub(super) struct Style {
    pub(super) head: String,
    pub(super) foot: &'static str,
    /// What stands before each key of a row, and then before its count.
    before: Vec<String>,
    pub(super) after: &'static str,
    pub(super) between_rows: &'static str,
    /// The most digits on a line, and what carries a longer count over to the next.
    wrap: Option<(usize, String)>,
}

impl Style {
    pub(super) fn new(request: &TableRequest) -> Self {
        Self::with_heading(request, &request.heading())
    }

    pub(super) fn with_heading(request: &TableRequest, heading: &Heading) -> Self {
        let names = &heading.names;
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
            TableFormat::Bfile => Self::plain(bfile::head(request, heading, &[]), ["", "", " "], 1),
            TableFormat::Latex => Self {
                foot: "\\end{longtable}\n",
                after: " \\\\\n",
                // What fits the line of an article beside the keys.
                wrap: Some((
                    68 - 6 * keys,
                    format!("\\rlap{{\\,$\\backslash$}} \\\\\n{}", "& ".repeat(keys)),
                )),
                ..Self::plain(latex_head(heading), ["", " & ", " & "], keys)
            },
            TableFormat::Xlsx => Self {
                head: workbook::sheet_head(heading),
                foot: workbook::SHEET_FOOT,
                before: workbook::row_punctuation(heading),
                after: workbook::ROW_END,
                between_rows: "",
                wrap: None,
            },
        }
    }

    /// Lines with punctuation before the first key, before the other keys, and before the count.
    fn plain(head: String, [first, others, last]: [&str; 3], keys: usize) -> Self {
        let mut before = vec![others.to_owned(); keys + 1];
        before[0] = first.into();
        before[keys] = last.into();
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
    pub(super) fn opening(&self, first: usize, keys: &[impl ToString]) -> String {
        let mut text = String::new();
        if first == 0 {
            text += self.between_rows;
        }
        for (before, key) in self.before[first..].iter().zip(keys) {
            text += before;
            text += &key.to_string();
        }
        if first + keys.len() == self.keys() {
            text += &self.before[self.keys()];
        }
        text
    }

    /// The counts with their line breaks, if this format has any.
    pub(super) fn wrapped(&self, counts: &Texts) -> Option<Texts> {
        self.wrap.as_ref()?;
        let lines = |place| self.wrap(counts.get(place));
        Some((0..counts.len()).map(lines).collect())
    }

    /// A count with any line breaks that this format needs.
    pub(super) fn wrap(&self, count: &str) -> String {
        let Some((width, wrap)) = &self.wrap else {
            return count.into();
        };
        let lines = count.as_bytes().chunks(*width);
        lines.map(String::from_utf8_lossy).join(wrap)
    }
}

fn latex_head(heading: &Heading) -> String {
    let names = &heading.names;
    let symbol = |name: &String| format!("${}$", &name[..1]);
    let symbols = names.iter().map(symbol).join(" & ");
    let header = format!("\\hline\n{symbols} & count \\\\\n\\hline\n");
    let mut legend = names
        .iter()
        .map(|name| format!("{}~{}", name.replace('_', " "), symbol(name)));
    format!(
        "% Needs \\usepackage{{longtable}} and two runs. A count that ends in a backslash goes on in the next line.\n\
         \\begin{{longtable}}{{{columns}}}\n\
         \\caption{{{title}, by {legend}.}} \\\\\n\
         {header}\\endfirsthead\n{header}\\endhead\n\\hline\n\\endfoot\n",
        columns = "r".repeat(names.len() + 1),
        title = heading.title.replace('^', "\\^{}"),
        legend = legend.join(", "),
    )
}
