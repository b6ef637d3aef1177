//! The Galois orbits of a class, at a precision that doubles until every step succeeds.

use std::collections::BTreeMap;

use hypermaps::{Hypermap, Progress, Result};
use itertools::Itertools;

use super::marking::{NodeType, choices, marks};
use super::model::{Model, Pattern, working_bits};
use super::orbit::Orbit;
use super::placement::Solution;
use super::primitive::{self, Conjugates};

const FIRST_BITS: usize = 192;
/// Another type of node is marked, in the hope of a smaller field, only if that gives at most so many models.
const MOST_OPTIONAL_MODELS: usize = 48;
/// The share of each round that goes to the numerical functions.
const NUMERICAL_SHARE: f64 = 0.8;

/// The orbits of some hypermaps that share their invariants, or only the orbit of one of them.
/// There are none if the bits are too few, or if the hypermaps are not a union of orbits.
pub(super) fn orbits(
    class: &[Hypermap],
    wanted: Option<&Hypermap>,
    most_bits: usize,
    progress: Progress,
) -> Result<Option<Vec<Orbit>>> {
    let mut solver = Solver::new(class, wanted);
    let mut choices = choices(&class[0]).into_iter();
    let (best, _) = choices.next().expect("a hypermap has nodes");
    let Some(bits) = solver.solve(best, FIRST_BITS, most_bits, progress)? else {
        return Ok(None);
    };
    for (marked, count) in choices {
        let is_least = |orbit: &Orbit| orbit.field.degree() == orbit.members.len();
        if !solver.found.values().all(is_least) && count * class.len() <= MOST_OPTIONAL_MODELS {
            solver.solve(marked, bits, most_bits.min(4 * bits), &mut |_| {})?;
        }
    }
    Ok(Some(solver.found.into_values().collect()))
}

/// A member of the class that stands for its mirror image too.
struct Representative {
    hypermap: Hypermap,
    is_chiral: bool,
    solution: Option<Solution>,
}

struct Solver {
    representatives: Vec<Representative>,
    /// In canonical form.
    wanted: Option<Hypermap>,
    /// Each orbit under its least member, with the smallest field so far.
    found: BTreeMap<Hypermap, Orbit>,
}

impl Solver {
    fn new(class: &[Hypermap], wanted: Option<&Hypermap>) -> Self {
        let mut representatives = Vec::new();
        for hypermap in class.iter().map(Hypermap::canonical).sorted() {
            let mirror = hypermap.mirror().canonical();
            if hypermap <= mirror {
                representatives.push(Representative {
                    is_chiral: hypermap != mirror,
                    hypermap,
                    solution: None,
                });
            }
        }
        Self {
            representatives,
            wanted: wanted.map(Hypermap::canonical),
            found: BTreeMap::new(),
        }
    }

    /// The bits at which all went well. Each round is given half of the progress that is left.
    fn solve(
        &mut self,
        marked: NodeType,
        first_bits: usize,
        most_bits: usize,
        progress: Progress,
    ) -> Result<Option<usize>> {
        let mut bits = first_bits;
        let mut left = 1.0;
        loop {
            let mut report = |done: f64| progress(1.0 - left + done * left / 2.0);
            let models = self.models(marked, bits, &mut |done| report(done * NUMERICAL_SHARE))?;
            if models.is_some_and(|models| self.recognise(&models, bits).is_some()) {
                return Ok(Some(bits));
            }
            if bits >= most_bits {
                return Ok(None);
            }
            report(1.0);
            bits = most_bits.min(2 * bits);
            left /= 2.0;
        }
    }

    fn models(
        &mut self,
        marked: NodeType,
        bits: usize,
        progress: Progress,
    ) -> Result<Option<Vec<Model>>> {
        let count = self.representatives.len() as f64;
        let mut models = Vec::new();
        for (index, representative) in self.representatives.iter_mut().enumerate() {
            let hypermap = &representative.hypermap;
            let solution = match &mut representative.solution {
                Some(solution) => solution,
                empty => empty.insert(Solution::new(hypermap)?),
            };
            solution.refine(working_bits(bits), &mut |done| {
                progress((index as f64 + done) / count)
            })?;
            for &mark in &marks(hypermap)[&marked] {
                let Some(model) = Model::new(hypermap, solution.placement(mark), bits) else {
                    return Ok(None);
                };
                if representative.is_chiral {
                    models.push(model.mirror());
                }
                models.push(model);
            }
        }
        Ok(Some(models))
    }

    /// Adds each wanted orbit that is new, or that has a smaller field now. It gives up at the first that fails.
    fn recognise(&mut self, models: &[Model], bits: usize) -> Option<()> {
        let mut by_pattern: BTreeMap<Pattern, Vec<&Model>> = BTreeMap::new();
        for model in models {
            by_pattern.entry(model.pattern()).or_default().push(model);
        }
        let mut candidates: Vec<Conjugates> = Vec::new();
        for alike in by_pattern.values().filter(|alike| self.is_wanted(alike)) {
            candidates.extend(primitive::orbits(alike, bits)?);
        }
        candidates.retain(|candidate| self.is_wanted(&candidate.models));
        candidates.sort_by_key(|candidate| candidate.models.len());
        for candidate in candidates {
            let least = candidate
                .models
                .iter()
                .map(|it| it.hypermap.canonical())
                .min()?;
            let is_better = |old: &Orbit| candidate.models.len() < old.field.degree();
            if self.found.get(&least).is_none_or(is_better) {
                self.found.insert(least, Orbit::new(&candidate, bits)?);
            }
        }
        Some(())
    }

    fn is_wanted(&self, models: &[&Model]) -> bool {
        let is_among =
            |wanted: &Hypermap| models.iter().any(|it| it.hypermap.canonical() == *wanted);
        self.wanted.as_ref().is_none_or(is_among)
    }
}
