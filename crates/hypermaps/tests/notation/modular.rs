//! Subgroups of the modular group, against the classical formulas for Γ₁(N).

use hypermaps::Permutation;
use itertools::{Itertools, iproduct};
use num_integer::gcd;

use super::*;

/// Sage's generators, each as the rows of its matrix.
const GENERATORS: [(&str, [[i64; 2]; 2]); 4] = [
    ("L", [[1, 1], [0, 1]]),
    ("R", [[1, 0], [1, 1]]),
    ("S2", [[0, -1], [1, 0]]),
    ("S3", [[0, 1], [-1, 1]]),
];

/// A right coset of Γ₁(N) is the bottom row of its matrices, modulo N.
fn action(level: i64, [top, bottom]: [[i64; 2]; 2]) -> Permutation {
    let rows = iproduct!(0..level, 0..level).filter(|&(c, d)| gcd(gcd(c, d), level) == 1);
    let rows = rows.collect_vec();
    let image = |&(c, d): &(i64, i64)| {
        let entry = |column: usize| (c * top[column] + d * bottom[column]).rem_euclid(level);
        rows.binary_search(&(entry(0), entry(1))).unwrap()
    };
    Permutation::from_images(rows.iter().map(image).collect()).unwrap()
}

fn totient(number: i64) -> i64 {
    (1..=number).filter(|&it| gcd(it, number) == 1).count() as i64
}

/// The index in PSL(2, Z), the genus and the cusps. From level 5 on there is no elliptic point.
fn modular_curve(level: i64) -> [usize; 3] {
    let divisors = || (1..=level).filter(|it| level % it == 0);
    let cusps = divisors()
        .map(|it| totient(it) * totient(level / it))
        .sum::<i64>()
        / 2;
    let primes = divisors().filter(|&it| totient(it) == it - 1);
    let index = primes.fold(level * level, |index, p| index / (p * p) * (p * p - 1)) / 2;
    let genus = (12 + index - 6 * cusps) / 12;
    [index, genus, cusps].map(|it| it as usize)
}

#[test]
fn any_two_generators_give_the_modular_curve() {
    assert_eq!([11, 13, 17].map(|it| modular_curve(it)[1]), [1, 2, 5]);
    for level in [5, 6, 7, 9, 11, 13] {
        let named = GENERATORS.map(|(name, matrix)| (name, action(level, matrix)));
        let [l, r, s2, s3] = named.each_ref().map(|it| &it.1);
        let mut texts = vec![
            format!("ArithmeticSubgroup_Permutation('{l}', '{r}')"),
            format!("ArithmeticSubgroup_Permutation(None, None, '{s2}', '{s3}', check=False)"),
            format!("s := {s2};; t := {l};; G := ModularSubgroup(s, t);"),
            format!(
                "Arithmetic subgroup with permutations of right cosets\n S2={s2}\n S3={s3}\n L={l}\n R={r}"
            ),
            format!("S2 = {s2}, S3 = {s3}"),
        ];
        for [(a, first), (b, second)] in named.iter().array_combinations() {
            texts.push(format!(
                "ArithmeticSubgroup_Permutation({b}='{second}', {a}='{first}')"
            ));
        }
        let dessin = reading(&texts[0]).hypermap;
        let [darts, genus, _, _, faces, _] = facts(&dessin);
        assert_eq!([darts, genus, faces], modular_curve(level), "{level}");
        all_are_clean(
            &dessin.to_string(),
            &texts.iter().map(String::as_str).collect_vec(),
        );
    }
}

#[test]
fn what_is_no_action_of_the_modular_group_is_refused() {
    all_are_refused(
        "break the relations",
        &["ArithmeticSubgroup_Permutation(L='(1,2)', R='(1,2,3)')"],
    );
    warns(
        "ArithmeticSubgroup_Permutation(S2='(1,2)', S3='(1,2,3)', L='(1,2)')",
        "L does not agree",
    );
    all_are_clean(
        "(1,2), (1)(2)",
        &["ArithmeticSubgroup_Permutation(S2='(1,2)', S3='')"],
    );
}

#[test]
fn what_sage_prints_after_a_call_is_checked() {
    let session = "sage: ArithmeticSubgroup_Permutation(S2='(1,2)(3,4)', S3='(1,2,3)')\n\
                   Arithmetic subgroup with permutations of right cosets\n \
                   S2=(1,2)(3,4)\n S3=(1,2,3)\n L=(1,4,3)\n R=(2,4,3)";
    all_are_clean("(1,2)(3,4), (1,2,3)(4)", &[session]);
    warns(&session.replace("(2,4,3)", "(2,3,4)"), "R does not agree");
}
