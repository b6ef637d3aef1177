//! Words in the generators of a free group, such as `(a*b^-1)^3` or `[a,b]c⁻¹`.

use std::collections::HashMap;

use crate::notation::limits::NAME_CHARACTERS;
use crate::notation::syntax::TokenKind::Comma;
use crate::notation::syntax::products::{Atom, ProductFactor, Suffix, product};
use crate::notation::syntax::syllables::{Exponent, syllables};
use crate::notation::syntax::vocabulary::{Call, is_identity, variable_name};
use crate::notation::syntax::{Bracket, Token};

/// 2g for generator g, and 2g + 1 for its inverse.
pub(super) type Letter = usize;

/// Reads words, and numbers their generators as they come.
pub(super) struct WordReader {
    pub(super) generators: Vec<String>,
    numbers: HashMap<String, usize>,
    /// Whether the generators were given beforehand, so that they may have longer names.
    is_declared: bool,
    /// Whether `x3` and `(xy)5` are powers, as in a copy from a PDF: no declared generator has a digit.
    has_flat_exponents: bool,
    /// Whether some exponent was a word.
    pub(super) has_conjugate: bool,
    /// The letters that have been written out so far.
    letters: usize,
    /// Past this many, powers are given as empty words.
    most_letters: usize,
}

pub(super) fn inverse(word: &[Letter]) -> Vec<Letter> {
    word.iter().rev().map(|letter| letter ^ 1).collect()
}

/// `x^3y^2` for `x3y2`.
fn with_carets(word: &str) -> String {
    let pieces = word.split_inclusive(char::is_alphabetic).enumerate();
    let raised = pieces.flat_map(|(place, piece)| {
        match place > 0 && piece.starts_with(|it: char| it.is_ascii_digit()) {
            true => ["^", piece],
            false => ["", piece],
        }
    });
    raised.collect()
}

impl WordReader {
    /// With no `generators`, each letter is one.
    pub(super) fn new(generators: &[String], most_letters: usize) -> Self {
        let mut reader = Self {
            generators: Vec::new(),
            numbers: HashMap::new(),
            is_declared: !generators.is_empty(),
            has_flat_exponents: !generators.is_empty()
                && generators
                    .iter()
                    .all(|it| it.chars().all(char::is_alphabetic)),
            has_conjugate: false,
            letters: 0,
            most_letters,
        };
        for name in generators {
            reader.letter(name);
        }
        reader
    }

    pub(super) fn letters(&self) -> usize {
        self.letters
    }

    /// All of `tokens` as one word.
    pub(super) fn word(&mut self, tokens: &[Token]) -> Option<Vec<Letter>> {
        let mut parts: Vec<Vec<Letter>> = Vec::new();
        for factor in product(tokens)? {
            if factor.divides() || factor.tilde.is_some() {
                return None;
            }
            match self.flat_exponent(&factor).filter(|_| !parts.is_empty()) {
                Some(exponent) => {
                    let base = parts.pop()?;
                    parts.push(self.power(&base, exponent));
                }
                None => parts.extend(self.atom(factor.atom)?),
            }
            // In `ab^(2)` only the b is raised.
            for suffix in &factor.suffixes {
                let base = parts.pop()?;
                parts.push(self.raised(&base, suffix)?);
            }
        }
        Some(parts.concat())
    }

    /// The 5 of `(xy)5`.
    fn flat_exponent(&self, factor: &ProductFactor) -> Option<i64> {
        let number = factor
            .bare_word()
            .filter(|it| it.is_number() && !it.spaced)?;
        let is_exponent = self.has_flat_exponents && factor.sign.is_none();
        number.text()?.parse().ok().filter(|_| is_exponent)
    }

    fn raised(&mut self, base: &[Letter], suffix: &Suffix) -> Option<Vec<Letter>> {
        match suffix {
            Suffix::Power(exponent, _) => Some(self.power(base, *exponent)),
            Suffix::Conjugate(_, atoms) => {
                let [by] = atoms[..] else { return None };
                let by = self.atom(by)?.concat();
                Some(self.conjugate(base, &by))
            }
            Suffix::Method(_) => None,
        }
    }

    /// Each syllable or bracket of an atom.
    fn atom(&mut self, atom: Atom) -> Option<Vec<Vec<Letter>>> {
        match atom {
            Atom::Word(word) => self.syllables(word.text()?),
            Atom::Bracket(bracket) => Some(vec![self.bracket(bracket)?]),
            // GAP and Magma call the generators of F by the names F.1, F.2, ...
            Atom::Member { list, index, .. } => self.syllables(&format!("{list}{index}")),
            Atom::Call(call) => {
                let mut parts = match (Call::known(call.name()), call.owner) {
                    (Some(Call::Identity), _) => return Some(vec![Vec::new()]),
                    (Some(Call::Commutator), _) => Vec::new(),
                    // `ab(cd)` is a product.
                    (_, None) => self.syllables(call.function.text()?)?,
                    (_, Some(owner)) => {
                        self.syllables(&format!("{}{}", owner.text()?, call.name()))?
                    }
                };
                if let Some(bracket) = call.bracket {
                    parts.push(self.bracket(bracket)?);
                }
                Some(parts).filter(|it| !it.is_empty())
            }
        }
    }

    /// `(ab)`, or a commutator `[a,b]`.
    fn bracket(&mut self, token: &Token) -> Option<Vec<Letter>> {
        let (bracket, inside) = token.group()?;
        let words = inside.split(|it| it.is(&Comma)).map(|it| self.word(it));
        match &words.collect::<Option<Vec<_>>>()?[..] {
            [only] if bracket != Bracket::Square => Some(only.clone()),
            [a, b] => Some(self.joined(&[&inverse(a), &inverse(b), a, b])),
            _ => None,
        }
    }

    fn syllables(&mut self, word: &str) -> Option<Vec<Vec<Letter>>> {
        let mut name = variable_name(word).replace(' ', "");
        if name == "1"
            || is_identity(&name)
            || self.is_declared && name == "e" && !self.numbers.contains_key("e")
        {
            return Some(vec![Vec::new()]);
        }
        if self.has_flat_exponents {
            name = with_carets(&name);
        }
        let mut factors = Vec::new();
        for syllable in syllables(&name, |text| self.generator_at(text))? {
            let mut factor = vec![self.letter(syllable.base)];
            self.letters = self.letters.saturating_add(1);
            for exponent in syllable.exponents {
                factor = match exponent {
                    Exponent::Number(number) => self.power(&factor, number),
                    Exponent::Name(by) => {
                        let by = self.letter(by);
                        self.conjugate(&factor, &[by])
                    }
                };
            }
            factors.push(factor);
        }
        Some(factors)
    }

    /// The bytes of the generator that a text starts with: a letter with its index and marks.
    fn generator_at(&self, text: &str) -> Option<usize> {
        if self.is_declared {
            let is_generator = |&end: &usize| {
                text.get(..end)
                    .is_some_and(|it| self.numbers.contains_key(it))
            };
            return (1..=text.len().min(NAME_CHARACTERS.max))
                .rev()
                .find(is_generator);
        }
        let rest = text
            .strip_prefix('-')
            .unwrap_or(text)
            .strip_prefix(char::is_alphabetic)?;
        let rest = rest.trim_start_matches(|it: char| it.is_ascii_digit());
        Some(
            text.len()
                - rest
                    .strip_prefix(['\'', '+', '-', '\u{304}', '\u{305}'])
                    .unwrap_or(rest)
                    .len(),
        )
    }

    fn letter(&mut self, name: &str) -> Letter {
        let next = self.generators.len();
        let number = *self.numbers.entry(name.into()).or_insert(next);
        if number == next {
            self.generators.push(name.into());
        }
        2 * number
    }

    fn power(&mut self, word: &[Letter], exponent: i64) -> Vec<Letter> {
        let times = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        match self.affords(word.len().saturating_mul(times).saturating_sub(1)) && !word.is_empty() {
            true if exponent < 0 => inverse(word).repeat(times),
            true => word.repeat(times),
            false => Vec::new(),
        }
    }

    fn conjugate(&mut self, word: &[Letter], by: &[Letter]) -> Vec<Letter> {
        self.has_conjugate = true;
        self.joined(&[&inverse(by), word, by])
    }

    fn joined(&mut self, words: &[&[Letter]]) -> Vec<Letter> {
        let length: usize = words.iter().map(|it| it.len()).sum();
        if self.affords(length / 2) {
            words.concat()
        } else {
            Vec::new()
        }
    }

    fn affords(&mut self, letters: usize) -> bool {
        self.letters = self.letters.saturating_add(letters);
        self.letters <= self.most_letters
    }
}
