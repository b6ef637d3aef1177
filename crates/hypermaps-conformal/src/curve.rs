//! A smooth curve through given points, in the plane z = 0 or on the unit sphere.

use glam::DVec3;

/// Cubic Bézier pieces. At each knot they follow the circle through it and its neighbours, so that a Möbius
/// map takes the curve very nearly to the curve through the mapped knots.
#[derive(Clone, Debug)]
pub struct Curve {
    pieces: Vec<[DVec3; 4]>,
}

impl Curve {
    /// Needs three knots or more.
    pub fn through(knots: &[DVec3]) -> Self {
        let chords: Vec<DVec3> = knots.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let tangents = tangents(&chords);
        let piece = |k: usize| {
            let from = tangents[k];
            let to = tangents[k + 1];
            // The handles of a circular arc that turns by θ are a third of its chord, over cos²(θ/4).
            let half_cosine = ((1.0 + from.dot(to)) / 2.0).max(0.0).sqrt();
            let handle = chords[k].length() / (1.5 * (1.0 + half_cosine));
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

    /// One fewer than the knots.
    pub fn pieces(&self) -> usize {
        self.pieces.len()
    }

    /// The point at a time from 0 to 1. Each piece takes the same time.
    pub fn at(&self, time: f64) -> DVec3 {
        let position = time * self.pieces() as f64;
        let piece = (position as usize).min(self.pieces() - 1);
        let t = position - piece as f64;
        let s = 1.0 - t;
        let [a, b, c, d] = self.pieces[piece];
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    }

    /// Points from end to end, with so many chords for each piece.
    pub fn points(&self, chords: usize) -> Vec<DVec3> {
        let count = chords * self.pieces();
        (0..=count)
            .map(|k| self.at(k as f64 / count as f64))
            .collect()
    }
}

/// The unit tangent at each knot.
fn tangents(chords: &[DVec3]) -> Vec<DVec3> {
    let mut tangents = Vec::new();
    for pair in chords.windows(2) {
        let before = pair[0].normalize_or_zero() * pair[1].length();
        let after = pair[1].normalize_or_zero() * pair[0].length();
        tangents.push((before + after).normalize_or_zero());
    }
    // A circular arc meets its chord at the same angle at both ends.
    let at_other_end = |tangent: DVec3, chord: DVec3| -tangent.reflect(chord.normalize_or_zero());
    let first = at_other_end(tangents[0], chords[0]);
    let last = at_other_end(tangents[tangents.len() - 1], chords[chords.len() - 1]);
    tangents.insert(0, first);
    tangents.push(last);
    tangents
}
