//! Lays 500 uniform samples on their surfaces, across the genera and sizes that are drawn, and says how many
//! needed a fallback or were refused.
//!
//! ```text
//! cargo run --release -p hypermaps-draw --example surface_fallbacks
//! ```

use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Kind};
use hypermaps_draw::SurfaceLayout;
use hypermaps_draw::limits::{SURFACE_DARTS, SURFACE_GENUS};

const SIZES: [usize; 5] = [10, 16, 22, 30, SURFACE_DARTS.max];
const SAMPLES: u64 = 20;
const SEED: u64 = 1;

fn main() -> hypermaps::Result<()> {
    println!("genus darts samples fallbacks refused");
    for (genus, darts) in itertools::iproduct!(0..=SURFACE_GENUS.max, SIZES) {
        let selection = Selection::new(Family::Hypermaps, Kind::Rooted, darts).of_genus(genus);
        let mut sampler = Sampler::new(&selection, &mut |_| {})?;
        let (mut fallbacks, mut refused) = (0, 0);
        for index in 0..SAMPLES {
            match SurfaceLayout::new(
                &sampler.draw(SEED, index, &mut |_| {}).hypermap,
                &mut |_| {},
            ) {
                Ok(layout) => fallbacks += usize::from(layout.fallbacks() > 0),
                Err(_) => refused += 1,
            }
        }
        println!("{genus:5} {darts:5} {SAMPLES:7} {fallbacks:9} {refused:7}");
    }
    Ok(())
}
