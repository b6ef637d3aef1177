//! What a problem calls its darts.

use hypermaps::Permutation;
use hypermaps::notation::write_cycles;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// A name for each dart, or none if the darts are 1, 2, ….
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
pub struct DartNames(Vec<String>);

pub(super) static NUMBERS: DartNames = DartNames(Vec::new());

impl DartNames {
    pub fn all(&self) -> &[String] {
        &self.0
    }

    pub(super) fn are_numbers(&self) -> bool {
        self.0.is_empty()
    }

    /// The name of a dart that is counted from 0.
    pub(super) fn dart(&self, dart: usize) -> String {
        match self.0.get(dart) {
            Some(name) => name.clone(),
            None => (dart + 1).to_string(),
        }
    }

    /// "(1,4,2)".
    pub(super) fn cycle(&self, darts: &[usize]) -> String {
        format!("({})", darts.iter().map(|&dart| self.dart(dart)).join(","))
    }

    /// "(1,4,2)(3)".
    pub(super) fn permutation(&self, permutation: &Permutation) -> String {
        write_cycles(permutation, &self.0)
    }
}
