//! `hypermaps list` and `hypermaps sample`.

mod support;

use hypermaps::Hypermap;
use support::{refusal, stdout, streams, words};

fn hypermaps(args: &[&str]) -> Vec<Hypermap> {
    let listed = stdout(args);
    let hypermaps = listed.lines().map(serde_json::from_str);
    hypermaps.map(Result::unwrap).collect()
}

fn run(line: &str) -> Vec<Hypermap> {
    hypermaps(&words(line))
}

#[test]
fn lists_a_genus_a_cell_and_maps() {
    for (line, length) in [
        ("list --darts 6 --genus 2 --kind sensed --format jsonl", 48),
        ("list --darts 4", 71),
        ("list --darts 4 --genus 0 --faces 1", 14),
        ("list --maps --edges 4 --genus 1 --kind sensed", 46),
    ] {
        assert_eq!(run(line).len(), length, "{line}");
    }
    assert_eq!(stdout(&words("list --darts 1")), "{\"R\":[1],\"L\":[1]}\n");
    assert_eq!(
        stdout(&words("list --darts 1 --format cycles")),
        "(1), (1)\n"
    );
}

#[test]
fn lists_part_of_a_list() {
    let all = run("list --darts 6 --kind unsensed");
    assert_eq!(
        run("list --darts 6 --kind unsensed --from 101 --count 3"),
        all[100..103]
    );
    let far = run("list --darts 20 --genus 3 --from 1000000000000 --count 1");
    assert_eq!(far.len(), 1);
    assert_eq!(far[0].genus(), 3);
}

#[test]
fn lists_a_passport() {
    let fano = "7 | 3,3,1 | 2^2 1^3";
    let trees = hypermaps(&["list", "--passport", fano, "--kind", "sensed"]);
    assert_eq!(trees.len(), 2);
    assert!(trees.iter().all(|tree| tree.l().cycle_type() == [3, 3, 1]));
    let cubic = run("list --passport 3^4|2^6|* --genus 0 --kind sensed");
    assert_eq!(cubic.len(), 6);
}

#[test]
fn an_empty_list_is_an_answer_with_a_reason() {
    for (line, reason) in [
        ("list --darts 4 --genus 3", "at most 1"),
        ("list --passport 3|3|2,1", "Euler"),
        ("list --passport 3|3|* --genus 2", "only genus 0 to 1"),
        ("list --darts 3 --from 14", "ends before"),
    ] {
        let (list, note) = streams(&words(line));
        assert!(list.is_empty() && note.contains(reason), "{line}");
    }
}

#[test]
fn samples_repeat_with_their_seed() {
    let draws = |more| run(&format!("sample --darts 20 --genus 3 --kind sensed {more}"));
    let five = draws("--count 5 --seed 1");
    assert!(five.iter().all(|hypermap| hypermap.genus() == 3));
    assert_eq!(draws("--count 2 --seed 1"), five[..2]);
    assert_ne!(draws("--count 2 --seed 2"), five[..2]);
}

#[test]
fn refusals_name_their_cause() {
    for (line, cause) in [
        ("list", "--darts"),
        ("list --darts 0", "needs a dart"),
        ("list --darts 4000000000", "limit"),
        ("list --edges 3", "--maps"),
        ("list --darts 3 --from 0", "from 1"),
        ("list --darts 14 --kind sensed --from 99999999999", "limit"),
        ("list --passport 3|3|2", "add up"),
        ("list --passport 3|3|* --vertex-degrees 3", "given twice"),
        ("list --darts 3 --face-degrees 0,1", "1 or more"),
        ("list --darts 3 --group-order 6x", "whole number"),
        ("list --darts 3 --chiral --reflexible", "--chiral"),
        ("list --darts 101 --face-degrees 3 --format csv", "limit"),
        ("sample --darts 4 --genus 3", "at most 1"),
        ("sample --darts 500 --genus 0", "limit"),
    ] {
        assert!(refusal(&words(line)).contains(cause), "{line}");
    }
}

#[test]
fn a_range_lists_and_draws_from_the_cells_of_its_numbers() {
    let lines = |faces: &str| run(&format!("list --darts 5 --faces {faces}"));
    let both = lines("1..2");
    let one = lines("1");
    let two = lines("2");
    let both: std::collections::BTreeSet<_> = both.iter().collect();
    assert_eq!(both, one.iter().chain(&two).collect());
    let draws = run("sample --darts 5 --faces 1..2 --seed 1 --count 30");
    assert!(draws.iter().all(|draw| both.contains(draw)));
    assert!(draws.iter().any(|draw| one.contains(draw)));
    assert!(draws.iter().any(|draw| two.contains(draw)));
}
