//! Finds lists of lists in a text: in brackets, or one to a line.

use itertools::Itertools;

use super::list_lines::{Spacing, bare_row, on_lines};
use super::list_rows::{CUE_TOKENS, cues, keyed, labels, name, rows};
use super::lists::{List, Lists};
use crate::notation::file::PlantriFile;
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Equals, Group, Quoted, Stop, Word};
use crate::notation::syntax::vocabulary::variable_name;
use crate::notation::syntax::{Bracket, Label, Text, Token, callee, is_flat, is_number};

pub(super) fn find_lists(text: &Text) -> Vec<Lists> {
    let mut all = on_lines(&with_plain_keys(text.tokens), Spacing::Typed);
    all.extend(run_together(text.tokens));
    all.extend(
        text.lines()
            .filter_map(|(span, line)| knot_atlas_line(span, line)),
    );
    in_brackets(text.tokens, &[], &mut all);
    let file = PlantriFile::of_text(text.raw);
    for lists in &mut all {
        lists.file = file;
    }
    all
}

fn in_brackets(tokens: &[Token], outer_cues: &[String], all: &mut Vec<Lists>) {
    for (at, token) in tokens.iter().enumerate() {
        let is_nested = |(_, inside): &(Bracket, &[Token])| {
            !is_flat(inside) || inside.iter().any(|it| it.is(&Stop))
        };
        if let Some((Bracket::Matrix, inside)) = token.flat() {
            all.extend(
                on_lines(inside, Spacing::Typed)
                    .into_iter()
                    .filter(|it| it.is_keyed() && it.rows.len() > 1)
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
                lists.name = name(&tokens[..at]);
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
                key.kind = Word(format!("{name}_{index}"));
                key.span = key.span.to(token.span);
            }
            _ => plain.push(token.clone()),
        }
    }
    plain
}

/// A text that is only rows whose characters run together: `123 134 142 243`, or lines `a: bcd`.
fn run_together(tokens: &[Token]) -> Option<Lists> {
    let mut rows = Vec::new();
    let mut rest = tokens;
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
        rows.push(List::new(key, labels, rest[start].span.to(token.span)));
        rest = after;
    }
    let is_even = rows.iter().map(|row| row.key.is_some()).all_equal();
    let is_joined = rows.iter().any(|row| row.labels.len() > 2);
    (rows.len() > 1 && is_even && is_joined).then(|| Lists::new(rows, None))
}

/// A PD code as the Knot Atlas prints it: `X1425 X3641 X5263`, with commas once labels have two digits.
fn knot_atlas_line(span: Span, line: &str) -> Option<Lists> {
    let crossing = |crossing: &str| {
        let labels = crossing.trim_matches([' ', '_', '{', '}', ',', '$']);
        let pieces = match labels.contains(',') {
            true => labels.split(',').map(str::trim).collect_vec(),
            false => labels.split_inclusive(|_| true).collect(),
        };
        (pieces.len() == 4 && pieces.iter().all(|it| is_number(it))).then(|| {
            let labels = pieces.iter().map(|it| Label::new(it, span));
            List::new(None, labels.collect(), span)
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
        cues: vec!["pd".into()],
        ..Lists::new(crossings.map(crossing).collect::<Option<_>>()?, None)
    })
}
