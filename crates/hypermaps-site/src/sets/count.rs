//! How many are there? A problem on one cell of a grid, or on its total.

use hypermaps::generate::Selection;
use hypermaps::table::DegreeTable;
use hypermaps::{Cell, DegreeRules, Error, Family, Kind, Result};
use itertools::Itertools;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::limits::COUNTED_SIZE;
use crate::Session;
use crate::counts::Place;
use crate::degrees::request_of;
use crate::teach::{Attempt, Problem, Verdict, counted, wrong_kind};

const KINDS: [Kind; 3] = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];

/// `size` is darts for hypermaps, and edges for maps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct CountProblem {
    family: Family,
    kind: Kind,
    genus: usize,
    size: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cell: Option<Cell>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    degrees: Option<AllowedDegrees>,
}

/// A part that has no list may have any degree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct AllowedDegrees {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vertices: Option<Vec<usize>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    hyperedges: Option<Vec<usize>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    faces: Option<Vec<usize>>,
}

impl AllowedDegrees {
    fn lists(&self) -> [Option<Vec<usize>>; 3] {
        [&self.vertices, &self.hyperedges, &self.faces].map(Clone::clone)
    }

    fn rules(&self) -> Result<DegreeRules> {
        DegreeRules::default().allowing(self.lists())
    }
}

/// The answer, and the numbers that a student may have found in its place.
pub(super) struct CountAnswer {
    count: BigUint,
    /// Each with its hint.
    mistakes: Vec<(BigUint, String)>,
}

fn meaning(kind: Kind) -> &'static str {
    match kind {
        Kind::Rooted => "each different choice of the root dart counts",
        Kind::Sensed => "no dart is marked, and a mirror image counts too if it differs",
        _ => "no dart is marked, and mirror images count as one",
    }
}

impl CountProblem {
    pub(super) fn check(&self) -> Result<()> {
        COUNTED_SIZE.check(self.size)
    }

    /// Names the question in a hand-in.
    pub(super) fn key(&self) -> String {
        let mut key = format!(
            "count/{}/{}/{}/{}",
            self.family, self.kind, self.genus, self.size
        );
        if let Some(cell) = self.cell {
            key += &format!("/{},{},{}", cell.vertices, cell.hyperedges, cell.faces);
        }
        for list in self.degrees.iter().flat_map(AllowedDegrees::lists) {
            key += &format!("/{}", list.unwrap_or_default().iter().join(","));
        }
        key
    }

    fn darts(&self) -> usize {
        match self.family {
            Family::Maps => 2 * self.size,
            _ => self.size,
        }
    }

    fn check_fit(&self) -> Result<()> {
        let misfit = |reason: &str| Err(Error::Invalid(reason.into()));
        if self.size == 0 || self.genus > self.size {
            return misfit(
                "There is nothing of this genus and size to count. Choose another grid.",
            );
        }
        let Some(cell) = self.cell else { return Ok(()) };
        let numbers = [cell.vertices, cell.hyperedges, cell.faces];
        let are_possible = numbers
            .iter()
            .all(|number| (1..=self.darts() + 1).contains(number));
        let has_its_edges = self.family != Family::Maps || cell.hyperedges == self.size;
        let obeys_euler = || numbers.iter().sum::<usize>() + 2 * self.genus == self.darts() + 2;
        if !are_possible || !has_its_edges || !obeys_euler() {
            return misfit("Euler's formula does not allow this cell. Choose another.");
        }
        Ok(())
    }

    /// "rooted hypermaps of genus 0 with 4 darts, 2 vertices, 2 hyperedges and 2 faces".
    fn objects(&self) -> Result<String> {
        let is_map = self.family == Family::Maps;
        let unit = if is_map {
            ["edge", "edges"]
        } else {
            ["dart", "darts"]
        };
        let size = counted(self.size, unit);
        let mut text = format!(
            "{} {} of genus {} with {size}",
            self.kind, self.family, self.genus
        );
        if let Some(cell) = self.cell {
            text += &format!(", {}", counted(cell.vertices, ["vertex", "vertices"]));
            if !is_map {
                text += &format!(
                    ", {}",
                    counted(cell.hyperedges, ["hyperedge", "hyperedges"])
                );
            }
            text += &format!(" and {}", counted(cell.faces, ["face", "faces"]));
        }
        if let Some(degrees) = &self.degrees {
            text += &format!(", and only {},", degrees.rules()?);
        }
        Ok(text)
    }

    fn count(&self, session: &mut Session) -> Result<BigUint> {
        if let Some(degrees) = &self.degrees {
            let place = Place {
                family: self.family,
                kind: self.kind,
                genus: self.genus,
                size: self.size,
                cell: self.cell,
            };
            let table = DegreeTable::new(request_of(&place), degrees.rules()?, false)?;
            return Ok(table.count(&mut |_| {})?.rows().map(|row| row.count).sum());
        }
        let mut selection = Selection::new(self.family, self.kind, self.size);
        selection.genus = Some(self.genus);
        selection.vertices = self.cell.map(|cell| cell.vertices);
        selection.faces = self.cell.map(|cell| cell.faces);
        session.count_selection(selection, &mut |_| {})
    }

    pub(super) fn pose(&self, session: &mut Session) -> Result<(Problem, CountAnswer)> {
        self.check()?;
        self.check_fit()?;
        let count = self.count(session)?;
        let mut mistakes = Vec::new();
        // With degrees, an unsensed count comes from a list, which is too slow for a hint.
        let is_quick = |kind| kind != Kind::Unsensed || self.degrees.is_none();
        for kind in KINDS
            .into_iter()
            .filter(|&kind| kind != self.kind && is_quick(kind))
        {
            let hint = format!(
                "That is the number of {kind} ones. Among {} ones, {}.",
                self.kind,
                meaning(self.kind)
            );
            let other = Self {
                kind,
                ..self.clone()
            };
            // A kind that is not counted this far gives no hint.
            mistakes.extend(other.count(session).ok().map(|count| (count, hint)));
        }
        if self.cell.is_some() && is_quick(self.kind) {
            let whole = Self {
                cell: None,
                ..self.clone()
            };
            let hint = "That is the total of this genus and size. Count only those with the right numbers of vertices and faces.";
            mistakes.extend(whole.count(session).ok().map(|count| (count, hint.into())));
        }
        let objects = self.objects()?;
        let problem = Problem::in_words(
            format!("How many {objects} are there?"),
            format!("The number of {objects} is {count}."),
        );
        Ok((problem, CountAnswer { count, mistakes }))
    }
}

/// Digits, which may stand in groups of three.
fn read_count(text: &str) -> Option<BigUint> {
    let groups: Vec<&str> = text
        .trim()
        .split(|it: char| it == ',' || it.is_whitespace())
        .collect();
    let (first, others) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len()) && others.iter().all(|group| group.len() == 3);
    let digits = groups.concat();
    let is_number =
        digits.bytes().all(|byte| byte.is_ascii_digit()) && (others.is_empty() || is_grouped);
    if is_number { digits.parse().ok() } else { None }
}

impl CountAnswer {
    pub(super) fn judge(&self, problem: &Problem, attempt: &Attempt) -> Result<Verdict> {
        let Attempt::Text(fields) = attempt else {
            return Err(wrong_kind());
        };
        let [text] = fields.as_slice() else {
            return Err(wrong_kind());
        };
        let Some(given) = read_count(text) else {
            return Ok(Verdict::Unreadable(
                "Write a whole number that is not negative, in digits.".into(),
            ));
        };
        if given == self.count {
            return Ok(Verdict::Right(problem.solution.clone()));
        }
        let hint = match self.mistakes.iter().find(|(count, _)| *count == given) {
            Some((_, hint)) => hint,
            None if given < self.count => "There are more. Try every cyclic order at each node.",
            None => "There are fewer. Two that look different may be one and the same.",
        };
        Ok(Verdict::Wrong(hint.into()))
    }
}
