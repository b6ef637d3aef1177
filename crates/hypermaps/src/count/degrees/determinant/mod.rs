//! Counts with a set of degrees for two kinds of node and any degrees for the third.
//!
//! Mark each vertex by x, each hyperedge by y and each face by u. The count of each size is then a polynomial, which
//! is evaluated at many points and interpolated. For totals the three variables are one, whose exponent gives the genus.

mod series;
mod simplex;

use std::array;

use itertools::Itertools;
use num_traits::Zero;

use self::series::rooted_series;
use self::simplex::Simplex;
use super::limits::DARTS;
use super::wanted::{DegreeCount, DegreeJob, DegreesWanted};
use super::weighting::{Weighting, periods};
use crate::count::layer::{Detail, Layer};
use crate::count::modular::{
    MAX_LANES, Path, Prime, PrimeFields, Vector, Vectorised, from_residues,
};
use crate::count::orbifold::divisors;
use crate::degree_rules::DegreeRule;
use crate::{Cell, Progress, Result};

pub(crate) struct Determinant {
    wanted: DegreesWanted,
    /// The three kinds of node, with a free one last.
    roles: [usize; 3],
    /// The variable that marks each kind of node.
    axes: [usize; 3],
    /// Each count, with a cell that it holds.
    cells: Vec<(Layer, Cell)>,
    sizes: Vec<Size>,
    simplex: Simplex,
}

/// A number of darts, and the monomial that divides its polynomial.
struct Size {
    darts: usize,
    least_exponents: [usize; 3],
}

impl Determinant {
    /// Whether no list is split, one is free, and the other two need only the degrees that they allow.
    pub(crate) fn fits(wanted: &DegreesWanted) -> bool {
        let rules = &wanted.rules.0;
        let is_a_set = |rule: &DegreeRule| match rule {
            DegreeRule::Exactly(list) => list.iter().all_equal(),
            _ => true,
        };
        wanted.split == [false; 3]
            && rules.contains(&DegreeRule::Free)
            && rules.iter().all(is_a_set)
    }

    pub(crate) fn new(wanted: DegreesWanted) -> Self {
        let mut roles = [0, 1, 2];
        roles.sort_by_key(|&role| wanted.rules.0[role] == DegreeRule::Free);
        let mut cells = wanted.cells();
        let mut axes = [0, 1, 2];
        if wanted.detail == Detail::Totals {
            cells.dedup_by_key(|(layer, _)| *layer);
            axes = [0; 3];
        }

        let mut sizes = Vec::new();
        let mut degrees = [0; 3];
        let mut total_degree = 0;
        for darts in cells.iter().map(|(layer, _)| layer.darts()).unique() {
            let counts = wanted.node_counts(darts);
            let least = exponents(axes, counts.map(|it| it.iter().next().unwrap_or(0)));
            let most = exponents(axes, counts.map(|it| it.iter().next_back().unwrap_or(0)));
            degrees = array::from_fn(|axis| degrees[axis].max(most[axis] - least[axis]));
            // Genus 0 has the most nodes.
            total_degree = total_degree.max(darts + 2 - least.iter().sum::<usize>());
            sizes.push(Size {
                darts,
                least_exponents: least,
            });
        }
        Self {
            wanted,
            roles,
            axes,
            cells,
            sizes,
            simplex: Simplex::new(degrees, total_degree),
        }
    }

    fn residues(&self, prime: Prime, progress: Progress) -> Vec<u32> {
        let evaluation = Evaluation {
            job: self,
            prime,
            progress,
        };
        let mut polynomials = Path::best(MAX_LANES).run(evaluation);
        let inverses = (0..=DARTS.max + 1).map(|k| prime.inverse(k)).collect_vec();
        for (size, values) in self.sizes.iter().zip(&mut polynomials) {
            for (axis, &least) in size.least_exponents.iter().enumerate() {
                let divisors = inverses
                    .iter()
                    .map(|&it| prime.power(it, least))
                    .collect_vec();
                for (value, point) in values.iter_mut().zip(&self.simplex.exponents) {
                    *value = prime.product(*value, divisors[point[axis] + 1]);
                }
            }
            self.simplex.interpolate(values, prime, &inverses);
        }
        let coefficient = |&(layer, cell): &(Layer, Cell)| {
            let mut sizes = self.sizes.iter().zip(&polynomials);
            let (size, polynomial) = sizes
                .find(|(size, _)| size.darts == layer.darts())
                .expect("each cell has its size");
            let whole = exponents(self.axes, cell.numbers());
            let divided = array::from_fn(|axis| whole[axis] - size.least_exponents[axis]);
            polynomial[self.simplex.place(divided)]
        };
        self.cells.iter().map(coefficient).collect()
    }
}

/// The exponent of each variable, for these numbers of vertices, hyperedges and faces.
fn exponents(axes: [usize; 3], nodes: [usize; 3]) -> [usize; 3] {
    let mut exponents = [0; 3];
    for (axis, nodes) in axes.into_iter().zip(nodes) {
        exponents[axis] += nodes;
    }
    exponents
}

impl DegreeJob for Determinant {
    fn run(&self, progress: Progress) -> Result<Vec<DegreeCount>> {
        let primes = self.wanted.primes();
        let of_prime = |prime: &Prime| {
            let progress = &mut |done| progress((prime.place as f64 + done) / primes.len() as f64);
            self.residues(*prime, progress)
        };
        let counts = from_residues(&primes, primes.iter().map(of_prime).collect())?;
        let rows = self.cells.iter().zip(counts);
        let rows = rows.map(|(&(layer, cell), count)| DegreeCount {
            layer,
            cell: (self.wanted.detail != Detail::Totals).then_some(cell),
            lists: Default::default(),
            count,
        });
        Ok(rows.filter(|row| !row.count.is_zero()).collect())
    }
}

/// The value of each size's polynomial at every point, modulo one prime. Each lane takes a point.
struct Evaluation<'a> {
    job: &'a Determinant,
    prime: Prime,
    progress: Progress<'a>,
}

/// The constants of one [`Weighting`].
struct Term {
    period: usize,
    node_weights: Vec<u32>,
    /// The places of the sizes that the period divides, each with its factor.
    factors: Vec<(usize, u32)>,
    quotient_darts: usize,
}

impl Evaluation<'_> {
    fn terms(&self) -> Vec<Term> {
        let kind = self.job.wanted.kind;
        let darts = self.job.sizes.iter().map(|size| size.darts).collect_vec();
        let mut terms = Vec::new();
        for period in periods(kind, &darts) {
            let divided = darts.iter().positions(|darts| darts.is_multiple_of(period));
            let places = divided.collect_vec();
            let most_darts = places.iter().map(|&place| darts[place]).max();
            for weighting in Weighting::all(kind, period) {
                let factor = |&place: &usize| (place, weighting.factor(darts[place], self.prime));
                terms.push(Term {
                    period,
                    node_weights: weighting.node_weights(self.prime),
                    factors: places.iter().map(factor).collect(),
                    quotient_darts: most_darts.unwrap_or(0) / period,
                });
            }
        }
        terms
    }

    /// The weight of a node of each degree in the quotient: Σ weight(m) x^(ℓ/m) over the indices m that its rule allows.
    fn degree_weights<V: Vector>(
        &self,
        field: PrimeFields<V>,
        term: &Term,
        role: usize,
        powers: &[V],
    ) -> Vec<V> {
        let rule = &self.job.wanted.rules.0[role];
        let mut weights = V::zeros(term.quotient_darts + 1);
        for index in divisors(term.period).filter(|&index| term.node_weights[index] != 0) {
            let lifts = term.period / index;
            let weight = field.scaled(powers[lifts], term.node_weights[index].into());
            for (degree, sum) in weights.iter_mut().enumerate().skip(1) {
                if rule.allows(degree * index) {
                    *sum = field.reduce(*sum + weight);
                }
            }
        }
        weights
    }
}

impl Vectorised for Evaluation<'_> {
    type Output = Vec<Vec<u32>>;

    fn run<V: Vector>(self) -> Self::Output {
        let Determinant {
            roles,
            axes,
            sizes,
            simplex,
            ..
        } = self.job;
        let field = PrimeFields::<V>::repeating(self.prime.place, 1);
        let inverses = field.inverses(DARTS.max);
        let terms = self.terms();
        let mut values = vec![Vec::new(); sizes.len()];
        for (chunk, points) in simplex.exponents.chunks(V::LANES).enumerate() {
            let powers = axes.map(|axis| {
                let x = V::from_fn(|lane| (points[lane % points.len()][axis] + 1) as f64);
                let next = |&power: &V| Some(field.product(power, x));
                let powers = std::iter::successors(Some(V::splat(1.0)), next);
                powers.take(DARTS.max + 1).collect_vec()
            });
            let mut sums = V::zeros(sizes.len());
            for term in &terms {
                let [p, q, r] = roles.map(|it| self.degree_weights(field, term, it, &powers[it]));
                let rooted = rooted_series(field, &inverses, [&p, &q], r[1]);
                for &(place, factor) in &term.factors {
                    let quotients = rooted[sizes[place].darts / term.period];
                    sums[place] =
                        field.reduce(sums[place] + field.scaled(quotients, factor.into()));
                }
            }
            for (values, sum) in values.iter_mut().zip(sums) {
                let lanes = sum.lanes().into_iter().take(points.len());
                values.extend(lanes.map(|lane| self.prime.reduce_signed(lane as i64)));
            }
            (self.progress)((chunk * V::LANES) as f64 / simplex.exponents.len() as f64);
        }
        values
    }
}
