//! The words that the readers of maps and tables know. Each list has spaces between its words.

/// Every list, after what the manual says of it.
#[cfg(test)]
pub(super) const ALL: &[(&str, &str)] = &[];
