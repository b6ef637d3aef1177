//! What goes to stderr: notes, and a progress bar.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;
const QUIET_START: Duration = Duration::from_millis(300);

/// A line that is no result, so it may be lost: a closed stderr must not cost the result or the exit code.
pub(crate) fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// A [`hypermaps::Progress`] callback. Its bar shows only on a terminal, and only for work that takes a
/// while. It is cleared when it is dropped.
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
