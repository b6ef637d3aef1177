//! What a reader reports as it goes: what it used, what it did, and what else it could have done.

mod choice;
mod error;
mod marks;
mod passed_over;
mod span;

use std::collections::HashMap;
use std::rc::Rc;

pub use choice::Alternative;
pub(crate) use choice::{Choice, ReadingKey};
pub use error::{ReadError, TextPlace};
pub(crate) use marks::text_marks;
pub use marks::{Purpose, TextMark};
pub(crate) use passed_over::{ColumnContent, LineNoun, PassedOver};
pub(crate) use span::{Flaw, Span, excerpt};

/// Up to this many hypermaps in a text are all offered. Of more, the one before and the one after are.
const OFFERED_HYPERMAPS: usize = 6;

#[derive(Debug, Default)]
pub(crate) struct Report {
    pub(crate) key: ReadingKey,
    pub(crate) notes: Vec<String>,
    pub(crate) warnings: Vec<String>,
    pub(crate) alternatives: Vec<Alternative>,
    pub(crate) marks: Vec<(Span, Purpose)>,
    /// The stretches that the hypermap was made from. Every token in them was understood.
    pub(crate) used: Vec<Span>,
    /// Those that were understood and not needed, such as an echo or another hypermap.
    pub(crate) set_aside: Vec<Span>,
    /// What was met among those stretches, and given no meaning.
    pub(crate) passed_over: Vec<(Span, PassedOver)>,
    /// Each mention of a dart in the permutations that were used.
    pub(crate) darts: Vec<(Rc<str>, Span)>,
    /// The variables that the hypermap was made from, each with the place of its latest such value.
    pub(crate) variables: HashMap<String, usize>,
    /// The reader's own lists of words, which it understands wherever they stand.
    pub(crate) known: Vec<&'static str>,
    /// Which hypermap this is, and how many the text holds, if it holds several.
    pub(crate) among: Option<(usize, usize)>,
    /// Whether the names of R and L ask for black vertices and white hyperedges.
    pub(crate) black_vertices: bool,
}

impl Report {
    pub(crate) fn new(key: ReadingKey) -> Self {
        Self {
            key,
            ..Self::default()
        }
    }

    pub(crate) fn note(&mut self, sentence: impl Into<String>) {
        let sentence = sentence.into();
        if !self.notes.contains(&sentence) {
            self.notes.push(sentence);
        }
    }

    /// Says how the text was read, before all other notes.
    pub(crate) fn summarise(&mut self, sentence: impl Into<String>) {
        self.notes.insert(0, sentence.into());
    }

    pub(crate) fn warn(&mut self, span: Span, sentence: impl Into<String>) {
        self.marks.push((span, Purpose::Doubtful));
        self.set_aside.push(span);
        self.warnings.push(sentence.into());
    }

    /// Records that all of a stretch was used, and marks it.
    pub(crate) fn uses(&mut self, span: Span, purpose: Purpose) {
        self.used.push(span);
        self.marks.push((span, purpose));
    }

    pub(crate) fn passes_over(&mut self, span: Span, what: PassedOver) {
        self.passed_over.push((span, what));
    }

    /// Records that the reader understands some words, which have spaces between them.
    pub(crate) fn knows(&mut self, words: &'static str) {
        self.known.push(words);
    }

    /// Takes over what was noted and warned of in a part of the text, once that part is chosen.
    pub(crate) fn adopt(&mut self, part: Self) {
        self.notes.extend(part.notes);
        self.warnings.extend(part.warnings);
        self.marks.extend(part.marks);
        self.set_aside.extend(part.set_aside);
        self.passed_over.extend(part.passed_over);
    }

    pub(crate) fn asks_for(&self, choice: Choice) -> bool {
        self.key.choices.contains(&choice)
    }

    /// Takes `usual` unless one of `others` is asked for, and offers those that are not taken.
    pub(crate) fn decide(&mut self, usual: Choice, others: &[Choice]) -> Choice {
        let asked = others.iter().copied().find(|&other| self.asks_for(other));
        let taken = asked.unwrap_or(usual);
        let all = || std::iter::once(usual).chain(others.iter().copied());
        for offered in all().filter(|&choice| choice != taken) {
            let mut key = self.key.clone();
            key.choices.retain(|&choice| all().all(|it| it != choice));
            if offered != usual {
                key.choices.insert(offered);
            }
            key.component = None;
            self.offer(&key, offered.label);
        }
        taken
    }

    /// Decides between `yes` and `no`, of which `usually` says the usual one.
    pub(crate) fn whether(&mut self, yes: Choice, no: Choice, usually: bool) -> bool {
        let taken = if usually {
            self.decide(yes, &[no])
        } else {
            self.decide(no, &[yes])
        };
        taken == yes
    }

    /// Whether a way round an error is asked for. If not, it is offered.
    pub(crate) fn allows(&mut self, choice: Choice) -> bool {
        let mut key = self.key.clone();
        if key.choices.insert(choice) {
            self.offer(&key, choice.label);
        }
        self.asks_for(choice)
    }

    /// The place of the hypermap that is asked for among `count`, or else `usual`. Others are offered.
    pub(crate) fn pick(&mut self, count: usize, usual: usize) -> Result<usize, Flaw> {
        // One of several tables has been picked already, and is all that is left.
        if count == 1 && self.among.is_some() {
            return Ok(0);
        }
        let number = self.key.number.unwrap_or(usual + 1);
        if number > count {
            self.offer_number(1);
            return Err(Flaw::new(format!(
                "There is no hypermap {number} in this text, which holds {count}."
            )));
        }
        if count > 1 {
            self.among = Some((number, count));
            self.note(format!(
                "The text holds {count} hypermaps, and this is number {number}."
            ));
        }
        for other in (1..=count).filter(|&other| other != number) {
            if count <= OFFERED_HYPERMAPS || other.abs_diff(number) == 1 {
                self.offer_number(other);
            }
        }
        Ok(number - 1)
    }

    fn offer_number(&mut self, number: usize) {
        let key = ReadingKey {
            number: Some(number),
            component: None,
            ..self.key.clone()
        };
        self.offer(&key, &format!("Read hypermap {number}"));
    }

    pub(crate) fn offer(&mut self, key: &ReadingKey, label: &str) {
        if self.alternatives.iter().all(|other| other.label != label) {
            self.alternatives.push(Alternative {
                key: key.to_string(),
                label: label.into(),
            });
        }
    }
}
