//! Rooted counts, by the recurrence of Kazarian and Zograf.

pub(super) mod direct;
pub(super) mod multimodular;

mod basis;
mod recurrence;
