//! The WebAssembly boundary. It converts values to and from JavaScript, and decides nothing.

#![allow(unreachable_pub, reason = "wasm-bindgen exports public items only")]
#![cfg_attr(
    not(feature = "explore"),
    allow(dead_code, reason = "both modules share the boundary")
)]

mod boundary;
mod calls;
