//! The right-hand sides of Theorems 1 to 4, term by term as the paper writes them.

use itertools::iproduct;
use serde::{Deserialize, Serialize};

use super::{Recurrence, SequencedArguments};

/// What removing the root does. The paper numbers these cases 1a, 1b, 2a and 2b.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RootCase {
    /// The root vertex splits, and the object falls into two pieces.
    Disconnects,
    /// The root vertex splits, and the surface loses a handle.
    CutsHandle,
    /// The root vertex merges with a vertex that is not distinguished.
    MergesPlain,
    /// The root vertex merges with a distinguished vertex.
    MergesDistinguished,
}

impl RootCase {
    /// All four, in the paper's order.
    pub const ALL: [Self; 4] = [
        Self::Disconnects,
        Self::CutsHandle,
        Self::MergesPlain,
        Self::MergesDistinguished,
    ];
}

/// A weight, and the one or two counts that it multiplies.
pub(super) type Summand = (usize, Vec<SequencedArguments>);

/// The summands of one case, zeros included, for arguments that have a shape.
pub(super) fn summands(
    whole: &SequencedArguments,
    case: RootCase,
) -> Box<dyn Iterator<Item = Summand> + '_> {
    let width = whole.recurrence.family().darts(1);
    let multirooted = whole.recurrence == Recurrence::Multirooted;
    let n = whole.root_degree;
    match case {
        RootCase::Disconnects => Box::new(pairs(whole)),
        RootCase::CutsHandle if whole.genus == 0 => Box::new(std::iter::empty()),
        RootCase::CutsHandle => Box::new((1..n.saturating_sub(width)).map(move |p| {
            let mut term = smaller(whole, n - width - p);
            term.genus -= 1;
            term.degrees.insert(0, p);
            let weight = if multirooted { 1 } else { p };
            (weight, vec![term])
        })),
        RootCase::MergesPlain => {
            let merged_degrees = n + 1 - width..=width * (whole.size - 1);
            Box::new(merged_degrees.map(move |p| (1, vec![smaller(whole, p)])))
        }
        RootCase::MergesDistinguished => {
            Box::new(whole.degrees.iter().enumerate().map(move |(j, &degree)| {
                let mut term = smaller(whole, degree + n - width);
                term.degrees.remove(j);
                let weight = if multirooted { degree } else { 1 };
                (weight, vec![term])
            }))
        }
    }
}

/// The arguments once the root is gone. Except for M, faces and hyperedges have changed places.
fn smaller(whole: &SequencedArguments, root_degree: usize) -> SequencedArguments {
    let (faces, hyperedges) = match whole.recurrence {
        Recurrence::Maps => (whole.faces, 0),
        _ => (whole.hyperedges, whole.faces),
    };
    SequencedArguments {
        size: whole.size - 1,
        faces,
        hyperedges,
        root_degree,
        ..whole.clone()
    }
}

fn pairs(whole: &SequencedArguments) -> impl Iterator<Item = Summand> + '_ {
    let width = whole.recurrence.family().darts(1);
    let both = smaller(whole, whole.root_degree.saturating_sub(width));
    let root_degrees = 0..(whole.root_degree + 1).saturating_sub(width);
    let subsets = 0..1_usize << whole.degrees.len();
    let first_pieces = iproduct!(0..=both.genus, 0..=both.size, root_degrees, subsets);
    first_pieces.flat_map(move |(genus, size, root_degree, subset)| {
        let (degrees, other_degrees) = split_by_mask(&whole.degrees, subset);
        let first = SequencedArguments {
            genus,
            size,
            root_degree,
            degrees,
            faces: 0,
            hyperedges: 0,
            ..both
        };
        let second = SequencedArguments {
            genus: both.genus - genus,
            size: both.size - size,
            root_degree: both.root_degree - root_degree,
            degrees: other_degrees,
            ..first
        };
        let fits = |piece: &SequencedArguments| piece.size == 0 || piece.shape().is_some();
        let face_counts = if fits(&first) && fits(&second) {
            both.faces
        } else {
            0
        };
        iproduct!(1..=face_counts, 0..=both.hyperedges).map(move |(faces, hyperedges)| {
            let mut first = first.clone();
            let mut second = second.clone();
            first.faces = faces;
            first.hyperedges = hyperedges;
            if whole.recurrence == Recurrence::Maps {
                second.faces = both.faces - faces;
            } else {
                // The paper's crossed conditions: f₁ + e₂ = e and f₂ + e₁ = f.
                second.faces = both.hyperedges - hyperedges;
                second.hyperedges = both.faces - faces;
            }
            (1, vec![first, second])
        })
    })
}

/// The degrees whose bit is set in `mask`, and the others.
fn split_by_mask(degrees: &[usize], mask: usize) -> (Vec<usize>, Vec<usize>) {
    let mut chosen = Vec::new();
    let mut others = Vec::new();
    for (place, &degree) in degrees.iter().enumerate() {
        if mask >> place & 1 == 1 {
            chosen.push(degree);
        } else {
            others.push(degree);
        }
    }
    (chosen, others)
}
