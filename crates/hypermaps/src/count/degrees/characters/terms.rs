//! The terms of τ and of its logarithm that one period needs: the products of three monomials of the same size.

use super::monomials::{Monomial, Monomials};

pub(super) struct Terms {
    /// The kinds of node, in the order of the tables. The one with the most monomials is last, for the inner loops.
    pub(super) roles: [usize; 3],
    pub(super) monomials: [Monomials; 3],
    /// The most nodes of any term that is wanted.
    most_nodes: usize,
}

/// A residue for each term of one size, by the places of its three monomials.
pub(super) struct TermTable {
    lengths: [usize; 3],
    values: Vec<u32>,
}

impl TermTable {
    pub(super) fn zeros(lengths: [usize; 3]) -> Self {
        Self {
            lengths,
            values: vec![0; lengths.iter().product()],
        }
    }

    #[inline]
    pub(super) fn row(&self, first: usize, second: usize) -> &[u32] {
        let start = (first * self.lengths[1] + second) * self.lengths[2];
        &self.values[start..start + self.lengths[2]]
    }

    pub(super) fn row_mut(&mut self, first: usize, second: usize) -> &mut [u32] {
        let start = (first * self.lengths[1] + second) * self.lengths[2];
        &mut self.values[start..start + self.lengths[2]]
    }
}

impl Terms {
    /// `monomials` are those of the vertices, the hyperedges and the faces.
    pub(super) fn new(monomials: [Monomials; 3], most_nodes: usize) -> Self {
        let [vertices, hyperedges, faces] = monomials;
        let mut with_roles = [(0, vertices), (1, hyperedges), (2, faces)];
        with_roles.sort_by_key(|(_, it)| it.by_size.iter().map(Vec::len).sum::<usize>());
        Self {
            roles: with_roles.each_ref().map(|(role, _)| *role),
            monomials: with_roles.map(|(_, monomials)| monomials),
            most_nodes,
        }
    }

    pub(super) fn period(&self) -> usize {
        self.monomials[0].period
    }

    pub(super) fn max_size(&self) -> usize {
        self.monomials[0].by_size.len() - 1
    }

    pub(super) fn of_size(&self, size: usize) -> [&[Monomial]; 3] {
        self.monomials.each_ref().map(|it| &it.by_size[size][..])
    }

    pub(super) fn lengths(&self, size: usize) -> [usize; 3] {
        self.of_size(size).map(<[_]>::len)
    }

    /// Whether there are terms of this size with darts.
    pub(super) fn has_size(&self, size: usize) -> bool {
        size > 0 && !self.lengths(size).contains(&0)
    }

    /// Whether the nodes of a term are those of the hypermaps that it counts, so that Euler's formula binds them.
    pub(super) fn obey_euler(&self) -> bool {
        self.period() == 1
    }

    /// A term is 0 unless its size and its nodes have the same parity in this sense.
    #[inline]
    pub(super) fn parity(&self, number: usize) -> usize {
        if self.obey_euler() { number % 2 } else { 0 }
    }

    /// The most nodes of a term of τ that is needed.
    pub(super) fn most_nodes(&self) -> usize {
        self.most_nodes
    }

    /// The most nodes of a term of log τ that is needed and can differ from 0.
    pub(super) fn most_connected_nodes(&self, size: usize) -> usize {
        if self.obey_euler() {
            self.most_nodes.min(size + 2)
        } else {
            self.most_nodes
        }
    }

    /// The places of the last monomials that bring `nodes` to at most `most`, with the right parity.
    pub(super) fn completions(
        &self,
        size: usize,
        nodes: usize,
        most: usize,
    ) -> impl Iterator<Item = usize> {
        let totals = self.of_size(size)[2].iter().map(move |it| nodes + it.nodes);
        let within = totals.take_while(move |&total| total <= most).enumerate();
        within
            .filter(move |(_, total)| self.parity(size + total) == 0)
            .map(|(place, _)| place)
    }
}
