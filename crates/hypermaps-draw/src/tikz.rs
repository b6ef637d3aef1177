//! TikZ, for LaTeX.

use itertools::Itertools;
use kurbo::{BezPath, PathEl, Point, Size};

use crate::Drawing;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::frame::FRAME;
use crate::geometry::rounded;

/// Points to the pixel, which makes the picture 10.5 cm wide.
const SCALE: f64 = 0.5;

const GREEK: [&str; 25] = [
    "\\alpha",
    "\\beta",
    "\\gamma",
    "\\delta",
    "\\epsilon",
    "\\zeta",
    "\\eta",
    "\\theta",
    "\\iota",
    "\\kappa",
    "\\lambda",
    "\\mu",
    "\\nu",
    "\\xi",
    "o",
    "\\pi",
    "\\rho",
    "\\varsigma",
    "\\sigma",
    "\\tau",
    "\\upsilon",
    "\\phi",
    "\\chi",
    "\\psi",
    "\\omega",
];

impl Drawing {
    /// One `tikzpicture`, which needs `\usepackage{tikz}` and no library.
    pub fn tikz(&self) -> String {
        self.tikz_of(FRAME.size())
    }

    fn tikz_of(&self, Size { width, height }: Size) -> String {
        let shown = |mark: &&Mark| !matches!(mark.layer, Layer::Paper | Layer::Step);
        let marks = self.marks.iter().filter(shown);
        let mut tikz = format!(
            "% {}\n% Needs \\usepackage{{tikz}}. To resize it, change the scale.\n\
             \\begin{{tikzpicture}}[scale=1, transform shape, x={SCALE}pt, y=-{SCALE}pt, line cap=round, line join=round]\n",
            self.title()
        );
        let colours = marks
            .clone()
            .flat_map(|mark| [mark.fill, mark.stroke.map(|stroke| stroke.0)]);
        for colour in colours.flatten().unique() {
            tikz += &format!(
                "\\definecolor{{{}}}{{HTML}}{{{:06X}}}\n",
                name(colour),
                colour.value()
            );
        }
        tikz += &format!("\\clip (0,0) rectangle ({width},{height});\n");
        tikz.extend(marks.map(command));
        tikz + "\\end{tikzpicture}\n"
    }

    /// The same picture as a LaTeX document of its own size, which compiles as it is.
    pub fn tikz_document(&self) -> String {
        self.tikz_document_of(FRAME.size())
    }

    pub(crate) fn tikz_document_of(&self, size: Size) -> String {
        let Size { width, height } = size * SCALE;
        format!(
            "\\documentclass{{article}}\n\\usepackage[papersize={{{width}pt,{height}pt}}, margin=0pt]{{geometry}}\n\
             \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
            self.tikz_of(size)
        )
    }
}

fn name(colour: Colour) -> String {
    format!("hypermap-{}", colour.name())
}

fn pair(at: Point) -> String {
    format!("({},{})", rounded(at.x), rounded(at.y))
}

fn command(mark: &Mark) -> String {
    let points = |pixels: f64| rounded(pixels * SCALE);
    let fill = mark.fill.map(|colour| format!("fill={}", name(colour)));
    let stroke = mark
        .stroke
        .map(|(colour, width)| format!("draw={}, line width={}pt", name(colour), points(width)));
    let dashes = mark.stroke.zip(mark.dashes).map(|((_, width), dashes)| {
        let [dash, gap] = dashes.map(|widths| points(widths * width));
        format!("dash pattern=on {dash}pt off {gap}pt")
    });
    let opacity = (mark.opacity < 1.0).then(|| {
        let faded = if mark.fill.is_some() { "fill" } else { "draw" };
        format!("{faded} opacity={}", rounded(mark.opacity))
    });
    let paint = [fill, stroke, dashes, opacity]
        .into_iter()
        .flatten()
        .join(", ");
    match &mark.shape {
        Shape::Path(path) => format!("\\path[{paint}]{};\n", outline(path)),
        Shape::Disc(at, radius) => format!(
            "\\path[{paint}] {} circle[radius={}pt];\n",
            pair(*at),
            points(*radius)
        ),
        Shape::Text { at, size, text } => {
            let text = if mark.layer == Layer::Letter {
                format!("${text}$")
            } else {
                text.chars().map(escaped).collect()
            };
            // Scaling a node suits every font, where asking for a size does not.
            let scale = rounded(points(*size) / 9.0);
            let colour = name(mark.fill.unwrap_or(Colour::Ink));
            let weight = if mark.is_bold {
                ", font=\\bfseries\\boldmath"
            } else {
                ""
            };
            // TikZ cannot draw a rim round letters, so a patch stands for it.
            let patch = mark.stroke.map_or(String::new(), |(rim, _)| {
                format!(", fill={}, inner sep=0.5pt, rounded corners=1pt", name(rim))
            });
            format!(
                "\\node[text={colour}, scale={scale}{weight}{patch}] at {} {{{text}}};\n",
                pair(*at)
            )
        }
    }
}

/// Each curved step starts a line, since TeX limits the length of a line.
fn outline(path: &BezPath) -> String {
    let step = |step| match step {
        PathEl::MoveTo(to) => format!(" {}", pair(to)),
        PathEl::LineTo(to) => format!(" -- {}", pair(to)),
        PathEl::QuadTo(a, to) => format!("\n  .. controls {} .. {}", pair(a), pair(to)),
        PathEl::CurveTo(a, b, to) => format!(
            "\n  .. controls {} and {} .. {}",
            pair(a),
            pair(b),
            pair(to)
        ),
        PathEl::ClosePath => " -- cycle".into(),
    };
    path.iter().map(step).collect()
}

/// A character as text that plain pdfLaTeX can set. One that it has no glyph for shows its code point.
pub(crate) fn escaped(character: char) -> String {
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' | '-' => format!("${character}$"),
        '"' | '`' => format!("\\texttt{{\\char{}}}", u32::from(character)),
        '…' => "\\dots{}".into(),
        'α'..='ω' => format!("${}$", GREEK[character as usize - 'α' as usize]),
        ' '..='~' | 'À'..='Ï' | 'Ñ'..='Ý' | 'ß'..='ï' | 'ñ'..='ý' => character.into(),
        _ => format!("U+{:04X}", u32::from(character)),
    }
}
