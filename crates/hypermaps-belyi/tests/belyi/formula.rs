//! How formulas are written, and whether PARI/GP accepts their scripts.

use hypermaps_belyi::dessin;
use hypermaps_belyi::exact::{Orbit, Places, orbits_of};
use hypermaps_belyi::float::bits_for_digits;
use hypermaps_belyi::formula::{Formula, is_folded};
use itertools::Itertools;

use crate::pari;

const THREE_TREES: &str = "3,2,1 | 2,2,1,1 | 6";
const FANO_TREES: &str = "4,2,1 | 2,2,1,1,1 | 7";
/// One orbit of 22, whose field gets no short polynomial.
const LARGE_FIELD: &str = "4,2,1,1 | 3,2,2,1 | 7,1";

fn orbits(passport: &str) -> Vec<Orbit> {
    orbits_of(&passport.parse().unwrap(), &mut |_| {}).unwrap()
}

fn formula_at(orbit: &Orbit, embedding: usize) -> Formula {
    let root = orbit.root(&orbit.embeddings[embedding], 128);
    Formula::exact(&orbit.equation, &orbit.field, &root)
}

fn formula(passport: &str) -> Formula {
    formula_at(&orbits(passport)[0], 0)
}

#[test]
fn the_classical_functions_look_as_they_do_in_books() {
    let first_line = |passport| {
        formula(passport)
            .text(true)
            .lines()
            .next()
            .unwrap()
            .to_owned()
    };
    assert_eq!(first_line("5 | 1^5 | 5"), "β = x^5");
    assert_eq!(first_line("2,2,2 | 2,2,1,1 | 6"), "β = x^2 (x^2 - 3)^2 / 4");
    assert_eq!(
        first_line("3^4 | 2^6 | 3^4"),
        "β = x^3 (x^3 + 8)^3 / (64(x^3 - 1)^3)"
    );
    assert_eq!(
        first_line("3^8 | 2^12 | 4^6"),
        "β = (x^8 + 14x^4 + 1)^3 / (108x^4 (x^4 - 1)^4)"
    );
    assert_eq!(
        formula("3 | 3 | 3").text(true),
        "β = (1 - y) / 2\non y^2 = x^3 + 1\nwith j = 0\n"
    );
}

#[test]
fn the_three_trees_are_written_over_the_cube_root_of_two() {
    let formula = formula(THREE_TREES);
    assert_eq!(formula.expressions().field.unwrap(), "a^3 - 2");
    assert!(
        formula
            .text(true)
            .ends_with("where a^3 - 2 = 0\nand a ≈ 1.25992105\n")
    );
    assert!(formula.expressions().function.len() < 70);
}

#[test]
fn the_text_is_the_function_of_its_own_hypermap_with_either_square_root() {
    for passport in [
        FANO_TREES,
        "4,1 | 3,1,1 | 3,2",
        "3,3,1 | 3,3,1 | 3,3,1",
        "3,3,1,1 | 2,2,2,1,1 | 8",
    ] {
        for orbit in orbits(passport) {
            assert_eq!(orbit.members.len(), 2);
            for (index, embedding) in orbit.embeddings.iter().enumerate() {
                let text = formula_at(&orbit, index).text(true);
                let (_, function) = text.lines().next().unwrap().split_once(" = ").unwrap();
                assert!(function.contains("sqrt("), "{function}");
                let traced = dessin(function).unwrap().hypermap;
                assert_eq!(
                    traced.canonical(),
                    orbit.members[embedding.member],
                    "{function}"
                );
            }
        }
    }
}

#[test]
fn pari_accepts_each_script_and_refuses_it_when_a_factor_is_changed() {
    let passports = [
        "1 | 1 | 1",
        "3^8 | 2^12 | 4^6",
        THREE_TREES,
        FANO_TREES,
        "3,3,1 | 3,3,1 | 3,3,1",
        "5,1,1 | 3,2,1,1 | 5,2",
        LARGE_FIELD,
        "3 | 3 | 3",
        "4 | 4 | 2,2",
        "5 | 4,1 | 4,1",
        "6 | 3,2,1 | 6",
        "4,3 | 4,2,1 | 6,1",
    ];
    let mut script = String::new();
    let mut count = 0;
    for orbit in passports.into_iter().flat_map(orbits) {
        let right = formula_at(&orbit, 0).gp();
        let wrong = right
            .replace("\nbeta = ", "\nbeta = 2*")
            .replace("\nabove = ", "\nabove = 2*");
        let (wrong, _) = wrong.split_once("if(holds").unwrap();
        script += &format!("{right}{wrong}print(holds);\n");
        count += 1;
    }
    let Some(lines) = pari::run(&script) else {
        return;
    };
    assert!(count >= passports.len());
    assert_eq!(lines, ["beta is a Belyi function", "0"].repeat(count));
}

#[test]
fn the_numerical_script_has_its_digits() {
    let hypermap = &orbits("5,1,1 | 3,2,1,1 | 5,2")[0].members[3];
    let (_, equation) = Places::numerical(hypermap, bits_for_digits(60), &mut |_| {}).unwrap();
    let script = Formula::numerical(&equation, 60).gp();
    let check = "print(abs(beta(1/3 + I/2) - 1 - beta_minus_one(1/3 + I/2)) < 1e-54)";
    let Some(lines) = pari::run(&(script + check)) else {
        return;
    };
    assert_eq!(lines, ["1"]);
}

#[test]
fn each_piece_names_its_factor() {
    let orbit = &orbits("3^4 | 2^6 | 3^4")[0];
    let typeset = formula_at(orbit, 0).typeset();
    let line = &typeset.lines[0];
    let pieces = line.numerator.iter().chain(&line.denominator);
    let nodes = |factor: usize| orbit.equation.factors[factor].nodes.len();
    let pieces = pieces.map(|piece| (piece.latex.as_str(), piece.factor.map(nodes)));
    let expected = [
        ("x^{3} (x^{3} + 8)^{3}", Some(4)),
        ("64", None),
        ("(x^{3} - 1)^{3}", Some(3)),
    ];
    assert_eq!(pieces.collect_vec(), expected);
    assert!(!typeset.is_folded);
}

#[test]
fn a_long_formula_is_folded_on_screen_and_whole_in_files() {
    let formula = formula(LARGE_FIELD);
    let [folded, whole] = [true, false].map(|may_fold| formula.text(may_fold));
    assert!(is_folded(&folded) && 3 * folded.len() < whole.len());
    assert!(!is_folded(&whole));
    assert!(formula.typeset().is_folded);
    let latex = formula.latex();
    assert!(!latex.contains("dots"));
    assert!(latex.lines().all(|line| line.len() < 160));
}
