//! Lists that stand one to a line.

use std::collections::HashSet;

use super::list_rows::{cues, is_noun, keyed, labels, name, rows};
use super::lists::{List, Lists};
use crate::notation::syntax::TokenKind::{Arrow, Stop, Symbol, Times};
use crate::notation::syntax::{Bracket, Label, Token, is_number, span_of};

/// What parts one row from the next, and one block of rows from another.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spacing {
    /// A semicolon ends a row, and an empty line ends a block that has no keys.
    Typed,
    /// A semicolon parts cells, and an empty line means nothing.
    Spreadsheet,
}

/// Blocks of lines, each with one bare row or with rows in brackets.
pub(super) fn on_lines(tokens: &[Token], spacing: Spacing) -> Vec<Lists> {
    let is_typed = spacing == Spacing::Typed;
    let mut all: Vec<Lists> = Vec::new();
    // The keys of the last block, and whether it may go on.
    let mut keys = HashSet::new();
    let mut is_open = false;
    let mut has_key_column = false;
    let mut at = 0;
    for line in tokens.split(|it| it.is_break() || is_typed && it.is(&Stop)) {
        let before = &tokens[..at];
        at += line.len() + 1;
        if !is_typed && line.iter().all(Token::is_separator) {
            continue;
        }
        let Some(mut lists) = rows_of_line(line, has_key_column) else {
            if line.is_empty() {
                // Only keys, or the end of a statement, hold a block together across an empty line.
                is_open &= !keys.is_empty() || before.last().is_some_and(|it| it.is(&Stop));
            } else {
                has_key_column = heads_key_column(line);
                is_open = false;
            }
            continue;
        };
        let key = lists.rows[0].key.as_ref().map(|key| key.name.clone());
        let fits_block = match &key {
            Some(key) => !keys.is_empty() && !keys.contains(key),
            None => keys.is_empty(),
        };
        if let Some(block) = all.last_mut().filter(|_| is_open && fits_block) {
            block.span = block.span.to(lists.span);
            block.rows.append(&mut lists.rows);
        } else {
            keys = HashSet::new();
            lists.cues.extend(cues(before));
            lists.name = name(before);
            lists.is_on_lines = true;
            all.push(lists);
        }
        keys.extend(key);
        is_open = true;
    }
    with_frames(all)
}

fn rows_of_line(line: &[Token], has_key_column: bool) -> Option<Lists> {
    let lists = match rows(line) {
        Some(lists) => lists,
        None => Lists::new(vec![bare_row(line, has_key_column)?], None),
    };
    (!lists.is_of_arcs && !is_empty_dictionary(line)).then_some(lists)
}

/// `vertex,neighbours`, which says that each line starts with its vertex or face.
fn heads_key_column(line: &[Token]) -> bool {
    let second = line[1..].iter().find_map(Token::text);
    is_noun(&line[0]) && second.is_some_and(|it| !is_number(it))
}

/// Gives keyed lines the bare `5` or `5 8` that stands before them, and the `0` after them.
fn with_frames(blocks: Vec<Lists>) -> Vec<Lists> {
    let is_number = |label: &Label| label.number().is_some();
    let mut all: Vec<Lists> = Vec::new();
    let mut size_line = None;
    for mut block in blocks {
        if block.is_keyed() {
            block.size_line = size_line.take();
            all.push(block);
            continue;
        }
        let is_bare = block.bracket.is_none();
        if let (Some(last), [end]) = (all.last_mut(), &block.rows[0].labels[..])
            && is_bare
            && last.is_keyed()
            && ["0", "-1"].contains(&&*end.name)
        {
            last.end_line = Some(block.rows.remove(0).span);
        }
        size_line = match &block.rows[..] {
            [only] if is_bare && only.labels.iter().all(is_number) => Some(only.clone()),
            _ => None,
        };
        if block.rows.len() > 1 {
            all.push(block);
        }
    }
    all
}

/// The `rot = {}` that a program fills in the lines after it.
fn is_empty_dictionary(line: &[Token]) -> bool {
    matches!(line, [name, _, value] if !name.is_number() && matches!(value.group(), Some((Bracket::Curly, []))))
}

pub(super) fn bare_row(line: &[Token], has_key_column: bool) -> Option<List> {
    let is_ending = |it: &Token| it.is_separator() || matches!(it.kind, Symbol('.' | '/') | Times);
    let last = line.iter().rposition(|it| !is_ending(it))?;
    let line = &line[..=last];
    if let Some(labels) = closed_chain(line) {
        return Some(List::new(None, labels, span_of(line)));
    }
    let (key, rest) = match line {
        [key, rest @ ..] if has_key_column && keyed(line).0.is_none() => (
            Some(Label::of(key).ok()?),
            &rest[rest.iter().position(|it| !it.is_separator())?..],
        ),
        _ => keyed(line),
    };
    let labels = closed_chain(rest).or_else(|| labels(rest));
    let labels = labels.filter(|it| !it.is_empty())?;
    // A line of words is prose, unless it has a key.
    let is_entry = |it: &Token| {
        it.is_signed_number() || it.is_separator() || it.text().is_some_and(|it| it.len() == 1)
    };
    if key.is_none() && !rest.iter().all(is_entry) {
        return None;
    }
    Some(List::new(key, labels, span_of(line)))
}

/// The vertices of a walk such as `1-2-3-1` or `1 → 2 → 3 → 1`.
fn closed_chain(tokens: &[Token]) -> Option<Vec<Label>> {
    let mut links = tokens.iter().skip(1).step_by(2);
    let is_chain = tokens.len() > 5 && links.all(|it| matches!(it.kind, Arrow | Symbol('-')));
    if !is_chain || tokens[0].text() != tokens[tokens.len() - 1].text() {
        return None;
    }
    tokens
        .iter()
        .step_by(2)
        .map(|it| Label::of(it).ok())
        .collect()
}
