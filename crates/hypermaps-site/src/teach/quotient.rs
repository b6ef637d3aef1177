use hypermaps::analysis::limits::DARTS;
use hypermaps::{Hypermap, Permutation, Result};
use serde::Serialize;

use super::dart_number::{DartNumber, cycle_from};
use super::images::connected;

/// A hypermap divided by one of its automorphisms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct Quotient {
    /// The cycles of the automorphism. The k-th of them is dart k of the quotient.
    pub orbits: Vec<Vec<DartNumber>>,
    /// What R and L do to those cycles.
    pub hypermap: Hypermap,
    /// The branch points, by the kind of cycle that they are.
    pub vertices: Vec<BranchPoint>,
    pub hyperedges: Vec<BranchPoint>,
    pub faces: Vec<BranchPoint>,
}

/// A cycle of the quotient that is shorter than the cycles above it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct BranchPoint {
    /// One of its darts in the quotient.
    pub dart: DartNumber,
    /// How many times shorter it is.
    pub index: usize,
}

impl Quotient {
    /// Divides by the first automorphism of the greatest order.
    ///
    /// ```
    /// let star = hypermaps::notation::read("(1,2,3), (1)(2)(3)")?.hypermap;
    /// let quotient = hypermaps_site::teach::Quotient::of(&star)?;
    /// assert_eq!((quotient.hypermap.darts(), quotient.vertices[0].index), (1, 3));
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        DARTS.check(hypermap.darts())?;
        // The cycles of an automorphism are all as long as its order.
        let orbits = hypermap
            .automorphisms()
            .map(|automorphism| automorphism.cycles())
            .min_by_key(Vec::len)
            .expect("the identity is an automorphism");
        let mut orbit_of = vec![0; hypermap.darts()];
        for (place, orbit) in orbits.iter().enumerate() {
            for &dart in orbit {
                orbit_of[dart] = place;
            }
        }
        let images_below = |above: &Permutation| {
            let image = |orbit: &Vec<usize>| orbit_of[above.apply(orbit[0])];
            orbits.iter().map(image).collect()
        };
        let quotient = connected(images_below(hypermap.r()), images_below(hypermap.l()));
        let branch_points = |above: &Permutation, below: &Permutation| {
            let points = below.cycles().into_iter().map(|cycle| BranchPoint {
                dart: DartNumber::of(cycle[0]),
                index: cycle_from(above, orbits[cycle[0]][0]).len() / cycle.len(),
            });
            points.filter(|point| point.index > 1).collect()
        };
        Ok(Self {
            vertices: branch_points(hypermap.r(), quotient.r()),
            hyperedges: branch_points(hypermap.l(), quotient.l()),
            faces: branch_points(&hypermap.face_permutation(), &quotient.face_permutation()),
            orbits: orbits.iter().map(DartNumber::all).collect(),
            hypermap: quotient,
        })
    }
}
