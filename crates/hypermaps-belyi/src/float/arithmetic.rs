//! The four operations, on values and on references.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use dashu_base::BitTest;
use dashu_int::IBig;

use super::complex::Complex;

/// The precision of a quotient or a function of exact numbers.
pub(super) const DEFAULT_PRECISION: usize = 64;
/// From this length on, three products and five sums are quicker than four products and two sums.
const THREE_PRODUCTS_BITS: usize = 1000;

/// The exponent at which two numbers that are not 0 are added.
fn common_exponent(a: &Complex, b: &Complex, precision: usize) -> isize {
    let lowest = a.exponent.min(b.exponent);
    if precision == 0 {
        return lowest;
    }
    lowest.max(a.top().max(b.top()) - precision as isize)
}

fn sum(a: &Complex, b: &Complex) -> Complex {
    let precision = a.precision.max(b.precision);
    if a.is_zero() {
        return b.with_precision(precision);
    }
    if b.is_zero() {
        return a.with_precision(precision);
    }
    let exponent = common_exponent(a, b, precision);
    let (kept, shifted) = if a.exponent == exponent {
        (a, b)
    } else {
        (b, a)
    };
    let [re, im] = shifted.parts_at(exponent);
    if kept.exponent == exponent {
        return Complex::rounded(re + &kept.re, im + &kept.im, exponent, precision);
    }
    let [other_re, other_im] = kept.parts_at(exponent);
    Complex::rounded(re + other_re, im + other_im, exponent, precision)
}

fn difference(a: &Complex, b: &Complex) -> Complex {
    let precision = a.precision.max(b.precision);
    if a.is_zero() || b.is_zero() {
        return sum(a, &-b);
    }
    let exponent = common_exponent(a, b, precision);
    if b.exponent == exponent {
        let [re, im] = a.parts_at(exponent);
        return Complex::rounded(re - &b.re, im - &b.im, exponent, precision);
    }
    let [re, im] = b.parts_at(exponent);
    if a.exponent == exponent {
        return Complex::rounded(&a.re - re, &a.im - im, exponent, precision);
    }
    let [first_re, first_im] = a.parts_at(exponent);
    Complex::rounded(first_re - re, first_im - im, exponent, precision)
}

fn product(a: &Complex, b: &Complex) -> Complex {
    let reals = &a.re * &b.re;
    let imaginaries = &a.im * &b.im;
    let im = if a.im.bit_len().min(b.im.bit_len()) < THREE_PRODUCTS_BITS {
        &a.re * &b.im + &a.im * &b.re
    } else {
        (&a.re + &a.im) * (&b.re + &b.im) - &reals - &imaginaries
    };
    let precision = a.precision.max(b.precision);
    Complex::rounded(reals - imaginaries, im, a.exponent + b.exponent, precision)
}

/// a·b̄/|b|². It panics if b is 0.
fn quotient(a: &Complex, b: &Complex) -> Complex {
    let precision = match a.precision.max(b.precision) {
        0 => DEFAULT_PRECISION,
        precision => precision,
    };
    let (numerator, denominator) = if b.im.is_zero() {
        (a.clone(), b.clone())
    } else {
        let norm = IBig::from(b.re.sqr() + b.im.sqr());
        let norm = Complex::rounded(norm, IBig::ZERO, 2 * b.exponent, precision);
        (product(a, &b.conj()), norm)
    };
    let exponent = numerator.top() - (precision + denominator.length()) as isize;
    let [re, im] = numerator
        .parts_at(exponent)
        .map(|part| part / &denominator.re);
    Complex::rounded(re, im, exponent - denominator.exponent, precision)
}

/// One operator for every mix of values and references, and its assignment.
macro_rules! operator {
    ($Trait:ident, $method:ident, $Assign:ident, $assign:ident, $function:ident) => {
        impl $Trait<&Complex> for &Complex {
            type Output = Complex;
            fn $method(self, other: &Complex) -> Complex {
                $function(self, other)
            }
        }
        impl $Trait<Complex> for &Complex {
            type Output = Complex;
            fn $method(self, other: Complex) -> Complex {
                $function(self, &other)
            }
        }
        impl $Trait<&Complex> for Complex {
            type Output = Complex;
            fn $method(self, other: &Complex) -> Complex {
                $function(&self, other)
            }
        }
        impl $Trait<Complex> for Complex {
            type Output = Complex;
            fn $method(self, other: Complex) -> Complex {
                $function(&self, &other)
            }
        }
        impl $Assign<&Complex> for Complex {
            fn $assign(&mut self, other: &Complex) {
                *self = $function(self, other);
            }
        }
        impl $Assign<Complex> for Complex {
            fn $assign(&mut self, other: Complex) {
                *self = $function(self, &other);
            }
        }
    };
}

operator!(Add, add, AddAssign, add_assign, sum);
operator!(Sub, sub, SubAssign, sub_assign, difference);
operator!(Mul, mul, MulAssign, mul_assign, product);
operator!(Div, div, DivAssign, div_assign, quotient);

impl Neg for Complex {
    type Output = Complex;
    fn neg(self) -> Complex {
        Complex::rounded(-self.re, -self.im, self.exponent, self.precision)
    }
}

impl Neg for &Complex {
    type Output = Complex;
    fn neg(self) -> Complex {
        -self.clone()
    }
}

impl Sum for Complex {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or(Self::ZERO)
    }
}

impl Product for Complex {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.reduce(Mul::mul).unwrap_or(Self::ONE)
    }
}
