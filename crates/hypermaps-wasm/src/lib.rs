//! The WebAssembly boundary. It converts values to and from JavaScript, and decides nothing.

#![allow(unreachable_pub, reason = "wasm-bindgen exports public items only")]

mod boundary;
mod calls;
