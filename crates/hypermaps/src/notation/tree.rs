//! Tokens, nested by their brackets.

use super::error::{Fault, Span};
use super::limits::NESTING;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// A LaTeX matrix or array.
    Matrix,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A number or a name.
    Word(String),
    /// A name in quotation marks, which may hold any character.
    Quoted(String),
    Comma,
    /// A semicolon, or something else that ends a permutation: a tab, the end of a string.
    Stop,
    Bar,
    /// `=`, `:=`, `:` or "is".
    Equals,
    Arrow,
    Ellipsis,
    /// A product sign.
    Times,
    /// An exponent, or a call for the inverse.
    Power,
    Line,
    /// LaTeX's `\\`.
    Row,
    Symbol(char),
    Open(Bracket),
    Close(Bracket),
    /// What [`nest`] makes of `Open`, `Close` and the tokens between.
    Group(Bracket, Vec<Node>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) kind: Kind,
    pub(super) span: Span,
    /// Whether white space stands before it.
    pub(super) spaced: bool,
}

impl Node {
    /// The text of a word, quoted or not.
    pub(super) fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(text) | Kind::Quoted(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn is_number(&self) -> bool {
        self.text().is_some_and(is_number)
    }

    pub(super) fn is_break(&self) -> bool {
        matches!(self.kind, Kind::Line | Kind::Row)
    }

    /// The content of a bracket with no bracket inside.
    pub(super) fn flat(&self) -> Option<(Bracket, &[Node])> {
        match &self.kind {
            Kind::Group(bracket, inside) if is_flat(inside) => Some((*bracket, inside)),
            _ => None,
        }
    }
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_flat(nodes: &[Node]) -> bool {
    !nodes.iter().any(|n| matches!(n.kind, Kind::Group(..)))
}

/// The word that the bracket `nodes[place]` follows without a space, as in `Group(...)`.
pub(super) fn callee(nodes: &[Node], place: usize) -> Option<&str> {
    let before = &nodes[place.checked_sub(1)?];
    match (&before.kind, &nodes[place].kind) {
        (Kind::Word(word), Kind::Group(..)) if !nodes[place].spaced && !is_number(word) => {
            Some(word)
        }
        _ => None,
    }
}

pub(super) fn nest(tokens: Vec<Node>) -> Result<Vec<Node>, Fault> {
    let mut open: Vec<(Bracket, Node, Vec<Node>)> = Vec::new();
    let mut nodes = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open(bracket) => {
                NESTING
                    .check(open.len() + 1)
                    .map_err(|error| token.span.fault(error))?;
                open.push((bracket, token, std::mem::take(&mut nodes)));
            }
            Kind::Close(_) if open.is_empty() && is_list_marker(&nodes) => drop(nodes.pop()),
            Kind::Close(closing) => {
                let Some((bracket, start, outside)) = open.pop() else {
                    let message = "This bracket closes nothing. Remove it, or add its opening one.";
                    return Err(token.span.fault(message));
                };
                if bracket != closing {
                    return Err(never_closed(bracket, &start));
                }
                let inside = std::mem::replace(&mut nodes, outside);
                nodes.push(Node {
                    kind: Kind::Group(bracket, inside),
                    span: start.span.to(token.span),
                    spaced: start.spaced,
                });
            }
            _ => nodes.push(token),
        }
    }
    match open.last() {
        Some((bracket, start, _)) => Err(never_closed(*bracket, start)),
        None => Ok(nodes),
    }
}

/// Whether a line so far is the `a` of `a)`.
fn is_list_marker(nodes: &[Node]) -> bool {
    let mut last = nodes.iter().rev();
    last.next().and_then(Node::text).is_some() && last.next().is_none_or(Node::is_break)
}

fn never_closed(bracket: Bracket, start: &Node) -> Fault {
    let closing = match bracket {
        Bracket::Round => ")",
        Bracket::Square => "]",
        Bracket::Curly => "}",
        Bracket::Matrix => "\\end",
    };
    start.span.fault(format!(
        "This bracket is never closed. Add its “{closing}”."
    ))
}
