//! The serialised form of a hypermap. Reading it checks everything that the constructor checks.

use serde::{Deserialize, Serialize};

use crate::{Error, Permutation};

/// The images of the darts 1, 2, ... under R and under L.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "UPPERCASE")]
pub(super) struct Hypermap {
    r: Vec<usize>,
    l: Vec<usize>,
}

impl From<super::Hypermap> for Hypermap {
    fn from(hypermap: super::Hypermap) -> Self {
        let from_one = |p: &Permutation| p.images().iter().map(|dart| dart + 1).collect();
        Self {
            r: from_one(hypermap.r()),
            l: from_one(hypermap.l()),
        }
    }
}

impl TryFrom<Hypermap> for super::Hypermap {
    type Error = Error;

    fn try_from(lists: Hypermap) -> Result<Self, Error> {
        let permutation = |labels: Vec<usize>| {
            let images: Option<_> = labels.iter().map(|label| label.checked_sub(1)).collect();
            Permutation::from_images(images.ok_or_else(|| {
                Error::Invalid("There is no dart 0. Number the darts from 1.".into())
            })?)
        };
        Self::new(permutation(lists.r)?, permutation(lists.l)?)
    }
}
