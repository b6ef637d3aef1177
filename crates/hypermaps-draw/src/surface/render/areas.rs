//! The faces in sight and their shading, traced from the raster. A face is one area in its tint, under
//! a pile of faint shadows, each smaller than the last.

use std::collections::BTreeMap;

use kurbo::{BezPath, Line, Point};

use super::raster::{PER_PIXEL, Raster, SAMPLES};
use crate::geometry::{distance, polygon};

/// The opacity of one shadow. Fainter ones shade more smoothly, and make a larger file.
pub(super) const SHADOW_OPACITY: f64 = 0.02;
/// How far a traced border may be moved to save a point, in samples.
const TOLERANCE: f64 = 0.45;

/// A face, and how many shadows deep. Depth 0 is the whole of the face.
pub(super) type Band = (usize, u8);

/// After k shadows of opacity o, the shade is s = 1 − (1 − o)^k. To second order, k o = s + `BEND` s².
const BEND: f64 = 0.6;

/// The shade in the middle of the band that is so many shadows deep.
pub(super) fn shade_at(depth: u8) -> f64 {
    let sum = f64::from(depth) * SHADOW_OPACITY;
    ((1.0 + 4.0 * BEND * sum).sqrt() - 1.0) / (2.0 * BEND)
}

/// The border of each band, to be filled by the non-zero rule.
pub(super) fn trace(raster: &Raster) -> BTreeMap<Band, BezPath> {
    let depth = |shade: f32| {
        let shadows = (shade + BEND as f32 * shade * shade) / SHADOW_OPACITY as f32 + 0.5;
        shadows.clamp(0.0, (u64::BITS - 1) as f32)
    };
    let field: Vec<_> = raster
        .samples
        .iter()
        .map(|sample| (sample.face, depth(sample.shade)))
        .collect();
    let mut tracer = Tracer {
        field: &field,
        traced: vec![0; field.len()],
    };
    let mut bands: BTreeMap<Band, BezPath> = BTreeMap::new();
    for (index, pair) in field.windows(2).enumerate() {
        let [(left_face, left), (Some(face), depth)] = *pair else {
            continue;
        };
        let first = if left_face == Some(face) {
            left as u8 + 1
        } else {
            0
        };
        for depth in first..=depth as u8 {
            if tracer.traced[index + 1] >> depth & 1 == 0 {
                let border = simplified(&tracer.border(index + 1, face, depth));
                if border.len() > 3 {
                    bands
                        .entry((face.into(), depth))
                        .or_default()
                        .extend(polygon(border));
                }
            }
        }
    }
    bands
}

struct Tracer<'a> {
    /// The face and the depth of shadow at each sample.
    field: &'a [(Option<u8>, f32)],
    /// For each sample, the depths whose borders have passed on its left.
    traced: Vec<u64>,
}

impl Tracer<'_> {
    /// Walks round a band from a sample at its left edge, always looking out of it.
    fn border(&mut self, start: usize, face: u8, depth: u8) -> Vec<Point> {
        const WAYS: [(isize, isize); 4] = [(-1, 0), (0, 1), (1, 0), (0, -1)];
        let moved = |index: usize, way: usize| {
            index.wrapping_add_signed(WAYS[way].0 + WAYS[way].1 * SAMPLES as isize)
        };
        let is_inside = |index: usize| {
            self.field[index].0 == Some(face) && self.field[index].1 >= f32::from(depth)
        };
        let mut at = start;
        let mut out = 0;
        let mut points = Vec::new();
        while points.is_empty() || (at, out) != (start, 0) {
            if out == 0 {
                self.traced[at] |= 1 << depth;
            }
            let inner = self.field[at];
            let outer = self.field[moved(at, out)];
            let share = if outer.0 == inner.0 {
                f64::from((inner.1 - f32::from(depth)) / (inner.1 - outer.1))
            } else {
                0.5
            };
            points.push(Point::new(
                (at % SAMPLES) as f64 + share * WAYS[out].0 as f64,
                (at / SAMPLES) as f64 + share * WAYS[out].1 as f64,
            ));
            let onward = (out + 1) % 4;
            let ahead = moved(at, onward);
            (at, out) = match (is_inside(ahead), is_inside(moved(ahead, out))) {
                (false, _) => (at, onward),
                (true, false) => (ahead, out),
                (true, true) => (moved(ahead, out), (out + 3) % 4),
            };
        }
        points
    }
}

/// A ring with its stairs evened out, thinned by Douglas and Peucker's method, in tenths of a pixel.
fn simplified(ring: &[Point]) -> Vec<Point> {
    let five = |index: usize| {
        (index..index + 5)
            .map(|index| ring[index % ring.len()].to_vec2())
            .sum::<kurbo::Vec2>()
    };
    let even: Vec<Point> = (0..=ring.len())
        .step_by(2)
        .map(|index| (five(index) / 5.0).to_point())
        .collect();
    let mut kept = vec![even[0]];
    let mut stretches = vec![(0, even.len() - 1)];
    while let Some((from, to)) = stretches.pop() {
        let chord = Line::new(even[from], even[to]);
        let strays = (from + 1..to).map(|index| (distance(even[index], chord), index));
        match strays.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((stray, index)) if stray > TOLERANCE => {
                stretches.extend([(index, to), (from, index)])
            }
            _ => kept.push(even[to]),
        }
    }
    let pixels = |samples: f64| (10.0 * samples / PER_PIXEL).round() / 10.0;
    kept.iter()
        .map(|at| Point::new(pixels(at.x), pixels(at.y)))
        .collect()
}
