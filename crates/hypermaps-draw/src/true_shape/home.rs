//! The view that a picture opens on. It shows the most symmetry that it can, and then the most darts.

use std::cmp::Reverse;
use std::f64::consts::{FRAC_PI_2, PI};

use glam::DVec3;
use hypermaps_conformal::complex::{abs, argument, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::dart_edge;
use itertools::Itertools;
use num_complex::Complex64 as Complex;

use super::atlas::{Atlas, Tile};
use super::camera::Pose;
use crate::cells::Part;

/// Of the sphere and the disc, in pixels.
const RADIUS: f64 = 288.0;
/// How far from the middle the faces of a torus reach, in pixels.
const TORUS_REACH: f64 = 232.0;
const DIRECTIONS: u32 = 300;
const BALANCING_ROUNDS: usize = 24;
/// Corners lie evenly if their mean is within this share of their mean distance.
const LOPSIDED: f64 = 0.15;
/// A disc with no dart this long, in pixels, looks empty. A higher figure would give up more views that
/// show every dart, for views that show a few well.
const EMPTY: f64 = 18.0;

#[derive(Clone, Debug)]
pub(super) struct Home {
    pub(super) pose: Pose,
    /// Pixels for each unit of the chart, before any zoom.
    pub(super) scale: f64,
    pub(super) lattice: Option<Lattice>,
}

/// The periods of a torus in the opening view, whose middle is the middle of a cell.
#[derive(Clone, Debug)]
pub(super) struct Lattice {
    pub(super) periods: [Complex; 2],
    /// Where one copy of each node is.
    pub(super) nodes: Vec<Complex>,
}

impl Home {
    pub(super) fn new(atlas: &Atlas) -> Self {
        let (anchor, scale, lattice) = match atlas.geometry() {
            Geometry::Spherical => (
                Tile {
                    dart: 0,
                    frame: best_side(atlas),
                },
                RADIUS,
                None,
            ),
            Geometry::Flat => return torus(atlas),
            Geometry::Hyperbolic => (best_centre(atlas), RADIUS, None),
        };
        Self {
            pose: Pose { anchor, zoom: 1.0 },
            scale,
            lattice,
        }
    }
}

/// Turns the first period to the right, and makes room for the faces and a cell.
fn torus(atlas: &Atlas) -> Home {
    let mut anchor = best_centre(atlas);
    let tree = atlas.metric.subdivision.spanning_tree();
    let places = atlas.metric.frames(&tree);
    let periods = atlas.metric.periods(&tree);
    let place = places[atlas.cells.vertices.of[anchor.dart]];
    let turn = Geometry::Flat.rotation(-argument(periods[0]));
    let slide = Geometry::Flat.translation_to((anchor.frame * place.inverse()).inverse().origin());
    let view = turn * slide.inverse();
    anchor.frame = view * place;
    let [a, b] = periods.map(|period| turn.apply(period));
    let points = corners(atlas, anchor)
        .into_iter()
        .chain([(a + b) / 2.0, (a - b) / 2.0]);
    let reach = points
        .map(|at| at.re.abs().max(at.im.abs()))
        .fold(0.0, f64::max);
    let nodes = places
        .iter()
        .map(|place| view.apply(place.origin()))
        .collect();
    Home {
        pose: Pose { anchor, zoom: 1.0 },
        scale: TORUS_REACH / reach,
        lattice: Some(Lattice {
            periods: [a, b],
            nodes,
        }),
    }
}

/// The nodes at the corners of the faces in full colour.
fn corners(atlas: &Atlas, anchor: Tile) -> Vec<Complex> {
    let faces = atlas.domain(anchor).into_iter().enumerate();
    let sides = faces.flat_map(|(face, frame)| atlas.border(face, frame));
    sides
        .flat_map(|[tile, _]| [tile.frame.origin(), atlas.hyperedge_frame(tile).origin()])
        .collect()
}

/// Whether a huge face in the middle of the disc has pushed every dart to the rim.
fn looks_empty(atlas: &Atlas, corners: &[Complex]) -> bool {
    let is_tiny = |ends: &[Complex]| RADIUS * abs(ends[0] - ends[1]) < EMPTY;
    atlas.geometry() == Geometry::Hyperbolic && corners.chunks(2).all(is_tiny)
}

/// The order of the rotation about each node.
fn rotations(atlas: &Atlas) -> Vec<usize> {
    let cells = &atlas.cells;
    let mut orders = vec![0; atlas.metric.subdivision.nodes()];
    for symmetry in cells.hypermap.automorphisms() {
        for (node, order) in orders.iter_mut().enumerate() {
            let (cycles, dart) = match cells.part(node) {
                Part::Vertex(dart) | Part::Dart(dart) => (&cells.vertices, dart),
                Part::Hyperedge(dart) => (&cells.hyperedges, dart),
                Part::Face(dart) => (&cells.faces, dart),
            };
            *order += usize::from(cycles.of[symmetry.apply(dart)] == cycles.of[dart]);
        }
    }
    orders
}

/// A dart beside a node, in the view that has the node in the middle and a vertex or hyperedge above it.
fn beside(atlas: &Atlas, node: usize) -> Tile {
    let metric = &atlas.metric;
    let star = &metric.subdivision.stars[node];
    let is_face = node >= atlas.cells.nodes();
    let half_edge = star[usize::from(is_face)];
    let step = metric.transition(half_edge);
    let upright = metric
        .geometry
        .rotation(FRAC_PI_2 - argument(step.origin()));
    Tile {
        dart: half_edge.edge / 3,
        frame: if half_edge.end == 0 {
            upright
        } else {
            upright * step
        },
    }
}

/// The centre of the best rotation round which the faces in full colour lie evenly, or else their middle.
fn best_centre(atlas: &Atlas) -> Tile {
    let is_flat = atlas.geometry() == Geometry::Flat;
    let orders = rotations(atlas);
    let rank = |&node: &usize| {
        let corners = corners(atlas, beside(atlas, node));
        let spread = corners.iter().map(|&at| abs(at)).sum::<f64>();
        let is_even = abs(corners.iter().sum()) < LOPSIDED * spread;
        // In the disc, the sum of the logarithms by which the corners are shrunk.
        let each = |at: &Complex| {
            if is_flat {
                at.norm_sqr()
            } else {
                -libm::log((1.0 - at.norm_sqr()).max(1e-15))
            }
        };
        let remoteness = libm::log(corners.iter().map(each).sum());
        (
            looks_empty(atlas, &corners),
            Reverse(if is_even { orders[node] } else { 1 }),
            (remoteness * 1e5).round() as i64,
        )
    };
    let ranked = (0..orders.len()).map(|node| (rank(&node), node));
    let ((_, Reverse(order), _), node) = ranked.min().unwrap_or_default();
    let mut anchor = beside(atlas, node);
    if order > 1 {
        return anchor;
    }
    for _ in 0..BALANCING_ROUNDS {
        let corners = corners(atlas, anchor);
        let middle = |part: fn(&Complex) -> f64| {
            corners
                .iter()
                .map(part)
                .minmax()
                .into_option()
                .map_or(0.0, |(a, b)| a.midpoint(b))
        };
        // The mean is 0 where that sum is least.
        let mean = corners.iter().sum::<Complex>() / corners.len() as f64;
        let step = if is_flat {
            Complex::new(middle(|at| at.re), middle(|at| at.im))
        } else {
            mean
        };
        anchor.frame = atlas.geometry().translation_to(-step / 2.0) * anchor.frame;
        anchor = atlas.around_origin(anchor)[0];
    }
    if looks_empty(atlas, &corners(atlas, anchor)) {
        return beside(atlas, node);
    }
    anchor
}

/// The turn of the sphere that shows the darts best.
fn best_side(atlas: &Atlas) -> Isometry {
    let metric = &atlas.metric;
    let geometry = Geometry::Spherical;
    let darts = || (0..atlas.cells.darts()).map(|dart| &metric.curves[dart_edge(dart)]);
    let facing = |at: DVec3| {
        let turn = geometry.rotation(argument(to_plane(at)));
        geometry.translation(-libm::atan2(abs(to_plane(at)), at.z)) * turn.inverse()
    };
    // The node of the highest degree goes above the middle.
    let upright = |frame: Isometry| {
        let top = darts().enumerate().flat_map(|(dart, curve)| {
            let degrees = atlas
                .cells
                .ends(dart)
                .map(|node| metric.subdivision.degree(node));
            [0, 1].map(|end| (degrees[end], frame.quaternion() * curve.at(end as f64)))
        });
        let top = top.max_by_key(|(degree, at)| (at.z > 0.0, *degree, (at.z * 1e6).round() as i64));
        geometry.rotation(FRAC_PI_2 - top.map_or(0.0, |top| argument(to_plane(top.1)))) * frame
    };
    if atlas.cells.darts() > 2 && atlas.cells.hypermap.automorphism_count() == atlas.cells.darts() {
        // Straight on, the back of a regular solid would hide behind its front.
        let degree = |&node: &usize| metric.subdivision.degree(node);
        let is_star = (0..metric.subdivision.nodes()).any(|node| degree(&node) == 1);
        let centre = if is_star { 0 } else { atlas.cells.nodes() };
        let half_edge = metric.subdivision.stars[centre][0];
        let straight = upright(facing(
            metric.curves[half_edge.edge].at(half_edge.end as f64),
        ));
        return geometry.translation_to(Complex::new(-0.11, -0.15)) * straight;
    }
    let points: Vec<DVec3> = darts()
        .flat_map(|curve| [0.0, 0.5, 1.0].map(|time| curve.at(time)))
        .collect();
    let shown = |towards: &DVec3| {
        let each = |at: &DVec3| (at.dot(*towards) - 0.1).max(0.0).sqrt().sqrt();
        points.iter().map(each).sum::<f64>().to_bits()
    };
    // Even directions, along a spiral that turns by the golden angle.
    let direction = |k: u32| {
        let z = 1.0 - f64::from(2 * k + 1) / f64::from(DIRECTIONS);
        let (sine, cosine) = libm::sincos(f64::from(k) * PI * (3.0 - 5f64.sqrt()));
        (DVec3::new(cosine, sine, 0.0) * (1.0 - z * z).sqrt()).with_z(z)
    };
    upright(facing(
        (0..DIRECTIONS)
            .map(direction)
            .max_by_key(shown)
            .unwrap_or(DVec3::Z),
    ))
}
