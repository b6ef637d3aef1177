//! The items of `hypermaps_conformal`. Its types are those that `draw.rs` pins in full.

use hypermaps::Limit;
use hypermaps_conformal::{Estimate, Modulus};

fn limits() {
    let _: Limit = hypermaps_conformal::limits::TRUE_SHAPE_DARTS;
    let _: Limit = hypermaps_conformal::limits::REGULAR_TRUE_SHAPE_DARTS;
}

fn estimate(estimate: Estimate) {
    let _: hypermaps_draw::Estimate = estimate;
}

fn modulus(modulus: Modulus) {
    let _: hypermaps_draw::Modulus = modulus;
}
