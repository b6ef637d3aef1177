//! `--output`.

mod support;

use std::fs;
use std::path::PathBuf;

use support::{refusal, stdout, with_input, words};

fn empty_folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

#[test]
fn every_command_writes_the_bytes_of_stdout_to_a_file() {
    let file = empty_folder("output-whole").join("result");
    for line in [
        "count --darts 1..6 --format xlsx",
        "list --darts 5 --faces 1..2",
        "sample --darts 9 --vertices 2..3 --seed 1",
        "inspect --example cube",
        "draw --example cube",
        "series --genus 2",
        "sequenced --genus 1 --darts 6 --faces 2 --hyperedges 1 --root-degree 2",
    ] {
        let to_file = [words(line), vec!["--output", file.to_str().unwrap()]].concat();
        assert_eq!(stdout(&to_file), "");
        assert_eq!(
            fs::read(&file).unwrap(),
            with_input(&words(line), b"").stdout
        );
    }
}

#[test]
fn a_refusal_leaves_the_file_as_it_was() {
    let folder = empty_folder("output-refused");
    let (old, new) = (folder.join("old.csv"), folder.join("new.csv"));
    fs::write(&old, "kept").unwrap();
    for file in [&old, &new] {
        refusal(&[
            "count",
            "--darts",
            "999",
            "--output",
            file.to_str().unwrap(),
        ]);
    }
    assert_eq!(fs::read_to_string(old).unwrap(), "kept");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    for path in [folder.join("absent/new.csv"), folder] {
        let message = refusal(&["count", "--darts", "3", "--output", path.to_str().unwrap()]);
        assert!(message.contains("cannot be written"), "{message}");
    }
}
