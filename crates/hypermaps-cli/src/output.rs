//! Where a result goes: to stdout, or to a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf, is_separator};

use atomic_write_file::AtomicWriteFile;

use crate::failure::Failure;

const BUFFER_BYTES: usize = 1 << 16;
/// As many as Linux follows.
const MOST_LINKS: usize = 40;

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
    let path = match path {
        Some(path) if path != "-" => path,
        _ => return buffered(&mut io::stdout().lock(), io::stdout().is_terminal()),
    };
    let refusal = |error: io::Error| {
        Failure::Refused(format!(
            "{} cannot be written: {error}. Give --output a file in a folder that you may write to.",
            path.display()
        ))
    };
    let target = match fs::metadata(path) {
        Ok(existing) => {
            // This refuses a folder, and a file that is read-only.
            let mut file = File::options().write(true).open(path).map_err(refusal)?;
            if !existing.is_file() {
                // A device or a pipe cannot be replaced.
                return buffered(&mut file, false);
            }
            // A link keeps pointing at its file.
            fs::canonicalize(path).unwrap_or_else(|_| path.into())
        }
        Err(error) if error.kind() == ErrorKind::NotFound => new_file(path).map_err(refusal)?,
        Err(error) => return Err(refusal(error)),
    };
    let mut file = AtomicWriteFile::open(target).map_err(refusal)?;
    let outcome = buffered(&mut file, false);
    if matches!(outcome, Ok(()) | Err(Failure::Partly(_))) {
        file.commit().map_err(refusal)?;
    }
    outcome
}

/// The file to create for a path that leads to none. As in a shell, a link is followed to its end.
fn new_file(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        if names_a_folder(&path) {
            return Err(io::Error::other("it names a folder"));
        }
        let Ok(target) = fs::read_link(&path) else {
            return Ok(path);
        };
        // A relative target starts in the link's own folder.
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("it leads through too many links"))
}

/// Such as `new/`, `new/.` and `new/..`. A `Path` drops the first two endings, so this reads the text.
fn names_a_folder(path: &Path) -> bool {
    let text = path.to_string_lossy();
    let last = text.rsplit(is_separator).next();
    matches!(last, Some("" | "." | ".."))
}
