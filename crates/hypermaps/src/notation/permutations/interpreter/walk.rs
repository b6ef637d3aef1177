//! A walk along the statements of one level of brackets, which gives each value the name before it.

use std::collections::HashSet;

use super::context::{
    Place, inverted_name, is_number_of_item, is_row_of_headings, is_synonym, query,
};
use super::dart_by_dart::from_arrows;
use super::evaluator::Evaluator;
use super::products::Evaluated;
use super::sequence::{Gap, Naming, Sequence};
use crate::notation::permutations::product_names::is_product;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::Choice;
use crate::notation::syntax::Token;
use crate::notation::syntax::TokenKind::{Equals, Stop};
use crate::notation::syntax::statements::{Clause, ClauseTerm, Statement, Target};
use crate::notation::syntax::vocabulary::{is_name, is_one_of, role_of};
use crate::notation::syntax::words::DESCRIBING;

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Outermost,
    /// In a bracket, whose commas, if it has any, are all that separates its entries.
    Inside {
        has_commas: bool,
    },
}

/// What the commands of a session say about the output after them.
#[derive(Default)]
struct Session {
    /// The name that the last command gives to what the program prints.
    awaited: Option<String>,
    /// The fingerprints of the permutations that were typed, which the program may echo.
    typed: HashSet<u64>,
}

struct Walk<'e, 'a> {
    evaluator: &'e mut Evaluator<'a>,
    level: Level,
    sequence: Sequence,
    session: Session,
    /// The word that stands last before the next term, with at most a full stop or a colon between.
    last_word: Option<&'a str>,
}

pub(super) fn outermost(evaluator: &mut Evaluator) -> Sequence {
    let statements = &evaluator.text.statements;
    let mut walk = Walk::new(evaluator, Level::Outermost);
    for statement in statements {
        walk.statement(statement);
    }
    walk.define_finished();
    walk.sequence
}

/// The permutations in some clauses of a bracket.
pub(super) fn inside<'a>(
    evaluator: &mut Evaluator<'a>,
    clauses: impl Iterator<Item = &'a Clause<'a>>,
    has_commas: bool,
) -> Vec<Written> {
    let mut walk = Walk::new(evaluator, Level::Inside { has_commas });
    for clause in clauses {
        walk.terms(clause);
        walk.end_clause(clause);
    }
    walk.sequence
        .found
        .into_iter()
        .map(|(_, written)| written)
        .collect()
}

impl<'e, 'a> Walk<'e, 'a> {
    fn new(evaluator: &'e mut Evaluator<'a>, level: Level) -> Self {
        Self {
            evaluator,
            level,
            sequence: Sequence::default(),
            session: Session::default(),
            last_word: None,
        }
    }

    fn statement(&mut self, statement: &'a Statement<'a>) {
        let heads_columns = is_row_of_headings(statement) && !self.sequence.awaits_value;
        for (place, clause) in statement.clauses.iter().enumerate() {
            if place == 0 && (heads_columns || is_number_of_item(statement, clause)) {
                self.sequence.separate(Gap::Words);
            } else {
                self.terms(clause);
            }
            if clause.ending.is_some_and(|it| it.is(&Stop)) && self.sequence.names.is_empty() {
                self.define_finished();
            }
            if place + 1 == statement.clauses.len() {
                self.end_command(statement);
            }
            self.end_clause(clause);
        }
    }

    fn end_clause(&mut self, clause: &Clause) {
        self.sequence.end_clause(clause);
        if clause.ending.is_some_and(Token::is_separator) {
            self.last_word = None;
        }
    }

    /// What a program prints next is the value of a variable that got none, or of what was asked for.
    fn end_command(&mut self, command: &Statement) {
        let text = self.evaluator.text;
        let sequence = &mut self.sequence;
        let is_complete =
            !sequence.awaits_value && (sequence.gap != Gap::None || sequence.names.is_empty());
        if !text.is_command(command.span) || command.terms().next().is_none() || !is_complete {
            return;
        }
        let is_first =
            self.session.typed.is_empty() && self.evaluator.notes.findings.tuples.is_empty();
        let asked = || query(text, command).filter(|name| is_first && role_of(name).is_some());
        self.session.awaited = sequence.names.pop_front().map(|it| it.name).or_else(asked);
        sequence.forget_names();
    }

    fn terms(&mut self, clause: &'a Clause<'a>) {
        let mut at = 0;
        while at < clause.terms.len() {
            let place = Place { clause, at };
            if self.level == Level::Outermost && !self.sequence.may_go_on_with(place.term()) {
                self.define_finished();
            }
            at += self.term(place);
            let last = &clause.terms[at - 1];
            self.sequence.awaits_value = last.target().is_some();
            self.last_word = match last {
                ClauseTerm::Name(target) => Some(&target.names[0]),
                _ => last.word_token().and_then(Token::text),
            };
        }
    }

    /// Reads what begins at a place, and gives its number of terms.
    fn term(&mut self, place: Place<'a>) -> usize {
        match place.term() {
            ClauseTerm::Factor(_) => return self.factors(place),
            ClauseTerm::Name(target) => return self.name(target, place),
            ClauseTerm::Arrows(steps) => {
                self.sequence.separate(Gap::Words);
                self.value(from_arrows(steps, place.term()), place, 1);
            }
            ClauseTerm::FunctionValue(value) => {
                self.evaluator.notes.function_values.push(value);
                self.sequence.forget_names();
                self.sequence.separate(Gap::Words);
            }
            ClauseTerm::Sign(sign) => self.sign(sign, place),
        }
        1
    }

    /// The second equals sign of `R = [2,1] = (1,2)` gives R another form. Any other sign only separates.
    fn sign(&mut self, sign: &Token, place: Place) {
        let next = place.rest().get(1).and_then(ClauseTerm::factor);
        let restates = sign.is(&Equals) && next.is_some_and(|it| it.bracket().is_some());
        if restates && let Some(first_form) = self.sequence.take_back(sign.span) {
            self.evaluator.notes.findings.restated.push(first_form);
        } else {
            self.sequence.separate(Gap::Words);
        }
    }

    fn name(&mut self, target: &Target, place: Place<'a>) -> usize {
        self.sequence.separate(Gap::Words);
        let name = &target.names[0];
        let value = place.rest().get(1);
        if let Some(size) = value
            .and_then(ClauseTerm::word_token)
            .filter(|it| it.is_number() && name == "size")
        {
            self.evaluator.declare_size(size);
            self.sequence.forget_names();
            return 2;
        }
        // The lists of JSON's `"passport": {...}` may look like permutations.
        let bracket = value
            .and_then(ClauseTerm::factor)
            .and_then(|it| it.bracket());
        if let Some(bracket) =
            bracket.filter(|_| self.level != Level::Outermost && is_one_of(name, DESCRIBING))
        {
            self.evaluator.set_aside(bracket.span);
            self.sequence.forget_names();
            return 2;
        }
        let follows_assignment = place
            .before()
            .and_then(ClauseTerm::target)
            .is_some_and(|it| it.assigns);
        let is_chain = follows_assignment
            && target.assigns
            && self.sequence.names.len() == 1
            && is_name(&self.sequence.names[0].name);
        let naming = |name: &String| Naming {
            name: name.clone(),
            span: target.span,
        };
        if !is_chain {
            self.sequence.forget_names();
            if !target.is_update {
                self.sequence.names.extend(target.names.iter().map(naming));
            }
        } else if is_synonym(target) && self.sequence.synonyms.len() < 2 {
            self.sequence.synonyms.push(naming(name));
        } else if is_product(name)
            && !self.evaluator.variables.spell(name)
            && role_of(&self.sequence.names[0].name).is_none_or(|role| role == 2)
        {
            // Where α is not given, the middle of `φ = σα = ...` says how to find it.
            let span = self.sequence.names[0].span.to(target.span);
            self.sequence.names[0] = Naming {
                span,
                ..naming(name)
            };
        } else {
            self.evaluator.set_aside(target.span);
        }
        1
    }

    fn factors(&mut self, place: Place<'a>) -> usize {
        let text = self.evaluator.text;
        let term = place.term();
        let bracket = term.factor().and_then(|it| it.bracket());
        if let Some(label) = bracket.filter(|it| text.asides.is_label(it)) {
            self.evaluator.set_aside(label.span);
            self.sequence.separate(Gap::Words);
            return 1;
        }
        let is_next_of_several =
            place.at == 0 && self.sequence.gap == Gap::Comma && !self.sequence.names.is_empty();
        let variables =
            self.sequence.awaits_value || is_next_of_several || self.level != Level::Outermost;
        let is_variable = variables
            && term
                .word()
                .is_some_and(|it| self.evaluator.variables.surely_spell(it));
        if self.sequence.names.is_empty()
            && !is_variable
            && let Some(name) = place.name_without_sign(text)
        {
            self.sequence.separate(Gap::Words);
            self.sequence.names.push_back(Naming {
                name,
                span: term.span(),
            });
            return 1;
        }
        let tuples = self.evaluator.notes.findings.tuples.len();
        if bracket.is_none() || term.factor().is_some_and(|it| it.sign.is_some()) {
            self.sequence.separate(Gap::Words);
        }
        let Some((value, taken)) = self.evaluate(place, variables) else {
            return 1;
        };
        match value {
            Some(value) => self.value(value, place, taken),
            None => self.name_tuple(tuples),
        }
        taken
    }

    fn evaluate(&mut self, place: Place<'a>, variables: bool) -> Option<Evaluated> {
        if self.sequence.awaits_value
            && let Some((images, taken)) = place.bare_images()
        {
            return Some((Some(images), taken));
        }
        let product = self.evaluator.product(place.rest(), variables);
        // The 1 of `root=1` is a number.
        let is_keyword = self.level != Level::Outermost
            && self
                .sequence
                .names
                .front()
                .is_some_and(|it| !is_name(&it.name));
        let constant = || {
            place
                .constant()
                .filter(|it| !is_keyword || it.standing == Standing::Sure)
        };
        product.or_else(|| Some((Some(constant()?), 1)))
    }

    /// Gives a value of `taken` terms the standing that its context shows, and keeps it unless it is none.
    fn value(&mut self, mut value: Written, place: Place<'a>, taken: usize) {
        if self.level != Level::Outermost {
            return self.add(value);
        }
        let is_unnamed = self.sequence.names.is_empty();
        let is_printed = is_unnamed && self.evaluator.text.is_output(value.span);
        let is_echo = is_printed
            && value
                .form
                .fingerprint()
                .is_some_and(|it| self.session.typed.contains(&it));
        if is_printed && let Some(name) = self.session.awaited.take() {
            value.name = Some(name);
            value.standing = Standing::Secondary;
        } else if is_echo || taken == 1 && place.describes_hypermap(self.last_word) {
            self.evaluator.notes.findings.set_aside.extend(value.parts);
            self.sequence.forget_names();
            return self.sequence.separate(Gap::Words);
        } else if taken == 1 && is_unnamed && place.is_reference(self.last_word) {
            value.standing = Standing::Aside;
        } else if !value.operands.is_empty() {
            value.standing = Standing::Secondary;
        }
        self.add(value);
    }

    /// Adds a value to the sequence, or its cycles to the permutation before it.
    fn add(&mut self, mut value: Written) {
        if let Some(naming) = self.sequence.names.front_mut()
            && let Some(base) = inverted_name(&naming.name, &self.evaluator.variables)
        {
            value.span = value.span.to(naming.span);
            value = self.evaluator.arithmetic.power(value, -1);
            naming.name = base.into();
        }
        let continues = self.sequence.could_grow_by(&value) && self.continues_permutation(&value);
        self.sequence.add(value, continues);
    }

    fn continues_permutation(&mut self, cycles: &Written) -> bool {
        let notes = &mut self.evaluator.notes;
        match (self.sequence.gap, self.level) {
            // GAP wraps the lines of `[ (1,2) ⏎ (3,4), (2,3) ]`.
            (Gap::Line, Level::Inside { has_commas }) => {
                has_commas || self.sequence.is_on_new_darts(cycles)
            }
            // `(1,2) ⏎ (3,4) ⏎ (2,3)`.
            (Gap::Line, Level::Outermost) => {
                let may_wrap = self.sequence.is_on_new_darts(cycles);
                notes.findings.may_wrap |= may_wrap;
                may_wrap && !self.evaluator.arithmetic.is_asked(Choice::LINES)
            }
            // `R = (1,2), (3,4); L = (2,3)`.
            (Gap::Comma, Level::Outermost) => {
                notes.habits.has_commas_between_cycles
                    && cycles.form.row().is_some()
                    && self.sequence.is_cycle_list
            }
            _ => false,
        }
    }

    /// Gives the waiting name to the tuple that a bracket held, or several names to its members.
    fn name_tuple(&mut self, place: usize) {
        let tuples = &mut self.evaluator.notes.findings.tuples;
        let names = self.sequence.names.len();
        let is_unpacked = tuples.len() == place + 1 && names > 1;
        if let Some(tuple) = tuples.pop_if(|it| is_unpacked && it.members.len() == names) {
            for member in tuple.members {
                self.sequence.separate(Gap::Words);
                self.sequence.add(member, false);
            }
        } else if let Some(tuple) = tuples.get_mut(place) {
            tuple.name = self.sequence.names.pop_front().map(|naming| naming.name);
            let first_index = self.evaluator.notes.first_index;
            self.evaluator.variables.define_members(tuple, first_index);
        }
        self.sequence.separate(Gap::Words);
    }

    /// Enters the permutations that can grow no more as variables.
    fn define_finished(&mut self) {
        for written in self.sequence.finish() {
            self.evaluator.variables.define(written);
            if self.evaluator.text.is_command(written.span) {
                self.session.typed.extend(written.form.fingerprint());
            }
        }
    }
}
