//! Darts that were read as they stand, but look like a slip.

use std::rc::Rc;

use itertools::Itertools;

use super::written::Written;
use crate::notation::report::Report;
use crate::notation::syntax::Label;

const OPERATORS: [char; 7] = ['-', '+', '^', '~', '⁻', '²', '³'];

/// Warns of a dart that is mentioned once, and that one of the rules below finds unlike the others.
pub(super) fn warn_of_odd_darts(members: &[Written], report: &mut Report) {
    let written = members.iter().unique_by(|member| Rc::as_ptr(&member.form));
    let labels = written
        .flat_map(|member| member.form.labels())
        .collect_vec();
    let mentions = labels.iter().counts_by(|label| &label.name);
    let darts = labels
        .iter()
        .copied()
        .unique_by(|label| &label.name)
        .collect_vec();
    let odd = [
        far_number(&darts),
        letters_among_numbers(&darts),
        lone_signs(&darts),
    ]
    .concat();
    if let Some(odd) = odd.iter().find(|dart| mentions[&dart.name] == 1) {
        let sentence = format!(
            "“{}” was read as a dart, but it is unlike all the others. Check it for a misprint.",
            odd.name
        );
        report.warn(odd.span, sentence);
    }
}

/// The 45 of `(1,2,3), (1,45)`.
fn far_number<'a>(darts: &[&'a Label]) -> Vec<&'a Label> {
    let numbers = darts.iter().filter(|it| it.number().is_some()).count();
    let is_far = |it: &&Label| {
        it.number()
            .is_some_and(|number| number > darts.len() as u64 + 2)
    };
    let far = darts.iter().copied().filter(is_far).exactly_one().ok();
    Vec::from_iter(far.filter(|_| numbers > 2 && darts.len() > 3))
}

/// The l of `(1,2,3), (l,4)`, or `1O`. Many darts such as `1a`, `2a` and `3a` are no slip.
fn letters_among_numbers<'a>(darts: &[&'a Label]) -> Vec<&'a Label> {
    let has_letter = |it: &&Label| it.name.contains(char::is_alphabetic);
    let (lettered, others): (Vec<&Label>, Vec<&Label>) =
        darts.iter().copied().partition(has_letter);
    if 2 * lettered.len() <= others.len() {
        lettered
    } else {
        Vec::new()
    }
}

/// The -2 of `(1,-2,3), (1,2)`, which is the only dart with its sign.
fn lone_signs<'a>(darts: &[&'a Label]) -> Vec<&'a Label> {
    // The shape of `-12` is `-0`.
    let shape = |dart: &Label| {
        let letters = dart
            .name
            .chars()
            .map(|it| if it.is_ascii_alphanumeric() { '0' } else { it });
        letters.dedup().collect::<String>()
    };
    let signed = darts
        .iter()
        .copied()
        .filter(|it| it.name.contains(OPERATORS));
    let counts = signed.clone().counts_by(shape);
    signed.filter(|it| counts[&shape(it)] == 1).collect()
}
