//! The headings of a table's columns, in the ways that typists, R, pandas and NumPy put them.

use itertools::Itertools;

use super::column::Heading;
use super::lines::{Delimiter, TableLine, roles};
use crate::notation::report::{PassedOver, Report, Span};
use crate::notation::syntax::vocabulary::{names_darts, role_of};
use crate::notation::syntax::{Text, Token, span_of};

/// How many lines above a table may be meant as its headings.
const LINES_ABOVE: usize = 3;

/// One for each column.
pub(super) type Headings = Vec<Option<Heading>>;

/// The headings of the lines `body`, from the lines `above` them.
pub(super) fn headings(
    text: &Text,
    above: &[TableLine],
    body: &[TableLine],
    report: &mut Report,
) -> Option<Headings> {
    let found = with_index_name(above, body)
        .or_else(|| on_last_line(above.last()?, body, report))
        .filter(|it| roles(it) > 0)
        .or_else(|| in_comment(text, body))
        .or_else(|| on_last_line(above.last()?, body, &mut Report::default()));
    if found.as_ref().is_none_or(|it| roles(it) < 2) {
        record_lines_above(above, found.as_ref(), report);
    }
    found
}

fn width(body: &[TableLine]) -> usize {
    body[0].filled().last().map_or(0, |last| last + 1)
}

/// `dart,R,L` over `1,2,5`. In a sheet, either line may lack the empty cells at its end.
fn on_last_line(line: &TableLine, body: &[TableLine], report: &mut Report) -> Option<Headings> {
    let mut headings = line.headings();
    let is_known = |it: &Heading| names_darts(&it.name) || role_of(&it.name).is_some();
    let has_known = headings.iter().flatten().any(is_known);
    let has_places = line.delimiter != Delimiter::Space;
    // `Exercise 3` is a title, though it has a word for each of two columns.
    if !has_places && !has_known && line.numbers() > 0 {
        return None;
    }
    if has_known && lacks_index(line, body) {
        headings.insert(0, None);
    } else if line.cells.len() != body[0].cells.len()
        && !(has_places && (has_known || line.cells.len() >= width(body)))
    {
        return None;
    }
    for cell in &line.cells {
        record_end_of_heading(cell.tokens, report);
    }
    Some(headings)
}

/// `R L` over `1 2 5`: the languages R and Python number the lines in a column with no heading.
///
/// If the last column is not even nearly a permutation, then it is the one that has none.
fn lacks_index(line: &TableLine, body: &[TableLine]) -> bool {
    let last = body.iter().map(|it| it.cell(line.cells.len()));
    let distinct = last
        .filter(|it| it.is_number())
        .filter_map(|it| it.word()?.text());
    line.cells.len() + 1 == width(body) && distinct.unique().count() + 1 >= body.len().max(2)
}

/// pandas prints the name of its index, such as `dart`, on a line of its own under `R L`.
fn with_index_name(above: &[TableLine], body: &[TableLine]) -> Option<Headings> {
    let [.., columns, index] = above else {
        return None;
    };
    let names = columns.headings().into_iter().flatten().map(Some);
    let headings = index
        .headings()
        .into_iter()
        .take(1)
        .chain(names)
        .collect_vec();
    (index.filled() == [0] && headings.len() == width(body)).then_some(headings)
}

/// NumPy's `# dart R L`, or `#,R,L`, either of which would be a comment.
fn in_comment(text: &Text, body: &[TableLine]) -> Option<Headings> {
    let (before, _) = text.raw[..body[0].span.start].rsplit_once('\n')?;
    let before = before.trim_end();
    let line = before.rsplit('\n').next()?.trim_start();
    let words = line.strip_prefix(['#', '%'])?;
    let span = Span {
        start: before.len() - line.len(),
        end: before.len(),
    };
    let words = words
        .split([' ', '\t', ',', ';', '|'])
        .filter(|it| !it.is_empty());
    let mut headings = words.map(|it| Some(Heading::new(it, span))).collect_vec();
    if headings.len() + 1 == width(body) {
        headings.insert(0, None);
    }
    (headings.len() == width(body) && roles(&headings) > 1).then_some(headings)
}

/// Records what follows the words of a role's heading: the `(i)` of `σ(i)`.
fn record_end_of_heading(cell: &[Token], report: &mut Report) {
    let name = cell.first().and_then(Token::text);
    if let Some(name) = name.filter(|it| role_of(it).is_some())
        && let Some(start) = cell.iter().position(|it| it.text().is_none())
    {
        report.passes_over(
            span_of(&cell[start..]),
            PassedOver::EndOfHeading { name: name.into() },
        );
    }
}

/// Records the last lines above a table, other than those that its headings are in.
fn record_lines_above(above: &[TableLine], used: Option<&Headings>, report: &mut Report) {
    for line in above.iter().rev().take(LINES_ABOVE) {
        let mut headings = used.into_iter().flatten().flatten();
        if headings.any(|it| line.span.contains(it.span)) {
            continue;
        }
        let tokens = line.cells.iter().flat_map(|cell| cell.tokens);
        let words = tokens.filter_map(Token::text).map(String::from);
        report.passes_over(line.span, PassedOver::UnmatchedHeadings(words.collect()));
    }
}
