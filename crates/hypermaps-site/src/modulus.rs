//! The modulus as numbers, for the npm package. The pages show it as text, from `true_shape`.

use hypermaps::{Hypermap, Result};
use hypermaps_draw::{Estimate, Modulus};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct ComplexNumber {
    re: f64,
    im: f64,
}

impl From<Estimate> for ComplexNumber {
    fn from(Estimate { re, im, .. }: Estimate) -> Self {
        Self { re, im }
    }
}

/// Outside genus 1 there are none.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ModulusNumbers {
    tau: Option<ComplexNumber>,
    j_invariant: Option<ComplexNumber>,
}

impl ModulusNumbers {
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        let modulus = Modulus::of(hypermap)?;
        Ok(Self {
            tau: modulus.map(|modulus| modulus.tau.into()),
            j_invariant: modulus.map(|modulus| modulus.j_invariant.into()),
        })
    }
}
