//! Finds what a reading left over, and warns of it.

use super::harmless::{
    Harmless, Subject, asks_for_fact, is_operation_word, is_operator, is_prose_at,
};
use super::spacing::odd_entry;
use super::stretches::Stretches;
use crate::notation::report::{Purpose, Report, Span};
use crate::notation::syntax::TokenKind::{Arrow, Bar, Comma, Ellipsis, Equals, Stop, Symbol};
use crate::notation::syntax::vocabulary::{Call, is_one_of};
use crate::notation::syntax::{Bracket, Text, Token, callee, span_of};

/// Further leftovers are marked and counted, but not quoted.
const QUOTED: usize = 4;

const NOT_WORKED_OUT: &str =
    "could not be worked out, and was not used. If it changes R or L, write its result in cycles.";

struct Leftovers<'a> {
    harmless: Harmless<'a>,
    used: Stretches,
    /// All that was used or set aside.
    claimed: Stretches,
    /// What became R, L and the faces.
    roles: [Stretches; 3],
    darts: String,
    /// Whether the text begins with the headings of a table, whose other cells may then hold numbers.
    has_headings: bool,
    found: Vec<(Span, String)>,
}

/// Warns of all that the reader did not claim, unless it is harmless.
pub(crate) fn check(text: &Text, darts: usize, report: &mut Report) {
    let became = |role| {
        let marks = report
            .marks
            .iter()
            .filter(|it| it.1 == role || it.1 == Purpose::Both);
        Stretches::new(marks.map(|it| &it.0))
    };
    let headings = text
        .tokens
        .split(Token::is_break)
        .find(|it| !it.is_empty())
        .unwrap_or_default();
    let mut leftovers = Leftovers {
        harmless: Harmless {
            text,
            variables: &report.variables,
        },
        used: Stretches::new(&report.used),
        claimed: Stretches::new(report.used.iter().chain(&report.set_aside)),
        roles: [Purpose::R, Purpose::L, Purpose::Faces].map(became),
        darts: darts.to_string(),
        has_headings: headings.len() > 2
            && headings
                .iter()
                .all(|it| it.is_separator() || it.text().is_some() && !it.is_number())
            && text
                .of(span_of(headings))
                .matches([',', ';', '\t', '|'])
                .count()
                > 1,
        found: Vec::new(),
    };
    leftovers.level(text.tokens, false);
    for call in leftovers.harmless.groups_of_variables(text.tokens) {
        if !leftovers.claimed.overlap(call) {
            leftovers.warn(call, NOT_WORKED_OUT);
        }
    }
    for (head, whole) in leftovers.harmless.loops() {
        if leftovers.used.overlap(whole) {
            leftovers.warn(
                head,
                "is a loop, and its body was read only once. Write its result in cycles.",
            );
        }
    }
    let found = leftovers.found;
    let more = found.len().saturating_sub(QUOTED);
    report
        .marks
        .extend(found.iter().map(|it| (it.0, Purpose::Doubtful)));
    report
        .warnings
        .extend(found.into_iter().take(QUOTED).map(|it| it.1));
    if more > 0 {
        let parts = if more == 1 { "part was" } else { "parts were" };
        report
            .warnings
            .push(format!("{more} more such {parts} not used."));
    }
}

impl Leftovers<'_> {
    fn level(&mut self, tokens: &[Token], is_inside: bool) {
        let text = self.harmless.text;
        let has_semicolons = tokens.iter().any(|it| it.is(&Stop));
        // Whether a harmless assignment goes on in the next line: surely, or if that begins with an operator.
        let (mut goes_on, mut may_go_on) = (false, false);
        for line in tokens.split(Token::is_break).filter(|it| !it.is_empty()) {
            let begins_line = !is_inside || line[0].span != tokens[0].span;
            let may_be_marked = begins_line && !self.used.overlap(line[0].span);
            let line = &line[if may_be_marked {
                self.harmless.marker(line)
            } else {
                0
            }..];
            for statement in line.split_inclusive(|it| it.is(&Stop)) {
                let (span, last) = (span_of(statement), &statement[statement.len() - 1]);
                let subject = self.harmless.subject(statement);
                let is_continued =
                    subject.is_none() && (goes_on || may_go_on && is_operator(&statement[0]));
                let is_apart = !self.used.overlap(span) && subject != Some(Subject::Hypermap);
                let is_other = is_apart && !is_inside && (is_continued || subject.is_some());
                may_go_on = is_other && !last.is(&Stop);
                let needs_semicolon = has_semicolons && (goes_on || text.of(span).contains(":="));
                goes_on = may_go_on
                    && (needs_semicolon || is_operator(last) || text.of(last.span).ends_with('='));
                if !(is_other || is_apart && !is_inside && self.harmless.is_conversation(statement))
                {
                    let phrases = statement.split(|it| matches!(it.kind, Comma | Bar | Stop));
                    phrases
                        .filter(|it| !it.is_empty())
                        .for_each(|it| self.phrase(it));
                }
            }
        }
    }

    fn phrase(&mut self, phrase: &[Token]) {
        let span = span_of(phrase);
        let is_used = self.used.overlap(span);
        let is_settled = |it: &Token| {
            self.claimed.contain(it.span) || !self.harmless.matters(it) && !it.is(&Equals)
        };
        match (self.harmless.subject(phrase), phrase) {
            _ if is_used => {}
            _ if phrase.iter().all(is_settled) => return,
            (Some(Subject::Other), _) => return,
            (Some(Subject::Hypermap), _) => return self.warn(span, NOT_WORKED_OUT),
            // The number of darts, as in `Dessin(a, b, 6)`, or a further column.
            (_, [only])
                if only.text() == Some(&self.darts) || self.has_headings && only.is_number() =>
            {
                return;
            }
            _ => {}
        }
        let ends_sentence = |at: usize| {
            matches!(phrase[at].kind, Symbol('.' | '?' | '!'))
                && phrase.get(at + 1).is_none_or(|it| it.spaced)
        };
        let mut start = 0;
        for at in 0..=phrase.len() {
            let is_claimed = phrase
                .get(at)
                .is_some_and(|it| self.claimed.overlap(it.span));
            if at == phrase.len() || is_claimed || is_prose_at(phrase, at) || ends_sentence(at) {
                self.run(phrase, start, at);
                start = at + 1;
            }
            if is_claimed {
                self.claimed_token(phrase, at);
            } else if is_used
                && at < phrase.len()
                && is_prose_at(phrase, at)
                && is_operation_word(&phrase[at])
            {
                self.warn(phrase[at].span, "was not applied to any permutation. Use ^-1 for an inverse, or write the result in cycles.");
            }
        }
    }

    /// Looks inside a bracket that a claim covers or reaches into.
    fn claimed_token(&mut self, phrase: &[Token], at: usize) {
        let token = &phrase[at];
        let Some((_, inside)) = token.group().filter(|_| self.used.overlap(token.span)) else {
            return;
        };
        if !self.claimed.contain(token.span) {
            self.level(inside, true);
        } else if let Some((span, why)) = odd_entry(inside) {
            self.warn(
                span,
                &format!("was read as it stands, but {why}. Check it for a misprint."),
            );
        }
        // An unknown function of both permutations is the hypermap. That of one may be any other.
        if callee(phrase, at)
            .is_some_and(|word| Call::of(word.trim_start_matches('~')) == Call::Unknown)
            && !self.used.overlap(phrase[at - 1].span)
            && self
                .roles
                .iter()
                .filter(|role| role.overlap(token.span))
                .count()
                < 2
        {
            self.warn(phrase[at - 1].span, "is no function that is known here, so it was not applied. If it changes the permutation, write its result in cycles.");
        }
    }

    /// Judges the tokens `start..end`, which lie between claims, words of prose and the phrase's ends.
    fn run(&mut self, phrase: &[Token], start: usize, end: usize) {
        let run = &phrase[start..end];
        let matters = |token: &Token| self.harmless.matters(token);
        let (Some(first), Some(last)) =
            (run.iter().position(matters), run.iter().rposition(matters))
        else {
            return;
        };
        let is_used = |at: usize| phrase.get(at).is_some_and(|it| self.used.overlap(it.span));
        let is_prose = |at: usize| {
            phrase.get(at).is_some_and(|it| {
                !is_one_of(it.word().unwrap_or("and"), "and or")
                    && is_prose_at(phrase, at)
                    && !is_used(at)
            })
        };
        let before = start.wrapping_sub(1);
        // The number of "Fig. 2" belongs to the word before the full stop.
        let follows_prose =
            is_prose(before) || start > 1 && phrase[before].is(&Symbol('.')) && is_prose(start - 2);
        let touches_left = is_used(before) && run[..first].iter().all(|it| !it.spaced);
        // What stands before the `=` or the function of a permutation touches it too.
        let tail = &run[last + 1..];
        let is_assigned = tail.iter().any(|it| it.is(&Equals));
        let is_colon = |it: &Token| it.is(&Equals) && !self.harmless.text.of(it.span).contains('=');
        let is_index = |it: &Token| {
            !it.spaced
                && (it.lone().is_some() || it.group().is_some_and(|it| it.0 == Bracket::Angle))
        };
        let touches_right = is_used(end)
            && tail.iter().filter(|it| it.text().is_some()).count()
                <= usize::from(callee(phrase, end).is_some())
            && !tail.first().is_some_and(is_colon)
            && !(is_assigned && first == last && is_index(&run[last]));
        let is_number = run[first..=last]
            .iter()
            .all(|it| it.is_number() || it.is(&Symbol('.')));
        let is_equation = run[..first].iter().any(|it| it.text().is_some())
            && (run[..first].iter().any(|it| it.is(&Equals))
                || is_assigned && (!is_used(end) || is_index(&run[last])));
        let is_key = matches!(run, [key, sign] if key.is_number() && sign.is(&Equals));
        let is_slash_between = matches!(run, [slash] if slash.is(&Symbol('/')) && slash.spaced)
            && is_used(before)
            && phrase.get(end).is_some_and(|it| {
                self.roles[1].overlap(it.span) && !self.roles[0].overlap(it.span)
            });
        // GAP prints a homomorphism as `[ f1, f2 ] -> [ images ]`.
        let is_homomorphism = matches!(run, [generators, arrow] if first == 1 && generators.group().is_some() && arrow.is(&Arrow));
        let is_question = matches!(run, [dot, method, _] if dot.is(&Symbol('.')) && method.word().is_some_and(asks_for_fact));
        let is_harmless = match (touches_left, touches_right) {
            (true, _) => is_slash_between || is_question,
            (_, true) if is_homomorphism => true,
            (_, true) => {
                is_number
                    && first == 0
                    && follows_prose
                    && (is_assigned || !self.harmless.text.is_program)
            }
            _ => follows_prose || is_prose(end) || is_equation || is_key,
        };
        if !is_harmless {
            let advice = match run[first].kind {
                Ellipsis => {
                    "was not used, since it is not clear what these dots stand for. Write it out."
                }
                _ if touches_left
                    && first == 0
                    && !run[0].spaced
                    && run[last].is_signed_number() =>
                {
                    "was not used. If it is an exponent, put ^ before it."
                }
                _ => "was not used. Remove it, or make it part of the hypermap.",
            };
            let from = if run[first].spaced || first == 0 {
                first
            } else {
                0
            };
            self.warn(span_of(&run[from..=last]), advice);
        }
    }

    fn warn(&mut self, span: Span, predicate: &str) {
        let quote = self.harmless.text.quote(span);
        self.found.push((span, format!("{quote} {predicate}")));
    }
}
