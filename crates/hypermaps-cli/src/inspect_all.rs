//! `hypermaps inspect --all`.

use std::io::Write;

use hypermaps::generate::{ListFormat, ListWriter};

use crate::every_entry;
use crate::failure::Failure;
use crate::input::Input;

pub(crate) fn run(input: &Input, format: ListFormat, out: &mut dyn Write) -> Result<(), Failure> {
    let writer = ListWriter::new(format, true);
    let mut written = 0;
    let failed = every_entry::read(input, &mut |origin, named| {
        if written == 0 {
            out.write_all(writer.header(true).as_bytes())?;
        }
        out.write_all(writer.line(&named.hypermap, Some(origin))?.as_bytes())?;
        written += 1;
        // The next entry may be long in coming.
        Ok(out.flush()?)
    });
    match failed {
        Ok(failed) => every_entry::outcome("read", written, failed),
        Err(Failure::Refused(message)) if written > 0 => Err(Failure::Partly(message)),
        Err(failure) => Err(failure),
    }
}
