//! Todd–Coxeter enumeration of the cosets of the trivial subgroup, by the strategy of Haselgrove, Leech
//! and Trotter: each relator is traced from each coset in turn, and new cosets fill its gaps.

use super::group_words::Letter;
use crate::notation::limits::{COSET_STEPS, COSETS};
use crate::{Limit, Permutation};

const UNKNOWN: u32 = u32::MAX;

struct CosetTable {
    letters: usize,
    /// The image of each coset under each letter, row by row.
    images: Vec<u32>,
    /// For each coset, itself or an earlier one that it turned out to equal.
    equal_to: Vec<u32>,
    steps: usize,
}

/// Each generator's multiplication from the right on the elements of the group, or the limit that was met.
pub(super) fn enumerate(
    generators: usize,
    relators: &[Vec<Letter>],
) -> Result<Vec<Permutation>, Limit> {
    let letters = 2 * generators;
    let mut table = CosetTable {
        letters,
        images: vec![UNKNOWN; letters],
        equal_to: vec![0],
        steps: 0,
    };
    let mut coset = 0;
    while (coset as usize) < table.equal_to.len() {
        for relator in relators {
            if table.is_live(coset) {
                table.trace(coset, relator)?;
            }
        }
        for letter in 0..letters {
            if table.is_live(coset) && table.image(coset, letter) == UNKNOWN {
                table.define(coset, letter)?;
            }
        }
        coset += 1;
    }
    let live: Vec<u32> = (0..coset).filter(|&it| table.is_live(it)).collect();
    let permutation = |generator: usize| {
        let number =
            |&coset: &u32| live.partition_point(|&it| it < table.image(coset, 2 * generator));
        Permutation::from_valid_images(live.iter().map(number).collect())
    };
    Ok((0..generators).map(permutation).collect())
}

impl CosetTable {
    fn is_live(&self, coset: u32) -> bool {
        self.equal_to[coset as usize] == coset
    }

    fn image(&self, coset: u32, letter: Letter) -> u32 {
        self.images[coset as usize * self.letters + letter]
    }

    fn known_image(&self, coset: u32, letter: Letter) -> Option<u32> {
        Some(self.image(coset, letter)).filter(|&image| image != UNKNOWN)
    }

    fn set(&mut self, coset: u32, letter: Letter, image: u32) {
        self.images[coset as usize * self.letters + letter] = image;
    }

    fn join(&mut self, coset: u32, letter: Letter, image: u32) {
        self.set(coset, letter, image);
        self.set(image, letter ^ 1, coset);
    }

    fn define(&mut self, coset: u32, letter: Letter) -> Result<(), Limit> {
        let new = self.equal_to.len();
        if new == COSETS.max {
            return Err(COSETS);
        }
        self.equal_to.push(new as u32);
        self.images
            .resize(self.images.len() + self.letters, UNKNOWN);
        self.join(coset, letter, new as u32);
        Ok(())
    }

    /// Follows a relator from both its ends, until they meet.
    fn trace(&mut self, coset: u32, mut rest: &[Letter]) -> Result<(), Limit> {
        self.steps += rest.len() + 1;
        if self.steps > COSET_STEPS.max {
            return Err(COSET_STEPS);
        }
        let mut front = coset;
        let mut back = coset;
        loop {
            while let [first, after @ ..] = rest
                && let Some(next) = self.known_image(front, *first)
            {
                front = next;
                rest = after;
            }
            while let [before @ .., last] = rest
                && let Some(next) = self.known_image(back, last ^ 1)
            {
                back = next;
                rest = before;
            }
            match *rest {
                [] => self.identify(front, back),
                [only] => self.join(front, only, back),
                [first, ..] => {
                    self.define(front, first)?;
                    continue;
                }
            }
            return Ok(());
        }
    }

    fn representative(&mut self, mut coset: u32) -> u32 {
        while !self.is_live(coset) {
            let earlier = self.equal_to[self.equal_to[coset as usize] as usize];
            self.equal_to[coset as usize] = earlier;
            coset = earlier;
        }
        coset
    }

    fn merge(&mut self, first: u32, second: u32, dead: &mut Vec<u32>) {
        let first = self.representative(first);
        let second = self.representative(second);
        if first != second {
            self.equal_to[first.max(second) as usize] = first.min(second);
            dead.push(first.max(second));
        }
    }

    /// Makes two cosets one, and so all the others that follow from that.
    fn identify(&mut self, first: u32, second: u32) {
        let mut dead = Vec::new();
        let mut next = 0;
        self.merge(first, second, &mut dead);
        while let Some(&coset) = dead.get(next) {
            next += 1;
            for letter in 0..self.letters {
                let image = self.image(coset, letter);
                if image == UNKNOWN {
                    continue;
                }
                self.set(image, letter ^ 1, UNKNOWN);
                let from = self.representative(coset);
                let to = self.representative(image);
                match (self.image(from, letter), self.image(to, letter ^ 1)) {
                    (UNKNOWN, UNKNOWN) => self.join(from, letter, to),
                    (UNKNOWN, source) => self.merge(from, source, &mut dead),
                    (target, _) => self.merge(to, target, &mut dead),
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triangle_group(orders: [usize; 3]) -> Vec<Vec<Letter>> {
        let words = [&[0][..], &[2], &[0, 2]];
        words
            .iter()
            .zip(orders)
            .map(|(word, order)| word.repeat(order))
            .collect()
    }

    #[test]
    fn spherical_triangle_groups_have_the_order_that_their_area_gives() {
        for [p, q, r] in [
            [2, 3, 3],
            [2, 3, 4],
            [3, 2, 5],
            [2, 2, 17],
            [1, 9, 9],
            [40, 2, 2],
        ] {
            let order = 2 * p * q * r / (p * q + q * r + r * p - p * q * r);
            assert_eq!(
                enumerate(2, &triangle_group([p, q, r])).unwrap()[0].darts(),
                order
            );
        }
    }

    #[test]
    fn a_collapse_is_followed_to_its_end() {
        // b⁻¹ab = a² and a⁻¹ba = b² leave only the identity.
        let relators = [vec![3, 0, 2, 1, 1], vec![1, 2, 0, 3, 3]];
        assert_eq!(enumerate(2, &relators).unwrap()[0].darts(), 1);
        assert_eq!(
            enumerate(2, &triangle_group([2, 3, 7])).unwrap_err(),
            COSETS
        );
    }
}
