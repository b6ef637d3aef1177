//! The other way round: from a typed rational function to its hypermap.
//!
//! The function is multiplied out exactly, and its critical values and multiplicities are decided exactly. Only the
//! places of the nodes are numerical, and the darts are traced from those.

mod critical;
mod divisors;
mod fraction;
mod nodes;
mod reader;
mod roots;
mod surd;
mod tokens;
mod tower;
mod values;

use hypermaps::{Hypermap, Result};

use crate::trace::hypermap_of;
use critical::Fibres;
use reader::Reading;

/// The hypermap of a rational function.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dessin {
    /// The preimage of the interval from 0 to 1, in its canonical numbering.
    pub hypermap: Hypermap,
    /// Whole sentences on how the text was read, and on any critical values that were moved to 0, 1 and ∞.
    pub notes: Vec<String>,
}

/// The hypermap of a rational function in x, whose numbers are made of fractions, i and square roots.
///
/// Other critical values are moved to 0, 1 and ∞. A function that has more than three is refused, with those values.
///
/// ```
/// let star = hypermaps_belyi::dessin("x^3")?.hypermap;
/// assert_eq!(star.r().cycle_type(), [3]);
/// assert_eq!(star.l().cycle_type(), [1, 1, 1]);
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn dessin(text: &str) -> Result<Dessin> {
    let Reading {
        tower,
        function,
        mut notes,
    } = reader::read(text)?;
    let Some(fibres) = Fibres::of(&tower, &function)? else {
        let has_decimals = text.trim_end().trim_end_matches('.').contains('.');
        return Err(values::too_many(&tower, &function, has_decimals));
    };
    let placed = nodes::placed(&tower, &function, &fibres)?;
    notes.extend(placed.note);
    let hypermap = hypermap_of(&placed.sphere)?.canonical();
    Ok(Dessin { hypermap, notes })
}
