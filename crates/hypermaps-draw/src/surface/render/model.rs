//! The surface and its hypermap as plain numbers, for a page that turns them by itself.

use glam::DQuat;
use serde::Serialize;

use super::camera::{Camera, LIGHT, SHADE};
use super::{HIDDEN_OPACITY, nodes, pen};
use crate::DrawingOptions;
use crate::cells::{Cells, Part};
use crate::surface::Surface;
use crate::surface::pretzel::Spot;

/// Everything is at rest, in pixels from the middle of the picture: x to the right, y up and z towards
/// the viewer. Lists of points hold their coordinates one after another.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SurfaceModel {
    points: Vec<f32>,
    normals: Vec<f32>,
    faces: Vec<ModelFace>,
    darts: Vec<Vec<f32>>,
    vertices: Vec<f32>,
    hyperedges: Vec<f32>,
    node_radius: f64,
    line_width: f64,
    hidden_opacity: f64,
    /// The shadow's opacity is shade₀ (1 − normal · light) + shade₁ (1 − normal.z)².
    light: [f64; 3],
    shade: [f64; 2],
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct ModelFace {
    tint: usize,
    /// Three points to a triangle.
    triangles: Vec<u32>,
}

/// A bare surface has no `graph`.
pub(in crate::surface) fn model(surface: &Surface, tints: &[usize], graph: Option<(&Cells, &[Vec<Spot>])>, options: &DrawingOptions) -> SurfaceModel {
    let camera = Camera::new(&surface.pretzel, DQuat::IDENTITY);
    let at = |&spot: &Spot| camera.view(spot).at.as_vec3().to_array();
    let patchwork = &surface.patchwork;
    let mut faces: Vec<ModelFace> = tints.iter().map(|&tint| ModelFace { tint, triangles: Vec::new() }).collect();
    for (triangle, &face) in patchwork.mesh.triangles.iter().zip(&patchwork.faces) {
        faces[face].triangles.extend(triangle.map(|corner| corner as u32));
    }
    let nodes = graph.map_or(Vec::new(), |(cells, darts)| nodes(cells, darts, options));
    let pen = pen(camera, &nodes, options);
    let (vertices, hyperedges): (Vec<_>, Vec<_>) = nodes.into_iter().partition(|node| matches!(node.0, Part::Vertex(_)));
    SurfaceModel {
        points: patchwork.mesh.points.iter().flat_map(at).collect(),
        normals: patchwork.mesh.points.iter().flat_map(|&spot| camera.view(spot).normal.as_vec3().to_array()).collect(),
        faces,
        darts: graph.iter().flat_map(|graph| graph.1).map(|dart| dart.iter().flat_map(at).collect()).collect(),
        vertices: vertices.iter().flat_map(|node| at(&node.1)).collect(),
        hyperedges: hyperedges.iter().flat_map(|node| at(&node.1)).collect(),
        node_radius: pen.radius,
        line_width: pen.line,
        hidden_opacity: HIDDEN_OPACITY,
        light: LIGHT.into(),
        shade: SHADE,
    }
}
