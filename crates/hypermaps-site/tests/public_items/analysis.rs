//! The items of `hypermaps::analysis`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use hypermaps::analysis::{Comparison, Degrees, Example, Facts, Monodromy};
use hypermaps::{Error, Hypermap, Limit, Permutation, Result, analysis};
use num_bigint::BigUint;
use serde::Serialize;

use crate::AutoTraits;

fn limits() {
    let _: Limit = analysis::limits::DARTS;
    let _: Limit = analysis::limits::MONODROMY_DARTS;
}

fn comparison(comparison: Comparison)
where
    Comparison: AutoTraits + Clone + Debug + Eq,
{
    let _: Option<Permutation> = comparison.relabelling;
    let _: Option<Permutation> = comparison.mirror_relabelling;
    let _: String = comparison.summary;

    let _: fn(&Hypermap, &Hypermap) -> Result<Comparison> = Comparison::of;
}

fn degrees(degrees: Degrees)
where
    Degrees: AutoTraits + Clone + Debug + Display + Eq + Serialize,
{
    let _: Vec<usize> = degrees.vertices;
    let _: Vec<usize> = degrees.hyperedges;
    let _: Vec<usize> = degrees.faces;
    let _ = Degrees {
        vertices: degrees.vertices,
        hyperedges: degrees.hyperedges,
        faces: degrees.faces,
    };
}

fn example()
where
    Example: AutoTraits + Copy + Debug + Eq + Hash,
    Example: FromStr<Err = Error>,
    Example: for<'a> TryFrom<&'a str, Error = Error>,
    &'static str: From<Example> + for<'a> From<&'a Example>,
{
    let _ = Example::Tetrahedron;
    let _ = Example::Cube;
    let _ = Example::Octahedron;
    let _ = Example::Dodecahedron;
    let _ = Example::Icosahedron;
    let _ = Example::FanoPlane;
    let _ = Example::FanoTree;
    let _ = Example::MirrorFanoTree;
    let _ = Example::MathieuTree;
    let _ = Example::KleinQuartic;
    let _ = Example::BolzaSurface;
    let _ = Example::BringSurface;

    let _: &[Example] = Example::ALL;
    let _: fn(Example) -> &'static str = Example::key;
    let _: fn(Example) -> &'static str = Example::title;
    let _: fn(Example) -> &'static str = Example::description;
    let _: fn(Example) -> Hypermap = Example::hypermap;
}

fn facts(facts: Facts)
where
    Facts: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = facts.darts;
    let _: usize = facts.genus;
    let _: usize = facts.vertices;
    let _: usize = facts.hyperedges;
    let _: usize = facts.faces;
    let _: Degrees = facts.passport;
    let _: usize = facts.automorphisms;
    let _: bool = facts.regular;
    let _: bool = facts.reflexible;
    let _: bool = facts.ordinary_map;

    let _: fn(&Hypermap) -> Result<Facts> = Facts::of;
}

fn monodromy(monodromy: Monodromy)
where
    Monodromy: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Option<BigUint> = monodromy.order;
    let _: Option<String> = monodromy.name;
    let _: bool = monodromy.primitive;

    let _: fn(&Hypermap) -> Result<Monodromy> = Monodromy::of;
}
