use super::facts::Degrees;
use super::limits::DARTS;
use crate::{Duality, Hypermap, Permutation, Result};

/// How two hypermaps are related.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// A relabelling that turns the first into the second.
    pub relabelling: Option<Permutation>,
    /// A relabelling that turns the mirror image of the first into the second.
    pub mirror_relabelling: Option<Permutation>,
    /// The verdict in words; where they differ, with a reason.
    pub summary: String,
}

impl Comparison {
    /// Compares two hypermaps of at most [`DARTS`] darts.
    ///
    /// ```
    /// use hypermaps::analysis::{Comparison, Example};
    ///
    /// let tree = Example::FanoTree.hypermap();
    /// let twins = Comparison::of(&tree, &tree.mirror())?;
    /// assert!(twins.relabelling.is_none() && twins.mirror_relabelling.is_some());
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn of(first: &Hypermap, second: &Hypermap) -> Result<Self> {
        DARTS.check(first.darts().max(second.darts()))?;
        let relabelling = isomorphism(first, second);
        let mirror_relabelling = isomorphism(&first.mirror(), second);
        let summary = match (&relabelling, &mirror_relabelling) {
            (Some(_), Some(_)) => {
                "They are isomorphic, and also mirror images, since each is reflexible.".into()
            }
            (Some(_), None) => "They are isomorphic.".into(),
            (None, Some(_)) => "They are mirror images of each other, and not isomorphic.".into(),
            (None, None) => format!(
                "They are not isomorphic, and not mirror images{}.{}",
                difference(first, second),
                duality(first, second).unwrap_or_default()
            ),
        };
        Ok(Self {
            relabelling,
            mirror_relabelling,
            summary,
        })
    }
}

/// The passports settle most cases, and in linear time.
fn isomorphism(first: &Hypermap, second: &Hypermap) -> Option<Permutation> {
    if Degrees::of(first) != Degrees::of(second) {
        return None;
    }
    first.isomorphism_to(second)
}

fn difference(first: &Hypermap, second: &Hypermap) -> String {
    let a = Degrees::of(first);
    let b = Degrees::of(second);
    let darts = first.darts();
    let other_darts = second.darts();
    let genus = first.genus();
    let other_genus = second.genus();
    if darts != other_darts {
        format!(": their numbers of darts are {darts} and {other_darts}")
    } else if genus != other_genus {
        format!(": one has genus {genus} and the other genus {other_genus}")
    } else if a.vertices != b.vertices {
        ": the degrees of their vertices differ".into()
    } else if a.hyperedges != b.hyperedges {
        ": the degrees of their hyperedges differ".into()
    } else if a.faces != b.faces {
        ": the degrees of their faces differ".into()
    } else {
        ", though they have the same passport".into()
    }
}

/// Sources differ in which permutation comes first, so a dual is worth a word.
fn duality(first: &Hypermap, second: &Hypermap) -> Option<String> {
    let mirrored = [
        (first.clone(), "first"),
        (first.mirror(), "first's mirror image"),
    ];
    mirrored.iter().find_map(|(hypermap, name)| {
        let is_match = |duality: &Duality| isomorphism(&hypermap.dual(*duality), second).is_some();
        let change = match Duality::ALL.into_iter().skip(1).find(is_match)? {
            Duality::SwapVerticesHyperedges => "vertices and hyperedges exchanged",
            Duality::SwapVerticesFaces => "vertices and faces exchanged",
            Duality::SwapHyperedgesFaces => "hyperedges and faces exchanged",
            _ => "the roles of vertices, hyperedges and faces rotated",
        };
        Some(format!(
            " The second is a dual of the {name}, with {change}."
        ))
    })
}
