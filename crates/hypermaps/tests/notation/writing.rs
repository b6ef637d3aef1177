//! The kinds of writing and of file that are read.

use super::*;

#[test]
fn every_sample_gives_its_meaning_or_says_what_is_missing() {
    let samples: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/data/notations.json")).unwrap();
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
            let expected = meaning(&format!("{only}, (1..6)"));
            assert_eq!(meaning(&format!("{text}; {second}")), expected);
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
fn files_are_decoded() {
    let text = "R =\u{A0}(1,2,3)\r\nL = (1,2) ‘é’";
    let marked = format!("\u{FEFF}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let utf32 = |character| u32::from(character).to_le_bytes();
    let files: [Vec<u8>; 7] = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked.chars().flat_map(utf32).collect(),
        b"R =\xA0(1,2,3)\rL = (1,2) \x91\xE9\x92".into(),
    ];
    for bytes in files {
        assert_eq!(decode(&bytes).unwrap(), text.replace('\r', ""));
    }
    let refusal = decode(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR").unwrap_err();
    assert!(refusal.to_string().contains("not a text file"));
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
        let cycles = read_cycles(text, 4).unwrap();
        assert_eq!(cycles, [vec![2, 0], vec![1]], "{text}");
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
        let refusal = read_cycles(text, 4).unwrap_err();
        assert!(refusal.message.contains(cause), "{text}");
    }
}
