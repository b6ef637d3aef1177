//! A reading is sure only if the reader knows every word that bears on it.

use super::*;

const TRIANGLE: &str = "(1,2,3), (1,2)(3)";

/// Each text gives a hypermap, and a warning that quotes the word beside it.
fn all_quote(cases: &[(&str, &str)]) {
    let outcome = |text| read(text).map(|it| it.warnings).map_err(|it| it.message);
    let is_quoted =
        |text, word| outcome(text).is_ok_and(|all| all.iter().any(|it| it.contains(word)));
    let wrong = cases.iter().filter(|&&(text, word)| !is_quoted(text, word));
    let wrong: Vec<_> = wrong
        .map(|(text, _)| format!("{text}\n  {:?}", outcome(text)))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn an_unknown_function_is_quoted_wherever_it_takes_the_data() {
    all_quote(&[
        ("Medial(Hypermap((1,2,3), (1,2)))", "Medial"),
        ("MapFromCorners((1,2,3), (1,2))", "MapFromCorners"),
        ("D((1,2,3), (1,2))", "“D”"),
        ("Medial ((1,2,3), (1,2))", "Medial"),
        ("Medial (1,2,3), (1,2)", "Medial"),
        ("R = (1,2,3) |> twist\nL = (1,2)", "twist"),
        ("Medial @ {Cycles[{{1,2,3}}], Cycles[{{1,2}}]}", "Medial"),
        ("Inverse(Group((1,2,3), (1,2)))", "Inverse"),
        (
            "Constellation(['(1,2,3)', '(1,2)', None]).braid_group_action(0)",
            "braid_group_action",
        ),
        ("Hypermap('(1,2,3)', '(1,2)').medial", "medial"),
        (
            "a = Permutation([2,3,1]).complement(); b = Permutation([2,1,3])",
            "complement",
        ),
        (
            "a := (1,2,3);; b := (1,2);; m := MapFromCorners(a, b);",
            "MapFromCorners",
        ),
        (
            "R := (1,2,3);; L := (1,2);; m := MapFromCorners([R, L]);",
            "MapFromCorners",
        ),
        ("m := Hypermap((1,2,3), (1,2));\nd := Medial(m);", "Medial"),
        ("m = Hypermap('(1,2,3)', '(1,2)')\nm = m.medial()", "medial"),
        ("R = [1,2,0]\nL = [1,0,2]\nrandom.shuffle(L)", "shuffle"),
        ("R = [1,2,0]\nL = [1,0,2]\nR.reverse()", "reverse"),
        (
            "gens := [(1,2,3), (1,2)];; gens := Reversed(gens);",
            "Reversed",
        ),
        (
            "rot = {1: [2,3,4], 2: [1,4,3], 3: [1,2,4], 4: [1,3,2]}\nrot = flip(rot)",
            "flip",
        ),
        (r"\sigma = \twist{(1\,2\,3)}, \alpha = (1\,2)", r"\twist"),
        (
            r"\sigma = \overline{(1\,2\,3)}, \alpha = (1\,2)",
            r"\overline",
        ),
        (r"\operatorname{Med}((1,2,3), (1,2))", "Med"),
        ("G := Group((1,2,3), (1,2));; H := Dual(G);", "Dual"),
        ("IsTwisted((1,2,3), (1,2))", "IsTwisted"),
        ("R := Order((1,2,3)); L := (1,2);", "Order"),
        (
            "[~p for p in [Permutation([2,3,1]), Permutation([2,1,3])]]",
            "for",
        ),
        (
            "InversePermutation /@ {Cycles[{{1,2,3}}], Cycles[{{1,2}}]}",
            "InversePermutation",
        ),
        ("{Cycles[{{1,2,3}}], Cycles[{{1,2}}]} // Reverse", "Reverse"),
        ("@twist (1,2,3), (1,2)", "twist"),
        ("gap> Corners(m)[1];\n[ (1,2,3), (1,2) ]", "Corners"),
        ("gap> Corners(m);\n[ (1,2,3), (1,2) ]", "Corners"),
        (
            "gap> x := Corners(m);;\ngap> x;\n[ (1,2,3), (1,2) ]",
            "Corners",
        ),
        (">>> print(m.corners())\n[(1,2,3), (1,2)]", "corners"),
        (
            "sage: m.dual().sigma()\n(1,2,3)\nsage: m.alpha()\n(1,2)",
            "dual",
        ),
    ]);
}

#[test]
fn an_unknown_keyword_or_key_is_quoted() {
    all_quote(&[
        ("Hypermap((1,2,3), (1,2), twist=2)", "twist=2"),
        ("Hypermap((1,2,3), (1,2), 'faces')", "faces"),
        ("Hypermap((1,2,3), (1,2), True)", "True"),
        ("Hypermap((1,2,3), (1,2), order='right')", "order"),
        ("Hypermap(corners=(1,2,3), sides=(1,2))", "corners"),
        (
            "Hypermap[Cycles[{{1,2,3}}], Cycles[{{1,2}}], Twist -> True]",
            "Twist",
        ),
        (
            "a = Permutation([2,3,1], side='left'); b = Permutation([2,1,3])",
            "side",
        ),
        (
            "a := (1,2,3);; b := (1,2);; Hypermap(a, b : twist := true);",
            "twist",
        ),
        (
            r#"{"R": [2,3,1], "L": [2,1,3], "orientation": "cw"}"#,
            "orientation",
        ),
        (r#"{"medial": {"R": [2,3,1], "L": [2,1,3]}}"#, "medial"),
        ("R: (1,2,3)\nL: (1,2)\ntwisted: yes", "twisted"),
        (r#"{"sigma_inv": [2,3,1], "alpha": [2,1,3]}"#, "sigma_inv"),
        ("Hypermap((1,2,3), (1,2), k=2)", "k=2"),
        ("R = (1,2,3), L = (1,2), side='left'", "side"),
        ("sigma_inv = (1,2,3)\nalpha = (1,2)", "sigma_inv"),
    ]);
}

#[test]
fn a_word_that_bears_on_the_data_is_quoted() {
    all_quote(&[
        ("R = (1,2,3)\nL = (1,2)\nBoth turn clockwise.", "clockwise"),
        ("Take the medial of (1,2,3), (1,2).", "medial"),
        (
            "the truncation of the hypermap R = (1,2,3), L = (1,2)",
            "truncation",
        ),
        ("R = the twisted (1,2,3), L = (1,2)", "twisted"),
        ("R = (1,2,3) twice, L = (1,2)", "twice"),
        ("R = (1,2,3) (inverted), L = (1,2)", "inverted"),
        ("R = (1,2,3), L = (1,2), then take the dual.", "dual"),
        ("R = (1,2,3), L = (1,2) x", "“x”"),
        ("(1,2) for the edges and (1,2,3) for the vertices", "edges"),
        ("The edges and vertices are (1,2) and (1,2,3).", "edges"),
        ("Edges and vertices:\n(1,2,3)\n(1,2)", "Edges"),
        ("x = (1,2,3), y = (1,2). Here x gives the faces.", "faces"),
        ("(1,2,3), (1,2). The first describes the faces.", "faces"),
        (
            "Let x = (1,2,3) rotate around the white vertices and y = (1,2) around the black ones.",
            "white",
        ),
        ("R = (1,2,3)\nL = (1,2)\nNow take the dual.", "dual"),
        ("The mirror image of\nR = (1,2,3)\nL = (1,2)", "mirror"),
        ("(1,2) (edges), (1,2,3) (vertices)", "edges"),
        ("x (faces): (1,2,3)\ny (edges): (1,2)", "faces"),
        ("a = [2,1,3]  # edges\nb = [2,3,1]  # vertices", "edges"),
        (
            "The monodromy around 1 is (1,2) and that around 0 is (1,2,3).",
            "“1”",
        ),
        ("xy = (1,2,3), yz = (1,2)", "yz"),
        ("R = (1,2,3), L = (1,2). Now take the dual.", "dual"),
        ("face_walks = (1,2,3)\npairing = (1,2)", "face_walks"),
        ("α = (1,2), ρ = (1,2,3)", "α was read as R"),
        ("R = (1,2,3,4,5,6,7,8,9,10), L = (1O,5)", "1O"),
    ]);
}

#[test]
fn files_of_programs_get_no_warning() {
    all_are_clean(
        TRIANGLE,
        &[
            "LoadPackage(\"grape\");\na := (1,2,3);;\nb := (1,2);;\nG := Group(a, b);;\nPrint(\"Order: \", Size(G), \"\\n\");\nStructureDescription(G);\nIrr(G);\nquit;",
            "gap> G := Group((1,2,3), (1,2));;\ngap> IsPrimitive(G, [1..3]);\ntrue\ngap> DerivedSubgroup(G);\nGroup([ (1,3,2) ])",
            "gap> GeneratorsOfGroup(TransitiveGroup(3,2));\n[ (1,2,3), (1,2) ]",
            "gap> a := (1,2,3);; b := (1,2);;\ngap> CycleStructurePerm(a);\n[ , 1 ]\ngap> Order(a*b);\n2",
            "local a, b;\na := (1,2,3);\nb := (1,2);\nreturn Group(a, b);",
            "sage: P = Permutations(3)\nsage: a = P([2,3,1]); b = P([2,1,3])\nsage: a.to_matrix()\n[0 0 1]\n[1 0 0]\n[0 1 0]",
            "sage: c = Constellation(['(1,2,3)', '(1,2)', None], mutable=True)\nsage: c.genus()\n0\nsage: c.passport()\n([3], [2, 1], [2, 1])",
            "G = PermutationGroup(['(1,2,3)', '(1,2)'], domain=[1,2,3])\nprint(G.order(), G.is_abelian())",
            "H = SymmetricGroup(3).subgroup(['(1,2,3)', '(1,2)'])",
            "from sympy.combinatorics import Permutation as P, PermutationGroup\n\na = P([1, 2, 0])\nb = P([1, 0, 2])\nG = PermutationGroup(a, b)\nassert G.is_transitive()",
            "import numpy as np\nsigma = np.array([1, 2, 0], dtype=np.int64)\nalpha = np.array([1, 0, 2], dtype=int)\nphi = sigma[alpha]",
            "class Map:\n    def __init__(self):\n        self.sigma = [1, 2, 0]\n        self.alpha = [1, 0, 2]",
            "S3 := Sym(3);\ns0 := S3 ! (1,2,3);\ns1 := S3 ! (1,2);\nG := sub< S3 | s0, s1 >;\n#G;\nX, phi := BelyiMap([s0, s1, (s1*s0)^-1]);",
            "G<x,y> := PermutationGroup< 3 | (1,2,3), (1,2) >;",
            "g = PermutationGroup[{Cycles[{{1, 2, 3}}], Cycles[{{1, 2}}]}];\nGroupOrder[g]",
            "with(GroupTheory):\nG := PermutationGroup({Perm([[1,2,3]]), Perm([[1,2]])}):\nGroupOrder(G);",
            "a := Perm([[2,3,1]]): b := Perm([[2,1]]):",
            "const sigma = [1, 2, 0];\nconst alpha = [1, 0, 2];",
            "std::vector<int> sigma = {1, 2, 0};\nstd::vector<int> alpha = {1, 0, 2};",
            "sigma <- c(2,3,1)\nalpha <- c(2,1,3)",
            "name: triangle\ngenus: 0\nregular: false\nR: [2, 3, 1]\nL: [2, 1, 3]",
            r#"{"name": "a \"small\" one", "comment": "", "\u03b1": [2,1,3], "\u03c3": [2,3,1], "num_faces": 2}"#,
            r#"{"hypermap": {"degree": 3, "generators": ["(1,2,3)", "(1,2)"]}, "source": "https://example.org/a"}"#,
            "rec( sigma := (1,2,3), alpha := (1,2), genus := 0 )",
            "Hypermap((1,2,3), (1,2), root=1)",
            "a = [2,3,1]  # vertices\nb = [2,1,3]  # edges",
            "involution: (1,2)\nrotation: (1,2,3)",
            "gap> G := SymmetricGroup(3);;\ngap> G.1; G.2;\n(1,2,3)\n(1,2)",
            "Example #3: R = (1,2,3), L = (1,2) # no more",
        ],
    );
}

#[test]
fn papers_get_no_warning() {
    all_are_clean(
        TRIANGLE,
        &[
            "Consider the hypermap H = (σ, α), where σ = (1 2 3) and α = (1 2)(3). It has one vertex, two hyperedges and two faces.",
            "Label the edges of the dessin as in Figure 2. Then x = (1,2,3) and y = (1,2) generate the monodromy group.",
            "The dessin with three edges has σ0 = (1,2,3) around the black vertices and σ1 = (1,2) around the white vertices.",
            "The vertices and edges are (1,2,3) and (1,2), respectively.",
            "The hyperedges are given by (1,2), and the vertices are (1,2,3).",
            "Exercise 4. Find the faces and the genus of the hypermap R = (1,2,3), L = (1,2).",
            "Let σ = (1,2,3) and α = (1,2). The faces are the cycles of α⁻¹σ = (2,3).",
            "The generators are the 3-cycle (1 2 3) and the transposition (1 2).",
            "The permutations x = (1,2,3) and y = (1,2) are\nshown in Fig. 3.",
            r"\tilde{\sigma} = (1,2,3), \hat\alpha = (1,2)",
            "The permutation over 0 is (1,2,3), and that over 1 is (1,2).",
            "Draw the hypermap with σ = (1 2 3) and α = (1 2). Is it isomorphic to its dual?",
            "Generators: (1,2,3), (1,2)\nOrder: 6\nSolvable: yes",
            r"\sigma \defeq (1,2,3), \alpha \longrightarrow (1,2)",
            "Soit σ = (1,2,3) et α = (1,2).",
            "\\begin{equation}\\label{eq:gens}\n  \\sigma = (1\\,2\\,3), \\qquad \\alpha = (1\\,2) \\in \\Sym_3.\n\\end{equation}",
            r"\begin{example} Let $\sigma, \alpha \in S_3$ be given by \[ \sigma = (1,2,3) \quad \text{and} \quad \alpha = (1,2). \] \end{example}",
            r"$(1,2,3)$ & $(1,2)$ \\ \hline",
            "R = (1 2 3), L = (1 2) (3.2)",
            "R = (1 2 3), L = (1 2)(2.1a)",
            "R = (1,2,3) (7)\nL = (1,2) (8)",
            "R = (1 2 3) (1)\nL = (1 2) (2)",
        ],
    );
}

#[test]
fn a_result_from_almost_none_of_the_text_is_not_sure() {
    for text in [
        "(()(()))",
        "((())(()))",
        "(1)\n(1)\nSizes 4 7 9 12 15 18 20 22 25 27 30 31 40",
    ] {
        assert!(
            read(text).map_or(true, |it| !it.warnings.is_empty()),
            "{text}"
        );
    }
}

#[test]
fn a_word_that_no_list_holds_is_quoted_wherever_it_stands() {
    all_quote(&[
        ("G := Group((1,2,3), (1,2));\nH := Medial(G);", "Medial"),
        ("a := (1,2,3);; b := (1,2);; c := Twist(a);", "Twist"),
        (
            "m = Hypermap('(1,2,3)', '(1,2)')\nprint(medial(m))",
            "medial",
        ),
        ("ShowMedial(Hypermap((1,2,3), (1,2)))", "ShowMedial"),
        (
            "gap> Corners(m);;\ngap> last;\n[ (1,2,3), (1,2) ]",
            "Corners",
        ),
        ("R = (1,2,3) %>% twist\nL = (1,2)", "twist"),
        (r"\dual\sigma = (1,2,3), \alpha = (1,2)", r"\dual"),
        ("R = (1,2,3)\nL = (1,2)\nNow truncate it.", "truncate"),
        ("R = (1,2,3)\nL = (1,2)\nconvention: Zvonkin", "convention"),
        ("R = (1,2,3)\nL = (1,2)\norientation = -1", "orientation"),
        ("R = (1,2,3)\nL = (1,2)\nR is the face permutation.", "face"),
        ("R = (1,2,3)\nL = (1,2)\nThe hypermap is (R^-1, L).", "R^-1"),
        ("Glue two copies of x = (1,2,3), y = (1,2).", "Glue"),
        ("Take the Walsh map R = (1,2,3), L = (1,2).", "Walsh"),
        ("The cube of (1,2,3), (1,2)", "cube"),
        (
            "The cusps are (1,2,3) and the elliptic points (1,2).",
            "cusps",
        ),
        ("Die Flächen sind (1,2,3) und die Kanten (1,2).", "Flächen"),
        ("% faces first, then edges\n(1,2,3)\n(1,2)", "faces"),
        ("zigzag = (1,2,3)\nedges = (1,2)", "zigzag"),
        (
            "umbrellas = [[1,2,3], [1,3,4], [1,4,2], [2,4,3]]",
            "umbrellas",
        ),
        ("1: 2 3\n2: 3 1\n3: 1 2\nEdge 12 is twisted.", "twisted"),
        ("dart,R_inv,L\n1,2,2\n2,3,1\n3,1,3", "R_inv"),
        ("R = (l,2,3,4), L = (l,2)", "“l”"),
    ]);
}

#[test]
fn a_word_that_cannot_bear_on_the_data_need_not_be_known() {
    all_are_clean(
        TRIANGLE,
        &[
            "Alice's favourite dessin\nR = (1,2,3)\nL = (1,2)",
            "author: Alice Zorn\nR = (1,2,3)\nL = (1,2)",
            "R = (1,2,3), L = (1,2). Find its medial map. Is it self-dual?",
            "Following Jones and Singerman, we take x = (1,2,3) and y = (1,2).",
            "The map on the left has x = (1,2,3) and y = (1,2), which generate PSL(2, 2).",
            "foo := (1,2,3);; bar := (1,2);; G := Group(foo, bar);; NormalSubgroups(G);",
            "rot = (1,2,3)\ninv = (1,2)",
            "```csv\n2,3,1\n2,1,3\n```",
            "A laborious search yields x = (1,2,3) and y = (1,2) (see Lando and Zvonkin, Chapter 1).",
            "https://someone.example/explorer/#/inspect?R=2,3,1&L=2,1,3&style=medial",
        ],
    );
}

#[test]
fn a_hash_inside_a_name_begins_no_comment() {
    all_are_clean(
        TRIANGLE,
        &[
            "(a,b,x#1), (a,b)",
            "(a#x b#y c#z), (a#x b#y)",
            "dart,R,L\nd#1,d#2,d#2\nd#2,d#3,d#1\nd#3,d#1,d#3",
            "R = [2,3,1#last\n]\nL = (1,2)#second",
        ],
    );
    assert_eq!(reading("(a,x#1), ()").names, ["a", "x#1"]);
}
