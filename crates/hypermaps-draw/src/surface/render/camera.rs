//! The parallel projection of the surface onto the paper.

use glam::{DMat3, DQuat, DVec3};
use hypermaps::{Error, Result};
use kurbo::Point;
use serde::Deserialize;

use crate::frame::{SIZE, from_middle};
use crate::surface::pretzel::{Pretzel, SurfacePoint, rotation};

/// At rest a pretzel leans back by this angle, in radians. More shows more of its thickness, and hides
/// more of its holes.
const TILT: f64 = 0.32;
/// The pixels left free round the surface, for the labels at its edge.
const MARGIN: f64 = 16.0;
/// Towards the light, which stands behind the viewer's left shoulder.
pub(super) const LIGHT: DVec3 = DVec3::new(-0.36, 0.48, 0.8);
/// The depth of the shade on the side away from the light, and at the edge.
pub(super) const SHADE: [f64; 2] = [0.42, 0.16];

/// A rotation of the surface from its place at rest, as a quaternion x, y, z, w in the axes of the paper.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Turn(pub [f64; 4]);

impl Default for Turn {
    fn default() -> Self {
        Self(DQuat::IDENTITY.to_array())
    }
}

impl Turn {
    pub(super) fn rotation(self) -> Result<DQuat> {
        let unit = glam::DVec4::from(self.0)
            .try_normalize()
            .map(DQuat::from_vec4);
        unit.ok_or_else(|| Error::Invalid("That is no turn of the surface. Reset the view.".into()))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Camera {
    rotation: DMat3,
    /// Pixels to a unit of length.
    pub(super) scale: f64,
}

impl Camera {
    pub(super) fn new(pretzel: &Pretzel, turn: DQuat) -> Self {
        let tilt = if pretzel.genus() == 0 { 0.0 } else { TILT };
        Self {
            rotation: DMat3::from_quat(turn * rotation(DVec3::X, -tilt)),
            scale: (SIZE / 2.0 - MARGIN) / pretzel.radius,
        }
    }

    /// In pixels from the middle of the paper: x to the right, y up and z towards the viewer.
    pub(super) fn view(&self, point: SurfacePoint) -> SurfacePoint {
        SurfacePoint {
            at: self.rotation * point.at * self.scale,
            normal: self.rotation * point.normal,
        }
    }
}

/// Where a viewed point is on the paper.
pub(super) fn on_paper(at: DVec3) -> Point {
    from_middle(at.x, at.y)
}

/// The opacity of the shadow over a viewed point.
pub(super) fn shade(normal: DVec3) -> f64 {
    SHADE[0] * (1.0 - normal.dot(LIGHT)) + SHADE[1] * (1.0 - normal.z).powi(2)
}
