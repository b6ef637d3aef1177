//! The entries of the reader.

use std::collections::HashSet;

use serde::Serialize;

use super::account::{Account, Alternative, Choice};
use super::bare::bare_lists;
use super::build::build;
use super::darts::{check_alone, spelled};
use super::error::{Fault, ReadError};
use super::lexer::tokens;
use super::limits::TEXT_BYTES;
use super::operations::warn_of_operations;
use super::rows::Rows;
use super::scan::{Found, scan};
use super::select::select;
use super::sequence::append;
use super::survey::Survey;
use super::tree::{Node, nest};
use super::written::{Form, Label, Written};
use crate::Hypermap;

/// A hypermap, and how it was read from a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The hypermap, with its darts in the natural order of their names.
    pub hypermap: Hypermap,
    /// What the text calls each dart.
    pub names: Vec<String>,
    /// Sentences that say how the text was read. The first says which permutations are R and L.
    pub notes: Vec<String>,
    /// Sentences on what looks like a mistake, though a hypermap could be read.
    pub warnings: Vec<String>,
    /// Other ways to read the text.
    pub alternatives: Vec<Alternative>,
}

/// Reads a hypermap from two or three permutations, written in any common way.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_as(text, "")
}

/// Reads a hypermap in the way that the key of an [`Alternative`] names.
///
/// ```
/// use hypermaps::notation::{read, read_as};
///
/// let text = "(2,3,1), (2,1,3)";
/// let cycles = read(text)?;
/// let images = read_as(text, &cycles.alternatives[0].key)?;
/// assert_eq!(cycles.hypermap.to_string(), "(1,2,3), (1,3,2)");
/// assert_eq!(images.hypermap.to_string(), "(1,2,3), (1,2)(3)");
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn read_as(text: &str, key: &str) -> Result<Reading, ReadError> {
    let mut account = Account::new(key).map_err(|e| ReadError::new(text, e.into(), Vec::new()))?;
    let result = hypermap(text, &mut account);
    let alternatives = account.alternatives;
    match result {
        Ok((hypermap, names)) => Ok(Reading {
            hypermap,
            names,
            notes: account.notes,
            warnings: account.warnings,
            alternatives,
        }),
        Err(fault) => Err(ReadError::new(text, fault, alternatives)),
    }
}

fn parse(text: &str) -> Result<Vec<Node>, Fault> {
    TEXT_BYTES.check(text.len())?;
    nest(tokens(text))
}

fn hypermap(text: &str, account: &mut Account) -> Result<(Hypermap, Vec<String>), Fault> {
    let nodes = parse(text)?;
    let survey = Survey::new(&nodes);
    let lists_are_cycles = account.asks_for(Choice::CYCLES);
    let rows = Rows::new(survey.runs_together(account), lists_are_cycles);
    let mut found = scan(&nodes, &survey, &rows, account);
    add_bare_lists(&mut found, &nodes, &rows);
    let has_lists = members(&found).any(|member| matches!(*member.form, Form::Images(_)));
    let result = select(text, found, account).and_then(|family| {
        warn_of_operations(text, &nodes, &family, account);
        build(text, family, account)
    });
    if lists_are_cycles || has_lists && result.is_err() && read_as(text, "cycles").is_ok() {
        account.decide(Choice::IMAGES, Choice::CYCLES);
    }
    result
}

fn members(found: &Found) -> impl Iterator<Item = &Written> {
    let families = found.families.iter().chain([&found.loose]);
    families.flat_map(|family| &family.members)
}

/// Numbers outside brackets count only in a text that has no darts inside any.
fn add_bare_lists(found: &mut Found, nodes: &[Node], rows: &Rows) {
    let has_darts = |member: &Written| {
        member.form.labels().next().is_some() || matches!(*member.form, Form::Flawed(_))
    };
    if members(found).any(has_darts) {
        return;
    }
    let lists = bare_lists(nodes, rows);
    // One list alone is kept for its error, unless the text has identities to offer instead.
    if lists.len() > 1 || members(found).all(|member| member.doubtful) && !lists.is_empty() {
        found.loose.members = lists;
    }
}

/// Reads the cycles of one permutation of the darts 1 to `darts`, such as a student's answer.
///
/// The cycles come as they are written, with darts from 0. Commas may stand between them, and below ten
/// darts the digits may run together.
///
/// ```
/// use hypermaps::notation::read_cycles;
///
/// assert_eq!(read_cycles("F = (31), (4)", 4)?, [vec![2, 0], vec![3]]);
/// assert!(read_cycles("(1 5)", 4).is_err());
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn read_cycles(text: &str, darts: usize) -> Result<Vec<Vec<usize>>, ReadError> {
    cycles(text, darts).map_err(|fault| ReadError::new(text, fault, Vec::new()))
}

fn cycles(text: &str, darts: usize) -> Result<Vec<Vec<usize>>, Fault> {
    const HOW: &str = "Write each cycle in round brackets, as in (1,3)(2).";
    let nodes = parse(text)?;
    let rows = Rows::new(darts < 10, true);
    let found = scan(&nodes, &Survey::new(&nodes), &rows, &mut Account::default());
    let mut whole: Option<Written> = None;
    for member in members(&found).filter(|member| !member.doubtful) {
        match (&*member.form, &mut whole) {
            (Form::Cycles(_) | Form::Flawed(_), Some(whole)) => append(whole, member.clone()),
            (Form::Cycles(_) | Form::Flawed(_), None) => whole = Some(member.clone()),
            _ => return Err(member.span.fault(HOW)),
        }
    }
    if let Some(stray) = nodes.iter().find(|node| node.is_number()) {
        return Err(stray.span.fault(format!("This dart is in no cycle. {HOW}")));
    }
    let whole = whole.ok_or_else(|| Fault {
        message: format!("There is no cycle in this text. {HOW}"),
        span: None,
    })?;
    let Form::Cycles(cycles) = &*whole.form else {
        return check_alone(&whole).map(|_| Vec::new());
    };
    let mut seen = HashSet::new();
    let mut dart = |label: &Label| {
        let name = spelled(&label.name);
        match label
            .number()
            .filter(|number| (1..=darts as u64).contains(number))
        {
            Some(number) if seen.insert(number) => Ok(number as usize - 1),
            Some(_) => Err(label
                .span
                .fault(format!("This repeats dart {name}. Name each dart once."))),
            None => Err(label.span.fault(format!(
                "There is no dart {name}. Use the darts 1 to {darts}."
            ))),
        }
    };
    cycles
        .iter()
        .map(|cycle| cycle.iter().map(&mut dart).collect())
        .collect()
}
