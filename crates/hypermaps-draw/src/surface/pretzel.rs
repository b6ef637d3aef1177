//! The bare surface: a sphere, a doughnut, or a flat pretzel with g holes. It lies round the origin, and
//! its holes run along the z axis.
//!
//! Let s be the distance of (x, y) from the edge of the pretzel's shadow, and a = max(0, rim − s). The
//! surface is (a / rim)² + (z / thickness)² = 1: flat on top, and half an ellipse at every edge.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::{DQuat, DVec2, DVec3, Vec3Swizzles};

/// How sharply the rings round the holes merge. More gives deeper waists, and tighter curves there.
const BLEND: f64 = 2.6;
/// The flat strip between two holes. Wider leaves more room for nodes, and makes the picture smaller.
const BRIDGE: f64 = 0.36;

/// The rotation about an axis of length 1, with the same bits on every machine.
pub(super) fn rotation(axis: DVec3, angle: f64) -> DQuat {
    let (sin, cos) = libm::sincos(angle / 2.0);
    DQuat::from_vec4((axis * sin).extend(cos))
}

/// A point of the surface.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct SurfacePoint {
    pub(super) at: DVec3,
    /// Outwards, of length 1.
    pub(super) normal: DVec3,
}

impl SurfacePoint {
    /// A share of the straight way to another, which must be near.
    pub(super) fn lerp(self, to: Self, share: f64) -> Self {
        Self {
            at: self.at.lerp(to.at, share),
            normal: self.normal.lerp(to.normal, share),
        }
    }

    /// The part of a vector that lies in the tangent plane.
    #[inline]
    pub(super) fn tangent(&self, vector: DVec3) -> DVec3 {
        vector - self.normal * vector.dot(self.normal)
    }

    /// The angle from `a` counter-clockwise round to `b`, seen from outside: more than 0, at most 2π.
    pub(super) fn positive_angle(&self, a: DVec3, b: DVec3) -> f64 {
        let turn = libm::atan2(a.cross(b).dot(self.normal), self.tangent(a).dot(b));
        if turn > 0.0 { turn } else { turn + TAU }
    }

    /// In the tangent plane, the fraction along the segment `ab` that is nearest, and the way there.
    #[inline(always)]
    pub(super) fn project_on_segment(&self, a: DVec3, b: DVec3) -> (f64, DVec3) {
        let start = self.tangent(a - self.at);
        let along = self.tangent(b - a);
        let t = (-start.dot(along) / (along.length_squared() + 1e-30)).clamp(0.0, 1.0);
        (t, start + along * t)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Pretzel {
    holes: Vec<DVec2>,
    hole_radius: f64,
    /// The discs, as centres and radii, whose smooth union is the outline.
    discs: Vec<(DVec2, f64)>,
    rim: f64,
    /// Half the height.
    pub(super) thickness: f64,
    /// Of a ball round the origin that holds it all.
    pub(super) radius: f64,
}

impl Pretzel {
    /// The unit of length is about the shortest dart that looks good.
    pub(super) fn new(genus: usize) -> Self {
        let (hole_radius, rim, thickness) = match genus {
            0 => (0.0, 3.0, 3.0),
            1 => (0.85, 1.0, 0.82),
            _ => (0.66, 0.72, 0.6),
        };
        let rings = rings(genus, 2.0 * (hole_radius + rim) + BRIDGE);
        let centres = |&(count, radius): &(usize, f64)| {
            let angle = move |k: usize| TAU * (k as f64 + 0.5) / count as f64 - FRAC_PI_2;
            (0..count).map(move |k| DVec2::new(libm::cos(angle(k)), libm::sin(angle(k))) * radius)
        };
        let outermost = rings.last().copied().unwrap_or((1, 0.0));
        let (_, outer_radius) = outermost;
        let reach = if genus == 0 {
            rim
        } else {
            hole_radius + 2.0 * rim
        };
        let mut discs: Vec<_> = centres(&outermost).map(|centre| (centre, reach)).collect();
        if genus > 2 {
            discs.push((DVec2::ZERO, outer_radius));
        }
        // The smooth union of several discs reaches a little past them.
        let bulge = if genus > 1 { 0.05 } else { 0.0 };
        Self {
            holes: rings.iter().flat_map(centres).collect(),
            hole_radius,
            discs,
            rim,
            thickness,
            radius: outer_radius + reach + bulge,
        }
    }

    pub(super) fn genus(&self) -> usize {
        self.holes.len()
    }

    /// The a of the formula above, and its gradient.
    #[inline]
    pub(super) fn overhang(&self, at: DVec2) -> (f64, DVec2) {
        let from = |centre: DVec2| {
            let distance = (at - centre).length() + 1e-12;
            (distance, (at - centre) / distance)
        };
        for &hole in &self.holes {
            if at.distance_squared(hole) < (self.hole_radius + self.rim).powi(2) {
                let (distance, outwards) = from(hole);
                return (self.hole_radius + self.rim - distance, -outwards);
            }
        }
        if let [(centre, radius)] = self.discs[..] {
            let (distance, outwards) = from(centre);
            return (distance + self.rim - radius, outwards);
        }
        let mut sum = 0.0;
        let mut slope = DVec2::ZERO;
        for &(centre, radius) in &self.discs {
            let (distance, outwards) = from(centre);
            let weight = libm::exp(BLEND * (radius - distance));
            sum += weight;
            slope += outwards * weight;
        }
        ((self.rim - libm::log(sum) / BLEND).max(0.0), slope / sum)
    }

    /// Whether the point at height `z` above one with this overhang is inside.
    pub(super) fn holds(&self, overhang: f64, z: f64) -> bool {
        (overhang / self.rim).powi(2) + (z / self.thickness).powi(2) < 1.0
    }

    /// One step of Newton's method towards the surface, which is enough for a point very near it.
    #[inline]
    pub(super) fn newton_step(&self, at: DVec3) -> SurfacePoint {
        let (overhang, slope) = self.overhang(at.xy());
        let across = overhang / self.rim;
        let up = at.z / self.thickness;
        let level = (across * across + up * up).sqrt();
        let gradient = (slope * (across / self.rim)).extend(up / self.thickness);
        let inverse = gradient.length().max(1e-9).recip();
        let normal = gradient * inverse;
        SurfacePoint {
            at: at - normal * ((level - 1.0) * level * inverse),
            normal,
        }
    }

    /// About the nearest point of the surface.
    pub(super) fn project(&self, at: DVec3) -> SurfacePoint {
        self.newton_step(self.newton_step(self.newton_step(at).at).at)
    }

    /// 1 on top and −1 underneath.
    #[inline]
    pub(super) fn height(&self, at: DVec3) -> f64 {
        at.z / self.thickness
    }

    /// The area that faces the viewer well enough for nodes, roughly.
    pub(super) fn top_area(&self) -> f64 {
        match self.genus() {
            0 => 19.0,
            1 => 15.0,
            genus => 8.0 * genus as f64,
        }
    }

    /// What a unit of a dart's length costs at a point, and the rate at which that changes with z.
    /// The edge costs most, since a dart cannot be followed there, and the back more than the front.
    #[inline]
    pub(super) fn weight(&self, SurfacePoint { at, normal }: SurfacePoint) -> (f64, f64) {
        const EDGE: f64 = 2.3;
        const BACK: f64 = 0.3;
        let h = self.height(at);
        if self.holes.is_empty() {
            // A sphere has nothing to go round, so its front is free and its edge is a wall.
            let below = (0.6 - h).max(0.0);
            return (1.0 + 12.0 * below * below, -24.0 * below / self.thickness);
        }
        // The pretzel leans back, so an upper edge that faces up the picture goes out of sight sooner.
        let edge = EDGE * (1.0 + 1.2 * normal.y * h.max(0.0));
        (
            1.0 + edge * (1.0 - h * h) + BACK * (1.0 - h),
            -(2.0 * edge * h + BACK) / self.thickness,
        )
    }

    /// The height below which a node is pulled back up.
    pub(super) fn node_floor(&self) -> f64 {
        if self.holes.is_empty() { 0.66 } else { 0.97 }
    }
}

/// The smallest concentric rings, as counts and radii from the inside out, that hold so many holes.
fn rings(holes: usize, spacing: f64) -> Vec<(usize, f64)> {
    let mut best: Vec<Vec<(usize, f64)>> = vec![Vec::new()];
    for total in 1..=holes {
        let ring = |count: usize| {
            let alone = match count {
                1 => 0.0,
                _ => spacing / 2.0 / libm::sin(PI / count as f64),
            };
            let clear = best[total - count]
                .last()
                .map_or(0.0, |inner| inner.1 + spacing);
            // Among equals, the fuller ring has the rounder outline.
            (count, alone.max(clear) - 1e-9 * count as f64)
        };
        let outer = (1..=total).map(ring).min_by(|a, b| a.1.total_cmp(&b.1));
        let (count, radius) = outer.unwrap_or_default();
        let mut rings = best[total - count].clone();
        rings.push((count, radius.max(0.0)));
        best.push(rings);
    }
    best.swap_remove(holes)
}
