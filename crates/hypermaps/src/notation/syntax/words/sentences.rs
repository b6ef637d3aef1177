//! The words of sentences.
//!
//! A word belongs in the last three lists only if it can neither change a hypermap nor give a permutation a
//! role. So "dual", "cover", "boundary", "region" and "replace" are in none.

/// Words before a bracket that describes it.
pub(crate) const DESCRIBING: &str = "type types signature passport orders degrees valencies names";

/// Words after such a bracket.
pub(crate) const DESCRIBED: &str = "triangle generated generation";

/// Words before a citation or an author.
pub(crate) const CITING: &str = "by in see of from cf ref refs reference references following";

/// Words before a list of names.
pub(crate) const INTRODUCING: &str = "let set put with where";

/// Verbs that stand for an equals sign.
pub(crate) const NAMING_VERBS: &str = "is be";

/// Words between two permutations.
pub(crate) const CONNECTIVES: &str = "and or";

/// Words between two phrases.
pub(crate) const CONJUNCTIONS: &str = "and while whereas";

/// Words that are no variables before another word.
pub(crate) const ARTICLES: &str = "a an as at in of on to i";

/// Words that count vertices, edges or faces.
pub(crate) const COUNTING: &str = "no one two three four five six seven eight nine ten eleven twelve single \
    unique many each every all half";

/// Words that make the edges a dessin's darts.
pub(crate) const NUMBERING: &str = "on permutes permuting label labels labelled labeled labelling labeling \
    number numbered numbering";

/// Words that make a role of 0, 1 or ∞.
pub(crate) const BRANCHING: &str = "over above around about at";

/// First words of a question or an exercise.
pub(crate) const ASKING: &str = "find compute calculate determine show prove check verify draw sketch count \
    what which how why";

/// Words that get a warning even in a title, in a variable or with a capital.
pub(crate) const CHANGING: &str = "inverse inverses inverted inv squared cubed conjugate conjugated reverse \
    reversed backwards transpose transposed dual mirror mirrored reflected petrie petrial swap swapped \
    exchanged etc opposite cw";

/// Words that may stand before "of" and the data.
pub(crate) const WHOLES: &str = "pair product example action system form list consisting consists composed \
    picture figure drawing case representatives representative subgroup choice data description";

/// Pairs of words, of which one is not known alone.
pub(crate) const PHRASES: &str = "the_left the_right left_cosets right_cosets ribbon_graph ribbon_graphs \
    fat_graph square_tiled gluing_word counter_clockwise anti_clockwise up_to et_al turn_to this_way \
    same_way usual_way following_way";

/// Small words.
pub(crate) const GRAMMAR: &str = "a above after again almost already also although always am among an and \
    another any anyone anything are as at avec because been before being below beside besides between both \
    but by can cannot could dear did does done down during either else enough et even ever everything far \
    few fifteen fifth finally for fourteen fourth from furthermore had has have having he hello hence her \
    here hereafter his how however hundred i if in indeed into it its itself just last least less may maybe \
    me might mine mit more moreover most much must my namely near neither never nevertheless next nor not \
    nothing now of off often okay on once only onto or other others otherwise our out own per perhaps please \
    previous quite rather resp respectively same say sean sei seien several shall she should since sixteen \
    sixth so soient soit some someone something sometimes soon sorry still such than thanks that the their \
    them then there therefore these they thirteen thirty this those though through throughout thus to today \
    together too toward towards twenty und under unless until upon us very via was we well were what when \
    whence whenever where whereas whether which while who whom whose why will with within without would yes \
    yet you your zero";

/// Everyday words, with their regular endings.
pub(crate) const EVERYDAY: &str = "abbreviate able accept accord achieve act actual admit advisor agree aim \
    algorithm allow alone analyse analyze answer appear appendix application approach april arbitrary argue \
    argument arise arrive article arxiv ask assign assignment associate assume attach attempt attention \
    august author available aware bad base basic basis beautiful become begin believe belong best better big \
    bit blue board book bottom brevity brief bring build built calculation call came care carry case \
    catalogue cause census certain ch chapter choice choose chosen cite claim clarity class classical clear \
    close code colleague collect color colour come common compare complete computation computer conclude \
    conclusion concrete condition confirm conjecture consequence consider consist construct construction \
    contain content context continue convenience convenient copy corollary correct correspond could course \
    create credit curious current database day deal december decide deduce default define definition demo \
    demonstrate denote depend depict describe description desire detail determine develop diagram different \
    direct discover discuss display distinct distinguish document doubt draft drawn drew due early easy ed \
    edit educate effect elementary emphasise encode end ensure enter entire entry eq eqn equation equivalent \
    error establish evident exact exam examine example exercise exhibit exist expect experiment explain \
    explicit explore export express fact familiar famous feature february fig figure fill final finish fix \
    focus follow form format former formula forum found friend full further gap gave general generate get \
    give given goal good got great green guess hand handout happen hard help high hint historic hold \
    homework hope idea illustrate immediate imply important include indicate inform initial input insight \
    inspect instance intend interest interpret introduce introduction investigate issue item january journal \
    july june keep kind know known large latter lead learn least leave lecture lemma lesson let library lie \
    like likely line list literature little lmfdb locate long look low made magma main make manual maple \
    march mark material math mathematica mathematics mean meet member mention mere merely message method \
    mind miss model moment motivate namely natural neat necessary need new nice notation note nothing notice \
    novel november object observation observe obtain obvious occur october offer old online open option \
    original oscar outline output overview page paper part particular people person picture place plantri \
    please plot popular possible pp practice precise prefer prepare present pretty previous print prior \
    problem proceed process produce professor program project proof prop property propose proposition \
    provide publish purpose python question quick quiz random reach read reader ready reason recall receive \
    recent recognise recognize record recover red refer regard relabel relabeling relabelled relabelling \
    relate relevant remain remark remember report represent representation reproduce require research \
    respond rest result return review rise rough row run sage sagemath said sake sample satisfy save saw \
    search sec section see seem seen select seminar send sent september serve session shape share sheet \
    short shown significant similar simplicity simply simultaneous situation slide slight small software \
    solution solve special specific specify stand standard start state step store straightforward stuck \
    student study subject submit suffice sufficient suggest suit summary supervisor supply support suppose \
    sure surprise survey sympy system table take taken talk task teach technique tell term test text thank \
    theorem theory thesis thing think thm thought tiny told tool top topic total treat true try tutorial \
    typical understand university unknown update upload usage use user usual valid value various \
    verification verify version view visit visual vol volume want week went whole wish wonder word work \
    worksheet world worth write written wrong wrote www year yield";

/// Words of the subject, likewise.
pub(crate) const MATHEMATICS: &str = "abstract action affine algebra algebraic alternate arc arithmetic belyi \
    beta bijection bijective block bolza bouquet bring canonical cardinality cartographic cayley cell \
    cellular center centraliser centralizer centre character chi chirality circle classify clean close \
    coefficient combinatorial compact complex component conductor conjugacy conjugation connect connection \
    constant cori correspondence coset cube cubic defect delta denominator derive dessin dihedral dimension \
    dipole discriminant disjoint divisor dodecahedron edmonds element elliptic embed embedded enfant enfants \
    enumerate enumeration epsilon equal equilateral exponent extension factor faithful family fano fermat \
    finite fixed free function fundamental galois gamma genera generate generation geometric geometry graph \
    grothendieck heawood hexagon homology homomorphism hurwitz hyperbolic hyperelliptic hypergraph \
    hyperplane icosahedral icosahedron ideal image imprimitive integer isomorphic isomorphically isomorphism \
    kappa klein knot lambda lattice letter linear loop manifold mathieu matrices matrix maximal mesh minimal \
    modular module monic multiplicity non nontrivial normal numerator numerical octagon octahedral \
    octahedron odd oriented origami pair parameter parity partition pentagon permute petersen planarity \
    plane platonic point polygon polyhedra polyhedron polynomial presentation prime primitive prism product \
    profile projective psi pyramid quadrilateral quartic ramification rank rational real relation relator \
    riemann rigid ring rotate semiregular sequence series set shabat simplex simplices simplicial simply \
    solid soluble space sphere spherical sporadic stabiliser stabilizer strata stratum structure subgroup \
    surface sylow symbol symmetric symmetry tetrahedral tetrahedron theta topological tori toroidal torus \
    transitive transitivity transposition tree trefoil triangle triangular triangulation trivalent \
    unicellular uniform unrooted valency variety veech wheel";
