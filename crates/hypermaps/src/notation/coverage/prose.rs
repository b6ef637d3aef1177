//! The sentences of a text. Each word must be known, unless its whole sentence cannot bear on the data.

use itertools::Itertools;

use super::claims::{Claims, Doubt};
use super::word::{Word, is_filler};
use crate::notation::maps::clockwise_mentions;
use crate::notation::report::{Span, excerpt};
use crate::notation::syntax::TokenKind::Symbol;
use crate::notation::syntax::products::{Atom, ProductFactor};
use crate::notation::syntax::statements::{Clause, ClauseTerm, Statement};
use crate::notation::syntax::vocabulary::{is_exactly_one_of, is_one_of};
use crate::notation::syntax::words::{ASKING, DECLARING, GRAMMAR, NAMING_KEYS};

/// How many further words of a sentence its warning quotes.
const FURTHER_WORDS: usize = 3;

/// Goes through one sentence, and the brackets in it.
struct Sentence<'s, 'a> {
    claims: &'s Claims<'a>,
    is_title: bool,
    lead_in: Option<Span>,
    /// Whether the words are the value of a key such as `author:`.
    is_in_label: bool,
    unknown: Vec<(&'s str, Span)>,
}

/// One warning for each sentence that has unknown words.
pub(super) fn unknown_words(claims: &Claims) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    let mut is_before_data = true;
    for statement in &claims.text.statements {
        let has_data = claims.used.overlap(statement.span);
        is_before_data &= !has_data;
        if is_link(statement) || !has_data && is_other_code(claims, statement) {
            continue;
        }
        let mut sentence = Sentence {
            claims,
            is_title: is_before_data && claims.is_named && has_shape_of_title(statement),
            lead_in: None,
            is_in_label: false,
            unknown: Vec::new(),
        };
        for clauses in statement.clauses.split_inclusive(Clause::ends_sentence) {
            if !is_exercise(claims, clauses) {
                sentence.lead_in = lead_in(claims, clauses);
                for clause in clauses {
                    sentence.clause(clause);
                }
                doubts.extend(sentence.take_doubt());
            }
        }
    }
    doubts
}

/// `https://example.org/#/inspect?R=2,3,1&L=2,1,3&view=flat`.
fn is_link(statement: &Statement) -> bool {
    let first = statement.terms().next().and_then(ClauseTerm::target);
    first.is_some_and(|it| it.names[0].starts_with("http"))
}

/// A program's output, `import numpy`, or `curve := EllipticCurve(f);`. A setting such as `twist := 2;` is none.
///
/// What a program does to the data is for `calls` and `programs` to judge.
fn is_other_code(claims: &Claims, statement: &Statement) -> bool {
    let text = claims.text;
    let terms = statement.terms().take(3).collect_vec();
    let is_setting =
        matches!(terms[..], [ClauseTerm::Name(_), value] if value.word_token().is_some());
    let first_word = terms.first().and_then(|it| it.word());
    let is_declaration = first_word.is_some_and(|it| is_exactly_one_of(it, DECLARING));
    let has_assignment = statement
        .terms()
        .filter_map(ClauseTerm::target)
        .any(|it| it.assigns);
    let is_code = text.is_command(statement.span)
        || text.is_program && (has_assignment || statement.continues);
    text.is_output(statement.span) || is_declaration || is_code && !is_setting
}

/// "Find its medial map." or "Is it self-dual?", which ask about the data and leave it as it is.
fn is_exercise(claims: &Claims, sentence: &[Clause]) -> bool {
    let first = sentence[0].terms.first().and_then(ClauseTerm::word);
    let ending = sentence[sentence.len() - 1].ending;
    let asks = first.is_some_and(|it| is_one_of(it, ASKING))
        || ending.is_some_and(|it| it.is(&Symbol('?')));
    asks && !sentence.iter().any(|it| claims.used.overlap(it.span))
}

/// "Alice's favourite dessin", but not a sentence with its full stop, "Medial:" or "The medial of".
fn has_shape_of_title(statement: &Statement) -> bool {
    let last = statement.terms().next_back();
    let goes_on = last.is_some_and(|it| {
        it.target().is_some() || it.word().is_some_and(|it| is_one_of(it, GRAMMAR))
    });
    let last_clause = statement.clauses.iter().rfind(|it| !it.terms.is_empty());
    let is_setting = statement.terms().nth(2).is_none() && statement.has_name();
    !goes_on && !is_setting && !last_clause.is_some_and(Clause::ends_sentence)
}

/// The "straightforward search" of "A straightforward search yields the generators x = ..., y = ...".
///
/// Such words tell where named permutations come from. The first word could be a command, and those nearest
/// to the data could act on it, so the lead-in lies between those.
fn lead_in(claims: &Claims, sentence: &[Clause]) -> Option<Span> {
    let terms = sentence
        .iter()
        .flat_map(|clause| &clause.terms)
        .collect_vec();
    let data = terms.iter().position(|it| claims.used.overlap(it.span()))?;
    terms[data].target().filter(|name| name.assigns)?;
    let nearest = terms[..data].iter().rposition(|it| !is_filler(it))?;
    let start = terms[0].span().end;
    let end = terms[nearest].span().start;
    Some(Span { start, end })
}

impl<'s, 'a> Sentence<'s, 'a> {
    fn clause(&mut self, clause: &'s Clause<'a>) {
        for (at, term) in clause.terms.iter().enumerate() {
            if let Some(target) = term.target() {
                self.is_in_label |= is_one_of(&target.names[0], NAMING_KEYS);
            }
            self.is_in_label &= !self.claims.used.overlap(term.span());
            if self.is_in_label {
                continue;
            }
            if let Some(factor) = term.factor() {
                self.brackets(factor);
            }
            let Some((text, span)) = self.word_of(term) else {
                continue;
            };
            let word = Word {
                claims: self.claims,
                text,
                before: &clause.terms[..at],
                term,
                after: &clause.terms[at + 1..],
                is_in_title: self.is_title,
                is_in_lead_in: self.lead_in.is_some_and(|it| it.contains(span)),
            };
            if !word.is_known() {
                self.unknown.push((text, span));
            }
        }
    }

    /// The word or the name that a term is, unless a reader has understood it.
    fn word_of(&self, term: &'s ClauseTerm<'a>) -> Option<(&'s str, Span)> {
        let (text, span) = match term {
            ClauseTerm::Name(target) => (target.names[0].as_str(), target.span),
            ClauseTerm::Factor(ProductFactor {
                atom: Atom::Word(token),
                ..
            }) => (token.text()?, token.span),
            _ => return None,
        };
        let is_number = text.starts_with(char::is_numeric);
        (!is_number && !self.claims.understood.overlap(span)).then_some((text, span))
    }

    /// A remark in brackets, and the words beside the data in a bracket. `keys` judges keys and further arguments.
    fn brackets(&mut self, factor: &ProductFactor<'a>) {
        let claims = self.claims;
        let arguments = factor.applications().filter_map(|call| call.bracket);
        for bracket in arguments.chain(factor.bracket()) {
            let has_data = claims.used.overlap(bracket.span);
            let is_call = factor.bracket().is_none_or(|it| it.span != bracket.span);
            let is_remark = !has_data && bracket.spaced;
            if claims.claimed.contain(bracket.span) || !has_data && !is_remark {
                continue;
            }
            for clause in claims
                .text
                .inside(bracket)
                .iter()
                .flat_map(|it| &it.clauses)
            {
                let has_key = clause.terms.iter().any(|it| it.target().is_some());
                let is_argument = is_call && !claims.used.overlap(clause.span);
                if is_remark || !has_key && !is_argument {
                    self.clause(clause);
                }
            }
        }
    }

    fn take_doubt(&mut self) -> Option<Doubt> {
        let unknown = std::mem::take(&mut self.unknown);
        let (&(_, span), further) = unknown.split_first()?;
        let quote = |(word, _): &(&str, Span)| format!("“{}”", excerpt(word));
        let nor = match further.iter().take(FURTHER_WORDS).map(quote).join(" or ") {
            none if none.is_empty() => none,
            words => format!(", nor is {words}"),
        };
        let predicate = format!(
            "is not known here{nor}, so the data was read as it stands. \
             If that changes the hypermap, write the result; if it says what the data is, use R, L or faces."
        );
        Some(Doubt::new(span, predicate))
    }
}

/// "The cycles run clockwise." The readers of maps follow such a sentence, but R and L are never mirrored.
pub(super) fn unheeded_senses(claims: &Claims) -> Vec<Doubt> {
    let predicate = "was passed over: R and L were taken as counter-clockwise. For the other sense, write their inverses.";
    let mut mentions = clockwise_mentions(claims.text);
    mentions.retain(|&span| claims.has_roles() && !claims.claimed.overlap(span));
    mentions
        .into_iter()
        .map(|span| Doubt::new(span, predicate))
        .collect()
}
