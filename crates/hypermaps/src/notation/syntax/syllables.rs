//! A word such as `ab^-1` or `σ²α` as a product of powers, which group theory calls syllables.

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Exponent<'a> {
    Number(i64),
    /// The name of what conjugates the base.
    Name(&'a str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Syllable<'a> {
    pub(crate) base: &'a str,
    pub(crate) exponents: Vec<Exponent<'a>>,
}

/// All of a word, or nothing. `base` gives the bytes of the name that a text starts with.
pub(crate) fn syllables(
    word: &str,
    base: impl Fn(&str) -> Option<usize>,
) -> Option<Vec<Syllable<'_>>> {
    let mut rest = word.strip_prefix('~').unwrap_or(word);
    let mut exponents = Vec::from_iter((rest.len() < word.len()).then_some(Exponent::Number(-1)));
    let mut found = Vec::new();
    while !rest.is_empty() || found.is_empty() {
        let name;
        (name, rest) = rest.split_at(base(rest)?);
        loop {
            if let Some((number, bytes)) = superscript(rest) {
                exponents.push(Exponent::Number(number));
                rest = &rest[bytes..];
            } else if let Some(raised) = rest.strip_prefix('^') {
                let exponent;
                (exponent, rest) = self::exponent(raised, &base)?;
                exponents.push(exponent);
            } else {
                break;
            }
        }
        found.push(Syllable {
            base: name,
            exponents: std::mem::take(&mut exponents),
        });
    }
    Some(found)
}

fn exponent<'a>(
    text: &'a str,
    base: &impl Fn(&str) -> Option<usize>,
) -> Option<(Exponent<'a>, &'a str)> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() < unsigned.len() {
        let number = text[..text.len() - rest.len()].parse().ok()?;
        return Some((Exponent::Number(number), rest));
    }
    // Of `a^bc`, nothing says how much is raised.
    let (name, rest) = text.split_at(base(text)?);
    (rest.is_empty() || rest.starts_with('^')).then_some((Exponent::Name(name), rest))
}

/// The number that a text such as `⁻¹` starts with, and its bytes.
pub(crate) fn superscript(text: &str) -> Option<(i64, usize)> {
    let unsigned = text.strip_prefix('⁻').unwrap_or(text);
    let rest = unsigned.trim_start_matches(|c| SUPERSCRIPTS.contains(c));
    let digits = &unsigned[..unsigned.len() - rest.len()];
    let mut digits = digits
        .chars()
        .filter_map(|c| SUPERSCRIPTS.chars().position(|digit| digit == c));
    let first = digits.next()? as i64;
    let size = digits.try_fold(first, |size, digit| {
        size.checked_mul(10)?.checked_add(digit as i64)
    })?;
    let sign = if unsigned.len() < text.len() { -1 } else { 1 };
    Some((sign * size, text.len() - rest.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn letter(text: &str) -> Option<usize> {
        let first = text.chars().next().filter(|c| c.is_alphabetic())?;
        Some(first.len_utf8())
    }

    #[test]
    fn a_word_is_split_whole_or_not_at_all() {
        let parts = |word| {
            let all = syllables(word, letter)?.into_iter();
            Some(Vec::from_iter(all.map(|it| (it.base, it.exponents))))
        };
        let number = |number| vec![Exponent::Number(number)];
        assert_eq!(
            parts("~σα⁻¹²b^3"),
            Some(vec![
                ("σ", number(-1)),
                ("α", number(-12)),
                ("b", number(3))
            ])
        );
        assert_eq!(parts("a^b"), Some(vec![("a", vec![Exponent::Name("b")])]));
        for word in ["", "~", "a^", "a^bc", "a7", "a^99999999999999999999"] {
            assert_eq!(parts(word), None, "{word}");
        }
    }
}
