//! The arrangement of an exact function: every bracket holds coprime integers, and one fraction stands in front.

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::expression::Expression;
use super::layout::{CurveLayout, Fraction, Layout, monomials, on_curve};
use crate::algebra::integers::{common_divisor, lcm};
use crate::algebra::{Field, Polynomial};
use crate::exact::{Constant, Equation, Factor, Product};

/// Up to this degree of the field, a constant goes below the line if its inverse is shorter.
const INVERTED_TO_DEGREE: usize = 12;

/// How the field's generator is written.
#[derive(Clone, Debug)]
pub(super) enum Generator {
    /// As a.
    Letter,
    /// As ±√d.
    SquareRoot { radicand: IBig, is_negative: bool },
}

impl Generator {
    /// The numbers of an element's terms, each with the power of the generator that it multiplies, in written order.
    fn terms(&self, element: &Polynomial) -> Vec<(RBig, Expression)> {
        let mut terms = Vec::new();
        match self {
            Self::Letter => {
                for power in (0..=element.degree()).rev() {
                    terms.push((
                        element.coefficient(power),
                        Expression::Variable('a').power(power),
                    ));
                }
            }
            Self::SquareRoot {
                radicand,
                is_negative,
            } => {
                let sign = if *is_negative {
                    RBig::NEG_ONE
                } else {
                    RBig::ONE
                };
                terms.push((element.coefficient(0), Expression::number(1)));
                terms.push((
                    element.coefficient(1) * sign,
                    Expression::Root(radicand.clone()),
                ));
            }
        }
        terms.retain(|(number, _)| !number.is_zero());
        terms
    }

    /// An element with integer coefficients, as a sum.
    pub(super) fn sum(&self, element: &Polynomial) -> Expression {
        let term = |(number, power): (RBig, Expression)| {
            Expression::product([Expression::number(number.numerator()), power])
        };
        Expression::sum(self.terms(element).into_iter().map(term))
    }

    /// The rational number that divides some elements into coprime integers, of which the first written is positive.
    fn content<'a>(&self, elements: impl IntoIterator<Item = &'a Polynomial>) -> RBig {
        let mut numerator = IBig::ZERO;
        let mut denominator = IBig::ONE;
        let mut first = None;
        for element in elements {
            numerator = common_divisor(&numerator, element.numerators());
            denominator = lcm(&denominator, element.denominator());
            first = first.or_else(|| self.terms(element).into_iter().next());
        }
        match first {
            Some((number, _)) => RBig::from_parts_signed(numerator, denominator) * number.signum(),
            None => RBig::ONE,
        }
    }

    /// An element as a rational number times a sum with coprime integers.
    fn split(&self, element: &Polynomial) -> (RBig, Expression) {
        let content = self.content([element]);
        let sum = self.sum(&element.scaled(&(RBig::ONE / &content)));
        (content, sum)
    }

    /// A polynomial in x, divided by a number that leaves integers.
    fn polynomial(&self, coefficients: &[Polynomial], content: &RBig) -> Expression {
        let term = |(coefficient, monomial): (&Polynomial, Expression)| {
            let integral = coefficient.scaled(&(RBig::ONE / content));
            if monomial.is_one() {
                return self.sum(&integral);
            }
            let (number, sum) = self.split(&integral);
            Expression::product([Expression::number(number.numerator()), sum, monomial])
        };
        Expression::sum(monomials(coefficients).map(term))
    }

    /// A factor as a rational number times a polynomial with coprime integers. A root at 0 stands outside the bracket.
    fn bracket(&self, factor: &Factor<Polynomial>) -> (RBig, Expression) {
        let Factor { u, v, .. } = factor;
        let content = self.content(u.iter().chain(v).rev());
        if v.iter().all(Polynomial::is_zero) {
            let zeros = u.iter().take_while(|c| c.is_zero()).count();
            let power = Expression::Variable('x').power(zeros);
            let rest = self.polynomial(&u[zeros..], &content);
            return (content, Expression::product([power, rest]));
        }
        let content_of_v = self.content(v.iter().rev());
        let number = Expression::number((&content_of_v / &content).numerator());
        let v = Expression::product([number, self.polynomial(v, &content_of_v)]);
        let sum = on_curve(self.polynomial(u, &content), v);
        (content, sum)
    }

    /// A rational number times a constant.
    fn fraction(&self, mut rational: RBig, constant: &[(Polynomial, isize)]) -> Fraction {
        let mut sums = Vec::new();
        for (element, exponent) in constant {
            let (content, sum) = self.split(element);
            rational *= content.pow(*exponent);
            sums.push((sum, *exponent));
        }
        let mut fraction = Fraction::default();
        fraction.push(Expression::number(rational.numerator()), 1, None);
        fraction.push(Expression::number(rational.denominator()), -1, None);
        for (sum, exponent) in sums {
            fraction.push(sum, exponent, None);
        }
        fraction
    }

    /// The arrangement of an exact function.
    pub(super) fn layout(&self, equation: &Equation<Polynomial>, field: &Field) -> Layout {
        let brackets: Vec<_> = equation
            .factors
            .iter()
            .map(|factor| self.bracket(factor))
            .collect();
        let fraction = |product: &Product<Polynomial>| {
            let mut rational = RBig::ONE;
            for &(index, exponent) in &product.powers {
                rational *= brackets[index].0.pow(exponent);
            }
            let mut fraction = match shorter_inverse(field, &rational, &product.constant) {
                Some(inverse) => self.fraction(RBig::ONE, &[(inverse, -1)]),
                None => self.fraction(rational, &product.constant),
            };
            // The factor that begins with x comes first: x(x − 1)², not (x − 1)² x.
            let mut powers = product.powers.clone();
            powers.sort_by_key(|&(index, _)| matches!(brackets[index].1, Expression::Sum(_)));
            for (index, exponent) in powers {
                fraction.push(brackets[index].1.clone(), exponent, Some(index));
            }
            fraction.with_sign_inside()
        };
        let constant = |constant: &Constant<Polynomial>| self.fraction(RBig::ONE, constant).whole();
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
}

/// The inverse of a rational number times a constant, if that is clearly shorter to write.
fn shorter_inverse(
    field: &Field,
    rational: &RBig,
    constant: &[(Polynomial, isize)],
) -> Option<Polynomial> {
    let [(element, 1)] = constant else {
        return None;
    };
    if field.degree() > INVERTED_TO_DEGREE {
        return None;
    }
    let inverse = field.inverse(&element.scaled(rational))?;
    let is_shorter = 4 * inverse.primitive().height() < 3 * element.primitive().height();
    is_shorter.then_some(inverse)
}
