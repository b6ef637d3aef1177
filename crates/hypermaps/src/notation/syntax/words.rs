//! Every word that the reader knows, other than those of `map_words`. Each list has spaces between its words.
//!
//! Case and underscores do not count. The manual's list is tested against these.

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

/// What may follow a role in its name, as in "edge permutation".
pub(crate) const NOUNS: &str =
    "permutations permutation perm rotations rotation involution cycles monodromy generator";

pub(crate) const SPELLED_LETTERS: &str = "sigma alpha phi tau rho";
pub(crate) const IDENTITIES: &str = "id identity triv trivial";

pub(crate) const MAKING_PERMUTATION: &str =
    "Permutation Perm PermList PermutationGroupElement PermutationConstructor";
pub(crate) const MAKING_CYCLE: &str = "Cycle Cycles cperm CycleFromList";
pub(crate) const SYMMETRIC_GROUPS: &str = "Sym SymmetricGroup";

pub(crate) const HANDING_ON: &str = "array asarray list tuple vector tensor vec Vecsmall matrix dict print println \
    PermutationCycles PermutationList ListPerm AsPermutation Permutations Immutable rec";

pub(crate) const MAKING_GROUP: &str = "Group PermutationGroup PermGroup GroupWithGenerators GroupByGenerators Subgroup sub FPGroup quo";

pub(crate) const MAKING_HYPERMAP: &str = "Hypermap OrientedHypermap Map OrientedMap RootedMap LabelledMap LabeledMap \
    CombinatorialMap Dessin DessinDEnfant Constellation RibbonGraph FatGraph BelyiMap Origami Maniplex \
    FlatTriangulationCombinatorial";

pub(crate) const MAKING_IDENTITY: &str = "Id Identity One";
pub(crate) const INVERTING: &str = "Inverse inv InversePermutation invperm PermInverse";
pub(crate) const RAISING: &str = "PermutationPower PermPower pow";
pub(crate) const MULTIPLYING: &str = "PermutationProduct PermProduct";
pub(crate) const COMMUTING: &str = "Comm";
pub(crate) const MAPPING: &str = "MappingPermListList";
pub(crate) const JOINING: &str = "Concatenation";

/// Functions and methods that tell something about what they are given.
pub(crate) const QUESTIONS: &str = "Size Order GroupOrder Genus Degree Cardinality Length len Passport EulerCharacteristic \
    StructureDescription IdGroup GroupName Orbit Orbits GroupOrbits Transitivity TransitiveIdentification \
    CycleLengths CycleStructure CycleStructurePerm CycleType CycleTuples CycleString CyclicForm FullCyclicForm \
    ArrayForm Sign SignPerm Signature Parity MovedPoints LargestMovedPoint Support Centralizer Centraliser Centre \
    Center Stabilizer Blocks AllBlocks CompositionFactors ConjugacyClasses CharacterTable Elements GroupElements \
    AutomorphismGroup Automorphisms MonodromyGroup Profile Stratum VeechGroup Index Level Cusps Darts \
    Normalizer RepresentativeAction homology FundamentalGroup compose \
    Commutator Display View plot draw latex repr str type assert";

/// How the names of other such functions begin, as in `IsTransitive` or `num_faces`.
pub(crate) const QUESTION_OPENINGS: &str = "is has nr num number count show check";

/// How they end, as in `jones_polynomial`.
pub(crate) const QUESTION_ENDINGS: &str = "polynomial number count genus characteristic";

/// Functions and methods whose printed result may be taken as it stands.
pub(crate) const GIVING_PERMUTATIONS: &str = "GeneratorsOfGroup SmallGeneratingSet MinimalGeneratingSet Generators \
    GroupGenerators gens gen CosetTable Random RandomElement RandomPermutation MonodromyGroup Monodromy Triple \
    PermutationTriple Display TransitiveGroup PrimitiveGroup MathieuGroup AlternatingGroup DihedralGroup PSL PGL Image Action \
    FactorCosetAction CosetAction CosetImage GQuotients \
    CycleTuples CycleString CyclicForm FullCyclicForm ArrayForm ToCycles";

/// Keys and keywords that hold the hypermap, or a part of it.
pub(crate) const HOLDING_KEYS: &str = "permutation permutations perm perms generator generators gen gens triple triples \
    sigmas cyc cycle cycles images first second third columns data hypermap hypermaps map maps dessin dessins constellation \
    monodromy rotation involution";

/// Keys and keywords whose numbers describe the hypermap.
pub(crate) const MEASURING_KEYS: &str = "size degree degrees deg dart darts genus order orders type types passport \
    signature valencies abc lambdas euler characteristic chi count number num nr of length index orbit pass \
    automorphisms automorphism aut modulus invariant base field coefficients embeddings curve domain version root";

/// Keys and keywords whose value does not change the hypermap, whatever it is.
pub(crate) const LABELLING_KEYS: &str = "name names label labels plabel id title description comment comments note notes \
    author source reference url doi date year license group meta metadata geomtype belyidb dtype check mutable connected \
    transitive regular reflexible chiral primitive ordinary planar is solvable abelian cyclic simple \
    nilpotent bipartite orientable verbose debug";

pub(crate) const TRUTH_VALUES: &str = "true false yes no";
pub(crate) const NO_VALUE: &str = "null None nil fail NaN";

/// A bracket after one of these describes the hypermap, and is no permutation.
pub(crate) const DESCRIBING: &str = "type types signature passport orders degrees valencies names";
/// So does one before these, as in "the (2,3,7) triangle group".
pub(crate) const DESCRIBED: &str = "triangle generated generation";
/// A list after one of these is a citation.
pub(crate) const CITING: &str = "by in see of from cf ref refs reference references following";
/// A list with one of these names gives the darts.
pub(crate) const DART_SETS: &str = "darts points labels Ω omega";
pub(crate) const INTRODUCING: &str = "let set put with where";

/// Words that may stand right beside the data, as in `R = the permutation (1,2)` or "(1,2) respectively".
pub(crate) const LINKING: &str = "a an the this that these its their and or with where while then so are is be as by \
    to of in on for given defined written follows following equal equals consider take let use try read input here \
    above below too say respectively resp pair product disjoint transposition form notation list consisting consists \
    composed example action system generate generates generated gives give has have acts act acting which we if new return local \
    var const end fi od hence thus such whose when since because but also both from at into under over";

/// Words that may change what they stand beside, and are never applied.
pub(crate) const CHANGING: &str = "inverse inverses inverted inv squared cubed conjugate conjugated reverse reversed \
    backwards transpose transposed dual mirror mirrored reflected petrie petrial swap swapped exchanged etc";

/// Before a role's word these make it a count, as in "one face".
pub(crate) const COUNTING: &str = "no one two three four five six seven eight nine ten eleven twelve single unique many \
    each every all half";

/// Beside the word "edges" these show that it means a dessin's darts, as in "label the edges".
pub(crate) const NUMBERING: &str = "on permutes permuting label labels labelled labeled labelling labeling number \
    numbered numbering";

/// Before 0, 1 or ∞ these name a role, as in "the monodromy around 0".
pub(crate) const BRANCHING: &str = "over above around about at";

/// Before a word such as "dual" these ask for it, in any line of the text.
pub(crate) const COMMANDING: &str = "take apply use then now";

/// LaTeX's commands that only set the type.
pub(crate) const TYPESETTING: &str = "left right big Big bigg bigl bigr Bigl Bigr biggl biggr quad qquad enspace thinspace \
    space allowbreak linebreak noindent displaystyle textstyle scriptstyle small footnotesize scriptsize tiny large \
    text textrm textbf textit texttt textsf textnormal emph mbox hbox makebox ensuremath operatorname mathrm mathbf \
    mathit mathsf mathtt mathcal mathbb mathfrak boldsymbol bm rm bf it tt boxed fbox underline underbrace \
    hline toprule midrule bottomrule item caption centering nonumber notag par hfill verb in";

/// Every list, after what the manual says of it.
#[cfg(test)]
const ALL: &[(&str, &str)] = &[
    ("What may follow a role in its name", NOUNS),
    ("Letters that are spelled out", SPELLED_LETTERS),
    ("The identity", IDENTITIES),
    ("Functions that make a permutation", MAKING_PERMUTATION),
    ("Functions that make cycles", MAKING_CYCLE),
    ("Functions that declare the darts", SYMMETRIC_GROUPS),
    ("Functions that hand on what they are given", HANDING_ON),
    ("Functions that make a group", MAKING_GROUP),
    ("Functions that make a hypermap", MAKING_HYPERMAP),
    ("Functions for the identity", MAKING_IDENTITY),
    ("Functions for an inverse", INVERTING),
    ("Functions for a power", RAISING),
    ("Functions for a product", MULTIPLYING),
    ("The function for a commutator", COMMUTING),
    ("The function from darts and their images", MAPPING),
    ("The function that joins lists", JOINING),
    ("Questions about the hypermap", QUESTIONS),
    ("First words of other questions", QUESTION_OPENINGS),
    ("Their last words", QUESTION_ENDINGS),
    (
        "Functions whose printed result is read",
        GIVING_PERMUTATIONS,
    ),
    ("Keys that hold the hypermap", HOLDING_KEYS),
    ("Keys of numbers that describe it", MEASURING_KEYS),
    ("Keys whose value does not matter", LABELLING_KEYS),
    ("Values that make a key a setting", TRUTH_VALUES),
    ("Missing values", NO_VALUE),
    ("Words before a bracket that describes it", DESCRIBING),
    ("Words after such a bracket", DESCRIBED),
    ("Words before a citation", CITING),
    ("Names of the set of darts", DART_SETS),
    ("Words before a list of names", INTRODUCING),
    ("Words that may stand right beside the data", LINKING),
    ("Words that always get a warning beside it", CHANGING),
    ("Words that count vertices, edges or faces", COUNTING),
    ("Words that make the edges a dessin's darts", NUMBERING),
    ("Words that make a role of 0, 1 or ∞", BRANCHING),
    ("Words that ask for a change", COMMANDING),
    ("LaTeX commands that only set the type", TYPESETTING),
];

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::notation::syntax::map_words;

    fn entry(title: &str, words: &str) -> String {
        let words = words
            .split_whitespace()
            .map(|word| format!("`{word}`"))
            .join(", ");
        format!("- **{title}:** {words}\n")
    }

    /// `UPDATE_EXPECT=1 cargo test -p hypermaps --lib words` writes the lists of the manual anew.
    #[test]
    fn the_manual_lists_every_known_word() {
        const HEADING: &str = "## Permutations, and the text round any data\n\n";
        let manual = expect_test::expect_file!["../../../../../docs/known-words.md"];
        let written = manual.data();
        let (introduction, _) = written.split_once(HEADING).unwrap();
        let mut page = format!("{introduction}{HEADING}");
        for (role, title) in ["Names of R", "Names of L", "Names of the faces"]
            .iter()
            .enumerate()
        {
            let names = TRADITIONS.iter().flat_map(|it| it[role].split_whitespace());
            page += &entry(title, &names.unique().join(" "));
        }
        page.extend(ALL.iter().map(|(title, words)| entry(title, words)));
        page += "\n## Maps and tables\n\n";
        page.extend(
            map_words::ALL
                .iter()
                .map(|(title, words)| entry(title, words)),
        );
        manual.assert_eq(&page);
    }
}
