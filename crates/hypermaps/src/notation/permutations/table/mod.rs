//! Permutations as the rows or columns of a table.
//!
//! `records`, `columns` and `bare_rows` each find tables of one shape. In the one that is read,
//! `dart_column` finds the darts, and `spare_columns` accounts for all that is not R or L.

mod bare_rows;
mod column;
mod columns;
mod dart_column;
mod headings;
mod lines;
mod records;
mod spare_columns;
mod whole_cells;

use std::borrow::Cow;

use itertools::Itertools;

use self::bare_rows::bare_rows;
use self::column::{MOST_COLUMNS, TableColumn};
use self::columns::{ColumnTable, column_tables};
use self::dart_column::apply_dart_column;
use self::records::{RecordTable, record_tables};
use self::spare_columns::without_spares;
pub(super) use self::whole_cells::name_by_headings;
use super::form::Form;
use super::rows::RowReader;
use super::written::Written;
use crate::notation::report::{LineNoun, PassedOver, Report, Span};
use crate::notation::syntax::TokenKind::{Arrow, Comma, Equals, Group, Line, NewRow};
use crate::notation::syntax::label::same_labels;
use crate::notation::syntax::products::index_after_name;
use crate::notation::syntax::vocabulary::{looks_like_name, names_darts, role_of};
use crate::notation::syntax::words::DATA_FRAMES;
use crate::notation::syntax::{Bracket, Text, Token, callee, is_flat};

/// How many headings such as `R(x)` are looked at.
const ARGUMENTS: usize = 8;

/// The lists of the text's table. Records apart, there are none where brackets or arrows hold darts.
pub(super) fn lists(text: &Text, rows: &RowReader, report: &mut Report) -> Vec<Written> {
    let records = record_tables(text);
    if !records.is_empty() {
        report.knows(DATA_FRAMES);
        return one_table(
            records.into_iter().map(with_report).collect(),
            &[],
            "key",
            report,
        );
    }
    let (tokens, marks) = without_matrix_marks(without_array(text.tokens));
    if (0..tokens.len()).any(|at| holds_darts(&tokens, at)) {
        return Vec::new();
    }
    report.set_aside.extend(marks);
    let arguments = tokens.iter().filter_map(|it| it.lone()?.word());
    let arguments = arguments.take(ARGUMENTS).collect_vec();
    let lists = bare_rows(text, &tokens, rows);
    let tables = column_tables(text, &tokens);
    match tables.first() {
        Some(first) if !are_rows(&lists) || is_headed(&first.columns, &lists) => {
            one_table(tables, &arguments, "column", report)
        }
        _ => on_its_side(lists, &arguments, report),
    }
}

fn with_report(table: RecordTable) -> ColumnTable {
    let report = Report {
        set_aside: table.words,
        ..Report::default()
    };
    ColumnTable {
        columns: table.columns,
        report,
    }
}

/// `2 3 1` over `2 1 3`, or `R 20 30 10` over `L 20 10 30`: each row holds all the darts, or those called R and L do.
fn are_rows(lists: &[Written]) -> bool {
    let has_same_darts = |list: &Written| {
        let rows = lists[0].form.row().zip(list.form.row());
        list.name.is_some() && rows.is_some_and(|(first, row)| same_labels(first, row))
    };
    let named = lists
        .iter()
        .filter(|it| it.role().is_some() && has_same_darts(it));
    let has_roles = named.count() > 1 && lists.iter().all(|it| it.name.is_some());
    let has_darts = lists.iter().all(Written::is_sound) || lists.iter().all(has_same_darts);
    lists.len() > 1 && (has_darts || has_roles)
}

/// `dart,R,L` over a square that holds permutations both ways.
fn is_headed(columns: &[TableColumn], rows: &[Written]) -> bool {
    let lists = || columns.iter().filter(|it| !it.is_text);
    let is_known =
        |it: &TableColumn| it.list.role().is_some() || it.name().is_some_and(names_darts);
    let known = lists().filter(|it| is_known(it)).collect_vec();
    let have_same_darts = known.len() > 1 && known.iter().all(|it| it.has_darts_of(known[0]));
    rows.iter().all(|it| it.name.is_none())
        && (have_same_darts
            || lists().all(is_known)
            || lists().all(|it| it.name().is_some() && it.list.is_sound()))
}

/// The lists of the table that is asked for. Each table of a text is a hypermap.
fn one_table(
    mut tables: Vec<ColumnTable>,
    arguments: &[&str],
    noun: LineNoun,
    report: &mut Report,
) -> Vec<Written> {
    let place = match tables.len() {
        1 => Ok(0),
        count => report.pick(count, 0),
    };
    let mut table = match place {
        Ok(place) => tables.swap_remove(place),
        Err(flaw) => {
            let span = tables[0].columns[0].top();
            return vec![Written::new(Form::Flawed(flaw), span); 2];
        }
    };
    for other in tables {
        report.set_aside.extend(other.report.set_aside);
        let parts = other.columns.into_iter().flat_map(|it| it.list.parts);
        report.set_aside.extend(parts);
    }
    report.adopt(table.report);
    apply_dart_column(&mut table.columns, arguments, report);
    let lists = without_spares(table.columns, noun, report);
    for (place, list) in lists.iter().enumerate() {
        if let Some(name) = list.name.clone() {
            report.passes_over(list.parts[0], PassedOver::Heading { name, noun, place });
        }
    }
    lists
}

/// Rows of one length, each under a name of its own, are a table like any other. Any other rows are just lists.
fn on_its_side(lists: Vec<Written>, arguments: &[&str], report: &mut Report) -> Vec<Written> {
    if lists.len() > MOST_COLUMNS {
        return lists;
    }
    let is_table = lists.iter().map(|it| it.form.labels().count()).all_equal()
        && lists.iter().all(|it| it.name.is_some())
        && lists.iter().map(|it| &it.name).all_unique();
    let mut rows = lists.into_iter().map(TableColumn::of_row).collect_vec();
    apply_dart_column(&mut rows, arguments, report);
    match is_table {
        true => without_spares(rows, "row", report),
        false => rows.into_iter().map(|row| row.list).collect(),
    }
}

/// The tokens without the `[1,]` and `[,1]` that the language R prints round a matrix, and where those stood.
fn without_matrix_marks(tokens: Cow<'_, [Token]>) -> (Cow<'_, [Token]>, Vec<Span>) {
    let is_mark = |token: &Token| match token.group() {
        Some((Bracket::Square, [a, b])) => {
            a.is_number() && b.is(&Comma) || a.is(&Comma) && b.is_number()
        }
        _ => false,
    };
    let marks = tokens.iter().filter(|it| is_mark(it)).map(|it| it.span);
    let marks = marks.collect_vec();
    if marks.len() < 2 {
        return (tokens, Vec::new());
    }
    (
        tokens.iter().filter(|it| !is_mark(it)).cloned().collect(),
        marks,
    )
}

/// The tokens, with a LaTeX array of three rows or more laid out as lines.
fn without_array(tokens: &[Token]) -> Cow<'_, [Token]> {
    for (at, token) in tokens.iter().enumerate() {
        if let Some(inside) = array(token) {
            let rows = inside.iter().filter(|token| !token.is(&Line));
            let all = tokens[..at].iter().chain(rows).chain(&tokens[at + 1..]);
            return all.cloned().collect();
        }
    }
    Cow::Borrowed(tokens)
}

/// The content of such an array, which may be alone in other brackets.
fn array(token: &Token) -> Option<&[Token]> {
    let (bracket, inside) = token.group()?;
    if bracket != Bracket::Matrix {
        let content = inside.iter().filter(|it| !it.is_break());
        return array(content.exactly_one().ok()?);
    }
    let rows = inside.split(|it| it.is(&NewRow));
    let filled = rows.filter(|row| row.iter().any(|it| !it.is(&Line)));
    (filled.count() > 2).then_some(inside)
}

/// Whether a token gives darts in a way that no table does: in brackets, with arrows, or as in `1^σ = 2`.
fn holds_darts(tokens: &[Token], at: usize) -> bool {
    let before = tokens[..at].last();
    let is_raised_dart =
        |word: &str| word.starts_with(|it: char| it.is_ascii_digit()) && word.contains('^');
    match &tokens[at].kind {
        Group(_, inside) => is_value_of_role(tokens, at) || !may_stand_in_table(tokens, at, inside),
        Arrow => before.is_some_and(Token::is_number),
        Equals => before.and_then(Token::word).is_some_and(is_raised_dart),
        _ => false,
    }
}

/// `R = (e_in,e_out)`, whose darts may look like a remark.
fn is_value_of_role(tokens: &[Token], at: usize) -> bool {
    matches!(&tokens[..at], [.., name, sign] if sign.is(&Equals) && name.word().and_then(role_of).is_some())
}

/// Whether the bracket at a place is part of a heading, a remark or a mark.
fn may_stand_in_table(tokens: &[Token], at: usize, inside: &[Token]) -> bool {
    let after = &tokens[at + 1..];
    let follows_word = callee(tokens, at).is_some_and(|it| !looks_like_name(it));
    let is_remark = |first: &str| first.len() > 2 && first.starts_with(char::is_alphabetic);
    match inside {
        // pandas' `[6 rows x 3 columns]`.
        [_, rows, ..] if rows.word() == Some("rows") => true,
        // The `[1]` that numbers a line, or the index of `g[0]`.
        [only] if only.is_number() => {
            let begins_line = tokens[..at].last().is_none_or(Token::is_break);
            let numbers_line = begins_line && after.first().is_some_and(Token::is_number);
            numbers_line || follows_word || is_indexed_name(tokens, at)
        }
        // The `(x)` of a heading, but not that of `σ(x) = y`.
        [only] if only.text().is_some() => {
            !matches!(after, [sign, image, ..] if sign.is(&Equals) && !image.is_number())
        }
        _ => {
            let first = inside.first().and_then(Token::word);
            is_flat(inside) && (follows_word || first.is_some_and(is_remark))
        }
    }
}

/// Whether a bracket is the index of a heading such as `g[0]`. With an equals sign, that would be an assignment.
fn is_indexed_name(tokens: &[Token], at: usize) -> bool {
    let is_assigned = tokens.get(at + 1).is_some_and(|it| it.is(&Equals));
    at > 0 && index_after_name(&tokens[at - 1..]).is_some() && !is_assigned
}
