//! A progress bar on stderr. It shows only on a terminal, and only for work that takes a while.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;
const QUIET_START: Duration = Duration::from_millis(300);

/// A [`hypermaps::Progress`] callback. Its bar is cleared when it is dropped.
pub(crate) fn bar(task: &'static str) -> impl FnMut(f64) {
    let start = Instant::now();
    let mut bar = None;
    move |fraction| {
        if start.elapsed() >= QUIET_START {
            bar.get_or_insert_with(|| styled(task))
                .set_position((fraction * STEPS as f64) as u64);
        }
    }
}

fn styled(task: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}% {elapsed}")
        .expect("the template is valid");
    ProgressBar::new(STEPS)
        .with_style(style)
        .with_message(task)
        .with_finish(ProgressFinish::AndClear)
}
