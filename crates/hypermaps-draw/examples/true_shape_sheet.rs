//! One SVG of many true shapes, to judge them by eye: the famous hypermaps, then a row of uniform samples
//! across the sizes for each genus.
//!
//! ```text
//! cargo run --release -p hypermaps-draw --example true_shape_sheet -- [SEED] > sheet.svg
//! ```

use std::error::Error;

use hypermaps::analysis::Example;
use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Kind};
use hypermaps_draw::{DrawingOptions, Modulus, TrueShape};

const SIZES: [usize; 4] = [7, 12, 20, 30];
const GENERA: [usize; 4] = [0, 1, 2, 3];
const CELL: usize = 640;

fn main() -> Result<(), Box<dyn Error>> {
    let seed = std::env::args().nth(1).map_or(Ok(1), |seed| seed.parse())?;
    let mut subjects: Vec<_> = Example::ALL
        .iter()
        .map(|famous| (famous.title().to_owned(), famous.hypermap()))
        .collect();
    for (genus, darts) in itertools::iproduct!(GENERA, SIZES) {
        let mut sampler = Sampler::new(
            &Selection::new(Family::Hypermaps, Kind::Rooted, darts).of_genus(genus),
            &mut |_| {},
        )?;
        subjects.push((
            format!("{darts} darts, genus {genus}"),
            sampler.draw(seed, 0, &mut |_| {}).hypermap,
        ));
    }
    let [width, height] =
        [SIZES.len(), subjects.len().div_ceil(SIZES.len())].map(|cells| cells * CELL);
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-size="22">"#
    );
    for (place, (title, hypermap)) in subjects.iter().enumerate() {
        let tau = Modulus::of(hypermap)?.map_or(String::new(), |modulus| {
            format!(", τ ≈ {:.4} + {:.4}i", modulus.tau.re, modulus.tau.im)
        });
        let svg = TrueShape::new(hypermap, &mut |_| {})?.svg(&DrawingOptions::default())?;
        let [x, y] = [place % SIZES.len(), place / SIZES.len()].map(|cells| cells * CELL + 30);
        println!(r#"<g transform="translate({x} {y})"><text y="-6">{title}{tau}</text>{svg}</g>"#);
    }
    println!("</svg>");
    Ok(())
}
