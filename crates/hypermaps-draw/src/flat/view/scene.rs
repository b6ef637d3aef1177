//! The faces, darts and nodes of the flat view, as marks.

use kurbo::{BezPath, Point, Shape as _};

use super::split::split;
use crate::cells::{Cells, Part};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::drawing::pen::Pen;
use crate::drawing::tints;
use crate::flat::{Figure, Role, Surface};
use crate::frame::FRAME;
use crate::geometry::{along, flattened, length, most_by};
use crate::{DrawingOptions, PictureStyle};

/// What every part of the drawing is made from.
pub(super) struct Scene<'a> {
    pub(super) cells: &'a Cells,
    pub(super) figure: &'a Figure,
    pub(super) options: &'a DrawingOptions,
    pub(super) pen: Pen,
}

impl Scene<'_> {
    /// A thumbnail of the torus has little room for ghosts.
    pub(super) fn trim(&self) -> f64 {
        /// Of ghosts round the parallelogram, in pixels. More shows how darts go on, but shrinks the torus.
        const MARGIN: f64 = 26.0;
        match self.figure.surface {
            Surface::Torus {
                corner,
                periods: [a, b],
            } if self.options.thumbnail => {
                let left = corner.x.min((corner + b).x);
                let top = (corner + a + b).y;
                (left.min(top) - MARGIN).max(0.0)
            }
            _ => 0.0,
        }
    }

    /// The curve that stands for a dart in this style.
    fn role(&self, dart: usize) -> Role {
        if self.options.style == PictureStyle::Medial {
            Role::Outline(dart)
        } else {
            Role::Dart(dart)
        }
    }

    fn paths(&self, role: Role) -> impl Iterator<Item = &BezPath> {
        let curves = self.figure.curves.iter();
        curves.filter_map(move |(own, path)| (*own == role).then_some(path))
    }

    /// The points along each piece of a curve.
    pub(super) fn pieces(&self, role: Role) -> Vec<Vec<Point>> {
        self.paths(role).map(flattened).collect()
    }

    /// The points along each piece of a dart as it is drawn, parted at the sides of the torus too.
    pub(super) fn shown_pieces(&self, dart: usize) -> Vec<Vec<Point>> {
        self.paths(self.role(dart))
            .flat_map(|path| split(path, &self.figure.surface))
            .map(|piece| flattened(&piece))
            .collect()
    }

    /// On the torus, repeats each mark of the hypermap but its labels wherever it shows.
    pub(super) fn with_ghosts(&self, marks: impl Iterator<Item = Mark>) -> Vec<Mark> {
        let mut all = Vec::new();
        for mark in marks {
            let is_label = matches!(mark.layer, Layer::Leader | Layer::Patch | Layer::Label);
            if mark.part.is_some() && !is_label {
                let shifts = self.figure.surface.copies(mark.shape.bounds(), FRAME);
                for shift in shifts.into_iter().filter(|shift| shift.hypot2() > 0.0) {
                    all.push(Mark {
                        shape: mark.shape.moved(shift),
                        is_ghost: true,
                        ..mark
                    });
                }
            }
            all.push(mark);
        }
        all
    }

    pub(super) fn areas(&self) -> Vec<Mark> {
        let is_medial = self.options.style == PictureStyle::Medial;
        let outside = self.figure.areas.iter().find(|area| area.is_outside);
        let tints = tints::of_faces(self.cells, outside.map(|area| area.part));
        // One path for all the pieces of a part leaves no hairline between them.
        let mut paths: Vec<(Part, BezPath)> = Vec::new();
        for area in &self.figure.areas {
            let mut border = area.border.clone();
            if area.is_outside {
                border.extend(FRAME.inflate(20.0, 20.0).to_path(0.0));
            }
            match paths.iter_mut().find(|(part, _)| *part == area.part) {
                Some((_, path)) => path.extend(border),
                None => paths.push((area.part, border)),
            }
        }
        let mark = |(part, path)| {
            let colour = match part {
                Part::Face(dart) => tints[self.cells.faces.of[dart]]
                    .filter(|_| self.options.tints && !is_medial)
                    .unwrap_or(Colour::Paper),
                _ if is_medial => Colour::Shade,
                _ => Colour::Region,
            };
            Mark::path(Layer::Area, path).filled(colour).of(part)
        };
        paths.into_iter().map(mark).collect()
    }

    pub(super) fn curves(&self) -> Vec<Mark> {
        let DrawingOptions { style, rooted, .. } = *self.options;
        let line = self.pen.line;
        let mut marks = Vec::new();
        for (role, curve) in &self.figure.curves {
            match *role {
                Role::Dart(dart) | Role::Outline(dart) if *role == self.role(dart) => {
                    let (colour, width) = match style {
                        _ if rooted && dart == 0 => (Colour::Root, 1.5 * line),
                        PictureStyle::Regions => (Colour::Spoke, 0.5 * line),
                        _ => (Colour::Ink, line),
                    };
                    let mark = |piece| {
                        Mark::path(Layer::Dart, piece)
                            .stroked(colour, width)
                            .of(Part::Dart(dart))
                    };
                    marks.extend(split(curve, &self.figure.surface).into_iter().map(mark));
                }
                Role::Outline(dart) => {
                    let outline = Mark::path(Layer::Outline, curve.clone());
                    marks.push(
                        outline
                            .stroked(Colour::Ink, 0.75 * line)
                            .of(Part::Hyperedge(dart)),
                    );
                }
                _ => {}
            }
        }
        marks.extend((0..self.cells.darts()).filter_map(|dart| self.arrowhead(dart)));
        marks
    }

    /// For the root, and for every dart of the medial style. It stands on the longest piece.
    fn arrowhead(&self, dart: usize) -> Option<Mark> {
        let (colour, size) = if self.options.rooted && dart == 0 {
            (Colour::Root, 1.35 * self.pen.arrow)
        } else if self.options.style == PictureStyle::Medial {
            (Colour::Ink, self.pen.arrow)
        } else {
            return None;
        };
        let pieces = self.shown_pieces(dart);
        let points = most_by(pieces.iter().rev(), |points| length(points).round())?;
        let (at, tangent) = along(points, 0.5);
        let head = Shape::arrowhead(at, tangent, size.min(0.55 * length(points)));
        Some(
            Mark::new(Layer::Arrow, head)
                .filled(colour)
                .of(Part::Dart(dart)),
        )
    }

    pub(super) fn nodes(&self) -> Vec<Mark> {
        let Pen { radius, line, .. } = self.pen;
        let mark = |&(part, at): &(Part, Point)| {
            let is_white = self.options.is_white(matches!(part, Part::Vertex(_)));
            let (radius, fill, boundary) = match (part, self.options.style) {
                (Part::Vertex(_), _) | (_, PictureStyle::Bipartite) => {
                    (radius, Colour::of_node(is_white), Colour::Ink)
                }
                (_, PictureStyle::Regions) => (0.25 * radius, Colour::Spoke, Colour::Spoke),
                _ => return None,
            };
            Some(
                Mark::new(Layer::Node, Shape::Disc(at, radius))
                    .filled(fill)
                    .stroked(boundary, 0.9 * line)
                    .of(part),
            )
        };
        self.figure.nodes.iter().filter_map(mark).collect()
    }
}
