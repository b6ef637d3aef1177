//! One step of the root decomposition (Theorem 3), on a given hypermap.

use hypermaps::count::sequenced::RootCase;
use hypermaps::{Hypermap, Permutation};
use serde::Serialize;

use super::dart_number::DartNumber;
use super::images::{connected, detached, permutation_of};

/// What is left of a rooted hypermap without its root dart.
///
/// The root is dropped from its hyperedge and from its face. That splits the root vertex if L(root) is at
/// the same vertex, and merges the two vertices if it is not.
///
/// The paper then exchanges hyperedges and faces in the first piece, which explains its crossed
/// conditions. That piece is given here as it lies; [`hypermaps::Duality::SwapHyperedgesFaces`] does the rest.
///
/// ```
/// use hypermaps::count::sequenced::RootCase;
/// use hypermaps_site::teach::Decomposition;
/// use hypermaps::{Hypermap, Permutation};
///
/// let turn = Permutation::from_images(vec![1, 2, 0])?;
/// let step = Decomposition::new(&Hypermap::new(turn.clone(), turn)?, &[]);
/// assert_eq!(step.case, RootCase::CutsHandle);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Serialize, tsify::Tsify)]
pub struct Decomposition {
    pub case: RootCase,
    /// Two pieces if the hypermap falls apart, and otherwise one. `None` is the empty hypermap: the first
    /// piece is empty if the root was a whole hyperedge, and the second if it was a whole face.
    pub pieces: Vec<Option<Piece>>,
}

/// A smaller rooted hypermap.
#[derive(Serialize, tsify::Tsify)]
pub struct Piece {
    /// Its root is its first dart.
    pub hypermap: Hypermap,
    /// For each of its darts, the dart that it was before the step.
    pub origins: Vec<DartNumber>,
    /// One dart of each of its distinguished vertices. A cut handle adds one at the front.
    pub distinguished: Vec<DartNumber>,
}

impl Decomposition {
    /// Removes dart 0. `distinguished` holds one dart of each distinguished vertex besides the root's.
    pub fn new(hypermap: &Hypermap, distinguished: &[usize]) -> Self {
        let r = hypermap.r();
        let l = hypermap.l();
        let partner = l.apply(0);
        let after_root = r.apply(0);
        let after_partner = r.apply(partner);
        let vertices = r.cycles();
        let vertex_of = |dart| vertices.iter().position(|cycle| cycle.contains(&dart));

        let without_root = |permutation: &Permutation| permutation_of(detached(permutation, 0));
        let smaller_l = without_root(l);
        let smaller_r = without_root(&hypermap.face_permutation()).after(&smaller_l.inverse());
        let piece = |root, marks: &[usize]| piece_at(root, [&smaller_r, &smaller_l], marks);

        if vertex_of(partner) != Some(0) {
            let (merged, others): (Vec<_>, Vec<_>) = distinguished
                .iter()
                .partition(|&&dart| vertex_of(dart) == vertex_of(partner));
            let root = if after_root == 0 {
                after_partner
            } else {
                after_root
            };
            let case = if merged.is_empty() {
                RootCase::MergesPlain
            } else {
                RootCase::MergesDistinguished
            };
            return Self {
                case,
                pieces: vec![Some(piece(root, &others))],
            };
        }
        let first = (partner != 0).then(|| piece(after_root, distinguished));
        let has_partner = |first: &Piece| first.origins.contains(&DartNumber::of(after_partner));
        if first.as_ref().is_some_and(has_partner) {
            let marks = [&[after_partner], distinguished].concat();
            return Self {
                case: RootCase::CutsHandle,
                pieces: vec![Some(piece(after_root, &marks))],
            };
        }
        let second = (after_partner != 0).then(|| piece(after_partner, distinguished));
        Self {
            case: RootCase::Disconnects,
            pieces: vec![first, second],
        }
    }
}

/// The component of `root`. Its other darts keep their order.
fn piece_at(root: usize, [r, l]: [&Permutation; 2], marks: &[usize]) -> Piece {
    let mut is_reached = vec![false; r.darts()];
    let mut pending = vec![root];
    while let Some(dart) = pending.pop() {
        if !is_reached[dart] {
            is_reached[dart] = true;
            pending.extend([r.apply(dart), l.apply(dart)]);
        }
    }
    let mut origins = vec![root];
    origins.extend((0..r.darts()).filter(|&dart| is_reached[dart] && dart != root));

    let mut names = vec![None; r.darts()];
    for (name, &dart) in origins.iter().enumerate() {
        names[dart] = Some(name);
    }
    let images = |permutation: &Permutation| {
        let image = |&dart: &usize| names[permutation.apply(dart)];
        origins.iter().filter_map(image).collect()
    };
    let marks = marks
        .iter()
        .filter_map(|&dart| names.get(dart).copied().flatten());
    Piece {
        hypermap: connected(images(r), images(l)),
        distinguished: marks.map(DartNumber::of).collect(),
        origins: DartNumber::all(origins),
    }
}
