//! Finds lists of lists in a text: in brackets, or one to a line.

use std::collections::HashSet;

use itertools::Itertools;

use super::lists::{List, Lists};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Arrow, Comma, Equals, Stop, Symbol};
use crate::notation::syntax::vocabulary::{Call, is_one_of};
use crate::notation::syntax::{Bracket, Label, Text, Token, callee, is_number, span_of};

/// How many tokens before a list may say what it is.
const CUE_TOKENS: usize = 8;

pub(super) fn find_lists(text: &Text) -> Vec<Lists> {
    let mut all = on_lines(&text.tokens);
    all.extend(
        text.lines()
            .filter_map(|(span, line)| knot_atlas_line(span, line)),
    );
    in_brackets(&text.tokens, &[], &mut all);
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
        let Some((bracket, inside)) = token.group().filter(|_| token.flat().is_none()) else {
            continue;
        };
        let cues = [outer_cues, &cues(&tokens[..at])].concat();
        match rows(inside).filter(|it| it.rows.len() > 1 || bracket != Bracket::Round) {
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

/// Splits off a key such as `1:`, `v →`, `0.` or `vertex 2:`.
fn keyed(tokens: &[Token]) -> (Option<Label>, &[Token]) {
    let is_noun = |it: &Token| {
        it.word()
            .is_some_and(|it| is_one_of(it, "vertex node face"))
    };
    let start = usize::from(
        tokens.first().is_some_and(is_noun) && tokens.get(1).is_some_and(|it| it.text().is_some()),
    );
    match &tokens[start..] {
        [key, sign, rest @ ..]
            if matches!(sign.kind, Equals | Arrow)
                || sign.is(&Symbol('.')) && rest.first().is_some_and(|it| it.spaced) =>
        {
            Label::of(key).map_or((None, tokens), |key| (Some(key), rest))
        }
        _ => (None, tokens),
    }
}

/// Labels with commas between all of them, or between none.
fn labels(tokens: &[Token]) -> Option<Vec<Label>> {
    let tokens = tokens.iter().filter(|it| !it.is_break()).collect_vec();
    let step = 1 + usize::from(tokens.get(1).is_some_and(|it| it.is(&Comma)));
    let label = |entry: &[&Token]| {
        Label::of(entry[0])
            .ok()
            .filter(|_| entry[1..].iter().all(|it| it.is(&Comma)))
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
    for line in tokens.split(|it| it.is_break() || it.is(&Stop)) {
        let before = &tokens[..at];
        at += line.len() + 1;
        let Some(mut lists) = rows(line)
            .or_else(|| bare_row(line))
            .filter(|it| !it.is_of_arcs)
        else {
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

fn bare_row(line: &[Token]) -> Option<Lists> {
    let (key, rest) = keyed(line);
    let labels = labels(rest).filter(|it| !it.is_empty())?;
    // A line of words is prose, unless it has a key.
    (key.is_some()
        || rest.iter().all(|it| {
            it.is_signed_number() || it.is(&Comma) || it.text().is_some_and(|it| it.len() == 1)
        }))
    .then(|| Lists {
        span: span_of(line),
        rows: vec![List {
            key,
            labels,
            span: span_of(line),
        }],
        cues: Vec::new(),
        bracket: None,
        is_of_arcs: false,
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
    let crossings = line.trim_start_matches('$').strip_prefix('X')?.split('X');
    Some(Lists {
        rows: crossings.map(crossing).collect::<Option<_>>()?,
        span,
        cues: vec!["pd".into()],
        bracket: None,
        is_of_arcs: false,
    })
}
