//! A table with a line for each dart, whose columns are lists of images.

use itertools::Itertools;

use super::column::{MOST_COLUMNS, TableCell, TableColumn};
use super::headings::{Headings, headings};
use super::lines::{Delimiter, TableLine, roles, table_lines};
use crate::notation::permutations::form::Form;
use crate::notation::report::{Flaw, Report, Span};
use crate::notation::syntax::TokenKind::Ellipsis;
use crate::notation::syntax::vocabulary::{names_darts, role_name};
use crate::notation::syntax::{Text, Token};

/// With no headings, fewer lines than this are more likely two or three lists with a misprint.
const UNHEADED_LINES: usize = 4;

/// The columns of a table, and what there is to report if it is the one that is read.
pub(super) struct ColumnTable {
    pub(super) columns: Vec<TableColumn>,
    pub(super) report: Report,
}

/// The lines of one table.
#[derive(Default)]
struct Section<'a> {
    above: Vec<TableLine<'a>>,
    body: Vec<TableLine<'a>>,
    /// The dots that stand for some of its lines.
    gap: Option<Span>,
    /// Whether its headings have come again before it was whole, as on each page of a long table.
    has_pages: bool,
}

/// Each table among the lines of a text.
pub(super) fn column_tables(text: &Text, tokens: &[Token]) -> Vec<ColumnTable> {
    let mut lines = table_lines(text, tokens);
    lines.retain(|line| !is_type_line(text, line));
    let numbered = first_numbered_line(&lines);
    let lettered = || Some(lines.iter().position(heads_letters)? + 1);
    let Some(first) = numbered.or_else(lettered).filter(|&it| it < lines.len()) else {
        return Vec::new();
    };
    let width = lines[first].cells.len();
    if lines[first].filled().len() > MOST_COLUMNS {
        return Vec::new();
    }
    let is_body = |line: &TableLine| match numbered {
        Some(_) => has_darts(line),
        None => line.cells.len() == width && !heads_letters(line),
    };
    let tables = sections(lines, first, is_body).into_iter();
    tables
        .filter_map(|it| table(text, it, numbered.is_some()))
        .collect()
}

/// A tibble's `<int> <int> <int>`.
fn is_type_line(text: &Text, line: &TableLine) -> bool {
    let mut words = text.of(line.span).split_whitespace();
    words.all(|word| word.starts_with('<') && word.ends_with('>'))
}

/// A title may hold numbers too, but the line after it is unlike it.
fn first_numbered_line(lines: &[TableLine]) -> Option<usize> {
    let has_numbers = |line: &TableLine| line.numbers() > 1;
    let first = lines.windows(2).position(|two| two.iter().all(has_numbers));
    let first = first.or_else(|| lines.iter().position(has_numbers))?;
    // A cell that is missing in the first lines makes them no title.
    let is_damaged = |line: &&TableLine| has_darts(line);
    let damaged = lines[..first].iter().rev().take_while(is_damaged).count();
    let is_headed = first > damaged && roles(&lines[first - damaged - 1].headings()) > 1;
    Some(if is_headed { first - damaged } else { first })
}

fn has_darts(line: &TableLine) -> bool {
    let first = line.cell(0);
    line.numbers() > 1 || line.numbers() == 1 && (first.is_number() || first.word().is_none())
}

/// Only `dart,a,b`, the d of `d R(d) L(d)`, or roles as in `x,next,twin` show that letters are darts.
fn heads_letters(line: &TableLine) -> bool {
    if line.cells.len() > MOST_COLUMNS || line.filled().len() < 3 {
        return false;
    }
    let headings = line.headings();
    let Some(first) = headings.iter().take(2).flatten().next() else {
        return false;
    };
    let mut cells = line.cells.iter();
    let argument = cells.find_map(|cell| cell.tokens.last()?.lone()?.text());
    let is_parted = line.delimiter != Delimiter::Space || names_darts(&first.name);
    let has_words = line
        .cells
        .iter()
        .all(|it| it.is_empty() || it.word().is_some());
    role_name(&first.name).starts_with("dart")
        || Some(&*first.name) == argument
        || roles(&headings[1..]) > 1 && is_parted && has_words && !has_letters_only(line)
}

/// `a,r,l` may be darts, unlike `x,R,L` or `d,σ,α`.
fn has_letters_only(line: &TableLine) -> bool {
    let mut words = line.cells.iter().filter_map(|it| it.word()?.text());
    let is_letter = |word: &str| word.len() == 1 && word.bytes().all(|it| it.is_ascii_lowercase());
    words.all(is_letter) && line.heading(0).is_none_or(|it| it.name != "d")
}

/// New headings begin a new table, unless they only repeat those of one that is not yet whole.
fn sections<'a>(
    mut lines: Vec<TableLine<'a>>,
    first: usize,
    is_body: impl Fn(&TableLine) -> bool,
) -> Vec<Section<'a>> {
    let rest = lines.split_off(first);
    let mut all = Vec::new();
    let mut section = Section {
        above: lines,
        ..Section::default()
    };
    let mut between: Vec<TableLine> = Vec::new();
    for line in rest {
        if !is_body(&line) {
            between.push(line);
            continue;
        }
        if between
            .last()
            .is_some_and(|it| begins_table(it, &mut section))
        {
            // A title with numbers stands between the tables.
            section.body.pop_if(|last| {
                last.cells.len() != line.cells.len() && last.delimiter != line.delimiter
            });
            all.push(std::mem::take(&mut section));
            section.above = std::mem::take(&mut between);
        }
        let dots = between.drain(..).find(has_dots);
        section.gap = section.gap.or(dots.map(|it| it.span));
        section.body.push(line);
    }
    all.push(section);
    all.retain(|it| !it.body.is_empty());
    all
}

fn begins_table(line: &TableLine, section: &mut Section) -> bool {
    let names = |line: &TableLine| {
        line.headings()
            .into_iter()
            .flatten()
            .map(|it| it.name)
            .collect_vec()
    };
    if section
        .above
        .last()
        .is_none_or(|last| names(last) != names(line))
    {
        return roles(&line.headings()) > 1;
    }
    section.has_pages = section.has_pages || !is_whole(&section.body);
    !section.has_pages
}

/// Whether two columns hold the same darts.
fn is_whole(body: &[TableLine]) -> bool {
    let filled = body.first().map_or(Vec::new(), TableLine::filled);
    let places = filled.into_iter().take(MOST_COLUMNS);
    let columns = places.map(|place| TableColumn::new(None, place, &cells(body, place)));
    let columns = columns.collect_vec();
    columns
        .iter()
        .array_combinations()
        .any(|[a, b]| a.has_darts_of(b))
}

fn has_dots(line: &TableLine) -> bool {
    let mut tokens = line.cells.iter().flat_map(|cell| cell.tokens);
    tokens.any(|token| token.is(&Ellipsis))
}

fn cells<'a>(body: &[TableLine<'a>], place: usize) -> Vec<TableCell<'a>> {
    body.iter().map(|line| line.cell(place)).collect()
}

fn table(text: &Text, mut section: Section, has_numbers: bool) -> Option<ColumnTable> {
    let mut report = Report::default();
    close_up_tabs(&mut section);
    let headings = take_numbers_as_headings(&mut section, &mut report)
        .or_else(|| headings(text, &section.above, &section.body, &mut report));
    let body = &section.body;
    if headings.is_none() && body.len() < UNHEADED_LINES {
        return None;
    }
    let headings = headings.unwrap_or_default();
    let flaw = gap_flaw(&section).or_else(|| line_flaw(body));
    let mut columns = Vec::new();
    let places = headings.iter().positions(Option::is_some);
    for place in places
        .chain(body[0].filled())
        .chain(body[body.len() - 1].filled())
        .sorted()
        .dedup()
    {
        let heading = headings.get(place).cloned().flatten();
        let mut column = TableColumn::new(heading, place, &cells(body, place));
        column.is_text &= has_numbers;
        if let Some(flaw) = flaw.clone().filter(|_| !column.is_text) {
            column.list.form = Form::Flawed(flaw).into();
        }
        columns.push(column);
        if columns.len() > MOST_COLUMNS {
            return None;
        }
    }
    Some(ColumnTable { columns, report })
}

/// A typist lines up columns with any number of tabs, where a sheet has one tab for each cell.
fn close_up_tabs(section: &mut Section) {
    let filled = section.body.iter().map(TableLine::filled).collect_vec();
    let has_tabs = section.body.iter().all(|it| it.delimiter == Delimiter::Tab);
    if !has_tabs || !filled.iter().map(Vec::len).all_equal() {
        return;
    }
    let headed = section.above.last().map_or(Vec::new(), TableLine::filled);
    let is_unheaded = |place: &usize| !headed.contains(place) && headed.first() < Some(place);
    let is_askew = headed.len() == filled[0].len() && filled[0].iter().any(is_unheaded);
    if is_askew || !filled.iter().all_equal() {
        for line in section.body.iter_mut().chain(section.above.last_mut()) {
            line.cells.retain(|cell| !cell.is_empty());
        }
    }
}

/// `,0,1` over `0,2,5`: pandas numbers the columns that have no names.
fn take_numbers_as_headings(section: &mut Section, report: &mut Report) -> Option<Headings> {
    let [top, next, ..] = &section.body[..] else {
        return None;
    };
    let words = top
        .filled()
        .into_iter()
        .map(|it| top.cell(it).word()?.text());
    let counts_columns = words
        .zip(0..)
        .all(|(word, place)| word == Some(&place.to_string()));
    let is_above_index = top.filled().len() + 1 == next.filled().len()
        && (top.delimiter == Delimiter::Space || top.cell(0).is_empty());
    if !counts_columns
        || !is_above_index
        || section
            .above
            .last()
            .is_some_and(|it| roles(&it.headings()) > 0)
    {
        return None;
    }
    let top = section.body.remove(0);
    report.set_aside.push(top.span);
    let names = top.headings().into_iter().flatten().map(Some);
    Some(std::iter::once(None).chain(names).collect())
}

fn gap_flaw(section: &Section) -> Option<Flaw> {
    let message = "These dots stand for lines of the table that are left out. Give every line, \
                   or save the table as CSV.";
    Some(section.gap?.flaw(message))
}

/// A line of which no one cell can be blamed: spaces do not show which is missing.
fn line_flaw(body: &[TableLine]) -> Option<Flaw> {
    let counts = body.iter().map(TableLine::numbers).counts();
    let (usual, _) = counts
        .into_iter()
        .max_by_key(|&(numbers, lines)| (lines, numbers))?;
    let line = body.iter().find(|line| line.numbers() < usual)?;
    let count = line.cells.len();
    (line.delimiter == Delimiter::Space && count < usual).then(|| {
        line.span.flaw(format!(
            "A cell of this line is empty: it has {count}, and the others have {usual}. Give each column its dart."
        ))
    })
}
