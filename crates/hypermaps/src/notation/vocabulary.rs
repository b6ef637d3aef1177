//! The few words that the reader knows. Any other word is a name, a wrapper or prose.

/// What a function does with its bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Call {
    /// Makes one permutation: `Permutation(...)`.
    Permutation,
    /// Makes one permutation, even a flat list being a cycle: `CycleFromList([1,2])`.
    Cycle,
    /// Takes several permutations: `Group(...)`.
    Generators,
    /// Takes the vertices and faces of an ordinary map.
    FatGraph,
    /// Announces the darts: `Sym(6)`.
    Symmetric,
    Identity,
    Inverse,
    Unknown,
}

impl Call {
    pub(super) fn of(word: &str) -> Self {
        let word = word.to_lowercase();
        let has_any = |parts: &[&str]| parts.iter().any(|part| word.contains(part));
        match word.as_str() {
            "permutation" | "perm" | "permlist" | "permutationgroupelement" => Self::Permutation,
            "cycle" | "cycles" | "cperm" | "cyclefromlist" => Self::Cycle,
            "fatgraph" => Self::FatGraph,
            "sym" | "symmetricgroup" | "symmetric_group" => Self::Symmetric,
            "id" | "identity" | "one" => Self::Identity,
            "inv" | "inverse" | "inversepermutation" => Self::Inverse,
            _ if has_any(&["group", "dessin", "constellation", "graph", "map"]) => Self::Generators,
            _ => Self::Unknown,
        }
    }

    pub(super) fn makes_one(self) -> bool {
        matches!(self, Self::Permutation | Self::Cycle)
    }
}

pub(super) fn is_identity(word: &str) -> bool {
    ["id", "identity", "triv", "trivial"].contains(&word.to_lowercase().as_str())
}

/// Whether it is a sign for the identity that has other uses too.
pub(super) fn may_be_identity(word: &str) -> bool {
    ["1", "e", "I", "ε", "ι"].contains(&word)
}

pub(super) fn is_omitted(word: &str) -> bool {
    word == "None"
}

/// The names of R, L and a third permutation, in each tradition. Ours comes first.
pub(super) const ROLES: [[&[&str]; 3]; 5] = [
    [&["r"], &["l"], &["f", "rl", "faces"]],
    [&["σ", "sigma"], &["α", "alpha"], &["φ", "ϕ", "phi"]],
    [
        &["σ0", "sigma0", "s0", "g0"],
        &["σ1", "sigma1", "s1", "g1"],
        &[
            "σ∞",
            "σ2",
            "sigmainf",
            "sigmainfty",
            "sigmaoo",
            "sigma2",
            "sinf",
            "soo",
            "s2",
            "g2",
        ],
    ],
    [&["vp"], &["ep"], &["fp"]],
    [&["vertices"], &["hyperedges", "edges"], &["faces"]],
];

/// A name as [`ROLES`] spells it.
pub(super) fn role_name(name: &str) -> String {
    let plain = name.replace('₀', "0").replace('₁', "1").replace('₂', "2");
    plain.replace('_', "").to_lowercase()
}

fn has_role(name: &str, role: usize) -> bool {
    let name = role_name(name);
    ROLES
        .iter()
        .any(|roles| roles[role].contains(&name.as_str()))
}

pub(super) fn names_r_or_l(name: &str) -> bool {
    has_role(name, 0) || has_role(name, 1)
}

pub(super) fn names_faces(name: &str) -> bool {
    let plain = role_name(name);
    has_role(name, 2) || ["∞", "inf", "infty"].iter().any(|end| plain.ends_with(end))
}
