//! From all triples to the connected ones.
//!
//! Let w(P) count the places for a root in the term P. The coefficients T of τ and C of log τ then obey
//!
//! ```text
//! w(P) C(P) = w(P) T(P) − Σ w(Q) C(Q) T(P/Q)
//! ```
//!
//! where Q runs over the proper divisors of P, which are the components that the root can lie in.

use itertools::iproduct;

use super::monomials::Factors;
use super::terms::{TermTable, Terms};
use crate::Progress;
use crate::count::modular::Prime;

/// Where the root may be.
#[derive(Clone, Copy)]
enum Root {
    AnyDart,
    /// At a node of this degree in the monomial with this place among the three. Few divisors have one.
    Node {
        list: usize,
        degree: usize,
    },
}

/// One of the last monomials, as a product.
#[derive(Clone, Copy)]
struct LastFactors {
    whole: u32,
    factors: Factors,
}

/// The divisors of the terms of one size.
#[derive(Default)]
struct Divisors {
    /// For each of the first two lists: by monomial, and then by the size of Q.
    outer: [Vec<Vec<Vec<Factors>>>; 2],
    /// For the last list: by the size of Q, by the parity of the nodes in P, and by that in Q. Each rises in P.
    inner: Vec<[[Vec<LastFactors>; 2]; 2]>,
}

pub(super) struct Logarithm<'a> {
    terms: &'a Terms,
    root: Root,
    /// By size.
    divisors: Vec<Divisors>,
}

impl<'a> Logarithm<'a> {
    /// `single_lists` says which of the vertices, hyperedges and faces have just one list that is wanted.
    pub(super) fn new(terms: &'a Terms, single_lists: [bool; 3]) -> Self {
        let whole = terms.of_size(terms.max_size());
        let longest_cycles = (0..3).filter_map(|list| {
            let (degree, _) = whole[list].first()?.largest()?;
            single_lists[terms.roles[list]].then_some((degree, list))
        });
        let root = match longest_cycles.max() {
            Some((degree, list)) => Root::Node { list, degree },
            None => Root::AnyDart,
        };
        let mut logarithm = Self {
            terms,
            root,
            divisors: Vec::new(),
        };
        let sizes = 0..=terms.max_size();
        logarithm.divisors = sizes.map(|size| logarithm.find_divisors(size)).collect();
        logarithm
    }

    /// What one monomial brings to w, as a factor.
    fn roots_in(&self, list: usize, size: usize, place: usize) -> usize {
        match self.root {
            Root::AnyDart if list == 0 => size,
            Root::Node { list: with, degree } if list == with => {
                self.terms.of_size(size)[list][place].nodes_of_degree(degree)
            }
            _ => 1,
        }
    }

    /// w(P).
    pub(super) fn roots(&self, size: usize, places: [usize; 3]) -> usize {
        let in_each = (0..3).map(|list| self.roots_in(list, size, places[list]));
        in_each.product()
    }

    /// A monomial as the products whose first factor can hold the root, by the size of that factor.
    fn factors(&self, list: usize, size: usize, place: usize) -> Vec<Vec<Factors>> {
        let terms = self.terms;
        if self.roots_in(list, size, place) == 0 {
            return vec![Vec::new(); size + 1];
        }
        let monomials = &terms.monomials[list];
        let mut by_size = monomials.factors(size, &monomials.by_size[size][place]);
        for (first_size, factors) in by_size.iter_mut().enumerate() {
            let is_proper = terms.has_size(first_size) && terms.has_size(size - first_size);
            factors
                .retain(|it| is_proper && self.roots_in(list, first_size, it.first as usize) > 0);
        }
        by_size
    }

    fn find_divisors(&self, size: usize) -> Divisors {
        let terms = self.terms;
        if !terms.has_size(size) {
            return Divisors::default();
        }
        let lengths = terms.lengths(size);
        let outer = [0, 1].map(|list| {
            let places = 0..lengths[list];
            places.map(|it| self.factors(list, size, it)).collect()
        });
        let mut inner: Vec<[[Vec<LastFactors>; 2]; 2]> = vec![Default::default(); size + 1];
        for (whole, monomial) in terms.of_size(size)[2].iter().enumerate() {
            for (first_size, all) in self.factors(2, size, whole).into_iter().enumerate() {
                let by_parity = &mut inner[first_size][terms.parity(monomial.nodes)];
                for factors in all {
                    let first = &terms.of_size(first_size)[2][factors.first as usize];
                    by_parity[terms.parity(first.nodes)].push(LastFactors {
                        whole: whole as u32,
                        factors,
                    });
                }
            }
        }
        Divisors { outer, inner }
    }

    /// About how many products the terms of one size take.
    pub(super) fn steps(&self, size: usize) -> f64 {
        let Divisors { outer, inner } = &self.divisors[size];
        let mut steps = 0.0;
        for (first_size, last) in inner.iter().enumerate() {
            let [first, second] = outer.each_ref().map(|monomials| {
                let lengths = monomials.iter().map(|it| it[first_size].len());
                lengths.sum::<usize>() as f64
            });
            let last: usize = last.iter().flatten().map(Vec::len).sum();
            steps += first * second * last as f64;
        }
        // Parity leaves one of the four lists of last factors.
        if self.terms.obey_euler() {
            steps / 4.0
        } else {
            steps
        }
    }

    /// w C for the next size. `all` has T up to that size, and `connected` has w C below it.
    #[inline(never)]
    pub(super) fn table(
        &self,
        all: &[TermTable],
        connected: &[TermTable],
        prime: Prime,
        progress: Progress,
    ) -> TermTable {
        let terms = self.terms;
        let size = connected.len();
        let mut table = TermTable::zeros(terms.lengths(size));
        if !terms.has_size(size) {
            return table;
        }
        let [firsts, seconds, _] = terms.of_size(size);
        for (i, first) in firsts.iter().enumerate() {
            for (j, second) in seconds.iter().enumerate() {
                let nodes = first.nodes + second.nodes;
                let most = terms.most_connected_nodes(size);
                let places: Vec<_> = terms.completions(size, nodes, most).collect();
                let Some(&last) = places.last() else { continue };
                let disconnected = self.disconnected(all, connected, [i, j, last]);
                for k in places {
                    let roots = self.roots(size, [i, j, k]) as u32;
                    let whole = prime.product(all[size].row(i, j)[k], roots);
                    let part = prime.reduce_wide(disconnected[k]);
                    table.row_mut(i, j)[k] = prime.difference(whole, part);
                }
            }
            progress((i + 1) as f64 / firsts.len() as f64);
        }
        table
    }

    /// Σ w(Q) C(Q) T(P/Q) for each P with the monomials i and j, and a third up to `last`.
    #[inline(never)]
    fn disconnected(
        &self,
        all: &[TermTable],
        connected: &[TermTable],
        [i, j, last]: [usize; 3],
    ) -> Vec<u128> {
        let terms = self.terms;
        let size = connected.len();
        let Divisors { outer, inner } = &self.divisors[size];
        let parity = terms.parity(terms.of_size(size)[2][last].nodes);
        let mut sums = vec![0; last + 1];
        for part in 1..size {
            if outer[0][i][part].is_empty() || outer[1][j][part].is_empty() {
                continue;
            }
            let [firsts, seconds, thirds] = terms.of_size(part);
            let by_parity = inner[part][parity].each_ref().map(|all| {
                let within = all.partition_point(|it| it.whole as usize <= last);
                &all[..within]
            });
            for (a, b) in iproduct!(&outer[0][i][part], &outer[1][j][part]) {
                let nodes = firsts[a.first as usize].nodes + seconds[b.first as usize].nodes;
                // With so many nodes, Q would have a negative genus.
                if nodes + thirds[0].nodes > terms.most_connected_nodes(part) {
                    continue;
                }
                let component = connected[part].row(a.first as usize, b.first as usize);
                let rest = all[size - part].row(a.second as usize, b.second as usize);
                for LastFactors { whole, factors } in by_parity[terms.parity(part + nodes)] {
                    let product = u64::from(component[factors.first as usize])
                        * u64::from(rest[factors.second as usize]);
                    sums[*whole as usize] += u128::from(product);
                }
            }
        }
        sums
    }
}
