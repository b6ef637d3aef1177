//! Independent work on several threads, where the `threads` feature allows it.

#[cfg(feature = "threads")]
use rayon::prelude::*;

/// How many pieces of work can run at once.
#[cfg(feature = "threads")]
pub(crate) fn available() -> usize {
    rayon::current_num_threads()
}

#[cfg(not(feature = "threads"))]
pub(crate) fn available() -> usize {
    1
}

/// The results of `work` on each item, in order.
pub(crate) fn map<Item: Sync, Output: Send>(
    items: &[Item],
    work: impl Fn(&Item) -> Output + Sync,
) -> Vec<Output> {
    #[cfg(feature = "threads")]
    if items.len() > 1 {
        return items.par_iter().map(&work).collect();
    }
    items.iter().map(work).collect()
}
