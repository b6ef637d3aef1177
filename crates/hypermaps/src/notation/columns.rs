//! A table with a line for each dart, whose columns are lists of images.

use itertools::Itertools;

use super::error::{Span, excerpt};
use super::rows::label;
use super::tree::{Kind, Node};
use super::written::{Form, Written};

/// With no headings, fewer lines than this are more likely two or three lists with a misprint.
const UNHEADED_LINES: usize = 4;
const MOST_COLUMNS: usize = 16;

struct Line<'a> {
    cells: Vec<&'a [Node]>,
    span: Span,
}

impl<'a> Line<'a> {
    fn new(nodes: &'a [Node]) -> Option<Self> {
        let is_separator = |node: &Node| matches!(node.kind, Kind::Comma | Kind::Stop | Kind::Bar);
        let mut words = nodes.iter().filter(|node| node.text().is_some());
        let span = words.next()?.span.to(nodes.last()?.span);
        let cells = if nodes.iter().any(is_separator) {
            nodes.split(is_separator).collect()
        } else {
            nodes.chunks(1).collect()
        };
        Some(Self { cells, span })
    }

    fn word(&self, column: usize) -> Option<&'a Node> {
        match self.cells.get(column) {
            Some([word]) if word.text().is_some() => Some(word),
            _ => None,
        }
    }

    fn numbers(&self) -> usize {
        let words = (0..self.cells.len()).filter_map(|column| self.word(column));
        words.filter(|word| word.is_number()).count()
    }
}

/// The columns that hold numbers, each under its heading.
pub(super) fn columns(nodes: &[Node]) -> Option<Vec<Written>> {
    let lines = nodes
        .split(Node::is_break)
        .filter_map(Line::new)
        .collect_vec();
    let first = lines.iter().position(|line| line.numbers() > 1)?;
    let mut body = lines[first..]
        .iter()
        .filter(|line| line.numbers() > 0)
        .collect_vec();
    let width = body[0].cells.len();
    let headings = lines[..first]
        .last()
        .filter(|line| line.cells.len() == width);
    if width > MOST_COLUMNS || headings.is_none() && body.len() < UNHEADED_LINES {
        return None;
    }
    let heading = |column| headings?.word(column)?.text().map(excerpt);
    let is_darts = |column: &usize| {
        heading(*column).is_some_and(|name| name.to_lowercase().starts_with("dart"))
    };
    if let Some(darts) = (0..width).find(is_darts) {
        body.sort_by_key(|line| line.word(darts).and_then(|word| label(word).ok()?.number()));
    }
    let column = |column: usize| {
        let span = body
            .iter()
            .find_map(|line| line.word(column).filter(|word| word.is_number()))?
            .span;
        let image = |line: &&Line| {
            let message =
                "A cell of this line is empty, or holds more than a dart. Give it one dart.";
            label(line.word(column).ok_or_else(|| line.span.fault(message))?)
        };
        let images: Result<_, _> = body.iter().map(image).collect();
        Some(Written {
            name: heading(column),
            ..Written::new(images.map_or_else(Form::Flawed, Form::Images), span)
        })
    };
    Some((0..width).filter_map(column).collect())
}
