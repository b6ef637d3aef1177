//! The inside of one bracket: a cycle, a list, two lines, or arrows.

use std::cell::Cell;

use super::error::{Fault, Span, excerpt};
use super::limits::{DARTS, NAME_CHARACTERS};
use super::tree::{Bracket, Kind, Node, is_number};
use super::written::{Form, Label, is_heading, same_darts};

/// How many labels the dots of one text may stand for, in all.
const DOTTED_LABELS: usize = 8 * DARTS.max;

/// Reads flat brackets.
pub(super) struct Rows {
    /// Whether `(142)` is three darts.
    run_together: bool,
    /// Whether `[1,4,2]` is a cycle.
    lists_are_cycles: bool,
    dotted: Cell<usize>,
}

impl Rows {
    pub(super) fn new(run_together: bool, lists_are_cycles: bool) -> Self {
        Self {
            run_together,
            lists_are_cycles,
            dotted: Cell::new(0),
        }
    }

    /// One permutation, or several where the rows of a matrix are lists of images.
    pub(super) fn forms(&self, bracket: Bracket, nodes: &[Node], span: Span) -> Vec<Form> {
        self.try_forms(bracket, nodes, span)
            .unwrap_or_else(|fault| vec![Form::Flawed(fault)])
    }

    fn try_forms(&self, bracket: Bracket, nodes: &[Node], span: Span) -> Result<Vec<Form>, Fault> {
        if nodes.iter().any(is_arrow) {
            return Ok(vec![arrows(nodes)?]);
        }
        let is_matrix = bracket == Bracket::Matrix;
        let is_list = matches!(bracket, Bracket::Square | Bracket::Curly);
        let mut rows = self.rows(nodes, is_matrix)?;
        let is_table = rows.len() > 1 && rows.iter().all(|row| same_darts(&rows[0], row));
        if is_list && is_table && !(rows.len() == 2 && is_heading(&rows[0])) {
            return Ok(rows.into_iter().map(Form::Images).collect());
        }
        if rows.len() > 1 && (is_matrix || is_table) {
            let (Some(images), Some(darts), None) = (rows.pop(), rows.pop(), rows.pop()) else {
                return Err(span.fault(
                    "Two-line notation has two rows: the darts, and under each its image. \
                     Give each permutation a matrix of its own.",
                ));
            };
            return Ok(vec![Form::Table(darts, images)]);
        }
        let row = rows.concat();
        Ok(vec![match nodes {
            _ if row.is_empty() => Form::IDENTITY,
            _ if is_list && !self.lists_are_cycles => Form::Images(row),
            [word] if self.run_together => Form::Cycles(vec![characters(word).unwrap_or(row)]),
            _ => Form::Cycles(vec![row]),
        }])
    }

    /// The labels on each line that has any.
    fn rows(&self, nodes: &[Node], is_matrix: bool) -> Result<Vec<Vec<Label>>, Fault> {
        let mut rows = vec![Vec::new()];
        let mut dots: Option<Span> = None;
        let mut after_comma = true;
        for node in nodes {
            let last = rows.len() - 1;
            match &node.kind {
                Kind::Word(_) | Kind::Quoted(_) => {
                    let label = label(node)?;
                    if let Some(span) = dots.take() {
                        self.fill_dots(&mut rows[last], &label, span)?;
                    }
                    rows[last].push(label);
                    after_comma = false;
                }
                Kind::Comma if after_comma => {
                    let message =
                        "A dart is missing before this comma. Add it, or remove the comma.";
                    return Err(node.span.fault(message));
                }
                Kind::Comma => after_comma = true,
                Kind::Ellipsis => (dots, after_comma) = (Some(node.span), false),
                Kind::Line if is_matrix || dots.is_some() => {}
                Kind::Line | Kind::Row | Kind::Stop | Kind::Bar => rows.push(Vec::new()),
                _ => return Err(stray(node)),
            }
        }
        if let Some(span) = dots {
            return Err(unclear_dots(span));
        }
        rows.retain(|row| !row.is_empty());
        Ok(rows)
    }

    /// Writes out `1, 2, ..., 9`, `1, 3, ..., 9` or `9, ..., 1`, up to its last label.
    fn fill_dots(&self, row: &mut Vec<Label>, last: &Label, span: Span) -> Result<(), Fault> {
        let number = |label: &Label| label.number().map(i128::from);
        let mut before = row.iter().rev().map(number);
        let (Some(Some(from)), Some(to)) = (before.next(), number(last)) else {
            return Err(unclear_dots(span));
        };
        let step = before.next().flatten();
        let step = step.map_or((to - from).signum(), |earlier| from - earlier);
        if step == 0 || (to - from) % step != 0 || (to - from) / step < 1 {
            return Err(unclear_dots(span));
        }
        let steps = usize::try_from((to - from) / step).unwrap_or(usize::MAX);
        DARTS
            .check(steps.saturating_add(row.len()))
            .map_err(|error| span.fault(error))?;
        self.dotted.set(self.dotted.get().saturating_add(steps));
        if self.dotted.get() > DOTTED_LABELS {
            return Err(
                span.fault("The dots in this text stand for too many darts. Give one hypermap.")
            );
        }
        let names = (1..steps as i128).map(|count| (from + count * step).to_string());
        row.extend(names.map(|name| Label { name, span }));
        Ok(())
    }
}

fn is_arrow(node: &Node) -> bool {
    matches!(node.kind, Kind::Arrow | Kind::Equals)
}

/// `1 -> 2, 2 -> 1`, `1 -> 2 -> 1` or `1: 2, 2: 1`.
fn arrows(nodes: &[Node]) -> Result<Form, Fault> {
    let (mut darts, mut images) = (Vec::new(), Vec::new());
    for (place, node) in nodes.iter().enumerate() {
        let around = [place.wrapping_sub(1), place + 1].map(|near| nodes.get(near));
        match (&node.kind, around) {
            (_, [Some(dart), Some(image)]) if is_arrow(node) => {
                darts.push(label(dart)?);
                images.push(label(image)?);
            }
            (Kind::Comma | Kind::Stop | Kind::Line | Kind::Row, _) => {}
            _ if node.text().is_some() && around.into_iter().flatten().any(is_arrow) => {}
            _ => {
                return Err(node
                    .span
                    .fault("Write each dart with its image, as in 1 -> 2."));
            }
        }
    }
    Ok(Form::Table(darts, images))
}

pub(super) fn label(node: &Node) -> Result<Label, Fault> {
    let name = node.text().ok_or_else(|| stray(node))?;
    NAME_CHARACTERS
        .check(name.chars().count())
        .map_err(|error| node.span.fault(error))?;
    if name.contains(char::is_control) {
        return Err(node
            .span
            .fault("A dart's name holds a control character. Remove it."));
    }
    Ok(Label::new(name, node.span))
}

/// Whether a word could be darts that run together: digits alone, or letters alone.
pub(super) fn can_split(node: &Node) -> bool {
    matches!(&node.kind, Kind::Word(word)
        if word.chars().nth(1).is_some() && (is_number(word) || word.chars().all(char::is_alphabetic)))
}

/// Each character of such a word as a label.
pub(super) fn characters(node: &Node) -> Option<Vec<Label>> {
    let word = node.text().filter(|_| can_split(node))?;
    let is_verbatim = word.is_ascii() && word.len() == node.span.end - node.span.start;
    let label = |(offset, letter): (usize, char)| {
        let start = node.span.start + offset;
        let end = start + 1;
        let span = if is_verbatim {
            Span { start, end }
        } else {
            node.span
        };
        Label::new(&letter.to_string(), span)
    };
    Some(word.char_indices().map(label).collect())
}

fn stray(node: &Node) -> Fault {
    let what = match node.kind {
        Kind::Symbol(letter) => format!("“{}”", excerpt(&letter.to_string())),
        _ => "This".into(),
    };
    node.span.fault(format!(
        "{what} cannot stand in a permutation. Put commas or spaces between darts, \
         and quotation marks around a name that holds other signs."
    ))
}

fn unclear_dots(span: Span) -> Fault {
    span.fault("It is not clear which darts these dots stand for. Write them out.")
}
