//! A lecturer's own sets of problems and slides, the students' hand-ins, and their marks.
//!
//! Both come from someone else, so nothing in them is trusted. `docs/sets.md` states the two formats.

mod count;
mod hand_in;
mod limits;
mod marks;
mod packing;
mod questions;
mod set;
mod slide;
mod spreadsheet;

pub use count::{AllowedDegrees, CountProblem};
pub use hand_in::{HandIn, HandInTexts};
pub use limits::{SetLimits, set_limits};
pub use marks::{
    HandedFile, Mark, MarkOutcome, Marks, MarksRequest, Mistake, ProblemMarks, Remark, RemarkKind,
    StudentMarks,
};
pub use questions::{PoseRequest, PosedItem, PosedSet, SetAnswer, SetProblem};
pub use set::{ItemContent, ProblemSet, SeededProblems, SetItem, SetTexts};
