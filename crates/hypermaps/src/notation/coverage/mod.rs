//! The one rule of every reading: it is sure only if it covers the whole text, and knows every word that
//! bears on its data.
//!
//! A reader claims the stretches that it understood. Each check below goes through the text's statements,
//! and quotes in a warning whatever is neither claimed nor allowed by one of its rules.

mod calls;
mod claims;
mod keys;
mod leftovers;
mod lexicon;
mod misprints;
mod passed_over;
mod pieces;
mod programs;
mod prose;
mod roles;
mod runs;

mod stretches;
mod word;

use itertools::Itertools;

use self::claims::{Claims, Doubt};
use super::report::{Purpose, Report};
use super::syntax::Text;
use super::writing::Fit;

/// Further doubts are marked and counted, but not quoted.
const QUOTED: usize = 4;

const CHECKS: [fn(&Claims) -> Vec<Doubt>; 15] = [
    calls::unknown_functions,
    calls::unknown_commands,
    programs::changed_variables,
    programs::unknown_sources,
    programs::other_pairs,
    programs::loops,
    programs::comprehensions,
    keys::unknown_settings,
    prose::unknown_words,
    prose::unheeded_senses,
    roles::other_roles,
    passed_over::unknown_parts,
    misprints::odd_darts,
    leftovers::leftovers,
    leftovers::scant_result,
];

pub(super) fn check(text: &Text, darts: usize, fit: Fit, report: &mut Report) {
    let claims = Claims::new(text, darts, fit, report);
    let doubts = CHECKS.iter().flat_map(|check| check(&claims));
    let mut doubts = doubts
        .sorted_by_key(|it| (it.span.start, std::cmp::Reverse(it.span.end)))
        .collect_vec();
    // One warning about a stretch is enough.
    doubts.dedup_by(|later, earlier| earlier.span.contains(later.span));
    for (place, doubt) in doubts.iter().enumerate() {
        report.marks.push((doubt.span, Purpose::Doubtful));
        if place < QUOTED {
            report
                .warnings
                .push(format!("{} {}", text.quote(doubt.span), doubt.predicate));
        }
    }
    match doubts.len().saturating_sub(QUOTED) {
        0 => {}
        1 => report
            .warnings
            .push("1 more such part was not used.".into()),
        more => report
            .warnings
            .push(format!("{more} more such parts were not used.")),
    }
}
