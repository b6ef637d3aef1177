//! The mesh and the darts as JSON.

use serde::Serialize;

use super::body::Body;
use super::pretzel::Spot;

#[derive(Serialize)]
struct MeshFile<'a> {
    points: Vec<[f64; 3]>,
    triangles: &'a [[usize; 3]],
    darts: Vec<Vec<[f64; 3]>>,
}

pub(super) fn write(body: &Body) -> String {
    // Adding zero turns −0 into 0.
    let rounded = |spot: &Spot| ((spot.at * 1e5).round() / 1e5 + 0.0).to_array();
    let file = MeshFile {
        points: body.mesh.points.iter().map(rounded).collect(),
        triangles: &body.mesh.triangles,
        darts: body
            .darts
            .iter()
            .map(|dart| dart.iter().map(rounded).collect())
            .collect(),
    };
    serde_json::to_string(&file).expect("lists of numbers can be written") + "\n"
}
