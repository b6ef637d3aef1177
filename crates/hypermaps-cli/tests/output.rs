//! `--output`.

mod support;

use std::fs;
use std::path::{Path, PathBuf};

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
    let old = folder.join("old.csv");
    let new = folder.join("new.csv");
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

fn count_to(path: &Path) -> [&str; 5] {
    ["count", "--darts", "3", "--output", path.to_str().unwrap()]
}

#[test]
fn the_name_of_a_folder_makes_no_file_and_replaces_none() {
    let folder = empty_folder("output-folders");
    fs::write(folder.join("old.csv"), "kept").unwrap();
    for name in ["new/", "new//", "new/.", "new/..", "old.csv/", "old.csv/."] {
        let message = refusal(&count_to(&folder.join(name)));
        assert!(message.contains("cannot be written"), "{message}");
    }
    assert!(refusal(&count_to(&folder.join("new/"))).contains("it names a folder"));
    assert_eq!(fs::read_to_string(folder.join("old.csv")).unwrap(), "kept");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_stay_and_the_file_at_their_end_is_written_like_any_other() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = empty_folder("output-links");
    let mode = |name| {
        fs::metadata(folder.join(name))
            .unwrap()
            .permissions()
            .mode()
    };
    fs::create_dir(folder.join("inner")).unwrap();
    symlink("inner/second", folder.join("first")).unwrap();
    symlink("end.csv", folder.join("inner/second")).unwrap();
    stdout(&count_to(&folder.join("plain.csv")));
    // The links dangle the first time, and not the second.
    for _ in 0..2 {
        stdout(&count_to(&folder.join("first")));
        assert!(folder.join("first").is_symlink());
        assert!(folder.join("inner/second").is_symlink());
        assert_eq!(mode("inner/end.csv"), mode("plain.csv"));
        assert_eq!(
            fs::read(folder.join("inner/end.csv")).unwrap(),
            fs::read(folder.join("plain.csv")).unwrap()
        );
        fs::write(folder.join("inner/end.csv"), "outdated").unwrap();
    }
}

#[cfg(unix)]
#[test]
fn a_link_that_can_lead_to_no_file_is_refused_and_kept() {
    let folder = empty_folder("output-bad-links");
    let link = folder.join("link");
    for target in ["link", "absent/new.csv", "new/"] {
        std::os::unix::fs::symlink(target, &link).unwrap();
        let message = refusal(&count_to(&link));
        assert!(message.contains("cannot be written"), "{message}");
        assert!(link.is_symlink());
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        fs::remove_file(&link).unwrap();
    }
}
