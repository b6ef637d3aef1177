//! From curves on the surface to marks on paper, for one turn of the surface.

mod areas;
mod camera;
mod lines;
mod model;
mod raster;
mod walk;

use glam::DQuat;
use itertools::Itertools;
use kurbo::{BezPath, Point};

use super::Surface;
use super::pretzel::Spot;
use crate::cells::{Cells, Part};
use crate::drawing::labels::{self, Lettering};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::geometry::{along, length, polyline};
use crate::{DrawingOptions, PictureStyle};
use camera::{Camera, on_paper};
use lines::Stretches;
use raster::Raster;

pub use model::SurfaceModel;
pub(super) use model::model;

const OUTLINE_WIDTH: f64 = 1.5;
const HIDDEN_OPACITY: f64 = 0.42;

/// The surface as seen after a turn.
pub(super) struct Scene<'a> {
    surface: &'a Surface,
    camera: Camera,
    raster: Raster,
    /// The points of the patchwork, as viewed.
    points: Vec<Spot>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(surface: &'a Surface, turn: DQuat) -> Self {
        let camera = Camera::new(&surface.pretzel, turn);
        let points: Vec<Spot> = surface.patchwork.mesh.points.iter().map(|&spot| camera.view(spot)).collect();
        Self { surface, camera, raster: Raster::new(&surface.patchwork, &points), points }
    }

    /// The faces, their shading and the outline. `part` says what each face is.
    pub(super) fn body(&self, tints: &[usize], part: impl Fn(usize) -> Option<Part>, is_shaded: bool) -> Vec<Mark> {
        let area = |((face, depth), border): (areas::Band, BezPath)| match depth {
            0 => Mark { part: part(face), ..Mark::new(Layer::Area, Shape::Path(border)).filled(Colour::Tint(tints[face])) },
            _ => Mark::new(Layer::Shading, Shape::Path(border)).filled(Colour::Shadow(tints[face])).faded(areas::SHADOW_OPACITY),
        };
        let silhouettes = lines::silhouettes(&self.surface.mesh, &self.points);
        let outline = silhouettes.iter().flat_map(|curve| lines::part(&self.raster, curve).shown);
        let outline = Mark::new(Layer::Outline, path(outline.filter(|stretch| length(stretch) > 4.0)));
        areas::trace(&self.raster, is_shaded).into_iter().map(area).chain([outline.stroked(Colour::Spoke, OUTLINE_WIDTH)]).collect()
    }

    fn stretches(&self, curve: &[Spot]) -> Stretches {
        let viewed: Vec<Spot> = curve.iter().map(|&spot| self.camera.view(spot)).collect();
        lines::part(&self.raster, &viewed)
    }

    /// The darts, nodes, labels and steps of the face walks.
    pub(super) fn graph(&self, cells: &Cells, darts: &[Vec<Spot>], options: &DrawingOptions) -> Vec<Mark> {
        let nodes = nodes(cells, darts, options);
        let pen = pen(self.camera, &nodes, options);
        let stretches: Vec<Stretches> = darts.iter().map(|dart| self.stretches(dart)).collect();
        let mut marks: Vec<Mark> = stretches.iter().enumerate().flat_map(|(dart, stretches)| dart_marks(dart, stretches, pen, options)).collect();
        for (part, spot) in nodes {
            let spot = self.camera.view(spot);
            let fill = if matches!(part, Part::Vertex(_)) { Colour::White } else { Colour::Black };
            let (size, opacity) = if lines::is_in_sight(&self.raster, spot) { (1.0, 1.0) } else { (0.65, HIDDEN_OPACITY) };
            let disc = Mark::new(Layer::Node, Shape::Disc(on_paper(spot.at), size * pen.radius));
            marks.push(disc.filled(fill).stroked(Colour::Ink, 0.9 * size * pen.line).faded(opacity).of(part));
        }
        if options.labels {
            let lettering = Lettering { options, pen, holds: &|at| self.raster.is_on_surface(at) };
            let solid: Vec<Mark> = marks.iter().filter(|mark| mark.opacity == 1.0).cloned().collect();
            marks.extend(labels::marks(&lettering, stretches.into_iter().map(|stretches| stretches.shown), &solid));
        }
        if !options.thumbnail {
            let gap = 1.5 * pen.radius / self.camera.scale;
            for dart in 0..darts.len() {
                let curve = walk::step(&self.surface.pretzel, &cells.hypermap, darts, dart, gap);
                marks.extend(self.step_marks(&curve, pen).into_iter().map(|mark| mark.of(Part::Dart(dart))));
            }
        }
        marks
    }

    fn step_marks(&self, curve: &[Spot], pen: Pen) -> Vec<Mark> {
        let [.., before, last] = *curve else { return Vec::new() };
        let [before, tip] = [before, last].map(|spot| on_paper(self.camera.view(spot).at));
        let Stretches { shown, hidden } = self.stretches(curve);
        let head = Shape::arrowhead(tip, along(&[before, tip], 1.0).1, pen.arrow);
        let shaft = |stretches: Vec<Vec<Point>>| (!stretches.is_empty()).then(|| Mark::new(Layer::Step, path(stretches)));
        let shown = shaft(shown).map(|mark| mark.stroked(Colour::Root, 1.3 * pen.line));
        let hidden = shaft(hidden).map(|mark| mark.stroked(Colour::Root, 0.7 * pen.line).dashed());
        [shown, hidden, Some(Mark::new(Layer::Step, head).filled(Colour::Root))].into_iter().flatten().collect()
    }
}

fn path(stretches: impl IntoIterator<Item = Vec<Point>>) -> Shape {
    Shape::Path(stretches.into_iter().flat_map(polyline).collect())
}

/// The nodes that the style shows.
fn nodes(cells: &Cells, darts: &[Vec<Spot>], options: &DrawingOptions) -> Vec<(Part, Spot)> {
    let vertices = cells.vertices.all.iter().map(|cycle| (Part::Vertex(cycle[0]), darts[cycle[0]][0]));
    let hyperedges = cells.hyperedges.all.iter().filter(|_| options.style != PictureStyle::Map);
    vertices.chain(hyperedges.filter_map(|cycle| Some((Part::Hyperedge(cycle[0]), *darts[cycle[0]].last()?)))).collect()
}

/// The marks keep their sizes as the surface turns.
fn pen(camera: Camera, nodes: &[(Part, Spot)], options: &DrawingOptions) -> Pen {
    let gaps = nodes.iter().array_combinations().map(|[a, b]| a.1.at.distance(b.1.at) * camera.scale);
    let boldness = if options.thumbnail { 1.5 } else { 1.0 };
    let radius = (0.15 * gaps.fold(f64::INFINITY, f64::min)).clamp(6.0, 9.0) * boldness;
    Pen { radius, line: 0.3 * radius, arrow: 1.9 * radius, font: 2.3 * radius + 1.0 }
}

fn dart_marks(dart: usize, Stretches { shown, hidden }: &Stretches, pen: Pen, options: &DrawingOptions) -> Vec<Mark> {
    let is_root = options.rooted && dart == 0;
    let (colour, width) = if is_root { (Colour::Root, 1.5 * pen.line) } else { (Colour::Ink, pen.line) };
    let stretch = |layer: Layer, points: &Vec<Point>| Mark::new(layer, Shape::Path(polyline(points.iter().copied())));
    let mut marks: Vec<Mark> = shown.iter().map(|points| stretch(Layer::Dart, points).stroked(colour, width)).collect();
    marks.extend(hidden.iter().map(|points| stretch(Layer::Hidden, points).stroked(colour, 0.6 * width).dashed().faded(HIDDEN_OPACITY)));
    if let Some(points) = shown.iter().filter(|_| is_root).max_by(|a, b| length(a).total_cmp(&length(b))) {
        let (at, heading) = along(points, 0.5);
        marks.push(Mark::new(Layer::Arrow, Shape::arrowhead(at, heading, 1.35 * pen.arrow)).filled(colour));
    }
    marks.into_iter().map(|mark| mark.of(Part::Dart(dart))).collect()
}
