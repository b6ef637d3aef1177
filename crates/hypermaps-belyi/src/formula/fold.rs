//! Leaving out the middle of long numbers and long sums.

use super::dialect::{Dialect, GAP};
use super::expression::Expression;

/// A number with more characters than this is folded.
const LONGEST_NUMBER: usize = 24;
/// The digits that stay at each end of a folded number.
const KEPT_DIGITS: usize = 6;
/// A sum with more characters than this is folded, to about as many.
const LONGEST_SUM: usize = 70;

/// The number of characters in plain text.
pub(super) fn length(expression: &Expression) -> usize {
    Dialect::Text.write(expression).chars().count()
}

/// The expression with its long numbers folded.
pub(super) fn numbers(expression: &Expression) -> Expression {
    let Expression::Number(text) = expression else {
        return expression.map(numbers);
    };
    if text.len() <= LONGEST_NUMBER {
        return expression.clone();
    }
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    Expression::Number(match digits.find('.') {
        // The last digits of a decimal say nothing, and all before the point must stay.
        Some(point) => {
            let kept = (2 * KEPT_DIGITS).max(point + 2).min(digits.len());
            format!("{}{GAP}{exponent}", &digits[..kept])
        }
        None => {
            let last = &digits[digits.len() - KEPT_DIGITS..];
            format!("{}{GAP}{last}{exponent}", &digits[..KEPT_DIGITS])
        }
    })
}

/// The expression with its long sums folded. Each keeps its first term and its last, and others while there is room.
pub(super) fn sums(expression: &Expression) -> Expression {
    let inner = expression.map(sums);
    let Expression::Sum(terms) = &inner else {
        return inner;
    };
    if terms.len() <= 3 || length(&inner) <= LONGEST_SUM {
        return inner;
    }
    let last = &terms[terms.len() - 1];
    let mut used = length(&terms[0]) + length(last);
    let mut kept = vec![terms[0].clone()];
    for term in &terms[1..terms.len() - 2] {
        used += length(term) + " + ".len();
        if used > LONGEST_SUM {
            break;
        }
        kept.push(term.clone());
    }
    kept.extend([Expression::Dots, last.clone()]);
    Expression::Sum(kept)
}
