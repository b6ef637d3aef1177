//! The versions that reassignment makes of a tuple: `a := ...; b := ...; a := a*b;` has two.

use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;

use itertools::Itertools;

use super::written::{Tuple, Written};

/// Versions that keep some values from the one before: how many are offered, and from how many names.
const PARTIAL_VERSIONS: usize = 16;
const PARTIAL_NAMES: usize = 8;

/// A version's number, and its members.
type Version<'a> = (usize, Vec<&'a Written>);

#[derive(Default)]
struct History<'a> {
    /// The latest value of each variable, in the order of their first values.
    current: Vec<&'a Written>,
    /// The places among those that have been assigned since the last version.
    fresh: HashSet<usize>,
    count: usize,
    whole: Vec<Version<'a>>,
    partial: VecDeque<Version<'a>>,
    /// Whether a version builds on the one before, so that the last is meant.
    builds: bool,
}

impl History<'_> {
    /// New values for R and L are a version of their own. One new value keeps the other.
    fn end_version(&mut self) {
        let fresh = std::mem::take(&mut self.fresh);
        let variables = self.current.len();
        if fresh.len() > 1 || fresh.len() == variables || variables > PARTIAL_NAMES {
            let members = fresh.iter().sorted().map(|&place| self.current[place]);
            self.whole.push((self.count, members.collect()));
        } else {
            if self.partial.len() == PARTIAL_VERSIONS {
                self.partial.pop_front();
            }
            self.partial.push_back((self.count, self.current.clone()));
            self.builds = true;
        }
        self.count += 1;
    }
}

/// The tuple as it stands before each reassignment, and at the end. Each member comes with its variable.
///
/// The last version wins, unless plain text only gives whole sets under the same names one after another.
pub(super) fn versions<'a, K: Hash + Eq>(
    tuple: &Tuple,
    members: impl Iterator<Item = (Option<K>, &'a Written)>,
    is_program: bool,
) -> Vec<Tuple> {
    let mut history = History::default();
    let mut places: HashMap<K, usize> = HashMap::new();
    for (variable, member) in members {
        let new_place = history.current.len();
        let place = variable.map_or(new_place, |it| *places.entry(it).or_insert(new_place));
        if history.fresh.contains(&place) {
            history.end_version();
        }
        history.fresh.insert(place);
        if place == new_place {
            history.current.push(member);
        } else {
            history.current[place] = member;
            history.builds |= !member.operands.is_empty();
        }
    }
    history.end_version();

    let last_wins = is_program || history.builds;
    let all = history.whole.into_iter().chain(history.partial);
    let version = |(number, members): Version| Tuple {
        is_superseded: tuple.is_superseded || last_wins && number + 1 < history.count,
        ..tuple.with_members(members.into_iter().cloned().collect())
    };
    all.sorted_by_key(|it| it.0).map(version).collect()
}
