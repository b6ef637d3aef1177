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
fn a_tilde_before_an_assigned_call_is_an_inverse() {
    let text = r#"R = ~S("(1,2,3)"); L = S("(1,2)")"#;
    assert!(error(text).message.contains("not worked out"));
}
