//! What the words of `words` mean, and how a name is spelled.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::token::Token;
use super::words;
pub(crate) use super::words::{NOUNS, TRADITIONS, Tradition};

/// What a function does with its bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Call {
    /// Makes one permutation: `Permutation(...)`.
    Permutation,
    /// Makes one permutation, even a flat list being a cycle: `CycleFromList([1,2])`.
    Cycle,
    /// Makes one from the darts and their images: `MappingPermListList([1,2], [2,1])`.
    Mapping,
    /// Joins lists: `Concatenation([2..5], [1])`.
    Concatenation,
    /// Takes several permutations: `Group(...)`.
    Generators,
    /// Takes the vertices and faces of an ordinary map.
    FatGraph,
    /// Announces the darts: `Sym(6)`.
    Symmetric,
    /// Hands on what it is given: `array([...])`, or the group in Sage's `S("(1,2)")`.
    Neutral,
    Identity,
    Inverse,
    Power,
    /// Multiplies, with the first factor applied first.
    Product,
    Commutator,
    Unknown,
}

const CALLS: [(&str, Call); 14] = [
    (words::MAKING_PERMUTATION, Call::Permutation),
    (words::MAKING_CYCLE, Call::Cycle),
    (words::MAPPING, Call::Mapping),
    (words::JOINING, Call::Concatenation),
    (words::FAT_GRAPHS, Call::FatGraph),
    (words::SYMMETRIC_GROUPS, Call::Symmetric),
    (words::HANDING_ON, Call::Neutral),
    (words::MAKING_IDENTITY, Call::Identity),
    (words::INVERTING, Call::Inverse),
    (words::RAISING, Call::Power),
    (words::MULTIPLYING, Call::Product),
    (words::COMMUTING, Call::Commutator),
    (words::MAKING_GROUP, Call::Generators),
    (words::MAKING_HYPERMAP, Call::Generators),
];

impl Call {
    /// What a function does, if it is known.
    pub(crate) fn known(word: &str) -> Option<Self> {
        // The earlier of two lists wins, so it is entered last.
        static BY_NAME: LazyLock<HashMap<Vec<u8>, Call>> = LazyLock::new(|| {
            let mut calls = HashMap::new();
            for &(names, call) in CALLS.iter().rev() {
                calls.extend(
                    names
                        .split(' ')
                        .map(|name| (plain_bytes(name.as_bytes()).collect(), call)),
                );
            }
            calls
        });
        BY_NAME
            .get(&Vec::from_iter(plain_bytes(word.as_bytes())))
            .copied()
    }

    /// What a function does, or is assumed to do. The coverage check warns of each assumption.
    pub(crate) fn of(word: &str) -> Self {
        Self::known(word).unwrap_or_else(|| {
            let lower = word.to_lowercase();
            if each(words::GATHERING_PARTS).any(|part| lower.contains(part)) {
                Self::Generators
            } else if looks_like_name(word) {
                Self::Neutral
            } else {
                Self::Unknown
            }
        })
    }

    /// Whether it gives something else than it is given, so that it must be worked out.
    pub(crate) fn is_operation(self) -> bool {
        use Call::{Commutator, Concatenation, Identity, Inverse, Mapping, Power, Product};
        matches!(
            self,
            Inverse | Power | Product | Commutator | Mapping | Concatenation | Identity
        )
    }

    pub(crate) fn makes_one(self) -> bool {
        matches!(self, Self::Permutation | Self::Cycle)
    }
}

pub(crate) fn is_identity(word: &str) -> bool {
    is_one_of(word, words::IDENTITIES)
}

/// Whether it is a sign for the identity that has other uses too.
pub(crate) fn may_be_identity(word: &str) -> bool {
    is_exactly_one_of(word, words::DOUBTFUL_IDENTITIES)
}

pub(crate) fn is_omitted(word: &str) -> bool {
    word == words::OMITTED
}

/// Whether a word is a mathematical name, such as R, g0 or σ_1, rather than prose or a function.
pub(crate) fn looks_like_name(word: &str) -> bool {
    let stem = word.split(['_', '^']).next().unwrap_or_default();
    let stem = stem.trim_end_matches(|letter: char| !letter.is_alphabetic());
    stem.chars().count() == 1 && stem.starts_with(char::is_alphabetic)
        || is_exactly_one_of(stem, words::SPELLED_LETTERS)
}

/// Whether a name such as S, G or S_6 is a group's, which in Sage makes a permutation of what it is given.
pub(crate) fn is_group_name(word: &str) -> bool {
    let index = word
        .strip_prefix(['S', 'G', 'A'])
        .map(|it| it.trim_start_matches('_'));
    index.is_some_and(|it| it == "n" || it.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether these are the `H_2` and the `1, 1` of a stratum of translation surfaces, whose sum is 2g − 2.
pub(crate) fn is_stratum(word: &str, inside: &[Token]) -> bool {
    let Some(Ok(genus @ 1..)) = word.strip_prefix("H_").map(str::parse::<u32>) else {
        return false;
    };
    // `1^4` is four zeros of order 1.
    let zeros = |word: &str| {
        let (order, count) = word.split_once('^').unwrap_or((word, "1"));
        Some(u64::from(order.parse::<u16>().ok()?) * u64::from(count.parse::<u16>().ok()?))
    };
    let sum: Option<u64> = inside.iter().filter_map(Token::word).map(zeros).sum();
    sum == Some(2 * u64::from(genus) - 2)
}

pub(crate) fn is_prose(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && !looks_like_name(word)
}

/// A word without its case, and without underscores between words. That of `i_d` or `v_p` begins an index.
fn plain_bytes(word: &[u8]) -> impl Iterator<Item = u8> {
    let kept = word
        .iter()
        .enumerate()
        .filter(|&(at, &byte)| at < 2 || byte != b'_');
    kept.map(|(_, byte)| byte.to_ascii_lowercase())
}

/// Whether a word is one of some that have spaces between them. Case and underscores between words do not count.
pub(crate) fn is_one_of(word: &str, words: &str) -> bool {
    let Some(first) = word.as_bytes().first() else {
        return false;
    };
    let mut listed = words.as_bytes().split(|&byte| byte == b' ');
    listed.any(|it| {
        it.first()
            .is_some_and(|byte| byte.eq_ignore_ascii_case(first))
            && plain_bytes(it).eq(plain_bytes(word.as_bytes()))
    })
}

/// The words of a list.
pub(crate) fn each(words: &str) -> impl Iterator<Item = &str> {
    words.split_terminator(' ')
}

pub(crate) fn is_exactly_one_of(word: &str, words: &str) -> bool {
    each(words).any(|it| it == word)
}

/// The words of a name such as `num_faces`, `PetrieDual` or `edge perm 2`, without its numbers.
pub(crate) fn words_of(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in name.split(|it: char| !it.is_alphabetic()) {
        let mut start = 0;
        let mut follows_small_letter = false;
        for (at, letter) in run.char_indices() {
            if follows_small_letter && letter.is_uppercase() {
                words.push(&run[start..at]);
                start = at;
            }
            follows_small_letter = letter.is_lowercase();
        }
        words.push(&run[start..]);
    }
    words.retain(|word| !word.is_empty());
    words
}

/// A variable's name in one spelling: σ_0, σ₀ and a PDF's italic 𝜎0 are all σ0.
pub(crate) fn variable_name(name: &str) -> String {
    const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    // Unicode's mathematical letters repeat these alphabets, once for each typeface.
    let upright = |letter: char| {
        let (alphabet, first) = match letter {
            '\u{1D400}'..='\u{1D6A3}' => (LATIN, 0x1D400),
            '\u{1D6A8}'..='\u{1D7C9}' => (GREEK, 0x1D6A8),
            '\u{1D7CE}'..='\u{1D7FF}' => ("0123456789", 0x1D7CE),
            '₀'..='₉' => ("0123456789", 0x2080),
            'ϕ' => return Some('φ'),
            'ℎ' => return Some('h'),
            '_' => return None,
            _ => return Some(letter),
        };
        alphabet.chars().cycle().nth(letter as usize - first)
    };
    name.chars().filter_map(upright).collect()
}

/// A name as the traditions spell it: `σ(i)` is σ, `g[0]` is g0, and "Edge permutation" is edge.
pub(crate) fn role_name(name: &str) -> String {
    let name = variable_name(name).to_lowercase();
    let (stem, index) = name.split_once(['(', '[']).unwrap_or((&name, ""));
    let stem = stem.replace(' ', "");
    let short = NOUNS.split(' ').find_map(|noun| stem.strip_suffix(noun));
    let short = short.or_else(|| NOUNS.split(' ').find_map(|noun| stem.strip_prefix(noun)));
    let stem = short
        .filter(|short| short.starts_with(char::is_alphabetic) && *short != "s")
        .unwrap_or(&stem);
    stem.to_string() + &index.replace(|c: char| !c.is_ascii_digit() && c != '∞', "")
}

/// 0 for R, 1 for L and 2 for the faces.
pub(crate) fn role_in(tradition: &Tradition, role_name: &str) -> Option<usize> {
    tradition
        .iter()
        .position(|names| is_exactly_one_of(role_name, names))
}

/// The role of a name in any tradition.
pub(crate) fn role_of(name: &str) -> Option<usize> {
    static BY_NAME: LazyLock<HashMap<&str, usize>> = LazyLock::new(|| {
        let mut roles = HashMap::new();
        for (role, names) in TRADITIONS.iter().flat_map(|it| it.iter().enumerate()) {
            roles.extend(names.split_terminator(' ').map(|name| (name, role)));
        }
        roles
    });
    let name = role_name(name);
    let is_infinity = each(words::INFINITIES).any(|end| name.ends_with(end));
    let known = BY_NAME.get(name.as_str()).copied();
    known.or(is_infinity.then_some(2))
}

/// Whether a word names the bracket after it even with no `=`: a letter, or a role such as "vertices".
pub(crate) fn is_name(word: &str) -> bool {
    looks_like_name(word) || role_of(word).is_some() && !is_one_of(word, words::NAMES_WITH_SIGN)
}

/// Whether a name such as R or σ0 says that it is R or L. A small r or l is as often a number.
pub(crate) fn is_r_or_l(name: &str) -> bool {
    looks_like_name(name)
        && role_of(name).is_some_and(|role| role < 2)
        && !["r", "l"].contains(&name)
}

/// Whether a heading says that it stands over the darts themselves.
pub(crate) fn names_darts(heading: &str) -> bool {
    let name = role_name(heading);
    name.starts_with("dart") || is_one_of(&name, words::DART_HEADINGS)
}
