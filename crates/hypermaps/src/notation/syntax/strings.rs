//! What stands in quotation marks: a name, or more notation.

use super::cursor::plain;
use super::token::is_number;

/// The content of a string that `text` is the rest of, up to its `mark` or the line's end.
pub(super) fn content(text: &str, mark: char) -> &str {
    let mut is_escaped = false;
    let end = text.find(|letter| {
        let ends = letter == '\n' || plain(letter) == mark && !is_escaped;
        is_escaped = mark == '"' && letter == '\\' && !is_escaped;
        ends
    });
    &text[..end.unwrap_or(text.len())]
}

/// The content without JSON's escapes. Any other backslash stays, as that of `"\sigma"` does.
pub(super) fn unescaped(content: &str, mark: char) -> String {
    if mark == '"' && content.contains('\\') {
        let decoded = serde_json::from_str::<String>(&format!("\"{content}\"")).ok();
        if let Some(decoded) = decoded.filter(|it| !it.contains(char::is_control)) {
            return decoded;
        }
    }
    content.into()
}

/// `'(1,2)'`, `"R = [2,1]"` or `"2 3 1"`. The dart `'(0,1)→(1,1)'` of a grid is a name.
pub(super) fn holds_notation(content: &str) -> bool {
    let is_notation = |text: &str| text.trim_start().starts_with(['(', '[']);
    let mut numbers = content.split([',', ' ']).filter(|part| !part.is_empty());
    let assigned = content.split_once('=');
    is_notation(content) && !content.contains(")→")
        || assigned.is_some_and(|(_, value)| is_notation(value))
        || numbers.clone().count() > 1 && numbers.all(is_number)
}

/// A name in quotation marks, so that it is read back as that name.
pub(crate) fn quoted(name: &str) -> String {
    let holds = |mark: char| name.contains(|letter| plain(letter) == mark);
    if !holds('\'') && !holds_notation(name) {
        return format!("'{name}'");
    }
    let hides_notation = holds_notation(name);
    let escaped = |letter: char| {
        let is_special = letter == '\\' || plain(letter) == '"';
        match is_special || hides_notation && "([, ".contains(letter) {
            true => format!("\\u{:04x}", u32::from(letter)),
            false => letter.into(),
        }
    };
    format!("\"{}\"", String::from_iter(name.chars().map(escaped)))
}
