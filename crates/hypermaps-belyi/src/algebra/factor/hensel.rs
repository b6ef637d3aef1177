//! Hensel's lifting of a factor modulo p to one modulo a power of p.

use dashu_int::IBig;

use crate::algebra::integers::{add_multiple, convolution, residue};
use crate::algebra::modular::Prime;

/// The monic factor of f modulo p^exponent that is `factor` modulo p, where f is square-free.
pub(super) fn lift(f: &[IBig], factor: &[u64], prime: Prime, exponent: usize) -> Vec<IBig> {
    let widen = |residues: &[u64]| -> Vec<IBig> { residues.iter().map(|&c| c.into()).collect() };
    let (cofactor, _) = prime.div_rem(&prime.residues(f), factor);
    let mut inverse = widen(&prime.inverse_modulo(&cofactor, factor));
    let mut g = widen(factor);
    for step in doubling_to(exponent) {
        let modulus = IBig::from(prime.0).pow(step);
        let times =
            |left: &[IBig], right: &[IBig]| div_rem(&convolution(left, right), &g, &modulus).1;
        // With f = gh + r, Newton's steps are u ← u(2 − uh) for u = 1/h, and g ← g + ur, modulo g.
        let (cofactor, remainder) = div_rem(f, &g, &modulus);
        let (_, cofactor) = div_rem(&cofactor, &g, &modulus);
        let mut correction: Vec<IBig> = times(&inverse, &cofactor).iter().map(|c| -c).collect();
        correction[0] += 2;
        inverse = times(&inverse, &correction);
        let change = times(&inverse, &remainder);
        add_multiple(&mut g, &IBig::ONE, &change);
    }
    g
}

/// Exponents above 1 that end at `last`, each at most twice the one before.
fn doubling_to(last: usize) -> Vec<usize> {
    let mut exponents = Vec::new();
    let mut exponent = last;
    while exponent > 1 {
        exponents.push(exponent);
        exponent = exponent.div_ceil(2);
    }
    exponents.reverse();
    exponents
}

/// The quotient and the remainder by a monic polynomial, modulo an integer.
fn div_rem(f: &[IBig], monic: &[IBig], modulus: &IBig) -> (Vec<IBig>, Vec<IBig>) {
    let degree = monic.len() - 1;
    let mut digits = f.to_vec();
    for top in (degree..digits.len()).rev() {
        let digit = residue(&digits[top], modulus);
        add_multiple(&mut digits[top - degree..top], &-&digit, monic);
        digits[top] = digit;
    }
    let quotient = digits.split_off(degree.min(digits.len()));
    let remainder = digits.iter().map(|c| residue(c, modulus)).collect();
    (quotient, remainder)
}
