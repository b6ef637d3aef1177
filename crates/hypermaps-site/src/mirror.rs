//! How an unsensed count splits into reflexible classes and chiral pairs.

use hypermaps::generate::Selection;
use hypermaps::{Error, Kind, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;
use crate::counts::Place;

/// The page hands back the count that it shows, since other workers may hold most of what it came from.
#[derive(Deserialize, Tsify)]
pub struct UnsensedCount {
    place: Place,
    count: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MirrorImages {
    sensed: String,
    reflexible: String,
    chiral_pairs: String,
}

impl Session {
    pub fn mirror_images(
        &mut self,
        asked: UnsensedCount,
        progress: Progress,
    ) -> Result<MirrorImages> {
        let Place {
            family,
            genus,
            size,
            cell,
            ..
        } = asked.place;
        let grid = Selection::new(family, Kind::Sensed, size).of_genus(genus);
        let selection = match cell {
            Some(cell) => grid.in_cell(cell),
            None => grid,
        };
        let sensed = self.count_selection(selection, progress)?;
        let misfit =
            || Error::CheckFailed("that unsensed count does not fit the sensed one".into());
        let unsensed: BigUint = asked.count.parse().map_err(|_| misfit())?;
        // An unsensed class is one sensed class, or a chiral pair of them.
        if sensed < unsensed || sensed > &unsensed * 2_u8 {
            return Err(misfit());
        }
        let pairs = &sensed - &unsensed;
        Ok(MirrorImages {
            reflexible: (unsensed - &pairs).to_string(),
            chiral_pairs: pairs.to_string(),
            sensed: sensed.to_string(),
        })
    }
}
