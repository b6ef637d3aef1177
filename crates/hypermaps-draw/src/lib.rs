//! Pictures of hypermaps on their surfaces, with no crossing: genus 0 in the plane, genus 1 on a flat
//! torus, and higher genus in a polygon whose sides are glued in pairs. R and L turn counter-clockwise.
//!
//! A [`Layout`] places the nodes and darts. A [`Drawing`] checks that geometry against the hypermap,
//! dresses it in a [`PictureStyle`], and writes SVG or TikZ. The same input always gives the same picture.
//! There are two other views: a [`SurfaceLayout`] on a sphere, a doughnut or a pretzel, and the [`TrueShape`].
//!
//! ```
//! use hypermaps::{Hypermap, Permutation};
//! use hypermaps_draw::{Drawing, Layout, DrawingOptions};
//!
//! let turn = Permutation::from_images(vec![1, 2, 0])?;
//! let torus = Hypermap::new(turn.clone(), turn)?;
//! let layout = Layout::new(&torus, None, &mut |_| {})?;
//! let mut options = DrawingOptions::default();
//! options.rooted = true;
//! let svg = Drawing::new(&layout, &options, &mut |_| {})?.svg();
//! assert_eq!(svg.matches(r#"data-node="vertex""#).count(), 1);
//! # Ok::<(), hypermaps::Error>(())
//! ```

pub mod limits;

mod cells;
mod drawing;
mod flat;
mod frame;
mod geometry;
mod labels;
mod options;
mod plane;
mod sheet;
mod surface;
mod svg;
mod tikz;
mod true_shape;

pub use drawing::Drawing;
#[doc(hidden)]
pub use drawing::shown::{Showing, ShownDrawing};
pub use flat::Layout;
#[doc(inline)]
pub use hypermaps_conformal::{Estimate, Modulus};
pub use options::{DrawingOptions, PictureStyle};
#[doc(hidden)]
pub use plane::{Plane, PlaneCamera};
#[doc(hidden)]
pub use sheet::Sheet;
pub use surface::SurfaceLayout;
#[doc(hidden)]
pub use surface::{SurfaceModel, Turn};
pub use true_shape::TrueShape;
#[doc(hidden)]
pub use true_shape::{Aim, Finish, Gesture, ShapeCamera};
