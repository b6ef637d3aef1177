//! Tries every kind of writing on a text, and chooses among the readings.

use itertools::Itertools;

use super::darts::connect;
use super::report::{Choice, Flaw, Purpose, ReadingKey, Report};
use super::syntax::{Source, Text};
use super::writing::{Fit, Writing};
use super::{coverage, maps, other_formats, permutations};
use crate::{Hypermap, Permutation};

const PERMUTATIONS: Writing = Writing {
    key: "permutations",
    title: "permutations",
    example: "(1,2,3), (1,2)",
    read: |text, report| Fit::Likely.proposes(permutations::read(text, report)),
};

/// Of two that fit equally well, the earlier is taken.
pub(super) const WRITINGS: [Writing; 12] = [
    PERMUTATIONS,
    maps::NEIGHBOURS,
    maps::FACE_LIST,
    maps::EDGE_LABELS,
    maps::SIGNED_EDGES,
    maps::MESH,
    maps::PLANTRI,
    maps::GLUING_WORD,
    maps::ORIGAMI,
    maps::PRESENTATION,
    maps::FLAGS,
    maps::MODULAR_SUBGROUP,
];

/// What one reader made of a text.
pub(super) struct Trial {
    pub(super) writing: &'static Writing,
    fit: Fit,
    pub(super) report: Report,
    /// The hypermap, and the names of its darts.
    pub(super) result: Result<(Hypermap, Vec<String>), Flaw>,
    /// Whether R and L were read, though they may be disconnected.
    has_pair: bool,
}

impl Trial {
    /// Every reading passes through here, and so through the check that it covers the whole text.
    fn new(writing: &'static Writing, text: &Text, key: &ReadingKey) -> Option<Self> {
        let mut report = Report::new(key.clone());
        let proposal = (writing.read)(text, &mut report)?;
        let has_pair = proposal.pair.is_ok();
        let result = proposal.pair.and_then(|pair| {
            coverage::check(text, pair.names.len(), proposal.fit, &mut report);
            connect(pair, &mut report)
        });
        Some(Self {
            writing,
            fit: proposal.fit,
            report,
            result,
            has_pair,
        })
    }

    /// The degrees of its parts. A reading that has the same as another is not worth offering.
    fn outline(&self) -> Option<[Vec<usize>; 3]> {
        let (hypermap, _) = self.result.as_ref().ok()?;
        Some(
            [hypermap.r(), hypermap.l(), &hypermap.face_permutation()].map(Permutation::cycle_type),
        )
    }

    fn is_clean(&self) -> bool {
        self.result.is_ok() && self.report.warnings.is_empty()
    }

    /// A mere possibility is offered only beside a doubt, and a flawed reading only beside another.
    fn is_worth_offering_beside(&self, best: &Self) -> bool {
        let is_plausible = match self.fit {
            Fit::Possible => best.is_in_doubt() && self.is_clean(),
            _ => {
                !best.is_clean()
                    || self.is_clean()
                    || self.is_permutations() && best.fit != Fit::Named
            }
        };
        self.result.is_ok() && is_plausible && self.outline() != best.outline()
    }

    /// It failed, or its third permutation does not fit and so may be no permutation at all.
    fn is_in_doubt(&self) -> bool {
        let has_third = self.report.marks.iter().any(|it| it.1 == Purpose::Faces);
        self.result.is_err() || !self.is_clean() && has_third
    }

    fn is_permutations(&self) -> bool {
        self.writing.key == PERMUTATIONS.key
    }

    /// The best has the least rank. Any text is tried as permutations, so a map's reader that finds its
    /// own shape knows better, unless the permutations leave nothing to doubt.
    fn rank(&self) -> impl Ord + use<> {
        (
            std::cmp::Reverse(self.fit),
            !self.is_clean(),
            self.result.is_err(),
            self.is_permutations() != self.is_clean(),
            !self.has_pair,
        )
    }
}

/// The reading that `key` asks for, or else the best one, with the others on offer.
///
/// A format that is not read is refused by its name: at once if it names itself, and otherwise if no reader can read it.
pub(super) fn choose(raw: &str, key: &ReadingKey) -> Result<Trial, Flaw> {
    let is_free = key.writing.is_none();
    if let Some(refusal) = other_formats::by_header(raw).filter(|_| is_free) {
        return Err(refusal);
    }
    let plain = maps::with_plain_codes(raw);
    let best = Source::new(&plain).and_then(|source| {
        let mut text = Text::new(&source);
        text.raw = raw;
        best_trial(&text, key)
    });
    let is_understood = best
        .as_ref()
        .is_ok_and(|it| it.has_pair || it.fit == Fit::Named);
    if !is_free || best.as_ref().is_ok_and(|it| it.result.is_ok()) {
        return best;
    }
    let by_shape = || other_formats::by_shape(raw).filter(|_| !is_understood);
    match (other_formats::behind_refusal(raw).or_else(by_shape), best) {
        (None, best) => best,
        (Some(refusal), Err(_)) => Err(refusal),
        (Some(refusal), Ok(trial)) => Ok(Trial {
            result: Err(refusal),
            ..trial
        }),
    }
}

fn best_trial(text: &Text, key: &ReadingKey) -> Result<Trial, Flaw> {
    let all: &'static [Writing] = &WRITINGS;
    if let Some(asked) = all.iter().find(|it| Some(it.key) == key.writing) {
        return Trial::new(asked, text, key).ok_or_else(|| {
            Flaw::new(format!(
                "This text cannot be read as {}. Write it like {}, or choose another reading.",
                asked.title,
                asked.example.replace('\n', " ⏎ ")
            ))
        });
    }
    let mut trials = all
        .iter()
        .filter_map(|it| Trial::new(it, text, key))
        .collect_vec();
    offer_cycles(text, &mut trials[0]);
    let best = trials.iter().position_min_by_key(|it| it.rank());
    let mut best = trials.remove(best.unwrap_or(0));
    for other in &trials {
        if other.is_worth_offering_beside(&best) {
            let key = ReadingKey {
                writing: Some(other.writing.key),
                ..ReadingKey::default()
            };
            best.report
                .offer(&key, &format!("Read it as {}", other.writing.title));
        }
    }
    Ok(best)
}

/// Lists that fail as images may be cycles in square brackets.
fn offer_cycles(text: &Text, trial: &mut Trial) {
    let mut key = trial.report.key.clone();
    if trial.result.is_err()
        && text.raw.contains(['[', '{'])
        && key.choices.insert(Choice::CYCLES)
        && Trial::new(trial.writing, text, &key).is_some_and(|it| it.result.is_ok())
    {
        trial.report.decide(Choice::IMAGES, &[Choice::CYCLES]);
    }
}
