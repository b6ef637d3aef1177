//! How each format that is not read is known. Each function is one rule.

use itertools::Itertools;

use crate::notation::syntax::is_number;

pub(super) fn starts_with_any(text: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| text.starts_with(start))
}

pub(super) fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

pub(super) fn has_line(text: &str, start: &str) -> bool {
    text.lines()
        .any(|line| line.trim_start().starts_with(start))
}

/// `(()(()))`, `T = ()(())` or `[[], [[]]]`, but not the identities `((), ())` or `(()), (())`.
pub(super) fn is_bracket_tree(text: &str) -> bool {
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

/// `{3,7}`. Smaller numbers could be a list of images.
pub(super) fn is_schlafli_symbol(text: &str) -> bool {
    let inside = text.strip_prefix('{').and_then(|it| it.strip_suffix('}'));
    let Some((sides, valency)) = inside.and_then(|it| it.split_once(',')) else {
        return false;
    };
    let is_degree = |number: &str| number.trim().parse::<u32>().is_ok_and(|it| it >= 3);
    is_degree(sides) && is_degree(valency)
}

/// `source,target` or `from,to,weight` over the ends of each edge.
pub(super) fn has_edge_headings(text: &str) -> bool {
    let line = text.lines().next().unwrap_or_default().to_lowercase();
    let words = line
        .split([',', ';', '\t', ' ', '"'])
        .filter(|it| !it.is_empty());
    let headings = words.collect_vec();
    let ends = headings.strip_suffix(&["weight"]).unwrap_or(&headings);
    matches!(ends, ["source", "target"] | ["from", "to"])
}

/// `no.3 012 023 031 132`, as in catalogues of triangulations.
pub(super) fn is_labelled_triangles(text: &str) -> bool {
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
pub(super) fn is_graph6(line: &str) -> bool {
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
pub(super) fn is_matrix_of_bits(text: &str) -> bool {
    let rows = numeric_rows(text);
    let has_bits = rows.iter().flatten().all(|it| ["0", "1"].contains(it));
    let width = rows.iter().map(Vec::len).all_equal_value();
    rows.len() > 2 && has_bits && width.is_ok_and(|it| it > 2) && !text.contains(")(")
}

/// `{0: [1,2,3], 1: [2,3], 2: [3]}`, or the same as lines.
pub(super) fn lists_later_neighbours(text: &str) -> bool {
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
pub(super) fn is_edge_list(text: &str) -> bool {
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

/// `((A,B),(C,D));` or `(1,(2,3),(4,(5,6)))`: round brackets in one another, as no permutation has them.
pub(super) fn is_newick_tree(text: &str) -> bool {
    let tree = text.replace(char::is_whitespace, "");
    let branches =
        tree.starts_with('(') && has_any(&tree, &["),", ",(", "):"]) && !tree.contains(")(");
    let has_three_levels = has_any(&tree, &["(((", ")))"]);
    let has_named_leaves = tree.contains(char::is_alphabetic) && has_any(&tree, &["((", "))"]);
    branches && (has_three_levels || has_named_leaves && tree.ends_with(");"))
}

/// `O1 U2 O3 U1 O2 U3`.
pub(super) fn is_gauss_code(text: &str) -> bool {
    let signs = text.replace(|it: char| it.is_ascii_digit() || " ,+-".contains(it), "");
    let has_both = signs.contains('O') && signs.contains('U');
    has_both && signs.len() > 3 && signs.chars().all(|it| it == 'O' || it == 'U')
}

/// Lines such as `- 2`, `- [1,2,3]` or `- dart: 1`, under a key or with keys of their own.
pub(super) fn is_yaml_list(text: &str) -> bool {
    let items = text
        .lines()
        .filter_map(|line| line.trim_start().strip_prefix("- "));
    let has_keys = text.lines().any(|line| line.trim_end().ends_with(':'))
        || text.starts_with("- ") && text.contains(": ");
    has_keys
        && items
            .filter(|item| !has_any(item, &["(", "=", ": ["]))
            .count()
            > 1
}

/// `[[1,2,3,4], [1,2,3,5], ...]`: sets of four, of which two share a triangle, and no three do.
pub(super) fn is_list_of_tetrahedra(text: &str) -> bool {
    let mut rows = numeric_rows(text);
    for row in &mut rows {
        row.sort_unstable();
    }
    let are_sets = rows
        .iter()
        .all(|row| row.len() == 4 && row.iter().all_unique());
    if !are_sets || !rows.iter().all_unique() || text.contains(")(") {
        return false;
    }
    let mut triangles = Vec::new();
    for row in &rows {
        for omitted in 0..4 {
            triangles.push([&row[..omitted], &row[omitted + 1..]].concat().join(" "));
        }
    }
    let counts = triangles.into_iter().counts();
    let shared = counts.values().filter(|&&count| count == 2).count();
    // Two rows alone may be lists of images with a misprint.
    let is_many = rows.len() > 3 || text.to_lowercase().contains("simplic");
    is_many && shared + 1 >= rows.len() && counts.values().all(|&count| count <= 2)
}

/// `4 2 3 4 0 1 4 3 0 1 2 4 0 1 3 2 0`: the number of vertices, and then so many lists that each end in 0.
pub(super) fn is_decimal_planar_code(text: &str) -> bool {
    let words = text.split(|it: char| !it.is_ascii_digit());
    let mut numbers = words.filter_map(|word| word.parse::<usize>().ok());
    let Some(vertices @ 3..) = numbers.next() else {
        return false;
    };
    let mut lists = 0;
    let mut previous = 0;
    for number in numbers.take_while(|&number| number <= vertices) {
        let is_own_neighbour = number == lists + 1;
        if is_own_neighbour || number == 0 && previous == 0 {
            return false;
        }
        lists += usize::from(number == 0);
        previous = number;
        if lists == vertices {
            return !has_any(text, &["(", ":", "],"]);
        }
    }
    false
}

/// `0.5 0.0 1.0` on every line.
pub(super) fn is_list_of_points(text: &str) -> bool {
    let is_point = |line: &str| {
        let numbers = line.split([' ', ',', '\t']).filter(|it| !it.is_empty());
        numbers.clone().count() == 3
            && numbers
                .into_iter()
                .all(|it| it.contains('.') && it.parse::<f64>().is_ok())
    };
    let has_fraction = text.split('.').skip(1).any(|it| !it.starts_with('0'));
    has_fraction && text.lines().all(is_point)
}

/// `[[1,1],[0,1]], [[0,-1],[1,0]]`.
pub(super) fn is_list_of_matrices(text: &str) -> bool {
    let rows = numeric_rows(text);
    let matrices = text.matches("[[").count();
    matrices > 1
        && rows.len() == 2 * matrices
        && rows.iter().all(|row| row.len() == 2)
        && rows.iter().any(|row| row[0] == row[1])
}

/// `Polyhedron[{{0,0,0}, ...}, {{1,2,3}, ...}]`, or OpenSCAD's `polyhedron([[0,0,0], ...], [[0,1,2], ...])`.
pub(super) fn is_polyhedron_with_points(text: &str) -> bool {
    let plain = text.to_lowercase().replace(char::is_whitespace, "");
    has_any(&plain, &["polyhedron", "graphicscomplex", "meshregion"])
        && has_any(&plain, &["}},{{", "]],[[", "}},polygon["])
}
