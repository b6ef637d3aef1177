//! Tells a file with a hypermap on each line from one that must be read as a whole.

use super::passage::read_line;
use crate::notation::read::read_as;

const DELIMITERS: [char; 4] = [',', '\t', ';', '|'];
const OPENING: [char; 3] = ['(', '[', '{'];

/// So many lines are tried alone, before a file is judged.
const TRIED_LINES: usize = 40;

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    ["#", "//", "%", "```"]
        .iter()
        .any(|mark| line.starts_with(mark))
}

/// Whether a line should hold a hypermap. Comments do not, nor do the ends of a list, as `all := [` and `];`,
/// nor the lines that plantri adds to its own.
pub(super) fn holds_data(line: &str) -> bool {
    let line = line.trim();
    let is_punctuation = line.chars().all(|it| " \t[]{},;|:-".contains(it));
    let opens_list = line
        .strip_suffix('[')
        .is_some_and(|name| name.trim_end().ends_with('='));
    let is_message =
        !line.contains(OPENING) && (line.contains("plantri ") || line.contains(" written to "));
    !(is_punctuation || opens_list || is_message || is_comment(line))
}

/// Whether a line names the columns of a row that has whole permutations in its cells.
pub(super) fn is_heading(line: &str, row: &str) -> bool {
    let agrees = |&delimiter: &char| {
        let cells = cells(row, delimiter);
        let permutations = cells.iter().filter(|cell| cell.contains(OPENING));
        permutations.count() > 1 && cells.len() == line.split(delimiter).count()
    };
    !line.contains(OPENING) && DELIMITERS.iter().any(agrees)
}

/// A delimiter between quotation marks parts no cells.
fn cells(row: &str, delimiter: char) -> Vec<&str> {
    let mut is_quoted = false;
    let ends_cell = |character| {
        is_quoted ^= character == '"';
        character == delimiter && !is_quoted
    };
    row.split(ends_cell).collect()
}

/// Whether a line is a hypermap beyond doubt, which settles the matter if it is the first.
pub(super) fn stands_alone(line: &str, key: &str) -> bool {
    read_line(line, key).is_ok_and(|reading| reading.warnings.is_empty())
}

/// Judges a file by its first lines. `is_whole` says that `text` is all of it.
pub(super) fn is_line_based(text: &str, is_whole: bool, key: &str) -> bool {
    let tried = Vec::from_iter(text.lines().filter(|it| holds_data(it)).take(TRIED_LINES));
    let alone = tried.iter().filter(|it| read_line(it, key).is_ok()).count();
    if alone == 0 {
        return false;
    }
    if 2 * alone > tried.len() || !is_whole {
        return true;
    }
    // A program may have a whole hypermap on one line, among its other statements.
    let explains_more = read_as(text, key).is_ok_and(|whole| {
        whole.count > alone || whole.count == alone && whole.warnings.is_empty()
    });
    !explains_more
}
