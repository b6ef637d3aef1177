//! Finds lists of lists in a text: in brackets, or one to a line.

use std::collections::HashSet;

use itertools::Itertools;

use super::lists::{List, Lists};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{
    Arrow, Bar, Comma, Equals, Group, Quoted, Stop, Symbol, Word,
};
use crate::notation::syntax::vocabulary::{Call, is_one_of, variable_name};
use crate::notation::syntax::{Bracket, Label, Text, Token, callee, is_flat, is_number, span_of};

/// How many tokens before a list may say what it is.
const CUE_TOKENS: usize = 8;

pub(super) fn find_lists(text: &Text) -> Vec<Lists> {
    let mut all = on_lines(&with_plain_keys(text.tokens));
    all.extend(run_together(text.tokens));
    all.extend(
        text.lines()
            .filter_map(|(span, line)| knot_atlas_line(span, line)),
    );
    in_brackets(text.tokens, &[], &mut all);
    all
}

/// The words before a list, each also in the pieces that underscores part.
fn cues(before: &[Token]) -> Vec<String> {
    let words = before.iter().rev().take(CUE_TOKENS).filter_map(Token::text);
    let pieces = words.flat_map(|word| word.split(['_', ' ']).take(CUE_TOKENS));
    pieces
        .filter(|it| it.len() < 24)
        .map(str::to_lowercase)
        .collect()
}

fn in_brackets(tokens: &[Token], outer_cues: &[String], all: &mut Vec<Lists>) {
    for (at, token) in tokens.iter().enumerate() {
        let is_nested = |(_, inside): &(Bracket, &[Token])| {
            !is_flat(inside) || inside.iter().any(|it| it.is(&Stop))
        };
        if let Some((Bracket::Matrix, inside)) = token.flat() {
            all.extend(
                on_lines(inside)
                    .into_iter()
                    .filter(Lists::is_keyed)
                    .map(|it| Lists {
                        span: token.span,
                        ..it
                    }),
            );
        }
        let Some((bracket, inside)) = token.group().filter(is_nested) else {
            continue;
        };
        let cues = [outer_cues, &cues(&tokens[..at])].concat();
        match rows(inside)
            .or_else(|| matrix(inside))
            .or_else(|| keyed_by_tuples(inside))
            .filter(|it| it.rows.len() > 1 || bracket != Bracket::Round)
        {
            Some(mut lists) => {
                lists.span = token.span;
                lists.cues.extend(cues);
                all.push(lists);
            }
            None => in_brackets(
                inside,
                &cues[cues.len().saturating_sub(4 * CUE_TOKENS)..],
                all,
            ),
        }
    }
}

/// The rows of `[1 2 3; 1 3 4]`.
fn matrix(tokens: &[Token]) -> Option<Lists> {
    let rows = tokens
        .split(|it| it.is(&Stop))
        .map(|it| bare_row(it, false));
    let rows: Option<Vec<List>> = is_flat(tokens).then(|| rows.collect())?;
    let rows = rows.filter(|rows| rows.iter().map(|row| row.key.is_some()).all_equal())?;
    Some(Lists::new(rows, Some(Bracket::Square)))
}

/// A dictionary whose vertices are tuples, as those of a grid are in Sage and networkx.
fn keyed_by_tuples(tokens: &[Token]) -> Option<Lists> {
    fn named(token: &Token) -> Option<Token> {
        let kind = match token.group() {
            Some((Bracket::Round, inside)) => Quoted(format!(
                "({})",
                labels(inside)?.iter().map(|it| &it.name).join(",")
            )),
            Some((bracket, inside)) => {
                Group(bracket, inside.iter().map(named).collect::<Option<_>>()?)
            }
            None => token.kind.clone(),
        };
        Some(Token { kind, ..*token })
    }
    tokens
        .iter()
        .tuple_windows()
        .find(|(key, sign)| key.flat().is_some() && sign.is(&Equals))?;
    let mut lists = rows(&tokens.iter().map(named).collect::<Option<Vec<_>>>()?)?;
    lists.cues.push("embedding".into());
    Some(lists)
}

/// The tokens, with each `π(1)` before an equals sign as the one word `π_1`.
fn with_plain_keys(tokens: &[Token]) -> Vec<Token> {
    let mut plain: Vec<Token> = Vec::with_capacity(tokens.len());
    for (at, token) in tokens.iter().enumerate() {
        let is_key = tokens.get(at + 1).is_some_and(|it| it.is(&Equals));
        match (
            callee(tokens, at),
            token.lone().and_then(Token::text),
            plain.last_mut(),
        ) {
            (Some(name), Some(index), Some(key)) if is_key => {
                (key.kind, key.span) = (Word(format!("{name}_{index}")), key.span.to(token.span));
            }
            _ => plain.push(token.clone()),
        }
    }
    plain
}

/// A text that is only rows whose characters run together: `123 134 142 243`, or lines `a: bcd`.
fn run_together(tokens: &[Token]) -> Option<Lists> {
    let (mut rows, mut rest) = (Vec::new(), tokens);
    while let Some(start) = rest.iter().position(|it| !it.is_separator()) {
        let (key, [token, after @ ..]) = keyed(&rest[start..]) else {
            return None;
        };
        let word = token
            .word()
            .filter(|it| it.chars().all(char::is_alphanumeric))?;
        let labels = word
            .chars()
            .map(|it| Label::new(&it.to_string(), token.span))
            .collect();
        rows.push(List {
            key,
            labels,
            span: rest[start].span.to(token.span),
        });
        rest = after;
    }
    let is_even = rows.iter().map(|row| row.key.is_some()).all_equal();
    let is_joined = rows.iter().any(|row| row.labels.len() > 2);
    (rows.len() > 1 && is_even && is_joined).then(|| Lists::new(rows, None))
}

/// All of `tokens` as rows in brackets, such as `[1,2]`, `0: [1,2]` or `Vertex([1,2])`.
fn rows(tokens: &[Token]) -> Option<Lists> {
    let entries = tokens.split_inclusive(|it| it.group().is_some());
    let mut lists: Option<Lists> = None;
    for entry in entries {
        let entry = &entry[entry.iter().take_while(|it| it.is_separator()).count()..];
        let (key, rest) = keyed(entry);
        let (wrapper, group) = match rest {
            [] if key.is_none() => continue,
            [group] => (None, group),
            [word, group] => (
                Some(
                    callee(rest, 1)
                        .filter(|it| !Call::of(it).makes_one())
                        .and(word.word())?,
                ),
                group,
            ),
            _ => return None,
        };
        let (bracket, mut inside) = group.group()?;
        if let ([only], Some(_)) = (inside, wrapper) {
            inside = only.group().map_or(inside, |it| it.1);
        }
        let plain = labels(inside);
        let is_of_arcs = plain.is_none();
        let span = span_of(entry);
        let lists = lists.get_or_insert_with(|| Lists {
            rows: Vec::new(),
            span,
            cues: Vec::from_iter(wrapper.map(str::to_lowercase)),
            bracket: Some(bracket),
            is_of_arcs,
        });
        let labels = plain.or_else(|| tails(inside))?;
        lists.span = lists.span.to(span);
        lists.rows.push(List { key, labels, span });
        if lists.is_of_arcs != is_of_arcs || lists.is_keyed() != lists.rows.last()?.key.is_some() {
            return None;
        }
    }
    lists
}

fn is_noun(token: &Token) -> bool {
    token
        .word()
        .is_some_and(|it| is_one_of(it, "vertex node face"))
}

/// Splits off a key such as `1:`, `v →`, `0.` or `vertex 2:`.
fn keyed(tokens: &[Token]) -> (Option<Label>, &[Token]) {
    let start = usize::from(
        tokens.first().is_some_and(is_noun) && tokens.get(1).is_some_and(|it| it.text().is_some()),
    );
    match &tokens[start..] {
        [key, sign, rest @ ..]
            if matches!(sign.kind, Equals | Arrow)
                || sign.is(&Bar) && !rest.iter().take(2).any(|it| it.is(&Bar))
                || sign.is(&Symbol('.')) && rest.first().is_some_and(|it| it.spaced) =>
        {
            Label::of(key).map_or((None, tokens), |key| (Some(key), rest))
        }
        _ => (None, tokens),
    }
}

/// Labels with commas or semicolons between all of them, or between none.
fn labels(tokens: &[Token]) -> Option<Vec<Label>> {
    let tokens = tokens.iter().filter(|it| !it.is_break()).collect_vec();
    let is_comma = |it: &Token| matches!(it.kind, Comma | Stop);
    let step = 1 + usize::from(tokens.get(1).is_some_and(|it| is_comma(it)));
    let label = |entry: &[&Token]| {
        Label::of(entry[0])
            .ok()
            .filter(|_| entry[1..].iter().all(|it| is_comma(it)))
    };
    tokens.chunks(step).map(label).collect()
}

/// The vertices of a closed walk that is written in pairs.
fn tails(tokens: &[Token]) -> Option<Vec<Label>> {
    let arcs = tokens.iter().filter(|it| !it.is_separator());
    let arcs: Vec<[Label; 2]> = arcs
        .map(|it| labels(it.group()?.1)?.try_into().ok())
        .collect::<Option<_>>()?;
    let is_walk = arcs
        .iter()
        .zip(arcs.iter().cycle().skip(1))
        .all(|(arc, next)| arc[1] == next[0]);
    (is_walk && arcs.len() > 1).then(|| arcs.into_iter().map(|[tail, _]| tail).collect())
}

/// Blocks of lines, each with one bare row or with rows in brackets.
fn on_lines(tokens: &[Token]) -> Vec<Lists> {
    let (mut all, mut keys): (Vec<Lists>, _) = (Vec::new(), HashSet::new());
    let (mut at, mut is_open) = (0, false);
    // Whether the headings of a table have said that each line starts with its vertex or face.
    let mut has_key_column = false;
    for line in tokens.split(|it| it.is_break() || it.is(&Stop)) {
        let before = &tokens[..at];
        at += line.len() + 1;
        let Some(mut lists) = rows(line)
            .or_else(|| Some(Lists::new(vec![bare_row(line, has_key_column)?], None)))
            .filter(|it| !it.is_of_arcs && !is_empty_dictionary(line))
        else {
            if let [first, rest @ ..] = line {
                has_key_column = is_noun(first)
                    && rest
                        .iter()
                        .find_map(Token::text)
                        .is_some_and(|it| !is_number(it));
            }
            // Only keys, or the end of a statement, hold a block together across an empty line.
            is_open &= line.is_empty()
                && (!keys.is_empty() || before.last().is_some_and(|it| it.is(&Stop)));
            continue;
        };
        let key = lists.rows[0].key.as_ref().map(|key| key.name.clone());
        let continues = is_open
            && key
                .as_ref()
                .map_or(keys.is_empty(), |it| !keys.is_empty() && !keys.contains(it));
        match all.last_mut().filter(|_| continues) {
            Some(block) => {
                block.span = block.span.to(lists.span);
                block.rows.append(&mut lists.rows);
            }
            None => {
                keys = Default::default();
                lists.cues.extend(cues(before));
                all.push(lists);
            }
        }
        keys.extend(key);
        is_open = true;
    }
    all.retain(|it| it.rows.len() > 1);
    all
}

/// The `rot = {}` that a program fills in the lines after it.
fn is_empty_dictionary(line: &[Token]) -> bool {
    matches!(line, [name, _, value] if !name.is_number() && matches!(value.group(), Some((Bracket::Curly, []))))
}

fn bare_row(line: &[Token], has_key_column: bool) -> Option<List> {
    let line = &line[..=line
        .iter()
        .rposition(|it| !it.is_separator() && !it.is(&Symbol('.')))?];
    let (key, rest) = match line {
        [key, rest @ ..] if has_key_column && keyed(line).0.is_none() => (
            Some(Label::of(key).ok()?),
            &rest[rest.iter().position(|it| !it.is_separator())?..],
        ),
        _ => keyed(line),
    };
    let labels = labels(rest).filter(|it| !it.is_empty())?;
    // A line of words is prose, unless it has a key.
    let is_entry = |it: &Token| {
        it.is_signed_number() || it.is_separator() || it.text().is_some_and(|it| it.len() == 1)
    };
    if key.is_none() && !rest.iter().all(is_entry) {
        return None;
    }
    Some(List {
        key,
        labels,
        span: span_of(line),
    })
}

/// A PD code as the Knot Atlas prints it: `X1425 X3641 X5263`, with commas once labels have two digits.
fn knot_atlas_line(span: Span, line: &str) -> Option<Lists> {
    let crossing = |crossing: &str| {
        let labels = crossing.trim_matches([' ', '_', '{', '}', ',', '$']);
        let pieces = match labels.contains(',') {
            true => labels.split(',').map(str::trim).collect_vec(),
            false => labels.split_inclusive(|_| true).collect(),
        };
        (pieces.len() == 4 && pieces.iter().all(|it| is_number(it))).then(|| List {
            key: None,
            labels: pieces.iter().map(|it| Label::new(it, span)).collect(),
            span,
        })
    };
    // The atlas sets the labels as subscripts, in the last cell of a table's row.
    let line = variable_name(
        line.rsplit('\t')
            .next()
            .filter(|it| it.starts_with(['X', '$']))?,
    );
    let crossings = line.trim_start_matches('$').strip_prefix('X')?.split('X');
    Some(Lists {
        rows: crossings.map(crossing).collect::<Option<_>>()?,
        span,
        cues: vec!["pd".into()],
        bracket: None,
        is_of_arcs: false,
    })
}
