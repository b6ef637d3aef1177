//! `hypermaps sample`.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use hypermaps::generate::Sampler;

use crate::failure::Failure;
use crate::list::Wanted;
use crate::progress;

const EXAMPLES: &str = "\
Examples:
  hypermaps sample --darts 20 --genus 3 --count 5 --seed 1
  hypermaps sample --darts 12 --vertices 4 --hyperedges 4 --faces 4 --kind sensed --seed 7
  hypermaps sample --darts 200 --seed 1 --format cycles
  hypermaps sample --maps --edges 10 --genus 0 --seed 1
  hypermaps sample --darts 12 --count 100 --seed 1 --format csv

A seed gives the same draws on every machine, and in the Gallery.";

/// Draw hypermaps or maps exactly uniformly, with replacement.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    wanted: Wanted,
    /// The number of draws
    #[arg(long, default_value_t = 1)]
    count: u64,
    /// The seed [default: a new one, printed on stderr]
    #[arg(long)]
    seed: Option<u64>,
}

pub(crate) fn run(
    arguments: Arguments,
    out: &mut dyn Write,
    on_screen: bool,
) -> Result<(), Failure> {
    let Arguments { wanted, count, .. } = &arguments;
    let mut sampler = Sampler::new(&wanted.selection(), &mut progress::bar("Counting"))?;
    let seed = arguments.seed.unwrap_or_else(|| {
        // The standard library seeds its hashers from the system. Half the bits are short enough to retype.
        let seed = RandomState::new().hash_one(()) >> 32;
        progress::note(&format!("Repeat these draws with --seed {seed}."));
        seed
    });
    let writer = wanted.writer();
    out.write_all(writer.header(false).as_bytes())?;
    let mut bar = progress::bar("Sampling");
    for index in 0..*count {
        let mut report = |part: f64| bar((index as f64 + part) / *count as f64);
        let draw = sampler.draw(seed, index, &mut report);
        report(1.0);
        out.write_all(writer.line(&draw.hypermap, None)?.as_bytes())?;
        if on_screen {
            // Clears the bar, which would break into the line.
            bar = progress::bar("Sampling");
            out.flush()?;
        }
    }
    Ok(())
}
