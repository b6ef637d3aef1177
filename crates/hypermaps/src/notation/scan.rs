//! Finds the permutations among names, wrappers and prose, and gathers those that stand together.

use std::collections::{HashMap, VecDeque};
use std::ops::RangeInclusive;

use super::account::{Account, Choice};
use super::error::{Span, excerpt};
use super::rows::Rows;
use super::sequence::{Gap, Item, append, join_commas, join_lines};
use super::survey::{Survey, looks_like_name};
use super::tree::Bracket::{Matrix, Round};
use super::tree::{Kind, Node, callee};
use super::vocabulary::{self, Call};
use super::written::{Family, Form, Written};

pub(super) struct Scanner<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) rows: &'a Rows,
    /// The brackets that hold several permutations.
    pub(super) families: Vec<Family>,
    pub(super) variables: HashMap<String, Written>,
    pub(super) declared: Option<RangeInclusive<u64>>,
    /// Whether a list of cycles is known to be how this text writes one permutation.
    pub(super) lists_cycles: bool,
}

/// The permutations of a text.
pub(super) struct Found {
    /// Those that share a bracket, or a line among several such lines.
    pub(super) families: Vec<Family>,
    /// All the others.
    pub(super) loose: Family,
}

pub(super) fn scan(nodes: &[Node], survey: &Survey, rows: &Rows, account: &mut Account) -> Found {
    let scanner = |lists_cycles| Scanner {
        survey,
        rows,
        families: Vec::new(),
        variables: HashMap::new(),
        declared: None,
        lists_cycles,
    };
    let mut scan = scanner(false);
    let mut items = scan.items(nodes);
    // A habit that shows late in the text holds for its start too.
    if scan.lists_cycles {
        scan = scanner(true);
        items = scan.items(nodes);
    }
    let wrapped = join_lines(items.clone(), false);
    if wrapped.len() < items.len() && account.whether(Choice::WRAPPED, Choice::LINES, true) {
        account.note("A line of cycles on new darts continues the permutation before it.");
        items = wrapped;
    }
    let items = join_commas(items);

    let family = |items: &[Item]| Family {
        members: items.iter().map(|item| item.written.clone()).collect(),
        declared: scan.declared.clone(),
        ..Family::default()
    };
    let (full, single): (Vec<&[Item]>, Vec<_>) = items
        .chunk_by(|_, next| !next.starts_line())
        .partition(|line| line.iter().filter(|item| item.written.is_sound()).count() > 1);
    let (lines, loose) = match full.len() {
        0 | 1 => (Vec::new(), family(&items)),
        _ => (
            full.into_iter().map(family).collect(),
            family(&single.concat()),
        ),
    };
    let mut families = scan.families;
    families.extend(lines);
    Found { families, loose }
}

/// The state of a walk along one level of brackets.
struct Walk {
    items: Vec<Item>,
    gap: Gap,
    /// The names that wait for their permutations: two after `R, L =`.
    names: VecDeque<String>,
    /// Whether a cycle that comes now belongs to the last item.
    open: bool,
    /// Whether a line has begun with a number in brackets.
    numbered: bool,
}

impl Walk {
    fn separate(&mut self, gap: Gap) {
        self.gap = match (self.gap, gap) {
            (Gap::Line, Gap::Words) | (Gap::Words, Gap::Line) => Gap::Statement,
            (before, gap) => before.max(gap),
        };
        self.open = false;
    }

    fn push(&mut self, mut written: Written) {
        let name = self.names.pop_front();
        written.name = written.name.or(name.as_deref().map(excerpt));
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.items.push(Item { gap, written });
    }

    /// Whether `nodes` begin with the number of a line, as in `(1) R = ...`, and not with a fixed dart.
    fn is_at_line_number(&self, nodes: &[Node]) -> bool {
        let [first, rest @ ..] = nodes else {
            return false;
        };
        if !matches!(first.flat(), Some((_, [only])) if only.is_number()) {
            return false;
        }
        let is_word = |node: &&Node| node.text().is_some_and(|word| word != "and");
        let words = rest.iter().take_while(is_word).count();
        let names_next = words > 0
            && rest.get(words).is_some_and(|next| match next.kind {
                Kind::Group(..) => rest[words - 1].text().is_some_and(is_name),
                _ => next.kind == Kind::Equals,
            });
        let is_apart = match self.gap {
            Gap::Statement => true,
            Gap::None => false,
            _ => self.numbered || self.items.is_empty(),
        };
        names_next && is_apart && !self.names.iter().any(|name| is_name(name))
    }

    /// The item that ends right here.
    fn last(&mut self) -> Option<&mut Written> {
        let last = self.items.last_mut().filter(|_| self.gap == Gap::None);
        last.map(|item| &mut item.written)
    }
}

impl Scanner<'_> {
    /// The permutations at this level. Brackets that hold several go to `families`.
    pub(super) fn items(&mut self, nodes: &[Node]) -> Vec<Item> {
        let mut walk = Walk {
            items: Vec::new(),
            gap: Gap::Statement,
            names: VecDeque::new(),
            open: false,
            numbered: false,
        };
        for (place, node) in nodes.iter().enumerate() {
            match &node.kind {
                Kind::Group(..) if walk.is_at_line_number(&nodes[place..]) => walk.numbered = true,
                Kind::Group(..) => self.bracket_item(&mut walk, nodes, place),
                Kind::Word(word) => match word_form(word, nodes, place) {
                    Some(written) => {
                        walk.separate(Gap::Words);
                        walk.push(written);
                    }
                    None => {
                        if node.is_number()
                            && walk.open
                            && let Some(last) = walk.last()
                        {
                            append(last, in_no_cycle(node.span));
                        }
                        walk.separate(Gap::Words);
                    }
                },
                Kind::Equals => self.assignment(&mut walk, &nodes[..place], &nodes[place + 1..]),
                Kind::Power => {
                    if let Some(last) = walk.last() {
                        append(last, not_worked_out(node.span));
                    }
                }
                Kind::Times => {}
                Kind::Line | Kind::Row => {
                    if nodes[..place]
                        .last()
                        .is_some_and(|last| last.text().is_some())
                    {
                        walk.names.clear();
                    }
                    walk.separate(Gap::Line);
                }
                Kind::Comma | Kind::Stop => {
                    if walk.gap != Gap::None {
                        walk.names.clear();
                    }
                    let is_comma = node.kind == Kind::Comma;
                    walk.separate(if is_comma { Gap::Comma } else { Gap::Words });
                }
                _ => walk.separate(Gap::Words),
            }
            self.remember_finished(&walk);
        }
        walk.items
    }

    fn remember_finished(&mut self, walk: &Walk) {
        if let Some(Item { written, .. }) = walk.items.last().filter(|_| !walk.open)
            && let Some(name) = &written.name
        {
            self.variables.insert(name.clone(), written.clone());
        }
    }

    fn bracket_item(&mut self, walk: &mut Walk, nodes: &[Node], place: usize) {
        let node = &nodes[place];
        let callee = callee(nodes, place);
        let follows = |kind: fn(&Kind) -> bool| nodes.get(place + 1).is_some_and(|n| kind(&n.kind));
        // In `R(1,2)` and `g0 (1,2)` the word is a name; in `S([1,2])` and `R(1) = 2` it is not.
        let name = nodes[..place].last().and_then(Node::text).filter(|word| {
            let is_value = node.flat().is_some() && !follows(|kind| *kind == Kind::Equals);
            let is_remark = node
                .flat()
                .is_some_and(|(_, row)| self.survey.is_remark(row));
            (looks_like_name(word) || is_name(word) && !is_remark) && (is_value || callee.is_none())
        });
        if walk.names.is_empty() {
            walk.names.extend(name.map(String::from));
        }
        let call = callee.filter(|_| name.is_none()).map(Call::of);
        let families = self.families.len();
        let Some(written) = self.bracket(node, call) else {
            if self.families.len() > families {
                self.families[families].name = walk.names.pop_front().as_deref().map(excerpt);
            }
            return walk.separate(Gap::Words);
        };
        let is_cycle = match (&*written.form, node.flat()) {
            (Form::Cycles(cycles), Some(_)) => !cycles.is_empty() || call.is_some(),
            (Form::Cycles(_), None) => is_wrapped_matrix(node),
            (form, _) => matches!(form, Form::Flawed(_)),
        };
        let continues = is_cycle && walk.open;
        let is_product = nodes[..place].last().is_some_and(|n| n.kind == Kind::Times);
        match walk.last() {
            Some(last) if continues => append(last, written),
            Some(last) if is_product => append(last, not_worked_out(nodes[place - 1].span)),
            _ => walk.push(written),
        }
        walk.open = is_cycle;
    }

    fn assignment(&mut self, walk: &mut Walk, before: &[Node], after: &[Node]) {
        // Of `R = (two lines) = (cycles)`, only the last form counts.
        let restates = after.first().is_some_and(|node| node.text().is_none());
        if restates && walk.last().is_some() {
            if let Some(Item { gap, written }) = walk.items.pop() {
                (walk.gap, walk.names) = (gap, written.name.into_iter().collect());
            }
            walk.open = false;
            return;
        }
        walk.separate(Gap::Words);
        let Some(name) = before
            .last()
            .filter(|n| !n.is_number())
            .and_then(Node::text)
        else {
            return;
        };
        if name == "size" {
            self.declare_size(after.first());
        }
        walk.names = VecDeque::from([product_name(before).unwrap_or_else(|| name.into())]);
        for pair in before[..before.len() - 1].rchunks_exact(2).take(2) {
            match (&pair[0].kind, &pair[1].kind) {
                (Kind::Word(word), Kind::Comma) if is_tuple_name(word, name) => {
                    walk.names.push_front(word.clone());
                }
                _ => break,
            }
        }
    }

    /// SymPy's `size=6`.
    pub(super) fn declare_size(&mut self, size: Option<&Node>) {
        if let Some(size @ 1..) = size
            .and_then(Node::text)
            .and_then(|n| n.parse::<u64>().ok())
        {
            self.declared = Some(0..=size - 1);
        }
    }
}

/// Whether a word names the bracket after it even with no `=`: a letter, or a role such as "vertices".
fn is_name(word: &str) -> bool {
    looks_like_name(word) || vocabulary::names_r_or_l(word) || vocabulary::names_faces(word)
}

/// The `R*L`, `\sigma\alpha` or `R⁻¹` that `nodes` end in, which must not pass for its last word.
fn product_name(nodes: &[Node]) -> Option<String> {
    let (first, sign, last) = match nodes {
        [.., base, power, last] if power.kind == Kind::Power => {
            let exponent = last.text()?;
            let sign = if exponent.is_ascii() { '^' } else { '⁻' };
            return Some(format!("{}{sign}{exponent}", base.text()?));
        }
        [.., first, times, last] if times.kind == Kind::Times => (first, "*", last),
        [.., first, last] if !last.spaced => (first, "", last),
        _ => return None,
    };
    let (first, last) = (first.text()?, last.text()?);
    (looks_like_name(first) && looks_like_name(last)).then(|| format!("{first}{sign}{last}"))
}

fn is_tuple_name(word: &str, last: &str) -> bool {
    looks_like_name(word) && looks_like_name(last) && !vocabulary::may_be_identity(word)
}

/// `\left(\begin{matrix} 1 & 2 \end{matrix}\right)`, which other cycles may follow.
fn is_wrapped_matrix(node: &Node) -> bool {
    matches!(&node.kind, Kind::Group(Round, inside)
        if matches!(inside[..], [Node { kind: Kind::Group(Matrix, _), .. }]))
}

pub(super) fn in_no_cycle(span: Span) -> Written {
    let message = "This dart is in no cycle. Check the brackets around it.";
    Written::new(Form::Flawed(span.fault(message)), span)
}

pub(super) fn not_worked_out(span: Span) -> Written {
    let message = "Powers, inverses and products are not worked out. Write the result in cycles.";
    Written::new(Form::Flawed(span.fault(message)), span)
}

/// The permutation that a word such as `id` or `None` stands for, where it is not part of a phrase.
fn word_form(word: &str, nodes: &[Node], place: usize) -> Option<Written> {
    let doubtful = vocabulary::may_be_identity(word);
    let form = if doubtful || vocabulary::is_identity(word) {
        Form::IDENTITY
    } else if vocabulary::is_omitted(word) {
        Form::Omitted
    } else {
        return None;
    };
    let is_edge = |node: Option<&Node>, also: Kind| {
        node.is_none_or(|node| {
            matches!(
                node.kind,
                Kind::Comma | Kind::Stop | Kind::Bar | Kind::Line | Kind::Row
            ) || node.kind == also
                || matches!(node.text(), Some("and" | "the"))
        })
    };
    let after = &nodes[place + 1..];
    let names_next = after.get(1).is_some_and(|node| node.kind == Kind::Equals);
    let stands_alone = is_edge(nodes[..place].last(), Kind::Equals)
        && (names_next || is_edge(after.first(), Kind::Symbol('.')));
    stands_alone.then(|| Written {
        doubtful,
        ..Written::new(form, nodes[place].span)
    })
}
