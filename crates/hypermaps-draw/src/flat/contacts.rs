//! Keeps curves and nodes apart. While the drawing has no crossing, only what shares a face can meet.

use itertools::Itertools;
use kurbo::{Rect, Vec2};

use super::faces::Walk;
use super::least_squares::Squares;
use super::net::{Chain, Net, NodeKind, PointCopy, Role, Shift};
use crate::geometry::{crosses, extent, foot};

/// The distances within which things repel each other, in dart lengths. More gives labels room, but bends
/// darts and brings more pairs into each step.
const BETWEEN_NODES: f64 = 1.2;
const BETWEEN_DARTS: f64 = 0.7;
const TO_RIM: f64 = 0.5;
const BETWEEN_OUTLINES: f64 = 0.4;
const OUTLINE_TO_DART: f64 = 0.16;
/// The weight of two unit lengths of curve that are too close. More buys clear gaps with bent darts.
const STRENGTH: f64 = 8.0;
/// Two curves with less than this share of their room are jammed. More frees tight spots sooner, but takes
/// short, careful steps for longer.
pub(super) const JAMMED: f64 = 0.03;
/// Two curves that meet at a node cannot be far apart near it, so the room that a point asks of a segment is
/// at most this share of the way from one to the other along the curves. More opens narrow angles, and splays
/// the darts of a crowded node.
const OPENING: f64 = 0.45;

/// Chain `a`, and the copy of chain `b` that shares a face with it.
struct Pair {
    a: usize,
    b: usize,
    shift: Shift,
    /// Whether each end of `a` is each end of `b`.
    joined: [[bool; 2]; 2],
    /// The distance within which they repel each other.
    room: f64,
}

pub(super) struct Contacts {
    pairs: Vec<Pair>,
    /// The length of each chain when the contacts were listed.
    spans: Vec<f64>,
    nodes: Vec<(usize, PointCopy)>,
}

/// Every two items that share a face, once, with the copy of the second that the first sees.
fn sharing(faces: impl Iterator<Item = Vec<(usize, Shift)>>) -> Vec<(usize, usize, Shift)> {
    let mut pairs = Vec::new();
    for mut items in faces {
        items.sort_unstable();
        items.dedup();
        for (place, &(a, from)) in items.iter().enumerate() {
            pairs.extend(items[place..].iter().map(|&(b, to)| (a, b, to - from)));
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

impl Contacts {
    pub(super) fn new(net: &Net, faces: &[Walk]) -> Self {
        let moves = |chain: &Chain| !net.pinned[chain.points[1]];
        let mut is_disc = vec![false; net.points.len()];
        let mut seats = vec![(0, 0); 2 * net.chains.len()];
        for node in &net.nodes {
            is_disc[node.point] = node.kind != NodeKind::Rim && !net.pinned[node.point];
            for (seat, &end) in node.around.iter().enumerate() {
                seats[end] = (seat, node.around.len());
            }
        }
        let chains = |walk: &Walk| {
            walk.iter()
                .map(|&step| (step.0 / 2, net.copy(step)))
                .collect()
        };
        let mut pairs = Vec::new();
        for (a, b, shift) in sharing(faces.iter().map(chains)) {
            let first = &net.chains[a];
            let second = &net.chains[b];
            if !moves(first) && !moves(second) {
                continue;
            }
            let mut room = match (first.role, second.role) {
                (Role::Outline(_), Role::Outline(_)) => BETWEEN_OUTLINES,
                (Role::Outline(_), _) | (_, Role::Outline(_)) => OUTLINE_TO_DART,
                (Role::Rim, _) | (_, Role::Rim) => TO_RIM,
                _ => BETWEEN_DARTS,
            };
            let mut joined = [[false; 2]; 2];
            for (i, j) in (0..2).cartesian_product(0..2) {
                let (point, own) = second.spot(j * second.segments());
                joined[i][j] = first.spot(i * first.segments()) == (point, own + shift);
                // Two leaves of a crowded node are held apart by the darts between them.
                let (seat, degree) = seats[2 * a + i];
                let (other, _) = seats[2 * b + j];
                let are_leaves = seats[2 * a + 1 - i].1 == 1 && seats[2 * b + 1 - j].1 == 1;
                if joined[i][j]
                    && are_leaves
                    && (4..degree.saturating_sub(3)).contains(&seat.abs_diff(other))
                {
                    room = f64::min(room, 0.05);
                }
            }
            pairs.push(Pair {
                a,
                b,
                shift,
                joined,
                room,
            });
        }
        let discs = |walk: &Walk| {
            let spots = walk
                .iter()
                .map(|&(end, shift)| (net.inward(end, 0).0, shift));
            spots.filter(|spot| is_disc[spot.0]).collect()
        };
        let nodes = sharing(faces.iter().map(discs))
            .into_iter()
            .filter(|(a, b, _)| a != b);
        Self {
            pairs,
            spans: net.chains.iter().map(|chain| chain.rest).collect(),
            nodes: nodes.map(|(a, b, shift)| (a, (b, shift))).collect(),
        }
    }

    /// Measures the chains, so that a long one weighs more than a short one.
    pub(super) fn measure(&mut self, net: &Net) {
        for (span, chain) in self.spans.iter_mut().zip(&net.chains) {
            *span = net.length(chain).max(chain.rest);
        }
    }

    /// About how many block products one call of `add_to` is worth.
    pub(super) fn work(&self, net: &Net) -> usize {
        let points = |chain: usize| net.chains[chain].points.len();
        self.pairs
            .iter()
            .map(|pair| points(pair.a) * points(pair.b) / 3)
            .sum()
    }

    /// Adds log(room / distance)² for all that is too close, and gives the least distance between
    /// curves as a share of their room. `None` if two of them cross.
    pub(super) fn add_to(&self, squares: &mut Squares, net: &Net) -> Option<f64> {
        let mut tightest: f64 = 1.0;
        let courses: Vec<Vec<Vec2>> = net.chains.iter().map(|chain| net.course(chain)).collect();
        let boxes: Vec<Rect> = courses.iter().map(|course| bounds(course)).collect();
        for pair in &self.pairs {
            let offset = net.offset(pair.shift);
            if !boxes[pair.a]
                .inflate(pair.room, pair.room)
                .overlaps(boxes[pair.b] + offset)
            {
                continue;
            }
            if pair.crosses(&courses, offset) {
                return None;
            }
            tightest = tightest.min(self.repel(squares, net, &courses, pair, false));
            if !pair.is_one_curve() {
                tightest = tightest.min(self.repel(squares, net, &courses, pair, true));
            }
        }
        let room = BETWEEN_NODES;
        for &(a, b) in &self.nodes {
            let gap = net.points[a] - net.at(b);
            if gap.hypot2() < room * room {
                let slope = gap / gap.hypot2();
                squares.add(
                    1.0,
                    libm::log(gap.hypot() / room),
                    &[(a, slope), (b.0, -slope)],
                );
            }
        }
        Some(tightest)
    }

    /// Repels the points of one chain of a pair from the segments of the other.
    fn repel(
        &self,
        squares: &mut Squares,
        net: &Net,
        courses: &[Vec<Vec2>],
        pair: &Pair,
        swap: bool,
    ) -> f64 {
        let mut tightest: f64 = 1.0;
        let (a, b, sign) = if swap {
            (pair.b, pair.a, 1.0)
        } else {
            (pair.a, pair.b, -1.0)
        };
        let offset = net.offset(pair.shift) * sign;
        let points = &net.chains[a].points;
        let segments = &net.chains[b].points;
        let last_a = points.len() - 1;
        let last_b = segments.len() - 1;
        let step_a = self.spans[a] / last_a as f64;
        let step_b = self.spans[b] / last_b as f64;
        let reach = bounds(&courses[b]).inflate(pair.room, pair.room);
        let strength = STRENGTH * step_a.min(1.0) * step_b.min(1.0);
        for (i, &at) in courses[a].iter().enumerate() {
            if !reach.contains((at + offset).to_point()) {
                continue;
            }
            for (j, ends) in courses[b].windows(2).enumerate() {
                let (t, gap) = foot(at + offset, ends[0], ends[1]);
                if gap.hypot2() >= pair.room * pair.room {
                    continue;
                }
                let mut way = f64::INFINITY;
                if pair.is_one_curve() {
                    way = step_a * i.abs_diff(j).min(i.abs_diff(j + 1)) as f64;
                }
                for (x, y) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                    if if swap {
                        pair.joined[y][x]
                    } else {
                        pair.joined[x][y]
                    } {
                        let steps = ([i, last_a - i][x], [j, last_b - 1 - j][y]);
                        way = way.min(step_a * steps.0 as f64 + step_b * steps.1 as f64);
                    }
                }
                let room = pair.room.min(OPENING * way);
                if gap.hypot2() < room * room {
                    let slope = gap / gap.hypot2();
                    let gradients = [
                        (points[i], slope),
                        (segments[j], slope * (t - 1.0)),
                        (segments[j + 1], slope * -t),
                    ];
                    let share = gap.hypot() / room;
                    tightest = tightest.min(share);
                    squares.add(strength.sqrt(), libm::log(share), &gradients);
                    steady(squares, strength, share, gradients, ends[1] - ends[0]);
                }
            }
        }
        tightest
    }
}

/// Adds squares with no residual, which hold back the moves that Gauss–Newton misjudges at a tight contact.
fn steady(
    squares: &mut Squares,
    strength: f64,
    share: f64,
    gradients: [(usize, Vec2); 3],
    segment: Vec2,
) {
    /// The share of its room below which a gap is steadied, and how hard a jammed one is held. More of either
    /// means fewer rejected steps, but shorter ones.
    const TIGHT: f64 = 0.22;
    const GRIP: f64 = 3.0;
    if share < TIGHT {
        // The barrier's own curvature. Without it, a step closes one gap to open another.
        squares.add((-libm::log(share) * strength).sqrt(), 0.0, &gradients);
    }
    if share < JAMMED {
        // A point that slides along a turning segment closes the gap by the product of the two moves.
        let [(_, slope), (from, _), (to, _)] = gradients;
        let gap = slope.hypot().recip();
        let across = segment.normalize().turn_90();
        let scale = (GRIP / (gap * segment.hypot())).sqrt();
        squares.add(
            scale * gap,
            0.0,
            &gradients.map(|(point, gradient)| (point, gradient.turn_90())),
        );
        squares.add(scale, 0.0, &[(from, across), (to, -across)]);
    }
}

impl Pair {
    fn is_one_curve(&self) -> bool {
        self.a == self.b && self.shift == Shift::default()
    }

    fn crosses(&self, courses: &[Vec<Vec2>], offset: Vec2) -> bool {
        let a = &courses[self.a];
        let b = &courses[self.b];
        let is_at =
            |end: usize, segment: usize, course: &[Vec2]| segment == end * (course.len() - 2);
        (0..a.len() - 1).any(|i| {
            let first = if self.is_one_curve() { i + 2 } else { 0 };
            (first..b.len() - 1).any(|j| {
                crosses([a[i], a[i + 1]], [b[j] + offset, b[j + 1] + offset])
                    && !(0..4).any(|k| {
                        self.joined[k / 2][k % 2] && is_at(k / 2, i, a) && is_at(k % 2, j, b)
                    })
            })
        })
    }
}

fn bounds(course: &[Vec2]) -> Rect {
    extent(course.iter().map(|at| at.to_point()))
}
