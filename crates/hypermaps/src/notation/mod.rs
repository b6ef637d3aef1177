//! Reading and writing hypermaps, as people and programs write them.
//!
//! [`read`] knows kinds of writing rather than programs: permutations in cycles, lists, tables and
//! expressions, and maps as rotation systems, face lists, gluing words or presentations. It says how it
//! read the text and what else the text could mean, and it warns of any part that it could not place.
//!
//! ```
//! use hypermaps::notation::read;
//!
//! let reading = read(r"$\sigma = (a\,b\,c)$ and $\alpha = (a\,b)$")?;
//! assert_eq!(reading.hypermap.to_string(), "(1,2,3), (1,2)(3)");
//! assert_eq!(reading.names, ["a", "b", "c"]);
//!
//! assert_eq!(read("abABcdCD")?.hypermap.genus(), 2);
//! assert!(read("(1,2,3), (1,2) + 1")?.warnings[0].contains("“+ 1”"));
//!
//! let error = read("(1,2)(2,3), (1,3)").unwrap_err();
//! assert_eq!(error.place.unwrap().column, 7);
//! # Ok::<(), hypermaps::Error>(())
//! ```

// A `file` becomes a text, and its `syntax` tokens. The readers in `permutations` and `maps` keep the
// contract of `writing`, and give `darts` and a `report`. `choose` takes the best of their readings, each
// once `coverage` has warned of all that it left over.
mod choose;
mod coverage;
mod darts;
mod entries;
mod file;
pub mod limits;
mod maps;
mod other_formats;
pub(crate) mod passport;
mod permutations;
mod read;
mod report;
mod syntax;
mod write;
mod writing;

#[doc(hidden)]
pub use entries::{Entries, Entry};
pub use file::decode;
#[doc(hidden)]
pub use other_formats::is_formula;
pub use read::{Reading, read, read_as, read_cycles, read_named_cycles, writings};
pub use report::{Alternative, Purpose, ReadError, TextMark, TextPlace};
pub use write::{Language, MapLists, write, write_cycles, write_map};
