//! The sides of one or more polygons as a word, such as `abABcdCD` or `a b a⁻¹ b⁻¹`.

use itertools::Itertools;

use super::group_words::WordReader;
use super::polygons::{PolygonSide, glue};
use super::sense::orient;
use crate::notation::darts::NamedPair;
use crate::notation::limits::WORD_LETTERS;
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::TokenKind::{Comma, Equals, Symbol};
use crate::notation::syntax::{Bracket, Label, Text, Token, is_flat, span_of};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const GLUING_WORD: Writing = Writing {
    key: "gluing-word",
    title: "a gluing word",
    example: "abABcdCD",
    read,
};

/// How many tokens of prose may stand before the word, or after it.
const PROSE_TOKENS: usize = 12;

type Polygons = Vec<Vec<PolygonSide<String>>>;

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let is_ending = |it: &Token| it.is_separator() || it.is(&Symbol('.'));
    let tokens = &text.tokens[..text.tokens.iter().rposition(|it| !is_ending(it))? + 1];
    if tokens.len() > WORD_LETTERS.max {
        return None;
    }
    let is_paired = |it: &Polygons| {
        it.iter()
            .flatten()
            .counts_by(|it| &it.edge)
            .values()
            .all(|&it| it == 2)
    };
    let has_inverse = |it: &Polygons| it.iter().flatten().any(|it| it.is_reversed);
    // Words of prose are words in letters too, so what stands among them must prove itself.
    let in_prose = || {
        let starts = (1..tokens.len().min(PROSE_TOKENS)).filter(|&at| tokens[at].spaced);
        // A word with prose on both sides is one token.
        let is_short = tokens.len() < 2 * PROSE_TOKENS && is_flat(tokens);
        let stretches = starts
            .map(|at| &tokens[at..])
            .chain(tokens.chunks(1).filter(|_| is_short));
        stretches
            .filter_map(polygons)
            .find(|(it, _)| is_paired(it) && has_inverse(it) && it[0].len() > 2)
    };
    let whole = polygons(tokens);
    let is_word = |(it, _): &(Polygons, Span)| {
        let counts = it.iter().flatten().counts_by(|it| &it.edge);
        let twice = counts.values().filter(|&&it| it == 2).count();
        is_paired(it)
            || has_inverse(it)
                && 2 * twice + usize::from(tokens.len() == 1) >= counts.len()
                && counts.values().all(|&it| it <= 2)
    };
    let is_likely = whole
        .as_ref()
        .is_some_and(|it| is_word(it) || has_inverse(&it.0) && is_spelled_out(tokens, &it.0));
    let later = if is_likely { None } else { in_prose() };
    // Letters in round brackets are cycles, unless an inverse shows otherwise.
    let has_cycles = tokens
        .iter()
        .any(|it| matches!(it.group(), Some((Bracket::Round, _))));
    // With commas they may be Magma's commutators, but two such brackets are far likelier R and L.
    let has_commas = |it: &&Token| matches!(it.group(), Some((Bracket::Round, inside)) if inside.iter().any(|it| it.is(&Comma)));
    let is_likely = (is_likely || later.is_some()) && tokens.iter().filter(has_commas).count() < 2;
    let (polygons, span) = later.or(whole)?;
    report.uses(span, Purpose::Both);
    let pair = pair(&polygons, report).map(|pair| orient(text, pair, None, report));
    Fit::of(false, is_likely && (!has_cycles || has_inverse(&polygons))).proposes(pair)
}

/// Whether the text is letters alone, which mostly come again, as in `a a b a^-1 b^-1` or `aabAB`.
///
/// A letter too many is then a misprint in the word, and no prose beside it.
fn is_spelled_out(tokens: &[Token], polygons: &Polygons) -> bool {
    let sides = polygons.iter().flatten();
    let counts = sides.counts_by(|side| &side.edge);
    let repeated = counts.values().filter(|&&count| count > 1).count();
    let has_only_letters = tokens
        .iter()
        .all(|it| it.group().is_none() && !it.is(&Equals));
    has_only_letters && counts.len() > 1 && repeated == counts.len()
}

/// One polygon for each word between commas or line ends. A word may have a name, or be set equal to 1.
fn polygons(tokens: &[Token]) -> Option<(Polygons, Span)> {
    let mut reader = WordReader::new(&[], WORD_LETTERS.max);
    let mut words = Vec::new();
    for part in tokens
        .split(Token::is_separator)
        .filter(|it| !it.is_empty())
    {
        let part = match part {
            [word @ .., sign, one] if sign.is(&Equals) && one.text() == Some("1") => word,
            [name, sign, word @ ..] if sign.is(&Equals) && name.text().is_some() => word,
            word => word,
        };
        let word = reader
            .word(part)
            .filter(|it| !it.is_empty() && reader.letters() <= WORD_LETTERS.max)?;
        words.push((word, span_of(part)));
    }
    let span = words
        .first()
        .filter(|_| !reader.has_conjugate)?
        .1
        .to(span_of(tokens));
    // The commas of `a, b, A, B` part the sides of one polygon.
    if words.iter().all(|(word, _)| word.len() == 1) && words.len() > 2 {
        words = vec![(words.iter().map(|(word, _)| word[0]).collect(), span)];
    }
    let labels = reader
        .generators
        .iter()
        .map(|it| Label::new(it, span))
        .collect_vec();
    let marked = |letter: usize| {
        (
            labels[letter / 2].unsigned().0,
            labels[letter / 2].unsigned().1 != (letter % 2 == 1),
        )
    };
    // Capitals are inverses where nothing else marks any, and some letter is small.
    let mut letters = words.iter().flat_map(|it| &it.0);
    let by_case = letters.all(|&it| !marked(it).1)
        && labels
            .iter()
            .any(|it| it.name.starts_with(char::is_lowercase));
    let side = |letter: usize, span: Span| {
        let (name, is_reversed) = marked(letter);
        PolygonSide {
            edge: if by_case {
                name.to_lowercase()
            } else {
                name.into()
            },
            is_reversed: is_reversed || by_case && name.starts_with(char::is_uppercase),
            span,
        }
    };
    let polygons = words
        .iter()
        .map(|(word, span)| word.iter().map(|&it| side(it, *span)).collect());
    Some((polygons.collect(), span))
}

fn pair(polygons: &Polygons, report: &mut Report) -> Result<NamedPair, Flaw> {
    let gluing = glue(polygons, |edge| format!("the edge {edge}"), report)?;
    report.summarise(format!(
        "This is a gluing word: the sides of {}, in cyclic order. The darts a and a⁻¹ run along the edge a \
         and against it. L exchanges those two, and R turns a dart round the corner where it starts.",
        match polygons.len() {
            1 => "a polygon".into(),
            count => format!("{count} polygons"),
        }
    ));
    let name = |(side, &is_turned): (&PolygonSide<String>, _)| {
        format!(
            "{}{}",
            side.edge,
            if side.is_reversed == is_turned {
                ""
            } else {
                "⁻¹"
            }
        )
    };
    let names = polygons
        .iter()
        .flatten()
        .zip(&gluing.is_turned)
        .map(name)
        .collect_vec();
    NamedPair::sorted(&names, &gluing.r, &gluing.l)
}
