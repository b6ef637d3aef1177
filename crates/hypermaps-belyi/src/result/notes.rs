//! The sentences that say how far a result can be trusted.

use itertools::Itertools;

use super::types::Place;
use crate::exact::{Orbit, PastBudget};
use crate::formula::{field_name, field_polynomial};

/// A bound or a polynomial with more characters than this is not spelt out in a sentence.
const LONGEST_NUMBER: usize = 15;
const LONGEST_POLYNOMIAL: usize = 120;

pub(super) fn numerical(digits: usize) -> String {
    let unit = if digits == 1 { "digit" } else { "digits" };
    format!(
        "This function is numerical, to {digits} {unit}. Tracing its curves gave this hypermap back, but nothing is proved."
    )
}

/// Why there is no exact function, and how many conjugates there may be.
pub fn past_budget(past: &PastBudget) -> String {
    let digits = past.most_conjugates.to_string();
    let bound = match digits.len() {
        length if length > LONGEST_NUMBER => format!("10^{length}"),
        _ => digits,
    };
    format!(
        "No exact function was found within the budget. {} The Galois orbit has at most {bound} hypermaps.",
        past.reason
    )
}

/// What is proved of an exact function, what rests on numerics, and which field it is over.
pub fn exact(orbit: &Orbit) -> Vec<String> {
    let (proved, numerical) = if orbit.field.degree() == 1 {
        ("", "that its hypermap is this one")
    } else {
        (
            ", at every root of its field's irreducible polynomial",
            "which hypermap each root gives",
        )
    };
    vec![
        format!("Proved in exact arithmetic: β is a Belyi function{proved}."),
        format!("Resting on numerics: {numerical}, and the decimals."),
        fields(orbit),
    ]
}

fn fields(orbit: &Orbit) -> String {
    let size = orbit.members.len();
    let degree = orbit.field.degree();
    if degree == 1 {
        return "The formula is over Q, so this hypermap has no other conjugate.".into();
    }
    if degree == size {
        return format!(
            "The formula is over the field of moduli, whose degree, {size}, is the size of the Galois orbit."
        );
    }
    let polynomial = field_polynomial(&orbit.moduli);
    let moduli = match size {
        1 | 2 => format!("is {}", field_name(&orbit.moduli)),
        _ if polynomial.len() > LONGEST_POLYNOMIAL => format!("has degree {size}"),
        _ => format!("is that of {polynomial}"),
    };
    format!(
        "The field of moduli {moduli}. The formula's field is larger, of degree {degree}, because one of several \
         like nodes was sent to ∞. So {} roots give each hypermap.",
        degree / size
    )
}

/// A warning, if two nodes are written alike.
pub(super) fn crowding(lists: &[Vec<Place>; 3]) -> Option<String> {
    let mut points = lists.iter().flatten().map(|place| (&place.at, &place.y));
    let warning =
        "Some nodes are so close that these digits do not tell them apart. Ask for more digits.";
    (!points.all_unique()).then(|| warning.into())
}
