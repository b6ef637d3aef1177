//! A regular hypermap as a presentation of its group: `<x, y | x^3, y^2, (xy)^5>`, or Conder's relators.

use itertools::Itertools;

use super::cosets::enumerate;
use super::generators::regular_pair;
use super::group_words::{Letter, WordReader, inverse};
use crate::notation::darts::NamedPair;
use crate::notation::limits::WORD_LETTERS;
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::TokenKind::{Bar, Comma, Equals, Stop, Symbol};
use crate::notation::syntax::vocabulary::{is_one_of, variable_name};
use crate::notation::syntax::{Bracket, Text, Token, each_level, span_of};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const PRESENTATION: Writing = Writing {
    key: "presentation",
    title: "a group presentation",
    example: "<x, y | x^3, y^2, (xy)^5>",
    read,
};

/// To tell that a bracket holds a presentation, no more letters than this are written out.
const GLANCE_LETTERS: usize = 200;

struct Presentation {
    generators: Vec<String>,
    relators: Vec<Vec<Letter>>,
    letters: usize,
    is_declared: bool,
}

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let mut all = Vec::new();
    in_brackets(text.tokens, &mut all);
    if all.is_empty() {
        let lines = text
            .tokens
            .split(Token::is_break)
            .filter(|it| is_presentation(it));
        all.extend(lines.map(|line| (span_of(line), line)));
    }
    if all.is_empty() {
        all.extend(relation_lines(text.tokens).map(|block| (span_of(block), block)));
    }
    let first = parse(all.first()?.1, GLANCE_LETTERS)?;
    // Relations between permutations that the text has given present nothing.
    let mut is_given = false;
    each_level(text.tokens, &mut |tokens| {
        is_given |= tokens.iter().tuple_windows().any(|(name, sign, value)| {
            sign.is(&Equals)
                && (value
                    .group()
                    .is_some_and(|it| it.1.first().is_some_and(Token::is_number))
                    || value.word().is_some_and(|it| it.starts_with("Perm")))
                && name
                    .word()
                    .is_some_and(|it| first.generators.contains(&variable_name(it)))
        });
    });
    let is_named =
        first.is_declared || text.has_word(|it| is_one_of(it, "relators relations freegroup"));
    let place = report.pick(all.len(), 0);
    Fit::of(is_named && !is_given, !is_given).proposes(place.and_then(|place| {
        let (span, tokens) = all[place];
        report.set_aside.extend(all.iter().map(|it| it.0));
        report.uses(span, Purpose::Both);
        let start = place.checked_sub(1).map_or(0, |before| all[before].0.end);
        let heading = heading(
            text,
            Span {
                start,
                end: span.start,
            },
            report,
        );
        pair(
            parse(tokens, WORD_LETTERS.max).unwrap_or(first),
            span,
            heading,
            report,
        )
    }))
}

fn in_brackets<'a>(tokens: &'a [Token], all: &mut Vec<(Span, &'a [Token])>) {
    for (at, token) in tokens.iter().enumerate() {
        match token.group() {
            Some((bracket, inside)) if bracket != Bracket::Matrix && is_presentation(inside) => {
                // GAP writes F / [relators].
                let slash = tokens[..at].last().filter(|it| it.is(&Symbol('/')));
                all.push((
                    slash.map_or(token.span, |it| it.span.to(token.span)),
                    inside,
                ));
            }
            Some((_, inside)) => in_brackets(inside, all),
            None => {}
        }
    }
}

/// The relations that end a text, one on each line, as Magma prints them.
fn relation_lines(tokens: &[Token]) -> Option<&[Token]> {
    let lines = tokens.split_inclusive(Token::is_break).rev();
    let relations = lines.take_while(|line| is_equation(line) || line[0].is_break());
    let block = &tokens[tokens.len() - relations.map(<[Token]>::len).sum::<usize>()..];
    is_presentation(block).then_some(block)
}

fn is_equation(line: &[Token]) -> bool {
    let mut sides = line.split(|it| it.is(&Equals));
    sides.clone().count() > 1 && sides.all(|side| !side.iter().all(Token::is_break))
}

fn has_exponent(word: &str) -> bool {
    word.contains(|it: char| "^⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(it))
}

fn is_presentation(tokens: &[Token]) -> bool {
    !tokens.first().is_none_or(Token::is_signed_number)
        && parse(tokens, GLANCE_LETTERS).is_some_and(|it| {
            let has_power = it.letters > GLANCE_LETTERS
                || it
                    .relators
                    .iter()
                    .any(|it| it.len() > 1 && it.iter().all_equal());
            it.is_declared
                || (2..=3).contains(&it.generators.len()) && it.relators.len() > 2 && has_power
        })
}

fn parse(tokens: &[Token], most_letters: usize) -> Option<Presentation> {
    let is_list = |it: &&Token| it.word().is_some() || it.is(&Comma) || it.is_break();
    let listed = tokens.iter().take_while(is_list).count();
    let names = || tokens[..listed].iter().filter_map(Token::word);
    let is_declared = names().count() > 1
        && tokens[..listed].iter().any(|it| it.is(&Comma))
        && names().all(|it| it.starts_with(char::is_alphabetic) && !has_exponent(it))
        && tokens.get(listed).is_some_and(|it| {
            matches!(it.kind, Bar | Stop)
                || it.is(&Equals)
                    && it.span.end - it.span.start == 1
                    && tokens[listed + 1..]
                        .iter()
                        .any(|it| it.group().is_some() || it.word().is_some_and(has_exponent))
        });
    let generators = names()
        .filter(|_| is_declared)
        .map(variable_name)
        .collect_vec();
    let mut reader = WordReader::new(&generators, most_letters);
    let relations = &tokens[if is_declared { listed + 1 } else { 0 }..];
    let mut relators = Vec::new();
    let by_lines = relations
        .split(Token::is_break)
        .all(|it| it.is_empty() || is_equation(it));
    let relations =
        relations.split(|it| matches!(it.kind, Comma | Stop) || by_lines && it.is_break());
    for relation in relations.filter(|it| !it.iter().all(Token::is_break)) {
        let sides = relation
            .split(|it| it.is(&Equals))
            .map(|side| reader.word(side));
        let sides: Vec<Vec<Letter>> = sides.collect::<Option<_>>()?;
        match &sides[..] {
            [only] => relators.push(only.clone()),
            _ if sides.iter().any(Vec::is_empty) => relators.extend(sides),
            _ => relators.extend(
                sides
                    .iter()
                    .tuple_windows()
                    .map(|(a, b)| [a.clone(), inverse(b)].concat()),
            ),
        }
    }
    (is_declared && !relators.is_empty() || relators.len() > 1).then(|| Presentation {
        letters: reader.letters(),
        generators: reader.generators,
        relators,
        is_declared,
    })
}

/// Sets aside the headings of a census, "Type {3,8} Order 96". Gives the order that stands in `before`.
fn heading(text: &Text, before: Span, report: &mut Report) -> Option<(usize, Span)> {
    let is_heading = |line: &&[Token]| {
        line.iter()
            .any(|it| it.word().is_some_and(|it| is_one_of(it, "type order")))
    };
    let mut order = None;
    for line in text.tokens.split(Token::is_break).filter(is_heading) {
        report.set_aside.push(span_of(line));
        for (word, number) in line
            .iter()
            .tuple_windows()
            .filter(|(it, _)| before.contains(it.span))
        {
            if word.word() == Some("Order") {
                order = number
                    .word()
                    .and_then(|it| it.parse().ok())
                    .map(|it| (it, word.span.to(number.span)));
            }
        }
    }
    order
}

fn pair(
    presentation: Presentation,
    span: Span,
    stated: Option<(usize, Span)>,
    report: &mut Report,
) -> Result<NamedPair, Flaw> {
    let Presentation {
        generators,
        mut relators,
        letters,
        is_declared,
    } = presentation;
    WORD_LETTERS
        .check(letters)
        .map_err(|error| span.flaw(error))?;
    if !(2..=3).contains(&generators.len()) {
        return Err(span.flaw(format!(
            "This presentation has {} generators. Give two rotations, with or without a reflection, or three reflections.",
            generators.len()
        )));
    }
    relators.sort_by_key(Vec::len);
    let actions = enumerate(generators.len(), &relators).map_err(|limit| {
        span.flaw(format!(
            "The limit on {} is {}, and this presentation passes it, so its group is infinite or too large. \
             Check that no relator is missing.",
            limit.what, limit.max
        ))
    })?;
    let order = actions[0].darts();
    if let Some((stated, span)) = stated.filter(|it| it.0 != order) {
        report.warn(
            span,
            format!(
                "The text says “Order {stated}”, but the relators give a group of order {order}."
            ),
        );
    }
    let mut named = generators.into_iter().zip(actions).collect_vec();
    if !is_declared {
        named.sort();
    }
    regular_pair(&named, report).map_err(|flaw| span.flaw(flaw.message))
}
