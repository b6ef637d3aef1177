//! The marks that a drawing is made of, and their colours. Every file format writes the same marks.

use kurbo::{Affine, BezPath, Point, Rect, Shape as _, Vec2};

use crate::cells::Part;
use crate::frame::FRAME;
use crate::geometry::{polygon, polyline};

/// Pale enough for black text, in an order that keeps the first few far apart.
const TINTS: [u32; 8] = [
    0xDCEBFA, 0xFDEFC6, 0xDDF1DA, 0xFBDFE2, 0xE8E0F7, 0xD0F0EE, 0xFDE0C8, 0xE9E7DC,
];
/// The same hues in deep shadow, which a curved surface lays thinly over its tints.
const SHADOWS: [u32; 8] = [
    0x1D5FAE, 0xB97400, 0x24793A, 0xB83A52, 0x5E3FA8, 0x0B7A78, 0xB8501A, 0x5F5B48,
];
/// Dark enough for small letters on white.
const SIDES: [u32; 8] = [
    0x1F66B3, 0xB4501E, 0x23803F, 0x8647B5, 0xB8306F, 0x0E7C86, 0x856A00, 0x5B6470,
];
pub(crate) const TINT_COUNT: usize = TINTS.len();

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Colour {
    Paper,
    Ink,
    /// The fills of the nodes, which stay white and black on a dark page.
    White,
    Black,
    Root,
    Region,
    Spoke,
    Shade,
    Tint(usize),
    Shadow(usize),
    Side(usize),
    /// The line from a label to its dart.
    Leader,
    /// The two tones of a highlight, and a face walk. They are those of the site's style sheet.
    Primary,
    Secondary,
    Walk,
    /// Any other, by its value.
    Mixed(u32),
}

impl Colour {
    pub(crate) fn of_node(is_white: bool) -> Self {
        if is_white { Self::White } else { Self::Black }
    }

    pub(crate) fn of_side_pair(pair: usize) -> Self {
        Self::Side(pair % SIDES.len())
    }

    /// What a coat of another colour makes of it, at some opacity.
    pub(crate) fn mixed(self, coat: Self, opacity: f64) -> Self {
        let below = self.value().to_be_bytes().map(f64::from);
        let above = coat.value().to_be_bytes().map(f64::from);
        let channel = |k: usize| (below[k] + opacity * (above[k] - below[k])).round() as u8;
        Self::Mixed(u32::from_be_bytes(std::array::from_fn(channel)))
    }

    pub(crate) fn name(self) -> String {
        let (name, _) = self.named();
        name
    }

    /// On white paper, as 0xRRGGBB.
    pub(crate) fn value(self) -> u32 {
        let (_, value) = self.named();
        value
    }

    fn named(self) -> (String, u32) {
        let (name, value) = match self {
            Self::Paper => ("paper", 0xFFFFFF),
            Self::Ink => ("ink", 0x1C2126),
            Self::White => ("white", 0xFFFFFF),
            Self::Black => ("black", 0x1C2126),
            Self::Root => ("root", 0xC8102E),
            Self::Region => ("region", 0xC6CFDA),
            Self::Spoke => ("spoke", 0x8795A5),
            Self::Shade => ("shade", 0x8A9BB0),
            Self::Leader => ("leader", 0x59626B),
            Self::Primary => ("primary", 0xC2410C),
            Self::Secondary => ("secondary", 0x1D4ED8),
            Self::Walk => ("walk", 0x0F6B6B),
            Self::Mixed(value) => return (format!("mixed{value:06x}"), value),
            Self::Tint(k) => return (format!("tint{k}"), TINTS[k]),
            Self::Shadow(k) => return (format!("shadow{k}"), SHADOWS[k]),
            Self::Side(k) => return (format!("side{k}"), SIDES[k]),
        };
        (name.into(), value)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Path(BezPath),
    Disc(Point, f64),
    /// Centred on its point.
    Text {
        at: Point,
        size: f64,
        text: String,
    },
}

impl Shape {
    /// An arrowhead centred on a point.
    pub(crate) fn arrowhead(at: Point, tangent: Vec2, length: f64) -> Self {
        let corners = [(0.55, 0.0), (-0.55, 0.42), (-0.28, 0.0), (-0.55, -0.42)];
        Self::Path(polygon(corners.map(|corner| {
            at + Vec2::from(corner).rotate_scale(tangent) * length
        })))
    }

    pub(crate) fn bounds(&self) -> Rect {
        match self {
            Self::Path(path) => path.bounding_box(),
            Self::Disc(at, size) | Self::Text { at, size, .. } => {
                Rect::from_center_size(*at, (2.0 * size, 2.0 * size))
            }
        }
    }

    pub(crate) fn moved(&self, by: Vec2) -> Self {
        let mut shape = self.clone();
        match &mut shape {
            Self::Path(path) => path.apply_affine(Affine::translate(by)),
            Self::Disc(at, _) | Self::Text { at, .. } => *at += by,
        }
        shape
    }
}

/// What a mark is for. Marks are painted in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Paper,
    Area,
    /// The shading of a curved surface.
    Shading,
    /// Over an area that a file picks out.
    Hatching,
    /// What lies behind a curved surface.
    Hidden,
    Outline,
    Dart,
    Arrow,
    /// A step of a face walk, which is hidden until a page shows it.
    Step,
    /// A step that a file shows.
    Walk,
    /// The line from a label to its dart.
    Leader,
    Node,
    /// The patch behind a label that sits on its curve.
    Patch,
    Label,
    /// Fades the ghost copies round the torus.
    Veil,
    Side,
    Letter,
}

#[derive(Clone, Debug)]
pub(crate) struct Mark {
    pub(crate) layer: Layer,
    pub(crate) shape: Shape,
    pub(crate) fill: Option<Colour>,
    pub(crate) stroke: Option<(Colour, f64)>,
    /// Of its fill and its stroke alike.
    pub(crate) opacity: f64,
    /// The lengths of a dash and of the gap after it, in widths of the stroke.
    pub(crate) dashes: Option<[f64; 2]>,
    /// The fill that a file gives it in place of a faint one. Viewers round each coat to eight bits, which
    /// turns a pile of faint coats grey.
    pub(crate) opaque_fill: Option<Colour>,
    pub(crate) is_bold: bool,
    /// Whether it belongs to a label that has just the size at which a page is to show it.
    pub(crate) is_fitted: bool,
    pub(crate) part: Option<Part>,
    /// Whether it is a copy on the torus, rather than the thing itself.
    pub(crate) is_ghost: bool,
}

impl Mark {
    /// Those of a dashed mark, as a rule.
    pub(crate) const DASHES: [f64; 2] = [3.0, 3.5];

    pub(crate) fn new(layer: Layer, shape: Shape) -> Self {
        Self {
            layer,
            shape,
            fill: None,
            stroke: None,
            opacity: 1.0,
            dashes: None,
            opaque_fill: None,
            is_bold: false,
            is_fitted: false,
            part: None,
            is_ghost: false,
        }
    }

    pub(crate) fn path(layer: Layer, path: BezPath) -> Self {
        Self::new(layer, Shape::Path(path))
    }

    pub(crate) fn line(layer: Layer, points: &[Point]) -> Self {
        Self::path(layer, polyline(points.iter().copied()))
    }

    pub(crate) fn text(layer: Layer, at: Point, size: f64, text: String) -> Self {
        Self::new(layer, Shape::Text { at, size, text })
    }

    /// The background of every view.
    pub(crate) fn paper() -> Self {
        Self::path(Layer::Paper, FRAME.to_path(0.0)).filled(Colour::Paper)
    }

    pub(crate) fn filled(self, colour: Colour) -> Self {
        Self {
            fill: Some(colour),
            ..self
        }
    }

    pub(crate) fn stroked(self, colour: Colour, width: f64) -> Self {
        Self {
            stroke: Some((colour, width)),
            ..self
        }
    }

    pub(crate) fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub(crate) fn dashed(self) -> Self {
        Self {
            dashes: Some(Self::DASHES),
            ..self
        }
    }

    pub(crate) fn fitted(self) -> Self {
        Self {
            is_fitted: true,
            ..self
        }
    }

    /// Marks are painted from the lowest up. A fitted label may stand among the ghosts, and so lies over their veil.
    pub(crate) fn height(&self) -> (bool, Layer) {
        (self.is_fitted, self.layer)
    }

    pub(crate) fn of(self, part: Part) -> Self {
        Self {
            part: Some(part),
            ..self
        }
    }
}
