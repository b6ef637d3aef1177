//! The one law by which things keep apart.

/// A potential at some distance.
#[derive(Clone, Copy, Default)]
pub(super) struct Potential {
    pub(super) energy: f64,
    /// Minus its derivative.
    pub(super) force: f64,
    /// Its second derivative, or a bound on that.
    pub(super) stiffness: f64,
}

/// (reach − distance)² / (2 distance) within reach, and nothing beyond.
#[inline]
pub(super) fn barrier(distance: f64, reach: f64) -> Potential {
    if distance >= reach {
        return Potential::default();
    }
    let inverse = distance.recip();
    let ratio = reach * inverse;
    Potential {
        energy: 0.5 * (reach - distance) * (ratio - 1.0),
        force: 0.5 * (ratio * ratio - 1.0),
        stiffness: ratio * ratio * inverse,
    }
}
