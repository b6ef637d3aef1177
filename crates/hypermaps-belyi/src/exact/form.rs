//! The coefficients of a Belyi function, numerical or exact.
//!
//! In genus 0, β and β − 1 are each a scale times powers of one monic polynomial for each type of node.
//! In genus 1, β is a scale times powers of monic polynomials in x, times one monic u(x) + v(x) y.

use std::convert::Infallible;

use super::equation::{Factor, NodeName};
use super::marking::NodeType;
use crate::numeric::NodeKind;

/// The nodes over one value of x.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fibre {
    /// The one point of a line.
    Line(NodeType),
    /// A point (x, y) of a curve, where (x, −y) is no node.
    Single(NodeType),
    /// Both (x, y) and (x, −y).
    Pair(NodeType, NodeType),
    /// A point (x, 0), at which x − x₀ has a double zero.
    Branch(NodeType),
}

impl Fibre {
    pub(super) fn node_types(self) -> Vec<NodeType> {
        match self {
            Self::Line(only) | Self::Single(only) | Self::Branch(only) => vec![only],
            Self::Pair(first, second) => vec![first, second],
        }
    }

    /// The sum of the degrees of its nodes of one kind.
    pub(super) fn degree(self, kind: NodeKind) -> usize {
        let of_kind = self.node_types().into_iter().filter(|it| it.kind == kind);
        of_kind.map(NodeType::degree).sum()
    }

    /// The highest power of x − x₀ that divides β. It is negative at a pole.
    pub(super) fn exponent(self) -> isize {
        let order = |node_type: NodeType| node_type.orders()[0];
        match self {
            Self::Line(only) => order(only),
            Self::Single(only) => order(only).min(0),
            Self::Pair(first, second) => order(first).min(order(second)),
            Self::Branch(only) => order(only).div_euclid(2),
        }
    }

    /// In genus 1, the order of the zero that this leaves to u + v y, at one of the points over x₀.
    pub(super) fn remaining_order(self) -> usize {
        let total = self.degree(NodeKind::Vertex) as isize - self.degree(NodeKind::Face) as isize;
        (total - 2 * self.exponent()) as usize
    }
}

/// The values of x that have the same nodes over them.
#[derive(Clone, Debug)]
pub(super) struct Group<T> {
    pub(super) fibre: Fibre,
    pub(super) nodes: Vec<NodeName>,
    /// The monic polynomial with those roots, the constant first.
    pub(super) polynomial: Vec<T>,
}

/// What genus 1 adds: the curve y² = x³ + a₄x + a₆, and the factor u + v y.
#[derive(Clone, Debug)]
pub(super) struct CurveForm<T> {
    pub(super) a4: T,
    pub(super) a6: T,
    pub(super) u: Vec<T>,
    pub(super) v: Vec<T>,
    /// The vertices at which u + v y vanishes.
    pub(super) nodes: Vec<NodeName>,
}

impl<T> CurveForm<T> {
    /// The order of the pole of u + v y at ∞, where x has 2 and y has 3.
    pub(super) fn pole_order(&self) -> usize {
        let of_u = 2 * self.u.len() - 2;
        match self.v.len() {
            0 => of_u,
            length => of_u.max(2 * length + 1),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Form<T> {
    /// The type of the node at ∞.
    pub(super) marked: NodeType,
    pub(super) groups: Vec<Group<T>>,
    pub(super) curve: Option<CurveForm<T>>,
    /// The leading coefficients of β and of β − 1 at ∞.
    pub(super) scales: [T; 2],
}

impl<T> Form<T> {
    /// Converts each coefficient, which is given with its weight. The scales come last.
    pub(super) fn try_map<'a, U, E>(
        &'a self,
        mut convert: impl FnMut(isize, &'a T) -> Result<U, E>,
    ) -> Result<Form<U>, E> {
        let x_weight = if self.curve.is_some() { 2 } else { 1 };
        let mut list = |coefficients: &'a [T], first_weight: isize| {
            let weights = (0..).map(|power| first_weight - power * x_weight);
            let pairs = weights.zip(coefficients);
            pairs
                .map(|(weight, coefficient)| convert(weight, coefficient))
                .collect::<Result<Vec<U>, E>>()
        };
        let mut groups = Vec::new();
        for group in &self.groups {
            let degree = group.polynomial.len() as isize - 1;
            groups.push(Group {
                fibre: group.fibre,
                nodes: group.nodes.clone(),
                polynomial: list(&group.polynomial, degree * x_weight)?,
            });
        }
        let mut curve = None;
        if let Some(old) = &self.curve {
            let pole_order = old.pole_order() as isize;
            curve = Some(CurveForm {
                u: list(&old.u, pole_order)?,
                v: list(&old.v, pole_order - 3)?,
                a4: convert(4, &old.a4)?,
                a6: convert(6, &old.a6)?,
                nodes: old.nodes.clone(),
            });
        }
        let [first, second] = self.marked.orders();
        Ok(Form {
            marked: self.marked,
            groups,
            curve,
            scales: [
                convert(first, &self.scales[0])?,
                convert(second, &self.scales[1])?,
            ],
        })
    }

    pub(super) fn map<'a, U>(&'a self, mut convert: impl FnMut(isize, &'a T) -> U) -> Form<U> {
        let Ok(form) = self.try_map::<U, Infallible>(|weight, it| Ok(convert(weight, it)));
        form
    }

    /// The coefficients with their weights, in the order in which `map` takes them.
    pub(super) fn coefficients(&self) -> Vec<(isize, &T)> {
        let mut coefficients = Vec::new();
        self.map(|weight, coefficient| coefficients.push((weight, coefficient)));
        coefficients
    }

    /// The coefficients of the polynomials and of the curve, without the leading ones, whose weight is 0.
    pub(super) fn free_coefficients(&self) -> Vec<(isize, &T)> {
        let mut coefficients = self.coefficients();
        coefficients.truncate(coefficients.len() - self.scales.len());
        coefficients.retain(|&(weight, _)| weight > 0);
        coefficients
    }

    /// The same shape with other coefficients, in the order of `coefficients`.
    pub(super) fn with_coefficients<U>(&self, coefficients: Vec<U>) -> Form<U> {
        let mut rest = coefficients.into_iter();
        self.map(|_, _| rest.next().expect("there is one for each coefficient"))
    }

    /// The polynomial of each group, and then u + v y unless it is 1.
    pub(super) fn factors(&self) -> Vec<Factor<T>>
    where
        T: Clone,
    {
        let of_group = |group: &Group<T>| Factor {
            u: group.polynomial.clone(),
            v: Vec::new(),
            nodes: group.nodes.clone(),
        };
        let of_curve = |curve: &CurveForm<T>| Factor {
            u: curve.u.clone(),
            v: curve.v.clone(),
            nodes: curve.nodes.clone(),
        };
        let last = self.mixed_factor().map(of_curve);
        self.groups.iter().map(of_group).chain(last).collect()
    }

    fn mixed_factor(&self) -> Option<&CurveForm<T>> {
        self.curve.as_ref().filter(|curve| curve.pole_order() > 0)
    }

    /// The exponent in β of each of the `factors`.
    pub(super) fn beta_exponents(&self) -> Vec<isize> {
        let of_groups = self.groups.iter().map(|group| group.fibre.exponent());
        of_groups.chain(self.mixed_factor().map(|_| 1)).collect()
    }

    /// The same for β − 1, in genus 0.
    pub(super) fn beta_minus_one_exponents(&self) -> Option<Vec<isize>> {
        let exponent = |group: &Group<T>| match group.fibre {
            Fibre::Line(only) => Some(only.orders()[1]),
            _ => None,
        };
        self.groups.iter().map(exponent).collect()
    }

    /// Calls each node by another name.
    pub(super) fn rename(&mut self, new_name: impl Fn(NodeName) -> NodeName) {
        let of_groups = self.groups.iter_mut().flat_map(|group| &mut group.nodes);
        let of_curve = self.curve.iter_mut().flat_map(|curve| &mut curve.nodes);
        for name in of_groups.chain(of_curve) {
            *name = new_name(*name);
        }
    }
}
