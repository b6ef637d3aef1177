//! The words of a sentence that bear on the data. The rest of a sentence is free.

use super::claims::{Claims, Doubt, is_question, speaks_of_change};
use super::pieces::{Piece, PieceKind};
use crate::notation::maps::clockwise_mentions;
use crate::notation::report::Span;
use crate::notation::syntax::vocabulary::{Call, is_name, is_one_of, role_of, words_of};
use crate::notation::syntax::words::{
    CHANGING, COMMANDING, GIVING_PERMUTATIONS, HOLDING_KEYS, LABELLING_KEYS, LINKING,
    MEASURING_KEYS, NOUNS,
};

/// How many words may stand between "of" and the data, as in "of the hypermap".
const REACH: usize = 4;

/// A word with the pieces before and after it in its clause.
struct Word<'w, 'a> {
    word: &'a str,
    start: usize,
    before: &'w [Piece<'a>],
    after: &'w [Piece<'a>],
}

/// The places where a word bears on the data, so that it must be known.
const BEARING: [fn(&Word) -> bool; 6] = [
    is_macro,
    stands_between_name_and_value,
    is_function_in_words,
    is_function_with_a_space,
    is_identifier_beside_data,
    trails_the_data,
];

/// The words of a clause, in a sentence with data, that bear on the data and are not known.
pub(super) fn unknown_words(claims: &Claims, pieces: &[Piece]) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    // From "and n = ..." on, the clause is about something else.
    let mut is_about_data = true;
    for (at, piece) in pieces.iter().enumerate() {
        if piece.is_used || piece.name().is_some_and(|it| it.assigns) {
            is_about_data = piece.is_used;
        }
        if let Some(span) = changing_remark(claims, piece, &pieces[..at]) {
            doubts.push(Doubt::new(span, NOT_APPLIED));
        }
        let Some(word) = piece
            .prose()
            .filter(|it| it.starts_with(char::is_alphabetic) && !claims.reader_knows(it))
        else {
            continue;
        };
        let place = Word {
            word,
            start: piece.span.start,
            before: &pieces[..at],
            after: &pieces[at + 1..],
        };
        if is_about_data && speaks_of_change(word) && !word.contains(' ') {
            doubts.push(Doubt::new(piece.span, NOT_APPLIED));
        } else if word == "for" && claims.text.is_program && is_comprehension(&place) {
            doubts.push(Doubt::new(
                piece.span,
                "begins a loop, which was not run. Write its result in cycles.",
            ));
        } else if BEARING.iter().any(|rule| rule(&place)) && !is_known(word) {
            let predicate = "is no word that is known here, so it was passed over. If it changes the hypermap, write the result without it.";
            doubts.push(Doubt::new(piece.span, predicate));
        }
    }
    doubts
}

const NOT_APPLIED: &str = "was not applied, and the data was read as it stands. Use ^-1 for an inverse, or write the result itself.";

fn is_known(word: &str) -> bool {
    let lists = [
        LINKING,
        NOUNS,
        HOLDING_KEYS,
        MEASURING_KEYS,
        LABELLING_KEYS,
        GIVING_PERMUTATIONS,
    ];
    lists.iter().any(|words| is_one_of(word, words))
        || role_of(word).is_some()
        || is_question(word)
        || Call::known(word).is_some_and(|it| !it.is_operation())
}

/// `(1,2,3) (inverted)`.
fn changing_remark(claims: &Claims, piece: &Piece, before: &[Piece]) -> Option<Span> {
    let is_remark = matches!(piece.kind, PieceKind::Punctuation)
        && !piece.is_claimed
        && before.last()?.is_data();
    (is_remark && speaks_of_change(claims.text.of(piece.span))).then_some(piece.span)
}

/// The nearest piece that is no word of prose.
fn past_words<'p, 'a>(pieces: impl Iterator<Item = &'p Piece<'a>>) -> Option<&'p Piece<'a>> {
    let is_word = |it: &Piece| {
        !it.is_claimed && matches!(it.kind, PieceKind::Prose(_) | PieceKind::Letter("a"))
    };
    pieces.take(2 * REACH).find(|it| !is_word(it))
}

/// `R = the twisted (1,2,3)`.
fn stands_between_name_and_value(place: &Word) -> bool {
    let name = past_words(place.before.iter().rev()).and_then(Piece::name);
    name.is_some_and(|it| it.assigns || is_name(&it.names[0]))
        && past_words(place.after.iter()).is_some_and(Piece::is_data)
}

/// "the medial of (1,2,3), (1,2)" or "the truncation of the hypermap R = ...".
fn is_function_in_words(place: &Word) -> bool {
    let [of, rest @ ..] = place.after else {
        return false;
    };
    let is_filler = |it: &&Piece| {
        it.prose()
            .is_some_and(|it| ["the", "this"].contains(&it) || is_one_of(it, HOLDING_KEYS))
    };
    of.prose() == Some("of")
        && rest
            .iter()
            .take(REACH)
            .find(|it| !is_filler(it))
            .is_some_and(|it| it.is_used)
}

/// `medial (1,2,3), (1,2)`, or Mathematica's `medial @ {...}`. A title has a colon or a line of its own.
fn is_function_with_a_space(place: &Word) -> bool {
    let has_brackets = |it: &Piece| matches!(it.kind, PieceKind::Bracket(..));
    let next = place
        .after
        .iter()
        .take(2)
        .find(|it| !matches!(it.kind, PieceKind::Punctuation));
    place.before.last().is_none_or(|it| it.prose().is_none())
        && next.is_some_and(|it| it.is_used && has_brackets(it))
}

/// `MedialMap (1,2,3), (1,2)` or `as_faces`, which are no words of a sentence.
fn is_identifier_beside_data(place: &Word) -> bool {
    let is_identifier = !place.word.contains([' ', '-', '\'']) && words_of(place.word).len() > 1;
    let mut neighbours = place
        .before
        .iter()
        .rev()
        .take(2)
        .chain(place.after.iter().take(2));
    is_identifier && neighbours.any(Piece::is_data)
}

/// Python's `[~p for p in [a, b]]`.
fn is_comprehension(place: &Word) -> bool {
    matches!(place.after, [_, keyword, list, ..] if keyword.prose() == Some("in") && list.is_data())
}

/// Julia's `@twist (1,2,3)`.
fn is_macro(place: &Word) -> bool {
    let has_mark = place
        .before
        .last()
        .is_some_and(|it| matches!(it.kind, PieceKind::Punctuation) && it.span.end == place.start);
    has_mark && place.after.first().is_some_and(Piece::is_data)
}

/// "The mirror image of" in the line before the data, or "Now take the dual." in any line.
pub(super) fn unknown_instructions(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut doubts = Vec::new();
    for (at, statement) in text.statements.iter().enumerate() {
        let is_plain = !text.is_command(statement.span) && !text.is_output(statement.span);
        if !is_plain {
            continue;
        }
        let unclaimed = statement
            .terms()
            .filter(|it| !claims.claimed.overlap(it.span()));
        let words: Vec<(&str, Span)> = unclaimed
            .filter_map(|it| Some((it.word()?, it.span())))
            .collect();
        let leads_to_data = text
            .statements
            .get(at + 1)
            .is_some_and(|it| claims.used.overlap(it.span));
        let is_function = leads_to_data && words.last().is_some_and(|it| it.0 == "of");
        for (place, &(word, span)) in words.iter().enumerate() {
            let is_asked = words[..place]
                .iter()
                .rev()
                .take(3)
                .any(|it| is_one_of(it.0, COMMANDING));
            let is_applied = is_asked || is_function && place + REACH > words.len();
            if is_applied && is_one_of(word, CHANGING) && !claims.reader_knows(word) {
                doubts.push(Doubt::new(span, NOT_APPLIED));
            }
        }
    }
    doubts
}

/// `L = (1,2) twice`.
fn trails_the_data(place: &Word) -> bool {
    let before = place
        .before
        .iter()
        .rev()
        .take(3)
        .find(|it| !matches!(it.kind, PieceKind::Punctuation));
    place.after.is_empty() && before.is_some_and(Piece::is_data)
}

/// "The cycles run clockwise." The readers of maps follow such a sentence, but R and L are never mirrored.
pub(super) fn unheeded_senses(claims: &Claims) -> Vec<Doubt> {
    let predicate = "was passed over: R and L were taken as counter-clockwise. For the other sense, write their inverses.";
    let mentions = clockwise_mentions(claims.text).into_iter();
    mentions
        .filter(|&span| claims.has_roles() && !claims.claimed.overlap(span))
        .map(|span| Doubt::new(span, predicate))
        .collect()
}
