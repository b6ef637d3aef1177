//! The words that the readers of maps and tables know.

/// Lists are neighbours.
pub(crate) const NEIGHBOURHOODS: &str = "adj adjacency neighbours neighbors embedding";

/// Lists are neighbours or edge labels.
pub(crate) const ROTATIONS: &str = "rotation rotations";

/// Round lists of neighbours.
pub(crate) const GRAPHS: &str = "Graph PlanarEmbedding get_embedding set_embedding get_data set_data \
    rotation_system adjacency_list LabelledMap";

/// Lists are faces.
pub(crate) const FACES: &str = "faces facets triangles polygons SimplicialComplex";

/// Round lists of faces.
pub(crate) const SURFACES: &str = "SimplicialSurfaceByVerticesInFaces VerticesOfFaces Polyhedron polyhedron \
    Mesh Trimesh SC SCFromFacets simplices face vertex vertices points";

/// Lists are a knot's crossings.
pub(crate) const KNOTS: &str = "PD Link Knot";

/// Round lists of edge labels.
pub(crate) const DIAGRAMS: &str = "pd_code Fatgraph";

/// Before the key of one list.
pub(crate) const ROW_NOUNS: &str = "vertex node face";

/// Round one list.
pub(crate) const ROW_FUNCTIONS: &str = "Vertex X Xp Xm Crossing Face Polygon Triangle Simplex list tuple \
    array c";

/// Before the number of lists.
pub(crate) const SIZES: &str = "n v f nv nf order size vertices nodes faces";

/// The sense of a map's lists.
pub(crate) const SENSES: &str = "clockwise counterclockwise anticlockwise";

/// Round signed faces.
pub(crate) const TRIANGULATIONS: &str = "Triangulation create_triangulation faces polygons";

/// Round an origami.
pub(crate) const ORIGAMIS: &str = "Origami";

/// Round three involutions.
pub(crate) const MANIPLEXES: &str = "Maniplex flags";

/// The other lines of an OBJ file.
pub(crate) const OBJ_LINES: &str = "v vt vn vp o g s usemtl mtllib";

/// Sage's modular subgroup.
pub(crate) const SAGE_SUBGROUPS: &str = "ArithmeticSubgroup_Permutation";

/// Round it.
pub(crate) const SAGE_OPTIONS: &str =
    "relabel check as_permutation_group Gamma Gamma0 Gamma1 GammaH";

/// GAP's modular subgroup.
pub(crate) const GAP_SUBGROUPS: &str =
    "ModularSubgroup ModularSubgroupST ProjectiveModularSubgroup";

/// Round a table.
pub(crate) const DATA_FRAMES: &str = "DataFrame frame tibble table from_records c schema darts halfedges data \
    rows records";

/// Over the darts of a table.
pub(crate) const DART_HEADINGS: &str = "d i j k n h e edge edges halfedge halfedges half-edge he arc label id \
    index point element";

/// Over the first permutation.
pub(crate) const FIRST_HEADINGS: &str = "first rotation";

/// Over the second.
pub(crate) const SECOND_HEADINGS: &str = "second involution";

/// Over the numbers of its lines.
pub(crate) const NUMBERINGS: &str = "index id no nr number row line Unnamed level X";

/// Over the part that each dart is in.
pub(crate) const PART_HEADINGS: &str =
    "vertex node origin source target tail head edge hyperedge face";

/// Over the inverse of another column.
pub(crate) const INVERSE_HEADINGS: &str = "prev previous";

/// Over remarks.
pub(crate) const REMARK_HEADINGS: &str = "remark remarks note notes comment comments description";

/// Over a fact of a whole hypermap.
pub(crate) const FACT_HEADINGS: &str = "name label genus g n darts degree passport vertices hyperedges edges \
    faces automorphisms order group regular reflexible ordinary_map primitive";

/// Names of a lone vertex.
pub(crate) const VERTEX_NAMES: &str = "u v V A vertex";

/// Parts of a word that make signed cycles faces.
pub(crate) const FACE_PARTS: &str = "triangul face polygon";

/// In a sentence on an origami.
pub(crate) const ORIGAMI_WORDS: &str = "origami tiled";

/// Before a stratum such as `H(2)`.
pub(crate) const STRATUM_OPENINGS: &str = "in stratum";

/// In a text with a presentation.
pub(crate) const PRESENTATIONS: &str = "relators relations FreeGroup";

/// In the heading of a census.
pub(crate) const CENSUS_HEADINGS: &str = "type order";

/// In a text that gives S2 and S3.
pub(crate) const MODULAR_WORDS: &str = "arithmetic coset";

/// Before "clockwise", for the other sense.
pub(crate) const CONTRARY: &str = "counter anti not";

/// Errors in the cells of a spreadsheet.
pub(crate) const SPREADSHEET_ERRORS: &str =
    "#N/A #DIV/0! #REF! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC!";
