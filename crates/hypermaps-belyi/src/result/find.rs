//! From a hypermap to its result.

use hypermaps::{Error, Hypermap, Progress, Result};

use super::notes;
use super::types::{Belyi, Conjugate, Decimal, Exact, Numerical, Place};
use crate::exact::{Embedding, NodeName, Orbit, Places, orbit_of};
use crate::float::bits_for_digits;
use crate::formula::{Formula, field_polynomial};
use crate::limits::{self, DIGITS};
use crate::numeric::{Node, NodeKind, Point};

/// The share of the progress that goes to the Galois orbit. The rest is for the digits of the nodes.
const ORBIT_SHARE: f64 = 0.9;

impl Belyi {
    /// Refuses, at once, a genus above 1 and whatever is past the [limits].
    pub fn check(hypermap: &Hypermap, digits: usize) -> Result<()> {
        limits::check(hypermap)?;
        if digits == 0 {
            return Err(Error::Invalid(format!(
                "A number needs at least one digit. Ask for 1 to {} digits.",
                DIGITS.max
            )));
        }
        DIGITS.check(digits)
    }

    /// The numerical function alone, with the largest face at ∞.
    pub fn numerical(hypermap: &Hypermap, digits: usize, progress: Progress) -> Result<Self> {
        Self::check(hypermap, digits)?;
        let (places, equation) = Places::numerical(hypermap, bits_for_digits(digits), progress)?;
        let formula = Formula::numerical(&equation, digits);
        let expressions = formula.expressions();
        let factor_nodes = equation.factors.into_iter().map(|factor| factor.nodes);
        let mut belyi = Self::new(hypermap, digits, &places, formula, factor_nodes.collect());
        belyi.numerical = Some(Numerical {
            function: expressions.function,
            curve: expressions.curve,
            j: expressions.j,
        });
        belyi.notes.insert(0, notes::numerical(digits));
        Ok(belyi)
    }

    /// The exact function and the Galois orbit. Past the budget that the [limits] state, it is the numerical function,
    /// with [`most_conjugates`](Self::most_conjugates).
    pub fn exact(hypermap: &Hypermap, digits: usize, progress: Progress) -> Result<Self> {
        Self::check(hypermap, digits)?;
        let orbit = orbit_of(hypermap, &mut |done| progress(done * ORBIT_SHARE))?;
        let rest = &mut |done| progress(ORBIT_SHARE + done * (1.0 - ORBIT_SHARE));
        match orbit {
            Ok(orbit) => Self::in_orbit(hypermap, digits, &orbit, rest),
            Err(past) => {
                let mut belyi = Self::numerical(hypermap, digits, rest)?;
                belyi.most_conjugates = Some(past.most_conjugates.to_string());
                belyi.notes.push(notes::past_budget(&past));
                Ok(belyi)
            }
        }
    }

    /// The result for a member of an orbit that has been found.
    #[doc(hidden)]
    pub fn in_orbit(
        hypermap: &Hypermap,
        digits: usize,
        orbit: &Orbit,
        progress: Progress,
    ) -> Result<Self> {
        let bits = bits_for_digits(digits);
        let canonical = hypermap.canonical();
        let is_own = |embedding: &Embedding| orbit.members[embedding.member] == canonical;
        let Some(root_index) = orbit.embeddings.iter().position(is_own) else {
            return Err(Error::CheckFailed(
                "a hypermap is not in its Galois orbit".into(),
            ));
        };
        let own = &orbit.embeddings[root_index];
        let mut members = orbit.members.clone();
        members[own.member] = hypermap.clone();
        let conjugate = |embedding: &Embedding| Conjugate {
            root: Decimal::new(&orbit.root(embedding, bits), digits),
            member: embedding.member,
            factor_nodes: embedding.factor_nodes(&members[embedding.member]),
        };
        let conjugates: Vec<Conjugate> = orbit.embeddings.iter().map(conjugate).collect();

        let places = Places::exact(hypermap, orbit, own, bits, progress)?;
        let root = orbit.root(own, bits_for_digits(Self::DEFAULT_DIGITS));
        let formula = Formula::exact(&orbit.equation, &orbit.field, &root);
        let expressions = formula.expressions();
        let mut belyi = Self::new(
            hypermap,
            digits,
            &places,
            formula,
            own.factor_nodes(hypermap),
        );
        belyi.exact = Some(Exact {
            field: field_polynomial(&orbit.field),
            root: conjugates[root_index].root.clone(),
            function: expressions.function,
            curve: expressions.curve,
            j: expressions.j,
            field_of_moduli: field_polynomial(&orbit.moduli),
            conjugates,
            root_index,
        });
        belyi.orbit = Some(members);
        belyi.notes.splice(..0, notes::exact(orbit));
        Ok(belyi)
    }

    fn new(
        hypermap: &Hypermap,
        digits: usize,
        places: &Places,
        formula: Formula,
        factor_nodes: Vec<Vec<NodeName>>,
    ) -> Self {
        let on_curve = places.tau.is_some();
        let place = |(node, point): (&Node, &Option<Point>)| Place {
            at: point.as_ref().map(|it| Decimal::new(&it.x, digits)),
            y: point
                .as_ref()
                .filter(|_| on_curve)
                .map(|it| Decimal::new(&it.y, digits)),
            degree: node.degree(),
            darts: node.darts.clone(),
        };
        let lists = NodeKind::ALL.map(|kind| {
            let pairs = places.nodes.iter().zip(&places.points);
            pairs
                .filter(|(node, _)| node.kind == kind)
                .map(place)
                .collect()
        });
        let notes = notes::crowding(&lists).into_iter().collect();
        let [vertices, hyperedges, faces] = lists;
        Self {
            hypermap: hypermap.clone(),
            digits,
            vertices,
            hyperedges,
            faces,
            tau: places.tau.as_ref().map(|tau| Decimal::new(tau, digits)),
            numerical: None,
            exact: None,
            orbit: None,
            most_conjugates: None,
            notes,
            formula,
            factor_nodes,
        }
    }
}
