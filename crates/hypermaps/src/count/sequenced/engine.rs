//! The root decomposition as one memoised recurrence, for maps and for hypermaps.
//!
//! It counts multirooted objects (Theorem 4 of Giorgetti and Walsh), because their number is symmetric in
//! all the rooted vertices. So a state is a multiset of degrees, and the vertex to take apart is free to
//! choose: the smallest has the fewest terms. Removing its root dart (for a map, its root edge) takes
//! `width` = 1 (or 2) darts away. With n its degree and D the other degrees,
//!
//! ```text
//! count(n.D) = Σ count(n₁.n₂.D)                      n₁ + n₂ = n − width    the vertex splits
//!            + Σ count(n₁.D₁) count(n₂.D₂)           and D₁ + D₂ = D        and the surface too
//!            + Σ count((n + d − width).D)            d ≥ 1                  an unrooted vertex merges in
//!            + Σ d count((n + d − width).(D − d))    d in D                 a rooted vertex merges in
//! ```
//!
//! Unranking counts objects with any number of components, each holding a root. There the first line
//! includes the second.
//!
//! Once R is fixed, an object is one permutation L. So no value passes darts! for hypermaps or
//! (darts − 1)!! for maps, and 128 bits are exact wherever [`holds`] says so.

use rustc_hash::FxHashMap;

use super::limits;
use super::shape::{MAX_DARTS, Roots, Size, key};
use crate::Family;

/// Stored values are dropped between requests once there are this many, about 50 MB.
const KEPT_VALUES: usize = 1_500_000;

/// Whether the keys, the values and the sum of all rooted objects fit their types at this size.
pub(crate) const fn holds(family: Family, size: usize) -> bool {
    // That sum is below (darts + 1)! for hypermaps, and (darts + 1)!! for maps.
    let mut bound = 1_u128;
    let mut factor = family.darts(size) + 1;
    while factor >= 2 {
        let Some(product) = bound.checked_mul(factor as u128) else {
            return false;
        };
        bound = product;
        factor -= family.darts(1);
    }
    family.darts(size) <= MAX_DARTS
}

const _: () = assert!(holds(Family::Hypermaps, limits::DARTS.max));
const _: () = assert!(holds(Family::Maps, limits::EDGES.max));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Components {
    One,
    /// Any number of components, each with a root.
    Rooted,
}

#[derive(Clone, Debug)]
pub(crate) struct Engine {
    family: Family,
    components: Components,
    /// Look-ups are most of the work, and the keys need no defence against chosen collisions.
    values: FxHashMap<u64, u128>,
}

impl Engine {
    pub(crate) fn new(family: Family, components: Components) -> Self {
        Self {
            family,
            components,
            values: FxHashMap::default(),
        }
    }

    /// Bounds the memory of an engine that is kept for many requests.
    pub(crate) fn trim(&mut self) {
        if self.values.len() > KEPT_VALUES {
            self.values.clear();
        }
    }

    /// The number of objects of a size whose characteristic is even, with these roots.
    pub(crate) fn count(&mut self, size: Size, roots: Roots) -> u128 {
        let components = match self.components {
            Components::One => 1,
            Components::Rooted => roots.count(),
        };
        if !size.allows(roots.count(), roots.darts(), components) {
            return 0;
        }
        let Some(&smallest) = roots.degrees().last() else {
            return 1;
        };
        let key = key(self.family, size, roots);
        if let Some(&known) = self.values.get(&key) {
            return known;
        }
        let others = roots.without(roots.degrees().len() - 1);
        let value = self.take_apart(size, smallest.into(), others);
        self.values.insert(key, value);
        value
    }

    fn take_apart(&mut self, mut size: Size, degree: i32, others: Roots) -> u128 {
        let width = self.family.darts(1) as i32;
        let unrooted_darts = size.darts - degree - others.darts();
        size.darts -= width;
        size.hyperedges -= width - 1;
        let left = degree - width;

        let mut sum = 0;
        for first in 0..=left {
            let halves = [first, left - first];
            if halves.contains(&0) || first == halves[1] {
                sum += self.split(size, halves, others);
            } else if first < halves[1] {
                sum += 2 * self.split(size, halves, others);
            }
        }
        for merged in 1..=unrooted_darts {
            sum += self.merge(size, left + merged, others);
        }
        for (place, &merged) in others.degrees().iter().enumerate() {
            let rest = others.without(place);
            sum += u128::from(merged) * self.merge(size, left + i32::from(merged), rest);
        }
        sum
    }

    fn split(&mut self, mut size: Size, halves: [i32; 2], others: Roots) -> u128 {
        size.vertices += 1;
        // A half with no dart is an empty piece, which takes a face or a hyperedge away with it.
        if halves[0] == 0 {
            size.vertices -= 1;
            match self.family {
                Family::Hypermaps => size.hyperedges -= 1,
                Family::Maps => size.faces -= 1,
            }
        }
        if halves[1] == 0 {
            size.vertices -= 1;
            size.faces -= 1;
        }
        if halves == [0, 0] {
            return self.after_last_dart(size, others);
        }
        let mut sum = self.count(size, others.with(halves[0]).with(halves[1]));
        if self.components == Components::One && !halves.contains(&0) {
            for subset in 0..1_u32 << others.count() {
                let mut sides = halves.map(|half| Roots::NONE.with(half));
                for (place, &degree) in others.degrees().iter().enumerate() {
                    let side = &mut sides[(subset >> place & 1) as usize];
                    *side = side.with(degree.into());
                }
                sum += self.pairs(size, sides);
            }
        }
        sum
    }

    fn merge(&mut self, mut size: Size, degree: i32, others: Roots) -> u128 {
        size.vertices -= 1;
        if degree == 0 {
            size.vertices -= 1;
            size.faces -= 1;
            return self.after_last_dart(size, others);
        }
        self.count(size, others.with(degree))
    }

    /// The component of the root is gone, so any other root lies in another component.
    fn after_last_dart(&mut self, size: Size, roots: Roots) -> u128 {
        if self.components == Components::One && roots.count() > 0 {
            return 0;
        }
        self.count(size, roots)
    }

    /// The number of pairs of connected objects, with these roots, whose sizes add up to `whole`.
    fn pairs(&mut self, whole: Size, [roots, other_roots]: [Roots; 2]) -> u128 {
        let most_vertices = whole.vertices - other_roots.count();
        let most_darts = whole.darts - other_roots.darts();
        let genus = (4 - whole.characteristic()) / 2;
        let mut sum = 0;
        for vertices in roots.count()..=most_vertices {
            for faces in 1..whole.faces {
                for handles in 0..=genus {
                    // Euler's formula fixes darts − hyperedges.
                    let surplus = vertices + faces - 2 + 2 * handles;
                    let (fewest, most) = match self.family {
                        Family::Hypermaps => (1, whole.hyperedges - 1),
                        Family::Maps => (surplus, surplus),
                    };
                    let fewest = fewest.max(roots.darts() - surplus);
                    let most = most.min(most_darts - surplus);
                    for hyperedges in fewest..=most {
                        let size = Size {
                            darts: surplus + hyperedges,
                            vertices,
                            hyperedges,
                            faces,
                        };
                        let rest = Size {
                            darts: whole.darts - size.darts,
                            vertices: whole.vertices - vertices,
                            hyperedges: whole.hyperedges - hyperedges,
                            faces: whole.faces - faces,
                        };
                        if size.allows(roots.count(), roots.darts(), 1)
                            && rest.allows(other_roots.count(), other_roots.darts(), 1)
                        {
                            sum += self.count(size, roots) * self.count(rest, other_roots);
                        }
                    }
                }
            }
        }
        sum
    }
}
