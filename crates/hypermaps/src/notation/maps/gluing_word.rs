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
    let last = text.tokens.iter().rposition(|it| !is_ending(it))?;
    let tokens = &text.tokens[..=last];
    if tokens.len() > WORD_LETTERS.max {
        return None;
    }
    let whole = polygons(tokens);
    let is_word = whole
        .as_ref()
        .is_some_and(|(it, _)| is_paired(it) || has_misprint(tokens, it));
    let in_prose = if is_word { None } else { word_in_prose(tokens) };
    let is_found = is_word || in_prose.is_some();
    let (polygons, span) = in_prose.or(whole)?;
    report.uses(span, Purpose::Both);
    let pair = pair(&polygons, report).map(|pair| orient(text, pair, None, report));
    Fit::of(false, is_found && !may_be_cycles(tokens, &polygons)).proposes(pair)
}

/// How often each edge is a side.
fn multiplicities(polygons: &Polygons) -> Vec<usize> {
    let sides = polygons.iter().flatten();
    sides.counts_by(|side| &side.edge).into_values().collect()
}

fn is_paired(polygons: &Polygons) -> bool {
    multiplicities(polygons).iter().all(|&count| count == 2)
}

fn has_inverse(polygons: &Polygons) -> bool {
    polygons.iter().flatten().any(|side| side.is_reversed)
}

/// `abcAB`, which lacks a letter, or `a a b a^-1 b^-1`, where a letter too many is no prose beside the word.
fn has_misprint(tokens: &[Token], polygons: &Polygons) -> bool {
    let counts = multiplicities(polygons);
    let paired = counts.iter().filter(|&&count| count == 2).count();
    let is_mostly_paired = 2 * paired + usize::from(tokens.len() == 1) >= counts.len();
    let lacks_letter = is_mostly_paired && counts.iter().all(|&count| count <= 2);
    let has_only_letters = is_flat(tokens) && !tokens.iter().any(|it| it.is(&Equals));
    let has_further_letter = has_only_letters && counts.len() > 1 && !counts.contains(&1);
    has_inverse(polygons) && (lacks_letter || has_further_letter)
}

/// "The torus is given by aba'b'". Prose is words in letters too, so this one must be paired and have an inverse.
fn word_in_prose(tokens: &[Token]) -> Option<(Polygons, Span)> {
    let starts = (1..tokens.len().min(PROSE_TOKENS)).filter(|&at| tokens[at].spaced);
    let mut stretches = starts.map(|at| &tokens[at..]).collect_vec();
    // A word with prose on both sides is one token.
    if tokens.len() < 2 * PROSE_TOKENS && is_flat(tokens) {
        stretches.extend(tokens.chunks(1));
    }
    let mut words = stretches.into_iter().filter_map(polygons);
    words.find(|(it, _)| is_paired(it) && has_inverse(it) && it[0].len() > 2)
}

/// `(a b)(b a)` has no inverse. `(a,b), (a,b')` could be Magma's commutators, but is far likelier R and L.
fn may_be_cycles(tokens: &[Token], polygons: &Polygons) -> bool {
    let brackets = tokens.iter().filter_map(Token::group);
    let round = brackets.filter(|it| it.0 == Bracket::Round).collect_vec();
    let with_commas = round
        .iter()
        .filter(|(_, inside)| inside.iter().any(|it| it.is(&Comma)));
    with_commas.count() > 1 || !round.is_empty() && !has_inverse(polygons)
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
    if reader.has_conjugate {
        return None;
    }
    let span = words.first()?.1.to(span_of(tokens));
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
        let (name, has_mark) = labels[letter / 2].unsigned();
        let is_inverted = letter % 2 == 1;
        (name, has_mark != is_inverted)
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
    let mut names = Vec::new();
    for (side, &is_turned) in polygons.iter().flatten().zip(&gluing.is_turned) {
        let exponent = if side.is_reversed == is_turned {
            ""
        } else {
            "⁻¹"
        };
        names.push(format!("{}{exponent}", side.edge));
    }
    NamedPair::sorted(&names, &gluing.r, &gluing.l)
}
