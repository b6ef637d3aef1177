//! Lists of images with no brackets: rows of numbers, or the columns of a table.

use super::columns::columns;
use super::rows::{Rows, characters};
use super::tree::{Bracket, Kind, Node};
use super::written::{Form, Written, is_heading, is_image_list};

pub(super) fn bare_lists(nodes: &[Node], rows: &Rows) -> Vec<Written> {
    // The separator of lists is the strongest one that leaves any list with two entries.
    let separators: [&[Kind]; 3] = [&[Kind::Stop, Kind::Comma], &[Kind::Stop], &[]];
    let has_entries = |written: &Written| written.form.labels().nth(1).is_some();
    let mut lists = separators
        .into_iter()
        .map(|separators| split(nodes, separators, rows))
        .find(|lists| lists.iter().any(has_entries))
        .filter(|lists| lists.len() > 1 || lists[0].is_sound())
        .unwrap_or_else(|| words_as_lists(nodes, rows));
    if lists.iter().any(has_entries) {
        lists.retain(|list| has_entries(list) || matches!(*list.form, Form::Flawed(_)));
    }
    if lists.len() < 2 || !lists.iter().all(Written::is_sound) {
        lists = columns(nodes).unwrap_or(lists);
    }
    if let [heading, _, _] = &mut lists[..] {
        heading.doubtful = heading.form.row().is_some_and(is_heading);
    }
    lists
}

fn split(nodes: &[Node], separators: &[Kind], rows: &Rows) -> Vec<Written> {
    let is_inside = |node: &Node| {
        node.is_number()
            || matches!(
                node.kind,
                Kind::Comma | Kind::Stop | Kind::Arrow | Kind::Ellipsis
            ) && !separators.contains(&node.kind)
    };
    let has_arrows = nodes.iter().any(|node| node.kind == Kind::Arrow);
    let is_inside = |node: &Node| is_inside(node) || has_arrows && node.kind == Kind::Comma;
    let mut lists = Vec::new();
    let mut name = None;
    for run in nodes.chunk_by(|node, next| is_inside(node) && is_inside(next)) {
        let first = run.iter().position(Node::is_number);
        let (Some(first), Some(last)) = (first, run.iter().rposition(Node::is_number)) else {
            if run[0].is_break() || run[0].text().is_some() {
                name = run[0].text();
            }
            continue;
        };
        let span = run[first].span.to(run[last].span);
        for form in rows.forms(Bracket::Square, &run[first..=last], span) {
            let name = name.take().map(String::from);
            lists.push(Written {
                name,
                ..Written::new(form, span)
            });
        }
    }
    lists
}

/// One-line notation with the digits run together: `231, 213`.
fn words_as_lists(nodes: &[Node], rows: &Rows) -> Vec<Written> {
    let mut lists = split(nodes, &[Kind::Stop, Kind::Comma], rows);
    let numbers = nodes.iter().filter(|node| node.is_number());
    for (list, node) in lists.iter_mut().zip(numbers) {
        if let Some(images) = characters(node).filter(|row| is_image_list(row)) {
            list.form = Form::Images(images).into();
        }
    }
    lists.retain(Written::is_sound);
    lists
}
