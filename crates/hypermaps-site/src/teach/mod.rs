//! The mathematics behind the lessons and exercises.
//!
//! These are the values that the site shows, so their darts are [`DartNumber`]s, which count from 1.

mod census;
mod dart_number;
mod decomposition;
mod edit;
mod exercise;
mod images;
mod quotient;

pub use census::{Census, CensusClass};
pub use dart_number::DartNumber;
pub use decomposition::{Decomposition, Piece};
pub use edit::{EDITED_DARTS, Edited, HypermapEdit, NamedEdit, NodeColour};
pub use exercise::{
    Ask, Attempt, DartNames, Exercise, ExerciseKind, Level, Likeness, OwnProblem, PartnerRequest,
    Problem, Subject, Verdict,
};
pub(crate) use exercise::{Hints, counted, judge, wrong_kind};
pub use quotient::{BranchPoint, Quotient};
