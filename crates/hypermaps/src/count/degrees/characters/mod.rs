//! Counts with any lists of degrees, from the characters of the symmetric groups.
//!
//! The inner loops are functions that are never inlined, because a browser optimises a function only between its calls.

mod cost;
mod frobenius;
mod logarithm;
mod monomials;
mod schur;
mod shape;
mod terms;

use itertools::{Itertools, iproduct};
use num_traits::Zero;

use self::cost::Cost;
use self::frobenius::{Columns, FrobeniusSum};
use self::logarithm::Logarithm;
use self::monomials::{Monomial, Monomials};
use self::terms::{TermTable, Terms};
use super::limits::{BILLIONS_OF_STEPS, DARTS, MEGABYTES, UNBUDGETED_DARTS};
use super::lists::only_list;
use super::wanted::{DegreeCount, DegreeJob, DegreesWanted};
use super::weighting::{Weighting, periods};
use crate::count::layer::Layer;
use crate::count::modular::{Prime, from_residues};
use crate::degree_rules::DegreeRule;
use crate::{Cell, Error, Progress, Result};

pub(crate) struct Characters {
    wanted: DegreesWanted,
    blocks: Vec<Block>,
    /// For each period that some wanted term can have.
    periods: Vec<Period>,
    primes: Vec<Prime>,
}

/// The counts that are wanted of one cell: one for each choice of a monomial for every kind of node.
struct Block {
    layer: Layer,
    cell: Cell,
    monomials: [Vec<Monomial>; 3],
}

struct Period {
    terms: Terms,
    cost: Cost,
    /// Which kinds of node have just one list that is wanted.
    single_lists: [bool; 3],
    weightings: Vec<Weighting>,
}

impl Characters {
    /// Refuses work that is past the budget.
    pub(crate) fn new(wanted: DegreesWanted) -> Result<Self> {
        let blocks = blocks(&wanted);
        let darts = blocks.iter().map(|it| it.layer.darts()).unique();
        let periods = periods(wanted.kind, &darts.collect_vec()).into_iter();
        let job = Self {
            periods: periods
                .filter_map(|period| Period::new(&wanted, &blocks, period))
                .collect(),
            primes: wanted.primes(),
            wanted,
            blocks,
        };
        if job.has_a_budget() {
            job.check_budget()?;
        }
        Ok(job)
    }

    fn has_a_budget(&self) -> bool {
        let wanted = &self.wanted;
        let is_a_choice =
            |rule: &DegreeRule| matches!(rule, DegreeRule::Among(set) if set.len() > 1);
        let is_a_passport = wanted.split == [false; 3] && !wanted.rules.0.iter().any(is_a_choice);
        !is_a_passport || wanted.max_darts() > UNBUDGETED_DARTS
    }

    fn check_budget(&self) -> Result<()> {
        let refusal = |needs: String, budget: String| {
            Err(Error::Invalid(format!(
                "This count would take about {needs}, and the budget is {budget}. Ask for fewer darts, \
                 or for fewer different degrees. Any one passport is counted to {UNBUDGETED_DARTS} darts, and \
                 any degrees to {} if those of one kind of node are left free.",
                DARTS.max
            )))
        };
        let bytes = self.periods.iter().map(|period| period.cost.bytes);
        let megabytes = bytes.fold(0.0, f64::max) / 1e6;
        if megabytes > MEGABYTES as f64 {
            let needs = format!("{} MB of memory", megabytes.ceil());
            return refusal(needs, format!("{MEGABYTES} MB"));
        }
        let steps = |period: &Period| period.steps(&period.logarithm());
        let billions = self.periods.iter().map(steps).sum::<f64>() * self.primes.len() as f64 / 1e9;
        if billions > BILLIONS_OF_STEPS as f64 {
            let needs = format!("{} billion steps", billions.ceil());
            return refusal(needs, format!("{BILLIONS_OF_STEPS} billion"));
        }
        Ok(())
    }

    /// Adds to each count what one weighting gives. `connected` has w C by size.
    fn add_quotients(
        &self,
        period: &Period,
        logarithm: &Logarithm,
        connected: &[TermTable],
        (weighting, prime): (Weighting, Prime),
        residues: &mut [u32],
    ) {
        let terms = &period.terms;
        let inverses = (0..=DARTS.max).map(|k| prime.inverse(k)).collect_vec();
        let mut residues = residues.iter_mut();
        for block in &self.blocks {
            let darts = block.layer.darts();
            let size = darts / terms.period();
            let mut places = block.monomials.each_ref().map(|it| vec![None; it.len()]);
            if darts.is_multiple_of(terms.period()) && size <= terms.max_size() {
                for (&role, monomials) in terms.roles.iter().zip(&terms.monomials) {
                    let wanted = block.monomials[role].iter();
                    places[role] = wanted.map(|it| monomials.place(size, it)).collect();
                }
            }
            // There are size × C rooted quotients.
            let factor = prime.product(weighting.factor(darts, prime), size as u32);
            let choices = iproduct!(&places[0], &places[1], &places[2]);
            for (choice, residue) in choices.zip(&mut residues) {
                let (&Some(vertices), &Some(hyperedges), &Some(faces)) = choice else {
                    continue;
                };
                let [i, j, k] = terms.roles.map(|role| [vertices, hyperedges, faces][role]);
                let roots = logarithm.roots(size, [i, j, k]);
                let quotients = prime.product(connected[size].row(i, j)[k], inverses[roots]);
                *residue = prime.sum(*residue, prime.product(quotients, factor));
            }
        }
    }
}

fn blocks(wanted: &DegreesWanted) -> Vec<Block> {
    let allowed = wanted.split.contains(&true).then(|| wanted.allowed_lists());
    let block = |(layer, cell): (Layer, Cell)| {
        let darts = layer.darts();
        let monomials = [0, 1, 2].map(|role| {
            let nodes = cell.numbers()[role];
            match (&allowed, only_list(&wanted.rules.0[role], darts)) {
                (_, Some(list)) => vec![Monomial::of_list(list)],
                (Some(allowed), None) if wanted.split[role] => {
                    let lists = allowed[role].all(darts, nodes);
                    lists.into_iter().map(Monomial::of_list).collect()
                }
                _ => vec![Monomial::of_number(nodes)],
            }
        });
        Block {
            layer,
            cell,
            monomials,
        }
    };
    wanted.cells().into_iter().map(block).collect()
}

impl Period {
    /// `None` if no wanted term can have a symmetry of this period.
    fn new(wanted: &DegreesWanted, blocks: &[Block], period: usize) -> Option<Self> {
        let is_divided = |block: &&Block| block.layer.darts().is_multiple_of(period);
        let blocks = blocks.iter().filter(is_divided).collect_vec();
        let most_nodes = blocks.iter().map(|it| it.layer.cell_sum()).max()?;
        let wholes = [0, 1, 2].map(|role| {
            let of_block = |block: &&Block| {
                let darts = block.layer.darts();
                let monomials = block.monomials[role].clone();
                monomials.into_iter().map(move |it| (darts, it))
            };
            blocks.iter().flat_map(of_block).unique().collect_vec()
        });
        let rules = &wanted.rules.0;
        let monomials = [0, 1, 2].map(|role| Monomials::new(&rules[role], period, &wholes[role]));
        let terms = Terms::new(monomials, most_nodes);
        let is_possible = |block: &&Block| terms.has_size(block.layer.darts() / period);
        blocks.iter().any(is_possible).then(|| Self {
            cost: Cost::of(&terms),
            single_lists: wholes.map(|wholes| wholes.len() == 1),
            weightings: Weighting::all(wanted.kind, period),
            terms,
        })
    }

    fn logarithm(&self) -> Logarithm<'_> {
        Logarithm::new(&self.terms, self.single_lists)
    }

    /// The steps of all its weightings modulo one prime.
    fn steps(&self, logarithm: &Logarithm) -> f64 {
        let by_size = self.cost.steps.iter().enumerate();
        let steps = by_size.map(|(size, steps)| steps + logarithm.steps(size));
        steps.sum::<f64>() * self.weightings.len() as f64
    }

    /// w C for every size, with one weighting modulo one prime. `advance` is told of the steps that are done.
    fn connected_terms(
        &self,
        sum: &FrobeniusSum,
        logarithm: &Logarithm,
        (weighting, prime): (Weighting, Prime),
        advance: &mut dyn FnMut(f64),
    ) -> Vec<TermTable> {
        let weights = weighting.node_weights(prime);
        let mut columns = Columns::default();
        let mut all = Vec::new();
        let mut connected = Vec::new();
        for (size, &steps) in self.cost.steps.iter().enumerate() {
            let mut progress = in_steps(steps, advance);
            all.push(sum.table(size, &mut columns, prime, &weights, &mut progress));
            drop(progress);
            let mut progress = in_steps(logarithm.steps(size), advance);
            connected.push(logarithm.table(&all, &connected, prime, &mut progress));
        }
        connected
    }
}

/// Turns the fractions of a task of this many steps into the steps since the last report.
fn in_steps(steps: f64, advance: &mut dyn FnMut(f64)) -> impl FnMut(f64) {
    let mut reported = 0.0;
    move |fraction| {
        advance(steps * (fraction - reported));
        reported = fraction;
    }
}

impl DegreeJob for Characters {
    fn run(&self, progress: Progress) -> Result<Vec<DegreeCount>> {
        let logarithms = self.periods.iter().map(Period::logarithm).collect_vec();
        let periods = self.periods.iter().zip(&logarithms);
        let each_prime: f64 = periods.clone().map(|(it, log)| it.steps(log)).sum();
        let all_steps = each_prime * self.primes.len() as f64;
        let mut done = 0.0;
        let advance = &mut |steps: f64| {
            done += steps;
            progress((done / all_steps).min(1.0));
        };

        let choices = |block: &Block| block.monomials.iter().map(Vec::len).product::<usize>();
        let length = self.blocks.iter().map(choices).sum();
        let mut residues = vec![vec![0; length]; self.primes.len()];
        for (period, logarithm) in periods {
            let sum = FrobeniusSum::new(&period.terms);
            for (&weighting, &prime) in iproduct!(&period.weightings, &self.primes) {
                let pass = (weighting, prime);
                let connected = period.connected_terms(&sum, logarithm, pass, advance);
                self.add_quotients(
                    period,
                    logarithm,
                    &connected,
                    pass,
                    &mut residues[prime.place],
                );
            }
        }

        let mut counts = from_residues(&self.primes, residues)?.into_iter();
        let mut rows = Vec::new();
        for block in &self.blocks {
            let [vertices, hyperedges, faces] = &block.monomials;
            for (choice, count) in iproduct!(vertices, hyperedges, faces).zip(&mut counts) {
                let monomials = <[&Monomial; 3]>::from(choice);
                let list = |role: usize| {
                    let degrees = monomials[role].degrees.clone();
                    degrees.filter(|_| self.wanted.split[role])
                };
                if !count.is_zero() {
                    rows.push(DegreeCount {
                        layer: block.layer,
                        cell: Some(block.cell),
                        lists: [0, 1, 2].map(list),
                        count,
                    });
                }
            }
        }
        Ok(rows)
    }
}
