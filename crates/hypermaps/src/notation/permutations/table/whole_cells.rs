//! A table whose cells hold whole permutations, such as `L,R` over `"(1,2)","(1,2,3)"`.

use std::collections::HashSet;

use itertools::Itertools;

use super::column::{Heading, MOST_COLUMNS};
use super::spare_columns::passed_over;
use crate::notation::permutations::written::{Findings, Standing, Written};
use crate::notation::report::{Report, Span};
use crate::notation::syntax::map_words::{FACT_HEADINGS, NUMBERINGS, REMARK_HEADINGS};
use crate::notation::syntax::vocabulary::{is_one_of, role_name, role_of};
use crate::notation::syntax::{Text, Token, span_of};

/// Spaces come last, and part headings alone, since cycles hold them too.
const DELIMITERS: [char; 6] = ['\t', '|', '&', ';', ',', ' '];

/// Names each permutation that has no name by the heading of its column.
pub(crate) fn name_by_headings(text: &Text, findings: &mut Findings, report: &mut Report) {
    let is_whole_cell = |it: &Written| it.name.is_none() && !it.is_scattered;
    let has_darts =
        |it: &&Written| it.standing == Standing::Sure && it.form.labels().next().is_some();
    let wholes = findings.members().filter(|it| is_whole_cell(it));
    let first = wholes.filter(has_darts).map(|it| it.span).min();
    let Some((delimiter, line)) = first.and_then(|it| heading_line(text, it)) else {
        return;
    };
    // The heading `id` is no identity.
    let has_roles = text
        .of(line)
        .split(delimiter)
        .any(|it| role_of(it.trim_matches(['"', ' '])).is_some());
    if has_roles {
        for tuple in &mut findings.tuples {
            tuple.members.retain(|it| {
                !line.contains(it.span) || !text.of(it.span).eq_ignore_ascii_case("id")
            });
        }
    }
    let members = findings.tuples.iter_mut().flat_map(|it| &mut it.members);
    let mut members = members.filter(|it| is_whole_cell(it)).collect_vec();
    members.sort_by_key(|it| it.span);
    let headings = cells(text, line, delimiter)
        .into_iter()
        .map(|it| heading(text, it));
    let mut headings = headings.collect_vec();
    if delimiter == ' ' {
        headings.retain(Option::is_some);
    }
    if headings.len() > 2 * MOST_COLUMNS {
        return;
    }
    members.retain(|it| it.span.start > line.end);
    let mut used = HashSet::new();
    let mut rows = Vec::new();
    for row in members.chunk_by_mut(|a, b| is_same_line(text, a.span, b.span)) {
        let cells = cells(text, line_round(text, row[0].span), delimiter);
        let Some(places) = places(row, &cells, headings.len(), delimiter) else {
            continue;
        };
        for (member, place) in row.iter_mut().zip(places) {
            if let Some(heading) = &headings[place] {
                member.name = Some(heading.name.clone());
                used.insert(place);
            }
        }
        rows.push(cells);
    }
    if used.is_empty() {
        return warn_of_unmatched(text, line, &headings, report);
    }
    report.set_aside.push(line);
    let spares = headings
        .iter()
        .enumerate()
        .filter(|(place, _)| !used.contains(place));
    for (place, heading) in spares.filter_map(|(place, it)| Some((place, it.as_ref()?))) {
        report
            .set_aside
            .extend(rows.iter().filter_map(|cells| cells.get(place)));
        if !is_needless(&heading.name) {
            report.warn(heading.span, passed_over(Some(&heading.name), "column"));
        }
    }
}

/// The last line of words before the first permutation's line, if it has two cells or more.
fn heading_line(text: &Text, first: Span) -> Option<(char, Span)> {
    let start = line_round(text, first).start;
    let before = &text.tokens[..text.tokens.partition_point(|it| it.span.end <= start)];
    let mut lines = before.rsplit(Token::is_break);
    let tokens = lines.find(|line| line.iter().any(|it| it.text().is_some()))?;
    let line = line_round(text, span_of(tokens));
    let is_heading = |it: &Token| it.text().is_some() && !it.is_number() || it.is_separator();
    let words = tokens.iter().filter(|it| it.text().is_some()).count();
    let is_listed = (2..=2 * MOST_COLUMNS).contains(&words) && !text.is_command(line);
    let delimiter = DELIMITERS
        .into_iter()
        .find(|&it| text.of(span_of(tokens)).contains(it))?;
    // With spaces alone, as in `Two permutations`, only the names of R and L are sure to be headings.
    let has_role = tokens
        .iter()
        .filter_map(Token::text)
        .any(|it| role_of(it).is_some());
    let is_sentence = delimiter == ' ' && !has_role;
    (is_listed && tokens.iter().all(is_heading) && !is_sentence).then_some((delimiter, line))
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
    if delimiter == ' ' || cells.len() != width || row.len() < 2 {
        return None;
    }
    let place = |member: &&mut Written| cells.iter().position(|it| it.contains(member.span));
    let places: Option<Vec<usize>> = row.iter().map(place).collect();
    places.filter(|places| places.iter().all_unique())
}

/// `L, R` over permutations on lines of their own.
fn warn_of_unmatched(text: &Text, line: Span, headings: &[Option<Heading>], report: &mut Report) {
    let roles = headings.iter().flatten().filter_map(|it| role_of(&it.name));
    if matches!(roles.unique().collect_vec()[..], [first, second, ..] if [first, second] != [0, 1])
    {
        let quote = text.quote(line);
        let message = format!(
            "{quote} was not taken as the headings, since the next line lacks a permutation under each. \
             The permutations were taken in order, R before L."
        );
        report.warn(line, message);
    }
}

/// `id`, `genus` or `remarks`.
fn is_needless(heading: &str) -> bool {
    let name = role_name(heading);
    let lists = [NUMBERINGS, FACT_HEADINGS, REMARK_HEADINGS];
    lists.iter().any(|words| is_one_of(&name, words))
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
