//! Variables, operations and ellipses.

use super::*;

#[test]
fn variables_are_followed_and_the_last_value_wins() {
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "p := (1,2); q := (1,2,3); L := p; R := q;",
            "a := (1,3); b := (1,2); a := (1,2,3);",
            "a := (1,3); b := (2,3);\na := (1,2,3); b := (1,2);",
            "R = (1,3,2), L = (1,2)\nR = R^-1",
            "a = (1,2); b = (1,2,3); a, b = b, a",
            "[L, R] = [[2,1,3], [2,3,1]]",
            "a = x = (1,2,3), b = y = (1,2)",
            "a := (1,2)\n  (3);\nb := (1,2,3); Group(b, a);",
            "G := Group((1,2), (2,3)); G := Group((1,2,3), (1,2));",
            "a := (1,2,3); g := (1,3); b := (2,3); b := b^g;",
            "R := (1,2,3); L := (1,2); F := L * R; G := Group(R, L);",
            "p := (1,2,3); q := (1,2); r := (p*q)^-1;",
            "a := (1,2,3); b := (1,2); c := b^-1*a^-1; Group(a, b, c);",
            "a = (1,2,3), b = (1,2), where a^3 = b^2",
        ],
    );
    assert_eq!(meaning("R = L = (1,2,3)"), "(1,2,3), (1,2,3)");
    let earlier = read_as("a := (1,3); b := (1,2); a := (1,2,3);", "1");
    assert_eq!(earlier.unwrap().hypermap.to_string(), "(1,3)(2), (1,2)(3)");
    // Plain text assigns nothing: it lists hypermaps.
    assert_eq!(
        reading("R = (1,2), L = (1,2)\nR = (1,2,3), L = (1,2)").number,
        1
    );
}

#[test]
fn inverses_powers_and_conjugates_are_worked_out() {
    all_are_clean(
        "(1,2,3,4,5), (1,5,4,3,2)",
        &[
            "(1,2,3,4,5), (1,2,3,4,5)^-1",
            r"\sigma = (1\,2\,3\,4\,5), \alpha = \sigma^{-1}",
            "σ = (1 2 3 4 5), α = σ⁴",
            "σ_0 = (1 2 3 4 5), σ_1 = σ₀⁻⁶",
            "R = (1,2,3,4,5), L^{-1} = (1,2,3,4,5)",
            "a = S('(1,2,3,4,5)'); b = ~a",
            "a = S('(1,2,3,4,5)'); b = ~S('(1,2,3,4,5)')",
            "a = Permutation(0,1,2,3,4); b = a**-1",
            "a = Permutation([2,3,4,5,1]); b = a.inverse()",
            "a := (1,2,3,4,5); b := a^(-1);",
            "a := (1,2,3,4,5); Group(a, Inverse(a));",
            "a := (1,2,3,4,5); b := a^(2,5)(3,4);",
            "a := (1,2,3,4,5); b := a/a^2;",
            "a := (1,2,3,4,5); b := (a*a)^999999999997;",
            "R := (1,2,3,4,5); L := R; G := Group(R, L^-1);",
        ],
    );
    says("(1,2,3), (1,2,3)^2", "worked out from “(1,2,3)^2”");
}

#[test]
fn exponents_on_exponents_associate_to_the_right() {
    // 2^(2^3) = 256 is 4 modulo 7, and (2^2)^3 = 64 is 1.
    for power in [
        "a**2**2**3",
        "a^2^2^3",
        "a^2**2^3",
        "a^{2^8}",
        "a^(2)^(8)",
        "(1..7)^2^8",
        "a^-3^1",
    ] {
        let text = format!("a := (1..7); L := {power}; R := a;");
        all_are_clean(&meaning("(1..7), (1..7)^4"), &[&text]);
    }
    assert_eq!(meaning("a = (1..7), b = a^2^3"), meaning("(1..7), (1..7)"));
    assert_eq!(
        meaning("<a, b | a^2^3, b^2, (ab)^2>"),
        meaning("<a, b | a^8, b^2, (ab)^2>")
    );
    all_are_refused(
        "cannot be worked out",
        &["(1,2,3)^2^-1, (1,2)", "(1,2,3)^9^9^9, (1,2)"],
    );
}

#[test]
fn a_product_has_the_order_of_its_language_or_offers_both() {
    let left_first = "(1,3,2), (1,2)(3)";
    let right_first = "(1,2,3), (1,2)(3)";
    let cases = [
        (
            "a := (1,2); b := (2,3); R := a*b; L := a;",
            left_first,
            None,
        ),
        (
            "{PermutationProduct[Cycles[{{1,2}}], Cycles[{{2,3}}]], Cycles[{{1,2}}]}",
            left_first,
            None,
        ),
        ("(1,2)∘(2,3), (1,2)", right_first, None),
        (
            "(1,2)*(2,3), (1,2)",
            left_first,
            Some(("right-first", right_first)),
        ),
        (
            "x = (1 2), y = (2 3), R = xy, L = x",
            right_first,
            Some(("left-first", left_first)),
        ),
        (
            r"(1\,2)\cdot(2\,3), (1\,2)",
            right_first,
            Some(("left-first", left_first)),
        ),
    ];
    for (text, usual, other) in cases {
        all_are_clean(usual, &[text]);
        let keys: Vec<_> = reading(text)
            .alternatives
            .into_iter()
            .map(|it| it.key)
            .collect();
        assert_eq!(keys, Vec::from_iter(other.map(|it| it.0)), "{text}");
        if let Some((key, meant)) = other {
            assert_eq!(read_as(text, key).unwrap().hypermap.to_string(), meant);
        }
    }
    // With no sign between them, cycles that overlap may be a misprint.
    let text = "(1,2)(2,3), (1,2)";
    let offered = error(text).alternatives.into_iter();
    let meanings: Vec<_> = offered
        .map(|it| read_as(text, &it.key).unwrap().hypermap.to_string())
        .collect();
    assert_eq!(meanings, [left_first, right_first]);
}

#[test]
fn an_exponent_after_several_cycles_says_what_it_raised() {
    let all = "(1,3,2)(4,6,5), (1,4)";
    let last = "(1,2,3)(4,6,5), (1,4)";
    assert_eq!(meaning("a := (1,2,3)(4,5,6)^-1; b := (1,4);"), meaning(all));
    let printed = "(1 2 3)(4 5 6)⁻¹, (1 4)";
    assert_eq!(meaning(printed), meaning(last));
    says(printed, "last cycle");
    assert_eq!(
        read_as(printed, "all-cycles").unwrap().hypermap,
        reading(all).hypermap
    );
}

#[test]
fn ellipses_continue_a_pattern() {
    all_are_clean(
        &meaning("(1,2,3,4,5,6,7,8), (1,5)(2,6)(3,7)(4,8)"),
        &[
            "(1 2 ⋯ 8), (1 5) · · · (4 8)",
            "R = (1..8); L = (1,5), (2,6), ..., (4,8)",
            "[(1,...,8)], [(1,5), (2,6), ..., (4,8)]",
            "(a,b,…,h), (a,e)(b,f)…(d,h)",
            "(x1,…,x8), (x1,x5)(x2,x6)\n... (x4,x8)",
        ],
    );
    assert_eq!(
        meaning("(1..8), (1,8)(2,7)…(4,5)"),
        meaning("(1..8), (1,8)(2,7)(3,6)(4,5)")
    );
    assert_eq!(
        meaning("(1..6), (1,2)…(5,6)"),
        meaning("(1..6), (1,2)(3,4)(5,6)")
    );
    warns("R = (1..8), L = (1,2)(3,5)…(7,8)", "“…(7,8)” was not used");
}

#[test]
fn values_of_a_function_make_a_permutation() {
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            r"\alpha(1)=2,\ \sigma(1)=2\\ \alpha(2)=1,\ \sigma(2)=3\\ \sigma(3)=1",
            "R(a)=b, R(b)=c, R(c)=a and L = (a b)",
            "1^x = 2, 2^x = 3, 3^x = 1, 1^y = 2, 2^y = 1",
            "σ: 1 ↦ 2 ↦ 3 ↦ 1; α = (1 2)",
            "R = 2 3 1, L = (1 2)",
            "σ = (1 2 3), α = (1 2), so σ(1) = 2 and α(3) = 3",
        ],
    );
    warns("σ = (1 2 3), α = (1 2), σ(1) = 3", "σ(1) = 3");
    all_are_refused("no image", &["σ(1)=2, σ(2)=3; α(1)=2, α(2)=1"]);
}
