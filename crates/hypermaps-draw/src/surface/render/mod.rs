//! From curves on the surface to marks on paper, for one turn of the surface.

mod areas;
mod camera;
mod lines;
mod model;
mod raster;
mod sizes;
mod walk;

use hypermaps::Result;
use kurbo::{BezPath, Point};

use super::pretzel::SurfacePoint;
use super::scene::Scene;
use crate::DrawingOptions;
use crate::cells::Part;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::frame::FRAME;
use crate::geometry::{along, length, most_by, polyline};
use crate::labels::{self};
use camera::{Camera, on_paper};
use lines::{HIDDEN_OPACITY, HIDDEN_WIDTH, Stretches};
use raster::Raster;

pub use camera::Turn;
pub use model::SurfaceModel;

const OUTLINE_WIDTH: f64 = 1.5;
/// Stretches of outline under so many pixels long come from the mesh, and not from the surface.
const SHORTEST_OUTLINE: f64 = 4.0;

/// The surface as seen after a turn.
pub(super) struct Viewpoint<'a> {
    scene: &'a Scene,
    camera: Camera,
    raster: Raster,
    /// The points of the face mesh, as viewed.
    points: Vec<SurfacePoint>,
}

impl<'a> Viewpoint<'a> {
    pub(super) fn new(scene: &'a Scene, turn: Turn) -> Result<Self> {
        let camera = Camera::new(&scene.pretzel, turn.rotation()?);
        let points: Vec<SurfacePoint> = scene
            .face_mesh
            .mesh
            .points
            .iter()
            .map(|&point| camera.view(point))
            .collect();
        Ok(Self {
            scene,
            camera,
            raster: Raster::new(&scene.face_mesh, &points),
            points,
        })
    }

    pub(super) fn marks(&self, options: &DrawingOptions) -> Vec<Mark> {
        let mut marks = vec![Mark::paper()];
        marks.extend(self.surface(options.tints));
        marks.extend(self.graph(options));
        marks.sort_by_key(Mark::height);
        marks
    }

    /// The faces, their shading and the outline.
    fn surface(&self, is_tinted: bool) -> Vec<Mark> {
        let Scene {
            cells, darts, mesh, ..
        } = self.scene;
        let area = |((face, depth), border): (areas::Band, BezPath)| {
            let [tint, shadow] = self.scene.colours(face, is_tinted);
            let part = (!darts.is_empty()).then(|| Part::Face(cells.faces.all[face][0]));
            match depth {
                0 => Mark {
                    part,
                    ..Mark::path(Layer::Area, border).filled(tint)
                },
                _ => Mark {
                    opaque_fill: Some(tint.mixed(shadow, areas::shade_at(depth))),
                    ..Mark::path(Layer::Shading, border)
                        .filled(shadow)
                        .faded(areas::SHADOW_OPACITY)
                },
            }
        };
        let silhouettes = lines::silhouettes(mesh, &self.points);
        let outline = silhouettes
            .iter()
            .flat_map(|curve| lines::split(&self.raster, curve).shown)
            .filter(|stretch| length(stretch) > SHORTEST_OUTLINE);
        let mut marks: Vec<Mark> = areas::trace(&self.raster).into_iter().map(area).collect();
        marks.push(Mark::new(Layer::Outline, path(outline)).stroked(Colour::Spoke, OUTLINE_WIDTH));
        marks
    }

    fn stretches(&self, curve: &[SurfacePoint]) -> Stretches {
        let viewed: Vec<SurfacePoint> =
            curve.iter().map(|&point| self.camera.view(point)).collect();
        lines::split(&self.raster, &viewed)
    }

    /// The darts, nodes, labels and steps of the face walks.
    fn graph(&self, options: &DrawingOptions) -> Vec<Mark> {
        let Scene {
            pretzel,
            cells,
            darts,
            ..
        } = self.scene;
        let nodes = sizes::nodes(self.scene, options);
        let pen = sizes::pen(self.camera, &nodes, options);
        let stretches: Vec<Stretches> = darts.iter().map(|dart| self.stretches(dart)).collect();
        let mut marks: Vec<Mark> = stretches
            .iter()
            .enumerate()
            .flat_map(|(dart, stretches)| dart_marks(dart, stretches, pen, options))
            .collect();
        for (part, point) in nodes {
            marks.push(self.node(part, point, pen, options));
        }
        if options.labels {
            let context = labels::Context {
                options,
                pen,
                is_on_surface: &|at| self.raster.is_on_surface(at),
                bounds: FRAME,
            };
            let solid: Vec<Mark> = marks
                .iter()
                .filter(|mark| mark.opacity == 1.0)
                .cloned()
                .collect();
            let shown: Vec<_> = stretches.into_iter().map(|dart| dart.shown).collect();
            marks.extend(labels::place(&context, &shown, &solid));
        }
        if !options.thumbnail {
            let gap = 1.5 * pen.radius / self.camera.scale;
            for dart in 0..darts.len() {
                let curve = walk::step(pretzel, &cells.hypermap, darts, dart, gap);
                marks.extend(
                    self.step_marks(&curve, pen)
                        .into_iter()
                        .map(|mark| mark.of(Part::Dart(dart))),
                );
            }
        }
        marks
    }

    fn node(&self, part: Part, point: SurfacePoint, pen: Pen, options: &DrawingOptions) -> Mark {
        let point = self.camera.view(point);
        let is_shown = lines::is_in_sight(&self.raster, point);
        let size = if is_shown { 1.0 } else { 0.65 };
        let opacity = if is_shown { 1.0 } else { HIDDEN_OPACITY };
        let is_white = options.is_white(matches!(part, Part::Vertex(_)));
        Mark::new(
            Layer::Node,
            Shape::Disc(on_paper(point.at), size * pen.radius),
        )
        .filled(Colour::of_node(is_white))
        .stroked(Colour::Ink, 0.9 * size * pen.line)
        .faded(opacity)
        .of(part)
    }

    fn step_marks(&self, curve: &[SurfacePoint], pen: Pen) -> Vec<Mark> {
        let [.., before, last] = *curve else {
            return Vec::new();
        };
        let [before, tip] = [before, last].map(|point| on_paper(self.camera.view(point).at));
        let Stretches { shown, hidden } = self.stretches(curve);
        let mut marks = Vec::new();
        if !shown.is_empty() {
            marks.push(Mark::new(Layer::Step, path(shown)).stroked(Colour::Root, 1.3 * pen.line));
        }
        if !hidden.is_empty() {
            let shaft = Mark::new(Layer::Step, path(hidden));
            marks.push(shaft.stroked(Colour::Root, 0.7 * pen.line).dashed());
        }
        let (_, tangent) = along(&[before, tip], 1.0);
        let head = Shape::arrowhead(tip, tangent, pen.arrow);
        marks.push(Mark::new(Layer::Step, head).filled(Colour::Root));
        marks
    }
}

fn path(stretches: impl IntoIterator<Item = Vec<Point>>) -> Shape {
    Shape::Path(stretches.into_iter().flat_map(polyline).collect())
}

fn dart_marks(
    dart: usize,
    Stretches { shown, hidden }: &Stretches,
    pen: Pen,
    options: &DrawingOptions,
) -> Vec<Mark> {
    let (colour, width) = sizes::stroke(dart, pen, options);
    let mut marks: Vec<Mark> = shown
        .iter()
        .map(|points| Mark::line(Layer::Dart, points).stroked(colour, width))
        .collect();
    marks.extend(hidden.iter().map(|points| {
        Mark::line(Layer::Hidden, points)
            .stroked(colour, HIDDEN_WIDTH * width)
            .dashed()
            .faded(HIDDEN_OPACITY)
    }));
    if colour == Colour::Root
        && let Some(points) = most_by(shown.iter(), |points| length(points))
    {
        let (at, tangent) = along(points, 0.5);
        let head = Shape::arrowhead(at, tangent, 1.35 * pen.arrow);
        marks.push(Mark::new(Layer::Arrow, head).filled(colour));
    }
    marks
        .into_iter()
        .map(|mark| mark.of(Part::Dart(dart)))
        .collect()
}
