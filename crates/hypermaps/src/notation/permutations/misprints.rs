//! Darts that were read as they stand, but look like a slip.

use std::rc::Rc;

use itertools::Itertools;

use super::written::Written;
use crate::notation::report::Report;
use crate::notation::syntax::Label;

const OPERATORS: [char; 7] = ['-', '+', '^', '~', '⁻', '²', '³'];

/// Warns of a dart that is mentioned once, and is the only one with its sign, or far past 1, 2, 3, ...
pub(super) fn warn_of_odd_darts(members: &[Written], report: &mut Report) {
    let written = members
        .iter()
        .unique_by(|member| Rc::as_ptr(&member.form))
        .collect_vec();
    let labels = || written.iter().flat_map(|member| member.form.labels());
    let darts = labels().unique_by(|label| &label.name).collect_vec();
    let is_far = |it: &&Label| {
        it.number()
            .is_some_and(|number| number > darts.len() as u64 + 2)
    };
    let numbers = darts.iter().filter(|it| it.number().is_some()).count();
    let far = darts
        .iter()
        .copied()
        .filter(is_far)
        .exactly_one()
        .ok()
        .filter(|_| numbers > 2 && darts.len() > 3);
    // The shape of `-12` is `-0`.
    let shape = |it: &&Label| {
        let letters = it
            .name
            .chars()
            .map(|it| if it.is_ascii_alphanumeric() { '0' } else { it });
        letters.dedup().collect::<String>()
    };
    let signed = || {
        darts
            .iter()
            .copied()
            .filter(|it| it.name.contains(OPERATORS))
    };
    let counts = signed().counts_by(|it| shape(&it));
    let unique = signed().filter(|it| counts[&shape(it)] == 1).take(8);
    let is_single = |dart: &&Label| labels().filter(|label| label == dart).count() == 1;
    if let Some(odd) = far.into_iter().chain(unique).find(is_single) {
        let sentence = format!(
            "“{}” was read as a dart, but it is unlike all the others. Check it for a misprint.",
            odd.name
        );
        report.warn(odd.span, sentence);
    }
}
