//! Primitivity, by Atkinson's algorithm.
//!
//! The finest partition that the group keeps and that joins the darts 0 and b comes from joining the
//! images of every two darts that were joined. A transitive group is primitive exactly when that gives
//! one block for every b. O(darts²) at worst.

use crate::Permutation;

pub(super) fn is_primitive(generators: [&Permutation; 2]) -> bool {
    let darts = generators[0].darts();
    let mut parent: Vec<usize> = (0..darts).collect();
    (1..darts).all(|partner| joins_everything(generators, partner, &mut parent))
}

/// Whether 0 and `partner` lie in no proper block, given that this holds for every smaller partner.
/// `parent` is the identity, before and after.
fn joins_everything(generators: [&Permutation; 2], partner: usize, parent: &mut [usize]) -> bool {
    // Each entry is a former root, with the smaller root that it was put under.
    let mut joins = vec![(partner, 0)];
    parent[partner] = 0;
    let mut next = 0;
    let mut meets_smaller = false;
    while let Some(&(a, b)) = joins.get(next).filter(|_| !meets_smaller) {
        next += 1;
        for generator in generators {
            let [a, b] = [a, b].map(|dart| root(parent, generator.apply(dart)));
            let (low, high) = (a.min(b), a.max(b));
            if low != high {
                parent[high] = low;
                joins.push((high, low));
                meets_smaller |= low == 0 && high < partner;
            }
        }
    }
    for &(dart, _) in &joins {
        parent[dart] = dart;
    }
    meets_smaller || joins.len() + 1 == parent.len()
}

fn root(parent: &mut [usize], mut dart: usize) -> usize {
    while parent[dart] != dart {
        parent[dart] = parent[parent[dart]];
        dart = parent[dart];
    }
    dart
}
