//! When a run of unclaimed numbers, brackets and signs is harmless.

use super::claims::{Claims, Doubt};
use super::pieces::{Piece, PieceKind};
use crate::notation::syntax::statements::{ClauseTerm, Statement};
use crate::notation::syntax::vocabulary::{is_group_name, is_one_of};
use crate::notation::syntax::words::CONNECTIVES;

pub(super) const NOT_USED: &str = "was not used. Remove it, or make it part of the hypermap.";

/// Unclaimed pieces that lie between claims, names, words of prose and the ends of a clause.
pub(super) struct Run<'r, 'a> {
    pub(super) claims: &'r Claims<'a>,
    pub(super) statement: &'r Statement<'r>,
    pub(super) before: Option<&'r Piece<'a>>,
    pub(super) pieces: &'r [Piece<'a>],
    pub(super) after: Option<&'r Piece<'a>>,
}

/// The ways in which a run may be harmless.
const HARMLESS: [fn(&Run) -> bool; 6] = [
    |run| run.is_in_prose(),
    |run| run.is_value_of_other_name(),
    |run| run.numbers_a_heading(),
    |run| run.is_key(),
    |run| run.parts_r_from_l(),
    |run| run.is_domain_of_homomorphism(),
];

impl Run<'_, '_> {
    pub(super) fn doubt(&self) -> Option<Doubt> {
        let matters = |at: &usize| self.pieces[*at].matters() || self.is_stray_letter(*at);
        let first = (0..self.pieces.len()).find(matters)?;
        let last = (0..self.pieces.len()).rfind(matters)?;
        if HARMLESS.iter().any(|rule| rule(self)) {
            return None;
        }
        let span = self.pieces[first].span.to(self.pieces[last].span);
        let sticks_to_data = self
            .before
            .is_some_and(|it| it.is_used && it.span.end == span.start);
        let advice = match (self.pieces[first].kind, self.pieces[last].kind) {
            (PieceKind::Ellipsis, _) => {
                "was not used, since it is not clear what these dots stand for. Write it out."
            }
            (_, PieceKind::Number) if sticks_to_data => {
                "was not used. If it is an exponent, put ^ before it."
            }
            _ => NOT_USED,
        };
        Some(Doubt::new(span, advice))
    }

    fn written(&self, piece: &Piece) -> &str {
        self.claims.text.of(piece.span)
    }

    /// The first a of `a a b A B`, or the x of `R = x (1,2)`. Not the article of "(1,2) a swap", the name in
    /// `G {...}`, or the group in Sage's `S(1,2)`.
    fn is_stray_letter(&self, at: usize) -> bool {
        let PieceKind::Letter(letter) = self.pieces[at].kind else {
            return false;
        };
        let is_last = at + 1 == self.pieces.len();
        let follows_data = at == 0 && self.before.is_some_and(Piece::is_data);
        let begins_phrase = is_last
            && self
                .after
                .is_some_and(|it| it.prose().is_some() || it.name().is_some());
        let precedes_data = is_last
            && self.after.is_some_and(|next| match next.kind {
                PieceKind::Bracket(..) => {
                    self.before.is_some_and(|it| it.is_used) && !is_group_name(letter)
                }
                PieceKind::Letter(_) | PieceKind::Prose(_) => next.is_used,
                _ => false,
            });
        follows_data && !begins_phrase || precedes_data
    }

    /// Whether it stands straight after the data or its name, or straight before them with no colon between.
    fn touches_data(&self) -> bool {
        let is_apart = |piece: Option<&Piece>| match piece.map(|it| it.kind) {
            Some(PieceKind::Letter(_) | PieceKind::Punctuation) => true,
            Some(PieceKind::Equals) => piece.is_some_and(|it| !self.written(it).contains('=')),
            _ => false,
        };
        let is_stray = |at: usize| self.is_stray_letter(at);
        let touches_left = self.before.is_some_and(|it| it.is_used)
            && (!is_apart(self.pieces.first()) || is_stray(0));
        let touches_right = self.after.is_some_and(|it| it.is_used)
            && (!is_apart(self.pieces.last()) || is_stray(self.pieces.len() - 1));
        touches_left || touches_right
    }

    /// Whether a word stands before it, if need be with the full stop of "Fig. 2".
    fn follows_prose(&self) -> bool {
        if self.before.is_some() {
            return is_sentence_word(self.before);
        }
        let clauses = &self.statement.clauses;
        let place = clauses.partition_point(|it| it.span.end <= self.pieces[0].span.start);
        clauses[..place].last().is_some_and(|clause| {
            let is_abbreviated = clause
                .terms
                .last()
                .and_then(ClauseTerm::word)
                .is_some_and(|it| it.starts_with(char::is_alphabetic));
            is_abbreviated && clause.ends_sentence()
        })
    }

    /// "Example 2.3", "see [1, 2]" or "with 2 faces".
    fn is_in_prose(&self) -> bool {
        !self.touches_data() && (self.follows_prose() || is_sentence_word(self.after))
    }

    /// The 3 of `n = 3 R = (1,2,3)`, or the left side of `2 - 2g = χ`.
    fn is_value_of_other_name(&self) -> bool {
        let is_other_name =
            |piece: Option<&Piece>| piece.is_some_and(|it| it.name().is_some() && !it.is_used);
        let is_before_name = self.after.is_some_and(|it| it.name().is_some());
        let ends_in_operator = self
            .pieces
            .last()
            .is_some_and(|it| matches!(it.kind, PieceKind::Operator));
        match self.touches_data() {
            true => is_other_name(self.before) && is_before_name && !ends_in_operator,
            false => is_other_name(self.before) || is_other_name(self.after),
        }
    }

    /// "Figure 3 (1,2,3)" or "Example 2.1 R = ...".
    fn numbers_a_heading(&self) -> bool {
        let is_number = self
            .pieces
            .iter()
            .all(|it| matches!(it.kind, PieceKind::Number) || self.written(it) == ".");
        let is_before_name = self.after.is_some_and(|it| it.name().is_some());
        is_number && self.follows_prose() && (is_before_name || !self.claims.text.is_program)
    }

    /// The 1 of `{1: (1,2,3), 2: (1,2)}`.
    fn is_key(&self) -> bool {
        !self.touches_data()
            && matches!(self.pieces, [key, sign] if matches!((key.kind, sign.kind), (PieceKind::Number, PieceKind::Equals)))
    }

    /// `(1,2,3) / (1,2)`.
    fn parts_r_from_l(&self) -> bool {
        let ([slash], Some(before), Some(after)) = (self.pieces, self.before, self.after) else {
            return false;
        };
        self.written(slash) == "/"
            && before.is_used
            && before.span.end < slash.span.start
            && self.claims.role_at(after.span) == Some(1)
    }

    /// GAP prints a homomorphism as `[ f1, f2 ] -> [ images ]`.
    fn is_domain_of_homomorphism(&self) -> bool {
        matches!(self.pieces, [generators, arrow] if matches!(generators.kind, PieceKind::Punctuation) && self.written(arrow) == "->")
            && !self.before.is_some_and(|it| it.is_used)
    }
}

/// The "and" between two permutations makes no sentence.
fn is_sentence_word(piece: Option<&Piece>) -> bool {
    piece
        .and_then(Piece::prose)
        .is_some_and(|word| !is_one_of(word, CONNECTIVES))
}
