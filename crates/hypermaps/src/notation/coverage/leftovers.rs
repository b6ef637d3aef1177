//! The numbers, brackets and signs that a reading left over.

use super::claims::{Claims, Doubt, is_question};
use super::pieces::{Piece, PieceKind, pieces};

use super::misprints::odd_entry;
use super::runs::{NOT_USED, Run};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Comma, Equals};
use crate::notation::syntax::statements::{ClauseTerm, Statement};
use crate::notation::syntax::vocabulary::is_prose;
use crate::notation::syntax::{Text, Token, each_level, span_of};

struct Search<'c, 'a> {
    claims: &'c Claims<'a>,
    /// Whether the text begins with the headings of a table, whose other cells may then hold numbers.
    has_headings: bool,
    doubts: Vec<Doubt>,
}

pub(super) fn leftovers(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut search = Search {
        claims,
        has_headings: has_headings(text),
        doubts: Vec::new(),
    };
    let mut follows_other = false;
    for statement in &text.statements {
        let is_apart = !claims.used.overlap(statement.span);
        follows_other =
            is_apart && (is_equation(statement) || statement.continues && follows_other);
        if !(follows_other || is_apart && is_conversation(text, statement)) {
            search.statement(statement, false);
        }
    }
    search.doubts
}

/// `n = 6`, `f := x^2 + 1` or `|G| = 120`, which is about something else.
fn is_equation(statement: &Statement) -> bool {
    let is_equals = |term: &ClauseTerm| term.sign().is_some_and(|it| it.is(&Equals));
    let is_number = |term: &&ClauseTerm| term.word_token().is_some_and(Token::is_signed_number);
    let mut left = statement.terms().take_while(|it| !is_equals(it));
    statement.has_name()
        || statement.terms().any(is_equals)
            && left.any(|it| it.factor().is_some() && !is_number(&it))
}

/// A program's output, or a command that asks for something, such as `Size(G);`.
fn is_conversation(text: &Text, statement: &Statement) -> bool {
    let mut factors = statement.terms().take(4).filter_map(ClauseTerm::factor);
    let has_call = factors.any(|it| {
        it.applications()
            .any(|call| call.bracket.is_some() && (call.owner.is_some() || is_prose(call.name())))
    });
    let is_one_phrase = statement
        .clauses
        .iter()
        .all(|it| !it.ending.is_some_and(|it| it.is(&Comma)));
    let begins_with_word = text.of(statement.span).starts_with(char::is_alphabetic);
    text.is_output(statement.span)
        || begins_with_word
            && (text.is_command(statement.span) || has_call || text.is_program && is_one_phrase)
}

fn has_headings(text: &Text) -> bool {
    let line = text
        .tokens
        .split(Token::is_break)
        .find(|it| !it.is_empty())
        .unwrap_or_default();
    let is_heading = |it: &Token| it.is_separator() || it.text().is_some() && !it.is_number();
    line.len() > 2
        && line.iter().all(is_heading)
        && text
            .of(span_of(line))
            .matches([',', ';', '\t', '|'])
            .count()
            > 1
}

impl<'a> Search<'_, 'a> {
    /// The other arguments of a question, such as the `[1..6]` of `IsTransitive(G, [1..6])`, are its own affair.
    fn statement(&mut self, statement: &'a Statement<'a>, is_in_question: bool) {
        for clause in &statement.clauses {
            let pieces = pieces(self.claims, clause, statement.marker);
            let is_apart = pieces.iter().all(|it| !it.is_used);
            if !is_apart || !is_in_question && !self.is_harmless_clause(&pieces) {
                self.clause(&pieces, statement);
            }
        }
    }

    /// `genus = 1`, the number of darts as in `Dessin(a, b, 6)`, or a cell of a further column.
    fn is_harmless_clause(&self, pieces: &[Piece]) -> bool {
        match pieces {
            [only] if matches!(only.kind, PieceKind::Number) => {
                self.has_headings
                    || self.claims.text.of(only.span).trim_matches('"')
                        == self.claims.dart_count.to_string()
            }
            [first, rest @ ..] => {
                first.name().is_some()
                    || rest.iter().any(|it| {
                        it.name().is_some()
                            || matches!(it.kind, PieceKind::Equals)
                                && !matches!(first.kind, PieceKind::Number)
                    })
            }
            [] => true,
        }
    }

    fn clause(&mut self, pieces: &[Piece<'a>], statement: &Statement) {
        let mut start = 0;
        for at in 0..=pieces.len() {
            let piece = pieces.get(at);
            if piece.is_none_or(|it| it.is_claimed || it.prose().is_some() || it.name().is_some()) {
                let run = Run {
                    claims: self.claims,
                    statement,
                    before: pieces[..start].last(),
                    pieces: &pieces[start..at],
                    after: piece,
                };
                self.doubts.extend(run.doubt());
                start = at + 1;
            }
            if let Some(&Piece {
                kind: PieceKind::Bracket(bracket, function),
                is_used: true,
                ..
            }) = piece
            {
                self.bracket(bracket, function);
            }
        }
    }

    /// Looks inside a bracket that the data covers or reaches into.
    fn bracket(&mut self, bracket: &Token, function: Option<&str>) {
        let inside = bracket.group().map_or(&[][..], |it| it.1);
        if self.claims.claimed.contain(bracket.span) {
            self.doubts.extend(odd_entry(inside));
            return;
        }
        let statements = self.claims.text.inside(bracket);
        for statement in statements {
            self.statement(statement, function.is_some_and(is_question));
        }
        if statements.is_empty() {
            let unclaimed = inside
                .iter()
                .filter(|it| it.is_signed_number() && !self.claims.claimed.overlap(it.span));
            self.doubts
                .extend(unclaimed.map(|it| Doubt::new(it.span, NOT_USED)));
        }
    }
}

/// A few darts out of a text of many numbers and brackets, as from `(()(()))`, unless a name points them out.
pub(super) fn scant_result(claims: &Claims) -> Vec<Doubt> {
    /// Up to this many darts may be an accident.
    const FEW_DARTS: usize = 3;
    let text = claims.text;
    if claims.dart_count > FEW_DARTS {
        return Vec::new();
    }
    let mut used: Vec<Span> = Vec::new();
    let mut unclaimed = 0;
    let mut is_named = false;
    let mut has_separator = false;
    each_level(text.tokens, &mut |level| {
        for (at, token) in level.iter().enumerate() {
            let is_entry = token.is_signed_number() || token.group().is_some();
            has_separator |= token.group().is_none();
            if claims.used.contain(token.span) {
                used.extend(is_entry.then_some(token.span));
                is_named |= level[..at].last().is_some_and(|it| it.is(&Equals));
            } else if is_entry && !claims.claimed.overlap(token.span) {
                unclaimed += 1;
            }
        }
    });
    let is_scant = !has_separator || !is_named && unclaimed > 3 * used.len();
    let predicate = "is all that was used, and that is almost none of the text. Check that the text is in a form that can be read.";
    let span = used.into_iter().reduce(Span::to).filter(|_| is_scant);
    Vec::from_iter(span.map(|it| Doubt::new(it, predicate)))
}
