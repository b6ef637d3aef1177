//! Short polynomials for fields, and short coordinates.

use dashu_int::IBig;
use hypermaps_belyi::algebra::{Field, Polynomial, Shortened, shorten, tidy};
use hypermaps_belyi::float::Complex;
use itertools::Itertools;

use crate::pari;

/// Fields of hypermaps, as `polredabs` gives them, and some with many subfields or a large ramified prime.
const FIELDS: [&str; 18] = [
    "a^2 - a + 2",
    "a^2 + 1",
    "a^2 - a - 26",
    "a^3 - 2",
    "a^3 - 3*a - 1",
    "a^3 + 15*a - 40",
    "a^3 - 1000003",
    "a^4 - a^3 + 9*a^2 + 10*a + 8",
    "a^4 - 42*a^2 + 21",
    "a^5 - 2*a^4 + 4*a^3 + 12*a^2 - 21*a + 42",
    "a^6 + 18*a^4 - 140*a^3 + 333*a^2 - 360*a + 166",
    "a^8 - 4*a^7 - 8*a^6 + 24*a^5 - 54*a^4 - 216*a^3 - 40*a^2 + 160*a + 80",
    "polredabs(a^8 - 40*a^6 + 352*a^4 - 960*a^2 + 576)",
    "a^9 - 2*a^8 - 36*a^7 + 14*a^6 + 217*a^5 - 294*a^4 - 1022*a^3 + 1374*a^2 + 2124*a - 1668",
    "a^10 + 12*a^8 + 162*a^6 + 312*a^4 + 117*a^2 + 36",
    "polcyclo(28, a)",
    "a^12 - 3*a^11 + a^9 + 21*a^8 - 12*a^7 - 92*a^6 + 132*a^5 + 24*a^4 - 120*a^3 - 36*a^2 + 180*a - 100",
    "a^12 + 24*a^10 - 52*a^9 - 18*a^8 - 522*a^7 + 7680*a^6 + 30006*a^5 + 95103*a^4 + 104584*a^3 + 219240*a^2 + 255408*a + 168860",
];

/// A field that PARI has disguised with a seeded generator, and what becomes of that.
struct Case {
    best: Polynomial,
    long: Polynomial,
    roots: Vec<Complex>,
    short: Shortened,
}

/// Each field three times: with a general generator, with one whose conjugates agree at small primes, and with one
/// whose conjugates lie close together.
fn disguised(fields: &[&str]) -> Option<Vec<Case>> {
    let script = format!(
        r"
        setrand(1); default(realbitprecision, 4000);
        some(f) = Mod(Pol(vector(poldegree(f), i, random(41) - 20), a), f);
        general(f) = until(poldegree(minpoly(t)) == poldegree(f), t = some(f)/(21 + some(f))); t;
        show(f, t) = my(g = minpoly(t, a)); g /= content(g); z = polroots(g)*2^2000; \
          print(Vecrev(f)); print(Vecrev(g)); print(round(real(z))~); print(round(imag(z))~);
        foreach([{}], f, show(f, general(f)); show(f, 1/(1 + 72*general(f))); show(f, 10^6 + general(f)/5));
        ",
        fields.join(", ")
    );
    let case = |(best, long, real, imaginary): (String, String, String, String)| {
        let parts = pari::integers(&real)
            .into_iter()
            .zip(pari::integers(&imaginary));
        let root = |(re, im)| {
            Complex::gaussian(re, im)
                .times_power_of_two(-2000)
                .with_precision(1500)
        };
        let roots = parts.map(root).collect_vec();
        let long = pari::polynomial(&long);
        let short = shorten(&long, &roots).unwrap_or_else(|| panic!("{best} was not shortened"));
        let best = pari::polynomial(&best);
        Case {
            best,
            long,
            roots,
            short,
        }
    };
    let cases = pari::run(&script)?
        .into_iter()
        .tuples()
        .map(case)
        .collect_vec();
    assert_eq!(cases.len(), 3 * fields.len());
    Some(cases)
}

fn digits(polynomial: &Polynomial) -> usize {
    polynomial
        .numerators()
        .iter()
        .join("")
        .matches(char::is_numeric)
        .count()
}

#[test]
fn a_short_polynomial_is_about_as_short_as_paris_and_has_the_same_field() {
    let Some(cases) = disguised(&FIELDS) else {
        return;
    };
    let mut script = String::new();
    for case in &cases {
        let short = case.short.field.polynomial();
        assert!(
            2 * digits(short) <= 3 * digits(&case.best),
            "{short:?} for {:?}",
            case.best
        );
        script += &format!(
            "print(nfisisom({}, {}) != 0);\n",
            pari::written(short),
            pari::written(&case.best)
        );
        for (old, new) in case.roots.iter().zip(&case.short.roots) {
            let error = case.short.old_generator.evaluate(new) - old;
            assert!(error.log2_abs() < old.log2_abs() - 64.0);
        }
    }
    assert_eq!(pari::run(&script).unwrap(), vec!["1"; cases.len()]);
}

#[test]
fn small_fields_get_the_polynomials_that_a_person_would_write() {
    let fields = [
        "a^3 - 2",
        "a^2 - a + 2",
        "a^2 - 2*a + 2",
        "a^2 - 72",
        "a^2 - a - 1",
        "a - 5",
    ];
    let expected: [&[i64]; 6] = [
        &[-2, 0, 0, 1],
        &[7, 0, 1],
        &[1, 0, 1],
        &[-2, 0, 1],
        &[-5, 0, 1],
        &[0, 1],
    ];
    let Some(cases) = disguised(&fields) else {
        return;
    };
    for (index, case) in cases.iter().enumerate() {
        let expected = Polynomial::from_integers(expected[index / 3].iter().copied());
        assert_eq!(case.short.field.polynomial(), &expected);
    }
}

#[test]
fn converting_divides_by_the_derivative() {
    let Some(cases) = disguised(&FIELDS[7..9]) else {
        return;
    };
    for Case { long, short, .. } in cases {
        let times_theta = Field::new(&long).mul(&long.derivative(), &Polynomial::variable());
        let converted = short.convert(&[long.derivative(), times_theta]);
        assert_eq!(converted, [Polynomial::one(), short.old_generator]);
    }
}

fn monic(coefficients: &[&[i64]]) -> Vec<Polynomial> {
    let element = |c: &&[i64]| Polynomial::from_integers(c.iter().copied());
    coefficients
        .iter()
        .map(element)
        .chain([Polynomial::one()])
        .collect()
}

#[test]
fn a_change_of_coordinate_is_undone() {
    let Some(cases) = disguised(&[
        "a - 1", "a^2 + 7", "a^2 - 10", "a^3 - 2", FIELDS[9], FIELDS[16],
    ]) else {
        return;
    };
    for Case { short, .. } in cases.into_iter().step_by(3) {
        let field = &short.field;
        let element = |c: &[i64]| field.reduce(&Polynomial::from_integers(c.iter().copied()));
        let neat = [
            monic(&[&[0]]),
            monic(&[&[2, 1], &[-1]]),
            monic(&[&[5], &[1, -1], &[3, 1]]),
        ];
        let neat = neat.map(|factor| factor.iter().map(|c| field.reduce(c)).collect_vec());
        let inverse = field.inverse(&element(&[7919, 52, -3])).unwrap();
        let spoil = tidy::Change {
            shift: field.mul(&element(&[1234, 5]), &inverse),
            order: 1,
            scale: field.mul(
                &field.mul(&element(&[60, 6]), &element(&[1009, 0, 77])),
                &inverse,
            ),
        };
        let ugly = neat
            .iter()
            .map(|factor| spoil.apply(field, factor))
            .collect_vec();
        let change = tidy::sphere(&short, &ugly);
        let height =
            |factor: &Vec<Polynomial>| factor.iter().map(Polynomial::height).max().unwrap();
        for factor in &ugly {
            assert!(
                height(&change.apply(field, factor)) <= 4,
                "{:?}",
                field.polynomial()
            );
        }
    }
}

#[test]
fn a_rotation_lets_a_root_be_taken() {
    let rationals = shorten(&Polynomial::variable(), &[Complex::ZERO]).unwrap();
    let factors = [monic(&[&[0]]), monic(&[&[1234567], &[0], &[0]])];
    let change = tidy::sphere(&rationals, &factors);
    assert_eq!(change.order, 3);
    assert_eq!(
        change.apply(&rationals.field, &factors[1]),
        monic(&[&[-1], &[0], &[0]])
    );
}

#[test]
fn a_curve_loses_the_powers_of_a_large_number() {
    let rationals = shorten(&Polynomial::variable(), &[Complex::ZERO]).unwrap();
    let large = IBig::from(1_000_003i64 * 999_983 * 6);
    let a4 = Polynomial::constant(large.pow(4) * -15);
    let a6 = Polynomial::constant(large.pow(6) * 22);
    let cubic = Polynomial::constant(large.pow(3) * -2);
    let change = tidy::scale(&rationals, &[(4, a4.clone()), (6, a6.clone()), (3, cubic)]);
    assert_eq!(
        change.rescale(&rationals.field, 4, &a4),
        Polynomial::constant(-15)
    );
    assert_eq!(
        change.rescale(&rationals.field, 6, &a6),
        Polynomial::constant(22)
    );
}
