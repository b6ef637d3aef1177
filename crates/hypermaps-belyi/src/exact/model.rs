//! A coordinate that Galois conjugation respects.
//!
//! With the marked node at ∞, what is left to choose is a unit, and in genus 0 an origin. Both are fixed by rules
//! that use only field operations on the coefficients, so the model of a conjugate is the conjugate of the model.

use hypermaps::Hypermap;
use itertools::Itertools;

use super::equation::NodeName;
use super::expand::expand;
use super::form::{Fibre, Form};
use super::marking::NodeType;
use super::placement::Placement;
use crate::float::Complex;
use crate::numeric::NodeKind;

/// The bits to compute with, for a model that is right to `bits`. The share that grows with them in the end
/// covers whatever is lost to cancellation.
pub(super) fn working_bits(bits: usize) -> usize {
    bits + bits / 16 + 24
}

/// The Belyi function of a hypermap with a marked node, in the coordinate that these two alone fix.
#[derive(Clone, Debug)]
pub(super) struct Model {
    pub(super) hypermap: Hypermap,
    pub(super) mark: NodeName,
    pub(super) form: Form<Complex>,
}

/// What Galois conjugation keeps of a model: its groups with their degrees, and which coefficients are 0.
pub(super) type Pattern = (Vec<(Fibre, usize)>, Vec<bool>);

impl Model {
    /// There is none if the bits are too few.
    pub(super) fn new(hypermap: &Hypermap, mut placement: Placement, bits: usize) -> Option<Self> {
        let (form, unit) = centred_form(&mut placement, bits)?;
        let inverse = unit.value.inverse();
        let normalised = |weight, it: &Complex| it * inverse.powi((weight / unit.weight) as i64);
        Some(Self {
            hypermap: hypermap.clone(),
            mark: NodeName::of(&placement.nodes[placement.mark]),
            form: form.map(normalised),
        })
    }

    /// The model of the mirror image, which is the complex conjugate.
    pub(super) fn mirror(&self) -> Self {
        // The mirror image (R⁻¹, L⁻¹) has the cycles of LR = L(RL)L⁻¹ as its faces.
        let mirrored = |name: NodeName| match name.kind {
            NodeKind::Face => NodeName {
                dart: self.hypermap.l().apply(name.dart),
                ..name
            },
            _ => name,
        };
        let mut form = self.form.map(|_, coefficient| coefficient.conj());
        form.rename(mirrored);
        Self {
            hypermap: self.hypermap.mirror(),
            mark: mirrored(self.mark),
            form,
        }
    }

    /// The same model for an isomorphic hypermap.
    pub(super) fn relabelled(&self, hypermap: &Hypermap) -> Self {
        let isomorphism = self.hypermap.isomorphism_to(hypermap);
        let isomorphism = isomorphism.expect("the hypermaps are isomorphic");
        let renamed = |name: NodeName| NodeName {
            dart: isomorphism.apply(name.dart),
            ..name
        };
        let mut form = self.form.clone();
        form.rename(renamed);
        Self {
            hypermap: hypermap.clone(),
            mark: renamed(self.mark),
            form,
        }
    }

    pub(super) fn pattern(&self) -> Pattern {
        let groups = self.form.groups.iter();
        let coefficients = self.form.coefficients().into_iter();
        (
            groups.map(|it| (it.fibre, it.polynomial.len())).collect(),
            coefficients.map(|(_, it)| it.is_zero()).collect(),
        )
    }
}

/// Moves a placement to the coordinate of its model. Each root of the unit would do, since they differ by an
/// automorphism.
pub(super) fn normalise(placement: &mut Placement, bits: usize) -> Option<()> {
    let (_, unit) = centred_form(placement, bits)?;
    placement.scale(&unit.value.root(unit.weight as usize).inverse());
    Some(())
}

/// A product of powers of coefficients, of the least positive weight. That weight is the number of automorphisms
/// that fix the marked node.
struct Unit {
    weight: isize,
    value: Complex,
}

fn centred_form(placement: &mut Placement, bits: usize) -> Option<(Form<Complex>, Unit)> {
    if placement.curve.is_none() {
        placement.shift(&centre(placement)?);
    }
    let tolerance = placement.tolerance(bits);
    let mut form = expand(placement, bits)?.map(|weight, it| tolerance.cleared(weight, it));
    form.scales = placement.scales.clone();
    let unit = unit(&form)?;
    Some((form, unit))
}

/// The centre of mass of the finite nodes of the rarest type.
fn centre(placement: &Placement) -> Option<Complex> {
    let types = placement.finite().map(|(node, _)| NodeType::of(node));
    let counted = types.sorted().dedup_with_count();
    let rank = |&(count, it): &(usize, NodeType)| (count, usize::MAX - it.degree(), it.kind);
    let (count, rarest) = counted.min_by_key(rank)?;
    let nodes = placement.finite();
    let chosen = nodes.filter(|(node, _)| NodeType::of(node) == rarest);
    let sum: Complex = chosen.map(|(_, point)| point.x.clone()).sum();
    Some(sum / Complex::from(count as i64))
}

fn unit(form: &Form<Complex>) -> Option<Unit> {
    let mut coefficients = form.free_coefficients();
    coefficients.retain(|(_, coefficient)| !coefficient.is_zero());
    coefficients.sort_by_key(|&(weight, _)| weight);
    let units = coefficients.into_iter().map(|(weight, value)| Unit {
        weight,
        value: value.clone(),
    });
    units.reduce(common_divisor)
}

/// Euclid's algorithm on the weights.
fn common_divisor(mut smaller: Unit, mut larger: Unit) -> Unit {
    while larger.weight % smaller.weight != 0 {
        let times = (larger.weight / smaller.weight) as usize;
        let remainder = Unit {
            weight: larger.weight % smaller.weight,
            value: larger.value / smaller.value.pow(times),
        };
        larger = smaller;
        smaller = remainder;
    }
    smaller
}
