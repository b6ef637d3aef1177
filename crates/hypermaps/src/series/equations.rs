//! The functional equations of Corollary 2, corrected, as identities between truncated series.
//! They are written out in docs/mathematics.md. W is the list of all marks but v₁.

use itertools::{Itertools, iproduct};
use serde::Serialize;

use super::laurent::{Laurent, U, V, X, Y, Z};
use super::multirooted_terms::Multirooted;
use crate::{Error, Progress, Result};

/// The forms of the functional equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Equation {
    /// Corollary 2 itself, in which x and y change places.
    Exchanged,
    /// Its variant without that exchange.
    Plain,
    /// The equation that is linear in K_g = H_g/(xu). It leaves out genus 0 with one root.
    Grouped,
    /// A(v)² = B(v), for genus 0 with one root.
    Quadratic,
}

/// An equation whose two sides were equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EquationCheck {
    /// Which equation.
    pub equation: Equation,
    /// How many non-zero coefficients each side had.
    pub coefficients: usize,
}

/// The equations that hold, and the first power of z at which the printed one does not.
pub(super) fn test(
    family: &Multirooted,
    genus: usize,
    marks: &[usize],
    progress: Progress,
) -> Result<(Vec<EquationCheck>, Option<usize>)> {
    let sides = Sides {
        family,
        genus,
        others: &marks[1..],
    };
    let last = if sides.is_base() {
        Equation::Quadratic
    } else {
        Equation::Grouped
    };
    let mut checks = Vec::new();
    for equation in [Equation::Exchanged, Equation::Plain, last] {
        let (left, right) = match equation {
            Equation::Exchanged => (sides.whole(), sides.exchanged(one())),
            Equation::Plain => (sides.whole(), sides.plain()),
            Equation::Grouped => sides.grouped(),
            Equation::Quadratic => sides.quadratic(),
        };
        if left != right {
            return Err(Error::CheckFailed(format!(
                "the functional equation ({equation:?}) does not hold"
            )));
        }
        checks.push(EquationCheck {
            equation,
            coefficients: left.terms.len(),
        });
        progress(checks.len() as f64 / 4.0);
    }
    let misprinted = sides.exchanged(Laurent::monomial(1, &[(Y, 1), (X, -1)]));
    let error = misprinted - sides.whole();
    let first_wrong = error.terms.keys().next();
    Ok((checks, first_wrong.map(|exponents| exponents[Z] as usize)))
}

/// The product of some variables.
fn product_of(variables: &[usize]) -> Laurent {
    Laurent::monomial(1, &variables.iter().map(|&it| (it, 1)).collect_vec())
}

fn reciprocal(variable: usize) -> Laurent {
    Laurent::monomial(1, &[(variable, -1)])
}

fn number(value: i128) -> Laurent {
    Laurent::monomial(value, &[])
}

fn one() -> Laurent {
    number(1)
}

/// M(v₁) = 1 − v₁.
fn m() -> Laurent {
    one() - product_of(&[V])
}

fn exchange_x_and_y(series: Laurent) -> Laurent {
    series.map(|mut at, value| {
        at.swap(X, Y);
        [(at, value)]
    })
}

fn at_v1_equal_to_1(series: Laurent) -> Laurent {
    series.map(|mut at, value| {
        at[V] = 0;
        [(at, value)]
    })
}

struct Sides<'a> {
    family: &'a Multirooted,
    genus: usize,
    /// The list W.
    others: &'a [usize],
}

impl Sides<'_> {
    fn is_base(&self) -> bool {
        self.genus == 0 && self.others.is_empty()
    }

    /// W − X.
    fn others_without(&self, taken: &[usize]) -> Vec<usize> {
        let others = self.others.iter().copied();
        others.filter(|it| !taken.contains(it)).collect()
    }

    /// H_j(v₁, X).
    fn h(&self, genus: usize, others: &[usize]) -> Laurent {
        self.family.series(genus, &[&[V], others].concat())
    }

    /// H_g(v₁, W).
    fn whole(&self) -> Laurent {
        self.h(self.genus, self.others)
    }

    /// The sum of `product` over H_j(v₁, X) and H_{g−j}(v₁, W − X), which is also told whether
    /// each of them is H₀(v₁).
    fn splits(&self, product: impl Fn(Laurent, Laurent, [bool; 2]) -> Laurent) -> Laurent {
        let sublists = self.others.iter().copied().powerset();
        let mut sum = number(0);
        for (taken, j) in iproduct!(sublists, 0..=self.genus) {
            let left = self.others_without(&taken);
            let first_is_base = j == 0 && taken.is_empty();
            let second_is_base = j == self.genus && left.is_empty();
            let first = self.h(j, &taken);
            let second = self.h(self.genus - j, &left);
            sum = sum + product(first, second, [first_is_base, second_is_base]);
        }
        sum
    }

    /// H_{g−1}(v₁, v₁, W).
    fn handle(&self) -> Laurent {
        if self.genus == 0 {
            return number(0);
        }
        let marks = [&[V], self.others].concat();
        self.h(self.genus - 1, &marks)
    }

    /// U[H_g] = Σ_j v_j ∂/∂v_j ( v_j (H_g(v_j, W − v_j) − H_g(v₁, W − v_j))/(v_j − v₁) ).
    fn merges(&self) -> Laurent {
        let mut sum = number(0);
        for &mark in self.others {
            let rest = self.others_without(&[mark]);
            let difference = self.h(self.genus, &rest).divided_difference(Some(mark));
            let inner = product_of(&[mark]) * difference;
            let derivative = inner.map(|at, value| [(at, value * i128::from(at[mark]))]);
            sum = sum + derivative;
        }
        sum
    }

    /// The terms of the right side that are linear in the series.
    fn linear_terms(&self) -> Laurent {
        product_of(&[V, Z]) * reciprocal(U) * self.handle()
            + product_of(&[V, U, Z]) * (self.whole().divided_difference(None) + self.merges())
    }

    fn right_side(&self, products: Laurent, linear_terms: Laurent) -> Laurent {
        let side = product_of(&[V, Z]) * reciprocal(U) * products + linear_terms;
        if self.is_base() {
            let empty_hypermap = product_of(&[X, U]);
            side + empty_hypermap
        } else {
            side
        }
    }

    /// The paper prints y/x for `extra`, which should be 1.
    fn exchanged(&self, extra: Laurent) -> Laurent {
        let products = self.splits(|first, second, _| exchange_x_and_y(first) * second);
        self.right_side(extra * products, exchange_x_and_y(self.linear_terms()))
    }

    fn plain(&self) -> Laurent {
        let products = self.splits(|first, second, [first_is_base, _]| {
            if first_is_base {
                (first + product_of(&[Y, U]) - product_of(&[X, U])) * second
            } else {
                first * second
            }
        });
        self.right_side(products, self.linear_terms())
    }

    /// A(v₁) = v₁uz + M(v₁) (1 + v₁z (x − y − 2H₀(v₁)/u)).
    fn a(&self) -> Laurent {
        let bracket =
            product_of(&[X]) - product_of(&[Y]) - number(2) * reciprocal(U) * self.h(0, &[]);
        product_of(&[V, U, Z]) + m() * (one() + product_of(&[V, Z]) * bracket)
    }

    fn grouped(&self) -> (Laurent, Laurent) {
        let k = |series: Laurent| reciprocal(X) * reciprocal(U) * series;
        let products = self.splits(|first, second, base| match base {
            [false, false] => k(first) * k(second),
            _ => number(0),
        });
        let with_m = product_of(&[X]) * products
            + reciprocal(U) * k(self.handle())
            + product_of(&[U]) * k(self.merges());
        let right = m() * with_m + product_of(&[U]) * k(at_v1_equal_to_1(self.whole()));
        (self.a() * k(self.whole()), product_of(&[V, Z]) * right)
    }

    fn quadratic(&self) -> (Laurent, Laurent) {
        let square = product_of(&[V, U, Z])
            + m() * (one() + product_of(&[V, Z]) * (product_of(&[X]) - product_of(&[Y])));
        let rest = product_of(&[X]) * m() + product_of(&[V, Z]) * at_v1_equal_to_1(self.whole());
        let b = square.clone() * square - number(4) * product_of(&[V, Z]) * m() * rest;
        (self.a() * self.a(), b)
    }
}
