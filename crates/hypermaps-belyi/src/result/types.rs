//! The result, as plain values.

use std::fmt;

use hypermaps::Hypermap;
use serde::Serialize;

use crate::exact::NodeName;
use crate::float::Complex;
use crate::formula::Formula;

/// The Belyi function β of a hypermap of genus 0 or 1.
///
/// All of it is in one coordinate: that of `exact` if there is one, and otherwise that of `numerical`.
///
/// ```
/// use hypermaps::notation;
/// use hypermaps_belyi::Belyi;
///
/// let tree = notation::read("(2,3)(4,5,6), (1,2)(3,4)").unwrap().hypermap;
/// let belyi = Belyi::exact(&tree, Belyi::DEFAULT_DIGITS, &mut |_| {})?;
/// assert_eq!(belyi.exact.unwrap().field, "a^3 - 2");
/// assert_eq!(belyi.orbit.unwrap().len(), 3);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Belyi {
    /// The hypermap that was asked about.
    pub hypermap: Hypermap,
    /// The significant digits of each [`Decimal`].
    pub digits: usize,
    /// The zeros of β, in the order of the cycles of R.
    pub vertices: Vec<Place>,
    /// The zeros of β − 1, in the order of the cycles of L.
    pub hyperedges: Vec<Place>,
    /// The poles of β, in the order of the cycles of the face permutation.
    pub faces: Vec<Place>,
    /// The ratio of the periods, in genus 1.
    pub tau: Option<Decimal>,
    /// β in decimals, unless it is known exactly.
    pub numerical: Option<Numerical>,
    /// β over its number field, if that was asked for and is within the budget.
    pub exact: Option<Exact>,
    /// The Galois orbit, whenever β is exact. It holds this hypermap as it was given, and the others in canonical form.
    pub orbit: Option<Vec<Hypermap>>,
    /// Past the budget, an upper bound on the size of the Galois orbit, in decimal digits.
    pub most_conjugates: Option<String>,
    /// Whole sentences that say what is proved, what rests on numerics, and why something is missing.
    pub notes: Vec<String>,
    pub(super) formula: Formula,
    pub(super) factor_nodes: Vec<Vec<NodeName>>,
}

impl Belyi {
    /// The digits that the command line and the package give unless they are asked for others.
    pub const DEFAULT_DIGITS: usize = 30;

    /// The exact function if there is one, and otherwise the numerical one.
    #[doc(hidden)]
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The nodes that each factor of the formula stands for.
    #[doc(hidden)]
    pub fn factor_nodes(&self) -> &[Vec<NodeName>] {
        &self.factor_nodes
    }
}

/// A complex number. Its larger part has the significant digits that were asked for, less any trailing zeros.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Decimal {
    /// The real part, such as `-1.25`, `0` or `3.5e-12`.
    pub re: String,
    /// The imaginary part.
    pub im: String,
}

impl Decimal {
    pub(super) fn new(number: &Complex, digits: usize) -> Self {
        let [re, im] = number.to_decimal(digits);
        Self { re, im }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { re, im } = self;
        let (sign, size) = match im.strip_prefix('-') {
            Some(size) => ("-", size),
            None => ("+", im.as_str()),
        };
        let size = if size == "1" { "" } else { size };
        match (re.as_str(), sign) {
            _ if im == "0" => write!(out, "{re}"),
            ("0", "+") => write!(out, "{size}i"),
            ("0", _) => write!(out, "-{size}i"),
            _ => write!(out, "{re} {sign} {size}i"),
        }
    }
}

/// Where a vertex, a hyperedge or the centre of a face is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// Its x. The one node at ∞ has none.
    pub at: Option<Decimal>,
    /// Its y, for a finite point in genus 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<Decimal>,
    /// The number of its darts, which is the order of the zero or the pole.
    pub degree: usize,
    /// Its cycle.
    #[serde(skip)]
    pub darts: Vec<usize>,
}

/// β in decimals. The strings are expressions that PARI/GP reads, in `x`, `y` and the imaginary unit `I`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Numerical {
    /// β.
    pub function: String,
    /// In genus 1, the polynomial y² − (x³ + a₄x + a₆), which vanishes on the curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<String>,
    /// In genus 1, the j-invariant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub j: Option<String>,
}

/// β over a number field ℚ(a). The strings are expressions that PARI/GP reads, in `a`, `x` and `y`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Exact {
    /// The irreducible polynomial of a. For ℚ it is `a`.
    pub field: String,
    /// The value of a that gives this hypermap.
    pub root: Decimal,
    /// β.
    pub function: String,
    /// In genus 1, the polynomial y² − (x³ + a₄x + a₆), which vanishes on the curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<String>,
    /// In genus 1, the j-invariant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub j: Option<String>,
    /// A polynomial for the field of moduli, whose degree is the size of the orbit. It equals `field`, unless the
    /// formula needs a larger field.
    #[serde(skip)]
    pub field_of_moduli: String,
    /// Each root of `field`. Their order, like the formula, is the same whichever conjugate was asked about.
    #[serde(skip)]
    pub conjugates: Vec<Conjugate>,
    /// The place of `root` among the conjugates.
    #[serde(skip)]
    pub root_index: usize,
}

/// A value of a, and the hypermap that the exact formula gives there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Conjugate {
    /// The value of a.
    pub root: Decimal,
    /// The place of its hypermap in [`Belyi::orbit`], from 0. Several roots share one if the formula's field is
    /// larger than the field of moduli.
    pub member: usize,
    /// The nodes of that hypermap that each factor of the formula stands for.
    #[doc(hidden)]
    #[serde(skip)]
    pub factor_nodes: Vec<Vec<NodeName>>,
}
