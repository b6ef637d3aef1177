//! Which dual of the wanted hypermaps is searched.

use std::cmp::Reverse;

use itertools::Itertools;
use num_bigint::BigUint;

use crate::degree_rules::DegreeRule;
use crate::{DegreeRules, Duality};

/// Each rotation of the three types, and the one that undoes it.
const ROTATIONS: [[Duality; 2]; 3] = [
    [Duality::Identity, Duality::Identity],
    [Duality::RotateForward, Duality::RotateBackward],
    [Duality::RotateBackward, Duality::RotateForward],
];

/// The search chooses R and L and only checks the faces, so the faces should be the type that most
/// permutations have, and the vertices should not be free. Gives the dualities there and back.
pub(super) fn best_rotation(rules: &DegreeRules, darts: usize) -> [Duality; 2] {
    let cost = |[there, _]: &[Duality; 2]| {
        let [vertices, _, faces] = there.permute(rules.0.each_ref());
        let is_free = *vertices == DegreeRule::Free;
        (is_free, Reverse(permutation_count(faces, darts)))
    };
    let best = ROTATIONS.into_iter().min_by_key(cost);
    best.expect("there are three rotations")
}

/// How many permutations of the darts obey a rule.
fn permutation_count(rule: &DegreeRule, darts: usize) -> BigUint {
    let all: BigUint = (1..=darts).product();
    match rule {
        DegreeRule::Free => all,
        DegreeRule::Exactly(degrees) => all / centralizer_order(degrees),
        DegreeRule::Among(degrees) => {
            // The share of n darts is s(n) = Σ s(n − d) / n, by the length d of the first dart's cycle.
            // These are the shares times darts!, which are whole.
            let mut shares = vec![all];
            for n in 1..=darts {
                let fitting = degrees.iter().filter(|&&degree| degree <= n);
                let sum: BigUint = fitting.map(|degree| &shares[n - degree]).sum();
                shares.push(sum / n);
            }
            shares.swap_remove(darts)
        }
    }
}

/// ∏ degree^m m!, where m cycles have each degree.
fn centralizer_order(degrees: &[usize]) -> BigUint {
    let mut order = BigUint::from(1_u8);
    for (repeats, degree) in degrees.iter().dedup_with_count() {
        for m in 1..=repeats {
            order *= m * degree;
        }
    }
    order
}
