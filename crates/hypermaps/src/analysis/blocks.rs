//! Primitivity, by Atkinson's algorithm with the shortcut of Schönert and Seress.
//!
//! A transitive group is primitive exactly when, for each dart b, the least block that holds 0 and b holds
//! everything. Atkinson finds that block in O(darts), by joining the images of every two darts that were
//! joined. It is seldom needed: the block is kept by the stabiliser of 0 and by an element that takes b to 0,
//! and their orbit soon meets a dart that is settled. The k-th dart takes about darts / k steps for that.

use super::jordan::random_elements;
use crate::Permutation;
use crate::hypermap::Partition;

/// Random elements for short paths to 0, and as many for its stabiliser. Too few would cost only time.
const ELEMENTS: usize = 6;
/// The products that first mix the generators.
const MIXING: usize = 100;

pub(super) fn is_primitive(generators: [&Permutation; 2]) -> bool {
    let darts = generators[0].darts();
    let mut random = random_elements(generators).skip(MIXING);
    let mut steps: Vec<_> = random.by_ref().take(ELEMENTS).collect();
    steps.extend(generators.map(Clone::clone));
    let tree = SchreierTree::new(&steps);
    let stabiliser: Vec<_> = random
        .step_by(ELEMENTS)
        .take(ELEMENTS)
        .map(|element| tree.fixing_zero(element))
        .collect();

    let mut blocks = Partition::new(darts);
    let mut seen_from = vec![0; darts];
    (1..darts).all(|partner| {
        let path = tree.path_to_zero(partner);
        orbit_meets_smaller(partner, &stabiliser, &path, &mut seen_from)
            || joins_everything(generators, partner, &mut blocks)
    })
}

/// For each dart but 0, a group element that takes it one step nearer to 0.
struct SchreierTree<'a> {
    first_steps: Vec<Option<&'a Permutation>>,
}

impl<'a> SchreierTree<'a> {
    fn new(steps: &'a [Permutation]) -> Self {
        let darts = steps[0].darts();
        let inverses: Vec<_> = steps.iter().map(Permutation::inverse).collect();
        let mut first_steps = vec![None; darts];
        let mut order = vec![0];
        for next in 0..darts {
            for (step, inverse) in steps.iter().zip(&inverses) {
                let dart = inverse.apply(order[next]);
                if dart != 0 && first_steps[dart].is_none() {
                    first_steps[dart] = Some(step);
                    order.push(dart);
                }
            }
        }
        Self { first_steps }
    }

    /// The steps that take a dart to 0, in order.
    fn path_to_zero(&self, mut dart: usize) -> Vec<&'a Permutation> {
        let mut path = Vec::new();
        while let Some(step) = self.first_steps[dart] {
            path.push(step);
            dart = step.apply(dart);
        }
        path
    }

    /// An element, followed by the steps that bring dart 0 back.
    fn fixing_zero(&self, mut element: Permutation) -> Permutation {
        for step in self.path_to_zero(element.apply(0)) {
            element = step.after(&element);
        }
        element
    }
}

/// Whether the stabiliser and the path take 0 or `partner` to a dart between the two.
/// `seen_from` has, for each dart, the last partner whose orbit reached it.
fn orbit_meets_smaller(
    partner: usize,
    stabiliser: &[Permutation],
    path: &[&Permutation],
    seen_from: &mut [usize],
) -> bool {
    let mut orbit = vec![0, partner];
    let mut next = 0;
    while let Some(&dart) = orbit.get(next) {
        if (1..partner).contains(&dart) {
            return true;
        }
        let along_path = path.iter().fold(dart, |dart, step| step.apply(dart));
        let images = stabiliser.iter().map(|element| element.apply(dart));
        for image in images.chain([along_path]) {
            if seen_from[image] != partner {
                seen_from[image] = partner;
                orbit.push(image);
            }
        }
        next += 1;
    }
    false
}

/// Whether 0 and `partner` lie in no proper block, given that this holds for every smaller partner.
/// `blocks` has each dart alone, before and after.
fn joins_everything(generators: [&Permutation; 2], partner: usize, blocks: &mut Partition) -> bool {
    let mut joins = Vec::from_iter(blocks.join(partner, 0));
    let mut next = 0;
    let mut meets_smaller = false;
    while next < joins.len() && !meets_smaller {
        let (a, b) = joins[next];
        next += 1;
        for generator in generators {
            if let Some((high, low)) = blocks.join(generator.apply(a), generator.apply(b)) {
                joins.push((high, low));
                meets_smaller |= low == 0 && high < partner;
            }
        }
    }
    for &(dart, _) in &joins {
        blocks.parents[dart] = dart;
    }
    meets_smaller || joins.len() + 1 == blocks.parents.len()
}
