//! What a label must keep clear of.

use std::collections::HashMap;

use itertools::iproduct;
use kurbo::{Line, Rect, Shape as _};

use super::ink::Ink;
use super::sight::{Sight, Strength};
use crate::drawing::labels::{HALF_HEIGHT, Obstacle};
use crate::geometry::{chords, length, separation};
use crate::layout::FRAME;

/// The side of the squares in which obstacles are filed, in pixels.
const SQUARE: f64 = 24.0;

#[derive(Default)]
pub(super) struct Obstacles(HashMap<(i32, i32), Vec<Obstacle>>);

impl Obstacles {
    /// The darts and nodes in sight, but for specks.
    pub(super) fn new(ink: &Ink, sight: &Sight, radii: &[f64]) -> Self {
        let mut obstacles = Self::default();
        for (place, stroke) in sight.strokes.iter().enumerate() {
            let is_speck = stroke.strength <= Strength::Faded && length(&stroke.points) <= 3.0;
            if sight.is_written_on(stroke) && !is_speck {
                for chord in chords(&stroke.points) {
                    let radius = ink.pen.line / 2.0 * ink.screen.nearness(chord.p0);
                    obstacles.add(chord, radius, Some(place));
                }
            }
        }
        for (spot, &radius) in sight.spots.iter().zip(radii) {
            if sight.is_legible(spot.strength) && radius > 0.5 && FRAME.contains(spot.at) {
                obstacles.add(Line::new(spot.at, spot.at), 1.2 * radius, None);
            }
        }
        obstacles
    }

    fn squares(line: Line, reach: f64) -> impl Iterator<Item = (i32, i32)> {
        let Rect { x0, y0, x1, y1 } = line.bounding_box().inflate(reach, reach);
        let range =
            |from: f64, to: f64| (from / SQUARE).floor() as i32..=(to / SQUARE).floor() as i32;
        iproduct!(range(x0, x1), range(y0, y1))
    }

    pub(super) fn add(&mut self, line: Line, radius: f64, curve_of: Option<usize>) {
        for square in Self::squares(line, radius) {
            self.0.entry(square).or_default().push(Obstacle {
                line,
                radius,
                curve_of,
            });
        }
    }

    /// A label must also be clearly nearer to its own dart than to another.
    pub(super) fn allow(&self, spine: Line, size: f64, own: Option<usize>) -> bool {
        let mut near = Self::squares(spine, size)
            .filter_map(|square| self.0.get(&square))
            .flatten();
        near.all(|obstacle| {
            let air = if obstacle.curve_of.is_some_and(|stroke| Some(stroke) != own) {
                0.33
            } else {
                0.03
            };
            separation(spine, obstacle.line) > obstacle.radius + (HALF_HEIGHT + air) * size
        })
    }
}
