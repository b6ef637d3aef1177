//! Maps as people hold them.

use hypermaps::Hypermap;
use hypermaps::analysis::Example;
use hypermaps::notation::{MapLists, write_map, writings};

use super::*;

fn example(key: &str) -> Hypermap {
    key.parse::<Example>().unwrap().hypermap()
}

fn all_are(expected: &Hypermap, writing: &str, texts: &[&str]) {
    for text in texts {
        let reading = reading(text);
        assert_eq!(
            (&*reading.writing, &reading.warnings[..]),
            (writing, &[][..]),
            "{text}"
        );
        assert!(
            reading.hypermap.isomorphism_to(expected).is_some(),
            "{text}"
        );
    }
}

#[test]
fn rotation_systems_keep_their_vertices() {
    let texts = [
        "[ [ 2, 3, 4 ], [ 1, 4, 3 ], [ 1, 2, 4 ], [ 1, 3, 2 ] ]",
        "sage: G.get_embedding()\n{0: [1, 2, 3], 1: [0, 3, 2], 2: [0, 1, 3], 3: [0, 2, 1]}",
        "{'n': ['e','s','w'], 'e': ['n','w','s'], 's': ['n','e','w'], 'w': ['n','s','e']}",
        "a: b c d\nb: a d c\nc: a b d\nd: a c b",
        "v1 -> v2, v3, v4; v2 -> v1, v4, v3; v3 -> v1, v2, v4; v4 -> v1, v3, v2",
        "2 3 4\n1 4 3\n1 2 4\n1 3 2",
    ];
    all_are(&example("tetrahedron"), "neighbours", &texts);
    all_are(
        &example("tetrahedron"),
        "plantri",
        &["4 bcd,adc,abd,acb\n1 triangulations written"],
    );
    let star = reading("hub: x z y\nx: hub\ny: hub\nz: hub");
    assert_eq!(
        star.names,
        ["hub→x", "hub→y", "hub→z", "x→hub", "y→hub", "z→hub"]
    );
    assert_eq!(
        star.hypermap.to_string(),
        "(1,3,2)(4)(5)(6), (1,4)(2,5)(3,6)"
    );
    all_are_refused(
        "4 does not list 2",
        &["1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3"],
    );
    all_are_refused("joined more than once", &["{0: [1,1], 1: [0,0]}"]);
}

#[test]
fn edge_labels_and_pd_codes_pair_their_labels() {
    let trefoil =
        reading("(1,2,3,4)(5,6,7,8)(9,10,11,12), (1,6)(2,9)(3,12)(4,7)(5,10)(8,11)").hypermap;
    let codes = [
        "PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]",
        "[(1,5,2,4), (3,1,4,6), (5,3,6,2)]",
        "X1524 X3146 X5362",
        "X_{1,5,2,4} X_{3,1,4,6} X_{5,3,6,2}",
    ];
    all_are(&trefoil, "edge-labels", &codes);
    let theta = reading("(1,2,3)(4,6,5), (1,4)(2,5)(3,6)").hypermap;
    all_are(
        &theta,
        "edge-labels",
        &["A: e1 e2 e3\nB: e1 e3 e2", "v1: (1 2 3)\nv2: (-1 -3 -2)"],
    );
    all_are(
        &theta,
        "signed-edges",
        &[
            "(1,2,3)(-1,-3,-2)",
            "[[0,1,2], [~0,~2,~1]]",
            "faces = (a,b')(b,c')(c,a')",
        ],
    );
    assert_eq!(
        reading("{'v': ['a','b','a','b']}").names,
        ["v→a", "v→a'", "v→b", "v→b'"]
    );
    all_are_refused("listed once", &["PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,7]]"]);
}

#[test]
fn face_lists_and_meshes_are_glued() {
    let cube = [
        "[(0,1,2,3), (7,6,5,4), (0,4,5,1), (1,5,6,2), (2,6,7,3), (3,7,4,0)]",
        "Faces:\n0 1 2 3\n4 5 6 7\n0 1 5 4\n1 2 6 5\n2 3 7 6\n3 0 4 7",
    ];
    all_are(&example("cube"), "face-list", &cube);
    says(cube[1], "turned over");
    let meshes = [
        "OFF 4 4 0\n# corners\n0 0 0\n1.5 0 0\n0 1e-3 0\n0 0 -1\n3 0 1 2 255 0 0\n3 0 2 3\n3 0 3 1\n3 1 3 2",
        "o T\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nvn 0 0 1\ns off\nf 1//1 2//1 3//1\nf -4/1/1 -2/1/1 -1/1/1\nf 1 4 2\nf 2 4 3",
    ];
    all_are(&example("tetrahedron"), "mesh", &meshes);
    all_are_refused(
        "ends before its last face",
        &["OFF\n1 99999999999 0\n0 0 0"],
    );
    all_are_refused(
        "no vertex of the file",
        &["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9"],
    );
    all_are_refused(
        "pinched at vertex 1",
        &["faces = [[1,2,3], [1,3,2], [1,4,5], [1,5,4]]"],
    );
}

#[test]
fn gluing_words_are_read_with_any_mark_for_an_inverse() {
    let words = [
        "a1 b1 a1^-1 b1^-1",
        r"$ab\bar a\bar b$",
        "w = a*b*a^-1*b^-1",
        "[x,y] = 1",
        "The torus is given by aba'b'.",
    ];
    all_are(
        &reading("(1,2,3,4), (1,3)(2,4)").hypermap,
        "gluing-word",
        &words,
    );
    assert_eq!(reading("abAB").names, ["a", "a⁻¹", "b", "b⁻¹"]);
    assert_eq!(facts(&reading("abc, CBA").hypermap), [6, 0, 3, 3, 2, 6]);
    assert_eq!(
        facts(&reading("1 2 3 -1 -2 -3").hypermap),
        [6, 1, 2, 3, 1, 6]
    );
}

#[test]
fn other_surfaces_are_refused_by_name() {
    let non_orientable = [
        "aabb",
        "[[1,2,3],[1,3,4],[1,4,5],[1,5,6],[1,6,2],[2,3,5],[3,4,6],[4,5,2],[5,6,3],[6,2,4]]",
        "[ T^2, R^-3, (R * S)^2, (R * T)^2, (S * T)^2, S^5, (R * S^-1 * T)^5 ]",
        "r0 = (1,2)(3,4)(5,6), r1 = (2,3)(4,5)(6,1), r2 = (1,3)(2,5)(4,6)",
    ];
    all_are_refused("non-orientable", &non_orientable);
    let bordered = [
        "abcAB",
        "faces = [[1,2,3], [1,3,4]]",
        "[[1,2,3], [1,3,4], [1,4,2]]",
        "r0 = (1,2), r1 = (2,3), r2 = (3,4)",
    ];
    all_are_refused("bordered", &bordered);
}

#[test]
fn an_origami_is_its_square_tiling() {
    let texts = [
        "sage: o = Origami([2,1,3], [3,2,1])",
        "Origami(u='(1,3)', r='(1,2)')",
        "H_2(2)\n(1,2)\n(1,3)",
    ];
    // The three squares of an L, by hand.
    let by_hand = reading("a c E D, b d B C, e f A F").hypermap;
    all_are(&by_hand, "origami", &texts);
    assert_eq!(reading(texts[0]).names[..5], ["1b", "1l", "1r", "1t", "2b"]);
    assert_eq!(reading(texts[0]).alternatives[0].key, "permutations");
    warns("Origami((1,2), (1,3), 5)", "“5”");
}

#[test]
fn a_presentation_gives_its_regular_map() {
    let klein = [
        "⟨a, b | a³ = b² = (ab)⁷ = [a,b]⁴ = 1⟩",
        "G<x,y> := Group<x,y | x^3, y^2, (x*y)^7, (x,y)^4>;",
        "F := FreeGroup(2);; G := F / [F.1^3, F.2^2, (F.1*F.2)^7, Comm(F.1,F.2)^4];",
    ];
    for text in klein {
        assert_eq!(
            facts(&reading(text).hypermap),
            [168, 3, 56, 84, 24, 168],
            "{text}"
        );
    }
    let icosahedron = [
        "<a,b,c | a^2, b^2, c^2, (ab)^3, (bc)^5, (ac)^2>",
        "x^5 = y^2 = (xy)^3 = 1",
        "[ R^3, S^5, (R*S)^2 ]",
    ];
    all_are(&example("icosahedron"), "presentation", &icosahedron);
    let census = "R2.1 : Type {3,8}_12 Order 96 mV = 2 mF = 1\nDefining relations for automorphism group:\n\
                  [ T^2, R^-3, (R * S)^2, (R * T)^2, (S * T)^2, (R * S^-3)^2 ]\n\n\
                  R3.1 : Type {3,7}_8 Order 336 mV = 1 mF = 1\nDefining relations for automorphism group:\n\
                  [ T^2, R^-3, (R * S)^2, (R * T)^2, (S * T)^2, S^-7,\n  (R * S^-2)^4 ]";
    let second = read_as(census, "2").unwrap();
    assert_eq!(
        (facts(&second.hypermap), second.count),
        ([168, 3, 24, 84, 56, 168], 2)
    );
    assert_eq!(second.warnings, [""; 0]);
    warns(&census.replace("96", "48"), "order 96");
}

#[test]
fn any_kind_of_writing_can_be_named() {
    let text = "[[2,3,1], [2,1,3]]";
    let darts = |key| read_as(text, key).map(|it| (it.writing, facts(&it.hypermap)[2]));
    assert_eq!(darts("").unwrap(), ("permutations".into(), 1));
    assert_eq!(darts("edge-labels").unwrap(), ("edge-labels".into(), 2));
    assert_eq!(darts("face-list").unwrap(), ("face-list".into(), 3));
    // The example in each refusal reads as that kind.
    for writing in &writings()[1..] {
        let message = read_as("?", &writing.key).unwrap_err().message;
        if let Some((_, rest)) = message.split_once("Write it like ") {
            let example = rest.rsplit_once(", or").unwrap().0.replace('⏎', "\n");
            assert_eq!(
                read_as(&example, &writing.key).unwrap().warnings,
                [""; 0],
                "{example}"
            );
        }
    }
}

#[test]
fn size_lines_and_end_marks_are_no_vertices() {
    let neighbours = [
        "N=4\n1: 2 3 4 0\n2: 1 4 3 0\n3: 1 2 4 0\n4: 1 3 2 0",
        "4 6\n1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2\n0",
        "vertices: 4\nedges: 6\n1: 2 3 4 /\n2: 1 4 3 /\n3: 1 2 4 /\n4: 1 3 2 /\ngenus: 0",
        "4\n2 3 4\n1 4 3\n1 2 4\n1 3 2",
        "4\n1 2 3 4\n2 1 4 3\n3 1 2 4\n4 1 3 2",
        "0: 1 2 3 -1\n1: 0 3 2 -1\n2: 0 1 3 -1\n3: 0 2 1 -1",
        "Embedding with 4 faces\n1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2",
    ];
    all_are(&example("tetrahedron"), "neighbours", &neighbours);
    let faces = [
        "1, 2, 3, 1\n1, 3, 4, 1\n1, 4, 2, 1\n2, 4, 3, 2",
        "1-2-3-1\n1-3-4-1\n1-4-2-1\n2-4-3-2",
        "0 1 2 -1\n0 2 3 -1\n0 3 1 -1\n1 3 2 -1",
        "3 0 1 2\n3 0 2 3\n3 0 3 1\n3 1 3 2",
        "v1;v2;v3\n1;2;3\n\n1;3;4\n;;\n1;4;2\n2;4;3",
        "4\n1 2 3\n1 3 4\n1 4 2\n2 4 3",
    ];
    all_are(&example("tetrahedron"), "face-list", &faces);
    warns("n = 5\n1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2", "“n = 5”");
    // Here the first line is a leaf, and the zeros are a vertex.
    assert_eq!(facts(&reading("[[3], [3], [1,2,4], [3]]").hypermap)[2], 4);
    let two_triangles = read_as("1 2 0\n2 1 0", "face-list").unwrap();
    assert_eq!(facts(&two_triangles.hypermap), [6, 0, 3, 3, 2, 6]);
}

#[test]
fn small_rotation_systems_are_no_permutations() {
    let cases = [
        ("faces = [[1, 2]]", [2, 0, 2, 1, 1, 2]),
        ("v: a b a b", [4, 1, 1, 2, 1, 4]),
        ("v: 1 2 2 1 3 3", [6, 0, 1, 3, 4, 2]),
        ("v: a a^-1 b b^-1", [4, 0, 1, 2, 3, 2]),
        ("w = a a^-1 b b^-1", [4, 0, 3, 2, 1, 2]),
        ("1: 2 4\n2: 3 1\n3: 4 2\n4: 1 3", [8, 0, 4, 4, 2, 8]),
        (r#"{"a": ["b"], "b": ["a"]}"#, [2, 0, 2, 1, 1, 2]),
    ];
    for (text, expected) in cases {
        let reading = reading(text);
        assert_eq!(facts(&reading.hypermap), expected, "{text}");
        assert_eq!(reading.warnings, [""; 0], "{text}");
    }
    all_are_refused("Edge b is listed once", &["v: a b a"]);
}

#[test]
fn a_word_or_a_name_makes_no_mesh() {
    all_mean(
        "(1,2,3), (1,2)(3)",
        &[
            "off we go: (1,2,3), (1,2)",
            "v := (1,2);\nv := (1,3,2);\nv := (1,2,3);\ne := (1,2);",
        ],
    );
}

#[test]
fn off_is_read_with_any_keyword_or_none() {
    let body = "4 4 6\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n3 0 2 3\n3 0 3 1\n3 1 3 2\n";
    for keyword in [
        "",
        "OFF",
        "4OFF\n",
        "STCNOFF\n",
        "nOFF\n3\n",
        "nOFF 3\n",
        "# a\nCOFF ",
    ] {
        all_are(
            &example("tetrahedron"),
            "mesh",
            &[&format!("{keyword}{body}")],
        );
    }
    warns(
        &(body.replacen("4 4", "4 5", 1) + "2 0 1 255 0 0"),
        "“2 0 1 255 0 0”",
    );
    warns(&format!("{body}3 1 2 3"), "“3 1 2 3” comes after");
    all_are_refused(
        "ends before its last face",
        &[&body.replacen("4 4", "4 5", 1)],
    );
}

/// K₇ on the torus, which is not its own mirror image.
fn chiral_rotations() -> String {
    let row = |vertex: usize| [1, 3, 2, 6, 4, 5].map(|step| (vertex + step) % 7);
    let rows = (0..7).map(|vertex| format!("{vertex}: {:?}", row(vertex)));
    format!("{{{}}}", Vec::from_iter(rows).join(", "))
}

#[test]
fn the_sense_is_stated_and_its_mirror_image_is_offered() {
    let text = chiral_rotations();
    let usual = reading(&text);
    let mirror = usual.hypermap.mirror();
    assert!(usual.hypermap.isomorphism_to(&mirror).is_none());
    says(&text, "taken as counter-clockwise. Sage and networkx");

    let offered = read_as(&text, &usual.alternatives[0].key).unwrap();
    assert_eq!((&offered.hypermap, &offered.names), (&mirror, &usual.names));
    assert_eq!(offered.alternatives[0].key, "");

    let stated = [
        ("# in clockwise order", &mirror),
        ("Neighbours, clockwise:", &mirror),
        ("# Counter-clockwise", &usual.hypermap),
        ("anticlockwise", &usual.hypermap),
    ];
    for (words, expected) in stated {
        all_are(expected, "neighbours", &[&format!("{words}\n{text}")]);
    }
    warns(
        &format!("# clockwise\n{text} # anticlockwise"),
        "both senses",
    );

    let faces = write_map(&usual.hypermap, &usual.names, MapLists::FaceList).unwrap();
    assert_eq!(read_as(&faces, "clockwise").unwrap().hypermap, mirror);
}

#[test]
fn what_a_map_reader_assumes_is_warned_of() {
    warns(
        "hyperedges = [[1,2,3], [1,2,4], [1,3,4], [2,3,4]]",
        "“hyperedges”",
    );
    says("{1: [2,3,4], 2: [1], 3: [1], 4: [1]}", "sorted");
    all_are_refused(
        "holds no number",
        &["1,NaN,3\n1,3,4\n1,4,2\n5,3,2\n5,4,3\n5,2,4"],
    );
    warns(
        "faces = [[1,2,3], Flip([1,3,4]), [1,4,2], [2,4,3]]",
        "“Flip”",
    );
    warns("{1: {2,3,4}, 2: {1}, 3: {1}, 4: {1}}", "sets");
    warns(
        "(1,2)(3,4)(5,6)(7,8), (1,4)(2,3)(5,8)(6,7), (1,5)(2,6)(3,7)(4,8)",
        "flags",
    );
    all_are_refused("a side 3 times", &["a a b a^-1 b^-1", "abAB a", "abcABCb"]);
}

#[test]
fn the_names_black_and_white_ask_for_their_colours() {
    let cases = [
        ("black = (1,2,3), white = (1,2)", true),
        ("white = (1,2), black = (1,2,3)", true),
        ("σ• = (1,2,3), σ∘ = (1,2)", true),
        ("b := (1,2,3); w := (1,2);", true),
        ("edge,white,black\n1,2,2\n2,1,3\n3,3,1", true),
        ("w := (1,2,3); b := (1,2);", false),
        ("R = (1,2,3), L = (1,2)", false),
    ];
    for (text, black_vertices) in cases {
        let reading = reading(text);
        assert_eq!(reading.hypermap.to_string(), "(1,2,3), (1,2)(3)", "{text}");
        assert_eq!(reading.black_vertices, black_vertices, "{text}");
    }
    assert!(!read_as(cases[1].0, "in-order").unwrap().black_vertices);
}
