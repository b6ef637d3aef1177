//! Sparse Laurent polynomials in z, x, y, u and the marks of the roots, cut off at a power of z.

use std::collections::BTreeMap;
use std::ops::{Add, Mul, Sub};

use super::limits::{MULTIROOTED_ORDER, MULTIROOTED_ROOTS};

pub(super) const Z: usize = 0;
pub(super) const X: usize = 1;
pub(super) const Y: usize = 2;
pub(super) const U: usize = 3;
/// The mark of the first root. Those of the others follow it.
pub(super) const V: usize = 4;

pub(super) type Exponents = [i8; V + MULTIROOTED_ROOTS.max];
const _: () = assert!(2 * (MULTIROOTED_ORDER.max + 2) <= i8::MAX as usize);
// To order n with ρ roots, the coefficients add up to about (n+1)! n^ρ at most, whose square must fit an i128.
const _: () = assert!(MULTIROOTED_ORDER.max <= 14 && MULTIROOTED_ROOTS.max <= 4);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Laurent {
    /// The last power of z that is known.
    order: i8,
    /// No coefficient is 0. The powers of z come in increasing order.
    pub(super) terms: BTreeMap<Exponents, i128>,
}

impl Laurent {
    pub(super) fn new(order: i8, terms: impl IntoIterator<Item = (Exponents, i128)>) -> Self {
        let mut sums = BTreeMap::new();
        for (exponents, coefficient) in terms {
            if exponents[Z] <= order {
                *sums.entry(exponents).or_default() += coefficient;
            }
        }
        sums.retain(|_, coefficient| *coefficient != 0);
        Self { order, terms: sums }
    }

    /// An exact monomial, from its variables and their powers.
    pub(super) fn monomial(coefficient: i128, powers: &[(usize, i8)]) -> Self {
        let mut exponents = Exponents::default();
        for &(variable, power) in powers {
            exponents[variable] += power;
        }
        Self::new(i8::MAX, [(exponents, coefficient)])
    }

    /// Applies a linear map, given by what it makes of each term.
    pub(super) fn map<Image: IntoIterator<Item = (Exponents, i128)>>(
        &self,
        image: impl Fn(Exponents, i128) -> Image,
    ) -> Self {
        Self::new(
            self.order,
            self.terms.iter().flat_map(|(&at, &value)| image(at, value)),
        )
    }

    /// (G(w) − G(v₁))/(w − v₁), for G free of the variable w. `None` stands for w = 1.
    pub(super) fn divided_difference(&self, w: Option<usize>) -> Self {
        self.map(|at, value| {
            (0..at[V]).map(move |kept| {
                let mut image = at;
                image[V] = kept;
                if let Some(w) = w {
                    image[w] = at[V] - 1 - kept;
                }
                (image, value)
            })
        })
    }
}

impl Add for Laurent {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(
            self.order.min(other.order),
            self.terms.into_iter().chain(other.terms),
        )
    }
}

impl Sub for Laurent {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.map(|at, value| [(at, -value)]))
    }
}

impl Mul for Laurent {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let order = self.order.min(other.order);
        let products = self.terms.iter().flat_map(|(left, left_value)| {
            let in_reach = other
                .terms
                .iter()
                .take_while(move |(right, _)| left[Z] + right[Z] <= order);
            in_reach.map(move |(right, right_value)| {
                let exponents = std::array::from_fn(|i| left[i] + right[i]);
                (exponents, left_value * right_value)
            })
        });
        Self::new(order, products)
    }
}
