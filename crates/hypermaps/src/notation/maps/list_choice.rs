//! Chooses among the lists of a text, for any reader of lists.

use itertools::Itertools;

use super::list_lines::{Spacing, on_lines};
use super::list_rules::{ListRule, counts};
use super::list_syntax::find_lists;
use super::lists::Lists;
use super::sense::orient;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, PassedOver, Purpose, Report};
use crate::notation::syntax::vocabulary::Call;
use crate::notation::syntax::{Text, callee, each_level, is_number};
use crate::notation::writing::{Fit, Proposal};

/// A reader of one kind of lists.
pub(super) struct ListReader {
    /// The functions and keys that it knows round its lists.
    pub(super) words: &'static [&'static str],
    pub(super) rules: &'static [ListRule],
    pub(super) fit: fn(&Lists) -> Option<Fit>,
    pub(super) read: fn(&Lists, &mut Report) -> Result<NamedPair, Flaw>,
    /// A sentence on the programs that write these lists clockwise.
    pub(super) custom: fn(&Lists) -> Option<&'static str>,
}

impl ListReader {
    /// Reads the lists of the text as they are typed. If they make no map so, they may as a spreadsheet's rows.
    pub(super) fn propose(&self, text: &Text, report: &mut Report) -> Option<Proposal> {
        let mut other_report = Report::new(report.key.clone());
        let typed = self.best_of(text, find_lists(text), report);
        let is_map = |proposal: &Proposal| proposal.pair.is_ok();
        if typed
            .as_ref()
            .is_some_and(|it| is_map(it) || it.fit == Fit::Named && report.among.is_some())
        {
            return typed;
        }
        let rows = on_lines(text.tokens, Spacing::Spreadsheet);
        let Some(saved) = self.best_of(text, rows, &mut other_report).filter(is_map) else {
            return typed;
        };
        *report = other_report;
        Some(saved)
    }

    /// Reads the lists that fit best. If several do, each is a map.
    fn best_of(&self, text: &Text, all: Vec<Lists>, report: &mut Report) -> Option<Proposal> {
        for words in self.words {
            report.knows(words);
        }
        let all = all.into_iter().map(|it| self.trimmed(it));
        let mut all = all
            .filter_map(|it| Some(((self.fit)(&it)?, it)))
            .collect_vec();
        let best = all.iter().map(|it| it.0).max()?;
        all.retain(|it| it.0 >= best.min(Fit::Likely));
        let all = all
            .into_iter()
            .map(|it| it.1)
            .sorted_by_key(|it| it.span)
            .collect_vec();
        // Beside other lists or cycles, these may be no more than a side remark.
        let fit = match best {
            _ if is_alone(text, &all) => best,
            Fit::Named => Fit::Likely,
            _ => Fit::of(false, best == Fit::Likely && all[0].is_keyed()),
        };
        fit.proposes(self.pair(text, &all, report))
    }

    /// The lists after the rules, unless they make a map as they stand.
    fn trimmed(&self, lists: Lists) -> Lists {
        let mut trimmed = lists.clone();
        let mut is_changed = false;
        for rule in self.rules {
            is_changed |= rule(&mut trimmed);
            if trimmed.rows.is_empty() {
                return lists;
            }
        }
        if is_changed && (self.read)(&lists, &mut Report::default()).is_err() {
            trimmed
        } else {
            lists
        }
    }

    fn pair(&self, text: &Text, all: &[Lists], report: &mut Report) -> Result<NamedPair, Flaw> {
        let lists = &all[report.pick(all.len(), 0)?];
        for other in all {
            report.set_aside.push(other.span);
            report
                .set_aside
                .extend(other.size_line.iter().map(|it| it.span));
            report.set_aside.extend(other.end_line);
        }
        report.uses(lists.span, Purpose::Both);
        let pair =
            (self.read)(lists, report).map_err(|flaw| broken_line(text, lists).unwrap_or(flaw))?;
        for note in &lists.notes {
            report.note(note);
        }
        warn_of_wrong_size(text, lists, report);
        for function in lists.rows.iter().filter_map(|row| row.function.as_ref()) {
            report.passes_over(function.span, PassedOver::RowFunction);
        }
        Ok(orient(text, pair, (self.custom)(lists), report))
    }
}

/// `1,NaN,3` beside `1,3,4`: a line that is like the rows but is none, so that they lack it.
fn broken_line(text: &Text, lists: &Lists) -> Option<Flaw> {
    if !lists.is_on_lines
        || lists.is_keyed()
        || lists.bracket.is_some()
        || lists.size_line.is_some()
    {
        return None;
    }
    let cells = |line: &str| line.split([',', ';', '\t', ' ']).count();
    let before = text
        .lines()
        .take_while(|it| it.0.end <= lists.span.start)
        .last();
    let after = text.lines().find(|it| it.0.start >= lists.span.end);
    let width = cells(text.of(lists.rows[0].span));
    let is_broken = |(_, line): &(_, &str)| {
        let numbers = line
            .split([',', ';', '\t', ' '])
            .filter(|it| is_number(it))
            .count();
        cells(line) == width && numbers + 1 == width && numbers > 1
    };
    let (span, _) = before.into_iter().chain(after).find(is_broken)?;
    Some(span.flaw("A cell of this line is empty, or holds no number as those of the other lists do. Give it one."))
}

/// `n = 6` over five lists.
fn warn_of_wrong_size(text: &Text, lists: &Lists, report: &mut Report) {
    if let Some(line) = &lists.size_line
        && !counts(line, &lists.rows)
    {
        let quote = text.quote(line.span);
        let count = lists.rows.len();
        let message = format!(
            "{quote} does not count the {count} lists after it, and was not used. Check that none is missing."
        );
        report.warn(line.span, message);
    }
}

fn is_alone(text: &Text, all: &[Lists]) -> bool {
    let mut is_alone = true;
    each_level(text.tokens, &mut |tokens| {
        for (at, token) in tokens.iter().enumerate() {
            let place = all.partition_point(|it| it.span.end <= token.span.start);
            is_alone &= all
                .get(place)
                .is_some_and(|it| it.span.contains(token.span))
                || callee(tokens, at).is_some_and(|it| !Call::of(it).makes_one())
                || token
                    .flat()
                    .is_none_or(|it| it.1.iter().filter(|it| it.is_number()).count() < 2);
        }
    });
    is_alone
}
