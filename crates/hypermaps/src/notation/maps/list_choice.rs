//! Chooses among the lists of a text, for any reader of lists.

use itertools::Itertools;

use super::list_syntax::find_lists;
use super::lists::Lists;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, Purpose, Report};
use crate::notation::syntax::vocabulary::Call;
use crate::notation::syntax::{Text, callee, each_level};
use crate::notation::writing::{Fit, Proposal};

/// Reads the lists of the text that fit best. If several do, each is a map.
pub(super) fn propose(
    text: &Text,
    report: &mut Report,
    fit: fn(&Lists) -> Option<Fit>,
    read: fn(&Lists, &mut Report) -> Result<NamedPair, Flaw>,
) -> Option<Proposal> {
    let all = find_lists(text);
    let mut all = all
        .into_iter()
        .filter_map(|it| Some((fit(&it)?, it)))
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
    fit.proposes(report.pick(all.len(), 0).and_then(|place| {
        report.set_aside.extend(all.iter().map(|it| it.span));
        report.uses(all[place].span, Purpose::Both);
        read(&all[place], report)
    }))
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
