//! The map that polygons make when their sides are glued in pairs.

use std::collections::HashMap;
use std::hash::Hash;
use std::ops::Range;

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

/// The sides of all polygons in one row, each with the number of its polygon. A side's place is its dart.
type Sides<'a, E> = [(usize, &'a PolygonSide<E>)];

/// `describe` names an edge, as the subject of a sentence.
pub(super) fn glue<E: Hash + Eq>(
    polygons: &[Vec<PolygonSide<E>>],
    describe: impl Fn(&E) -> String,
    report: &mut Report,
) -> Result<Gluing, Flaw> {
    let mut sides = Vec::new();
    for (face, polygon) in polygons.iter().enumerate() {
        sides.extend(polygon.iter().map(|side| (face, side)));
    }
    DARTS.check(sides.len())?;
    let opposites = opposite_sides(&sides, &describe)?;
    let turned = turned_faces(&sides, &opposites, polygons.len()).map_err(|side| {
        side.span.flaw(format!(
            "This surface is non-orientable: however its faces are turned, both sides of some \
             edge run the same way, as at {}. A hypermap needs an orientable surface.",
            describe(&side.edge)
        ))
    })?;
    let count = turned.iter().filter(|&&it| it).count();
    if count > 0 {
        let were = if count == 1 { "was" } else { "were" };
        report.note(format!(
            "{count} of the faces {were} turned over, to agree with the first."
        ));
    }
    // With the faces counter-clockwise, the next dart round a corner is the other side of the side before.
    let mut next = Vec::new();
    for (dart, &(face, _)) in sides.iter().enumerate() {
        let darts = darts_of(&sides, face);
        let back = if turned[face] { 1 } else { darts.len() - 1 };
        let before = darts.start + (dart - darts.start + back) % darts.len();
        next.push(opposites[before]);
    }
    Ok(Gluing {
        r: Permutation::from_valid_images(next),
        l: Permutation::from_valid_images(opposites),
        is_turned: sides.iter().map(|&(face, _)| turned[face]).collect(),
    })
}

fn darts_of<E>(sides: &Sides<E>, face: usize) -> Range<usize> {
    sides.partition_point(|it| it.0 < face)..sides.partition_point(|it| it.0 <= face)
}

/// For each side, the other one that has its edge.
fn opposite_sides<E: Hash + Eq>(
    sides: &Sides<E>,
    describe: &impl Fn(&E) -> String,
) -> Result<Vec<usize>, Flaw> {
    let mut darts: HashMap<&E, Vec<usize>> = HashMap::new();
    for (dart, (_, side)) in sides.iter().enumerate() {
        darts.entry(&side.edge).or_default().push(dart);
    }
    let mut opposites = Vec::new();
    for (dart, (_, side)) in sides.iter().enumerate() {
        let message = match darts[&side.edge][..] {
            [first, second] => {
                opposites.push(first + second - dart);
                continue;
            }
            [_] => format!(
                "This is a bordered surface, with a boundary: {} is a side only once, and a hypermap's \
                 surface is closed. Fill each hole with a face.",
                describe(&side.edge)
            ),
            ref all => format!(
                "This is no surface: {} is a side {} times. Each edge must be a side twice, so check for a \
                 misprint, and give parallel edges labels of their own.",
                describe(&side.edge),
                all.len()
            ),
        };
        return Err(side.span.flaw(message));
    }
    Ok(opposites)
}

/// Which faces to turn over so that the two sides of each edge run in opposite directions, or a side where that fails.
fn turned_faces<'a, E>(
    sides: &Sides<'a, E>,
    opposites: &[usize],
    faces: usize,
) -> Result<Vec<bool>, &'a PolygonSide<E>> {
    let mut turned = vec![false; faces];
    let mut is_reached = vec![false; faces];
    for start in 0..faces {
        if is_reached[start] {
            continue;
        }
        is_reached[start] = true;
        let mut waiting = vec![start];
        while let Some(face) = waiting.pop() {
            for dart in darts_of(sides, face) {
                let (_, side) = sides[dart];
                let (next, other) = sides[opposites[dart]];
                let must_turn = turned[face] ^ (side.is_reversed == other.is_reversed);
                if !is_reached[next] {
                    is_reached[next] = true;
                    turned[next] = must_turn;
                    waiting.push(next);
                } else if turned[next] != must_turn {
                    return Err(side);
                }
            }
        }
    }
    Ok(turned)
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
    match number.filter(|it| (first..first + vertices).contains(it)) {
        Some(number) => Ok(Label::new(&number.to_string(), span)),
        None => Err(span.flaw(format!(
            "A corner of this face is no vertex of the file. Number the vertices from {first}."
        ))),
    }
}
