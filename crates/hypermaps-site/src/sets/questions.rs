//! From the items of a set to its numbered problems, and the judging of one answer.

use std::collections::HashMap;

use flate2::Crc;
use hypermaps::{Error, Progress, Result};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::count::CountAnswer;
use super::limits::{ANSWER, ITEMS};
use super::set::{ItemContent, SeededProblems};
use crate::Session;
use crate::teach::{Ask, Attempt, Exercise, Hints, OwnProblem, Problem, Subject, Verdict, judge};

/// What judges the answers to a problem.
enum Judge {
    Own(OwnProblem),
    Seeded(SeededProblems),
    Count(CountAnswer),
}

#[derive(Serialize, Tsify)]
pub struct SetProblem {
    /// Names it in a hand-in. It depends on the mathematics alone, and never on the order or the words.
    pub(super) key: String,
    /// From 1, through the whole set.
    number: usize,
    pub(super) problem: Problem,
    #[serde(skip)]
    judge: Judge,
}

impl SetProblem {
    fn new(key: String, problem: Problem, judge: Judge) -> Self {
        Self {
            key,
            number: 1,
            problem,
            judge,
        }
    }

    pub(super) fn judge(&self, attempt: &Attempt, hints: Hints) -> Result<Verdict> {
        if let Attempt::Text(fields) = attempt {
            for field in fields {
                ANSWER.check(field.chars().count())?;
            }
        }
        match &self.judge {
            Judge::Own(own) => own.judge(&self.problem, attempt, hints),
            Judge::Seeded(seeded) => {
                judge(seeded.kind, seeded.level, &self.problem, attempt, hints)
            }
            Judge::Count(answer) => answer.judge(&self.problem, attempt),
        }
    }
}

/// The word that the formats use for a value, such as `faces`.
fn word(value: impl Serialize) -> String {
    let value = serde_json::to_value(value).expect("plain values serialise");
    value.as_str().unwrap_or_default().into()
}

/// Such as `faces/1c291ca3`: the question, and the CRC-32 of what it is asked about.
fn own_key(own: &OwnProblem) -> String {
    let spelled = |Subject { hypermap, names }: &Subject| {
        let images = hypermap.r().images().iter().chain(hypermap.l().images());
        format!("{};{};", images.format(","), names.all().join("\n"))
    };
    let mut checksum = Crc::new();
    checksum.update(spelled(&own.subject).as_bytes());
    match (own.ask, &own.other) {
        (Ask::Isomorphic, Some(other)) => checksum.update(spelled(other).as_bytes()),
        (Ask::Build, _) => checksum.update(word(own.build_level()).as_bytes()),
        _ => {}
    }
    format!("{}/{:08x}", word(own.ask), checksum.sum())
}

fn seeded_problems(seeded: SeededProblems) -> Vec<SetProblem> {
    let SeededProblems {
        kind,
        level,
        seed,
        problems,
    } = seeded;
    let drawn = Exercise { kind, level, seed }
        .problems()
        .into_iter()
        .take(problems);
    let pose = |(problem, number): (Problem, usize)| {
        let key = format!("{}/{}/{seed}/{number}", word(kind), word(level));
        SetProblem::new(key, problem, Judge::Seeded(seeded))
    };
    drawn.zip(1..).map(pose).collect()
}

#[derive(Deserialize, Tsify)]
pub struct PoseRequest {
    pub(super) contents: Vec<ItemContent>,
}

#[derive(Default, Serialize, Tsify)]
pub struct PosedItem {
    /// A slide has none.
    pub(super) problems: Vec<SetProblem>,
    /// Why its question cannot be asked.
    misfit: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct PosedSet {
    pub(super) items: Vec<PosedItem>,
}

#[derive(Deserialize, Tsify)]
pub struct SetAnswer {
    content: ItemContent,
    /// The place of the problem in its item, from 0.
    place: usize,
    attempt: Attempt,
}

impl Session {
    fn pose_item(&mut self, content: &ItemContent) -> Result<Vec<SetProblem>> {
        content.check()?;
        Ok(match content {
            ItemContent::Hypermap(own) => {
                let problem = own.pose()?;
                vec![SetProblem::new(
                    own_key(own),
                    problem,
                    Judge::Own(own.clone()),
                )]
            }
            ItemContent::Count(count) => {
                let (problem, answer) = count.pose(self)?;
                vec![SetProblem::new(count.key(), problem, Judge::Count(answer))]
            }
            ItemContent::Seeded(seeded) => seeded_problems(*seeded),
            ItemContent::Slide { .. } => Vec::new(),
        })
    }

    /// Works out every problem of a set. A question that is asked again gets `#2`, `#3`, … after its key.
    pub fn pose_set(&mut self, request: PoseRequest, progress: Progress) -> Result<PosedSet> {
        ITEMS.check(request.contents.len())?;
        let mut items = Vec::new();
        for content in &request.contents {
            let mut item = PosedItem::default();
            match self.pose_item(content) {
                Ok(problems) => item.problems = problems,
                Err(error) => item.misfit = Some(error.to_string()),
            }
            items.push(item);
            progress(items.len() as f64 / request.contents.len() as f64);
        }
        let mut times_asked = HashMap::new();
        let problems = items.iter_mut().flat_map(|item| &mut item.problems);
        for (problem, number) in problems.zip(1..) {
            problem.number = number;
            let times = times_asked.entry(problem.key.clone()).or_insert(0);
            *times += 1;
            if *times > 1 {
                problem.key += &format!("#{times}");
            }
        }
        Ok(PosedSet { items })
    }

    pub fn check_set_answer(&mut self, answer: SetAnswer) -> Result<Verdict> {
        let problems = self.pose_item(&answer.content)?;
        let missing = || Error::Invalid("This item has no such problem.".into());
        let problem = problems.get(answer.place).ok_or_else(missing)?;
        problem.judge(&answer.attempt, Hints::ForStudent)
    }
}
