//! Big numbers in base 10⁷, many in one buffer.

use num_bigint::BigUint;

use crate::texts::Texts;

const LIMB_DIGITS: usize = 7;
pub(super) const LIMB: u32 = 10_u32.pow(LIMB_DIGITS as u32);

#[derive(Debug, PartialEq)]
pub(crate) struct DecimalNumbers {
    /// The limbs of each number, least first. Only the number zero ends in a zero.
    limbs: Vec<u32>,
    /// Where each number starts, and where the last one ends.
    starts: Vec<usize>,
}

impl DecimalNumbers {
    pub(super) fn with_capacity(numbers: usize, limbs: usize) -> Self {
        let mut starts = Vec::with_capacity(numbers + 1);
        starts.push(0);
        Self {
            limbs: Vec::with_capacity(limbs),
            starts,
        }
    }

    /// Appends the number with these limbs, least first. There is at least one.
    #[inline]
    pub(super) fn push(&mut self, limbs: impl Iterator<Item = u32>) {
        let start = self.limbs.len();
        self.limbs.extend(limbs);
        while self.limbs.len() > start + 1 && self.limbs.last() == Some(&0) {
            self.limbs.pop();
        }
        self.starts.push(self.limbs.len());
    }

    fn numbers(&self) -> impl Iterator<Item = &[u32]> {
        let ends = self.starts.array_windows();
        ends.map(|&[start, end]| &self.limbs[start..end])
    }

    pub(crate) fn to_binary(&self) -> Vec<BigUint> {
        self.numbers().map(binary).collect()
    }

    pub(crate) fn to_texts(&self) -> Texts {
        let mut texts = Texts::with_capacity(self.starts.len(), LIMB_DIGITS * self.limbs.len());
        let longest = self.numbers().map(<[u32]>::len).max().unwrap_or(0);
        let mut buffer = vec![0; LIMB_DIGITS * longest + 1];
        for limbs in self.numbers() {
            texts.push(digits(limbs, &mut buffer));
        }
        texts
    }
}

/// Horner's rule.
fn binary(limbs: &[u32]) -> BigUint {
    let mut number = BigUint::ZERO;
    for &limb in limbs.iter().rev() {
        number *= LIMB;
        number += limb;
    }
    number
}

/// It is a function of its own, which a browser optimises between calls.
#[inline(never)]
fn digits<'a>(limbs: &[u32], buffer: &'a mut [u8]) -> &'a [u8] {
    // Each limb writes eight bytes, and the next one overwrites its leading zero.
    for (place, &limb) in limbs.iter().enumerate() {
        let start = LIMB_DIGITS * (limbs.len() - 1 - place);
        buffer[start..start + 8].copy_from_slice(&eight_digits(limb));
    }
    let digits = &buffer[..=LIMB_DIGITS * limbs.len()];
    let leading_zeros = digits[..LIMB_DIGITS]
        .iter()
        .take_while(|&&digit| digit == b'0')
        .count();
    &digits[leading_zeros..]
}

/// Splits a number below 10⁸ into halves, quarters and eighths, side by side in one word. In these ranges,
/// multiplying by 10,486 / 2²⁰ divides by 100, and multiplying by 103 / 2¹⁰ divides by 10.
#[inline]
fn eight_digits(number: u32) -> [u8; 8] {
    let halves = u64::from(number / 10_000) | (u64::from(number % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x7f_0000_007f;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0xf_000f_000f_000f;
    let eighths = tens | ((quarters - 10 * tens) << 8);
    (eighths | u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn eight_digits_are_those_of_the_standard_library() {
        for number in (0..10_000).map(|half| half * 10_000 + (9_999 - half)) {
            assert_eq!(eight_digits(number), format!("{number:08}").as_bytes());
        }
    }

    #[test]
    fn numbers_keep_their_inner_zeros_and_lose_their_leading_ones() {
        let mut numbers = DecimalNumbers::with_capacity(0, 0);
        for limbs in [[0, 0, 0], [7, 0, 0], [0, 1, 0], [42, 0, 9_999_999]] {
            numbers.push(limbs.into_iter());
        }
        let expected = ["0", "7", "10000000", "999999900000000000042"];
        assert!(numbers.to_texts() == expected.iter().collect());
        assert_eq!(numbers.to_binary(), expected.map(|it| it.parse().unwrap()));
    }
}
