//! Lists, ranks and samples, against the counter and against each other.

mod listing;
mod passport;
mod requests;
mod sampling;

use hypermaps::generate::{Listing, Selection};
use hypermaps::{Family, Hypermap, Kind};

const KINDS: [Kind; 3] = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];

fn hypermaps(kind: Kind, darts: usize) -> Selection {
    Selection::new(Family::Hypermaps, kind, darts)
}

fn maps(kind: Kind, edges: usize) -> Selection {
    Selection::new(Family::Maps, kind, edges)
}

fn list(selection: Selection) -> Listing {
    Listing::new(&selection).unwrap()
}

/// A name for the class, by breadth-first labelling, which the search does not use.
fn class(kind: Kind, hypermap: &Hypermap) -> Hypermap {
    match kind {
        Kind::Rooted => hypermap.rooted_at(0),
        Kind::Sensed => hypermap.canonical(),
        Kind::Unsensed => hypermap.canonical().min(hypermap.mirror().canonical()),
    }
}
