//! The items at the root of `hypermaps`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use hypermaps::notation::ReadError;
use hypermaps::table::TableRange;
use hypermaps::{
    Cell, CellRanges, Duality, Error, Family, Hypermap, Kind, Limit, Permutation, Progress, Random,
    Result,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn aliases(result: Result<u8>, with_error: Result<u8, String>, progress: &mut dyn FnMut(f64)) {
    let _: std::result::Result<u8, Error> = result;
    let _: std::result::Result<u8, String> = with_error;
    let _: Progress = progress;
}

fn cell(cell: Cell)
where
    Cell: AutoTraits + Copy + Debug + DeserializeOwned + Hash + Ord + Serialize,
{
    let _: usize = cell.vertices;
    let _: usize = cell.hyperedges;
    let _: usize = cell.faces;
    let _ = Cell {
        vertices: cell.vertices,
        hyperedges: cell.hyperedges,
        faces: cell.faces,
    };
}

fn cell_ranges(cell_ranges: CellRanges)
where
    CellRanges: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Hash + Serialize,
{
    let _: Option<TableRange> = cell_ranges.vertices;
    let _: Option<TableRange> = cell_ranges.hyperedges;
    let _: Option<TableRange> = cell_ranges.faces;
    let _ = CellRanges {
        vertices: cell_ranges.vertices,
        hyperedges: cell_ranges.hyperedges,
        faces: cell_ranges.faces,
    };

    let _: fn(&CellRanges, Cell) -> bool = CellRanges::admits;
}

fn duality(duality: Duality)
where
    Duality: AutoTraits + Copy + Debug + DeserializeOwned + Eq + Hash + Serialize,
{
    match duality {
        Duality::Identity => {}
        Duality::SwapVerticesHyperedges => {}
        Duality::SwapVerticesFaces => {}
        Duality::SwapHyperedgesFaces => {}
        Duality::RotateForward => {}
        Duality::RotateBackward => {}
    }

    let _: [Duality; 6] = Duality::ALL;
}

fn error(error: Error)
where
    Error: AutoTraits + Clone + Eq + std::error::Error,
    Error: From<ReadError>,
{
    if let Error::PastLimit { limit, asked } = &error {
        let _: &Limit = limit;
        let _: &usize = asked;
    }
    let _: fn(String) -> Error = Error::Invalid;
    let _: fn(String) -> Error = Error::CheckFailed;
}

fn family()
where
    Family: AutoTraits + Copy + Debug + Default + DeserializeOwned + Display + Eq + Hash,
    Family: Serialize,
{
    let _ = Family::Hypermaps;
    let _ = Family::Maps;

    let _: fn(Family, usize) -> usize = Family::least_size;
    let _: fn(Family, usize) -> usize = Family::highest_genus;
    let _: fn(Family, usize) -> String = Family::size_in_words;
}

fn hypermap(hypermap: Hypermap)
where
    Hypermap: AutoTraits + Clone + Debug + DeserializeOwned + Display + Hash + Ord + Serialize,
{
    let _: fn(&Hypermap) -> Hypermap = Hypermap::mirror;
    let _: fn(&Hypermap, Duality) -> Hypermap = Hypermap::dual;
    let _: fn(&Hypermap, usize) -> Hypermap = Hypermap::rooted_at;
    let _: fn(&Hypermap) -> Hypermap = Hypermap::canonical;
    let _: fn(&Hypermap, &Hypermap) -> Option<Permutation> = Hypermap::isomorphism_to;
    let _: &dyn Iterator<Item = Permutation> = &Hypermap::automorphisms(&hypermap);
    let _: fn(&Hypermap) -> usize = Hypermap::automorphism_count;
    let _: fn(&Hypermap) -> bool = Hypermap::is_reflexible;
    let _: fn(Permutation, Permutation) -> Result<Hypermap> = Hypermap::new;
    let _: fn(&Hypermap) -> usize = Hypermap::darts;
    let _: fn(&Hypermap) -> &Permutation = Hypermap::r;
    let _: fn(&Hypermap) -> &Permutation = Hypermap::l;
    let _: fn(&Hypermap) -> Permutation = Hypermap::face_permutation;
    let _: fn(&Hypermap) -> Cell = Hypermap::cell;
    let _: fn(&Hypermap) -> usize = Hypermap::genus;
    let _: fn(&Hypermap) -> bool = Hypermap::is_map;
    let _: fn(&Hypermap, &Permutation) -> Hypermap = Hypermap::relabelled;
}

fn kind(kind: Kind)
where
    Kind: AutoTraits + Copy + Debug + Default + DeserializeOwned + Display + Eq + Hash + Serialize,
    Kind: FromStr<Err = Error>,
    Kind: for<'a> TryFrom<&'a str, Error = Error>,
{
    match kind {
        Kind::Rooted => {}
        Kind::Sensed => {}
        Kind::Unsensed => {}
    }
}

fn limit(limit: Limit)
where
    Limit: AutoTraits + Copy + Debug + Eq,
{
    let _: &'static str = limit.what;
    let _: usize = limit.max;
    let _ = Limit {
        what: limit.what,
        max: limit.max,
    };

    let _: fn(Limit, usize) -> Result<()> = Limit::check;
}

fn permutation()
where
    Permutation: AutoTraits + Clone + Debug + Display + Hash + Ord,
{
    let _: fn(usize) -> Permutation = Permutation::identity;
    let _: fn(Vec<usize>) -> Result<Permutation> = Permutation::from_images;
    let _: fn(usize, &[Vec<usize>]) -> Result<Permutation> = Permutation::from_cycles;
    let _: fn(usize, &[[usize; 2]]) -> Result<Permutation> = Permutation::from_cycles;
    let _: fn(&Permutation) -> usize = Permutation::darts;
    let _: fn(&Permutation) -> &[usize] = Permutation::images;
    let _: fn(&Permutation, usize) -> usize = Permutation::apply;
    let _: fn(&Permutation) -> Permutation = Permutation::inverse;
    let _: fn(&Permutation, &Permutation) -> Permutation = Permutation::after;
    let _: fn(&Permutation) -> Vec<Vec<usize>> = Permutation::cycles;
    let _: fn(&Permutation) -> Vec<usize> = Permutation::cycle_type;
}

fn random()
where
    Random: AutoTraits + Clone + Debug,
{
    let _: fn(u64) -> Random = Random::new;
    let _: fn(u64, u64) -> Random = Random::stream;
    let _: fn(&mut Random, usize) -> usize = Random::below;
    let _: fn(&mut Random, usize) -> Permutation = Random::permutation;
}
