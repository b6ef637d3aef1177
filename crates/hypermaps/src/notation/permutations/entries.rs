//! The ways into the reader of permutations.

use std::collections::HashSet;

use super::build::build;
use super::claims::{claim, mark, record_darts};
use super::form::Form;
use super::interpreter::interpret;

use super::rows::RowReader;
use super::run_together::runs_together;
use super::select::select;
use super::table;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::darts::{NamedPair, spelled};
use crate::notation::report::{Choice, Flaw, Purpose, ReadingKey, Report};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::vocabulary::{TRADITIONS, Tradition, variable_name};
use crate::notation::syntax::{Label, Text};

/// All the permutations of a text.
pub(crate) fn find(text: &Text, report: &mut Report) -> Findings {
    let mut findings = in_table_or_brackets(text, report);
    table::name_by_headings(text, &mut findings, report);
    findings
}

fn in_table_or_brackets(text: &Text, report: &mut Report) -> Findings {
    let lists_are_cycles = report.asks_for(Choice::CYCLES);
    let lists = table::lists(text, &RowReader::new(false, lists_are_cycles), report);
    let loose = |members| Findings {
        tuples: vec![Tuple {
            members,
            is_loose: true,
            ..Tuple::default()
        }],
        ..Findings::default()
    };
    if lists.len() > 1 {
        return loose(lists);
    }
    let rows = RowReader::new(runs_together(text, report), lists_are_cycles);
    let findings = interpret(text, &rows, &report.key);
    explain(text, &findings, report);
    // One list alone is kept for its error, unless the text has identities to offer instead.
    let is_empty = findings
        .members()
        .all(|it| it.standing == Standing::MaybeIdentity);
    if is_empty && !lists.is_empty() {
        loose(lists)
    } else {
        findings
    }
}

/// Reports what the interpreter assumed of the text as a whole.
fn explain(text: &Text, findings: &Findings, report: &mut Report) {
    report.set_aside.extend(&findings.set_aside);
    if findings.may_wrap && report.whether(Choice::WRAPPED, Choice::LINES, true) {
        report.note("A line of cycles on new darts continues the permutation before it.");
    }
    if let Some(&number) = text.asides.near_numbers.first() {
        report.note(format!(
            "{} was taken as the number of an equation.",
            text.quote(number)
        ));
    }
}

/// The permutations that belong together, in the order that their names have in one of `traditions`.
pub(crate) fn choose(
    text: &Text,
    traditions: &[Tradition],
    report: &mut Report,
) -> Result<Vec<Written>, Flaw> {
    let findings = find(text, report);
    let (tuple, others) = select(text, &findings, traditions, report)?;
    claim(text, &findings, &tuple.members, &others, report);
    for member in &tuple.members {
        mark(text, member, Purpose::Both, &findings, report);
    }
    record_darts(&tuple.members, report);
    Ok(tuple.members)
}

/// R and L from two or three permutations.
pub(crate) fn read(text: &Text, report: &mut Report) -> Result<NamedPair, Flaw> {
    let findings = find(text, report);
    let result = select(text, &findings, &TRADITIONS, report).and_then(|(tuple, others)| {
        claim(text, &findings, &tuple.members, &others, report);
        // So `R := gens[k]` is about the hypermap, though a later value of `gens` need not be.
        if let Some(name) = &tuple.name {
            report.variables.insert(variable_name(name), usize::MAX);
        }
        build(text, &findings, tuple, report)
    });
    if report.asks_for(Choice::CYCLES) {
        report.decide(Choice::IMAGES, &[Choice::CYCLES]);
    }
    if result.is_err()
        && findings.members().nth(1).is_some()
        && findings.members().any(has_overlapping_cycles)
    {
        report.allows(Choice::LEFT_FIRST);
        report.allows(Choice::RIGHT_FIRST);
    }
    result
}

/// `(1,2)(2,3)`, which may be meant as a product.
fn has_overlapping_cycles(member: &Written) -> bool {
    let Form::Cycles(cycles) = &*member.form else {
        return false;
    };
    cycles.iter().all(all_distinct) && !all_distinct(member.form.labels())
}

/// The cycles of a text that holds one permutation of the darts 1 to `darts`, with darts from 0.
/// If the darts have `names`, the text must use those.
pub(crate) fn one_permutation(
    text: &Text,
    darts: usize,
    names: &[String],
) -> Result<Vec<Vec<usize>>, Flaw> {
    const HOW: &str = "Write each cycle in round brackets, as in (1,3)(2).";
    let run_together = match names {
        [] => darts < 10,
        names => names.iter().all(|name| name.chars().count() == 1),
    };
    let rows = RowReader::new(run_together, true);
    let findings = interpret(text, &rows, &ReadingKey::default());
    let mut whole: Option<Written> = None;
    for member in findings
        .members()
        .filter(|it| it.standing != Standing::MaybeIdentity)
    {
        // An answer is to be worked out by whoever gives it.
        if member.is_worked_out || member.form.is_list() || member.is_omitted() {
            return Err(member.span.flaw(HOW));
        }
        match &mut whole {
            Some(whole) => whole.append(member.clone()),
            None => whole = Some(member.clone()),
        }
    }
    if let Some(stray) = text.tokens.iter().find(|token| token.is_number()) {
        return Err(stray.span.flaw(format!("This dart is in no cycle. {HOW}")));
    }
    let whole = whole.ok_or_else(|| Flaw::new(format!("There is no cycle in this text. {HOW}")))?;
    let Form::Cycles(cycles) = &*whole.form else {
        return whole.form.moves().map(|_| Vec::new());
    };
    numbered(cycles, darts, names)
}

/// The dart, from 0, that a label stands for.
fn dart_of(label: &Label, darts: usize, names: &[String]) -> Result<usize, Flaw> {
    let missing = |advice: String| {
        let name = spelled(&label.name);
        label
            .span
            .flaw(format!("There is no dart {name}. {advice}"))
    };
    if let Some(example) = names.first() {
        let place = names.iter().position(|name| **name == *label.name);
        let advice = || {
            format!(
                "Use the names that are given, such as {}.",
                spelled(example)
            )
        };
        return place.ok_or_else(|| missing(advice()));
    }
    match label.number().filter(|it| (1..=darts as u64).contains(it)) {
        Some(number) => Ok(number as usize - 1),
        None => Err(missing(format!("Use the darts 1 to {darts}."))),
    }
}

/// The cycles with darts from 0, if each is known and none comes twice.
fn numbered(
    cycles: &[Vec<Label>],
    darts: usize,
    names: &[String],
) -> Result<Vec<Vec<usize>>, Flaw> {
    let mut seen = HashSet::new();
    let mut numbered = Vec::new();
    for cycle in cycles {
        let mut numbers = Vec::new();
        for label in cycle {
            let name = spelled(&label.name);
            let dart = dart_of(label, darts, names)?;
            if !seen.insert(dart) {
                return Err(label
                    .span
                    .flaw(format!("This repeats dart {name}. Name each dart once.")));
            }
            numbers.push(dart);
        }
        numbered.push(numbers);
    }
    Ok(numbered)
}
