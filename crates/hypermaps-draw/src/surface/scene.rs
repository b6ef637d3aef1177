//! The finished surface in space: its mesh, the darts on it, and the face and tint of each part.

use super::faces::FaceMesh;
use super::mesh::Mesh;
use super::pretzel::{Pretzel, SurfacePoint};
use crate::cells::{Cells, Part};
use crate::drawing::mark::{Colour, TINT_COUNT};
use crate::drawing::tints;

/// The length of the mesh's edges. Less gives a smoother outline, and takes longer to draw.
const SPACING: f64 = 0.15;
/// The same with many holes, each of which is then small on the paper.
const WIDE_SPACING: f64 = 0.3;
const MANY_HOLES: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub(super) pretzel: Pretzel,
    pub(super) mesh: Mesh,
    pub(super) face_mesh: FaceMesh,
    pub(super) cells: Cells,
    /// Each from its vertex to its hyperedge. A bare surface has none.
    pub(super) darts: Vec<Vec<SurfacePoint>>,
    tints: Vec<usize>,
}

impl Scene {
    /// The faces keep the tints of the flat view, and the one `outside` there takes the rarest.
    pub(super) fn new(
        pretzel: Pretzel,
        cells: Cells,
        darts: Vec<Vec<SurfacePoint>>,
        outside: Option<Part>,
    ) -> Self {
        let flat = tints::of_faces(&cells, outside);
        let uses = |&tint: &usize| {
            flat.iter()
                .filter(|&&own| own == Some(Colour::Tint(tint)))
                .count()
        };
        let rarest = (0..TINT_COUNT).min_by_key(uses).unwrap_or(0);
        let tint = |colour: &Option<Colour>| match *colour {
            Some(Colour::Tint(tint)) => tint,
            _ => rarest,
        };
        let mesh = Mesh::new(&pretzel, SPACING);
        let face_mesh = FaceMesh::new(&pretzel, &mesh, &cells, &darts);
        Self {
            tints: flat.iter().map(tint).collect(),
            pretzel,
            mesh,
            face_mesh,
            cells,
            darts,
        }
    }

    pub(super) fn bare(pretzel: Pretzel, cells: Cells) -> Self {
        let spacing = if pretzel.genus() < MANY_HOLES {
            SPACING
        } else {
            WIDE_SPACING
        };
        let mesh = Mesh::new(&pretzel, spacing);
        let face_mesh = FaceMesh::plain(mesh.clone());
        Self {
            pretzel,
            mesh,
            face_mesh,
            cells,
            darts: Vec::new(),
            tints: vec![0],
        }
    }

    /// The colour of a face, and that of its shadow. The last tint is grey.
    pub(super) fn colours(&self, face: usize, is_tinted: bool) -> [Colour; 2] {
        if is_tinted {
            let hue = self.tints[face];
            [Colour::Tint(hue), Colour::Shadow(hue)]
        } else {
            [Colour::Paper, Colour::Shadow(TINT_COUNT - 1)]
        }
    }
}
