//! wasm-pack's command, without its daily search for a newer release.

use clap::Parser;
use wasm_pack::{Cli, PBAR, command::run_wasm_pack};

fn main() -> anyhow::Result<()> {
    let arguments = Cli::parse();
    PBAR.set_log_level(arguments.log_level);
    run_wasm_pack(arguments.cmd)
}
