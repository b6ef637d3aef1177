//! The part of wasm-bindgen's command that wasm-pack calls. The whole of it also holds a test runner with a web
//! server, which takes most of the time to compile.

use std::path::PathBuf;

use clap::Parser;
use wasm_bindgen_cli_support::Bindgen;

#[derive(Parser)]
#[command(name = "wasm-bindgen", version = "0.2.129")]
struct Arguments {
    module: PathBuf,
    #[arg(long)]
    out_dir: PathBuf,
    #[arg(long)]
    out_name: String,
    #[arg(long, value_parser = ["web"])]
    target: String,
    #[arg(long)]
    typescript: bool,
}

fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    Bindgen::new()
        .input_path(arguments.module)
        .out_name(&arguments.out_name)
        .web(arguments.target == "web")?
        .typescript(arguments.typescript)
        .omit_default_module_path(false)
        .generate(arguments.out_dir)
}
