//! Colours of darts that every isomorphism keeps, by Hopcroft's refinement, in O(darts × log darts).
//!
//! Darts first differ by the lengths of their cycles under a few short words in R and L. Then a colour splits
//! until R and L take darts of one colour to darts of one colour. So a flaw anywhere is seen from everywhere.

use itertools::Itertools;

use super::Hypermap;

/// The colours of the darts of the first hypermap, and then of the second, which has as many.
pub(super) fn colours(both: [&Hypermap; 2]) -> Vec<usize> {
    let darts = both[0].darts();
    let mut colouring = Colouring::by_keys(&both.map(cycle_lengths).concat());
    let mut pending: Vec<usize> = (0..colouring.classes.len()).collect();
    let mut is_pending = vec![true; colouring.classes.len()];
    while let Some(splitter) = pending.pop() {
        is_pending[splitter] = false;
        let members = colouring.classes[splitter].clone();
        for generator in [Hypermap::r, Hypermap::l] {
            let image = |&dart: &usize| {
                let which = dart / darts;
                which * darts + generator(both[which]).apply(dart % darts)
            };
            let mut images = members.iter().map(image).collect_vec();
            images.sort_unstable_by_key(|&dart| (colouring.colours[dart], dart));
            let mut rest = images.as_slice();
            while let Some(&first) = rest.first() {
                let old = colouring.colours[first];
                let alike = rest
                    .iter()
                    .take_while(|&&dart| colouring.colours[dart] == old);
                let (part, later) = rest.split_at(alike.count());
                rest = later;
                if part.len() == colouring.classes[old].len() {
                    continue;
                }
                let new = colouring.split_off(part);
                is_pending.push(false);
                // What has split by a class and by one half of it has split by the other half too.
                let is_smaller = part.len() < colouring.classes[old].len();
                let half = if is_pending[old] || is_smaller {
                    new
                } else {
                    old
                };
                pending.push(half);
                is_pending[half] = true;
            }
        }
    }
    colouring.colours
}

/// A partition of darts, in which a dart changes its colour in constant time.
struct Colouring {
    /// The darts of each colour.
    classes: Vec<Vec<usize>>,
    /// The colour of each dart.
    colours: Vec<usize>,
    /// The place of each dart in its class.
    places: Vec<usize>,
}

impl Colouring {
    /// Darts share a colour when they share a key.
    fn by_keys(keys: &[impl Ord]) -> Self {
        let mut colouring = Self {
            classes: Vec::new(),
            colours: vec![0; keys.len()],
            places: vec![0; keys.len()],
        };
        let mut darts = (0..keys.len()).collect_vec();
        darts.sort_by_key(|&dart| &keys[dart]);
        for class in darts.chunk_by(|&a, &b| keys[a] == keys[b]) {
            colouring.add_class(class);
        }
        colouring
    }

    /// Gives some darts, which are in no class, a new colour, and returns it.
    fn add_class(&mut self, darts: &[usize]) -> usize {
        let colour = self.classes.len();
        for (place, &dart) in darts.iter().enumerate() {
            self.colours[dart] = colour;
            self.places[dart] = place;
        }
        self.classes.push(darts.to_vec());
        colour
    }

    /// Moves some darts from their class to a new one, and returns its colour.
    fn split_off(&mut self, darts: &[usize]) -> usize {
        for &dart in darts {
            let class = &mut self.classes[self.colours[dart]];
            let last = *class.last().expect("the class holds the dart");
            class.swap_remove(self.places[dart]);
            self.places[last] = self.places[dart];
        }
        self.add_class(darts)
    }
}

/// The lengths of each dart's cycles under R, L, RL, RL⁻¹ and the commutator.
fn cycle_lengths(Hypermap { r, l }: &Hypermap) -> Vec<[usize; 5]> {
    let faces = r.after(l);
    let across = r.after(&l.inverse());
    let commutator = faces.after(&l.after(r).inverse());
    let mut lengths = vec![[0; 5]; r.darts()];
    for (word, permutation) in [r, l, &faces, &across, &commutator].iter().enumerate() {
        for cycle in permutation.cycles() {
            for &dart in &cycle {
                lengths[dart][word] = cycle.len();
            }
        }
    }
    lengths
}
