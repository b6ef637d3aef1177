//! What the prose or the transcript around a value says of it.

use std::collections::HashSet;
use std::ops::Range;

use super::naming::query;
use super::sequence::{Gap, Sequence};
use super::state::Scanner;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::syntax::TokenKind::{Equals, Symbol};
use crate::notation::syntax::vocabulary::{is_one_of, is_prose, role_of};
use crate::notation::syntax::{Bracket, Token};

/// A bracket after one of these words describes the hypermap, and is no permutation.
const DESCRIBING: &str = "type types signature passport orders degrees valencies";
/// A list after one of these is a citation.
const CITING: &str = "by in see of from cf ref refs reference references following";

impl Scanner<'_> {
    /// A value with the standing that the words around it give it, unless they show that it is none.
    pub(super) fn in_context(
        &mut self,
        sequence: &mut Sequence,
        mut value: Written,
        tokens: &[Token],
        place: Range<usize>,
        typed: &HashSet<u64>,
    ) -> Option<Written> {
        let mut before = tokens[..place.start].iter().rev().take(2);
        let before = before
            .find(|it| !it.is(&Symbol('.')) && !it.is(&Equals))
            .and_then(Token::text);
        let after = tokens[place.end..]
            .iter()
            .take(2)
            .find(|it| !it.is(&Symbol('-')));
        let follows = |words| before.is_some_and(|word| is_one_of(word, words));
        let only = Some(&tokens[place.start]).filter(|_| place.len() == 1);
        let is_described = follows(DESCRIBING)
            || after
                .and_then(Token::word)
                .is_some_and(|it| is_one_of(it, "triangle generated generation"));
        let is_printed = self.text.is_output(value.span) && sequence.names.is_empty();
        if is_printed && let Some(name) = sequence.awaited.take() {
            (value.name, value.standing) = (Some(name), Standing::Secondary);
        } else if is_described && only.is_some()
            || is_printed
                && value
                    .form
                    .fingerprint()
                    .is_some_and(|it| typed.contains(&it))
        {
            self.report.set_aside.extend(value.parts);
            sequence.forget_names();
            sequence.separate(Gap::Words);
            return None;
        } else if let Some((bracket, _)) = only.and_then(Token::flat)
            && sequence.names.is_empty()
            && (bracket == Bracket::Square && follows(CITING)
                || only.and_then(Token::lone).is_some() && before.is_some_and(is_prose))
        {
            value.standing = Standing::Aside;
        } else if !value.operands.is_empty() {
            value.standing = Standing::Secondary;
        }
        Some(value)
    }

    /// What a program prints next is the value of a variable that got none, or of what was asked for.
    pub(super) fn end_command(
        &mut self,
        sequence: &mut Sequence,
        command: &[Token],
        at: usize,
        is_first: bool,
    ) {
        if !command
            .first()
            .is_some_and(|it| self.text.is_command(it.span))
            || sequence.value_at == Some(at)
        {
            return;
        }
        let is_role =
            |name: &String| is_first && self.findings.tuples.is_empty() && role_of(name).is_some();
        let is_assigned = sequence.gap != Gap::None || sequence.names.is_empty();
        if is_assigned {
            let assigned = sequence.names.pop_front().map(|naming| naming.name);
            sequence.awaited = assigned.or_else(|| query(self.text, command).filter(is_role));
            sequence.forget_names();
        }
    }
}
