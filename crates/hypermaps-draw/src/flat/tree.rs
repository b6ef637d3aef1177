//! A breadth-first tree of an embedding in the plane, which grows level by level. Every other chain leaves the
//! tree, and either goes on to the boundary or arches over all that lies between its two ends.

use std::collections::VecDeque;

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, End, NodeKind};

/// Something that needs a way of its own through the levels: a leaf of the tree, or an end of a chain outside
/// the tree.
pub(super) struct Slot {
    pub(super) end: Option<End>,
    pub(super) level: f64,
}

/// A dart that joins two slots.
pub(super) struct Arch {
    /// Its first slot, and its end there.
    pub(super) from: usize,
    pub(super) end: End,
    /// Its second slot.
    pub(super) to: usize,
    pub(super) level: f64,
}

/// How many levels a node takes, from the number of ends that lead on from it.
type Rise = fn(usize) -> usize;

pub(super) struct Tree<'a> {
    embedding: &'a Embedding,
    next: Vec<End>,
    /// The node at each end.
    pub(super) owners: Vec<usize>,
    /// Whether each chain is in the tree.
    pub(super) is_branch: Vec<bool>,
    pub(super) levels: Vec<f64>,
    /// The ends that lead on from each node, away from the root. They are counter-clockwise, as are the slots.
    pub(super) onward: Vec<Vec<End>>,
    pub(super) slots: Vec<Slot>,
    /// The first and last slots beyond each node.
    pub(super) spans: Vec<(usize, usize)>,
    /// The slot that follows a corner of the outer face.
    first: usize,
}

impl<'a> Tree<'a> {
    /// The shallowest tree, with one level for each step from its root.
    pub(super) fn central(embedding: &'a Embedding) -> Self {
        let mut tree = Self::bare(embedding);
        let inner = embedding
            .nodes
            .iter()
            .positions(|node| node.kind != NodeKind::Boundary);
        let root = inner.min_by_key(|&root| tree.grow(root)).unwrap_or(0);
        tree.grow(root);
        tree.visit(root, embedding.nodes[root].around.clone(), |_| 1);
        let first_exit = tree.exits().next();
        tree.first = first_exit.map_or(tree.first % tree.slots.len(), |(slot, _, _)| slot);
        tree
    }

    /// The tree whose slots begin at an end. That end must lead to the boundary, or have the outer face on its right.
    pub(super) fn starting_at(embedding: &'a Embedding, first: End, rise: Rise) -> Self {
        let mut tree = Self::bare(embedding);
        let root = tree.owners[first];
        tree.grow(root);
        let ends = [vec![first], tree.others(first)].concat();
        tree.visit(root, ends, rise);
        tree.first = 0;
        tree
    }

    fn bare(embedding: &'a Embedding) -> Self {
        let mut owners = vec![0; 2 * embedding.chains.len()];
        for (index, node) in embedding.nodes.iter().enumerate() {
            for &end in &node.around {
                owners[end] = index;
            }
        }
        Self {
            embedding,
            next: embedding.rotation(),
            owners,
            is_branch: Vec::new(),
            levels: vec![0.0; embedding.nodes.len()],
            onward: vec![Vec::new(); embedding.nodes.len()],
            slots: Vec::new(),
            spans: vec![(0, 0); embedding.nodes.len()],
            first: 0,
        }
    }

    /// Grows the tree from a root, and gives the sum of its depths.
    fn grow(&mut self, root: usize) -> usize {
        self.is_branch = vec![false; self.embedding.chains.len()];
        let mut depths = vec![0; self.embedding.nodes.len()];
        let mut queue = VecDeque::from([root]);
        while let Some(node) = queue.pop_front() {
            for &end in &self.embedding.nodes[node].around {
                let other = self.owners[end ^ 1];
                if other != root && depths[other] == 0 && self.exit(end).is_none() {
                    depths[other] = depths[node] + 1;
                    self.is_branch[end / 2] = true;
                    queue.push_back(other);
                }
            }
        }
        depths.iter().sum()
    }

    /// The other ends at the node of this one, counter-clockwise from it.
    fn others(&self, end: End) -> Vec<End> {
        let round = std::iter::successors(Some(self.next[end]), |&end| Some(self.next[end]));
        round.take_while(|&other| other != end).collect()
    }

    /// Lists the slots beyond some ends of a node.
    fn visit(&mut self, node: usize, ends: Vec<End>, rise: Rise) {
        let first = self.slots.len();
        let level = self.levels[node];
        let above = level + rise(ends.len()) as f64;
        if ends.is_empty() {
            self.slots.push(Slot { end: None, level });
        }
        for &end in &ends {
            if self.embedding.outside == Some(end) {
                self.first = self.slots.len();
            }
            if !self.is_branch[end / 2] {
                self.slots.push(Slot {
                    end: Some(end),
                    level: above,
                });
                continue;
            }
            let child = self.owners[end ^ 1];
            self.levels[child] = above;
            self.visit(child, self.others(end ^ 1), rise);
            if self.embedding.outside == Some(end ^ 1) {
                self.first = self.slots.len();
            }
        }
        self.onward[node] = ends;
        self.spans[node] = (first, self.slots.len() - 1);
    }

    /// The highest level of a slot or an arch, or else 1.
    pub(super) fn top(&self) -> f64 {
        let arches = self.arches().into_iter().map(|arch| arch.level);
        let slots = self.slots.iter().map(|slot| slot.level);
        arches.chain(slots).fold(1.0, f64::max)
    }

    /// Where the chain from an end meets the boundary, if it does.
    fn exit(&self, end: End) -> Option<Vec2> {
        let far = &self.embedding.nodes[self.owners[end ^ 1]];
        (far.kind == NodeKind::Boundary).then(|| self.embedding.points[far.point])
    }

    /// The slots of the chains that reach the boundary, each with its end and its place there.
    pub(super) fn exits(&self) -> impl Iterator<Item = (usize, End, Vec2)> {
        let slots = self.slots.iter().enumerate();
        slots.filter_map(|(index, slot)| Some((index, slot.end?, self.exit(slot.end?)?)))
    }

    /// Inner arches come before those over them.
    pub(super) fn arches(&self) -> Vec<Arch> {
        let mut arches = Vec::new();
        // The arches that are open, each at the highest level under it so far.
        let mut open: Vec<Arch> = Vec::new();
        for index in (self.first..self.slots.len()).chain(0..self.first) {
            let Slot { end, mut level } = self.slots[index];
            if let Some(end) = end
                && self.exit(end).is_none()
            {
                match open.pop_if(|arch| arch.end == end ^ 1) {
                    Some(arch) => {
                        level = level.max(arch.level) + 1.0;
                        arches.push(Arch {
                            to: index,
                            level,
                            ..arch
                        });
                    }
                    None => open.push(Arch {
                        from: index,
                        end,
                        to: index,
                        level,
                    }),
                }
            }
            if let Some(over) = open.last_mut() {
                over.level = over.level.max(level);
            }
        }
        arches
    }
}
