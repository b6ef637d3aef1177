//! Whether one word outside the data is known, or is excused by its place.

use super::claims::{Claims, is_question, speaks_of_change};
use super::lexicon::{has_harmless_words, is_abbreviation, is_harmless};
use crate::notation::syntax::products::ProductFactor;
use crate::notation::syntax::statements::{ClauseTerm, Target};
use crate::notation::syntax::vocabulary::{Call, is_one_of, is_prose, role_of, words_of};
use crate::notation::syntax::words::{
    CITING, CONNECTIVES, GIVING_PERMUTATIONS, GRAMMAR, HOLDING_KEYS, MEASURING_KEYS, NOUNS,
    PHRASES, WHOLES,
};
use crate::notation::syntax::{Bracket, Token};

/// How many words may stand between "of" and the data, as in "of the hypermap".
const REACH: usize = 4;

/// The most letters of an acronym such as PSL.
const ACRONYM_LETTERS: usize = 3;

/// What a word may be excused by, if no list holds it.
const EXCUSES: [fn(&Word) -> bool; 6] = [
    is_in_title,
    is_in_lead_in,
    is_in_known_phrase,
    is_author,
    is_symbol,
    is_variable,
];

/// A word or a name, with its neighbours in its clause.
pub(super) struct Word<'w, 'a> {
    pub(super) claims: &'w Claims<'a>,
    pub(super) text: &'w str,
    pub(super) before: &'w [ClauseTerm<'a>],
    pub(super) term: &'w ClauseTerm<'a>,
    pub(super) after: &'w [ClauseTerm<'a>],
    pub(super) is_in_title: bool,
    pub(super) is_in_lead_in: bool,
}

impl Word<'_, '_> {
    pub(super) fn is_known(&self) -> bool {
        if self.claims.reader_knows(self.text) {
            return true;
        }
        if let Some(target) = self.term.target() {
            return self.is_known_name(target);
        }
        if self.is_function_in_words() {
            return tells_of_whole(self.text);
        }
        let is_function = words_of(self.text).len() > 1 && is_question(self.text)
            || Call::known(self.text).is_some_and(|it| !it.is_operation());
        let is_listed = is_function || has_harmless_words(self.text);
        !speaks_of_change(self.text) && (is_listed || EXCUSES.iter().any(|rule| rule(self)))
    }

    /// `rot =` and `Solvable:`, but not `umbrellas =` or `sigma_inv =`.
    fn is_known_name(&self, target: &Target) -> bool {
        let words = words_of(self.text);
        if role_of(self.text).is_some() || matches!(words[..], [only] if is_abbreviation(only)) {
            return true;
        }
        let is_known = |word: &str| {
            is_harmless(word) || is_abbreviation(word) || self.claims.reader_knows(word)
        };
        let is_listed = is_question(self.text) || words.into_iter().all(is_known);
        let is_excused = self.is_variable_of_program(target)
            || is_in_title(self)
            || is_in_known_phrase(self)
            || is_symbol(self);
        !speaks_of_change(self.text) && (is_listed || is_excused)
    }

    /// A program may call its data anything, as in `foo := (1,2);`. But `twist := 2;` is a setting.
    fn is_variable_of_program(&self, target: &Target) -> bool {
        let is_setting = matches!(self.after, [value] if value.word_token().is_some() && !self.claims.used.overlap(value.span()));
        target.assigns && self.claims.text.is_program && !is_setting
    }

    /// "The cube of (1,2,3)" or "the truncation of the hypermap R = ...", where even a known word may act.
    fn is_function_in_words(&self) -> bool {
        let [of, rest @ ..] = self.after else {
            return false;
        };
        let argument = rest.iter().take(REACH).find(|it| !is_filler(it));
        of.word() == Some("of") && argument.is_some_and(|it| self.claims.used.overlap(it.span()))
    }

    fn previous(&self) -> &str {
        nearest_word(self.before.iter().rev())
    }

    fn next(&self) -> &str {
        nearest_word(self.after.iter())
    }
}

/// The "of the hypermap with" before the data.
pub(super) fn is_filler(term: &ClauseTerm) -> bool {
    let fills = |word: &str| is_one_of(word, GRAMMAR) || is_one_of(word, HOLDING_KEYS);
    term.word().is_some_and(fills)
}

/// The first of some terms, past a hyphen, if it is a word or a name.
fn nearest_word<'t>(terms: impl Iterator<Item = &'t ClauseTerm<'t>>) -> &'t str {
    match terms.take(2).find(|it| it.sign().is_none()) {
        Some(ClauseTerm::Name(target)) => &target.names[0],
        Some(term) => term.word().unwrap_or_default(),
        None => "",
    }
}

/// "The genus of", "the faces of" or "a picture of".
fn tells_of_whole(word: &str) -> bool {
    let lists = [
        WHOLES,
        NOUNS,
        HOLDING_KEYS,
        MEASURING_KEYS,
        GIVING_PERMUTATIONS,
    ];
    let gathers = Call::known(word).is_some_and(|it| !it.is_operation());
    lists.iter().any(|words| is_one_of(word, words))
        || role_of(word).is_some()
        || is_question(word)
        || gathers
}

/// "Alice's favourite" over `R = ...` and `L = ...`. A title says what the data is, which those names settle.
fn is_in_title(word: &Word) -> bool {
    word.is_in_title
}

/// The "laborious" of "A laborious search yields x = ...".
fn is_in_lead_in(word: &Word) -> bool {
    word.is_in_lead_in
}

/// "Shown on the left" or "ribbon graph".
fn is_in_known_phrase(word: &Word) -> bool {
    let with_previous = format!("{}{}", word.previous(), word.text);
    let with_next = format!("{}{}", word.text, word.next());
    is_one_of(&with_previous, PHRASES) || is_one_of(&with_next, PHRASES)
}

/// "By Jones.", "Walsh [3]" or "Lando and Zvonkin", but not "in Wilson form".
fn is_author(word: &Word) -> bool {
    let is_cited = is_one_of(word.previous(), CITING) && word.next().is_empty();
    let has_citation = word
        .after
        .first()
        .is_some_and(|it| is_citation(word.claims, it));
    let has_coauthor = matches!(word.after, [joint, other, ..] if is_coauthor(joint, other))
        || matches!(word.before, [.., other, joint] if is_coauthor(joint, other));
    word.text.starts_with(char::is_uppercase) && (is_cited || has_citation || has_coauthor)
}

fn is_citation(claims: &Claims, term: &ClauseTerm) -> bool {
    let bracket = term.factor().and_then(ProductFactor::bracket);
    matches!(bracket.and_then(Token::group), Some((Bracket::Square, _)))
        && !claims.used.overlap(term.span())
}

/// The "and Zvonkin" or the "–Zvonkin" beside a name.
fn is_coauthor(joint: &ClauseTerm, other: &ClauseTerm) -> bool {
    let joins = joint.sign().is_some() || joint.word().is_some_and(|it| is_one_of(it, CONNECTIVES));
    joins
        && other
            .word()
            .is_some_and(|it| it.starts_with(char::is_uppercase) && is_prose(it))
}

/// `PSL`, the citation `Wal75`, or a product such as `σασ` of the text's variables.
fn is_symbol(word: &Word) -> bool {
    let letters = words_of(word.text).concat();
    let is_variable = |letter: char| word.claims.variable(&letter.to_string()).is_some();
    let is_acronym =
        letters.chars().all(char::is_uppercase) || word.text.ends_with(char::is_numeric);
    is_acronym && letters.len() <= ACRONYM_LETTERS || letters.chars().all(is_variable)
}

/// The second `foo` of `foo := (1,2); foo;`.
fn is_variable(word: &Word) -> bool {
    word.claims.text.asides.is_assigned(word.text)
}
