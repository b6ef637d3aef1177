//! The one law by which things keep apart.

/// (reach − distance)² / (2 distance) within reach, with its force and its stiffness.
#[inline]
pub(super) fn barrier(distance: f64, reach: f64) -> (f64, f64, f64) {
    if distance >= reach {
        return (0.0, 0.0, 0.0);
    }
    let inverse = distance.recip();
    let ratio = reach * inverse;
    (
        0.5 * (reach - distance) * (ratio - 1.0),
        0.5 * (ratio * ratio - 1.0),
        ratio * ratio * inverse,
    )
}
