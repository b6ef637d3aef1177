//! One Galois orbit of hypermaps, with its exact function.

use hypermaps::Hypermap;
use itertools::Itertools;

use super::equation::{Equation, NodeName};
use super::function::Function;
use super::model::Model;
use super::primitive::{Conjugates, are_distinct, rational_polynomial};
use crate::algebra::tidy::Change;
use crate::algebra::{Field, Polynomial, refined_roots, shorten};
use crate::float::Complex;

/// A Galois orbit, with a function that is proved to be a Belyi function.
#[derive(Clone, Debug)]
pub struct Orbit {
    /// The hypermaps in canonical form, in the order of their first roots.
    pub members: Vec<Hypermap>,
    /// The field of the formula.
    pub field: Field,
    /// The field of moduli, whose degree is the number of members.
    pub moduli: Field,
    /// The formula.
    pub equation: Equation<Polynomial>,
    /// One for each root of the field's polynomial: the real ones first, and otherwise from left to right.
    pub embeddings: Vec<Embedding>,
    pub(super) change: Option<Change>,
    /// The precision at which it was recognised.
    pub bits: usize,
}

/// A root of the field's polynomial, and the hypermap that the formula gives there.
#[derive(Clone, Debug)]
pub struct Embedding {
    pub(super) root: Complex,
    /// The place of the hypermap among the members.
    pub member: usize,
    pub(super) model: Model,
}

impl Embedding {
    /// The nodes of each factor, in a hypermap that is isomorphic to this one.
    pub fn factor_nodes(&self, hypermap: &Hypermap) -> Vec<Vec<NodeName>> {
        let factors = self.model.relabelled(hypermap).form.factors();
        factors.into_iter().map(|factor| factor.nodes).collect()
    }
}

impl Orbit {
    /// There is none if the bits are too few.
    pub(super) fn new(conjugates: &Conjugates, bits: usize) -> Option<Self> {
        let function = Function::new(conjugates, bits)?;
        let hypermaps = conjugates
            .models
            .iter()
            .map(|it| it.hypermap.canonical())
            .collect_vec();
        let moduli = if hypermaps.iter().all_unique() {
            function.field.clone()
        } else {
            field_of_moduli(&hypermaps, &conjugates.roots, bits)?
        };
        let position = |&index: &usize| position(&function.roots[index]);
        let order = (0..hypermaps.len()).sorted_by_key(position).collect_vec();
        let members = order.iter().map(|&index| hypermaps[index].clone());
        let members = members.unique().collect_vec();
        let embedding = |index: usize| {
            Some(Embedding {
                root: function.roots[index].clone(),
                member: members.iter().position(|it| *it == hypermaps[index])?,
                model: conjugates.models[index].clone(),
            })
        };
        Some(Self {
            embeddings: order.into_iter().map(embedding).collect::<Option<_>>()?,
            members,
            moduli,
            equation: function.equation(),
            field: function.field,
            change: function.change,
            bits,
        })
    }

    /// The value of a at an embedding, right to so many bits.
    pub fn root(&self, embedding: &Embedding, bits: usize) -> Complex {
        // The terms of a polynomial of high degree cancel over some bits for each.
        let precision = bits + 4 * self.field.degree();
        let root = std::slice::from_ref(&embedding.root);
        refined_roots(self.field.polynomial(), root, precision).remove(0)
    }
}

/// A key that sorts roots, and is the same but for its last part for two complex conjugates.
fn position(root: &Complex) -> (bool, i64, i64) {
    const GRID: f64 = 1e9;

    let value = root.to_f64();
    let is_real = value.im.abs() <= value.re.abs() / GRID / GRID;
    // The inverse hyperbolic sine keeps the order, and brings every size into range.
    let [re, im] = [value.re, -value.im].map(|it| (libm::asinh(it) * GRID).round() as i64);
    (!is_real, re, im)
}

/// The field of Π (t − θ), taken over the models of one hypermap. That no longer depends on the marked node, and for
/// all but a few integers t it tells the hypermaps apart.
fn field_of_moduli(hypermaps: &[Hypermap], roots: &[Complex], bits: usize) -> Option<Field> {
    const TRIES: i64 = 16;

    let product = |hypermap: &Hypermap, t: i64| -> Complex {
        let own = hypermaps
            .iter()
            .zip(roots)
            .filter(|(it, _)| *it == hypermap);
        own.map(|(_, root)| Complex::from(t) - root).product()
    };
    let products = |t| {
        hypermaps
            .iter()
            .unique()
            .map(|it| product(it, t))
            .collect_vec()
    };
    let values = (0..TRIES)
        .map(products)
        .find(|values| are_distinct(values, bits))?;
    let polynomial = rational_polynomial(&values, bits - bits / 16)?.primitive();
    Some(match shorten(&polynomial, &values) {
        Some(shortened) => shortened.field,
        None => Field::new(&polynomial),
    })
}
