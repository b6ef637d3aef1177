//! The routes that the public interface does not tell apart. See also `tests/count.rs`.

use num_bigint::{BigInt, BigUint};

use super::closed_form::closed_form;
use super::{Counter, elementary_coefficients, rooted};
use crate::Kind;

#[test]
fn closed_forms_continue_the_recurrence() {
    let mut counter = Counter::new();
    for kind in [Kind::Rooted, Kind::Sensed] {
        for genus in 0..=10 {
            let recurrence = counter.totals(kind, genus, 180, &mut |_| {});
            let closed = counter.closed_form_totals(kind, genus, 180, 0..=180, &mut |_| {});
            assert_eq!(closed.unwrap(), recurrence.unwrap(), "{kind} {genus}");
        }
    }
    assert_eq!(
        closed_form(0, &mut |_| {}).unwrap().numerator,
        [1.into(), (-1).into()]
    );
    assert!(closed_form(usize::MAX, &mut |_| {}).is_err());
}

#[test]
fn elementary_coefficients_add_up_to_the_totals() {
    for genus in [0, 3] {
        let terms = elementary_coefficients(genus, 45, &mut |_| {}).unwrap();
        // At x = y = u = 1, e₁ = e₂ = 3 and e₃ = 1.
        let three = BigInt::from(3);
        let sum: BigInt = terms
            .iter()
            .map(|term| &term.coefficient * three.pow((term.e1 + term.e2) as u32))
            .sum();
        let total: BigUint = rooted::direct::totals(genus, 45)[genus].iter().sum();
        assert_eq!(sum, total.into());
    }
}
