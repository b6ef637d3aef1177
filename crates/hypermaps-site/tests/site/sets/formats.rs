use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::write::ZlibEncoder;
use hypermaps_site::sets::{HandIn, ProblemSet};
use serde_json::{Value, json};

use super::{HAND_IN, HAND_IN_TEXT, SET, SET_LINK, changed, column, marks, parsed};
use crate::{plain, request};

fn refusal(pointer: &str, value: Value) -> String {
    let set = ProblemSet::from_file(&changed(SET, pointer, value));
    set.unwrap_err().to_string()
}

/// If this fails, mend the code; do not change the samples.
#[test]
fn a_set_of_version_1_is_read_and_written_for_ever() {
    let set = ProblemSet::from_file(SET).unwrap();
    assert_eq!(ProblemSet::from_link(SET_LINK.trim()).unwrap(), set);
    let written = plain(set.write());
    assert_eq!(parsed(written["file"].as_str().unwrap()), parsed(SET));
    let packed = written["packed"].as_str().unwrap();
    assert_eq!(ProblemSet::from_link(packed).unwrap(), set);
}

/// This also pins the key of every type of problem.
#[test]
fn a_hand_in_of_version_1_is_marked_and_written_for_ever() {
    let written = plain(request::<HandIn>(parsed(HAND_IN)).write());
    assert_eq!(parsed(written["file"].as_str().unwrap()), parsed(HAND_IN));
    let mut expected = vec!["right"; 8];
    expected.extend(["wrong", "blank", "unreadable"]);
    for text in [HAND_IN, HAND_IN_TEXT, written["text"].as_str().unwrap()] {
        let marks = marks(SET, &[text]);
        assert_eq!(marks["remarks"], json!([]));
        assert_eq!(column(&marks["students"][0]["marks"], "outcome"), expected);
    }
}

#[test]
fn a_link_that_is_cut_or_changed_anywhere_never_opens_as_another_set() {
    let link = SET_LINK.trim();
    let set = ProblemSet::from_link(link).unwrap();
    for place in 0..link.len() {
        let (start, end) = link.split_at(place);
        for damaged in [start.into(), format!("{start}A{}", &end[1..])] {
            match ProblemSet::from_link(&damaged) {
                Ok(opened) => assert_eq!(opened, set),
                Err(error) => assert!(error.to_string().contains("damaged"), "{error}"),
            }
        }
    }
}

#[test]
fn unpacking_stops_at_the_limit() {
    let mut encoder = ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(&vec![b' '; 5_000_000]).unwrap();
    let bomb = URL_SAFE_NO_PAD.encode(encoder.finish().unwrap());
    let error = ProblemSet::from_link(&bomb).unwrap_err();
    assert!(error.to_string().contains("200000 bytes when unpacked"));
    let marks = marks(SET, &[format!("hypermap-hand-in:{bomb}:end")]);
    assert!(column(&marks["remarks"], "message")[0].contains("200000 bytes"));
}

#[test]
fn a_set_past_a_limit_or_of_a_later_version_is_refused() {
    let slides = |count| {
        json!(vec![
            json!({"content": {"type": "slide", "view": "learn"}});
            count
        ])
    };
    assert!(ProblemSet::from_file(&changed(SET, "/items", slides(100))).is_ok());
    let star: Vec<usize> = (2..=101).chain([1]).collect();
    for (pointer, value, words) in [
        ("/items", slides(101), "items of a set is 100"),
        ("/version", json!(2), "later version"),
        ("/format", json!("hypermap-hand-in"), "a hand-in, not a set"),
        ("/id", json!("../x"), "letters or digits"),
        ("/title", json!("x".repeat(121)), "title or a name is 120"),
        (
            "/items/0/words",
            json!("x".repeat(2001)),
            "Item 1: The limit",
        ),
        (
            "/items/0/content/subject/names",
            json!(["a"]),
            "has 1 names",
        ),
        (
            "/items/1/content/subject/hypermap",
            json!({"R": star, "L": star}),
            "is 100",
        ),
        (
            "/items/1/content/subject/hypermap/R",
            json!([1, 1, 2, 3]),
            "damaged",
        ),
        ("/items/8/content/size", json!(31), "is 30"),
        ("/items/9/content/problems", json!(6), "1 to 5"),
    ] {
        let refusal = refusal(pointer, value);
        assert!(refusal.contains(words), "{pointer}: {refusal}");
    }
}

#[test]
fn a_slide_shows_only_this_site_and_never_a_set() {
    for view in [
        "https://example.org/",
        "//example.org",
        "javascript:alert(1)",
        "../counts",
        "learn?set=abc",
        "learn?lesson=darts&my-set=1",
        "learn?%73et=abc",
        "learn?s\tet=abc",
    ] {
        assert!(refusal("/items/7/content/view", json!(view)).contains("A slide can"));
    }
}
