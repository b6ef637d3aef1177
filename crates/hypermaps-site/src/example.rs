//! The one hypermap that the Counts page draws beside a grid.

use hypermaps::generate::{Ranking, Selection};
use hypermaps::{Family, Hypermap, Kind, Random, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The same draw for everyone, so that a class sees one picture.
const SEED: u64 = 1;

#[derive(Deserialize, Tsify)]
pub struct GridExampleRequest {
    family: Family,
    genus: usize,
    size: usize,
}

#[derive(Serialize, Tsify)]
pub struct GridExample {
    /// An empty grid has none.
    hypermap: Option<Hypermap>,
}

impl GridExampleRequest {
    /// The first rooted draw of the seed, as in the Gallery. A `Sampler` would give it too, but its method for larger
    /// sizes needs the whole counter, which the home page would then fetch a second time.
    pub fn draw(&self) -> Result<GridExample> {
        let selection = Selection::new(self.family, Kind::Rooted, self.size).of_genus(self.genus);
        let mut ranking = Ranking::new(&selection, &mut |_| {})?;
        let count = ranking.count();
        if count == BigUint::ZERO {
            return Ok(GridExample { hypermap: None });
        }
        let rank = Random::new(SEED).big_below(&count);
        let hypermap = ranking.unrank(&rank);
        Ok(GridExample { hypermap })
    }
}
