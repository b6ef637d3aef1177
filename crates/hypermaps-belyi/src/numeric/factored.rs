//! A numerical Belyi function of genus 0, as a product over its nodes.

use super::node::{Node, products};
use crate::float::Complex;

/// Let A, B and C be the products of (x − place)^degree over the finite vertices, hyperedges and faces.
/// Then β = `scales[0]`·A/C, and β − 1 = `scales[1]`·B/C.
#[derive(Clone, Debug)]
pub struct Factored {
    /// As `Node::all` gives them.
    pub nodes: Vec<Node>,
    /// The place of each node. Just one is at ∞, and has none.
    pub places: Vec<Option<Complex>>,
    pub scales: [Complex; 2],
}

impl Factored {
    /// The index of the node at ∞.
    pub fn at_infinity(&self) -> usize {
        let index = self.places.iter().position(Option::is_none);
        index.expect("one node is at infinity")
    }

    /// The nodes that are not at ∞, with their places.
    pub fn finite(&self) -> impl Iterator<Item = (&Node, &Complex)> {
        let pairs = self.nodes.iter().zip(&self.places);
        pairs.filter_map(|(node, place)| Some((node, place.as_ref()?)))
    }

    /// β and β − 1 at a point that is not a pole.
    pub fn values(&self, x: &Complex) -> [Complex; 2] {
        self.scaled(self.finite().map(|(node, place)| (node, x - place)))
    }

    /// The scales, times a factor for each node to the power of its order.
    fn scaled<'a>(&self, factors: impl Iterator<Item = (&'a Node, Complex)>) -> [Complex; 2] {
        let [beta, less_one] = products(factors).expect("the point is not a pole");
        [beta * &self.scales[0], less_one * &self.scales[1]]
    }

    /// The same function in the coordinate (x − origin)/unit.
    pub fn in_coordinate(&self, origin: &Complex, unit: &Complex) -> Self {
        let moved = |place: &Option<Complex>| Some((place.as_ref()? - origin) / unit);
        let orders = self.nodes[self.at_infinity()].orders();
        Self {
            nodes: self.nodes.clone(),
            places: self.places.iter().map(moved).collect(),
            scales: [0, 1].map(|side| &self.scales[side] * unit.powi(-orders[side])),
        }
    }

    /// The same function in the coordinate 1/(x − the place of a node), unless that node is at ∞ already.
    pub fn with_at_infinity(&self, index: usize) -> Self {
        let Some(pole) = &self.places[index] else {
            return self.clone();
        };
        let moved = |(other, place): (usize, &Option<Complex>)| match place {
            _ if other == index => None,
            None => Some(Complex::ZERO.with_precision(pole.precision())),
            Some(place) => Some((place - pole).inverse()),
        };
        // With w = 1/(x − pole), x − place = (pole − place)(w − 1/(place − pole))/w.
        let others = self
            .finite()
            .filter(|(node, _)| **node != self.nodes[index]);
        Self {
            nodes: self.nodes.clone(),
            places: self.places.iter().enumerate().map(moved).collect(),
            scales: self.scaled(others.map(|(node, place)| (node, pole - place))),
        }
    }
}
