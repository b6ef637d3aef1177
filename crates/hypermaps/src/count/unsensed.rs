//! Unsensed counts: half the sum of the sensed classes and the reflexible ones.

use num_bigint::BigUint;

use crate::{Error, Result};

/// The other sensed classes come in pairs of mirror images. A count that breaks that rule is withheld.
pub(super) fn unsensed(sensed: Vec<BigUint>, reflexible: Vec<BigUint>) -> Result<Vec<BigUint>> {
    let one = |(sensed, reflexible): (BigUint, BigUint)| {
        if reflexible > sensed || reflexible.bit(0) != sensed.bit(0) {
            return Err(Error::CheckFailed(
                "the classes that are not reflexible do not come in pairs".into(),
            ));
        }
        Ok((sensed + reflexible) >> 1)
    };
    itertools::zip_eq(sensed, reflexible).map(one).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_that_leave_no_whole_number_of_pairs_are_withheld() {
        let of =
            |sensed: u8, reflexible: u8| unsensed(vec![sensed.into()], vec![reflexible.into()]);
        assert_eq!(of(97, 85), Ok(vec![91_u8.into()]));
        assert!(of(97, 84).is_err() && of(97, 99).is_err());
    }
}
