//! The `hypermaps` command: arguments, progress and exit codes. The mathematics is in the library.

mod count;
mod draw;
mod failure;
mod input;
mod inspect;
mod list;
mod progress;
mod sample;
mod sequenced;
mod series;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use failure::Failure;

/// Count, list, sample, inspect and draw hypermaps of any genus.
#[derive(Parser)]
#[command(name = "hypermaps", version, after_help = EXAMPLES)]
enum Command {
    Count(count::Arguments),
    List(list::Arguments),
    Sample(sample::Arguments),
    Inspect(inspect::Arguments),
    Draw(draw::Arguments),
    Series(series::Arguments),
    Sequenced(sequenced::Arguments),
}

const EXAMPLES: &str = "\
Examples:
  hypermaps count --darts 14 --genus 2 --kind sensed
  hypermaps list --darts 4 --genus 1 --kind sensed
  hypermaps inspect '(1,2,3), (1,2)'
  hypermaps draw '(1,2,3), (1,2,3)' > torus.svg

Each command has more under its own --help.";

fn run(command: Command, out: &mut dyn Write) -> Result<(), Failure> {
    match command {
        Command::Count(arguments) => count::run(arguments, out),
        Command::List(arguments) => list::run(arguments, out),
        Command::Sample(arguments) => sample::run(arguments, out),
        Command::Inspect(arguments) => inspect::run(arguments, out),
        Command::Draw(arguments) => draw::run(arguments, out),
        Command::Series(arguments) => series::run(arguments, out),
        Command::Sequenced(arguments) => sequenced::run(arguments, out),
    }?;
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match run(Command::parse(), &mut out) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
