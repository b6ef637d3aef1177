//! What the words round a term say of it. Each function is one rule.

use super::variables::Variables;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::excerpt;
use crate::notation::syntax::TokenKind::{Equals, Symbol};
use crate::notation::syntax::label::is_image_list;
use crate::notation::syntax::products::Atom;
use crate::notation::syntax::statements::{Clause, ClauseTerm, Statement, Target};
use crate::notation::syntax::vocabulary::{
    is_identity, is_name, is_omitted, is_one_of, is_prose, may_be_identity, role_of,
};
use crate::notation::syntax::words::{CITING, DESCRIBED, DESCRIBING};
use crate::notation::syntax::{Bracket, Label, Text, Token, with_adjective};

/// A term among the others of its clause.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) clause: &'a Clause<'a>,
    pub(super) at: usize,
}

impl<'a> Place<'a> {
    pub(super) fn term(self) -> &'a ClauseTerm<'a> {
        &self.clause.terms[self.at]
    }

    /// This term and those after it.
    pub(super) fn rest(self) -> &'a [ClauseTerm<'a>] {
        &self.clause.terms[self.at..]
    }

    pub(super) fn before(self) -> Option<&'a ClauseTerm<'a>> {
        self.clause.terms[..self.at].last()
    }

    fn after(self) -> Option<&'a ClauseTerm<'a>> {
        self.clause.terms.get(self.at + 1)
    }

    fn bracket(self) -> Option<&'a Token> {
        self.term()
            .factor()
            .filter(|it| it.suffixes.is_empty())?
            .bracket()
    }

    /// The name in `g0 (1,2)`, `R(1,2)` and `edge involution (1,2)`. The command `a(1)` has none.
    pub(super) fn name_without_sign(self, text: &Text) -> Option<String> {
        let word = self.term().word_token()?;
        let bracket = self
            .after()?
            .factor()
            .filter(|it| it.sign.is_none())?
            .bracket()?;
        let is_applied = !bracket.spaced && bracket.lone().is_some() && text.is_command(word.span);
        if is_applied || text.asides.is_remark(bracket) {
            return None;
        }
        let phrase = with_adjective(word.text()?.into(), self.before());
        let has_adjective = phrase
            .split_once(' ')
            .is_some_and(|(adjective, _)| is_name(adjective));
        if has_adjective && role_of(&phrase).is_some() {
            return Some(excerpt(&phrase));
        }
        word.text().filter(|name| is_name(name)).map(excerpt)
    }

    /// `id`, `None` or a lone `1`, where it is no part of a phrase.
    pub(super) fn constant(self) -> Option<Written> {
        let word = self.term().word()?;
        let (form, standing) = if may_be_identity(word) {
            (Form::IDENTITY, Standing::MaybeIdentity)
        } else if is_identity(word) {
            (Form::IDENTITY, Standing::Sure)
        } else if is_omitted(word) {
            (Form::Omitted, Standing::Sure)
        } else {
            return None;
        };
        let is_edge = |term: &ClauseTerm| {
            term.target().is_some() || matches!(term.word(), Some("and" | "the"))
        };
        let is_equals = |term: &ClauseTerm| term.sign().is_some_and(|it| it.is(&Equals));
        let stands_alone = self.before().is_none_or(|it| is_edge(it) || is_equals(it))
            && self.after().is_none_or(is_edge);
        stands_alone.then(|| Written {
            standing,
            ..Written::new(form, self.term().span())
        })
    }

    /// The `2 3 1` of `R = 2 3 1`, and its number of terms.
    pub(super) fn bare_images(self) -> Option<(Written, usize)> {
        let numbers = self
            .rest()
            .iter()
            .map_while(|term| term.word_token().filter(|it| it.is_number()));
        let images: Vec<Label> = numbers
            .map(|it| Label::of(it).ok())
            .collect::<Option<_>>()?;
        if images.len() < 2 || !is_image_list(&images) {
            return None;
        }
        let count = images.len();
        let span = images[0].span.to(images[count - 1].span);
        let written = Written {
            standing: Standing::Secondary,
            ..Written::new(Form::Images(images), span)
        };
        Some((written, count))
    }

    /// "of type (2,3,7)" or "the (2,3,7) triangle group". `last_word` may be that of the clause before.
    pub(super) fn describes_hypermap(self, last_word: Option<&str>) -> bool {
        let is_hyphen = |term: &&ClauseTerm| term.sign().is_some_and(|it| it.is(&Symbol('-')));
        let next = self.rest().iter().skip(1).take(2).find(|it| !is_hyphen(it));
        let next_word = next.and_then(|term| match term {
            ClauseTerm::Name(target) => Some(target.names[0].as_str()),
            _ => term.word(),
        });
        self.bracket().is_some()
            && (last_word.is_some_and(|it| is_one_of(it, DESCRIBING))
                || next_word.is_some_and(|it| is_one_of(it, DESCRIBED)))
    }

    /// "see [1, 2]" or "equation (3)".
    pub(super) fn is_reference(self, last_word: Option<&str>) -> bool {
        let Some((token, word)) = self.bracket().zip(last_word) else {
            return false;
        };
        let is_list = matches!(token.flat(), Some((Bracket::Square, _)));
        is_list && is_one_of(word, CITING) || token.lone().is_some() && is_prose(word)
    }
}

/// `id,R,L` heads columns, and has no identity.
pub(super) fn is_row_of_headings(statement: &Statement) -> bool {
    let heading = |place: usize| match &statement.clauses.get(place)?.terms[..] {
        [only] => only.word(),
        _ => None,
    };
    heading(0).is_some() && heading(1).is_some_and(is_name) && statement.clauses.len() > 2
}

/// The `1.` that numbers a line is no identity.
pub(super) fn is_number_of_item(statement: &Statement, clause: &Clause) -> bool {
    statement.marker == Some(clause.span) && clause.ending.is_some_and(|it| it.is(&Symbol('.')))
}

/// From `R⁻¹ = ...` follows R, unless R has a value already. Gives that R.
pub(super) fn inverted_name<'n>(name: &'n str, variables: &Variables) -> Option<&'n str> {
    let base = name.strip_suffix("^-1").or(name.strip_suffix("⁻¹"))?;
    let is_one_word = base.chars().all(|it| it.is_alphanumeric() || it == '_');
    let is_variable = role_of(base).is_some() || base.chars().count() == 1;
    (is_one_word && is_variable && variables.place(base).is_none()).then_some(base)
}

/// What a command such as `m.sigma()` or `g[0];` asks for.
pub(super) fn query(text: &Text, command: &Statement) -> Option<String> {
    let factor = command.terms().rev().find_map(ClauseTerm::factor)?;
    let name = match (factor.applications().last(), factor.atom) {
        (Some(call), _) => {
            let index = call.bracket.filter(|it| it.lone().is_some());
            call.name().to_string() + index.map_or("", |it| text.of(it.span))
        }
        (_, Atom::Word(word)) => word.word()?.into(),
        (_, Atom::Member { span, .. }) if text.of(span).ends_with(']') => text.of(span).into(),
        _ => return None,
    };
    Some(excerpt(&name))
}

/// In `R = L = ...` both are names, but in `φ = σα = ...` the middle only explains.
pub(super) fn is_synonym(target: &Target) -> bool {
    let name = &target.names[0];
    target.variable == Some(name) && is_name(name) && !name.contains(['^', '⁻', '²'])
}
