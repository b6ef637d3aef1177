//! Cycles that stand side by side, and where one permutation ends and the next begins.

use std::collections::HashSet;
use std::rc::Rc;

use super::written::{Form, Written, all_distinct};

/// The strongest separator before a permutation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    /// A line break and nothing else.
    Line,
    /// A comma, with or without a line break.
    Comma,
    /// Words, a semicolon or a name.
    Words,
    /// Those and a line break.
    Statement,
}

#[derive(Clone, Debug)]
pub(super) struct Item {
    pub(super) gap: Gap,
    pub(super) written: Written,
}

impl Item {
    pub(super) fn starts_line(&self) -> bool {
        matches!(self.gap, Gap::Line | Gap::Statement)
    }

    fn has_cycles(&self) -> bool {
        matches!(&*self.written.form, Form::Cycles(cycles) if !cycles.is_empty())
    }

    fn is_one_cycle(&self) -> bool {
        self.has_cycles() && self.written.form.row().is_some()
    }
}

/// Adds the cycles of `next` to `written`. A flaw in either spoils both.
pub(super) fn append(written: &mut Written, next: Written) {
    written.span = written.span.to(next.span);
    match (
        Rc::make_mut(&mut written.form),
        Rc::unwrap_or_clone(next.form),
    ) {
        (Form::Cycles(cycles), Form::Cycles(more)) => cycles.extend(more),
        (Form::Flawed(_), _) => {}
        (form, flawed) => *form = flawed,
    }
}

/// Joins each line of cycles to the line before: always, or where they share no dart. A second
/// permutation must share one with the first, or the two would be disconnected.
pub(super) fn join_lines(items: Vec<Item>, always: bool) -> Vec<Item> {
    let mut joined: Vec<Item> = Vec::new();
    let mut darts = HashSet::new();
    for item in items {
        let names = || item.written.form.labels().map(|label| label.name.clone());
        let continues = item.gap == Gap::Line
            && item.has_cycles()
            && (always || names().all(|name| !darts.contains(&name)));
        match joined
            .last_mut()
            .filter(|last| continues && last.has_cycles())
        {
            Some(last) => {
                darts.extend(names());
                append(&mut last.written, item.written);
            }
            None => {
                darts = names().collect();
                joined.push(item);
            }
        }
    }
    joined
}

/// Joins `R = (1,2), (3,4); L = (2,3)` into two permutations, if the text puts commas between cycles.
pub(super) fn join_commas(items: Vec<Item>) -> Vec<Item> {
    let runs: Vec<&[Item]> = items.chunk_by(|_, next| next.gap == Gap::Comma).collect();
    let is_cycle_list = |run: &[Item]| run.iter().all(Item::is_one_cycle);
    let is_one_permutation = |run: &&[Item]| {
        is_cycle_list(run)
            && (run.len() > 1 || run[0].written.name.is_some())
            && all_distinct(run.iter().flat_map(|item| item.written.form.labels()))
    };
    if runs.len() < 2 || !runs.iter().any(is_one_permutation) {
        return items;
    }
    let mut joined = Vec::new();
    for run in runs {
        if is_cycle_list(run) {
            let mut first = run[0].clone();
            for item in &run[1..] {
                append(&mut first.written, item.written.clone());
            }
            joined.push(first);
        } else {
            joined.extend_from_slice(run);
        }
    }
    joined
}
