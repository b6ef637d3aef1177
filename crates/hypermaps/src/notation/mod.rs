//! Reading and writing permutations, as people and programs write them.
//!
//! [`read`] knows kinds of writing rather than programs: cycles, lists of images and two-line notation,
//! among any names, wrappers, prompts and LaTeX. It says how it read the text, and what else the text
//! could mean.
//!
//! ```
//! use hypermaps::notation::read;
//!
//! let reading = read(r"$\sigma = (a\,b\,c)$ and $\alpha = (a\,b)$")?;
//! assert_eq!(reading.hypermap.to_string(), "(1,2,3), (1,2)(3)");
//! assert_eq!(reading.names, ["a", "b", "c"]);
//!
//! let error = read("(1,2)(2,3), (1,3)").unwrap_err();
//! assert_eq!(error.place.unwrap().column, 7);
//! # Ok::<(), hypermaps::Error>(())
//! ```

// The text passes through lexer, tree, scan, select and build, in that order.
mod account;
mod bare;
mod brackets;
mod build;
mod columns;
mod connection;
mod darts;
mod decode;
mod error;
mod latex;
mod lexer;
pub mod limits;
mod operations;
mod read;
mod rows;
mod scan;
mod select;
mod sequence;
mod survey;
mod tree;
mod triple;
mod vocabulary;
mod write;
mod written;

pub use account::Alternative;
pub use decode::decode;
pub use error::{ReadError, TextPlace};
pub use read::{Reading, read, read_as, read_cycles};
pub use write::{Language, write, write_cycles};
