//! Dart labels. Each goes beside its curve, by choice on the right, which is inside the dart's own face.
//! Where there is no room it sits on the curve, and labels that still collide are made smaller.

use kurbo::{Line, Point, Rect, Shape as _, Vec2};

use super::mark::{Colour, Layer, Mark, Shape};
use super::pen::Pen;
use crate::cells::Part;
use crate::geometry::{along, chords, extent, flattened, length, separation};
use crate::layout::FRAME;
use crate::{DrawingOptions, PictureStyle};

/// In font sizes: half the height of a digit with a little air, and the width of one.
pub(crate) const HALF_HEIGHT: f64 = 0.47;
const WIDTH: f64 = 0.6;
/// Labels are not made smaller than this, in pixels, just to get them off their curves.
const LEGIBLE: f64 = 15.0;
/// Labels that collide shrink so often, by so much. Finer steps keep them larger, but each is a new search.
const SHRINKINGS: usize = 7;
const SHRINKING: f64 = 0.87;
/// The pairs of a label and an obstacle near it that all searches together may meet: about a second. A crowded
/// picture skips its first searches, and past this its labels avoid only each other.
const BUDGET: usize = 3_000_000;

/// All that is within `radius` of a line: a stretch of curve, a node or a label.
#[derive(Clone, Copy)]
pub(crate) struct Obstacle {
    pub(crate) line: Line,
    pub(crate) radius: f64,
    /// The dart, or the copy of one, whose curve it is.
    pub(crate) curve_of: Option<usize>,
}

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

/// What decides the labels of a picture, in any view.
pub(crate) struct Lettering<'a> {
    pub(crate) options: &'a DrawingOptions,
    pub(crate) pen: Pen,
    /// Whether a place is on the surface, where a label had better stand.
    pub(crate) holds: &'a dyn Fn(Point) -> bool,
    /// What a page shows of the picture.
    pub(crate) bounds: Rect,
}

impl Lettering<'_> {
    /// A dart's label, over a patch if it sits on its curve.
    pub(super) fn written(&self, dart: usize, at: Point, size: f64, on_curve: bool) -> Vec<Mark> {
        let options = self.options;
        let text = options.name(dart);
        let mut marks = Vec::new();
        if on_curve {
            let radius = HALF_HEIGHT * size * 1.1;
            let middle = spine(at, &text, size).bounding_box();
            let patch = middle.inflate(radius, radius).to_rounded_rect(radius);
            let colour = match options.style {
                PictureStyle::Regions => Colour::Region,
                _ => Colour::Paper,
            };
            let patch = Mark::path(Layer::Patch, patch.to_path(0.1));
            marks.push(patch.filled(colour).of(Part::Dart(dart)));
        }
        let is_root = options.rooted && dart == 0 && options.style != PictureStyle::Medial;
        let colour = if is_root { Colour::Root } else { Colour::Ink };
        let label = Mark::text(Layer::Label, at, size, text);
        marks.push(label.filled(colour).of(Part::Dart(dart)));
        marks
    }
}

/// `darts` gives the pieces of each dart that are in sight, and `solid` the marks to keep clear of.
pub(super) fn marks(
    lettering: &Lettering,
    darts: impl Iterator<Item = Vec<Vec<Point>>>,
    solid: &[Mark],
) -> Vec<Mark> {
    let Lettering { options, pen, .. } = *lettering;
    let obstacles: Vec<Obstacle> = solid.iter().flat_map(obstacles).collect();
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

pub(super) fn obstacles(mark: &Mark) -> Vec<Obstacle> {
    let spot = |at, radius| {
        vec![Obstacle {
            line: Line::new(at, at),
            radius,
            curve_of: None,
        }]
    };
    match (&mark.shape, mark.stroke) {
        (Shape::Disc(at, radius), _) => spot(*at, 1.15 * radius),
        (Shape::Text { at, size, .. }, _) => spot(*at, HALF_HEIGHT * size),
        (Shape::Path(path), Some((_, width))) => {
            let curve_of = if let Some(Part::Dart(dart)) = mark.part {
                Some(dart)
            } else {
                None
            };
            chords(&flattened(path))
                .map(|line| Obstacle {
                    line,
                    radius: width / 2.0,
                    curve_of,
                })
                .collect()
        }
        (Shape::Path(head), None) if matches!(mark.layer, Layer::Arrow | Layer::Side) => spot(
            head.bounding_box().center(),
            0.42 * head.bounding_box().size().max_side(),
        ),
        _ => Vec::new(),
    }
}

/// The line within `HALF_HEIGHT` of which a label lies.
pub(crate) fn spine(at: Point, text: &str, size: f64) -> Line {
    let reach = Vec2::new(
        WIDTH * size * (text.chars().count().max(1) - 1) as f64 / 2.0,
        0.0,
    );
    Line::new(at - reach, at + reach)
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
            line: spine(place.at, &other.text, other.size),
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
        let half_width = spine(on, &piece.text, size).p1.x - on.x;
        let air = if style == PictureStyle::Medial {
            0.4 * pen.arrow
        } else {
            0.5 * pen.line
        };
        let at = on + normal * (0.66 * size + air + half_width * normal.x.abs());
        let own = spine(at, &piece.text, size);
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
            let gap = (separation(own, obstacle.line) - obstacle.radius) / size - HALF_HEIGHT;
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
