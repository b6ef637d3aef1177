//! The flat view. All but `view` is the layout, which knows nothing of colours, labels or file formats.
//!
//! The surface is opened into the plane (`plane`, `torus`, `polygon`), `tutte` or `radial` gives a drawing
//! with no crossing, `relax` makes it a good one, and `fit` smooths it and has `verify` check it.
//! Where that fails, `grid` gives a plain drawing that always has room.

mod contacts;
mod cut;
mod embedding;
mod energy;
mod faces;
mod figure;
mod fit;
mod grid;
mod least_squares;
mod outline;
mod parallelogram;
mod plane;
mod polygon;
mod radial;
mod relax;
mod smooth;
mod start;
mod surface;
mod symmetry;
mod torus;
mod tree;
mod tutte;
mod verify;
mod view;

use hypermaps::{Hypermap, Permutation, Progress, Result};

pub(crate) use embedding::Role;
pub(crate) use figure::Figure;
use surface::Surface;

use crate::cells::Cells;
use crate::geometry::rotated;
use crate::options::check_outer_face;
use crate::{PictureStyle, limits};
use cut::Cut;
use embedding::{Chain, Embedding, NodeKind};
use relax::Budget;
use start::Start;
use symmetry::Symmetry;

/// Relaxing does not recover from gaps smaller than this, in dart lengths. More gives up symmetric starts
/// that could have been saved; less wastes time on hopeless ones.
const LEAST_CLEARANCE: f64 = 1e-7;
/// If a relaxed drawing still has a gap smaller than this, the other start is tried too, which doubles the
/// time.
const UNJAMMED: f64 = 2e-3;
/// How much straighter than other darts a leaf is, and the middle of an edge than other nodes. More makes
/// their neighbours bend instead.
const LEAF_STIFFNESS: f64 = 6.0;
const EDGE_ANGLE_WEIGHT: f64 = 12.0;

/// The places of a hypermap's nodes and darts on its surface. It is the slow part of a picture, and
/// serves any number of [`Drawing`](crate::Drawing)s.
///
/// Isomorphic hypermaps get the same layout, so a change of root or of labels moves nothing. A
/// chiral hypermap and its mirror image get layouts that are mirror images.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) cells: Cells,
    embedding: Embedding,
    /// In genus 0, a dart of the face that was asked to lie outside.
    outer_face: Option<usize>,
    /// What it was given, and what the outlines of its regions may take again.
    budget: Budget,
}

impl Layout {
    /// Lays a hypermap out. In genus 0 the face of the dart `outer_face` goes outside; without one, a
    /// face is chosen that makes a good picture. Other surfaces have no outside, and ignore it.
    pub fn new(hypermap: &Hypermap, outer_face: Option<usize>, progress: Progress) -> Result<Self> {
        Self::within(Budget::PICTURE, hypermap, outer_face, progress)
    }

    /// The same with less work, which makes a large hypermap plainer.
    #[doc(hidden)]
    pub fn for_thumbnail(
        hypermap: &Hypermap,
        outer_face: Option<usize>,
        progress: Progress,
    ) -> Result<Self> {
        Self::within(Budget::THUMBNAIL, hypermap, outer_face, progress)
    }

    fn within(
        budget: Budget,
        hypermap: &Hypermap,
        outer_face: Option<usize>,
        progress: Progress,
    ) -> Result<Self> {
        limits::DARTS.check(hypermap.darts())?;
        check_outer_face(hypermap, outer_face)?;
        let canonical = Canonical::new(hypermap, outer_face);
        let mut best = None;
        let mut widest = 0.0;
        let mut left = budget;
        for mut embedding in starts(opened(&canonical.cells, canonical.outer_face)) {
            if improve(&mut embedding, &canonical.cells, &mut left, progress).is_none() {
                continue;
            }
            let clearance = embedding.clearance();
            if clearance > widest && canonical.passes_check(&embedding, budget) {
                best = Some(embedding);
                widest = clearance;
            }
            if widest > UNJAMMED {
                break;
            }
        }
        Ok(Self {
            cells: Cells::new(hypermap.clone()),
            embedding: canonical.restored(best.unwrap_or_else(|| canonical.on_grid())),
            outer_face,
            budget,
        })
    }

    /// The checked geometry that a style needs. If the layout has no room for that style, the grid has.
    pub(crate) fn figure(&self, style: PictureStyle, progress: Progress) -> Result<Figure> {
        figure_of(&self.embedding, &self.cells, style, self.budget, progress).or_else(|_| {
            let canonical = Canonical::new(&self.cells.hypermap, self.outer_face);
            let grid = canonical.restored(canonical.on_grid());
            figure_of(&grid, &self.cells, style, self.budget, progress)
        })
    }
}

/// What is laid out in place of a hypermap: the lesser of its canonical form and that of its mirror image.
struct Canonical {
    cells: Cells,
    outer_face: Option<usize>,
    /// The hypermap or its mirror image, whichever was taken, and the name there of each canonical dart.
    original: Cells,
    names: Permutation,
    is_mirrored: bool,
}

impl Canonical {
    fn new(hypermap: &Hypermap, outer_face: Option<usize>) -> Self {
        let canonical = hypermap.canonical();
        let mirror = hypermap.mirror();
        if mirror.canonical() < canonical {
            // The face on the right of x is on its left in the mirror.
            let outer_face = outer_face.map(|dart| mirror.r().apply(dart));
            return Self {
                is_mirrored: true,
                ..Self::new(&mirror, outer_face)
            };
        }
        let names = canonical
            .isomorphism_to(hypermap)
            .expect("a hypermap is isomorphic to its canonical form");
        let cells = Cells::new(canonical);
        Self {
            outer_face: outer_face.map(|dart| cells.faces.holding(names.inverse().apply(dart))[0]),
            cells,
            original: Cells::new(hypermap.clone()),
            names,
            is_mirrored: false,
        }
    }

    fn on_grid(&self) -> Embedding {
        let begin = opened(&self.cells, self.outer_face);
        begin(Start::Grid)
    }

    fn passes_check(&self, embedding: &Embedding, budget: Budget) -> bool {
        let renamed = self.renamed(embedding.clone());
        figure_of(
            &renamed,
            &self.original,
            PictureStyle::Bipartite,
            budget,
            &mut |_| {},
        )
        .is_ok()
    }

    fn renamed(&self, mut embedding: Embedding) -> Embedding {
        for chain in &mut embedding.chains {
            if let Role::Dart(dart) = &mut chain.role {
                *dart = self.names.apply(*dart);
            }
        }
        embedding
    }

    /// A drawing of the canonical form, as one of the hypermap itself.
    fn restored(&self, embedding: Embedding) -> Embedding {
        let mut embedding = self.renamed(embedding);
        if self.is_mirrored {
            embedding.reflect();
        }
        embedding
    }
}

fn figure_of(
    embedding: &Embedding,
    cells: &Cells,
    style: PictureStyle,
    mut budget: Budget,
    progress: Progress,
) -> Result<Figure> {
    let mut embedding = embedding.clone();
    if cells.hypermap.genus() == 1 {
        // A side may pass through the unseen middles of edges, if that centres a symmetric map.
        let is_symmetric = cells.hypermap.automorphism_count() > 1;
        parallelogram::place(&mut embedding, style != PictureStyle::Map || !is_symmetric);
    }
    if style.has_regions() {
        outline::add_outlines(&mut embedding, cells);
        let mut relaxed = embedding.clone();
        // Should that jam, the outlines as they began make thin regions, but true ones.
        if relax::relax(&mut relaxed, &[], relax::WHOLE, &mut budget, progress).is_some()
            && let Ok(figure) = Figure::new(&relaxed, cells)
        {
            return Ok(figure);
        }
    }
    Figure::new(&embedding, cells)
}

/// Opens the surface into the plane, and gives the first drawing there for any start.
fn opened(cells: &Cells, outer_face: Option<usize>) -> impl Fn(Start) -> Embedding {
    let genus = cells.hypermap.genus();
    let outer_face =
        (genus == 0).then(|| outer_face.unwrap_or_else(|| plane::best_outer_face(cells)));
    let polygon = (genus > 1).then(|| polygon::open(cells, &Cut::best(cells)));
    move |start| match (outer_face, polygon.clone()) {
        (Some(dart), _) => plane::start(cells, dart, start),
        (_, Some(mut embedding)) => {
            start.place(&mut embedding);
            embedding
        }
        _ => torus::start(cells, start),
    }
}

/// First drawings, the more promising first. Tutte's is symmetric and well spread, unless it is badly
/// crowded somewhere.
fn starts(begin: impl Fn(Start) -> Embedding) -> impl Iterator<Item = Embedding> {
    let tutte = begin(Start::Tutte);
    let is_roomy = tutte.clearance() > LEAST_CLEARANCE;
    let (first, last) = if is_roomy {
        (Some(tutte), None)
    } else {
        (None, Some(tutte))
    };
    let radial = std::iter::once_with(move || begin(Start::Radial));
    itertools::chain!(first, radial, last)
}

fn improve(
    embedding: &mut Embedding,
    cells: &Cells,
    budget: &mut Budget,
    progress: Progress,
) -> Option<()> {
    let symmetries = Symmetry::all(cells);
    let genus = cells.hypermap.genus();
    stiffen(embedding, cells);
    relax::relax(embedding, &symmetries, relax::ROUGH, budget, progress)?;
    // A symmetric pattern on the torus is left as it is, wherever the sides then have to go.
    if genus == 1 && cells.hypermap.automorphism_count() == 1 {
        parallelogram::confine(embedding);
    }
    relax::relax(embedding, &symmetries, relax::FINE, budget, progress)?;
    embedding.is_confined = false;
    if genus == 0 {
        plane::turn_upright(embedding);
    } else if genus > 1
        && let Some(&rotation) = symmetry::upright_mirrors(embedding).first()
    {
        embedding.transform(|at| rotated(at, rotation));
    }
    Some(())
}

/// A leaf should be straight even where its neighbours have to bend for it. So should all the edges of a
/// polyhedron with three faces at each corner, such as the cube. An edge of a map should not bend
/// more at its middle than elsewhere.
fn stiffen(embedding: &mut Embedding, cells: &Cells) {
    let degrees =
        |dart| [&cells.vertices, &cells.hyperedges].map(|cycles| cycles.holding(dart).len());
    let is_polygon = |face: &Vec<usize>| {
        let corners = face.iter().flat_map(|&dart| degrees(dart));
        cells.is_simple(face) && corners.filter(|&degree| degree == 3).count() >= 3
    };
    let is_subcubic = (0..cells.darts())
        .flat_map(degrees)
        .all(|degree| degree <= 3);
    let is_polyhedron = is_subcubic && cells.faces.all.iter().all(is_polygon);
    for node in &mut embedding.nodes {
        if node.kind == NodeKind::Hyperedge && cells.hypermap.is_map() {
            node.angle_weight = EDGE_ANGLE_WEIGHT;
        }
    }
    for chain in &mut embedding.chains {
        match chain.role {
            Role::Dart(_) if is_polyhedron => chain.stiffness = Chain::RIGID / 10.0,
            Role::Dart(dart) if degrees(dart).contains(&1) => chain.stiffness = LEAF_STIFFNESS,
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use hypermaps::generate::{Listing, Selection};
    use hypermaps::{Family, Kind};

    use super::*;

    /// With nothing relaxed, as when all else has failed.
    fn assert_passes(mut embedding: Embedding, cells: &Cells) {
        if cells.hypermap.genus() == 1 {
            parallelogram::place(&mut embedding, true);
        }
        assert!(Figure::new(&embedding, cells).is_ok(), "{}", cells.hypermap);
        outline::add_outlines(&mut embedding, cells);
        assert!(Figure::new(&embedding, cells).is_ok(), "{}", cells.hypermap);
    }

    fn assert_grid_passes(hypermap: Hypermap, outer_face: Option<usize>) {
        let cells = Cells::new(hypermap);
        let mut embedding = opened(&cells, outer_face)(Start::Grid);
        assert_passes(embedding.clone(), &cells);
        embedding.reflect();
        assert_passes(embedding, &Cells::new(cells.hypermap.mirror()));
    }

    #[test]
    fn the_grid_holds_every_rooted_hypermap_to_five_darts() {
        for darts in 1..=5 {
            let selection = Selection::new(Family::Hypermaps, Kind::Rooted, darts);
            for hypermap in Listing::new(&selection).unwrap() {
                assert_grid_passes(hypermap, Some(0));
            }
        }
    }

    /// One vertex has all the darts. These give the most lanes, the most arches and the widest fans.
    #[test]
    fn the_grid_holds_the_most_crowded_hypermaps() {
        let darts = limits::DARTS.max;
        let turn = |step| {
            let images = (0..darts).map(|dart| (dart + step) % darts);
            Permutation::from_images(images.collect()).unwrap()
        };
        for step in [0, 1, darts / 2, darts - 1, darts - 2] {
            assert_grid_passes(Hypermap::new(turn(1), turn(step)).unwrap(), None);
        }
    }
}
