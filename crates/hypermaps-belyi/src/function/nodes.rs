//! The places of a function's nodes, and which of its three values each lies over.

use hypermaps::Result;
use itertools::Itertools;

use super::critical::Fibres;
use super::fraction::Fraction;
use super::roots::{NOISE_BITS, Root, Roots, largest_term, value, with_enough_precision};
use super::surd::Surd;
use super::tower::Tower;
use super::values::{Value, all_written, listed, order};
use crate::float::Complex;
use crate::trace::{Node, NodeKind, Sphere};

/// The bits of each difference of two nodes that tracing needs.
const TRACING_BITS: f64 = 48.0;

/// A function with its three values at 0, 1 and ∞.
pub(super) struct Placed {
    pub(super) sphere: Sphere,
    /// What was moved for that, if anything.
    pub(super) note: Option<String>,
}

pub(super) fn placed(tower: &Tower, function: &Fraction, fibres: &Fibres) -> Result<Placed> {
    let mut value_roots = Roots::new(tower, &fibres.values);
    let mut parts = fibres
        .parts
        .iter()
        .map(|(part, _)| Roots::new(tower, part))
        .collect_vec();
    let standard = standard_values(fibres);
    with_enough_precision(|precision| {
        for roots in parts.iter_mut().chain([&mut value_roots]) {
            roots.refine(precision)?;
        }
        let roots = parts.iter().flat_map(|part| &part.roots).collect_vec();
        let bits = value_bits(precision);
        let is_sharp = |root: &&Root| root.error <= root.place.log2_abs() - bits as f64;
        let value_roots = value_roots.roots.iter().collect_vec();
        if !value_roots.iter().all(is_sharp)
            || !Roots::are_apart(&roots, TRACING_BITS)
            || !Roots::are_apart(&value_roots, TRACING_BITS)
        {
            return Ok(None);
        }
        let values = assigned(&value_roots, standard);
        let sorter = Sorter::new(tower, function, &values, precision);
        let (Some(nodes), Some(texts)) = (sorter.nodes(fibres, &parts), all_written(&values, bits))
        else {
            return Ok(None);
        };
        let infinity = (fibres.at_infinity > 0).then_some(roots.len());
        let unit = roots
            .iter()
            .map(|root| (&root.place - &roots[0].place).log2_abs());
        let unit = unit.fold(f64::NEG_INFINITY, f64::max) as isize;
        let difference = |i: usize, j: usize| {
            (&roots[i].place - &roots[j].place)
                .times_power_of_two(-unit)
                .to_f64()
        };
        Ok(Some(Placed {
            sphere: Sphere::new(nodes, infinity, difference)?,
            note: note(&texts, standard),
        }))
    })
}

/// The bits that the three values must have, at a precision.
fn value_bits(precision: usize) -> usize {
    precision * 3 / 4
}

/// Whether each of 0, 1 and ∞ is among the three values.
fn standard_values(fibres: &Fibres) -> [bool; 3] {
    let values = &fibres.values;
    let at_one = (0..=3).fold(Surd::ZERO, |sum, power| &sum + &values.coefficient(power));
    [
        values.coefficient(0).is_zero(),
        at_one.is_zero(),
        values.degree() == 2,
    ]
}

/// The values that go to 0, 1 and ∞. Those that are there already stay, and the rest go in their order.
fn assigned(roots: &[&Root], standard: [bool; 3]) -> [Value; 3] {
    let mut others = roots.iter().map(|root| root.place.clone()).collect_vec();
    let mut values = [Some(Complex::ZERO), Some(Complex::ONE), None];
    for (value, _) in values
        .iter()
        .flatten()
        .zip(standard)
        .filter(|(_, stays)| *stays)
    {
        let distances = others.iter().map(|other| (other - value).log2_abs());
        others.remove(
            distances
                .position_min_by(f64::total_cmp)
                .unwrap_or_default(),
        );
    }
    let others = others.into_iter().map(Some).sorted_by(order);
    let free = values.iter_mut().zip(standard).filter(|(_, stays)| !stays);
    for ((value, _), other) in free.zip(others) {
        *value = other;
    }
    values
}

fn note(values: &[String], standard: [bool; 3]) -> Option<String> {
    let moved = (0..3).filter(|&kind| !standard[kind]);
    let from = moved.clone().map(|kind| values[kind].clone()).collect_vec();
    let to = moved
        .map(|kind| ["0", "1", "∞"][kind].to_string())
        .collect_vec();
    let (noun, verb) = match from.len() {
        0 => return None,
        1 => ("value", "was"),
        _ => ("values", "were"),
    };
    Some(format!(
        "The critical {noun} {} {verb} moved to {}. So the vertices are where the function is {}, \
         and the hyperedges where it is {}.",
        listed(&from),
        listed(&to),
        values[0],
        values[1],
    ))
}

/// Finds which value a node lies over. Just one of N − v·D vanishes there, so the answer is sure once the other two
/// are seen not to.
struct Sorter<'a> {
    values: &'a [Value; 3],
    /// The coefficients of N and of D, as many of each.
    parts: [Vec<Complex>; 2],
    /// Those of N′ and of D′.
    slopes: [Vec<Complex>; 2],
    precision: usize,
}

/// A number, and log₂ of a bound on its error.
struct Bounded {
    value: Complex,
    error: f64,
}

impl<'a> Sorter<'a> {
    fn new(tower: &Tower, function: &Fraction, values: &'a [Value; 3], precision: usize) -> Self {
        let parts = [&function.numerator, &function.denominator];
        let padded = |part: &Surd| {
            let mut coefficients = tower.coefficients(part, precision);
            coefficients.resize(function.degree() + 1, Complex::ZERO);
            coefficients
        };
        Self {
            values,
            parts: parts.map(padded),
            slopes: parts.map(|part| tower.coefficients(&part.derivative(), precision)),
            precision,
        }
    }

    /// The finite nodes, and then any at ∞.
    fn nodes(&self, fibres: &Fibres, parts: &[Roots]) -> Option<Vec<Node>> {
        let mut nodes = Vec::new();
        for (part, &(_, degree)) in parts.iter().zip(&fibres.parts) {
            for root in &part.roots {
                let kind = self.kind([0, 1].map(|part| self.at_root(part, root)))?;
                nodes.push(Node { kind, degree });
            }
        }
        if fibres.at_infinity > 0 {
            nodes.push(Node {
                kind: self.kind([0, 1].map(|part| self.at_infinity(part)))?,
                degree: fibres.at_infinity,
            });
        }
        Some(nodes)
    }

    fn at_root(&self, part: usize, root: &Root) -> Bounded {
        let rounding = largest_term(&self.parts[part], &root.place) - self.precision as f64;
        let shift = value(&self.slopes[part], &root.place).log2_abs() + root.error;
        Bounded {
            value: value(&self.parts[part], &root.place),
            error: rounding.max(shift),
        }
    }

    fn at_infinity(&self, part: usize) -> Bounded {
        let value = self.parts[part][self.parts[part].len() - 1].clone();
        let error = value.log2_abs() - self.precision as f64;
        Bounded { value, error }
    }

    fn kind(&self, [above, below]: [Bounded; 2]) -> Option<NodeKind> {
        let may_vanish = |kind: &NodeKind| {
            let Some(value) = &self.values[*kind as usize] else {
                return below.value.log2_abs() <= below.error + NOISE_BITS;
            };
            let of_value = below.value.log2_abs() - value_bits(self.precision) as f64;
            let error = above
                .error
                .max(value.log2_abs() + below.error.max(of_value));
            (&above.value - value * &below.value).log2_abs() <= error + NOISE_BITS
        };
        NodeKind::ALL
            .into_iter()
            .filter(may_vanish)
            .exactly_one()
            .ok()
    }
}
