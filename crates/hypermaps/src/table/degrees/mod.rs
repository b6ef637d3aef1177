//! Tables of counts under rules for the degrees, and cells that are split into their passports.

mod counts;
mod table;
mod text;

pub use counts::{DegreeCounts, DegreeRow};
pub use table::DegreeTable;
