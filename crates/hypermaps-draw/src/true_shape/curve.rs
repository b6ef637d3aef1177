//! A smooth curve through given points, in the plane z = 0 or on the unit sphere.

use glam::DVec3;
use num_complex::Complex64 as Complex;

pub(super) fn lifted(z: Complex) -> DVec3 {
    DVec3::new(z.re, z.im, 0.0)
}

pub(super) fn lowered(point: DVec3) -> Complex {
    Complex::new(point.x, point.y)
}

/// Cubic pieces. At each knot they follow the circle through it and its neighbours, so that a Möbius
/// map takes the curve very nearly to the curve through the mapped knots.
#[derive(Clone, Debug)]
pub(super) struct Curve {
    pieces: Vec<[DVec3; 4]>,
}

impl Curve {
    /// Needs three knots or more.
    pub(super) fn through(knots: &[DVec3]) -> Self {
        let chords: Vec<DVec3> = knots.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let circular = |pair: &[DVec3]| {
            let [a, b] = [pair[0], pair[1]];
            (a.normalize_or_zero() * b.length() + b.normalize_or_zero() * a.length())
                .normalize_or_zero()
        };
        let mut headings: Vec<DVec3> = chords.windows(2).map(circular).collect();
        let mirrored = |heading: DVec3, chord: DVec3| -heading.reflect(chord.normalize_or_zero());
        headings.push(mirrored(
            headings[headings.len() - 1],
            chords[chords.len() - 1],
        ));
        headings.insert(0, mirrored(headings[0], chords[0]));
        let piece = |k: usize| {
            let from = headings[k];
            let to = headings[k + 1];
            // The handles of a circular arc that turns by θ are a third of its chord, over cos²(θ/4).
            let half_turn = ((1.0 + from.dot(to)) / 2.0).max(0.0).sqrt();
            let handle = chords[k].length() / (1.5 * (1.0 + half_turn));
            [
                knots[k],
                knots[k] + from * handle,
                knots[k + 1] - to * handle,
                knots[k + 1],
            ]
        };
        Self {
            pieces: (0..chords.len()).map(piece).collect(),
        }
    }

    pub(super) fn pieces(&self) -> usize {
        self.pieces.len()
    }

    /// The point at a time from 0 to 1. Each piece takes the same time.
    pub(super) fn at(&self, time: f64) -> DVec3 {
        let place = time * self.pieces() as f64;
        let piece = (place as usize).min(self.pieces() - 1);
        let t = place - piece as f64;
        let s = 1.0 - t;
        let [a, b, c, d] = self.pieces[piece];
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    }

    /// Points from end to end, with so many chords for each piece.
    pub(super) fn points(&self, chords: usize) -> Vec<DVec3> {
        let count = chords * self.pieces();
        (0..=count)
            .map(|k| self.at(k as f64 / count as f64))
            .collect()
    }
}
