//! Where the picture is seen from, and how dragging, zooming and centring move that.

use glam::DVec3;
use hypermaps::{Error, Result};
use hypermaps_conformal::complex::{abs, argument, to_plane};
use hypermaps_conformal::isometry::{Geometry, Isometry};
use hypermaps_conformal::subdivision::{dart_edge, vertex_edge};
use num_complex::Complex64 as Complex;
use serde::{Deserialize, Serialize};

use super::cover::{Cover, Tile};
use crate::frame::SIZE;
use crate::geometry::least_by;

/// Here the packing's rounding is still a fraction of a pixel.
const MOST_ZOOM: f64 = 1e8;
/// The anchor is a dart near the middle. From one that a link puts past this, no picture could be found.
const FARTHEST_ANCHOR: f64 = 1e4;
/// How far out, as a share of the radius, the sphere and the disc can be gripped, and how far pulled.
const FARTHEST_GRIP: f64 = 0.9;
const FARTHEST_PULL: f64 = 0.97;
const GLIDE_VIEWS: u32 = 36;
/// A part with no dart this long, in pixels, is zoomed until it has one of the second length.
const CROWDED: f64 = 22.0;
const ROOMY: f64 = 110.0;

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
    pub(super) fn pose(&self, cover: &Cover) -> Result<Pose> {
        let a = Complex::new(self.frame[0], self.frame[1]);
        let b = Complex::new(self.frame[2], self.frame[3]);
        let frame = cover.geometry().isometry(a, b);
        let drift = abs(frame.normalised().a - a);
        if self.anchor < cover.cells.darts()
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
    pub(super) fn moved(self, by: Isometry, cover: &Cover) -> Self {
        let mut anchor = Tile {
            frame: by * self.anchor.frame,
            ..self.anchor
        };
        if cover.geometry() != Geometry::Spherical {
            anchor = cover.around_origin(anchor)[0];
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
    pub(super) fn applied(&self, pose: Pose, cover: &Cover, scale: f64) -> Result<Pose> {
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
        let geometry = cover.geometry();
        let zoomed = Pose {
            zoom: (pose.zoom * self.growth).clamp(1.0, MOST_ZOOM),
            ..pose
        };
        let from = pose.unscaled(self.from, scale);
        let to = zoomed.unscaled(self.to, scale);
        let grip = within(from, FARTHEST_GRIP, geometry);
        let release = within(grip + to - from, FARTHEST_PULL, geometry);
        let motion =
            geometry.translation_between(in_chart(grip, geometry), in_chart(release, geometry));
        Ok(zoomed.moved(motion, cover))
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
fn in_chart(at: Complex, geometry: Geometry) -> Complex {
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
    pub(super) fn glide(&self, pose: Pose, cover: &Cover, scale: f64) -> Result<Vec<ShapeCamera>> {
        let mut poses = self.poses(pose, cover, scale, GLIDE_VIEWS)?;
        // In the disc, rounding at the start grows as e to the distance, so the end takes aim again.
        let again = Self {
            near: [SIZE / 2.0; 2],
            ..*self
        };
        let end = poses.pop().unwrap_or(pose);
        poses.extend(again.poses(end, cover, scale, 1)?);
        Ok(poses.into_iter().map(ShapeCamera::from).collect())
    }

    /// So many poses at even times, of which the last has the part in its middle.
    fn poses(&self, start: Pose, cover: &Cover, scale: f64, views: u32) -> Result<Vec<Pose>> {
        let geometry = cover.geometry();
        if !(1..=cover.cells.darts()).contains(&self.dart) {
            return Err(Error::Invalid(format!(
                "There is no dart {}. Choose one from 1 to {}.",
                self.dart,
                cover.cells.darts()
            )));
        }
        let (angle, distance) = self.polar_position(start, cover, scale);
        let spans = self
            .darts(cover)
            .into_iter()
            .map(|dart| cover.span(dart) * scale);
        let longest = spans.fold(0.0, f64::max);
        let last_zoom = if longest < CROWDED {
            (ROOMY / longest).min(MOST_ZOOM)
        } else {
            1.0
        };
        let rotation = geometry.rotation(angle);
        let mut pose = start;
        let mut travelled = 0.0;
        let mut poses = Vec::new();
        for view in 1..=views {
            let time = f64::from(view) / f64::from(views);
            let eased = time * time * (3.0 - 2.0 * time);
            let zoom =
                (last_zoom * libm::pow(start.zoom / last_zoom, 1.0 - eased)).clamp(1.0, MOST_ZOOM);
            // The travel is done while the picture is small, so that it looks even.
            let share = if last_zoom > start.zoom {
                1.0 - (1.0 - eased) * start.zoom / zoom
            } else {
                eased * last_zoom / zoom
            };
            let step = geometry.translation(distance * (travelled - share));
            pose = pose.moved(rotation * step * rotation.inverse(), cover);
            pose.zoom = zoom;
            travelled = share;
            poses.push(pose);
        }
        Ok(poses)
    }

    /// The darts of the part, from 0.
    fn darts(&self, cover: &Cover) -> Vec<usize> {
        let dart = self.dart - 1;
        match self.kind {
            AimKind::Dart => vec![dart],
            AimKind::Vertex => cover.cells.vertices.holding(dart).to_vec(),
            AimKind::Hyperedge => cover.cells.hyperedges.holding(dart).to_vec(),
            AimKind::Face => cover.cells.faces.holding(dart).to_vec(),
        }
    }

    /// The middle of the part, in the frame of one of its darts.
    fn middle(&self, cover: &Cover, dart: usize) -> DVec3 {
        let curves = &cover.metric.curves;
        match self.kind {
            AimKind::Dart => curves[dart_edge(dart)].at(0.5),
            AimKind::Vertex => curves[dart_edge(dart)].at(0.0),
            AimKind::Hyperedge => curves[dart_edge(dart)].at(1.0),
            AimKind::Face => curves[vertex_edge(dart)].at(1.0),
        }
    }

    /// The direction and the distance of the part from the middle of the view.
    fn polar_position(&self, pose: Pose, cover: &Cover, scale: f64) -> (f64, f64) {
        if cover.geometry() == Geometry::Spherical {
            let at = pose.anchor.frame.quaternion() * self.middle(cover, self.dart - 1);
            let across = to_plane(at);
            return (argument(across), libm::atan2(abs(across), at.z));
        }
        let at = self.nearest_copy(pose, cover, scale);
        let distance = match cover.geometry() {
            Geometry::Flat => abs(at),
            _ => 2.0 * libm::atanh(abs(at).min(1.0 - 1e-9)),
        };
        (argument(at), distance)
    }

    /// In the plane or the disc, the middle of the copy that is meant.
    fn nearest_copy(&self, pose: Pose, cover: &Cover, scale: f64) -> Complex {
        let geometry = cover.geometry();
        let near = within(pose.unscaled(self.near, scale), 0.99, geometry);
        let there = geometry.translation_to(near);
        let mut tiles = cover.around_origin(Tile {
            dart: pose.anchor.dart,
            frame: there.inverse() * pose.anchor.frame,
        });
        tiles.extend(cover.domain_borders(tiles[0]).flatten());
        let darts = self.darts(cover);
        let copies = tiles.iter().filter(|tile| darts.contains(&tile.dart));
        let middles = copies.map(|tile| tile.frame.apply(to_plane(self.middle(cover, tile.dart))));
        there.apply(least_by(middles, Complex::norm_sqr).unwrap_or_default())
    }
}
