//! Complex numbers of any precision.

use dashu_ratio::RBig;
use hypermaps_belyi::float::Complex;
use num_complex::Complex64;

const BITS: usize = 300;

fn number(re: f64, im: f64) -> Complex {
    Complex::from_f64(Complex64::new(re, im), BITS)
}

fn assert_close(a: &Complex, b: &Complex) {
    let error = (a - b).log2_abs() - b.log2_abs();
    assert!(error < 12.0 - BITS as f64, "{a:?} is not {b:?}");
}

#[test]
fn arithmetic_agrees_with_that_of_doubles() {
    let a = Complex64::new(1.25e-3, -7.5);
    let b = Complex64::new(-3e4, 0.1);
    let big_a = Complex::from_f64(a, BITS);
    let big_b = Complex::from_f64(b, BITS);
    let results = [
        (&big_a + &big_b, a + b),
        (&big_a - &big_b, a - b),
        (&big_a * &big_b, a * b),
        (&big_a / &big_b, a / b),
        (big_a.powi(-5), a.powi(-5)),
        (big_a.exp(), a.exp()),
        (big_a.sqrt(), a.sqrt()),
        (big_b.sqrt(), b.sqrt()),
        (big_b.root(7), b.powf(1.0 / 7.0)),
    ];
    for (found, expected) in results {
        assert!((found.to_f64() / expected - 1.0).norm() < 1e-13);
    }
}

#[test]
fn identities_hold_to_the_last_bits() {
    let z = number(-0.3, 1e30);
    assert_close(&(&z * z.inverse()), &Complex::ONE);
    assert_close(&z.root(5).powi(5), &z);
    assert_close(&(Complex::pi(BITS) * Complex::I).exp(), &Complex::from(-1));
    assert_close(&number(-4.0, 0.0).sqrt(), &number(0.0, 2.0));
}

#[test]
fn both_parts_are_rounded_at_the_same_decimal_place() {
    let third = Complex::from_rational(&(RBig::ONE / RBig::from(3)), BITS);
    assert_eq!(third.to_decimal(5), ["0.33333", "0"]);
    assert_eq!(number(-123.456, 0.019).to_decimal(5), ["-123.46", "0.02"]);
    assert_eq!(number(0.999_999_9, -1e-40).to_decimal(5), ["1", "0"]);
    assert_eq!(number(1.5e20, 2e18).to_decimal(5), ["1.5e20", "2e18"]);
    assert_eq!(number(0.0, -1.25e-9).to_decimal(5), ["0", "-1.25e-9"]);
    assert_eq!(number(1200.0, 0.0).to_decimal(5), ["1200", "0"]);
    assert_eq!(Complex::ZERO.to_decimal(5), ["0", "0"]);
}
