//! Galois orbits as the pages show them: the conjugates of one hypermap, and a list in groups.

use hypermaps::generate::Passport;
use hypermaps::{Hypermap, Progress, Result};
use hypermaps_belyi::algebra::Field;
use hypermaps_belyi::exact::{Embedding, Orbit};
use hypermaps_belyi::float::{Complex, bits_for_digits};
use hypermaps_belyi::formula::{self, Typeset, latex_field_name, latex_field_polynomial};
use hypermaps_belyi::{Belyi, Decimal, GaloisOrbit, notes};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::formula::Formula;

/// The digits of a root that stand beside its plot.
const LABEL_DIGITS: usize = 3;

/// A number field, in LaTeX.
#[derive(Serialize, Tsify)]
pub struct ShownField {
    name: String,
    /// The equation of a, if the name has an a.
    equation: Option<String>,
    degree: usize,
}

impl From<&Field> for ShownField {
    fn from(field: &Field) -> Self {
        let name = latex_field_name(field);
        let equation = || format!("{} = 0", latex_field_polynomial(field));
        Self {
            equation: name.ends_with("(a)").then(equation),
            name,
            degree: field.degree(),
        }
    }
}

/// A root of the field's polynomial, scaled so that the largest is near 1. Its true size may be past all floats.
#[derive(Serialize, Tsify)]
pub struct Root {
    re: f64,
    im: f64,
}

#[derive(Serialize, Tsify)]
pub struct Conjugate {
    hypermap: Hypermap,
    /// The roots that give it. There are several if the formula's field is larger than the field of moduli.
    roots: Vec<Root>,
    /// The first of them, in decimals.
    label: String,
    /// The function at that root.
    formula: Formula,
}

#[derive(Serialize, Tsify)]
pub struct ShownOrbit {
    /// That of the formula.
    field: ShownField,
    conjugates: Vec<Conjugate>,
}

impl ShownOrbit {
    /// The hypermap that was `asked` about keeps its own numbering.
    pub(crate) fn new(orbit: &Orbit, asked: &Hypermap) -> Self {
        let bits = bits_for_digits(Belyi::DEFAULT_DIGITS);
        let value = |embedding| (embedding, orbit.root(embedding, bits));
        let roots: Vec<(&Embedding, Complex)> = orbit.embeddings.iter().map(value).collect();
        let sizes = roots.iter().map(|(_, root)| root.log2_abs());
        let largest = sizes.fold(0.0, f64::max);
        let plotted = |root: &Complex| {
            let share = root.times_power_of_two(-(largest as isize)).to_f64();
            Root {
                re: share.re,
                im: share.im,
            }
        };

        let canonical = asked.canonical();
        let basis = notes::exact(orbit);
        let mut kept: Option<Typeset> = None;
        let mut conjugates = Vec::new();
        for (member, hypermap) in orbit.members.iter().enumerate() {
            let hypermap = if *hypermap == canonical {
                asked
            } else {
                hypermap
            };
            let own: Vec<_> = roots.iter().filter(|(it, _)| it.member == member).collect();
            let (embedding, root) = own[0];
            // Only a square root is written with its sign. Any other formula is the same at every root.
            let reusable = kept.take().filter(|_| orbit.field.degree() > 2);
            let typeset = reusable.unwrap_or_else(|| {
                formula::Formula::exact(&orbit.equation, &orbit.field, root).typeset()
            });
            conjugates.push(Conjugate {
                hypermap: hypermap.clone(),
                roots: own.iter().map(|(_, root)| plotted(root)).collect(),
                label: label(root),
                formula: Formula::new(
                    hypermap,
                    &typeset,
                    &embedding.factor_nodes(hypermap),
                    &basis,
                ),
            });
            kept = Some(typeset);
        }
        Self {
            field: ShownField::from(&orbit.field),
            conjugates,
        }
    }
}

fn label(root: &Complex) -> String {
    let [re, im] = root.to_decimal(LABEL_DIGITS);
    Decimal { re, im }.to_string()
}

/// Some hypermaps of one passport.
#[derive(Deserialize, Tsify)]
pub struct OrbitsRequest {
    hypermaps: Vec<Hypermap>,
}

#[derive(Serialize, Tsify)]
pub struct OrbitGroup {
    /// The field of moduli, whose degree is the size of the whole orbit.
    field: ShownField,
    /// The places of its members in the request, from 0.
    members: Vec<usize>,
}

#[derive(Serialize, Tsify)]
pub struct OrbitGroups {
    /// The smallest orbit comes first. One that has no member in the request is left out.
    orbits: Vec<OrbitGroup>,
}

impl OrbitsRequest {
    pub fn group(&self, progress: Progress) -> Result<OrbitGroups> {
        let whole = match self.hypermaps.first() {
            Some(first) => GaloisOrbit::all(&Passport::of(first)?, progress)?,
            None => Vec::new(),
        };
        let canonical: Vec<_> = self.hypermaps.iter().map(Hypermap::canonical).collect();
        let group = |orbit: &GaloisOrbit| {
            let is_member = |place: &usize| orbit.members.contains(&canonical[*place]);
            OrbitGroup {
                field: orbit.moduli().into(),
                members: (0..canonical.len()).filter(is_member).collect(),
            }
        };
        let groups = whole.iter().map(group);
        Ok(OrbitGroups {
            orbits: groups.filter(|group| !group.members.is_empty()).collect(),
        })
    }
}
