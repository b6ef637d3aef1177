//! Ellipses that continue a pattern: within a bracket, `(1,3,...,9)`, or between brackets, `(1,5)(2,6)...(4,8)`.

use itertools::Itertools;

use super::token::Token;
use super::token::TokenKind::{Comma, Ellipsis, Group, Times, Word};
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Span};

/// How many labels the dots of one text may stand for, in all.
pub(crate) const DOTTED_LABELS: usize = 8 * DARTS.max;

/// How many darts of a bracket are checked for running into each other.
const COMPARED_DARTS: usize = 64;

/// A name as the thing in it that counts, and what stands around that: `x7'` or the letter `c`.
#[derive(Clone, Copy, PartialEq)]
struct Counted<'a> {
    around: (&'a str, &'a str),
    is_letter: bool,
    count: i128,
}

impl<'a> Counted<'a> {
    fn new(name: &'a str) -> Option<Self> {
        let digit = name.find(|c: char| c.is_ascii_digit());
        let start = digit.or_else(|| name.find(|c: char| c.is_ascii_alphabetic()))?;
        let (before, rest) = name.split_at(start);
        let (count, after) = match digit {
            Some(_) => {
                let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
                let count: u64 = rest[..rest.len() - after.len()].parse().ok()?;
                (count.into(), after)
            }
            None => (rest.as_bytes()[0].into(), &rest[1..]),
        };
        Some(Self {
            around: (before, after),
            is_letter: digit.is_none(),
            count,
        })
    }

    fn is_capital(self) -> bool {
        self.count < i128::from(b'a')
    }

    /// How far it is to a name of the same shape.
    fn to(self, other: Self) -> Option<i128> {
        let is_alike = self.around == other.around
            && self.is_letter == other.is_letter
            && (!self.is_letter || self.is_capital() == other.is_capital());
        is_alike.then_some(other.count - self.count)
    }

    fn plus(self, step: i128) -> String {
        let (before, after) = self.around;
        let count = self.count + step;
        match self.is_letter {
            true => format!("{before}{}{after}", char::from(count as u8)),
            false => format!("{before}{count}{after}"),
        }
    }
}

/// The names between the last of `before` and `last`. Each costs one of `budget`.
pub(crate) fn names_between(
    before: &[&str],
    last: &str,
    span: Span,
    budget: &mut usize,
) -> Result<Vec<String>, Flaw> {
    let (from, step, steps) = progression(before, last).ok_or_else(|| unclear_dots(span))?;
    let count = usize::try_from(steps).unwrap_or(usize::MAX);
    DARTS.check(count).map_err(|error| span.flaw(error))?;
    let message = "The dots in this text stand for too many darts. Give one hypermap.";
    *budget = budget
        .checked_sub(count)
        .ok_or_else(|| span.flaw(message))?;
    Ok((1..steps).map(|count| from.plus(count * step)).collect())
}

/// The name before the dots, the step, and the number of steps to `last`: `1, 3, ..., 9` gives 3, 2 and 3.
fn progression<'a>(before: &[&'a str], last: &'a str) -> Option<(Counted<'a>, i128, i128)> {
    let mut names = before.iter().rev().map(|name| Counted::new(name));
    let from = names.next()??;
    let second_last = names.next().flatten();
    let third_last = names.next().flatten();
    let distance = from.to(Counted::new(last)?)?;
    if third_last
        .zip(second_last)
        .is_some_and(|(a, b)| doubles([a, b, from]))
    {
        return None;
    }
    let step = second_last
        .and_then(|it| it.to(from))
        .unwrap_or(distance.signum());
    let arrives = step != 0 && distance % step == 0 && distance / step > 0;
    arrives.then(|| (from, step, distance / step))
}

/// `1, 2, 4, ...` may well go on with 8.
fn doubles([a, b, c]: [Counted; 3]) -> bool {
    let step_doubles = a.to(b).is_some_and(|step| b.to(c) == Some(2 * step));
    step_doubles && c.count == 2 * b.count
}

pub(crate) fn unclear_dots(span: Span) -> Flaw {
    span.flaw("It is not clear which darts these dots stand for. Write them out.")
}

/// Puts the brackets that an ellipsis stands for in its place, wherever their pattern is plain.
pub(super) fn with_dots_filled(level: Vec<Token>, budget: &mut usize) -> Vec<Token> {
    let mut filled: Vec<Token> = Vec::with_capacity(level.len());
    let mut rest = level.into_iter();
    while let Some(mut token) = rest.next() {
        if let Group(_, inside) = &mut token.kind {
            *inside = with_dots_filled(std::mem::take(inside), budget);
        }
        let is_entry = |token: &&Token| !token.is(&Comma) && !token.is(&Times) && !token.is_break();
        let between = || {
            let mut before = filled.iter().rev().take(6).filter(is_entry);
            let from = before.next()?;
            let earlier = before.next();
            let last = rest.as_slice().iter().take(3).find(is_entry)?;
            brackets_between(earlier, from, last, token.span, budget)
        };
        let Some(brackets) = token.is(&Ellipsis).then(between).flatten() else {
            filled.push(token);
            continue;
        };
        // The sign that stands before the dots stands between the new brackets too.
        let mut joint = filled.pop_if(|last| last.is(&Comma) || last.is(&Times));
        // The commas of `(1,7)(2,8),...,(6,12)` belong to the dots alone.
        let are_adjacent = matches!(&filled[..], [.., earlier, _] if earlier.flat().is_some());
        if joint.take_if(|it| are_adjacent && it.is(&Comma)).is_some()
            && rest.as_slice()[0].is(&Comma)
        {
            rest.next();
        }
        for bracket in brackets {
            let span = token.span;
            filled.extend(joint.clone().map(|joint| Token { span, ..joint }));
            filled.push(bracket);
        }
    }
    filled
}

fn brackets_between(
    earlier: Option<&Token>,
    from: &Token,
    last: &Token,
    span: Span,
    budget: &mut usize,
) -> Option<Vec<Token>> {
    let start = entries(from)?;
    let whole = distances(&start, &entries(last)?)?;
    let steps = match earlier.and_then(|it| distances(&entries(it)?, &start)) {
        Some(step) => steps_like(&step, &whole)?,
        None => steps_after_one_bracket(&start, &whole)?,
    };
    let count = usize::try_from(steps).ok().filter(|&count| count > 0)?;
    *budget = budget.checked_sub(count.checked_mul(start.len())?)?;
    let (bracket, _) = from.group()?;
    let token = |kind| Token {
        kind,
        span,
        spaced: true,
    };
    let mut brackets = Vec::new();
    for count in 1..steps {
        let names = start.iter().zip(&whole);
        let words = names.map(|(name, distance)| token(Word(name.plus(distance / steps * count))));
        brackets.push(token(Group(bracket, words.collect())));
    }
    Some(brackets)
}

fn entries(bracket: &Token) -> Option<Vec<Counted<'_>>> {
    let (_, inside) = bracket.flat()?;
    let words = inside.iter().filter(|token| !token.is(&Comma));
    words.map(|word| Counted::new(word.word()?)).collect()
}

fn distances(from: &[Counted], to: &[Counted]) -> Option<Vec<i128>> {
    if from.len() != to.len() {
        return None;
    }
    from.iter().zip(to).map(|(from, &to)| from.to(to)).collect()
}

fn longest(distances: &[i128]) -> Option<i128> {
    distances.iter().map(|distance| distance.abs()).max()
}

/// In `(1,2)(3,4)...(9,10)` the first two brackets show the step of each place.
fn steps_like(step: &[i128], whole: &[i128]) -> Option<i128> {
    let steps = longest(whole)?.checked_div(longest(step)?)?;
    let arrives = step
        .iter()
        .zip(whole)
        .all(|(step, whole)| step * steps == *whole);
    arrives.then_some(steps)
}

/// In `(1,5)...(4,8)` the darts go up by 1, and in `(1,2)...(7,8)` by the length, so that none comes twice.
fn steps_after_one_bracket(start: &[Counted], whole: &[i128]) -> Option<i128> {
    let longest = longest(whole)?;
    let fits = |step: &i128| {
        let meet = |[a, &b]: [&Counted; 2]| {
            a.to(b)
                .is_some_and(|gap| gap % step == 0 && gap.abs() <= longest)
        };
        let is_even = whole.iter().all(|it| it.abs() == longest && it % step == 0);
        is_even
            && !start
                .iter()
                .take(COMPARED_DARTS)
                .array_combinations()
                .any(meet)
    };
    let step = [1, start.len() as i128].into_iter().find(fits)?;
    Some(longest / step)
}
