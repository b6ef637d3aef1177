//! The names of permutations.

/// The names of R, L and a third permutation.
pub(crate) type Tradition = [&'static str; 3];

/// Ours comes first.
pub(crate) const TRADITIONS: [Tradition; 8] = [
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
    PARTS,
    COLOURS,
    ["rotation", "involution", "faces face"],
];

/// The roles as a sentence calls them.
pub(crate) const PARTS: Tradition = [
    "vertices vertex nodes node hypervertices hypervertex",
    "hyperedges hyperedge edges edge",
    "faces face hyperfaces hyperface",
];

pub(crate) const COLOURS: Tradition = [
    "black blackvertices σblack sigmablack σ• σ● σbullet",
    "white whitevertices σwhite sigmawhite σ◦ σ∘ σ○ σcirc",
    "faces face",
];

/// The three involutions on the flags of a map.
pub(crate) const FLAG_NAMES: Tradition = [
    "r0 ρ0 rho0 τ0 tau0",
    "r1 ρ1 rho1 τ1 tau1",
    "r2 ρ2 rho2 τ2 tau2",
];

/// The square to the right, and the square above.
pub(crate) const ORIGAMI_NAMES: Tradition = ["r h right horizontal", "u v up vertical", ""];

/// The points that the vertices, the hyperedges and the faces of a dessin lie over.
pub(crate) const BRANCH_POINTS: Tradition = ["0", "1", "∞ infinity \\infty"];

/// How a sentence points to a permutation by its place.
pub(crate) const ORDINALS: Tradition = ["first", "second", ""];

/// What may follow a role in its name.
pub(crate) const NOUNS: &str = "permutations permutation perm rotations rotation involution cycles monodromy \
    generator";

/// Letters that are spelled out.
pub(crate) const SPELLED_LETTERS: &str = "sigma alpha phi tau rho";

/// Endings that make any name that of the faces.
pub(crate) const INFINITIES: &str = "∞ inf infty infinity";

/// Names of a role that need an equals sign or a colon.
pub(crate) const NAMES_WITH_SIGN: &str = "pair next opposite node nodes mate";

/// Words that are part of the name after them.
pub(crate) const COLOUR_ADJECTIVES: &str = "black white";

/// The identity.
pub(crate) const IDENTITIES: &str = "id identity triv trivial";

/// Signs for the identity that have other uses too.
pub(crate) const DOUBTFUL_IDENTITIES: &str = "1 e I ε ι";

/// A permutation that is left out.
pub(crate) const OMITTED: &str = "None";

/// Names of the set of darts.
pub(crate) const DART_SETS: &str = "darts points labels Ω omega";
