//! The darts of a function. Their halves are followed from the zeros and from the ones to β = ½, and paired there.

use std::f64::consts::LN_2;

use hypermaps::{Hypermap, Permutation, Result};
use hypermaps_conformal::complex::abs;

use super::evaluator::Evaluator;
use super::path::{Follower, Sample, end, fault};

/// Two halves meet if log β differs by less than this between their ends. Other ends are at least 0.1 away.
const TOLERANCE: f64 = 1e-5;

/// Half of a dart, from a node to the dart's midpoint.
pub(super) struct Half {
    pub(super) node: usize,
    pub(super) samples: Vec<Sample>,
}

/// A function's hypermap, whose darts are numbered as their halves from the vertices are.
pub(super) struct Darts {
    pub(super) hypermap: Hypermap,
    /// Node by node, and counter-clockwise at each.
    pub(super) from_vertices: Vec<Half>,
    pub(super) from_hyperedges: Vec<Half>,
    /// For each dart, the place of its other half in `from_hyperedges`.
    pub(super) partners: Permutation,
}

/// The hypermap β⁻¹([0, 1]), in some numbering. It fails if the nodes are not those of a Belyi function.
pub fn hypermap_of(evaluator: &dyn Evaluator) -> Result<Hypermap> {
    Ok(Darts::new(evaluator)?.hypermap)
}

/// Fails unless β⁻¹([0, 1]) is this hypermap.
pub fn confirm(evaluator: &dyn Evaluator, hypermap: &Hypermap) -> Result<()> {
    match hypermap_of(evaluator)?.isomorphism_to(hypermap) {
        Some(_) => Ok(()),
        None => Err(fault("the curves make another hypermap")),
    }
}

impl Darts {
    pub(super) fn new(evaluator: &dyn Evaluator) -> Result<Self> {
        let [function, complement] = Follower::both(evaluator)?;
        let (from_vertices, r) = halves(&function)?;
        let (from_hyperedges, turn) = halves(&complement)?;
        let unpaired = || fault("the halves of the darts do not meet");
        let partners: Option<Vec<usize>> = from_vertices
            .iter()
            .map(|half| partner(evaluator, half, &from_hyperedges))
            .collect();
        let partners = partners
            .filter(|partners| partners.len() == from_hyperedges.len())
            .and_then(|partners| Permutation::from_images(partners).ok())
            .ok_or_else(unpaired)?;
        let l = partners.inverse().after(&turn.after(&partners));
        Ok(Self {
            hypermap: Hypermap::new(r, l).map_err(|_| fault("the darts are not connected"))?,
            from_vertices,
            from_hyperedges,
            partners,
        })
    }
}

/// The halves that leave the zeros of a function, and the permutation that turns them round those.
fn halves(follower: &Follower) -> Result<(Vec<Half>, Permutation)> {
    let mut halves = Vec::new();
    let mut images = Vec::new();
    for node in follower.zeros() {
        let fan = follower.fan(node, 0.0, -LN_2, &|_| false)?;
        images.extend((1..=fan.len()).map(|next| halves.len() + next % fan.len()));
        halves.extend(fan.into_iter().map(|samples| Half { node, samples }));
    }
    Ok((halves, Permutation::from_images(images)?))
}

fn partner(evaluator: &dyn Evaluator, half: &Half, others: &[Half]) -> Option<usize> {
    let midpoint = end(&half.samples);
    others.iter().position(|other| {
        let gap = evaluator.between(midpoint.point, end(&other.samples).point);
        abs(gap * midpoint.derivative) < TOLERANCE
    })
}
