//! Burnside's sum behind a sensed count, term by term.
