//! The numerical answer for one hypermap: where its nodes are, to the digits asked for.

use hypermaps::{Error, Hypermap, Progress, Result};
use itertools::Itertools;

use super::equation::{Curve, Equation, Factor, NodeName, Product};
use super::expand::expand;
use super::form::Form;
use super::function::J_FACTOR;
use super::model::{normalise, working_bits};
use super::orbit::{Embedding, Orbit};
use super::placement::{Placement, Solution};
use crate::algebra::Polynomial;
use crate::float::Complex;
use crate::numeric::{Node, NodeKind, Point, largest};

/// A torus is solved at two precisions this far apart, which shows how many bits the coefficients have lost.
const GAP_BITS: usize = 96;
/// How often its precision is raised before it is given up.
const MOST_ROUNDS: usize = 6;

/// The nodes of a hypermap in some coordinate.
pub struct Places {
    /// The vertices, the hyperedges and the faces.
    pub nodes: Vec<Node>,
    /// The point of each, but for the one at ∞.
    pub points: Vec<Option<Point>>,
    /// The ratio of the periods, in genus 1.
    pub tau: Option<Complex>,
}

impl Places {
    fn new(placement: Placement, solution: &Solution) -> Self {
        Self {
            nodes: placement.nodes,
            points: placement.points,
            tau: solution.tau(),
        }
    }

    /// The numerical function, with the largest face at ∞.
    pub fn numerical(
        hypermap: &Hypermap,
        bits: usize,
        progress: Progress,
    ) -> Result<(Self, Equation<Complex>)> {
        let mark = largest(&Node::all(hypermap), NodeKind::Face);
        let mut solution = Solution::new(hypermap)?;
        let (placement, equation) = if hypermap.genus() == 0 {
            solution.refine(bits, progress)?;
            let placement = solution.placement(mark);
            let equation = equation_on_line(&placement);
            (placement, equation)
        } else {
            let (placement, form) = settled_torus(&mut solution, mark, bits, progress)?;
            (placement, equation_on_curve(&form))
        };
        Ok((Self::new(placement, &solution), equation))
    }

    /// The nodes in the coordinate of an exact function. The embedding must give this hypermap.
    pub fn exact(
        hypermap: &Hypermap,
        orbit: &Orbit,
        embedding: &Embedding,
        bits: usize,
        progress: Progress,
    ) -> Result<Self> {
        // What is below three quarters of the bits counts as 0.
        let bits = (bits + bits / 2).max(orbit.bits);
        let mut solution = Solution::new(hypermap)?;
        solution.refine(working_bits(bits), progress)?;
        let mark = embedding.model.relabelled(hypermap).mark;
        let mut placement = solution.placement(mark.index_in(&Node::all(hypermap)));
        normalise(&mut placement, bits).ok_or_else(unsettled)?;
        if let Some(change) = &orbit.change {
            let lost = 2 * change.shift.height().max(change.scale.height());
            let root = orbit.root(embedding, working_bits(bits) + lost);
            let value = |element: &Polynomial| element.evaluate(&root);
            placement.shift(&value(&change.shift));
            placement.scale(&value(&change.scale).root(change.order));
        }
        placement.clear_noise(bits);
        Ok(Self::new(placement, &solution))
    }
}

fn unsettled() -> Error {
    Error::CheckFailed("the coefficients of the Belyi function did not settle".into())
}

/// Each node has a factor of its own, since expanding them would lose digits.
fn equation_on_line(placement: &Placement) -> Equation<Complex> {
    let factor = |(node, point): (&Node, &Point)| Factor {
        u: vec![-&point.x, Complex::ONE],
        v: Vec::new(),
        nodes: vec![NodeName::of(node)],
    };
    let product = |side: usize| {
        let exponents = placement
            .finite()
            .map(|(node, _)| node.orders()[side] as isize);
        Product::new(
            vec![(placement.scales[side].clone(), 1)],
            &exponents.collect_vec(),
        )
    };
    Equation {
        factors: placement.finite().map(factor).collect(),
        beta: product(0),
        beta_minus_one: Some(product(1)),
        curve: None,
    }
}

fn equation_on_curve(form: &Form<Complex>) -> Equation<Complex> {
    let curve = form.curve.as_ref().map(|curve| {
        let cube = curve.a4.pow(3);
        let discriminant = &cube * Complex::from(4) + curve.a6.square() * Complex::from(27);
        Curve {
            a4: vec![(curve.a4.clone(), 1)],
            a6: vec![(curve.a6.clone(), 1)],
            j: vec![(cube * Complex::from(J_FACTOR) / discriminant, 1)],
        }
    });
    Equation {
        factors: form.factors(),
        beta: Product::new(vec![(form.scales[0].clone(), 1)], &form.beta_exponents()),
        beta_minus_one: None,
        curve,
    }
}

/// The points and the coefficients, once each is the same at two precisions or vanishes with the rounding error.
fn settled_torus(
    solution: &mut Solution,
    mark: usize,
    bits: usize,
    progress: Progress,
) -> Result<(Placement, Form<Complex>)> {
    // The discriminant is about e^(−2π Im τ) of its terms, and j needs all its bits.
    let height = solution.tau().map_or(0.0, |tau| tau.to_f64().im);
    let bits = bits + (std::f64::consts::TAU * height / std::f64::consts::LN_2) as usize;
    let mut precision = bits;
    let mut previous: Option<Form<Complex>> = None;
    for round in 0..MOST_ROUNDS {
        precision += GAP_BITS << round.saturating_sub(1);
        let left = libm::exp2(-(round as f64));
        solution.refine(precision, &mut |done| {
            progress(1.0 - left + done * left / 2.0)
        })?;
        let mut placement = solution.placement(mark);
        placement.clear_noise(precision);
        let form = expand(&placement, precision);
        if let (Some(coarse), Some(fine)) = (&previous, &form)
            && let Some(settled) = settled_form(coarse, fine, bits)
        {
            return Ok((placement, settled));
        }
        previous = form;
    }
    Err(unsettled())
}

fn settled_form(
    coarse: &Form<Complex>,
    fine: &Form<Complex>,
    bits: usize,
) -> Option<Form<Complex>> {
    let fibres = |form: &Form<Complex>| {
        form.groups
            .iter()
            .map(|it| (it.fibre, it.nodes.len()))
            .collect_vec()
    };
    if fibres(coarse) != fibres(fine) {
        return None;
    }
    let settle = |((_, coarse), (_, fine)): ((isize, &Complex), (isize, &Complex))| {
        if coarse.is_zero() || fine.log2_abs() < coarse.log2_abs() - GAP_BITS as f64 / 2.0 {
            return Some(Complex::ZERO);
        }
        let agrees = (coarse - fine).log2_abs() < fine.log2_abs() - bits as f64;
        agrees.then(|| fine.clone())
    };
    let pairs = coarse.coefficients().into_iter().zip(fine.coefficients());
    Some(fine.with_coefficients(pairs.map(settle).collect::<Option<_>>()?))
}
