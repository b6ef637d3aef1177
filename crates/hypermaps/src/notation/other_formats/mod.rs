//! Formats that are not read. Each is refused by its name, with what can be read in its place.

mod formula;
mod shapes;

pub use self::formula::is_formula;

use self::shapes::{has_any, has_line, starts_with_any};
use super::report::{Flaw, Span};
use super::syntax::has_darts_in_macro;
use super::syntax::vocabulary::each;
use super::syntax::words::SPREADSHEET_ERRORS;

struct OtherFormat {
    /// Worded to follow "This is".
    what: &'static str,
    fix: &'static str,
    fits: fn(&str) -> bool,
}

const AS_MESH: &str =
    "Save it as an OFF or OBJ file, or list the vertices of each face, as in [[1,2,3], [1,3,2]].";
const AS_ROTATIONS: &str = "A graph is a map only with a cyclic order round each vertex. \
    List each vertex's neighbours in that order, as in {1: [2,3], 2: [3,1], 3: [1,2]}.";
const AS_PLANTRI: &str = "It does not hold the cyclic order round each vertex, which makes a graph a map. \
    Give plantri's planar_code or ascii code, or a rotation system such as {1: [2,3], 2: [3,1], 3: [1,2]}.";
const AS_PD_CODE: &str = "Give the knot's PD code, as in PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]].";

/// Those that name themselves, or that nothing else looks like.
const WITH_HEADER: [OtherFormat; 13] = [
    OtherFormat {
        what: "a PLY mesh",
        fix: AS_MESH,
        fits: |text| text.starts_with("ply") && has_any(text, &["end_header", "format ascii"]),
    },
    OtherFormat {
        what: "an STL mesh",
        fix: AS_MESH,
        fits: |text| text.starts_with("solid") && text.contains("facet normal"),
    },
    OtherFormat {
        what: "a VTK, VRML or Gmsh mesh",
        fix: AS_MESH,
        fits: |text| starts_with_any(text, &["# vtk DataFile", "#VRML", "$MeshFormat"]),
    },
    OtherFormat {
        what: "a graph in graph6 or sparse6",
        fix: AS_PLANTRI,
        fits: |text| starts_with_any(text, &[">>graph6", ">>sparse6", ">>digraph6"]),
    },
    OtherFormat {
        what: "a drawing in CaGe's writegraph format",
        fix: "Save it as planar_code, or list each vertex's neighbours without its coordinates, as in 1: 2 3 4.",
        fits: |text| text.starts_with(">>writegraph"),
    },
    OtherFormat {
        what: "a graph in GraphML, GEXF or GML",
        fix: AS_ROTATIONS,
        fits: |text| {
            let is_xml = text.starts_with('<') && has_any(text, &["<graphml", "<gexf"]);
            is_xml || has_line(text, "graph") && has_line(text, "node") && text.contains("source ")
        },
    },
    OtherFormat {
        what: "a graph in Graphviz's DOT",
        fix: AS_ROTATIONS,
        fits: |text| {
            let (head, body) = text.split_once('{').unwrap_or_default();
            let is_graph = starts_with_any(head, &["graph", "digraph", "strict "]);
            is_graph && !head.contains(['=', ':', '(']) && has_any(body, &["--", "->"])
        },
    },
    OtherFormat {
        what: "a graph in the format of DIMACS, Pajek or Matrix Market",
        fix: AS_ROTATIONS,
        fits: |text| {
            has_line(text, "p edge ")
                || starts_with_any(text, &["*Vertices", "*vertices", "%%MatrixMarket"])
        },
    },
    OtherFormat {
        what: "a surface as lists of incidences",
        fix: "List the vertices of each face instead, as VerticesOfFaces gives them: [[1,2,3], [1,3,2]].",
        fits: |text| {
            has_any(text, &["ByDownwardIncidence", "ByUpwardIncidence"])
                && !text.contains("VerticesOfFaces")
        },
    },
    OtherFormat {
        what: "a surface as the faces round each vertex",
        fix: "List the vertices of each face instead, as VerticesOfFaces gives them: [[1,2,3], [1,3,2]].",
        fits: |text| text.contains("ByUmbrellaDescriptor") && !text.contains("VerticesOfFaces"),
    },
    OtherFormat {
        what: "a knot's Gauss, Dowker or braid code",
        fix: AS_PD_CODE,
        fits: |text| starts_with_any(text, &["GaussCode[", "DTCode[", "BR[", "DT:", "DT["]),
    },
    OtherFormat {
        what: "a table of edges",
        fix: AS_ROTATIONS,
        fits: shapes::has_edge_headings,
    },
    OtherFormat {
        what: "a tree in brackets",
        fix: "Write the walk round it as a gluing word, with a letter for each opening bracket and its capital \
              for the closing one: (())() is abBAcC.",
        fits: shapes::is_bracket_tree,
    },
];

/// Those that are known by their shape alone, which a text in a kind that is read may have too.
const WITHOUT_HEADER: [OtherFormat; 13] = [
    OtherFormat {
        what: "a tree in Newick's brackets",
        fix: AS_ROTATIONS,
        fits: shapes::is_newick_tree,
    },
    OtherFormat {
        what: "a knot's Gauss code",
        fix: AS_PD_CODE,
        fits: shapes::is_gauss_code,
    },
    OtherFormat {
        what: "a list of coordinates",
        fix: AS_MESH,
        fits: shapes::is_list_of_points,
    },
    OtherFormat {
        what: "a list of matrices",
        fix: "Give the permutations by which they act, as in (1,2,3), (1,2).",
        fits: shapes::is_list_of_matrices,
    },
    OtherFormat {
        what: "a list of edges",
        fix: AS_ROTATIONS,
        fits: |text| has_any(text, &["<->", "UndirectedEdge"]),
    },
    OtherFormat {
        what: "a graph in graph6 or sparse6",
        fix: AS_PLANTRI,
        fits: |text| text.lines().all(shapes::is_graph6),
    },
    OtherFormat {
        what: "a matrix of adjacencies or incidences",
        fix: AS_ROTATIONS,
        fits: shapes::is_matrix_of_bits,
    },
    OtherFormat {
        what: "a list of edges",
        fix: AS_ROTATIONS,
        fits: shapes::is_edge_list,
    },
    OtherFormat {
        what: "a graph that lists each edge at one end alone",
        fix: AS_ROTATIONS,
        fits: shapes::lists_later_neighbours,
    },
    OtherFormat {
        what: "the inner form of networkx's PlanarEmbedding",
        fix: "Give what its method get_data returns.",
        fits: |text| text.contains("'cw'") && text.contains("'ccw'"),
    },
    OtherFormat {
        what: "a graph as nodes and links",
        fix: AS_ROTATIONS,
        fits: |text| {
            ["nodes", "source", "target"]
                .iter()
                .all(|key| text.contains(key))
        },
    },
    OtherFormat {
        what: "a list of triangles with a label, and with no spaces between their vertices",
        fix: "Remove the label, or put each face in brackets, as in [[0,1,2], [0,2,1]].",
        fits: shapes::is_labelled_triangles,
    },
    OtherFormat {
        what: "a page of HTML, SVG or XML",
        fix: "Copy the permutations or the map from it as plain text.",
        fits: |text| {
            starts_with_any(
                text,
                &["<?xml", "<!DOCTYPE", "<!doctype", "<html", "<table", "<svg"],
            )
        },
    },
];

/// Those that a reader may take for its own kind, and then refuse for another cause.
const MISLEADING: [OtherFormat; 7] = [
    OtherFormat {
        what: "a formula in one variable",
        fix: "For the hypermap of a Belyi function, use the command hypermaps dessin, or dessin in the package. \
              Otherwise give two permutations by their cycles, as in (1,2,3), (1,2).",
        fits: is_formula,
    },
    OtherFormat {
        what: "a Schläfli symbol",
        fix: "Many maps have the same one. Give a presentation of the group, or two permutations, as in (1,2,3), (1,2).",
        fits: shapes::is_schlafli_symbol,
    },
    OtherFormat {
        what: "a permutation in a LaTeX macro such as \\cycle{1,2,3}",
        fix: "Write each cycle in round brackets, as in (1,2,3).",
        fits: has_darts_in_macro,
    },
    OtherFormat {
        what: "a polyhedron with its coordinates",
        fix: "Give its faces alone, as in [[1,2,3], [1,3,2]], or save it as an OFF or OBJ file.",
        fits: shapes::is_polyhedron_with_points,
    },
    OtherFormat {
        what: "a list of tetrahedra",
        fix: "They make a space of three dimensions, and a map is a surface. List the triangles of its boundary, or of the link of a vertex.",
        fits: shapes::is_list_of_tetrahedra,
    },
    OtherFormat {
        what: "a YAML list with an item on each line",
        fix: "Write each list in square brackets, as in R: [2, 3, 1], or save it as JSON.",
        fits: shapes::is_yaml_list,
    },
    OtherFormat {
        what: "planar_code written out in decimal numbers",
        fix: "Give the binary file, or put each vertex's neighbours on a line of their own, as in 1: 2 3 4.",
        fits: shapes::is_decimal_planar_code,
    },
];

/// The refusal of a text that no reader should try.
pub(super) fn by_header(text: &str) -> Option<Flaw> {
    refusal(text, &WITH_HEADER)
}

/// The refusal of a text that no reader could read, if it has a known shape.
pub(super) fn by_shape(text: &str) -> Option<Flaw> {
    refusal(text, &WITHOUT_HEADER)
}

/// The true cause, if a reader has refused a text in one of the misleading formats.
pub(super) fn behind_refusal(text: &str) -> Option<Flaw> {
    spreadsheet_error(text).or_else(|| refusal(text, &MISLEADING))
}

/// `#N/A` or `#DIV/0!`, which hides the rest of its line as a comment does.
fn spreadsheet_error(text: &str) -> Option<Flaw> {
    let span_of = |error: &str| {
        let start = text.find(error)?;
        let end = start + error.len();
        Some(Span { start, end })
    };
    let first = each(SPREADSHEET_ERRORS).filter_map(span_of).min()?;
    Some(first.flaw("This cell holds a spreadsheet's error. Give it one dart."))
}

fn refusal(text: &str, formats: &[OtherFormat]) -> Option<Flaw> {
    let rest = text.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{FEFF}');
    let first_line = rest.lines().next()?;
    let format = formats.iter().find(|it| (it.fits)(rest.trim_end()))?;
    let start = text.len() - rest.len();
    let end = start + first_line.len();
    let message = format!("This is {}, which is not read. {}", format.what, format.fix);
    Some(Span { start, end }.flaw(message))
}
