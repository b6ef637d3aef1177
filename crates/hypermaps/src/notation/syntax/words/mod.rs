//! Every word that the reader knows. Each list has spaces between its words.
//!
//! As a rule, case and underscores do not count. The manual's page of known words is made from these files:
//! each list stands there under its comment.

mod maps;
mod names;
mod programs;
mod sentences;

pub(crate) use maps::*;
pub(crate) use names::*;
pub(crate) use programs::*;
pub(crate) use sentences::*;

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    fn entry(title: &str, words: &str) -> String {
        let words = words.split_whitespace().filter(|&word| word != "\\");
        let words = words.unique().map(|word| format!("`{word}`")).join(", ");
        format!("- **{title}:** {words}\n")
    }

    fn names(title: &str, traditions: &[Tradition], role: usize) -> String {
        entry(title, &traditions.iter().map(|it| it[role]).join(" "))
    }

    /// Every list of a source file, so that none can be left out of the manual.
    fn lists(source: &str) -> String {
        let items = source
            .split("\n\n")
            .filter(|item| item.contains(": &str ="));
        let list = |item: &str| {
            let (comment, definition) = item.split_once(".\n").expect("a list has a comment");
            let words = definition.split('"').nth(1).expect("a list is a string");
            entry(comment.trim_start_matches("/// "), words)
        };
        items.map(list).collect()
    }

    /// `UPDATE_EXPECT=1 cargo test -p hypermaps --lib words` writes the lists of the manual anew.
    #[test]
    fn the_manual_lists_every_known_word() {
        const HEADING: &str = "## Names\n\n";
        let manual = expect_test::expect_file!["../../../../../../docs/known-words.md"];
        let written = manual.data();
        let (introduction, _) = written.split_once(HEADING).unwrap();
        let page = [
            introduction.into(),
            HEADING.into(),
            names("Names of R", &TRADITIONS, 0),
            names("Names of L", &TRADITIONS, 1),
            names("Names of the faces", &TRADITIONS, 2),
            entry("Involutions on flags", &FLAG_NAMES.join(" ")),
            entry("The permutations of an origami", &ORIGAMI_NAMES.join(" ")),
            entry("Branch points", &BRANCH_POINTS.join(" ")),
            entry("Places", &ORDINALS.join(" ")),
            lists(include_str!("names.rs")),
            "\n## Programs and LaTeX\n\n".into(),
            lists(include_str!("programs.rs")),
            "\n## Maps and tables\n\n".into(),
            lists(include_str!("maps.rs")),
            "\n## Sentences\n\n".into(),
            lists(include_str!("sentences.rs")),
        ];
        manual.assert_eq(&page.concat());
    }
}
