//! What a camera sees, in pixels, before any pen is chosen.

use std::f64::consts::TAU;

use hypermaps_conformal::complex::{abs, argument, cis};
use hypermaps_conformal::plane::{Knot, PlaneCurves, PlaneDart};
use kurbo::{BezPath, Point, Shape as _};
use num_complex::Complex64 as Complex;

use super::window::{BOUNDS, Window};
use crate::cells::{Cells, Part};
use crate::geometry::{ends, length};

pub(super) struct Scene {
    /// The place of the face at ∞ among the faces.
    pub(super) outer: usize,
    /// The vertices, the hyperedges and the finite poles, in the order of `Cells::part`, however far away they are.
    pub(super) nodes: Vec<(Part, Point)>,
    pub(super) darts: Vec<BezPath>,
    /// Of the whole of each dart.
    pub(super) lengths: Vec<f64>,
    /// The border of each face.
    pub(super) faces: Vec<BezPath>,
    /// For each face, its triangles that β maps onto the upper half-plane.
    pub(super) upper: Vec<BezPath>,
}

impl Scene {
    pub(super) fn new(cells: &Cells, curves: &PlaneCurves, window: &Window) -> Self {
        let outer = cells.faces.of[curves.outer];
        let arcs = curves.darts.iter().map(|dart| &dart.arc);
        let darts: Vec<BezPath> = arcs.clone().map(|arc| window.path(arc)).collect();
        let lengths = arcs.map(|arc| {
            let pixels: Vec<Point> = arc.iter().map(|knot| window.pixel(knot.at)).collect();
            length(&pixels)
        });

        let mut faces = Vec::new();
        for cycle in &cells.faces.all {
            let sides = cycle.iter().flat_map(|&dart| {
                let back = &darts[cells.hypermap.l().apply(dart)];
                [darts[dart].clone(), back.reverse_subpaths()]
            });
            faces.push(ring(sides));
        }
        // Its darts wind the opposite way, and so make a hole in this.
        faces[outer].extend(BOUNDS.to_path(0.0));

        let mut upper = vec![BezPath::new(); faces.len()];
        for (dart, curve) in curves.darts.iter().enumerate() {
            let [_, face] = cells.side_faces(dart);
            let mut sides = vec![darts[dart].clone(), window.path(&curve.hyperedge_spoke)];
            if face == outer {
                sides.push(window.path(&far_side(curve)));
            }
            sides.push(window.path(&curve.vertex_spoke).reverse_subpaths());
            upper[face].extend(ring(sides));
        }

        let nodes = (0..cells.nodes() + faces.len())
            .filter(|&node| node != cells.nodes() + outer)
            .map(|node| cells.part(node))
            .map(|part| (part, window.pixel(place(cells, curves, part))));
        Self {
            outer,
            nodes: nodes.collect(),
            lengths: lengths.collect(),
            darts,
            faces,
            upper,
        }
    }
}

fn last(knots: &[Knot]) -> Complex {
    knots[knots.len() - 1].at
}

fn place(cells: &Cells, curves: &PlaneCurves, part: Part) -> Complex {
    match part {
        Part::Vertex(dart) | Part::Dart(dart) => curves.darts[dart].arc[0].at,
        Part::Hyperedge(dart) => last(&curves.darts[dart].arc),
        // The face of x is on the left of L(x).
        Part::Face(dart) => last(&curves.darts[cells.hypermap.l().apply(dart)].vertex_spoke),
    }
}

/// A closed path along sides, each of which starts where the last ends.
fn ring(sides: impl IntoIterator<Item = BezPath>) -> BezPath {
    let mut ring = BezPath::new();
    for side in sides {
        let (start, _) = ends(&side);
        match ring.elements().last() {
            None => ring.move_to(start),
            Some(last) if last.end_point() != Some(start) => ring.line_to(start),
            Some(_) => {}
        }
        ring.extend(side.iter().skip(1));
    }
    ring.close_path();
    ring
}

/// Closes a triangle that reaches ∞, by an arc from one spoke counter-clockwise to the other, far out of sight.
fn far_side(dart: &PlaneDart) -> Vec<Knot> {
    const PARTS: u32 = 8;
    let centre = dart.arc[0].at;
    let from = last(&dart.hyperedge_spoke) - centre;
    let to = last(&dart.vertex_spoke) - centre;
    // The angle is about π over the degree of the face, so half a turn at most.
    let angle = argument(to / from);
    let angle = if angle < -1.0 { angle + TAU } else { angle };
    let knot = |part: u32| {
        let radius = from * cis(angle * f64::from(part) / f64::from(PARTS));
        Knot {
            at: centre + radius,
            tangent: Complex::I * radius / abs(radius),
        }
    };
    (0..=PARTS).map(knot).collect()
}
