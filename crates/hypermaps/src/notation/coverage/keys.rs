//! The keywords of a function, the keys of a record, and the settings beside the data.

use super::claims::{Claims, Doubt, is_question};
use crate::notation::syntax::Token;
use crate::notation::syntax::statements::{ClauseTerm, Target};
use crate::notation::syntax::vocabulary::{
    Call, is_identity, is_name, is_omitted, is_one_of, is_prose, looks_like_name, role_of, words_of,
};
use crate::notation::syntax::words::{
    HOLDING_KEYS, LABELLING_KEYS, MEASURING_KEYS, NAMING_KEYS, NO_VALUE, TRUTH_VALUES,
};

const PASSED_OVER: &str = "is not known here, and was passed over. If it changes the hypermap, write the result without it.";
const TAKEN_AS_NAME: &str = "is no key that is known here, so it was taken as a mere name. If it says what the data is, \
                             use a known name such as R, L or faces.";

/// What is not known in one entry of a function or a record that holds the data.
pub(super) fn unknown_arguments(
    claims: &Claims,
    entry: &[ClauseTerm],
    holds_data: bool,
    is_call: bool,
) -> Option<Doubt> {
    let whole = entry
        .iter()
        .map(ClauseTerm::span)
        .reduce(|all, it| all.to(it))?;
    match entry {
        // `{"umbrellas": [...]}`.
        [ClauseTerm::Name(key), ..] if holds_data => {
            let is_set_aside = claims.claimed.overlap(key.span) && !claims.used.overlap(key.span);
            let is_known = is_set_aside || key.names.iter().all(|name| may_hold_data(claims, name));
            (!is_known).then(|| Doubt::new(key.span, TAKEN_AS_NAME))
        }
        _ if holds_data || claims.claimed.contain(whole) => None,
        // `as_tuple=True`.
        [ClauseTerm::Name(key), value @ ..] => {
            let is_known = claims.claimed.contain(key.span) && !is_truth_value(value)
                || is_harmless_key(claims, key, value, is_call);
            (!is_known).then(|| Doubt::new(whole, PASSED_OVER))
        }
        // `Hypermap(a, b, "faces")` or `Dual -> True`.
        terms => {
            let is_unknown =
                |word: &Token| !word.is_signed_number() && !is_plain_argument(claims, word);
            let has_unknown = terms
                .iter()
                .filter_map(ClauseTerm::word_token)
                .any(is_unknown);
            (is_call && has_unknown).then(|| Doubt::new(whole, PASSED_OVER))
        }
    }
}

/// A variable such as the n of `Dessin(a, b, n)`, or a constant.
fn is_plain_argument(claims: &Claims, token: &Token) -> bool {
    token.word().is_some_and(|word| {
        looks_like_name(word)
            || is_omitted(word)
            || is_identity(word)
            || is_one_of(word, MEASURING_KEYS)
            || claims.reader_knows(word)
            || claims.claimed.contain(token.span)
    })
}

/// `R`, `x`, `perm1`, `edge_permutation`, `triples`.
fn may_hold_data(claims: &Claims, key: &str) -> bool {
    let is_known =
        |word: &str| is_name(word) || is_one_of(word, HOLDING_KEYS) || claims.reader_knows(word);
    role_of(key).is_some() || claims.reader_knows(key) || words_of(key).into_iter().all(is_known)
}

/// `"name": "cube"`, `check=False` or `"num_faces": 6`, but not `order="reversed"`.
fn is_harmless_key(claims: &Claims, key: &Target, value: &[ClauseTerm], is_call: bool) -> bool {
    let name = &key.names[0];
    if claims.reader_knows(name) {
        return true;
    }
    let words = words_of(name);

    let is_measuring = |word: &&str| {
        // A letter in a record, such as `"g": 1`, is a fact. In a function only the number of darts is.
        let is_letter = if is_call {
            is_one_of(word, "n d")
        } else {
            is_name(word)
        };
        is_one_of(word, MEASURING_KEYS)
            || is_one_of(word, HOLDING_KEYS)
            || is_letter
            || claims.reader_knows(word)
    };
    if !words
        .iter()
        .all(|word| is_labelling(word) || is_measuring(word))
    {
        return false;
    }
    let is_setting = |word: &str| {
        word.chars()
            .all(|it| it.is_alphabetic() || "_- ".contains(it))
            && is_prose(word)
            && !is_one_of(word, NO_VALUE)
            && !is_one_of(word, MEASURING_KEYS)
            && Call::known(word).is_none()
    };
    let value = value
        .first()
        .and_then(ClauseTerm::word_token)
        .and_then(Token::text);
    words.into_iter().any(is_labelling) || !value.is_some_and(is_setting)
}

fn is_truth_value(value: &[ClauseTerm]) -> bool {
    matches!(value, [only] if only.word_token().and_then(Token::text).is_some_and(|it| is_one_of(it, TRUTH_VALUES)))
}

fn is_labelling(word: &str) -> bool {
    is_one_of(word, NAMING_KEYS) || is_one_of(word, LABELLING_KEYS)
}

/// `faces = True` or `order = "first"` outside brackets: known words, which are no known setting.
pub(super) fn unknown_settings(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut doubts = Vec::new();
    for statement in text.statements.iter().filter(|it| !text.is_output(it.span)) {
        for clause in &statement.clauses {
            let [before @ .., ClauseTerm::Name(key), value] = &clause.terms[..] else {
                continue;
            };
            let is_string = value
                .word_token()
                .is_some_and(|it| it.word().is_none() && !it.is_number());
            let is_option = is_string && key.assigns && claims.used.overlap(statement.span);
            let is_setting = is_option || is_truth_value(std::slice::from_ref(value));
            if is_setting
                && !claims.claimed.contain(value.span())
                && !is_fact(claims, before, &key.names[0])
            {
                doubts.push(Doubt::new(key.span.to(value.span()), PASSED_OVER));
            }
        }
    }
    doubts
}

/// `is_regular = True`, `Solvable: yes` or `Ordinary map: no`, whose first word is `before` the key.
fn is_fact(claims: &Claims, before: &[ClauseTerm], key: &str) -> bool {
    let adjective = before.last().and_then(ClauseTerm::word);
    let mut words = words_of(key).into_iter().chain(adjective);
    is_question(key) || claims.reader_knows(key) || words.any(is_labelling)
}
