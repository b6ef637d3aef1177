//! One SVG of many pictures, to judge a view by eye: the famous hypermaps, then a row of uniform
//! samples across the sizes for each genus. VIEW is `surface`, `true-shape`, `plane` or a style of the flat view.
//!
//! ```text
//! cargo run --release -p hypermaps-draw --example contact_sheet -- [VIEW [SEED]] > sheet.svg
//! ```

use std::error::Error;
use std::io::Write;

use hypermaps::analysis::Example;
use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Hypermap, Kind};
use hypermaps_belyi::trace::PlaneFunction;
use hypermaps_draw::{
    Drawing, DrawingOptions, Layout, PictureStyle, Plane, PlaneCamera, SurfaceLayout, TrueShape,
};
use serde::Deserialize;
use serde::de::value::{self, StrDeserializer};

const COLUMNS: usize = 5;
const CELL: usize = 640;
/// Each row's genus and sizes.
const ROWS: [(usize, [usize; COLUMNS]); 7] = [
    (0, [4, 5, 6, 8, 10]),
    (0, [12, 16, 20, 24, 30]),
    (1, [4, 8, 12, 20, 30]),
    (2, [6, 8, 12, 20, 30]),
    (3, [8, 10, 12, 20, 30]),
    (4, [10, 12, 16, 20, 30]),
    (5, [12, 14, 16, 20, 24]),
];

fn subjects(family: Family, seed: u64) -> hypermaps::Result<Vec<(String, Hypermap)>> {
    let famous = Example::ALL
        .iter()
        .map(|example| (example.title().to_owned(), example.hypermap()));
    let mut subjects: Vec<_> = famous
        .filter(|(_, hypermap)| family == Family::Hypermaps || hypermap.is_map())
        .collect();
    for (genus, sizes) in ROWS {
        for darts in sizes {
            let size = if family == Family::Maps {
                (darts / 2).max(2 * genus)
            } else {
                darts
            };
            let selection = Selection::new(family, Kind::Rooted, size).of_genus(genus);
            let sample = Sampler::new(&selection, &mut |_| {})?
                .draw(seed, subjects.len() as u64, &mut |_| {})
                .hypermap;
            subjects.push((format!("{} darts, genus {genus}", sample.darts()), sample));
        }
    }
    Ok(subjects)
}

fn picture(view: &str, hypermap: &Hypermap, options: &DrawingOptions) -> hypermaps::Result<String> {
    let unwatched = &mut |_| {};
    match view {
        "surface" => SurfaceLayout::new(hypermap, unwatched)?.svg(options),
        "true-shape" => TrueShape::new(hypermap, unwatched)?.svg(options),
        "plane" => {
            Plane::check(hypermap, None)?;
            let function = PlaneFunction::solve(hypermap, unwatched)?;
            let traced = PlaneFunction::new(hypermap, &function, None)?;
            let plane = Plane::new(traced.curves());
            Ok(plane.drawing(PlaneCamera::default(), options)?.svg())
        }
        _ => {
            let layout = Layout::new(hypermap, None, unwatched)?;
            Ok(Drawing::new(&layout, options, unwatched)?.svg())
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let view = arguments.next().unwrap_or_else(|| "bipartite".into());
    let mut options = DrawingOptions::default();
    if !["surface", "true-shape", "plane"].contains(&view.as_str()) {
        options.style = PictureStyle::deserialize(StrDeserializer::<value::Error>::new(&view))?;
    }
    let seed = arguments.next().map_or(Ok(1), |seed| seed.parse())?;
    let family = if options.style == PictureStyle::Map {
        Family::Maps
    } else {
        Family::Hypermaps
    };
    let mut pictures = Vec::new();
    for (caption, hypermap) in subjects(family, seed)? {
        match picture(&view, &hypermap, &options) {
            Ok(svg) => pictures.push((caption, svg)),
            Err(refusal) => eprintln!("{caption}: {refusal}"),
        }
    }
    let width = COLUMNS * CELL;
    let height = pictures.len().div_ceil(COLUMNS) * CELL;
    let mut out = std::io::stdout().lock();
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">"#
    )?;
    for (place, (caption, svg)) in pictures.iter().enumerate() {
        let x = place % COLUMNS * CELL + 20;
        let y = place / COLUMNS * CELL + 30;
        writeln!(
            out,
            r#"<g transform="translate({x} {y})"><text y="-6" font-size="22">{caption}</text>{svg}</g>"#
        )?;
    }
    Ok(writeln!(out, "</svg>")?)
}
