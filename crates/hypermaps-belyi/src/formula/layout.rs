//! A Belyi function arranged as it is written, and the arrangement of a numerical one.

use dashu_int::IBig;

use super::expression::Expression;
use crate::exact::{Constant, Equation, Factor, Product};
use crate::float::Complex;

/// The right-hand sides of a formula.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub(super) beta: Fraction,
    pub(super) beta_minus_one: Option<Fraction>,
    pub(super) curve: Option<CurveLayout>,
}

/// y² = x³ + a₄x + a₆, and its j.
#[derive(Clone, Debug)]
pub(super) struct CurveLayout {
    pub(super) a4: Expression,
    pub(super) a6: Expression,
    pub(super) j: Expression,
}

impl CurveLayout {
    /// x³ + a₄x + a₆.
    pub(super) fn cubic(&self) -> Expression {
        let x = Expression::Variable('x');
        let linear = Expression::product([self.a4.clone(), x.clone()]);
        Expression::sum([x.power(3), linear, self.a6.clone()])
    }
}

/// A sign, and the factors above and below a fraction's line. None of them is 1 or has a sign.
#[derive(Clone, Debug, Default)]
pub(super) struct Fraction {
    pub(super) is_negative: bool,
    pub(super) above: Vec<Part>,
    pub(super) below: Vec<Part>,
}

/// One factor, with its exponent.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub(super) expression: Expression,
    /// Its place among the equation's factors, unless it is a constant.
    pub(super) factor: Option<usize>,
}

impl Fraction {
    /// Multiplies by a power.
    pub(super) fn push(&mut self, base: Expression, exponent: isize, factor: Option<usize>) {
        let (has_sign, size) = base.without_sign();
        self.is_negative ^= has_sign && exponent % 2 != 0;
        let expression = size.power(exponent.unsigned_abs());
        if !expression.is_one() {
            let side = if exponent < 0 {
                &mut self.below
            } else {
                &mut self.above
            };
            side.push(Part { expression, factor });
        }
    }

    /// The same fraction, where a lone sum in the numerator has taken the sign: 1 − y for −(y − 1).
    pub(super) fn with_sign_inside(mut self) -> Self {
        if let (true, [part]) = (self.is_negative, &mut self.above[..])
            && let Expression::Sum(terms) = &mut part.expression
        {
            *terms = terms.drain(..).map(|term| term.negated(true)).collect();
            let is_negative = |term: &Expression| matches!(term, Expression::Negative(_));
            if is_negative(&terms[0]) && !is_negative(&terms[1]) {
                terms.rotate_left(1);
            }
            self.is_negative = false;
        }
        self
    }

    /// The numerator, with the sign.
    pub(super) fn numerator(&self) -> Expression {
        product(&self.above).negated(self.is_negative)
    }

    pub(super) fn denominator(&self) -> Expression {
        product(&self.below)
    }

    pub(super) fn whole(&self) -> Expression {
        self.numerator().over(self.denominator())
    }

    /// The fraction with `change` made to each factor.
    pub(super) fn map(&self, change: impl Fn(&Expression) -> Expression) -> Self {
        let part = |part: &Part| Part {
            expression: change(&part.expression),
            factor: part.factor,
        };
        Self {
            is_negative: self.is_negative,
            above: self.above.iter().map(part).collect(),
            below: self.below.iter().map(part).collect(),
        }
    }
}

fn product(parts: &[Part]) -> Expression {
    Expression::product(parts.iter().map(|part| part.expression.clone()))
}

/// The coefficients of a polynomial in x with their monomials, from the highest power down.
pub(super) fn monomials<T>(coefficients: &[T]) -> impl Iterator<Item = (&T, Expression)> {
    let powers = coefficients.iter().enumerate().rev();
    powers.map(|(power, coefficient)| (coefficient, Expression::Variable('x').power(power)))
}

/// v(x) y + u(x).
pub(super) fn on_curve(u: Expression, v: Expression) -> Expression {
    Expression::sum([Expression::product([v, Expression::Variable('y')]), u])
}

/// A complex number to so many digits.
pub(super) fn decimal(value: &Complex, digits: usize) -> Expression {
    let [real, imaginary] = value.to_decimal(digits).map(Expression::number);
    let unit = Expression::Root(IBig::NEG_ONE);
    Expression::sum([real, Expression::product([imaginary, unit])])
}

/// The arrangement of a numerical function.
pub(super) fn numerical(equation: &Equation<Complex>, digits: usize) -> Layout {
    let constant = |powers: &Constant<Complex>| {
        let value = powers
            .iter()
            .map(|(base, exponent)| base.powi(*exponent as i64));
        decimal(&value.product(), digits)
    };
    let term = |(coefficient, monomial): (&Complex, Expression)| {
        let is_negative = coefficient.to_decimal(digits)[0].starts_with('-') && !monomial.is_one();
        let size = if is_negative {
            -coefficient
        } else {
            coefficient.clone()
        };
        Expression::product([decimal(&size, digits), monomial]).negated(is_negative)
    };
    let fraction = |product: &Product<Complex>| {
        let mut fraction = Fraction::default();
        fraction.push(constant(&product.constant), 1, None);
        for &(index, exponent) in &product.powers {
            let Factor { u, v, .. } = &equation.factors[index];
            let [u, v] = [u, v].map(|part| Expression::sum(monomials(part).map(term)));
            fraction.push(on_curve(u, v), exponent, Some(index));
        }
        fraction
    };
    Layout {
        beta: fraction(&equation.beta),
        beta_minus_one: equation.beta_minus_one.as_ref().map(fraction),
        curve: equation.curve.as_ref().map(|curve| CurveLayout {
            a4: constant(&curve.a4),
            a6: constant(&curve.a6),
            j: constant(&curve.j),
        }),
    }
}
