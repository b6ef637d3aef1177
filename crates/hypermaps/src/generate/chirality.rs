use serde::Deserialize;

use crate::Hypermap;

/// Whether a hypermap is isomorphic to its mirror image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Chirality {
    /// It is.
    Reflexible,
    /// It is not.
    Chiral,
}

impl Chirality {
    pub(super) fn holds_for(self, hypermap: &Hypermap) -> bool {
        hypermap.is_reflexible() == (self == Self::Reflexible)
    }
}
