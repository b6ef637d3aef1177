//! Points (p, q, r), and what the parametrisation makes of them.

use std::str::FromStr;

use itertools::Itertools;
use num_bigint::BigInt;

use super::field::{Field, Rational};
use super::limits;
use super::recursion::rooted_series_at;
use crate::{Error, Result};

/// Values of the parameters p, q and r.
#[derive(Clone, Debug)]
pub(super) struct Point<F> {
    pub(super) p: F,
    pub(super) q: F,
    pub(super) r: F,
}

impl<F: Field> Point<F> {
    /// (1/8, 2/8, 3/8): a regular point at which the values are short.
    pub(super) fn eighths() -> Self {
        let [p, q, r] = [1, 2, 3].map(|n| F::integer(n) / F::integer(8));
        Self { p, q, r }
    }

    pub(super) fn parts(&self) -> [F; 3] {
        [self.p.clone(), self.q.clone(), self.r.clone()]
    }

    /// e₁ = p + q + r, e₂ = pq + pr + qr and e₃ = pqr.
    pub(super) fn elementary(&self) -> [F; 3] {
        let [p, q, r] = self.parts();
        let (sum, product) = (p.clone() + q.clone(), p * q);
        [
            sum.clone() + r.clone(),
            product.clone() + sum * r.clone(),
            product * r,
        ]
    }

    /// Δ = (1 − p − q − r)² − 4pqr.
    pub(super) fn delta(&self) -> F {
        let [e1, _, e3] = self.elementary();
        (F::integer(1) - e1).power(2) - F::integer(4) * e3
    }

    /// x = p(1 − q − r), y = r(1 − p − q) and u = q(1 − p − r).
    pub(super) fn marks(&self) -> [F; 3] {
        let [e1, ..] = self.elementary();
        [&self.p, &self.r, &self.q].map(|it| it.clone() * (F::integer(1) - e1.clone() + it.clone()))
    }

    /// Whether the recursion can run here: it divides by x, u, 1 − q and Δ.
    pub(super) fn is_regular(&self) -> bool {
        let [x, _, u] = self.marks();
        x * u * (F::integer(1) - self.q.clone()) * self.delta() != F::integer(0)
    }

    /// V = 1/(1 − q).
    pub(super) fn double_root(&self) -> F {
        F::integer(1) / (F::integer(1) - self.q.clone())
    }
}

/// Rational values of p, q and r at which the recursion at v = V can run.
///
/// ```
/// use hypermaps::series::RationalPoint;
///
/// let point: RationalPoint = "1/8, 1/4, 3/8".parse()?;
/// assert_eq!(point.value(1)?, (315.into(), 16.into()));
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RationalPoint(Point<Rational>);

impl RationalPoint {
    /// H_g here, as a numerator and a positive denominator, by Proposition 2 and from no counts.
    pub fn value(&self, genus: usize) -> Result<(BigInt, BigInt)> {
        limits::EXACT_RECURSION_GENUS.check(genus)?;
        Ok(rooted_series_at(genus, &self.0).into())
    }
}

impl FromStr for RationalPoint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let malformed =
            || Error::Invalid("A point is three fractions p, q and r, such as 1/8,1/4,3/8.".into());
        let fraction = |text: &str| {
            let (above, below) = text.split_once('/').unwrap_or((text, "1"));
            match [above, below].map(|part| part.trim().parse::<i32>()) {
                [Ok(above), Ok(below @ 1..)] => {
                    let height = above.unsigned_abs().max(below.unsigned_abs());
                    limits::POINT_HEIGHT.check(height as usize)?;
                    Ok(Rational::new(above.into(), below.into()))
                }
                _ => Err(malformed()),
            }
        };
        let (p, q, r) = text
            .split(',')
            .map(fraction)
            .collect_tuple()
            .ok_or_else(malformed)?;
        let point = Point {
            p: p?,
            q: q?,
            r: r?,
        };
        if !point.is_regular() {
            return Err(Error::Invalid(
                "The recursion divides by p, q, 1-q, 1-q-r, 1-p-r and (1-p-q-r)^2-4pqr, and one of \
                 them is 0 at this point. Choose another point."
                    .into(),
            ));
        }
        Ok(Self(point))
    }
}
