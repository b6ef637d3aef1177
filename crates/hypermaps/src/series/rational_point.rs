use std::str::FromStr;

use itertools::Itertools;
use num_bigint::BigInt;

use super::field::Rational;
use super::limits;
use super::point::Point;
use super::recursion::rooted_series_at;
use crate::{Error, Result};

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
        let Some((p, q, r)) = text.split(',').collect_tuple() else {
            return Err(malformed());
        };
        let point = Point {
            p: read_fraction(p)?,
            q: read_fraction(q)?,
            r: read_fraction(r)?,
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

fn read_fraction(text: &str) -> Result<Rational> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let numerator: i32 = numerator.trim().parse().map_err(|_| malformed())?;
    let denominator: i32 = denominator.trim().parse().map_err(|_| malformed())?;
    if denominator < 1 {
        return Err(malformed());
    }
    let height = numerator.unsigned_abs().max(denominator.unsigned_abs());
    limits::POINT_HEIGHT.check(height as usize)?;
    Ok(Rational::new(numerator.into(), denominator.into()))
}

fn malformed() -> Error {
    Error::Invalid("A point is three fractions p, q and r, such as 1/8,1/4,3/8.".into())
}
