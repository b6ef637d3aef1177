//! Puts a surface of genus 0 on the unit sphere. Its angles decide that only up to a Möbius map, and the
//! one that puts the mean of the nodes at the centre makes every symmetry a rotation.

use glam::{DMat3, DVec3, DVec4, Vec4Swizzles};

use crate::complex::abs;
use crate::metric::{Knot, Metric};
use crate::subdivision::Subdivision;

const NEWTON_STEPS: usize = 200;
/// As a rapidity.
const LONGEST_STEP: f64 = 0.8;

/// A circle on the sphere, as a multiple of (centre, cosine of the radius). A Möbius map acts on that as
/// a Lorentz map does, whereas it would not take the centre of a circle to a centre.
type Cap = DVec4;

/// The points along each edge.
pub(super) fn points(metric: &Metric, edges: &[Vec<Knot>]) -> Vec<Vec<DVec3>> {
    let subdivision = &metric.subdivision;
    let mut caps = caps(metric, edges);
    for _ in 0..NEWTON_STEPS {
        let Some(step) = towards_balance(&nodes(subdivision, &caps)) else {
            break;
        };
        boost(&mut caps, step);
    }
    let nodes = nodes(subdivision, &caps);
    let mut edges = Vec::new();
    for (caps, &[from, to]) in caps.iter().zip(&subdivision.ends) {
        // Edges that meet must agree on their node to the last bit.
        let mut points = vec![nodes[from]];
        points.extend(caps[1..caps.len() - 1].iter().copied().map(centre));
        points.push(nodes[to]);
        edges.push(points);
    }
    edges
}

/// The circles along each edge, all in one frame.
fn caps(metric: &Metric, edges: &[Vec<Knot>]) -> Vec<Vec<Cap>> {
    let frames = metric.frames(&metric.subdivision.spanning_tree());
    // Lorentz maps lose digits as the square of their stretch, so a plain scaling does most of it.
    let mut distances: Vec<f64> = frames.iter().map(|frame| abs(frame.origin())).collect();
    distances.sort_by(f64::total_cmp);
    let median = distances[distances.len() / 2];
    let mut caps = Vec::new();
    for (knots, &[start, _]) in edges.iter().zip(&metric.subdivision.ends) {
        let placed = knots.iter().map(|knot| Knot {
            frame: frames[start] * knot.frame,
            radius: knot.radius,
        });
        caps.push(placed.map(|knot| cap(knot, median)).collect());
    }
    caps
}

/// A knot with no radius is on the sphere already. Any other is projected from the plane, in which the equator
/// has the radius `unit`.
fn cap(knot: Knot, unit: f64) -> Cap {
    if knot.radius == 0.0 {
        return (knot.frame.quaternion() * DVec3::Z).extend(1.0);
    }
    let centre = knot.frame.origin() / unit;
    let radius = knot.radius / unit;
    let power = centre.norm_sqr() - radius * radius;
    DVec4::new(2.0 * centre.re, 2.0 * centre.im, 1.0 - power, 1.0 + power)
}

fn centre(cap: Cap) -> DVec3 {
    cap.xyz().normalize()
}

fn nodes(subdivision: &Subdivision, caps: &[Vec<Cap>]) -> Vec<DVec3> {
    let half_edges = subdivision.stars.iter().map(|star| star[0]);
    half_edges
        .map(|half_edge| centre(half_edge.at_tail(&caps[half_edge.edge])))
        .collect()
}

/// Applies the Lorentz boost whose axis and rapidity are those of `step`.
fn boost(caps: &mut [Vec<Cap>], step: DVec3) {
    let axis = step.normalize();
    let rapidity = step.length().min(LONGEST_STEP);
    let sinh = libm::sinh(rapidity);
    let cosh = libm::cosh(rapidity);
    for cap in caps.iter_mut().flatten() {
        let along = cap.xyz().dot(axis);
        let centre = cap.xyz() + axis * ((cosh - 1.0) * along - sinh * cap.w);
        *cap = centre.extend(cosh * cap.w - sinh * along) / centre.length();
    }
}

/// Newton's step, (I − mean XXᵀ)⁻¹ mean X, or nothing once the points X balance.
fn towards_balance(points: &[DVec3]) -> Option<DVec3> {
    let share = 1.0 / points.len() as f64;
    let mean = points.iter().sum::<DVec3>() * share;
    let outer = |x: &DVec3| DMat3::from_cols(x * x.x, x * x.y, x * x.z) * share;
    // The small excess keeps the step finite when all the points lie near one axis.
    let hessian = DMat3::IDENTITY * (1.0 + 1e-6) - points.iter().map(outer).sum::<DMat3>();
    (mean.length() > 1e-12).then(|| hessian.inverse() * mean)
}
