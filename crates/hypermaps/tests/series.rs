//! Closed forms and functional equations, against the paper and the counts.

use hypermaps::count::Counter;
use hypermaps::series::*;
use hypermaps::{Error, Kind};
use itertools::iproduct;
use num_bigint::BigInt;
use serde_json::Value;

fn derive(genus: usize, parameter: Parameter) -> ClosedForm {
    ClosedForm::derive(genus, parameter, &mut |_| {}).unwrap()
}

#[test]
fn every_printed_form_is_derived() {
    let printed = include_str!("../../../tests/data/closed_forms.json");
    let printed: Value = serde_json::from_str(printed).unwrap();
    for (family, parameter, count) in [
        ("by_darts_t", Parameter::T, 7),
        ("by_darts_tau", Parameter::Tau, 7),
        ("trivariate", Parameter::Pqr, 3),
    ] {
        for genus in 0..count {
            let mut expected = printed[family]["forms"][genus].clone();
            expected.as_object_mut().unwrap().remove("note");
            let json = derive(genus, parameter).export(SeriesFormat::Json);
            assert_eq!(serde_json::from_str::<Value>(&json).unwrap(), expected);
        }
    }
}

#[test]
fn p_has_the_observed_shape() {
    for (genus, short_terms, long_terms) in [(3, 248, 1301), (4, 714, 4067), (6, 2888, 17647)] {
        let form = derive(genus, Parameter::Pqr);
        let expanded = form.expanded_polynomial();
        assert_eq!(form.polynomial().terms.len(), short_terms);
        assert_eq!(expanded.terms.len(), long_terms);
        let degrees = expanded.terms.iter().map(|term| &term.exponents);
        let total_degree = degrees.clone().map(|powers| powers.iter().sum()).max();
        let degree_in_p = degrees.map(|powers| powers[0]).max();
        assert_eq!(total_degree, Some(11 * genus - 12));
        assert_eq!(degree_in_p, Some(8 * genus - 8));

        // P_g(τ, τ, τ) = 4 (1 − τ)^(6g−6) T_g(τ)
        let at_3 = |polynomial: &Polynomial| -> BigInt {
            let value = |term: &Monomial| {
                let degree: usize = term.exponents.iter().sum();
                &term.coefficient * BigInt::from(3).pow(degree as u32)
            };
            polynomial.terms.iter().map(value).sum()
        };
        let by_darts = at_3(derive(genus, Parameter::Tau).polynomial());
        assert_eq!(at_3(&expanded), (by_darts * 4) << (6 * genus - 6));
    }
}

#[test]
fn the_form_of_genus_25_starts_with_the_one_vertex_count() {
    let form = derive(25, Parameter::T);
    let terms = &form.polynomial().terms;
    assert_eq!(terms.last().unwrap().exponents, [5 * 25 - 6]);
    assert_eq!(&terms[0].coefficient * 4 * 26, (1..=50).product::<BigInt>());
    assert!(matches!(form.checks(), [Check::SpareTerms { .. }]));
    assert!(form.omitted_check().unwrap().contains("was not run"));
}

#[test]
fn the_checks_name_the_test_point() {
    let form = derive(3, Parameter::Pqr);
    assert_eq!(
        form.checks()[2].to_string(),
        "At p = 1/8, q = 1/4 and r = 3/8, the formula and that recursion both gave exactly \
         2754563453517536640."
    );
    assert_eq!(form.omitted_check(), None);
}

#[test]
fn formulas_are_typeset() {
    let formula = |genus, parameter| derive(genus, parameter).typeset().formula;
    assert_eq!(formula(0, Parameter::T), r"H_{0}(z) = t\,(1 - t)");
    assert_eq!(
        formula(0, Parameter::Pqr),
        r"H_{0}(x,y,u) = pqr\,(1 - p - q - r)"
    );
    assert_eq!(
        formula(1, Parameter::Tau),
        r"H_{1}(z) = \frac{\tau^{3}}{(1-\tau)\,(1-4\tau)^{2}}"
    );
    assert_eq!(
        formula(3, Parameter::T),
        r"H_{3}(z) = \frac{4\,t^{7}\,(1+2t)\,Q_{3}(t)}{(1+t)^{9}\,(1-2t)^{12}}"
    );
}

#[test]
fn the_corrected_equations_hold_and_the_printed_one_does_not() {
    for (genus, roots) in iproduct!(0..=3, 1..=3) {
        let series = MultirootedSeries::compute(genus, roots, 9, &mut |_| {}).unwrap();
        assert_eq!(series.equations.len(), 3);
        assert!(series.equations.iter().all(|it| it.coefficients > 0));
        if 2 * genus + roots < 9 {
            assert!(series.misprint_fails_at.is_some());
        }
    }
}

#[test]
fn the_series_with_one_root_adds_up_to_the_totals() {
    let series = MultirootedSeries::compute(1, 1, 10, &mut |_| {}).unwrap();
    let totals = Counter::new()
        .totals(Kind::Rooted, 1, 10, &mut |_| {})
        .unwrap();
    assert_eq!(series.terms.len(), 8);
    for term in series.terms {
        let monomials = term.coefficient.terms.iter();
        let sum: BigInt = monomials.map(|monomial| &monomial.coefficient).sum();
        assert_eq!(sum, totals[term.darts].clone().into());
    }
}

#[test]
fn requests_past_a_limit_and_bad_points_are_refused() {
    for parameter in [Parameter::T, Parameter::Pqr] {
        for genus in [parameter.genus_limit().max + 1, usize::MAX] {
            let refusal = ClosedForm::derive(genus, parameter, &mut |_| {});
            assert!(matches!(refusal, Err(Error::PastLimit { .. })));
        }
    }
    for (genus, roots, order) in [(99, 1, 5), (0, 0, 5), (0, 99, 5), (0, 1, 99)] {
        assert!(MultirootedSeries::compute(genus, roots, order, &mut |_| {}).is_err());
    }
    for text in [
        "",
        "1,2",
        "1,2,3,4",
        "1/0,2,3",
        "a,b,c",
        "0,2,3",
        "2,1,3",
        "1/999,2,3",
        "1/4,1/4,1/4",
    ] {
        assert!(text.parse::<RationalPoint>().is_err(), "{text}");
    }
}
