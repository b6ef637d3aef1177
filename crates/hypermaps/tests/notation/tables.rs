//! Tables, as they are typed and as programs save them.

use itertools::Itertools;
use proptest::prelude::*;

use super::random::{config, hypermaps};
use super::*;

#[test]
fn headings_tell_the_darts_from_the_permutations() {
    all_are_clean(
        "(1,2,3), (1,2)(3)",
        &[
            "d L(d) R(d)\n3 3 1\n1 2 2\n2 1 3",
            "x;L(x);R(x)\na;b;b\nb;a;c\nc;c;a",
            "| d | 1 | 2 | 3 |\n|---|---|---|---|\n| L(d) | 2 | 1 | 3 |\n| R(d) | 2 | 3 | 1 |",
            r"\begin{tabular}{c|cc} $i$ & $\sigma(i)$ & $\alpha(i)$\\ \hline 1&2&2\\ 2&3&1\\ 3&1&3 \end{tabular}",
            r"\[\begin{pmatrix} 1&2&3\\ 2&3&1\\ 2&1&3 \end{pmatrix}\]",
            "dart\tedge permutation\tvertex permutation\n1\t2\t2\n2\t1\t3\n3\t3\t1",
            "   dart  L  R\n0     1  2  2\n1     2  1  3\n2     3  3  1",
            "dart,R,L,vertex\n1,2,2,1\n2,3,1,1\n3,1,3,1",
        ],
    );
    all_are_clean("(1,2,3), (1,2)(3)", &["R and L\n2 3 1\n2 1 3"]);
    all_are_clean(USUAL, &["Exercise 3\n4 3\n1 6\n5 1\n2 2\n3 5\n6 4"]);
    // Its rows are permutations too.
    assert_eq!(meaning("dart,R,L\n1,2,3\n2,3,1\n3,1,2"), "(1,2,3), (1,3,2)");
}

#[test]
fn a_table_is_read_however_a_spreadsheet_saves_it() {
    let rows = [
        "dart,R,L", "1,4,3", "2,1,6", "3,5,1", "4,2,2", "5,3,5", "6,6,4",
    ];
    for separator in [",", ";", "\t", "\",\""] {
        let quote = if separator.len() > 1 { "\"" } else { "" };
        let table = rows
            .map(|row| format!("{quote}{}{quote}\r\n", row.replace(',', separator)))
            .concat();
        let padded = rows.map(|row| {
            format!(
                "{0}{1}{0}\r\n",
                &separator[..1],
                row.replace(',', &separator[..1])
            )
        });
        let mut texts = vec![
            table.clone(),
            format!("Hypermap 7 of 12\r\n\r\n{table}\r\n\r\n"),
        ];
        if quote.is_empty() {
            texts.extend([
                format!("sep={separator}\r\n{table}{separator}{separator}\r\n"),
                padded.concat(),
            ]);
        }
        for text in texts {
            let marked = format!("\u{FEFF}{text}");
            let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
            for bytes in [text.as_bytes(), marked.as_bytes(), &wide] {
                all_are_clean(USUAL, &[&decode(bytes).unwrap()]);
            }
        }
    }
}

/// Each dart of the usual hypermap with its R and L, out of order.
const LINES: [[usize; 3]; 6] = [
    [2, 1, 6],
    [1, 4, 3],
    [3, 5, 1],
    [6, 6, 4],
    [4, 2, 2],
    [5, 3, 5],
];

/// A pattern for each line, in which `@d`, `@r` and `@l` are filled in, and `@0` and `@1` count the lines.
fn lines(pattern: &str, between: &str) -> String {
    let line = |(place, [dart, r, l]): (usize, [usize; 3])| {
        let values = [
            ("@d", dart),
            ("@r", r),
            ("@l", l),
            ("@0", place),
            ("@1", place + 1),
        ];
        let fill =
            |line: String, (mark, value): (&str, usize)| line.replace(mark, &value.to_string());
        values.into_iter().fold(pattern.into(), fill)
    };
    LINES.into_iter().enumerate().map(line).join(between)
}

fn table(headings: &str, pattern: &str) -> String {
    format!("{headings}\n{}\n", lines(pattern, "\n"))
}

#[test]
fn tables_are_read_as_programs_write_them() {
    let column = |pattern: &str| lines(pattern, ", ");
    let texts = [
        table("brin,L,R", "@d,@l,@r"),
        table("#,L,R", "@d,@l,@r"),
        table("# dart L R", "@d @l @r"),
        table("L,R,i", "@l,@r,@d"),
        table("", "@d: @r @l"),
        table("dart, L, R", "@d, @l, @r,"),
        table("dart\tL\tR", "@d\t\t@l\t\t@r"),
        table("dart\tnotes\tL\tR", "@d\t\t@l\t@r"),
        table("Dart  L (hyperedges)  R (vertices)", "@d  @l  @r"),
        table(r#""","dart","L","R""#, r#""@1",@d,@l,@r"#),
        table("\"L\" \"R\"", "\"@d\" @l @r"),
        table("   dart L R", "@1:    @d @l @r"),
        table(
            "# A tibble: 6 × 3\n dart L R\n <int> <int> <int>",
            "@1 @d @l @r",
        ),
        table(",Unnamed: 0,dart,L,R", "@0,@0,@d,@l,@r"),
        table("      L  R\ndart", "@d     @l  @r"),
        table(
            "|  | dart | L | R |\n|-:|-:|-:|-:|",
            "| @0 | @d | @l | @r |",
        ),
        "     L R\n[1,] 3 4\n[2,] 6 1\n[3,] 1 5\n[4,] 2 2\n[5,] 5 3\n[6,] 4 6".into(),
        ",0,1\n0,4,3\n1,1,6\n2,5,1\n3,2,2\n4,3,5\n5,6,4".into(),
        lines(r#"{"dart": @d, "L": @l, "R": @r}"#, "\n"),
        format!("[{}]", column(r#"{"alpha": @l, "sigma": @r, "id": @d}"#)),
        format!("{{{}}}", column(r#""@d": {"L": @l, "R": @r}"#)),
        format!(r#"[["dart", "L", "R"], {}]"#, column("[@d, @l, @r]")),
        format!(
            r#"{{"columns": ["dart", "L", "R"], "data": [{}]}}"#,
            column("[@d, @l, @r]")
        ),
        format!(
            r#"{{"x": [{}], "L": [{}], "R": [{}]}}"#,
            column("@d"),
            column("@l"),
            column("@r")
        ),
        format!(
            r#"{{"dart": {{{}}}, "L": {{{}}}, "R": {{{}}}}}"#,
            column(r#""@0": @d"#),
            column(r#""@0": @l"#),
            column(r#""@0": @r"#)
        ),
    ];
    all_are_clean(USUAL, &texts.each_ref().map(String::as_str));
}

#[test]
fn headings_name_whole_permutations() {
    all_are_clean(
        USUAL,
        &[
            "L,R\n\"(1,3)(2,6,4)\",\"(1,4,2)(3,5)\"",
            "alpha\tsigma\n(1,3)(2,6,4)\t(1,4,2)(3,5)",
            "| name | L | R |\n|---|---|---|\n| first | (1,3)(2,6,4) | (1,4,2)(3,5) |",
            "id;alpha;sigma;genus\n7;(1,3)(2,6,4);(1,4,2)(3,5);1",
            "L,R\n3 6 1 2 5 4,4 1 5 2 3 6",
        ],
    );
    all_are_clean(
        USUAL,
        &[
            "name\tL\tR\nb\t(1,3)(2,6,4)\t(1,4,2)(3,5)",
            "For example, take\n(1,4,2)(3,5), (1,3)(2,6,4)",
        ],
    );
    warns(
        "name,L,R\n\"two\nlines\",\"(1,3)(2,6,4)\",\"(1,4,2)(3,5)\"",
        "“name,L,R”",
    );
    warns("L, R\n(1,3)(2,6,4)\n(1,4,2)(3,5)", "“L, R”");
    warns("R,L,dual\n\"(1,2,3)\",\"(1,2)\",yes", "“dual”");
}

#[test]
fn what_is_passed_over_in_a_table_is_quoted() {
    let cases = [
        (
            table("dart,R,L,colour", "@d,@r,@l,red"),
            "“colour” heads a column",
        ),
        (
            table("dart,sign,R,L", "@d,-1,@r,@l"),
            "“sign” heads a column",
        ),
        (table("dart,inverse of R,L", "@d,@r,@l"), "“inverse of R”"),
        (table("dart,R,L", "@d,@r,@l,7"), "no heading"),
        (table("dart,R (inverse),L", "@d,@r,@l"), "“(inverse)”"),
        (table("i,σ(i)⁻¹,α(i)", "@d,@r,@l"), "⁻¹”"),
        (
            format!(
                "[{}]",
                lines(r#"{"dart": @d, "R": @r, "L": @l, "twist": 0.5}"#, ",")
            ),
            "twist",
        ),
        (
            "R 4 1 5 2 3 6\nL 3 6 1 2 5 4\nsign 1 1 1 2 2 2".into(),
            "“sign” heads a row",
        ),
        ("L and R\n4 3\n1 6\n5 1\n2 2\n3 5\n6 4".into(), "“L and R”"),
    ];
    for (text, quote) in cases {
        all_mean(USUAL, &[&text]);
        warns(&text, quote);
    }
    warns("1 2\n2 3\n3 4\n4 1", "identity");
    let unheaded = table("", "@d @r @l");
    assert_eq!(
        read_as(&unheaded, "dart-column")
            .unwrap()
            .hypermap
            .to_string(),
        USUAL
    );
}

#[test]
fn a_heading_may_have_an_index() {
    let texts = [
        table("dart,g[0],g[1]", "@d,@r,@l"),
        table("g[1],dart,g[0]", "@l,@d,@r"),
        "g[1] 3 6 1 2 5 4\ng[0] 4 1 5 2 3 6".into(),
    ];
    all_are_clean(USUAL, &texts.each_ref().map(String::as_str));
}

#[test]
fn a_table_of_half_edges_needs_only_next_and_twin() {
    let text = "prev,origin,next,twin\n2,0,1,3\n0,1,2,4\n1,2,0,5\n4,1,5,0\n5,2,3,1\n3,0,4,2";
    let triangle = reading(text);
    assert_eq!(facts(&triangle.hypermap), [6, 0, 3, 3, 2, 6]);
    assert_eq!(triangle.warnings, [""; 0]);
}

#[test]
fn each_table_of_a_text_is_a_hypermap() {
    let first = table("dart,R,L", "@d,@r,@l");
    let text = format!("{first}\ndart,L,R\n1,2,2\n2,1,3\n3,3,1");
    all_are_clean(USUAL, &[&text]);
    let second = read_as(&text, "2").unwrap();
    assert_eq!(second.hypermap.to_string(), "(1,2,3), (1,2)(3)");
    assert_eq!((second.count, second.warnings.len()), (2, 0));
    assert!(read_as(&text, "3").unwrap_err().message.contains("holds 2"));
    // The headings of a second page begin no table.
    all_are_clean(USUAL, &[&first.replace("3,5,1\n", "3,5,1\ndart,R,L\n")]);
}

#[test]
fn the_cell_that_is_wrong_is_blamed() {
    let cases = [
        ("dart,R,L\n1,2,2\n2,,1\n3,1,3", "under “R” is empty", (3, 3)),
        (
            "dart\tR\tL\n1\t2\t2\n2\t\t1\n3\t1\t3",
            "under “R” is empty",
            (3, 3),
        ),
        ("dart\tR\tL\n1\t\t\n2\t3\t1\n3\t1\t3", "is empty", (2, 1)),
        ("dart,R,L\n1,2,2\n2,3,1.5\n3,1,3", "under “L” holds", (3, 5)),
        (
            "dart,R,L\n1,2,2\n2,#N/A,1\n3,1,3",
            "spreadsheet's error",
            (3, 3),
        ),
        (
            "dart,R,L\n#DIV/0!,2,2\n2,3,1\n3,1,3",
            "spreadsheet's error",
            (2, 1),
        ),
        ("dart,R,L\n1,2,2\n2,3,1\n3,1,NA", "“NA”", (4, 5)),
        (
            "dart,R,L\n1,2,2\n2,3,1\n3,1,3\nTotal,6,6",
            "“Total”",
            (5, 1),
        ),
        ("dart,R,L\n1,2,2\n1,3,1\n3,1,3", "two images", (3, 1)),
        (
            "dart R L\n1 2 2\n2 3 1\n... ... ...\n9 1 3",
            "left out",
            (4, 1),
        ),
        (
            r#"[{"R": 2, "L": 1}, {"R": 1}]"#,
            "under “L” is empty",
            (1, 20),
        ),
    ];
    for (text, cause, expected) in cases {
        let error = error(text);
        assert!(error.message.contains(cause), "{text}: {error}");
        let place = error.place.unwrap();
        assert_eq!((place.line, place.column), expected, "{text}");
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn an_unknown_column_is_quoted_and_changes_nothing(
        hypermap in hypermaps(9),
        heading in "zq[a-z]{1,6}",
        values in prop::collection::vec(1..9usize, 9),
        order in Just(vec![0, 1, 2, 3]).prop_shuffle(),
        delimiter in prop::sample::select(&[",", ";", "\t", " ", " | "][..]),
    ) {
        let line = |cells: [String; 4]| order.iter().map(|&place| &cells[place]).join(delimiter);
        let cells = |dart: usize| [dart, hypermap.r().apply(dart), hypermap.l().apply(dart), values[dart]];
        let mut body = (0..hypermap.darts()).rev().map(|dart| line(cells(dart).map(|it| (it + 1).to_string())));
        let text = format!("{}\n{}", line(["dart", "R", "L", &heading].map(String::from)), body.join("\n"));
        let reading = reading(&text);
        prop_assert_eq!(&reading.hypermap, &hypermap, "{}", text);
        prop_assert!(reading.warnings.concat().contains(&heading), "{}", text);
    }
}
