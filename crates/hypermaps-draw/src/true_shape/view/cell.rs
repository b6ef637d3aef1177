//! The dashed cell of a torus, and the names of its corners.

use std::f64::consts::{PI, TAU};

use itertools::iproduct;
use kurbo::{Line, Point, Vec2};

use super::viewport::bounded;
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::frame::FRAME;
use crate::geometry::{chords, polygon};
use crate::labels::obstacle::{Obstacle, ObstacleGrid};
use crate::labels::text::HALF_HEIGHT;

const COLOUR: Colour = Colour::Side(0);
/// The size of a corner's name, in pixels.
const LETTER: f64 = 19.0;
/// How far a name may stand from its corner, in its own size. Further, it would seem to name something else.
const DISTANCES: [f64; 4] = [0.8, 1.1, 1.4, 1.7];
/// Sixteenths of a turn from straight out of the cell, in the order in which they are tried.
const TURNS: [i8; 16] = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8];

/// The marks of a cell, and its sides as something for labels to avoid. The names join the obstacles.
pub(super) fn marks(
    corners: [Point; 4],
    obstacles: &mut ObstacleGrid,
) -> (Vec<Mark>, ObstacleGrid) {
    let [zero, one, _, tau] = corners;
    let outline = bounded(corners.into_iter().chain([zero]));
    let mut sides = ObstacleGrid::default();
    for side in chords(&outline) {
        sides.add(Obstacle::new(side, 1.0));
    }
    let mut marks = vec![
        Mark::path(Layer::Side, polygon(outline))
            .stroked(COLOUR, 1.4)
            .dashed(),
    ];
    for (text, corner, outwards) in [("0", zero, 0.75), ("1", one, 0.25), ("τ", tau, 1.25)] {
        let place = |(distance, turn): (f64, i8)| {
            let (y, x) = libm::sincos(outwards * PI + f64::from(turn) * TAU / 16.0);
            corner + Vec2::new(x, y) * distance * LETTER
        };
        let is_shown = |at: &Point| FRAME.inflate(-LETTER / 2.0, -LETTER / 2.0).contains(*at);
        let places = iproduct!(DISTANCES, TURNS).map(place).filter(is_shown);
        let is_clear = |&at: &Point| {
            [&*obstacles, &sides]
                .iter()
                .all(|grid| grid.allows(Line::new(at, at), LETTER, None))
        };
        let at = places.clone().find(is_clear).or(places.clone().next());
        let Some(at) = at.filter(|_| FRAME.contains(corner)) else {
            continue;
        };
        obstacles.add(Obstacle::disc(at, 1.3 * HALF_HEIGHT * LETTER));
        marks.push(Mark::text(Layer::Letter, at, LETTER, text.into()).filled(COLOUR));
    }
    (marks, sides)
}
