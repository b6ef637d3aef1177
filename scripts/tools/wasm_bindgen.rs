//! The part of wasm-bindgen's command that wasm-pack calls. The whole of it also holds a test runner with a web
//! server, which takes most of the time to compile.

use std::path::PathBuf;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> anyhow::Result<()> {
    let mut arguments = pico_args::Arguments::from_env();
    if arguments.contains("--version") {
        println!("wasm-bindgen 0.2.129");
        return Ok(());
    }
    let out_dir: PathBuf = arguments.value_from_str("--out-dir")?;
    let out_name: String = arguments.value_from_str("--out-name")?;
    let target: String = arguments.value_from_str("--target")?;
    let typescript = arguments.contains("--typescript");
    let module: PathBuf = arguments.free_from_str()?;
    let rest = arguments.finish();
    anyhow::ensure!(
        target == "web" && rest.is_empty(),
        "This wasm-bindgen makes only plain modules for the web. Install wasm-bindgen-cli for more."
    );
    Bindgen::new()
        .input_path(module)
        .out_name(&out_name)
        .web(true)?
        .typescript(typescript)
        .omit_default_module_path(false)
        .generate(out_dir)
}
