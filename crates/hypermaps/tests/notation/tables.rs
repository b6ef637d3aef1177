//! Tables, as they are typed and as programs save them.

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
