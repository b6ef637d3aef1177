//! A grid of counts as a LaTeX table, with a column for each number of vertices and a row for each number of hyperedges.

use std::collections::BTreeMap;

use hypermaps::{Error, Family, Result};
use itertools::Itertools;
use serde::Deserialize;
use tsify::Tsify;

use crate::counts::Place;
use crate::degrees::WantedDegrees;

/// In digits: what fits the line of an article beside the rows' numbers, and the gap between two columns.
const LINE_DIGITS: usize = 58;
const GAP_DIGITS: usize = 3;
/// A table with more rows may not fit on a page.
const PAGE_ROWS: usize = 36;

/// A grid that has been counted.
#[derive(Deserialize, Tsify)]
pub struct GridLatexRequest {
    pub place: Place,
    #[serde(default)]
    pub degrees: WantedDegrees,
    /// Those that are not zero.
    pub cells: Vec<GridLatexCell>,
}

#[derive(Deserialize, Tsify)]
pub struct GridLatexCell {
    pub vertices: usize,
    pub hyperedges: usize,
    pub count: String,
}

/// The counts with one number of vertices, by hyperedges.
struct Column<'a> {
    vertices: usize,
    counts: BTreeMap<usize, &'a str>,
}

impl Column<'_> {
    fn digits(&self) -> usize {
        let lengths = self.counts.values().map(|count| count.len());
        lengths.max().unwrap_or(0)
    }
}

impl GridLatexRequest {
    /// A grid that is wider than the line goes on in further tables.
    pub fn latex(&self) -> Result<String> {
        if self.cells.is_empty() {
            return Err(Error::Invalid(
                "This grid is empty. Choose a genus and a size that have some.".into(),
            ));
        }
        let mut by_vertices: BTreeMap<usize, BTreeMap<usize, &str>> = BTreeMap::new();
        for cell in &self.cells {
            let column = by_vertices.entry(cell.vertices).or_default();
            column.insert(cell.hyperedges, &cell.count);
        }
        let mut tables: Vec<Vec<Column>> = vec![Vec::new()];
        let mut width = 0;
        for (vertices, counts) in by_vertices {
            let column = Column { vertices, counts };
            let own_width = column.digits() + GAP_DIGITS;
            if width > 0 && width + own_width > LINE_DIGITS {
                tables.push(Vec::new());
                width = 0;
            }
            width += own_width;
            tables.last_mut().expect("there is a table").push(column);
        }
        let tables = tables.iter().map(|columns| table(columns)).join("\n");
        Ok(format!(
            "% Needs \\usepackage{{longtable}} if a table is too long for one page.\n{}\n\n{tables}",
            self.title()?
        ))
    }

    fn title(&self) -> Result<String> {
        let Place {
            family,
            kind,
            genus,
            size,
            ..
        } = self.place;
        let rules = self.degrees.rules()?;
        let restriction = match rules.are_free() {
            true => String::new(),
            false => format!(" and {rules}"),
        };
        let (hyperedges, faces) = match family {
            Family::Maps => (
                "edges",
                format!("{} - v", (size + 2).saturating_sub(2 * genus)),
            ),
            _ => (
                "hyperedges",
                format!("{} - v - e", (size + 2).saturating_sub(2 * genus)),
            ),
        };
        Ok(format!(
            "\\noindent The {kind} {family} of genus {genus} with {}{restriction}, by vertices~$v$ and \
             {hyperedges}~$e$. Each has ${faces}$ faces.",
            family.size_in_words(size)
        ))
    }
}

fn table(columns: &[Column]) -> String {
    let hyperedges = columns.iter().flat_map(|column| column.counts.keys());
    let rows = hyperedges.sorted().dedup().collect_vec();
    let header = columns.iter().map(|column| column.vertices).join(" & ");
    let mut body = String::new();
    for hyperedges in &rows {
        let count = |column: &Column| {
            column
                .counts
                .get(hyperedges)
                .map_or(String::new(), |it| lines(it))
        };
        body += &format!(
            "{hyperedges} & {} \\\\\n",
            columns.iter().map(count).join(" & ")
        );
    }
    let alignment = "r".repeat(columns.len());
    let head = format!("{{r|{alignment}}}\n$e \\backslash v$ & {header} \\\\\n\\hline\n");
    let lines_each = columns[0].digits().div_ceil(LINE_DIGITS);
    if rows.len() * lines_each > PAGE_ROWS {
        format!("\\begin{{longtable}}{head}\\endhead\n{body}\\end{{longtable}}\n")
    } else {
        format!(
            "\\begin{{center}}\n\\begin{{tabular}}{head}{body}\\end{{tabular}}\n\\end{{center}}\n"
        )
    }
}

/// A count that is too long for the line goes on in the next, after a backslash.
fn lines(count: &str) -> String {
    if count.len() <= LINE_DIGITS {
        return count.into();
    }
    let chunks = count.as_bytes().chunks(LINE_DIGITS);
    let lines = chunks
        .map(String::from_utf8_lossy)
        .join("$\\backslash$\\\\");
    format!("\\begin{{tabular}}[t]{{@{{}}l@{{}}}}{lines}\\end{{tabular}}")
}
