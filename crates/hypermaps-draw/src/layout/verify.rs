//! The check of a finished figure, from its curves alone: the nodes are apart, nothing crosses, and reading
//! round each node gives R and L.

use itertools::Itertools;
use kurbo::{BezPath, PathEl, Shape, Vec2};

use super::figure::{FRAME, Figure, SIZE};
use super::net::Role;
use crate::cells::{Cells, Part};
use crate::geometry::{angle, chords, crosses, ends, flattened};

/// Points closer than this, in pixels, are the same point but for rounding.
const SAME: f64 = 0.003;
/// Of nodes closer than this, in pixels, no reader could say which darts are whose.
const NODE_GAP: f64 = 0.1;

/// What is wrong with a figure, if anything is, and the places of the curves involved.
pub(super) fn fault(figure: &Figure, cells: &Cells) -> Option<(&'static str, Vec<usize>)> {
    if has_merged_nodes(figure) {
        return Some(("two nodes are in one place", Vec::new()));
    }
    let checks = [
        (
            "the darts round a node are out of order",
            disordered(figure, cells),
        ),
        ("two curves cross", crossing(figure)),
    ];
    checks.into_iter().find(|(_, curves)| !curves.is_empty())
}

fn has_merged_nodes(figure: &Figure) -> bool {
    let mut pairs = figure.nodes.iter().array_combinations();
    pairs.any(|[a, b]| a.1.distance_squared(b.1) < NODE_GAP * NODE_GAP)
}

/// The direction in which a curve leaves its start.
fn heading(curve: &BezPath) -> Vec2 {
    match curve.elements() {
        [
            PathEl::MoveTo(from),
            PathEl::LineTo(to) | PathEl::CurveTo(to, ..),
            ..,
        ] => *to - *from,
        _ => Vec2::ZERO,
    }
}

/// The curves at the nodes round which the darts are not in their order.
fn disordered(figure: &Figure, cells: &Cells) -> Vec<usize> {
    let mut suspects = Vec::new();
    for &(part, centre) in &figure.nodes {
        let (cycle, at_start) = match part {
            Part::Vertex(dart) => (cells.vertices.holding(dart), true),
            Part::Hyperedge(dart) => (cells.hyperedges.holding(dart), false),
            _ => continue,
        };
        let (mut pieces, mut bearings, mut attached) = (Vec::new(), Vec::new(), true);
        for &dart in cycle {
            let mut own = figure
                .curves
                .iter()
                .positions(|curve| curve.0 == Role::Dart(dart));
            let Some(piece) = (if at_start {
                own.next()
            } else {
                own.next_back()
            }) else {
                continue;
            };
            let curve = &figure.curves[piece].1;
            let curve = if at_start {
                curve.clone()
            } else {
                curve.reverse_subpaths()
            };
            let near = |at| kurbo::Rect::from_center_size(at, (SAME, SAME));
            let copies = figure.surface.copies(near(ends(&curve).0), near(centre));
            attached &= copies
                .iter()
                .any(|&shift| (ends(&curve).0 + shift - centre).hypot() < 2.0 * SAME);
            pieces.push(piece);
            // The y axis points down, so counter-clockwise is the way in which angles fall.
            bearings.push(-angle(heading(&curve)));
        }
        let rounds = bearings
            .iter()
            .circular_tuple_windows()
            .filter(|(a, b)| b <= a)
            .count();
        if rounds != 1 || !attached || pieces.len() != cycle.len() {
            suspects.extend(pieces);
        }
    }
    suspects
}

/// The curves that cross some curve, by a sweep from left to right in each horizontal band.
fn crossing(figure: &Figure) -> Vec<usize> {
    /// More bands hold fewer pairs of chords, and more copies of each steep one.
    const BANDS: usize = 64;
    let band = |y: f64| ((y / SIZE * BANDS as f64) as usize).min(BANDS - 1);
    let mut bands = vec![Vec::new(); BANDS];
    for (index, (_, curve)) in figure.curves.iter().enumerate() {
        let points = flattened(curve);
        for shift in figure.surface.copies(curve.bounding_box(), FRAME) {
            for chord in chords(&points) {
                let [a, b] = [chord.p0, chord.p1].map(|end| end.to_vec2() + shift);
                for segments in &mut bands[band(a.y.min(b.y))..=band(a.y.max(b.y))] {
                    segments.push((if a.x <= b.x { [a, b] } else { [b, a] }, index));
                }
            }
        }
    }
    bands.into_iter().flat_map(sweep).collect()
}

/// Each chord has its left end first, and the place of its curve.
fn sweep(mut segments: Vec<([Vec2; 2], usize)>) -> Vec<usize> {
    segments.sort_by(|a, b| a.0[0].x.total_cmp(&b.0[0].x));
    let mut suspects = Vec::new();
    for (place, &(own, first)) in segments.iter().enumerate() {
        for &(other, second) in segments[place + 1..]
            .iter()
            .take_while(|next| next.0[0].x <= own[1].x)
        {
            let touch = || {
                own.iter()
                    .cartesian_product(other)
                    .any(|(&a, b)| (a - b).hypot() < SAME)
            };
            if crosses(own, other) && !touch() {
                suspects.extend([first, second]);
            }
        }
    }
    suspects
}
