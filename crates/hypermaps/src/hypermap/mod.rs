//! The hypermap itself: two permutations, and what follows from them at once.

mod colours;
mod duality;
mod isomorphism;
mod partition;
mod permutation;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use duality::Duality;
pub(crate) use partition::Partition;
pub use permutation::Permutation;

use crate::{Cell, Error, Result};

/// A connected hypermap with at least one dart. Where a root matters, it is dart 0.
///
/// `==` compares labelled hypermaps; see [`Self::isomorphism_to`] and [`Self::canonical`].
/// As JSON it is `{"R": [...], "L": [...]}`, two lists of images from 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "ImageLists", into = "ImageLists")]
pub struct Hypermap {
    r: Permutation,
    l: Permutation,
}

impl Hypermap {
    /// The hypermap whose vertices are the cycles of `r` and whose hyperedges are the cycles of `l`.
    pub fn new(r: Permutation, l: Permutation) -> Result<Self> {
        if r.darts() != l.darts() {
            return Err(Error::Invalid(format!(
                "R has {} darts and L has {}. Give both the same darts.",
                r.darts(),
                l.darts()
            )));
        }
        if r.darts() == 0 {
            return Err(Error::Invalid("A hypermap needs at least one dart.".into()));
        }
        let pair = Self { r, l };
        let reached = pair.breadth_first(0).len();
        if reached < pair.darts() {
            return Err(Error::Invalid(format!(
                "R and L are disconnected: dart 1 reaches only {reached} of the {} darts. \
                 Join the pieces by a common cycle.",
                pair.darts()
            )));
        }
        Ok(pair)
    }

    /// The hypermap of images that are connected permutations by construction.
    pub(crate) fn from_valid_images(r: Vec<usize>, l: Vec<usize>) -> Self {
        let pair = Self {
            r: Permutation::from_valid_images(r),
            l: Permutation::from_valid_images(l),
        };
        debug_assert_eq!(pair.breadth_first(0).len(), pair.darts());
        pair
    }

    /// The number of darts.
    pub fn darts(&self) -> usize {
        self.r.darts()
    }

    /// R: the next dart counter-clockwise around a vertex.
    pub fn r(&self) -> &Permutation {
        &self.r
    }

    /// L: the next dart counter-clockwise around a hyperedge.
    pub fn l(&self) -> &Permutation {
        &self.l
    }

    /// x ↦ R(L(x)), whose cycles are the faces.
    pub fn face_permutation(&self) -> Permutation {
        self.r.after(&self.l)
    }

    /// The numbers of vertices, hyperedges and faces.
    pub fn cell(&self) -> Cell {
        Cell {
            vertices: self.r.cycles().len(),
            hyperedges: self.l.cycles().len(),
            faces: self.face_permutation().cycles().len(),
        }
    }

    /// The genus of its surface: vertices + hyperedges + faces = darts + 2 − 2 genus.
    pub fn genus(&self) -> usize {
        self.cell()
            .genus(self.darts())
            .expect("a hypermap obeys Euler's formula")
    }

    /// Whether it is an ordinary map: every hyperedge has two darts.
    pub fn is_map(&self) -> bool {
        (0..self.darts()).all(|x| self.l.apply(x) != x && self.l.apply(self.l.apply(x)) == x)
    }

    /// The same hypermap once each dart x is called `names(x)`; `names` must act on the same darts.
    pub fn relabelled(&self, names: &Permutation) -> Self {
        Self {
            r: self.r.relabelled(names),
            l: self.l.relabelled(names),
        }
    }

    /// The darts that `root` reaches, in the order of a search that tries R before L.
    fn breadth_first(&self, root: usize) -> Vec<usize> {
        let mut seen = vec![false; self.darts()];
        seen[root] = true;
        let mut order = vec![root];
        let mut next = 0;
        while let Some(&dart) = order.get(next) {
            next += 1;
            for image in [self.r.apply(dart), self.l.apply(dart)] {
                if !seen[image] {
                    seen[image] = true;
                    order.push(image);
                }
            }
        }
        order
    }
}

impl fmt::Display for Hypermap {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, {}", self.r, self.l)
    }
}

/// The images of the darts 1, 2, ... under R and under L.
#[derive(Serialize, Deserialize)]
#[cfg_attr(
    feature = "typescript",
    derive(tsify::Tsify),
    tsify(rename = "Hypermap")
)]
#[serde(rename = "Hypermap", rename_all = "UPPERCASE")]
struct ImageLists {
    r: Vec<usize>,
    l: Vec<usize>,
}

impl From<Hypermap> for ImageLists {
    fn from(Hypermap { r, l }: Hypermap) -> Self {
        Self {
            r: images_from_one(&r),
            l: images_from_one(&l),
        }
    }
}

impl TryFrom<ImageLists> for Hypermap {
    type Error = Error;

    fn try_from(lists: ImageLists) -> Result<Self> {
        let r = read_images(&lists.r)?;
        let l = read_images(&lists.l)?;
        Self::new(r, l)
    }
}

fn images_from_one(permutation: &Permutation) -> Vec<usize> {
    permutation.images().iter().map(|dart| dart + 1).collect()
}

/// The permutation with these images, which are numbered from 1.
fn read_images(labels: &[usize]) -> Result<Permutation> {
    if labels.contains(&0) {
        return Err(Error::Invalid(
            "There is no dart 0. Number the darts from 1.".into(),
        ));
    }
    Permutation::from_images(labels.iter().map(|label| label - 1).collect())
}
