use hypermaps::generate::{Listing, Ranking, Sampler, Selection, limits};
use hypermaps::{Family, Hypermap, Kind};
use hypermaps_site::Session;
use hypermaps_site::gallery::{GallerySource, ListCursor};
use itertools::{Itertools, iproduct};
use serde_json::{Value, json};

use super::{plain, request};

fn page_after(source: &Value, after: &Hypermap, count: usize) -> Vec<Hypermap> {
    let cursor: ListCursor = request(json!({ "source": source, "after": after, "count": count }));
    request(plain(cursor.page(&mut |_| {}))["hypermaps"].take())
}

#[test]
fn pages_agree_with_the_list_in_any_order() {
    let selection = Selection::new(Family::Hypermaps, Kind::Sensed, 7);
    let all = Listing::new(&selection).unwrap().collect_vec();
    let mut session = Session::default();
    let mut page = |rank: u64| {
        let position = (rank + 1).to_string();
        let asked =
            json!({ "source": { "selection": selection }, "position": position, "count": 24 });
        session.gallery_items(request(asked), &mut |_| {})
    };
    for rank in [3000_usize, 2976, 0, 3024, 3000, 4160, 17, 9999] {
        let page = plain(page(rank as u64));
        let items = page["items"].as_array().unwrap().iter();
        let listed = items.map(|item| request::<Hypermap>(item["hypermap"].clone()));
        assert!(listed.eq(all.iter().skip(rank).take(24).cloned()));
        assert_eq!(page["ended"], rank + 24 > all.len());
    }
    assert!(page(1 << 60).is_err());
}

#[test]
fn every_length_is_that_of_the_list() {
    let mut session = Session::default();
    let mut length = |source: Value| loop {
        let round = plain(session.gallery_length(request(source.clone()), &mut |_| {}));
        if round["ended"] == true {
            return round["found"].clone();
        }
    };
    let families = [Family::Hypermaps, Family::Maps];
    let kinds = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];
    let some = [None, Some(1), Some(5)];
    for (family, kind, genus, vertices, hyperedges) in iproduct!(families, kinds, some, some, some)
    {
        let mut selection = Selection::new(family, kind, 5);
        selection.genus = genus;
        selection.vertices = vertices;
        selection.hyperedges = hyperedges;
        let listed = Listing::new(&selection).unwrap().count().to_string();
        let source = json!({ "selection": selection });
        assert_eq!(length(source), listed, "{selection:?}");
    }
    for (family, kind, only) in iproduct!(families, kinds, ["reflexible", "chiral"]) {
        let selection = Selection::new(family, kind, 5).of_genus(1);
        let mut kept = Listing::new(&selection).unwrap().collect_vec();
        kept.retain(|it| it.is_reflexible() == (only == "reflexible"));
        let source = json!({ "selection": selection, "only": only });
        assert_eq!(page_after(&source, &kept[0], 2), kept[1..3]);
        assert_eq!(length(source), kept.len().to_string());
    }
    let sensed = Selection::new(Family::Hypermaps, Kind::Sensed, 1);
    let source = json!({ "selection": sensed, "passport": "7 | 3,3,1 | 2^2 1^3" });
    assert_eq!(length(source), "2");
}

#[test]
fn a_cursor_goes_on_past_the_last_position_that_can_be_walked_to() {
    let rooted = Selection::new(Family::Hypermaps, Kind::Rooted, 16);
    let mut ranking = Ranking::new(&rooted, &mut |_| {}).unwrap();
    let ranks = limits::WALKED_POSITION.max - 10..;
    let far = ranks
        .map_while(|rank| ranking.unrank(&rank.into()))
        .take(51)
        .collect_vec();
    let source = json!({ "selection": rooted });
    assert_eq!(page_after(&source, &far[0], 50), far[1..]);

    // A sensed list cannot be unranked. Its last cell starts after some 10¹³ others.
    let sensed = Selection::new(Family::Hypermaps, Kind::Sensed, 16);
    let last_cell = sensed.in_cell(sensed.cells().last().unwrap());
    let far = Listing::new(&last_cell).unwrap().take(51).collect_vec();
    let source = json!({ "selection": sensed });
    assert_eq!(page_after(&source, &far[0], 50), far[1..]);
}

#[test]
fn draws_are_offered_just_where_they_can_be_made() {
    let sizes = [
        (Family::Hypermaps, 9),
        (Family::Hypermaps, 31),
        (Family::Hypermaps, 61),
        (Family::Maps, 21),
    ];
    for ((family, size), genus) in iproduct!(sizes, [None, Some(0), Some(13)]) {
        let mut selection = Selection::new(family, Kind::Sensed, size);
        selection.genus = genus.map(|genus: usize| genus.min(size / 2 - 1));
        let source = json!({ "selection": selection });
        let draws = plain(Session::default().gallery_draws(request(source), &mut |_| {}));
        let can_draw = Sampler::new(&selection, &mut |_| {}).is_ok();
        assert_eq!(draws["whyNone"].is_null(), can_draw, "{selection:?}");
    }
}

fn whole_list(source: &Value) -> Vec<Hypermap> {
    let cursor: ListCursor = request(json!({ "source": source, "count": 10_000 }));
    let mut page = plain(cursor.page(&mut |_| {}));
    assert_eq!(page["ended"], true);
    request(page["hypermaps"].take())
}

#[test]
fn lengths_by_degrees_are_those_of_the_lists() {
    let kinds = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];
    let restrictions = [
        json!({ "passport": "3^4 | 2^6 | *" }),
        json!({ "passport": "2 2 | 2 2 | 3 1" }),
        json!({ "degrees": { "vertices": [1, 3], "faces": [2, 4, 6] } }),
        json!({ "degrees": { "faces": [3] }, "automorphisms": 2 }),
    ];
    let families = [(Family::Hypermaps, 6), (Family::Maps, 3)];
    for ((family, size), kind, mut source) in iproduct!(families, kinds, restrictions) {
        source["selection"] = json!(Selection::new(family, kind, size));
        let length = Session::default().gallery_length(request(source.clone()), &mut |_| {});
        assert_eq!(
            plain(length)["found"],
            whole_list(&source).len().to_string(),
            "{source}"
        );
    }
}

#[test]
fn the_weight_of_a_passport_is_the_sum_over_its_list() {
    let sensed = Selection::new(Family::Hypermaps, Kind::Sensed, 1);
    for (passport, numerator, denominator) in [
        ("3^4 | 2^6 | *", "5", "1"),
        ("3^6 | 2^9 | 18", "35", "6"),
        ("2 2 | 2 2 | 3 1", "0", "1"),
        ("70 | 70 | 1^70", "1", "70"),
    ] {
        let source: GallerySource = request(json!({ "selection": sensed, "passport": passport }));
        let expected = json!({ "numerator": numerator, "denominator": denominator });
        assert_eq!(plain(source.weight(&mut |_| {}))["fraction"], expected);
    }
}

#[test]
fn groups_part_the_list_as_its_filters_do() {
    let sensed = Selection::new(Family::Hypermaps, Kind::Sensed, 1);
    let source = json!({ "selection": sensed, "passport": "3^4 | 2^6 | *" });
    let all = whole_list(&source);
    let mut session = Session::default();
    let groups: Vec<Value> = loop {
        let mut round = plain(session.gallery_groups(request(source.clone()), &mut |_| {}));
        if !round["groups"].is_null() {
            break request(round["groups"].take());
        }
    };
    let mut members = Vec::new();
    for group in groups {
        let mut filtered = source.clone();
        filtered["groupOrder"] = group["groupOrder"].clone();
        filtered["automorphisms"] = group["automorphisms"].clone();
        let listed = whole_list(&filtered);
        assert_eq!(group["count"], listed.len());
        let position: usize = group["items"][0]["position"]
            .as_str()
            .unwrap()
            .parse()
            .unwrap();
        assert_eq!(all[position - 1], listed[0]);
        members.extend(listed);
    }
    assert!(members.iter().sorted().eq(all.iter().sorted()));
}
