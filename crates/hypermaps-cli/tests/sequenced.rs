//! `hypermaps sequenced`.

mod support;

use support::{refusal, stdout, words};

const HYPERMAPS: &str =
    "sequenced --genus 2 --darts 7 --faces 1 --hyperedges 2 --root-degree 4 --degrees 3";

#[test]
fn prints_one_number() {
    assert_eq!(stdout(&words(HYPERMAPS)), "156\n");
    assert_eq!(
        stdout(&words(&format!("{HYPERMAPS} --multirooted"))),
        "468\n"
    );
    let maps = "sequenced --maps --genus 2 --edges 5 --faces 1 --root-degree 6 --degrees 4";
    assert_eq!(stdout(&words(maps)), "39\n");
}

#[test]
fn prints_the_cases() {
    let table = stdout(&words(&format!("{HYPERMAPS} --cases")));
    let names: Vec<_> = table.split([',', '\n']).step_by(2).collect();
    let pinned = "case disconnects cuts-handle merges-plain merges-distinguished total ";
    assert_eq!(names.join(" "), pinned);
    assert!(table.ends_with("total,156\n"), "{table}");
}

#[test]
fn refuses_what_it_cannot_count() {
    let start = "sequenced --genus 0 --faces 1 --root-degree 1";
    let refused = |rest: &str| refusal(&words(&format!("{start} {rest}")));
    assert!(refused("--darts 500 --hyperedges 1").contains("limit"));
    assert!(refused("--darts 5 --hyperedges 1 --degrees 0").contains("degree 0"));
    assert!(refused("--darts 5").contains("--hyperedges"));
    assert!(refused("--edges 5").contains("--maps"));
}
