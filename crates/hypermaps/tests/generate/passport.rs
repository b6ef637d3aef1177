use hypermaps::generate::{Listing, Passport};
use hypermaps::{Error, Hypermap, Kind};
use itertools::{Itertools, iproduct};

use super::{KINDS, class, hypermaps, list};

fn sensed(text: &str) -> Vec<Hypermap> {
    Listing::with_passport(&text.parse().unwrap(), Kind::Sensed).collect()
}

#[test]
fn every_triple_of_6_darts_gives_its_part_of_the_full_list() {
    for kind in KINDS {
        let parts = list(hypermaps(kind, 6)).into_group_map_by(|h| Passport::of(h).unwrap());
        let types = parts
            .keys()
            .map(|p| p.cycle_types()[0].clone())
            .unique()
            .collect_vec();
        assert_eq!(types.len(), 11);
        for (r, l, faces) in iproduct!(&types, &types, &types) {
            let passport = Passport::new([r, l, faces].map(Clone::clone)).unwrap();
            let listing = Listing::with_passport(&passport, kind);
            let found = listing.clone().collect_vec();
            let classes = |all: &[Hypermap]| all.iter().map(|h| class(kind, h)).sorted();
            let expected = parts.get(&passport).map_or(&[][..], Vec::as_slice);
            assert!(classes(&found).eq(classes(expected)), "{passport}");
            for (cursor, next) in found.iter().tuple_windows() {
                assert_eq!(
                    listing.clone().after(cursor).unwrap().next().as_ref(),
                    Some(next)
                );
            }
        }
    }
}

#[test]
fn known_passports() {
    let fano = sensed("7 | 3,3,1 | 2^2 1^3");
    assert_eq!(fano.len(), 2);
    assert_eq!(fano[0].to_string(), "(1,2,3,4,5,6,7), (1)(2,7,6)(3,5,4)");
    assert!(fano[0].mirror().isomorphism_to(&fano[1]).is_some());
    assert_eq!(sensed("3^8 | 2^12 | 4^6").len(), 1);
    assert_eq!(sensed("3^8 | 2^12 | 18 2 1^4").len(), 3);
}

#[test]
fn an_empty_passport_says_why() {
    for (text, reason) in [
        ("2 1 | 2 1 | 1^3", "negative"),
        ("3 | 3 | 2 1", "whole number"),
        ("2 2 | 2 2 | 3 1", "complete search"),
    ] {
        assert_eq!(sensed(text), []);
        assert!(
            text.parse::<Passport>()
                .unwrap()
                .why_empty()
                .contains(reason)
        );
    }
}

#[test]
fn passports_are_read_as_people_write_them() {
    for text in [
        "7 | 3^2 1 | 2^2 1^3",
        "7|1,3,3|2 ^ {2} 1^{3}",
        "7; 3²1; 2²1³",
        "[[7], [3,3,1], [2,2,1,1,1]]",
        "(7)(3^2,1)(2^2,1^3)",
        "7_3.3.1_2.2.1.1.1",
    ] {
        assert_eq!(
            text.parse::<Passport>().unwrap().to_string(),
            "7 | 3^2 1 | 2^2 1^3"
        );
    }
    for (text, cause) in [
        ("", "three lists"),
        ("3 | 3", "three lists"),
        ("3 | 3 | ", "face degrees are missing"),
        ("3 | 3 | 2", "3, 3 and 2"),
        ("3 | x | 3", "\"x\" is not a degree"),
        ("3 | 3 | 0^99999999999", "not a degree"),
        ("1^4000000000 | 3 | 3", "limit"),
    ] {
        let error: Error = text.parse::<Passport>().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}
