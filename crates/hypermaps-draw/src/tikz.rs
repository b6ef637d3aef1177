//! TikZ, for LaTeX.

use itertools::Itertools;
use kurbo::{BezPath, PathEl, Point};

use crate::Drawing;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::geometry::rounded;
use crate::layout::SIZE;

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
                colour.named().1
            );
        }
        tikz += &format!("\\clip (0,0) rectangle ({SIZE},{SIZE});\n");
        tikz.extend(marks.map(command));
        tikz + "\\end{tikzpicture}\n"
    }

    /// The same picture as a LaTeX document of its own size, which compiles as it is.
    pub fn tikz_document(&self) -> String {
        let side = SIZE * SCALE;
        format!(
            "\\documentclass{{article}}\n\\usepackage[papersize={{{side}pt,{side}pt}}, margin=0pt]{{geometry}}\n\
             \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
            self.tikz()
        )
    }
}

fn name(colour: Colour) -> String {
    format!("hypermap-{}", colour.named().0)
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
    let opacity = (mark.layer == Layer::Veil).then(|| format!("fill opacity={}", mark.opacity));
    let paint = [fill, stroke, opacity].into_iter().flatten().join(", ");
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
            format!(
                "\\node[text={colour}, scale={scale}] at {} {{{text}}};\n",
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
fn escaped(character: char) -> String {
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
