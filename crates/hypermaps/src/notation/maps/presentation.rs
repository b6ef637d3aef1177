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
use crate::notation::syntax::words::{CENSUS_HEADINGS, PRESENTATIONS};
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
    let all = presentations(text.tokens);
    let first = parse(all.first()?.1, GLANCE_LETTERS)?;
    let is_named = first.is_declared || text.has_word(|it| is_one_of(it, PRESENTATIONS));
    let fit = if gives_permutations(text, &first.generators) {
        Fit::Possible
    } else {
        Fit::of(is_named, true)
    };
    let pair = report.pick(all.len(), 0).and_then(|place| {
        let (span, tokens) = all[place];
        report.set_aside.extend(all.iter().map(|it| it.0));
        report.uses(span, Purpose::Both);
        let start = all[..place].last().map_or(0, |before| before.0.end);
        let end = span.start;
        let order = stated_order(text, Span { start, end }, report);
        let presentation = parse(tokens, WORD_LETTERS.max).unwrap_or(first);
        pair(presentation, span, order, report)
    });
    fit.proposes(pair)
}

/// Those in brackets, or else those on one line each, or else a block of relations.
fn presentations(tokens: &[Token]) -> Vec<(Span, &[Token])> {
    let mut all = Vec::new();
    in_brackets(tokens, &mut all);
    if all.is_empty() {
        let lines = tokens
            .split(Token::is_break)
            .filter(|it| is_presentation(it));
        all.extend(lines.map(|line| (span_of(line), line)));
    }
    if all.is_empty() {
        all.extend(relation_lines(tokens).map(|block| (span_of(block), block)));
    }
    all
}

/// `a = (1,2,3)` or `a = Permutation(...)`. Relations between such permutations present nothing.
fn gives_permutations(text: &Text, generators: &[String]) -> bool {
    let is_generator = |name: &Token| {
        name.word()
            .is_some_and(|it| generators.contains(&variable_name(it)))
    };
    let is_permutation = |value: &Token| match value.group() {
        Some((_, inside)) => inside.first().is_some_and(Token::is_number),
        None => value.word().is_some_and(|it| it.starts_with("Perm")),
    };
    let mut is_given = false;
    each_level(text.tokens, &mut |tokens| {
        for (name, sign, value) in tokens.iter().tuple_windows() {
            is_given |= sign.is(&Equals) && is_permutation(value) && is_generator(name);
        }
    });
    is_given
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

/// It declares its generators, or has three relators in two or three letters, of which one is a power.
fn is_presentation(tokens: &[Token]) -> bool {
    if tokens.first().is_none_or(Token::is_signed_number) {
        return false;
    }
    let Some(found) = parse(tokens, GLANCE_LETTERS) else {
        return false;
    };
    let is_power = |relator: &Vec<Letter>| relator.len() > 1 && relator.iter().all_equal();
    let has_power = found.letters > GLANCE_LETTERS || found.relators.iter().any(is_power);
    let is_plausible = (2..=3).contains(&found.generators.len()) && found.relators.len() > 2;
    found.is_declared || is_plausible && has_power
}

/// The `x, y` of `x, y | x^3, ...` or `x, y : x^3, ...`, and the tokens after that sign.
fn declaration(tokens: &[Token]) -> Option<(Vec<String>, &[Token])> {
    let is_listed = |it: &Token| it.word().is_some() || it.is(&Comma) || it.is_break();
    let end = tokens.iter().position(|it| !is_listed(it))?;
    let (list, [sign, relations @ ..]) = tokens.split_at(end) else {
        return None;
    };
    let names = list.iter().filter_map(Token::word).collect_vec();
    let is_letter = |name: &&str| name.starts_with(char::is_alphabetic) && !has_exponent(name);
    let are_generators =
        names.len() > 1 && names.iter().all(is_letter) && list.iter().any(|it| it.is(&Comma));

    let is_colon = sign.is(&Equals) && sign.span.end - sign.span.start == 1;
    let may_be_power = |it: &Token| it.group().is_some() || it.word().is_some_and(has_exponent);
    let has_sign =
        matches!(sign.kind, Bar | Stop) || is_colon && relations.iter().any(may_be_power);
    (are_generators && has_sign)
        .then(|| (names.into_iter().map(variable_name).collect(), relations))
}

fn parse(tokens: &[Token], most_letters: usize) -> Option<Presentation> {
    let (generators, relations) = declaration(tokens).unwrap_or((Vec::new(), tokens));
    let is_declared = !generators.is_empty();
    let mut reader = WordReader::new(&generators, most_letters);
    let mut lines = relations.split(Token::is_break);
    let has_one_on_each_line = lines.all(|it| it.is_empty() || is_equation(it));
    let ends_relation =
        |it: &Token| matches!(it.kind, Comma | Stop) || has_one_on_each_line && it.is_break();
    let mut relators = Vec::new();
    for relation in relations.split(ends_relation) {
        if !relation.iter().all(Token::is_break) {
            let sides = relation.split(|it| it.is(&Equals));
            let sides = sides.map(|side| reader.word(side)).collect::<Option<_>>()?;
            relators.extend(relators_of(sides));
        }
    }
    let fewest = if is_declared { 1 } else { 2 };
    (relators.len() >= fewest).then(|| Presentation {
        letters: reader.letters(),
        generators: reader.generators,
        relators,
        is_declared,
    })
}

/// Of `a = b = 1` each side is a relator, and `a = b = c` gives ab⁻¹ and bc⁻¹.
fn relators_of(sides: Vec<Vec<Letter>>) -> Vec<Vec<Letter>> {
    if sides.len() == 1 || sides.iter().any(Vec::is_empty) {
        return sides;
    }
    let pairs = sides.iter().tuple_windows();
    pairs
        .map(|(a, b)| [a.clone(), inverse(b)].concat())
        .collect()
}

/// Sets aside the headings of a census, "Type {3,8} Order 96". Gives the order that stands in `before`.
fn stated_order(text: &Text, before: Span, report: &mut Report) -> Option<(usize, Span)> {
    let mut order = None;
    for line in text.tokens.split(Token::is_break) {
        let mut words = line.iter().filter_map(Token::word);
        if !words.any(|it| is_one_of(it, CENSUS_HEADINGS)) {
            continue;
        }
        report.set_aside.push(span_of(line));
        for (word, number) in line.iter().tuple_windows() {
            if word.word() == Some("Order") && before.contains(word.span) {
                let value = number.word().and_then(|it| it.parse().ok());
                order = value.map(|it| (it, word.span.to(number.span)));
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
