//! The view that a picture opens on. It shows the most symmetry that it can, and then the most darts.

use std::cmp::Reverse;
use std::f64::consts::{FRAC_PI_2, PI};

use glam::DVec3;
use hypermaps_conformal::complex::{abs, argument, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::dart_edge;
use kurbo::Point;
use num_complex::Complex64 as Complex;

use super::camera::Pose;
use super::cover::{Cover, Tile};
use crate::cells::Part;
use crate::geometry::{extent, most_by};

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
pub(super) struct InitialView {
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

impl InitialView {
    pub(super) fn new(cover: &Cover) -> Self {
        let anchor = match cover.geometry() {
            Geometry::Spherical => Tile {
                dart: 0,
                frame: best_side(cover),
            },
            Geometry::Flat => return torus(cover),
            Geometry::Hyperbolic => best_centre(cover),
        };
        Self {
            pose: Pose { anchor, zoom: 1.0 },
            scale: RADIUS,
            lattice: None,
        }
    }
}

/// Turns the first period to the right, and makes room for the faces and a cell.
fn torus(cover: &Cover) -> InitialView {
    let mut anchor = best_centre(cover);
    let tree = cover.metric.subdivision.spanning_tree();
    let places = cover.metric.frames(&tree);
    let periods = cover.metric.periods(&tree);
    let place = places[cover.cells.vertices.of[anchor.dart]];
    let turn = Geometry::Flat.rotation(-argument(periods[0]));
    let slide = Geometry::Flat.translation_to((anchor.frame * place.inverse()).inverse().origin());
    let view = turn * slide.inverse();
    anchor.frame = view * place;
    let [a, b] = periods.map(|period| turn.apply(period));
    let points = corners(cover, anchor)
        .into_iter()
        .chain([(a + b) / 2.0, (a - b) / 2.0]);
    let reach = points
        .map(|at| at.re.abs().max(at.im.abs()))
        .fold(0.0, f64::max);
    let nodes = places
        .iter()
        .map(|place| view.apply(place.origin()))
        .collect();
    InitialView {
        pose: Pose { anchor, zoom: 1.0 },
        scale: TORUS_REACH / reach,
        lattice: Some(Lattice {
            periods: [a, b],
            nodes,
        }),
    }
}

/// The nodes at the corners of the faces in full colour.
fn corners(cover: &Cover, anchor: Tile) -> Vec<Complex> {
    let ends = |[tile, _]: [Tile; 2]| [tile.frame.origin(), cover.hyperedge_frame(tile).origin()];
    cover.domain_borders(anchor).flat_map(ends).collect()
}

/// Whether a huge face in the middle of the disc has pushed every dart to the rim.
fn looks_empty(cover: &Cover, corners: &[Complex]) -> bool {
    let is_tiny = |ends: &[Complex]| RADIUS * abs(ends[0] - ends[1]) < EMPTY;
    cover.geometry() == Geometry::Hyperbolic && corners.chunks(2).all(is_tiny)
}

/// The order of the rotation about each node.
fn rotations(cover: &Cover) -> Vec<usize> {
    let cells = &cover.cells;
    let mut orders = vec![0; cover.metric.subdivision.nodes()];
    for symmetry in cells.hypermap.automorphisms() {
        for (node, order) in orders.iter_mut().enumerate() {
            let (cycles, dart) = match cells.part(node) {
                Part::Vertex(dart) | Part::Dart(dart) => (&cells.vertices, dart),
                Part::Hyperedge(dart) => (&cells.hyperedges, dart),
                Part::Face(dart) => (&cells.faces, dart),
            };
            if cycles.of[symmetry.apply(dart)] == cycles.of[dart] {
                *order += 1;
            }
        }
    }
    orders
}

/// A dart beside a node, in the view that has the node in the middle and a vertex or hyperedge above it.
fn beside(cover: &Cover, node: usize) -> Tile {
    let metric = &cover.metric;
    let star = &metric.subdivision.stars[node];
    let is_face = node >= cover.cells.nodes();
    let half_edge = if is_face { star[1] } else { star[0] };
    let step = metric.transition(half_edge);
    let upright = metric
        .geometry
        .rotation(FRAC_PI_2 - argument(step.origin()));
    Tile {
        dart: half_edge.dart(),
        frame: if half_edge.is_forward() {
            upright
        } else {
            upright * step
        },
    }
}

/// How well a node suits the middle of the picture. The least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    looks_empty: bool,
    /// Of the rotation about it, if the faces in full colour lie evenly round it.
    order: Reverse<usize>,
    remoteness: i64,
}

fn rank(cover: &Cover, node: usize, order: usize) -> Rank {
    let corners = corners(cover, beside(cover, node));
    let spread: f64 = corners.iter().map(|&at| abs(at)).sum();
    let is_even = abs(corners.iter().sum()) < LOPSIDED * spread;
    // In the disc, the logarithm of the factor by which a corner is shrunk.
    let remoteness = |at: &Complex| match cover.geometry() {
        Geometry::Flat => at.norm_sqr(),
        _ => -libm::log((1.0 - at.norm_sqr()).max(1e-15)),
    };
    let total = libm::log(corners.iter().map(remoteness).sum());
    Rank {
        looks_empty: looks_empty(cover, &corners),
        order: Reverse(if is_even { order } else { 1 }),
        remoteness: (total * 1e5).round() as i64,
    }
}

/// The centre of the best rotation round which the faces in full colour lie evenly, or else their middle.
fn best_centre(cover: &Cover) -> Tile {
    let orders = rotations(cover).into_iter().enumerate();
    let ranked = orders.map(|(node, order)| (rank(cover, node, order), node));
    let (best, node) = ranked.min().expect("a hypermap has a node");
    let at_node = beside(cover, node);
    if best.order.0 > 1 {
        return at_node;
    }
    let mut anchor = at_node;
    for _ in 0..BALANCING_ROUNDS {
        let middle = middle(cover.geometry(), &corners(cover, anchor));
        anchor.frame = cover.geometry().translation_to(-middle / 2.0) * anchor.frame;
        anchor = cover.around_origin(anchor)[0];
    }
    if looks_empty(cover, &corners(cover, anchor)) {
        at_node
    } else {
        anchor
    }
}

/// In the plane, that of the bounding box. In the disc it is the mean, which is 0 where the remoteness is least.
fn middle(geometry: Geometry, points: &[Complex]) -> Complex {
    if geometry != Geometry::Flat {
        return points.iter().sum::<Complex>() / points.len() as f64;
    }
    let centre = extent(points.iter().map(|at| Point::new(at.re, at.im))).center();
    Complex::new(centre.x, centre.y)
}

/// The turn of the sphere that shows the darts best.
fn best_side(cover: &Cover) -> Isometry {
    let metric = &cover.metric;
    let darts = cover.cells.darts();
    if darts > 2 && cover.cells.hypermap.automorphism_count() == darts {
        // Straight on, the back of a regular solid would hide behind its front.
        let subdivision = &metric.subdivision;
        let is_star = (0..subdivision.nodes()).any(|node| subdivision.degree(node) == 1);
        let centre = if is_star { 0 } else { cover.cells.nodes() };
        let half_edge = subdivision.stars[centre][0];
        let at = metric.curves[half_edge.edge].at(half_edge.end as f64);
        let tilt = Geometry::Spherical.translation_to(Complex::new(-0.11, -0.15));
        return tilt * upright(cover, facing(at));
    }
    let mut points = Vec::new();
    for dart in 0..darts {
        points.extend([0.0, 0.5, 1.0].map(|time| metric.curves[dart_edge(dart)].at(time)));
    }
    let visibility = |towards: &DVec3| {
        let of_point = |at: &DVec3| (at.dot(*towards) - 0.1).max(0.0).sqrt().sqrt();
        points.iter().map(of_point).sum::<f64>()
    };
    let best = most_by((0..DIRECTIONS).map(fibonacci_direction), visibility);
    upright(cover, facing(best.unwrap_or(DVec3::Z)))
}

/// Even directions, along a spiral that turns by the golden angle.
fn fibonacci_direction(k: u32) -> DVec3 {
    let z = 1.0 - f64::from(2 * k + 1) / f64::from(DIRECTIONS);
    let (sine, cosine) = libm::sincos(f64::from(k) * PI * (3.0 - 5f64.sqrt()));
    let radius = (1.0 - z * z).sqrt();
    DVec3::new(cosine * radius, sine * radius, z)
}

/// A turn of the sphere that brings a point to the middle of the front.
fn facing(at: DVec3) -> Isometry {
    let across = to_plane(at);
    let rotation = Geometry::Spherical.rotation(argument(across));
    Geometry::Spherical.translation(-libm::atan2(abs(across), at.z)) * rotation.inverse()
}

/// The same side of the sphere, with its node of the highest degree above the middle.
fn upright(cover: &Cover, frame: Isometry) -> Isometry {
    let metric = &cover.metric;
    let mut nodes = Vec::new();
    for dart in 0..cover.cells.darts() {
        for (node, time) in cover.cells.ends(dart).into_iter().zip([0.0, 1.0]) {
            let at = frame.quaternion() * metric.curves[dart_edge(dart)].at(time);
            nodes.push((metric.subdivision.degree(node), at));
        }
    }
    let merit = |&(degree, at): &(usize, DVec3)| (at.z > 0.0, degree, (at.z * 1e6).round() as i64);
    let (_, top) = nodes
        .into_iter()
        .max_by_key(merit)
        .expect("a hypermap has a node");
    Geometry::Spherical.rotation(FRAC_PI_2 - argument(to_plane(top))) * frame
}
