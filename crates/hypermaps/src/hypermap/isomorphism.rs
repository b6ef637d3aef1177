//! Isomorphisms, automorphisms and the canonical form.
//!
//! A hypermap is connected, so the image of one dart fixes a whole isomorphism. Each search here tries
//! images of dart 0 and stops at the first disagreement, which as a rule comes at once. Two things keep it
//! near linear time where that comes late or never: a dart that an automorphism takes to one already tried
//! is passed over, and so is one that [`colours`] tells apart from dart 0.

use super::colours::colours;
use super::partition::Partition;
use super::{Hypermap, Permutation};

const UNNAMED: usize = usize::MAX;

/// A search counts as slow after this many steps for each dart. Colouring costs about as much.
const SLOW: usize = 64;

/// Names darts in breadth-first order from a root. Two rooted hypermaps are isomorphic exactly when they
/// give the same code: the new names of R(x) and L(x) for each x in that order.
struct Coder<'a> {
    hypermap: &'a Hypermap,
    names: Vec<usize>,
    order: Vec<usize>,
}

impl<'a> Coder<'a> {
    fn new(hypermap: &'a Hypermap) -> Self {
        Self {
            hypermap,
            names: vec![UNNAMED; hypermap.darts()],
            order: Vec::with_capacity(hypermap.darts()),
        }
    }

    /// The code from `root`, lazily, so that a comparison pays only for the common prefix.
    fn code(&mut self, root: usize) -> impl Iterator<Item = usize> {
        for dart in self.order.drain(..) {
            self.names[dart] = UNNAMED;
        }
        self.names[root] = 0;
        self.order.push(root);
        let Hypermap { r, l } = self.hypermap;
        let names = &mut self.names;
        let order = &mut self.order;
        (0..2 * r.darts()).map(move |step| {
            let generator = if step % 2 == 0 { r } else { l };
            let image = generator.apply(order[step / 2]);
            if names[image] == UNNAMED {
                names[image] = order.len();
                order.push(image);
            }
            names[image]
        })
    }
}

/// Tries images of dart 0 of one hypermap in another with as many darts.
struct Matcher<'a> {
    from: Coder<'a>,
    code: Vec<usize>,
    to: Coder<'a>,
    steps: usize,
    /// The colours of the darts of both hypermaps, once the search is slow.
    colours: Option<Vec<usize>>,
}

impl<'a> Matcher<'a> {
    fn new(from: &'a Hypermap, to: &'a Hypermap) -> Self {
        let mut from = Coder::new(from);
        Self {
            code: from.code(0).collect(),
            from,
            to: Coder::new(to),
            steps: 0,
            colours: None,
        }
    }

    fn is_slow(&self) -> bool {
        self.steps > SLOW * self.from.names.len()
    }

    /// The isomorphism that takes dart 0 to `root`, if there is one.
    fn isomorphism(&mut self, root: usize) -> Option<Permutation> {
        if self.is_slow() {
            let both = [self.from.hypermap, self.to.hypermap];
            let colours = self.colours.get_or_insert_with(|| colours(both));
            if colours[0] != colours[both[0].darts() + root] {
                return None;
            }
        }
        let agrees = self.to.code(root).eq(self.code.iter().copied());
        self.steps += self.to.order.len();
        let images = self.from.names.iter().map(|&name| self.to.order[name]);
        agrees.then(|| Permutation::from_valid_images(images.collect()))
    }

    /// For a hypermap and itself: the least dart of each dart's orbit under the automorphisms.
    /// Each automorphism that is found at least doubles the known group.
    fn orbits(&mut self) -> Vec<usize> {
        let mut orbits = Partition::new(self.from.names.len());
        for root in 1..orbits.parents.len() {
            if orbits.least(root) == root
                && let Some(automorphism) = self.isomorphism(root)
            {
                orbits.join_cycles(&automorphism);
            }
        }
        (0..orbits.parents.len())
            .map(|dart| orbits.least(dart))
            .collect()
    }
}

/// The automorphisms that take dart 0 to some roots. Only those that are asked for are built.
struct Automorphisms<'a> {
    matcher: Matcher<'a>,
    roots: std::vec::IntoIter<usize>,
}

impl Iterator for Automorphisms<'_> {
    type Item = Permutation;

    fn next(&mut self) -> Option<Permutation> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Permutation> {
        let root = self.roots.nth(skipped)?;
        // Every root succeeds, so colouring could not help.
        self.matcher.steps = 0;
        self.matcher.isomorphism(root)
    }
}

impl Hypermap {
    /// The standard labelling with `root` as dart 0: equal exactly for isomorphic rooted hypermaps.
    /// `root` must be below [`Self::darts`].
    pub fn rooted_at(&self, root: usize) -> Self {
        let order = Permutation::from_valid_images(self.breadth_first(root));
        self.relabelled(&order.inverse())
    }

    /// The standard labelling of its class: equal exactly for isomorphic sensed hypermaps.
    pub fn canonical(&self) -> Self {
        let mut matcher = Matcher::new(self, self);
        let orbits = matcher.orbits();
        let mut best_root = 0;
        for root in (1..self.darts()).filter(|&root| orbits[root] == root) {
            if matcher.to.code(root).lt(matcher.code.iter().copied()) {
                best_root = root;
                matcher.code = matcher.to.code(root).collect();
            }
        }
        self.rooted_at(best_root)
    }

    /// A relabelling that turns this hypermap into `other`, if there is one.
    pub fn isomorphism_to(&self, other: &Self) -> Option<Permutation> {
        if self.darts() != other.darts() {
            return None;
        }
        let mut matcher = Matcher::new(self, other);
        let mut orbits = None;
        for root in 0..other.darts() {
            if matcher.is_slow() {
                let orbits = orbits.get_or_insert_with(|| Matcher::new(other, other).orbits());
                if orbits[root] < root {
                    continue;
                }
            }
            if let Some(isomorphism) = matcher.isomorphism(root) {
                return Some(isomorphism);
            }
        }
        None
    }

    /// The relabellings that leave R and L as they are, the identity first.
    pub fn automorphisms(&self) -> impl Iterator<Item = Permutation> {
        let mut matcher = Matcher::new(self, self);
        let orbits = matcher.orbits();
        let roots: Vec<_> = (0..self.darts())
            .filter(|&dart| orbits[dart] == 0)
            .collect();
        Automorphisms {
            matcher,
            roots: roots.into_iter(),
        }
    }

    /// The order of the automorphism group. It divides the number of darts.
    pub fn automorphism_count(&self) -> usize {
        let orbits = Matcher::new(self, self).orbits();
        orbits.iter().filter(|&&least| least == 0).count()
    }

    /// Whether it is isomorphic to its mirror image. One that is not is chiral.
    pub fn is_reflexible(&self) -> bool {
        self.isomorphism_to(&self.mirror()).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Random;

    /// Hypermaps that look alike from most darts: regular ones, and long cycles with few or periodic flaws.
    fn families(darts: usize) -> Vec<Hypermap> {
        let cycle =
            |step| Permutation::from_valid_images((0..darts).map(|x| (x + step) % darts).collect());
        let swaps = |pairs: Vec<[usize; 2]>| Permutation::from_cycles(darts, &pairs).unwrap();
        let periodic = |first| (first..darts / 10).map(|k| [10 * k, 10 * k + 1]).collect();
        let flawed = cycle(1).after(&swaps(vec![[0, 7]]));
        let seconds = [
            cycle(1),
            cycle(0),
            flawed,
            swaps(periodic(0)),
            swaps(periodic(1)),
        ];
        seconds.map(|l| Hypermap::new(cycle(1), l).unwrap()).into()
    }

    #[test]
    fn ten_times_the_darts_take_at_most_twenty_times_the_steps() {
        let steps = |hypermap: &Hypermap| {
            let mut matcher = Matcher::new(hypermap, hypermap);
            matcher.orbits();
            matcher.steps
        };
        for (small, large) in families(2_000).iter().zip(families(20_000)) {
            assert!(steps(&large) <= 20 * steps(small), "{}", small.l());
        }
    }

    #[test]
    fn the_shortcuts_lose_no_isomorphism() {
        let all = families(400);
        let mut random = Random::new(1);
        for (first, second) in itertools::iproduct!(&all, &all) {
            let second = second.mirror().relabelled(&random.permutation(400));
            let rooted = first.rooted_at(0);
            let roots = |to: &Hypermap| {
                let is_alike = |&root: &usize| to.rooted_at(root) == rooted;
                Vec::from_iter((0..400).filter(is_alike))
            };
            let found = first.isomorphism_to(&second).map(|names| names.apply(0));
            assert_eq!(found, roots(&second).first().copied());
            let images = first.automorphisms().map(|names| names.apply(0));
            assert!(images.eq(roots(first)));
        }
    }
}
