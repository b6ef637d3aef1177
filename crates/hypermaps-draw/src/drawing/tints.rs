//! The colouring of the faces, which all views share.

use super::mark::{Colour, TINT_COUNT};
use crate::cells::{Cells, Part};

/// The tint of each face but the outer one. Neighbours differ wherever the palette allows, and no tint
/// is used again before it must be, since a tint is what ties the pieces of a face together.
pub(crate) fn of_faces(cells: &Cells, outside: Option<Part>) -> Vec<Option<Colour>> {
    let faces = &cells.faces;
    let mut tints = vec![None; faces.all.len()];
    let mut uses = [0; TINT_COUNT];
    for (face, darts) in faces.all.iter().enumerate() {
        if matches!(outside, Some(Part::Face(dart)) if faces.of[dart] == face) {
            continue;
        }
        let border = darts
            .iter()
            .flat_map(|&dart| [dart, cells.hypermap.l().apply(dart)]);
        let neighbours: Vec<usize> = border
            .flat_map(|dart| cells.side_faces(dart))
            .filter_map(|face| tints[face])
            .collect();
        let tint = (0..TINT_COUNT)
            .min_by_key(|tint| (neighbours.contains(tint), uses[*tint]))
            .unwrap_or(0);
        uses[tint] += 1;
        tints[face] = Some(tint);
    }
    tints
        .into_iter()
        .map(|tint| tint.map(Colour::Tint))
        .collect()
}
