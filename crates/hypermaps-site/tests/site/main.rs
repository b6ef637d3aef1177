//! The site's calls, given the plain values that a page gives.

mod building;
mod counts;
mod decomposition;
mod edits;
mod exercises;
mod gallery;
mod pages;
mod pictures;
mod sets;
mod symmetry;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

fn hypermap(text: &str) -> hypermaps::Hypermap {
    hypermaps::notation::read(text).unwrap().hypermap
}

fn request<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

fn plain(answer: hypermaps::Result<impl Serialize>) -> Value {
    serde_json::to_value(answer.unwrap()).unwrap()
}
