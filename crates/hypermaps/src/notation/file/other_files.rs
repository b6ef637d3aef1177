//! Binary files that are not read, known by their first bytes.

use crate::{Error, Result};

const AS_TABLE: &str = "Save the table as xlsx or CSV.";
const AS_TEXT: &str = "Copy the permutations or the map from it as text.";
const UNPACKED: &str = "Unpack it, and give the file that is in it.";
const AS_MESH: &str = "Save the mesh as a text OFF or OBJ file.";

/// The first bytes, what such a file is, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 11] = [
    (
        b"\xD0\xCF\x11\xE0",
        "an old or encrypted Office file, such as xls",
        AS_TABLE,
    ),
    (b"PAR1", "a Parquet table", AS_TABLE),
    (b"\x93NUMPY", "a NumPy array", AS_TABLE),
    (b"%PDF-", "a PDF", AS_TEXT),
    (b"\x89PNG", "a PNG picture", AS_TEXT),
    (b"\xFF\xD8\xFF", "a JPEG picture", AS_TEXT),
    (b"\x1F\x8B", "packed with gzip", UNPACKED),
    (b"ply\nformat binary", "a PLY mesh", AS_MESH),
    (b"ply\r\nformat binary", "a PLY mesh", AS_MESH),
    (b"OFF BINARY", "a binary OFF mesh", AS_MESH),
    (
        b">>multi_code",
        "multi_code, which gives no cyclic orders",
        "Write the maps in planar_code.",
    ),
];

pub(super) fn check(bytes: &[u8]) -> Result<()> {
    match SIGNATURES
        .iter()
        .find(|(start, ..)| bytes.starts_with(start))
    {
        Some((_, what, fix)) => Err(Error::Invalid(format!(
            "This is not a text file: it is {what}. {fix}"
        ))),
        None => Ok(()),
    }
}
