use std::collections::HashSet;

use hypermaps::Hypermap;
use hypermaps::notation::write_cycles;
use hypermaps_site::teach::{Census, DartNumber, HypermapEdit, NamedEdit, NodeColour};
use itertools::iproduct;
use serde_json::{Value, json};

use super::{hypermap, request};

fn remove(dart: usize) -> HypermapEdit {
    let dart = DartNumber::of(dart);
    HypermapEdit::Remove { dart }
}

/// What each possible addition or turn makes of a hypermap.
fn added_and_turned(hypermap: &Hypermap) -> Vec<Hypermap> {
    let darts = (0..hypermap.darts()).map(DartNumber::of);
    let nodes = darts.clone().map(Some).chain([None]);
    let additions = iproduct!(nodes.clone(), nodes)
        .map(|(vertex, hyperedge)| HypermapEdit::Add { vertex, hyperedge });
    let turns = iproduct!(darts, [NodeColour::White, NodeColour::Black])
        .map(|(dart, around)| HypermapEdit::Turn { dart, around });
    let apply = |edit: HypermapEdit| Some(edit.apply(hypermap).ok()?.hypermap);
    additions.chain(turns).filter_map(apply).collect()
}

#[test]
fn every_hypermap_can_be_built_from_one_dart() {
    let mut pending = vec![hypermap("(1), (1)")];
    let mut reached: HashSet<_> = pending.iter().cloned().collect();
    while let Some(old) = pending.pop() {
        for new in added_and_turned(&old).iter().map(Hypermap::canonical) {
            if new.darts() <= 5 && reached.insert(new.clone()) {
                pending.push(new);
            }
        }
    }
    let classes = (1..=5).map(|darts| Census::of(darts).unwrap().classes.len());
    assert_eq!(reached.len(), classes.sum::<usize>());
}

#[test]
fn removing_an_added_dart_restores_the_hypermap() {
    let old = hypermap("(1,2,3)(4,5), (1,4)(2)(3,5)");
    let mut larger = added_and_turned(&old);
    larger.retain(|new| new.darts() == 6);
    assert_eq!(larger.len(), 35);
    for new in larger {
        assert_eq!(new.genus(), 0, "all its nodes share a face");
        assert_eq!(remove(5).apply(&new).unwrap().hypermap, old);
    }
}

#[test]
fn edits_change_the_cycles_as_they_say() {
    let old = hypermap("(1,2,3,4), (1,4)(2)(3)");
    let dart = DartNumber::of(1);
    let result = |edit: HypermapEdit| edit.apply(&old).unwrap().hypermap.to_string();
    let around = NodeColour::White;
    assert_eq!(
        result(HypermapEdit::Turn { dart, around }),
        "(1,3,2,4), (1,4)(2)(3)"
    );
    assert_eq!(result(HypermapEdit::Remove { dart }), "(1,2,3), (1,3)(2)");
}

#[test]
fn impossible_edits_are_refused_with_their_cause() {
    let refusal = |text, edit: HypermapEdit| edit.apply(&hypermap(text)).unwrap_err().to_string();
    let path = "(1,2)(3), (1)(2,3)";
    let dart = DartNumber::of(1);
    let around = NodeColour::Black;
    assert!(refusal(path, remove(1)).contains("two pieces"));
    assert!(refusal(path, remove(3)).contains("no dart 4"));
    assert!(refusal("(1), (1)", remove(0)).contains("at least one dart"));
    assert!(refusal(path, HypermapEdit::Turn { dart, around }).contains("one cyclic order"));
}

/// The text of a hypermap after an edit, and the report on it.
fn named_edit(text: &str, edit: Value) -> (String, String) {
    let old = hypermaps::notation::read(text).unwrap();
    let asked = json!({ "hypermap": old.hypermap, "names": old.names, "edit": edit });
    let edited = request::<NamedEdit>(asked).apply().unwrap();
    let names = edited.names.unwrap();
    let cycles = [edited.hypermap.r(), edited.hypermap.l()].map(|it| write_cycles(it, &names));
    (cycles.join(", "), edited.description)
}

#[test]
fn darts_keep_their_names() {
    let (text, report) = named_edit("(0,1,2,3), (0,3)", json!({ "action": "remove", "dart": 3 }));
    assert_eq!(text, "(0,1,3), (0,3)(1)");
    assert_eq!(report, "Removed dart 2.");
    assert_eq!(
        hypermaps::notation::read(&text).unwrap().names,
        ["0", "1", "3"]
    );

    let turn = json!({ "action": "turn", "dart": 1, "around": "white" });
    let (text, report) = named_edit("(a,b,c), (a,b)", turn);
    assert_eq!(text, "(a,c,b), (a,b)(c)");
    assert_eq!(report, "Moved dart a past dart b around their white node.");
}

#[test]
fn a_new_dart_continues_the_names() {
    for (names, new) in [("0,1", "2"), ("a,d", "e"), ("y,z", "z2"), ("x8,x9", "x10")] {
        let add = json!({ "action": "add", "vertex": 1 });
        let (text, report) = named_edit(&format!("R = ({names}), L = ({names})"), add);
        assert_eq!(report, format!("Added dart {new}."));
        let read = hypermaps::notation::read(&text).unwrap();
        assert_eq!(read.names.join(","), format!("{names},{new}"));
    }
}
