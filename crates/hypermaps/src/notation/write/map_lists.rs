//! An ordinary map as a list for each vertex, or for each face.

use std::collections::HashSet;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::notation::syntax::{is_number, quoted};
use crate::{Error, Hypermap, Result};

/// The lists that [`write_map`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MapLists {
    /// The neighbours of each vertex, or the labels of its edges if the map has a loop or parallel edges.
    RotationSystem,
    /// The vertices of each face.
    FaceList,
}

impl MapLists {
    /// A sentence on the sense of the cyclic orders, to show beside the lists.
    pub fn sense(self) -> &'static str {
        match self {
            Self::RotationSystem => {
                "Each list runs counter-clockwise round its vertex. Sage, networkx and plantri list clockwise, \
                 so reverse each list for them, or they will hold the mirror image."
            }
            Self::FaceList => {
                "Each list runs counter-clockwise round its face, as seen from outside."
            }
        }
    }
}

/// An ordinary map as counter-clockwise lists in Python's syntax, which read back as an isomorphic map.
///
/// If the darts' `names` are those that the reader gives, u→v, the vertices keep theirs. Otherwise they
/// are numbered from 1. It is an error if the lists would lose anything.
///
/// ```
/// use hypermaps::notation::{MapLists, read, write_map};
///
/// let path = read("(1)(2,3)(4), (1,2)(3,4)")?.hypermap;
/// assert_eq!(write_map(&path, &[], MapLists::FaceList)?, "faces = [\n  [1, 2, 3, 2],\n]\n");
/// assert!(write_map(&read("abAB")?.hypermap, &[], MapLists::FaceList).is_err());
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn write_map(hypermap: &Hypermap, names: &[String], lists: MapLists) -> Result<String> {
    if !hypermap.is_map() {
        return Err(Error::Invalid(
            "Only an ordinary map, whose hyperedges all have two darts, has a rotation system or a face list. \
             Write this hypermap as permutations."
                .into(),
        ));
    }
    let rotations = hypermap.r().cycles();
    let l = hypermap.l();
    let vertices = vertex_names(&rotations, names);
    let mut tails = vec![""; hypermap.darts()];
    for (rotation, name) in rotations.iter().zip(&vertices) {
        rotation.iter().for_each(|&dart| tails[dart] = name);
    }
    // A loop's two darts have the same ends, as do those of parallel edges.
    let is_simple = (0..tails.len())
        .map(|dart| (tails[dart], tails[l.apply(dart)]))
        .all_unique();
    let by_vertex = |title: &str, entry: &dyn Fn(usize) -> String| {
        let row = |(darts, name): (&Vec<usize>, _)| {
            format!(
                "  {name}: [{}],\n",
                darts.iter().map(|&it| entry(it)).join(", ")
            )
        };
        format!(
            "{title} = {{\n{}}}\n",
            rotations.iter().zip(&vertices).map(row).join("")
        )
    };
    match (lists, is_simple) {
        (MapLists::RotationSystem, true) => {
            Ok(by_vertex("rotation", &|dart| tails[l.apply(dart)].into()))
        }
        (MapLists::RotationSystem, false) => {
            let firsts = l.cycles().iter().map(|edge| edge[0]).collect_vec();
            let edge = |dart: usize| {
                let number = firsts.partition_point(|&it| it <= dart.min(l.apply(dart)));
                format!("'e{number}'")
            };
            let comment = "# The edges round each vertex, since some are loops or parallel.";
            Ok(format!("{comment}\n{}", by_vertex("rotation", &edge)))
        }
        (MapLists::FaceList, true) => {
            let faces = hypermap.r().inverse().after(l).cycles();
            let row = |face: &Vec<usize>| {
                format!("  [{}],\n", face.iter().map(|&it| tails[it]).join(", "))
            };
            Ok(format!("faces = [\n{}]\n", faces.iter().map(row).join("")))
        }
        (MapLists::FaceList, false) => Err(Error::Invalid(
            "This map has a loop or parallel edges, which a face list would lose. \
             Write it as a rotation system."
                .into(),
        )),
    }
}

/// The u of the darts u→v at each vertex, as Python writes it, if those tell the vertices apart.
fn vertex_names(rotations: &[Vec<usize>], names: &[String]) -> Vec<String> {
    let mut seen = HashSet::new();
    let kept = rotations.iter().map(|darts| {
        let mut tails = darts
            .iter()
            .map(|&dart| Some(names.get(dart)?.split_once('→')?.0));
        let name = tails.all_equal_value().ok()??;
        let is_plain = name.chars().all(|it| it.is_alphanumeric() || it == '_') && !name.is_empty();
        (is_plain && seen.insert(name.trim_start_matches('0'))).then(|| {
            if is_number(name) {
                name.into()
            } else {
                quoted(name)
            }
        })
    });
    let kept: Option<_> = kept.collect();
    kept.unwrap_or_else(|| (1..=rotations.len()).map(|it| it.to_string()).collect())
}
