//! The functions, keys and keywords of programs, and the commands of LaTeX.

/// Functions that make a permutation.
pub(crate) const MAKING_PERMUTATION: &str = "Permutation Perm PermList PermutationGroupElement \
    PermutationConstructor";

/// Functions that make cycles.
pub(crate) const MAKING_CYCLE: &str = "Cycle Cycles cperm CycleFromList";

/// Functions that declare the darts.
pub(crate) const SYMMETRIC_GROUPS: &str = "Sym SymmetricGroup";

/// Functions that hand on what they are given.
pub(crate) const HANDING_ON: &str = "array asarray list tuple vector tensor vec Vecsmall matrix dict print \
    println PermutationCycles PermutationList ListPerm AsPermutation Permutations Immutable rec";

/// Functions that print what they are given.
pub(crate) const PRINTING: &str = "print println Display";

/// Functions that make a group.
pub(crate) const MAKING_GROUP: &str = "Group PermutationGroup PermGroup GroupWithGenerators GroupByGenerators \
    Subgroup sub FPGroup quo";

/// Functions that make a hypermap.
pub(crate) const MAKING_HYPERMAP: &str = "Hypermap OrientedHypermap Map OrientedMap RootedMap LabelledMap \
    LabeledMap CombinatorialMap Dessin DessinDEnfant Constellation RibbonGraph FatGraph BelyiMap Origami \
    Maniplex FlatTriangulationCombinatorial";

/// The function that takes vertices and faces.
pub(crate) const FAT_GRAPHS: &str = "FatGraph";

/// Parts of a name that make an unknown function take several permutations, with a warning.
pub(crate) const GATHERING_PARTS: &str = "group dessin constellation graph map";

/// Functions for the identity.
pub(crate) const MAKING_IDENTITY: &str = "Id Identity One";

/// Functions for an inverse.
pub(crate) const INVERTING: &str = "Inverse inv InversePermutation invperm PermInverse";

/// Functions for a power.
pub(crate) const RAISING: &str = "PermutationPower PermPower pow";

/// Functions for a product.
pub(crate) const MULTIPLYING: &str = "PermutationProduct PermProduct";

/// The function for a commutator.
pub(crate) const COMMUTING: &str = "Comm";

/// The function from darts and their images.
pub(crate) const MAPPING: &str = "MappingPermListList";

/// The function that joins lists.
pub(crate) const JOINING: &str = "Concatenation";

/// The function that lists each generator and its inverse.
pub(crate) const COSET_TABLES: &str = "CosetTable";

/// Questions about the hypermap.
pub(crate) const QUESTIONS: &str = "Size Order GroupOrder Genus Degree Cardinality Length len Passport \
    EulerCharacteristic StructureDescription IdGroup GroupName Orbit Orbits GroupOrbits Transitivity \
    TransitiveIdentification CycleLengths CycleStructure CycleStructurePerm CycleType CycleTuples \
    CycleString CyclicForm FullCyclicForm ArrayForm Sign SignPerm Signature Parity MovedPoints \
    LargestMovedPoint Support Centralizer Centraliser Centre Center Stabilizer Blocks AllBlocks \
    CompositionFactors ConjugacyClasses CharacterTable Elements GroupElements AutomorphismGroup \
    Automorphisms MonodromyGroup Profile Stratum VeechGroup Index Level Cusps Darts Normalizer \
    RepresentativeAction homology FundamentalGroup compose Commutator Display View plot draw latex repr str \
    type assert show check enumerate max min Irr disp inversions Socle FrattiniSubgroup FittingSubgroup";

/// First words of other questions, as in `IsTransitive`.
pub(crate) const QUESTION_OPENINGS: &str = "is has nr num count NumberOf";

/// Their last words, as in `jones_polynomial`.
pub(crate) const QUESTION_ENDINGS: &str = "polynomial number count characteristic identification factors reps \
    series subgroups invariants";

/// Functions whose printed result is read.
pub(crate) const GIVING_PERMUTATIONS: &str = "GeneratorsOfGroup SmallGeneratingSet MinimalGeneratingSet \
    Generators GroupGenerators gens gen CosetTable Random RandomElement RandomPermutation MonodromyGroup \
    Monodromy Triple PermutationTriple Display TransitiveGroup PrimitiveGroup MathieuGroup AlternatingGroup \
    DihedralGroup PSL PGL Image Action FactorCosetAction CosetAction CosetImage GQuotients CycleTuples \
    CycleString CyclicForm FullCyclicForm ArrayForm ToCycles";

/// Keys that hold the hypermap.
pub(crate) const HOLDING_KEYS: &str = "permutation permutations perm perms generator generators gen gens \
    triple triples sigmas cyc cycle cycles images first second third columns data hypermap hypermaps map \
    maps dessin dessins constellation monodromy rotation involution column col";

/// Keys of numbers that describe it.
pub(crate) const MEASURING_KEYS: &str = "size degree degrees deg dart darts genus order orders type types \
    passport signature valencies abc lambdas euler characteristic chi count number num nr of length index \
    orbit pass automorphisms automorphism aut modulus invariant base field coefficients embeddings curve \
    domain version root line";

/// Keys whose value is a name, and may be any words.
pub(crate) const NAMING_KEYS: &str = "name names label labels plabel id title author authors source reference \
    references url http https doi date year license file filename path";

/// Other keys whose value does not change the hypermap.
pub(crate) const LABELLING_KEYS: &str = "description comment comments note notes group meta metadata geomtype \
    belyidb dtype check mutable connected transitive regular reflexible chiral primitive ordinary planar is \
    solvable abelian cyclic simple nilpotent bipartite orientable verbose debug";

/// Values that make a key a setting.
pub(crate) const TRUTH_VALUES: &str = "true false yes no";

/// Missing values.
pub(crate) const NO_VALUE: &str = "null None nil fail NaN";

/// First words of a statement that only declares something.
pub(crate) const DECLARING: &str =
    "import from using include load def class function local global package";

/// Other keywords and types of programs.
pub(crate) const KEYWORDS: &str = "new return var const let static final auto std int integer long unsigned \
    vector range self end fi od do else elif pass quit exit sep assert restart main";

/// Names of the last result.
pub(crate) const LAST_RESULT: &str = "last ans _";

/// First words of a loop.
pub(crate) const LOOPS: &str = "for while";

/// The word before its body.
pub(crate) const LOOP_BODY: &str = "do";

/// Its last words.
pub(crate) const LOOP_ENDS: &str = "od end";

/// LaTeX commands that only set the type.
pub(crate) const TYPESETTING: &str = "left right big Big bigg bigl bigr Bigl Bigr biggl biggr quad qquad \
    enspace thinspace space allowbreak linebreak noindent displaystyle textstyle scriptstyle small \
    footnotesize scriptsize tiny large text textrm textbf textit texttt textsf textnormal emph mbox hbox \
    makebox ensuremath operatorname mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak boldsymbol bm \
    rm bf it tt boxed fbox underline underbrace hline toprule midrule bottomrule item caption centering \
    nonumber notag par hfill verb in smallskip medskip bigskip mathscr textsc textup";

/// LaTeX commands that may stand on a name.
pub(crate) const ACCENTS: &str =
    "tilde widetilde hat widehat bar overline vec dot ddot check breve";
