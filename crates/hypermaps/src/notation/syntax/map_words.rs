//! The words that the readers of maps and tables know. Each list has spaces between its words.

pub(crate) const NEIGHBOURHOODS: &str = "adj adjacency neighbours neighbors embedding";
pub(crate) const ROTATIONS: &str = "rotation rotations";
pub(crate) const GRAPHS: &str = "Graph PlanarEmbedding get_embedding set_embedding get_data set_data \
    rotation_system adjacency_list LabelledMap";
pub(crate) const FACES: &str = "faces facets triangles polygons SimplicialComplex";
pub(crate) const SURFACES: &str = "SimplicialSurfaceByVerticesInFaces VerticesOfFaces Polyhedron polyhedron \
    Mesh Trimesh SC SCFromFacets simplices face vertex vertices points";
pub(crate) const KNOTS: &str = "PD Link Knot";
pub(crate) const DIAGRAMS: &str = "pd_code Fatgraph";
pub(crate) const ROW_NOUNS: &str = "vertex node face";
pub(crate) const ROW_FUNCTIONS: &str =
    "Vertex X Xp Xm Crossing Face Polygon Triangle Simplex list tuple array c";
pub(crate) const SIZES: &str = "n v f nv nf order size vertices nodes faces";
pub(crate) const SENSES: &str = "clockwise counterclockwise anticlockwise";
pub(crate) const TRIANGULATIONS: &str = "Triangulation create_triangulation faces polygons";
pub(crate) const ORIGAMIS: &str = "Origami";
pub(crate) const MANIPLEXES: &str = "Maniplex flags";
pub(crate) const OBJ_LINES: &str = "v vt vn vp o g s usemtl mtllib";
pub(crate) const SAGE_SUBGROUPS: &str = "ArithmeticSubgroup_Permutation";
pub(crate) const SAGE_OPTIONS: &str =
    "relabel check as_permutation_group Gamma Gamma0 Gamma1 GammaH";
pub(crate) const GAP_SUBGROUPS: &str =
    "ModularSubgroup ModularSubgroupST ProjectiveModularSubgroup";

pub(crate) const DATA_FRAMES: &str =
    "DataFrame frame tibble table from_records c schema darts halfedges data rows records";
/// So does any word that begins with "dart".
pub(crate) const DART_HEADINGS: &str =
    "d i j k n h e edge edges halfedge halfedges half-edge he arc label id index point element";
pub(crate) const FIRST_HEADINGS: &str = "first rotation";
pub(crate) const SECOND_HEADINGS: &str = "second involution";
pub(crate) const NUMBERINGS: &str = "index id no nr number row line Unnamed level X";
pub(crate) const PART_HEADINGS: &str =
    "vertex node origin source target tail head edge hyperedge face";
pub(crate) const INVERSE_HEADINGS: &str = "prev previous";
pub(crate) const REMARK_HEADINGS: &str = "remark remarks note notes comment comments description";
pub(crate) const FACT_HEADINGS: &str = "name label genus g n darts degree passport vertices hyperedges edges faces automorphisms order group";

/// Every list, after what the manual says of it.
#[cfg(test)]
pub(super) const ALL: &[(&str, &str)] = &[
    ("Lists are neighbours", NEIGHBOURHOODS),
    ("Lists are neighbours or edge labels", ROTATIONS),
    ("Round lists of neighbours", GRAPHS),
    ("Lists are faces", FACES),
    ("Round lists of faces", SURFACES),
    ("Lists are a knot's crossings", KNOTS),
    ("Round lists of edge labels", DIAGRAMS),
    ("Before the key of one list", ROW_NOUNS),
    ("Round one list", ROW_FUNCTIONS),
    ("Before the number of lists", SIZES),
    ("The sense of a map's lists", SENSES),
    ("Round signed faces", TRIANGULATIONS),
    ("Round an origami", ORIGAMIS),
    ("Round three involutions", MANIPLEXES),
    ("The other lines of an OBJ file", OBJ_LINES),
    ("Sage's modular subgroup", SAGE_SUBGROUPS),
    ("Round it", SAGE_OPTIONS),
    ("GAP's modular subgroup", GAP_SUBGROUPS),
    ("Round a table", DATA_FRAMES),
    ("Over the darts of a table", DART_HEADINGS),
    ("Over the first permutation", FIRST_HEADINGS),
    ("Over the second", SECOND_HEADINGS),
    ("Over the numbers of its lines", NUMBERINGS),
    ("Over the part that each dart is in", PART_HEADINGS),
    ("Over the inverse of another column", INVERSE_HEADINGS),
    ("Over remarks", REMARK_HEADINGS),
    ("Over a fact of a whole hypermap", FACT_HEADINGS),
];
