//! A table whose cells hold whole permutations, such as `L,R` over `"(1,2)","(1,2,3)"`.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::column::{Heading, MOST_COLUMNS};
use super::lines::roles;
use crate::notation::report::{ColumnContent, PassedOver, Report, Span};

use crate::notation::permutations::written::{Findings, Standing, Written};
use crate::notation::syntax::{Text, Token, span_of};

/// Spaces come last, and part headings alone, since cycles hold them too.
const DELIMITERS: [char; 6] = ['\t', '|', '&', ';', ',', ' '];

/// How many lines of words above the first permutation may be its headings.
const LINES_ABOVE: usize = 2;

struct HeadingLine {
    span: Span,
    delimiter: char,
    headings: Vec<Option<Heading>>,
}

/// Names each permutation that has no name of its own by the heading of its column.
pub(crate) fn name_by_headings(text: &Text, findings: &mut Findings, report: &mut Report) {
    let has_darts =
        |it: &&Written| it.standing == Standing::Sure && it.form.labels().next().is_some();
    let wholes = findings.members().filter(|it| is_whole_cell(text, it));
    let first = wholes.filter(has_darts).map(|it| it.span).min();
    let Some(line) = first.and_then(|it| heading_line(text, it)) else {
        return;
    };
    if roles(&line.headings) > 0 {
        let is_heading = |it: &Written| {
            line.span.contains(it.span) && text.of(it.span).eq_ignore_ascii_case("id")
        };
        for tuple in &mut findings.tuples {
            // The heading `id` is no identity.
            tuple.members.retain(|it| !is_heading(it));
        }
    }
    let members = findings.tuples.iter_mut().flat_map(|it| &mut it.members);
    let members = members.filter(|it| is_whole_cell(text, it) && it.span.start > line.span.end);
    let mut members = members.sorted_by_key(|it| it.span).collect_vec();
    let mut used = BTreeSet::new();
    let mut rows = Vec::new();
    let mut has_unmatched = false;
    for row in members.chunk_by_mut(|a, b| is_same_line(text, a.span, b.span)) {
        let cells = cells(text, line_round(text, row[0].span), line.delimiter);
        let Some(places) = places(row, &cells, line.headings.len(), line.delimiter) else {
            has_unmatched |= row.len() > 1 || used.is_empty();
            continue;
        };
        for (member, place) in row.iter_mut().zip(places) {
            member.name = line.headings[place].as_ref().map(|it| it.name.clone());
            used.insert(place);
        }
        rows.push(cells);
    }
    if has_unmatched {
        let names = line.headings.iter().flatten().map(|it| it.name.clone());
        report.passes_over(line.span, PassedOver::UnmatchedHeadings(names.collect()));
    }
    if !rows.is_empty() {
        account_for_columns(&line, &used, &rows, report);
    }
}

/// In `b ⇥ (1,2) ⇥ (1,3)` the b is a cell of its own, and names nothing.
fn is_whole_cell(text: &Text, member: &Written) -> bool {
    let before = text.raw[..member.span.start].trim_end_matches([' ', '"', '$']);
    let is_named_by_cell = before.ends_with(['\t', '|', '&']) && member.role().is_none();
    (member.name.is_none() || is_named_by_cell) && !member.is_scattered
}

/// Sets aside the columns that are not `used`, and records each heading that gave no role.
fn account_for_columns(
    line: &HeadingLine,
    used: &BTreeSet<usize>,
    rows: &[Vec<Span>],
    report: &mut Report,
) {
    report.set_aside.push(line.span);
    for (place, heading) in line.headings.iter().enumerate() {
        let order = used.iter().position(|&it| it == place);
        if order.is_none() {
            report
                .set_aside
                .extend(rows.iter().filter_map(|cells| cells.get(place)));
        }
        let Some(Heading { name, span }) = heading else {
            continue;
        };
        let noun = "column";
        let name = name.clone();
        match order {
            Some(_) if roles(&line.headings) > 1 => {}
            Some(place) => report.passes_over(*span, PassedOver::Heading { name, noun, place }),
            None => {
                let column = PassedOver::SpareColumn {
                    heading: Some(name),
                    noun,
                    content: ColumnContent::Facts,
                };
                report.passes_over(*span, column);
            }
        }
    }
}

/// The line of headings above the first permutation. A cell with a line break in it may stand between.
fn heading_line(text: &Text, first: Span) -> Option<HeadingLine> {
    let start = line_round(text, first).start;
    let before = &text.tokens[..text.tokens.partition_point(|it| it.span.end <= start)];
    let lines = before.rsplit(Token::is_break);
    let mut lines = lines
        .filter(|line| line.iter().any(|it| it.text().is_some()))
        .take(LINES_ABOVE);
    let nearest = HeadingLine::new(text, lines.next()?);
    nearest.or_else(|| HeadingLine::new(text, lines.next()?).filter(|it| roles(&it.headings) > 1))
}

impl HeadingLine {
    /// `L,R` or `left;right`. With spaces, as in `For example, take` or `The faces`, it needs the names of two roles.
    fn new(text: &Text, tokens: &[Token]) -> Option<Self> {
        let span = line_round(text, span_of(tokens));
        let is_heading = |it: &Token| it.text().is_some() && !it.is_number() || it.is_separator();
        if tokens.len() > 4 * MOST_COLUMNS
            || !tokens.iter().all(is_heading)
            || text.is_command(span)
        {
            return None;
        }
        let words = text.of(span_of(tokens));
        let delimiter = DELIMITERS.into_iter().find(|&it| words.contains(it))?;
        let cells = cells(text, span, delimiter).into_iter();
        let mut headings = cells.map(|it| heading(text, it)).collect_vec();
        if delimiter == ' ' {
            headings.retain(Option::is_some);
        }
        let is_sentence = delimiter == ' ' || words.contains(", ") || words.contains("; ");
        let count = headings.iter().flatten().count();
        let is_listed = count > 1 && headings.len() <= 2 * MOST_COLUMNS;
        (is_listed && (!is_sentence || roles(&headings) > 1)).then_some(Self {
            span,
            delimiter,
            headings,
        })
    }
}

/// The column of each permutation of a line. With spaces, there must be one for each heading.
fn places(
    row: &[&mut Written],
    cells: &[Span],
    width: usize,
    delimiter: char,
) -> Option<Vec<usize>> {
    if row.len() == width {
        return Some((0..width).collect());
    }
    if delimiter == ' ' || cells.len() > width || row.len() < 2 {
        return None;
    }
    let place = |member: &&mut Written| cells.iter().position(|it| it.contains(member.span));
    let places: Option<Vec<usize>> = row.iter().map(place).collect();
    places.filter(|places| places.iter().all_unique())
}

fn heading(text: &Text, cell: Span) -> Option<Heading> {
    let start = text.tokens.partition_point(|it| it.span.start < cell.start);
    let tokens = text.tokens[start..]
        .iter()
        .take_while(|it| it.span.start < cell.end);
    let words = tokens.filter(|it| it.text().is_some()).collect_vec();
    let span = words.first()?.span.to(words.last()?.span);
    Some(Heading::new(
        &words.iter().filter_map(|it| it.text()).join(" "),
        span,
    ))
}

fn is_same_line(text: &Text, first: Span, next: Span) -> bool {
    !text.raw[first.start..next.start].contains('\n')
}

fn line_round(text: &Text, span: Span) -> Span {
    let start = text.raw[..span.start].rfind('\n').map_or(0, |at| at + 1);
    let length = text.raw[span.start..].find('\n');
    let end = length.map_or(text.raw.len(), |length| span.start + length);
    Span { start, end }
}

/// The stretches of a line between the delimiters that are in no bracket and no string.
fn cells(text: &Text, line: Span, delimiter: char) -> Vec<Span> {
    let mut cells = Vec::new();
    let mut start = line.start;
    let mut depth = 0;
    let mut is_quoted = false;
    for (offset, letter) in text.of(line).char_indices() {
        match letter {
            '"' => is_quoted = !is_quoted,
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            _ if letter == delimiter && depth <= 0 && !is_quoted => {
                let end = line.start + offset;
                cells.push(Span { start, end });
                start = end + 1;
            }
            _ => {}
        }
    }
    cells.push(Span { start, ..line });
    cells
}
