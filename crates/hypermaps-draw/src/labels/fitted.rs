//! Dart labels of a least size, for a picture that is shown small. A label stands beside its dart, where it is
//! clearly nearer to that than to any other, or on it, or else further off at the end of a leader line.

use itertools::{Itertools, iproduct};
use kurbo::{Line, Point, Rect, Shape as _};

use super::context::Context;
use super::obstacle::Obstacle;
use super::text::{HALF_HEIGHT, beside, centre_line, half_width};
use super::usual;
use crate::PictureStyle;
use crate::cells::Part;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::geometry::{along, direction, extent, least_by, length, separation};

/// Labels that would cover more of the picture than this share find no room, and none is looked for.
const MOST_COVER: f64 = 0.2;
/// Labels that find no room are tried again so much smaller.
const SHRINKING: f64 = 0.87;
/// How often each label may move, with the others in view.
const ROUNDS: usize = 8;
/// The best places of each label that are kept. More solve a few more pictures, and take longer.
const KEPT_PLACES: usize = 80;
/// In font sizes: the gap between a label and its own dart, the least gap to any other dart, and the least gap
/// between two labels.
const OWN_GAP: f64 = 0.1;
const OTHER_GAP: f64 = 0.32;
const LABEL_GAP: f64 = 0.2;
/// The lengths of leader lines, in font sizes, and the number of their directions.
const LEADERS: [f64; 4] = [0.6, 1.1, 1.7, 2.5];
const DIRECTIONS: u32 = 16;

/// One piece of a dart, which is to have one label.
struct Piece<'a> {
    dart: usize,
    points: &'a [Point],
    text: String,
    size: f64,
    /// Only the longest piece of a dart must have a label.
    is_longest: bool,
}

#[derive(Clone, Copy)]
enum Attachment {
    Beside,
    On,
    Leader(Line),
}

#[derive(Clone, Copy)]
struct Placement {
    line: Line,
    size: f64,
    attachment: Attachment,
    cost: f64,
}

/// The usual labels if they are as large as the options ask. Otherwise the largest, up to that size, that fit.
pub(crate) fn place(context: &Context, darts: &[Vec<Vec<Point>>], solid: &[Mark]) -> Vec<Mark> {
    let usual = usual::marks(context, darts, solid);
    let sizes = usual.iter().filter_map(|mark| match mark.shape {
        Shape::Text { size, .. } => Some(size),
        _ => None,
    });
    let sizes: Vec<f64> = sizes.sorted_by(f64::total_cmp).collect();
    let mut size = f64::from(context.options.least_label);
    let Some(&smallest) = sizes.first().filter(|&&smallest| smallest < size) else {
        return usual;
    };
    // One tight spot should not bring all the labels down to the least size.
    let median = sizes[sizes.len() / 2];
    if median > size
        && let Some(fitted) = of_size(context, darts, solid, median)
        && fitted.iter().all(|mark| mark.layer != Layer::Leader)
    {
        return fitted;
    }
    while size > smallest {
        if let Some(fitted) = of_size(context, darts, solid, size) {
            return fitted;
        }
        size *= SHRINKING;
    }
    usual
}

fn of_size(
    context: &Context,
    darts: &[Vec<Vec<Point>>],
    solid: &[Mark],
    size: f64,
) -> Option<Vec<Mark>> {
    let pieces = pieces(context, darts, size);
    let (longest, others): (Vec<Piece>, Vec<Piece>) =
        pieces.into_iter().partition(|piece| piece.is_longest);
    let area = |piece: &Piece| (centre_line(Point::ZERO, &piece.text, size).length() + size) * size;
    if longest.iter().map(area).sum::<f64>() > MOST_COVER * context.bounds.area() {
        return None;
    }
    let obstacles: Vec<Obstacle> = solid.iter().flat_map(Obstacle::of_mark).collect();
    let mut choices = Vec::new();
    for piece in &longest {
        let places = places(context, piece, &obstacles);
        if places.is_empty() {
            return None;
        }
        choices.push(places);
    }
    let mut chosen = arrange(&choices)?;
    let mut labelled = longest;
    for piece in others {
        let is_free = |place: &Placement| {
            !matches!(place.attachment, Attachment::Leader(_))
                && !chosen.iter().any(|other| place.meets(other))
        };
        let free = places(context, &piece, &obstacles)
            .into_iter()
            .find(is_free);
        if let Some(place) = free {
            chosen.push(place);
            labelled.push(piece);
        }
    }
    let marks = labelled
        .into_iter()
        .zip(chosen)
        .flat_map(|(piece, place)| marks(context, piece, place));
    Some(marks.collect())
}

fn pieces<'a>(context: &Context, darts: &'a [Vec<Vec<Point>>], size: f64) -> Vec<Piece<'a>> {
    let mut pieces = Vec::new();
    for (dart, shown) in darts.iter().enumerate() {
        let by_length = shown
            .iter()
            .sorted_by(|a, b| length(b).total_cmp(&length(a)));
        pieces.extend(by_length.enumerate().map(|(rank, points)| Piece {
            dart,
            points,
            text: context.options.name(dart),
            size,
            is_longest: rank == 0,
        }));
    }
    pieces
}

impl Placement {
    fn meets(&self, other: &Self) -> bool {
        let half_height = HALF_HEIGHT * self.size;
        let strikes = |attachment: Attachment, line: Line| match attachment {
            Attachment::Leader(leader) => separation(line, leader) < 1.2 * half_height,
            _ => false,
        };
        let leaders_meet = match (self.attachment, other.attachment) {
            (Attachment::Leader(own), Attachment::Leader(its)) => {
                separation(own, its) < 0.3 * half_height
            }
            _ => false,
        };
        separation(self.line, other.line) < 2.0 * half_height + LABEL_GAP * self.size
            || strikes(self.attachment, other.line)
            || strikes(other.attachment, self.line)
            || leaders_meet
    }
}

/// One place for each label, such that none meets another. Each in turn moves to where it meets the fewest.
fn arrange(choices: &[Vec<Placement>]) -> Option<Vec<Placement>> {
    let mut chosen: Vec<Placement> = choices.iter().map(|places| places[0]).collect();
    let meetings = |chosen: &[Placement], own: usize, place: &Placement| {
        let others = chosen.iter().enumerate().filter(|(other, _)| *other != own);
        others.filter(|(_, other)| place.meets(other)).count()
    };
    // The price of each place rises whenever it is held in a collision, so that a deadlock breaks up.
    let mut prices: Vec<Vec<f64>> = choices
        .iter()
        .map(|places| places.iter().map(|place| place.cost).collect())
        .collect();
    for _ in 0..ROUNDS {
        for (own, places) in choices.iter().enumerate() {
            let penalty = |index: usize| 6.0 * meetings(&chosen, own, &places[index]) as f64;
            let best = least_by(0..places.len(), |&index| {
                prices[own][index] + penalty(index)
            })?;
            prices[own][best] += penalty(best);
            chosen[own] = places[best];
        }
        if (0..chosen.len()).all(|own| meetings(&chosen, own, &chosen[own]) == 0) {
            return Some(chosen);
        }
    }
    None
}

/// The places where a label is clear of the picture and belongs to its dart beyond doubt, the best first.
fn places(context: &Context, piece: &Piece, obstacles: &[Obstacle]) -> Vec<Placement> {
    let size = piece.size;
    let half_width = half_width(&piece.text, size);
    let reach = (LEADERS[LEADERS.len() - 1] + 2.0) * size + 2.0 * half_width;
    let window = extent(piece.points).inflate(reach, reach);
    let near: Vec<Obstacle> = within(obstacles, window).copied().collect();
    let inner = context
        .bounds
        .inflate(-HALF_HEIGHT * size - half_width, -HALF_HEIGHT * size);
    let mut places = Vec::new();
    for (at, attachment, base_cost) in candidates(context, piece) {
        let line = centre_line(at, &piece.text, size);
        if inner.contains(at)
            && let Some(crowding) = crowding(piece, line, attachment, &near)
        {
            let off_surface = if (context.is_on_surface)(at) {
                0.0
            } else {
                1.0
            };
            let cost = base_cost + off_surface + crowding;
            places.push(Placement {
                line,
                size,
                attachment,
                cost,
            });
        }
    }
    places.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    places.truncate(KEPT_PLACES);
    places
}

/// Where the middle of a label could be, and what that costs if nothing is in the way.
fn candidates(context: &Context, piece: &Piece) -> Vec<(Point, Attachment, f64)> {
    let size = piece.size;
    let half_width = half_width(&piece.text, size);
    let gap = (HALF_HEIGHT + OWN_GAP) * size + context.pen.line;
    let on_cost = match context.options.style {
        PictureStyle::Regions => 0.0,
        _ => 0.8,
    };
    let mut candidates = Vec::new();
    for step in -6..=6_i32 {
        let (on, tangent) = along(piece.points, 0.5 + 0.0625 * f64::from(step));
        let off_middle = 0.1 * f64::from(step.abs());
        candidates.push((on, Attachment::On, on_cost + off_middle));
        // With the y axis down, a quarter turn points to the right, into the dart's own face.
        for (side, side_cost) in [(1.0, 0.0), (-1.0, 0.25)] {
            let at = beside(on, tangent.turn_90() * side, gap, half_width);
            candidates.push((at, Attachment::Beside, side_cost + off_middle));
        }
        let has_leaders = piece.is_longest && matches!(step, -3 | 0 | 3);
        if !has_leaders {
            continue;
        }
        for (turn, span) in iproduct!(0..DIRECTIONS, LEADERS) {
            let away = direction(std::f64::consts::TAU * f64::from(turn) / f64::from(DIRECTIONS));
            let slant = away.dot(tangent).abs();
            if slant < 0.8 {
                let end = on + away * (span * size);
                let at = beside(end, away, HALF_HEIGHT * size, half_width);
                let cost = 2.0 + 0.6 * span + slant + off_middle;
                candidates.push((at, Attachment::Leader(Line::new(on, end)), cost));
            }
        }
    }
    candidates
}

fn within(obstacles: &[Obstacle], window: Rect) -> impl Iterator<Item = &Obstacle> {
    obstacles.iter().filter(move |obstacle| {
        let bounds = obstacle.line.bounding_box();
        bounds
            .inflate(obstacle.radius, obstacle.radius)
            .overlaps(window)
    })
}

/// What the obstacles near a place add to its cost. None if they rule it out.
fn crowding(piece: &Piece, line: Line, attachment: Attachment, near: &[Obstacle]) -> Option<f64> {
    let size = piece.size;
    let window = line.bounding_box().inflate(1.1 * size, 1.1 * size);
    let mut ambiguity: f64 = 0.0;
    for obstacle in within(near, window) {
        let gap = obstacle.gap_to(line, size);
        let is_own = obstacle.curve_of == Some(piece.dart);
        let is_other_dart = obstacle.curve_of.is_some() && !is_own;
        let needed = match attachment {
            Attachment::On if is_own => continue,
            Attachment::Beside if is_other_dart => OTHER_GAP,
            Attachment::Leader(_) if is_other_dart => OWN_GAP,
            _ => 0.0,
        };
        if gap < needed {
            return None;
        }
        if is_other_dart {
            ambiguity = ambiguity.max(0.6 - gap);
        }
    }
    let Attachment::Leader(leader) = attachment else {
        return Some(3.0 * ambiguity);
    };
    let mut crossed = Vec::new();
    for obstacle in within(near, leader.bounding_box().inflate(1.0, 1.0)) {
        let is_touched = separation(leader, obstacle.line) <= obstacle.radius;
        match obstacle.curve_of {
            _ if !is_touched => {}
            Some(dart) if dart == piece.dart => {}
            // A leader may cross a dart or a side, but it keeps off nodes and letters.
            _ if obstacle.line.p0 == obstacle.line.p1 => return None,
            curve => crossed.push(curve),
        }
    }
    Some(3.0 * ambiguity + 2.0 * crossed.into_iter().unique().count() as f64)
}

fn marks(context: &Context, piece: Piece, place: Placement) -> Vec<Mark> {
    let at = place.line.midpoint();
    let is_on_curve = matches!(place.attachment, Attachment::On);
    let mut marks = context.marks(piece.dart, at, place.size, is_on_curve);
    if let Attachment::Leader(leader) = place.attachment {
        let line = Mark::line(Layer::Leader, &[leader.p0, leader.p1]);
        let line = line.stroked(Colour::Leader, 0.06 * place.size);
        marks.push(line.of(Part::Dart(piece.dart)));
    }
    marks.into_iter().map(Mark::fitted).collect()
}
