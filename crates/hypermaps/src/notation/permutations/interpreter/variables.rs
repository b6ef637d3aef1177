//! The variables of a text, and the words that are spelled with them.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::notation::permutations::written::{Standing, Tuple, Written};
use crate::notation::syntax::TokenKind::{Caret, Equals};
use crate::notation::syntax::syllables::{Syllable, syllables};
use crate::notation::syntax::vocabulary::{Call, is_identity, is_omitted, variable_name};
use crate::notation::syntax::{Token, is_number};

/// The longest variable that is found inside a word such as `σα`, and the longest such word.
const VARIABLE_BYTES: usize = 48;
const WORD_BYTES: usize = 256;

#[derive(Default)]
pub(super) struct Variables {
    /// Each value that a variable has had.
    pub(super) definitions: Vec<Written>,
    /// The place of each variable's latest value.
    latest: HashMap<String, usize>,
    /// The darts of those values that are no numbers, and so could be taken for variables.
    lettered_darts: HashSet<Rc<str>>,
}

impl Variables {
    pub(super) fn define(&mut self, written: &Written) {
        // `i := 1` is a number.
        let is_number_one = written.standing == Standing::MaybeIdentity && written.role().is_none();
        let Some(name) = written.name.as_deref().filter(|_| !is_number_one) else {
            return;
        };
        if written.operands.is_empty() {
            let lettered = written.form.labels().filter(|it| !is_number(&it.name));
            self.lettered_darts
                .extend(lettered.map(|label| label.name.clone()));
        }
        self.latest
            .insert(variable_name(name), self.definitions.len());
        self.definitions.push(written.clone());
    }

    /// Enters the members of a named pair or triple as `gens[1]`, `gens[2]` and so on.
    pub(super) fn define_members(&mut self, tuple: &Tuple, first_index: Option<usize>) {
        let (Some(name), Some(first), ..=3) = (&tuple.name, first_index, tuple.members.len())
        else {
            return;
        };
        for (member, index) in tuple.members.iter().zip(first..) {
            self.define(&Written {
                name: Some(format!("{name}[{index}]")),
                ..member.clone()
            });
        }
    }

    /// The place of a variable's latest value among the definitions.
    pub(super) fn place(&self, name: &str) -> Option<usize> {
        self.latest.get(&variable_name(name)).copied()
    }

    /// A word such as `a`, `σα` or `a^-1`, in the spelling of [`variable_name`], as powers of variables.
    pub(super) fn syllables<'w>(&self, word: &'w str) -> Option<Vec<Syllable<'w>>> {
        if self.latest.is_empty() || word.len() > WORD_BYTES {
            return None;
        }
        syllables(word, |rest| {
            let is_variable = |&end: &usize| {
                rest.get(..end)
                    .is_some_and(|it| self.latest.contains_key(it))
            };
            (1..=rest.len().min(VARIABLE_BYTES)).rev().find(is_variable)
        })
    }

    pub(super) fn spell(&self, word: &str) -> bool {
        self.syllables(&variable_name(word)).is_some()
    }

    /// Whether they spell a word, and none of those that do is a dart too.
    pub(super) fn surely_spell(&self, word: &str) -> bool {
        let is_no_dart = |it: &Syllable| !self.lettered_darts.contains(it.base);
        self.syllables(&variable_name(word))
            .is_some_and(|all| all.iter().all(is_no_dart))
    }

    /// Whether the words in a bracket are variables, as in `Group(a, b)` or `(σα)`, rather than darts.
    pub(super) fn fill(&self, inside: &[Token], call: Option<Call>) -> bool {
        let mut words = inside.iter().filter_map(Token::word);
        if self.latest.is_empty() {
            return false;
        }
        if call.is_some_and(|it| !it.makes_one()) {
            return words.any(|word| self.spell(word));
        }
        let is_in_expression = |(place, token): (usize, &Token)| {
            let is_exponent = inside[..place].last().is_some_and(|it| it.is(&Caret));
            let is_keyword = inside.get(place + 1).is_some_and(|it| it.is(&Equals));
            let is_value = |word| is_omitted(word) || is_identity(word) || self.surely_spell(word);
            token.word().is_none_or(is_value) || is_exponent || is_keyword
        };
        inside.iter().enumerate().all(is_in_expression) && words.any(|word| self.surely_spell(word))
    }
}
