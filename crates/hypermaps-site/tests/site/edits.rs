use std::collections::HashSet;

use hypermaps::Hypermap;
use hypermaps_site::teach::{Census, DartNumber, HypermapEdit, NodeColour};
use itertools::iproduct;

use super::hypermap;

fn additions_and_turns(hypermap: &Hypermap) -> Vec<HypermapEdit> {
    let darts = (0..hypermap.darts()).map(DartNumber::of);
    let nodes = darts.clone().map(Some).chain([None]);
    let additions = iproduct!(nodes.clone(), nodes)
        .map(|(vertex, hyperedge)| HypermapEdit::Add { vertex, hyperedge });
    let turns = iproduct!(darts, [NodeColour::White, NodeColour::Black])
        .map(|(dart, around)| HypermapEdit::Turn { dart, around });
    additions.chain(turns).collect()
}

#[test]
fn every_hypermap_can_be_built_from_one_dart() {
    let mut pending = vec![hypermap("(1), (1)")];
    let mut reached: HashSet<_> = pending.iter().cloned().collect();
    while let Some(old) = pending.pop() {
        let edits = additions_and_turns(&old);
        for edited in edits.iter().filter_map(|edit| edit.apply(&old).ok()) {
            let new = edited.hypermap.canonical();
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
    let remove = HypermapEdit::Remove {
        dart: DartNumber::of(5),
    };
    let edits = additions_and_turns(&old);
    let results = edits.iter().filter_map(|edit| edit.apply(&old).ok());
    let larger: Vec<_> = results.filter(|new| new.hypermap.darts() == 6).collect();
    assert_eq!(larger.len(), 35);
    for new in larger {
        assert_eq!(new.hypermap.genus(), 0, "all its nodes share a face");
        assert_eq!(remove.apply(&new.hypermap).unwrap().hypermap, old);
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
    let (path, dart) = ("(1,2)(3), (1)(2,3)", DartNumber::of(1));
    let remove = |dart| HypermapEdit::Remove {
        dart: DartNumber::of(dart),
    };
    let around = NodeColour::Black;
    assert!(refusal(path, remove(1)).contains("two pieces"));
    assert!(refusal(path, remove(3)).contains("no dart 4"));
    assert!(refusal("(1), (1)", remove(0)).contains("at least one dart"));
    assert!(refusal(path, HypermapEdit::Turn { dart, around }).contains("one cyclic order"));
}
