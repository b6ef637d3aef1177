//! The items of `hypermaps_draw`.

use std::fmt::{Debug, Display};

use hypermaps::{Hypermap, Limit, Progress, Result};
use hypermaps_draw::{
    Drawing, DrawingOptions, Estimate, Layout, Modulus, PictureStyle, SurfaceLayout, TrueShape,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = hypermaps_draw::limits::DARTS;
    let _: Limit = hypermaps_draw::limits::SURFACE_GENUS;
    let _: Limit = hypermaps_draw::limits::SURFACE_DARTS;
    let _: Limit = hypermaps_draw::limits::BALL_DARTS;
    let _: Limit = hypermaps_draw::limits::TRUE_SHAPE_DARTS;
    let _: Limit = hypermaps_draw::limits::REGULAR_TRUE_SHAPE_DARTS;
}

fn drawing()
where
    Drawing: AutoTraits + Clone + Debug,
{
    let _: fn(&Layout, &DrawingOptions, Progress) -> Result<Drawing> = Drawing::new;
    let _: fn(&Drawing) -> String = Drawing::svg;
    let _: fn(&Drawing) -> String = Drawing::tikz;
    let _: fn(&Drawing) -> String = Drawing::tikz_document;
}

fn drawing_options(drawing_options: DrawingOptions)
where
    DrawingOptions: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq,
{
    let _: PictureStyle = drawing_options.style;
    let _: bool = drawing_options.rooted;
    let _: bool = drawing_options.labels;
    let _: Vec<String> = drawing_options.names;
    let _: bool = drawing_options.tints;
    let _: bool = drawing_options.thumbnail;
    let _: bool = drawing_options.black_vertices;

    let _: fn(&DrawingOptions, &Hypermap) -> Result<()> = DrawingOptions::check;
}

fn estimate(estimate: Estimate)
where
    Estimate: AutoTraits + Copy + Debug + Display + PartialEq + Serialize,
{
    let _: f64 = estimate.re;
    let _: f64 = estimate.im;
}

fn layout()
where
    Layout: AutoTraits + Clone + Debug,
{
    let _: fn(&Hypermap, Option<usize>, Progress) -> Result<Layout> = Layout::new;
}

fn modulus(modulus: Modulus)
where
    Modulus: AutoTraits + Copy + Debug + PartialEq,
{
    let _: Estimate = modulus.tau;
    let _: Estimate = modulus.j_invariant;

    let _: fn(&Hypermap) -> Result<Option<Modulus>> = Modulus::of;
}

fn picture_style()
where
    PictureStyle: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Serialize,
{
    let _ = PictureStyle::Bipartite;
    let _ = PictureStyle::Regions;
    let _ = PictureStyle::Medial;
    let _ = PictureStyle::Map;
}

fn surface_layout()
where
    SurfaceLayout: AutoTraits + Clone + Debug,
{
    let _: fn(&Hypermap, Progress) -> Result<SurfaceLayout> = SurfaceLayout::new;
    let _: fn(&SurfaceLayout, &DrawingOptions) -> Result<String> = SurfaceLayout::svg;
    let _: fn(&SurfaceLayout) -> String = SurfaceLayout::json;
}

fn true_shape()
where
    TrueShape: AutoTraits + Clone + Debug,
{
    let _: fn(&Hypermap, Progress) -> Result<TrueShape> = TrueShape::new;
    let _: fn(&TrueShape, &DrawingOptions) -> Result<String> = TrueShape::svg;
    let _: fn(&TrueShape) -> String = TrueShape::json;
}
