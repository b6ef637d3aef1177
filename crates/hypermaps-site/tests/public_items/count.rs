//! The items of `hypermaps::count`.

use std::fmt::Debug;
use std::sync::Arc;

use hypermaps::count::burnside::{BurnsideSum, BurnsideTerm};
use hypermaps::count::maps::MapCounter;
use hypermaps::count::{CountExtent, CountMethod, Counter, Grid, Reach};
use hypermaps::{Cell, Family, Kind, Limit, Progress, Result, count};
use num_bigint::BigUint;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = count::limits::GRID_DARTS;
    let _: Limit = count::limits::TOTAL_DARTS;
    let _: usize = count::limits::LOW_GENUS;
    let _: Limit = count::limits::LOW_GENUS_TOTAL_DARTS;
    let _: Limit = count::limits::DIRECT_DARTS;
    let _: Limit = count::limits::UNSENSED_GRID_DARTS;
    let _: Limit = count::limits::UNSENSED_TOTAL_DARTS;
    let _: Limit = count::limits::UNSENSED_DARTS;
    let _: Limit = count::maps::limits::GRID_EDGES;
    let _: Limit = count::maps::limits::TOTAL_EDGES;
    let _: Limit = count::maps::limits::UNSENSED_EDGES;
}

fn burnside_sum(burnside_sum: BurnsideSum)
where
    BurnsideSum: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = burnside_sum.darts;
    let _: Vec<BurnsideTerm> = burnside_sum.terms;
    let _: BigUint = burnside_sum.sum;
    let _: BigUint = burnside_sum.count;

    let _: fn(&mut Counter, Family, usize, usize, Option<Cell>, Progress) -> Result<BurnsideSum> =
        BurnsideSum::of;
    let _: fn(&mut Counter, usize, usize, Option<Cell>, Progress) -> Result<BurnsideSum> =
        BurnsideSum::of_hypermaps;
}

fn burnside_term(burnside_term: BurnsideTerm)
where
    BurnsideTerm: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = burnside_term.period;
    let _: usize = burnside_term.genus;
    let _: Vec<usize> = burnside_term.branch_indices;
    let _: BigUint = burnside_term.epimorphisms;
    let _: BigUint = burnside_term.quotients;
    let _: BigUint = burnside_term.share;
}

fn count_extent(count_extent: CountExtent)
where
    CountExtent: AutoTraits + Copy + Debug + Eq + Serialize,
{
    let _: usize = count_extent.size;
    let _: usize = count_extent.genus;
    let _ = CountExtent {
        size: count_extent.size,
        genus: count_extent.genus,
    };
}

fn count_method()
where
    CountMethod: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Serialize,
{
    let _ = CountMethod::Fast;
    let _ = CountMethod::Direct;
}

fn counter()
where
    Counter: AutoTraits + Default,
{
    let _: fn() -> Counter = Counter::new;
    let _: fn(CountMethod) -> Counter = Counter::with_method;
    let _: fn(&mut Counter, Kind, usize, usize, Progress) -> Result<Arc<Grid>> = Counter::grid;
    let _: fn(&mut Counter, Kind, usize, usize, Progress) -> Result<Vec<BigUint>> = Counter::totals;
}

fn grid(grid: Grid)
where
    Grid: AutoTraits + Clone + Debug + Default + Eq,
{
    let _: &dyn ExactSizeIterator<Item = (Cell, &BigUint)> = &Grid::cells(&grid);
    let _: fn(&Grid) -> bool = Grid::is_empty;
    let _: fn(&Grid, Cell) -> &BigUint = Grid::count;
    let _: fn(&Grid) -> BigUint = Grid::total;
}

fn map_counter()
where
    MapCounter: AutoTraits + Debug + Default,
{
    let _: fn() -> MapCounter = MapCounter::new;
    let _: fn(&mut MapCounter, Kind, usize, usize, Progress) -> Result<Grid> = MapCounter::grid;
    let _: fn(&mut MapCounter, Kind, usize, usize, Progress) -> Result<Vec<BigUint>> =
        MapCounter::totals;
    let _: fn(&mut MapCounter, usize, usize, Option<usize>, Progress) -> Result<BurnsideSum> =
        MapCounter::burnside;
}

fn reach(reach: Reach)
where
    Reach: AutoTraits + Copy + Debug + Eq + Serialize,
{
    let _: Family = reach.family;
    let _: Kind = reach.kind;
    let _: CountExtent = reach.grids;
    let _: CountExtent = reach.totals;
    let _: CountExtent = reach.low_genus_totals;
    let _: usize = reach.quick_size;

    let _: fn() -> Vec<Reach> = Reach::all;
}
