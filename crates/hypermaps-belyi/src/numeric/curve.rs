//! A numerical elliptic curve, with the nodes of a hypermap on it.

use super::theta::{Powers, derivatives};
use crate::float::Complex;

/// A point of a curve, other than its origin.
#[derive(Clone, Debug)]
pub struct Point {
    pub x: Complex,
    pub y: Complex,
}

impl Point {
    /// (℘, ℘′/2) at log(w/u), for the periods 2πi and 2πiτ. There ℘ = E₂/12 − (log θ)″.
    pub(super) fn new(point: &Powers, origin: &Powers, e2: &Complex) -> Self {
        let [theta, derivatives @ ..] = derivatives::<4>(point, origin);
        let inverse = theta.inverse();
        let [first, second, third] = derivatives.map(|derivative| derivative * &inverse);
        let log_second = second - first.square();
        let log_third = third - &first * (Complex::from(3) * &log_second + first.square());
        Self {
            x: e2 / Complex::from(12) - log_second,
            y: -log_third.times_power_of_two(-1),
        }
    }

    /// (x/u², y/u³).
    pub fn rescaled(&self, u: &Complex) -> Self {
        Self {
            x: &self.x / u.pow(2),
            y: &self.y / u.pow(3),
        }
    }
}

/// y² = x³ + a₄x + a₆, with one node as its origin.
#[derive(Clone, Debug)]
pub struct Curve {
    pub a4: Complex,
    pub a6: Complex,
    /// The place of each node. The origin has none.
    pub points: Vec<Option<Point>>,
    /// The orders of β and β − 1 at the origin.
    pub orders: [i64; 2],
    /// Near the origin, β and β − 1 are these times (−x/y)^order.
    pub leading: [Complex; 2],
}

impl Curve {
    /// Klein's invariant.
    pub fn j(&self) -> Complex {
        let cube = Complex::from(4) * self.a4.pow(3);
        Complex::from(1728) * &cube / (&cube + Complex::from(27) * self.a6.square())
    }

    /// The same curve in the coordinates x/u² and y/u³.
    pub fn rescaled(&self, u: &Complex) -> Self {
        let moved = |point: &Option<Point>| Some(point.as_ref()?.rescaled(u));
        Self {
            a4: &self.a4 / u.pow(4),
            a6: &self.a6 / u.pow(6),
            points: self.points.iter().map(moved).collect(),
            orders: self.orders,
            leading: [0, 1].map(|side| &self.leading[side] * u.powi(-self.orders[side])),
        }
    }
}
