//! The few words that the reader knows. Any other word is a name, a wrapper or prose.

use super::token::Token;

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

impl Call {
    pub(crate) fn of(word: &str) -> Self {
        let lower = word.to_lowercase();
        let has_any = |parts: &[&str]| parts.iter().any(|part| lower.contains(part));
        match lower.as_str() {
            "permutation"
            | "perm"
            | "permlist"
            | "permutationgroupelement"
            | "permutationconstructor" => Self::Permutation,
            "cycle" | "cycles" | "cperm" | "cyclefromlist" => Self::Cycle,
            "mappingpermlistlist" => Self::Mapping,
            "concatenation" => Self::Concatenation,
            "fatgraph" => Self::FatGraph,
            "sym" | "symmetricgroup" | "symmetric_group" => Self::Symmetric,
            "array" | "asarray" | "list" | "tuple" | "vector" | "tensor" | "vec" | "print"
            | "permutationcycles" | "permutationlist" | "listperm" | "aspermutation" | "dict"
            | "permutations" | "matrix" | "vecsmall" => Self::Neutral,
            "id" | "identity" | "one" => Self::Identity,
            "inv" | "inverse" | "inversepermutation" | "invperm" | "perminverse" => Self::Inverse,
            "permutationpower" | "permpower" | "pow" => Self::Power,
            "permutationproduct" | "permproduct" => Self::Product,
            "comm" => Self::Commutator,
            _ if has_any(&["group", "dessin", "constellation", "graph", "map"]) => Self::Generators,
            "sub" | "origami" | "maniplex" => Self::Generators,
            _ if looks_like_name(word) => Self::Neutral,
            _ => Self::Unknown,
        }
    }

    pub(crate) fn makes_one(self) -> bool {
        matches!(self, Self::Permutation | Self::Cycle)
    }
}

pub(crate) fn is_identity(word: &str) -> bool {
    let known = ["id", "identity", "triv", "trivial"];
    known.iter().any(|it| it.eq_ignore_ascii_case(word))
}

/// Whether it is a sign for the identity that has other uses too.
pub(crate) fn may_be_identity(word: &str) -> bool {
    ["1", "e", "I", "ε", "ι"].contains(&word)
}

pub(crate) fn is_omitted(word: &str) -> bool {
    word == "None"
}

/// Whether a word is a mathematical name, such as R, g0 or σ_1, rather than prose or a function.
pub(crate) fn looks_like_name(word: &str) -> bool {
    let stem = word.split(['_', '^']).next().unwrap_or_default();
    let stem = stem.trim_end_matches(|letter: char| !letter.is_alphabetic());
    stem.chars().count() == 1 && stem.starts_with(char::is_alphabetic)
        || ["sigma", "alpha", "phi", "tau", "rho"].contains(&stem)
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

/// Whether a word is one of some that have spaces between them, in either case.
pub(crate) fn is_one_of(word: &str, words: &str) -> bool {
    words.split(' ').any(|it| it.eq_ignore_ascii_case(word))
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

/// What may follow a role in its name, as in "edge permutation".
pub(crate) const NOUNS: &str = "permutations permutation perm rotations rotation involution cycles \
                                monodromy generator";

/// The names of R, L and a third permutation, with spaces between them.
pub(crate) type Tradition = [&'static str; 3];

/// Ours comes first.
pub(crate) const TRADITIONS: [Tradition; 7] = [
    ["r", "l", "f rl faces"],
    ["σ sigma", "α alpha", "φ phi"],
    [
        "σ0 sigma0 s0 g0",
        "σ1 sigma1 s1 g1",
        "σ∞ σ2 sigmainf sigmainfty sigma∞ sigmaoo sigma2 sinf soo s∞ s2 g2",
    ],
    ["vp", "ep", "fp"],
    [
        "",
        "twin opposite opp pair mate β2 beta2",
        "next nxt β1 beta1",
    ],
    [
        "vertices vertex nodes node hypervertices hypervertex",
        "hyperedges hyperedge edges edge",
        "faces face hyperfaces hyperface",
    ],
    [
        "black blackvertices σblack sigmablack σ• σ● σbullet",
        "white whitevertices σwhite sigmawhite σ◦ σ∘ σ○ σcirc",
        "faces face",
    ],
];

/// A name as the traditions spell it: `σ(i)` is σ, `g[0]` is g0, and "Edge permutation" is edge.
pub(crate) fn role_name(name: &str) -> String {
    let name = variable_name(name).to_lowercase();
    let (stem, index) = name.split_once(['(', '[']).unwrap_or((&name, ""));
    let stem = stem.replace(' ', "");
    let short = NOUNS.split(' ').find_map(|noun| stem.strip_suffix(noun));
    let stem = short.filter(|short| !short.is_empty()).unwrap_or(&stem);
    stem.to_string() + &index.replace(|c: char| !c.is_ascii_digit() && c != '∞', "")
}

/// 0 for R, 1 for L and 2 for the faces.
pub(crate) fn role_in(tradition: &Tradition, role_name: &str) -> Option<usize> {
    let is_listed = |names: &&str| names.split_terminator(' ').any(|it| it == role_name);
    tradition.iter().position(is_listed)
}

/// The role of a name in any tradition.
pub(crate) fn role_of(name: &str) -> Option<usize> {
    let name = role_name(name);
    let is_infinity = ["∞", "inf", "infty"].iter().any(|end| name.ends_with(end));
    let known = TRADITIONS.iter().find_map(|it| role_in(it, &name));
    known.or(is_infinity.then_some(2))
}

/// Whether a word names the bracket after it even with no `=`: a letter, or a role such as "vertices".
pub(crate) fn is_name(word: &str) -> bool {
    looks_like_name(word)
        || role_of(word).is_some() && !is_one_of(word, "pair next opposite node nodes mate")
}

/// Whether a name such as R or σ0 says that it is R or L. A small r or l is as often a number.
pub(crate) fn is_r_or_l(name: &str) -> bool {
    looks_like_name(name)
        && role_of(name).is_some_and(|role| role < 2)
        && !["r", "l"].contains(&name)
}
