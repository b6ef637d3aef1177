//! Newton's method, for the sphere and the torus alike.
//!
//! There is one point for each dart, at which β and β − 1 must both have a given value. The points move with the
//! nodes, so that a tiny cluster can shift by many times its own size. Each point occurs in its own two equations
//! alone, and is eliminated from them before the linear system is solved.

use hypermaps::{Error, Progress, Result};
use itertools::izip;

use super::linear::{Factorisation, dot};
use crate::float::Complex;

/// The bits that a first guess must have, for the solution to be surely the one beside it.
const LEAST_START: f64 = 5.0;
/// What a first guess is taken to have, before it is measured.
const USUAL_START: usize = 24;
/// The residuals are this many bits smaller than the error that is asked for.
const MARGIN: usize = 16;
/// The bits of arithmetic beyond the accuracy that is aimed at.
const GUARD: usize = 24;

/// How far the equations are from holding.
pub(super) struct Residuals {
    /// The relative errors of β and β − 1 at each point.
    pub(super) at_points: Vec<[Complex; 2]>,
    /// Those of any further equations.
    pub(super) further: Vec<Complex>,
}

/// The derivatives of log β, or of log(β − 1), at one point.
#[derive(Clone, Debug)]
pub(super) struct Derivatives {
    pub(super) by_point: Complex,
    pub(super) by_unknowns: Vec<Complex>,
}

pub(super) struct Jacobian {
    pub(super) at_points: Vec<[Derivatives; 2]>,
    pub(super) further: Vec<Vec<Complex>>,
}

pub(super) trait Equations {
    /// The bits that are lost because the closest nodes are so close.
    fn depth(&self) -> usize;
    /// How many steps pay for one factorisation.
    fn steps_for_each_jacobian(&self) -> usize;
    /// Nothing if a point has met a node.
    fn residuals(&self, precision: usize) -> Option<Residuals>;
    fn jacobian(&self, precision: usize) -> Option<Jacobian>;
    /// Takes the errors off the unknowns and the points.
    fn correct(&mut self, unknowns: &[Complex], points: &[Complex], precision: usize);
}

/// What is kept of a point's two equations, after its own error is eliminated.
struct Elimination {
    /// The combination of the two in which that error cancels.
    weights: [Complex; 2],
    /// The first of them, which then gives that error.
    first: Derivatives,
}

/// A factorised Jacobian.
struct Inverse {
    eliminations: Vec<Elimination>,
    factorisation: Factorisation,
    /// What each step with it gains.
    bits: usize,
    precision: usize,
    steps_left: usize,
}

impl Inverse {
    fn new(equations: &impl Equations, bits: usize) -> Option<Self> {
        let precision = bits + GUARD + equations.depth();
        let jacobian = equations.jacobian(precision)?;
        let mut rows = Vec::new();
        let mut eliminations = Vec::new();
        for [first, second] in jacobian.at_points {
            let gap = &second.by_point - &first.by_point;
            if gap.is_zero() || first.by_point.is_zero() {
                return None;
            }
            let weights = [&second.by_point / &gap, -&first.by_point / &gap];
            let columns = first.by_unknowns.iter().zip(&second.by_unknowns);
            rows.push(
                columns
                    .map(|(a, b)| a * &weights[0] + b * &weights[1])
                    .collect(),
            );
            eliminations.push(Elimination { weights, first });
        }
        rows.extend(jacobian.further);
        Some(Self {
            eliminations,
            factorisation: Factorisation::new(rows)?,
            bits,
            precision,
            steps_left: equations.steps_for_each_jacobian(),
        })
    }

    /// The errors of the unknowns, and those of the points.
    fn errors(&self, residuals: &Residuals) -> (Vec<Complex>, Vec<Complex>) {
        let rounded = |residual: &Complex| residual.with_precision(self.precision);
        let at_points: Vec<[Complex; 2]> = (residuals.at_points.iter())
            .map(|pair| pair.each_ref().map(rounded))
            .collect();
        let mut right_side: Vec<Complex> = izip!(&self.eliminations, &at_points)
            .map(|(elimination, pair)| dot(&elimination.weights, pair))
            .collect();
        right_side.extend(residuals.further.iter().map(rounded));
        let unknowns = self.factorisation.solve(&right_side);
        let of_point = |(Elimination { first, .. }, pair): (&Elimination, &[Complex; 2])| {
            (&pair[0] - dot(&first.by_unknowns, &unknowns)) / &first.by_point
        };
        let points = izip!(&self.eliminations, &at_points)
            .map(of_point)
            .collect();
        (unknowns, points)
    }
}

/// Some equations, and how well they are solved.
#[derive(Clone, Debug)]
pub(super) struct Newton<E> {
    pub(super) equations: E,
    /// The bits to which they were last seen to hold.
    accuracy: usize,
}

impl<E: Equations> Newton<E> {
    /// Solves the equations to so many bits, unless their first guess is too poor.
    pub(super) fn start(equations: E, bits: usize) -> Option<Self> {
        let mut newton = Self {
            equations,
            accuracy: 0,
        };
        newton.iterate(bits + MARGIN, &mut |_| ())?;
        Some(newton)
    }

    /// The bits that the solution is right to.
    pub(super) fn bits(&self) -> usize {
        self.accuracy - MARGIN
    }

    pub(super) fn refine(&mut self, bits: usize, progress: Progress) -> Result<()> {
        self.iterate(bits + MARGIN, progress).ok_or_else(|| {
            Error::CheckFailed("Newton's method for the Belyi function did not settle".into())
        })
    }

    /// It ends only on seeing residuals below 2^−goal, and fails if a step gains nothing.
    fn iterate(&mut self, goal: usize, progress: Progress) -> Option<()> {
        let mut inverse: Option<Inverse> = None;
        let mut expected = self.accuracy.max(USUAL_START);
        let mut least = LEAST_START;
        while self.accuracy < goal {
            inverse = inverse.filter(|old| old.steps_left > 0 || expected + old.bits > goal);
            let gain = inverse.as_ref().map_or(expected, |inverse| inverse.bits);
            let aim = goal.min(expected + gain);
            let precision = aim + GUARD + self.equations.depth();
            let residuals = self.equations.residuals(precision)?;
            let measured = residuals.bits().min((aim + GUARD / 2) as f64);
            if measured < least {
                return None;
            }
            least = measured + 1.0;
            self.accuracy = measured as usize;
            progress((measured / goal as f64).min(1.0));
            if self.accuracy >= goal {
                break;
            }
            if inverse.is_none() {
                let steps = self.equations.steps_for_each_jacobian();
                let enough = (goal - self.accuracy).div_ceil(steps) + MARGIN;
                inverse = Some(Inverse::new(&self.equations, enough.min(self.accuracy))?);
            }
            let inverse = inverse.as_mut()?;
            let (unknowns, points) = inverse.errors(&residuals);
            self.equations.correct(&unknowns, &points, precision);
            inverse.steps_left = inverse.steps_left.saturating_sub(1);
            expected = (self.accuracy + inverse.bits).min(aim + GUARD / 2);
        }
        Some(())
    }
}

impl Residuals {
    /// −log₂ of the largest.
    fn bits(&self) -> f64 {
        let all = self.at_points.iter().flatten().chain(&self.further);
        all.map(|residual| -residual.log2_abs())
            .fold(f64::INFINITY, f64::min)
    }
}
