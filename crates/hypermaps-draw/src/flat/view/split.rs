//! Where the parallelogram of a torus parts a curve.

use itertools::iproduct;
use kurbo::{Affine, BezPath, ParamCurve, PathSeg, Point, Vec2};

use crate::flat::Surface;
use crate::geometry::{coordinates, ends};

/// A curve on the torus that ends at a copy of its node is parted where it first leaves the
/// parallelogram, and the rest is moved to end at the node itself.
pub(super) fn split(curve: &BezPath, surface: &Surface) -> Vec<BezPath> {
    let &Surface::Torus { corner, periods } = surface else {
        return vec![curve.clone()];
    };
    let cell = |at: Point| coordinates(at - corner, periods).floor();
    let (_, end) = ends(curve);
    let last_cell = cell(end);
    if last_cell == Vec2::ZERO {
        return vec![curve.clone()];
    }
    let segments: Vec<PathSeg> = curve.segments().collect();
    let Some((index, time)) = first_exit(&segments, |at| cell(at) != Vec2::ZERO) else {
        return vec![curve.clone()];
    };
    if (segments[index].eval(time) - end).hypot() < 0.01 {
        return vec![curve.clone()];
    }
    let mut before = segments[..index].to_vec();
    before.push(segments[index].subsegment(0.0..time));
    let mut after = vec![segments[index].subsegment(time..1.0)];
    after.extend(&segments[index + 1..]);
    let back = Affine::translate(-periods[0] * last_cell.x - periods[1] * last_cell.y);
    vec![joined(&before), back * joined(&after)]
}

/// The segment and the time at which a curve is first outside, by probing and then by bisection.
fn first_exit(segments: &[PathSeg], is_outside: impl Fn(Point) -> bool) -> Option<(usize, f64)> {
    /// For each segment. Fewer would be quicker, but could miss a brief exit at a corner.
    const PROBES: u32 = 16;
    const BISECTIONS: usize = 30;
    let times = (1..=PROBES).map(|k| f64::from(k) / f64::from(PROBES));
    let (index, mut outside) = iproduct!(0..segments.len(), times)
        .find(|&(index, time)| is_outside(segments[index].eval(time)))?;
    let mut inside = outside - 1.0 / f64::from(PROBES);
    for _ in 0..BISECTIONS {
        let middle = (inside + outside) / 2.0;
        if is_outside(segments[index].eval(middle)) {
            outside = middle;
        } else {
            inside = middle;
        }
    }
    Some((index, outside))
}

/// One path through segments that follow each other up to rounding.
fn joined(segments: &[PathSeg]) -> BezPath {
    let mut path = BezPath::new();
    path.move_to(segments[0].start());
    path.extend(segments.iter().map(PathSeg::as_path_el));
    path
}
