//! How far the search for an exact function goes, and in what order.

use dashu_int::UBig;
use hypermaps::generate::{Advance, Listing, Passport};
use hypermaps::{Error, Hypermap, Kind, Progress, Result};

use super::class::{Search, classes};
use super::marking::choices;
use super::orbit::Orbit;
use super::solve;
use crate::limits::{self, CLASS_SIZE, EXACT_BITS, GROUPED_HYPERMAPS, SEARCHED_HYPERMAPS};

/// A passport that is listed within this work, in hypermaps, is not worth a guess.
const QUICK_SEARCH: usize = 2000;
/// The precision at which the guess is given up that a hypermap has no conjugate but its mirror image.
const GUESS_BITS: usize = 1536;
/// Where the guess and the search end on the bar of progress.
const GUESS_ENDS: f64 = 0.1;
const SEARCH_ENDS: f64 = 0.3;

/// Why there is no exact function.
#[derive(Clone, Debug)]
pub struct PastBudget {
    /// A whole sentence.
    pub reason: String,
    /// An upper bound on the size of the Galois orbit.
    pub most_conjugates: UBig,
}

/// The Galois orbit of a hypermap of genus 0 or 1.
pub fn orbit_of(hypermap: &Hypermap, progress: Progress) -> Result<Result<Orbit, PastBudget>> {
    let mut search = Search::new(hypermap)?;
    search.run(QUICK_SEARCH)?;
    let mut start = 0.0;
    if search.class().is_none() || search.is_too_large() {
        if let Some(orbit) = guess(hypermap, &mut |done| progress(done * GUESS_ENDS))? {
            return Ok(Ok(orbit));
        }
        search.finish(&mut |done| progress(GUESS_ENDS + done * (SEARCH_ENDS - GUESS_ENDS)))?;
        start = SEARCH_ENDS;
    }
    let reason = match search.class() {
        _ if search.is_too_large() => too_large(),
        None => format!(
            "Its passport is too large to search for its conjugates: the limit on {} is {}.",
            SEARCHED_HYPERMAPS.what, SEARCHED_HYPERMAPS.max
        ),
        Some(class) => {
            let mut report = |done| progress(start + done * (1.0 - start));
            match orbit_within(class, hypermap, EXACT_BITS.max, &mut report) {
                Ok(Some(orbit)) => return Ok(Ok(orbit)),
                Ok(None) => too_long(),
                // The numerical function of this hypermap may still be found.
                Err(error) => format!("A possible conjugate could not be solved. {error}"),
            }
        }
    };
    Ok(Err(PastBudget {
        reason,
        most_conjugates: search.most_conjugates(),
    }))
}

/// The orbit, if it holds only the hypermap and its mirror image. The exact check makes a lucky guess safe.
fn guess(hypermap: &Hypermap, progress: Progress) -> Result<Option<Orbit>> {
    let mut class = vec![hypermap.clone()];
    if !hypermap.is_reflexible() {
        class.push(hypermap.mirror());
    }
    orbit_within(&class, hypermap, GUESS_BITS, progress)
}

fn orbit_within(
    class: &[Hypermap],
    hypermap: &Hypermap,
    most_bits: usize,
    progress: Progress,
) -> Result<Option<Orbit>> {
    let orbits = solve::orbits(class, Some(hypermap), most_bits, progress)?;
    Ok(orbits.and_then(|mut orbits| orbits.pop()))
}

fn too_large() -> String {
    format!(
        "Too many hypermaps share the passport, the order of the monodromy group and the symmetry: \
         the limit on {} is {}.",
        CLASS_SIZE.what, CLASS_SIZE.max
    )
}

fn too_long() -> String {
    format!(
        "The exact coefficients are too long: the limit on {} is {}.",
        EXACT_BITS.what, EXACT_BITS.max
    )
}

/// Every Galois orbit of a passport, the smallest first.
pub fn orbits_of(passport: &Passport, progress: Progress) -> Result<Vec<Orbit>> {
    let hypermaps = list(passport, progress)?;
    let total = hypermaps.len() as f64;
    let classes = classes(hypermaps)?;
    for class in &classes {
        let (_, marks) = choices(&class[0])[0];
        if marks * class.len() > CLASS_SIZE.max {
            return Err(refusal(&too_large()));
        }
    }
    let mut orbits = Vec::new();
    let mut finished = 0.0;
    for class in &classes {
        let size = class.len() as f64;
        let mut report = |done: f64| progress((finished + done * size) / total);
        let found = solve::orbits(class, None, EXACT_BITS.max, &mut report)?;
        orbits.extend(found.ok_or_else(|| refusal(&too_long()))?);
        finished += size;
    }
    orbits.sort_by_key(|orbit| orbit.members.len());
    Ok(orbits)
}

fn list(passport: &Passport, progress: Progress) -> Result<Vec<Hypermap>> {
    /// About as long a search as for one class.
    const MOST_PAUSES: usize = 1000;

    if let Some(genus) = passport.genus() {
        limits::check_size(genus, passport.darts())?;
    }
    let mut listing = Listing::with_passport(passport, Kind::Sensed);
    let mut hypermaps = Vec::new();
    let mut pauses = 0;
    while pauses < MOST_PAUSES && hypermaps.len() <= GROUPED_HYPERMAPS.max {
        match listing.advance() {
            Advance::Ended => return Ok(hypermaps),
            Advance::Found => hypermaps.extend(listing.hypermap()),
            Advance::Paused => {
                pauses += 1;
                progress(0.0);
            }
        }
    }
    Err(refusal(&format!(
        "It has too many hypermaps, or takes too long to list: the limit on {} is {}.",
        GROUPED_HYPERMAPS.what, GROUPED_HYPERMAPS.max
    )))
}

fn refusal(reason: &str) -> Error {
    Error::Invalid(format!(
        "The Galois orbits of this passport are out of reach. {reason} Choose a smaller passport."
    ))
}
