//! The surface and its hypermap as plain numbers, for a page that turns them by itself.

use glam::DQuat;
use serde::Serialize;

use super::camera::{Camera, LIGHT, SHADE};
use super::lines::{HIDDEN_OPACITY, HIDDEN_WIDTH};
use super::sizes;
use crate::DrawingOptions;
use crate::cells::Part;
use crate::drawing::mark::{Colour, Mark};
use crate::surface::pretzel::SurfacePoint;
use crate::surface::scene::Scene;

/// Everything is at rest, in pixels from the middle of the picture: x to the right, y up and z towards
/// the viewer. Lists of points hold their coordinates one after another.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SurfaceModel {
    points: Vec<f32>,
    normals: Vec<f32>,
    faces: Vec<ModelFace>,
    darts: Vec<ModelDart>,
    white_nodes: Vec<f32>,
    black_nodes: Vec<f32>,
    ink: ModelColour,
    black: ModelColour,
    node_radius: f64,
    line_width: f64,
    hidden_opacity: f64,
    /// A share of a dart's width.
    hidden_width: f64,
    /// The dash and the gap, in widths of the line.
    dashes: [f64; 2],
    /// The shadow's opacity is shade₀ (1 − normal · light) + shade₁ (1 − normal.z)².
    light: [f64; 3],
    shade: [f64; 2],
}

/// Its name in the page's classes, and its value on white paper.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct ModelColour(String, u32);

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct ModelFace {
    tint: ModelColour,
    shadow: ModelColour,
    /// Three points to a triangle.
    triangles: Vec<u32>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct ModelDart {
    points: Vec<f32>,
    colour: ModelColour,
    width: f64,
}

impl From<Colour> for ModelColour {
    fn from(colour: Colour) -> Self {
        Self(colour.name(), colour.value())
    }
}

impl SurfaceModel {
    pub(in crate::surface) fn new(scene: &Scene, options: &DrawingOptions) -> Self {
        let camera = Camera::new(&scene.pretzel, DQuat::IDENTITY);
        let at = |&point: &SurfacePoint| camera.view(point).at.as_vec3().to_array();
        let mesh = &scene.face_mesh.mesh;
        let face = |face: usize| {
            let [tint, shadow] = scene.colours(face, options.tints).map(ModelColour::from);
            let mut triangles = Vec::new();
            for (corners, &own_face) in mesh.triangles.iter().zip(&scene.face_mesh.faces) {
                if own_face == face {
                    triangles.extend(corners.map(|corner| corner as u32));
                }
            }
            ModelFace {
                tint,
                shadow,
                triangles,
            }
        };
        let nodes = sizes::nodes(scene, options);
        let pen = sizes::pen(camera, &nodes, options);
        let dart = |(dart, points): (usize, &Vec<SurfacePoint>)| {
            let (colour, width) = sizes::stroke(dart, pen, options);
            ModelDart {
                points: points.iter().flat_map(at).collect(),
                colour: colour.into(),
                width,
            }
        };
        let (white_nodes, black_nodes): (Vec<_>, Vec<_>) = nodes
            .into_iter()
            .partition(|(part, _)| options.is_white(matches!(part, Part::Vertex(_))));
        Self {
            points: mesh.points.iter().flat_map(at).collect(),
            normals: mesh
                .points
                .iter()
                .flat_map(|&point| camera.view(point).normal.as_vec3().to_array())
                .collect(),
            faces: (0..scene.cells.faces.all.len()).map(face).collect(),
            darts: scene.darts.iter().enumerate().map(dart).collect(),
            white_nodes: white_nodes
                .iter()
                .flat_map(|(_, point)| at(point))
                .collect(),
            black_nodes: black_nodes
                .iter()
                .flat_map(|(_, point)| at(point))
                .collect(),
            ink: Colour::Ink.into(),
            black: Colour::Black.into(),
            node_radius: pen.radius,
            line_width: pen.line,
            hidden_opacity: HIDDEN_OPACITY,
            hidden_width: HIDDEN_WIDTH,
            dashes: Mark::DASHES,
            light: LIGHT.into(),
            shade: SHADE,
        }
    }
}
