//! Several pictures side by side, each with its caption.

use hypermaps::Permutation;
use itertools::Itertools;

use crate::Drawing;
use crate::frame::SIZE;
use crate::geometry::rounded;

/// In pixels: the room round each picture, and the height of a line of its caption.
const MARGIN: f64 = 40.0;
const LINE: f64 = 46.0;
const FONT_SIZE: f64 = 34.0;
/// About the width of a character, in font sizes.
const CHARACTER_WIDTH: f64 = 0.55;
/// More columns on paper would make the pictures too small.
const MOST_PRINTED_COLUMNS: usize = 4;

/// Pictures with captions, in rows. It serves this project's own programs.
#[doc(hidden)]
#[derive(Default)]
pub struct Sheet {
    figures: Vec<Figure>,
}

struct Figure {
    drawing: Drawing,
    /// Such as "No. 3, genus 1".
    heading: String,
    /// The degrees of the vertices, the hyperedges and the faces.
    passport: Option<[Vec<usize>; 3]>,
}

impl Sheet {
    /// The least size of a dart's label that can still be read on a sheet, in the pixels of a picture.
    pub const LEAST_LABEL: u8 = 26;

    /// The caption is `name`, which stays text. With `facts` it goes on with the genus and the passport.
    pub fn add(&mut self, drawing: Drawing, name: &str, facts: bool) {
        let hypermap = &drawing.cells.hypermap;
        let mut heading: String = name.chars().filter(|it| !it.is_control()).collect();
        let mut passport = None;
        if facts {
            heading += &format!(", genus {}", hypermap.genus());
            let permutations = [hypermap.r(), hypermap.l(), &hypermap.face_permutation()];
            passport = Some(permutations.map(Permutation::cycle_type));
        }
        self.figures.push(Figure {
            drawing,
            heading,
            passport,
        });
    }

    /// Up to three stand in one row, and more make a sheet that is a little higher than wide.
    fn columns(&self) -> usize {
        match self.figures.len() {
            count @ 0..=3 => count.max(1),
            count => (0.8 * count as f64).sqrt().ceil() as usize,
        }
    }

    fn printed_columns(&self) -> usize {
        self.columns().min(MOST_PRINTED_COLUMNS)
    }

    /// One SVG file on white paper.
    pub fn svg(&self) -> String {
        let columns = self.columns();
        let rows = self.figures.len().div_ceil(columns);
        let mut content = String::new();
        for (place, figure) in self.figures.iter().enumerate() {
            let x = (place % columns) as f64 * Figure::WIDTH;
            let y = (place / columns) as f64 * Figure::HEIGHT;
            content += &format!(
                "<g transform=\"translate({x} {y})\">\n{}</g>\n",
                figure.svg()
            );
        }
        let width = columns as f64 * Figure::WIDTH;
        let height = rows as f64 * Figure::HEIGHT;
        let size = format!("width=\"{width}\" height=\"{height}\"");
        svg_element(&size, [width, height], &content) + "\n"
    }

    /// A page to print, which breaks between the rows. It has no styles, which the site's security policy would refuse.
    pub fn html(&self) -> String {
        let size = format!("width=\"{}%\"", 96 / self.printed_columns().max(2));
        let element = |it: &Figure| svg_element(&size, [Figure::WIDTH, Figure::HEIGHT], &it.svg());
        format!(
            "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Hypermaps</title>\n\
             <body>{}</body></html>\n",
            self.figures.iter().map(element).join("")
        )
    }

    /// Rows of pictures as wide as the line, which need `\usepackage{tikz}`. A page may break between them.
    pub fn tikz(&self) -> String {
        let columns = self.printed_columns();
        let width = rounded(0.96 / columns.max(2) as f64);
        let row = |figures: &[Figure]| {
            let boxes = figures
                .iter()
                .map(|it| it.tikz(width))
                .join("\\hspace{0.01\\linewidth}%\n");
            format!("\\noindent\n{boxes}\\par\\bigskip\n")
        };
        self.figures.chunks(columns).map(row).collect()
    }

    /// The same as a LaTeX document, which compiles as it is.
    pub fn tikz_document(&self) -> String {
        format!(
            "\\documentclass{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{tikz}}\n\
             \\pagestyle{{empty}}\n\\begin{{document}}\n{}\\end{{document}}\n",
            self.tikz()
        )
    }
}

/// `size` has the attributes that say how large it is shown.
fn svg_element(size: &str, [width, height]: [f64; 2], content: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width} {height}\" \
         text-anchor=\"middle\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n{content}</svg>"
    )
}

impl Figure {
    const WIDTH: f64 = SIZE + 2.0 * MARGIN;
    const HEIGHT: f64 = SIZE + 2.0 * MARGIN + 2.0 * LINE;

    /// The passport, with `between` in place of each space, `bar` between its lists, and `power` to write exponents.
    fn passport(&self, between: &str, bar: &str, power: fn(usize) -> String) -> Option<String> {
        let term = |(nodes, degree): (usize, &usize)| match nodes {
            1 => degree.to_string(),
            _ => format!("{degree}{}", power(nodes)),
        };
        let list = |list: &Vec<usize>| list.iter().dedup_with_count().map(term).join(between);
        Some(self.passport.as_ref()?.iter().map(list).join(bar))
    }

    fn svg(&self) -> String {
        let picture = self.drawing.svg();
        let mut svg = format!("<g transform=\"translate({MARGIN} {MARGIN})\">\n{picture}</g>\n");
        let passport = self.passport(" ", " | ", superscript);
        for (line, text) in [Some(&self.heading), passport.as_ref()]
            .into_iter()
            .flatten()
            .enumerate()
        {
            let fitting = SIZE / (CHARACTER_WIDTH * text.chars().count() as f64);
            svg += &format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"#1c2126\">{}</text>\n",
                Self::WIDTH / 2.0,
                MARGIN + SIZE + LINE * (line + 1) as f64,
                rounded(fitting.min(FONT_SIZE)),
                crate::svg::escaped(text)
            );
        }
        svg
    }

    /// A box whose width is this share of the line.
    fn tikz(&self, width: f64) -> String {
        let heading: String = self.heading.chars().map(crate::tikz::escaped).collect();
        let passport = self.passport("\\;\\allowbreak ", " \\mid ", |nodes| {
            format!("^{{{nodes}}}")
        });
        let passport = passport.map_or(String::new(), |it| format!("\\par ${it}$"));
        format!(
            "\\begin{{minipage}}[t]{{{width}\\linewidth}}\\centering\\small\n\
             \\resizebox{{\\linewidth}}{{!}}{{%\n{}}}\\par\n{heading}{passport}\n\\end{{minipage}}%\n",
            self.drawing.tikz().trim_end()
        )
    }
}

fn superscript(number: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let digits = number.to_string().into_bytes().into_iter();
    digits
        .map(|digit| DIGITS[usize::from(digit - b'0')])
        .collect()
}
