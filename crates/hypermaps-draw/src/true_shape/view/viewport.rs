//! From the chart to pixels.

use hypermaps_conformal::isometry::Geometry;
use kurbo::{Line, Point, Rect};
use num_complex::Complex64 as Complex;

use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::frame::{FRAME, SIZE, from_middle};
use crate::geometry::distance;

/// Whatever lies outside is pressed onto it. Under a deep zoom, true coordinates would defeat a renderer.
pub(super) const BOUNDS: Rect = Rect::new(-30.0, -30.0, SIZE + 30.0, SIZE + 30.0);
/// A curve is halved no more often than this.
const DEEPEST: usize = 30;

#[derive(Clone, Copy)]
pub(super) struct Viewport {
    pub(super) geometry: Geometry,
    /// Pixels for each unit.
    pub(super) scale: f64,
    pub(super) is_rough: bool,
}

impl Viewport {
    pub(super) fn pixel(self, at: Complex) -> Point {
        from_middle(self.scale * at.re, self.scale * at.im)
    }

    /// 1 − r², at a distance r from the middle of the disc or the sphere.
    pub(super) fn depth(self, at: Point) -> f64 {
        (1.0 - (at - FRAME.center()).hypot2() / (self.scale * self.scale)).max(0.0)
    }

    /// How large marks are there. In the disc they shrink a little less than lengths do.
    pub(super) fn mark_scale(self, at: Point) -> f64 {
        match self.geometry {
            Geometry::Spherical => 0.6 + 0.4 * self.depth(at).sqrt(),
            Geometry::Flat => 1.0,
            Geometry::Hyperbolic => {
                let root = self.depth(at).sqrt();
                root * root.sqrt()
            }
        }
    }

    pub(super) fn shows_rim(self) -> bool {
        self.scale < SIZE
    }

    pub(super) fn disc(self, layer: Layer) -> Mark {
        Mark::new(layer, Shape::Disc(FRAME.center(), self.scale))
    }

    pub(super) fn rim(self) -> Mark {
        self.disc(Layer::Outline).stroked(Colour::Spoke, 1.2)
    }

    /// Times from 0 to 1 and their pixels, close enough for the chords to stand in for a curve of so many pieces.
    pub(super) fn trace(self, pieces: usize, curve: impl Fn(f64) -> Point) -> Vec<(f64, Point)> {
        let tolerance = if self.is_rough { 0.2 } else { 0.07 };
        let [start, middle, finish] = [0.0, 0.5, 1.0].map(&curve);
        let stretches = match (start - middle).hypot() + (middle - finish).hypot() {
            ..2.0 if self.geometry != Geometry::Spherical => {
                return vec![(0.0, start), (1.0, finish)];
            }
            ..14.0 => 1,
            ..60.0 if self.geometry != Geometry::Spherical => 3,
            _ => pieces.max(4),
        };
        let mut done = vec![(0.0, start)];
        let mut ahead = Vec::new();
        for k in 1..=stretches {
            let time = k as f64 / stretches as f64;
            ahead.push((time, curve(time)));
            while let (Some(&(before, from)), Some(&(after, to))) = (done.last(), ahead.last()) {
                let time = (before + after) / 2.0;
                let between = curve(time);
                let chord = Line::new(from, to);
                let remoteness = (distance(FRAME.center(), chord) - SIZE).max(0.0);
                if distance(between, chord) > tolerance + 0.02 * remoteness && ahead.len() < DEEPEST
                {
                    ahead.push((time, between));
                } else {
                    done.extend(ahead.pop());
                }
            }
        }
        done
    }
}

/// A polyline that is the same within the bounds, and runs along them elsewhere. Its points are rounded
/// to a hundredth of a pixel.
pub(super) fn bounded(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    let mut keep = |at: Point| {
        let at = Point::new(
            at.x.clamp(BOUNDS.x0, BOUNDS.x1),
            at.y.clamp(BOUNDS.y0, BOUNDS.y1),
        );
        let at = Point::new(
            (at.x * 100.0).round() / 100.0,
            (at.y * 100.0).round() / 100.0,
        );
        if kept.last() != Some(&at) {
            kept.push(at);
        }
    };
    let mut last: Option<Point> = None;
    for to in points {
        if let Some(from) = last.filter(|&from| !BOUNDS.contains(from) || !BOUNDS.contains(to)) {
            let run = to - from;
            let [left, right] = [BOUNDS.x0, BOUNDS.x1].map(|x| (x - from.x) / run.x);
            let [top, bottom] = [BOUNDS.y0, BOUNDS.y1].map(|y| (y - from.y) / run.y);
            let mut times = [left, right, top, bottom];
            times.sort_by(f64::total_cmp);
            for time in times {
                if (0.0..1.0).contains(&time) {
                    keep(from + run * time);
                }
            }
        }
        keep(to);
        last = Some(to);
    }
    kept
}
