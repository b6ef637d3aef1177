//! A lecturer's sets. The samples were written without this crate, and must open in every later release.

mod formats;
mod marking;
mod questions;

use hypermaps_site::Session;
use hypermaps_site::sets::Marks;
use serde_json::{Value, json};

use super::{plain, request};

const SET: &str = include_str!("samples/set.json");
const SET_LINK: &str = include_str!("samples/set-link.txt");
const HAND_IN: &str = include_str!("samples/hand-in.json");
const HAND_IN_TEXT: &str = include_str!("samples/hand-in.txt");

fn parsed(json: &str) -> Value {
    serde_json::from_str(json).unwrap()
}

/// A copy of a sample with one value changed.
fn changed(sample: &str, pointer: &str, value: Value) -> String {
    let mut whole = parsed(sample);
    *whole.pointer_mut(pointer).unwrap() = value;
    whole.to_string()
}

/// The texts are called file 1, file 2, ….
fn mark(set: &str, texts: &[impl AsRef<str>]) -> hypermaps::Result<Marks> {
    let file =
        |(text, number): (&str, usize)| json!({"name": format!("file {number}"), "text": text});
    let files: Vec<Value> = texts.iter().map(AsRef::as_ref).zip(1..).map(file).collect();
    let asked = request(json!({"set": parsed(set), "files": files}));
    Session::default().mark_set(asked, &mut |_| {})
}

fn marks(set: &str, texts: &[impl AsRef<str>]) -> Value {
    plain(mark(set, texts))
}

/// One field of each element of a list.
fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    let elements = list.as_array().unwrap();
    elements
        .iter()
        .map(|it| it[field].as_str().unwrap())
        .collect()
}
