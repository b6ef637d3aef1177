//! What every reader gives: R and L on darts with names. From that to a connected hypermap.

mod connection;
mod names;
mod pair;

pub(crate) use connection::connect;
pub(crate) use names::{natural_key, spelled};
pub(crate) use pair::{DartNames, Moves, NamedPair};
