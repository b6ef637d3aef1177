//! The items of `hypermaps::generate`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use hypermaps::generate::{
    Advance, Catalogue, Chirality, Draw, ListFormat, Listing, Passport, PassportPattern, Ranking,
    Sampler, Selection,
};
use hypermaps::{
    Cell, CellRanges, Error, Family, Hypermap, Kind, Limit, Progress, Result, generate,
};
use num_bigint::BigUint;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = generate::limits::UNSENSED_DARTS;
    let _: Limit = generate::limits::LISTED_DARTS;
    let _: Limit = generate::limits::LISTED_EDGES;
    let _: Limit = generate::limits::PASSPORT_DARTS;
    let _: Limit = generate::limits::RANKED_DARTS;
    let _: Limit = generate::limits::RANKED_EDGES;
    let _: Limit = generate::limits::WALKED_POSITION;
    let _: Limit = generate::limits::SAMPLED_DARTS;
    let _: Limit = generate::limits::SAMPLED_EDGES;
    let _: Limit = generate::limits::CONDITIONED_DARTS;
    let _: Limit = generate::limits::CONDITIONED_EDGES;
    let _: Limit = generate::limits::EXPECTED_TRIES;
    let _: Limit = generate::limits::SAVED_LINES;
}

fn functions() {
    let _: fn(usize, usize, Progress) -> Result<Vec<(Cell, u64)>> = generate::unsensed_counts;
}

fn advance(advance: Advance)
where
    Advance: AutoTraits + Copy + Debug + Eq,
{
    match advance {
        Advance::Found => {}
        Advance::Paused => {}
        Advance::Ended => {}
    }
}

fn catalogue()
where
    Catalogue: AutoTraits + Clone + Debug,
{
    let _: fn(&Selection) -> Result<Catalogue> = Catalogue::new;
    let _: fn(&PassportPattern, Kind) -> Catalogue = Catalogue::with_pattern;
    let _: fn(Catalogue, Chirality) -> Catalogue = Catalogue::only;
    let _: fn(&mut Catalogue, &BigUint, Progress) -> Result<Listing> = Catalogue::open;
    let _: fn(&mut Catalogue, BigUint, Option<Hypermap>) = Catalogue::bookmark;
}

fn chirality(chirality: Chirality)
where
    Chirality: AutoTraits + Copy + Debug + DeserializeOwned + Eq,
{
    match chirality {
        Chirality::Reflexible => {}
        Chirality::Chiral => {}
    }
}

fn draw(draw: Draw)
where
    Draw: AutoTraits + Clone + Debug + Eq,
{
    let _: Hypermap = draw.hypermap;
    let _: Option<BigUint> = draw.rank;
}

fn list_format()
where
    ListFormat: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq,
    ListFormat: FromStr<Err = Error>,
    ListFormat: for<'a> TryFrom<&'a str, Error = Error>,
{
    let _ = ListFormat::Jsonl;
    let _ = ListFormat::Cycles;
    let _ = ListFormat::Csv;

    let _: fn(ListFormat, &Hypermap) -> String = ListFormat::line;
}

fn listing()
where
    Listing: AutoTraits + Clone + Debug,
    Listing: Iterator<Item = Hypermap>,
{
    let _: fn(&Selection) -> Result<Listing> = Listing::new;
    let _: fn(&Passport, Kind) -> Listing = Listing::with_passport;
    let _: fn(&PassportPattern, Kind) -> Listing = Listing::with_pattern;
    let _: fn(Listing, &Hypermap) -> Result<Listing> = Listing::after;
    let _: fn(&mut Listing, Progress) -> Option<Hypermap> = Listing::next_with_progress;
    let _: fn(&mut Listing) -> Advance = Listing::advance;
    let _: fn(&Listing) -> Option<Hypermap> = Listing::hypermap;
    let _: fn(&Listing) -> f64 = Listing::fraction;
}

fn passport()
where
    Passport: AutoTraits + Clone + Debug + Display + Eq + Hash,
    Passport: FromStr<Err = Error>,
{
    let _: fn([Vec<usize>; 3]) -> Result<Passport> = Passport::new;
    let _: fn(&Hypermap) -> Result<Passport> = Passport::of;
    let _: fn(&Passport) -> &[Vec<usize>; 3] = Passport::cycle_types;
    let _: fn(&Passport) -> usize = Passport::darts;
    let _: fn(&Passport) -> Cell = Passport::cell;
    let _: fn(&Passport) -> Option<usize> = Passport::genus;
    let _: fn(&Passport) -> String = Passport::why_empty;
}

fn passport_pattern()
where
    PassportPattern: AutoTraits + Clone + Debug + Display + Eq,
    PassportPattern: FromStr<Err = Error>,
    PassportPattern: for<'a> From<&'a Passport>,
{
    let _: fn(PassportPattern, Option<usize>) -> PassportPattern = PassportPattern::of_genus;
    let _: fn(&PassportPattern) -> Vec<usize> = PassportPattern::genera;
    let _: fn(&PassportPattern) -> Option<String> = PassportPattern::note;
    let _: fn(&PassportPattern) -> String = PassportPattern::why_empty;
}

fn ranking()
where
    Ranking: AutoTraits + Clone + Debug,
{
    let _: fn(&Selection, Progress) -> Result<Ranking> = Ranking::new;
    let _: fn(&Ranking) -> BigUint = Ranking::count;
    let _: fn(&mut Ranking, &BigUint) -> Option<Hypermap> = Ranking::unrank;
}

fn sampler()
where
    Sampler: AutoTraits + Clone + Debug,
{
    let _: fn(&Selection, Progress) -> Result<Sampler> = Sampler::new;
    let _: fn(&mut Sampler, u64, u64, Progress) -> Draw = Sampler::draw;
}

fn selection(selection: Selection)
where
    Selection: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Hash + Serialize,
{
    let _: Family = selection.family;
    let _: Kind = selection.kind;
    let _: usize = selection.size;
    let _: Option<usize> = selection.genus;
    let _: Option<usize> = selection.vertices;
    let _: Option<usize> = selection.hyperedges;
    let _: Option<usize> = selection.faces;
    let _: CellRanges = selection.ranges;

    let _: fn(Family, Kind, usize) -> Selection = Selection::new;
    let _: fn(Selection, usize) -> Selection = Selection::of_genus;
    let _: fn(Selection, Cell) -> Selection = Selection::in_cell;
    let _: fn(&Selection) -> Result<Option<String>> = Selection::why_empty;
    let _: fn(&Selection, Cell) -> bool = Selection::admits;
    let _: &dyn Iterator<Item = Cell> = &Selection::cells(&selection);
}
