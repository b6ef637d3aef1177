//! Whether a text looks like a function of one variable. Another crate reads it, if it is one.

use itertools::Itertools;

use super::shapes::{has_any, starts_with_any};

/// What is neither a variable nor an operation. A word comes before any shorter one that it holds.
const WORDS: [&str; 13] = [
    r"\frac", r"\dfrac", r"\tfrac", r"\left", r"\right", r"\cdot", r"\times", r"\sqrt", "sqrt",
    "Sqrt", "√", "i", "I",
];
const OPERATIONS: &str = "+-−–*·⋅×/÷^⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
const BRACKETS: &str = "()[]{}";
/// With any other letter, `a^2` is more likely to be a gluing word.
const USUAL_VARIABLES: &str = "xztXZ";

/// `x^3`, `4x(1 - x)` or `f(w) = (w + 1)/w`, or all that `hypermaps belyi` writes in genus 0.
pub fn is_formula(text: &str) -> bool {
    let is_second_line = |line| starts_with_any(line, &["β - 1 =", r"\beta - 1 &="]);
    text.lines().any(is_second_line) || is_arithmetic(right_side(text))
}

/// What follows the name, without the marks that end a sentence or a formula.
fn right_side(text: &str) -> &str {
    let mut signs = ["=", "↦", "->", r"\mapsto"].into_iter();
    let sides = signs.find_map(|sign| text.split_once(sign));
    let value = sides.map_or(text, |(_, value)| value);
    value.trim_matches(|it: char| it.is_whitespace() || ";.,$".contains(it))
}

/// One letter throughout, numbers, brackets, and at least one operation.
fn is_arithmetic(formula: &str) -> bool {
    let mut rest = formula.to_string();
    for word in WORDS {
        rest = rest.replace(word, " ");
    }
    let is_sign = |it: char| OPERATIONS.contains(it) || BRACKETS.contains(it);
    let is_number = |it: char| it.is_ascii_digit() || it == '.';
    let is_letter = |it: &char| !it.is_whitespace() && !is_sign(*it) && !is_number(*it);
    let Ok(letter) = rest.chars().filter(is_letter).all_equal_value() else {
        return false;
    };
    if USUAL_VARIABLES.contains(letter) {
        return formula.contains(|it| OPERATIONS.contains(it)) || formula.contains("frac");
    }
    letter.is_ascii_alphabetic() && has_any(formula, &["+", "/", " - "])
}

#[cfg(test)]
mod tests {
    use super::is_formula;
    use crate::notation::read;

    #[test]
    fn a_function_is_refused_with_the_command_that_reads_it() {
        let functions = [
            "x^3",
            "z³",
            "4x(1-x)",
            "f(w) = (w + 1)/w",
            "β = -x^2;",
            "((x + i)/(x − i))**3",
            "sqrt(2) x^2",
            r"$\frac{(x+1)^2}{4x}$",
            "β = x^2\nβ - 1 = (x - 1) (x + 1)",
        ];
        for text in functions {
            let message = read(text).unwrap_err().message;
            assert!(message.contains("hypermaps dessin"), "{text}: {message}");
        }
    }

    #[test]
    fn half_typed_permutations_and_words_are_no_functions() {
        let others = [
            "",
            "x",
            "x = (1,2",
            "β = (1 2)",
            "(x 1 2)",
            "a^2",
            "x y x^-1",
            "x = (1 2)^-1",
        ];
        for text in others {
            assert!(!is_formula(text), "{text}");
        }
    }
}
