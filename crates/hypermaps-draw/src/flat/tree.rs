//! A breadth-first tree of a net in the plane, which grows level by level. Every other chain leaves the
//! tree, and either goes on to the rim or arches over all that lies between its two ends.

use std::collections::VecDeque;

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{End, Net, NodeKind};

/// Something that needs a way of its own through the levels: a leaf of the tree, or an end of a chain outside
/// the tree.
pub(super) struct Slot {
    pub(super) end: Option<End>,
    pub(super) level: f64,
}

/// How many levels a node takes, from the number of ends that lead on from it.
type Rise = fn(usize) -> usize;

pub(super) struct Tree<'a> {
    net: &'a Net,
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
    pub(super) fn central(net: &'a Net) -> Self {
        let mut tree = Self::bare(net);
        let inner = net
            .nodes
            .iter()
            .positions(|node| node.kind != NodeKind::Rim);
        let root = inner.min_by_key(|&root| tree.grow(root)).unwrap_or(0);
        tree.grow(root);
        tree.visit(root, net.nodes[root].around.clone(), |_| 1);
        let first_exit = tree.exits().next();
        tree.first = first_exit.map_or(tree.first % tree.slots.len(), |exit| exit.0);
        tree
    }

    /// The tree whose slots begin at an end. That end must lead to the rim, or have the outer face on its right.
    pub(super) fn starting_at(net: &'a Net, first: End, rise: Rise) -> Self {
        let mut tree = Self::bare(net);
        let root = tree.owners[first];
        tree.grow(root);
        let ends = [vec![first], tree.others(first)].concat();
        tree.visit(root, ends, rise);
        tree.first = 0;
        tree
    }

    fn bare(net: &'a Net) -> Self {
        let mut owners = vec![0; 2 * net.chains.len()];
        for (index, node) in net.nodes.iter().enumerate() {
            node.around.iter().for_each(|&end| owners[end] = index);
        }
        Self {
            net,
            next: net.rotation(),
            owners,
            is_branch: Vec::new(),
            levels: vec![0.0; net.nodes.len()],
            onward: vec![Vec::new(); net.nodes.len()],
            slots: Vec::new(),
            spans: vec![(0, 0); net.nodes.len()],
            first: 0,
        }
    }

    /// Grows the tree from a root, and gives the sum of its depths.
    fn grow(&mut self, root: usize) -> usize {
        self.is_branch = vec![false; self.net.chains.len()];
        let mut depths = vec![0; self.net.nodes.len()];
        let mut queue = VecDeque::from([root]);
        while let Some(node) = queue.pop_front() {
            for &end in &self.net.nodes[node].around {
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
            if self.net.outside == Some(end) {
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
            if self.net.outside == Some(end ^ 1) {
                self.first = self.slots.len();
            }
        }
        self.onward[node] = ends;
        self.spans[node] = (first, self.slots.len() - 1);
    }

    /// The highest level of a slot or an arch, or else 1.
    pub(super) fn top(&self) -> f64 {
        let arches = self.arches().into_iter().map(|arch| arch.2);
        let slots = self.slots.iter().map(|slot| slot.level);
        arches.chain(slots).fold(1.0, f64::max)
    }

    /// Where the chain from an end meets the rim, if it does.
    fn exit(&self, end: End) -> Option<Vec2> {
        let far = &self.net.nodes[self.owners[end ^ 1]];
        (far.kind == NodeKind::Rim).then(|| self.net.points[far.point])
    }

    /// The slots of the chains that reach the rim, each with its end and its place there.
    pub(super) fn exits(&self) -> impl Iterator<Item = (usize, End, Vec2)> {
        let slots = self.slots.iter().enumerate();
        slots.filter_map(|(index, slot)| Some((index, slot.end?, self.exit(slot.end?)?)))
    }

    /// Each dart that joins two slots: its first slot and end, its second slot, and the level of its arch.
    pub(super) fn arches(&self) -> Vec<((usize, End), usize, f64)> {
        let mut arches = Vec::new();
        // The arches that are open, with the highest level under each so far.
        let mut open: Vec<((usize, End), f64)> = Vec::new();
        for index in (self.first..self.slots.len()).chain(0..self.first) {
            let Slot { end, mut level } = self.slots[index];
            if let Some(end) = end.filter(|&end| self.exit(end).is_none()) {
                if let Some((start, under)) = open.pop_if(|arch| arch.0.1 == end ^ 1) {
                    level = level.max(under) + 1.0;
                    arches.push((start, index, level));
                } else {
                    open.push(((index, end), level));
                }
            }
            if let Some((_, under)) = open.last_mut() {
                *under = under.max(level);
            }
        }
        arches
    }
}
