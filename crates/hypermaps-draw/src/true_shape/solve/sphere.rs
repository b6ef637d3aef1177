//! Puts a surface of genus 0 on the unit sphere. Its angles decide that only up to a Möbius map, and the
//! one that puts the mean of the nodes at the centre makes every symmetry a rotation.

use glam::{DMat3, DVec3, DVec4, Vec4Swizzles};
use itertools::Itertools;

use crate::true_shape::isometry::size;
use crate::true_shape::metric::{Metric, Stop};

const ROUNDS: usize = 200;
/// The longest step towards the balance, as a rapidity.
const STRIDE: f64 = 0.8;

/// The points along each edge.
pub(super) fn knots(metric: &Metric, edges: &[Vec<Stop>]) -> Vec<Vec<DVec3>> {
    let net = &metric.net;
    let places = metric.places(&net.tree());
    // Lorentz maps lose digits as the square of their stretch, so a plain scaling does most of it.
    let distances = places
        .iter()
        .map(|place| size(place.origin()))
        .sorted_by(f64::total_cmp);
    let unit = distances.as_slice()[places.len() / 2];
    let caps = |(stops, ends): (&Vec<Stop>, &[usize; 2])| {
        let seen = |stop: &Stop| Stop {
            frame: places[ends[0]] * stop.frame,
            ..*stop
        };
        stops.iter().map(seen).map(|stop| cap(stop, unit)).collect()
    };
    let mut caps: Vec<Vec<DVec4>> = edges.iter().zip(&net.ends).map(caps).collect();
    let node = |caps: &[Vec<DVec4>], node: usize| {
        let spoke = net.spokes[node][0];
        let edge = &caps[spoke.edge];
        edge[spoke.end * (edge.len() - 1)].xyz().normalize()
    };
    for _ in 0..ROUNDS {
        let nodes: Vec<DVec3> = (0..net.nodes()).map(|k| node(&caps, k)).collect();
        let Some(step) = towards_balance(&nodes) else {
            break;
        };
        let axis = step.normalize();
        let rapidity = step.length().min(STRIDE);
        let sinh = libm::sinh(rapidity);
        let cosh = libm::cosh(rapidity);
        for cap in caps.iter_mut().flatten() {
            let along = cap.xyz().dot(axis);
            let centre = cap.xyz() + axis * ((cosh - 1.0) * along - sinh * cap.w);
            *cap = centre.extend(cosh * cap.w - sinh * along) / centre.length();
        }
    }
    // Edges that meet must agree on their node to the last bit.
    let centres = |(edge, &[from, to]): (&Vec<DVec4>, &[usize; 2])| {
        let inner = edge[1..edge.len() - 1]
            .iter()
            .map(|cap| cap.xyz().normalize());
        [node(&caps, from)]
            .into_iter()
            .chain(inner)
            .chain([node(&caps, to)])
            .collect()
    };
    caps.iter().zip(&net.ends).map(centres).collect()
}

/// A circle on the sphere, as a multiple of (centre, cosine of the radius). A Möbius map acts on that as
/// a Lorentz map does, whereas it would not take the centre of a circle to a centre.
fn cap(Stop { frame, radius }: Stop, unit: f64) -> DVec4 {
    if radius == 0.0 {
        return (frame.rotation() * DVec3::Z).extend(1.0);
    }
    let centre = frame.origin() / unit;
    let radius = radius / unit;
    let power = centre.norm_sqr() - radius * radius;
    DVec4::new(2.0 * centre.re, 2.0 * centre.im, 1.0 - power, 1.0 + power)
}

/// Newton's step, (I − mean XXᵀ)⁻¹ mean X, or nothing once the points X balance.
fn towards_balance(points: &[DVec3]) -> Option<DVec3> {
    let share = 1.0 / points.len() as f64;
    let mean = points.iter().sum::<DVec3>() * share;
    let outer = |x: &DVec3| DMat3::from_cols(x * x.x, x * x.y, x * x.z) * share;
    // The small excess keeps the step finite when all the points lie near one axis.
    let stiffness = DMat3::IDENTITY * (1.0 + 1e-6) - points.iter().map(outer).sum::<DMat3>();
    (mean.length() > 1e-12).then(|| stiffness.inverse() * mean)
}
