//! The reader, on the ways in which people and programs write permutations.

use hypermaps::notation::{ReadError, Reading, decode, limits, read, read_as, read_cycles};
use serde_json::Value;

/// The hypermap that most texts here mean.
const USUAL: &str = "(1,4,2)(3,5)(6), (1,3)(2,6,4)(5)";

fn reading(text: &str) -> Reading {
    read(text).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn meaning(text: &str) -> String {
    reading(text).hypermap.to_string()
}

fn error(text: &str) -> ReadError {
    read(text).expect_err(text)
}

fn says(text: &str, words: &str) {
    let Reading {
        notes, warnings, ..
    } = reading(text);
    let account = [notes, warnings].concat().join(" ");
    assert!(account.contains(words), "{text}: {account}");
}

/// Checks a table of texts at once, so that one run shows every failure.
fn all_mean(expected: &str, texts: &[&str]) {
    let outcome = |text: &str| read(text).map(|reading| reading.hypermap.to_string());
    let wrong = texts
        .iter()
        .filter(|text| outcome(text).as_deref() != Ok(expected));
    let wrong: Vec<_> = wrong
        .map(|text| format!("{text}\n  {:?}", outcome(text).map_err(|e| e.to_string())))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_sample_gives_its_meaning_or_says_what_is_missing() {
    let samples: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/data/notations.json")).unwrap();
    assert_eq!(samples.len(), 29);
    for sample in samples {
        let text = sample["text"].as_str().unwrap();
        let meant = sample["meaning"].as_array().unwrap();
        let meant: Vec<&str> = meant.iter().filter_map(Value::as_str).collect();
        if let [only] = meant[..] {
            assert!(error(text).message.contains("needs a second"), "{text}");
            let second = if text.contains('0') {
                "(0..5)"
            } else {
                "(1..6)"
            };
            assert_eq!(
                meaning(&format!("{text}; {second}")),
                meaning(&format!("{only}, (1..6)"))
            );
        } else {
            assert_eq!(meaning(text), meaning(&meant[..2].join(", ")), "{text}");
            assert_eq!(reading(text).warnings, [""; 0], "{text}");
        }
    }
}

#[test]
fn cycles_are_read_however_they_are_spaced_and_wrapped() {
    all_mean(
        USUAL,
        &[
            "(1 4 2)(3 5); (1 3)(2 6 4)",
            "(1 4 2) (3 5)\n(1 3) (2 6 4)",
            "(1,4,2)(3,5)\t(1,3)(2,6,4)",
            "(1,4,2)(3,5) | (1,3)(2,6,4)",
            "(1,4,2)\n(3,5),\n(1,3)\n(2,6,4)",
            "[ (1,4,\n  2)\n  (3,5), (1,3)\n  (2,6,4) ]",
            "(1;4;2)(3;5) / (1;3)(2;6;4)",
            "(142)(35)\n(13)(264)",
            "(031)(24), (02)(153)",
            "(adb)(ce), (ac)(bfd)",
            "(a d b)(c e), (a c)(b f d)",
            "(x1 x10 x2)(x3 x11), (x1 x3)(x2 x12 x10)",
            "(1,-2,-1)(2,3), (1,2)(-1,-3,-2)",
            "(1,2',1')(2,3), (1,2)(1',3',2')",
            "(01,04,02)(03,05), (1,3)(2,6,4)",
            "（１，４，２）（３，５），（１，３）（２，６，４）",
            "\u{FEFF}(1,\u{A0}4,\u{202F}2)\u{200B}(3, 5),\r\n(1, 3)(2, 6, 4)\r\n",
            "(1,4,2)*(3,5), (1,3)∘(2,6,4)",
            "R = (1,4,2), (3,5); L = (1,3), (2,6,4)",
            "(1,4,2), (3,5)\n(1,3), (2,6,4)",
            "<(1,4,2)(3,5), (1,3)(2,6,4)>",
            "\"(1,4,2)(3,5)\",\"(1,3)(2,6,4)\"",
            "\"R = (1,4,2)(3,5), L = (1,3)(2,6,4)\"",
            "‘(1,4,2)(3,5)’ ‘(1,3)(2,6,4)’",
        ],
    );
}

#[test]
fn lists_of_images_and_two_lines_are_read() {
    all_mean(
        USUAL,
        &[
            "[4,1,5,2,3,6], [3,6,1,2,5,4]",
            "[[3,0,4,1,2,5],[2,5,0,1,4,3]]",
            "[[3 0 4 1 2 5]\n [2 5 0 1 4 3]]",
            "[4 1 5 2 3 6; 3 6 1 2 5 4]",
            "{{4,1,5,2,3,6},{3,6,1,2,5,4}}",
            "[ PermList([4,1,5,2,3]), PermList([3,6,1,2,5,4]) ]",
            "[d,a,e,b,c,f], [c,f,a,b,e,d]",
            "[4,1,5,2,3,6], (1,3)(2,6,4)",
            "{\"L\": [3,6,1,2,5,4], \"genus\": 1, \"R\": [4,1,5,2,3,6], \"passport\": [[3,2,1],[3,2,1],[4,2]]}",
            "4 1 5 2 3 6\n3 6 1 2 5 4",
            "4 1 5 2 3 6, 3 6 1 2 5 4",
            "4,1,5,2,3,6; 3,6,1,2,5,4",
            "4;1;5;2;3;6\n3;6;1;2;5;4",
            "\"4\",\"1\",\"5\",\"2\",\"3\",\"6\"\n\"3\",\"6\",\"1\",\"2\",\"5\",\"4\"",
            "Exercise 3\nL,3,6,1,2,5,4\nR,4,1,5,2,3,6",
            "415236, 361254",
            "4.0 1.0 5.0 2.0 3.0 6.0\n3.00e+00 6E+00 1.0 2.0 5.0 4.0",
            "Table 1\nL;R;Remarks\n3;4;a b\n6;1;\n1;5;\n2;2;\n5;3;\n4;6;\n;;",
            "1 4 3\n2 1 6\n3 5 1\n4 2 2\n5 3 5\n6 6 4",
            "1 2 3 4 5 6\n4 1 5 2 3 6\n3 6 1 2 5 4",
            "dart,R,L\n1,4,3\n2,1,6\n3,5,1\n4,2,2\n6,6,4\n5,3,5",
            "https://example.org/#/inspect?R=4,1,5,2,3,6&L=3,6,1,2,5,4&root=1",
            "(1 2 3 4 5 6\n 4 1 5 2 3 6), (6 5 4 3 2 1; 4 5 2 1 6 3)",
            "1 2 3 4 5 6\n4 1 5 2 3 6\n\n1 2 3 4 5 6\n3 6 1 2 5 4",
            "L = [[1,2,3,4,5,6],[3,6,1,2,5,4]]\nR = [[1,2,3,4,5,6],[4,1,5,2,3,6]]",
            "R = {1:4, 2:1, 3:5, 4:2, 5:3}\nL = {1:3, 2:6, 3:1, 4:2, 6:4}",
            "R: 1→4, 4→2, 2→1, 3→5, 5→3\nL: 1->3, 3->1, 2->6, 6->4, 4->2",
        ],
    );
}

#[test]
fn latex_is_read() {
    all_mean(
        USUAL,
        &[
            r"\[ \sigma_{0} = (1\,4\,2)(3~5), \qquad \sigma_{1} = (1\ 3)(2\;6\;4). \]",
            r"\begin{align*} \alpha &= (1,3)(2,6,4) \\ \sigma &= (1,4,2)\\ &\quad (3,5) \end{align*}",
            r"Let \(\mathbf{x} = \bigl(1{,}4{,}2\bigr)(3,5)\) \text{ and } y = (1,3)(2,6,4) % (7,8)",
            r"\begin{pmatrix}1&4&2\end{pmatrix}\begin{pmatrix}3&5\end{pmatrix}, (1,3)(2,6,4)",
            "\\left(\\begin{array}{ccccc} 1&2&3&4&5 \\\\\n 4&1&5&2&3 \\\\ \\end{array}\\right), (1,3)(2,6,4)",
            r"R = \binom{1\,2\,3\,4\,5}{4\,1\,5\,2\,3} = (1,4,2)(3,5), L = \binom{1\,2\,3\,4\,6}{3\,6\,1\,2\,4}",
            r"\langle (a,\bar b,\bar{a})(b,c), (a,b)(\bar a,\overline{c},\bar b) \rangle",
        ],
    );
}

#[test]
fn names_prompts_and_prose_are_passed_over() {
    all_mean(
        USUAL,
        &[
            "gap> a := (1,4,2)(3,5);\n(1,4,2)(3,5)\ngap> b := (1,3)(2,\n> 6,4);\n(1,3)(2,6,4)\ngap> Size(Group(a,b));\n720",
            "gap> G := Group((1,4,2)(3,5), (1,3)(2,6,4));\nGroup([ (1,4,2)(3,5), (1,3)(2,6,4) ])",
            "b := (1,3)(2,6,4);; a := (1,4,2)(3,5);; D := Dessin(a, b);",
            ">>> a = Permutation(0, 3, 1)(2, 4)\n>>> b = Permutation([[0, 2],\n... [1, 5, 3]], size=6)",
            "In[1]:= p = Cycles[{{1,4,2},{3,5}}]\nIn[2]:= q = PermutationCycles[{3,6,1,2,5,4}] (* 7 *)",
            "julia> x = cperm([1,4,2],[3,5]); y = perm([3,6,1,2,5,4])",
            "G := PermutationGroup<6 | (1,4,2)(3,5), (1,3)(2,6,4)>; /* (7,8) */",
            "PermutationGroup([[(1,4,2),(3,5)], [(1,3),(2,6,4)]])",
            "Exercise 12 (easy). By (3), σ₀ = (1 4 2)(3 5) and σ₁ = (1 3)(2 6 4) (see Fig. 2). What's the genus?",
            "a) (1 4 2)(3 5)\nb) (1 3)(2 6 4)",
            "1. (1 4 2)(3 5)\n2. (1 3)(2 6 4)",
            "L is (1 3)(2 6 4) and R is (1 4 2)(3 5).",
            "L, R = (1,3)(2,6,4), (1,4,2)(3,5)",
            "1,\"(1,4,2)(3,5)\",\"(1,3)(2,6,4)\"",
            "// Belyi maps\nd := 6; i := 1;\nG := TransitiveGroup(6,16);\n\
         sigmas := [[Sym(6) | [4,1,5,2,3,6], [3,6,1,2,5,4], [4,6,5,3,1,2]]];\n\
         embeddings := [ComplexField(15)![1.0, 0.0]];\nK<nu> := NumberField(R![-2,0,1]);\n\
         phi := (x^2+1)^3/(x-1);",
        ],
    );
}

#[test]
fn the_identity_and_dots_are_read() {
    all_mean(
        "(1,2,3), (1)(2)(3)",
        &[
            "(1,2,3), ()",
            "(1,2,3)\nid",
            "(1,2,3), 1",
            "R = (1 2 3), L = e",
            r"(1 2 3), \mathrm{id}",
            "[ Sym(3) | (1,2,3), Id($) ]",
            "{Cycles[{{1,2,3}}], Cycles[{}]}",
            "[2,3,1], [1..3]",
            "[Permutation(0,1,2), Permutation(2)]",
            "(1,2,3), 1, (1,3,2)",
            "(1,...,3), ()",
        ],
    );
    all_mean(
        "(1), (1)",
        &[
            "(), ()",
            "(1), (1)",
            "[1], [1]",
            "[[0],[0]]",
            "R=1&L=1",
            "id, id, id",
        ],
    );
    assert_eq!(
        meaning(r"(1,2,\dots,7), (7,5,…,1)"),
        meaning("(1,2,3,4,5,6,7), (7,5,3,1)")
    );
}

#[test]
fn darts_keep_their_names() {
    assert_eq!(meaning("(1,2,3), (1,2)(3)"), "(1,2,3), (1,2)(3)");
    assert_eq!(meaning("(0,1,2), (0,1)"), meaning("(1,2,3), (1,2)"));
    assert_eq!(reading("(0,1,2), (0,1)").names, ["0", "1", "2"]);
    assert_eq!(reading("(4000000000,7), ()").names, ["7", "4000000000"]);
    assert_eq!(reading("('<b>$x',\"it's\"), ()").names, ["<b>$x", "it's"]);
    assert_ne!(meaning("(1 2), triv, (1 2)"), meaning("(1,2), (1,2), ()"));
}

#[test]
fn a_triple_names_its_product_order() {
    let triple = |third| format!("(1,4,2)(3,5), (1,3)(2,6,4), {third}");
    says(
        &triple("(1,5,3,2)(4,6)"),
        "first applied first, which is Sage's",
    );
    says(
        &triple("(1,4,3,5)(2,6)"),
        "third applied first, which is the LMFDB's",
    );
    says(&triple("(1,5,3,4)(2,6)"), "whose cycles are the faces");
    says("(1,2,3), (1,2,3), (1,2,3)", "both orders");
    for wrong in ["(1,2)", "(7,8)"] {
        assert!(reading(&triple(wrong)).warnings[0].contains("neither order"));
        assert_eq!(meaning(&triple(wrong)), USUAL);
    }
    for (key, third) in [("", "(1,5,3,2)(4,6)"), ("lmfdb", "(1,4,3,5)(2,6)")] {
        for text in [
            format!("None, (1,3)(2,6,4), {third}"),
            format!("(1,4,2)(3,5), None, {third}"),
        ] {
            assert_eq!(read_as(&text, key).unwrap().hypermap.to_string(), USUAL);
        }
    }
}

#[test]
fn a_second_reading_is_named_and_offered() {
    let cases = [
        (
            "(1 3), triv, (1 3)",
            "never names dart 2",
            "all-darts",
            "disconnected",
        ),
        ("(12), (12)", "run together", "numbers", "(1), (1)"),
        (
            "L = (1,2), R = (1,2,3)",
            "R is the second",
            "in-order",
            "(1,2)(3), (1,2,3)",
        ),
        ("(1,2)\n(3,4)\n(2,3)", "continues", "lines", "disconnected"),
        (
            "(2,3,1), (2,1,3)",
            "in cycles",
            "images",
            "(1,2,3), (1,2)(3)",
        ),
        (
            "FatGraph('(0,1,2,3)', '(0,2)(1)(3)')",
            "implied edges",
            "pair",
            "(1,2,3,4), (1,3)(2)(4)",
        ),
        (
            "(1,2,3), (1,2)\n(1,2), (1,2)",
            "holds 2 hypermaps",
            "2",
            "(1,2), (1,2)",
        ),
        (
            "{\"R\":[1],\"L\":[1]}\n{\"R\":[2,1],\"L\":[1,2]}",
            "holds 2",
            "2",
            "(1,2), (1)(2)",
        ),
        (
            "1, (1,2,3), (1,2)",
            "not counted",
            "keep",
            "(1)(2)(3), (1,2,3)",
        ),
    ];
    for (text, note, key, other) in cases {
        says(text, note);
        assert_eq!(reading(text).alternatives[0].key, key, "{text}");
        let (outcome, ways_back) = match read_as(text, key) {
            Ok(reading) => (reading.hypermap.to_string(), reading.alternatives),
            Err(error) => (error.message, error.alternatives),
        };
        assert!(outcome.contains(other), "{text}: {outcome}");
        assert_eq!(
            read_as(text, &ways_back[0].key).unwrap().hypermap,
            reading(text).hypermap
        );
    }
    for text in [
        "[1,4,2][3,5], [1,3][2,6,4]",
        "Sym(7)!(1,4,2)(3,5), (1,3)(2,6,4)",
        "(1,4,2)(35), (1,3)(264)",
    ] {
        let offered = error(text).alternatives.pop().unwrap();
        assert_eq!(
            read_as(text, &offered.key).unwrap().hypermap.to_string(),
            USUAL
        );
    }
    assert!(
        read_as(USUAL, "sideways")
            .unwrap_err()
            .message
            .contains("no reading")
    );
    says("R = (1,2,3); F = (1,3)", "F was read as L");
    assert!(reading("dart,R,L\n1,2,2\n2,3,1\n3,1,3").warnings.is_empty());
    says("a = (1,2,3)\nb = (1,2)\nnot (2,3)", "also holds (2,3)");
}

#[test]
fn errors_name_the_cause_and_point_at_the_place() {
    let cases = [
        (
            "(1,2)(3,4), (1,2)(3,4)",
            "2 components, {1, 2}, {3, 4}",
            None,
        ),
        ("(1,2)(2,3)", "repeats dart 2", Some((1, 7, "2"))),
        ("σ = (1,2,3)\nα = (121)", "disconnected", None),
        ("(123)\n(121)", "repeats dart 1", Some((2, 4, "1"))),
        ("(1,2,3) (1,2)", "put a comma", Some((1, 10, "1"))),
        (
            "fb = [(1,2),(2,3)]\nfw = [(1,3)]",
            "repeats dart 2",
            Some((1, 14, "2")),
        ),
        (
            "R = (1,2),(2,3); L = (1,3)",
            "repeats dart 2",
            Some((1, 12, "2")),
        ),
        ("(1,2,3)", "needs a second", Some((1, 1, "(1,2,3)"))),
        ("(1,2,3), (1,2", "never closed", Some((1, 10, "("))),
        ("(1,2,3], (1,2)", "Add its “)”", Some((1, 1, "("))),
        ("(1,2,3)), (1,2)", "closes nothing", Some((1, 8, ")"))),
        ("(1,,3), (1,2)", "missing", Some((1, 4, ","))),
        ("(1,2,3), (1,2.5), (1,3)", "“.” cannot", Some((1, 14, "."))),
        ("(1,2,(3,4)), (1,3)", "in no cycle", Some((1, 4, "2"))),
        ("(1,2,3)^-1, (1,2)", "not worked out", Some((1, 8, "^"))),
        ("(1,2,3)⁻¹, (1,2)", "not worked out", Some((1, 8, "⁻"))),
        (
            "Inverse((1,2,3)), (1,2)",
            "not worked out",
            Some((1, 8, "((1,2,3))")),
        ),
        ("[2,3,1], [2,2,1]", "repeats dart 2", Some((1, 13, "2"))),
        (
            "[2,3,4000000000], [2,1,3]",
            "darts 1 to 3",
            Some((1, 6, "4000000000")),
        ),
        ("{1:2, 2:3}, (1,2)", "no image", Some((1, 9, "3"))),
        ("(1,3,...,8), (1,2)", "dots", Some((1, 6, "..."))),
        (
            "(1,2), (1,2), (1,2), (1,2,3)",
            "4 permutations",
            Some((1, 22, "(1,2,3)")),
        ),
        ("(1,2), None, None", "left out", Some((1, 14, "None"))),
        ("(1,2,3) 4, (1,2)", "in no cycle", Some((1, 9, "4"))),
        (
            "a = Permutation([2,1]); b = ~Permutation([2,1])",
            "not worked out",
            Some((1, 41, "([2,1])")),
        ),
        ("R,L\n2,2\n3,\n1,3", "is empty", Some((3, 1, "3,"))),
        ("R,L\n2,2\n3,NaN\n1,3", "NaN cannot", Some((3, 3, "NaN"))),
        ("", "no permutation", None),
        ("hello", "no permutation", None),
    ];
    for (text, cause, place) in cases {
        let error = error(text);
        assert!(error.message.contains(cause), "{text}: {error}");
        let found = error
            .place
            .as_ref()
            .map(|p| (p.line, p.column, p.marked.as_str()));
        assert_eq!(found, place, "{text}: {error}");
    }
    assert!(
        error("(1,2)(2,3)")
            .to_string()
            .ends_with("\n  (1,2)(2,3)\n        ^")
    );
    assert_eq!(error("𝜎 = (1,1)").place.unwrap().start, 8);
}

#[test]
fn limits_are_stated() {
    let most = limits::DARTS.max;
    assert_eq!(
        reading(&format!("(1..{most}), (1,2)")).hypermap.darts(),
        most
    );
    let too_large = [
        format!("(1..{most}), (1,0)"),
        "(1..4000000000), ()".into(),
        "(".repeat(100_000),
        " ".repeat(limits::TEXT_BYTES.max + 1),
        format!("(1,{}), ()", "9".repeat(limits::NAME_CHARACTERS.max + 1)),
    ];
    for text in too_large {
        assert!(error(&text).message.contains("The limit on"));
    }
}

#[test]
fn files_are_decoded() {
    let text = "R =\u{A0}(1,2,3)\r\nL = (1,2) ‘é’";
    let marked = format!("\u{FEFF}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 7] = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked
            .chars()
            .flat_map(|c| u32::from(c).to_le_bytes())
            .collect(),
        b"R =\xA0(1,2,3)\rL = (1,2) \x91\xE9\x92".into(),
    ];
    for bytes in files {
        assert_eq!(decode(&bytes).unwrap(), text.replace('\r', ""));
    }
    assert!(
        decode(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR")
            .unwrap_err()
            .to_string()
            .contains("not a text file")
    );
}

#[test]
fn one_permutation_is_read_as_it_is_written() {
    for text in [
        "(3 1)(2)",
        "(31)(2)",
        "F = (3,1), (2)",
        "[3,1] [2]",
        "(3,1)\n(2)",
    ] {
        assert_eq!(
            read_cycles(text, 4).unwrap(),
            [vec![2, 0], vec![1]],
            "{text}"
        );
    }
    assert_eq!(read_cycles("(12)", 12).unwrap(), [[11]]);
    assert!(read_cycles("id", 3).unwrap().is_empty());
    let causes = [
        ("(1 5)", "no dart 5"),
        ("(1 2)(2 3)", "repeats dart 2"),
        ("(1 2) 3", "in no cycle"),
        ("", "no cycle"),
        ("(1 ?)", "cannot"),
    ];
    for (text, cause) in causes {
        assert!(
            read_cycles(text, 4).unwrap_err().message.contains(cause),
            "{text}"
        );
    }
}

#[test]
fn a_product_does_not_take_the_name_of_its_last_factor() {
    all_mean(
        "(1,2,3), (1,2)(3)",
        &[
            "R = (1,2,3); R*L = (1,3); L = (1,2)",
            "R*L = (1,3); R = (1,2,3); L = (1,2)",
            r"\sigma = (1,2,3), \sigma\alpha = (2,3), \alpha = (1,2)",
        ],
    );
    says("R = (1,2,3); R*L = (1,3)", "L the second (R*L)");
}

#[test]
fn a_tilde_before_an_assigned_call_is_an_inverse() {
    let text = r#"R = ~S("(1,2,3)"); L = S("(1,2)")"#;
    assert!(error(text).message.contains("not worked out"));
}

fn warns(text: &str, words: &str) {
    let warnings = reading(text).warnings.join(" ");
    assert!(warnings.contains(words), "{text}: {warnings}");
}

fn all_are_clean(expected: &str, texts: &[&str]) {
    all_mean(expected, texts);
    for text in texts {
        assert_eq!(reading(text).warnings, [""; 0], "{text}");
    }
}

#[test]
fn an_operation_on_a_variable_is_never_passed_over_silently() {
    for (rest, operation) in [
        ("Group(a^-1, b)", "a^-1"),
        ("a := a^-1;", "a^-1"),
        ("G := Group(a*b, b);", "a*b"),
        ("b := a*b;", "a*b"),
        ("a = a**-1", "a**-1"),
        ("a = ~a", "a"),
        ("Group(Inverse(a), b)", "Inverse(a)"),
        ("c := a*b; Group(a, c)", "c"),
    ] {
        let text = format!("a := (1,2,3); b := (1,2); {rest}");
        warns(&text, &format!("“{operation}” was not worked out"));
    }
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "R := (1,2,3); L := (1,2); F := L * R; G := Group(R, L);",
            "a := (1,2,3); b := (1,2); c := b^-1*a^-1; Group(a, b, c);",
            "a = (1,2,3), b = (1,2), where a^3 = b^2",
        ],
    );
}

#[test]
fn a_name_that_does_not_fit_its_role_is_a_warning() {
    warns("F=(1,3), R=(1,2,3)", "F was read as R");
    warns("σ_0=(1,2,3), σ_∞=(1,3)", "σ_∞ was read as L");
    warns("R^{-1}=(1,2,3), L=(1,2)", "R^-1 was read as R");
    warns("R=(1,2,3), L⁻¹=(1,2)", "L⁻¹ was read as L");
    warns("L=(1,2,3), x=(1,2)", "L was read as R");
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &["f=(1,2,3), g=(1,2)", "s1=(1,2,3), s2=(1,2)"],
    );
}

#[test]
fn a_role_is_a_name_without_a_colon() {
    all_are_clean(
        "(1,2)(3), (1,2,3)",
        &[
            "hyperedges (1,2,3) vertices (1,2)",
            "Edges (1,2,3)\nVertices (1,2)",
            "ep(1,2,3), vp(1,2)",
        ],
    );
}

#[test]
fn the_number_of_a_line_is_no_cycle() {
    let texts = [
        "(1) R = (1,2,3)\n(2) L = (1,2)",
        "(4) Let L = (1,2),\n(5) R = (1,2,3)",
        "Given:\n(1) a = (1,2,3)\n(2) b = (1,2)",
        "(1) R = (1,2,3); (2) L = (1,2)",
        "[1] vertices (1,2,3)\n[2] hyperedges (1,2)",
    ];
    all_are_clean("(1,2,3), (1,2)(3)", &texts);
    for text in texts {
        assert!(!reading(text).notes.join(" ").contains("holds"), "{text}");
    }
    assert!(
        error("R = (1,2)\n(3) L = (1,2)")
            .message
            .contains("disconnected")
    );
}
