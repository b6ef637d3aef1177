//! Where everything goes. This knows nothing of colours, labels or file formats.
//!
//! The surface is opened into the plane (`plane`, `torus`, `polygon`), `tutte` gives a drawing with no
//! crossing, `relax` makes it a good one, and `figure` smooths it and has `verify` check it.

mod contacts;
mod cut;
mod energy;
mod figure;
mod least_squares;
mod net;
mod outline;
mod plane;
mod polygon;
mod relax;
mod smooth;
mod symmetry;
mod torus;
mod tutte;
mod verify;

use hypermaps::{Error, Hypermap, Progress, Result};

pub(crate) use figure::{FRAME, Figure, SIZE, Surface};
pub(crate) use net::Role;

use crate::cells::Cells;
use crate::geometry::{rotated, tune};
use crate::limits;
use cut::Cut;
use energy::Energy;
use net::Net;

/// The places of a hypermap's nodes and darts on its surface. It is the slow part of a picture, and
/// serves any number of [`Drawing`](crate::Drawing)s.
///
/// Isomorphic hypermaps get the same layout, so a change of root or of labels moves nothing.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) cells: Cells,
    net: Net,
    sides: Vec<polygon::Side>,
}

impl Layout {
    /// Lays a hypermap out. In genus 0 the face of the dart `outer_face` goes outside; without one, a
    /// face is chosen that makes a good picture. Other surfaces have no outside, and ignore it.
    pub fn new(hypermap: &Hypermap, outer_face: Option<usize>, progress: Progress) -> Result<Self> {
        limits::DARTS.check(hypermap.darts())?;
        if let Some(dart) = outer_face.filter(|&dart| dart >= hypermap.darts()) {
            return Err(Error::Invalid(format!(
                "There is no dart {}. Name the outer face by one of the darts 1 to {}.",
                dart.saturating_add(1),
                hypermap.darts()
            )));
        }
        let standard = Cells::new(hypermap.canonical());
        let names = standard
            .hypermap
            .isomorphism_to(hypermap)
            .expect("a hypermap is isomorphic to its canonical form");
        let outer_face =
            outer_face.map(|dart| standard.faces.holding(names.inverse().apply(dart))[0]);
        let (mut net, sides) = start(&standard, outer_face)?;
        stiffen_leaves(&mut net);
        relax::relax(&mut net, progress).ok_or_else(too_crowded)?;
        match hypermap.genus() {
            0 => plane::turn_upright(&mut net),
            1 => torus::frame(&mut net),
            _ => {
                let rotation = symmetry::upright_mirror(&net).unwrap_or(0.0);
                net.transform(|at| rotated(at, rotation));
            }
        }
        for chain in &mut net.chains {
            if let Role::Dart(dart) = &mut chain.role {
                *dart = names.apply(*dart);
            }
        }
        Ok(Self {
            cells: Cells::new(hypermap.clone()),
            net,
            sides,
        })
    }

    /// The checked geometry of the bipartite map.
    pub(crate) fn figure(&self) -> Result<Figure> {
        Figure::new(&self.net, &self.sides, &self.cells)
    }

    /// The same with a region round each hyperedge.
    pub(crate) fn figure_with_regions(&self, progress: Progress) -> Result<Figure> {
        let mut net = self.net.clone();
        outline::add_outlines(&mut net, &self.cells);
        relax::relax(&mut net, progress).ok_or_else(too_crowded)?;
        Figure::new(&net, &self.sides, &self.cells)
    }
}

/// The best of Tutte's drawings. One is enough unless it is badly crowded somewhere.
fn start(cells: &Cells, outer_face: Option<usize>) -> Result<(Net, Vec<polygon::Side>)> {
    const ROOMY_ENERGY_PER_DART: f64 = 150.0;
    let genus = cells.hypermap.genus();
    let outer_face =
        (genus == 0).then(|| outer_face.unwrap_or_else(|| plane::best_outer_face(cells)));
    let cut = (genus > 1).then(|| Cut::best(cells));
    let mut best = (f64::INFINITY, Err(too_crowded()));
    for ties in tutte::TIES {
        let ties = ties * tune(18, 1.0);
        let (net, sides) = match (outer_face, &cut) {
            (Some(dart), _) => (plane::start(cells, dart, ties), Vec::new()),
            (_, Some(cut)) => polygon::start(cells, cut, ties),
            _ => (torus::start(cells, ties), Vec::new()),
        };
        let energy = Energy::new(&net)
            .at(&net)
            .map_or(f64::INFINITY, |squares| squares.total());
        if tune(39, 0.0) > 0.0 {
            eprintln!("ties {ties} energy {energy}");
        }
        if energy < best.0 {
            best = (energy, Ok((net, sides)));
        }
        if energy < ROOMY_ENERGY_PER_DART * cells.darts() as f64 {
            break;
        }
    }
    best.1
}

/// A leaf should be straight even where its neighbours have to bend for it.
fn stiffen_leaves(net: &mut Net) {
    for node in &net.nodes {
        if let [end] = node.around[..] {
            net.chains[end / 2].stiffness = tune(19, 6.0);
        }
    }
}

fn too_crowded() -> Error {
    Error::Invalid(
        "This hypermap is nested too deeply to be drawn without crossings. \
         Try another outer face or style, or one of its duals."
            .into(),
    )
}
