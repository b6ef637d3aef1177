//! The calls behind the pictures, and their caches.

use hypermaps::analysis::Example;
use hypermaps_draw::{DrawingOptions, TrueShape};
use hypermaps_site::Session;
use hypermaps_site::example::GridExampleRequest;
use hypermaps_site::true_shape::ModulusText;
use serde_json::{Value, json};

use super::{hypermap, plain, request};

#[test]
fn a_kept_layout_is_the_one_that_was_asked_for() {
    let theta = hypermap("(1,2,3), (1,3,2)");
    let draw = |session: &mut Session, outer: usize, style: &str| {
        let subject = json!({ "hypermap": theta, "outerFace": outer });
        let asked = json!({ "subject": subject, "options": { "style": style }, "format": "svg" });
        session.draw_picture(request(asked), &mut |_| {})
    };
    let mut session = Session::default();
    let mut pictures: Vec<Value> = Vec::new();
    for (outer, style) in [(1, "bipartite"), (1, "medial"), (2, "medial")] {
        let kept = plain(draw(&mut session, outer, style));
        assert_eq!(kept, plain(draw(&mut Session::default(), outer, style)));
        assert!(!pictures.contains(&kept));
        pictures.push(kept);
    }
    for (outer, style) in [(0, "medial"), (4, "medial"), (1, "map")] {
        assert!(draw(&mut session, outer, style).is_err());
    }
}

#[test]
fn the_four_latest_shapes_are_kept() {
    let mut session = Session::default();
    let mut is_solved = |leaves: usize| {
        let star: Vec<String> = (1..=leaves).map(|dart| dart.to_string()).collect();
        let tree = hypermap(&format!("R = ({}), L = (1,{})", star.join(","), leaves + 1));
        let mut has_worked = false;
        let asked = request(json!({ "hypermap": tree }));
        session
            .open_true_shape(asked, &mut |_| has_worked = true)
            .unwrap();
        has_worked
    };
    assert_eq!(
        [2, 3, 4, 5, 2, 6, 2, 3].map(&mut is_solved),
        [true, true, true, true, false, true, false, true]
    );
}

#[test]
fn a_camera_goes_out_and_comes_back_as_plain_values() {
    let klein = Example::KleinQuartic.hypermap();
    let mut session = Session::default();
    let home = plain(session.open_true_shape(request(json!({ "hypermap": klein })), &mut |_| {}));
    let mut draw = |gestures: Value| {
        let asked = json!({
            "hypermap": klein,
            "camera": home,
            "gestures": gestures,
            "options": {},
            "finish": "file",
        });
        plain(session.draw_true_shape(request(asked), &mut |_| {}))
    };
    let shape = TrueShape::new(&klein, &mut |_| {}).unwrap();
    let still = draw(json!([]));
    assert_eq!(
        still["text"],
        shape.svg(&DrawingOptions::default()).unwrap()
    );
    let moved = draw(json!([{ "from": [300, 300], "to": [400, 300], "growth": 2 }]));
    assert_eq!(moved["camera"]["zoom"], 2.0);
    assert_ne!(moved["text"], still["text"]);

    let aim = json!({ "kind": "vertex", "dart": 1, "near": [300, 300] });
    let asked = json!({ "hypermap": klein, "camera": moved["camera"], "aim": aim });
    let glide = plain(session.glide_true_shape(request(asked), &mut |_| {}));
    assert_eq!(glide.as_array().unwrap().last().unwrap()["zoom"], 1.0);
}

#[test]
fn only_a_torus_has_a_modulus() {
    let of = |text| plain(ModulusText::of(&hypermap(text)));
    assert_eq!(
        of("(1,2,3,4), (1,3)(2,4)"),
        json!({ "tau": "i", "jInvariant": "1728" })
    );
    assert_eq!(
        of("(1,2), (1,2)"),
        json!({ "tau": null, "jInvariant": null })
    );
}

#[test]
fn the_example_beside_a_grid_is_the_first_draw_of_the_gallery() {
    let example = |family: &str, genus: usize, size: usize| {
        let asked: GridExampleRequest =
            request(json!({ "family": family, "genus": genus, "size": size }));
        asked.draw()
    };
    for (family, genus, size) in [("hypermaps", 0, 1), ("hypermaps", 2, 12), ("maps", 1, 5)] {
        let selection = json!({ "family": family, "kind": "rooted", "genus": genus, "size": size });
        let source = json!({ "selection": selection });
        let asked = json!({ "source": source, "position": "1", "seed": "1", "count": 1 });
        let gallery = plain(Session::default().gallery_items(request(asked), &mut |_| {}));
        let drawn = plain(example(family, genus, size));
        assert_eq!(drawn["hypermap"], gallery["items"][0]["hypermap"]);
    }
    assert_eq!(plain(example("hypermaps", 3, 4))["hypermap"], Value::Null);
    assert!(example("hypermaps", 1, 31).is_err());
}
