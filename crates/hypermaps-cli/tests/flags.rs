//! The commands and their flags keep working in every release.

mod support;

use support::stdout;

const FLAGS: [(&str, &str); 9] = [
    (
        "count",
        "--darts --maps --edges --passport --genus --vertices --hyperedges --faces --vertex-degrees --hyperedge-degrees --face-degrees --kind --totals --by-degrees --format --direct",
    ),
    (
        "list",
        "--darts --maps --edges --genus --vertices --hyperedges --faces --kind --format --facts --passport --vertex-degrees --hyperedge-degrees --face-degrees --group-order --automorphisms --reflexible --chiral --from --count",
    ),
    (
        "sample",
        "--darts --maps --edges --genus --vertices --hyperedges --faces --kind --format --facts --count --seed",
    ),
    (
        "inspect",
        "--example --reading --dual --mirror --format --all --compare --compare-reading",
    ),
    (
        "draw",
        "--example --reading --dual --mirror --format --all --view --style --vertex-colour --outer-face --rooted --no-labels --no-tints",
    ),
    (
        "belyi",
        "--example --reading --dual --mirror --numeric --digits --format",
    ),
    ("dessin", "--format"),
    (
        "series",
        "--genus --parameter --format --at --roots --order",
    ),
    (
        "sequenced",
        "--maps --genus --darts --edges --faces --hyperedges --root-degree --degrees --multirooted --cases",
    ),
];

#[test]
fn every_command_has_its_flags_and_examples() {
    for (command, flags) in FLAGS {
        let help = stdout(&[command, "-h"]);
        let (options, examples) = help.split_once("Examples:").unwrap();
        let listed: Vec<_> = options
            .lines()
            .filter_map(|line| line.split_whitespace().next())
            .filter(|word| word.starts_with("--"))
            .collect();
        assert_eq!(listed.join(" "), format!("{flags} --output"), "{command}");
        assert!(
            examples.contains(&format!("hypermaps {command} ")),
            "{command}"
        );
    }
}
