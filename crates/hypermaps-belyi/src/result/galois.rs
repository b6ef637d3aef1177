//! A whole passport, split into its Galois orbits.

use hypermaps::generate::Passport;
use hypermaps::{Hypermap, Progress, Result};

use crate::algebra::Field;
use crate::exact::{Orbit, orbits_of};
use crate::formula::field_polynomial;

/// Hypermaps that are Galois conjugates of each other.
///
/// ```
/// use hypermaps_belyi::GaloisOrbit;
///
/// let orbits = GaloisOrbit::all(&"3,3,1 | 2,2,1,1,1 | 7".parse()?, &mut |_| {})?;
/// assert_eq!(orbits[0].members.len(), 2);
/// assert_eq!(orbits[0].field, "a^2 + 7");
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GaloisOrbit {
    /// The hypermaps, in canonical form.
    pub members: Vec<Hypermap>,
    /// A polynomial in `a` for their field of moduli. Its degree is their number.
    pub field: String,
    moduli: Field,
}

impl GaloisOrbit {
    /// Every orbit of a passport of genus 0 or 1, the smallest first. Each has had its exact function proved.
    /// A passport past the [limits](crate::limits) is refused.
    pub fn all(passport: &Passport, progress: Progress) -> Result<Vec<Self>> {
        let summary = |orbit: Orbit| Self {
            members: orbit.members,
            field: field_polynomial(&orbit.moduli),
            moduli: orbit.moduli,
        };
        Ok(orbits_of(passport, progress)?
            .into_iter()
            .map(summary)
            .collect())
    }

    /// The field of moduli, for the writers in `formula`.
    #[doc(hidden)]
    pub fn moduli(&self) -> &Field {
        &self.moduli
    }
}
