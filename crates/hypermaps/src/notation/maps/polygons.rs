//! The map that polygons make when their sides are glued in pairs.

use std::collections::HashMap;
use std::hash::Hash;

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::NamedPair;
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Report, Span};
use crate::notation::syntax::Label;

/// One side of a polygon: its edge, and whether it runs against that edge's direction.
pub(super) struct PolygonSide<E> {
    pub(super) edge: E,
    pub(super) is_reversed: bool,
    pub(super) span: Span,
}

/// The darts are the sides, in the order given, each leading from its first corner.
pub(super) struct Gluing {
    pub(super) r: Permutation,
    pub(super) l: Permutation,
    /// For each dart, whether its polygon was turned over to agree with the first.
    pub(super) is_turned: Vec<bool>,
}

/// `describe` names an edge, as the subject of a sentence.
pub(super) fn glue<E: Hash + Eq>(
    polygons: &[Vec<PolygonSide<E>>],
    describe: impl Fn(&E) -> String,
    report: &mut Report,
) -> Result<Gluing, Flaw> {
    let sides = polygons
        .iter()
        .enumerate()
        .flat_map(|(face, it)| it.iter().map(move |side| (face, side)));
    let sides = sides.collect_vec();
    DARTS.check(sides.len())?;
    let mut darts: HashMap<&E, Vec<usize>> = HashMap::new();
    for (dart, (_, side)) in sides.iter().enumerate() {
        darts.entry(&side.edge).or_default().push(dart);
    }
    let opposite = |(dart, (_, side)): (usize, &(usize, &PolygonSide<E>))| {
        match darts[&side.edge][..] {
        [first, second] => Ok(first + second - dart),
        [_] => Err(side.span.flaw(format!(
            "This is a bordered surface, with a boundary: {} is a side only once, and a hypermap's \
             surface is closed. Fill each hole with a face.",
            describe(&side.edge)
        ))),
        ref all => Err(side.span.flaw(format!(
            "This is no surface: {} is a side {} times. Each edge must be a side twice, so check for a \
             misprint, and give parallel edges labels of their own.",
            describe(&side.edge),
            all.len()
        ))),
    }
    };
    let opposites: Vec<usize> = sides.iter().enumerate().map(opposite).try_collect()?;

    // On an oriented surface the two sides of an edge run in opposite directions.
    let first_dart = |face: usize| sides.partition_point(|side| side.0 < face);
    let mut turned: Vec<Option<bool>> = vec![None; polygons.len()];
    for start in 0..polygons.len() {
        let mut waiting = Vec::from_iter(turned[start].is_none().then_some(start));
        turned[start].get_or_insert(false);
        while let Some(face) = waiting.pop() {
            for (side, dart) in polygons[face].iter().zip(first_dart(face)..) {
                let (next, other) = sides[opposites[dart]];
                let wanted = (turned[face] == Some(true)) ^ (side.is_reversed == other.is_reversed);
                waiting.extend(turned[next].is_none().then_some(next));
                if *turned[next].get_or_insert(wanted) != wanted {
                    return Err(side.span.flaw(format!(
                        "This surface is non-orientable: however its faces are turned, both sides of some \
                         edge run the same way, as at {}. A hypermap needs an orientable surface.",
                        describe(&side.edge)
                    )));
                }
            }
        }
    }
    let count = turned.iter().filter(|&&it| it == Some(true)).count();
    if count > 0 {
        let were = if count == 1 { "was" } else { "were" };
        report.note(format!(
            "{count} of the faces {were} turned over, to agree with the first."
        ));
    }
    let is_turned = sides
        .iter()
        .map(|side| turned[side.0] == Some(true))
        .collect_vec();
    // With the faces counter-clockwise, the next dart round a corner is the other side of the side before.
    let next = sides.iter().enumerate().map(|(dart, &(face, _))| {
        let first = first_dart(face);
        let length = polygons[face].len();
        let back = if is_turned[dart] { 1 } else { length - 1 };
        opposites[first + (dart - first + back) % length]
    });
    Ok(Gluing {
        r: Permutation::from_valid_images(next.collect()),
        l: Permutation::from_valid_images(opposites),
        is_turned,
    })
}

/// From the corners of each face. The dart from u to v is called u→v.
pub(super) fn from_corners(faces: &[&[Label]], report: &mut Report) -> Result<NamedPair, Flaw> {
    let arcs = |face: usize| faces[face].iter().zip(faces[face].iter().cycle().skip(1));
    let all = (0..faces.len()).flat_map(arcs).collect_vec();
    if let Some((corner, _)) = all.iter().find(|(u, v)| u == v) {
        let message = format!(
            "Vertex {} follows itself in this face. A face list cannot hold a loop, so remove it.",
            corner.name
        );
        return Err(corner.span.flaw(message));
    }
    let side = |(u, v): (&Label, &Label)| PolygonSide {
        edge: (
            u.name.clone().min(v.name.clone()),
            u.name.clone().max(v.name.clone()),
        ),
        is_reversed: u.name > v.name,
        span: u.span,
    };
    let polygons = (0..faces.len())
        .map(|face| arcs(face).map(side).collect())
        .collect_vec();
    let gluing = glue(
        &polygons,
        |(u, v)| format!("the edge between {u} and {v}"),
        report,
    )?;
    let turned = all.iter().zip(&gluing.is_turned);
    let darts = turned
        .map(|(&(u, v), &is_turned)| if is_turned { (v, u) } else { (u, v) })
        .collect_vec();
    let corners = gluing.r.cycles().into_iter().map(|cycle| darts[cycle[0]].0);
    if let Some(pinch) = corners.duplicates_by(|&it| &it.name).next() {
        return Err(pinch.span.flaw(format!(
            "This is no surface: it is pinched at vertex {}, where the faces make more than one ring. \
             Give each ring a vertex of its own.",
            pinch.name
        )));
    }
    report.summarise(format!(
        "This is a list of {} face{}, each with its vertices in cyclic order. \
         The dart u→v leads from u to v. R turns it round u, and L takes it to v→u.",
        faces.len(),
        if faces.len() == 1 { "" } else { "s" }
    ));
    let names = darts
        .iter()
        .map(|(u, v)| format!("{}→{}", u.name, v.name))
        .collect_vec();
    NamedPair::sorted(&names, &gluing.r, &gluing.l)
}

/// The faces of a file, and how many vertices it defines.
pub(super) type Mesh = (Vec<Vec<Label>>, usize);

/// The vertex of a mesh that has this number, where they count from `first`.
pub(super) fn corner(
    number: Option<usize>,
    first: usize,
    vertices: usize,
    span: Span,
) -> Result<Label, Flaw> {
    let number = number.filter(|it| (first..first + vertices).contains(it));
    let message = format!(
        "A corner of this face is no vertex of the file. Number the vertices from {first}."
    );
    Ok(Label::new(
        &number.ok_or_else(|| span.flaw(message))?.to_string(),
        span,
    ))
}
