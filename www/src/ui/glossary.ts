/** The short definition of each term, shown by `Term` where it first appears on a page. */
export const GLOSSARY = {
  hypermap:
    'Two permutations, R and L, that together connect a set of darts. Drawn, it is a graph with white and black nodes that cuts a surface into discs.',
  dart: 'One of the things that R and L permute. In a picture, a curve from a white node to a black one.',
  vertex: 'A cycle of R. In a picture, a white node: R lists its darts counter-clockwise.',
  hyperedge: 'A cycle of L. In a picture, a black node: L lists its darts counter-clockwise.',
  face: 'A cycle of “apply L, then R”. In a picture, one of the regions between the curves.',
  genus: 'The number of handles of the surface: 0 for a sphere, 1 for a torus.',
  degree: 'The number of darts in the cycle of a vertex, hyperedge or face.',
  permutation:
    'A rule that sends each thing in a set to one in the same set, no two to the same place.',
  cycle: 'What a permutation visits before it returns. (1,4,2) sends 1 to 4, 4 to 2, and 2 to 1.',
  rooted:
    'With one dart marked as the root. Two rooted hypermaps are the same if renumbering the darts turns one into the other, root to root.',
  sensed:
    'Unrooted: two hypermaps are the same if renumbering the darts turns one into the other. Mirror images can differ.',
  unsensed: 'Unrooted, and with a hypermap and its mirror image counted as one.',
  map: 'An ordinary map is a graph drawn on a surface: a hypermap whose hyperedges all have two darts, and so are edges.',
  isomorphic: 'The same but for the numbering of the darts.',
  automorphism: 'A symmetry: a renumbering of the darts that leaves R and L as they were.',
  mirror: 'The hypermap with every cyclic order reversed, so with R and L inverted.',
  chiral: 'Not isomorphic to its mirror image.',
  reflexible: 'Isomorphic to its mirror image.',
  regular: 'As symmetric as can be: some automorphism takes any dart to any other.',
  dual: 'The hypermap that comes from exchanging the roles of vertices, hyperedges and faces.',
  bipartite: 'With white and black nodes, so that every edge joins a white one to a black one.',
  orientable:
    'With two sides, so that “counter-clockwise” means the same everywhere on it. A Möbius strip and a Klein bottle are not orientable.',
  torus: 'The surface of a ring doughnut: a square with its opposite sides glued.',
  modulus:
    'In its true shape, a torus is the plane repeated by the periods 1 and τ. This τ is the one with −½ < Re τ ≤ ½ and |τ| ≥ 1.',
  'j-invariant':
    'A number found from the modulus. Two tori have the same shape exactly when it agrees. It is 1728 for the square torus, and 0 for the hexagonal one.',
  hyperbolic:
    'In the hyperbolic plane, the angles of a triangle add up to less than 180°. The Poincaré disc shows all of it, with true angles and shrunken lengths.',
  passport: 'The three lists of degrees: of the vertices, of the hyperedges and of the faces.',
  'Hurwitz number':
    'The sensed hypermaps with given degrees, each counted as one over its number of automorphisms. It is the rooted count divided by the darts.',
  monodromy: 'The monodromy group is made of all the products of R and L.',
  primitive:
    'A group is primitive if the darts cannot be split into equal blocks, other than single darts or all of them, that it moves as wholes.',
  quotient:
    'The smaller hypermap left when the darts that a symmetry moves to each other are merged.',
  'branch point': 'A vertex, hyperedge or face that a symmetry turns about its own centre.',
  orbifold:
    'The surface of a quotient, with its branch points. Its signature lists its genus and their orders.',
  'generating function': 'A power series whose coefficient of zⁿ is the count for n darts.',
  order: 'How many times a symmetry must be repeated before everything is back in place.',
  distinguished: 'A distinguished vertex carries a label, and so can be told from all the others.',
  recurrence: 'A formula that gives each count from counts of smaller things.',
  dessin:
    'French for “child’s drawing”: Grothendieck’s name for a hypermap, seen as a picture of an algebraic curve with a function on it.',
  'Galois orbit':
    'The hypermaps that one formula gives, as its algebraic numbers are replaced by the other roots of their polynomial.',
  'free group':
    'All words in some letters and their inverses. The only rule is that a letter next to its inverse cancels.',
  index: 'The number of shifted copies of a subgroup (its cosets) that fill the whole group.',
} as const;
