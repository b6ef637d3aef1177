//! Where the picture is seen from, and how dragging, zooming and centring move that.

use hypermaps::{Error, Result};
use hypermaps_conformal::complex::{abs, argument, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::{dart_edge, vertex_edge};
use num_complex::Complex64 as Complex;
use serde::{Deserialize, Serialize};

use super::atlas::{Atlas, Tile};
use crate::frame::SIZE;

/// Here the packing's rounding is still a fraction of a pixel.
const MOST_ZOOM: f64 = 1e8;
/// The anchor is a dart near the middle. From one that a link puts past this, no picture could be found.
const FARTHEST_ANCHOR: f64 = 1e4;
/// How far out, as a share of the radius, the sphere and the disc can be gripped and pulled.
const GRIP: [f64; 2] = [0.9, 0.97];
const GLIDE_VIEWS: u32 = 36;
/// A part with no dart this long, in pixels, is zoomed until it has one of the second length.
const CROWDED: [f64; 2] = [22.0, 110.0];

/// A view of a true shape, as plain numbers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ShapeCamera {
    anchor: usize,
    frame: [f64; 4],
    zoom: f64,
}

/// The view is tied to a dart near its middle, and passed on from dart to dart, so that its numbers stay
/// small however far it goes. On the sphere the frame turns the whole surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pose {
    pub(super) anchor: Tile,
    pub(super) zoom: f64,
}

impl From<Pose> for ShapeCamera {
    fn from(Pose { anchor, zoom }: Pose) -> Self {
        let Isometry { a, b, .. } = anchor.frame;
        Self {
            anchor: anchor.dart,
            frame: [a.re, a.im, b.re, b.im],
            zoom,
        }
    }
}

impl ShapeCamera {
    pub(super) fn pose(&self, atlas: &Atlas) -> Result<Pose> {
        let [a, b] = [0, 2].map(|k| Complex::new(self.frame[k], self.frame[k + 1]));
        let frame = atlas.geometry().isometry(a, b);
        let drift = abs(frame.normalised().a - a);
        if self.anchor < atlas.cells.darts()
            && abs(b) < FARTHEST_ANCHOR
            && drift < 1e-3 * (1.0 + abs(a))
            && (1.0..=MOST_ZOOM).contains(&self.zoom)
        {
            return Ok(Pose {
                anchor: Tile {
                    dart: self.anchor,
                    frame,
                },
                zoom: self.zoom,
            });
        }
        Err(Error::Invalid(
            "This view does not belong to this hypermap. Reset the view.".into(),
        ))
    }
}

impl Pose {
    /// After a motion of the whole picture.
    pub(super) fn moved(self, by: Isometry, atlas: &Atlas) -> Self {
        let mut anchor = Tile {
            frame: by * self.anchor.frame,
            ..self.anchor
        };
        if atlas.geometry() != Geometry::Spherical {
            anchor = atlas.around_origin(anchor)[0];
        }
        anchor.frame = anchor.frame.normalised();
        Self { anchor, ..self }
    }

    /// A pixel, in the units of the plane, or in radii of the disc or the sphere.
    fn unscaled(self, [x, y]: [f64; 2], scale: f64) -> Complex {
        Complex::new(x - SIZE / 2.0, SIZE / 2.0 - y) / (scale * self.zoom)
    }
}

/// A drag, a pinch or a turn of the wheel: what is at one pixel goes to another, as the picture grows.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Gesture {
    from: [f64; 2],
    to: [f64; 2],
    growth: f64,
}

impl Gesture {
    pub(super) fn applied(&self, pose: Pose, atlas: &Atlas, scale: f64) -> Result<Pose> {
        let is_near = self
            .from
            .iter()
            .chain(&self.to)
            .all(|pixel| pixel.abs() < 100.0 * SIZE);
        if !(is_near && self.growth > 0.0) {
            return Err(Error::Invalid(
                "A gesture needs pixels near the picture, and a growth above 0.".into(),
            ));
        }
        let geometry = atlas.geometry();
        let zoomed = Pose {
            zoom: (pose.zoom * self.growth).clamp(1.0, MOST_ZOOM),
            ..pose
        };
        let from = pose.unscaled(self.from, scale);
        let to = zoomed.unscaled(self.to, scale);
        let grip = within(from, GRIP[0], geometry);
        let ends =
            [grip, within(grip + to - from, GRIP[1], geometry)].map(|at| charted(at, geometry));
        Ok(zoomed.moved(geometry.translation_between(ends[0], ends[1]), atlas))
    }
}

fn within(at: Complex, radius: f64, geometry: Geometry) -> Complex {
    if geometry == Geometry::Flat {
        at
    } else {
        at * (radius / abs(at)).min(1.0)
    }
}

/// The sphere is seen from afar, but moved in its stereographic chart.
fn charted(at: Complex, geometry: Geometry) -> Complex {
    if geometry == Geometry::Spherical {
        at / (1.0 + (1.0 - at.norm_sqr()).sqrt())
    } else {
        at
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
enum AimKind {
    Dart,
    Vertex,
    Hyperedge,
    Face,
}

/// A part to bring to the middle of the picture.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Aim {
    kind: AimKind,
    /// From 1.
    dart: usize,
    /// The pixel whose nearest copy of the part is meant.
    near: [f64; 2],
}

impl Aim {
    pub(super) fn glide(&self, pose: Pose, atlas: &Atlas, scale: f64) -> Result<Vec<ShapeCamera>> {
        let mut poses = self.way(pose, atlas, scale, GLIDE_VIEWS)?;
        // In the disc, rounding at the start grows as e to the distance, so the end takes aim again.
        let again = Self {
            near: [SIZE / 2.0; 2],
            ..*self
        };
        let end = poses.pop().unwrap_or(pose);
        poses.extend(again.way(end, atlas, scale, 1)?);
        Ok(poses.into_iter().map(ShapeCamera::from).collect())
    }

    fn way(&self, pose: Pose, atlas: &Atlas, scale: f64, views: u32) -> Result<Vec<Pose>> {
        let cells = &atlas.cells;
        let geometry = atlas.geometry();
        let Some(dart) = self
            .dart
            .checked_sub(1)
            .filter(|&dart| dart < cells.darts())
        else {
            return Err(Error::Invalid(format!(
                "There is no dart {}. Choose one from 1 to {}.",
                self.dart,
                cells.darts()
            )));
        };
        let (darts, edge, time) = match self.kind {
            AimKind::Dart => (&[dart][..], dart_edge(0), 0.5),
            AimKind::Vertex => (cells.vertices.holding(dart), dart_edge(0), 0.0),
            AimKind::Hyperedge => (cells.hyperedges.holding(dart), dart_edge(0), 1.0),
            AimKind::Face => (cells.faces.holding(dart), vertex_edge(0), 1.0),
        };
        let target = |dart| atlas.metric.curves[dart_edge(dart) + edge].at(time);
        let (heading, distance) = if geometry == Geometry::Spherical {
            let at = pose.anchor.frame.quaternion() * target(dart);
            (to_plane(at), libm::atan2(abs(to_plane(at)), at.z))
        } else {
            let there =
                geometry.translation_to(within(pose.unscaled(self.near, scale), 0.99, geometry));
            let mut tiles = atlas.around_origin(Tile {
                frame: there.inverse() * pose.anchor.frame,
                ..pose.anchor
            });
            let domain = atlas.domain(tiles[0]).into_iter().enumerate();
            tiles.extend(
                domain
                    .flat_map(|(face, frame)| atlas.border(face, frame))
                    .flatten(),
            );
            let copies = tiles.iter().filter(|tile| darts.contains(&tile.dart));
            let places = copies.map(|tile| tile.frame.apply(to_plane(target(tile.dart))));
            let at = there.apply(
                places
                    .min_by_key(|at| at.norm_sqr().to_bits())
                    .unwrap_or_default(),
            );
            let flat = geometry == Geometry::Flat;
            (
                at,
                if flat {
                    abs(at)
                } else {
                    2.0 * libm::atanh(abs(at).min(1.0 - 1e-9))
                },
            )
        };
        let longest = darts
            .iter()
            .map(|&dart| atlas.span(dart) * scale)
            .fold(0.0, f64::max);
        let zoom = if longest < CROWDED[0] {
            (CROWDED[1] / longest).min(MOST_ZOOM)
        } else {
            1.0
        };
        let turn = geometry.rotation(argument(heading));
        let mut last = (pose, 0.0);
        let view = |k: u32| {
            let time = f64::from(k) / f64::from(views);
            let eased = time * time * (3.0 - 2.0 * time);
            let now = (zoom * libm::pow(pose.zoom / zoom, 1.0 - eased)).clamp(1.0, MOST_ZOOM);
            // The travel is done while the picture is small, so that it looks even.
            let share = if zoom > pose.zoom {
                1.0 - (1.0 - eased) * pose.zoom / now
            } else {
                eased * zoom / now
            };
            let slide = turn * geometry.translation(distance * (last.1 - share)) * turn.inverse();
            last = (
                Pose {
                    zoom: now,
                    ..last.0.moved(slide, atlas)
                },
                share,
            );
            last.0
        };
        Ok((1..=views).map(view).collect())
    }
}
