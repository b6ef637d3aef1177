//! Where a result goes: to stdout, or to a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use atomic_write_file::AtomicWriteFile;

use crate::failure::Failure;

const BUFFER_BYTES: usize = 1 << 16;

/// Gives `write` the output, and tells it whether that is a screen.
pub(crate) fn write_to(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write, bool) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let buffered = |out: &mut dyn Write, is_screen| {
        let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
        write(&mut out, is_screen)?;
        Ok(out.flush()?)
    };
    let Some(path) = path.filter(|&path| path != "-") else {
        return buffered(&mut io::stdout().lock(), io::stdout().is_terminal());
    };
    let refusal = |error: io::Error| {
        Failure::Refused(format!(
            "{} cannot be written: {error}. Give --output a file in a folder that you may write to.",
            path.display()
        ))
    };
    if let Ok(existing) = fs::metadata(path) {
        // This refuses a folder, and a file that is read-only.
        let mut file = File::options().write(true).open(path).map_err(refusal)?;
        if !existing.is_file() {
            // A device or a pipe cannot be replaced.
            return buffered(&mut file, false);
        }
    }
    // A link keeps pointing at its file.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let mut file = AtomicWriteFile::open(target).map_err(refusal)?;
    buffered(&mut file, false)?;
    file.commit().map_err(refusal)
}
