//! From a seed: unknown words round clean data, and odd names in all that the product writes.

use hypermaps::Hypermap;
use hypermaps::analysis::Facts;
use hypermaps::notation::{Language, MapLists, write, write_cycles, write_map};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use serde_json::json;

use super::random::{config, hypermaps};
use super::*;

/// Clean data of each kind that a function can take, with a function that is known to take it.
const ARGUMENTS: [(&str, &str); 9] = [
    ("Hypermap", "(1,4,2)(3,5), (1,3)(2,6,4)"),
    ("Group", "[(1,4,2)(3,5), (1,3)(2,6,4)]"),
    ("Constellation", "['(1,4,2)(3,5)', '(1,3)(2,6,4)', None]"),
    ("Dessin", "[4,1,5,2,3,6], [3,6,1,2,5,4]"),
    (
        "RootedMap",
        "sigma=Permutation([2,3,4,1]), alpha=Permutation([3,4,1,2])",
    ),
    ("Origami", "(1,2,3), (1,4)"),
    ("Graph", "{1: [2,3,4], 2: [1,4,3], 3: [1,2,4], 4: [1,3,2]}"),
    ("SimplicialComplex", "[[1,2,3], [1,3,4], [1,4,2], [2,4,3]]"),
    ("Link", "[[1,5,2,4], [3,1,4,6], [5,3,6,2]]"),
];

/// A word that no list holds, at times with a part that one does.
fn unknown_word() -> impl Strategy<Value = String> {
    let parts = select(&["", "Map", "Group", "_graph", "Perm", "_faces", "2"][..]);
    ("[Zz][aeiou][bdgkv][aeiou][mnrx]", parts).prop_map(|(stem, part)| stem + part)
}

/// Names that a text can give its darts, among them some that mean something else elsewhere.
const NAMES: [&str; 41] = [
    "x#1",
    "1",
    "2",
    "12",
    "345",
    "0",
    "-1",
    "~2",
    "2'",
    "a",
    "b",
    "ab",
    "e",
    "l",
    "I",
    "R",
    "L",
    "F",
    "σ",
    "x10",
    "1O",
    "e_in",
    "e_out",
    "id",
    "None",
    "is",
    "and",
    "Genus",
    "faces",
    "inverse",
    "a^-1",
    "a^2^3",
    "1→2",
    "(0,1)→(1,1)",
    "two words",
    "it's",
    "say \"a\"",
    "#3",
    "(1,2)",
    "a\\b'",
    "∞",
];

/// Texts in which `word` bears on some data that the function `known` takes.
fn wrapped(known: &str, data: &str, word: &str, value: &str) -> Vec<String> {
    let clean = format!("{known}({data})");
    let small = word.to_lowercase();
    vec![
        format!("{word}({data})"),
        format!("{word}({clean})"),
        format!("m := {word}[{clean}];"),
        format!("{clean}.{word}()"),
        format!("{known}({data}, {word}={value})"),
        format!("m = {clean}\nm = m.{word}()"),
        format!("m := {clean};\nn := {word}(m);"),
        format!("gap> {word}(x);\n{clean}"),
        format!("the {word} of {clean}"),
        format!("{clean}\nNow {small} it."),
        format!("{clean}\n{word} = {value}"),
        format!("{word}:\n{data}"),
        format!("{{\"{word}\": {value}, \"R\": [2,3,1], \"L\": [2,1,3]}}"),
        format!("R = {word}((1,2,3)), L = (1,2)"),
        format!("dart,R,L,{word}\n1,2,2,2\n2,3,1,3\n3,1,3,1"),
        format!("dart,{word},R,L\n1,7,2,2\n2,7,3,1\n3,8,1,3"),
    ]
}

/// Every form in which the product writes a hypermap.
fn exports(hypermap: &Hypermap, names: &[String]) -> Vec<String> {
    let r = write_cycles(hypermap.r(), names);
    let l = write_cycles(hypermap.l(), names);
    let faces = write_cycles(&hypermap.face_permutation(), names);
    let facts = Facts::of(hypermap).unwrap();
    let mut record = json!(facts);
    record["R"] = json!(hypermap)["R"].clone();
    record["L"] = json!(hypermap)["L"].clone();
    record["names"] = json!(names);
    let mut texts = vec![
        format!("R = {r}\nL = {l}"),
        format!(
            "R:  {r}\nL:  {l}\nFaces:  {faces}\nGenus:  {}\nPassport:  {}\nRegular:  no\n",
            facts.genus, facts.passport
        ),
        record.to_string(),
    ];
    texts.extend(Language::ALL.iter().map(|&it| write(hypermap, it)));
    for lists in [MapLists::RotationSystem, MapLists::FaceList] {
        texts.extend(write_map(hypermap, names, lists).ok());
    }
    texts
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn an_unknown_word_round_clean_data_is_never_silent(
        (known, data) in select(&ARGUMENTS[..]),
        word in unknown_word(),
        value in select(&["True", "2", "'left'", "None"][..]),
    ) {
        let clean = format!("{known}({data})");
        prop_assert_eq!(reading(&clean).warnings, [""; 0], "{}", clean);
        for text in wrapped(known, data, &word, value) {
            let is_sure = read(&text).is_ok_and(|it| it.warnings.is_empty());
            prop_assert!(!is_sure, "{}", text);
        }
    }

    #[test]
    fn all_that_is_written_reads_back_without_a_warning(
        hypermap in hypermaps(12),
        names in subsequence(&NAMES[..], 12).prop_shuffle(),
    ) {
        let names = Vec::from_iter(names[..hypermap.darts()].iter().map(|it| it.to_string()));
        for text in exports(&hypermap, &names) {
            let again = reading(&text);
            prop_assert!(again.hypermap.isomorphism_to(&hypermap).is_some(), "{}", text);
            prop_assert_eq!(again.warnings, [""; 0], "{}", text);
        }
    }
}
