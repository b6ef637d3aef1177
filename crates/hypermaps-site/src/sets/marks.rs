//! Marks a class's hand-ins against a set.

use std::cmp::Reverse;
use std::collections::HashMap;

use hypermaps::{Error, Progress, Result};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::hand_in::{Found, HandIn};
use super::limits::{ANSWER, HAND_INS};
use super::questions::{PoseRequest, SetProblem};
use super::set::ProblemSet;
use crate::Session;
use crate::teach::{Attempt, Hints, Verdict};

/// How many of a problem's mistakes are given.
pub(super) const COMMONEST: usize = 3;

#[derive(Deserialize, Tsify)]
pub struct HandedFile {
    name: String,
    text: String,
}

#[derive(Deserialize, Tsify)]
pub struct MarksRequest {
    set: ProblemSet,
    /// Of two hand-ins from one name, the earlier here is marked.
    files: Vec<HandedFile>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum MarkOutcome {
    Right,
    Wrong,
    Unreadable,
    Blank,
}

#[derive(Serialize, Tsify)]
pub struct Mark {
    pub(super) outcome: MarkOutcome,
    answer: String,
    /// What is the matter with it, if anything.
    hint: String,
}

#[derive(Serialize, Tsify)]
pub struct StudentMarks {
    pub(super) name: String,
    pub(super) right: usize,
    /// One for each problem.
    pub(super) marks: Vec<Mark>,
}

#[derive(Serialize, Tsify)]
pub struct Mistake {
    pub(super) students: usize,
    pub(super) hint: String,
    /// One of the answers that made it.
    example: String,
}

#[derive(Serialize, Tsify)]
pub struct ProblemMarks {
    pub(super) question: String,
    solution: String,
    pub(super) right: usize,
    /// The commonest first.
    pub(super) mistakes: Vec<Mistake>,
}

#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum RemarkKind {
    Refused,
    /// It is left out, because another from the same name is marked.
    Repeated,
    /// It is marked, but some of its answers are to problems that the set no longer has.
    Outdated,
}

/// What a lecturer should know about one file.
#[derive(Serialize, Tsify)]
pub struct Remark {
    /// The place of the file in the request.
    file: usize,
    /// The file's name, and which of its hand-ins is meant if it has several.
    source: String,
    kind: RemarkKind,
    message: String,
}

#[derive(Serialize, Tsify)]
pub struct Marks {
    /// By name.
    pub(super) students: Vec<StudentMarks>,
    pub(super) problems: Vec<ProblemMarks>,
    remarks: Vec<Remark>,
}

fn answer_in_words(attempt: &Attempt) -> String {
    let text = match attempt {
        Attempt::Text(fields) if fields.iter().all(|field| field.trim().is_empty()) => {
            String::new()
        }
        Attempt::Text(fields) => fields.join(" | "),
        Attempt::Built(built) => built.to_string(),
    };
    text.chars().take(ANSWER.max).collect()
}

fn mark(problem: &SetProblem, attempt: Option<&Attempt>) -> Mark {
    let answer = attempt.map(answer_in_words).unwrap_or_default();
    let attempt = attempt.filter(|_| !answer.is_empty());
    let (outcome, hint) = match attempt.map(|attempt| problem.judge(attempt, Hints::ForMarker)) {
        None => (MarkOutcome::Blank, String::new()),
        Some(Ok(Verdict::Right(_))) => (MarkOutcome::Right, String::new()),
        Some(Ok(Verdict::Wrong(hint))) => (MarkOutcome::Wrong, hint),
        Some(Ok(Verdict::Unreadable(hint))) => (MarkOutcome::Unreadable, hint),
        Some(Err(error)) => (MarkOutcome::Unreadable, error.to_string()),
    };
    Mark {
        outcome,
        answer,
        hint,
    }
}

fn mark_student(problems: &[SetProblem], hand_in: HandIn) -> StudentMarks {
    let mark_one = |problem| mark(problem, hand_in.answers.get(&problem.key));
    let marks: Vec<Mark> = problems.iter().map(mark_one).collect();
    StudentMarks {
        name: hand_in.name,
        right: marks
            .iter()
            .filter(|mark| mark.outcome == MarkOutcome::Right)
            .count(),
        marks,
    }
}

/// Two answers make the same mistake if they get the same hint.
fn summarise(problem: &SetProblem, marks: Vec<&Mark>) -> ProblemMarks {
    let faulty = marks.iter().filter(|mark| !mark.hint.is_empty());
    let by_hint = faulty.into_group_map_by(|mark| &mark.hint);
    let mistakes = by_hint.into_iter().map(|(hint, alike)| Mistake {
        students: alike.len(),
        hint: hint.clone(),
        example: alike[0].answer.clone(),
    });
    let ranked = mistakes.sorted_by_cached_key(|it| (Reverse(it.students), it.hint.clone()));
    ProblemMarks {
        question: problem.problem.question.clone(),
        solution: problem.problem.solution.clone(),
        right: marks
            .iter()
            .filter(|mark| mark.outcome == MarkOutcome::Right)
            .count(),
        mistakes: ranked.take(COMMONEST).collect(),
    }
}

/// Each hand-in of the files, with the place of its file and the words that name it.
fn find_hand_ins(files: &[HandedFile]) -> Result<Vec<(usize, String, Found<'_>)>> {
    HAND_INS.check(files.len())?;
    let mut all = Vec::new();
    for (place, file) in files.iter().enumerate() {
        let in_file = Found::all_in(&file.text);
        let has_several = in_file.len() > 1;
        for (found, number) in in_file.into_iter().zip(1..) {
            let source = if has_several {
                format!("{}, hand-in {number}", file.name)
            } else {
                file.name.clone()
            };
            all.push((place, source, found));
        }
        HAND_INS.check(all.len())?;
    }
    Ok(all)
}

fn read_for(set: &ProblemSet, found: &Found) -> Result<HandIn> {
    let hand_in = found.read()?;
    if hand_in.set != set.id {
        return Err(Error::Invalid(format!(
            "This is from {} for another set, “{}”.",
            hand_in.name, hand_in.title
        )));
    }
    Ok(hand_in)
}

impl Session {
    pub fn mark_set(&mut self, request: MarksRequest, progress: Progress) -> Result<Marks> {
        let MarksRequest { set, files } = request;
        set.check()?;
        let hand_ins = find_hand_ins(&files)?;
        let contents = set.items.iter().map(|item| item.content.clone()).collect();
        let posed = self.pose_set(PoseRequest { contents }, &mut |_| {})?;
        let problems = posed
            .items
            .into_iter()
            .flat_map(|item| item.problems)
            .collect_vec();

        let mut students = Vec::new();
        let mut remarks = Vec::new();
        let mut source_by_name = HashMap::new();
        for (done, (file, source, found)) in hand_ins.iter().enumerate() {
            progress(done as f64 / hand_ins.len() as f64);
            let mut remark = |kind, message| {
                remarks.push(Remark {
                    file: *file,
                    source: source.clone(),
                    kind,
                    message,
                });
            };
            let hand_in = match read_for(&set, found) {
                Ok(hand_in) => hand_in,
                Err(error) => {
                    remark(RemarkKind::Refused, error.to_string());
                    continue;
                }
            };
            let name = &hand_in.name;
            if let Some(first) = source_by_name.get(&name.to_lowercase()) {
                let message =
                    format!("This is a second hand-in from {name}. The one in {first} is marked.");
                remark(RemarkKind::Repeated, message);
                continue;
            }
            source_by_name.insert(name.to_lowercase(), source);
            let is_known = |key: &String| problems.iter().any(|problem| problem.key == *key);
            if !hand_in.answers.keys().all(is_known) {
                let message = format!(
                    "{name} answered a problem that has since been changed or removed. The other answers are marked."
                );
                remark(RemarkKind::Outdated, message);
            }
            students.push(mark_student(&problems, hand_in));
        }
        students.sort_by_cached_key(|student| student.name.to_lowercase());

        let summary = |(place, problem): (usize, &SetProblem)| {
            summarise(
                problem,
                students
                    .iter()
                    .map(|student| &student.marks[place])
                    .collect(),
            )
        };
        let problems = problems.iter().enumerate().map(summary).collect();
        Ok(Marks {
            students,
            problems,
            remarks,
        })
    }
}
