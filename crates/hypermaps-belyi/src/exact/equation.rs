//! A Belyi function as a product of powers of polynomials, before it is written in any language.
//!
//! The coefficients are complex numbers for a numerical function, and polynomials in `a` for an exact one.

use crate::numeric::{Node, NodeKind};

/// β, factored by nodes.
#[derive(Clone, Debug)]
pub struct Equation<T> {
    /// The factors that the products refer to.
    pub factors: Vec<Factor<T>>,
    /// β.
    pub beta: Product<T>,
    /// β − 1, in genus 0.
    pub beta_minus_one: Option<Product<T>>,
    /// The curve, in genus 1.
    pub curve: Option<Curve<T>>,
}

/// u(x) + v(x) y. It is monic, unless it is exact and its field has no short polynomial.
#[derive(Clone, Debug)]
pub struct Factor<T> {
    /// The coefficients of u, the constant first.
    pub u: Vec<T>,
    /// Those of v. Only one factor, in genus 1, has any.
    pub v: Vec<T>,
    /// The nodes that it stands for. In genus 0 they are its roots, and have one kind and one degree.
    pub nodes: Vec<NodeName>,
}

/// A node of a hypermap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeName {
    /// Whether it is a vertex, a hyperedge or a face.
    pub kind: NodeKind,
    /// A dart of its cycle.
    pub dart: usize,
}

impl NodeName {
    pub(super) fn of(node: &Node) -> Self {
        Self {
            kind: node.kind,
            dart: node.darts[0],
        }
    }

    /// Its index among all the nodes of its hypermap.
    pub(super) fn index_in(self, nodes: &[Node]) -> usize {
        let is_named = |node: &Node| node.kind == self.kind && node.darts.contains(&self.dart);
        let index = nodes.iter().position(is_named);
        index.expect("each dart lies in a node of each kind")
    }
}

/// A constant times powers of factors.
#[derive(Clone, Debug)]
pub struct Product<T> {
    /// The constant.
    pub constant: Constant<T>,
    /// A place in [`Equation::factors`] and its exponent, which is negative in the denominator and never 0.
    pub powers: Vec<(usize, isize)>,
}

impl<T> Product<T> {
    /// From the exponent of every factor.
    pub(super) fn new(constant: Constant<T>, exponents: &[isize]) -> Self {
        let powers = exponents.iter().copied().enumerate();
        Self {
            constant,
            powers: powers.filter(|&(_, exponent)| exponent != 0).collect(),
        }
    }
}

/// A product of numbers, each with its exponent. If the field has a short polynomial, or the function is numerical,
/// it is one number with exponent 1.
pub type Constant<T> = Vec<(T, isize)>;

/// y² = x³ + a₄x + a₆.
#[derive(Clone, Debug)]
pub struct Curve<T> {
    /// The coefficient of x.
    pub a4: Constant<T>,
    /// The constant term.
    pub a6: Constant<T>,
    /// The j-invariant.
    pub j: Constant<T>,
}
