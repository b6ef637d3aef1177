//! The functions round the data, whether it is written inside them or handed to them in variables.

use std::collections::HashSet;

use super::claims::{Claims, Doubt, is_question, stem};
use super::keys::unknown_arguments;
use super::lexicon::has_harmless_words;
use crate::notation::report::Span;
use crate::notation::syntax::products::{Application, Atom, ProductFactor};
use crate::notation::syntax::statements::{Clause, ClauseTerm, Statement};
use crate::notation::syntax::vocabulary::{
    Call, is_group_name, is_name, is_one_of, role_of, variable_name,
};
use crate::notation::syntax::words::{
    ACCENTS, GIVING_PERMUTATIONS, MAKING_GROUP, PRINTING, QUESTIONS,
};
use crate::notation::syntax::{Bracket, Token};

const UNKNOWN: &str = "is no function that is known here, so it was not applied, and its arguments were read as they stand. \
                       If it changes them, write its result in cycles.";
const NOT_APPLIED: &str =
    "could not be worked out, so it was not applied. Write its result in cycles.";
const NOT_USED: &str =
    "could not be worked out, and was not used. If it changes R or L, write its result in cycles.";

/// How much of the data a value carries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cargo {
    Nothing,
    /// A variable for the group that R and L generate.
    Group,
    /// The variable of R or of L.
    OneVariable,
    /// Both of those, or a variable such as the m of `m = Hypermap(a, b)`.
    Variables,
    /// Some of the data itself.
    Written,
}

struct Tracer<'c, 'a> {
    claims: &'c Claims<'a>,
    /// The variables that hold the whole hypermap.
    holders: HashSet<String>,
    /// Those that hold its group.
    groups: HashSet<&'a str>,
    /// The variables that stand for a known function, as after `S = SymmetricGroup(6)` or `import Permutation as P`.
    aliases: HashSet<&'a str>,
    /// The least cargo that the present statement could change. With less, a function such as
    /// `normal_subgroups` is a question if each of its words is known.
    at_risk: Cargo,
    doubts: Vec<Doubt>,
}

/// `PetrieDual(Hypermap(...))`, `m.dual()`, or `Hypermap(a, b, dual=True)`.
pub(super) fn unknown_functions(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut tracer = Tracer {
        claims,
        holders: HashSet::new(),
        groups: HashSet::new(),
        aliases: HashSet::new(),
        at_risk: Cargo::Variables,
        doubts: Vec::new(),
    };
    for (place, statement) in text.statements.iter().enumerate() {
        if text.is_output(statement.span) && !claims.used.overlap(statement.span) {
            continue;
        }
        let next = text.statements[place + 1..]
            .iter()
            .take(3)
            .find(|it| it.terms().next().is_some());
        let is_answered = next.is_some_and(|it| text.is_output(it.span));
        tracer.at_risk = tracer.least_at_risk(statement, is_answered);
        for clause in &statement.clauses {
            tracer.outermost_clause(clause);
        }
    }
    tracer.doubts
}

impl<'a> Tracer<'_, 'a> {
    fn least_at_risk(&self, statement: &Statement, is_answered: bool) -> Cargo {
        let is_print = |factor: &ProductFactor| {
            factor
                .applications()
                .any(|it| is_one_of(it.name(), PRINTING))
        };
        let is_alone = statement.terms().nth(1).is_none();
        match statement.terms().next() {
            // `sage: m.anything()` with an answer leaves m as it was, and so does `print(anything(m))`.
            Some(ClauseTerm::Factor(factor)) if is_alone && (is_answered || is_print(factor)) => {
                Cargo::Written
            }
            // A statement such as `shuffle(a)` can only be there to change a.
            Some(ClauseTerm::Factor(_)) if is_alone => Cargo::OneVariable,
            // `G := Twist(G)`.
            Some(ClauseTerm::Name(name))
                if name.variable.is_some_and(|it| self.groups.contains(it)) =>
            {
                Cargo::Group
            }
            _ => Cargo::Variables,
        }
    }

    fn outermost_clause(&mut self, clause: &'a Clause<'a>) {
        for (at, term) in clause.terms.iter().enumerate() {
            let cargo = self.term(term);
            let before = &clause.terms[..at];
            if let ([.., function, keyword], Some(alias)) = (before, term.word())
                && keyword.word() == Some("as")
                && function.word().and_then(Call::known).is_some()
            {
                self.aliases.insert(alias);
            }
            let assigned = before
                .last()
                .and_then(ClauseTerm::target)
                .and_then(|it| it.variable);
            let Some((variable, factor)) = assigned.zip(term.factor()) else {
                continue;
            };
            let function = factor.applications().last().map(Application::name);
            let is_group = function.is_some_and(|it| is_one_of(it, MAKING_GROUP));
            let makes_permutations = function.or(term.word()).is_some_and(|it| {
                is_group || is_one_of(it, GIVING_PERMUTATIONS) || Call::known(it).is_some()
            });
            if makes_permutations && cargo == Cargo::Nothing || is_group {
                self.aliases.insert(variable);
            }
            let is_one_permutation = self
                .claims
                .variable(variable)
                .is_some_and(|place| place < usize::MAX);
            if cargo >= Cargo::Variables && is_group {
                self.groups.insert(variable);
            } else if cargo >= Cargo::Variables && !is_one_permutation {
                self.holders.insert(variable_name(variable));
            }
        }
    }

    fn term(&mut self, term: &'a ClauseTerm<'a>) -> Cargo {
        match term {
            ClauseTerm::Factor(factor) => self.factor(factor),
            ClauseTerm::Name(_) | ClauseTerm::Sign(_) => Cargo::Nothing,
            _ => self.written(term.span()),
        }
    }

    fn written(&self, span: Span) -> Cargo {
        if self.claims.used.overlap(span) {
            Cargo::Written
        } else {
            Cargo::Nothing
        }
    }

    fn word(&self, word: &Token) -> Cargo {
        let name = word.word().unwrap_or_default();
        if self.claims.used.overlap(word.span) {
            Cargo::Written
        } else if self.holders.contains(&variable_name(name)) {
            Cargo::Variables
        } else if self.groups.contains(name) {
            Cargo::Group
        } else if self
            .claims
            .variable(stem(name))
            .is_some_and(|place| place < word.span.start)
        {
            Cargo::OneVariable
        } else {
            Cargo::Nothing
        }
    }

    fn factor(&mut self, factor: &'a ProductFactor<'a>) -> Cargo {
        let mut cargo = match factor.atom {
            Atom::Word(word) => self.word(word),
            Atom::Bracket(bracket) => self.bracket(bracket, None),
            Atom::Member { list, .. } if self.holders.contains(list) => Cargo::OneVariable,
            Atom::Member { span, .. } => self.written(span),
            Atom::Call(call) => call.owner.map_or(Cargo::Nothing, |owner| self.word(owner)),
        };
        for call in factor.applications() {
            let arguments = call
                .bracket
                .map_or(Cargo::Nothing, |it| self.bracket(it, Some(call)));
            cargo = self.result(call, cargo, arguments);
        }
        cargo
    }

    /// What a function hands on from its owner and its arguments.
    fn result(&mut self, call: &Application, owner: Cargo, arguments: Cargo) -> Cargo {
        let cargo = owner.max(arguments);
        let name = call.name();
        if cargo == Cargo::Nothing || self.claims.claimed.contain(call.function.span) {
            return cargo;
        }
        if Call::known(name) == Some(Call::Generators)
            && arguments == Cargo::Variables
            && self.has_unread_argument(call)
        {
            self.doubts.push(Doubt::new(call.span(), NOT_USED));
        }
        if self.hands_on(name) {
            return cargo;
        }
        let asks_for_part =
            owner > arguments && (is_name(name) || is_one_of(name, GIVING_PERMUTATIONS));
        if is_question(name) && !self.gives_its_arguments_roles(call) || asks_for_part {
            return Cargo::Nothing;
        }
        if Call::known(name).is_some() {
            // An operation on variables is a further value, which the reader has weighed.
            if cargo == Cargo::Written {
                self.doubts
                    .push(Doubt::new(call.function.span, NOT_APPLIED));
            }
        } else if cargo >= self.at_risk || !has_harmless_words(name) {
            self.doubts.push(Doubt::new(call.function.span, UNKNOWN));
        }
        Cargo::Nothing
    }

    /// Whether a function only gathers or converts what it is given.
    fn hands_on(&self, function: &str) -> bool {
        Call::known(function).is_some_and(|it| !it.is_operation())
            || self.claims.reader_knows(function)
            || self.aliases.contains(function)
            || is_group_name(function)
            || role_of(function).is_some_and(|_| function.len() > 3)
    }

    /// `R := Order((1,2,3))` or `IsTwisted((1,2,3), (1,2))`, unlike a question about a whole group or hypermap.
    fn gives_its_arguments_roles(&self, call: &Application) -> bool {
        let Some(bracket) = call.bracket else {
            return false;
        };
        let clauses = self
            .claims
            .text
            .inside(bracket)
            .iter()
            .flat_map(|it| &it.clauses);
        let with_data = clauses
            .filter(|it| self.claims.used.overlap(it.span))
            .count();
        self.claims.role_at(bracket.span).is_some()
            || with_data > 1 && !is_one_of(call.name(), QUESTIONS)
    }

    /// `Group(-a, b)`, of which the reader could make nothing.
    fn has_unread_argument(&self, call: &Application) -> bool {
        let reads_permutations = self.holders.is_empty();
        reads_permutations
            && call
                .bracket
                .is_some_and(|it| !self.claims.claimed.overlap(it.span))
    }

    fn bracket(&mut self, bracket: &Token, call: Option<&Application>) -> Cargo {
        let statements: &'a [Statement<'a>] = self.claims.text.inside(bracket);
        if statements.is_empty() || self.claims.used.contain(bracket.span) {
            return self.written(bracket.span);
        }
        let mut entries = Vec::new();
        for entry in statements
            .iter()
            .flat_map(|it| &it.clauses)
            .flat_map(Clause::assignments)
        {
            let cargo = match entry {
                // Magma's `b : twist := true` begins its options with a colon.
                [ClauseTerm::Name(name)]
                    if name
                        .variable
                        .is_some_and(|it| self.claims.mentions_variable(it)) =>
                {
                    Cargo::OneVariable
                }
                _ => entry
                    .iter()
                    .map(|term| self.term(term))
                    .max()
                    .unwrap_or(Cargo::Nothing),
            };
            entries.push((entry, cargo));
        }
        let variables = entries
            .iter()
            .filter(|it| it.1 == Cargo::OneVariable)
            .count();
        let most = entries
            .iter()
            .map(|it| it.1)
            .max()
            .unwrap_or(Cargo::Nothing);
        let cargo = if variables > 1 {
            most.max(Cargo::Variables)
        } else {
            most
        };
        let has_keys = match call {
            Some(call) => {
                self.hands_on(call.name())
                    && (cargo == Cargo::Written || !is_one_of(call.name(), PRINTING))
            }
            None => matches!(bracket.group(), Some((Bracket::Curly, _))),
        };
        if cargo >= Cargo::Variables && has_keys {
            for (entry, cargo) in entries {
                let doubts =
                    unknown_arguments(self.claims, entry, cargo > Cargo::Nothing, call.is_some());
                self.doubts.extend(doubts);
            }
        }
        cargo
    }
}

/// LaTeX's `\dual{(1,2,3)}` or `\overline{(1,2,3)}`, straight before the data or inside it.
pub(super) fn unknown_commands(claims: &Claims) -> Vec<Doubt> {
    let touches_data = |command: &&Span| {
        let rest = &claims.text.raw[command.end..];
        let next = claims.text.raw.len() - rest.trim_start_matches([' ', '(', '[', '{']).len();
        let reach = Span {
            start: command.start,
            end: next + 1,
        };
        // An accent on a name, as in `\tilde\sigma =`, changes nothing.
        let name = claims.text.of(**command).trim_matches(['\\', '{', ' ']);
        let is_on_name = claims.has_roles() && claims.role_at(reach).is_none();
        claims.used.overlap(reach) && !(is_on_name && is_one_of(name, ACCENTS))
    };
    let predicate = "is no command that is known here, so it was not applied. If it changes the hypermap, write its result.";
    let commands = claims.text.unknown_commands.iter().filter(touches_data);
    commands
        .map(|&command| Doubt::new(command, predicate))
        .collect()
}
