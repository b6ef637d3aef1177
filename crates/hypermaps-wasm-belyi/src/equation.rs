//! The calls behind the equation of one hypermap.

use std::cell::RefCell;
use std::rc::Rc;

use hypermaps::{Hypermap, Progress, Result};
use hypermaps_belyi::exact::{Orbit, orbit_of};
use hypermaps_belyi::{Belyi, BelyiFormat, limits, notes};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::formula::Formula;
use crate::orbit::ShownOrbit;

thread_local! {
    /// The files of a hypermap, and of its conjugates, need no second search.
    static LAST_ORBIT: RefCell<Option<Rc<Orbit>>> = RefCell::default();
}

/// The last orbit that was found, if it holds this hypermap.
fn kept_orbit(hypermap: &Hypermap) -> Option<Rc<Orbit>> {
    let last = LAST_ORBIT.with_borrow(Clone::clone);
    last.filter(|orbit| orbit.members.contains(&hypermap.canonical()))
}

/// What may be asked about a hypermap that is within the limits.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EquationReach {
    most_digits: usize,
}

impl EquationReach {
    /// Refuses at once what no search could answer.
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        limits::check(hypermap)?;
        Ok(Self {
            most_digits: limits::DIGITS.max,
        })
    }
}

/// A function that is past the budget is an answer too, with the reason and a bound on its conjugates.
#[derive(Serialize, Tsify)]
pub struct ExactAnswer {
    orbit: Option<ShownOrbit>,
    shortfall: Option<String>,
}

impl ExactAnswer {
    pub fn of(hypermap: &Hypermap, progress: Progress) -> Result<Self> {
        limits::check(hypermap)?;
        let found = match kept_orbit(hypermap) {
            Some(orbit) => Ok(orbit),
            None => orbit_of(hypermap, progress)?.map(Rc::new),
        };
        LAST_ORBIT.set(found.as_ref().ok().cloned());
        Ok(Self {
            shortfall: found.as_ref().err().map(notes::past_budget),
            orbit: found.ok().map(|orbit| ShownOrbit::new(&orbit, hypermap)),
        })
    }
}

#[derive(Deserialize, Tsify)]
pub struct EquationRequest {
    hypermap: Hypermap,
    #[tsify(optional)]
    digits: Option<usize>,
}

impl EquationRequest {
    fn digits(&self) -> usize {
        self.digits.unwrap_or(Belyi::DEFAULT_DIGITS)
    }

    pub fn numerical(&self, progress: Progress) -> Result<Formula> {
        let belyi = Belyi::numerical(&self.hypermap, self.digits(), progress)?;
        let typeset = belyi.formula().typeset();
        Ok(Formula::new(
            &self.hypermap,
            &typeset,
            belyi.factor_nodes(),
            &belyi.notes,
        ))
    }

    /// The exact result, or past the budget the numerical one.
    fn exact(&self, progress: Progress) -> Result<Belyi> {
        Belyi::check(&self.hypermap, self.digits())?;
        match kept_orbit(&self.hypermap) {
            Some(orbit) => Belyi::in_orbit(&self.hypermap, self.digits(), &orbit, progress),
            None => Belyi::exact(&self.hypermap, self.digits(), progress),
        }
    }
}

#[derive(Deserialize, Tsify)]
#[serde(transparent)]
pub struct EquationFormat(#[tsify(type = "'text' | 'json' | 'latex' | 'gp' | 'sage'")] BelyiFormat);

#[derive(Deserialize, Tsify)]
pub struct EquationFileRequest {
    subject: EquationRequest,
    /// Leaves out the search for the exact form.
    numeric: bool,
    format: EquationFormat,
}

impl EquationFileRequest {
    pub fn write(&self, progress: Progress) -> Result<String> {
        let Self {
            subject,
            numeric,
            format,
        } = self;
        let belyi = if *numeric {
            Belyi::numerical(&subject.hypermap, subject.digits(), progress)?
        } else {
            subject.exact(progress)?
        };
        Ok(belyi.write(format.0))
    }
}
