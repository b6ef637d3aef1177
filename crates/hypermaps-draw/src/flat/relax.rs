//! Lowers the energy of a drawing by damped Gauss–Newton steps. A step is taken only if it leads to
//! another drawing of the same hypermap, so the work can stop at any time. A symmetric start stays symmetric.

use std::ops::Range;

use hypermaps::Progress;
use itertools::Itertools;

use super::contacts::JAMMED;
use super::embedding::{Chain, Embedding, Role};
use super::energy::Energy;
use super::least_squares::LeastSquares;
use super::symmetry::{Motions, Symmetry};
use crate::geometry::{differences, turn};

/// A stage ends when a step lowers the energy by less than this share, and the last stage at the second. Less
/// takes more steps, for ever smaller gains.
const SETTLED: f64 = 1e-3;
const POLISHED: f64 = 1e-4;
/// That must happen so many times in a row.
const SLOW_STEPS: usize = 3;
/// A dart that turns by less than this in all, in radians, is made straight. More looks tidier, but takes
/// room from its neighbours.
const NEARLY_STRAIGHT: f64 = 0.35;
/// A chain is subdivided while one of its joints turns by more than this, in radians, or by less if its
/// segments are long. These three trade smooth curves against the points that each step moves.
const SHARP: f64 = 0.5;
const MOST_SEGMENTS: usize = 32;
/// An embedding with more points than this is not subdivided.
const MOST_POINTS: usize = 2000;
/// More gives a more settled picture, and takes longer.
const STAGE_STEPS: usize = 200;
/// How far a rejected step is shortened, and the next damped, before a jam is given up. More frees tighter
/// jams, at one evaluation of the energy for each halving.
const MOST_HALVINGS: usize = 12;
const MOST_DAMPING: f64 = 1e6;
/// Each stage can halve the segments once. More gives smoother tight bends, and takes longer.
const STAGES: usize = 5;

/// A part of the relaxation. The first finds the rough shape, and the last polishes it.
pub(super) const ROUGH: Range<usize> = 0..1;
pub(super) const FINE: Range<usize> = 1..STAGES;
pub(super) const WHOLE: Range<usize> = 0..STAGES;

/// The work that a picture may still take, in block products, of which a second has about 150 million. It is
/// counted rather than timed, so that the picture does not depend on the machine.
#[derive(Clone, Copy, Debug)]
pub(super) struct Budget(usize);

impl Budget {
    /// Only pictures of more than about 60 darts use it up. More settles those, and keeps their user waiting.
    pub(super) const PICTURE: Self = Self(320_000_000);
    /// A page has dozens, and their finer points cannot be seen.
    pub(super) const THUMBNAIL: Self = Self(30_000_000);
}

/// Leaves a plainer drawing if the budget runs out. `None` if the embedding is not a drawing of its hypermap
/// to begin with.
pub(super) fn relax(
    embedding: &mut Embedding,
    symmetries: &[Symmetry],
    stages: Range<usize>,
    budget: &mut Budget,
    progress: Progress,
) -> Option<()> {
    let mut is_settled = false;
    for stage in stages {
        if budget.0 == 0 {
            break;
        }
        let is_last = stage + 1 == STAGES;
        if is_last {
            straighten(embedding);
        } else if stage > 0 && !refine(embedding) && is_settled {
            continue;
        }
        let mut energy = Energy::new(embedding);
        if stage > 0 {
            energy.contacts.measure(embedding);
        }
        let motions = Motions::of(embedding, symmetries);
        let tolerance = if is_last { POLISHED } else { SETTLED };
        let mut report = |done| progress((stage as f64 + done) / STAGES as f64);
        is_settled = descend(embedding, &energy, &motions, tolerance, budget, &mut report)?;
    }
    Some(())
}

/// A dart that is nearly straight looks like a slip of the pen.
fn straighten(embedding: &mut Embedding) {
    let mut allowed = vec![NEARLY_STRAIGHT; embedding.chains.len()];
    // Two darts in line are seen as one curve.
    for node in embedding.nodes.iter().filter(|node| node.around.len() == 2) {
        for end in &node.around {
            allowed[end / 2] = NEARLY_STRAIGHT / 2.0;
        }
    }
    for (index, allowed) in allowed.into_iter().enumerate() {
        let chain = &embedding.chains[index];
        if matches!(chain.role, Role::Dart(_))
            && turns(embedding, chain).iter().sum::<f64>() < allowed
        {
            embedding.chains[index].stiffness = Chain::RIGID;
        }
    }
}

fn turns(embedding: &Embedding, chain: &Chain) -> Vec<f64> {
    let polyline = embedding.polyline(chain);
    let joints = differences(&polyline).tuple_windows();
    joints.map(|(a, b)| turn(a, b).abs()).collect()
}

/// Gives more points to the chains that bend sharply, and says whether there were any.
fn refine(embedding: &mut Embedding) -> bool {
    let before = embedding.points.len();
    if before > MOST_POINTS {
        return false;
    }
    for index in 0..embedding.chains.len() {
        let chain = &embedding.chains[index];
        let sharpest = turns(embedding, chain).into_iter().fold(0.0, f64::max);
        let segment_length = embedding.length(chain) / chain.segments() as f64;
        let is_sharp = sharpest * (segment_length / 0.7).clamp(1.0, 3.0) > SHARP;
        if is_sharp && !embedding.is_pinned(chain) && chain.segments() < MOST_SEGMENTS {
            embedding.subdivide(index);
        }
    }
    embedding.points.len() > before
}

/// Steps until the energy falls by less than a share `tolerance` of itself, and says whether it came to that.
fn descend(
    embedding: &mut Embedding,
    energy: &Energy,
    motions: &Motions,
    tolerance: f64,
    budget: &mut Budget,
    progress: Progress,
) -> Option<bool> {
    let (mut squares, mut tightest) = energy.at(embedding)?;
    let mut damping = 0.1;
    let mut work = 0;
    let mut slow_steps = 0;
    // The other half is for the later stages.
    let allowed = budget.0.div_ceil(2);
    for _ in 0..STAGE_STEPS {
        let before = squares.total();
        let (moves, products) = damped(&squares, embedding, damping).minimise(&embedding.pinned);
        let moves = motions.averaged(moves);
        let start = embedding.points.clone();
        // A step that all but closes a gap would leave room for none but tiny steps after it.
        let kept = if tightest < JAMMED { 0.5 } else { 0.25 };
        let is_better = |(next_squares, next_tightest): &(LeastSquares, f64)| {
            next_squares.total() < before && *next_tightest > tightest * kept
        };
        let mut halvings = 0;
        loop {
            let share = 1.0 / f64::from(1 << halvings);
            for ((point, &from), &step) in embedding.points.iter_mut().zip(&start).zip(&moves) {
                *point = from + step * share;
            }
            if let Some(next) = energy.at(embedding).filter(is_better) {
                (squares, tightest) = next;
                break;
            }
            halvings += 1;
            if halvings == MOST_HALVINGS {
                embedding.points = start;
                break;
            }
        }
        work += products + (halvings + 3) * (30 * squares.len() + energy.contacts.work(embedding));
        let factor = match halvings {
            0 => 0.3,
            1 => 2.0,
            2 => 4.0,
            _ => 8.0,
        };
        damping = (damping * factor).clamp(1e-4, MOST_DAMPING);
        // Slow progress is not the end while something is jammed.
        let is_slow = before - squares.total() <= tolerance * before + 1e-9
            && (tightest > JAMMED || halvings == MOST_HALVINGS);
        slow_steps = if is_slow { slow_steps + 1 } else { 0 };
        progress((work as f64 / allowed as f64).min(1.0));
        if slow_steps == SLOW_STEPS || work > allowed {
            break;
        }
    }
    budget.0 = budget.0.saturating_sub(work);
    Some(slow_steps == SLOW_STEPS)
}

/// Charges a step for how much it turns and stretches each segment, since that is where the squares
/// stop being linear. Moving a small part a long way stays cheap.
fn damped(squares: &LeastSquares, embedding: &Embedding, damping: f64) -> LeastSquares {
    let mut damped = squares.clone();
    for chain in &embedding.chains {
        for (step, points) in differences(&embedding.polyline(chain)).zip(chain.points.windows(2)) {
            let weight = damping / step.hypot2();
            damped.add_spring(weight, points[0], points[1], kurbo::Vec2::ZERO);
        }
    }
    damped
}
