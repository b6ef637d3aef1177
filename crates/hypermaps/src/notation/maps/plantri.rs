//! plantri's ascii code: on each line the number of vertices, and the neighbours of a, b, c, ... in turn.

use itertools::Itertools;

use super::rotations::from_neighbours;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::{Label, Text};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const PLANTRI: Writing = Writing {
    key: "plantri",
    title: "plantri's ascii code",
    example: "4 bcd,adc,abd,acb",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let code = |(span, line): (Span, &'_ str)| {
        let (count, lists) = line.split_once([' ', '\t'])?;
        let is_code = lists.contains(',')
            && lists
                .trim_start()
                .bytes()
                .all(|it| it.is_ascii_lowercase() || it == b',');
        Some((span, count.parse::<usize>().ok().filter(|_| is_code)?))
    };
    let maps = text.lines().filter_map(code).collect_vec();
    maps.first()?;
    report.set_aside.extend(maps.iter().map(|it| it.0));
    let place = report.pick(maps.len(), 0);
    Fit::Likely.proposes(place.and_then(|place| pair(text, maps[place].0, maps[place].1, report)))
}

fn pair(text: &Text, span: Span, count: usize, report: &mut Report) -> Result<NamedPair, Flaw> {
    report.uses(span, Purpose::Both);
    let lists = text
        .of(span)
        .trim_start_matches(|it: char| !it.is_ascii_lowercase() && it != ',');
    let mut rows = vec![Vec::new()];
    for (letter, start) in lists.chars().zip(span.end - lists.len()..) {
        let (last, end) = (rows.len() - 1, start + 1);
        match letter {
            ',' => rows.push(Vec::new()),
            _ => rows[last].push(Label::new(&letter.to_string(), Span { start, end })),
        }
    }
    if rows.len() != count || count > 26 {
        return Err(span.flaw(format!(
            "This line announces {count} vertices, and has {} lists of neighbours. Give one for each vertex, from a to at most z.",
            rows.len()
        )));
    }
    report.note(
        "plantri lists the neighbours clockwise, so its own drawing would be the mirror image.",
    );
    let vertices = ('a'..='z').map(|letter| Label::new(&letter.to_string(), span));
    from_neighbours(
        &vertices.zip(rows.iter().map(Vec::as_slice)).collect_vec(),
        report,
    )
}
