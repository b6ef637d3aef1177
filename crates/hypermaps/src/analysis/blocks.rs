//! Primitivity, by Atkinson's algorithm with the shortcut of Schönert and Seress.
//!
//! A transitive group is primitive exactly when, for each dart b, the least block that holds 0 and b holds
//! everything. Atkinson finds that block in O(darts), by joining the images of every two darts that were
//! joined. It is seldom needed: the block is kept by the stabiliser of 0 and by an element that takes b to 0,
//! and their orbit soon meets a dart that is settled. The k-th dart takes about darts / k steps for that.

use std::mem::replace;

use super::jordan::random_elements;
use crate::Permutation;
use crate::hypermap::Partition;

/// Random elements for short ways to 0, and as many for its stabiliser. Too few would cost only time.
const ELEMENTS: usize = 6;
/// The products that first mix the generators.
const MIXING: usize = 100;

pub(super) fn is_primitive(generators: [&Permutation; 2]) -> bool {
    let darts = generators[0].darts();
    let mut random = random_elements(generators).skip(MIXING);
    let mut steps: Vec<_> = random.by_ref().take(ELEMENTS).collect();
    steps.extend(generators.map(Clone::clone));
    let first_steps = first_steps(&steps);
    let way = |dart: usize| {
        let next = |&(step, dart): &(&Permutation, usize)| {
            let dart = step.apply(dart);
            first_steps[dart].map(|step| (step, dart))
        };
        std::iter::successors(first_steps[dart].map(|step| (step, dart)), next)
            .map(|(step, _)| step)
    };
    let fixing_zero = |element: Permutation| {
        way(element.apply(0)).fold(element, |product, step| step.after(&product))
    };
    let stabiliser: Vec<_> = random
        .step_by(ELEMENTS)
        .take(ELEMENTS)
        .map(fixing_zero)
        .collect();

    let mut blocks = Partition::new(darts);
    let mut seen_from = vec![0; darts];
    (1..darts).all(|partner| {
        let way = Vec::from_iter(way(partner));
        let mut orbit = vec![0, partner];
        let mut next = 0;
        while let Some(&dart) = orbit.get(next) {
            if (1..partner).contains(&dart) {
                return true;
            }
            let moved = way.iter().fold(dart, |dart, step| step.apply(dart));
            let images = stabiliser.iter().map(|element| element.apply(dart));
            let is_new = |&image: &usize| replace(&mut seen_from[image], partner) != partner;
            orbit.extend(images.chain([moved]).filter(is_new));
            next += 1;
        }
        joins_everything(generators, partner, &mut blocks)
    })
}

/// For each dart but 0, one of `steps` that takes it nearer to 0.
fn first_steps(steps: &[Permutation]) -> Vec<Option<&Permutation>> {
    let inverses: Vec<_> = steps.iter().map(Permutation::inverse).collect();
    let mut first_steps = vec![None; steps[0].darts()];
    let mut order = vec![0];
    for next in 0..first_steps.len() {
        for (step, inverse) in steps.iter().zip(&inverses) {
            let dart = inverse.apply(order[next]);
            if dart != 0 && first_steps[dart].is_none() {
                first_steps[dart] = Some(step);
                order.push(dart);
            }
        }
    }
    first_steps
}

/// Whether 0 and `partner` lie in no proper block, given that this holds for every smaller partner.
/// `blocks` has each dart alone, before and after.
fn joins_everything(generators: [&Permutation; 2], partner: usize, blocks: &mut Partition) -> bool {
    let mut joins = Vec::from_iter(blocks.join(partner, 0));
    let mut next = 0;
    let mut meets_smaller = false;
    while let Some(&(a, b)) = joins.get(next).filter(|_| !meets_smaller) {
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
