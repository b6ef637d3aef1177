//! Where the parallelogram of a torus parts a curve.

use kurbo::{Affine, BezPath, ParamCurve, Point, Vec2};

use crate::flat::Surface;
use crate::geometry::{coordinates, ends, polyline};

/// A curve on the torus that ends at a copy of its node is parted where it first leaves the
/// parallelogram, and the rest is moved to end at the node itself.
pub(super) fn split(curve: &BezPath, surface: &Surface) -> Vec<BezPath> {
    /// For each segment. Fewer would be quicker, but could miss a brief exit at a corner.
    const PROBES: u32 = 16;
    let &Surface::Torus { corner, periods } = surface else {
        return vec![curve.clone()];
    };
    let cell = |at: Point| coordinates(at - corner, periods).floor();
    let home = cell(ends(curve).1);
    let segments: Vec<_> = curve.segments().collect();
    let is_outside = |index: usize, t: f64| cell(segments[index].eval(t)) != Vec2::ZERO;
    let probes = (0..segments.len())
        .flat_map(|index| (1..=PROBES).map(move |k| (index, f64::from(k) / f64::from(PROBES))));
    let Some((index, mut outside)) = probes
        .filter(|_| home != Vec2::ZERO)
        .find(|&(index, t)| is_outside(index, t))
    else {
        return vec![curve.clone()];
    };
    let mut inside = outside - 1.0 / f64::from(PROBES);
    for _ in 0..30 {
        let middle = (inside + outside) / 2.0;
        if is_outside(index, middle) {
            outside = middle;
        } else {
            inside = middle;
        }
    }
    if (segments[index].eval(outside) - ends(curve).1).hypot() < 0.01 {
        return vec![curve.clone()];
    }
    let before = segments[..index]
        .iter()
        .copied()
        .chain([segments[index].subsegment(0.0..outside)]);
    let after = [segments[index].subsegment(outside..1.0)]
        .into_iter()
        .chain(segments[index + 1..].iter().copied());
    let back = Affine::translate(-periods[0] * home.x - periods[1] * home.y);
    vec![joined(before), back * joined(after)]
}

/// One path through segments that follow each other up to rounding.
fn joined(segments: impl Iterator<Item = kurbo::PathSeg>) -> BezPath {
    let mut segments = segments.peekable();
    let mut path = polyline(segments.peek().map(ParamCurve::start));
    path.extend(segments.map(|segment| segment.as_path_el()));
    path
}
