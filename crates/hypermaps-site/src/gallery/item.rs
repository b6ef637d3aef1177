use hypermaps::generate::Passport;
use hypermaps::{Cell, Hypermap};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

/// One card of the Gallery.
#[derive(Clone, Serialize, Tsify)]
pub struct GalleryItem {
    hypermap: Hypermap,
    /// Its position in the list. A draw may not know it.
    position: Option<String>,
    genus: usize,
    cell: Cell,
    passport: Option<String>,
    automorphisms: usize,
    chiral: bool,
}

impl GalleryItem {
    pub(super) fn new(hypermap: Hypermap, rank: Option<BigUint>) -> Self {
        Self {
            position: rank.map(|rank| (rank + 1_u8).to_string()),
            genus: hypermap.genus(),
            cell: hypermap.cell(),
            passport: Passport::of(&hypermap).ok().map(|p| p.to_string()),
            automorphisms: hypermap.automorphism_count(),
            chiral: !hypermap.is_reflexible(),
            hypermap,
        }
    }
}
