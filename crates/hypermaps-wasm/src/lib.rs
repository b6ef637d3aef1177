//! The WebAssembly boundary: coarse calls that each take one plain value and give one back.
//! The TypeScript types of those values are generated from the Rust ones.

#![allow(unreachable_pub, reason = "wasm-bindgen exports public items only")]

mod boundary;

#[cfg(feature = "counts")]
mod burnside;
#[cfg(feature = "counts")]
mod counts;
#[cfg(feature = "counts")]
mod nearest;

#[cfg(feature = "explore")]
mod counts_file;
#[cfg(feature = "explore")]
mod draw;
#[cfg(feature = "explore")]
mod gallery;
#[cfg(feature = "explore")]
mod inspect;
#[cfg(feature = "explore")]
mod learn;
#[cfg(feature = "explore")]
mod notation;
#[cfg(feature = "explore")]
mod root_degrees;
#[cfg(feature = "explore")]
mod series;
