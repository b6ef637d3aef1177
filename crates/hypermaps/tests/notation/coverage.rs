//! The rule that a reading covers its whole text, and the marks that show it.

use hypermaps::notation::Purpose;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::random::config;
use super::*;

#[test]
fn what_is_left_over_is_quoted() {
    let pair = "a := (1,2,3); b := (1,2);";
    let cases = [
        ("(1,2,3), (1,2), 7".into(), "“7”"),
        ("R = (1,2,3), L = 2(1,2)".into(), "“2”"),
        ("R = (1,2,3) + (4,5), L = (1,4)".into(), "“+ (4,5)”"),
        ("R = (1,2,3), L = (1,2) ...".into(), "“...”"),
        (
            "R = (1,2,3), L = the inverse of (1,2,3)".into(),
            "“inverse”",
        ),
        ("R = Reversed([2,3,1]), L = [2,1,3]".into(), "“Reversed”"),
        ("R = [2,3,1], L = [2,1,3][::-1]".into(), "[::-1]"),
        ("a *= (1,2,3); b = (1,2)".into(), "“a *= (1,2,3)”"),
        ("(1,2,3), (1,2) *".into(), "“*”"),
        ("(1,2 4,3), (1,2)".into(), "“2 4”"),
        ("(1,-2,3), (1,2)".into(), "“-2”"),
        ("{1: [2,3], 2: [3,1], 3: [1,2]} 5".into(), "“5”"),
        (format!("{pair} a := Twist(a);"), "“a := Twist(a)”"),
        (format!("{pair} a *= b;"), "“a *= b”"),
        (format!("{pair} R := Twist(a);"), "“R := Twist(a)”"),
    ];
    for (text, quote) in cases {
        warns(&text, quote);
    }
    assert_eq!(
        reading("(1,2,3), (1,2), 5, 6, 7, 8, 9, 10, 11")
            .warnings
            .len(),
        5
    );
}

#[test]
fn a_prime_or_dagger_on_a_permutation_is_quoted() {
    warns("R = (1,2,3)', L = (1,2,3)", "“'” was not used");
    warns("R = (1,2,3)′, L = (1,2,3)′", "“′” was not used");
    warns("R = (1,2,3), L = (1,2,3)†", "“†” was not used");
}

#[test]
fn what_is_harmless_gets_no_warning() {
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "Figure 3: σ = (1,2,3), α = (1,2) in S_3 (p. 17), with 2 faces [12].",
            "- R = (1,2,3)\n- L = (1,2)\n---",
            "1. (1 2 3)\n2. (1 2)",
            "(1,2,3) / (1,2)",
            "The hypermap (σ, α) with σ = (1 2 3), α = (1 2). Then (σ, α) has genus 0.",
            "n = 3, R = (1,2,3), L = (1,2), χ = 1 + 2 + 2 - 3",
            "id,R,L,genus\n7,\"(1,2,3)\",\"(1,2)\",0",
            "a := (1,2,3); b := (1,2);\nf := x^2 +\n  3*x\n  - 1;\nPrint(Order(a*b), 5);",
            "from sympy.combinatorics import *\nprint(Permutation(0,1,2), Permutation(0,1))",
            "Dessin((1,2,3), (1,2), 3)",
        ],
    );
}

#[test]
fn marks_show_what_became_r_and_l() {
    let marked = |text: &str| {
        let units: Vec<u16> = text.encode_utf16().collect();
        let marks = reading(text).marks.into_iter();
        Vec::from_iter(marks.map(|it| {
            (
                String::from_utf16(&units[it.start..it.end]).unwrap(),
                it.purpose,
            )
        }))
    };
    let expected = [
        ("(1,2)", Purpose::L),
        ("(1,2,3)", Purpose::R),
        ("7", Purpose::Doubtful),
    ];
    assert_eq!(
        marked("𝛼 = (1,2), 𝜎 = (1,2,3); 7"),
        expected.map(|(it, purpose)| (it.into(), purpose))
    );
    assert_eq!(marked("w = abAB"), [("w = abAB".into(), Purpose::Both)]);
}

const CLEAN: [&str; 14] = [
    "(1,4,2)(3,5), (1,3)(2,6,4)",
    "σ = (1 4 2)(3 5)\nα = (1 3)(2 6 4)",
    "[[4,1,5,2,3,6], [3,6,1,2,5,4]]",
    "a := (1,4,2)(3,5);; b := (1,3)(2,6,4);; G := Group(b, a);",
    "R = Permutation([[0,3,1],[2,4]])\nL = Permutation([2,5,0,1,4,3])",
    "4 1 5 2 3 6\n3 6 1 2 5 4",
    "dart,R,L\n1,2,2\n2,3,1\n3,1,3",
    "σ(1)=2, σ(2)=3, σ(3)=1; α(1)=2, α(2)=1, α(3)=3",
    "{1: [2,3,4], 2: [1,4,3], 3: [1,2,4], 4: [1,3,2]}",
    "faces = [[1,2,3], [1,3,4], [1,4,2], [2,4,3]]",
    "PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]",
    "a b c A B C",
    "5 bcde,aedc,abd,acbe,adb",
    "Origami((1,2,3), (1,4))",
];

proptest! {
    #![proptest_config(config())]

    /// The only strays that get by are those that make a true expression or range, and the reading then quotes it.
    #[test]
    fn a_stray_never_changes_the_result_in_silence(
        text in select(&CLEAN[..]),
        places in any::<[Index; 8]>(),
        stray in select(&["17", "99", "+", "-", "*", "^", "/", "∘", "...", "^2", "⁻¹", "-1"][..]),
        space in select(&["", " "][..]),
    ) {
        let clean = reading(text);
        prop_assert!(clean.warnings.is_empty());
        // A digit that touches a name or a number makes another one.
        let space = if stray.ends_with(char::is_numeric) { " " } else { space };
        let is_word = |it: Option<char>| it.is_some_and(char::is_alphanumeric);
        let is_between = |&at: &usize| text.is_char_boundary(at) && !(is_word(text[..at].chars().last()) && is_word(text[at..].chars().next()));
        let between: Vec<usize> = (0..=text.len()).filter(is_between).collect();
        for place in places {
            let (before, after) = text.split_at(*place.get(&between));
            let changed = format!("{before}{space}{stray}{space}{after}");
            if let Ok(reading) = read(&changed) {
                let is_expression = |note: &String| note.contains("worked out from") || note.contains("dots were written out");
let is_told = !reading.warnings.is_empty() || reading.notes.iter().any(is_expression);
                prop_assert!(is_told || reading.hypermap == clean.hypermap, "{}", changed);
            }
        }
    }
}
