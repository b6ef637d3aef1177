//! What a count or a list asks of the degrees of the vertices, the hyperedges and the faces.

use std::fmt;

use itertools::Itertools;

use crate::passport::{DegreeLists, ROLES, write_degrees};
use crate::{Error, Family, Result};

/// What is asked of the degrees of one kind of node.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum DegreeRule {
    #[default]
    Free,
    /// These degrees and no others, largest first.
    Exactly(Vec<usize>),
    /// Any number of nodes, each with one of these degrees. They are distinct and rise.
    Among(Vec<usize>),
}

impl DegreeRule {
    /// Whether some node may have this degree.
    pub(crate) fn allows(&self, degree: usize) -> bool {
        match self {
            Self::Free => true,
            Self::Exactly(degrees) | Self::Among(degrees) => degrees.contains(&degree),
        }
    }

    /// Whether a whole list of degrees, largest first, obeys the rule.
    pub(crate) fn admits(&self, list: &[usize]) -> bool {
        match self {
            Self::Exactly(degrees) => degrees == list,
            _ => list.iter().all(|&degree| self.allows(degree)),
        }
    }
}

/// A rule for the vertices, one for the hyperedges and one for the faces. It serves this project's own programs.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct DegreeRules(pub(crate) [DegreeRule; 3]);

impl DegreeRules {
    pub(crate) fn from_lists(lists: &DegreeLists) -> Self {
        let rule = |list: Option<Vec<usize>>| list.map_or(DegreeRule::Free, DegreeRule::Exactly);
        Self(lists.0.clone().map(rule))
    }

    /// Adds the degrees that are allowed for the vertices, the hyperedges and the faces. `None` allows any.
    pub fn allowing(mut self, sets: [Option<Vec<usize>>; 3]) -> Result<Self> {
        for ((rule, set), role) in self.0.iter_mut().zip(sets).zip(ROLES) {
            let Some(set) = set else { continue };
            if set.is_empty() || set.contains(&0) {
                return Err(Error::Invalid(format!(
                    "The {role} degrees that are allowed are missing or include 0. \
                     Give degrees of 1 or more, as in 1,3."
                )));
            }
            if *rule != DegreeRule::Free {
                return Err(Error::Invalid(format!(
                    "The {role} degrees are given twice. Write * for them in the passport, \
                     or leave out the degrees that are allowed."
                )));
            }
            *rule = DegreeRule::Among(set.into_iter().sorted().dedup().collect());
        }
        Ok(self)
    }

    /// Whether nothing is asked.
    pub fn are_free(&self) -> bool {
        *self == Self::default()
    }

    /// The darts, if a list is given whole.
    pub fn darts(&self) -> Option<usize> {
        self.0.iter().find_map(|rule| match rule {
            DegreeRule::Exactly(degrees) => Some(degrees.iter().sum()),
            _ => None,
        })
    }

    /// The rules for the hypermaps that stand for a family. Every hyperedge of a map has two darts.
    pub(crate) fn for_family(mut self, family: Family) -> Result<Self> {
        if family == Family::Hypermaps {
            return Ok(self);
        }
        let hyperedges = &mut self.0[1];
        match hyperedges {
            DegreeRule::Free => *hyperedges = DegreeRule::Among(vec![2]),
            DegreeRule::Exactly(degrees) | DegreeRule::Among(degrees) => {
                if degrees.iter().any(|&degree| degree != 2) {
                    return Err(Error::Invalid(
                        "Every edge of a map has two darts. For other hyperedge degrees, ask for hypermaps."
                            .into(),
                    ));
                }
            }
        }
        Ok(self)
    }
}

/// Such as "vertices of degree 1 or 3, face degrees 5^2 2".
impl fmt::Display for DegreeRules {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plurals = ["vertices", "hyperedges", "faces"];
        let mut phrases = Vec::new();
        for ((rule, role), nodes) in self.0.iter().zip(ROLES).zip(plurals) {
            match rule {
                DegreeRule::Free => {}
                DegreeRule::Exactly(list) => {
                    phrases.push(format!("{role} degrees {}", write_degrees(list)));
                }
                DegreeRule::Among(set) => {
                    phrases.push(format!("{nodes} of degree {}", set.iter().join(" or ")));
                }
            }
        }
        out.write_str(&phrases.join(", "))
    }
}
