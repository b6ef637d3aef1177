//! Labels of the usual size. Each goes beside its curve, by choice on the right, which is inside the dart's own face.
//! Where there is no room it sits on the curve, and labels that still collide are made smaller.

use kurbo::{Point, Rect, Shape as _};

use super::lettering::Lettering;
use super::obstacle::Obstacle;
use super::text::{HALF_HEIGHT, WIDTH, beside, centre_line, half_width};
use crate::PictureStyle;
use crate::drawing::mark::Mark;
use crate::frame::FRAME;
use crate::geometry::{along, extent, length};
/// Labels are not made smaller than this, in pixels, just to get them off their curves.
const LEGIBLE: f64 = 15.0;
/// Labels that collide shrink so often, by so much. Finer steps keep them larger, but each is a new search.
const SHRINKINGS: usize = 7;
const SHRINKING: f64 = 0.87;
/// The pairs of a label and an obstacle near it that all searches together may meet: about a second. A crowded
/// picture skips its first searches, and past this its labels avoid only each other.
const BUDGET: usize = 3_000_000;

/// One piece of a dart, and what lies near it.
struct Piece {
    dart: usize,
    points: Vec<Point>,
    text: String,
    size: f64,
    window: Rect,
    near: Vec<Obstacle>,
}

struct Place {
    at: Point,
    on_curve: bool,
    /// Its distance from the nearest obstacle, in font sizes. It is negative for a collision.
    room: f64,
    cost: f64,
}

/// `darts` gives the pieces of each dart that are in sight, and `solid` the marks to keep clear of.
pub(super) fn marks(
    lettering: &Lettering,
    darts: impl Iterator<Item = Vec<Vec<Point>>>,
    solid: &[Mark],
) -> Vec<Mark> {
    let Lettering { options, pen, .. } = *lettering;
    let obstacles: Vec<Obstacle> = solid.iter().flat_map(Obstacle::of_mark).collect();
    let mut pieces = Vec::new();
    for (dart, shown) in darts.enumerate() {
        let longest = shown
            .iter()
            .map(|points| length(points))
            .fold(0.0, f64::max);
        for points in shown
            .into_iter()
            .filter(|points| length(points) >= longest.min(2.2 * pen.font))
        {
            let text = options.name(dart);
            let reach = pen.font * (2.0 + WIDTH * text.chars().count() as f64);
            let window = extent(&points).inflate(reach, reach);
            pieces.push(Piece {
                dart,
                points,
                text,
                size: pen.font,
                window,
                near: Vec::new(),
            });
        }
    }
    let near = |window: Rect| {
        obstacles
            .iter()
            .filter(move |near| near.line.bounding_box().overlaps(window))
    };
    let pairs: usize = pieces.iter().map(|piece| near(piece.window).count()).sum();
    let searches = BUDGET / pairs.max(1);
    let skipped = (SHRINKINGS + 1).saturating_sub(searches.max(1));
    for piece in &mut pieces {
        (0..skipped).for_each(|_| piece.size *= SHRINKING);
        if searches > 0 {
            piece.near.extend(near(piece.window));
        }
    }
    let mut places = arrange(lettering, &pieces);
    for round in skipped..SHRINKINGS {
        let may_cover = |piece: &Piece| {
            options.style == PictureStyle::Regions || piece.size < LEGIBLE || round > 1
        };
        let fits = |(place, piece): (&Place, &Piece)| {
            place.room >= 0.0 && (!place.on_curve || may_cover(piece))
        };
        let fitting: Vec<bool> = places.iter().zip(&pieces).map(fits).collect();
        let misfits = fitting.iter().filter(|fits| !**fits).count();
        if misfits == 0 {
            break;
        }
        // Labels of one size look best, but one tight spot should not make them all tiny.
        let all = round < 2 || 4 * misfits > pieces.len();
        for (piece, _) in pieces
            .iter_mut()
            .zip(fitting)
            .filter(|(_, fits)| all || !fits)
        {
            piece.size *= SHRINKING;
        }
        places = arrange(lettering, &pieces);
    }
    let written = |(piece, place): (&Piece, Place)| {
        lettering.written(piece.dart, place.at, piece.size, place.on_curve)
    };
    pieces.iter().zip(places).flat_map(written).collect()
}

/// Places each label in turn, and then each again with all the others in sight.
fn arrange(lettering: &Lettering, pieces: &[Piece]) -> Vec<Place> {
    let mut places: Vec<Place> = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate().chain(pieces.iter().enumerate()) {
        let others = places
            .iter()
            .zip(pieces)
            .enumerate()
            .filter(|(other, (place, _))| *other != index && piece.window.contains(place.at));
        let label = |(_, (place, other)): (usize, (&Place, &Piece))| Obstacle {
            line: centre_line(place.at, &other.text, other.size),
            radius: 1.25 * HALF_HEIGHT * other.size,
            curve_of: None,
        };
        let place = best_place(lettering, piece, &others.map(label).collect::<Vec<_>>());
        match places.get_mut(index) {
            Some(old) => *old = place,
            None => places.push(place),
        }
    }
    places
}

fn best_place(lettering: &Lettering, piece: &Piece, labels: &[Obstacle]) -> Place {
    let style = lettering.options.style;
    let pen = lettering.pen;
    let size = piece.size;
    // The costs of the right side, the left side and the curve itself, and the best fraction along it.
    let (side_costs, ideal) = match style {
        PictureStyle::Bipartite => ([0.0, 0.25, 1.9], 0.5),
        PictureStyle::Map => ([0.0, 0.25, 1.9], 0.4),
        PictureStyle::Regions => ([0.9, 0.9, 0.0], 0.45),
        PictureStyle::Medial => ([0.0, 0.7, 1.5], 0.5),
    };
    let place = |fraction: f64, side: usize| {
        let (on, heading) = along(&piece.points, fraction);
        // With the y axis down, a quarter turn points to the right.
        let normal = heading.turn_90() * [1.0, -1.0, 0.0][side];
        let half_width = half_width(&piece.text, size);
        let air = if style == PictureStyle::Medial {
            0.4 * pen.arrow
        } else {
            0.5 * pen.line
        };
        let at = beside(on, normal, 0.66 * size + air, half_width);
        let own = centre_line(at, &piece.text, size);
        let on_curve = side == 2;
        let mut room = f64::INFINITY;
        // A label beside its curve must be clearly nearer to that than to another.
        let mut doubt: f64 = 0.0;
        let reach = 1.6 * size + pen.radius;
        let sight = own.bounding_box().inflate(reach, reach);
        for obstacle in piece
            .near
            .iter()
            .chain(labels)
            .filter(|near| near.line.bounding_box().overlaps(sight))
        {
            let is_own = obstacle.curve_of == Some(piece.dart);
            let gap = obstacle.gap_to(own, size);
            if !is_own || (!on_curve && gap < 0.0) {
                room = room.min(gap);
            }
            if !is_own && !on_curve && obstacle.curve_of.is_some() {
                doubt = doubt.max(0.55 - gap);
            }
        }
        let inside = (lettering.holds)(at)
            && FRAME
                .inflate(-HALF_HEIGHT * size - half_width, -HALF_HEIGHT * size)
                .contains(at);
        let cost = side_costs[side]
            + 1.5 * (fraction - ideal).abs()
            + 4.0 * doubt
            + 1.5 * (0.35 - room).max(0.0)
            + if room < 0.0 { 10.0 - 10.0 * room } else { 0.0 }
            + if inside { 0.0 } else { 3.0 };
        Place {
            at,
            on_curve,
            room,
            cost,
        }
    };
    let mut best = place(ideal, 0);
    for step in [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6] {
        let fraction = ideal + 0.0625 * f64::from(step);
        for (side, side_cost) in side_costs.iter().enumerate() {
            if side_cost + 1.5 * (fraction - ideal).abs() < best.cost {
                best = std::cmp::min_by(best, place(fraction, side), |a, b| {
                    a.cost.total_cmp(&b.cost)
                });
            }
        }
    }
    best
}
