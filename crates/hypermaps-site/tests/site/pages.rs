//! The calls of the Inspect and Series pages.

use hypermaps::analysis::Example;
use hypermaps_site::Session;
use hypermaps_site::inspect::{self, AutomorphismRequest, HypermapRequest};
use serde_json::json;

use super::{hypermap, plain, request};

#[test]
fn darts_count_from_one_and_fields_are_in_camel_case() {
    let asked = HypermapRequest {
        hypermap: hypermap("(1,2,3), (1,2)"),
    };
    assert_eq!(
        plain(Ok(asked.cycles()))["hyperedges"],
        json!([[1, 2], [3]])
    );
    assert_eq!(plain(asked.facts())["ordinaryMap"], false);
    assert_eq!(
        plain(asked.monodromy()),
        json!({ "order": "6", "name": "S3", "primitive": true })
    );
    assert_eq!(plain(Ok(inspect::catalogue()))["limits"]["gridDarts"], 100);
}

#[test]
fn the_automorphisms_end_with_the_group() {
    let cube = Example::Cube.hypermap();
    let nth = |index| {
        request::<AutomorphismRequest>(json!({ "hypermap": cube, "index": index })).automorphism()
    };
    assert_eq!(plain(nth(0))["cycles"].as_array().unwrap().len(), 24);
    assert_eq!(plain(nth(23))["cycles"][0][1], 24);
    assert!(nth(24).is_err());
}

#[test]
fn a_kept_form_is_the_one_that_was_asked_for() {
    let mut session = Session::default();
    for (genus, parameter) in [(2, "t"), (3, "t"), (2, "tau"), (2, "t"), (3, "t")] {
        let asked = json!({ "form": { "genus": genus, "parameter": parameter }, "format": "pari" });
        let file =
            |session: &mut Session| plain(session.series_file(request(asked.clone()), &mut |_| {}));
        let kept = file(&mut session);
        assert_eq!(
            kept["name"],
            format!("hypermaps-genus-{genus}-{parameter}.gp")
        );
        assert_eq!(kept, file(&mut Session::default()));
    }
}
