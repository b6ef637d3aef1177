//! The parts that lists of lists are made of: keys, labels, rows in brackets, and the words before them.

use itertools::Itertools;

use super::lists::{List, Lists};
use crate::notation::syntax::TokenKind::{Arrow, Bar, Comma, Equals, Stop, Symbol};
use crate::notation::syntax::vocabulary::{Call, is_one_of};
use crate::notation::syntax::words::ROW_NOUNS;
use crate::notation::syntax::{Label, Token, callee, span_of};

/// How many tokens before a list may say what it is.
pub(super) const CUE_TOKENS: usize = 8;

/// The words before a list, each also in the pieces that underscores part.
pub(super) fn cues(before: &[Token]) -> Vec<String> {
    let near = before.len().saturating_sub(CUE_TOKENS)..before.len();
    let words = near.rev().filter(|&at| !is_counted(before, at));
    let words = words.filter_map(|at| before[at].text());
    let pieces = words.flat_map(|word| word.split(['_', ' ']).take(CUE_TOKENS));
    pieces
        .filter(|it| it.len() < 24)
        .map(str::to_lowercase)
        .collect()
}

/// The `faces` of `faces = ` or `faces:` before a list.
pub(super) fn name(before: &[Token]) -> Option<Label> {
    let mut near = before
        .iter()
        .rev()
        .take(CUE_TOKENS)
        .filter(|it| !it.is_break());
    near.next().filter(|sign| sign.is(&Equals))?;
    Label::of(near.next()?).ok()
}

/// Whether a word only says how many there are, as in `with 6 faces.` or `faces: 6`.
fn is_counted(tokens: &[Token], at: usize) -> bool {
    let follows_number = tokens[..at].last().is_some_and(Token::is_number);
    match &tokens[at + 1..] {
        [sign, value, ..] if sign.is(&Equals) => value.is_number(),
        [sign] if sign.is(&Equals) => false,
        _ => follows_number,
    }
}

/// All of `tokens` as rows in brackets, such as `[1,2]`, `0: [1,2]` or `Vertex([1,2])`.
pub(super) fn rows(tokens: &[Token]) -> Option<Lists> {
    let entries = tokens.split_inclusive(|it| it.group().is_some());
    let mut lists: Option<Lists> = None;
    for entry in entries {
        let entry = &entry[entry.iter().take_while(|it| it.is_separator()).count()..];
        let (key, rest) = keyed(entry);
        let (function, group) = match rest {
            [] if key.is_none() => continue,
            [group] => (None, group),
            [word, group] => {
                let name = callee(rest, 1).filter(|it| !Call::of(it).makes_one())?;
                (Some(Label::new(name, word.span)), group)
            }
            _ => return None,
        };
        let (bracket, mut inside) = group.group()?;
        if let ([only], Some(_)) = (inside, &function) {
            inside = only.group().map_or(inside, |it| it.1);
        }
        let plain = labels(inside);
        let is_of_arcs = plain.is_none();
        let span = span_of(entry);
        let row = List {
            function,
            ..List::new(key, plain.or_else(|| tails(inside))?, span)
        };
        let Some(lists) = &mut lists else {
            lists = Some(Lists {
                cues: Vec::from_iter(row.function.iter().map(|it| it.name.to_lowercase())),
                is_of_arcs,
                ..Lists::new(vec![row], Some(bracket))
            });
            continue;
        };
        lists.span = lists.span.to(span);
        lists.rows.push(row);
        if lists.is_of_arcs != is_of_arcs || lists.is_keyed() != lists.rows.last()?.key.is_some() {
            return None;
        }
    }
    lists
}

pub(super) fn is_noun(token: &Token) -> bool {
    token.word().is_some_and(|it| is_one_of(it, ROW_NOUNS))
}

/// Splits off a key such as `1:`, `v →`, `0.` or `vertex 2:`.
pub(super) fn keyed(tokens: &[Token]) -> (Option<Label>, &[Token]) {
    let has_noun = matches!(tokens, [noun, key, ..] if is_noun(noun) && key.text().is_some());
    let start = usize::from(has_noun);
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
pub(super) fn labels(tokens: &[Token]) -> Option<Vec<Label>> {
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
