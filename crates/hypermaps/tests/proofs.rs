//! The proof of every closed form on offer. With θ = z d/dz, the recurrence of Kazarian and Zograf says
//!
//! ```text
//! (θ+1) H_g = z S₁ (2θ+1) H_g + z² S₂ θH_g + z² (θ+1)² θH_(g−1) + z² Σ (4+6θ)H_i · θH_(g−i) + [g=0] 2z xyu
//! ```
//!
//! That fixes each coefficient from earlier ones, so forms that satisfy it as rational functions are right.

use std::ops::{Add, Mul};

use hypermaps::series::{ClosedForm, Parameter, limits};
use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::Zero;

/// The non-zero terms of a polynomial in up to three variables.
#[derive(Clone, Debug, PartialEq)]
struct Poly(Vec<([usize; 3], BigInt)>);

fn poly(terms: &[(i32, [usize; 3])]) -> Poly {
    Poly::sum(terms.iter().map(|&(value, powers)| (powers, value.into())))
}

/// From degree 0 upward.
fn univariate(coefficients: &[i32]) -> Poly {
    let terms = coefficients.iter().enumerate();
    Poly::sum(terms.map(|(power, &value)| ([power, 0, 0], value.into())))
}

impl Poly {
    fn sum(terms: impl Iterator<Item = ([usize; 3], BigInt)>) -> Self {
        let sorted = terms.sorted_by_key(|term| term.0);
        let merged = sorted.coalesce(|a, b| {
            if a.0 == b.0 {
                Ok((a.0, a.1 + b.1))
            } else {
                Err((a, b))
            }
        });
        Self(merged.filter(|term| !term.1.is_zero()).collect())
    }

    fn degree(&self, variable: usize) -> usize {
        self.0
            .iter()
            .map(|term| term.0[variable])
            .max()
            .unwrap_or(0)
    }

    fn times(&self, factor: i64) -> Self {
        Self::sum(
            self.0
                .iter()
                .map(|(powers, value)| (*powers, value * factor)),
        )
    }

    fn power(&self, exponent: usize) -> Self {
        (0..exponent).fold(univariate(&[1]), |product, _| &product * self)
    }

    /// The derivative along a vector field.
    fn along(&self, field: &[Self]) -> Self {
        let mut sum = poly(&[]);
        for (variable, component) in field.iter().enumerate() {
            sum = sum + &self.derivative(variable) * component;
        }
        sum
    }

    fn derivative(&self, variable: usize) -> Self {
        let terms = self.0.iter().filter(|(powers, _)| powers[variable] > 0);
        Self::sum(terms.map(|(powers, value)| {
            let mut lowered = *powers;
            lowered[variable] -= 1;
            (lowered, value * powers[variable])
        }))
    }
}

impl Add for Poly {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::sum(self.0.into_iter().chain(other.0))
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        let sizes = [0, 1, 2].map(|variable| self.degree(variable) + other.degree(variable) + 1);
        let place = |[i, j, k]: [usize; 3]| (i * sizes[1] + j) * sizes[2] + k;
        let mut sums = vec![BigInt::ZERO; sizes.iter().product()];
        for (a, left) in &self.0 {
            for (b, right) in &other.0 {
                sums[place(*a) + place(*b)] += left * right;
            }
        }
        let places = itertools::iproduct!(0..sizes[0], 0..sizes[1], 0..sizes[2]).map(Into::into);
        Poly(places.zip(sums).filter(|term| !term.1.is_zero()).collect())
    }
}

/// A polynomial over a power of the equation's denominator.
struct Fraction {
    numerator: Poly,
    power: usize,
}

/// The factors of the equation's terms, each times a common factor.
struct Factors {
    one: Poly,
    z_s1: Poly,
    z_squared_s2: Poly,
    z_squared: Poly,
    z_xyu: Poly,
}

/// The equation in the variables of one parameter.
struct Equation {
    denominator: Poly,
    /// θ moves each variable by one of these, over the denominator.
    field: Vec<Poly>,
    /// Whether z has been scaled to 1. Then θ also multiplies H_g by 2g − 2, since its terms are homogeneous.
    is_scaled: bool,
    factors: Factors,
    /// The numerator of H_g, from the polynomial that is derived.
    numerator: fn(usize, &Poly) -> Poly,
}

impl Equation {
    /// z = t / (1+2t)², and the common factor is (1+2t)⁴.
    fn in_t() -> Self {
        let t = univariate(&[0, 1]);
        let square = univariate(&[1, 2]).power(2);
        let z = &t * &square;
        Self {
            denominator: &univariate(&[1, 1]) * &univariate(&[1, -2]),
            field: vec![&univariate(&[0, 1, 2]) * &univariate(&[1, 1])],
            is_scaled: false,
            factors: Factors {
                one: square.power(2),
                z_s1: z.times(3),
                z_squared_s2: t.power(2).times(3),
                z_squared: t.power(2),
                z_xyu: z,
            },
            numerator: |genus, q| {
                let front = if genus < 2 {
                    univariate(&[1])
                } else {
                    univariate(&[4, 8])
                };
                let known =
                    &univariate(&[0, 1]).power(2 * genus + 1) * &univariate(&[1, 1]).power(genus);
                &(&known * &front) * q
            },
        }
    }

    /// x = y = u = τ(1 − 2τ). The form's factor z^(2g−2) undoes the scaling.
    fn in_tau() -> Self {
        let z = univariate(&[0, 1, -2]);
        Self {
            denominator: &univariate(&[1, -1]) * &univariate(&[1, -4]),
            field: vec![&z * &univariate(&[1, -1])],
            is_scaled: true,
            factors: Factors {
                one: univariate(&[1]),
                z_s1: z.times(3),
                z_squared_s2: z.power(2).times(3),
                z_squared: univariate(&[1]),
                z_xyu: z.power(3),
            },
            numerator: |genus, t| {
                let front = univariate(&[0, 0, 0, if genus < 2 { 1 } else { 4 }]);
                &(&front * &univariate(&[1, -1]).power(genus)) * t
            },
        }
    }

    /// In the elementary symmetric functions of p, q and r. X₁, X₂ and X₃ are those of x, y and u.
    fn in_pqr() -> Self {
        let x1 = poly(&[(1, [1, 0, 0]), (-2, [0, 1, 0])]);
        let x2 = poly(&[
            (1, [0, 1, 0]),
            (-3, [0, 0, 1]),
            (-1, [1, 1, 0]),
            (1, [1, 0, 1]),
            (1, [0, 2, 0]),
        ]);
        let x3 = poly(&[
            (1, [0, 0, 1]),
            (-2, [1, 0, 1]),
            (1, [2, 0, 1]),
            (1, [0, 1, 1]),
            (-1, [1, 1, 1]),
            (1, [0, 0, 2]),
        ]);
        let delta = univariate(&[1, -2, 1]) + poly(&[(-4, [0, 0, 1])]);
        let field = vec![
            univariate(&[0, 1, -2, 1])
                + poly(&[
                    (-2, [1, 1, 0]),
                    (-2, [1, 0, 1]),
                    (2, [0, 1, 0]),
                    (6, [0, 0, 1]),
                ]),
            poly(&[
                (1, [2, 1, 0]),
                (-3, [1, 1, 0]),
                (1, [1, 0, 1]),
                (-4, [0, 1, 1]),
                (2, [0, 1, 0]),
                (3, [0, 0, 1]),
            ]),
            poly(&[
                (1, [2, 0, 1]),
                (-4, [1, 0, 1]),
                (2, [0, 1, 1]),
                (-6, [0, 0, 2]),
                (3, [0, 0, 1]),
            ]),
        ];
        // So the field is Euler's operator in x, y and u.
        for (degree, function) in (1..).zip([&x1, &x2, &x3]) {
            assert_eq!(function.along(&field), &function.times(degree) * &delta);
        }
        let s2 = x2.times(4) + x1.power(2).times(-1);
        Self {
            denominator: delta,
            field,
            is_scaled: true,
            factors: Factors {
                one: univariate(&[1]),
                z_s1: x1,
                z_squared_s2: s2,
                z_squared: univariate(&[1]),
                z_xyu: x3,
            },
            numerator: |genus, p| {
                let complements = univariate(&[1, -1]) + poly(&[(1, [0, 1, 0]), (-1, [0, 0, 1])]);
                &(&poly(&[(1, [0, 0, 1])]) * &complements.power(genus.min(1))) * p
            },
        }
    }

    /// (aθ + b) of a function of this genus.
    fn apply(&self, [a, b]: [i64; 2], genus: usize, function: &Fraction) -> Fraction {
        let shift = if self.is_scaled {
            2 * genus as i64 - 2
        } else {
            0
        };
        let above = &function.numerator;
        let below = &self.denominator;
        let power = function.power;
        let plain =
            below.power(2).times(a * shift + b) + below.along(&self.field).times(-a * power as i64);
        Fraction {
            numerator: &above.along(&self.field) * &below.times(a) + above * &plain,
            power: power + 2,
        }
    }

    /// Whether the last form satisfies the equation, given those of the genera before it.
    fn holds(&self, polynomials: &[Poly]) -> bool {
        let genus = polynomials.len() - 1;
        let form = |g: usize| Fraction {
            numerator: (self.numerator)(g, &polynomials[g]),
            power: (5 * g).saturating_sub(3),
        };
        let applied = |operator, g| self.apply(operator, g, &form(g));
        let factors = &self.factors;
        let mut terms = vec![
            (&factors.one, applied([-1, -1], genus)),
            (&factors.z_s1, applied([2, 1], genus)),
            (&factors.z_squared_s2, applied([1, 0], genus)),
        ];
        if genus == 0 {
            let two = Fraction {
                numerator: univariate(&[2]),
                power: 0,
            };
            terms.push((&factors.z_xyu, two));
        } else {
            let lower = genus - 1;
            let once = self.apply([1, 1], lower, &applied([1, 0], lower));
            let twice = self.apply([1, 1], lower, &once);
            terms.push((&factors.z_squared, twice));
        }
        for g in 0..=genus {
            let left = applied([6, 4], g);
            let right = applied([1, 0], genus - g);
            let product = Fraction {
                numerator: &left.numerator * &right.numerator,
                power: left.power + right.power,
            };
            terms.push((&factors.z_squared, product));
        }

        let common_power = terms.iter().map(|(_, term)| term.power).max().unwrap();
        let mut sum = poly(&[]);
        for (factor, term) in terms {
            let multiplier = factor * &self.denominator.power(common_power - term.power);
            sum = sum + &term.numerator * &multiplier;
        }
        sum.0.is_empty()
    }

    fn prove(&self, parameter: Parameter, last_genus: usize) {
        let mut polynomials = Vec::new();
        for genus in 0..=last_genus {
            let form = ClosedForm::derive(genus, parameter, &mut |_| {}).unwrap();
            let terms = form.polynomial().terms.iter().map(|term| {
                let mut powers = [0; 3];
                powers[..term.exponents.len()].copy_from_slice(&term.exponents);
                (powers, term.coefficient.clone())
            });
            polynomials.push(Poly::sum(terms));
            assert!(self.holds(&polynomials), "genus {genus}");
        }
        for genus in 0..=4 {
            // A wrong first or last coefficient, and a term far past all that were counted.
            let right = &polynomials[genus];
            for powers in [[0; 3], right.0.last().unwrap().0, [60, 0, 0]] {
                let wrong = right.clone() + poly(&[(1, powers)]);
                let mut spoilt = polynomials[..genus].to_vec();
                spoilt.push(wrong);
                assert!(!self.holds(&spoilt));
            }
        }
    }
}

#[test]
fn every_form_in_t_is_proved() {
    Equation::in_t().prove(Parameter::T, limits::GENUS_BY_DARTS.max);
}

#[test]
fn every_form_in_tau_is_proved() {
    Equation::in_tau().prove(Parameter::Tau, limits::GENUS_BY_DARTS.max);
}

#[test]
fn every_form_in_p_q_and_r_is_proved() {
    Equation::in_pqr().prove(Parameter::Pqr, limits::GENUS_IN_PQR.max);
}
