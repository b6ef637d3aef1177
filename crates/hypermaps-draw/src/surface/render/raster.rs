//! The nearest point of the surface behind each sample of the paper. It decides what is in sight, and
//! its outlines become the areas of the picture.

use glam::DVec3;
use kurbo::Point;

use super::camera::{on_paper, shade};
use crate::frame::SIZE;
use crate::surface::faces::FaceMesh;
use crate::surface::pretzel::SurfacePoint;

/// Samples along a side. An area's border is out by up to one of them, which the line over it must hide.
pub(super) const SAMPLES: usize = 900;
pub(super) const PER_PIXEL: f64 = SAMPLES as f64 / SIZE;
/// What lies less than so many pixels behind the nearest point is that point.
const DEPTH_TOLERANCE: f64 = 6.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Sample {
    depth: f32,
    pub(super) shade: f32,
    pub(super) face: Option<u8>,
}
const _: () = assert!(crate::limits::BALL_DARTS.max <= u8::MAX as usize);

pub(super) struct Raster {
    /// Row after row. The border is empty.
    pub(super) samples: Vec<Sample>,
}

impl Raster {
    /// `points` are the face mesh's, as viewed.
    pub(super) fn new(face_mesh: &FaceMesh, points: &[SurfacePoint]) -> Self {
        let empty = Sample {
            depth: f32::NEG_INFINITY,
            shade: 0.0,
            face: None,
        };
        let mut raster = Self {
            samples: vec![empty; SAMPLES * SAMPLES],
        };
        for (triangle, &face) in face_mesh.mesh.triangles.iter().zip(&face_mesh.faces) {
            raster.fill(triangle.map(|corner| points[corner]), face as u8);
        }
        raster
    }

    fn fill(&mut self, corners: [SurfacePoint; 3], face: u8) {
        let [a, b, c] = corners.map(|corner| on_paper(corner.at).to_vec2() * PER_PIXEL);
        // The paper's y axis points down, so a triangle that faces the viewer has a negative area.
        let area = (b - a).cross(c - a);
        if area > -1e-9 {
            return;
        }
        let depths = DVec3::from(corners.map(|corner| corner.at.z));
        let shades = DVec3::from(corners.map(|corner| shade(corner.normal)));
        let at_origin = DVec3::new(b.cross(c), c.cross(a), a.cross(b)) / area;
        let across = DVec3::new(b.y - c.y, c.y - a.y, a.y - b.y) / area;
        let down = DVec3::new(c.x - b.x, a.x - c.x, b.x - a.x) / area;
        let span =
            |a: f64, b: f64, c: f64| a.min(b).min(c) as usize + 1..a.max(b).max(c) as usize + 1;
        for y in span(a.y, b.y, c.y) {
            for x in span(a.x, b.x, c.x) {
                let weights = at_origin + across * x as f64 + down * y as f64;
                if weights.cmpge(DVec3::splat(-1e-6)).all() {
                    let depth = weights.dot(depths) as f32;
                    let sample = &mut self.samples[y * SAMPLES + x];
                    if depth > sample.depth {
                        *sample = Sample {
                            depth,
                            shade: weights.dot(shades) as f32,
                            face: Some(face),
                        };
                    }
                }
            }
        }
    }

    /// The samples within `reach` of the square that holds a point.
    fn around(&self, at: Point, reach: usize) -> impl Iterator<Item = &Sample> {
        let [x, y] = [at.x, at.y]
            .map(|pixels| ((pixels * PER_PIXEL) as usize).clamp(reach, SAMPLES - 2 - reach));
        (y - reach..y + 2 + reach)
            .flat_map(move |row| &self.samples[row * SAMPLES..][x - reach..x + 2 + reach])
    }

    /// Whether another part of the surface stands in front of a viewed point.
    pub(super) fn covers(&self, at: DVec3) -> bool {
        self.around(on_paper(at), 1)
            .all(|sample| f64::from(sample.depth) > at.z + DEPTH_TOLERANCE)
    }

    pub(super) fn is_on_surface(&self, at: Point) -> bool {
        self.around(at, 0).all(|sample| sample.face.is_some())
    }
}
