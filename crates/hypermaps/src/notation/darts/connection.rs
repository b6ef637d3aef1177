//! Darts that are never named, and pairs that fall into pieces.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::names::spelled;
use super::pair::NamedPair;
use crate::hypermap::Partition;
use crate::notation::report::{Choice, Flaw, ReadingKey, Report};
use crate::notation::syntax::is_number;
use crate::{Hypermap, Permutation};

/// How many pieces, darts of a piece or gaps a message lists.
const LISTED: usize = 8;
/// How many components are offered, from the one that is asked for.
const OFFERED: usize = 12;

/// The hypermap and the names of its darts. Of a disconnected pair, the component that is asked for.
pub(crate) fn connect(
    pair: NamedPair,
    report: &mut Report,
) -> Result<(Hypermap, Vec<String>), Flaw> {
    let mut names = pair.names.iter().map(|name| name.to_string()).collect_vec();
    if names.is_empty() {
        let first = pair.declared.as_ref().map_or(1, |darts| *darts.start());
        names.push(first.to_string());
    }
    let components = components(&pair.r, &pair.l);
    let (hypermap, names) = if components.len() == 1 && report.key.component <= Some(1) {
        check_gaps(&names, pair.declared, report)?;
        (Hypermap::new(pair.r, pair.l)?, names)
    } else {
        let darts = pick(&pair, &names, &components, report)?;
        let names = darts.iter().map(|&dart| names[dart].clone()).collect();
        (restricted(&pair, darts), names)
    };
    if !counts_from(1, &names) {
        report.note(renumbering(&names));
    }
    Ok((hypermap, names))
}

fn pick<'a>(
    pair: &NamedPair,
    names: &[String],
    components: &'a [Vec<usize>],
    report: &mut Report,
) -> Result<&'a [usize], Flaw> {
    let count = components.len();
    let asked = report.key.component.filter(|&number| number <= count);
    let first = asked.unwrap_or(1).saturating_sub(OFFERED / 2).max(1);
    for number in (first..=count)
        .take(OFFERED)
        .filter(|&it| Some(it) != asked)
    {
        let piece = restricted(pair, &components[number - 1]);
        let darts = piece.darts();
        let genus = piece.genus();
        let key = ReadingKey {
            component: Some(number),
            ..report.key.clone()
        };
        let plural = if darts == 1 { "" } else { "s" };
        let label = format!("Read component {number}: {darts} dart{plural}, genus {genus}");
        report.offer(&key, &label);
    }
    if let Some(number) = asked {
        report.note(format!(
            "R and L fall into {count} components, and this is number {number}."
        ));
        return Ok(&components[number - 1]);
    }
    let set = |darts: &Vec<usize>| {
        let names = darts.iter().map(|&dart| spelled(&names[dart]));
        format!("{{{}}}", listed(names))
    };
    Err(Flaw::new(match report.key.component {
        Some(number) => format!("There is no component {number}, since R and L have {count}."),
        None => format!(
            "R and L are disconnected: the darts fall into {count} components, {}. \
             A hypermap is in one piece, so join them by a cycle, or read one of them alone.",
            listed(components.iter().map(set))
        ),
    }))
}

/// The hypermap on the sorted darts of one component.
fn restricted(pair: &NamedPair, darts: &[usize]) -> Hypermap {
    let [r, l] = [&pair.r, &pair.l].map(|it| it.restricted(darts).images().to_vec());
    Hypermap::from_valid_images(r, l)
}

/// The sorted darts of each component, in the order of their least darts.
fn components(r: &Permutation, l: &Permutation) -> Vec<Vec<usize>> {
    let mut partition = Partition::new(r.darts());
    partition.join_cycles(r);
    partition.join_cycles(l);
    let mut components = vec![Vec::new(); r.darts()];
    for dart in 0..r.darts() {
        components[partition.least(dart)].push(dart);
    }
    components.retain(|component| !component.is_empty());
    components
}

/// The numbers that the darts skip are no darts, unless the text declared them.
fn check_gaps(
    names: &[String],
    declared: Option<RangeInclusive<u64>>,
    report: &mut Report,
) -> Result<(), Flaw> {
    let number = |name: &String| name.parse::<u64>().ok().filter(|_| is_number(name));
    let Some(numbers) = names.iter().map(number).collect::<Option<Vec<_>>>() else {
        return Ok(());
    };
    let first = numbers[0];
    let last = numbers[numbers.len() - 1];
    let declared = declared.filter(|darts| darts.contains(&first) && darts.contains(&last));
    let all = declared.clone().unwrap_or(first.min(1)..=last);
    let before = (*all.start() < first).then(|| *all.start()..=first - 1);
    let between = numbers.iter().tuple_windows();
    let between = between.map(|(low, high)| low + 1..=high - 1);
    let after = (last < *all.end()).then(|| last + 1..=*all.end());
    let gaps = before.into_iter().chain(between).chain(after);
    let gaps = gaps.filter(|gap| !gap.is_empty()).collect_vec();
    let range = |gap: &RangeInclusive<u64>| match gap.end() - gap.start() {
        0 => gap.start().to_string(),
        _ => format!("{} to {}", gap.start(), gap.end()),
    };
    let unnamed = match &gaps[..] {
        [] => return Ok(()),
        [gap] if gap.start() == gap.end() => format!("dart {}", gap.start()),
        _ => format!("the darts {}", listed(gaps.iter().map(range))),
    };
    // SymPy declares a dart 0 even for those who count from 1.
    let counts = declared.is_some() && gaps != [0..=0];
    if report.whether(Choice::ALL_DARTS, Choice::NAMED_DARTS, counts) {
        return Err(Flaw::new(format!(
            "R and L are disconnected: both fix {unnamed}, and such a dart is a component of its own. \
             Put it in a cycle, or leave it out."
        )));
    }
    report.note(format!(
        "The text never names {unnamed}. Only named darts were counted, since any other would disconnect the hypermap."
    ));
    Ok(())
}

fn counts_from(first: usize, names: &[String]) -> bool {
    (first..).zip(names).all(|(n, name)| *name == n.to_string())
}

fn renumbering(names: &[String]) -> String {
    if counts_from(0, names) {
        return "The darts count from 0. They keep their names, but JSON and exports number them afresh.".into();
    }
    let first = names.iter().take(3).map(|name| spelled(name)).join(", ");
    let end = if names.len() > 3 { ", …" } else { "." };
    format!(
        "The darts keep their names, but JSON and exports number them in the order {first}{end}"
    )
}

fn listed(parts: impl ExactSizeIterator<Item = String>) -> String {
    let more = (parts.len() > LISTED).then(|| "…".to_string());
    parts.take(LISTED).chain(more).join(", ")
}
