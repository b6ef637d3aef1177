//! Lays 500 seeded hypermaps on their surfaces, across the genera and sizes that are drawn, and says how many
//! needed a fallback or were refused. To 30 darts they are uniform samples, and past that they are grown.
//!
//! ```text
//! cargo run --release -p hypermaps-draw --example surface_fallbacks
//! ```

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/families.rs"]
mod families;

use hypermaps::generate::limits::RANKED_DARTS;
use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Hypermap, Kind, Result};
use hypermaps_draw::SurfaceLayout;
use hypermaps_draw::limits::{SURFACE_DARTS, SURFACE_GENUS};

const SIZES: [usize; 5] = [10, 16, 22, 30, SURFACE_DARTS.max];
const SAMPLES: u64 = 20;

fn samples(genus: usize, darts: usize) -> Result<Vec<Hypermap>> {
    if darts > RANKED_DARTS.max {
        return Ok((0..SAMPLES)
            .map(|seed| families::random(darts, genus, seed))
            .collect());
    }
    let selection = Selection::new(Family::Hypermaps, Kind::Rooted, darts).of_genus(genus);
    let mut sampler = Sampler::new(&selection, &mut |_| {})?;
    Ok((0..SAMPLES)
        .map(|index| sampler.draw(1, index, &mut |_| {}).hypermap)
        .collect())
}

fn main() -> Result<()> {
    println!("genus darts samples fallbacks refused");
    for (genus, darts) in itertools::iproduct!(0..=SURFACE_GENUS.max, SIZES) {
        let mut fallbacks = 0;
        let mut refused = 0;
        for hypermap in samples(genus, darts)? {
            match SurfaceLayout::new(&hypermap, &mut |_| {}) {
                Ok(layout) if layout.fallbacks() > 0 => fallbacks += 1,
                Ok(_) => {}
                Err(_) => refused += 1,
            }
        }
        println!("{genus:5} {darts:5} {SAMPLES:7} {fallbacks:9} {refused:7}");
    }
    Ok(())
}
