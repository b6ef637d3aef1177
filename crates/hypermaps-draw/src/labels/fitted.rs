//! Dart labels of a least size, for a picture that is shown small. A label stands beside its dart, where it is
//! clearly nearer to that than to any other, or on it, or else further off at the end of a leader line.

use itertools::{Itertools, iproduct};
use kurbo::{Line, Point, Rect, Shape as _};

use super::lettering::Lettering;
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
/// How often each label may move, with the others in sight.
const ROUNDS: usize = 8;
/// The best places of each label that are kept. More solve a few more pictures, and take longer.
const KEPT_PLACES: usize = 80;
/// In font sizes: the air between a label and its own dart, the least air to any other dart, and the least air
/// between two labels.
const OWN_AIR: f64 = 0.1;
const OTHER_AIR: f64 = 0.32;
const LABEL_AIR: f64 = 0.2;
/// The lengths of leader lines, in font sizes, and the number of their directions.
const LEADERS: [f64; 4] = [0.6, 1.1, 1.7, 2.5];
const DIRECTIONS: u32 = 16;

/// One piece of a dart, which is to have one label.
struct DartPiece<'a> {
    dart: usize,
    points: &'a [Point],
    text: String,
    size: f64,
    /// Only the longest piece of a dart must have a label.
    is_longest: bool,
}

#[derive(Clone, Copy)]
enum Tie {
    Beside,
    On,
    Leader(Line),
}

#[derive(Clone, Copy)]
struct LabelPlace {
    spine: Line,
    size: f64,
    tie: Tie,
    cost: f64,
}

/// The usual labels if they are as large as the options ask. Otherwise the largest, up to that size, that fit.
pub(crate) fn place(lettering: &Lettering, darts: &[Vec<Vec<Point>>], solid: &[Mark]) -> Vec<Mark> {
    let usual = usual::marks(lettering, darts.iter().cloned(), solid);
    let sizes = usual.iter().filter_map(|mark| match mark.shape {
        Shape::Text { size, .. } => Some(size),
        _ => None,
    });
    let sizes: Vec<f64> = sizes.sorted_by(f64::total_cmp).collect();
    let mut size = f64::from(lettering.options.least_label);
    let Some(&smallest) = sizes.first().filter(|&&smallest| smallest < size) else {
        return usual;
    };
    // One tight spot should not bring all the labels down to the least size.
    let median = sizes[sizes.len() / 2];
    if median > size
        && let Some(fitted) = of_size(lettering, darts, solid, median)
        && fitted.iter().all(|mark| mark.layer != Layer::Leader)
    {
        return fitted;
    }
    while size > smallest {
        if let Some(fitted) = of_size(lettering, darts, solid, size) {
            return fitted;
        }
        size *= SHRINKING;
    }
    usual
}

fn of_size(
    lettering: &Lettering,
    darts: &[Vec<Vec<Point>>],
    solid: &[Mark],
    size: f64,
) -> Option<Vec<Mark>> {
    let pieces = pieces(lettering, darts, size);
    let (longest, others): (Vec<DartPiece>, Vec<DartPiece>) =
        pieces.into_iter().partition(|piece| piece.is_longest);
    let area =
        |piece: &DartPiece| (centre_line(Point::ZERO, &piece.text, size).length() + size) * size;
    if longest.iter().map(area).sum::<f64>() > MOST_COVER * lettering.bounds.area() {
        return None;
    }
    let obstacles: Vec<Obstacle> = solid.iter().flat_map(Obstacle::of_mark).collect();
    let choices = longest
        .iter()
        .map(|piece| Some(places(lettering, piece, &obstacles)).filter(|found| !found.is_empty()));
    let mut chosen = arrange(&choices.collect::<Option<Vec<_>>>()?)?;
    let mut labelled = longest;
    for piece in others {
        let is_free = |place: &LabelPlace| {
            !matches!(place.tie, Tie::Leader(_)) && !chosen.iter().any(|other| place.meets(other))
        };
        let free = places(lettering, &piece, &obstacles)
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
        .flat_map(|(piece, place)| written(lettering, piece, place));
    Some(marks.collect())
}

fn pieces<'a>(
    lettering: &Lettering,
    darts: &'a [Vec<Vec<Point>>],
    size: f64,
) -> Vec<DartPiece<'a>> {
    let mut pieces = Vec::new();
    for (dart, shown) in darts.iter().enumerate() {
        let by_length = shown
            .iter()
            .sorted_by(|a, b| length(b).total_cmp(&length(a)));
        pieces.extend(by_length.enumerate().map(|(rank, points)| DartPiece {
            dart,
            points,
            text: lettering.options.name(dart),
            size,
            is_longest: rank == 0,
        }));
    }
    pieces
}

impl LabelPlace {
    fn meets(&self, other: &Self) -> bool {
        let half_height = HALF_HEIGHT * self.size;
        let strikes = |tie: Tie, spine: Line| match tie {
            Tie::Leader(leader) => separation(spine, leader) < 1.2 * half_height,
            _ => false,
        };
        let leaders_meet = match (self.tie, other.tie) {
            (Tie::Leader(own), Tie::Leader(its)) => separation(own, its) < 0.3 * half_height,
            _ => false,
        };
        separation(self.spine, other.spine) < 2.0 * half_height + LABEL_AIR * self.size
            || strikes(self.tie, other.spine)
            || strikes(other.tie, self.spine)
            || leaders_meet
    }
}

/// One place for each label, such that none meets another. Each in turn moves to where it meets the fewest.
fn arrange(choices: &[Vec<LabelPlace>]) -> Option<Vec<LabelPlace>> {
    let mut chosen: Vec<LabelPlace> = choices.iter().map(|places| places[0]).collect();
    let meetings = |chosen: &[LabelPlace], own: usize, place: &LabelPlace| {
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
            let totals = places.iter().enumerate().map(|(index, place)| {
                let met = meetings(&chosen, own, place);
                (index, met, prices[own][index] + 6.0 * met as f64)
            });
            let (index, met, _) = least_by(totals, |total| total.2)?;
            chosen[own] = places[index];
            prices[own][index] += 6.0 * met as f64;
        }
        if (0..chosen.len()).all(|own| meetings(&chosen, own, &chosen[own]) == 0) {
            return Some(chosen);
        }
    }
    None
}

/// The places where a label is clear of the picture and belongs to its dart beyond doubt, the best first.
fn places(lettering: &Lettering, piece: &DartPiece, obstacles: &[Obstacle]) -> Vec<LabelPlace> {
    let size = piece.size;
    let half_width = half_width(&piece.text, size);
    let reach = (LEADERS[LEADERS.len() - 1] + 2.0) * size + 2.0 * half_width;
    let window = extent(piece.points).inflate(reach, reach);
    let near: Vec<Obstacle> = within(obstacles, window).copied().collect();
    let on_cost = match lettering.options.style {
        PictureStyle::Regions => 0.0,
        _ => 0.8,
    };

    let mut wanted = Vec::new();
    for step in -6..=6_i32 {
        let (on, heading) = along(piece.points, 0.5 + 0.0625 * f64::from(step));
        let off_middle = 0.1 * f64::from(step.abs());
        wanted.push((on, Tie::On, on_cost + off_middle));
        // With the y axis down, a quarter turn points to the right, into the dart's own face.
        for (side, side_cost) in [(1.0, 0.0), (-1.0, 0.25)] {
            let normal = heading.turn_90() * side;
            let gap = (HALF_HEIGHT + OWN_AIR) * size + lettering.pen.line;
            let at = beside(on, normal, gap, half_width);
            wanted.push((at, Tie::Beside, side_cost + off_middle));
        }
        if step % 3 != 0 || step.abs() == 6 || !piece.is_longest {
            continue;
        }
        for (turn, span) in iproduct!(0..DIRECTIONS, LEADERS) {
            let away = direction(std::f64::consts::TAU * f64::from(turn) / f64::from(DIRECTIONS));
            let slant = away.dot(heading).abs();
            let end = on + away * (span * size);
            let at = beside(end, away, HALF_HEIGHT * size, half_width);
            if slant < 0.8 {
                let cost = 2.0 + 0.6 * span + slant + off_middle;
                wanted.push((at, Tie::Leader(Line::new(on, end)), cost));
            }
        }
    }

    let inner = lettering
        .bounds
        .inflate(-HALF_HEIGHT * size - half_width, -HALF_HEIGHT * size);
    let judged = wanted.into_iter().filter_map(|(at, tie, cost)| {
        let spine = inner
            .contains(at)
            .then(|| centre_line(at, &piece.text, size))?;
        let off_surface = if (lettering.holds)(at) { 0.0 } else { 1.0 };
        let cost = cost + off_surface + crowding(piece, spine, tie, &near)?;
        Some(LabelPlace {
            spine,
            size,
            tie,
            cost,
        })
    });
    judged
        .sorted_by(|a, b| a.cost.total_cmp(&b.cost))
        .take(KEPT_PLACES)
        .collect()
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
fn crowding(piece: &DartPiece, spine: Line, tie: Tie, near: &[Obstacle]) -> Option<f64> {
    let size = piece.size;
    let sight = spine.bounding_box().inflate(1.1 * size, 1.1 * size);
    let mut doubt: f64 = 0.0;
    for obstacle in within(near, sight) {
        let air = obstacle.gap_to(spine, size);
        let is_own = obstacle.curve_of == Some(piece.dart);
        let is_other_dart = obstacle.curve_of.is_some() && !is_own;
        let needed = match tie {
            Tie::On if is_own => continue,
            Tie::Beside if is_other_dart => OTHER_AIR,
            Tie::Leader(_) if is_other_dart => OWN_AIR,
            _ => 0.0,
        };
        if air < needed {
            return None;
        }
        if is_other_dart {
            doubt = doubt.max(0.6 - air);
        }
    }
    let Tie::Leader(leader) = tie else {
        return Some(3.0 * doubt);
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
    Some(3.0 * doubt + 2.0 * crossed.into_iter().unique().count() as f64)
}

fn written(lettering: &Lettering, piece: DartPiece, place: LabelPlace) -> Vec<Mark> {
    let at = place.spine.midpoint();
    let is_on_curve = matches!(place.tie, Tie::On);
    let mut marks = lettering.written(piece.dart, at, place.size, is_on_curve);
    if let Tie::Leader(leader) = place.tie {
        let line = Mark::line(Layer::Leader, &[leader.p0, leader.p1]);
        let line = line.stroked(Colour::Leader, 0.06 * place.size);
        marks.push(line.of(Part::Dart(piece.dart)));
    }
    marks.into_iter().map(Mark::fitted).collect()
}
