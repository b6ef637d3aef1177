//! The numerical Belyi function of a hypermap, to any precision.

mod factored;
mod node;

pub use factored::Factored;
pub use node::{Node, NodeKind};
