//! Ellipses that continue a pattern: within a bracket, `(1,3,...,9)`, or between brackets, `(1,5)(2,6)...(4,8)`.

use itertools::Itertools;

use super::token::Token;
use super::token::TokenKind::{Comma, Ellipsis, Group, Times, Word};
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Span};

/// How many labels the dots of one text may stand for, in all.
pub(crate) const DOTTED_LABELS: usize = 8 * DARTS.max;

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

    /// How far it is to a name of the same shape.
    fn to(self, other: Self) -> Option<i128> {
        let is_alike = self.around == other.around
            && self.is_letter == other.is_letter
            && (!self.is_letter || (self.count < 97) == (other.count < 97));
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
    let pattern = || {
        let mut before = before.iter().rev().map(|name| Counted::new(name));
        let from = before.next()??;
        let distance = from.to(Counted::new(last)?)?;
        let earlier = before.next().flatten();
        let step = earlier.and_then(|earlier| earlier.to(from));
        let first_step = before.next().flatten().and_then(|first| first.to(earlier?));
        // 1, 2, 4, ... may well go on with 8.
        let doubles = first_step.is_some_and(|first| step == Some(2 * first))
            && earlier.is_some_and(|earlier| from.count == 2 * earlier.count);
        let step = step.unwrap_or(distance.signum());
        (!doubles && step != 0 && distance % step == 0 && distance / step > 0)
            .then(|| (from, step, distance / step))
    };
    let (from, step, steps) = pattern().ok_or_else(|| unclear_dots(span))?;
    let count = usize::try_from(steps).unwrap_or(usize::MAX);
    DARTS.check(count).map_err(|error| span.flaw(error))?;
    *budget = budget.checked_sub(count).ok_or_else(|| {
        span.flaw("The dots in this text stand for too many darts. Give one hypermap.")
    })?;
    Ok((1..steps).map(|count| from.plus(count * step)).collect())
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
    fn entries(token: &Token) -> Option<Vec<Counted<'_>>> {
        let words = token.flat()?.1.iter().filter(|token| !token.is(&Comma));
        words.map(|word| Counted::new(word.word()?)).collect()
    }
    let distances = |from: &[Counted], to: &[Counted]| {
        let each = from.iter().zip(to).map(|(from, &to)| from.to(to));
        each.collect::<Option<Vec<_>>>()
            .filter(|_| from.len() == to.len())
    };
    let start = entries(from)?;
    let whole = distances(&start, &entries(last)?)?;
    let longest = whole.iter().map(|distance| distance.abs()).max()?;
    let steps = match earlier.and_then(|it| distances(&entries(it)?, &start)) {
        Some(step) => {
            let steps = longest.checked_div(step.iter().map(|step| step.abs()).max()?)?;
            let arrives = |(step, whole): (&i128, &i128)| step * steps == *whole;
            step.iter().zip(&whole).all(arrives).then_some(steps)?
        }
        // After one bracket alone, the darts go up by 1, as in (1,5)...(4,8), or by its length.
        None => [1, start.len() as i128].into_iter().find_map(|step| {
            let mut pairs = start.iter().take(64).array_combinations();
            let meet = |[a, &b]: [&Counted; 2]| {
                a.to(b)
                    .is_some_and(|gap| gap % step == 0 && gap.abs() <= longest)
            };
            let is_even = whole.iter().all(|it| it.abs() == longest && it % step == 0);
            (is_even && !pairs.any(meet)).then_some(longest / step)
        })?,
    };
    let count = usize::try_from(steps).ok().filter(|&count| count > 0)?;
    *budget = budget.checked_sub(count.checked_mul(start.len())?)?;
    let (bracket, _) = from.group()?;
    let token = |kind| Token {
        kind,
        span,
        spaced: true,
    };
    let bracket = |count: i128| {
        let names = start.iter().zip(&whole);
        let names = names.map(|(name, whole)| name.plus(whole / steps * count));
        let words = names.map(|name| token(Word(name)));
        token(Group(bracket, words.collect()))
    };
    Some((1..steps).map(bracket).collect())
}
