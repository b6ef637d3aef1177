//! Errors and limits.

use super::*;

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
        (
            "(1,2,3)^k, (1,2)",
            "cannot be worked out",
            Some((1, 8, "^")),
        ),
        (
            "(1,2,3)*c, (1,2)",
            "cannot be worked out",
            Some((1, 8, "*")),
        ),
        ("(1,2,4,...,16), (1,2)", "dots", Some((1, 8, "..."))),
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
        ("R,L\n2,2\n3,\n1,3", "under “L” is empty", Some((3, 2, ","))),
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
fn other_formats_are_refused_by_name_with_what_to_give_instead() {
    let cases = [
        (
            "ply\nformat ascii 1.0\nend_header\n0 0 1\n3 0 1 2",
            "PLY",
            "OFF",
        ),
        ("solid t\n facet normal 0 0 1\n", "STL", "OFF"),
        (">>graph6<<E]~o", "graph6", "planar_code"),
        ("E]~o\nC~", "graph6", "planar_code"),
        (":Fa@x^", "sparse6", "planar_code"),
        (
            ">>writegraph2d<<\n1 0.0 0.0 2\n2 1.0 0.0 1\n0",
            "writegraph",
            "neighbours",
        ),
        ("graph G { a -- b; b -- c; }", "DOT", "cyclic order"),
        (
            "SimplicialSurfaceByDownwardIncidence([[1,2]], [[1]])",
            "incidences",
            "vertices of each face",
        ),
        (
            "dart,vertex,edge\n1,1,1\n2,1,2\n3,1,3\n4,2,1\n5,2,2\n6,2,3",
            "incidences",
            "under R",
        ),
        ("source,target\n1,2\n2,3\n3,1", "edges", "cyclic order"),
        (
            "1 2\n1 3\n1 4\n2 3\n2 4\n3 4",
            "list of edges",
            "cyclic order",
        ),
        (
            "Graph([(0,1), (0,2), (0,3), (1,2)])",
            "list of edges",
            "cyclic order",
        ),
        ("0 1 1\n1 0 1\n1 1 0", "adjacencies", "cyclic order"),
        (
            "{0: [1,2,3], 1: [2,3], 2: [3]}",
            "one end alone",
            "cyclic order",
        ),
        ("DTCode[4, 6, 2]", "Dowker", "PD"),
        ("O1 U2 O3 U1 O2 U3", "Gauss", "PD"),
        (
            r"\sigma = \cycle{1,2,3}, \alpha = \cycle{1,2}",
            "LaTeX macro",
            "round brackets",
        ),
        (
            "Polyhedron[{{0,0,0},{1,0,0},{0,1,0},{0,0,1}}, {{1,2,3},{1,3,4},{1,4,2},{2,4,3}}]",
            "polyhedron",
            "faces alone",
        ),
        (
            "[[1,2,3,4],[1,2,3,5],[1,2,4,5],[1,3,4,5],[2,3,4,5]]",
            "tetrahedra",
            "triangles",
        ),
        (
            "SimplicialComplex([[1,2,3,4],[2,3,4,5]])",
            "tetrahedra",
            "triangles",
        ),
        (
            "R:\n  - 2\n  - 1\nL:\n  - 1\n  - 2",
            "YAML",
            "square brackets",
        ),
        (
            "4 2 3 4 0 1 4 3 0 1 2 4 0 1 3 2 0",
            "planar_code",
            "binary file",
        ),
        ("x^3 - 3x + 1", "a formula", "by their cycles"),
        ("f(z) = (z + 1)/z", "a formula", "by their cycles"),
        ("{3,7}", "Schläfli", "presentation"),
        ("((A,B),(C,D));", "Newick", "cyclic order"),
        ("((A:0.1,B:0.2):0.3,C:0.4);", "Newick", "cyclic order"),
        (
            "Graph[{1 <-> 2, 2 <-> 3, 3 <-> 1}]",
            "list of edges",
            "cyclic order",
        ),
        (
            "0.0 0.0 1.0\n1.0 0.5 0.0\n0.3 1.0 0.0",
            "coordinates",
            "OFF",
        ),
        ("[[1,1],[0,1]], [[0,-1],[1,0]]", "matrices", "permutations"),
        ("(#1,#2,#3), (#1,#2)", "comment", "quotation marks"),
        ("(()(()))", "tree", "gluing word"),
        ("T = ()(())", "tree", "gluing word"),
        ("[[], [[]]]", "tree", "gluing word"),
    ];
    for (text, name, fix) in cases {
        all_are_refused(name, &[text]);
        all_are_refused(fix, &[text]);
    }
    // The word that the refusal gives for (())() is a path of three edges.
    assert_eq!(facts(&reading("abBAcC").hypermap), [6, 0, 4, 3, 1, 2]);
    all_are_clean("(1), (1)", &["((), ())", "[(), ()]"]);
    all_are_refused(
        "repeats dart",
        &[
            "R,L\n1,2\n1,3\n3,2\n4,1",
            "Given:\n- R = [2,3,3]\n- L = [2,1,3]",
        ],
    );
    all_are_refused("cannot be one", &["[[3,1,0], [3,2,0], [1,2,0]]"]);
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
fn work_that_a_short_text_asks_for_is_limited() {
    let products = format!("a := (1..20000); b := a{};", "*a".repeat(100));
    let powers = format!("(1..20000){}, ()", ".inverse()".repeat(100));
    let texts = [
        &products,
        &powers,
        "<a,b | a^2, b^3, (ab)^7>",
        "<a,b | a^2, ((b^999)^999)^999>",
        "<a,b | a^2, b^20000, [a,b]>",
    ];
    all_are_refused("The limit on", &texts);
}

#[test]
fn the_deepest_brackets_fit_a_small_stack() {
    let half = limits::NESTING.max - 1;
    let text = format!(
        "a := (1,2,3); b := {}a{};",
        "S<[".repeat(half),
        "]>".repeat(half)
    );
    let thread = std::thread::Builder::new().stack_size(1 << 20);
    let reading = thread.spawn(move || meaning(&text)).unwrap().join();
    assert_eq!(reading.unwrap(), "(1,2,3), (1,2,3)");
}
