//! Big integers are serialised as decimal strings, since JSON readers and JavaScript round numbers.

use std::fmt::Display;

use serde::Serializer;

pub(crate) fn serialize<S: Serializer>(number: &impl Display, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(number)
}
