//! Powers, inverses and products of the variables that hold R and L. The reader works none out.

use std::collections::HashSet;

use super::account::Account;
use super::error::{Span, excerpt};
use super::tree::{Kind, Node};
use super::vocabulary::{self, Call};
use super::written::{Family, Written};

pub(super) fn warn_of_operations(
    text: &str,
    nodes: &[Node],
    family: &Family,
    account: &mut Account,
) {
    let mut search = Search {
        text,
        pair: &family.members[..family.members.len().min(2)],
        products: HashSet::new(),
    };
    if let Some(span) = search.first(nodes, false) {
        account.warnings.push(format!(
            "“{}” was not worked out, so R and L are the permutations as first written. \
             If you mean its result, write that in cycles.",
            excerpt(&text[span.start..span.end])
        ));
    }
}

struct Search<'a> {
    text: &'a str,
    pair: &'a [Written],
    /// Names such as the F of `F = L * R`, which matter only where they stand for R or L.
    products: HashSet<&'a str>,
}

impl<'a> Search<'a> {
    /// The first expression at this level or below whose result may be meant as R or L.
    fn first(&mut self, nodes: &'a [Node], is_list: bool) -> Option<Span> {
        let ends = |node: &Node| {
            node.is_break() || matches!(node.kind, Kind::Comma | Kind::Stop | Kind::Equals)
        };
        let (mut target, mut is_relation, mut commas) = (None, false, 0);
        for part in nodes.split_inclusive(ends) {
            let (end, terms) = match part.split_last() {
                Some((end, terms)) if ends(end) => (Some(&end.kind), terms),
                _ => (None, part),
            };
            let entry = commas;
            commas += usize::from(end == Some(&Kind::Comma));
            let [.., last] = terms else { continue };
            let span = terms[0].span.to(last.span);
            let assigned = target.take();
            if std::mem::take(&mut is_relation) {
                continue;
            }
            // What stands before `=` is a name or a relation, unless it is the `a *` of `a *= b`.
            if end == Some(&Kind::Equals) && !is_operator(last) && !has(terms, &Kind::Comma) {
                target = last.text();
                is_relation = self.operates(terms);
                continue;
            }
            if let Some(name) = assigned
                && !self.is_variable(name)
                && !vocabulary::names_r_or_l(name)
                && has(terms, &Kind::Times)
                && !has(terms, &Kind::Comma)
            {
                if self.mentions(terms) {
                    self.products.insert(name);
                }
                continue;
            }
            let is_product = last.text().is_some_and(|word| self.products.contains(word));
            if is_list && entry < 2 && is_product || self.operates(terms) {
                return Some(span);
            }
            for node in terms {
                if let Kind::Group(_, inside) = &node.kind
                    && !self.is_written(node)
                    && let Some(span) = self.first(inside, has(inside, &Kind::Comma))
                {
                    return Some(span);
                }
            }
        }
        None
    }

    fn operates(&self, terms: &[Node]) -> bool {
        let is_inverse = |node: &Node| node.text().is_some_and(|w| Call::of(w) == Call::Inverse);
        let has_sign = |node: &Node| {
            let before = &self.text[..node.span.start];
            node.text().is_some_and(|word| {
                self.is_variable(stem(word))
                    && (!self.is_variable(word) || before.ends_with("=~") || before.ends_with(" ~"))
            })
        };
        terms.iter().any(has_sign)
            || terms.windows(2).any(|two| {
                is_operator(&two[1]) && self.mentions(&two[..1])
                    || (is_operator(&two[0]) || is_inverse(&two[0])) && self.mentions(&two[1..])
            })
    }

    fn mentions(&self, nodes: &[Node]) -> bool {
        nodes.iter().any(|node| match &node.kind {
            Kind::Word(word) => self.is_variable(stem(word)),
            Kind::Group(_, inside) => !self.is_written(node) && self.mentions(inside),
            _ => false,
        })
    }

    fn is_variable(&self, word: &str) -> bool {
        self.pair.iter().any(|m| m.name.as_deref() == Some(word))
    }

    /// Whether it is part of R or L themselves, where any word is a dart.
    fn is_written(&self, node: &Node) -> bool {
        self.pair.iter().any(|m| m.span.to(node.span) == m.span)
    }
}

/// The `a` of `a^-1`, `a²` and `~a`, which are one word each.
fn stem(word: &str) -> &str {
    let end = word.find(['^', '²', '³']).unwrap_or(word.len());
    word[..end].trim_start_matches('~')
}

fn is_operator(node: &Node) -> bool {
    matches!(node.kind, Kind::Times | Kind::Power)
}

fn has(nodes: &[Node], kind: &Kind) -> bool {
    nodes.iter().any(|node| match &node.kind {
        Kind::Group(_, inside) => has(inside, kind),
        other => other == kind,
    })
}
