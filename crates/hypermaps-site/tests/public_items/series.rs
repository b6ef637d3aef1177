//! The items of `hypermaps::series`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use hypermaps::series::{
    Check, ClosedForm, Equation, EquationCheck, Monomial, MultirootedSeries, Parameter, Polynomial,
    RationalPoint, SeriesFormat, SeriesTerm, TypesetForm,
};
use hypermaps::{Error, Limit, Progress, Result, series};
use num_bigint::BigInt;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = series::limits::GENUS_BY_DARTS;
    let _: Limit = series::limits::GENUS_IN_PQR;
    let _: Limit = series::limits::MODULAR_RECURSION_GENUS;
    let _: Limit = series::limits::EXACT_RECURSION_GENUS;
    let _: Limit = series::limits::POINT_HEIGHT;
    let _: Limit = series::limits::MULTIROOTED_GENUS;
    let _: Limit = series::limits::MULTIROOTED_ROOTS;
    let _: Limit = series::limits::MULTIROOTED_ORDER;
}

fn check(check: Check)
where
    Check: AutoTraits + Clone + Debug + Display + Eq,
{
    if let Check::SpareTerms {
        darts,
        spare_darts,
        coefficients,
        ..
    } = &check
    {
        let _: &usize = darts;
        let _: &usize = spare_darts;
        let _: &usize = coefficients;
    }
    if let Check::ModularRecursion { prime, .. } = &check {
        let _: &u64 = prime;
    }
    if let Check::ExactRecursion { point, value, .. } = &check {
        let _: &String = point;
        let _: &String = value;
    }
}

fn closed_form()
where
    ClosedForm: AutoTraits + Clone + Debug,
{
    let _: fn(&ClosedForm) -> TypesetForm = ClosedForm::typeset;
    let _: fn(&ClosedForm, SeriesFormat) -> String = ClosedForm::export;
    let _: fn(usize, Parameter, Progress) -> Result<ClosedForm> = ClosedForm::derive;
    let _: fn(&ClosedForm) -> usize = ClosedForm::genus;
    let _: fn(&ClosedForm) -> Parameter = ClosedForm::parameter;
    let _: fn(&ClosedForm) -> &Polynomial = ClosedForm::polynomial;
    let _: fn(&ClosedForm) -> Polynomial = ClosedForm::expanded_polynomial;
    let _: fn(&ClosedForm) -> &[Check] = ClosedForm::checks;
    let _: &str = ClosedForm::PROOF;
    let _: fn(&ClosedForm) -> Option<String> = ClosedForm::omitted_check;
    let _: fn(&ClosedForm) -> Result<Vec<SeriesTerm>> = ClosedForm::first_terms;
}

fn equation()
where
    Equation: AutoTraits + Copy + Debug + Eq + Hash + Serialize,
{
    let _ = Equation::Exchanged;
    let _ = Equation::Plain;
    let _ = Equation::Grouped;
    let _ = Equation::Quadratic;
}

fn equation_check(equation_check: EquationCheck)
where
    EquationCheck: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Equation = equation_check.equation;
    let _: usize = equation_check.coefficients;
}

fn monomial(monomial: Monomial)
where
    Monomial: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Vec<usize> = monomial.exponents;
    let _: BigInt = monomial.coefficient;
}

fn multirooted_series(multirooted_series: MultirootedSeries)
where
    MultirootedSeries: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = multirooted_series.genus;
    let _: usize = multirooted_series.roots;
    let _: usize = multirooted_series.order;
    let _: Vec<SeriesTerm> = multirooted_series.terms;
    let _: Vec<EquationCheck> = multirooted_series.equations;
    let _: Option<usize> = multirooted_series.misprint_fails_at;

    let _: fn(usize, usize, usize, Progress) -> Result<MultirootedSeries> =
        MultirootedSeries::compute;
}

fn parameter()
where
    Parameter: AutoTraits + Copy + Debug + Default + DeserializeOwned + Display + Eq + Hash,
    Parameter: Serialize,
    Parameter: FromStr<Err = Error>,
    Parameter: for<'a> TryFrom<&'a str, Error = Error>,
{
    let _ = Parameter::T;
    let _ = Parameter::Tau;
    let _ = Parameter::Pqr;

    let _: fn(Parameter) -> Limit = Parameter::genus_limit;
}

fn polynomial(polynomial: Polynomial)
where
    Polynomial: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Vec<&'static str> = polynomial.variables;
    let _: Vec<Monomial> = polynomial.terms;
}

fn rational_point()
where
    RationalPoint: AutoTraits + Clone + Debug,
    RationalPoint: FromStr<Err = Error>,
{
    let _: fn(&RationalPoint, usize) -> Result<(BigInt, BigInt)> = RationalPoint::value;
}

fn series_format()
where
    SeriesFormat: AutoTraits + Copy + Debug + DeserializeOwned + Eq + Hash + Serialize,
    SeriesFormat: FromStr<Err = Error>,
    SeriesFormat: for<'a> TryFrom<&'a str, Error = Error>,
{
    let _ = SeriesFormat::Latex;
    let _ = SeriesFormat::Sage;
    let _ = SeriesFormat::Mathematica;
    let _ = SeriesFormat::Maple;
    let _ = SeriesFormat::Pari;
    let _ = SeriesFormat::Json;

    let _: fn(SeriesFormat) -> &'static str = SeriesFormat::extension;
}

fn series_term(series_term: SeriesTerm)
where
    SeriesTerm: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = series_term.darts;
    let _: Polynomial = series_term.coefficient;
}

fn typeset_form(typeset_form: TypesetForm)
where
    TypesetForm: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: String = typeset_form.formula;
    let _: Vec<String> = typeset_form.definitions;
    let _: Option<String> = typeset_form.polynomial_name;
    let _: Vec<String> = typeset_form.polynomial_definitions;
}
