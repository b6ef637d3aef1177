//! The faces in sight and their shading, traced from the raster. A face is one area in its tint, under
//! a pile of faint shadows, each smaller than the last.

use std::collections::BTreeMap;

use kurbo::{BezPath, Line, Point, Vec2};

use super::raster::{PER_PIXEL, Raster, SAMPLES, Sample};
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

/// How many shadows deep a sample lies. The whole part is its band.
fn shadows(sample: &Sample) -> f32 {
    let shade = sample.shade;
    let shadows = (shade + BEND as f32 * shade * shade) / SHADOW_OPACITY as f32 + 0.5;
    shadows.clamp(0.0, (u64::BITS - 1) as f32)
}

/// The border of each band, to be filled by the non-zero rule.
pub(super) fn trace(raster: &Raster) -> BTreeMap<Band, BezPath> {
    let mut tracer = Tracer {
        samples: &raster.samples,
        traced: vec![0; raster.samples.len()],
    };
    let mut bands: BTreeMap<Band, BezPath> = BTreeMap::new();
    // The face and the deepest band of the sample on the left.
    let mut left = None;
    for (index, sample) in raster.samples.iter().enumerate() {
        let here = sample.face.map(|face| (face, shadows(sample) as u8));
        if here == left {
            continue;
        }
        if let Some((face, deepest)) = here {
            // The bands whose left edges are here.
            let first = match left {
                Some((left_face, left_depth)) if left_face == face => left_depth + 1,
                _ => 0,
            };
            for depth in first..=deepest {
                if !tracer.has_traced(index, depth) {
                    let border = simplified(&tracer.border(index, face, depth));
                    if border.len() > 3 {
                        bands
                            .entry((face.into(), depth))
                            .or_default()
                            .extend(polygon(border));
                    }
                }
            }
        }
        left = here;
    }
    bands
}

struct Tracer<'a> {
    samples: &'a [Sample],
    /// For each sample, the depths whose borders have passed on its left.
    traced: Vec<u64>,
}

impl Tracer<'_> {
    fn has_traced(&self, sample: usize, depth: u8) -> bool {
        self.traced[sample] & (1 << depth) != 0
    }

    /// Walks round a band from a sample at its left edge, always looking out of it.
    fn border(&mut self, start: usize, face: u8, depth: u8) -> Vec<Point> {
        /// Left, down, right and up.
        const DIRECTIONS: [[isize; 2]; 4] = [[-1, 0], [0, 1], [1, 0], [0, -1]];
        const LEFT: usize = 0;
        let moved = |index: usize, direction: usize| {
            let [dx, dy] = DIRECTIONS[direction];
            index.wrapping_add_signed(dx + dy * SAMPLES as isize)
        };
        let is_inside = |index: usize| {
            let sample = &self.samples[index];
            sample.face == Some(face) && shadows(sample) >= f32::from(depth)
        };
        let mut at = start;
        let mut out = LEFT;
        let mut points = Vec::new();
        loop {
            if out == LEFT {
                self.traced[at] |= 1 << depth;
            }
            let inner = &self.samples[at];
            let outer = &self.samples[moved(at, out)];
            let share = if outer.face == inner.face {
                f64::from((shadows(inner) - f32::from(depth)) / (shadows(inner) - shadows(outer)))
            } else {
                0.5
            };
            let [dx, dy] = DIRECTIONS[out];
            let x = (at % SAMPLES) as f64 + share * dx as f64;
            let y = (at / SAMPLES) as f64 + share * dy as f64;
            points.push(Point::new(x, y));
            let onward = (out + 1) % 4;
            let ahead = moved(at, onward);
            if !is_inside(ahead) {
                out = onward;
            } else if is_inside(moved(ahead, out)) {
                at = moved(ahead, out);
                out = (out + 3) % 4;
            } else {
                at = ahead;
            }
            if at == start && out == LEFT {
                return points;
            }
        }
    }
}

/// A ring with its stairs evened out and few points, in pixels to one decimal.
fn simplified(ring: &[Point]) -> Vec<Point> {
    const WINDOW: usize = 5;
    let round_again = ring.iter().cycle().take(ring.len() + WINDOW);
    let points: Vec<Vec2> = round_again.map(|at| at.to_vec2()).collect();
    let mean = |window: &[Vec2]| (window.iter().copied().sum::<Vec2>() / WINDOW as f64).to_point();
    let even: Vec<Point> = points.windows(WINDOW).step_by(2).map(mean).collect();
    let pixels = |samples: f64| (10.0 * samples / PER_PIXEL).round() / 10.0;
    douglas_peucker(&even)
        .iter()
        .map(|at| Point::new(pixels(at.x), pixels(at.y)))
        .collect()
}

fn douglas_peucker(points: &[Point]) -> Vec<Point> {
    let mut kept = vec![points[0]];
    let mut stretches = vec![(0, points.len() - 1)];
    while let Some((from, to)) = stretches.pop() {
        let chord = Line::new(points[from], points[to]);
        let mut farthest = None;
        let mut greatest = TOLERANCE;
        for (index, &point) in points.iter().enumerate().take(to).skip(from + 1) {
            let stray = distance(point, chord);
            if stray > TOLERANCE && stray >= greatest {
                farthest = Some(index);
                greatest = stray;
            }
        }
        match farthest {
            Some(index) => stretches.extend([(index, to), (from, index)]),
            None => kept.push(points[to]),
        }
    }
    kept
}
