//! Keeps curves and nodes apart. While the drawing has no crossing, only what shares a face can meet.

use kurbo::{Rect, Vec2};

use super::embedding::{Embedding, End, NodeKind, PointCopy, Role, Shift};
use super::faces::Walk;
use super::least_squares::LeastSquares;
use crate::geometry::{crosses, extent, project_on_segment};

/// The distances within which things repel each other, in dart lengths. More gives labels room, but bends
/// darts and brings more pairs into each step.
const BETWEEN_NODES: f64 = 1.2;
const BETWEEN_DARTS: f64 = 0.7;
const TO_BOUNDARY: f64 = 0.5;
const BETWEEN_OUTLINES: f64 = 0.4;
const OUTLINE_TO_DART: f64 = 0.16;
/// The weight of two unit lengths of curve that are too close. More buys clear gaps with bent darts.
const STRENGTH: f64 = 8.0;
/// Two curves with less than this share of their room are jammed. More frees tight copies sooner, but takes
/// short, careful steps for longer.
pub(super) const JAMMED: f64 = 0.03;
/// Two curves that meet at a node cannot be far apart near it, so the room that a point asks of a segment is
/// at most this share of the way from one to the other along the curves. More opens narrow angles, and splays
/// the darts of a crowded node.
const OPENING: f64 = 0.45;

const PAIRS_OF_ENDS: [(usize, usize); 4] = [(0, 0), (0, 1), (1, 0), (1, 1)];

/// Chain `a`, and the copy of chain `b` that shares a face with it.
#[derive(Clone, Copy)]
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

/// The pairs of chains that share a face, and of which one can move.
fn pairs_of_chains(embedding: &Embedding, faces: &[Walk]) -> Vec<Pair> {
    // For each end, its place round its node, and the degree of that.
    let mut ranks = vec![0; 2 * embedding.chains.len()];
    let mut degrees = vec![0; 2 * embedding.chains.len()];
    for node in &embedding.nodes {
        for (rank, &end) in node.around.iter().enumerate() {
            ranks[end] = rank;
            degrees[end] = node.around.len();
        }
    }
    let are_distant_leaves = |end: End, other: End| {
        let places_apart = ranks[end].abs_diff(ranks[other]);
        let are_leaves = degrees[end ^ 1] == 1 && degrees[other ^ 1] == 1;
        are_leaves && places_apart >= 4 && places_apart + 4 <= degrees[end]
    };
    let chains = |walk: &Walk| {
        walk.iter()
            .map(|&(end, shift)| (end / 2, embedding.copy((end, shift))))
            .collect()
    };
    let mut pairs = Vec::new();
    for (a, b, shift) in sharing(faces.iter().map(chains)) {
        let first = &embedding.chains[a];
        let second = &embedding.chains[b];
        if embedding.is_pinned(first) && embedding.is_pinned(second) {
            continue;
        }
        let mut room = match (first.role, second.role) {
            (Role::Outline(_), Role::Outline(_)) => BETWEEN_OUTLINES,
            (Role::Outline(_), _) | (_, Role::Outline(_)) => OUTLINE_TO_DART,
            (Role::Boundary, _) | (_, Role::Boundary) => TO_BOUNDARY,
            _ => BETWEEN_DARTS,
        };
        let mut joined = [[false; 2]; 2];
        for (i, j) in PAIRS_OF_ENDS {
            let (point, own_shift) = second.point_copy(j * second.segments());
            joined[i][j] = first.point_copy(i * first.segments()) == (point, own_shift + shift);
            // Two leaves of a crowded node are held apart by the darts between them.
            if joined[i][j] && are_distant_leaves(2 * a + i, 2 * b + j) {
                room = room.min(0.05);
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
    pairs
}

/// The pairs of free vertices and hyperedges that share a face.
fn pairs_of_nodes(embedding: &Embedding, faces: &[Walk]) -> Vec<(usize, PointCopy)> {
    let mut is_free_node = vec![false; embedding.points.len()];
    for node in &embedding.nodes {
        is_free_node[node.point] = node.kind != NodeKind::Boundary && !embedding.pinned[node.point];
    }
    let free_nodes = |walk: &Walk| {
        let corners = walk
            .iter()
            .map(|&(end, shift)| (embedding.point_at(end), shift));
        corners.filter(|&(point, _)| is_free_node[point]).collect()
    };
    sharing(faces.iter().map(free_nodes))
        .into_iter()
        .filter(|(a, b, _)| a != b)
        .map(|(a, b, shift)| (a, (b, shift)))
        .collect()
}

impl Contacts {
    pub(super) fn new(embedding: &Embedding, faces: &[Walk]) -> Self {
        Self {
            pairs: pairs_of_chains(embedding, faces),
            spans: embedding.chains.iter().map(|chain| chain.rest).collect(),
            nodes: pairs_of_nodes(embedding, faces),
        }
    }

    /// Measures the chains, so that a long one weighs more than a short one.
    pub(super) fn measure(&mut self, embedding: &Embedding) {
        for (span, chain) in self.spans.iter_mut().zip(&embedding.chains) {
            *span = embedding.length(chain).max(chain.rest);
        }
    }

    /// About how many block products one call of `add_to` is worth.
    pub(super) fn work(&self, embedding: &Embedding) -> usize {
        let points = |chain: usize| embedding.chains[chain].points.len();
        self.pairs
            .iter()
            .map(|pair| points(pair.a) * points(pair.b) / 3)
            .sum()
    }

    /// Adds log(room / distance)² for all that is too close, and gives the least distance between
    /// curves as a share of their room. `None` if two of them cross.
    pub(super) fn add_to(&self, squares: &mut LeastSquares, embedding: &Embedding) -> Option<f64> {
        let mut tightest: f64 = 1.0;
        let polylines: Vec<Vec<Vec2>> = embedding
            .chains
            .iter()
            .map(|chain| embedding.polyline(chain))
            .collect();
        let boxes: Vec<Rect> = polylines.iter().map(|polyline| bounds(polyline)).collect();
        for pair in &self.pairs {
            let offset = embedding.offset(pair.shift);
            if !boxes[pair.a]
                .inflate(pair.room, pair.room)
                .overlaps(boxes[pair.b] + offset)
            {
                continue;
            }
            if pair.crosses(&polylines, offset) {
                return None;
            }
            tightest = tightest.min(self.repel(squares, embedding, &polylines, pair));
            if !pair.is_one_curve() {
                tightest =
                    tightest.min(self.repel(squares, embedding, &polylines, &pair.swapped()));
            }
        }
        let room = BETWEEN_NODES;
        for &(a, b) in &self.nodes {
            let gap = embedding.points[a] - embedding.at(b);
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

    /// Repels the points of the first chain of a pair from the segments of the second.
    fn repel(
        &self,
        squares: &mut LeastSquares,
        embedding: &Embedding,
        polylines: &[Vec<Vec2>],
        pair: &Pair,
    ) -> f64 {
        let mut tightest: f64 = 1.0;
        let offset = -embedding.offset(pair.shift);
        let first = &embedding.chains[pair.a];
        let second = &embedding.chains[pair.b];
        let step_a = self.spans[pair.a] / first.segments() as f64;
        let step_b = self.spans[pair.b] / second.segments() as f64;
        // From point i to segment j, along the curves.
        let arc_length = |i: usize, j: usize| {
            let mut least = f64::INFINITY;
            if pair.is_one_curve() {
                least = step_a * i.abs_diff(j).min(i.abs_diff(j + 1)) as f64;
            }
            let steps_a = [i, first.segments() - i];
            let steps_b = [j, second.segments() - 1 - j];
            for (x, y) in PAIRS_OF_ENDS {
                if pair.joined[x][y] {
                    least = least.min(step_a * steps_a[x] as f64 + step_b * steps_b[y] as f64);
                }
            }
            least
        };
        let reach = bounds(&polylines[pair.b]).inflate(pair.room, pair.room);
        let strength = STRENGTH * step_a.min(1.0) * step_b.min(1.0);
        for (i, &at) in polylines[pair.a].iter().enumerate() {
            if !reach.contains((at + offset).to_point()) {
                continue;
            }
            for (j, ends) in polylines[pair.b].windows(2).enumerate() {
                let (t, gap) = project_on_segment(at + offset, ends[0], ends[1]);
                if gap.hypot2() >= pair.room * pair.room {
                    continue;
                }
                let room = pair.room.min(OPENING * arc_length(i, j));
                if gap.hypot2() < room * room {
                    let slope = gap / gap.hypot2();
                    let gradients = [
                        (first.points[i], slope),
                        (second.points[j], slope * (t - 1.0)),
                        (second.points[j + 1], slope * -t),
                    ];
                    let share = gap.hypot() / room;
                    tightest = tightest.min(share);
                    squares.add(strength.sqrt(), libm::log(share), &gradients);
                    regularise(squares, strength, share, gradients, ends[1] - ends[0]);
                }
            }
        }
        tightest
    }
}

/// Adds squares with no residual, which hold back the moves that Gauss–Newton misjudges at a tight contact.
fn regularise(
    squares: &mut LeastSquares,
    strength: f64,
    share: f64,
    gradients: [(usize, Vec2); 3],
    segment: Vec2,
) {
    /// The share of its room below which a gap is regularised, and how hard a jammed one is held. More of either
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

    /// The same pair, as the second chain sees it.
    fn swapped(&self) -> Self {
        let [[a, b], [c, d]] = self.joined;
        Self {
            a: self.b,
            b: self.a,
            shift: Shift::default() - self.shift,
            joined: [[a, c], [b, d]],
            room: self.room,
        }
    }

    fn crosses(&self, polylines: &[Vec<Vec2>], offset: Vec2) -> bool {
        let a = &polylines[self.a];
        let b = &polylines[self.b];
        let end_segments_a = [0, a.len() - 2];
        let end_segments_b = [0, b.len() - 2];
        let share_a_node = |i: usize, j: usize| {
            let meet_at = |(x, y): (usize, usize)| {
                self.joined[x][y] && i == end_segments_a[x] && j == end_segments_b[y]
            };
            PAIRS_OF_ENDS.into_iter().any(meet_at)
        };
        for i in 0..a.len() - 1 {
            let first = if self.is_one_curve() { i + 2 } else { 0 };
            for j in first..b.len() - 1 {
                if crosses([a[i], a[i + 1]], [b[j] + offset, b[j + 1] + offset])
                    && !share_a_node(i, j)
                {
                    return true;
                }
            }
        }
        false
    }
}

fn bounds(polyline: &[Vec2]) -> Rect {
    extent(polyline.iter().map(|at| at.to_point()))
}
