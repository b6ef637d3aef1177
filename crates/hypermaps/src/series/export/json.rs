//! A closed form as one JSON object, whose fields depend on the parameter.

use itertools::Itertools;
use num_bigint::BigInt;
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::expression::fraction;
use crate::series::factor;
use crate::series::{ClosedForm, Parameter};

pub(super) fn write(form: &ClosedForm) -> String {
    let json = serde_json::to_string(&JsonForm(form));
    json.expect("the entry holds only strings and integers") + "\n"
}

struct JsonForm<'a>(&'a ClosedForm);

impl Serialize for JsonForm<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let form = self.0;
        let mut entry = serializer.serialize_map(None)?;
        entry.serialize_entry("genus", &form.genus)?;
        // Two factors stand above the line and two below, in the order of `factor::powers`.
        let names = match form.parameter {
            Parameter::T => ["t", "one_plus_2t", "one_plus_t", "one_minus_2t"],
            Parameter::Tau => ["z", "tau", "one_minus_tau", "one_minus_4tau"],
            Parameter::Pqr => {
                entry.serialize_entry("shape", &shape(form))?;
                entry.serialize_entry("terms", &form.expanded_polynomial().terms)?;
                return entry.end();
            }
        };
        let constant = factor::constant(form.genus, form.parameter);
        entry.serialize_entry("constant", &constant.to_string())?;
        let powers = factor::powers(form.genus, form.parameter);
        for (place, (_, exponent)) in powers.into_iter().enumerate() {
            let is_above = place < 2;
            let power = if is_above { exponent } else { -exponent };
            entry.serialize_entry(&format!("{}_power", names[place]), &power)?;
        }
        entry.serialize_entry("coefficients", &coefficients(form))?;
        entry.end()
    }
}

fn shape(form: &ClosedForm) -> String {
    let [above, below] = fraction(form, |factor| factor.text().into());
    let below = below.iter().map(|factor| format!(" / {factor}")).join("");
    let above = above.join("*");
    format!("H_{} = {above} * poly(p,q,r){below}", form.genus)
}

/// The coefficients from degree 0 upward, zeros included.
fn coefficients(form: &ClosedForm) -> Vec<String> {
    let mut list = Vec::new();
    for term in &form.polynomial.terms {
        list.resize(term.exponents[0], BigInt::ZERO.to_string());
        list.push(term.coefficient.to_string());
    }
    list
}
