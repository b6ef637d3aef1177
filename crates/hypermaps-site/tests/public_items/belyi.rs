//! The items of `hypermaps_belyi`.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use hypermaps::generate::Passport;
use hypermaps::{Hypermap, Limit, Progress, Result};
use hypermaps_belyi::{
    Belyi, BelyiFormat, Conjugate, Decimal, Dessin, Exact, GaloisOrbit, Numerical, Place,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = hypermaps_belyi::limits::SPHERE_DARTS;
    let _: Limit = hypermaps_belyi::limits::TORUS_DARTS;
    let _: Limit = hypermaps_belyi::limits::DIGITS;
    let _: Limit = hypermaps_belyi::limits::SEARCHED_HYPERMAPS;
    let _: Limit = hypermaps_belyi::limits::CLASS_SIZE;
    let _: Limit = hypermaps_belyi::limits::EXACT_BITS;
    let _: Limit = hypermaps_belyi::limits::GROUPED_HYPERMAPS;
    let _: Limit = hypermaps_belyi::limits::FUNCTION_DEGREE;
    let _: Limit = hypermaps_belyi::limits::FUNCTION_NESTING;
    let _: Limit = hypermaps_belyi::limits::FUNCTION_CHARACTERS;
    let _: Limit = hypermaps_belyi::limits::FUNCTION_DIGITS;
    let _: Limit = hypermaps_belyi::limits::FUNCTION_ROOTS;
}

fn belyi(belyi: Belyi)
where
    Belyi: AutoTraits + Clone + Debug + Serialize,
{
    let _: Hypermap = belyi.hypermap;
    let _: usize = belyi.digits;
    let _: Vec<Place> = belyi.vertices;
    let _: Vec<Place> = belyi.hyperedges;
    let _: Vec<Place> = belyi.faces;
    let _: Option<Decimal> = belyi.tau;
    let _: Option<Numerical> = belyi.numerical;
    let _: Option<Exact> = belyi.exact;
    let _: Option<Vec<Hypermap>> = belyi.orbit;
    let _: Option<String> = belyi.most_conjugates;
    let _: Vec<String> = belyi.notes;
    let _: usize = Belyi::DEFAULT_DIGITS;
    let _: fn(&Hypermap, usize) -> Result<()> = Belyi::check;
    let _: fn(&Hypermap, usize, Progress) -> Result<Belyi> = Belyi::numerical;
    let _: fn(&Hypermap, usize, Progress) -> Result<Belyi> = Belyi::exact;
    let _: fn(&Belyi, BelyiFormat) -> String = Belyi::write;
}

fn belyi_format()
where
    BelyiFormat: AutoTraits + Copy + Debug + DeserializeOwned + Eq,
{
    let _ = [
        BelyiFormat::Text,
        BelyiFormat::Json,
        BelyiFormat::Latex,
        BelyiFormat::Gp,
        BelyiFormat::Sage,
    ];
}

fn conjugate(conjugate: Conjugate)
where
    Conjugate: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Decimal = conjugate.root;
    let _: usize = conjugate.member;
}

fn decimal(decimal: Decimal)
where
    Decimal: AutoTraits + Clone + Debug + Display + Eq + Hash + Serialize,
{
    let re: String = decimal.re;
    let im: String = decimal.im;
    let _ = Decimal { re, im };
}

fn dessin(dessin: Dessin)
where
    Dessin: AutoTraits + Clone + Debug,
{
    let _: Hypermap = dessin.hypermap;
    let _: Vec<String> = dessin.notes;
    let _: fn(&str) -> Result<Dessin> = hypermaps_belyi::dessin;
}

fn exact(exact: Exact)
where
    Exact: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: String = exact.field;
    let _: Decimal = exact.root;
    let _: String = exact.function;
    let _: Option<String> = exact.curve;
    let _: Option<String> = exact.j;
    let _: String = exact.field_of_moduli;
    let _: Vec<Conjugate> = exact.conjugates;
    let _: usize = exact.root_index;
}

fn galois_orbit(galois_orbit: GaloisOrbit)
where
    GaloisOrbit: AutoTraits + Clone + Debug,
{
    let _: Vec<Hypermap> = galois_orbit.members;
    let _: String = galois_orbit.field;
    let _: fn(&Passport, Progress) -> Result<Vec<GaloisOrbit>> = GaloisOrbit::all;
}

fn numerical(numerical: Numerical)
where
    Numerical: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: String = numerical.function;
    let _: Option<String> = numerical.curve;
    let _: Option<String> = numerical.j;
}

fn place(place: Place)
where
    Place: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Option<Decimal> = place.at;
    let _: Option<Decimal> = place.y;
    let _: usize = place.degree;
    let _: Vec<usize> = place.darts;
}
