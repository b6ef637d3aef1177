//! The class of a hypermap: all those that share the invariants which Galois conjugation is known to keep.
//! It is a union of Galois orbits.

use std::collections::BTreeMap;

use dashu_int::UBig;
use hypermaps::analysis::Monodromy;
use hypermaps::generate::{Advance, Listing, Passport};
use hypermaps::{Hypermap, Kind, Progress, Result};
use itertools::Itertools;

use super::marking::{NodeType, choices};
use crate::limits::{CLASS_SIZE, SEARCHED_HYPERMAPS};

/// A listing pauses after about as much work as this many hypermaps take to find and to test.
const HYPERMAPS_PER_PAUSE: usize = 200;
const HYPERMAPS_PER_REPORT: usize = 256;
/// A class that is too large to solve is still counted up to this work, since its size bounds the orbit best.
const COUNTING_WORK: usize = 20_000;

/// What is kept besides the passport.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Invariants {
    /// The order of the monodromy group, in 32-bit digits.
    monodromy: Option<Vec<u32>>,
    automorphisms: usize,
    /// The orbits of the automorphism group on the nodes of each type.
    node_orbits: Vec<(NodeType, usize)>,
}

impl Invariants {
    fn of(hypermap: &Hypermap) -> Result<Self> {
        Ok(Self {
            monodromy: monodromy(hypermap)?,
            automorphisms: hypermap.automorphism_count(),
            node_orbits: choices(hypermap),
        })
    }

    fn hold_for(&self, hypermap: &Hypermap) -> Result<bool> {
        Ok(monodromy(hypermap)? == self.monodromy
            && hypermap.automorphism_count() == self.automorphisms
            && choices(hypermap) == self.node_orbits)
    }
}

fn monodromy(hypermap: &Hypermap) -> Result<Option<Vec<u32>>> {
    let order = Monodromy::of(hypermap)?.order;
    Ok(order.map(|order| order.to_u32_digits()))
}

/// A search through a passport for the class of one hypermap, which can be resumed.
pub(super) struct Search {
    passport: Passport,
    listing: Listing,
    invariants: Invariants,
    members: Vec<Hypermap>,
    /// The work so far, in hypermaps.
    work: usize,
    has_ended: bool,
}

impl Search {
    pub(super) fn new(hypermap: &Hypermap) -> Result<Self> {
        let passport = Passport::of(hypermap)?;
        Ok(Self {
            listing: Listing::with_passport(&passport, Kind::Sensed),
            passport,
            invariants: Invariants::of(hypermap)?,
            members: Vec::new(),
            work: 0,
            has_ended: false,
        })
    }

    /// Goes on until the list ends, or the work reaches a number of hypermaps.
    pub(super) fn run(&mut self, most_work: usize) -> Result<()> {
        while !self.has_ended && self.work < most_work {
            match self.listing.advance() {
                Advance::Ended => self.has_ended = true,
                Advance::Paused => self.work += HYPERMAPS_PER_PAUSE,
                Advance::Found => self.examine()?,
            }
        }
        Ok(())
    }

    /// Goes on to the end of the budget, which is smaller once the class has turned out too large.
    pub(super) fn finish(&mut self, progress: Progress) -> Result<()> {
        let mut budget = SEARCHED_HYPERMAPS.max;
        while !self.has_ended && self.work < budget {
            self.run(self.work + HYPERMAPS_PER_REPORT)?;
            if self.is_too_large() {
                budget = COUNTING_WORK;
            }
            let spent = self.work as f64 / budget as f64;
            progress(self.listing.fraction().max(spent).min(1.0));
        }
        Ok(())
    }

    fn examine(&mut self) -> Result<()> {
        self.work += 1;
        if let Some(found) = self.listing.hypermap()
            && self.invariants.hold_for(&found)?
        {
            self.members.push(found);
        }
        Ok(())
    }

    /// Whether the members so far already have more markings than are solved.
    pub(super) fn is_too_large(&self) -> bool {
        let (_, marks) = self.invariants.node_orbits[0];
        self.members.len() * marks > CLASS_SIZE.max
    }

    /// The whole class, if the search has ended.
    pub(super) fn class(&self) -> Option<&[Hypermap]> {
        self.has_ended.then_some(&self.members)
    }

    /// An upper bound on the size of the Galois orbit.
    pub(super) fn most_conjugates(&self) -> UBig {
        match self.class() {
            Some(class) => class.len().into(),
            None => passport_bound(&self.passport, self.invariants.automorphisms),
        }
    }
}

/// A hypermap with m automorphisms is n!/m labelled pairs, and a pair is fixed by any two of its three permutations.
/// A cycle type with a centraliser of order z has n!/z permutations. So there are at most m·n!/(z₁z₂) hypermaps.
fn passport_bound(passport: &Passport, automorphisms: usize) -> UBig {
    let centralisers = passport.cycle_types().iter().map(|it| centraliser(it));
    let two_largest: UBig = centralisers.sorted().skip(1).product();
    factorial(passport.darts()) * automorphisms / two_largest
}

fn centraliser(degrees: &[usize]) -> UBig {
    let runs = degrees.iter().dedup_with_count();
    runs.map(|(count, &degree)| UBig::from(degree).pow(count) * factorial(count))
        .product()
}

fn factorial(number: usize) -> UBig {
    (1..=number).map(UBig::from).product()
}

/// Hypermaps of one passport, class by class.
pub(super) fn classes(hypermaps: Vec<Hypermap>) -> Result<Vec<Vec<Hypermap>>> {
    let mut classes: BTreeMap<Invariants, Vec<Hypermap>> = BTreeMap::new();
    for hypermap in hypermaps {
        let invariants = Invariants::of(&hypermap)?;
        classes.entry(invariants).or_default().push(hypermap);
    }
    Ok(classes.into_values().collect())
}
