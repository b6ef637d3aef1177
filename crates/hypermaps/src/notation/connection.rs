//! Darts that are never named, and pairs that fall into pieces.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::account::{Account, Choice};
use super::darts::spelled;
use super::error::Fault;
use super::tree::is_number;
use crate::{Hypermap, Permutation};

/// How many pieces, darts of a piece or gaps a message lists.
const LISTED: usize = 8;

/// The hypermap, or a message that names its components.
pub(super) fn connect(
    [r, l]: [Permutation; 2],
    names: &[String],
    declared: Option<RangeInclusive<u64>>,
    account: &mut Account,
) -> Result<Hypermap, Fault> {
    let refusal = |message| Fault {
        message,
        span: None,
    };
    let components = components(&r, &l);
    if components.len() > 1 {
        let set = |darts: &Vec<usize>| {
            format!(
                "{{{}}}",
                listed(darts.iter().map(|&dart| spelled(&names[dart])))
            )
        };
        return Err(refusal(format!(
            "R and L are disconnected: the darts fall into {} components, {}. \
             A hypermap is in one piece, so join them by a cycle, or give one of them alone.",
            components.len(),
            listed(components.iter().map(set))
        )));
    }
    let (gaps, is_declared) = gaps(names, declared);
    if !gaps.is_empty() {
        let range = |gap: &RangeInclusive<u64>| match gap.end() - gap.start() {
            0 => gap.start().to_string(),
            _ => format!("{} to {}", gap.start(), gap.end()),
        };
        let unnamed = match &gaps[..] {
            [gap] if gap.start() == gap.end() => format!("dart {}", gap.start()),
            _ => format!("the darts {}", listed(gaps.iter().map(range))),
        };
        if account.whether(Choice::ALL_DARTS, Choice::NAMED_DARTS, is_declared) {
            return Err(refusal(format!(
                "R and L are disconnected: both fix {unnamed}, and such a dart is a component of its own. \
                 Put it in a cycle, or leave it out."
            )));
        }
        account.note(format!(
            "The text never names {unnamed}. Only named darts were counted, since any other would disconnect the hypermap."
        ));
    }
    Ok(Hypermap::new(r, l)?)
}

fn components(r: &Permutation, l: &Permutation) -> Vec<Vec<usize>> {
    let mut seen = vec![false; r.darts()];
    let mut components = Vec::new();
    for start in 0..r.darts() {
        let (mut component, mut waiting) = (Vec::new(), vec![start]);
        while let Some(dart) = waiting.pop() {
            if !std::mem::replace(&mut seen[dart], true) {
                component.push(dart);
                waiting.extend([r.apply(dart), l.apply(dart)]);
            }
        }
        component.sort_unstable();
        components.extend((!component.is_empty()).then_some(component));
    }
    components
}

/// The numbers that the darts skip, and whether the text declared them.
fn gaps(
    names: &[String],
    declared: Option<RangeInclusive<u64>>,
) -> (Vec<RangeInclusive<u64>>, bool) {
    let number = |name: &String| name.parse::<u64>().ok().filter(|_| is_number(name));
    let Some(numbers) = names.iter().map(number).collect::<Option<Vec<_>>>() else {
        return (Vec::new(), false);
    };
    let (first, last) = (numbers[0], numbers[numbers.len() - 1]);
    let declared = declared.filter(|darts| darts.contains(&first) && darts.contains(&last));
    let all = declared.clone().unwrap_or(first.min(1)..=last);
    let before = (*all.start() < first).then(|| *all.start()..=first - 1);
    let between = numbers
        .iter()
        .tuple_windows()
        .map(|(low, high)| low + 1..=high - 1);
    let after = (last < *all.end()).then(|| last + 1..=*all.end());
    let gaps = before.into_iter().chain(between).chain(after);
    (
        gaps.filter(|gap| !gap.is_empty()).collect(),
        declared.is_some(),
    )
}

fn listed(parts: impl ExactSizeIterator<Item = String>) -> String {
    let more = (parts.len() > LISTED).then(|| "…".to_string());
    parts.take(LISTED).chain(more).join(", ")
}
