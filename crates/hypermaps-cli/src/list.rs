//! `hypermaps list`.

use std::io::Write;

use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Arguments {}

pub(crate) fn run(_: Arguments, _: &mut dyn Write) -> Result<(), Failure> {
    Err(Failure::Refused("This command is not built yet.".into()))
}
