//! What a caller may choose about a picture.

use hypermaps::{Error, Hypermap, Result};
use serde::{Deserialize, Serialize};

/// Which view of a hypermap is drawn. All the views of one layout have their vertices in the same places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PictureStyle {
    /// White vertices, black hyperedges, and one curve for each dart.
    #[default]
    Bipartite,
    /// Each hyperedge is a shaded region that touches its vertices, once for each dart.
    Regions,
    /// The map whose faces have two colours: dark for hyperedges and light for faces. Dart x is the
    /// arrow from its vertex to the vertex of L(x).
    Medial,
    /// An ordinary map, in which the two darts of each hyperedge are the halves of one edge.
    Map,
}

impl PictureStyle {
    pub(crate) fn has_regions(self) -> bool {
        matches!(self, Self::Regions | Self::Medial)
    }
}

/// What a drawing shows. Start from `DrawingOptions::default()`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct DrawingOptions {
    /// The view.
    pub style: PictureStyle,
    /// Marks the first dart as the root.
    pub rooted: bool,
    /// Labels the darts. On by default.
    pub labels: bool,
    /// One label for each dart, in order, or none for the numbers from 1. Markup in them stays text.
    pub names: Vec<String>,
    /// Tints the faces. On by default.
    pub tints: bool,
    /// Draws boldly, for a picture that will be shown small.
    pub thumbnail: bool,
    /// Draws the vertices black and the hyperedges white, as Lando and Zvonkin do.
    pub black_vertices: bool,
    /// The least size of a dart's label, in pixels, for a page that shows the picture small.
    #[doc(hidden)]
    pub least_label: u8,
}

impl Default for DrawingOptions {
    fn default() -> Self {
        Self {
            style: PictureStyle::default(),
            rooted: false,
            labels: true,
            names: Vec::new(),
            tints: true,
            thumbnail: false,
            black_vertices: false,
            least_label: 0,
        }
    }
}

impl DrawingOptions {
    /// Refuses options that do not suit a hypermap. [`Drawing::new`](crate::Drawing::new) does so too, but
    /// only after the wait for a layout.
    pub fn check(&self, hypermap: &Hypermap) -> Result<()> {
        if self.style == PictureStyle::Map && !hypermap.is_map() {
            return Err(Error::Invalid(
                "The map style needs two darts in every hyperedge. Choose another style.".into(),
            ));
        }
        if !self.names.is_empty() && self.names.len() != hypermap.darts() {
            return Err(Error::Invalid(format!(
                "There are {} names for {} darts. Give one name for each dart.",
                self.names.len(),
                hypermap.darts()
            )));
        }
        Ok(())
    }

    /// Whether the node of a vertex, or else that of a hyperedge, is white.
    pub(crate) fn is_white(&self, is_vertex: bool) -> bool {
        is_vertex != self.black_vertices
    }

    /// The label of a dart: printable, and short enough to stand beside a curve.
    pub(crate) fn name(&self, dart: usize) -> String {
        /// In characters. A longer name would say more, but find no room beside its dart.
        const LONGEST: usize = 12;
        let Some(name) = self.names.get(dart) else {
            return (dart + 1).to_string();
        };
        let mut printable = name
            .chars()
            .filter(|c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}'));
        let mut label: String = printable.by_ref().take(LONGEST).collect();
        if printable.next().is_some() {
            label.push('…');
        }
        label
    }
}

/// Refuses a dart of the outer face that a hypermap does not have.
pub(crate) fn check_outer_face(hypermap: &Hypermap, outer_face: Option<usize>) -> Result<()> {
    if let Some(dart) = outer_face.filter(|&dart| dart >= hypermap.darts()) {
        return Err(Error::Invalid(format!(
            "There is no dart {}. Name the outer face by one of the darts 1 to {}.",
            dart.saturating_add(1),
            hypermap.darts()
        )));
    }
    Ok(())
}
