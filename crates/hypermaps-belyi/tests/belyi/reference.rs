//! Orbits, fields and j-invariants against reference data, with PARI/GP as the judge.

use hypermaps::{Hypermap, Random};
use hypermaps_belyi::{Belyi, BelyiFormat, Decimal};
use itertools::Itertools;
use serde::Deserialize;

use crate::pari;

const DIGITS: usize = 120;

#[derive(Deserialize)]
struct Entry {
    name: Option<String>,
    #[serde(flatten)]
    hypermap: Hypermap,
    orbit: usize,
    /// The field of moduli, where it is known.
    field: Option<String>,
    /// The minimal polynomial of j, the constant first.
    j: Option<Vec<String>>,
}

fn entries() -> Vec<Entry> {
    serde_json::from_str(include_str!("../../../../tests/data/belyi.json")).unwrap()
}

fn number(decimal: &Decimal) -> String {
    format!("({} + ({})*I)", decimal.re, decimal.im)
}

/// Statements that each print 1 if the formula, where a has its value, is about 0, 1 and ∞ beside the nodes.
/// A formula on a curve may be 0/0 at a node itself.
pub(crate) fn node_checks(belyi: &Belyi) -> Vec<String> {
    let (function, curve, root) = match (&belyi.exact, &belyi.numerical) {
        (Some(exact), _) => (&exact.function, &exact.curve, number(&exact.root)),
        (_, Some(numerical)) => (&numerical.function, &numerical.curve, "0".into()),
        _ => panic!("a result has a function"),
    };
    let curve = curve.as_deref().unwrap_or("0");
    let mut script = vec![
        format!("default(realprecision, {});", 2 * belyi.digits),
        format!("value(x, y) = my(a = {root}); {function};"),
        format!("height(x) = my(a = {root}, y = 0); sqrt(-({curve}));"),
        format!("step = 1e-{};", belyi.digits / 8),
        "beside(x, y) = my(z = x + (1 + abs(x))*step, w = height(z)); \
         value(z, if(abs(w - y) < abs(w + y), w, -w));"
            .into(),
    ];
    let lists = [
        (&belyi.vertices, "b"),
        (&belyi.hyperedges, "b - 1"),
        (&belyi.faces, "1/b"),
    ];
    for (places, small) in lists {
        for place in places {
            let point = match &place.at {
                Some(x) => format!(
                    "{}, {}",
                    number(x),
                    place.y.as_ref().map_or("0".into(), number)
                ),
                None => "1e200, 0".into(),
            };
            script.push(format!("b = beside({point}); print(abs({small}) < 1e-3);"));
        }
    }
    script
}

/// Each line that a script prints must be 1.
pub(crate) fn assert_all_hold(script: &[String], belyi: &Belyi) {
    if let Some(lines) = pari::run(&script.join("\n")) {
        let checks = script.iter().filter(|line| line.contains("print(")).count();
        assert_eq!(lines, vec!["1"; checks], "{}", belyi.hypermap);
    }
}

pub(crate) fn assert_script_proves(belyi: &Belyi) {
    if let Some(lines) = pari::run(&belyi.write(BelyiFormat::Gp)) {
        assert_eq!(lines, ["beta is a Belyi function"], "{}", belyi.hypermap);
    }
}

fn check(entry: &Entry) {
    let hypermap = &entry.hypermap;
    let belyi = Belyi::exact(hypermap, DIGITS, &mut |_| {}).unwrap();
    let exact = belyi.exact.as_ref().unwrap_or_else(|| panic!("{hypermap}"));
    let orbit = belyi.orbit.as_ref().unwrap();
    assert_eq!(orbit.len(), entry.orbit, "{hypermap}");
    assert!(orbit.contains(hypermap));
    assert!(orbit.iter().map(Hypermap::canonical).all_unique());

    let mut script = vec![
        format!("f = {}; moduli = {};", exact.field, exact.field_of_moduli),
        "print(polisirreducible(f));".into(),
        format!("print(poldegree(moduli) == {});", entry.orbit),
        "print(moduli == f || nfisincl(moduli, f) != 0);".into(),
    ];
    if let Some(field) = &entry.field {
        script.push(format!("print(nfisisom(f, {field}) != 0);"));
    }
    if let Some(coefficients) = &entry.j {
        let j = exact.j.as_ref().unwrap();
        let curve = exact.curve.as_ref().unwrap();
        script.extend([
            format!(
                "j = Mod({j}, f); wanted = Polrev([{}]);",
                coefficients.join(", ")
            ),
            "found = minpoly(j); print(found/pollead(found) == wanted/pollead(wanted));".into(),
            format!("print(ellinit(ellfromeqn({curve})*Mod(1, f)).j == j);"),
        ]);
    }
    script.extend(node_checks(&belyi));
    assert_all_hold(&script, &belyi);
    assert_script_proves(&belyi);
}

#[test]
fn the_famous_hypermaps_have_their_orbits_and_fields() {
    let named = entries().into_iter().filter(|entry| entry.name.is_some());
    named.for_each(|entry| check(&entry));
}

#[test]
fn a_seeded_part_of_the_rest_does_too() {
    let mut random = Random::new(24);
    for genus in [0, 1] {
        let mut rest = entries();
        rest.retain(|entry| entry.name.is_none() && entry.hypermap.genus() == genus);
        for _ in 0..12 {
            check(&rest.swap_remove(random.below(rest.len())));
        }
    }
}

#[test]
fn so_do_those_with_no_node_that_is_alone_of_its_type() {
    let without_field = entries().into_iter().filter(|entry| entry.field.is_none());
    without_field.for_each(|entry| check(&entry));
}

#[test]
#[ignore = "it takes a minute"]
fn every_entry_has_its_orbit_and_field() {
    entries().iter().for_each(check);
}
