//! Labels of the usual size. Each goes beside its curve, by choice on the right, which is inside the dart's own face.
//! Where there is no room it sits on the curve, and labels that still collide are made smaller.

use kurbo::{Point, Rect, Shape as _};

use super::context::Context;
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
struct Piece<'a> {
    dart: usize,
    points: &'a [Point],
    text: String,
    size: f64,
    window: Rect,
    near: Vec<Obstacle>,
}

struct Placement {
    at: Point,
    on_curve: bool,
    /// Its distance from the nearest obstacle, in font sizes. It is negative for a collision.
    room: f64,
    cost: f64,
}

/// `darts` gives the pieces of each dart that are in view, and `solid` the marks to keep clear of.
pub(super) fn marks(context: &Context, darts: &[Vec<Vec<Point>>], solid: &[Mark]) -> Vec<Mark> {
    let obstacles: Vec<Obstacle> = solid.iter().flat_map(Obstacle::of_mark).collect();
    let near = |window: Rect| {
        obstacles
            .iter()
            .filter(move |near| near.line.bounding_box().overlaps(window))
    };
    let mut pieces = pieces(context, darts);
    let pairs: usize = pieces.iter().map(|piece| near(piece.window).count()).sum();
    let searches = BUDGET / pairs.max(1);
    let skipped = (SHRINKINGS + 1).saturating_sub(searches.max(1));
    for piece in &mut pieces {
        for _ in 0..skipped {
            piece.size *= SHRINKING;
        }
        if searches > 0 {
            piece.near.extend(near(piece.window));
        }
    }
    let mut places = arrange(context, &pieces);
    for round in skipped..SHRINKINGS {
        if !shrink_misfits(context, &mut pieces, &places, round) {
            break;
        }
        places = arrange(context, &pieces);
    }
    let mut marks = Vec::new();
    for (piece, place) in pieces.iter().zip(places) {
        marks.extend(context.marks(piece.dart, place.at, piece.size, place.on_curve));
    }
    marks
}

/// The longest piece of each dart, and any other that is long enough for a label.
fn pieces<'a>(context: &Context, darts: &'a [Vec<Vec<Point>>]) -> Vec<Piece<'a>> {
    let font = context.pen.font;
    let mut pieces = Vec::new();
    for (dart, shown) in darts.iter().enumerate() {
        let longest = shown
            .iter()
            .map(|points| length(points))
            .fold(0.0, f64::max);
        let enough = longest.min(2.2 * font);
        for points in shown.iter().filter(|points| length(points) >= enough) {
            let text = context.options.name(dart);
            let reach = font * (2.0 + WIDTH * text.chars().count() as f64);
            let window = extent(points).inflate(reach, reach);
            pieces.push(Piece {
                dart,
                points,
                text,
                size: font,
                window,
                near: Vec::new(),
            });
        }
    }
    pieces
}

/// Makes labels smaller if some do not fit, and says whether it did.
fn shrink_misfits(
    context: &Context,
    pieces: &mut [Piece],
    places: &[Placement],
    round: usize,
) -> bool {
    let fits = |piece: &Piece, place: &Placement| {
        let may_cover_curve =
            context.options.style == PictureStyle::Regions || piece.size < LEGIBLE || round > 1;
        place.room >= 0.0 && (!place.on_curve || may_cover_curve)
    };
    let misfits = pieces
        .iter()
        .zip(places)
        .filter(|(piece, place)| !fits(piece, place))
        .count();
    if misfits == 0 {
        return false;
    }
    // Labels of one size look best, but one tight spot should not make them all tiny.
    let shrinks_all = round < 2 || 4 * misfits > pieces.len();
    for (piece, place) in pieces.iter_mut().zip(places) {
        if shrinks_all || !fits(piece, place) {
            piece.size *= SHRINKING;
        }
    }
    true
}

/// Places each label in turn, and then each again with all the others in view.
fn arrange(context: &Context, pieces: &[Piece]) -> Vec<Placement> {
    let mut places = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate() {
        let labels = other_labels(pieces, &places, index);
        places.push(best_place(context, piece, &labels));
    }
    for (index, piece) in pieces.iter().enumerate() {
        let labels = other_labels(pieces, &places, index);
        places[index] = best_place(context, piece, &labels);
    }
    places
}

/// The labels that stand near one piece, but for its own.
fn other_labels(pieces: &[Piece], places: &[Placement], own: usize) -> Vec<Obstacle> {
    let mut labels = Vec::new();
    for (index, (piece, place)) in pieces.iter().zip(places).enumerate() {
        if index != own && pieces[own].window.contains(place.at) {
            let line = centre_line(place.at, &piece.text, piece.size);
            labels.push(Obstacle::new(line, 1.25 * HALF_HEIGHT * piece.size));
        }
    }
    labels
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Right,
    Left,
    On,
}

/// The best fraction of the way along a dart.
fn ideal_fraction(style: PictureStyle) -> f64 {
    match style {
        PictureStyle::Bipartite | PictureStyle::Medial => 0.5,
        PictureStyle::Map => 0.4,
        PictureStyle::Regions => 0.45,
    }
}

/// What a place costs if nothing is in the way.
fn base_cost(style: PictureStyle, side: Side, fraction: f64) -> f64 {
    let side_cost = match (style, side) {
        (PictureStyle::Regions, Side::On) => 0.0,
        (PictureStyle::Regions, _) => 0.9,
        (_, Side::Right) => 0.0,
        (PictureStyle::Medial, Side::Left) => 0.7,
        (PictureStyle::Medial, Side::On) => 1.5,
        (_, Side::Left) => 0.25,
        (_, Side::On) => 1.9,
    };
    side_cost + 1.5 * (fraction - ideal_fraction(style)).abs()
}

fn best_place(context: &Context, piece: &Piece, labels: &[Obstacle]) -> Placement {
    let style = context.options.style;
    let ideal = ideal_fraction(style);
    let mut best = judge(context, piece, labels, Side::Right, ideal);
    for step in [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6] {
        let fraction = ideal + 0.0625 * f64::from(step);
        for side in [Side::Right, Side::Left, Side::On] {
            if base_cost(style, side, fraction) < best.cost {
                let place = judge(context, piece, labels, side, fraction);
                if place.cost < best.cost {
                    best = place;
                }
            }
        }
    }
    best
}

fn judge(
    context: &Context,
    piece: &Piece,
    labels: &[Obstacle],
    side: Side,
    fraction: f64,
) -> Placement {
    let style = context.options.style;
    let size = piece.size;
    let half_width = half_width(&piece.text, size);
    let margin = match style {
        PictureStyle::Medial => 0.4 * context.pen.arrow,
        _ => 0.5 * context.pen.line,
    };
    let offset = 0.66 * size + margin;
    let (on, tangent) = along(piece.points, fraction);
    // With the y axis down, a quarter turn points to the right.
    let at = match side {
        Side::Right => beside(on, tangent.turn_90(), offset, half_width),
        Side::Left => beside(on, -tangent.turn_90(), offset, half_width),
        Side::On => on,
    };
    let on_curve = side == Side::On;
    let line = centre_line(at, &piece.text, size);
    let reach = 1.6 * size + context.pen.radius;
    let window = line.bounding_box().inflate(reach, reach);
    let mut room = f64::INFINITY;
    // A label beside its curve must be clearly nearer to that than to another.
    let mut ambiguity: f64 = 0.0;
    for obstacle in piece.near.iter().chain(labels) {
        if !obstacle.line.bounding_box().overlaps(window) {
            continue;
        }
        let is_own = obstacle.curve_of == Some(piece.dart);
        let gap = obstacle.gap_to(line, size);
        if !is_own || (!on_curve && gap < 0.0) {
            room = room.min(gap);
        }
        if !is_own && !on_curve && obstacle.curve_of.is_some() {
            ambiguity = ambiguity.max(0.55 - gap);
        }
    }
    let mut cost =
        base_cost(style, side, fraction) + 4.0 * ambiguity + 1.5 * (0.35 - room).max(0.0);
    if room < 0.0 {
        cost += 10.0 - 10.0 * room;
    }
    let inner_frame = FRAME.inflate(-HALF_HEIGHT * size - half_width, -HALF_HEIGHT * size);
    if !(context.is_on_surface)(at) || !inner_frame.contains(at) {
        cost += 3.0;
    }
    Placement {
        at,
        on_curve,
        room,
        cost,
    }
}
