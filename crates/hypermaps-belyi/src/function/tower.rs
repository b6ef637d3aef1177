//! The field of a typed function: ℚ, with one square root after another.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::IBig;
use dashu_ratio::RBig;
use hypermaps::Result;

use super::surd::Surd;
use crate::float::Complex;
use crate::limits::FUNCTION_ROOTS;

/// The bits to which a root is found, to tell it from its negative.
const SIGN_BITS: usize = 256;

/// The principal square roots of some numbers, none of which is a square in the field of the earlier ones.
#[derive(Default)]
pub(super) struct Tower {
    /// They have no denominators.
    radicands: Vec<Surd>,
}

impl Tower {
    pub(super) fn mul(&self, left: &Surd, right: &Surd) -> Surd {
        if left.is_zero() || right.is_zero() {
            return Surd::ZERO;
        }
        let Some(root) = left.level().max(right.level()).checked_sub(1) else {
            return Surd::new(vec![&left.parts()[0] * &right.parts()[0]]);
        };
        let [a, b] = left.split(root);
        let [c, d] = right.split(root);
        let squares = self.mul(&self.mul(&b, &d), &self.radicands[root]);
        let without = &self.mul(&a, &c) + &squares;
        let with = &self.mul(&a, &d) + &self.mul(&b, &c);
        Surd::join(root, without, with)
    }

    /// a² − b²r², for a + b·r.
    fn norm(&self, [a, b]: &[Surd; 2], root: usize) -> Surd {
        &self.mul(a, a) - &self.mul(&self.mul(b, b), &self.radicands[root])
    }

    /// Of a number that is not 0.
    pub(super) fn inverse(&self, number: &Surd) -> Surd {
        if let Some(rational) = number.to_rational() {
            return Surd::rational(RBig::ONE / rational);
        }
        let root = number.level() - 1;
        let halves = number.split(root);
        let norm = self.norm(&halves, root);
        let [a, b] = halves;
        self.mul(&Surd::join(root, a, -&b), &self.inverse(&norm))
    }

    /// The quotient and the remainder by a monic polynomial.
    pub(super) fn div_rem(&self, dividend: &Surd, monic: &Surd) -> (Surd, Surd) {
        if monic.degree() == 0 {
            return (dividend.clone(), Surd::ZERO);
        }
        let mut quotient = Surd::ZERO;
        let mut rest = dividend.clone();
        while let Some(power) = rest.degree().checked_sub(monic.degree()) {
            let leading = rest.leading();
            rest = &rest - &self.mul(&leading, monic).shifted(power);
            quotient = &quotient + &leading.shifted(power);
        }
        (quotient, rest)
    }

    /// The principal square root of a number. The tower grows if it has none.
    pub(super) fn sqrt(&mut self, number: &Surd) -> Result<Surd> {
        let count = self.radicands.len();
        if let Some(root) = self.known_root(number, count) {
            let principal = principal_root(&self.value(number, SIGN_BITS));
            let found = self.value(&root, SIGN_BITS);
            let is_principal = (&found - &principal).log2_abs() <= (found + principal).log2_abs();
            return Ok(if is_principal { root } else { -&root });
        }
        FUNCTION_ROOTS.check(count + 1)?;
        let denominator = RBig::from(number.denominator());
        self.radicands
            .push(number.scaled(&(&denominator * &denominator)));
        Ok(Surd::join(
            count,
            Surd::ZERO,
            Surd::rational(RBig::ONE / denominator),
        ))
    }

    /// A square root in the field of the first `count` roots.
    fn known_root(&self, number: &Surd, count: usize) -> Option<Surd> {
        let Some(root) = count.checked_sub(1) else {
            return rational_root(&number.to_rational()?).map(Surd::rational);
        };
        let halves = number.split(root);
        let [a, b] = &halves;
        if b.is_zero() {
            let multiple = || {
                let quotient = self.mul(a, &self.inverse(&self.radicands[root]));
                Some(Surd::join(
                    root,
                    Surd::ZERO,
                    self.known_root(&quotient, root)?,
                ))
            };
            return self.known_root(a, root).or_else(multiple);
        }
        // If (u + v·r)² = a + b·r, then u² = (a ± √norm)/2 and v = b/2u.
        let half = RBig::ONE / RBig::from(2);
        let norm_root = self.known_root(&self.norm(&halves, root), root)?;
        let squares = [a + &norm_root, a - &norm_root];
        let u = squares
            .iter()
            .find_map(|twice| self.known_root(&twice.scaled(&half), root))?;
        let v = self.mul(b, &self.inverse(&u)).scaled(&half);
        Some(Surd::join(root, u, v))
    }

    fn value(&self, number: &Surd, precision: usize) -> Complex {
        self.coefficients(number, precision).swap_remove(0)
    }

    /// From the constant term up, each right to a precision.
    pub(super) fn coefficients(&self, polynomial: &Surd, precision: usize) -> Vec<Complex> {
        // The parts may cancel, but the norm bounds by how much.
        let level = polynomial.level();
        let radicands = &self.radicands[..level];
        let height = polynomial.height() + radicands.iter().map(Surd::height).sum::<usize>();
        let working = precision + ((1 << level) - 1) * (2 * height + 8);
        let mut products = vec![Complex::ONE];
        for radicand in radicands {
            let root = principal_root(&combination(radicand, 0, &products, working));
            let with_root: Vec<Complex> = products.iter().map(|product| product * &root).collect();
            products.extend(with_root);
        }
        let coefficient = |power| combination(polynomial, power, &products, working);
        let powers = 0..=polynomial.degree();
        powers
            .map(|power| coefficient(power).with_precision(precision))
            .collect()
    }
}

/// One coefficient, from the values of the products of roots.
fn combination(polynomial: &Surd, power: usize, products: &[Complex], precision: usize) -> Complex {
    let terms = polynomial.parts().iter().zip(products);
    let values = terms.map(|(part, product)| {
        Complex::from_rational(&part.coefficient(power), precision) * product
    });
    values.sum::<Complex>().with_precision(precision)
}

/// Rounding must not push a negative number below the cut.
fn principal_root(number: &Complex) -> Complex {
    let noise = number.log2_abs() - 0.75 * number.precision() as f64;
    if number.im().log2_abs() < noise {
        number.re().sqrt()
    } else {
        number.sqrt()
    }
}

fn rational_root(value: &RBig) -> Option<RBig> {
    let numerator = IBig::from(value.numerator().unsigned_abs().sqrt());
    let root = RBig::from_parts(numerator, value.denominator().sqrt());
    (&root * &root == *value).then_some(root)
}
