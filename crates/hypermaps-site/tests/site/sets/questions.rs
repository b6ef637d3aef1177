use hypermaps::generate::{Listing, Selection};
use hypermaps::notation::{read, write_cycles};
use hypermaps::{Family, Hypermap, Kind};
use hypermaps_site::Session;
use hypermaps_site::teach::PartnerRequest;
use serde_json::{Value, json};

use crate::{hypermap, plain, request};

const NAMED: &str = "R = (a b c)(d e), L = (a d)(b e c)";

fn own(ask: &str, text: &str) -> Value {
    let reading = read(text).unwrap();
    let subject = json!({"hypermap": reading.hypermap, "names": reading.names});
    json!({"type": "hypermap", "ask": ask, "subject": subject})
}

fn posed(content: &Value) -> Value {
    let asked = request(json!({"contents": [content]}));
    plain(Session::default().pose_set(asked, &mut |_| {}))["items"][0].clone()
}

/// Such as "wrong: You applied R first…".
fn verdict(content: &Value, attempt: Value) -> String {
    let answer = request(json!({"content": content, "place": 0, "attempt": attempt}));
    let verdict = plain(Session::default().check_set_answer(answer));
    let [outcome, message] = ["outcome", "message"].map(|field| verdict[field].as_str().unwrap());
    format!("{outcome}: {message}")
}

fn expect(content: &Value, fields: &[&str], words: &str) {
    let verdict = verdict(content, json!({"text": fields}));
    assert!(verdict.contains(words), "{fields:?}: {verdict}");
}

#[test]
fn questions_hints_and_answers_use_the_lecturers_names() {
    let faces = own("faces", NAMED);
    let given = &posed(&faces)["problems"][0]["problem"]["given"];
    assert_eq!(*given, json!([["(a,b,c)(d,e)", "(a,d)(b,e,c)"]]));
    expect(&faces, &["(ea)(d b)"], "right: The faces are (a,e)(b,d)(c)");
    expect(&faces, &["(a b)"], "from a to b is wrong. L sends a to d");
    expect(
        &faces,
        &["(1 5)"],
        "unreadable: In your answer: There is no dart 1",
    );
    expect(
        &own("read", NAMED),
        &["(a c b)(d e)", "(a d)(b e c)"],
        "has (a,c,b) clockwise",
    );
    expect(
        &own("rootings", "(x y), (x y)"),
        &["2"],
        "darts x and y give",
    );
}

#[test]
fn the_names_of_every_kind_of_text_can_be_typed() {
    for text in [
        "(0 1 2 3 4 5 6 7 8 9 10), (0 10)(1 5)",
        "(1,-1,2,-2), (1,-1)(2,-2)",
        "(10,20,30), (10,20)",
        "(a_1 a_2 b'), (a_1 b')",
        "(α β γ), (α β)",
        "abABcdCD",
        "1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2",
    ] {
        let reading = read(text).unwrap();
        let faces = write_cycles(&reading.hypermap.face_permutation(), &reading.names);
        expect(&own("faces", text), &[&faces], "right");
    }
}

#[test]
fn a_passport_gets_hints() {
    let passport = own("passport", "(1,2,3), (1,2)(3,4)");
    expect(&passport, &["1 3", "2²", "3+1"], "right");
    expect(&passport, &["2 2", "3 1", "3 1"], "exchanged the colours");
    expect(
        &passport,
        &["3 1", "2 2", "3"],
        "left out the faces of degree 1",
    );
    expect(&passport, &["3 1", "2 2 2", "3 1"], "add up to 6");
    expect(&passport, &["3 1", "2 2", "4"], "faces are wrong");
    expect(&passport, &["3 1", "", "3 1"], "unreadable");
}

#[test]
fn a_count_agrees_with_a_list_and_names_the_wrong_kind() {
    for family in [Family::Hypermaps, Family::Maps] {
        let listed = |kind| {
            let all = Listing::new(&Selection::new(family, kind, 4)).unwrap();
            all.filter(|one| one.genus() == 0 && one.cell().vertices == 2)
                .collect::<Vec<_>>()
        };
        let cell = listed(Kind::Rooted)[0].cell();
        let count = |kind| {
            listed(kind)
                .iter()
                .filter(|one| one.cell() == cell)
                .count()
                .to_string()
        };
        let content = json!({"type": "count", "family": family, "kind": "sensed", "genus": 0, "size": 4, "cell": cell});
        expect(&content, &[&count(Kind::Sensed)], "right");
        expect(&content, &[&count(Kind::Rooted)], "number of rooted ones");
    }
    let total =
        json!({"type": "count", "family": "hypermaps", "kind": "rooted", "genus": 2, "size": 14});
    expect(&total, &["206,254,571,236"], "right");
    expect(&total, &["206 254 571 235"], "There are more");
    expect(&total, &["1,5"], "unreadable");
}

#[test]
fn a_count_keeps_the_degrees_that_are_allowed() {
    let all = Listing::new(&Selection::new(Family::Maps, Kind::Rooted, 3)).unwrap();
    let listed = all
        .filter(|one| one.genus() == 0 && one.r().cycle_type() == [3, 3])
        .count();
    let cubic = json!({"type": "count", "family": "maps", "kind": "rooted", "genus": 0, "size": 3, "degrees": {"vertices": [3]}});
    expect(
        &cubic,
        &[&listed.to_string()],
        "right: The number of rooted maps of genus 0 with 3 edges, and only vertices of degree 3",
    );
    assert_eq!(
        posed(&cubic)["problems"][0]["key"],
        "count/maps/rooted/0/3/3//"
    );
}

#[test]
fn a_question_that_does_not_fit_says_why() {
    let star = |darts: usize| format!("(1,2,...,{darts}), (1,2)");
    let mut pictured = own("genus", &star(41));
    pictured["picture"] = json!(true);
    let mut same_names = own("faces", "(a b), (a b)");
    same_names["subject"]["names"] = json!(["a", "a"]);
    let cell = json!({"vertices": 9, "hyperedges": 1, "faces": usize::MAX});
    let count = json!({"type": "count", "family": "hypermaps", "kind": "rooted", "genus": 0, "size": 4, "cell": cell});
    for (content, words) in [
        (own("build", "(1), (1)"), "nothing to build"),
        (own("read", &star(13)), "A node has 13 darts"),
        (own("isomorphic", NAMED), "Choose the second"),
        (pictured, "too crowded"),
        (same_names, "cannot be typed"),
        (count, "Euler's formula"),
    ] {
        let misfit = posed(&content)["misfit"].to_string();
        assert!(misfit.contains(words), "{misfit}");
    }
}

#[test]
fn a_large_building_problem_is_judged_without_a_search() {
    let text = "(1,2,...,40), (1,3,...,39)";
    let build = own("build", text);
    assert!(verdict(&build, json!({"built": hypermap(text).mirror()})).starts_with("right"));
    let hint = verdict(&build, json!({"built": hypermap("(1), (1)")}));
    assert_eq!(hint, "wrong: Yours has 1 hyperedge, not 21.");
}

#[test]
fn a_partner_is_what_was_asked_for() {
    let chiral = hypermap("(1,2,3,4,5,6), (1,2)(3,4,5)");
    let partner = |of: &Hypermap, likeness: &str| {
        let asked = json!({"hypermap": of, "likeness": likeness, "seed": 5});
        request::<PartnerRequest>(asked)
            .partner()
            .map(|it| it.hypermap)
    };
    assert_eq!(
        partner(&chiral, "copy").unwrap().canonical(),
        chiral.canonical()
    );
    assert_eq!(
        partner(&chiral, "mirror").unwrap().canonical(),
        chiral.mirror().canonical()
    );
    let lookalike = partner(&chiral, "lookalike").unwrap();
    assert_ne!(lookalike.canonical(), chiral.canonical());
    assert_eq!(lookalike.cell(), chiral.cell());
    assert!(partner(&hypermap("(1,2), (1,2)"), "lookalike").is_err());
}
