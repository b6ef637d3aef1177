//! Isomorphisms, automorphisms and the canonical form.
//!
//! A hypermap is connected, so the image of one dart fixes a whole isomorphism. Each search here tries
//! every image of dart 0 and stops at the first disagreement: O(darts²) at worst, and far less as a rule.

use std::cmp::Ordering;

use super::{Hypermap, Permutation};

const UNNAMED: usize = usize::MAX;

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
        let (names, order) = (&mut self.names, &mut self.order);
        (0..2 * r.darts()).map(move |step| {
            let image = [r, l][step % 2].apply(order[step / 2]);
            if names[image] == UNNAMED {
                names[image] = order.len();
                order.push(image);
            }
            names[image]
        })
    }
}

impl Hypermap {
    /// The standard labelling with `root` as dart 0: equal exactly for isomorphic rooted hypermaps.
    /// `root` must be below [`Self::darts`].
    pub fn rooted_at(&self, root: usize) -> Self {
        self.relabelled(&Permutation::from_valid_images(self.breadth_first(root)).inverse())
    }

    /// The standard labelling of its class: equal exactly for isomorphic sensed hypermaps.
    pub fn canonical(&self) -> Self {
        let mut coder = Coder::new(self);
        let mut best_root = 0;
        let mut best_code: Vec<usize> = coder.code(0).collect();
        for root in 1..self.darts() {
            if coder.code(root).cmp(best_code.iter().copied()) == Ordering::Less {
                best_root = root;
                best_code = coder.code(root).collect();
            }
        }
        self.rooted_at(best_root)
    }

    /// A relabelling that turns this hypermap into `other`, if there is one.
    pub fn isomorphism_to(&self, other: &Self) -> Option<Permutation> {
        (self.darts() == other.darts())
            .then(|| self.isomorphisms_to(other).next())
            .flatten()
    }

    /// The relabellings that leave R and L as they are, the identity first.
    pub fn automorphisms(&self) -> impl Iterator<Item = Permutation> {
        self.isomorphisms_to(self)
    }

    /// The order of the automorphism group. It divides the number of darts.
    pub fn automorphism_count(&self) -> usize {
        let mut coder = Coder::new(self);
        let code: Vec<usize> = coder.code(0).collect();
        (0..self.darts())
            .filter(|&root| coder.code(root).eq(code.iter().copied()))
            .count()
    }

    /// Whether it is isomorphic to its mirror image. One that is not is chiral.
    pub fn is_reflexible(&self) -> bool {
        self.isomorphism_to(&self.mirror()).is_some()
    }

    /// Every isomorphism to a hypermap with as many darts.
    fn isomorphisms_to<'a>(&self, other: &'a Self) -> impl Iterator<Item = Permutation> + use<'a> {
        let mut own = Coder::new(self);
        let code: Vec<usize> = own.code(0).collect();
        let names = own.names;
        let mut coder = Coder::new(other);
        (0..other.darts()).filter_map(move |root| {
            if !coder.code(root).eq(code.iter().copied()) {
                return None;
            }
            let images = names.iter().map(|&name| coder.order[name]).collect();
            Some(Permutation::from_valid_images(images))
        })
    }
}
