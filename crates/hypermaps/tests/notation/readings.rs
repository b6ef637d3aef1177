//! Which permutation takes which role, and how doubts are named.

use super::*;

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
        let mut offers = error(text).alternatives;
        offers.retain(|it| !it.key.starts_with("component"));
        let offered = offers.pop().unwrap();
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
    assert!(reading("dart,R,L\n1,2,2\n2,3,1\n3,1,3").warnings.is_empty());
    warns("a = (1,2,3)\nb = (1,2)\nnot (2,3)", "“(2,3)” was not used");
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
}

#[test]
fn a_permutation_is_worked_out_from_a_name_that_is_a_product() {
    // With the right factor first, σα = (1,3) and ασ = (2,3).
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "σ = (1,2,3), σα = (1,3)",
            r"\sigma \alpha = (1,3), \sigma = (1,2,3)",
            r"\alpha = (1,2), \alpha\circ\sigma = (2,3)",
            "R = (1,2,3); R*L = (2,3)",
            "x = (1,2,3), z = xy = (1,3)",
            "Let σ = (1,2,3) and φ = σα = (1,3).",
            "y = (1,2), xy = (1,3)",
            "x = (1,2,3), xy = (1,3), y = (1,2)",
            "σ0 = (1,2,3), σ0σ1 = (1,3)",
        ],
    );
    let other = read_as("x = (1,2,3), xy = (2,3)", "left-first").unwrap();
    assert_eq!(other.hypermap.to_string(), "(1,2,3), (1,2)(3)");
    warns("x = (1,2,3), yxy = (1,3,2)", "looks like a product");
}

#[test]
fn the_faces_may_be_those_of_cori() {
    let usual = reading(USUAL).hypermap;
    let r = usual.r();
    let l = usual.l();
    let faces = l.inverse().after(r);
    all_are_clean(
        USUAL,
        &[
            &format!("σ = {r}, α⁻¹σ = {faces}"),
            &format!("{r}, {l}, {faces}"),
        ],
    );
    for text in [
        format!("σ = {r}, φ = {faces}"),
        format!("α = {l}, φ = {faces}"),
    ] {
        assert!(
            reading(&text)
                .alternatives
                .iter()
                .any(|it| it.key == "cori")
        );
        assert_eq!(read_as(&text, "cori").unwrap().hypermap, usual);
    }
}

#[test]
fn a_name_that_does_not_fit_its_role_is_a_warning() {
    warns("F=(1,3), x=(1,2,3)", "F was read as R");
    warns("R^{2}=(1,2,3), L=(1,2)", "R^2 was read as R");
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

#[test]
fn roles_are_known_in_two_words_and_in_italics() {
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "Edge permutation: (1,2)\nVertex permutation: (1,2,3)",
            "the edge involution (1,2) and the vertex permutation (1,2,3)",
            "white vertices (1,2), black vertices (1,2,3)",
            "L = PermutationConstructor('(1,2)'); R = PermutationConstructor('(1,2,3)')",
            "white vertices: (1,2); black vertices: (1,2,3)",
            "edge_perm = [2,1,3]; vertex_perm = [2,3,1]",
            "𝜎₁ = (1 2), 𝜎₀ = (1 2 3)",
            "**𝐋** = (1,2), **𝐑** = (1,2,3)",
            "sage: m.alpha()\n(1,2)\nsage: m.sigma()\n(1,2,3)",
        ],
    );
}

#[test]
fn any_two_of_vertices_edges_and_faces_give_the_third() {
    all_are_clean(
        USUAL,
        &[
            "R = (1,4,2)(3,5), F = (1,5,3,4)(2,6)",
            "F = (1,5,3,4)(2,6), L = (1,3)(2,6,4)",
            "σ_0 = (1,4,2)(3,5), σ_∞ = (1,5,3,2)(4,6)",
            "φ = (1,5,3,2)(4,6), α = (1,3)(2,6,4)",
        ],
    );
    let other = read_as("σ = (1,4,2)(3,5), φ = (1,4,3,5)(2,6)", "lmfdb");
    assert_eq!(other.unwrap().hypermap.to_string(), USUAL);
    // Whichever way the faces turn, the edges come out as pairs.
    all_are_clean(
        "(1,2,3)(4,5,6), (1,4)(2,5)(3,6)",
        &[
            "vertices (1,2,3)(4,5,6) faces (1,5,3,4,2,6)",
            "vertices (1,2,3)(4,5,6) faces (1,6,2,4,3,5)",
            "twin = [3,4,5,0,1,2]\nnext = [5,3,4,2,0,1]",
            "FatGraph(ep='(0,3)(1,4)(2,5)', vp='(0,1,2)(3,4,5)')",
        ],
    );
}

#[test]
fn each_component_is_offered_with_its_genus() {
    let text = "(1,2)(3,4,5), (1,2)(3,4,5)";
    let offers = error(text).alternatives;
    assert_eq!(offers[0].label, "Read component 1: 2 darts, genus 0");
    assert_eq!(offers[1].label, "Read component 2: 3 darts, genus 1");
    let torus = read_as(text, &offers[1].key).unwrap();
    assert_eq!(torus.hypermap.to_string(), "(1,2,3), (1,2,3)");
    assert_eq!(torus.names, ["3", "4", "5"]);
    assert_eq!(torus.alternatives, offers[..1]);
    let missing = read_as(text, "component-3").unwrap_err();
    assert!(missing.message.contains("no component 3"));
}
