//! The mesh and the darts as JSON.

use serde::Serialize;

use super::pretzel::SurfacePoint;
use super::scene::Scene;

#[derive(Serialize)]
struct MeshFile<'a> {
    points: Vec<[f64; 3]>,
    triangles: &'a [[usize; 3]],
    darts: Vec<Vec<[f64; 3]>>,
}

pub(super) fn write(scene: &Scene) -> String {
    // Adding zero turns −0 into 0.
    let rounded = |point: &SurfacePoint| ((point.at * 1e5).round() / 1e5 + 0.0).to_array();
    let file = MeshFile {
        points: scene.mesh.points.iter().map(rounded).collect(),
        triangles: &scene.mesh.triangles,
        darts: scene
            .darts
            .iter()
            .map(|dart| dart.iter().map(rounded).collect())
            .collect(),
    };
    serde_json::to_string(&file).expect("lists of numbers can be written") + "\n"
}
