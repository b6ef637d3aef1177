//! The words that are known to leave a hypermap as it is, wherever they stand.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::notation::syntax::vocabulary::{each, is_one_of, words_of};
use crate::notation::syntax::words;

const LISTS: &[&str] = &[
    words::GRAMMAR,
    words::EVERYDAY,
    words::MATHEMATICS,
    words::ASKING,
    words::BRANCHING,
    words::CITING,
    words::CONJUNCTIONS,
    words::COUNTING,
    words::DART_SETS,
    words::DESCRIBED,
    words::DESCRIBING,
    words::INTRODUCING,
    words::NAMING_VERBS,
    words::NUMBERING,
    words::WHOLES,
    words::NOUNS,
    words::SPELLED_LETTERS,
    words::INFINITIES,
    words::IDENTITIES,
    words::HOLDING_KEYS,
    words::MEASURING_KEYS,
    words::NAMING_KEYS,
    words::LABELLING_KEYS,
    words::TRUTH_VALUES,
    words::NO_VALUE,
    words::DECLARING,
    words::KEYWORDS,
    words::HANDING_ON,
    words::SYMMETRIC_GROUPS,
    words::SENSES,
];

/// Each regular ending, with what it replaces: "studies" is known if "study" is.
const ENDINGS: [(&str, &str); 20] = [
    ("", ""),
    ("s", ""),
    ("es", ""),
    ("ies", "y"),
    ("ed", ""),
    ("ed", "e"),
    ("ied", "y"),
    ("ing", ""),
    ("ing", "e"),
    ("ly", ""),
    ("ily", "y"),
    ("er", ""),
    ("er", "e"),
    ("est", ""),
    ("est", "e"),
    ("ion", ""),
    ("ion", "e"),
    ("al", ""),
    ("ative", ""),
    ("atives", ""),
];

/// A shorter word is a formula's letters, as `ab` is, or an abbreviation, as the `p` of "p. 17" is.
const SHORTEST_WORD: usize = 3;

static WORDS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let lists = LISTS.iter().chain(words::TRADITIONS.as_flattened());
    lists
        .flat_map(|list| each(list))
        .map(str::to_lowercase)
        .collect()
});

static BEGINNINGS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let mut beginnings = HashSet::new();
    for word in WORDS.iter() {
        beginnings.extend(word.char_indices().map(|(end, _)| word[..end].to_string()));
    }
    beginnings
});

/// Whether a run of letters is such a word, in any case.
pub(super) fn is_harmless(word: &str) -> bool {
    if is_one_of(word, words::CHANGING) {
        return false;
    }
    let word = word.to_lowercase();
    let has_ending = |&(ending, replaced): &(&str, &str)| {
        word.strip_suffix(ending)
            .is_some_and(|stem| WORDS.contains(&format!("{stem}{replaced}")))
    };
    word.chars().count() < SHORTEST_WORD || ENDINGS.iter().any(has_ending)
}

/// The variables `rot`, `emb` and `tetra`.
pub(super) fn is_abbreviation(word: &str) -> bool {
    BEGINNINGS.contains(&word.to_lowercase())
}

/// Whether each word of a name such as `normal_subgroups` is harmless.
pub(super) fn has_harmless_words(name: &str) -> bool {
    words_of(name).into_iter().all(is_harmless)
}
