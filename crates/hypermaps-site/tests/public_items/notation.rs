//! The items of `hypermaps::notation`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use hypermaps::notation::{
    Alternative, Language, MapLists, Purpose, ReadError, Reading, TextMark, TextPlace,
};
use hypermaps::{Error, Hypermap, Limit, Permutation, Result, notation};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = notation::limits::TEXT_BYTES;
    let _: Limit = notation::limits::NESTING;
    let _: Limit = notation::limits::DARTS;
    let _: Limit = notation::limits::NAME_CHARACTERS;
    let _: Limit = notation::limits::EXPRESSION_DARTS;
    let _: Limit = notation::limits::WORD_LETTERS;
    let _: Limit = notation::limits::COSETS;
    let _: Limit = notation::limits::COSET_STEPS;
    let _: Limit = notation::limits::WORKBOOK_BYTES;
}

fn functions() {
    let _: fn(&[u8]) -> Result<String> = notation::decode;
    let _: fn(&str) -> Result<Reading, ReadError> = notation::read;
    let _: fn(&str, &str) -> Result<Reading, ReadError> = notation::read_as;
    let _: fn(&str, usize) -> Result<Vec<Vec<usize>>, ReadError> = notation::read_cycles;
    let _: fn() -> Vec<Alternative> = notation::writings;
    let _: fn(&Hypermap, Language) -> String = notation::write;
    let _: fn(&Permutation, &[String]) -> String = notation::write_cycles;
    let _: fn(&Hypermap, &[String], MapLists) -> Result<String> = notation::write_map;
}

fn alternative(alternative: Alternative)
where
    Alternative: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: String = alternative.key;
    let _: String = alternative.label;
}

fn language()
where
    Language: AutoTraits + Copy + Debug + DeserializeOwned + Display + Eq + Hash + Serialize,
    Language: FromStr<Err = Error>,
{
    let _ = Language::Gap;
    let _ = Language::Sage;
    let _ = Language::Magma;
    let _ = Language::Sympy;
    let _ = Language::Latex;
    let _ = Language::Json;

    let _: &[Language] = Language::ALL;
    let _: fn(Language) -> &'static str = Language::extension;
}

fn map_lists()
where
    MapLists: AutoTraits + Copy + Debug + DeserializeOwned + Eq + Hash + Serialize,
{
    let _ = MapLists::RotationSystem;
    let _ = MapLists::FaceList;

    let _: fn(MapLists) -> &'static str = MapLists::sense;
}

fn purpose()
where
    Purpose: AutoTraits + Copy + Debug + Ord + Serialize,
{
    let _ = Purpose::R;
    let _ = Purpose::L;
    let _ = Purpose::Faces;
    let _ = Purpose::Both;
    let _ = Purpose::Doubtful;
}

fn read_error(read_error: ReadError)
where
    ReadError: AutoTraits + Clone + Eq + Serialize + std::error::Error,
{
    let _: String = read_error.message;
    let _: Option<Box<TextPlace>> = read_error.place;
    let _: Vec<Alternative> = read_error.alternatives;
    let _: Option<String> = read_error.passport;
}

fn reading(reading: Reading)
where
    Reading: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: Hypermap = reading.hypermap;
    let _: Vec<String> = reading.names;
    let _: Vec<String> = reading.notes;
    let _: Vec<String> = reading.warnings;
    let _: Vec<Alternative> = reading.alternatives;
    let _: Vec<TextMark> = reading.marks;
    let _: String = reading.writing;
    let _: usize = reading.number;
    let _: usize = reading.count;
    let _: Option<String> = reading.passport;
    let _: bool = reading.black_vertices;
}

fn text_mark(text_mark: TextMark)
where
    TextMark: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = text_mark.start;
    let _: usize = text_mark.end;
    let _: Purpose = text_mark.purpose;
}

fn text_place(text_place: TextPlace)
where
    TextPlace: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = text_place.line;
    let _: usize = text_place.column;
    let _: usize = text_place.start;
    let _: usize = text_place.end;
    let _: String = text_place.before;
    let _: String = text_place.marked;
    let _: String = text_place.after;
}
