//! The numbers that a building problem asks for.

use hypermaps::Hypermap;

use crate::teach::exercise::problem::Level;
use crate::teach::exercise::words;

pub(super) struct Goal {
    pub level: Level,
    pub darts: usize,
    pub genus: usize,
    /// Those of one answer's vertices, hyperedges and faces, largest first.
    pub degrees: [Vec<usize>; 3],
}

impl Goal {
    pub(super) fn new(level: Level, model: &Hypermap) -> Self {
        Self {
            level,
            darts: model.darts(),
            genus: model.genus(),
            degrees: words::degrees(model),
        }
    }

    /// Below the hard level only the number of each part is asked for. Euler's formula ties the genus to those.
    pub(super) fn is_met_by(&self, hypermap: &Hypermap) -> bool {
        let degrees = words::degrees(hypermap);
        if self.level == Level::Hard {
            return degrees == self.degrees;
        }
        let has_count = |part: usize| degrees[part].len() == self.degrees[part].len();
        hypermap.darts() == self.darts && (0..3).all(has_count)
    }

    /// Whether added darts could bring the darts and the nodes to their numbers, whatever the faces then are.
    pub(super) fn has_room_for(&self, hypermap: &Hypermap) -> bool {
        let mut missing_nodes = 0;
        for (found, wanted) in self.node_degrees(hypermap) {
            let has_large_node = found.iter().zip(wanted).any(|(own, most)| own > most);
            if found.len() > wanted.len() || (self.level == Level::Hard && has_large_node) {
                return false;
            }
            missing_nodes += wanted.len() - found.len();
        }
        hypermap.darts() + missing_nodes <= self.darts
    }

    /// The darts at the nodes that are too many, taking those to be the smallest of their colour.
    pub(super) fn surplus(&self, hypermap: &Hypermap) -> usize {
        self.node_degrees(hypermap)
            .map(|(found, wanted)| found.iter().skip(wanted.len()).sum::<usize>())
            .sum()
    }

    /// The degrees found and the degrees wanted, at the white nodes and then at the black.
    fn node_degrees(&self, hypermap: &Hypermap) -> impl Iterator<Item = (Vec<usize>, &Vec<usize>)> {
        let found = [hypermap.r().cycle_type(), hypermap.l().cycle_type()];
        found.into_iter().zip(&self.degrees)
    }
}
