//! From a typed function to its hypermap.

use hypermaps::{Error, Hypermap, Random};
use hypermaps_belyi::limits::{
    FUNCTION_CHARACTERS, FUNCTION_DEGREE, FUNCTION_DIGITS, FUNCTION_NESTING, FUNCTION_ROOTS,
};
use hypermaps_belyi::numeric::{NodeKind, Sphere};
use hypermaps_belyi::{Belyi, BelyiFormat, dessin};
use num_complex::Complex64;

use crate::shapes::{grown, path, star};

#[track_caller]
fn hypermap(text: &str) -> Hypermap {
    dessin(text)
        .unwrap_or_else(|error| panic!("{text}: {error}"))
        .hypermap
}

#[track_caller]
fn refusal(text: &str) -> String {
    dessin(text).expect_err(text).to_string()
}

/// Chebyshev's polynomial multiplied out, by Tₙ₊₁ = 2x·Tₙ − Tₙ₋₁.
fn chebyshev(degree: usize) -> String {
    let mut previous = vec![1i128];
    let mut current = vec![0, 1];
    for _ in 1..degree {
        let mut next: Vec<i128> = [0].iter().chain(&current).map(|term| 2 * term).collect();
        for (term, older) in next.iter_mut().zip(&previous) {
            *term -= older;
        }
        previous = std::mem::replace(&mut current, next);
    }
    let terms = current.iter().enumerate();
    terms.fold(String::new(), |sum, (power, term)| {
        format!("{sum} {term:+}x^{power}")
    })
}

#[test]
fn a_power_is_a_star_and_chebyshevs_polynomial_a_path() {
    for darts in [1, 2, 5, 100] {
        assert_eq!(hypermap(&format!("x^{darts}")), star(darts).canonical());
    }
    for darts in [2, 3, 8, 41] {
        assert_eq!(hypermap(&chebyshev(darts)), path(darts).canonical());
    }
}

#[test]
fn kleins_function_is_the_icosahedron() {
    let text = "-(x^20 - 228x^15 + 494x^10 + 228x^5 + 1)^3 / (1728 x^5 (x^10 + 11x^5 - 1)^5)";
    let solid = dessin(text).unwrap();
    assert_eq!(solid.hypermap.automorphism_count(), 60);
    assert_eq!(solid.hypermap.r().cycle_type(), [3; 20]);
    assert!(solid.notes.is_empty());
}

#[test]
fn conjugate_functions_are_mirror_images_whose_own_functions_they_are() {
    let [first, second] =
        ["+", "-"].map(|sign| hypermap(&format!("x^3 (x - 1)^2 (x - (16 {sign} 12i)/25)")));
    assert_ne!(first, second);
    assert_eq!(first.mirror().canonical(), second);
    let function = Sphere::new(&first).unwrap().function();
    let [leaf, bend] = [1, 2].map(|degree| {
        let mut nodes = function.finite();
        let found =
            nodes.find(|(node, _)| node.kind == NodeKind::Vertex && node.degree() == degree);
        found.unwrap().1.to_f64()
    });
    assert!((leaf / bend - Complex64::new(0.64, 0.48)).norm() < 1e-12);
}

#[test]
fn what_belyi_writes_over_small_fields_is_read_back_whole() {
    let mut random = Random::new(4);
    let mut with_roots = 0;
    for round in 0..40 {
        let asked = grown(&star(1), 2 + round % 6, 100, &mut random);
        let belyi = Belyi::exact(&asked, 10, &mut |_| ()).unwrap();
        for format in [BelyiFormat::Text, BelyiFormat::Latex] {
            let text = belyi.write(format);
            match dessin(&text) {
                Ok(found) => {
                    assert_eq!(found.hypermap, asked.canonical(), "{text}");
                    assert!(found.notes.is_empty(), "{text}");
                    with_roots += usize::from(text.contains("sqrt"));
                }
                Err(error) => assert!(
                    error.to_string().contains("larger fields"),
                    "{text}: {error}"
                ),
            }
        }
    }
    assert!(with_roots > 0);
}

#[test]
fn every_common_spelling_is_read() {
    let expected = hypermap("27/4*x^2*(1-x)");
    assert_eq!(expected.r().cycle_type(), [2, 1]);
    for text in [
        "β(x) = 6.75x²(1 − x)",
        "f := 27*z**2*(1 - z)/4;",
        "z ↦ 675e-2 · z² × [1 – z].",
        "$\\beta(t) = \\frac{27}{4} t^{2} \\left(1 - t\\right)$",
        "(√27 x/2)^2 (1 + I^2 x)",
        "-sqrt(-3)^6 x^3 (x⁻¹ - 1) / 2^2",
        "27/4 * (x^2 - x^4) / (1 + x)",
        "(3^(3/2) x)^2 (1 - x) / (Sqrt[6 + 4√2] - √2)^2",
        "9√-3 √-12 x x (x - 1) / 8",
        "(27x^2\n  - 27x^3)/4\r\n",
    ] {
        let found = dessin(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(found.hypermap, expected, "{text}");
        assert_eq!(found.notes, [""; 0], "{text}");
    }
    assert!(dessin("27/4x^2(1 - x)").unwrap().notes[0].contains("(a/b)·c"));
}

#[test]
fn other_critical_values_are_moved_and_named() {
    for (text, note) in [
        ("x^3 - 3x", "values -2 and 2 were moved to 0 and 1"),
        (
            "x^3 - x",
            "values about -0.3849 and about 0.3849 were moved to 0 and 1",
        ),
        ("x^3 + 3x", "values -2i and 2i were moved to 0 and 1"),
        ("x^2 (x - 3)", "value -4 was moved to 1"),
        ("x^4 + 5", "value 5 was moved to 0"),
        ("x + 1/x", "values -2 and 2 were moved to 0 and 1"),
        ("1/(x^3 - 3x)", "values -0.5 and 0.5 were moved to 1 and ∞"),
    ] {
        let said =
            dessin(text).map_or_else(|error| error.to_string(), |found| found.notes.concat());
        assert!(said.contains(note), "{text}: {said}");
    }
    assert_eq!(hypermap("x^4 + 5"), star(4).canonical());
    assert_eq!(hypermap("x^3 + 3x"), path(3).canonical());
}

/// The critical values of the tetrahedron's function are here the cube roots of 1, times a number.
#[test]
fn three_critical_values_may_be_conjugate() {
    let found = dessin("x (x^3 + 16) / (x^3 - 2)").unwrap();
    assert_eq!(found.hypermap.r().cycle_type(), [2, 2]);
    assert!(found.notes[0].contains("moved to 0, 1 and ∞"));
}

#[test]
fn a_change_of_the_variable_or_of_the_values_changes_nothing() {
    let mut random = Random::new(11);
    let expected = hypermap("x^3 (x - 1)^2 (x - (16 + 12i)/25)");
    for _ in 0..6 {
        let [a, b, c] = [(); 3].map(|()| 1 + random.below(1000));
        let x = format!("(({a}x + √{b}) / (x - {c}i))");
        let text = format!("{b} {x}^3 ({x} - 1)^2 ({x} - (16 + 12i)/25)");
        assert_eq!(hypermap(&text), expected, "{text}");
    }
    assert_eq!(hypermap("(x - 1000000)^40"), star(40).canonical());
    assert_eq!(hypermap("(1e-200 x - 1e200)^4"), star(4).canonical());
}

#[test]
fn four_critical_values_are_refused_however_close_they_are() {
    assert!(refusal("x^4 - 14x^2 + 24x").contains("values: -117, 8, 11 and ∞."));
    assert!(refusal("x^30 + x").contains("and 22 more."));
    let close = refusal("x^4 - 2x^2 + x/10^60");
    assert!(close.contains("about -1, about -0.999999"), "{close}");
    assert!(refusal("x^3 (x - 1)^2 (x - 0.6400001 - 0.48i)").contains("Decimals count as exact"));
}

#[test]
fn a_flaw_is_named_with_its_place() {
    for (text, cause) in [
        ("", "There is no function"),
        ("f(x) =", "There is no function"),
        ("x/x", "is constant"),
        ("x/(√8 - 2√2)", "divides by 0"),
        ("0^-1 x", "divides by 0"),
        ("sqrt(x)", "not a rational function"),
        ("x + sin(x)", "character 5 of the function, \"sin\" is not"),
        ("2 pi x", "character 3 of the function, \"pi\" is not"),
        ("x^2 = 1", "\"=\" is not"),
        ("x z", "z is a second variable"),
        ("x^x", "not a whole number"),
        ("2^(1/3) x", "not a whole number"),
        ("\\sqrt[3]{2} x", "square roots only"),
        (
            "(x - 1)2",
            "character 8 of the function, a number has no operator",
        ),
        (
            "4(x - 1",
            "character 2 of the function, this bracket is not closed",
        ),
        ("x - 1)", "never opened"),
        ("x² +", "character 5 of the function, something is missing"),
    ] {
        assert!(refusal(text).contains(cause), "{text}: {}", refusal(text));
    }
}

#[test]
fn each_limit_is_kept() {
    for (text, expected) in [
        ("x^101".into(), FUNCTION_DEGREE),
        ("((x + 1)^99)^99".into(), FUNCTION_DEGREE),
        ("x^60 (x - 1)^60".into(), FUNCTION_DEGREE),
        ("(".repeat(5000), FUNCTION_NESTING),
        ("√".repeat(5000), FUNCTION_NESTING),
        ("x^".repeat(5000), FUNCTION_NESTING),
        ("x+".repeat(10_001), FUNCTION_CHARACTERS),
        ("9^9^9 x".into(), FUNCTION_DIGITS),
        ("1e99999999999999999999 x".into(), FUNCTION_DIGITS),
        ("√2 + √3 + √5 + √6 + √7 + i x".to_string(), FUNCTION_ROOTS),
    ] {
        let error = dessin(&text).unwrap_err();
        assert!(
            matches!(error, Error::PastLimit { limit, .. } if limit == expected),
            "{error}"
        );
    }
}

#[test]
fn no_jumble_of_symbols_panics_or_fails_a_check() {
    let pieces = [
        "x", "x", "x", "2", "0", "1", "i", "+", "-", "-", "/", "^2", "^3", "(", ")", "√", "²", "⁻",
        ".", "e", "=", " ", "\\frac", "(x-1)", "(x+2)",
    ];
    let mut random = Random::new(2);
    let mut drawn = 0;
    for _ in 0..3000 {
        let length = 1 + random.below(9);
        let text: String = (0..length)
            .map(|_| pieces[random.below(pieces.len())])
            .collect();
        match dessin(&text) {
            Ok(found) => drawn += usize::from(found.hypermap.genus() == 0),
            Err(error) => assert!(!matches!(error, Error::CheckFailed(_)), "{text}: {error}"),
        }
    }
    assert!(drawn > 100);
}
