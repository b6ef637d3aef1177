//! The calls behind the plane view. The page holds the camera, and hands it in each time.

use std::cell::RefCell;

use hypermaps::{Error, Hypermap, Progress, Result};
use hypermaps_belyi::numeric::Factored;
use hypermaps_belyi::trace::PlaneFunction;
use hypermaps_draw::{DrawingOptions, Plane, PlaneCamera, Showing};
use hypermaps_site::Cache;
use hypermaps_site::picture::PictureFormat;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A page can show this many plane pictures at once without one pushing another out.
const KEPT: usize = 4;

#[derive(Default)]
struct Caches {
    /// Another face at ∞ needs no new function.
    functions: Cache<Hypermap, Factored, KEPT>,
    /// Every frame of a drag needs the curves again.
    planes: Cache<PlaneSubject, (PlaneFunction, Plane), KEPT>,
}

thread_local! {
    static CACHES: RefCell<Caches> = RefCell::default();
}

#[derive(Clone, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PlaneSubject {
    hypermap: Hypermap,
    /// Any dart of the face at ∞, from 1.
    #[tsify(optional)]
    outer_face: Option<usize>,
}

impl PlaneSubject {
    /// Does some work with the traced function and its picture.
    fn with_plane<T>(
        &self,
        progress: Progress,
        work: impl FnOnce(&PlaneFunction, &Plane) -> Result<T>,
    ) -> Result<T> {
        let hypermap = &self.hypermap;
        let no_dart = || Error::Invalid("There is no dart 0. Number the darts from 1.".into());
        let outer = match self.outer_face {
            Some(dart) => Some(dart.checked_sub(1).ok_or_else(no_dart)?),
            None => None,
        };
        Plane::check(hypermap, outer)?;
        CACHES.with_borrow_mut(|Caches { functions, planes }| {
            let (traced, plane) = planes.get(self, || {
                let function =
                    functions.get(hypermap, || PlaneFunction::solve(hypermap, progress))?;
                let traced = PlaneFunction::new(hypermap, function, outer)?;
                let plane = Plane::new(traced.curves());
                Ok((traced, plane))
            })?;
            work(traced, plane)
        })
    }
}

#[derive(Deserialize, Tsify)]
pub struct PlaneRequest {
    subject: PlaneSubject,
    options: DrawingOptions,
    format: PictureFormat,
    #[serde(default)]
    #[tsify(type = "[zoom: number, x: number, y: number]")]
    camera: PlaneCamera,
    /// What the page adds, for a file.
    #[serde(default)]
    showing: Showing,
}

#[derive(Serialize, Tsify)]
pub struct PlaneText {
    text: String,
}

impl PlaneRequest {
    pub fn draw(&self, progress: Progress) -> Result<PlaneText> {
        self.options.check(&self.subject.hypermap)?;
        let drawing = self.subject.with_plane(progress, |_, plane| {
            plane.drawing(self.camera, &self.options)
        })?;
        let text = match self.format {
            PictureFormat::Page => drawing.svg_with_hooks(),
            PictureFormat::Svg => drawing.shown(&self.showing)?.svg(),
            PictureFormat::Tikz => drawing.shown(&self.showing)?.tikz_document(),
        };
        Ok(PlaneText { text })
    }
}

#[derive(Deserialize, Tsify)]
pub struct PreimageRequest {
    subject: PlaneSubject,
    /// A value of β, as its real and imaginary parts.
    value: (f64, f64),
}

/// In the pixels of the whole picture. Each point is there as often as its multiplicity.
#[derive(Serialize, Tsify)]
pub struct Preimages(Vec<[f64; 2]>);

impl PreimageRequest {
    pub fn find(&self, progress: Progress) -> Result<Preimages> {
        let (real, imaginary) = self.value;
        self.subject.with_plane(progress, |function, plane| {
            let points = function.preimages(real, imaginary)?.into_iter();
            Ok(Preimages(points.map(|at| plane.pixel(at)).collect()))
        })
    }
}
