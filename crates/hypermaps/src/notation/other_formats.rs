//! Formats that are not read. Each is refused by its name, with what can be read in its place.

use itertools::Itertools;

use super::report::{Flaw, Span};
use super::syntax::is_number;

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
        fits: |text| text.starts_with("ply") && text.contains("end_header"),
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
        fits: has_edge_headings,
    },
    OtherFormat {
        what: "a tree in brackets",
        fix: "Write the walk round it as a gluing word, with a letter for each opening bracket and its capital \
              for the closing one: (())() is abBAcC.",
        fits: is_bracket_tree,
    },
];

/// Those that are known by their shape alone, which a text in a kind that is read may have too.
const WITHOUT_HEADER: [OtherFormat; 8] = [
    OtherFormat {
        what: "a graph in graph6 or sparse6",
        fix: AS_PLANTRI,
        fits: |text| text.lines().all(is_graph6),
    },
    OtherFormat {
        what: "a matrix of adjacencies or incidences",
        fix: AS_ROTATIONS,
        fits: is_matrix_of_bits,
    },
    OtherFormat {
        what: "a list of edges",
        fix: AS_ROTATIONS,
        fits: is_edge_list,
    },
    OtherFormat {
        what: "a graph that lists each edge at one end alone",
        fix: AS_ROTATIONS,
        fits: lists_later_neighbours,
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
        fits: is_labelled_triangles,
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

/// The refusal of a text that no reader should try.
pub(super) fn by_header(text: &str) -> Option<Flaw> {
    refusal(text, &WITH_HEADER)
}

/// The refusal of a text that no reader could read, if it has a known shape.
pub(super) fn by_shape(text: &str) -> Option<Flaw> {
    refusal(text, &WITHOUT_HEADER)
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

fn starts_with_any(text: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| text.starts_with(start))
}

fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

fn has_line(text: &str, start: &str) -> bool {
    text.lines()
        .any(|line| line.trim_start().starts_with(start))
}

/// `(()(()))`, `T = ()(())` or `[[], [[]]]`, but not the identities `((), ())` or `(()), (())`.
fn is_bracket_tree(text: &str) -> bool {
    let tree = text.split_once(['=', ':']).map_or(text, |(_, value)| value);
    let marks = tree.replace(|it: char| it.is_whitespace() || ";.\"'".contains(it), "");
    let is_of = |brackets: &str| marks.chars().all(|it| it == ',' || brackets.contains(it));
    if !is_of("()") && !is_of("[]") || !marks.ends_with([')', ']']) {
        return false;
    }
    let marks = marks.replace('[', "(").replace(']', ")");
    let has_siblings = marks.contains(")(");
    let is_deep = marks.contains("(((");
    let is_uneven = has_any(&marks, &["(),((", ")),()"]);
    marks.contains("((") && (has_siblings || is_deep || is_uneven || marks == "(())")
        || !marks.contains(',') && marks.starts_with("()()()")
}

/// `source,target` or `from,to,weight` over the ends of each edge.
fn has_edge_headings(text: &str) -> bool {
    let line = text.lines().next().unwrap_or_default().to_lowercase();
    let words = line
        .split([',', ';', '\t', ' ', '"'])
        .filter(|it| !it.is_empty());
    let headings = words.collect_vec();
    let ends = headings.strip_suffix(&["weight"]).unwrap_or(&headings);
    matches!(ends, ["source", "target"] | ["from", "to"])
}

/// `no.3 012 023 031 132`, as in catalogues of triangulations.
fn is_labelled_triangles(text: &str) -> bool {
    let is_triangle = |word: &str| {
        word.len() == 3 && word.chars().all(char::is_alphanumeric) && word.chars().all_unique()
    };
    let words = text.lines().next().unwrap_or_default().split_whitespace();
    let words = words.collect_vec();
    let has_digits = words.iter().filter(|it| is_number(it)).count() > 2;
    words.len() > 4
        && has_digits
        && !is_triangle(words[0])
        && words[1..].iter().all(|it| is_triangle(it))
}

/// `E]~o`: a character for the number of vertices, and one for each six pairs of them. sparse6 begins with a colon.
fn is_graph6(line: &str) -> bool {
    let is_code = |code: &str| code.bytes().all(|it| (b'?'..=b'~').contains(&it));
    if let Some(sparse) = line.strip_prefix(':') {
        return sparse.len() > 1 && is_code(sparse);
    }
    let Some(&first) = line.as_bytes().first().filter(|_| is_code(line)) else {
        return false;
    };
    let vertices = usize::from(first - b'?');
    let is_word = line.len() < 8 && line.chars().all(char::is_alphabetic);
    vertices > 2 && line.len() == 1 + (vertices * (vertices - 1) / 2).div_ceil(6) && !is_word
}

/// The numbers of each line, or of each innermost square bracket.
fn numeric_rows(text: &str) -> Vec<Vec<&str>> {
    let ends = if text.contains("],") {
        [']'; 2]
    } else {
        ['\n', ';']
    };
    let lines = text.split(ends).map(|line| {
        let words = line.split(|it: char| !it.is_alphanumeric());
        words.filter(|word| is_number(word)).collect_vec()
    });
    lines.filter(|row| !row.is_empty()).collect()
}

/// `0 1 1`, `1 0 1`, `1 1 0`.
fn is_matrix_of_bits(text: &str) -> bool {
    let rows = numeric_rows(text);
    let has_bits = rows.iter().flatten().all(|it| ["0", "1"].contains(it));
    let width = rows.iter().map(Vec::len).all_equal_value();
    rows.len() > 2 && has_bits && width.is_ok_and(|it| it > 2) && !text.contains(")(")
}

/// `{0: [1,2,3], 1: [2,3], 2: [3]}`, or the same as lines.
fn lists_later_neighbours(text: &str) -> bool {
    let rows = numeric_rows(text);
    let is_less = |a: &str, b: &str| (a.len(), a) < (b.len(), b);
    let lists_later = |row: &Vec<&str>| row[1..].iter().all(|it| is_less(row[0], it));
    let has_vertices = rows
        .iter()
        .tuple_windows()
        .all(|(a, b)| is_less(a[0], b[0]));
    let is_ragged = !rows.iter().map(Vec::len).all_equal();
    rows.len() > 2
        && has_vertices
        && is_ragged
        && rows.iter().all(lists_later)
        && !text.contains(")(")
}

/// `1 2`, `1 3`, `1 4`, `2 3`, `2 4`: pairs with repeats in both places, as no table with one misprint has.
///
/// In round brackets they could be transpositions, unless the text speaks of a graph's edges.
fn is_edge_list(text: &str) -> bool {
    let lower = text.to_lowercase();
    let is_said = starts_with_any(&lower, &["graph", "edge"])
        || has_any(&lower, &["graph([", ".edges", "add_edges"]);
    let has_heading = text.starts_with(char::is_alphabetic);
    if (has_heading || text.contains('(')) && !is_said || text.contains(")(") {
        return false;
    }
    let lines = text.replace(')', "\n");
    let rows = numeric_rows(&lines);
    let repeats = |place: usize| rows.len() - rows.iter().map(|row| row[place]).unique().count();
    let are_pairs = rows.len() > 2 && rows.iter().all(|row| row.len() == 2 && row[0] != row[1]);
    are_pairs && (repeats(0) > 0 && repeats(1) > 0 || repeats(0) + repeats(1) > 1 || is_said)
}
