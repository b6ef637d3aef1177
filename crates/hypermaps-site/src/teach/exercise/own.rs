//! A problem on a lecturer's own hypermap.

use hypermaps::notation::limits::NAME_CHARACTERS;
use hypermaps::{Error, Hypermap, Limit, Permutation, Random, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::judge::{judge, verdict, wrong_kind};
use super::names::DartNames;
use super::problem::{Attempt, ExerciseKind, Hints, Level, Problem, Verdict};
use super::words::WrittenPermutation;
use super::{build, draw, faces, genus, isomorphic, passport, read, rootings};
use crate::teach::edit::EDITED_DARTS;
use crate::teach::images::conjugate;

/// Whatever is asked, an answer must fit the editor.
const PROBLEM_DARTS: Limit = Limit {
    what: "the darts of a problem",
    max: EDITED_DARTS.max,
};

/// Past this, a phone cannot show the label of every dart.
const PICTURED_DARTS: usize = 40;

/// How many random hypermaps are tried as a lookalike.
const LOOKALIKE_TRIES: usize = 2000;

/// What is asked about a hypermap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Ask {
    Faces,
    Genus,
    Read,
    Isomorphic,
    Rootings,
    Build,
    Passport,
}

impl Ask {
    fn exercise(self) -> Option<ExerciseKind> {
        match self {
            Self::Faces => Some(ExerciseKind::Faces),
            Self::Genus => Some(ExerciseKind::Genus),
            Self::Read => Some(ExerciseKind::Read),
            Self::Isomorphic => Some(ExerciseKind::Isomorphic),
            Self::Rootings => Some(ExerciseKind::Rootings),
            Self::Build => Some(ExerciseKind::Build),
            Self::Passport => None,
        }
    }
}

/// A hypermap as a lecturer wrote it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Subject {
    pub hypermap: Hypermap,
    #[serde(default, skip_serializing_if = "DartNames::are_numbers")]
    pub names: DartNames,
}

impl Subject {
    fn check(&self) -> Result<()> {
        let darts = self.hypermap.darts();
        PROBLEM_DARTS.check(darts)?;
        let names = self.names.all();
        for name in names {
            NAME_CHARACTERS.check(name.chars().count())?;
        }
        if !names.is_empty() && names.len() != darts {
            return Err(Error::Invalid(format!(
                "A hypermap of {darts} darts has {} names. Give one to each dart.",
                names.len()
            )));
        }
        Ok(())
    }

    /// Whether a student who types its cycles as they are shown is understood.
    fn can_be_typed(&self) -> bool {
        let is_read_back = |order: &Permutation| {
            let text = self.names.permutation(order);
            let written = WrittenPermutation::read("", &text, order.darts(), &self.names);
            written.is_ok_and(|written| written.permutation == *order)
        };
        let hypermap = &self.hypermap;
        let orders = [hypermap.r(), hypermap.l(), &hypermap.face_permutation()];
        orders.into_iter().all(is_read_back)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct OwnProblem {
    pub ask: Ask,
    pub subject: Subject,
    /// Whether a picture stands beside R and L.
    #[serde(default)]
    pub picture: bool,
    /// B, where the question is whether A and B are isomorphic.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub other: Option<Subject>,
    /// How much of the hypermap a building problem asks for. The default is every degree.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub level: Option<Level>,
}

fn misfit<T>(reason: impl Into<String>) -> Result<T> {
    Err(Error::Invalid(reason.into()))
}

impl OwnProblem {
    /// Refuses what no question could be asked of.
    pub(crate) fn check(&self) -> Result<()> {
        self.subject.check()?;
        self.other.iter().try_for_each(Subject::check)
    }

    pub(crate) fn build_level(&self) -> Level {
        self.level.unwrap_or(Level::Hard)
    }

    /// The problem with its answer, or why the question does not fit the hypermap.
    pub(crate) fn pose(&self) -> Result<Problem> {
        self.check()?;
        self.check_fit()?;
        let Subject { hypermap, names } = &self.subject;
        let mut problem = match (self.ask, &self.other) {
            (Ask::Faces, _) => faces::problem(hypermap, names),
            (Ask::Genus, _) => genus::problem(hypermap, names),
            (Ask::Read, _) => read::problem(hypermap, names),
            (Ask::Rootings, _) => rootings::problem(hypermap, names),
            (Ask::Passport, _) => passport::problem(hypermap, names),
            (Ask::Build, _) => return Ok(build::problem(self.build_level(), hypermap)),
            (Ask::Isomorphic, Some(other)) => {
                isomorphic::problem([hypermap, &other.hypermap], [names, &other.names])
            }
            (Ask::Isomorphic, None) => {
                return misfit("This question compares two hypermaps. Choose the second, B.");
            }
        };
        problem.pictured |= self.picture;
        let is_large = |hypermap: &Hypermap| hypermap.darts() > PICTURED_DARTS;
        if problem.pictured && problem.hypermaps.iter().any(is_large) {
            return misfit(format!(
                "A picture of more than {PICTURED_DARTS} darts is too crowded to read. Ask a question without a picture."
            ));
        }
        Ok(problem)
    }

    fn check_fit(&self) -> Result<()> {
        let hypermap = &self.subject.hypermap;
        let largest_node = hypermap.r().cycle_type()[0].max(hypermap.l().cycle_type()[0]);
        match self.ask {
            Ask::Build if hypermap.darts() == 1 => misfit(
                "The editor starts with one dart, so there is nothing to build. Ask another question.",
            ),
            Ask::Read if largest_node > read::HOURS => misfit(format!(
                "A node has {largest_node} darts, and their order can be read only up to {}. Ask another question.",
                read::HOURS
            )),
            Ask::Faces | Ask::Read if !self.subject.can_be_typed() => misfit(
                "These names of darts cannot be typed in cycles. Rename the darts, or ask another question.",
            ),
            _ => Ok(()),
        }
    }

    /// Judges an answer to the problem that [`Self::pose`] gave.
    pub(crate) fn judge(
        &self,
        problem: &Problem,
        attempt: &Attempt,
        hints: Hints,
    ) -> Result<Verdict> {
        match (self.ask.exercise(), attempt) {
            (Some(kind), _) => judge(kind, self.build_level(), problem, attempt, hints),
            (None, Attempt::Text(lists)) if lists.len() == 3 => {
                let judgement = passport::judge(&self.subject.hypermap, lists);
                Ok(verdict(judgement, problem.solution.clone()))
            }
            (None, _) => Err(wrong_kind()),
        }
    }
}

/// How B is made from A.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Likeness {
    Copy,
    Mirror,
    /// Not isomorphic, but with the same genus and the same degrees at the nodes.
    Lookalike,
}

/// Asks for a hypermap to compare with one's own, numbered at random.
#[derive(Deserialize, Tsify)]
pub struct PartnerRequest {
    hypermap: Hypermap,
    likeness: Likeness,
    seed: u32,
}

impl PartnerRequest {
    pub fn partner(&self) -> Result<Subject> {
        PROBLEM_DARTS.check(self.hypermap.darts())?;
        let mut random = Random::stream(self.seed.into(), 0);
        let model = match self.likeness {
            Likeness::Copy => self.hypermap.clone(),
            Likeness::Mirror => self.hypermap.mirror(),
            Likeness::Lookalike => lookalike(&mut random, &self.hypermap)?,
        };
        Ok(Subject {
            hypermap: draw::renumbered(&mut random, &model),
            names: DartNames::default(),
        })
    }
}

/// Exchanges two darts in the cycles of L, again and again, while that keeps the genus.
fn lookalike(random: &mut Random, hypermap: &Hypermap) -> Result<Hypermap> {
    let darts = hypermap.darts();
    let mut present = hypermap.clone();
    for _ in 0..LOOKALIKE_TRIES {
        let mut images: Vec<usize> = (0..darts).collect();
        images.swap(random.below(darts), random.below(darts));
        let l = conjugate(present.l(), &Permutation::from_images(images)?);
        match Hypermap::new(hypermap.r().clone(), l) {
            Ok(next) if next.genus() == hypermap.genus() => present = next,
            _ => continue,
        }
        if hypermap.isomorphism_to(&present).is_none() {
            return Ok(present);
        }
    }
    misfit(
        "No other hypermap of this genus with these degrees at its nodes was found. Choose another B.",
    )
}
