//! Darts that were read as they stand, but look like a slip.

use itertools::Itertools;

use super::written::Written;
use crate::notation::report::Report;
use crate::notation::syntax::Label;

/// Warns of one dart that is mentioned once, and is unlike all the others, which count 1, 2, 3, ...
pub(super) fn warn_of_odd_darts(members: &[Written], report: &mut Report) {
    let labels = || members.iter().flat_map(|member| member.form.labels());
    let darts = labels().unique_by(|label| &label.name).collect_vec();
    let is_odd = |label: &&Label| match label.number() {
        Some(number) => number > darts.len() as u64 + 2,
        None => label.name.contains(['-', '+', '^', '~', '⁻', '²', '³']),
    };
    let (odd, plain): (Vec<&Label>, Vec<&Label>) = darts.iter().copied().partition(is_odd);
    if let [odd] = odd[..]
        && plain.len() >= if odd.number().is_some() { 3 } else { 1 }
        && plain.iter().all(|label| label.number().is_some())
        && labels().filter(|label| *label == odd).count() == 1
    {
        let sentence = format!(
            "“{}” was read as a dart, but it is unlike all the others. Check it for a misprint.",
            odd.name
        );
        report.warn(odd.span, sentence);
    }
}
