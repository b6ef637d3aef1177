//! The third permutation of a triple, and the order of its product.

use super::account::{Account, Choice};
use crate::Permutation;

/// How the third permutation follows from R and L, if it does.
pub(super) fn relation(
    r: &Permutation,
    l: &Permutation,
    third: &Permutation,
) -> Option<&'static str> {
    let (r_first, l_first) = (l.after(r), r.after(l));
    let inverse = third.inverse();
    Some(match (r_first == inverse, l_first == inverse) {
        (true, true) => {
            "The product of the three is the identity in both orders, Sage's and the LMFDB's."
        }
        (true, false) => {
            "The product of the three is the identity with the first applied first, which is Sage's order."
        }
        (false, true) => {
            "The product of the three is the identity with the third applied first, which is the LMFDB's order."
        }
        _ if l_first == *third => {
            "The product of the three is the identity in neither order: the third is “L, then R” itself, whose cycles are the faces."
        }
        _ if r_first == *third => {
            "The product of the three is the identity in neither order: the third is “R, then L” itself."
        }
        _ => return None,
    })
}

pub(super) const NO_RELATION: &str = "The product of the three is the identity in neither order, \
    Sage's or the LMFDB's. The third permutation was not used: check it for a misprint.";

/// R and L, where the one at `omitted` is left for the product to decide. `given` is the other.
pub(super) fn complete(
    omitted: usize,
    given: Permutation,
    third: &Permutation,
    account: &mut Account,
) -> [Permutation; 2] {
    let is_sage = account.whether(Choice::SAGE, Choice::LMFDB, true);
    account.note(format!(
        "{} is left out, and was filled in so that the product is the identity with the {}.",
        ["R", "L"][omitted],
        if is_sage {
            "first applied first, which is Sage's order"
        } else {
            "third applied first, which is the LMFDB's order"
        }
    ));
    // Sage has third ∘ L ∘ R = 1, the LMFDB has R ∘ L ∘ third = 1, and either may be rotated.
    let product = if is_sage == (omitted == 0) {
        third.after(&given)
    } else {
        given.after(third)
    };
    if omitted == 0 {
        [product.inverse(), given]
    } else {
        [given, product.inverse()]
    }
}
