//! Tables in JSON and in Python: records, a dictionary of columns, and rows under a row of names.

use itertools::Itertools;

use super::column::{Heading, MOST_COLUMNS, TableCell, TableColumn};
use super::lines::roles;
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Comma, Equals, Stop};
use crate::notation::syntax::vocabulary::{names_darts, role_of};
use crate::notation::syntax::{Bracket, Text, Token, each_level, span_of};

/// A value, with its key if it has one.
struct KeyedValue<'a> {
    key: Option<&'a Token>,
    value: &'a [Token],
    span: Span,
}

/// The columns of a table, and its keys and other words that were understood.
pub(super) struct RecordTable {
    pub(super) columns: Vec<TableColumn>,
    pub(super) words: Vec<Span>,
}

pub(super) fn record_tables(text: &Text) -> Vec<RecordTable> {
    let whole = match entries(text.tokens).as_deref() {
        Some([only]) => only.inside().map(span_of),
        Some([_, ..]) => Some(span_of(text.tokens)),
        _ => None,
    };
    let mut tables: Vec<RecordTable> = Vec::new();
    let mut done: Option<Span> = None;
    each_level(text.tokens, &mut |tokens| {
        let Some(entries) = entries(tokens).filter(|it| it.len() > 1) else {
            return;
        };
        let span = span_of(tokens);
        if done.is_some_and(|it| it.contains(span)) {
            return;
        }
        let is_statements = tokens.len() == text.tokens.len() && span == span_of(text.tokens);
        let table = records(&entries, Some(span) == whole)
            .or_else(|| split_frame(&entries))
            .or_else(|| named_rows(&entries))
            .or_else(|| named_columns(&entries, is_statements));
        if let Some(table) = table.filter(|it| it.columns.len() <= MOST_COLUMNS) {
            tables.push(table);
            done = Some(span);
        }
    });
    tables
}

/// The entries between commas, or between the lines of JSON Lines. There are none in empty brackets.
fn entries(tokens: &[Token]) -> Option<Vec<KeyedValue<'_>>> {
    let pieces = tokens.split(|it| it.is_break() || it.is(&Comma) || it.is(&Stop));
    let entries = pieces
        .filter(|it| !it.is_empty())
        .map(KeyedValue::new)
        .collect_vec();
    (!entries.is_empty()).then_some(entries)
}

impl<'a> KeyedValue<'a> {
    fn new(tokens: &'a [Token]) -> Self {
        let (key, value) = match tokens {
            [key, sign, value @ ..] if sign.is(&Equals) && key.text().is_some() => {
                (Some(key), value)
            }
            _ => (None, tokens),
        };
        let span = span_of(tokens);
        Self { key, value, span }
    }

    fn name(&self) -> Option<&'a str> {
        self.key?.text()
    }

    fn heading(&self) -> Option<Heading> {
        Some(Heading::new(self.name()?, self.key?.span))
    }

    fn cell(&self) -> TableCell<'a> {
        TableCell::new(self.value, self.span)
    }

    fn key_cell(&self) -> Option<TableCell<'a>> {
        Some(TableCell::new(std::slice::from_ref(self.key?), self.span))
    }

    fn inside(&self) -> Option<&'a [Token]> {
        let inside = match self.value {
            [group] => group.group().filter(|it| it.0 != Bracket::Round)?.1,
            // The language R writes a list as `c(2, 3, 1)`.
            [function, group] if function.word() == Some("c") => group.group()?.1,
            _ => return None,
        };
        (!inside.is_empty()).then_some(inside)
    }

    /// The entries of a dictionary.
    fn fields(&self) -> Option<Vec<KeyedValue<'a>>> {
        entries(self.inside()?).filter(|fields| fields.iter().all(|it| it.key.is_some()))
    }

    /// The values of a list of words or numbers.
    fn items(&self) -> Option<Vec<TableCell<'a>>> {
        let items = entries(self.inside()?)?;
        let cells = items
            .iter()
            .map(|it| Some(it.cell()).filter(|_| it.key.is_none()));
        cells
            .map(|cell| cell.filter(|it| !it.is_empty() && it.tokens[0].group().is_none()))
            .collect()
    }
}

/// In a table of records there is no other way to tell, so darts may be words.
fn column(heading: Option<Heading>, place: usize, cells: &[TableCell]) -> TableColumn {
    let mut column = TableColumn::new(heading, place, cells);
    column.is_text &= column.list.role().is_none() && !column.name().is_some_and(names_darts);
    column
}

/// `[{"dart": 1, "R": 2, "L": 5}, ...]`, or `{"1": {"R": 2, "L": 5}, ...}`.
///
/// With other keys than R and L, they must be all the text and hold only numbers.
fn records(entries: &[KeyedValue], is_whole_text: bool) -> Option<RecordTable> {
    let first = entries[0].fields()?;
    let is_scalar = |field: &&KeyedValue| field.cell().word().is_some();
    let scalars = first
        .iter()
        .filter(is_scalar)
        .map(KeyedValue::heading)
        .collect_vec();
    let is_numeric = |it: &KeyedValue| {
        it.cell().is_number() && it.key.is_some_and(|key| !key.is_signed_number())
    };
    let is_keyed = entries[0].key.is_some();
    let is_table = roles(&scalars) > 1
        || is_whole_text && !is_keyed && first.len() > 1 && first.iter().all(is_numeric);
    if !is_table || entries[0].name().and_then(role_of).is_some() && entries[0].name() != Some("f")
    {
        return None;
    }
    let records: Vec<Vec<KeyedValue>> = entries
        .iter()
        .map(KeyedValue::fields)
        .collect::<Option<_>>()?;
    let names = records.iter().flatten().unique_by(|it| it.name());
    let mut columns = Vec::new();
    if is_keyed {
        let keys: Vec<TableCell> = entries
            .iter()
            .map(KeyedValue::key_cell)
            .collect::<Option<_>>()?;
        columns.push(TableColumn::new(None, 0, &keys));
    }
    for named in names.take(MOST_COLUMNS + 1) {
        let cell =
            |(entry, fields): (&KeyedValue, &Vec<_>)| field_cell(entry, fields, named.name());
        let cells = entries.iter().zip(&records).map(cell).collect_vec();
        columns.push(column(named.heading(), columns.len(), &cells));
    }
    // A key that one record has twice is left over, and so is warned of.
    let fields = records
        .iter()
        .flat_map(|fields| fields.iter().unique_by(|it| it.name()));
    let words = fields.filter_map(|it| Some(it.key?.span)).collect();
    Some(RecordTable { columns, words })
}

/// A record that lacks a key has an empty cell for it.
fn field_cell<'a>(
    record: &KeyedValue,
    fields: &[KeyedValue<'a>],
    name: Option<&str>,
) -> TableCell<'a> {
    let field = fields.iter().find(|it| it.name() == name);
    field.map_or(TableCell::new(&[], record.span), KeyedValue::cell)
}

/// pandas' `{"columns": ["R", "L"], "index": [0, 1, 2], "data": [[1, 1], [2, 0], [0, 2]]}`.
fn split_frame(all: &[KeyedValue]) -> Option<RecordTable> {
    let named = |name: &str| all.iter().find(|it| it.name() == Some(name));
    let names = named("columns")?;
    let data = named("data")?;
    let mut columns = under_names(names, &entries(data.inside()?)?)?;
    let index = named("index");
    if let Some(cells) = index.and_then(KeyedValue::items) {
        columns.insert(0, TableColumn::new(None, 0, &cells));
    }
    let keys = [Some(names), Some(data), index].into_iter().flatten();
    let words = keys.filter_map(|it| Some(it.key?.span)).collect();
    Some(RecordTable { columns, words })
}

/// `[["dart", "R", "L"], [1, 2, 2], [2, 3, 1], [3, 1, 3]]`.
fn named_rows(entries: &[KeyedValue]) -> Option<RecordTable> {
    let names = entries[0].items().filter(|_| entries[0].key.is_none())?;
    let headings = names.iter().map(cell_heading).collect_vec();
    let has_numbers = entries[1].items()?.iter().any(TableCell::is_number);
    if roles(&headings) < 2 || !has_numbers {
        return None;
    }
    Some(RecordTable {
        columns: under_names(&entries[0], &entries[1..])?,
        words: Vec::new(),
    })
}

fn cell_heading(cell: &TableCell) -> Option<Heading> {
    Some(Heading::new(cell.word()?.text()?, cell.span))
}

fn under_names(names: &KeyedValue, rows: &[KeyedValue]) -> Option<Vec<TableColumn>> {
    let items: Vec<Vec<TableCell>> = rows.iter().map(KeyedValue::items).collect::<Option<_>>()?;
    let under = |(place, name): (usize, &TableCell)| {
        let cells = rows.iter().zip(&items).map(|(row, items)| {
            let missing = TableCell::new(&[], row.span);
            items.get(place).copied().unwrap_or(missing)
        });
        column(cell_heading(name), place, &cells.collect_vec())
    };
    let names = names.items()?;
    Some(
        names
            .iter()
            .enumerate()
            .take(MOST_COLUMNS + 1)
            .map(under)
            .collect(),
    )
}

/// `{"dart": [2, 1, 3], "R": [3, 2, 1], "L": [2, 1, 3]}`, or pandas' `{"R": {"0": 2, "1": 1}, ...}`.
///
/// Lists alone are plain permutations, so one must list the darts. Among a program's statements it must
/// be called so, and be out of order.
fn named_columns(entries: &[KeyedValue], is_statements: bool) -> Option<RecordTable> {
    let mut roles = entries
        .iter()
        .filter(|it| it.name().and_then(role_of).is_some());
    let last = roles.next_back().filter(|_| roles.next().is_some())?;
    let (index, cells) = indexed_cells(last)?;
    let mut columns = Vec::new();
    let mut words = Vec::new();
    for entry in entries {
        match indexed_cells(entry)
            .filter(|it| it.1.len() == cells.len() && texts(&it.0).eq(texts(&index)))
        {
            Some((keys, cells)) => {
                words.extend(keys.iter().map(|it| it.span));
                columns.push(column(Some(entry.heading()?), columns.len(), &cells));
            }
            None if is_statements || entry.name().and_then(role_of).is_some() => return None,
            None => {}
        }
    }
    let images = column(None, 0, &cells);
    let is_darts = |(place, it): (usize, &TableColumn)| {
        let is_named = it.name().is_some_and(names_darts) && it.list.role().is_none();
        let is_first = place == 0 && it.list.role().is_none() && !is_statements;
        let is_telling = !it.counts_lines() || is_named && !is_statements;
        (is_named || is_first) && is_telling && it.has_darts_of(&images)
    };
    let has_darts = columns.len() > 2 && columns.iter().enumerate().any(is_darts);
    // pandas counts its lines from 0, even where the darts count from 1.
    let has_numbering = !index.is_empty() && {
        let index = TableColumn::new(None, 0, &index);
        index.counts_lines() && images.list.is_sound() && !index.has_darts_of(&images)
    };
    (has_darts || has_numbering).then_some(RecordTable { columns, words })
}

/// The keys of a dictionary, or none for a list, and the values.
fn indexed_cells<'a>(entry: &KeyedValue<'a>) -> Option<(Vec<TableCell<'a>>, Vec<TableCell<'a>>)> {
    match entry.fields() {
        Some(fields) => fields
            .iter()
            .map(|it| Some((it.key_cell()?, it.cell())))
            .collect(),
        None => Some((Vec::new(), entry.items()?)),
    }
}

fn texts<'a>(cells: &[TableCell<'a>]) -> impl Iterator<Item = Option<&'a str>> {
    cells.iter().map(|cell| cell.word()?.text())
}
