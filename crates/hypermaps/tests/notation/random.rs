//! Seeded tests of the reader: what is written reads back, and no mutation of a text breaks it.

use std::sync::LazyLock;

use hypermaps::notation::{
    Language, decode, read, read_as, read_cycles, write, write_cycles, writings,
};
use hypermaps::{Hypermap, Permutation};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

/// `PROPTEST_CASES` makes a longer run.
pub(super) fn config() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Config::default()
    }
}

pub(super) fn hypermaps(most_darts: usize) -> impl Strategy<Value = Hypermap> {
    let images = |darts| Just(Vec::from_iter(0..darts)).prop_shuffle();
    let permutation = |images| Permutation::from_images(images).unwrap();
    prop_oneof![1..5usize, 1..=most_darts]
        .prop_flat_map(move |darts| (images(darts), images(darts)))
        .prop_filter_map("connected", move |(r, l)| {
            Hypermap::new(permutation(r), permutation(l)).ok()
        })
}

static SAMPLES: LazyLock<Vec<String>> = LazyLock::new(samples);

fn samples() -> Vec<String> {
    let samples: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/data/notations.json")).unwrap();
    let texts = samples.iter().filter_map(|sample| sample["text"].as_str());
    let more = [
        "dart,R,L\n1,2,2\n2,3,1\n3,1,3",
        "231, 213",
        "R: 1->2, 2->1\nL = {1:2, 2:1}",
        "(1,...,5), 1, (5..1)",
    ];
    let inputs = super::inputs::inputs();
    let inputs = inputs.iter().filter_map(|input| input["text"].as_str());
    texts.chain(more).chain(inputs).map(String::from).collect()
}

const PIECES: &str = "( ) [ ] { } , ; : = | ' \" \\ \\\\ & $ ^ _ * # ~ - + -> .. ... ! < > 0 1 2 12 007 4000000000 \
    18446744073709551615 a e R L σ é 𝜎 ⁻ … \u{301} \u{FEFF} \0 \t \n \r id None () (1) R= L= fp= size= Sym(3) Sym(0) \
    FatGraph Permutation Group Cycles \\begin{pmatrix} \\end{pmatrix} \\binom{ \\bar \\text{ gap> In[1]:= / ² ⁻¹ → ∘ a*b a^-1 Origami OFF faces= f\t1";

/// Inserts a piece, deletes or repeats a stretch, or splices in part of another sample.
fn mutated() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let edit = (
        0..6u8,
        any::<[Index; 2]>(),
        select(pieces),
        select(&SAMPLES[..]),
    );
    (select(&SAMPLES[..]), prop::collection::vec(edit, 1..5)).prop_map(|(text, edits)| {
        let mut text: Vec<char> = text.chars().collect();
        for (kind, [start, length], piece, other) in edits {
            let start = start.index(text.len() + 1);
            let end = start + length.index(text.len() - start + 1);
            let (replaced, new): (_, Vec<char>) = match kind {
                0 | 1 => (start..start, piece.chars().collect()),
                2 => (start..end.min(start + 1), piece.chars().collect()),
                3 => (start..end, Vec::new()),
                4 => (start..start, text[start..end].to_vec()),
                _ => (
                    start..start,
                    other.chars().skip(length.index(8) * 2).collect(),
                ),
            };
            text.splice(replaced, new);
        }
        text.into_iter().collect()
    })
}

/// A reading can be written with its names and read again; an error points into the text.
fn check(text: &str, key: &str) -> Vec<String> {
    let alternatives = match read_as(text, key) {
        Ok(reading) => {
            let hypermap = &reading.hypermap;
            let names = &reading.names;
            assert_eq!(names.len(), hypermap.darts());
            let [r, l] = [hypermap.r(), hypermap.l()].map(|p| write_cycles(p, names));
            let again = read(&format!("R = {r}\nL = {l}")).unwrap();
            assert_eq!((&again.hypermap, &again.names), (hypermap, names));
            let length = text.encode_utf16().count();
            let ends = reading.marks.iter().flat_map(|mark| [mark.start, mark.end]);
            assert!(ends.chain([length]).is_sorted(), "{text}");
            reading.alternatives
        }
        Err(error) => {
            assert!(error.message.ends_with('.'), "{error}");
            let length = text.encode_utf16().count();
            assert!(
                error
                    .place
                    .is_none_or(|place| place.start < place.end && place.end <= length)
            );
            error.alternatives
        }
    };
    alternatives.into_iter().map(|other| other.key).collect()
}

pub(super) fn check_every_reading(text: &str) {
    let named = writings().swap_remove(text.len() % writings().len()).key;
    for key in check(text, "").into_iter().take(3).chain([named]) {
        check(text, &key);
    }
    if let Ok(cycles) = read_cycles(text, 6) {
        Permutation::from_cycles(6, &cycles).unwrap();
    }
}

#[test]
fn texts_that_once_failed() {
    for text in [
        "(12), (12)",
        "('pmatrix'), ()",
        "('id',x), ()",
        r"(1,2\bar(3,5), (1,3)",
        "(\"a’\",b), ()",
    ] {
        check_every_reading(text);
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn every_export_reads_back(hypermap in hypermaps(120)) {
        for &language in Language::ALL {
            let reading = read(&write(&hypermap, language)).unwrap();
            prop_assert_eq!(&reading.hypermap, &hypermap, "{}", language);
            prop_assert_eq!(reading.warnings, [""; 0]);
        }
        prop_assert_eq!(read(&hypermap.to_string()).unwrap().hypermap, hypermap);
    }

    #[test]
    fn every_kind_of_writing_reads_back(
        hypermap in hypermaps(14),
        first in 0..2usize,
        inside in select(&[",", ", ", " ", "\\,", "\u{A0}", ",\n  "][..]),
        between in select(&[", ", ";", "\n", "\t", " and ", "\nL := "][..]),
        as_images in any::<[bool; 2]>(),
    ) {
        let row = |darts: &[usize]| darts.iter().map(|d| (d + first).to_string()).collect::<Vec<_>>().join(inside);
        let written = |p: &Permutation, as_images| match as_images {
            true => format!("[{}]", row(p.images())),
            false => p.cycles().iter().map(|cycle| format!("({})", row(cycle))).collect(),
        };
        let text = [written(hypermap.r(), as_images[0]), written(hypermap.l(), as_images[1])].join(between);
        prop_assert_eq!(read(&text).unwrap().hypermap, hypermap);
    }

    #[test]
    fn mutated_texts_are_read_or_refused(texts in prop::collection::vec(mutated(), 10)) {
        texts.iter().for_each(|text| check_every_reading(text));
    }

    #[test]
    fn any_bytes_are_read_or_refused(bytes in prop::collection::vec(prop_oneof![Just(0), any::<u8>()], 0..40)) {
        if let Ok(text) = decode(&bytes) {
            check_every_reading(&text);
        }
    }
}
