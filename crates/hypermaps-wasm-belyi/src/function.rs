//! The call that reads a rational function.

use hypermaps::{Hypermap, Result};
use hypermaps_belyi::{Dessin, dessin};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct FunctionReading {
    hypermap: Hypermap,
    /// How the text was read, and which critical values were moved.
    notes: Vec<String>,
}

impl FunctionReading {
    pub fn of(text: &str) -> Result<Self> {
        let Dessin {
            hypermap, notes, ..
        } = dessin(text)?;
        Ok(Self { hypermap, notes })
    }
}
