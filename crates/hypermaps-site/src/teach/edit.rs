//! Small changes to a hypermap. Adding and turning darts reaches every hypermap from a single dart.

use hypermaps::{Error, Hypermap, Limit, Permutation, Result};
use itertools::iproduct;
use serde::{Deserialize, Serialize};

use super::dart_number::{DartNumber, cycle_from};
use super::images::{conjugate, connected, detached, permutation_of};

/// Past this size, a picture's darts are too close to tap.
pub const EDITED_DARTS: Limit = Limit {
    what: "darts in the editor",
    max: 100,
};

/// The two ends of a dart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum NodeColour {
    White,
    Black,
}

impl NodeColour {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::White => "white",
            Self::Black => "black",
        }
    }
}

/// One change. A node is named by any of its darts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(tag = "action", rename_all = "lowercase")]
pub enum HypermapEdit {
    /// Joins two nodes by a new dart, inside a face if they share one.
    Add {
        /// Its white node, or `None` for a new one.
        #[serde(default)]
        vertex: Option<DartNumber>,
        /// Its black node, or `None` for a new one.
        #[serde(default)]
        hyperedge: Option<DartNumber>,
    },
    /// Moves one end of a dart past the next dart counter-clockwise.
    Turn {
        dart: DartNumber,
        around: NodeColour,
    },
    /// Removes a dart, and any node that it leaves bare. Darts without names above it move down by one.
    Remove { dart: DartNumber },
}

/// The result of a change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct Edited {
    pub hypermap: Hypermap,
    /// What happened, in a sentence.
    pub description: String,
    /// The names of its darts, if those of the old hypermap had any.
    pub names: Option<Vec<String>>,
}

/// A change to a hypermap whose darts may have the user's own names. A dart keeps its name.
#[derive(Deserialize, tsify::Tsify)]
pub struct NamedEdit {
    hypermap: Hypermap,
    #[tsify(optional)]
    names: Option<Vec<String>>,
    edit: HypermapEdit,
}

impl NamedEdit {
    pub fn apply(self) -> Result<Edited> {
        let darts = self.hypermap.darts();
        if let Some(names) = &self.names
            && names.len() != darts
        {
            return Err(Error::Invalid(format!(
                "Give one name for each of the {darts} darts, or none."
            )));
        }
        self.edit.apply_named(&self.hypermap, self.names)
    }
}

/// None stands for the numbers from 1.
type Names = Option<Vec<String>>;

fn name_of(dart: usize, names: &Names) -> String {
    match names {
        Some(names) => names[dart].clone(),
        None => DartNumber::of(dart).to_string(),
    }
}

/// The name that comes next: 8 after 7, x10 after x9, e after d, and north2 after north.
fn following(name: &str) -> String {
    if let &[letter @ (b'a'..=b'y' | b'A'..=b'Y')] = name.as_bytes() {
        return char::from(letter + 1).to_string();
    }
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number: u32 = name[stem.len()..].parse().unwrap_or(1);
    format!("{stem}{}", u64::from(number) + 1)
}

fn with_new_name(mut names: Vec<String>) -> Vec<String> {
    let mut new = following(&names[names.len() - 1]);
    while names.contains(&new) {
        new = following(&new);
    }
    names.push(new);
    names
}

impl HypermapEdit {
    /// Makes the change, unless it would do nothing or leave no connected hypermap.
    ///
    /// ```
    /// use hypermaps_site::teach::{DartNumber, HypermapEdit, NodeColour};
    ///
    /// let planar = hypermaps::notation::read("(1,2,3), (1,3,2)")?.hypermap;
    /// let turn = HypermapEdit::Turn { dart: DartNumber::of(0), around: NodeColour::Black };
    /// assert_eq!(turn.apply(&planar)?.hypermap.genus(), 1);
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn apply(self, hypermap: &Hypermap) -> Result<Edited> {
        self.apply_named(hypermap, None)
    }

    fn apply_named(self, hypermap: &Hypermap, names: Names) -> Result<Edited> {
        EDITED_DARTS.check(hypermap.darts())?;
        let node = |dart: Option<DartNumber>| dart.map(|dart| dart.within(hypermap)).transpose();
        match self {
            Self::Add { vertex, hyperedge } => {
                add(hypermap, node(vertex)?, node(hyperedge)?, names)
            }
            Self::Turn { dart, around } => turn(hypermap, dart.within(hypermap)?, around, names),
            Self::Remove { dart } => remove(hypermap, dart.within(hypermap)?, names),
        }
    }
}

fn add(
    hypermap: &Hypermap,
    vertex: Option<usize>,
    hyperedge: Option<usize>,
    names: Names,
) -> Result<Edited> {
    let new = hypermap.darts();
    EDITED_DARTS.check(new + 1)?;
    if vertex.is_none() && hyperedge.is_none() {
        return Err(Error::Invalid(
            "A dart between two new nodes would be a separate piece. Start from an old node."
                .into(),
        ));
    }
    let choices_of_r = insertions(hypermap.r(), vertex);
    let choices_of_l = insertions(hypermap.l(), hyperedge);
    let larger = iproduct!(choices_of_r, choices_of_l)
        .map(|(r, l)| connected(r, l))
        .min_by_key(Hypermap::genus)
        .expect("every node has a corner");
    let names = names.map(with_new_name);
    Ok(Edited {
        hypermap: larger,
        description: format!("Added dart {}.", name_of(new, &names)),
        names,
    })
}

/// The images with a new dart in each corner of the node of `dart`, or at a node of its own.
fn insertions(permutation: &Permutation, dart: Option<usize>) -> Vec<Vec<usize>> {
    let new = permutation.darts();
    let mut alone = permutation.images().to_vec();
    alone.push(new);
    let Some(dart) = dart else {
        return vec![alone];
    };
    let inserted_after = |&corner: &usize| {
        let mut images = alone.clone();
        images.swap(corner, new);
        images
    };
    let corners = cycle_from(permutation, dart);
    corners.iter().rev().map(inserted_after).collect()
}

fn turn(hypermap: &Hypermap, dart: usize, around: NodeColour, names: Names) -> Result<Edited> {
    let mut r = hypermap.r().clone();
    let mut l = hypermap.l().clone();
    let order = match around {
        NodeColour::White => &mut r,
        NodeColour::Black => &mut l,
    };
    let colour = around.name();
    let next = order.apply(dart);
    let name = name_of(dart, &names);
    if order.apply(next) == dart {
        return Err(Error::Invalid(format!(
            "The {colour} node of dart {name} has fewer than three darts, so they have only one \
             cyclic order. Add a dart there first."
        )));
    }
    let swap = Permutation::from_cycles(order.darts(), &[[dart, next]])?;
    *order = conjugate(order, &swap);
    Ok(Edited {
        hypermap: Hypermap::new(r, l)?,
        description: format!(
            "Moved dart {name} past dart {} around their {colour} node.",
            name_of(next, &names)
        ),
        names,
    })
}

/// The permutation once a dart is gone, and those above it have moved down by one.
fn without_dart(permutation: &Permutation, dart: usize) -> Permutation {
    let mut images = detached(permutation, dart);
    images.remove(dart);
    for image in &mut images {
        if *image > dart {
            *image -= 1;
        }
    }
    permutation_of(images)
}

fn remove(hypermap: &Hypermap, dart: usize, mut names: Names) -> Result<Edited> {
    let name = name_of(dart, &names);
    if hypermap.darts() == 1 {
        return Err(Error::Invalid(
            "A hypermap needs at least one dart. Add another before you remove this one.".into(),
        ));
    }
    let r = without_dart(hypermap.r(), dart);
    let l = without_dart(hypermap.l(), dart);
    let smaller = Hypermap::new(r, l).map_err(|_| {
        Error::Invalid(format!(
            "Without dart {name} the hypermap would fall into two pieces. Join them by another \
             dart first."
        ))
    })?;
    if let Some(names) = &mut names {
        names.remove(dart);
    }
    let description = if names.is_some() || dart == smaller.darts() {
        format!("Removed dart {name}.")
    } else {
        format!("Removed dart {name}. The darts above it moved down by one.")
    };
    Ok(Edited {
        hypermap: smaller,
        description,
        names,
    })
}
