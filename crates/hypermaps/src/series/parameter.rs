use serde::{Deserialize, Serialize};
use strum::{Display, EnumString};

use super::limits;
use crate::{Error, Limit};

/// The variables in which a generating function is rational.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[derive(Display, EnumString)]
#[strum(serialize_all = "lowercase", parse_err_ty = Error, parse_err_fn = no_such_parameter)]
#[non_exhaustive]
pub enum Parameter {
    /// By darts, with z = t/(1 + 2t)².
    #[default]
    T,
    /// By darts, with z = τ(1 − 2τ).
    Tau,
    /// By faces, hyperedges and vertices, with x = p(1 − q − r), y = r(1 − p − q), u = q(1 − p − r).
    Pqr,
}

impl Parameter {
    /// The limit on the genus of a closed form.
    pub fn genus_limit(self) -> Limit {
        match self {
            Self::T | Self::Tau => limits::GENUS_BY_DARTS,
            Self::Pqr => limits::GENUS_IN_PQR,
        }
    }
}

fn no_such_parameter(word: &str) -> Error {
    Error::unknown("parameter", word, "t, tau or pqr")
}
