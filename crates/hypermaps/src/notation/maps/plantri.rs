//! plantri's two text codes, with one map on each line.
//!
//! The ascii code has the number of vertices, and the neighbours of a, b, c, ... in turn: `3 bc,ca,ab`.
//! The double code has the edges round each vertex, and then round each face: `2 ABC ACB 3 AC BA CB`.
//! Past the alphabet, both go on with the next characters of ASCII.

use std::borrow::Cow;

use itertools::Itertools;

use super::edge_ends::from_edge_ends;
use super::lists::List;
use super::rotations::{Parallels, from_neighbours};
use super::sense::orient;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::{Label, Text, is_number};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const PLANTRI: Writing = Writing {
    key: "plantri",
    title: "plantri's ascii or double code",
    example: "4 bcd,adc,abd,acb",
    read,
};

pub(super) const CUSTOM: &str =
    "plantri lists them clockwise, so its own drawing would be the mirror image.";

#[derive(Clone, Copy)]
enum Code {
    Ascii,
    Double,
}

impl Code {
    fn of(line: &str) -> Option<Self> {
        let mut words = line.split_ascii_whitespace();
        words.next().filter(|count| is_number(count))?;
        let words = words.collect_vec();
        let is_vertex = |it: char| it >= 'a' || it == ',';
        let is_edges = |word: &&str| word.chars().all(|it| it >= 'A');
        if let [lists] = words[..] {
            let is_code = lists.starts_with(|it: char| it.is_ascii_lowercase())
                && lists.contains(',')
                && lists.chars().all(is_vertex);
            return is_code.then_some(Self::Ascii);
        }
        let (vertices, faces) = words.split(|it| is_number(it)).collect_tuple()?;
        let has_first_edges = |words: &[&str]| {
            let letters = || words.iter().flat_map(|word| word.chars());
            words.iter().all(is_edges) && letters().filter(|&it| it == 'A').count() == 2
        };
        (has_first_edges(vertices) && has_first_edges(faces)).then_some(Self::Double)
    }
}

/// The text with plain letters for the signs in its lines of code, which would be taken for brackets.
///
/// Every byte keeps its place.
pub(crate) fn with_plain_codes(raw: &str) -> Cow<'_, str> {
    let is_sign = |it: char| "[\\]^_`{|}~".contains(it);
    let has_signs = |line: &str| line.contains(is_sign) && Code::of(line).is_some();
    if !raw.lines().any(has_signs) {
        return raw.into();
    }
    let plain = |line: &str| match has_signs(line) {
        true => line.replace(is_sign, "x"),
        false => line.into(),
    };
    raw.split_inclusive('\n').map(plain).collect()
}

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let maps = text
        .lines()
        .filter_map(|(span, line)| Some((span, Code::of(line)?)))
        .collect_vec();
    maps.first()?;
    report.set_aside.extend(maps.iter().map(|it| it.0));
    set_aside_messages(text, report);
    let pair = report.pick(maps.len(), 0).and_then(|place| {
        let (span, code) = maps[place];
        report.uses(span, Purpose::Both);
        match code {
            Code::Ascii => ascii_code(text, span, report),
            Code::Double => double_code(text, span, report),
        }
    });
    Fit::Likely.proposes(pair.map(|pair| orient(text, pair, Some(CUSTOM), report)))
}

/// The command that plantri repeats, and its `5 triangulations written to stdout; cpu=0.00 sec`.
fn set_aside_messages(text: &Text, report: &mut Report) {
    let is_message = |line: &str| line.contains("plantri ") || line.contains(" written to ");
    let messages = text.lines().filter(|(_, line)| is_message(line));
    report.set_aside.extend(messages.map(|(span, _)| span));
}

/// The stretches of a line between separators.
fn fields(text: &Text, line: Span, separators: &[char]) -> Vec<Span> {
    let mut start = line.start;
    let field = |field: &str| {
        let end = start + field.len();
        let span = Span { start, end };
        start = end + 1;
        span
    };
    text.of(line).split(separators).map(field).collect()
}

fn words(text: &Text, line: Span) -> Vec<Span> {
    let mut words = fields(text, line, &[' ', '\t']);
    words.retain(|word| word.start < word.end);
    words
}

/// Each character as a label. One that is no letter is called by its number, counted from `first`.
fn labels(text: &Text, word: Span, first: char) -> Vec<Label> {
    let label = |(offset, letter): (usize, char)| {
        let start = word.start + offset;
        let end = start + letter.len_utf8();
        Label::new(&name(letter, first), Span { start, end })
    };
    text.of(word).char_indices().map(label).collect()
}

fn name(letter: char, first: char) -> String {
    match letter.is_ascii_alphabetic() {
        true => letter.into(),
        false => (u32::from(letter) - u32::from(first) + 1).to_string(),
    }
}

/// Past ASCII, the bytes of a code have been decoded as other characters.
fn check_printable(text: &Text, line: Span, fix: &str) -> Result<(), Flaw> {
    match text.of(line).chars().all(|it| it <= '~') {
        true => Ok(()),
        false => Err(line.flaw(format!(
            "This map is too large for plantri's text codes, which run out of characters. {fix}"
        ))),
    }
}

fn check_count(text: &Text, count: Span, lists: usize, line: Span) -> Result<(), Flaw> {
    match text.of(count).parse() == Ok(lists) {
        true => Ok(()),
        false => Err(line.flaw(format!(
            "This line announces {} vertices, and has {lists} lists. Give one for each vertex.",
            text.of(count)
        ))),
    }
}

fn ascii_code(text: &Text, line: Span, report: &mut Report) -> Result<NamedPair, Flaw> {
    check_printable(text, line, "Write it in planar_code, without -a.")?;
    let words = words(text, line);
    let lists = fields(text, words[words.len() - 1], &[',']);
    check_count(text, words[0], lists.len(), line)?;
    let rows = lists.iter().map(|&it| labels(text, it, 'a')).collect_vec();
    let vertices = ('a'..).map(|letter| Label::new(&name(letter, 'a'), line));
    let rotations = vertices.zip(rows.iter().map(Vec::as_slice)).collect_vec();
    from_neighbours(&rotations, Parallels::AsPlantri, report)
}

fn double_code(text: &Text, line: Span, report: &mut Report) -> Result<NamedPair, Flaw> {
    check_printable(text, line, "Write it in edge code, with -E.")?;
    let words = words(text, line);
    let is_list = |word: &&Span| !is_number(text.of(**word));
    let vertices = words[1..].iter().take_while(is_list).collect_vec();
    check_count(text, words[0], vertices.len(), line)?;
    let row = |(&word, number): (&Span, usize)| {
        let vertex = Label::new(&number.to_string(), word);
        List::new(Some(vertex), labels(text, word, 'A'), word)
    };
    let rows = vertices.into_iter().zip(1..).map(row).collect_vec();
    let pair = from_edge_ends(&rows, report)?;
    if let [count, faces @ ..] = &words[rows.len() + 1..]
        && !has_faces(text, &pair, *count, faces)
    {
        let span = count.to(words[words.len() - 1]);
        let quote = text.quote(span);
        let message = format!(
            "{quote} are not the faces that the vertices give, and were not used. Check the line for a misprint."
        );
        report.warn(span, message);
    }
    Ok(pair)
}

/// Whether the faces of a double code have the edges that the map's have.
fn has_faces(text: &Text, pair: &NamedPair, count: Span, faces: &[Span]) -> bool {
    let edge = |&dart: &usize| {
        let (_, edge) = pair.names[dart].split_once('→').unwrap_or_default();
        edge.trim_end_matches('\'').to_string()
    };
    let found = pair.r.after(&pair.l).cycles();
    let found = found
        .iter()
        .map(|face| face.iter().map(edge).sorted().collect_vec());
    let written = faces.iter().map(|&face| {
        let edges = text.of(face).chars().map(|letter| name(letter, 'A'));
        edges.sorted().collect_vec()
    });
    text.of(count).parse() == Ok(faces.len()) && found.sorted().eq(written.sorted())
}
