//! SVG. Each vertex and hyperedge is one `<circle data-node>`, and each dart is a `<path data-dart>` from
//! centre to centre, or two where it crosses a glued side. Ghost copies carry neither attribute.

use itertools::Itertools;
use kurbo::{BezPath, PathEl, Point, Rect};

use crate::cells::Part;
use crate::drawing::crop::{content, cropped};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::frame::SIZE;
use crate::geometry::rounded;
use crate::{Drawing, PictureStyle};

/// How far the baseline lies below the middle of a digit, in font sizes.
const BASELINE: f64 = 0.36;

impl Drawing {
    /// A complete SVG file on white paper, with no style sheet, script, identifier or link.
    pub fn svg(&self) -> String {
        self.svg_within(self.frame())
    }

    pub(crate) fn svg_within(&self, frame: Rect) -> String {
        let marks = self.marks.iter().filter(|mark| mark.layer != Layer::Step);
        let shown = marks.filter_map(|mark| cropped(mark, frame)).map(opaque);
        let title = format!("<title>{}</title>\n", self.title());
        self.document(frame, "", &title, shown.map(|mark| self.element(&mark, "")))
    }

    /// The same picture with hooks for a web page: classes that name each mark's layer and colours,
    /// `data-part` with the kind and the darts of what it shows, and the hidden steps of the face walks.
    /// `data-content` is a view box without the empty margins.
    #[doc(hidden)]
    pub fn svg_with_hooks(&self) -> String {
        let content = format!(" data-content=\"{}\"", self.content_box());
        let element = |mark| self.element(mark, &self.hooks(mark));
        self.document(self.frame(), &content, "", self.marks.iter().map(element))
    }

    fn document(
        &self,
        frame: Rect,
        hooks: &str,
        title: &str,
        marks: impl Iterator<Item = String>,
    ) -> String {
        let view_box = [frame.x0, frame.y0, frame.width(), frame.height()]
            .map(rounded)
            .iter()
            .join(" ");
        let height = rounded(SIZE * frame.height() / frame.width());
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{SIZE}\" height=\"{height}\" viewBox=\"{view_box}\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\" text-anchor=\"middle\" \
             font-family=\"Inter, Helvetica, Arial, sans-serif\"{hooks}>\n{title}<g>\n"
        );
        svg.extend(marks);
        svg + "</g>\n</svg>\n"
    }

    fn element(&self, mark: &Mark, hooks: &str) -> String {
        let attributes = self.data_attributes(mark) + &paint(mark) + hooks;
        match &mark.shape {
            Shape::Path(path) => format!("<path{attributes} d=\"{}\"/>\n", outline(path)),
            Shape::Disc(at, radius) => {
                let [x, y, radius] = [at.x, at.y, *radius].map(rounded);
                format!("<circle{attributes} cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>\n")
            }
            Shape::Text { at, size, text } => {
                let [x, y, size] = [at.x, at.y + BASELINE * size, *size].map(rounded);
                let text = escaped(text);
                format!(
                    "<text{attributes} x=\"{x}\" y=\"{y}\" font-size=\"{size}\">{text}</text>\n"
                )
            }
        }
    }

    fn content_box(&self) -> String {
        let content = content(self.marks.iter());
        [content.x0, content.y0, content.width(), content.height()]
            .map(f64::round)
            .iter()
            .join(" ")
    }

    /// The hypermap in words, with no character that a file format treats specially.
    pub(crate) fn title(&self) -> String {
        let hypermap = &self.cells.hypermap;
        format!(
            "The hypermap of genus {} with R = {} and L = {}",
            hypermap.genus(),
            hypermap.r(),
            hypermap.l()
        )
    }

    fn data_attributes(&self, mark: &Mark) -> String {
        match (mark.layer, mark.part) {
            _ if mark.is_ghost => String::new(),
            (Layer::Node, Some(Part::Vertex(_))) => " data-node=\"vertex\"".into(),
            (Layer::Node, _) => " data-node=\"hyperedge\"".into(),
            (Layer::Dart, Some(Part::Dart(dart))) => match self.style {
                PictureStyle::Medial => format!(" data-edge=\"{}\"", dart + 1),
                _ => format!(" data-dart=\"{}\"", dart + 1),
            },
            _ => String::new(),
        }
    }

    fn hooks(&self, mark: &Mark) -> String {
        let mut classes = format!("picture-{:?}", mark.layer).to_lowercase();
        if let Some(colour) = mark.fill {
            classes += &format!(" picture-fill-{}", colour.name());
        }
        if let Some((colour, _)) = mark.stroke {
            classes += &format!(" picture-stroke-{}", colour.name());
        }
        if mark.is_fitted {
            classes += " picture-fitted";
        }
        let (kind, darts) = match &mark.part {
            None => return format!(" class=\"{classes}\""),
            Some(Part::Dart(dart)) if mark.layer == Layer::Step => {
                ("step", std::slice::from_ref(dart))
            }
            Some(Part::Dart(dart)) => ("dart", std::slice::from_ref(dart)),
            Some(Part::Vertex(dart)) => ("vertex", self.cells.vertices.holding(*dart)),
            Some(Part::Hyperedge(dart)) => ("hyperedge", self.cells.hyperedges.holding(*dart)),
            Some(Part::Face(dart)) => ("face", self.cells.faces.holding(*dart)),
        };
        format!(
            " class=\"{classes}\" data-part=\"{kind} {}\"",
            darts.iter().map(|dart| dart + 1).join(" ")
        )
    }
}

pub(crate) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn opaque(mark: Mark) -> Mark {
    match mark.opaque_fill {
        Some(colour) => mark.filled(colour).faded(1.0),
        None => mark,
    }
}

fn paint(mark: &Mark) -> String {
    let hex = |colour: Colour| format!("#{:06x}", colour.value());
    let mut paint = format!(" fill=\"{}\"", mark.fill.map_or("none".into(), hex));
    if let Some((colour, width)) = mark.stroke {
        paint += &format!(
            " stroke=\"{}\" stroke-width=\"{}\"",
            hex(colour),
            rounded(width)
        );
        if let Some(dashes) = mark.dashes {
            let [dash, gap] = dashes.map(|widths| rounded(widths * width));
            paint += &format!(" stroke-dasharray=\"{dash} {gap}\"");
        }
    }
    if mark.opacity < 1.0 && mark.fill.is_some() {
        paint += &format!(" fill-opacity=\"{}\"", rounded(mark.opacity));
    }
    if mark.opacity < 1.0 && mark.stroke.is_some() {
        paint += &format!(" stroke-opacity=\"{}\"", rounded(mark.opacity));
    }
    if mark.is_bold && mark.layer == Layer::Label {
        paint += " font-weight=\"700\"";
    }
    if mark.stroke.is_some() && mark.layer == Layer::Label {
        paint += " paint-order=\"stroke\"";
    }
    if mark.layer == Layer::Letter {
        paint += " font-family=\"Georgia, serif\" font-style=\"italic\"";
    }
    paint
}

fn outline(path: &BezPath) -> String {
    let pair = |at: Point| format!("{} {}", rounded(at.x), rounded(at.y));
    let command = |step| match step {
        PathEl::MoveTo(to) => format!("M{}", pair(to)),
        PathEl::LineTo(to) => format!("L{}", pair(to)),
        PathEl::QuadTo(a, to) => format!("Q{} {}", pair(a), pair(to)),
        PathEl::CurveTo(a, b, to) => format!("C{} {} {}", pair(a), pair(b), pair(to)),
        PathEl::ClosePath => "Z".into(),
    };
    path.iter().map(command).join(" ")
}
