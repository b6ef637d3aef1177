//! What a program does to the data that the reader did not follow.

use std::collections::HashMap;

use itertools::Itertools;

use super::claims::{Claims, Doubt, speaks_of_change, stem};
use crate::notation::report::Span;
use crate::notation::syntax::products::{Application, Atom, ProductFactor};
use crate::notation::syntax::statements::{ClauseTerm, Statement, Target};
use crate::notation::syntax::vocabulary::{
    Call, each, is_exactly_one_of, is_name, is_one_of, is_r_or_l,
};
use crate::notation::syntax::words::{
    GIVING_PERMUTATIONS, LAST_RESULT, LOOP_BODY, LOOP_ENDS, LOOPS, PRINTING,
};
use crate::notation::syntax::{Bracket, Text, Token, each_level};

/// `a := Twist(a)`, `a *= b`, `σ(1) = 3` or `R := Twist(a)`, after a and σ were used.
pub(super) fn changed_variables(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let statements = text.statements.iter().filter(|it| !text.is_output(it.span));
    let mut doubts = Vec::new();
    for clause in statements.flat_map(|it| &it.clauses) {
        for assignment in clause.assignments() {
            let span = assignment[0]
                .span()
                .to(assignment[assignment.len() - 1].span());
            let is_changed = match assignment {
                _ if claims.claimed.overlap(assignment[0].span()) => false,
                [ClauseTerm::FunctionValue(value), ..] => claims.variable(value.function).is_some(),
                // Of `a *= (1,2)` only the right side was read.
                [ClauseTerm::Name(target), ..] if target.is_update && claims.used.overlap(span) => {
                    true
                }
                [ClauseTerm::Name(target), value @ ..] => {
                    !claims.used.overlap(span) && changes_hypermap(claims, target, value)
                }
                _ => false,
            };
            if is_changed {
                let predicate = "could not be worked out, and was not used. If it changes R or L, write its result in cycles.";
                doubts.push(Doubt::new(span, predicate));
            }
        }
    }
    doubts
}

fn changes_hypermap(claims: &Claims, target: &Target, value: &[ClauseTerm]) -> bool {
    let Some(variable) = target
        .variable
        .filter(|_| target.assigns && !value.is_empty())
    else {
        return false;
    };
    match claims.variable(variable) {
        Some(place) => place < target.span.start,
        None => {
            is_r_or_l(variable)
                && value
                    .iter()
                    .any(|term| mentions_variable(claims, term.span()))
        }
    }
}

fn mentions_variable(claims: &Claims, span: Span) -> bool {
    let tokens = claims.text.tokens;
    let start = tokens.partition_point(|it| it.span.start < span.start);
    let end = tokens.partition_point(|it| it.span.start < span.end);
    let mut found = false;
    each_level(&tokens[start..end], &mut |level| {
        found |= level
            .iter()
            .filter_map(Token::word)
            .any(|it| claims.mentions_variable(it));
    });
    found
}

/// The `DressGroup` of `gap> DressGroup(x);`, if the data is what the program printed in answer.
pub(super) fn unknown_sources(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    // The call that gave each variable its value, and the one that gives the next output.
    let mut sources: HashMap<&str, Option<&Application>> = HashMap::new();
    let mut source = None;
    let mut doubts = Vec::new();
    for statement in &text.statements {
        if text.is_command(statement.span) {
            let Some(factor) = statement.terms().rev().find_map(ClauseTerm::factor) else {
                continue;
            };
            // The `[1]` of `Quotients(F)[1]` only picks from what the function gave.
            let mut factors = statement.terms().rev().filter_map(ClauseTerm::factor);
            let giver = factors
                .find(|it| it.bracket().is_none() || it.spaced)
                .unwrap_or(factor);
            source = source_of(claims, giver, &sources);
            let assigned = statement
                .terms()
                .find_map(ClauseTerm::target)
                .and_then(|it| it.variable);
            for variable in each(LAST_RESULT).chain(assigned) {
                sources.insert(variable, source);
            }
        } else if text.is_output(statement.span)
            && claims.used.overlap(statement.span)
            && let Some(call) = source.take()
        {
            let predicate = "is no function that is known here, so what it printed was read as it stands. \
                             Check that the note on this reading fits it.";
            doubts.push(Doubt::new(call.function.span, predicate));
        }
    }
    doubts
}

/// The unknown call that a value comes from, if there is one.
fn source_of<'a>(
    claims: &Claims<'a>,
    factor: &'a ProductFactor<'a>,
    sources: &HashMap<&str, Option<&'a Application<'a>>>,
) -> Option<&'a Application<'a>> {
    let Some(call) = factor.applications().last() else {
        return match factor.atom {
            Atom::Word(word) => *sources.get(word.word()?)?,
            Atom::Member { list, .. } => *sources.get(list)?,
            _ => None,
        };
    };
    let name = call.name();
    if Call::known(name) == Some(Call::Neutral) || is_one_of(name, PRINTING) {
        // `print(m.dual())`.
        let arguments = claims
            .text
            .inside(call.bracket?)
            .iter()
            .flat_map(Statement::terms);
        return arguments
            .filter_map(ClauseTerm::factor)
            .find_map(|it| source_of(claims, it, sources));
    }
    let is_known = Call::known(name).is_some()
        || is_name(name)
        || is_one_of(name, GIVING_PERMUTATIONS)
        || claims.reader_knows(name);
    match is_known {
        true => factor
            .applications()
            .find(|it| speaks_of_change(it.name()) && Call::known(it.name()).is_none()),
        false => Some(call),
    }
}

/// `for i in [1..3] do a := a*b; od;`
pub(super) fn loops(claims: &Claims) -> Vec<Doubt> {
    let changes_data = |(_, whole): &(Span, Span)| claims.used.overlap(*whole);
    let predicate = "is a loop, and its body was read only once. Write its result in cycles.";
    let loops = all_loops(claims.text).into_iter().filter(changes_data);
    loops.map(|(head, _)| Doubt::new(head, predicate)).collect()
}

/// The first statement and the whole of each loop. Its body goes up to `od` or `end`, or is what is indented.
fn all_loops(text: &Text) -> Vec<(Span, Span)> {
    let has = |statement: &Statement, words| {
        statement
            .terms()
            .filter_map(ClauseTerm::word)
            .any(|it| is_one_of(it, words))
    };
    let mut loops: Vec<(Span, Span)> = Vec::new();
    // The indent of the loop that is open, and whether it goes on until a closing word.
    let mut open: Option<(usize, bool)> = None;
    let mut line_start = Some(0);
    for statement in text.statements.iter().filter(|_| text.is_program) {
        let indent = line_start.map_or(usize::MAX, |start| statement.span.start - start);
        let ends_line = statement
            .clauses
            .last()
            .and_then(|it| it.ending)
            .is_some_and(Token::is_break);
        line_start = ends_line.then_some(statement.span.end);
        let mut spans = statement.terms().map(ClauseTerm::span);
        let Some(head) = spans.next().map(|first| spans.fold(first, Span::to)) else {
            continue;
        };
        open = open.filter(|&(depth, until_word)| until_word || indent > depth);
        if let (Some((_, until_word)), Some((_, whole))) = (&mut open, loops.last_mut()) {
            *whole = whole.to(head);
            *until_word &= !has(statement, LOOP_ENDS);
        } else if has(statement, LOOPS) {
            let begins_loop = statement
                .terms()
                .next()
                .and_then(ClauseTerm::word)
                .is_some_and(|it| is_exactly_one_of(it, LOOPS));
            let is_python = begins_loop && text.of(head).contains(':');
            if has(statement, LOOP_BODY) || is_python {
                loops.push((head, head));
                open = Some((indent, has(statement, LOOP_BODY)));
            }
        }
    }
    loops
}

/// Python's `[~p for p in [a, b]]`.
pub(super) fn comprehensions(claims: &Claims) -> Vec<Doubt> {
    let predicate = "begins a loop, which was not run. Write its result in cycles.";
    let mut doubts = Vec::new();
    each_level(claims.text.tokens, &mut |level| {
        for (keyword, _, within, list) in level.iter().tuple_windows() {
            if keyword.word() == Some("for")
                && within.word() == Some("in")
                && claims.used.overlap(list.span)
            {
                doubts.push(Doubt::new(keyword.span, predicate));
            }
        }
    });
    doubts
}

/// The `(R^-1, L)` of "The hypermap is (R^-1, L)", which is another pair than the one that was read.
pub(super) fn other_pairs(claims: &Claims) -> Vec<Doubt> {
    let terms = claims.text.statements.iter().flat_map(Statement::terms);
    let brackets = terms.filter_map(|term| term.factor()?.bracket());
    let mut doubts = Vec::new();
    for bracket in brackets.filter(|it| !claims.used.overlap(it.span)) {
        if let Some((Bracket::Round, [first, _, second])) = bracket.flat()
            && let (Some(first), Some(second)) = (first.word(), second.word())
            && claims.mentions_variable(first)
            && claims.mentions_variable(second)
            && (stem(first) != first || stem(second) != second)
        {
            doubts.push(Doubt::new(
                bracket.span,
                "was not used. If it is the hypermap, call its two parts R and L.",
            ));
        }
    }
    doubts
}
