//! From the places of the nodes to the coefficients of the function.

use std::collections::BTreeMap;

use super::equation::NodeName;
use super::form::{CurveForm, Fibre, Form, Group};
use super::interpolate::{Zero, function_with_zeros};
use super::marking::NodeType;
use super::placement::Placement;
use crate::algebra::with_roots;
use crate::float::Complex;
use crate::numeric::{Node, NodeKind, Point};

/// One value of x, with the one or two nodes over it.
struct Abscissa<'a> {
    fibre: Fibre,
    /// The first is the one where β has the higher order.
    nodes: Vec<&'a Node>,
    /// The point of the first.
    point: &'a Point,
}

/// The form of a placement that is right to so many bits. There is none if they are too few.
pub(super) fn expand(placement: &Placement, bits: usize) -> Option<Form<Complex>> {
    let abscissas = abscissas(placement, bits)?;
    let mut by_fibre: BTreeMap<Fibre, Vec<&Abscissa>> = BTreeMap::new();
    for abscissa in &abscissas {
        by_fibre.entry(abscissa.fibre).or_default().push(abscissa);
    }
    let group = |(fibre, abscissas): (Fibre, Vec<&Abscissa>)| {
        let nodes = abscissas.iter().flat_map(|it| &it.nodes);
        Group {
            fibre,
            nodes: nodes.map(|node| NodeName::of(node)).collect(),
            polynomial: with_roots(abscissas.iter().map(|it| &it.point.x)),
        }
    };
    let curve = match &placement.curve {
        Some(curve) => Some(curve_form(curve, &abscissas)?),
        None => None,
    };
    Some(Form {
        marked: NodeType::of(&placement.nodes[placement.mark]),
        groups: by_fibre.into_iter().map(group).collect(),
        curve,
        scales: placement.scales.clone(),
    })
}

fn abscissas(placement: &Placement, bits: usize) -> Option<Vec<Abscissa<'_>>> {
    let tolerance = placement.tolerance(bits);
    let mut abscissas: Vec<Abscissa> = Vec::new();
    for (node, point) in placement.finite() {
        let node_type = NodeType::of(node);
        let alone = |fibre| Abscissa {
            fibre,
            nodes: vec![node],
            point,
        };
        let has_same_x = |other: &&mut Abscissa| tolerance.is_zero(2, &(&other.point.x - &point.x));
        if placement.curve.is_none() {
            abscissas.push(alone(Fibre::Line(node_type)));
        } else if tolerance.is_zero(3, &point.y) {
            abscissas.push(alone(Fibre::Branch(node_type)));
        } else if let Some(other) = abscissas.iter_mut().find(has_same_x) {
            let Fibre::Single(other_type) = other.fibre else {
                return None;
            };
            other.fibre = Fibre::Pair(other_type.min(node_type), other_type.max(node_type));
            other.nodes.push(node);
            if node_type.orders()[0] > other_type.orders()[0] {
                other.nodes.reverse();
                other.point = point;
            }
        } else {
            abscissas.push(alone(Fibre::Single(node_type)));
        }
    }
    Some(abscissas)
}

fn curve_form(curve: &[Complex; 2], abscissas: &[Abscissa]) -> Option<CurveForm<Complex>> {
    let mut zeros = Vec::new();
    let mut nodes = Vec::new();
    for abscissa in abscissas {
        let order = abscissa.fibre.remaining_order();
        if order == 0 {
            continue;
        }
        let node = abscissa.nodes[0];
        let mut point = abscissa.point.clone();
        // A power of x − x₀ in the denominator vanishes opposite the face too, where β has no pole.
        if node.kind == NodeKind::Face && matches!(abscissa.fibre, Fibre::Single(_)) {
            point.y = -point.y;
        }
        if node.kind == NodeKind::Vertex {
            nodes.push(NodeName::of(node));
        }
        zeros.push(Zero { point, order });
    }
    let [a4, a6] = curve.clone();
    let [u, v] = function_with_zeros(&a4, &zeros)?;
    Some(CurveForm {
        a4,
        a6,
        u,
        v,
        nodes,
    })
}
