//! Lowers the energy of a drawing by damped Gauss–Newton steps. A step is taken only if it leads to
//! another drawing of the same hypermap, so the work can stop at any time. Every step commutes with the
//! hypermap's symmetries, so a symmetric start stays symmetric.

use hypermaps::Progress;

use super::energy::Energy;
use super::least_squares::Squares;
use super::net::{Chain, Net, Role};
use crate::geometry::{tune, turn};

/// A chain is subdivided while one of its joints turns by more than this, in radians.
const SHARP: f64 = 0.5;
const MOST_SEGMENTS: usize = 32;
/// The work of one stage, in block products: about a second. It is counted rather than timed, so that
/// the picture does not depend on the machine.
const STAGE_WORK: usize = 300_000_000;
const STAGE_STEPS: usize = 200;
const STAGES: usize = 5;

/// `None` if the net is not a drawing of its hypermap to begin with.
pub(super) fn relax(net: &mut Net, progress: Progress) -> Option<()> {
    let mut stage = |net: &mut Net, number: usize, tolerance: f64| {
        descend(net, number > 0, tolerance, &mut |done| {
            progress((number as f64 + done) / STAGES as f64)
        })
    };
    stage(net, 0, tune(9, 3e-3))?;
    for number in 1..STAGES - 1 {
        if !refine(net) && number > 1 {
            break;
        }
        stage(net, number, tune(10, 1e-3))?;
    }
    // A dart that is nearly straight looks like a slip of the pen.
    for index in 0..net.chains.len() {
        let chain = &net.chains[index];
        if matches!(chain.role, Role::Dart(_))
            && turns(net, chain).iter().sum::<f64>() < tune(11, 0.35)
        {
            net.chains[index].stiffness = 200.0;
        }
    }
    stage(net, STAGES - 1, tune(12, 1e-4))
}

fn turns(net: &Net, chain: &Chain) -> Vec<f64> {
    let course = net.course(chain);
    course
        .windows(3)
        .map(|at| turn(at[1] - at[0], at[2] - at[1]).abs())
        .collect()
}

/// Gives more points to the chains that bend sharply, and says whether there were any.
fn refine(net: &mut Net) -> bool {
    let before = net.points.len();
    for index in 0..net.chains.len() {
        let chain = &net.chains[index];
        let sharpest = turns(net, chain).into_iter().fold(0.0, f64::max);
        let stride = net.length(chain) / chain.segments() as f64;
        if !net.pinned[chain.points[1]]
            && chain.segments() < MOST_SEGMENTS
            && sharpest * stride.clamp(0.7, 2.0) > SHARP * 0.7
        {
            net.subdivide(index);
        }
    }
    net.points.len() > before
}

/// Steps until the energy falls by less than a share `tolerance` of itself.
fn descend(net: &mut Net, measured: bool, tolerance: f64, progress: Progress) -> Option<()> {
    let mut energy = Energy::new(net);
    if measured {
        energy.contacts.measure(net);
    }
    let mut squares = energy.at(net)?;
    let (mut damping, mut work, mut calm) = (0.1, 0, 0);
    let mut steps = 0;
    for _ in 0..STAGE_STEPS {
        steps += 1;
        let before = squares.total();
        let (moves, products) = damped(&squares, net, damping).minimise(&net.pinned);
        work += products + 50 * energy.contacts.len() + net.points.len().pow(2) / 4;
        let start = net.points.clone();
        let found = (0..12).find_map(|halvings| {
            let share = 1.0 / f64::from(1 << halvings);
            for ((point, &from), &step) in net.points.iter_mut().zip(&start).zip(&moves) {
                *point = from + step * share;
            }
            energy
                .at(net)
                .filter(|next| next.total() < before)
                .map(|next| (next, halvings))
        });
        let (next, halvings) = found.unwrap_or_else(|| {
            net.points = start;
            (std::mem::take(&mut squares), 12)
        });
        squares = next;
        damping = (damping * [0.3, 2.0, 4.0, 8.0][halvings.min(3)]).clamp(1e-4, 1e6);
        calm = if before - squares.total() <= tolerance * before + 1e-9 {
            calm + 1
        } else {
            0
        };
        progress((work as f64 / STAGE_WORK as f64).min(1.0));
        if calm == 3 || work > STAGE_WORK {
            break;
        }
    }
    if tune(39, 0.0) > 0.0 {
        eprintln!(
            "steps {steps} points {} energy {:.3} damping {damping:.4} work {work}",
            net.points.len(),
            squares.total()
        );
    }
    Some(())
}

/// Charges a step for how much it turns and stretches each segment, since that is where the squares
/// stop being linear. Moving a small part a long way stays cheap.
fn damped(squares: &Squares, net: &Net, damping: f64) -> Squares {
    let mut damped = squares.clone();
    for chain in &net.chains {
        for (ends, points) in net.course(chain).windows(2).zip(chain.points.windows(2)) {
            let weight = damping / (ends[1] - ends[0]).hypot2();
            damped.add_spring(weight, points[0], points[1], kurbo::Vec2::ZERO);
        }
    }
    damped
}
