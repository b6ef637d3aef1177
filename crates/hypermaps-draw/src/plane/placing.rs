//! Turns the curves, and fits them to the frame.
//!
//! The long direction lies level, with the bulk on the left. So a mirror line is level or upright, and a hypermap's
//! mirror image is its picture reflected in the level axis, as complex conjugation reflects it.

use hypermaps_conformal::complex::{abs, argument, cis};
use hypermaps_conformal::plane::PlaneCurves;
use kurbo::{Affine, Point};
use num_complex::Complex64 as Complex;

use crate::cells::Cells;
use crate::frame::{FRAME, SIZE};
use crate::geometry::{extent, most_by};

/// Round the darts, in pixels. It holds their labels.
const MARGIN: f64 = 40.0;
/// A moment below this share of its greatest possible size is zero by symmetry.
const TOLERANCE: f64 = 1e-7;
/// If the second moment is below this share, the picture is round, and has no long direction to speak of.
const ROUND: f64 = 0.02;

pub(super) fn point(z: Complex) -> Point {
    Point::new(z.re, z.im)
}

/// From the complex plane to pixels.
pub(super) fn of(cells: &Cells, curves: &PlaneCurves) -> Affine {
    let nodes = centred_nodes(cells, curves);
    let turn = level_direction(&nodes).conj();
    // The y axis of the frame points down.
    let turning = Affine::new([turn.re, -turn.im, -turn.im, -turn.re, 0.0, 0.0]);
    let knots = curves.darts.iter().flat_map(|dart| &dart.arc);
    let bounds = extent(knots.map(|knot| turning * point(knot.at)));
    let scale = (SIZE - 2.0 * MARGIN) / bounds.size().max_side();
    turning
        .then_translate(-bounds.center().to_vec2())
        .then_scale(scale)
        .then_translate(FRAME.center().to_vec2())
}

/// A vertex or a hyperedge, measured from the centre of them all, which every symmetry fixes.
#[derive(Clone, Copy)]
struct Node {
    at: Complex,
    is_vertex: bool,
}

fn centred_nodes(cells: &Cells, curves: &PlaneCurves) -> Vec<Node> {
    let arc = |cycle: &Vec<usize>| &curves.darts[cycle[0]].arc;
    let vertices = cells.vertices.all.iter().map(arc).map(|arc| Node {
        at: arc[0].at,
        is_vertex: true,
    });
    let hyperedges = cells.hyperedges.all.iter().map(arc).map(|arc| Node {
        at: arc[arc.len() - 1].at,
        is_vertex: false,
    });
    let mut nodes: Vec<Node> = vertices.chain(hyperedges).collect();
    let centre = nodes.iter().map(|node| node.at).sum::<Complex>() / nodes.len() as f64;
    for node in &mut nodes {
        node.at -= centre;
    }
    nodes
}

/// Σ zᵏ over the nodes, as a share of Σ |z|ᵏ.
fn moment(nodes: &[Node], power: u32) -> Complex {
    let terms = nodes.iter().map(|node| node.at.powu(power));
    terms.clone().sum::<Complex>() / terms.map(abs).sum::<f64>()
}

/// The direction that is to point to the right.
fn level_direction(nodes: &[Node]) -> Complex {
    let second = moment(nodes, 2);
    if abs(second) < ROUND {
        return match mirror_line(nodes) {
            Some(up) => up * -Complex::I,
            None => cis(argument(farthest(nodes).at)),
        };
    }
    // A mirror line is an axis of inertia.
    let long = cis(argument(second) / 2.0);
    let along = |node: &Node| (node.at / long).re;
    let skew: f64 = nodes.iter().map(|node| along(node).powi(3)).sum();
    let size: f64 = nodes.iter().map(|node| along(node).abs().powi(3)).sum();
    let lean = if skew.abs() > TOLERANCE * size {
        skew
    } else {
        // A balanced picture stands with its bulk below, or else with its vertices on the left.
        let height: f64 = nodes.iter().map(|node| (node.at / long).im.powi(3)).sum();
        let vertices = nodes.iter().filter(|node| node.is_vertex);
        if height.abs() > TOLERANCE * size {
            height
        } else {
            -vertices.map(along).sum::<f64>()
        }
    };
    if lean < 0.0 { -long } else { long }
}

fn farthest(nodes: &[Node]) -> Node {
    let farthest = most_by(nodes.iter(), |node| abs(node.at));
    *farthest.expect("a hypermap has nodes")
}

/// The direction of a line through the centre in which the nodes are symmetric, by choice one through the farthest.
fn mirror_line(nodes: &[Node]) -> Option<Complex> {
    let far = farthest(nodes);
    let is_mirror = |line: &Complex| {
        nodes.iter().all(|node| {
            let image = line * line * node.at.conj();
            nodes.iter().any(|other| {
                other.is_vertex == node.is_vertex && abs(other.at - image) < TOLERANCE * abs(far.at)
            })
        })
    };
    // A reflection takes the farthest node to some node, and its line halves the angle between them.
    let bisector = |node: &Node| cis((argument(far.at) + argument(node.at)) / 2.0);
    [far].iter().chain(nodes).map(bisector).find(is_mirror)
}
