//! The `hypermaps` command: arguments, progress and exit codes. The mathematics is in the library.

mod belyi;
mod count;
mod degrees;
mod dessin;
mod draw;
mod every_entry;
mod failure;
mod input;
mod inspect;
mod inspect_all;
mod list;
mod output;
mod progress;
mod ranges;
mod sample;
mod sequenced;
mod series;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

/// Count, list, sample, inspect and draw hypermaps of any genus.
#[derive(Parser)]
#[command(name = "hypermaps", version, after_help = EXAMPLES)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
    /// Write the result to this file, whole or not at all [default: stdout]
    #[arg(long, global = true, value_name = "FILE", display_order = 100)]
    output: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Command {
    Count(count::Arguments),
    List(list::Arguments),
    Sample(sample::Arguments),
    Inspect(inspect::Arguments),
    Draw(draw::Arguments),
    Belyi(belyi::Arguments),
    Dessin(dessin::Arguments),
    Series(series::Arguments),
    Sequenced(sequenced::Arguments),
}

const EXAMPLES: &str = "\
Examples:
  hypermaps count --darts 14 --genus 2 --kind sensed
  hypermaps list --darts 4 --genus 1 --kind sensed
  hypermaps inspect '(1,2,3), (1,2)'
  hypermaps draw '(1,2,3), (1,2,3)' --output torus.svg

Each command has more under its own --help.";

fn main() -> ExitCode {
    let CommandLine { command, output } = CommandLine::parse();
    let write = |out: &mut dyn Write, on_screen| match command {
        Command::Count(arguments) => count::run(arguments, out, on_screen),
        Command::List(arguments) => list::run(arguments, out, on_screen),
        Command::Sample(arguments) => sample::run(arguments, out, on_screen),
        Command::Inspect(arguments) => inspect::run(arguments, out),
        Command::Draw(arguments) => draw::run(arguments, out),
        Command::Belyi(arguments) => belyi::run(arguments, out, on_screen),
        Command::Dessin(arguments) => dessin::run(arguments, out),
        Command::Series(arguments) => series::run(arguments, out),
        Command::Sequenced(arguments) => sequenced::run(arguments, out),
    };
    match output::write_to(output.as_deref(), write) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
