//! The reader of permutations: cycles, lists of images, two lines, tables and expressions.
//!
//! The `interpreter` or `table` finds all the permutations, `select` chooses among them, `claims` reports what became
//! of each, and `build` makes R and L. Readers of origamis and the like stop before `build`.

mod arithmetic;
mod build;
mod claims;
mod colours;
mod entries;
mod fat_graph;
mod form;
mod interpreter;
mod lookalikes;

mod product_names;
mod repeats;
mod roles;
mod rows;
mod run_together;
mod select;
mod summary;
mod table;
mod triple;
mod unused;
mod versions;
mod written;

pub(crate) use claims::{claim, mark};
pub(crate) use entries::{choose, find, one_permutation, read};
pub(crate) use form::Form;
pub(crate) use written::{Standing, Written};
