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

use super::body::Body;
use super::pretzel::Spot;
use crate::DrawingOptions;
use crate::cells::Part;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::frame::FRAME;
use crate::geometry::{along, length, most_by, polyline};
use crate::labels::{self, Lettering};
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
    body: &'a Body,
    camera: Camera,
    raster: Raster,
    /// The points of the patchwork, as viewed.
    points: Vec<Spot>,
}

impl<'a> Viewpoint<'a> {
    pub(super) fn new(body: &'a Body, turn: Turn) -> Result<Self> {
        let camera = Camera::new(&body.pretzel, turn.rotation()?);
        let points: Vec<Spot> = body
            .patchwork
            .mesh
            .points
            .iter()
            .map(|&spot| camera.view(spot))
            .collect();
        Ok(Self {
            body,
            camera,
            raster: Raster::new(&body.patchwork, &points),
            points,
        })
    }

    pub(super) fn marks(&self, options: &DrawingOptions) -> Vec<Mark> {
        let mut marks = [
            vec![Mark::paper()],
            self.surface(options.tints),
            self.graph(options),
        ]
        .concat();
        marks.sort_by_key(Mark::height);
        marks
    }

    /// The faces, their shading and the outline.
    fn surface(&self, is_tinted: bool) -> Vec<Mark> {
        let Body {
            cells, darts, mesh, ..
        } = self.body;
        let area = |((face, depth), border): (areas::Band, BezPath)| {
            let [tint, shadow] = self.body.colours(face, is_tinted);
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
            .flat_map(|curve| lines::part(&self.raster, curve).shown);
        let outline = Mark::new(
            Layer::Outline,
            path(outline.filter(|stretch| length(stretch) > SHORTEST_OUTLINE)),
        );
        areas::trace(&self.raster)
            .into_iter()
            .map(area)
            .chain([outline.stroked(Colour::Spoke, OUTLINE_WIDTH)])
            .collect()
    }

    fn stretches(&self, curve: &[Spot]) -> Stretches {
        let viewed: Vec<Spot> = curve.iter().map(|&spot| self.camera.view(spot)).collect();
        lines::part(&self.raster, &viewed)
    }

    /// The darts, nodes, labels and steps of the face walks.
    fn graph(&self, options: &DrawingOptions) -> Vec<Mark> {
        let Body {
            pretzel,
            cells,
            darts,
            ..
        } = self.body;
        let nodes = sizes::nodes(self.body, options);
        let pen = sizes::pen(self.camera, &nodes, options);
        let stretches: Vec<Stretches> = darts.iter().map(|dart| self.stretches(dart)).collect();
        let mut marks: Vec<Mark> = stretches
            .iter()
            .enumerate()
            .flat_map(|(dart, stretches)| dart_marks(dart, stretches, pen, options))
            .collect();
        for (part, spot) in nodes {
            let spot = self.camera.view(spot);
            let fill = Colour::of_node(options.is_white(matches!(part, Part::Vertex(_))));
            let (size, opacity) = if lines::is_in_sight(&self.raster, spot) {
                (1.0, 1.0)
            } else {
                (0.65, HIDDEN_OPACITY)
            };
            let disc = Mark::new(
                Layer::Node,
                Shape::Disc(on_paper(spot.at), size * pen.radius),
            );
            marks.push(
                disc.filled(fill)
                    .stroked(Colour::Ink, 0.9 * size * pen.line)
                    .faded(opacity)
                    .of(part),
            );
        }
        if options.labels {
            let lettering = Lettering {
                options,
                pen,
                holds: &|at| self.raster.is_on_surface(at),
                bounds: FRAME,
            };
            let solid: Vec<Mark> = marks
                .iter()
                .filter(|mark| mark.opacity == 1.0)
                .cloned()
                .collect();
            let shown: Vec<_> = stretches.into_iter().map(|dart| dart.shown).collect();
            marks.extend(labels::place(&lettering, &shown, &solid));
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

    fn step_marks(&self, curve: &[Spot], pen: Pen) -> Vec<Mark> {
        let [.., before, last] = *curve else {
            return Vec::new();
        };
        let [before, tip] = [before, last].map(|spot| on_paper(self.camera.view(spot).at));
        let Stretches { shown, hidden } = self.stretches(curve);
        let head = Shape::arrowhead(tip, along(&[before, tip], 1.0).1, pen.arrow);
        let shaft = |stretches: Vec<Vec<Point>>| {
            (!stretches.is_empty()).then(|| Mark::new(Layer::Step, path(stretches)))
        };
        let shown = shaft(shown).map(|mark| mark.stroked(Colour::Root, 1.3 * pen.line));
        let hidden = shaft(hidden).map(|mark| mark.stroked(Colour::Root, 0.7 * pen.line).dashed());
        [
            shown,
            hidden,
            Some(Mark::new(Layer::Step, head).filled(Colour::Root)),
        ]
        .into_iter()
        .flatten()
        .collect()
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
        let (at, heading) = along(points, 0.5);
        marks.push(
            Mark::new(
                Layer::Arrow,
                Shape::arrowhead(at, heading, 1.35 * pen.arrow),
            )
            .filled(colour),
        );
    }
    marks
        .into_iter()
        .map(|mark| mark.of(Part::Dart(dart)))
        .collect()
}
