//! Polynomials, fields, fractions and factors.

use dashu_int::IBig;
use dashu_ratio::RBig;
use hypermaps_belyi::algebra::{
    Field, Polynomial, are_coprime, bivariate, factor, is_squarefree, recognise,
};
use hypermaps_belyi::float::Complex;
use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::pari;

/// Integers of up to about 200 bits, of which many are 0 or 1.
fn integers() -> impl Strategy<Value = IBig> {
    (any::<i64>(), 0..4usize, -1..=1i32)
        .prop_map(|(base, power, sign)| IBig::from(base).pow(power) * sign)
}

fn polynomials(most_terms: usize) -> impl Strategy<Value = Polynomial> {
    let numerators = prop::collection::vec(integers(), 0..=most_terms);
    (numerators, 1..100i32)
        .prop_map(|(numerators, denominator)| Polynomial::new(numerators, denominator.into()))
}

fn value(polynomial: &Polynomial, at: i64) -> RBig {
    let powers = (0..=polynomial.degree()).rev();
    powers.fold(RBig::ZERO, |value, power| {
        value * RBig::from(at) + polynomial.coefficient(power)
    })
}

/// Irreducible by Eisenstein's criterion at 3, and not monic.
fn quintic_field() -> Field {
    Field::new(&Polynomial::from_integers([6, -3, 0, 9, 12, 5]))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arithmetic_agrees_with_values(f in polynomials(40), g in polynomials(40), at in -9..9i64) {
        prop_assert_eq!(value(&(&f * &g), at), value(&f, at) * value(&g, at));
        prop_assert_eq!(value(&(&f - &g), at), value(&f, at) - value(&g, at));
    }

    #[test]
    fn division_leaves_a_remainder_of_lower_degree(f in polynomials(12), g in polynomials(6)) {
        prop_assume!(!g.is_zero());
        let (quotient, remainder) = f.div_rem(&g);
        prop_assert_eq!(&(&(&quotient * &g) + &remainder), &f);
        prop_assert!(remainder.is_zero() || remainder.degree() < g.degree());
        prop_assert_eq!(f.exact_quotient(&g).is_some(), remainder.is_zero());
        prop_assert_eq!((&f * &g).exact_quotient(&g), Some(f));
    }

    #[test]
    fn every_element_but_zero_has_an_inverse(element in polynomials(8)) {
        let field = quintic_field();
        match field.inverse(&element) {
            Some(inverse) => prop_assert!(field.mul(&element, &inverse).is_one()),
            None => prop_assert!(field.is_zero(&element)),
        }
    }

    #[test]
    fn norms_multiply(f in polynomials(5), g in polynomials(5)) {
        let modulus = Polynomial::from_integers([6, -3, 0, 9, 12, 1]);
        let product = Field::new(&modulus).mul(&f, &g);
        prop_assert_eq!(modulus.resultant(&product), modulus.resultant(&f) * modulus.resultant(&g));
    }

    #[test]
    fn a_polynomial_is_recognised_from_its_digits(f in polynomials(6)) {
        let digits = |power| Complex::from_rational(&f.coefficient(power), 320);
        let values = (0..=f.degree()).map(digits).collect_vec();
        prop_assert_eq!(recognise::polynomial(&values, -100.0, &IBig::ONE), Some(f));
    }

    #[test]
    fn a_common_root_is_never_missed(r in polynomials(5), s in polynomials(5)) {
        prop_assume!(r != s);
        let field = quintic_field();
        let first = [r, Polynomial::one()];
        let second = [s, Polynomial::one()];
        let both = bivariate::product(&first, &second);
        prop_assert!(are_coprime(&field, &first, &second));
        prop_assert!(!are_coprime(&field, &both, &second));
        prop_assert!(is_squarefree(&field, &[&both]));
        prop_assert!(!is_squarefree(&field, &[&both, &first]));
    }
}

#[test]
fn a_fraction_needs_twice_its_bits_and_some_to_spare() {
    let fraction = RBig::from_parts(IBig::from(-355), 1_000_000_007u32.into());
    let value = Complex::from_rational(&fraction, 300);
    assert_eq!(recognise::rational(&value, -110.0), Some(fraction));
    assert_eq!(recognise::rational(&value, -100.0), None);
}

#[test]
fn irrational_and_imaginary_numbers_are_no_fractions() {
    assert_eq!(recognise::rational(&Complex::pi(1000), -900.0), None);
    assert_eq!(recognise::rational(&Complex::I, -900.0), None);
}

#[test]
fn factors_agree_with_pari() {
    // Cyclotomic polynomials and those of sums of square roots split modulo every prime.
    let script = r"
        setrand(1);
        some(degree, bits) = Pol(vector(degree + 1, i, random(2^bits) - 2^(bits - 1)));
        roots(primes) = my(f = x); for(i = 1, #primes, f = polresultant(subst(f, x, x - y), y^2 - primes[i], y)); f;
        cases = [x, 6*x^2 - 5*x + 1, x^60 - 1, polchebyshev(45), roots([2, 3, 5, 7]), roots([2, 3, 5])*roots([2, 3, 7])];
        cases = concat(cases, [some(100, 200), some(12, 70)*some(12, 70), some(1, 9)*some(62, 200), some(90, 300)*some(110, 300)]);
        cases = concat(cases, vector(30, i, prod(j = 1, 1 + random(6), some(1 + random(9), 8 + random(90)))));
        show(f) = print(Vecrev(f*sign(pollead(f))));
        foreach(cases, f, show(f); foreach(factor(f)[, 1], g, show(g)); print());
    ";
    let Some(lines) = pari::run(script) else {
        return;
    };
    let cases = lines
        .split(String::is_empty)
        .filter(|case| !case.is_empty())
        .collect_vec();
    assert_eq!(cases.len(), 40);
    for case in cases {
        let found = factor(&pari::polynomial(&case[0])).unwrap();
        assert_eq!(found.len(), case.len() - 1, "{}", case[0]);
        for line in &case[1..] {
            assert!(found.contains(&pari::polynomial(line)), "{line}");
        }
    }
}

#[test]
fn a_repeated_factor_is_refused() {
    assert_eq!(factor(&Polynomial::from_integers([1, 2, 1])), None);
}
